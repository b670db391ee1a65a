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
        elif param.sends_null:
            values[param.name] = None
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


class Parts:
    """A request while its arguments are being put in place."""

    __slots__ = ("body", "cookies", "headers", "path", "query")

    def __init__(self, operation: Operation[Any]) -> None:
        self.path = operation.path
        self.query: dict[str, Any] = {}
        self.headers: list[tuple[str, str]] = []
        self.cookies: list[tuple[str, str]] = []
        self.body: Any = None if operation.body == "query" else {}


def _place(operation: Operation[Any], values: Mapping[str, Any]) -> Parts:
    parts = Parts(operation)
    for param in operation.params:
        if param.name not in values:
            continue
        value = values[param.name]
        if param.style is not None:
            try:
                param.style(parts, param.wire, value)
            except Refused as refused:
                raise _error(operation, param.name, refused) from None
        elif param.in_query or parts.body is None:
            parts.query.update({param.wire: value} if param.wire else value)
        elif param.wire:
            parts.body[param.wire] = value
        else:
            parts.body = value
    return parts


def _content(settings: Settings, operation: Operation[Any], body: Any) -> tuple[str, bytes]:
    if operation.wrapper is not None:
        takes_any = any(not (param.in_query or param.style) for param in operation.params)
        body = {operation.wrapper: body} if body or takes_any else {}
    if settings.body and type(body) is dict:
        body = {**settings.body, **body}
    if callable(operation.body):
        return operation.body(body)
    if operation.body == "json":
        return "application/json", to_json(body)
    return "application/x-www-form-urlencoded", encode_pairs(_pairs(body)).encode()


def build_request(
    settings: Settings,
    operation: Operation[Any],
    values: Mapping[str, Any],
    extra_params: Mapping[str, Any] | None,
) -> Request:
    parts = _place(operation, values)
    query, body = parts.query, parts.body
    if operation.is_body_optional and body == {}:
        whole = next((param.name for param in operation.params if not param.wire), None)
        if whole not in values and (whole is not None or not extra_params):
            body = None
    if extra_params is not None:
        try:
            extra = _UNTYPED.encode(extra_params)
        except Refused as refused:
            raise _error(operation, "extra_params", refused) from None
        for name, value in extra.items():
            target = body if type(body) is dict and name not in query else query
            if value is not None or (target is body and operation.body == "json"):
                target[name] = value
    for name, value in settings.query:
        query.setdefault(name, value)

    headers, content = (*settings.headers, *parts.headers), b""
    if parts.cookies:
        headers += (("Cookie", "; ".join(f"{name}={text}" for name, text in parts.cookies)),)
    if body is not None:
        media_type, content = _content(settings, operation, body)
        headers += (("Content-Type", operation.media_type or media_type),)
    server = settings.servers[operation.server]
    path = parts.path if operation.by_hand else server.path + parts.path
    pairs = operation.fixed_query + _pairs(query) if query else operation.fixed_query
    return Request(operation.method, server.host, path, pairs, headers, content)
