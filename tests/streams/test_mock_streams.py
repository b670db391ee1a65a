"""The mock's WebSocket side, seen by a plain client that shares nothing with the SDKs."""

import base64
import contextlib
import gzip
import hmac
import json
import shutil
import threading
import time
from datetime import UTC, datetime
from decimal import Decimal
from email.utils import parsedate_to_datetime

import pytest
from support import ROOT
from venuekit._problems import Failure
from venuekit.mock import MockServer
from websockets.exceptions import ConnectionClosed, ConnectionClosedError, InvalidStatus
from websockets.sync.client import connect

MARKET, PRIVATE = "/linear-swap-ws", "/ws/v5/notification"
TRADES = "market.BTC-USDT.trade.detail"
BOOK = "market.BTC-USDT.depth.size_20.high_freq"
ORDERS = {"op": "sub", "cid": "7", "topic": "orders", "contract_code": "BTC-USDT"}


@pytest.fixture
def mock():
    with MockServer("htx") as server:
        server.streams.autoplay = False
        server.streams.ping_interval = 600
        yield server


@pytest.fixture
def dial(mock):
    with contextlib.ExitStack() as stack:
        url = mock.url.replace("http", "ws")
        yield lambda path=MARKET: stack.enter_context(connect(url + path, proxy=None))


def read(ws, timeout=5):
    return json.loads(gzip.decompress(ws.recv(timeout)), parse_float=Decimal)


def ask(ws, frame):
    ws.send(json.dumps(frame))
    return read(ws)


def login(mock, secret=None, path=PRIVATE):
    stamp = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%S")
    fields = {
        "AccessKeyId": mock.api_key,
        "SignatureMethod": "HmacSHA256",
        "SignatureVersion": "2",
        "Timestamp": stamp,
    }
    query = "&".join(f"{name}={value.replace(':', '%3A')}" for name, value in fields.items())
    text = f"GET\n{mock.url.removeprefix('http://')}\n{path}\n{query}"
    digest = hmac.digest((secret or mock.secret).encode(), text.encode(), "sha256")
    return {"op": "auth", "type": "api", **fields, "Signature": base64.b64encode(digest).decode()}


def test_a_subscription_gets_the_examples_and_can_be_ended(mock, dial):
    mock.streams.autoplay = True
    ws = dial()
    request = {"sub": BOOK, "data_type": "incremental", "id": "1"}
    assert ask(ws, request) == {"status": "ok", "id": "1", "subbed": BOOK}
    pushes = [read(ws) for _ in range(4)]
    assert [push["tick"]["version"] for push in pushes] == [5001, 5002, 5003, 5004]
    assert {push["ch"] for push in pushes} == {BOOK}
    [held] = mock.streams.subscriptions
    assert (held.channel, held.topic) == ("order_book_updates", BOOK)
    assert held.arguments == {"contract_code": "BTC-USDT", "size": 20}
    assert mock.streams.received == [request]

    assert ask(ws, {"unsub": BOOK, "id": "2"})["status"] == "ok"
    mock.streams.wait_for("order_book", subscribed=False)
    assert mock.streams.push("order_book_updates") == 0
    assert ask(ws, {"unsub": BOOK, "id": "3"})["status"] == "error"


@pytest.mark.parametrize(
    "frame",
    [
        {"sub": "market.BTC-USDT.nothing"},
        {"sub": BOOK.replace("20", "21"), "data_type": "incremental"},
        {"sub": BOOK, "data_type": "other"},
        {"sub": "orders"},
        {"sub": ["x"]},
    ],
)
def test_a_bad_topic_is_refused(mock, dial, frame):
    error = {"status": "error", "err-code": "bad-request", "err-msg": "invalid topic"}
    assert ask(dial(), frame | {"id": "1"}) == error | {"id": "1"}
    assert mock.streams.subscriptions == []


def test_nonsense_gets_a_failure_and_an_unknown_path_a_404(dial):
    ws = dial(PRIVATE)
    for text in ("{", "[]", '{"op": "dance"}'):
        ws.send(text)
        assert read(ws) == {"op": "error"}
    with pytest.raises(InvalidStatus, match="404"):
        dial("/nowhere")


