"""The mock, over real sockets, with requests written by hand for an invented exchange."""

import enum
import hmac
import signal
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from email.utils import parsedate_to_datetime
from pathlib import Path

import httpx
import pytest
from support import toy
from venuekit._problems import Failure
from venuekit.mock import MockServer

ORDER = b'{"param": {"limitPrice": "2.50"}}'
PLACED = {"status": "ok", "ts": 7, "data": {"id": 41}}
FORM = "application/x-www-form-urlencoded"
VENUEKIT = str(Path(sys.executable).with_name("venuekit"))


@pytest.fixture(scope="module")
def spec(tmp_path_factory):
    return toy.write_spec(tmp_path_factory.mktemp("toy"))


@pytest.fixture(scope="module")
def running(spec):
    with MockServer(spec) as server:
        yield server


@pytest.fixture
def mock(running):
    running.reset()
    return running


def send(method, url, headers=(), **options):
    headers = {"X-Client": "toy", **dict(headers)}
    return httpx.request(method, url, headers=headers, verify=False, **options)


def post(mock, body=ORDER, *, path="/v1/place", key=None, secret=None, age=0, headers=(), **more):
    query = f"key={key or mock.api_key}&time={int(time.time()) - age}"
    signed = query.encode() + more.get("signed_body", body)
    signature = hmac.new((secret or mock.secret).encode(), signed, "sha256").hexdigest()
    headers = {"X-Sign": signature, "Content-Type": "application/json", **dict(headers)}
    return send("POST", f"{mock.url}{path}?{query}", headers, content=body)


def wait_for_request(mock):
    deadline = time.monotonic() + 10
    while not mock.requests:
        assert time.monotonic() < deadline
        time.sleep(0.005)


def test_a_signed_request_gets_the_example_and_is_logged(mock):
    body = b'{"param": {"limitPrice": "2.50", "novel": 0.1}}'
    before = time.monotonic()
    assert post(mock, body).json() == PLACED
    [seen] = mock.requests
    assert (seen.operation, seen.method, seen.path) == ("orders.place", "POST", "/v1/place")
    assert (seen.body, seen.refusal, seen.took_effect) == (body, None, True)
    assert seen.params == {"limitPrice": "2.50", "novel": Decimal("0.1")}
    assert seen.query.startswith(f"key={mock.api_key}&time=")
    assert before <= seen.time <= time.monotonic()
    for hidden in (mock.api_key, mock.secret, seen.headers["x-sign"]):
        assert hidden not in repr(seen) + repr(mock)


@pytest.mark.parametrize("path", ["/v1/price", "/test/v1/price"])
def test_a_public_reply_keeps_every_digit(mock, path):
    reply = send("GET", f"{mock.url}{path}?symbol=a%20b&depth=5")
    assert reply.json(parse_float=str)["data"] == "0.10000000000000000001"
    assert mock.requests[0].params == {"symbol": "a b", "depth": "5"}


def test_a_form_body_is_read(mock):
    assert post(mock, b"id=7", path="/v1/cancel", headers={"Content-Type": FORM}).json() == PLACED
    assert mock.requests[0].params == {"id": "7"}


def test_operations_are_listed(mock):
    place = {op.id: op for op in mock.operations}["orders.place"]
    assert (place.method, place.path) == ("POST", "/v1/place")
    assert (place.signed, place.effect, list(place.example)) == (True, "write", ["limit_price"])


@pytest.mark.parametrize(
    ("fault", "reason", "status", "body"),
    [
        ({"key": "other"}, "key", 200, {"status": "error", "err": 10, "msg": "No such key"}),
        ({"secret": "other"}, "signature", 401, {"message": "Bad signature"}),
        ({"signed_body": ORDER + b" "}, "signature", 401, {"message": "Bad signature"}),
        ({"age": 60}, "clock", 200, {"status": "error", "err": 12, "msg": "Too late"}),
    ],
)
def test_bad_credentials_get_the_exchanges_refusal(mock, fault, reason, status, body):
    reply = post(mock, **fault)
    assert (reply.status_code, reply.json()) == (status, body)
    assert [(seen.refusal, seen.took_effect) for seen in mock.requests] == [(reason, False)]


