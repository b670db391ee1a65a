"""What the Hotcoin client sends, and the exceptions that Hotcoin's refusals become."""

import json
import re
from datetime import date, datetime
from decimal import Decimal
from urllib.parse import parse_qsl

import httpx
import pytest
from support import connect
from venuekit_hotcoin import errors, models
from venuekit_hotcoin._core.signing import Credentials, Request
from venuekit_hotcoin._hooks import sign

ORDER = {"symbol": "btc_usdt", "type": "buy", "trade_price": "40000", "trade_amount": "0.1"}
AUTH = {"AccessKeyId", "SignatureMethod", "SignatureVersion", "Timestamp", "Signature"}


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("hotcoin")


@pytest.fixture
def hotcoin(mock):
    with connect(mock, "hotcoin", max_retries=0) as client:
        yield client


def own_query(request):
    return {name: value for name, value in parse_qsl(request.query) if name not in AUTH}


@pytest.mark.parametrize("now", ["2017-05-11T16:22:06.123Z", "2017-05-12T00:22:06.123999+08:00"])
@pytest.mark.parametrize(
    ("host", "signature"),
    [
        ("hkapi.hotcoin.top", "2oEC+yhkHTsNkgPUq4ZB/5mlY7EZAtUDWOQ5EO01D+I="),
        ("api.hotcoinfin.com", "/7zjm0ZDHeOcNinCZ+BYrz/WUa7K3V9Imww/5KpLZYo="),
    ],
)
def test_the_signer_reproduces_the_vector(host, signature, now):
    query = {"symbol": "btc_gavc", "type": "buy", "tradePrice": "40000", "tradeAmount": "0.1"}
    request = Request("GET", host, "/v1/order/place", tuple(query.items()))
    keys = Credentials("AccessKeyHotcoin123456789", "SecretKeyHotcoin123456789")
    assert dict(sign(request, keys, datetime.fromisoformat(now)).query)["Signature"] == signature


def test_an_order_goes_in_the_sorted_query_of_a_post(mock, hotcoin):
    order = hotcoin.orders.place(
        symbol="btc_usdt", type="buy", trade_price="40000", trade_amount="0.1"
    )
    [request] = mock.requests
    assert (request.method, request.path, request.body) == ("POST", "/v1/order/place", b"")
    assert re.fullmatch(
        rf"AccessKeyId={mock.api_key}&SignatureMethod=HmacSHA256&SignatureVersion=2"
        r"&Timestamp=\d{4}-\d\d-\d\dT\d\d%3A\d\d%3A\d\d\.\d{3}Z"
        r"&symbol=btc_usdt&tradeAmount=0\.1&tradePrice=40000&type=buy"
        r"&Signature=(\w|%2B|%2F){43}%3D",
        request.query,
    )
    assert order.id == 73001042


def test_a_batch_is_a_bare_array_with_amounts_as_text(mock, hotcoin):
    small = models.NewOrder(
        symbol="shib_usdt",
        type=models.Side.SELL,
        trade_price=Decimal("1.0E-7"),
        trade_amount=Decimal("1E+9"),
    )
    hotcoin.orders.place_batch(orders=[ORDER, small])
    [request] = mock.requests
    assert {name for name, _ in parse_qsl(request.query)} == AUTH
    assert request.headers["Content-Type"].startswith("application/json")
    assert json.loads(request.body) == [
        {"symbol": "btc_usdt", "type": "buy", "tradePrice": "40000", "tradeAmount": "0.1"},
        {
            "symbol": "shib_usdt",
            "type": "sell",
            "tradePrice": "0.00000010",
            "tradeAmount": "1000000000",
        },
    ]


def test_lists_are_joined_with_commas(mock, hotcoin):
    hotcoin.orders.cancel_batch(order_ids=[2**63 - 1, 7])
    hotcoin.orders.cancel_all(symbol=["btc_usdt", "eth_btc"], side="sell")
    hotcoin.orders.fills(symbol="btc_usdt", types=[0, 1], end_date=date(2024, 5, 1), from_=9)
    assert [own_query(request) for request in mock.requests] == [
        {"orderIds": "9223372036854775807,7"},
        {"symbol": "btc_usdt,eth_btc", "side": "sell"},
        {"symbol": "btc_usdt", "types": "0,1", "endDate": "2024-05-01", "from": "9"},
    ]


def test_public_trades_are_not_signed(mock, hotcoin):
    hotcoin.market.trades(symbol="btc_usdt", count=5)
    assert dict(parse_qsl(mock.requests[-1].query)) == {"symbol": "btc_usdt", "count": "5"}


