"""The two drivers, and the bases of the generated clients."""

from __future__ import annotations

import time
from collections.abc import Mapping, Sequence
from concurrent import futures
from os import PathLike
from typing import TYPE_CHECKING, Any, Protocol, Self, TypeVar

from . import by_hand, settings
from .description import Effect, Exchange, Operation
from .errors import ConfigurationError
from .flow import Call, Session
from .limiter import Limiter
from .recording import Recorder
from .redaction import sending
from .replies import Response
from .steps import Send, Wait

if TYPE_CHECKING:
    from . import fast, transport

T = TypeVar("T")


class Worker(Protocol):
    """Something that runs in the background until its client closes."""

    def stop(self) -> futures.Future[None]: ...

    def join(self) -> None: ...


class _Client:
    _closed = False
    _worker: Worker | None = None

    def __init__(
        self,
        exchange: Exchange,
        *,
        api_key: str | None,
        secret: str | None,
        environment: str | None,
        base_url: str | None,
        servers: Mapping[str, str] | None,
        timeout: float,
        max_retries: int,
        rate_limit: bool | Limiter,
        allow_http: bool,
        record: str | PathLike[str] | None,
        strict: bool,
        transport: str,
        http_client: Any,
        options: Mapping[str, str | None],
        server_variables: Mapping[str, str] | None = None,
    ) -> None:
        self._settings = settings.build(
            exchange,
            settings.resolve_servers(
                exchange, environment, servers, base_url, allow_http, server_variables
            ),
            settings.resolve_credentials(exchange, api_key, secret, options),
            timeout=timeout,
            max_retries=max_retries,
            strict=strict,
        )
        if not isinstance(rate_limit, bool | Limiter):
            raise ConfigurationError(
                f"rate_limit must be True, False or a {exchange.package}.RedisLimiter"
            )
        limiter = Limiter() if rate_limit is True else rate_limit or None
        source = f"{exchange.package} {exchange.version}"
        recorder = None if record is None else Recorder(record, source)
        self._session = Session(self._settings, limiter, recorder)
        self._connect(transport, http_client)

    def _connect(self, transport: str, http_client: Any) -> None:
        """Each HTTP library is slow to import, so only the chosen one is."""
        if transport == "httpx":
            self._use_httpx(http_client)
        elif transport != "fast":
            raise ConfigurationError(
                f"transport {transport!r} is unknown; the choices: 'httpx', 'fast'"
            )
        elif http_client is not None:
            raise ConfigurationError('transport="fast" does not use httpx: leave out http_client')
        else:
            try:
                self._use_fast()
            except ImportError as error:
                raise ConfigurationError(
                    'transport="fast" needs pyreqwest: install this package with its "fast" extra, '
                    "or run: pip install pyreqwest"
                ) from error

    def _use_httpx(self, http_client: Any) -> None:
        raise NotImplementedError

    def _use_fast(self) -> None:
        raise NotImplementedError

    def _require_open(self) -> None:
        if self._closed:
            raise ConfigurationError("the client is closed")

    def __repr__(self) -> str:
        package, server = self._settings.exchange.package, self._settings.servers[None]
        return f"<{package}.{type(self).__name__} {server.origin}>"


