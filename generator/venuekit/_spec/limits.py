"""The constraints of a schema."""

from __future__ import annotations

import re
import warnings
from decimal import Decimal

import attrs

from .._model import Kind, Limits
from . import reader
from .merging import Schema
from .nodes import Node

_NUMERIC = (Kind.INTEGER, Kind.DECIMAL, Kind.EPOCH)
_BOUNDS = ("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")

_KEYS = frozenset(
    {*_BOUNDS, "minItems", "maxItems", "minLength", "maxLength", "pattern", "enum", "const"}
)
_NONE = Limits()


def values_of(schema: Schema) -> list[Node]:
    """What ``enum`` or ``const`` allows, less null."""
    listed = [schema["const"]] if schema["const"] else schema["enum"].items()
    return [value for value in listed if value and type(value.value) not in (dict, list)]


def _number(node: Node) -> int | Decimal | None:
    """A number, which may be quoted."""
    if type(node.value) is str:
        node = attrs.evolve(node, value=reader.scalar(node.text()))
    return node.number()


def _bounds(schema: Schema, bound: str, exclusive: str) -> tuple[int | Decimal | None, ...]:
    if schema[exclusive].value is True:  # As OpenAPI 3.0 writes it.
        return None, _number(schema[bound])
    is_flag = schema[exclusive].value is False
    return _number(schema[bound]), None if is_flag else _number(schema[exclusive])


def _pattern(node: Node) -> str | None:
    try:
        with warnings.catch_warnings(action="error"):
            re.compile(node.text(), re.ASCII)
    except (re.error, RecursionError, OverflowError, ValueError, Warning) as error:
        node.slip(f"the pattern is no regular expression ({error})", "mend it", "not checked")
        return None
    return node.text() or None


def read_limits(schema: Schema, kind: Kind) -> Limits:
    """Those of the schema's limits that mean something for its kind."""
    if _KEYS.isdisjoint(schema.keys):
        return _NONE
    if kind in (Kind.LIST, Kind.JOINED):
        return Limits(min_length=schema["minItems"].count(), max_length=schema["maxItems"].count())
    values = values_of(schema)
    for key in _BOUNDS:
        if schema[key] and kind in (Kind.ENUM, Kind.TEXT):
            remedy = "list just the allowed values" if values else "add format: decimal or int64"
            schema[key].slip(f"{key} cannot be checked on this type", remedy, "not checked")
    if kind in _NUMERIC:
        minimum, above = _bounds(schema, "minimum", "exclusiveMinimum")
        maximum, below = _bounds(schema, "maximum", "exclusiveMaximum")
        numbers = tuple(number for number in map(_number, values) if number is not None)
        return Limits(minimum, maximum, above, below, choices=numbers or None)
    if kind is not Kind.TEXT:
        return Limits()
    return Limits(
        min_length=schema["minLength"].count(),
        max_length=schema["maxLength"].count(),
        pattern=_pattern(schema["pattern"]),
        choices=tuple(value.text() for value in values) or None,
    )
