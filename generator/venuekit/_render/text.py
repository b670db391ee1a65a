"""One escaper for each place where a spec's text is written."""

from __future__ import annotations

import json
import re
import textwrap
from decimal import Decimal
from functools import lru_cache

WIDTH = 100


def _visible(text: str) -> str:
    if text.replace("\n", "").isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def literal(value: object) -> str:
    """A Python expression for a plain value. The module must import Decimal if one is inside."""
    if isinstance(value, Decimal):
        return f'Decimal("{value}")'
    if isinstance(value, tuple):
        return f"({', '.join(map(literal, value))}{',' * (len(value) == 1)})"
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{literal(k)}: {literal(v)}' for k, v in value.items())}}}"
    if isinstance(value, str) and '"' not in value and "'" not in value:
        return f'"{repr(value)[1:-1]}"'
    return repr(value)


def wrap(text: str, indent: int, hanging: int = 0) -> str:
    """Fill each line of the text to fit at that indentation, quotes included."""
    lines = []
    for line in text.split("\n"):
        if len(line) <= WIDTH - indent - 6 and line.isprintable():
            lines.append(line.rstrip())
            continue
        lead = " " * min(len(line) - len(line.lstrip(" ")), 40)
        lines += textwrap.wrap(
            line.strip(),
            WIDTH - indent - 6,
            initial_indent=lead,
            subsequent_indent=lead + " " * hanging,
            break_long_words=False,
            break_on_hyphens=False,
        ) or [""]
    return "\n".join(lines)


@lru_cache(maxsize=4096)
def docstring(text: str, indent: int = 0) -> str:
    """A docstring, whose first line the template indents."""
    body = _visible(wrap(text.strip(), indent).replace("\\", "\\\\"))
    body = re.sub(r'"(?="|\Z)|\A"', r'\\"', body)
    first, *rest = body.split("\n")
    if not rest:
        return f'"""{first}"""'
    margin = " " * indent
    return "\n".join([f'"""{first}', *(line and margin + line for line in rest), f'{margin}"""'])


def toml(text: str) -> str:
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def _markdown_plain(text: str) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = re.sub(r"[\\`*\[\]|{}]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[#+-]", r"\\\g<0>", text)
    return text.replace("~", "&#126;")


@lru_cache(maxsize=4096)
def markdown(text: str) -> str:
    """Text that renders as itself, on one line, in a paragraph or a cell. `Code` stays code."""
    parts = re.split(r"(?<![`\\])(`[^`|<\\]+`)(?!`)", _visible(" ".join(text.split())))
    return "".join(part if at % 2 else _markdown_plain(part) for at, part in enumerate(parts))


def sentence(text: str) -> str:
    text = " ".join(text.split())
    return text + "." * bool(text and text[-1] not in ".?!:")
