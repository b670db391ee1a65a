"""What the Hopex client sends, and the exceptions that Hopex's refusals become."""

import base64
import hashlib
import json
from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal
from urllib.parse import parse_qsl

import httpx
import pytest
from support import connect
from venuekit_hopex import errors, models
from venuekit_hopex._core.signing import Credentials, Request
from venuekit_hopex._hooks import sign

ORDER = {"contract_code": "BTCUSDT", "side": 1, "order_quantity": 5, "order_price": "100.5"}


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("hopex")


@pytest.fixture
def hopex(mock):
    with connect(mock, "hopex", max_retries=0) as client:
        yield client


def query(request):
    return dict(parse_qsl(request.query))


def test_the_signature_is_that_of_the_documents_program():
    # Hopex prints no vector. These figures are from `openssl dgst -sha256 [-hmac secret]`.
    request = Request("GET", "api2.hopex.com", "/api/v1/userinfo", (("culture", "en"),))
    now = datetime(2019, 4, 19, 11, 15, 20, 999000, timezone(timedelta(hours=8)))
    assert dict(sign(request, Credentials("key", "secret"), now).headers) == {
        "Date": "Fri, 19 Apr 2019 03:15:20 GMT",
        "Digest": "SHA-256=RBNvo1WzZ4oRRq0W9+hknpT7T8If536DEMBg9hyq/4o=",
        "Authorization": 'hmac apikey="key", algorithm="hmac-sha256", '
        'headers="date request-line digest", '
        'signature="wkxStxX9R1br0fzuXOeUoE8iIPS3HG2LNPd1iayYNAs="',
    }


def test_an_order_is_wrapped_and_digested_with_every_digit(mock, hopex):
    hopex.orders.place(
        contract_code="XRPUSDT",
        side=models.TradeAction.OPEN_SHORT,
        order_quantity=30,
        order_price=Decimal("1.0E-7"),
    )
    [request] = mock.requests
    assert (request.method, request.path, request.query) == ("POST", "/api/v1/order", "culture=en")
    assert request.headers["Content-Type"].startswith("application/json")
    assert b'"orderPrice":0.00000010' in request.body
    assert json.loads(request.body, parse_float=str) == {
        "param": {
            "contractCode": "XRPUSDT",
            "side": 2,
            "orderQuantity": 30,
            "orderPrice": "0.00000010",
        }
    }
    digest = base64.b64encode(hashlib.sha256(request.body).digest()).decode()
    assert request.headers["Digest"] == f"SHA-256={digest}"


def test_a_market_order_has_no_price(mock, hopex):
    hopex.orders.place(contract_code="BTCUSDT", side=4, order_quantity=1)
    assert "orderPrice" not in json.loads(mock.requests[-1].body)["param"]


@pytest.mark.parametrize(
    "change",
    [
        # Side.BUY is 2, which as an order's side would sell short.
        {"side": models.Side.BUY},
        {"side": None},
        {"side": 0},
        {"order_quantity": 0},
        {"order_quantity": "1.5"},
        {"order_price": 0},
    ],
    ids=str,
)
def test_a_bad_order_is_refused_by_name_before_it_is_sent(mock, hopex, change):
    with pytest.raises((ValueError, TypeError), match=next(iter(change))):
        hopex.orders.place(**ORDER | change)
    assert mock.requests == []


def test_the_side_has_no_default(hopex):
    with pytest.raises(TypeError, match="side"):
        hopex.orders.place(contract_code="BTCUSDT", order_quantity=1)


def test_paging_stays_in_the_query_and_filters_default_to_all(mock, hopex):
    hopex.orders.history(limit=25)
    request = mock.requests[-1]
    assert query(request) == {"page": "1", "limit": "25", "culture": "en"}
    assert json.loads(request.body) == {
        "param": {"contractCodeList": [], "typeList": [], "side": 0, "startTime": 0, "endTime": 0}
    }


def test_times_go_in_each_calls_own_unit(mock, hopex):
    moment = datetime(2024, 1, 1, tzinfo=UTC)
    hopex.stop_orders.search(start_time=moment)
    hopex.market.candles(contract_code="BTCUSDT", interval="1M", start_time=moment, end_time=moment)
    stops, candles = mock.requests
    assert json.loads(stops.body)["param"]["startTime"] == 1704067200000000
    assert query(candles)["startTime"] == "1704067200"
    assert "Authorization" not in candles.headers


def test_culture_is_a_client_option(mock):
    with connect(mock, "hopex", culture="zh-HK") as hopex:
        hopex.market.announcements()
    assert mock.requests[-1].query == "culture=zh-HK"


def test_keys_with_stray_white_space_work(mock):
    with connect(mock, "hopex", api_key=f" {mock.api_key}\n", secret=f"\t{mock.secret} ") as hopex:
        hopex.account.summary()
    assert [request.refusal for request in mock.requests] == [None]


