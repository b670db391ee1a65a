"""The mock's sockets: aiohttp on loopback, with an event loop in a thread of its own."""

from __future__ import annotations

import asyncio
import logging
import socket
import threading
from concurrent.futures import Future
from email.utils import formatdate

from aiohttp import web

from ._exchange import Exchange, logger
from ._hub import Hub
from ._records import SignedRequest
from ._replies import Reply, text_reply
from ._websocket import Connection

_HOST = "127.0.0.1"
_BACKLOG = 1024


class Listener:
    """Serves from when it is made until ``close``."""

    def __init__(self, exchange: Exchange, hub: Hub, port: int) -> None:
        self._exchange = exchange
        self._hub = hub
        self._socket = socket.create_server((_HOST, port), backlog=_BACKLOG)
        self.url = f"http://{_HOST}:{self._socket.getsockname()[1]}"
        started: Future[tuple[asyncio.AbstractEventLoop, asyncio.Event]] = Future()
        self._thread = threading.Thread(
            target=self._run, args=(started,), name="venuekit-mock", daemon=True
        )
        self._thread.start()
        self._loop, self._closing = started.result()

    def close(self) -> None:
        self._loop.call_soon_threadsafe(self._closing.set)
        self._thread.join()

    def _run(self, started: Future[tuple[asyncio.AbstractEventLoop, asyncio.Event]]) -> None:
        try:
            with self._socket:
                asyncio.run(self._serve(started))
        except BaseException as error:
            if started.done():
                raise
            started.set_exception(error)

    async def _serve(
        self, started: Future[tuple[asyncio.AbstractEventLoop, asyncio.Event]]
    ) -> None:
        # aiohttp quotes a malformed request in its log, signature and all.
        silent = logging.Logger("venuekit.mock.http", logging.CRITICAL)
        server = web.Server(
            self._handle,
            handler_cancellation=True,
            access_log=None,
            logger=silent,
            auto_decompress=False,
            max_line_size=2**16,
        )
        loop, closing = asyncio.get_running_loop(), asyncio.Event()
        accepting = await loop.create_server(server, sock=self._socket, backlog=_BACKLOG)
        started.set_result((loop, closing))
        await closing.wait()

        # A connection just accepted takes a few turns of the loop to reach the server's list.
        if isinstance(loop, asyncio.SelectorEventLoop):
            loop.remove_reader(self._socket)
        for _ in range(4):
            await asyncio.sleep(0)
        accepting.close()
        for connection in server.connections:
            if connection.transport is not None:
                connection.transport.abort()  # which cancels its handler, however long its delay
        await asyncio.sleep(0)
        await server.shutdown(timeout=1)

    async def _handle(self, request: web.BaseRequest) -> web.StreamResponse:
        if request.headers.get("Expect", "").lower() == "100-continue" and request.transport:
            request.transport.write(b"HTTP/1.1 100 Continue\r\n\r\n")
        path, _, query = request.raw_path.partition("?")
        received = SignedRequest(request.method, path, query, request.headers, await request.read())
        if "Upgrade" in request.headers and (served := self._hub.socket_at(path)):
            return await Connection(self._hub, served, request, received).serve()
        try:
            reply = self._exchange.answer(received)
        except Exception as error:
            logger.exception("the mock failed on a request")
            reply = text_reply(f"the mock failed with {type(error).__name__}", 500)
        if reply.delay:
            await asyncio.sleep(reply.delay)
        return await self._send(request, reply)

    async def _send(self, request: web.BaseRequest, reply: Reply) -> web.StreamResponse:
        response = web.StreamResponse(status=reply.status)
        response.content_length = len(reply.body)
        if reply.content_type:
            response.headers["Content-Type"] = reply.content_type
        response.headers["Date"] = formatdate(self._exchange.now(), usegmt=True)
        response.headers.update(reply.headers)
        if reply.drop is None:
            await response.prepare(request)
            if request.method != "HEAD" and reply.status not in (204, 304):
                await response.write(reply.body)
            return response
        if reply.drop == "mid-body":
            response.content_length = max(len(reply.body), 1)
            await response.prepare(request)
            await response.write(reply.body[: len(reply.body) // 2])
        if request.transport is not None:
            request.transport.close()
        return response
