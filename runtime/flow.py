"""One call from start to end, with no I/O: it yields what to do, and a driver does it."""

from __future__ import annotations

import logging
import random
import time
from collections.abc import Mapping
from datetime import datetime
from typing import Any, Generic, TypeVar

import attrs

from .by_hand import documented
from .clock import Clock
from .codec import Misfit
from .description import Operation
from .encoding import build_request, encode_arguments
from .errors import ApiError, ConfigurationError, DecodeError, Error, NetworkError, OutcomeUnknown
from .limiter import Limiter
from .outcomes import outcome_unknown
from .pacing import MAX_PAUSE, Pacing
from .recording import Recorder
from .redaction import Redactor
from .replies import Rejection, Response, decode, open_envelope, warn_of_drift
from .settings import Settings, variable
from .steps import Flow, Lost, Reply, Send

T = TypeVar("T")

_log = logging.getLogger(__name__.rsplit(".", 2)[0])
_jitter = random.SystemRandom().uniform
_SKEW = 2.0
"""Seconds by which the clock must prove wrong to explain a refused signature."""


class Session:
    """What the calls of one client share."""

    def __init__(
        self, settings: Settings, limiter: Limiter | None, recorder: Recorder | None
    ) -> None:
        self.settings, self.recorder = settings, recorder
        self.clock = Clock()
        self.pacing = Pacing(settings, self.clock, limiter)

    def require_keys(self, purpose: str, needs: tuple[str, ...] = ("api_key", "secret")) -> None:
        credentials = self.settings.credentials
        if not (missing := [name for name in needs if not credentials.get(name)]):
            return
        variables = " and ".join(variable(self.settings.exchange, name) for name in missing)
        raise ConfigurationError(
            f"{purpose} is signed: pass {' and '.join(missing)} to the client, or set {variables}"
        )

    def ask_the_time(self) -> Flow[None]:
        """Set the clock by the exchange's time endpoint, if it has one and it answers."""
        route = self.settings.exchange.clock
        operation = documented(self.settings.exchange.package, route) if route else None
        if operation is not None:
            call = Call(self, operation, {}, None)
            result = yield from call.attempt()
            if isinstance(result, Response) and isinstance(result.payload, datetime):
                self.clock.set(result.payload, call.took)


@attrs.define
class _Failure:
    error: Error
    category: str
    """One of a spec's, or: ``unsent``, ``lost``, ``unreadable``."""


_OPEN = ("uncertain", "lost", "unreadable")
"""After these, a write may have taken effect."""
_RESEND = ("unsent", "rate_limited", "clock")
"""After these it surely has not, and the next attempt may pass."""
_REREAD = (*_RESEND, "uncertain", "lost", "unavailable")