@pytest.mark.parametrize("key", ['pasted"key', "pasted\nkey", "pasted\u200bkey"])
def test_a_key_that_would_break_the_header_is_refused_unquoted(mock, key):
    with (
        pytest.raises((ValueError, errors.Error), match="api_key") as caught,
        connect(mock, "hopex", api_key=key) as hopex,
    ):
        hopex.account.summary()
    assert "pasted" not in str(caught.value)
    assert mock.requests == []


@pytest.mark.parametrize(("option", "reason"), [("secret", "signature"), ("api_key", "key")])
def test_wrong_keys_are_refused(mock, option, reason):
    with (
        connect(mock, "hopex", **{option: "wrong"}) as hopex,
        pytest.raises(errors.AuthenticationError),
    ):
        hopex.orders.place(**ORDER)
    assert [request.refusal for request in mock.requests] == [reason]


@pytest.mark.parametrize(
    ("skew", "tamper", "refusal"),
    [(50, False, None), (70, False, "clock"), (-70, False, "clock"), (0, True, "signature")],
)
def test_the_mock_checks_the_minute_and_the_body(mock, hopex, skew, tamper, refusal):
    hopex.orders.place(**ORDER)
    sent = mock.requests[-1]
    mock.clock_offset = skew
    body = sent.body.replace(b"100.5", b"900.5") if tamper else sent.body
    httpx.post(f"{mock.url}{sent.path}?{sent.query}", headers=dict(sent.headers), content=body)
    assert [request.refusal for request in mock.requests] == [None, refusal]


@pytest.mark.parametrize(
    ("operation", "call"),
    [
        ("orders.cancel", lambda c: c.orders.cancel(contract_code="BTCUSDT", order_id=1)),
        (
            "positions.set_leverage",
            lambda c: c.positions.set_leverage(contract_code="BTCUSDT", direct=1, leverage=5),
        ),
    ],
)
def test_a_get_that_writes_is_not_sent_again(mock, operation, call):
    mock.script(operation, drop="after")
    with connect(mock, "hopex", max_retries=2) as hopex, pytest.raises(errors.OutcomeUnknown):
        call(hopex)
    assert [request.method for request in mock.requests] == ["GET"]


@pytest.mark.parametrize(
    ("status", "message", "expected"),
    [
        (401, "HMAC signature does not match", errors.AuthenticationError),
        (403, "HMAC signature does not match", errors.AuthenticationError),
        (429, "API rate limit exceeded", errors.RateLimited),
        (200, "API rate limit exceeded", errors.RateLimited),
        (403, "You cannot consume this service", errors.PermissionDenied),
    ],
)
def test_gateway_failures_have_no_envelope(mock, hopex, status, message, expected):
    mock.script("orders.place", status=status, body=json.dumps({"message": message}))
    with pytest.raises(expected) as caught:
        hopex.orders.place(**ORDER)
    assert (caught.value.message, caught.value.status) == (message, status)


def failure(message):
    return json.dumps({"data": None, "ret": -1, "errCode": None, "errStr": message, "env": 0})


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("Insufficient available balance", errors.InsufficientFunds),
        ("可用余额不足，请稍后再试", errors.InsufficientFunds),
        ("保證金不足", errors.InsufficientFunds),
        ("The order does not exist", errors.OrderNotFound),
        ("委托不存在", errors.OrderNotFound),
        ("签名错误", errors.AuthenticationError),
        ("时间戳已过期", errors.AuthenticationError),
        ("请求过于频繁，请稍后再试", errors.RateLimited),
        ("参数错误", errors.InvalidRequest),
        ("System busy", errors.OutcomeUnknown),
        ("Please try again later", errors.OutcomeUnknown),
        ("请求超时", errors.OutcomeUnknown),
        ("系統異常", errors.OutcomeUnknown),
        ("Leverage is too high", errors.ApiError),
    ],
)
def test_the_message_chooses_the_exception(mock, hopex, message, expected):
    mock.script("orders.place", body=failure(message), times=None)
    with pytest.raises(errors.Error) as caught:
        hopex.orders.place(**ORDER)
    assert type(caught.value) is expected
    assert message in str(caught.value)


@pytest.mark.parametrize(
    "message", ["Invalid timestamp", "Funding rate limit", "请求过于频繁或超时"]
)
def test_a_message_that_only_resembles_a_rate_or_clock_refusal_is_not_retried(mock, message):
    mock.script("orders.place", body=failure(message))
    with connect(mock, "hopex", max_retries=2) as hopex, pytest.raises(errors.Error):
        hopex.orders.place(**ORDER)
    assert len(mock.requests) == 1
