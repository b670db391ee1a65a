"""What is sent again, what is not, and what the caller learns."""

import asyncio
import json
import socket
import time
from types import SimpleNamespace
from urllib.parse import parse_qs

import httpx
import pytest
from support import connect, package, resolve
from support.wire import SENDERS, calling, serving
from venuekit_htx import errors

ORDER = {
    "contract_code": "BTC-USDT",
    "margin_mode": "cross",
    "side": "buy",
    "type": "market",
    "volume": 1,
}
OPEN = [
    {"drop": "before"},
    {"drop": "after"},
    {"drop": "mid-body"},
    {"delay": 1},
    {"status": 502},
    {"status": 503, "headers": {"Retry-After": "0"}, "refuse": "rate"},
    {"error": 1004},
    {"error": 500, "message": ""},
]
pytestmark = pytest.mark.usefixtures("no_backoff")


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("htx")


@pytest.mark.parametrize("fault", [*OPEN, {"body": "<html>"}, {"status": 409}], ids=str)
def test_an_open_write_is_not_sent_again_and_says_how_to_look(mock, mode, fault):
    mock.script("orders.place", **fault)
    with calling(mock, "htx", mode, timeout=0.3) as call:
        with pytest.raises(errors.OutcomeUnknown) as caught:
            call("orders.place", ORDER)
        [request], unknown = mock.requests, caught.value
        made = int(request.params["client_order_id"])
        assert (unknown.operation, unknown.client_order_id) == ("orders.place", made)
        assert "orders.get(contract_code='BTC-USDT'" in str(unknown) and str(made) in str(unknown)
        call(unknown.lookup, unknown.lookup_arguments[0])
    assert mock.requests[1].params["client_order_id"] == str(made)


@pytest.mark.parametrize("fault", OPEN, ids=str)
def test_a_post_that_reads_is_sent_again(mock, mode, fault):
    mock.script("legacy.orders.get_cross", **fault)
    with calling(mock, "htx", mode, timeout=0.3) as call:
        assert call("legacy.orders.get_cross", {"contract_code": "BTC-USDT", "order_id": [1]})
    assert [each.method for each in mock.requests] == ["POST", "POST"]


def test_a_get_that_writes_is_not(venuekit_mock, mode):
    mock = venuekit_mock("hopex")
    mock.script("orders.cancel", drop="after")
    with (
        calling(mock, "hopex", mode) as call,
        pytest.raises(package("hopex").errors.OutcomeUnknown),
    ):
        call("orders.cancel", {"contract_code": "BTCUSDT", "order_id": 1})
    assert [each.method for each in mock.requests] == ["GET"]


def test_retries_are_bounded_and_keep_the_orders_id(mock, mode):
    mock.script("orders.place", refuse="rate", times=None)
    with calling(mock, "htx", mode, max_retries=3) as call, pytest.raises(errors.RateLimited):
        call("orders.place", ORDER)
    assert len(mock.requests) == 4 and len({each.body for each in mock.requests}) == 1


def test_a_write_that_never_connected_is_tried_again_and_surely_failed(mode, caplog):
    caplog.set_level("INFO", "venuekit_htx")
    with socket.socket() as bound:
        bound.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{bound.getsockname()[1]}"
        deaf = SimpleNamespace(url=url, api_key="k", secret="s")
        with calling(deaf, "htx", mode) as call, pytest.raises(errors.NetworkError):
            call("orders.place", ORDER)
    assert caplog.text.count("ConnectError") == 3


def test_retry_after_is_honoured_and_the_next_attempt_signed_after_it(mock, mode):
    mock.script("orders.place", status=429, headers={"Retry-After": "1.1"})
    mock.script(
        "account.balance", status=429, headers={"Retry-After": "Fri, 01 Jan 2100 00:00:00 GMT"}
    )
    with calling(mock, "htx", mode) as call:
        call("orders.place", ORDER)
        with pytest.raises(errors.RateLimited) as caught:
            call("account.balance")
    first, second, _ = mock.requests
    assert second.time - first.time >= 1.1 and caught.value.retry_after > 86400
    assert parse_qs(second.query)["Timestamp"] > parse_qs(first.query)["Timestamp"]


