"""Carry one WebSocket connection's frames to and from the hub."""

from __future__ import annotations

import asyncio
import contextlib
from email.utils import formatdate

from aiohttp import WSMsgType, web

from .._stream_model import Socket
from ._hub import Hub, Peer, Signal
from ._records import SignedRequest

_FLUSH_SECONDS = 0.25
"""How long a connection that is to end may take over the frames queued before."""


class Connection:
    def __init__(
        self, hub: Hub, socket: Socket, request: web.BaseRequest, received: SignedRequest
    ) -> None:
        self._hub = hub
        self._request = request
        self._loop = asyncio.get_running_loop()
        self._outbox: asyncio.Queue[str | bytes | Signal] = asyncio.Queue()
        self._peer = Peer(socket, received, self._post)
        self._timer: asyncio.TimerHandle | None = None
        self._last_ping = self._loop.time()
        self._ended = False
        # Control frames are answered here, so that a silent connection can leave them unanswered.
        self._response = web.WebSocketResponse(
            autoping=False, autoclose=False, compress=False, timeout=_FLUSH_SECONDS
        )

    async def serve(self) -> web.StreamResponse:
        response = self._response
        if not response.can_prepare(self._request):
            return web.Response(status=400, text="this path takes only a WebSocket handshake")
        response.headers["Date"] = formatdate(self._hub.now(), usegmt=True)
        writer = None
        self._hub.add(self._peer)  # first, so that a client that has connected is counted
        try:
            await response.prepare(self._request)
            writer = asyncio.create_task(self._write())
            self._set_timer()
            async for message in response:
                if message.type in (WSMsgType.TEXT, WSMsgType.BINARY):
                    self._hub.receive(self._peer, message.data)
                elif message.type is WSMsgType.PING and not self._peer.silent:
                    await response.pong(message.data)
        finally:
            self._hub.remove(self._peer)
            self._ended = True
            for pending in (writer, self._timer):
                if pending is not None:
                    pending.cancel()
        if self._peer.silent:
            self._abort()
        return response

    def _post(self, item: str | bytes | Signal) -> None:
        self._loop.call_soon_threadsafe(self._take, item)

    def _take(self, item: str | bytes | Signal) -> None:
        if item is Signal.RETIME:
            self._set_timer()
            return
        self._outbox.put_nowait(item)
        if isinstance(item, Signal):
            self._loop.call_later(_FLUSH_SECONDS, self._abort)  # the client may not be reading

    async def _write(self) -> None:
        with contextlib.suppress(ConnectionError):
            while not isinstance(item := await self._outbox.get(), Signal):
                if isinstance(item, str):
                    await self._response.send_str(item)
                else:
                    await self._response.send_bytes(item)
            if item is Signal.CLOSE and not self._peer.silent:
                await self._response.close()
            else:
                self._abort()

    def _set_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
        if not self._ended:
            interval = self._hub.ping_interval or self._peer.socket.protocol.heartbeat
            self._timer = self._loop.call_at(self._last_ping + float(interval), self._ping)

    def _ping(self) -> None:
        self._last_ping = self._loop.time()
        self._hub.ping(self._peer)
        self._set_timer()

    def _abort(self) -> None:
        if self._request.transport is not None:
            self._request.transport.abort()
