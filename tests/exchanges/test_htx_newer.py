"""The v5 routes that HTX's document lacks, checked against ccxt, which calls them."""

import inspect
import json
import re
from decimal import Decimal
from urllib.parse import urlsplit

import ccxt
import pytest
from support import connect, package
from support.htx import exact, replay
from support.samples import assert_decoded, repair_json
from venuekit.mock import MockServer

htx = package("htx")

# The route, the ccxt method whose comments hold its sample, and a text that marks the sample.
SAMPLES = [
    ("POST", "/v5/algo/order", "create_order", '"algo_id"'),
    ("POST", "/v5/algo/cancel_orders", "cancel_order", '"algo_id"'),
    ("GET", "/v5/algo/order", "fetch_order", '"algo_id"'),
    ("GET", "/v5/algo/order/opens", "fetch_open_orders", '"algo_id"'),
    ("GET", "/v5/algo/order/history", "parse_order", '"algo_id".*"state"|"state".*"algo_id"'),
    ("GET", "/v5/account/bills", "parse_income", '"created_time"'),
    ("GET", "/v5/market/funding_rate", "fetch_funding_rate", '"max_funding_rate"'),
    ("GET", "/v5/market/funding_rate_history", "fetch_funding_rate_history", '"code": 200'),
    ("GET", "/v5/market/open_interest", "parse_open_interest", '"BTC-USDT"'),
    ("GET", "/v5/market/liquidation_orders", "parse_liquidation", '"bankrupt_price"'),
    ("GET", "/v5/market/settlement_history", "fetch_settlement_history", '"code": 200'),
]
SYMBOL = "BTC/USDT:USDT"
STOP = {
    "contract_code": "BTC-USDT",
    "side": "sell",
    "position_side": "long",
    "margin_mode": "cross",
    "volume": 3,
}


@pytest.fixture(scope="module")
def mock():
    with MockServer("htx") as server:
        yield server


@pytest.fixture
def client(mock):
    with connect(mock, "htx") as client:
        yield client


@pytest.fixture(scope="module")
def peer():
    """ccxt with one market, answering each call with the request that it would have sent."""

    class Offline(ccxt.htx):
        def fetch(self, url, method="GET", headers=None, body=None):
            self.sent = (method, urlsplit(url).path, body)
            return {"code": 200, "data": [{}]}

    peer = Offline({"apiKey": "key", "secret": "secret", "enableRateLimit": False})
    market = {
        "id": "BTC-USDT",
        "symbol": SYMBOL,
        "base": "BTC",
        "quote": "USDT",
        "settle": "USDT",
        "type": "swap",
        "subType": "linear",
        "precision": {"amount": 1, "price": 0.1},
    }
    kinds = dict.fromkeys(["swap", "contract", "linear"], True)
    peer.set_markets([market | kinds | dict.fromkeys(["spot", "future", "inverse"], False)])
    return peer


def commented_samples(method, mark):
    """The JSON objects in the comments of a ccxt method, or its helpers, that match the mark."""
    helpers = [name for name in vars(ccxt.htx) if name in (method, f"{method}_response")]
    source = "".join(inspect.getsource(getattr(ccxt.htx, name)) for name in helpers)
    comments = "\n".join(re.findall(r"^ *#(.*)", source, re.MULTILINE))
    objects = re.finditer(r"^( +)\{\n.*?^\1\}", comments, re.MULTILINE | re.DOTALL)
    return [repair_json(each[0]) for each in objects if re.search(mark, each[0], re.DOTALL)]


@pytest.mark.parametrize(("method", "path", "source", "mark"), SAMPLES)
def test_ccxt_samples_decode(mock, client, method, path, source, mark):
    samples = commented_samples(source, mark)
    assert samples
    for body in samples:
        if "data" not in exact(body):
            data = body if path.endswith("open_interest") else f"[{body}]"
            body = f'{{"code": 200, "message": "Success", "data": {data}}}'
        assert_decoded(replay(mock, client, method, path, body), exact(body)["data"])


