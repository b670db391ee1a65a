"""The HTX SDK against ccxt, the bare transports and itself."""

import sys
from collections.abc import Callable, Iterator

from ._measure import Figures, interleave, require, run, server, worker
from ._report import Row


def sync_orders(rounds: int) -> Iterator[Row]:
    sides = ("httpx", "fast", "ccxt", "bare-httpx", "bare-fast")
    with server() as urls:
        found = interleave(rounds, *(worker("sync_orders", side, urls["orders"]) for side in sides))
    httpx, fast, ccxt, bare_httpx, bare_fast = (each["cpu"] for each in found)
    yield Row("Signed order, sync, httpx", "µs", httpx, "ccxt's raw call", ccxt, 1.3)
    yield Row("Signed order, sync, fast", "µs", fast, "ccxt's raw call", ccxt, 5)
    yield Row("Overhead, httpx", "µs", httpx, "bare HTTPTransport", bare_httpx, 25, "overhead")
    yield Row("Overhead, fast", "µs", fast, "bare pyreqwest", bare_fast, 25, "overhead")


def async_orders(rounds: int) -> Iterator[Row]:
    sides = [("fast", "50"), ("ccxt", "50"), ("httpx", "50"), ("httpx", "1")]
    with server() as urls:
        jobs = [worker("async_orders", side, urls["orders"], width) for side, width in sides]
        fast, ccxt, httpx, alone = (each["cpu"] for each in interleave(rounds, *jobs))
    yield Row("Async, 50 at once, fast", "µs", fast, "ccxt async", ccxt, 1.5)
    yield Row("Async, 50 at once, httpx", "µs", httpx, "ours, 1 at once", alone, 1.3, "growth")
    yield Row("Async, 50 at once, httpx", "µs", httpx, "ccxt async", ccxt)


def page(rounds: int) -> Iterator[Row]:
    sides = [("ours", "500"), ("ccxt", "500"), ("ours", "5000")]
    with server() as urls:
        jobs = [worker("page", side, urls["orders"], size) for side, size in sides]
        ours, ccxt, large = interleave(rounds, *jobs)
    peer = "ccxt's parse_json and parse_order"
    yield Row("500 orders to typed models", "ms", ours["cpu"], peer, ccxt["cpu"], 3)
    for work, name, unit in (("CPU", "cpu", "ms"), ("peak allocation", "memory", "MB")):
        yield Row(
            f"5,000 orders, {work}", unit, large[name], "ours, 500", ours[name], kind="growth"
        )


def book(rounds: int) -> Iterator[Row]:
    with server() as urls:
        for pace, words in (("burst", "in a burst"), ("paced", "1 ms apart")):
            jobs = [worker("book", side, urls[pace], pace) for side in ("ours", "ccxt")]
            ours, ccxt = (each["rate"] for each in interleave(rounds, *jobs))
            work = f"Book updates over a WebSocket, {words}"
            yield Row(work, "a CPU second", ours, "ccxt.pro", ccxt, 1.5, "rate")


def _start(module: str, client: str) -> Callable[[], Figures]:
    def measure() -> Figures:
        code = f"import {module}; print(type({module}.{client}()).__name__)"
        figures, output = run(sys.executable, "-c", code)
        require(output.strip() == client, f"{module} made no client")
        return figures

    measure()  # Compiles whatever the import needs.
    return measure


def start(rounds: int) -> Iterator[Row]:
    ours, ccxt = interleave(rounds, _start("venuekit_htx", "Client"), _start("ccxt", "htx"))
    work = "Start, import and Client()"
    yield Row(f"{work}, CPU", "ms", ours["cpu"] * 1e3, "ccxt", ccxt["cpu"] * 1e3, 2)
    yield Row(f"{work}, peak memory", "MB", ours["memory"], "ccxt", ccxt["memory"], 2)


def long_run(rounds: int) -> Iterator[Row]:
    """One run, however many rounds are asked for."""
    with server() as urls:
        found = worker("long_run", urls["orders"])()
    for words, name, unit in (("CPU", "cpu", "µs"), ("peak memory", "memory", "MB")):
        work = f"Last tenth of 100,000 calls, fast, {words}"
        last, first = found[f"last {name}"], found[f"first {name}"]
        yield Row(work, unit, last, "the first tenth", first, kind="growth")
