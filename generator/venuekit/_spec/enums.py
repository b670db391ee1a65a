"""From a schema with ``enum`` to named members."""

from __future__ import annotations

from .._model import Enum, Member
from . import names
from .limits import values_of
from .merging import Schema


def read_enum(name: str, schema: Schema, *, is_text: bool) -> Enum:
    nodes, listed = values_of(schema), schema["enum"]
    chosen, notes = schema["x-enum-varnames"], schema["x-enum-descriptions"]
    for node in (chosen, notes):
        if node and len(node.items()) != len(nodes):
            cause = f"{node.key} has {len(node.items())} items for {len(nodes)} values"
            node.slip(cause, "give one for each value", "ignored")
    labels, descriptions = (
        each.texts() if len(each.items()) == len(nodes) else ("",) * len(nodes)
        for each in (chosen, notes)
    )
    is_vendor = listed.source.is_vendor
    if not (is_vendor or chosen or all(node.text()[:1].isalpha() for node in nodes)):
        listed.error("these values make no names", "add x-enum-varnames or x-plain: true")
    scope, members = (
        names.Scope("member", "name each in x-enum-varnames"),
        dict[str | int, Member](),
    )
    for node, label, description in zip(nodes, labels, descriptions, strict=True):
        value = node.text() if is_text else node.value
        if value in members:
            node.slip(f"the enum repeats {value!r}", "list it once", "listed once")
            continue
        if not label or chosen.source.is_vendor:
            label = names.member(label or node.text())
        elif names.check(label, chosen) and label != label.upper():
            chosen.error(f"the member {label!r} is not in capitals", f"write {label.upper()}")
        if not is_vendor:
            scope.claim(label, node)
        members[value] = Member(label, value, description)
    # Keyed so that no value counts as spelling its name: the first of two twins keeps it.
    settled = names.distinct([(each.name, repr(each.value)) for each in members.values()])
    pairs = zip(settled, members.values(), strict=True)
    named = tuple(Member(label, each.value, each.description) for label, each in pairs)
    return Enum(name, named, schema["description"].prose())
