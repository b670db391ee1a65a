"""Iterators, against servers that hold real lists."""

import copy
import random
import time
from datetime import UTC, datetime, timedelta

import pytest
from support import EXCHANGES, connect, package
from support.wire import calling, serving
from venuekit._json import dumps
from venuekit._spec import load

APIS = {name: load(name) for name in EXCHANGES}
HOUR = 3_600_000


def reply_with(name, operation_id, path, key, ids):
    """The operation's example reply, with one row for each id."""
    [operation] = [each for each in APIS[name].operations if each.id == operation_id]
    body = holder = copy.deepcopy(operation.example_reply)
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = [holder[path[-1]][0] | {key: each} for each in ids]
    return body


def dump(body):
    return dumps(body).encode()


@pytest.mark.parametrize("name", EXCHANGES)
def test_every_iterator_ends_although_its_server_repeats_the_page(venuekit_mock, name, mode):
    mock = venuekit_mock(name)
    paged = [each for each in APIS[name].operations if each.paging]
    with calling(mock, name, mode) as call:
        for operation in paged:
            mock.reset()
            example = {
                k: v for k, v in operation.example.items() if k not in dict(operation.paging.fixed)
            }
            if operation.paging.window:
                example.pop(operation.paging.window.start, None)
            rows = call(f"{operation.group}.iter_{operation.verb}", example)
            assert rows and len(set(map(repr, rows))) == len(rows), operation.id
            assert len(mock.requests) <= 3
    assert paged


@pytest.mark.parametrize("name", EXCHANGES)
def test_every_operation_with_a_page_parameter_is_paged(name):
    movers = {"page", "page_index", "curr_page", "from_id", "from_"} | (
        {"offset"} if name == "coinex" else set()
    )
    unpaged = [
        each.id
        for each in APIS[name].operations
        if each.effect == "read" and not each.paging and movers & {a.name for a in each.arguments}
    ]
    assert unpaged == []


@pytest.mark.parametrize("total", [0, 1, 7, 14, 20])
def test_offsets_survive_a_capped_page_and_new_rows(mode, total):
    ids = list(range(1, total + 1))

    def answer(request):
        page = ids[int(request.params["offset"]) :][:7]
        request.reply(
            dump(reply_with("coinex", "orders.history", ["data", "records"], "order_id", page))
        )
        if page and len(ids) == total > 7:
            ids[:0] = range(100, 107)  # A whole page of new orders pushes the rest down.

    with serving(answer) as server, calling(server, "coinex", mode) as call:
        rows = call("orders.iter_history", {"market": "BTCUSD"})
    assert [row.order_id for row in rows] == list(range(1, total + 1))


def test_pages_are_lazy_and_ignore_a_wrong_total():
    def answer(request):
        page = range(25)[(int(request.params["page"]) - 1) * 10 :][:10]
        body = reply_with("hopex", "orders.history", ["data", "result"], "orderId", page)
        body["data"]["totalCount"] = 0
        request.reply(dump(body))

    with serving(answer) as server, connect(server, "hopex") as client:
        rows = client.orders.iter_history(limit=10)
        assert server.seen == []
        assert (next(rows).order_id, len(server.seen)) == (0, 1)
        assert [row.order_id for row in rows] == list(range(1, 25))


@pytest.mark.parametrize("inclusive", [True, False])
@pytest.mark.parametrize("hours", [1, 48, 96, 24 * 30 + 5])
@pytest.mark.parametrize("is_v5", [True, False])
def test_history_is_read_in_48_hour_windows(mode, inclusive, hours, is_v5):
    start = 1_714_521_600_000
    end, choose = start + hours * HOUR, random.Random(hours)
    edges = [*range(start, end, 48 * HOUR), *range(end, start, -48 * HOUR)]
    moments = {edge + step for edge in edges for step in range(-16, 17, 1 if hours < 99 else 16)}
    moments |= {choose.randrange(start, end) for _ in range(30)}
    moments = sorted(each for each in moments if start < each < end)
    operation_id, cursor = (
        ("orders.history", "from") if is_v5 else ("legacy.orders.history_cross", "from_id")
    )

    def answer(request):
        params = request.params
        low, high = int(params["start_time"]), int(params["end_time"])
        assert start <= low < high <= min(end, low + 48 * HOUR)
        found = [each for each in moments if low - inclusive < each < high + inclusive]
        sign = 1 if params["direct"] == "next" else -1
        if cursor in params:
            found = [each for each in found if sign * (each - int(params[cursor])) > -inclusive]
        body = reply_with("htx", operation_id, ["data"], "id", found[::sign][:9])
        for row in body["data"]:
            row |= dict.fromkeys(["order_id", "order_id_str", "query_id"], row["id"])
        request.reply(dump(body))

    first = datetime.fromtimestamp(start / 1000, UTC)
    arguments = {"start_time": first, "end_time": first + timedelta(hours=hours)}
    arguments |= {"contract_code": "A", "margin_mode": "cross"} if is_v5 else {"contract": "A"}
    with serving(answer) as server, calling(server, "htx", mode, max_retries=0) as call:
        rows = call(operation_id.replace(".history", ".iter_history"), arguments)
    assert [row.order_id for row in rows] == moments[:: 1 if is_v5 else -1]


def test_a_range_ends_now_and_cannot_run_backwards():
    with serving(lambda request: request.reply({"code": 200, "data": []})) as server:
        with connect(server, "htx") as client:
            start = datetime.now(UTC) - timedelta(hours=100)
            assert list(client.account.iter_bills(start_time=start)) == []
            with pytest.raises(package("htx").errors.ArgumentError, match="start_time is after"):
                list(client.account.iter_bills(start_time=start, end_time=1))
        assert len(server.seen) == 3
        assert abs(int(server.seen[-1]["end_time"]) / 1000 - time.time()) < 60
