"""Reads ``x-paging``."""

from __future__ import annotations

from typing import Literal

from .._model import Api, Field, Kind, Operation, Paging, Type, Window
from .._problems import suggest
from .nodes import Node
from .references import by_spec_name, pick

_KEYS = ("style", "param", "size", "rows", "key", "pages", "cursor", "order", "fixed", "window")
_STYLES: tuple[Literal["page", "offset", "cursor"], ...] = ("page", "offset", "cursor")


def fields_of(api: Api, type_: Type) -> tuple[Field, ...]:
    return api.models[type_.name].fields if type_.kind is Kind.MODEL else ()


def walk(api: Api, type_: Type, node: Node) -> tuple[tuple[str, ...], Type] | None:
    """Follow a dotted path of fields, giving their Python names and the type at its end."""
    path = []
    for part in filter(None, node.text().split(".")):
        known = by_spec_name(fields_of(api, type_))
        if part not in known:
            if type_.kind is not Kind.JSON:
                node.error(f"the reply has no field {part!r}", suggest(part, known, "name a field"))
            return None
        path.append(known[part].name)
        type_ = known[part].type
    return tuple(path), type_


def _name(node: Node, fields: tuple[Field, ...]) -> str | None:
    field = pick(node, fields)
    return None if field is None else field.name


def _window(node: Node, arguments: tuple[Field, ...]) -> Window | None:
    if not node.only(("start", "end", "hours")):
        return None
    start, end = (
        pick(node[key].need("name a time parameter"), arguments) for key in ("start", "end")
    )
    hours = node["hours"].need("give the longest range of one call").count(1)
    if not (start and end and hours):
        return None
    if start.type.kind is not Kind.EPOCH or start.type.unit != end.type.unit:
        node.error("start and end must be epoch times of one unit", "give both a unix- format")
    return Window(start.name, end.name, hours)


def read_paging(api: Api, operation: Operation, node: Node) -> Paging | None:
    if not node.only(_KEYS):
        return None
    arguments = operation.arguments
    style = node["style"].need(f"use one of {', '.join(_STYLES)}").choice(_STYLES)
    param = _name(node["param"].need("name the parameter that moves"), arguments)
    if operation.effect == "write":
        node.error("a write cannot be paged", "make it a read, or remove x-paging")
    paths, row = [], None
    for each in node["rows"].one_or_more() or [node["rows"]]:
        if (found := walk(api, operation.reply, each)) is None:
            continue
        path, type_ = found
        if type_.kind is Kind.LIST and row in (None, type_.item):
            paths.append(path)
            row = type_.item
        elif type_.kind is not Kind.JSON:
            each.error("rows does not lead to lists of one type", "give the path of the rows")
    if row is None or style is None or param is None:
        return None
    if style == "cursor":
        node["cursor"].need("name the row field that the next cursor comes from")
    columns, known = fields_of(api, row), by_spec_name(arguments)
    fixed = node["fixed"].only(known).entries()
    pages = walk(api, operation.reply, node["pages"])
    return Paging(
        style=style,
        param=param,
        rows=tuple(paths),
        row=row,
        size=_name(node["size"], arguments),
        key=tuple(filter(None, [_name(each, columns) for each in node["key"].one_or_more()])),
        pages=pages[0] if pages else (),
        cursor=_name(node["cursor"], columns),
        ascending=node["order"].choice(("ascending", "descending")) == "ascending",
        fixed=tuple((known[key].name, at.plain()) for key, at in fixed.items() if key in known),
        window=_window(node["window"], arguments),
    )
