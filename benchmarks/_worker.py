"""One measurement in a process of its own: ``_worker JOB ARGUMENT...`` prints figures as JSON."""

import asyncio
import json
import resource
import sys
import tracemalloc
from collections.abc import Callable
from contextlib import AsyncExitStack
from importlib import import_module
from time import process_time
from typing import Any

from . import _clients, _data
from ._data import ORDER, ORDER_ID
from ._measure import Figures, megabytes, require

_BARE_TARGET = (
    f"{_data.ORDER_PATH}?AccessKeyId={_data.API_KEY}&SignatureMethod=HmacSHA256"
    f"&SignatureVersion=2&Timestamp=2026-01-01T00%3A00%3A00&Signature={'A' * 43}%3D"
)
_BARE_HEADERS = {"Content-Type": "application/json", "Accept-Encoding": "gzip"}
_BARE_BODY = _data.compact(ORDER)


def _check_order(result: Any) -> None:
    result = json.loads(result) if isinstance(result, bytes) else result
    found = result["data"]["order_id"] if isinstance(result, dict) else result.order_id
    require(int(found) == ORDER_ID, f"the reply was {result!r}")


def _sync_call(side: str, url: str) -> Callable[[], Any]:
    target = url + _BARE_TARGET
    if side == "ccxt":
        peer = _clients.ccxt("ccxt", url)
        return lambda: peer.contractPrivatePostV5TradeOrder(dict(ORDER))
    if side == "bare-httpx":
        httpx = import_module("httpx")
        line = httpx.HTTPTransport()
        extensions = {"timeout": httpx.Timeout(10).as_dict()}
        return lambda: line.handle_request(
            httpx.Request(
                "POST", target, headers=_BARE_HEADERS, content=_BARE_BODY, extensions=extensions
            )
        ).read()
    if side == "bare-fast":
        bare = import_module("pyreqwest.client").SyncClientBuilder().build()

        def post() -> Any:
            request = bare.post(target).headers(_BARE_HEADERS).body_bytes(_BARE_BODY).build()
            return request.send().bytes().to_bytes()

        return post
    client = _clients.ours("Client", url, side)
    return lambda: client.orders.place(**ORDER)


def _time_orders(call: Callable[[], Any], count: int) -> float:
    """Microseconds a call. Every failure raises, so the last reply stands for them all."""
    start = process_time()
    for _ in range(count):
        result = call()
    spent = process_time() - start
    _check_order(result)
    return spent / count * 1e6


def sync_orders(side: str, url: str) -> Figures:
    call = _sync_call(side, url)
    _time_orders(call, 100)
    return {"cpu": _time_orders(call, 1000)}


def long_run(url: str) -> Figures:
    call, tenths = _sync_call("fast", url), []
    _time_orders(call, 100)
    for _ in range(10):
        cpu = _time_orders(call, 10_000)
        tenths.append((cpu, megabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)))
    names = ("first cpu", "first memory", "last cpu", "last memory")
    return dict(zip(names, tenths[0] + tenths[-1], strict=True))


async def async_orders(side: str, url: str, at_once: str) -> Figures:
    width, count = int(at_once), 1000

    def call() -> Any:
        if side == "ccxt":
            return client.contractPrivatePostV5TradeOrder(dict(ORDER))
        return client.orders.place(**ORDER)

    async def lane(calls: int) -> list[Any]:
        return [await call() for _ in range(calls)]

    if side == "ccxt":
        client = _clients.ccxt("ccxt.async_support", url)
    else:
        client = _clients.ours("AsyncClient", url, side)
    async with client:
        await asyncio.gather(*(lane(150 // width) for _ in range(width)))
        start = process_time()
        lanes = await asyncio.gather(*(lane(count // width) for _ in range(width)))
        spent = process_time() - start
    results = [result for each in lanes for result in each]
    for result in results:
        _check_order(result)
    return {"cpu": spent / len(results) * 1e6}


def _page_reader(side: str, url: str, body: bytes) -> Callable[[], Any]:
    if side == "ccxt":
        peer = _clients.ccxt("ccxt", url)
        market = peer.market(_data.SYMBOL)
        return lambda: [
            peer.parse_order(row, market) for row in peer.parse_json(body.decode())["data"]
        ]
    replies = import_module("venuekit_htx._core.replies")
    exchange = import_module("venuekit_htx._exchange").EXCHANGE
    operation = import_module("venuekit_htx._groups.orders")._HISTORY
    reply = import_module("venuekit_htx._core.steps").Reply(200, {}, body)

    def read() -> Any:
        payload = replies.open_envelope(exchange, operation, reply)
        orders, drift = replies.decode(operation.reply, payload)
        require(drift is None, f"the page does not fit the spec: {drift}")
        return orders

    return read


def page(side: str, url: str, size: str) -> Figures:
    body = _data.envelope(_data.order_rows(int(size)))
    read, repeats = _page_reader(side, url, body), max(10_000 // int(size), 3)
    found = [
        (
            (int(order["clientOrderId"]), order["price"], order["amount"], order["side"])
            if side == "ccxt"
            else (order.client_order_id, float(order.price), float(order.volume), order.side)
        )
        for order in read()
    ]
    expected = [
        (int(row["client_order_id"]), float(row["price"]), float(row["volume"]), row["side"])
        for row in json.loads(body)["data"]
    ]
    require(found == expected, f"the orders that {side} read are not those sent")
    start = process_time()
    for _ in range(repeats):
        read()
    spent = process_time() - start
    tracemalloc.start()
    read()
    return {"cpu": spent / repeats * 1e3, "memory": tracemalloc.get_traced_memory()[1] / 1e6}


async def book(side: str, url: str, pace: str) -> Figures:
    updates = _data.UPDATES[pace]
    async with AsyncExitStack() as stack:
        if side == "ccxt":
            peer = await stack.enter_async_context(_clients.ccxt("ccxt.pro", url))
            held = await peer.watch_order_book(_data.SYMBOL, 150)
            first, start = held["nonce"], process_time()
            while held["nonce"] <= updates:
                held = await peer.watch_order_book(_data.SYMBOL, 150)
            spent = process_time() - start
            found = [[list(level) for level in held[name]] for name in ("bids", "asks")]
        else:
            client = await stack.enter_async_context(_clients.ours("AsyncClient", url))
            stream = client.streams.order_book(contract_code=_data.CONTRACT, size=150)
            books = await stack.enter_async_context(stream)
            held = await anext(books)
            first, start = held.version, process_time()
            while held.version <= updates:
                held = await anext(books)
            spent = process_time() - start
            found = [
                [[float(level.price), float(level.size)] for level in levels]
                for levels in (held.bids, held.asks)
            ]
    require(found == _data.book_feed(updates)[1], f"the book that {side} holds is not the one sent")
    return {"rate": (updates + 1 - first) / spent}


if __name__ == "__main__":
    jobs: list[Callable[..., Any]] = [sync_orders, long_run, async_orders, page, book]
    outcome = {job.__name__: job for job in jobs}[sys.argv[1]](*sys.argv[2:])
    if asyncio.iscoroutine(outcome):
        outcome = asyncio.run(asyncio.wait_for(outcome, 60))
    print(json.dumps(outcome))