@pytest.mark.parametrize(
    ("body", "headers", "cause"),
    [
        (b'{"param": {}}', {}, "price"),
        (b'{"limitPrice": "1"}', {}, "price"),
        (b'{"param": {"limitPrice": "cheap\\n\\u4e2d"}}', {}, "price"),
        (b'{"param": []}', {}, "param must be a json object"),
        (b"{", {}, "not valid json"),
        (b"\xff", {}, "not valid json"),
        pytest.param(b"[" * 100_000, {}, "not valid json", id="deep"),
        (ORDER, {"X-Client": "other"}, "x-client"),
        (ORDER, {"Content-Type": "text/plain"}, "content-type"),
    ],
)
def test_a_bad_body_or_header_is_refused_with_its_cause(mock, body, headers, cause):
    reply = post(mock, body, headers=headers)
    assert reply.json() == {"status": "error", "err": 13, "msg": "Bad parameter"}
    [seen] = mock.requests
    assert (seen.refusal, seen.took_effect) == ("parameter", False)
    assert cause in seen.detail.lower()
    assert reply.headers["X-Venuekit-Refusal"] == seen.detail


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("", "symbol"),
        ("symbol=a&symbol=b", "symbol"),
        ("symbol=a&depth=51", "depth"),
        ("symbol=a&depth=x", "depth"),
        ("symbol=a&lang=fr", "lang"),
        ("symbol=%ff", "UTF-8"),
    ],
)
def test_a_bad_query_is_refused_with_its_cause(mock, query, cause):
    assert send("GET", f"{mock.url}/v1/price?{query}").json()["err"] == 13
    assert cause in mock.requests[0].detail


def test_the_clock_moves_the_window_and_the_date(mock):
    mock.clock_offset = 3600
    late = post(mock)
    assert late.json()["err"] == 12
    assert abs(parsedate_to_datetime(late.headers["Date"]).timestamp() - time.time() - 3600) < 30
    assert post(mock, age=-3600).json() == PLACED


def test_an_unknown_path_is_logged_and_can_be_scripted(mock):
    assert post(mock, path="/v1/new").status_code == 404
    mock.script("POST /v1/new", payload=[1])
    assert post(mock, path="/v1/new").json() == {"status": "ok", "ts": 7, "data": [1]}
    assert [(seen.operation, seen.refusal) for seen in mock.requests] == [
        (None, "path"),
        (None, None),
    ]
    assert mock.requests[1].params == {"limitPrice": "2.50"}


Code = enum.Enum("Code", {"LOW_BALANCE": 20})
LOW = {"status": "error", "err": 20, "msg": "The balance is low."}


@pytest.mark.parametrize(
    ("script", "status", "body", "took_effect"),
    [
        ({"payload": {"id": 5}}, 200, PLACED | {"data": {"id": 5}}, True),
        ({"payload": None}, 200, PLACED | {"data": None}, True),
        ({"error": 20}, 200, LOW, False),
        ({"error": "LOW_BALANCE"}, 200, LOW, False),
        ({"error": Code.LOW_BALANCE, "took_effect": True}, 200, LOW, True),
        ({"error": 99, "message": "New"}, 200, LOW | {"err": 99, "msg": "New"}, False),
        ({"refuse": "clock"}, 200, LOW | {"err": 12, "msg": "Too late"}, False),
        ({"refuse": "rate"}, 429, {"message": "Too many requests"}, False),
        ({"body": b"\xff<html>"}, 200, b"\xff<html>", True),
        ({"body": "é", "status": 500}, 500, "é".encode(), False),
        ({"status": 502, "took_effect": True}, 502, b"Bad Gateway", True),
    ],
)
def test_a_script_answers_once(mock, script, status, body, took_effect):
    mock.script("orders.place", headers={"Retry-After": "3"}, **script)
    reply = post(mock)
    assert (reply.status_code, reply.headers["Retry-After"]) == (status, "3")
    assert (reply.content if isinstance(body, bytes) else reply.json()) == body
    assert post(mock).json() == PLACED
    assert [seen.took_effect for seen in mock.requests] == [took_effect, True]
    assert mock.requests[0].refusal == script.get("refuse")


def test_scripts_queue_and_skip_refused_requests(mock):
    mock.script("orders.place", payload=1, times=2)
    mock.script("POST /v1/place", payload=2, times=None)
    assert post(mock, secret="other").status_code == 401
    assert [post(mock).json()["data"] for _ in range(5)] == [1, 1, 2, 2, 2]
    with pytest.raises(ValueError, match="would never run"):
        mock.script("orders.place", payload=3)
    mock.clock_offset = 3600
    mock.reset()
    assert mock.requests == []
    assert post(mock).json() == PLACED


@pytest.mark.parametrize(
    ("drop", "symptom", "took_effect"),
    [
        ("before", "without sending a response", False),
        ("after", "without sending a response", True),
        ("mid-body", "complete message body", True),
    ],
)
def test_a_dropped_connection(mock, drop, symptom, took_effect):
    mock.script("orders.place", drop=drop)
    with pytest.raises(httpx.RemoteProtocolError, match=symptom):
        post(mock)
    assert [seen.took_effect for seen in mock.requests] == [took_effect]


