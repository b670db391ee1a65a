"""Sending one request with httpx: once, within its time, and never following a redirect."""

from __future__ import annotations

import asyncio
import contextvars
import os
import ssl
import threading
import time
from collections import defaultdict
from collections.abc import AsyncIterable, Callable, Iterable
from concurrent.futures import Future
from functools import cached_property
from typing import Any, Generic, TypeVar, cast

import httpx

from .bodies import Body, Unreadable
from .deadlines import DeadlineBackend
from .errors import ConfigurationError
from .settings import Server
from .steps import Lost, Reply, Send

Line = TypeVar("Line")

_NEVER_SENT = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout, httpx.ProxyError)
_FAILURES = (httpx.HTTPError, httpx.StreamError, OSError, Unreadable)
_WRITTEN = ("http11.send_request_body.complete", "http2.send_request_body.complete")
_MAX_IDLE = 100


def _build(send: Send, trace: Callable[..., Any], base: httpx.Headers | None) -> httpx.Request:
    request, seconds = send.request, send.timeout
    headers: Any = [("Host", request.host), ("Accept-Encoding", "gzip"), *request.headers]
    if base is not None:
        own, headers = headers, base.copy()
        headers.update(own)
    # Connecting gives up first, so that it can be told from a request that may have left.
    timeouts = {"connect": seconds * 0.9, "pool": seconds * 0.9, "read": seconds, "write": seconds}
    extensions: dict[str, Any] = {"timeout": timeouts}
    if send.on_written is not None:
        extensions["trace"] = trace
    url = send.server.origin + send.target
    return httpx.Request(
        request.method, url, headers=headers, content=request.body, extensions=extensions
    )


def _lost(error: Exception) -> Lost:
    if isinstance(error, Unreadable):
        return Lost(str(error), refused=True)
    reason = f"{type(error).__name__}: {error}".removesuffix(": ")
    return Lost(reason, sent=not isinstance(error, _NEVER_SENT))


class _Lines(Generic[Line]):
    """Idle pools of one connection each. httpx's shared pool slows with every connection."""

    def __init__(self, make: Callable[..., Line]) -> None:
        self._make = make
        self._idle: defaultdict[Server, list[Line]] = defaultdict(list)
        self._owner: object = None
        self.is_closed = False

    @cached_property
    def _certificates(self) -> ssl.SSLContext:
        return httpx.create_ssl_context()

    def take(self, server: Server, owner: object) -> Line:
        """Connections cannot move between owners: processes, or event loops."""
        if owner != self._owner:
            self._owner, self._idle = owner, defaultdict(list)
        try:
            return self._idle[server].pop()
        except IndexError:
            pass
        try:
            is_secure = server.scheme == "https"
            verify = self._certificates if is_secure else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
            return self._make(verify=verify, proxy=server.proxy())
        except (OSError, ValueError, ImportError, httpx.InvalidURL) as error:
            cause = f"the environment's proxy or certificates are unusable: {type(error).__name__}"
        raise ConfigurationError(cause)

    def keep(self, server: Server, line: Line) -> bool:
        """Take a line back, or return False for the caller to close it."""
        if self.is_closed or len(self._idle[server]) >= _MAX_IDLE:
            return False
        self._idle[server].append(line)
        return True

    def close(self) -> list[Line]:
        self.is_closed, idle, self._idle = True, self._idle, defaultdict(list)
        return [line for lines in idle.values() for line in lines]


class _TimedLine(httpx.HTTPTransport):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.backend = self._pool._network_backend = DeadlineBackend()


def _exchange(
    send: Send, deliver: Callable[[httpx.Request], httpx.Response], base: httpx.Headers | None
) -> Reply | Lost:
    def trace(event: str, info: object) -> None:
        if event in _WRITTEN and send.on_written is not None:
            send.on_written()

    deadline = time.monotonic() + send.timeout
    try:
        response = deliver(_build(send, trace, base))
        try:
            if response.is_stream_consumed:  # By the user's event hook or transport.
                return Reply(response.status_code, response.headers, response.content)
            body = Body(response.headers, send.request.method)
            for chunk in cast(Iterable[bytes], response.stream):
                if time.monotonic() > deadline:
                    return send.timed_out()
                body.add(chunk)
            return Reply(response.status_code, response.headers, body.content())
        finally:
            response.close()
    except _FAILURES as error:
        return _lost(error)


class Transport:
    def __init__(self, client: httpx.Client | None) -> None:
        self._client = client
        self._lines = _Lines(_TimedLine)

    def send(self, send: Send) -> Reply | Lost:
        if self._client is not None:
            return self._send_with(self._client, send)
        line = self._lines.take(send.server, os.getpid())
        line.backend.deadline = time.monotonic() + send.timeout
        try:
            return _exchange(send, line.handle_request, None)
        finally:
            if not self._lines.keep(send.server, line):
                line.close()

    @staticmethod
    def _send_with(client: httpx.Client, send: Send) -> Reply | Lost:
        """The user's sockets are out of reach, so a thread is what bounds the wait."""
        result: Future[Reply | Lost] = Future()

        def deliver(request: httpx.Request) -> httpx.Response:
            return client.send(request, stream=True, auth=None, follow_redirects=False)

        def work() -> None:
            try:
                result.set_result(_exchange(send, deliver, client.headers))
            except BaseException as error:
                result.set_exception(error)

        threading.Thread(target=contextvars.copy_context().run, args=[work], daemon=True).start()
        try:
            return result.result(send.timeout)
        except TimeoutError:
            return send.timed_out()

    def close(self) -> None:
        for line in self._lines.close():
            line.close()


class AsyncTransport:
    def __init__(self, client: httpx.AsyncClient | None) -> None:
        self._client = client
        self._lines = _Lines(httpx.AsyncHTTPTransport)

    async def send(self, send: Send) -> Reply | Lost:
        async def trace(event: str, info: object) -> None:
            if event in _WRITTEN and send.on_written is not None:
                send.on_written()

        client, line = self._client, None
        request = _build(send, trace, None if client is None else client.headers)
        if client is None:
            line = self._lines.take(send.server, asyncio.get_running_loop())
            delivery = line.handle_async_request(request)
        else:
            delivery = client.send(request, stream=True, auth=None, follow_redirects=False)
        try:
            async with asyncio.timeout(send.timeout):
                return await self._read(await delivery, request.method)
        except TimeoutError:
            return send.timed_out()
        except _FAILURES as error:
            return _lost(error)
        finally:
            if line is not None and not self._lines.keep(send.server, line):
                await line.aclose()

    @staticmethod
    async def _read(response: httpx.Response, method: str) -> Reply:
        try:
            if response.is_stream_consumed:
                return Reply(response.status_code, response.headers, response.content)
            body = Body(response.headers, method)
            async for chunk in cast(AsyncIterable[bytes], response.stream):
                body.add(chunk)
            return Reply(response.status_code, response.headers, body.content())
        finally:
            await response.aclose()

    async def close(self) -> None:
        for line in self._lines.close():
            await line.aclose()