@pytest.mark.parametrize(("mode", "is_own"), SENDERS)
def test_a_redirect_is_never_followed(mock, mode, is_own):
    mock.script("orders.place", status=307, headers={"Location": f"{mock.url}/v5/trade/order"})
    own = (httpx.AsyncClient if mode == "async" else httpx.Client)(follow_redirects=True)
    with calling(mock, "htx", mode, http_client=own if is_own else None) as call:
        with pytest.raises(errors.OutcomeUnknown, match="redirect"):
            call("orders.place", ORDER)
        call.run(own.aclose()) if mode == "async" else own.close()
    assert len(mock.requests) == 1


@pytest.mark.parametrize(("mode", "is_own"), SENDERS)
@pytest.mark.parametrize(
    "start", [b"X-Slow: ", b"Content-Length: 200\r\n\r\n"], ids=["head", "body"]
)
def test_the_timeout_bounds_a_trickle(mode, is_own, start):
    sent = []

    def trickle(request):
        request.wfile.write(b"HTTP/1.1 200 OK\r\n" + start)
        for _ in range(200):
            time.sleep(0.05)
            sent.append(request.wfile.write(b"x"))

    own = (httpx.AsyncClient if mode == "async" else httpx.Client)() if is_own else None
    with (
        serving(trickle) as server,
        calling(server, "htx", mode, timeout=0.3, http_client=own) as call,
    ):
        with pytest.raises(errors.OutcomeUnknown):
            call("orders.place", ORDER)
        assert 0 < len(sent) < 40
        if is_own:
            call.run(own.aclose()) if mode == "async" else own.close()


def test_each_order_of_a_batch_has_an_id_and_a_given_one_is_kept(mock):
    mock.script("orders.place_batch", drop="after")
    orders = [ORDER, ORDER | {"client_order_id": 7, "contract_code": "ETH-USDT"}, ORDER]
    with connect(mock, "htx") as client, pytest.raises(errors.OutcomeUnknown) as caught:
        client.orders.place_batch(orders=orders)
    sent = tuple(int(order["client_order_id"]) for order in json.loads(mock.requests[0].body))
    assert caught.value.client_order_ids == sent and sent[1] == 7 and len(set(sent)) == 3
    assert caught.value.lookup_arguments[1]["contract_code"] == "ETH-USDT"
    assert "client_order_id" not in ORDER


@pytest.mark.parametrize("name", ["htx", "coinex"])
def test_every_call_that_places_an_order_with_an_id_can_be_found(venuekit_mock, name):
    mock, count = venuekit_mock(name), 0
    with connect(mock, name) as client:
        for operation in mock.operations:
            method = resolve(client, operation.id)
            own = [key for key in method.__annotations__ if "client" in key]
            if ".place" in operation.id and own:
                mock.script(operation.id, drop="after")
                with pytest.raises(package(name).errors.OutcomeUnknown) as caught:
                    method(**operation.example | {own[0]: None})
                assert str(caught.value.client_order_id) == str(mock.requests[-1].params[own[0]])
                assert resolve(client, caught.value.lookup)
                count += 1
    assert count >= 4


@pytest.mark.parametrize("transport", ["httpx", "fast"])
def test_a_cancelled_write_logs_its_id(mock, caplog, transport):
    async def main():
        async with connect(mock, "htx", asynchronous=True, transport=transport) as client:
            task = asyncio.create_task(client.orders.place(**ORDER))
            while not mock.requests:
                await asyncio.sleep(0.01)
            task.cancel()
            await asyncio.wait([task])

    mock.script("orders.place", delay=5)
    asyncio.run(main())
    assert mock.requests[0].params["client_order_id"] in caplog.text
