"""Canned replies on loopback. Prints its addresses, and serves until its input closes."""

import asyncio
import contextlib
import gzip
import json
import re
import sys
from functools import cache, partial
from typing import cast

from websockets.asyncio.server import ServerConnection, serve
from websockets.exceptions import ConnectionClosed

from . import _data

_LENGTH = re.compile(rb"content-length: *(\d+)", re.IGNORECASE)
_PLACE = f"POST {_data.ORDER_PATH}?".encode()
_feed = cache(_data.book_feed)


def _reply(status: str, body: bytes) -> bytes:
    head = f"HTTP/1.1 {status}\r\nContent-Type: application/json\r\nContent-Length: {len(body)}"
    return head.encode() + b"\r\n\r\n" + body


_IDS = {"order_id": str(_data.ORDER_ID), "client_order_id": _data.ORDER["client_order_id"]}
_PLACED = _reply("200 OK", _data.envelope(_IDS))
_REFUSED = _reply("400 Bad Request", b'{"code":400,"message":"not the signed order expected"}')


@cache
def _is_the_order(body: bytes) -> bool:
    try:
        return bool(_data.ORDER.items() <= json.loads(body).items())
    except (ValueError, AttributeError):
        return False


class _Orders(asyncio.Protocol):
    """Accepts only the expected order with a signature, whose value it leaves to the tests."""

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport, self._buffer = cast(asyncio.Transport, transport), b""

    def data_received(self, data: bytes) -> None:
        self._buffer += data
        head, found, rest = self._buffer.partition(b"\r\n\r\n")
        length = int(match[1]) if (match := _LENGTH.search(head)) else 0
        if found and len(rest) >= length:
            body, self._buffer = rest[:length], rest[length:]
            is_right = head.startswith(_PLACE) and b"Signature=" in head and _is_the_order(body)
            self._transport.write(_PLACED if is_right else _REFUSED)


async def _push_book(pace: str, socket: ServerConnection) -> None:
    with contextlib.suppress(ConnectionClosed):
        async for text in socket:
            request = json.loads(text)
            if request.get("sub") != _data.TOPIC:
                continue
            (snapshot, *updates), _ = _feed(_data.UPDATES[pace])
            accepted = {"id": request["id"], "status": "ok", "subbed": _data.TOPIC}
            await socket.send(gzip.compress(_data.compact(accepted)))
            await socket.send(snapshot)
            await asyncio.sleep(0.2)  # The client starts its clock once it holds the snapshot.
            for update in updates:
                await socket.send(update)
                if pace == "paced":
                    await asyncio.sleep(0.001)


async def _main() -> None:
    orders = await asyncio.get_running_loop().create_server(_Orders, "127.0.0.1", 0)
    sockets = {"orders": orders.sockets[0]}
    for pace in _data.UPDATES:
        books = await serve(partial(_push_book, pace), "127.0.0.1", 0, compression=None)
        sockets[pace] = next(iter(books.sockets))
    urls = {name: f"http://127.0.0.1:{each.getsockname()[1]}" for name, each in sockets.items()}
    print(json.dumps(urls), flush=True)
    await asyncio.to_thread(sys.stdin.read)


if __name__ == "__main__":
    asyncio.run(_main())
