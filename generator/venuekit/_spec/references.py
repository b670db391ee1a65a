"""Where a spec names fields: singly, and in the rules of ``x-requires``."""

from __future__ import annotations

from typing import Literal

from .._model import Field, Rule
from .nodes import Node

_RULES: tuple[Literal["all", "any", "at-most-one"], ...] = ("all", "any", "at-most-one")


def by_spec_name(fields: tuple[Field, ...]) -> dict[str, Field]:
    """Fields as a spec may refer to them: by wire name, or else by Python name."""
    return {field.name: field for field in fields} | {f.wire: f for f in fields if f.wire}


def pick(node: Node, fields: tuple[Field, ...]) -> Field | None:
    """The field that a node names, or None with the problem recorded."""
    known = by_spec_name(fields)
    name = node.choice(known, "the name")
    return None if name is None else known[name]


def read_rules(entries: list[Node], fields: tuple[Field, ...]) -> tuple[Rule, ...]:
    rules, known = [], by_spec_name(fields)
    for entry in entries:
        conditions = entry.only((*_RULES, "when"))["when"].only(known).entries()
        when = tuple(
            (known[key].name, at.plain()) for key, at in conditions.items() if key in known
        )
        for at in conditions.values():
            at.text()
        if not any(entry[kind] for kind in _RULES):
            entry.error("the rule asks for nothing", f"add one of {', '.join(_RULES)}")
        for kind in _RULES:
            picked = [pick(name, fields) for name in entry[kind].items()]
            if picked:
                rules.append(Rule(kind, tuple(field.name for field in picked if field), when))
    return tuple(rules)
