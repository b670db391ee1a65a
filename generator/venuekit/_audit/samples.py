"""The keys of a sample reply. Samples are seldom valid JSON, so they are scanned, not parsed."""

from __future__ import annotations

import re

import attrs

from .document import Item
from .lines import Line

_DEEPEST = 40
_TOKENS = re.compile(
    r"""(?P<text>"(?:[^"\\]|\\.)*"|'[^']*')(?P<colon>\s*[:：])?"""
    r"|(?P<comment>(?://|#).*)|(?P<mark>[][{}])|(?P<word>[\w.+-]+)"
)
_is_comma_for_colon = re.compile(r"""["']\w+["'], *["'\d]""").match


def _type_of(token: str) -> str:
    if token in ("true", "false"):
        return "boolean"
    if re.fullmatch(r"-?[0-9][0-9.eE+-]*", token):
        return "number"
    return {"{": "object", "[": "array"}.get(token, "string")


def read_keys(lines: list[Line]) -> list[Item]:
    items: list[Item] = []
    stack: list[tuple[str, str]] = []
    awaits_value = False
    for line in lines:
        for token in _TOKENS.finditer(line.text):
            if token["comment"]:
                continue
            is_in_object = bool(stack) and stack[-1][0] == "{"
            is_slip = is_in_object and not token.start() and _is_comma_for_colon(line.text)
            if token["text"] and (token["colon"] or is_slip):
                place = line.place
                if place.column:
                    place = attrs.evolve(place, column=place.column + token.start())
                parents = tuple(name for _, name in stack[:_DEEPEST] if name)
                items.append(Item(token["text"][1:-1].replace("\\_", "_").strip(), place, parents))
                awaits_value = True
                continue
            if awaits_value:
                items[-1] = attrs.evolve(items[-1], type=_type_of(token[0]))
            if token["mark"] in ("{", "["):
                stack.append((token[0], items[-1].name if awaits_value else ""))
            elif token["mark"] and stack:
                stack.pop()
            awaits_value = False
    return items
