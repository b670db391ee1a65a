"""One call from start to end, with no I/O: it yields what to do, and a driver does it."""

from __future__ import annotations

import random
from collections.abc import Generator, Mapping
from datetime import UTC, datetime
from typing import Any, TypeVar

import attrs

from .codec import Misfit
from .description import Operation
from .encoding import build_request, encode_arguments
from .errors import ConfigurationError, DecodeError, Error, NetworkError, OutcomeUnknown
from .replies import Rejection, Reply, Response, decode, open_envelope, warn_of_drift
from .settings import Server, Settings, variable
from .signing import Request

T = TypeVar("T")

_jitter = random.Random().uniform


@attrs.define(repr=False)
class Send:
    """Send this request, and answer with a ``Reply`` or a ``Lost``."""

    server: Server
    request: Request


@attrs.frozen
class Lost:
    """No usable reply came."""

    reason: str
    sent: bool = True
    """False only where the request surely never left."""


Flow = Generator[Send | float, Reply | Lost | None, T]
"""Yields requests to send, and seconds to sleep."""


def _require_keys(settings: Settings, operation: Operation[Any]) -> None:
    credentials = settings.credentials
    if credentials.api_key and credentials.secret:
        return
    missing = [name for name in ("api_key", "secret") if not getattr(credentials, name)]
    variables = " and ".join(variable(settings.exchange, name) for name in missing)
    raise ConfigurationError(
        f"{operation.id} is signed: pass {' and '.join(missing)} to the client, or set {variables}"
    )


def call(
    settings: Settings,
    operation: Operation[T],
    arguments: Mapping[str, Any],
    extra_params: Mapping[str, Any] | None,
) -> Flow[Response[T]]:
    values = encode_arguments(operation, arguments)
    unsigned = build_request(settings, operation, values, extra_params)
    sign = settings.exchange.sign if operation.signed else None
    if sign is not None:
        _require_keys(settings, operation)
    server, is_write = settings.servers[operation.server], operation.effect == "write"

    attempt = 0
    while True:
        request = sign(unsigned, settings.credentials, datetime.now(UTC)) if sign else unsigned
        reply = yield Send(server, request)
        error: Error
        if isinstance(reply, Reply):
            try:
                payload = open_envelope(settings.exchange, operation, reply)
                result, drift = decode(operation.reply, payload)
                break
            except Rejection as rejection:
                error, is_open = rejection.error, rejection.category == "uncertain"
                may_pass = is_open or rejection.category == "rate_limited"
            except DecodeError as unreadable:
                error, is_open, may_pass = unreadable, True, False
            except Misfit as misfit:
                text = f"{operation.id}: the payload cannot be read: {misfit}"
                error = DecodeError(text, status=reply.status, body=reply.body)
                is_open, may_pass = True, False
        else:
            assert reply is not None
            error = NetworkError(f"{operation.id}: {server.host}: {reply.reason}")
            is_open, may_pass = reply.sent, True
        if is_write and is_open:
            reason = str(error).removeprefix(f"{operation.id}: ")
            raise OutcomeUnknown(reason, operation=operation.id) from error
        if not may_pass or attempt == settings.max_retries:
            raise error
        yield min(0.25 * 2**attempt, 8) * _jitter(0.5, 1)
        attempt += 1

    if drift is not None:
        if settings.strict:
            took = " took effect, but its reply does not fit" if is_write else ""
            raise DecodeError(
                f"{operation.id}{took}: {drift}", status=reply.status, body=reply.body
            )
        warn_of_drift(operation.id, drift)
    return Response(result, reply.status, reply.headers, reply.body)