def test_a_private_topic_needs_a_login(mock, dial):
    ws = dial(PRIVATE)
    assert ask(ws, ORDERS)["err-code"] == 2002
    assert ask(ws, login(mock)) == {"op": "auth", "type": "api", "err-code": 0}
    assert ask(ws, ORDERS) == {"op": "sub", "cid": "7", "topic": "orders", "err-code": 0}
    assert mock.streams.push("orders", {"order_id": "1"}) == 1
    push = read(ws)
    assert abs(push.pop("ts") / 1000 - time.time()) < 60
    top = {"op": "notify", "topic": "orders", "contract_code": "BTC-USDT"}
    assert push == top | {"data": {"order_id": "1"}}
    reply = ask(ws, ORDERS | {"op": "unsub"})
    assert (reply["op"], reply["err-code"], mock.streams.subscriptions) == ("unsub", 0, [])


@pytest.mark.parametrize("fault", ["secret", "path", "key", "clock", "script"])
def test_a_refused_login_closes_the_connection(mock, dial, fault):
    frame = login(mock, "wrong" if fault == "secret" else None, "/" if fault == "path" else PRIVATE)
    if fault == "key":
        frame["AccessKeyId"] = "other"
    mock.clock_offset = 3600 if fault == "clock" else 0
    if fault == "script":
        mock.streams.refuse("login")
    ws = dial(PRIVATE)
    reply = ask(ws, frame)
    assert (reply["op"], reply["err-code"], "topic" in reply) == ("auth", 2003, False)
    with pytest.raises(ConnectionClosed):
        ws.recv(5)
    assert mock.streams.connections == 0


def test_the_handshake_states_the_mock_clock(mock, dial):
    mock.clock_offset = -7200
    stated = parsedate_to_datetime(dial().response.headers["Date"]).timestamp()
    assert abs(stated - (time.time() - 7200)) < 60


def test_pushes_reach_those_that_match_in_order_with_every_digit(mock, dial):
    btc, eth = dial(), dial()
    ask(btc, {"sub": TRADES})
    ask(eth, {"sub": TRADES.replace("BTC", "ETH")})
    price = Decimal("0.10000000000000000001")
    for number in range(100):
        rows = [{"id": number, "price": price}]
        assert mock.streams.push("trades", rows, contract_code="btc-usdt") == 1
    got = [read(btc)["tick"]["data"] for _ in range(100)]
    assert got == [[{"id": number, "price": price}] for number in range(100)]
    assert mock.streams.push("trades") == 2
    assert read(eth)["ch"] == "market.ETH-USDT.trade.detail"


def test_subscriptions_that_overlap_share_a_frame(mock, dial):
    ws = dial(PRIVATE)
    for frame in (login(mock), ORDERS, ORDERS | {"contract_code": "*"}):
        assert ask(ws, frame)["err-code"] == 0
    for code in ("BTC-USDT", "ETH-USDT"):
        assert mock.streams.push("orders", kind="snapshot", contract_code=code) == 1
    got = [(push["contract_code"], push["event"]) for push in (read(ws), read(ws))]
    assert got == [("BTC-USDT", "snapshot"), ("ETH-USDT", "snapshot")]


def test_send_compresses_all_but_bytes(mock, dial):
    ws = dial()
    for frame in ({"a": 1}, "{broken", b"raw"):
        mock.streams.send("trades", frame)
    assert (read(ws), gzip.decompress(ws.recv(5)), ws.recv(5)) == ({"a": 1}, b"{broken", b"raw")


def test_five_missed_pongs_close_the_connection(mock, dial):
    ws = dial()
    mock.streams.ping_interval = 0.01
    assert [list(json.loads(gzip.decompress(frame))) for frame in ws] == [["ping"]] * 5


