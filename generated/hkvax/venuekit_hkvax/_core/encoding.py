"""From a method's arguments to an unsigned request."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import msgspec

from .codec import Number, Refused
from .containers import AnyJson, MapOf, as_text
from .description import Operation
from .errors import ArgumentError
from .settings import Settings
from .signing import Pairs, Request, encode_pairs

_JSON = (("Content-Type", "application/json"),)
_FORM = (("Content-Type", "application/x-www-form-urlencoded"),)
_UNTYPED = MapOf(AnyJson())


def _raw(number: Number) -> msgspec.Raw:
    return msgspec.Raw(number.digits)


# Compact, with sorted keys: an exchange that signs the body may rebuild it that way.
to_json = msgspec.json.Encoder(enc_hook=_raw, order="sorted").encode


def encode_arguments(operation: Operation[Any], arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Check the arguments, and return the wire value of each that is given, by Python name."""
    values = {}
    for param in operation.params:
        value = arguments.get(param.name)
        if value is None and param.make is not None:
            value = param.make()
        if value is not None:
            try:
                values[param.name] = param.codec.encode(value)
            except Refused as refused:
                raise _error(operation, param.name, refused) from None
        elif param.required:
            raise ArgumentError(f"{operation.id}: {param.name} is required")
    try:
        for rule in operation.rules:
            rule.check(values)
    except Refused as refused:
        raise _error(operation, "the call", refused) from None
    return values


def _error(operation: Operation[Any], name: str, refused: Refused) -> ArgumentError:
    return ArgumentError(f"{operation.id}: {name}{refused.place} {refused}")


def _pairs(values: Mapping[str, Any]) -> Pairs:
    pairs = []
    for name, value in values.items():
        for item in value if type(value) is list else (value,):
            text = to_json(item).decode() if type(item) in (dict, list) else as_text(item)
            pairs.append((name, text))
    return tuple(pairs)


def build_request(
    settings: Settings,
    operation: Operation[Any],
    values: Mapping[str, Any],
    extra_params: Mapping[str, Any] | None,
) -> Request:
    query: dict[str, Any] = {}
    body: Any = None if operation.body == "query" else {}
    for param in operation.params:
        if param.name not in values:
            continue
        value = values[param.name]
        if param.in_query or body is None:
            query.update({param.wire: value} if param.wire else value)
        elif param.wire:
            body[param.wire] = value
        else:
            body = value
    if extra_params is not None:
        try:
            extra = _UNTYPED.encode(extra_params)
        except Refused as refused:
            raise _error(operation, "extra_params", refused) from None
        for name, value in extra.items():
            if value is not None:
                (body if type(body) is dict and name not in query else query)[name] = value
    for name, value in settings.query:
        query.setdefault(name, value)

    headers, content = settings.headers, b""
    if body is not None:
        if operation.wrapper is not None:
            takes_any = any(not param.in_query for param in operation.params)
            body = {operation.wrapper: body} if body or takes_any else {}
        if settings.body and type(body) is dict:
            body = {**settings.body, **body}
        if operation.body == "json":
            headers, content = headers + _JSON, to_json(body)
        else:
            headers, content = headers + _FORM, encode_pairs(_pairs(body)).encode()
    server = settings.servers[operation.server]
    path = operation.path if operation.by_hand else server.path + operation.path
    return Request(operation.method, server.host, path, _pairs(query), headers, content)