class BaseClient(_Client):
    _transport: transport.Transport | fast.Transport

    def _use_httpx(self, http_client: Any) -> None:
        import httpx

        from .transport import Transport

        if not isinstance(http_client, httpx.Client | None):
            raise ConfigurationError("http_client must be an httpx.Client")
        self._transport = Transport(http_client)

    def _use_fast(self) -> None:
        from .fast import Transport

        self._transport = Transport()

    def _run(
        self,
        operation: Operation[T],
        arguments: Mapping[str, Any],
        extra_params: Mapping[str, Any] | None = None,
    ) -> Response[T]:
        call = Call(self._session, operation, arguments, extra_params)
        steps, answer = call.run(), None
        try:
            while True:
                if answer is None:  # A reply that has come is always passed on.
                    self._require_open()
                step, answer = steps.send(answer), None
                if isinstance(step, Send):
                    token = sending.set(call.redactor)
                    try:
                        answer = self._transport.send(step)
                    finally:
                        sending.reset(token)
                elif isinstance(step, Wait):
                    futures.wait([step.future], step.seconds)
                else:
                    time.sleep(step)
        except StopIteration as end:
            response: Response[T] = end.value
            return response
        finally:
            steps.close()

    def request(
        self,
        method: str,
        path: str,
        *,
        params: Mapping[str, Any] | Sequence[Any] | None = None,
        query: Mapping[str, Any] | None = None,
        signed: bool = True,
        effect: Effect | None = None,
        server: str | None = None,
    ) -> Any:
        """Call a path that the spec lacks, and return its payload as JSON with exact numbers.

        Args:
            method: The HTTP method.
            path: The path from the host's root.
            params: Parameters by wire name. They go where this exchange expects them.
            query: Parameters that go in the query although the call has a body.
            signed: Whether to sign the call.
            effect: ``"read"`` allows retries. By default only a GET is a read, and not even
                that on an exchange where some GETs write.
            server: The name of the server, if not the default.
        """
        call = by_hand.prepare(self._settings, method, path, params, query, signed, effect, server)
        return self._run(*call).payload

    def close(self) -> None:
        """Close the connections. An ``http_client`` that was passed in stays open."""
        self._closed = True
        self._transport.close()
        if self._worker is not None:
            self._worker.stop()
            self._worker.join()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


async def _pause(step: Wait | float) -> None:
    import asyncio  # Not at the top, where a sync client would pay for it.

    if isinstance(step, Wait):
        await asyncio.wait([asyncio.wrap_future(step.future)], timeout=step.seconds)
    else:
        await asyncio.sleep(step)


class BaseAsyncClient(_Client):
    _transport: transport.AsyncTransport | fast.AsyncTransport

    def _use_httpx(self, http_client: Any) -> None:
        import httpx

        from .transport import AsyncTransport

        if not isinstance(http_client, httpx.AsyncClient | None):
            raise ConfigurationError("http_client must be an httpx.AsyncClient")
        self._transport = AsyncTransport(http_client)

    def _use_fast(self) -> None:
        from .fast import AsyncTransport

        self._transport = AsyncTransport()

    async def _run(
        self,
        operation: Operation[T],
        arguments: Mapping[str, Any],
        extra_params: Mapping[str, Any] | None = None,
    ) -> Response[T]:
        call = Call(self._session, operation, arguments, extra_params)
        steps, answer = call.run(), None
        try:
            while True:
                if answer is None:  # A reply that has come is always passed on.
                    self._require_open()
                step, answer = steps.send(answer), None
                if isinstance(step, Send):
                    token = sending.set(call.redactor)
                    try:
                        answer = await self._transport.send(step)
                    finally:
                        sending.reset(token)
                else:
                    await _pause(step)
        except StopIteration as end:
            response: Response[T] = end.value
            return response
        finally:
            steps.close()

    async def request(
        self,
        method: str,
        path: str,
        *,
        params: Mapping[str, Any] | Sequence[Any] | None = None,
        query: Mapping[str, Any] | None = None,
        signed: bool = True,
        effect: Effect | None = None,
        server: str | None = None,
    ) -> Any:
        """Call a path that the spec lacks. The arguments are those of ``Client.request``."""
        call = by_hand.prepare(self._settings, method, path, params, query, signed, effect, server)
        return (await self._run(*call)).payload

    async def close(self) -> None:
        """Close the connections. An ``http_client`` that was passed in stays open."""
        import asyncio

        self._closed = True
        stopped = None if self._worker is None else self._worker.stop()
        await self._transport.close()
        if self._worker is not None and stopped is not None:
            await asyncio.wrap_future(stopped)
            self._worker.join()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *exception: object) -> None:
        await self.close()
