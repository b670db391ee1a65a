"""The one owner of Python names. Each is a function of the text that it names, and nothing else."""

from __future__ import annotations

import hashlib
import keyword
import re
import unicodedata
from collections.abc import Collection, Sequence
from functools import lru_cache

from .nodes import Node

MAX_LENGTH = 60

ARGUMENTS = frozenset({"self", "extra_params", "renames"})
FIELDS = frozenset({"self", "extra", "wire", "renames", "builtins", "property", "unions"})
BATCH_FIELDS = FIELDS | {"error", "raise_for_errors"}
METHODS = frozenset({"calls", "cached_property", "builtins", "property", "renames"})
GROUPS = METHODS | {"raw", "request", "close", "streams", "httpx"}
OPTIONS = frozenset(
    {
        *("self", "api_key", "secret", "environment", "base_url", "servers", "timeout"),
        *("max_retries", "rate_limit", "strict", "http_client", "transport", "allow_http"),
        *("record", "super", "server_variables"),
    }
)
CLASSES = frozenset(
    {
        *("Any", "Batch", "BatchItem", "Decimal", "ErrorCode", "Model", "OpenIntEnum"),
        *("OpenStrEnum", "Results", "Row", "Verdict", "Amount", "Time", "Params", "Sequence"),
        *("Mapping", "Iterator", "AsyncIterator", "Upload", "EXCHANGE", "ERRORS"),
    }
)
"""Names that stand beside the models in generated modules."""

_SYMBOLS = dict(
    zip(
        "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ ",
        [
            "bang",
            "quote",
            "hash",
            "dollar",
            "percent",
            "and",
            "apostrophe",
            "open",
            "close",
            "star",
            "plus",
            "comma",
            "minus",
            "dot",
            "slash",
            "colon",
            "semicolon",
            "less",
            "equals",
            "greater",
            "question",
            "at",
            "open_bracket",
            "backslash",
            "close_bracket",
            "caret",
            "underscore",
            "backtick",
            "open_brace",
            "bar",
            "close_brace",
            "tilde",
            "space",
        ],
        strict=True,
    )
)
_is_ascii_name = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,119}").fullmatch


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:6]


def _letters(text: str) -> str:
    """The text with accents off Latin letters, and a space for all that no name may hold."""
    if text.isascii():
        return text
    bare = re.sub(r"(?<=[A-Za-z])[\u0300-\u036f]+", "", unicodedata.normalize("NFKD", text))
    composed = unicodedata.normalize("NFKC", bare)
    return "".join(c if c.isalnum() and f"a{c}".isidentifier() else " " for c in composed)


def _spelled(text: str) -> list[str]:
    return [_SYMBOLS.get(char) or f"u{ord(char):04x}" for char in text]


@lru_cache(maxsize=4096)
def _words(text: str) -> Sequence[str]:
    spaced = re.sub(
        r"(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[a-z0-9])(?=[A-Z])", " ", _letters(text[:500])
    )
    return re.findall(r"[^\W_]+", spaced) or _spelled(text[:20]) or ["empty"]


def _fit(name: str, text: str, fallback: str, most: int = MAX_LENGTH) -> str:
    """Python reads names in normal form, and no one reads a very long one."""
    if not name.isidentifier() or unicodedata.normalize("NFKC", name) != name:
        return fallback + digest(text)
    return name if len(name) <= most else f"{name[: most - 7].rstrip('_')}_{digest(text)}"


def snake(text: str, reserved: Collection[str] = ()) -> str:
    """``tradePrice`` as ``trade_price``; a keyword or reserved name gains an underscore."""
    name = "_".join(_words(text)).casefold()
    if not name[0].isalpha():
        name = f"n_{name}"
    name = _fit(name, text, "n_")
    return f"{name}_" if keyword.iskeyword(name) or name in reserved else name


def attribute(wire: str, reserved: Collection[str] = ()) -> str:
    """A field's or argument's name. Terse feeds use ``m`` and ``M`` side by side."""
    return f"upper_{wire.lower()}" if re.fullmatch("[A-Z]", wire) else snake(wire, reserved)


def pascal(text: str) -> str:
    name = "".join(word[0].upper() + word[1:] for word in _words(text))
    return _fit(name if name[0].isupper() else f"N{name}", text, "N", MAX_LENGTH + 20)


def member(value: str) -> str:
    """An enum member's name. ``1m`` and ``1M`` keep their case, as do lone letters."""
    if re.fullmatch("[A-Za-z]", value):
        return value
    if re.fullmatch("[0-9][A-Za-z0-9]*", value):
        return _fit(f"N_{value}", value, "N_")
    edges = re.fullmatch(r"([\W_]*)(.*?)([\W_]*)", value[:200], re.DOTALL)
    assert edges is not None
    words = [*_spelled(edges[1]), *(_words(edges[2]) if edges[2] else ()), *_spelled(edges[3])]
    name = "_".join(words or ["empty"]).upper()
    return _fit(name if name[0].isalpha() else f"N_{name}", value, "N_")


def module(name: str) -> str:
    """A file's name, which is ASCII on every system."""
    return name if name.isascii() and len(name) <= 2 * MAX_LENGTH else f"n_{digest(name)}"


def distinct(wanted: Sequence[tuple[str, str]]) -> list[str]:
    """Settle (name, identity) pairs. A name stays with the text that spells it, or the first."""
    owners: dict[str, int] = {}
    for at, (name, identity) in enumerate(wanted):
        if name not in owners or (identity == name != wanted[owners[name]][1]):
            owners[name] = at
    settled = []
    for at, (name, identity) in enumerate(wanted):
        while owners.setdefault(name, at) != at:
            name = f"{name.rstrip('_')}_{digest(identity)}"
        settled.append(name)
    return settled


def is_usable(name: str, reserved: Collection[str] = ()) -> bool:
    return bool(_is_ascii_name(name)) and not keyword.iskeyword(name) and name not in reserved


def check(name: str, node: Node, reserved: Collection[str] = ()) -> bool:
    """Whether a name can stand in Python code; if not, the problem is recorded."""
    if not _is_ascii_name(name):
        remedy = "use ASCII letters, digits and _, starting with a letter"
        node.error(f"{name!r} cannot be a Python name", remedy)
    elif not is_usable(name, reserved):
        node.error(f"the name {name!r} is reserved", "choose another")
    return is_usable(name, reserved)


class Scope:
    """Names that must differ from one another."""

    def __init__(self, what: str, remedy: str, reserved: Collection[str] = ()) -> None:
        self._what, self._remedy, self._reserved = what, remedy, reserved
        self._owners: dict[str, Node] = {}

    def claim(self, name: str, node: Node) -> bool:
        if name in self._owners:
            cause = f"the {self._what} {name!r} is also at {self._owners[name].place}"
            node.error(cause, self._remedy)
            return False
        self._owners[name] = node
        return check(name, node, self._reserved)
