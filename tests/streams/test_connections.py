"""Sharing, leaving, heartbeats, gaps, bounds and refusals."""

import asyncio
import gzip
import logging
import socket
import threading
import time
import tomllib
from types import SimpleNamespace

import pytest
from support import EXCHANGES, ROOT, connect
from support.wire import serving
from venuekit._spec import load
from venuekit_htx import errors, models

BTC, ETH = {"contract_code": "BTC-USDT"}, {"contract_code": "ETH-USDT"}
CHANNELS = load("htx").streams.channels


def order(id_, contract):
    return CHANNELS["orders"].pushes[0] | {"order_id": str(id_)} | contract


def trade(id_):
    return [CHANNELS["trades"].pushes[0][0] | {"id": id_}]


def eventually(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def logins(mock):
    return [frame for frame in mock.streams.received if frame.get("op") == "auth"]


def test_every_channel_yields_its_examples_sync_and_async(venuekit_mock):
    mock = venuekit_mock("htx")

    async def main():
        async with connect(mock, "htx", asynchronous=True) as client:
            for name, channel in CHANNELS.items():
                async for event in getattr(client.streams, name)(**channel.example):
                    assert event.payload == first[name], name
                    break

    with connect(mock, "htx") as client:
        first = {
            name: next(getattr(client.streams, name)(**channel.example)).payload
            for name, channel in CHANNELS.items()
        }
    asyncio.run(main())
    assert type(first["orders"]) is models.Order and type(first["trades"][0]) is models.Trade


def test_one_address_has_one_connection_and_one_topic_one_subscription(quiet, htx):
    with htx.streams.trades(**BTC) as one, htx.streams.trades(**ETH) as other:
        with htx.streams.trades(contract_code="btc-usdt") as twin:
            assert (quiet.streams.connections, len(quiet.streams.subscriptions)) == (1, 2)
            quiet.streams.push("trades", trade(1), **BTC)
            assert next(twin).payload[0].id == 1
        quiet.streams.push("trades", trade(2), **BTC)
        quiet.streams.push("trades", trade(3), **ETH)
        assert [next(each).payload[0].id for each in (one, one, other)] == [1, 2, 3]
    eventually(lambda: quiet.streams.connections == 0)


def test_leaving_a_loop_unsubscribes_even_if_the_stream_is_kept(venuekit_mock):
    mock = venuekit_mock("htx")

    async def main():
        async with connect(mock, "htx", asynchronous=True) as client:
            stream = client.streams.trades(**BTC)
            async for _ in stream:
                break
            mock.streams.wait_for("trades", subscribed=False)

    with connect(mock, "htx") as client:
        stream = client.streams.trades(**BTC)
        for missed in (False, True):
            for event in stream:
                assert event.missed is missed
                break
            mock.streams.wait_for("trades", subscribed=False)
    asyncio.run(main())
    assert sum("unsub" in frame for frame in mock.streams.received) == 3


def test_closing_the_client_ends_loops_and_leaves_nothing(quiet):
    async def main():
        async def consume():
            return [event async for event in stream]

        client = connect(quiet, "htx", asynchronous=True)
        async with client.streams.orders() as stream:
            task = asyncio.create_task(consume())
            await asyncio.sleep(0)
            await client.close()
            assert set(threading.enumerate()) == threads
            assert await task == [] and len(asyncio.all_tasks()) == 1

    threads = set(threading.enumerate())
    asyncio.run(main())
    eventually(lambda: quiet.streams.connections == 0)


def test_a_wide_and_a_narrow_stream_each_get_their_own_once(quiet, htx):
    with htx.streams.orders(**ETH) as narrow:
        with htx.streams.orders() as wide:
            quiet.streams.push("orders", order(1, BTC), **BTC)
            quiet.streams.push("orders", order(2, ETH), **ETH)
            assert [next(each).payload.order_id for each in (wide, wide, narrow)] == [1, 2, 2]
        eventually(lambda: [each.arguments for each in quiet.streams.subscriptions] == [ETH])
        quiet.streams.push("orders", order(3, ETH), **ETH)
        event = next(narrow)
        assert (event.payload.order_id, event.missed) == (3, True)


def test_pings_are_answered_while_the_event_loop_is_blocked(quiet):
    def pongs(key, value):
        return [f for f in quiet.streams.received if key in f and value in (None, f[key])]

    async def main():
        async with connect(quiet, "htx", asynchronous=True) as client:
            async with client.streams.trades(**BTC), client.streams.orders() as orders:
                quiet.streams.ping_interval = 0.1
                eventually(lambda: min(len(pongs("pong", None)), len(pongs("op", "pong"))) > 7)
                quiet.streams.push("orders", order(1, BTC), **BTC)
                assert not (await anext(orders)).missed

    asyncio.run(main())


@pytest.mark.parametrize("fault", ["dropped", "silent", "error", "junk", "bomb"])
def test_it_logs_in_again_and_says_so_without_waiting_for_an_event(quiet, fault, caplog):
    caplog.set_level(logging.DEBUG)

    def on_gap():
        assert len(logins(quiet)) == 2 and quiet.streams.subscriptions
        quiet.streams.push("orders", order(2, BTC), **BTC)

    frames = {
        "error": {"op": "error"},
        "junk": b"junk",
        "bomb": gzip.compress(b" " * 2**25 + b"{}", 1),
    }
    with connect(quiet, "htx", timeout=1) as client, client.streams.orders(on_gap=on_gap) as stream:
        if fault == "dropped":
            quiet.streams.disconnect()
        elif fault == "silent":
            quiet.streams.silent = True
        else:
            quiet.streams.send("orders", frames[fault])
        event = next(stream)
    assert (event.payload.order_id, event.missed) == (2, True) and "reconnecting" in caplog.text
    for secret in (quiet.api_key, quiet.secret, logins(quiet)[0]["Signature"]):
        assert secret not in caplog.text


def test_a_full_public_queue_drops_the_oldest_and_says_so(quiet, htx):
    with htx.streams.trades(**BTC, queue_size=3) as slow, htx.streams.trades(**BTC) as fast:
        for id_ in range(10):
            quiet.streams.push("trades", trade(id_), **BTC)
        assert [next(fast).missed for _ in range(10)] == [False] * 10
        events = [next(slow) for _ in range(3)]
    assert [(e.payload[0].id, e.missed) for e in events] == [(7, True), (8, False), (9, False)]


def test_a_full_private_queue_delivers_what_it_has_and_raises(quiet, htx):
    with htx.streams.orders(queue_size=3) as stream:
        for id_ in range(1, 6):
            quiet.streams.push("orders", order(id_, BTC), **BTC)
        quiet.streams.wait_for("orders", subscribed=False)
        assert [next(stream).payload.order_id for _ in range(3)] == [1, 2, 3]
        with pytest.raises(errors.StreamOverflow, match="queue_size"):
            next(stream)


def test_a_refused_login_raises_and_does_not_loop(quiet):
    with connect(quiet, "htx", secret="wrong") as client:
        with pytest.raises(errors.AuthenticationError) as caught:
            next(client.streams.orders())
        eventually(lambda: quiet.streams.connections == 0)
        time.sleep(0.3)
    assert isinstance(caught.value.code, errors.StreamErrorCode) and len(logins(quiet)) == 1


def test_a_login_is_signed_by_the_exchanges_clock(quiet, htx):
    quiet.clock_offset = 4000
    with htx.streams.orders():
        assert len(logins(quiet)) == len(quiet.streams.subscriptions) == 1


@pytest.mark.parametrize("name", ["trades", "orders"])
def test_a_refused_topic_spares_the_others(quiet, htx, name):
    subscribe = getattr(htx.streams, name)
    with subscribe(**BTC) as good:
        quiet.streams.refuse(name)
        with pytest.raises(errors.InvalidRequest):
            next(subscribe(**ETH))
        quiet.streams.push(name, trade(1) if name == "trades" else order(1, BTC), **BTC)
        assert not next(good).missed


def test_bad_arguments_and_missing_keys_fail_before_connecting(quiet):
    with connect(quiet, "htx", api_key="", secret="") as client:
        with pytest.raises(errors.ConfigurationError, match="HTX_API_KEY"):
            client.streams.orders()
        for name, value in (("contract_code", "A.detail"), ("size", 7), ("queue_size", 0)):
            with pytest.raises(errors.ArgumentError, match=name):
                client.streams.order_book(**BTC | {name: value})
    assert quiet.streams.received == []


def test_a_first_connection_that_fails_raises_and_follows_no_redirect(quiet):
    location = f"ws{quiet.url.removeprefix('http')}/linear-swap-ws"
    with socket.socket() as bound, serving(lambda r: r.reply(b"", 307, Location=location)) as moved:
        bound.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{bound.getsockname()[1]}"
        for server in (SimpleNamespace(url=url, api_key="", secret=""), moved):
            with connect(server, "htx") as client, pytest.raises(errors.NetworkError):
                next(client.streams.trades(**BTC))
    assert (len(moved.seen), quiet.streams.received) == (3, [])


@pytest.mark.parametrize("name", EXCHANGES)
def test_only_a_package_with_streams_carries_them(name):
    folder = ROOT / "generated" / name
    needs = tomllib.loads((folder / "pyproject.toml").read_text())["project"]["dependencies"]
    has_streams = name == "htx"
    assert any(folder.rglob("stream*.py")) == any("websockets" in n for n in needs) == has_streams
