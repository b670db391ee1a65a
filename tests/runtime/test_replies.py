"""Replies are exact, and one odd field never costs the rest."""

import copy
import decimal
import pickle
from datetime import UTC, datetime
from decimal import Decimal

import attrs
import pytest
from support import connect
from venuekit_hotcoin import errors
from venuekit_hotcoin.models import OrderSide

FILL = (
    '{"createdAt": 1714550400123, "filledAmount": "1.20", "filledFees": 0E-18, "id": %s,'
    ' "matchId": 1, "orderId": 9223372036854775807, "type": %s, "price": %s, "role": "taker"%s}'
)


def fills(mock, client, *rows):
    body = '{"code":200,"data":{"entrustdetail":[' + ",".join(rows) + "]}}"
    mock.script("orders.fills", body=body)
    return client.orders.fills(symbol="btc_usdt").entrustdetail


def test_nothing_passes_through_a_float(mock, client):
    digits = "0.1234567890123456789012345678901234567890"
    with decimal.localcontext(prec=2):
        [fill] = fills(mock, client, FILL % (2**70 + 1, 1, digits, f', "new": {digits}'))
    assert (str(fill.price), fill.id, fill.order_id) == (digits, 2**70 + 1, 2**63 - 1)
    assert fill.extra == {"new": Decimal(digits)}
    assert fill.created_at == datetime(2024, 5, 1, 8, 0, 0, 123000, UTC)
    assert fill.type is OrderSide.SELL and attrs.has(type(fill))


def test_an_unknown_enum_value_is_kept(mock, client):
    [fill] = fills(mock, client, FILL % (1, 9, 1, ""))
    assert isinstance(fill.type, OrderSide) and (fill.type, fill.type.name) == (9, "UNKNOWN")
    assert pickle.loads(pickle.dumps(fill)) == fill == copy.deepcopy(fill)
    assert 9 not in list(OrderSide)


@pytest.mark.parametrize("odd", ['"n/a"', '"NaN"', "true", "[1]", "null"])
def test_an_odd_field_is_none_with_one_warning(mock, client, odd):
    rows = [FILL % (1, 1, odd, ""), FILL % (2, 1, odd, ""), FILL % (3, 1, "5.5", "")]
    with connect(mock, "hotcoin", strict=False) as tolerant, pytest.warns() as caught:
        first, _, last = fills(mock, tolerant, *rows)
    assert (first.price, list(first.extra), first.id) == (None, ["price"], 1)
    assert (last.price, last.extra) == (Decimal("5.5"), {})
    [warning] = caught
    assert warning.category is errors.SchemaDriftWarning and warning.filename == __file__
    with pytest.raises(errors.DecodeError, match=r"Fill\.price") as strict:
        fills(mock, client, *rows)
    assert odd.encode() in strict.value.body


def test_an_odd_row_costs_only_itself(mock):
    with connect(mock, "hotcoin", strict=False) as client, pytest.warns(errors.SchemaDriftWarning):
        odd, good = fills(mock, client, "7", FILL % (3, 1, 1, ""))
    assert (odd, good.id) == (None, 3)


def test_a_row_has_names_unpacks_and_keeps_what_is_new(mock, client):
    mock.script("market.candles", body='{"code":200,"data":[[0, 1.0, 3, 0.5, 2, 10, "x"]]}')
    [candle] = client.market.candles(symbol="btc_usdt", step=60)
    assert (candle.time, candle.high, candle.extra) == (None, 3, {"6": "x"})
    assert list(candle) == [None, 1, 3, Decimal("0.5"), 2, 10]


def test_raw_keeps_status_headers_and_body(mock, client):
    body = b'{"code": 200, "data": {"ID": 5}}'
    mock.script("orders.place", body=body, headers={"X-Trace": "abc"})
    reply = client.raw.orders.place(symbol="a_b", type="buy", trade_price=1, trade_amount=1)
    assert (reply.payload.id, reply.status, reply.headers["x-trace"]) == (5, 200, "abc")
    assert reply.body == body


@pytest.mark.parametrize(
    "body", ["<html>", "", "[]", '{"data": {}}', '{"code":200,"data":7}', b"\xff"]
)
def test_an_unreadable_reply(mock, client, body):
    mock.script("account.balance", body=body)
    with pytest.raises(errors.DecodeError):
        client.account.balance()
    mock.script("orders.place", body=body)
    with pytest.raises(errors.OutcomeUnknown) as caught:
        client.orders.place(symbol="a_b", type="buy", trade_price=1, trade_amount=1)
    assert isinstance(caught.value.__cause__, errors.DecodeError) and len(mock.requests) == 2


def test_errors_carry_the_facts_and_survive_pickling(mock, client):
    mock.script("account.balance", body='{"code": "300", "msg": "余额不足"}')
    with pytest.raises(errors.InsufficientFunds) as caught:
        client.account.balance()
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.code, error.message, error.status) == (300, "余额不足", 200)
    assert error.code is errors.ErrorCode.FAILED and str(error) == str(caught.value)
    mock.script("account.balance", body='{"code": 777, "msg": "?"}')
    with pytest.raises(errors.ApiError) as caught:
        client.account.balance()
    assert (type(caught.value), caught.value.code) == (errors.ApiError, 777)


def test_outcome_unknown_is_under_no_other_error():
    assert errors.OutcomeUnknown.__mro__[1] is errors.Error


def test_a_batch_item_with_words_but_no_code_is_no_success(mock, client):
    items = [{"ID": 1}, {"errcode": "", "errmsg": "余额不足"}, {"errcode": "", "errmsg": "hmm"}]
    mock.script("orders.place_batch", payload={"list": items})
    order = {"symbol": "a_b", "type": "buy", "trade_price": 1, "trade_amount": 1}
    result = client.orders.place_batch(orders=[order] * 3)
    kinds = [type(None), errors.InsufficientFunds, errors.OutcomeUnknown]
    assert [type(item.error) for item in result.list] == kinds
    assert (result.list.successes, result.list.errors) == (result.list[:1], result.list[1:])
    with pytest.raises(errors.OutcomeUnknown):
        result.raise_for_errors()
