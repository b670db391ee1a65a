"""The operation behind ``client.request``."""

from __future__ import annotations

import importlib
import re
from collections.abc import Mapping
from typing import Any

import attrs

from .description import Effect, Operation, Param
from .errors import ArgumentError
from .settings import Settings
from .wire import JSON

_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE")
_is_path = re.compile(r"(/([A-Za-z0-9_.~!$&'()*+,;=:@-]|%[0-9A-Fa-f]{2})*)+").fullmatch


def documented(package: str, route: str) -> Operation[Any] | None:
    place = importlib.import_module(f"{package}._routes").ROUTES.get(route)
    if place is None:
        return None
    module, name = place
    operation: Operation[Any] = getattr(
        importlib.import_module(f"{package}._groups.{module}"), name
    )
    return operation


def prepare(
    settings: Settings,
    method: str,
    path: str,
    params: object,
    query: Mapping[str, Any] | None,
    signed: bool,
    effect: Effect | None,
    server: str | None,
) -> tuple[Operation[Any], dict[str, Any]]:
    """Return an operation and its arguments. A path that the spec has keeps what the spec says."""
    exchange, method = settings.exchange, str(method).upper()
    if method not in _METHODS:
        raise ArgumentError(f"request: method must be one of {', '.join(_METHODS)}")
    if not isinstance(path, str) or not _is_path(path) or {".", ".."} & set(path.split("/")):
        raise ArgumentError("request: path must be like /v1/orders; parameters go in params=")
    if effect not in (None, "read", "write"):
        raise ArgumentError(f"request: effect must be 'read' or 'write', not {effect!r}")
    if server not in settings.servers:
        raise ArgumentError(f"request: server must be one of {', '.join(exchange.servers)}")

    operation = documented(exchange.package, f"{method} {path}")
    if operation is None:
        reads = method in ("GET", "HEAD") and not exchange.gets_write
        effect = effect or ("read" if reads else "write")
        operation = Operation(
            id=f"{method} {path}",
            method=method,
            path=path,
            effect=effect,
            pools=exchange.usual_pools.get(effect if signed else "public", ()),
            reply=JSON,
            body=exchange.body if method in ("POST", "PUT", "PATCH") else "query",
            wrapper=exchange.wrapper,
        )
    arguments = {"params": params, "query": query}
    for name, value in arguments.items():
        is_array = name == "params" and operation.body == "json" and isinstance(value, list | tuple)
        if not (value is None or is_array or isinstance(value, Mapping)):
            raise ArgumentError(f"request: {name} must be a dict, not {type(value).__name__}")
        if isinstance(value, Mapping):
            arguments[name] = {key: item for key, item in value.items() if item is not None}
    given = [name for name, value in arguments.items() if value is not None]
    operation = attrs.evolve(
        operation,
        path=path,
        by_hand=True,
        signed=signed,
        effect=effect or operation.effect,
        server=server or operation.server,
        params=tuple(Param(name, "", JSON, in_query=name == "query") for name in given),
        rules=(),
        auth=operation.auth or exchange.auth,
        body=exchange.body if callable(operation.body) else operation.body,
        reply=JSON,
    )
    return operation, arguments