def test_pongs_keep_it_open(mock, dial):
    ws = dial(PRIVATE)
    mock.streams.ping_interval = 0.08
    for _ in range(8):
        ws.send(json.dumps(read(ws) | {"op": "pong"}))
    assert mock.streams.connections == 1
    assert {frame["op"] for frame in mock.streams.received} == {"pong"}


def test_silence_holds_only_for_the_connections_then_open(mock, dial):
    old = dial()
    ask(old, {"sub": TRADES})
    mock.streams.silent = True
    assert mock.streams.push("trades") == 0
    new = dial()
    mock.streams.ping_interval = 0.01
    assert "ping" in read(new)
    pong = old.ping()
    with pytest.raises(TimeoutError):
        old.recv(0.15)
    assert mock.streams.silent and not pong.is_set()
    mock.streams.silent = False
    assert "ping" in read(old)


def test_disconnect_is_abrupt_and_follows_earlier_pushes(mock, dial):
    ws = dial()
    ask(ws, {"sub": TRADES})
    mock.streams.push("trades")
    mock.streams.disconnect()
    assert (mock.streams.subscriptions, mock.streams.connections) == ([], 0)
    assert read(ws)["ch"] == TRADES
    with pytest.raises(ConnectionClosedError) as closed:
        ws.recv(5)
    assert closed.value.rcvd is None


def test_refusals_run_out_and_reset_forgets_the_rest(mock, dial):
    ws = dial(PRIVATE)
    ask(ws, login(mock))
    mock.streams.refuse("orders", error="TOO_MANY_REQUESTS", message="Slow down", times=2)
    replies = [ask(ws, ORDERS) for _ in range(3)]
    assert [reply["err-code"] for reply in replies] == [2004, 2004, 0]
    assert replies[0]["err-msg"] == "Slow down"
    mock.streams.refuse("orders", times=None)
    mock.streams.silent = True
    mock.reset()
    streams = mock.streams
    assert (streams.autoplay, streams.ping_interval, streams.received) == (True, 5, [])
    assert ask(ws, ORDERS)["err-code"] == 0


@pytest.mark.parametrize(
    ("misuse", "cause"),
    [
        (lambda streams: streams.push("tradez"), "no channel 'tradez'.*trades"),
        (lambda streams: streams.push("trades", contract="x"), "no argument 'contract'"),
        (lambda streams: streams.push("trades", kind="init"), "no place"),
        (lambda streams: streams.send("trades", {"a": object()}), "must be JSON"),
        (lambda streams: streams.refuse("login", error="LOGIN_FALED"), "LOGIN_FAILED"),
        (lambda streams: streams.refuse("login", error=0), "means success"),
        (lambda streams: streams.refuse("trades", times=0), "times=0"),
        (lambda streams: setattr(streams, "ping_interval", 0), "above 0"),
    ],
)
def test_misuse_names_its_cause(mock, misuse, cause):
    with pytest.raises(ValueError, match=cause):
        misuse(mock.streams)


def test_wait_for_wakes_or_times_out(mock, dial):
    with pytest.raises(TimeoutError, match="trades has no subscription"):
        mock.streams.wait_for("trades", timeout=0.01)
    dial().send(json.dumps({"sub": TRADES}))
    mock.streams.wait_for("trades")
    assert mock.streams.push("trades") == 1


def test_stop_ends_every_connection(mock, dial):
    ws = dial()
    ask(ws, {"sub": TRADES})
    mock.streams.silent = True
    mock.stop()
    with pytest.raises(ConnectionClosed):
        ws.recv(5)
    assert (mock.streams.connections, mock.streams.push("trades")) == (0, 0)
    assert "venuekit-mock" not in [thread.name for thread in threading.enumerate()]


def test_a_spec_without_streams_or_without_the_hook_says_so(tmp_path):
    with pytest.raises(RuntimeError, match="has no streams"):
        _ = MockServer("hotcoin").streams
    hooks = shutil.copytree(ROOT / "specs/htx", tmp_path / "htx") / "mock_hooks.py"
    hooks.write_text(hooks.read_text().replace("def verify_login", "def other"))
    with pytest.raises(Failure, match="verify_login"):
        MockServer(hooks.parent)