def test_a_delay_holds_the_reply_back(mock):
    mock.script("orders.place", delay=0.1)
    assert post(mock).json() == PLACED
    assert time.monotonic() - mock.requests[0].time >= 0.1


@pytest.mark.parametrize(
    ("target", "script", "advice"),
    [
        ("orders.plac", {}, "did you mean 'orders.place'"),
        ("orders.place", {"error": "LOW_BALANSE"}, "did you mean 'LOW_BALANCE'"),
        ("orders.place", {"refuse": "clok"}, "did you mean 'clock'"),
        ("orders.place", {"drop": "midbody"}, "did you mean 'mid-body'"),
        ("orders.place", {"payload": 1, "error": 20}, "give one"),
        ("orders.place", {"message": "x"}, "add error="),
        ("orders.place", {"drop": "after", "payload": 1}, "sends no reply"),
        ("orders.place", {"drop": "before", "took_effect": True}, "contradicts"),
        ("orders.place", {"drop": "after", "took_effect": False}, "contradicts"),
        ("orders.place", {"body": {}}, "use payload="),
        ("orders.place", {"payload": object()}, "must be JSON"),
        ("orders.place", {"headers": {"A": "b\r\nC: d"}}, "one line"),
        ("orders.place", {"times": 0}, "None for ever"),
        ("orders.place", {"delay": -1}, "seconds"),
        ("orders.place", {"status": 99}, "200 to 599"),
    ],
)
def test_a_senseless_script_is_refused_with_advice(mock, target, script, advice):
    with pytest.raises(ValueError, match=advice):
        mock.script(target, **script)
    assert post(mock).json() == PLACED


def test_stopping_cuts_a_delayed_reply_and_leaves_no_thread(spec):
    threads = set(threading.enumerate())
    with ThreadPoolExecutor(1) as pool:
        with MockServer(spec) as mock:
            mock.script("orders.place", delay=3600)
            pending = pool.submit(post, mock)
            wait_for_request(mock)
            assert post(mock).json() == PLACED
        assert isinstance(pending.exception(), httpx.RemoteProtocolError | httpx.ReadError)
    assert set(threading.enumerate()) <= threads
    with pytest.raises(httpx.ConnectError):
        post(mock)


def test_the_fixture_takes_keys_and_leaves_the_spec_folder_alone(venuekit_mock, spec):
    mock = venuekit_mock(spec, api_key="mine", secret="hidden")
    assert post(mock, key="mine", secret="hidden").json() == PLACED
    assert not (spec / "__pycache__").exists()


def test_the_plugin_imports_nothing_heavy():
    code = "import sys, venuekit._pytest_plugin; print({'aiohttp', 'yaml'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


def test_missing_or_broken_hooks_are_named(tmp_path):
    hooks = toy.write_spec(tmp_path) / "mock_hooks.py"
    hooks.unlink()
    with pytest.raises(Failure, match=r"mock_hooks\.py.*define verify"):
        MockServer(tmp_path)
    hooks.write_text("\nnonsense\n")
    with pytest.raises(Failure, match=r"mock_hooks\.py:2: NameError"):
        MockServer(tmp_path)
    for verdict in ("{}[secret]", "False"):
        hooks.write_text(f"def verify(request, api_key, secret, now): return {verdict}")
        with MockServer(tmp_path) as mock:
            reply = post(mock)
        assert (reply.status_code, mock.requests[0].took_effect) == (500, False)
        assert "mock_hooks.py" in reply.text and mock.secret not in reply.text


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_the_command_serves_logs_and_stops(spec, stop):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([VENUEKIT, "mock", spec], **pipes) as process:
        try:
            url, key, secret, _ = (process.stdout.readline().split()[-1] for _ in range(4))
            mock = type("Printed", (), {"url": url, "api_key": key, "secret": secret})
            assert post(mock).json() == PLACED
            assert process.stdout.readline() == "POST /v1/place orders.place accepted\n"
            post(mock, age=60)
            assert "orders.place refused (clock)" in process.stdout.readline()
            process.send_signal(stop)
            assert process.communicate(timeout=30) == ("", "")
            assert process.returncode == 0
        finally:
            process.kill()


def test_the_command_explains_a_port_in_use(spec):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        command = [VENUEKIT, "mock", spec, "--port", port]
        result = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert result.returncode == 1
    assert f"cannot listen on port {port}" in result.stderr and "Traceback" not in result.stderr
