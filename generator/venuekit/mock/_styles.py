"""Read a value back from OpenAPI's styles. Shares no code with the clients."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Literal
from urllib.parse import unquote

from .. import _json
from .._model import Api, Field, Json, Kind, Type

Shape = Literal["scalar", "list", "object"]
Pairs = Mapping[str, Json]
"""Decoded names and values. A name that came more than once has a list."""

ABSENT = object()
_DELIMITERS = {"spaceDelimited": " ", "pipeDelimited": "|"}


def grouped(pairs: Sequence[tuple[str, Json]]) -> dict[str, Json]:
    found: dict[str, list[Json]] = {}
    for name, value in pairs:
        found.setdefault(name, []).append(value)
    return {name: values[0] if len(values) == 1 else values for name, values in found.items()}


def shapes(api: Api, type_: Type) -> list[Shape]:
    """The forms that a value of this type can take."""
    if type_.kind is Kind.UNION:
        return list(dict.fromkeys(s for option in type_.options for s in shapes(api, option)))
    if type_.kind is Kind.MODEL:
        return ["list" if api.models[type_.name].positional else "object"]
    if type_.kind is Kind.MAP:
        return ["object"]
    return ["list" if type_.kind is Kind.LIST else "scalar"]


def unescape(text: str) -> str:
    try:
        return unquote(text, errors="strict")
    except UnicodeError:
        raise ValueError("is not UTF-8") from None


def from_text(field: Field, shape: Shape, text: str) -> Json:
    """A place in a path, or a header. Raises ValueError with the rest of a sentence."""
    decode: Callable[[str], str] = unescape if field.location == "path" else str.strip
    if field.style == "json":
        return _parse(decode(text))
    separator = ","
    if field.style == "label":
        text, separator = text[1:], "." if field.explode else ","
    elif field.style == "matrix":
        if field.explode and shape == "object":
            text, separator = text[1:], ";"
        else:
            parts = [part.partition("=") for part in text[1:].split(";")]
            is_repeated = len(parts) > 1 and not (field.explode and shape == "list")
            if is_repeated or any(unescape(name) != field.wire for name, _, _ in parts):
                raise ValueError(f"must be written ;{field.wire}=value")
            text = ",".join(value for _, _, value in parts)
    if shape == "scalar":
        return decode(text)
    if shape == "object" and field.explode and text:
        # A label's dots are not escaped, so only one before a name starts a new property.
        items = re.split(r"\.(?=[^.=]*=)", text) if separator == "." else text.split(separator)
        return {decode(k): decode(v) for k, _, v in (item.partition("=") for item in items)}
    return _collect(shape, [decode(item) for item in text.split(separator)] if text else [])


def from_pairs(
    api: Api, field: Field, shape: Shape, pairs: Pairs, taken: Collection[str]
) -> tuple[Json, list[str]]:
    """From a query, cookies or a form: the value, and the names that it came under.

    An exploded map is made of the names that are not ``taken``.
    """
    value, names = pairs.get(field.wire, ABSENT), [field.wire]
    if field.style == "json":
        if isinstance(value, list):
            return [_parse(each) for each in value], names
        return value if value is ABSENT else _parse(value), names
    if field.style == "deepObject" and value is ABSENT:
        names = [name for name in pairs if name.startswith(f"{field.wire}[")]
        return _nested({name[len(field.wire) :]: pairs[name] for name in names}) or ABSENT, names
    explode = field.style in ("", "form", "deepObject") if field.explode is None else field.explode
    is_untyped = field.type.kind is Kind.JSON and field.required and value is ABSENT
    if explode and (is_untyped or (shape == "object" and not _looks_like_json(value))):
        known = _property_names(api, field.type)
        names = [n for n in pairs if (n not in taken if known is None else n in known)]
        if names:
            return {name: pairs[name] for name in names}, names
        names = [field.wire]
    if value is ABSENT or shape == "scalar" or isinstance(value, list):
        return value, names
    if explode or not isinstance(value, str):
        return [value] if shape == "list" else value, names
    items = value.split(_DELIMITERS.get(field.style, ",")) if value else []
    return _collect(shape, items), names


def fitted(api: Api, type_: Type, value: Json) -> Json:
    """Restores what flat text loses: bytes, lists of one, and objects written as JSON."""
    if type_.kind is Kind.BYTES:
        return value.encode() if isinstance(value, str) else value
    if type_.kind in (Kind.JSON, Kind.UNION) or value is None:
        return value
    if isinstance(value, bytes):
        try:
            value = value.decode()
        except UnicodeError:
            raise ValueError("is not UTF-8") from None
    [shape] = shapes(api, type_)
    if shape != "scalar" and _looks_like_json(value, "[" if shape == "list" else "{"):
        return _parse(value)
    if shape == "list" and isinstance(value, dict):
        value = list(value.values())  # a[0]=x&a[1]=y
    if type_.kind is Kind.LIST and type_.item:
        items = value if isinstance(value, list) else [value]
        return [fitted(api, type_.item, item) for item in items]
    if type_.kind is Kind.MAP and type_.item and isinstance(value, dict):
        return {key: fitted(api, type_.item, item) for key, item in value.items()}
    if type_.kind is Kind.MODEL and isinstance(value, dict):
        types = {field.wire: field.type for field in api.models[type_.name].fields}
        return {k: fitted(api, types[k], v) if k in types else v for k, v in value.items()}
    return value


def _property_names(api: Api, type_: Type) -> set[str] | None:
    """None where any name will do."""
    if type_.kind in (Kind.MAP, Kind.JSON):
        return None
    if type_.kind is Kind.MODEL:
        return {field.wire for field in api.models[type_.name].fields} or None
    options = [_property_names(api, option) for option in type_.options]
    return None if None in options else {name for names in options for name in names or ()}


def _looks_like_json(value: Json, opening: str = "{") -> bool:
    return isinstance(value, str) and value.startswith(opening)


def _parse(text: str | bytes) -> Json:
    try:
        return _json.loads(text)
    except ValueError:
        raise ValueError("is not valid JSON") from None


def _collect(shape: Shape, items: list[str]) -> Json:
    if shape == "list":
        return items
    if len(items) % 2:
        raise ValueError("must have a value for each name")
    return dict(zip(items[::2], items[1::2], strict=True))


def _nested(pairs: Pairs) -> dict[str, Json]:
    """``{"[a][b]": 1}`` becomes ``{"a": {"b": 1}}``."""
    root: dict[str, Json] = {}
    for name, value in pairs.items():
        *parents, last = name[1:].removesuffix("]").split("][")
        node = root
        for key in parents if last else parents[:-1]:
            node = node.setdefault(key, {})
            if not isinstance(node, dict):
                raise ValueError(f"has both a value and properties at [{key}]")
        if last:
            node[last] = value
        elif parents:
            node[parents[-1]] = value
        else:
            node |= {str(at): v for at, v in enumerate(value if type(value) is list else [value])}
    return root