@pytest.mark.parametrize(
    ("verb", "arguments", "name"),
    [
        ("place", ORDER | {"type": None}, "type"),
        ("place", ORDER | {"type": "bid"}, "type"),
        ("place", ORDER | {"trade_price": 0}, "trade_price"),
        ("place", ORDER | {"trade_amount": "-1"}, "trade_amount"),
        ("place_batch", {"orders": [ORDER] * 11}, "orders"),
        ("place_batch", {"orders": [ORDER | {"trade_price": "0"}]}, "trade_price"),
        ("place_batch", {"orders": [ORDER | {"type": None}]}, "type"),
        ("cancel_batch", {"order_ids": list(range(1, 102))}, "order_ids"),
        ("cancel_batch", {"order_ids": []}, "order_ids"),
        ("cancel_all", {"symbol": []}, "symbol"),
        ("search", {"symbol": "btc_usdt", "count": 101}, "count"),
    ],
)
def test_a_bad_argument_is_refused_by_name_before_it_is_sent(mock, hotcoin, verb, arguments, name):
    with pytest.raises((ValueError, TypeError), match=name):
        getattr(hotcoin.orders, verb)(**arguments)
    assert mock.requests == []


def test_keys_with_stray_white_space_work(mock):
    keys = {"api_key": f" {mock.api_key}\n", "secret": f"\t{mock.secret} "}
    with connect(mock, "hotcoin", **keys) as hotcoin:
        hotcoin.account.balance()
    assert [request.refusal for request in mock.requests] == [None]


@pytest.mark.parametrize(("option", "reason"), [("secret", "signature"), ("api_key", "key")])
def test_wrong_keys_are_refused(mock, option, reason):
    with (
        connect(mock, "hotcoin", **{option: "wrong"}) as hotcoin,
        pytest.raises(errors.AuthenticationError),
    ):
        hotcoin.orders.place(**ORDER)
    assert [request.refusal for request in mock.requests] == [reason]


@pytest.mark.parametrize(
    ("skew", "side", "refusal"),
    [(290, "buy", None), (310, "buy", "clock"), (-310, "buy", "clock"), (0, "sell", "signature")],
)
def test_the_mock_checks_the_time_and_every_parameter(mock, hotcoin, skew, side, refusal):
    hotcoin.orders.place(**ORDER)
    sent = mock.requests[-1]
    mock.clock_offset = skew
    httpx.post(f"{mock.url}{sent.path}?{sent.query.replace('type=buy', f'type={side}')}")
    assert [request.refusal for request in mock.requests] == [None, refusal]


def failure(message, code=300):
    return json.dumps({"code": code, "msg": message, "time": 1714550400000, "data": None})


@pytest.mark.parametrize(
    ("expected", "messages"),
    [
        (
            errors.InvalidRequest,
            ["Illegal request", "非法请求", "Illegal symbol format", "币种ID错误"],
        ),
        (errors.InvalidRequest, ["Illegal tradeAmount value", "请使用正确的数量"]),
        (errors.InvalidRequest, ["Illegal tradePrice value", "请使用正确的价格"]),
        (errors.InsufficientFunds, ["Insufficient balance", "余额不足，请稍后再试"]),
        (errors.OrderNotFound, ["Order does not exist", "委单不存在，请确认AccessKeyId"]),
        (errors.AuthenticationError, ["Signature error", "签名错误"]),
        (errors.AuthenticationError, ["Timestamp expired", "时间戳已过期"]),
        (errors.PermissionDenied, ["This API key has no permission", "没有权限"]),
        (errors.RateLimited, ["Too many requests, try again later", "请求过于频繁"]),
        (errors.OutcomeUnknown, ["System busy", "Request timed out", "网络超时请重试", "系统异常"]),
        (errors.ApiError, ["Something new"]),
    ],
)
def test_the_message_chooses_the_exception(mock, hotcoin, expected, messages):
    for message in messages:
        for code in (300, "300"):
            mock.reset()
            mock.script("orders.place", body=failure(message, code), times=None)
            with pytest.raises(errors.Error) as caught:
                hotcoin.orders.place(**ORDER)
            assert type(caught.value) is expected, message
            assert message in str(caught.value)
            if isinstance(caught.value, errors.ApiError):
                assert caught.value.code == 300


@pytest.mark.parametrize("message", ["Invalid timestamp", "Too many orders", "请求过于频繁或超时"])
def test_a_message_that_only_resembles_a_rate_or_clock_refusal_is_not_retried(mock, message):
    mock.script("orders.place", body=failure(message))
    with connect(mock, "hotcoin", max_retries=2) as hotcoin, pytest.raises(errors.Error):
        hotcoin.orders.place(**ORDER)
    assert len(mock.requests) == 1


def test_a_known_code_needs_no_message(mock, hotcoin):
    mock.script("orders.get", body=failure("", 40010))
    with pytest.raises(errors.OrderNotFound):
        hotcoin.orders.get(id=1)


@pytest.mark.parametrize("body", ['{"status": "error", "msg": "系统异常"}', failure("系统异常")])
def test_tickers_fail_in_either_envelope(mock, hotcoin, body):
    mock.script("market.tickers", body=body)
    with pytest.raises(errors.ExchangeUnavailable):
        hotcoin.market.tickers()
