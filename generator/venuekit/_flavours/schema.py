"""The reply models as a JSON Schema, and how each field is read from the wire."""

from __future__ import annotations

import re

from .._model import TICKS_A_SECOND, Api, Enum, Field, Json, Kind, Model, Type
from .._render.layout import reachable
from .._render.text import literal, sentence

_SCALARS: dict[Kind, tuple[Json, str]] = {
    Kind.TEXT: ({"type": "string"}, "_text"),
    Kind.INTEGER: ({"type": "integer"}, "_integer"),
    Kind.DECIMAL: ({"type": "string", "format": "decimal"}, "_amount"),
    Kind.BOOLEAN: ({"type": "boolean"}, "_boolean"),
    Kind.ERROR_CODE: ({"type": ["integer", "string"]}, "_code"),
    Kind.BYTES: ({"type": "string", "format": "binary"}, "_bytes"),
    Kind.JSON: ({}, "_any"),
    Kind.NOTHING: ({"type": "null"}, "_nothing"),
}


def key(model: Model, field: Field) -> str:
    return field.name if model.positional else field.wire


def _described(schema: Json, text: str) -> Json:
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in sentence(text))
    return schema | {"description": text} if text else schema


def _may_be_none(type_: Type, required: bool) -> bool:
    if type_.item is not None or type_.kind in (Kind.JSON, Kind.NOTHING):
        return False
    is_epoch = any(each.kind is Kind.EPOCH for each in type_.options or (type_,))
    return not required or type_.nullable or is_epoch


class Replies:
    """The models and enums that an API's replies and pushes hold."""

    def __init__(self, api: Api, flavour: str) -> None:
        self.api, self.flavour = api, flavour
        types = [each.reply for each in api.operations]
        types += [each.type for each in api.streams.channels.values()]
        types += [each.level for each in api.streams.books.values()]
        self.names = reachable(api, types)
        self.models = [api.models[name] for name in self.names if name in api.models]
        self.parsers: set[str] = set()
        """The ``x-parse`` functions that ``reader`` has named so far."""

    def declared(self, model: Model, field: Field) -> str:
        """The key in the class: the wire name, unless the flavour cannot hold that."""
        if self.flavour != "msgspec" or not re.search(r'["\\\x00-\x1f]', key(model, field)):
            return key(model, field)
        name = field.name
        while any(name == each.wire for each in model.fields):
            name += "_"
        return name

    def schema(self) -> Json:
        models, enums = self.api.models, self.api.enums
        return {
            "$defs": {
                name: self._model(models[name]) if name in models else self._enum(enums[name])
                for name in self.names
            }
        }

    def _enum(self, enum: Enum) -> Json:
        schema = {
            "type": "string" if enum.is_text else "integer",
            "enum": [str(each.value) if enum.is_text else each.value for each in enum.members],
            "x-enum-varnames": [each.name for each in enum.members],
        }
        return _described(schema, enum.description)

    def _model(self, model: Model) -> Json:
        properties = {
            self.declared(model, each): _described(
                self._type(each.type, each.required), each.description
            )
            for each in model.fields
        }
        required = [
            self.declared(model, each)
            for each in model.fields
            if not _may_be_none(each.type, each.required) and (each.required or each.type.item)
        ]
        schema = {"type": "object", "properties": properties, "required": required}
        return _described(schema, model.description)

    def _type(self, type_: Type, required: bool = True) -> Json:
        kind = type_.kind
        if type_.item is not None:
            if kind is Kind.MAP:
                return {"type": "object", "additionalProperties": self._type(type_.item)}
            return {"type": "array", "items": self._type(type_.item)}
        if kind in _SCALARS:
            schema = _SCALARS[kind][0]
        elif kind is Kind.UNION:
            schema = {"anyOf": [self._type(each) for each in type_.options]}
        elif kind in (Kind.ENUM, Kind.MODEL):
            schema = {"$ref": f"#/$defs/{type_.name}"}
        elif self.flavour == "pydantic":
            schema = {"type": "string", "format": "date" if kind is Kind.DATE else "date-time"}
        else:
            name = "date" if kind is Kind.DATE else "datetime"
            schema = {"type": "string", "customTypePath": f"datetime.{name}"}
        return {"anyOf": [schema, {"type": "null"}]} if _may_be_none(type_, required) else schema

    def _option(self, type_: Type) -> str:
        inner = type_
        while inner.kind is Kind.LIST and inner.item is not None:
            inner = inner.item
        model = inner.name if inner.kind is Kind.MODEL else None
        return f"_Option({literal(type_.wire)}, {self.reader(type_)}, {model})"

    def reader(self, type_: Type, required: bool = True) -> str:
        """An expression over the functions of ``reader.py``."""
        kind, keeps_blank = type_.kind, type_.kind is Kind.TEXT
        if type_.item is not None:
            separator = f", {literal(type_.separator)}" if kind is Kind.JOINED else ""
            text = (
                f"{'_map' if kind is Kind.MAP else '_list'}({self.reader(type_.item)}{separator})"
            )
        elif kind in _SCALARS:
            text = _SCALARS[kind][1]
        elif kind is Kind.UNION:
            keeps_blank = any(each.kind is Kind.TEXT for each in type_.options)
            options = ", ".join(map(self._option, type_.options))
            tags = f", {literal(type_.discriminator)}, {literal(dict(type_.tags))}"
            text = f"_either([{options}]{tags * bool(type_.discriminator)})"
        elif kind is Kind.ENUM:
            enum = self.api.enums[type_.name]
            keeps_blank = any(each.value == "" for each in enum.members)
            plain = "_text" if enum.is_text else "_integer"
            text = plain if self.flavour == "typeddict" else f"_member({enum.name})"
        elif kind is Kind.MODEL:
            text = f"_model({type_.name})"
        elif kind is Kind.EPOCH:
            text = f"_epoch({TICKS_A_SECOND[type_.unit]})"
        else:
            text = "_date" if kind is Kind.DATE else f"_time({type_.utc_offset or 0})"
        if _may_be_none(type_, required):
            text = f"_maybe({text}{', keeps_blank=True' * keeps_blank})"
        if type_.parse:
            self.parsers.add(type_.parse)
            text = f"_After(_PARSERS[{literal(type_.parse)}], {text})"
        return text