class Call(Generic[T]):
    redactor: Redactor
    took = 0.0

    def __init__(
        self,
        session: Session,
        operation: Operation[T],
        arguments: Mapping[str, Any],
        extra_params: Mapping[str, Any] | None,
    ) -> None:
        self.session, self.operation, self.extra_params = session, operation, extra_params
        self.values = encode_arguments(operation, arguments)
        self.unsigned = build_request(session.settings, operation, self.values, extra_params)
        auth, credentials = operation.auth, session.settings.credentials
        self.sign = (auth or session.settings.exchange.sign) if operation.signed else None
        if auth is not None and auth.is_optional and not any(map(credentials.get, auth.needs)):
            self.sign = None
        if self.sign is not None:
            session.require_keys(operation.id, auth.needs if auth else ("api_key", "secret"))

    def run(self) -> Flow[Response[T]]:
        session, is_write = self.session, self.operation.effect == "write"
        retries = 0
        while isinstance(result := (yield from self.attempt()), _Failure):
            error, category = result.error, result.category
            if is_write and category in _OPEN:
                raise self.unknown(str(error).removeprefix(f"{self.operation.id}: ")) from error
            pause = min(0.25 * 2 ** min(retries, 5), 8) * _jitter(0.5, 1)
            if isinstance(error, ApiError):
                pause = max(pause, error.retry_after or 0)
            if category == "clock" and not self.clock_was_wrong():
                yield from session.ask_the_time()
            if category not in (_RESEND if is_write else _REREAD):
                raise error
            if retries == session.settings.max_retries or pause > MAX_PAUSE:
                raise error
            retries += 1
            if category != "clock":
                yield pause
        return result

    def unknown(self, reason: str) -> OutcomeUnknown:
        return outcome_unknown(reason, self.operation, self.values, self.extra_params)

    def clock_was_wrong(self) -> bool:
        return abs(self.session.clock.offset - self.offset) > _SKEW

    def attempt(self) -> Flow[Response[T] | _Failure]:
        session, operation = self.session, self.operation
        settings, pacing = session.settings, session.pacing
        while seconds := pacing.held_for(operation, self.values):
            yield seconds
        permit, sent = pacing.permit(operation), False
        try:
            if permit is not None:
                yield from permit.acquire()
            request, self.offset = self.unsigned, session.clock.offset
            if self.sign is not None:
                request = self.sign(request, settings.credentials, session.clock.now())
            self.redactor = Redactor(settings.credentials, self.unsigned, request)
            server, started, sent = settings.servers[operation.server], time.monotonic(), True
            on_written = None if permit is None else permit.written
            reply: Reply | Lost = yield Send(server, request, settings.timeout, on_written)
            self.took, sent = time.monotonic() - started, isinstance(reply, Reply) or reply.sent
        except GeneratorExit:
            if sent and operation.effect == "write":
                _log.warning("%s", self.unknown("the caller stopped waiting"))
            raise
        finally:
            if permit is not None:
                permit.finish(sent=sent)

        if _log.isEnabledFor(logging.INFO):
            end = reply.status if isinstance(reply, Reply) else self.redactor.text(reply.reason)
            route = f"{request.method} {server.origin}{request.path}"
            _log.info("%s: %s -> %s in %.0f ms", operation.id, route, end, self.took * 1000)
        if isinstance(reply, Lost):
            result: Response[T] | _Failure = self._lost(reply, server.host)
        else:
            session.clock.read_date(reply.headers, self.took)
            if permit is not None:
                pacing.follow(operation, reply.headers)
            if session.recorder is not None:
                body = self.redactor.body(reply.body)
                session.recorder.add(request.method, request.path, reply.status, body)
            result = self._read(reply)
        if isinstance(result, _Failure):
            self.redactor.error(result.error)
        return result

    def _lost(self, lost: Lost, host: str) -> _Failure:
        name = self.operation.id
        if lost.refused:
            return _Failure(
                DecodeError(f"{name}: the reply was refused: {lost.reason}"), "unreadable"
            )
        return _Failure(
            NetworkError(f"{name}: {host}: {lost.reason}"), "lost" if lost.sent else "unsent"
        )

    def _read(self, reply: Reply) -> Response[T] | _Failure:
        settings, operation = self.session.settings, self.operation
        try:
            result, drift = decode(
                operation.reply, open_envelope(settings.exchange, operation, reply)
            )
        except Rejection as rejection:
            return self._rejected(rejection, reply)
        except Misfit as misfit:
            text = f"{operation.id}: the reply cannot be read: {misfit}"
            return _Failure(DecodeError(text, status=reply.status, body=reply.body), "unreadable")
        if drift is not None:
            if settings.strict:
                took = " took effect, but its reply does not fit" * (operation.effect == "write")
                text = f"{operation.id}{took}: {drift}"
                return _Failure(DecodeError(text, status=reply.status, body=reply.body), "other")
            warn_of_drift(operation.id, self.redactor.text(drift))
        return Response(result, reply.status, reply.headers, reply.body)

    def _rejected(self, rejection: Rejection, reply: Reply) -> _Failure:
        session, category = self.session, rejection.category
        is_timed = self.sign is not None and self.operation.auth is None
        error = rejection.error(self.redactor.text(rejection.message), reply, self.operation.id)
        if category in _REREAD:
            error.retry_after = session.pacing.retry_after(
                self.operation, self.values, reply.headers
            )
        if category == "clock" and not self.clock_was_wrong():
            session.clock.is_exact = False
            session.clock.read_date(reply.headers, self.took)
        elif category == "authentication" and is_timed and self.clock_was_wrong():
            category = "clock"  # Not every exchange says why it refused a signature.
        elif 300 <= reply.status < 400:
            category = "unreadable"
        return _Failure(error, category)