@pytest.mark.parametrize(
    ("ours", "price", "theirs"),
    [
        ({"type": "sl", "sl_trigger_price": "58200.5"}, None, {"stopLossPrice": 58200.5}),
        (
            {"type": "tp", "tp_trigger_price": "66000.5", "tp_order_price": "65990.1"},
            65990.1,
            {"takeProfitPrice": 66000.5},
        ),
        (
            {"type": "trailing_stop", "callback_rate": "0.015", "active_price": "64000.5"}
            | {"order_price_type": "formula_price", "algo_client_order_id": "7041"},
            None,
            {"trailingPercent": "1.5", "trailingTriggerPrice": 64000.5, "clientOrderId": 7041},
        ),
        (
            {"type": "trigger", "trigger_price": "59000.5", "price": "58990.1"},
            58990.1,
            # Left to itself, ccxt overwrites a trigger order's type with "limit".
            {"triggerPrice": 59000.5, "type": "trigger"},
        ),
    ],
    ids=["stop-loss", "take-profit", "trailing", "trigger"],
)
def test_a_stop_order_is_sent_as_ccxt_sends_it(mock, client, peer, ours, price, theirs):
    client.stop_orders.place(**STOP, **ours)
    sent = mock.requests[-1]
    params = theirs | {"position_side": "long"}
    request = peer.create_contract_order_request(SYMBOL, "limit", "sell", 3, price, params)
    peer.contractPrivatePostV5AlgoOrder(request)
    method, path, body = peer.sent

    # ccxt adds its broker code and an ordinary order's field, and sends a few values as numbers.
    expected = json.loads(body, parse_float=str, parse_int=str)
    del expected["channel_code"], expected["time_in_force"]
    expected.setdefault("algo_client_order_id", sent.params["algo_client_order_id"])  # We make one.
    assert (sent.method, sent.path, json.loads(sent.body)) == (method, path, expected)


def test_reduce_only_is_a_number_as_in_ccxt(mock, client, peer):
    client.stop_orders.place(**STOP, type="trailing_stop", callback_rate="0.01", reduce_only=1)
    params = {"trailingPercent": "1", "reduceOnly": True}
    request = peer.create_contract_order_request(SYMBOL, "market", "sell", 3, None, params)
    assert f'"reduce_only":{json.dumps(request["reduce_only"])}'.encode() in mock.requests[-1].body


def test_a_cancel_is_sent_as_ccxt_sends_it(mock, client, peer):
    order = htx.models.StopOrderToCancel(contract_code="BTC-USDT", algo_id=1520044871203958785)
    client.stop_orders.cancel(orders=[order])
    peer.cancel_order("1520044871203958785", SYMBOL, {"trigger": True})
    sent = mock.requests[-1]
    method, path, body = peer.sent
    assert (sent.method, sent.path, json.loads(sent.body)) == (method, path, json.loads(body))


@pytest.mark.parametrize(
    ("kind", "missing"),
    [("sl", "sl_trigger_price"), ("trigger", "trigger_price"), ("trailing_stop", "callback_rate")],
)
def test_a_stop_without_its_trigger_is_not_sent(mock, client, kind, missing):
    before = len(mock.requests)
    with pytest.raises(ValueError, match=missing):
        client.stop_orders.place(**STOP, type=kind, tp_trigger_price="66000")
    assert len(mock.requests) == before


def test_a_cancel_can_fail_inside_a_success(mock, client):
    data = [
        {"algo_id": "11", "code": 200, "message": "Success"},
        {"algo_id": "12", "code": 1061, "message": "No such order."},
    ]
    body = json.dumps({"code": 200, "data": data})
    result = replay(mock, client, "POST", "/v5/algo/cancel_orders", body)
    assert [each.algo_id for each in result.successes] == [11]
    assert [error.code for error in result.errors] == [1061]


def test_the_countdown_is_sent_as_text(mock, client):
    client.orders.cancel_after(on_off="1", time_out=30000)
    assert mock.requests[-1].body == b'{"on_off":"1","time_out":"30000"}'


@pytest.mark.parametrize("data", ['"data": null', '"data": {}', '"ts": 1714550400000'])
def test_a_margin_change_accepts_each_empty_reply(mock, client, data):
    mock.script("positions.adjust_margin", body=f'{{"code": 200, {data}}}')
    result = client.positions.adjust_margin(
        contract_code="BTC-USDT", position_side="long", type="add", amount=Decimal("1E-7")
    )
    assert result is None
    assert json.loads(mock.requests[-1].body)["amount"] == "0.0000001"


def test_bill_types_are_joined(mock, client):
    client.account.bills(
        type=[htx.models.BillType.FUNDING_RECEIVED, htx.models.BillType.FUNDING_PAID]
    )
    assert "type=30%2C31" in mock.requests[-1].query.split("&")


def test_market_data_is_not_signed(mock, client):
    client.market.funding_rate(contract_code="BTC-USDT")
    assert mock.requests[-1].query == "contract_code=BTC-USDT"
