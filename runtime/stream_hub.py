"""A client's connections. They run on a thread of their own, so no consumer can delay a pong."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import random
import threading
import time
from concurrent.futures import Future
from functools import cached_property
from ssl import SSLContext

import httpx
from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException

from .bodies import Unreadable
from .errors import DecodeError, Error, NetworkError
from .flow import Session
from .stream_description import Socket
from .stream_link import MAX_FRAME, Broken, Link, fail, log
from .stream_queue import Subscription

_TICK = 0.25
_SETTLED_SECONDS = 10
"""A connection that lasted this long resets the backoff, as does any push."""
_jitter = random.SystemRandom().uniform

# At DEBUG, websockets logs every frame, the signed login included.
_SILENT = logging.Logger("websockets", logging.CRITICAL + 1)


class _Connect(connect):
    def process_redirect(self, exc: Exception) -> Exception | str:
        return exc  # Never followed.


class _Connection:
    """Keeps one address connected for as long as it has subscriptions."""

    def __init__(self, hub: Hub, socket: Socket) -> None:
        self._hub, self._socket, self._session = hub, socket, hub.session
        self.subscriptions: list[Subscription] = []
        self.changed = asyncio.Event()
        self._link: Link | None = None

    def _is_wanted(self) -> bool:
        return not all(each.is_over for each in self.subscriptions)

    async def _wait_for_change(self, seconds: float) -> None:
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self.changed.wait()
        self.changed.clear()

    async def run(self) -> None:
        settings, failures, unreadable = self._session.settings, 0, 0
        address = settings.servers[self._socket.server].host + self._socket.path
        while self._is_wanted():
            started, self._link = time.monotonic(), None
            try:
                await self._serve()
            except (OSError, EOFError, WebSocketException, Broken, Unreadable) as problem:
                if self._has_worked(started):
                    failures = unreadable = 0
                failures += 1
                unreadable += isinstance(problem, Unreadable)
                # The library's own text can quote the server, which can quote the login.
                is_ours = isinstance(problem, Broken | Unreadable)
                text = f"streams: {address}: {problem if is_ours else type(problem).__name__}"
                if unreadable > settings.max_retries:
                    fail(self.subscriptions, DecodeError(f"{text}, in frame after frame"))
                if failures > settings.max_retries:
                    fail([s for s in self.subscriptions if not s.is_accepted], NetworkError(text))
                if self._is_wanted():
                    log.warning("%s; reconnecting", text)
            except Exception as problem:  # A fault of ours or a hook's must not hang a consumer.
                error = problem if isinstance(problem, Error) else NetworkError(repr(type(problem)))
                fail(self.subscriptions, error)
            for each in self.subscriptions:
                each.interrupt()
            until = time.monotonic() + min(0.025 * 3 ** min(failures, 8), 30) * _jitter(0.5, 1)
            while self._is_wanted() and (seconds := until - time.monotonic()) > 0:
                await self._wait_for_change(seconds)

    def _has_worked(self, started: float) -> bool:
        link = self._link
        return link is not None and (link.has_pushed or link.heard_at - started > _SETTLED_SECONDS)

    async def _serve(self) -> None:
        settings, started = self._session.settings, time.monotonic()
        server = settings.servers[self._socket.server]
        websocket = await _Connect(
            f"ws{server.origin.removeprefix('http')}{self._socket.path}",
            ssl=self._hub.certificates if server.scheme == "https" else None,
            proxy=server.proxy(),
            user_agent_header=dict(settings.headers)["User-Agent"],
            compression=None,
            open_timeout=settings.timeout,
            close_timeout=0.5,
            ping_interval=None,
            max_size=MAX_FRAME,
            logger=_SILENT,
        )
        tasks = []
        try:
            assert websocket.response is not None
            headers = {k.lower(): v for k, v in websocket.response.headers.raw_items()}
            self._session.clock.read_date(headers, time.monotonic() - started)
            link = self._link = Link(
                self._session, self._socket, self.subscriptions, self.changed.set
            )
            tasks = [asyncio.create_task(job(websocket, link)) for job in (self._write, self._read)]
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            done.pop().result()
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            if self._is_wanted():
                websocket.transport.abort()
            await websocket.close()

    async def _read(self, websocket: ClientConnection, link: Link) -> None:
        while True:
            for _ in range(64):
                if (answer := link.receive(await websocket.recv())) is not None:
                    await websocket.send(answer, text=True)
            await asyncio.sleep(0)  # A flood never waits in recv, and must not starve the rest.

    async def _write(self, websocket: ClientConnection, link: Link) -> None:
        while True:
            async with asyncio.timeout(self._session.settings.timeout):
                for frame in link.reconcile():
                    await websocket.send(frame, text=True)
            if not self.subscriptions:
                return
            await self._wait_for_change(_TICK)


class Hub:
    """``add``, ``changed`` and ``stop`` may be called from any thread."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self._connections: dict[Socket, tuple[_Connection, asyncio.Task[None]]] = {}
        self._loop = asyncio.new_event_loop()
        self._stopping = asyncio.Event()
        self._stopped: Future[None] = Future()
        self._stopped.set_running_or_notify_cancel()
        self._thread = threading.Thread(target=self._run, name="venuekit-streams", daemon=True)
        self._thread.start()

    @cached_property
    def certificates(self) -> SSLContext:
        return httpx.create_ssl_context()

    def _run(self) -> None:
        try:
            with asyncio.Runner(loop_factory=lambda: self._loop) as runner:
                runner.run(self._serve())
        finally:
            self._stopped.set_result(None)

    async def _serve(self) -> None:
        await self._stopping.wait()
        for connection, _ in self._connections.values():
            for each in connection.subscriptions:
                each.end()
            connection.changed.set()
        if tasks := [task for _, task in self._connections.values()]:
            await asyncio.wait(tasks, timeout=1)  # Then the runner cancels what is left.

    def _add(self, subscription: Subscription) -> None:
        socket = subscription.topic.channel.socket
        if self._stopping.is_set():
            subscription.end()
            return
        if socket not in self._connections or self._connections[socket][1].done():
            connection = _Connection(self, socket)
            self._connections[socket] = connection, self._loop.create_task(connection.run())
        connection = self._connections[socket][0]
        subscription.soon = self._loop.call_soon
        connection.subscriptions.append(subscription)
        connection.changed.set()

    def add(self, subscription: Subscription) -> None:
        try:
            self._loop.call_soon_threadsafe(self._add, subscription)
        except RuntimeError:
            subscription.end()

    def changed(self, socket: Socket) -> None:
        with contextlib.suppress(RuntimeError):
            self._loop.call_soon_threadsafe(self._changed, socket)

    def _changed(self, socket: Socket) -> None:
        if socket in self._connections:
            self._connections[socket][0].changed.set()

    def stop(self) -> Future[None]:
        with contextlib.suppress(RuntimeError):
            self._loop.call_soon_threadsafe(self._stopping.set)
        return self._stopped

    def join(self) -> None:
        self._thread.join()
