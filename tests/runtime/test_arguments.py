"""Arguments go out exactly, or fail by name before anything is sent."""

import decimal
import json
import random
from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from urllib.parse import parse_qs, quote, urlencode

import pytest
from support import connect, package
from venuekit_hotcoin import errors
from venuekit_hotcoin.models import NewOrder, OrderSide, Side

ORDER = {"symbol": "btc_usdt", "type": "buy", "trade_price": "40000", "trade_amount": "0.1"}


def sent(mock, name):
    return parse_qs(mock.requests[-1].query)[name][0]


@pytest.mark.parametrize(
    ("given", "digits"),
    [
        (Decimal("0.00000010"), "0.00000010"),
        (Decimal("1E+3"), "1000"),
        (1e-8, "0.00000001"),
        (1e22, "10000000000000000000000"),
        (0.1, "0.1"),
        (7, "7"),
        (" 2.5e-7 ", "0.00000025"),
        ("007.50", "7.50"),
        ("1234567890.12345678901234567890123456789", "1234567890.12345678901234567890123456789"),
    ],
)
def test_amounts_go_in_plain_digits(mock, client, given, digits):
    with decimal.localcontext(prec=3):
        client.orders.place(**ORDER | {"trade_price": given})
    assert sent(mock, "tradePrice") == digits


def test_any_amount_keeps_its_value_as_a_json_number(venuekit_mock):
    mock, choose = venuekit_mock("hopex"), random.Random(1)
    with connect(mock, "hopex") as client:
        for _ in range(100):
            price = Decimal(f"{choose.randrange(1, 10**40)}E{choose.randint(-50, 10)}")
            client.orders.place(
                contract_code="BTCUSDT", side=1, order_quantity=1, order_price=price
            )
            digits = json.loads(mock.requests[-1].body, parse_float=str)["param"]["orderPrice"]
            assert Fraction(digits) == price and "e" not in str(digits).lower()


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *[
            ("trade_price", value)
            for value in (float("nan"), float("inf"), Decimal("NaN"), Decimal("sNaN"), "Infinity")
        ],
        *[
            ("trade_price", value)
            for value in (True, "1,000", "1_000", "１", "", "1e999999", 0, None)
        ],
        ("type", "bye"),
        ("type", OrderSide.SELL),
        ("symbol", ["btc_usdt"]),
        ("symbol", "\ud800"),
        ("extra_params", {"x": float("nan")}),
    ],
)
def test_a_bad_argument_fails_by_name(mock, client, name, value):
    with pytest.raises(errors.ArgumentError, match=f"orders.place: {name}"):
        client.orders.place(**ORDER | {name: value})
    assert mock.requests == []


def test_a_member_of_another_enum_is_refused_although_its_value_fits(venuekit_mock):
    hopex, mock = package("hopex"), venuekit_mock("hopex")
    with connect(mock, "hopex") as client, pytest.raises(hopex.errors.ArgumentError, match="side"):
        client.orders.place(contract_code="BTCUSDT", side=OrderSide.SELL, order_quantity=1)
    assert mock.requests == []


def test_a_nested_object_is_a_model_or_a_dict(mock, client):
    model = NewOrder(symbol="a_b", type=Side.SELL, trade_price=1e-7, trade_amount=2)
    client.orders.place_batch(orders=[model, ORDER])
    assert json.loads(mock.requests[-1].body) == [
        {"symbol": "a_b", "type": "sell", "tradePrice": "0.0000001", "tradeAmount": "2"},
        {"symbol": "btc_usdt", "type": "buy", "tradePrice": "40000", "tradeAmount": "0.1"},
    ]


@pytest.mark.parametrize(
    ("orders", "says"),
    [
        ([ORDER, ORDER | {"trade_price": "x"}], r"orders\[1\].trade_price must be"),
        ([{"symbol": "a_b"}], r"orders\[0\].type is required"),
        ([ORDER | {"trade_prise": 1}], "did you mean 'trade_price'"),
        ([ORDER | {"tradePrice": 1}], "repeated field 'tradePrice'"),
        ([ORDER] * 11, "at most 10"),
        (ORDER, "must be a list"),
    ],
)
def test_a_bad_nested_object_fails_by_place(mock, client, orders, says):
    with pytest.raises(errors.ArgumentError, match=says):
        client.orders.place_batch(orders=orders)
    assert mock.requests == []


def test_a_joined_list_is_never_blank(mock, client):
    client.orders.cancel_batch(order_ids=[2**63 - 1, 7])
    assert sent(mock, "orderIds") == "9223372036854775807,7"
    for ids in ([], "", [2.0**60]):
        with pytest.raises(errors.ArgumentError, match="order_ids"):
            client.orders.cancel_batch(order_ids=ids)


def test_a_time_is_aware_or_the_exchanges_integer(venuekit_mock):
    mock = venuekit_mock("coinex")
    tokyo = datetime(2024, 5, 1, 9, tzinfo=timezone(timedelta(hours=9)))
    with connect(mock, "coinex") as client:
        for given in (tokyo, tokyo.astimezone(UTC), 1714521600):
            client.orders.history(market="BTCUSD", start_time=given)
            assert sent(mock, "start_time") == "1714521600"
        with pytest.raises(package("coinex").errors.ArgumentError, match="start_time .* time zone"):
            client.orders.history(market="BTCUSD", start_time=datetime(2024, 5, 1))


def test_any_query_is_escaped_as_the_standard_library_would(mock, client):
    choose = random.Random(2)
    for _ in range(150):
        pieces = choose.choice(["a:+/=", "a:+/=\t\n", "a&% é~"])
        name, value = ("x" + "".join(choose.choices(pieces, k=3)) for _ in range(2))
        client.market.tickers(extra_params={name: value, "z": ""})
        assert mock.requests[-1].query == urlencode({name: value, "z": ""}, quote_via=quote)


def test_extra_params_are_signed_and_sent(mock, client):
    client.orders.place(**ORDER, extra_params={"note": "a b+c/é&=", "flag": True, "n": 1e-7})
    assert [sent(mock, name) for name in ("note", "flag", "n")] == [
        "a b+c/é&=",
        "true",
        "0.0000001",
    ]
