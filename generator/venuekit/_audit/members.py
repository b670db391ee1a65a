"""Compare one operation's parameters and reply fields with one section of a document."""

from __future__ import annotations

from collections.abc import Iterator

import attrs

from .._model import Api, Field, Kind, Operation, Type
from .document import Item, Section, places
from .findings import Finding


@attrs.define
class Shape:
    """The wire names of a request or a reply, each with the name that it stands under."""

    api: Api
    fields: list[tuple[str, Field]] = attrs.Factory(list)
    tolerated: set[str] = attrs.Factory(set)
    """Names that the wire lacks but a table may use, such as those of a row's positions."""
    maps: set[str] = attrs.Factory(set)
    free: set[str] = attrs.Factory(set)
    """Names whose content the spec leaves open."""
    _seen: set[tuple[str, str]] = attrs.Factory(set)

    def add(self, parent: str, field: Field) -> None:
        if field.wire:
            self.fields.append((parent, field))
        else:
            self.tolerated.add(field.name)
        self.descend(field.wire or parent, field.type)

    def descend(self, parent: str, type_: Type) -> None:
        if type_.kind is Kind.JSON:
            self.free.add(parent)
        elif type_.options:
            for option in type_.options:
                self.descend(parent, option)
        elif type_.item is not None:
            if type_.kind is Kind.MAP:
                self.maps.add(parent)
            self.descend("*" if type_.kind is Kind.MAP else parent, type_.item)
        elif type_.kind is Kind.MODEL and (parent, type_.name) not in self._seen:
            self._seen.add((parent, type_.name))
            model = self.api.models[type_.name]
            for field in model.fields:
                if model.positional:
                    self.tolerated.add(field.name)
                else:
                    self.add(parent, field)

    def find(self, item: Item) -> list[Field]:
        """The fields that an item may be: under its parent if the spec knows that, else any."""
        near = [f for parent, f in self.fields if _is_under(parent, item)]
        return [f for f in near or [f for _, f in self.fields] if _is_named(f, item)]

    def lacks(self, item: Item) -> bool:
        is_open = item.parent in self.maps or not self.free.isdisjoint(item.parents)
        return not (item.is_marker or is_open or item.name in self.tolerated or self.find(item))

    def is_listed(self, parent: str, field: Field, items: list[Item]) -> bool:
        near = [item for item in items if _is_under(parent, item)]
        return any(_is_named(field, item) for item in near or items)

    def label(self, parent: str, field: Field) -> str:
        """The wire name, after its parent's where it alone would be ambiguous."""
        is_unique = sum(each.wire == field.wire for _, each in self.fields) == 1
        is_outermost = parent in (self.fields[0][0], "*")
        return field.wire if is_unique or is_outermost else f"{parent}.{field.wire}"

    def absent(self, *sources: list[Item]) -> list[str]:
        """What no source lists. An absent object stands for all that it holds."""
        listed = [
            (parent, field)
            for parent, field in self.fields
            if any(self.is_listed(parent, field, items) for items in sources)
        ]
        gone = {field.wire for _, field in self.fields} - {field.wire for _, field in listed}
        gone -= {parent for parent, _ in self.fields[:1]}
        return [
            self.label(parent, field)
            for parent, field in self.fields
            if (parent, field) not in listed and parent not in gone
        ]


def _is_under(parent: str, item: Item) -> bool:
    """Case is ignored, as markers are written in capitals."""
    return bool(parent) and parent.lower() == item.parent.lower()


def _is_named(field: Field, item: Item) -> bool:
    names = (field.wire, *(wire for _, wire in field.aliases))
    return item.name in (map(str.lower, names) if item.is_marker else names)


def request_shape(api: Api, operation: Operation) -> Shape:
    shape = Shape(api)
    for argument in operation.arguments:
        shape.add("", argument)
    shape.tolerated |= {*dict(operation.fixed_query), *(each.name for each in operation.auth)}
    if any(each.kind in ("bearer", "basic") for each in operation.auth):
        shape.tolerated.add("Authorization")
    return shape


def reply_shape(api: Api, operation: Operation) -> Shape:
    shape = Shape(api)
    shape.descend(operation.payload or "", operation.reply)
    return shape


def supplied_names(api: Api) -> set[str]:
    """What the client sends by itself."""
    sent = {name for o in api.options for name in (o.query, o.header, o.body) if name}
    return {*api.signer_fills, *api.headers, *sent, api.wrapper or ""}


def envelope_names(api: Api, envelope: str | None) -> set[str]:
    names = {name for each in api.envelopes.values() for name in (*each.code, *each.message)}
    if own := api.envelopes.get(envelope or ""):
        names |= {own.status, own.payload or "", *own.example, *own.error_example}
    return names


def compare_parameters(api: Api, operation: Operation, section: Section) -> Iterator[Finding]:
    shape = request_shape(api, operation)
    shape.tolerated |= supplied_names(api) | {operation.wrapper or ""}
    # The route states its own parameters, under names that never reach the wire.
    shape.tolerated.update(places(section.path))
    in_path = {each.wire for each in operation.arguments if each.location == "path"}
    for item in section.parameters:
        fields = shape.find(item)
        if shape.lacks(item):
            yield Finding(
                item.place, "parameter", "added", item.name, operation.id, "", section, item
            )
        elif item.required is not None and {f.required for f in fields} == {not item.required}:
            words = ["optional", "required"]
            detail = f"{words[item.required]} here, {words[not item.required]} in the spec"
            yield Finding(item.place, "parameter", "requiredness", item.name, operation.id, detail)
    for name in shape.absent(section.parameters):
        if name not in in_path:
            yield Finding(section.place, "parameter", "removed", name, operation.id)


def compare_fields(api: Api, operation: Operation, section: Section) -> Iterator[Finding]:
    shape = reply_shape(api, operation)
    outer = envelope_names(api, operation.envelope) | {operation.payload or ""}
    keys = [key for key in section.keys if key.parents or key.name not in outer]
    rows = _less_envelope(section.rows, outer, operation.payload)
    added: set[str] = set()
    for item in rows + keys:
        is_outer = item.name in outer and not item.parents
        if shape.lacks(item) and not is_outer and item.name not in added:
            added.add(item.name)
            yield Finding(item.place, "field", "added", item.name, operation.id, "", section, item)
    absent = shape.absent(rows, keys)
    for name in absent:
        yield Finding(section.place, "field", "removed", name, operation.id)
    for parent, field in shape.fields if section.has_reply_table else ():
        is_sampled = parent not in absent and shape.is_listed(parent, field, keys)
        if is_sampled and not shape.is_listed(parent, field, rows):
            name, detail = shape.label(parent, field), "only the sample has it"
            yield Finding(section.place, "field", "untabled", name, operation.id, detail)


def _less_envelope(rows: list[Item], outer: set[str], payload: str | None) -> list[Item]:
    """Drop the envelope's leading rows, so that its ``time`` cannot stand in for an order's."""
    leading: list[str] = []
    for row in rows:
        if row.parents or row.name not in outer or row.name in leading:
            break
        leading.append(row.name)
        if row.name == payload:
            return rows[len(leading) :]
    return rows
