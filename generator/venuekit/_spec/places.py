"""Class names for a vendor's schemas, from where each stands in its file."""

from __future__ import annotations

import keyword

from . import names
from .nodes import Node, Trail

_SKIPPED = {"schema": 1, "content": 2, "allOf": 2}
"""Steps that add nothing to a name, each with how many tokens it takes."""
_WORDS = {"items": "Item", "additionalProperties": "Value", "requestBody": "Body"}
_SECTIONS = {"responses": "Result", "requestBodies": "Body"}


def _tokens(trail: Trail | None) -> tuple[str, list[str]]:
    tokens: list[str] = []
    while trail is not None and not trail.name:
        tokens.append(trail.token)
        trail = trail.parent
    return trail.name if trail else "", tokens[::-1]


def _name_for(node: Node) -> str:
    anchor, tokens = _tokens(node.trail)
    words, at = [anchor], 0
    while at < len(tokens):
        token, following = tokens[at], tokens[at + 1 : at + 3] + ["", ""]
        if token == "components" and at == 0 and not anchor:
            words, at = [following[1], _SECTIONS.get(following[0], "")], 3
        elif token in ("$defs", "definitions", "schemas") and following[0]:
            words, at = [following[0]], at + 2
        elif token in ("properties", "parameters") and following[0]:
            words, at = [*words, following[0]], at + 2
        elif token in ("oneOf", "anyOf", "prefixItems") and following[0].isdecimal():
            word = "Item" if token == "prefixItems" else "Option"
            words, at = [*words, f"{word}{following[0]}"], at + 2
        elif token == "responses" and anchor:
            words, at = [*words, f"Result{following[0]}".replace("200", "")], at + 2
        else:
            words += [] if token in _SKIPPED else [_WORDS.get(token, token)]
            at += _SKIPPED.get(token, 1)
    name = names.pascal(" ".join(filter(None, words)) or node.source.path.stem)
    return f"{name}Model" if name in names.CLASSES or keyword.iskeyword(name) else name


class ClassNames:
    """Those declared under ``components`` are settled first, so no inline schema takes one."""

    def __init__(self, declared: dict[str, Node]) -> None:
        settled = names.distinct([(_name_for(node), key) for key, node in declared.items()])
        self._declared = dict(zip((node.trail for node in declared.values()), settled, strict=True))
        self._reserved = set(settled)
        self._taken = set(settled)

    def of(self, origin: Node) -> str:
        if (name := self._declared.pop(origin.trail, None)) is not None:
            return name
        name = _name_for(origin)
        if name in self._reserved:
            name += "Inline"
        anchor, tokens = _tokens(origin.trail)
        while name in self._taken:
            name += f"_{names.digest('/'.join([origin.source.path.name, anchor, *tokens]))}"
        self._taken.add(name)
        return name
