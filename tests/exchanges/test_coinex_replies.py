"""CoinEx: the document's samples and the recorded replies, through the client."""

import json
import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from support import SHARED, connect, needs_shared, resolve
from support.samples import assert_decoded, repair_json
from venuekit_coinex import errors, models

# Slips in the samples that are beyond repair_json.
TYPOS = {'"600\n': '"600"\n', ": BTC,": ': "BTC",', '"margin", ': '"margin": ', "。": ","}


def documented():
    if not SHARED.is_dir():
        return []
    text = (SHARED / "docs/coinex.md").read_text(encoding="utf-8")
    for typo, mended in TYPOS.items():
        text = text.replace(typo, mended)
    return re.findall(r"Request Url: https://api\.coinex\.com(\S+).*?```(.*?)```", text, re.DOTALL)


def recorded():
    if not SHARED.is_dir():
        return []
    lines = (SHARED / "recorded/coinex.jsonl").read_text(encoding="utf-8").splitlines()
    return [(line["path"], line["body"]) for line in map(json.loads, lines)]


def each(replies):
    return pytest.mark.parametrize(("path", "text"), replies, ids=[path for path, _ in replies])


def from_millis(raw):
    return datetime(1970, 1, 1, tzinfo=UTC) + timedelta(microseconds=int(raw * 1000))


# The samples' made-up times are too small for their size to tell their unit.
MILLISECONDS = {
    "/perpetual/v1/market/ticker": {"date": from_millis},
    "/perpetual/v1/market/ticker/all": {"date": from_millis},
    "/perpetual/v1/market/depth": {"time": from_millis},
    "/perpetual/v1/market/deals": {"date_ms": from_millis},
}


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("coinex")


@pytest.fixture
def answer(mock):
    """Call an operation, by id or path, and have the mock give the scripted reply."""

    def call(name, **reply):
        (operation,) = (item for item in mock.operations if name in (item.id, item.path))
        mock.script(operation.id, **reply)
        with connect(mock, "coinex") as client:
            return resolve(client, operation.id)(**operation.example)

    return call


@pytest.fixture
def example(mock):
    """The mock's own payload for an operation, to alter."""

    def payload(name):
        (operation,) = (item for item in mock.operations if item.id == name)
        with connect(mock, "coinex") as client:
            return json.loads(resolve(client.raw, name)(**operation.example).body)["data"]

    return payload


@needs_shared
def test_every_operation_has_a_sample(mock):
    assert sorted(path for path, _ in documented()) == sorted(op.path for op in mock.operations)


@needs_shared
@each(documented())
def test_sample_decodes(answer, path, text):
    body = repair_json(f'{{"code": 0, "message": "OK", {text}\n}}')
    payload = json.loads(body, parse_float=Decimal)["data"]

    result = answer(path, body=body)

    if path == "/perpetual/v1/time":
        assert result == from_millis(payload)
    elif payload == "success":
        assert_decoded(result, {"status": "success"})
    else:
        assert_decoded(result, payload, special=MILLISECONDS.get(path))


@needs_shared
@each(recorded())
def test_recording_decodes_or_raises(answer, path, text):
    reply = json.loads(text, parse_float=Decimal)
    if int(reply["code"]) == 0:
        assert_decoded(answer(path, body=text), reply["data"])
        return

    exception = {4004: errors.InvalidRequest, 4006: errors.AuthenticationError}[reply["code"]]
    with pytest.raises(exception) as caught:
        answer(path, body=text)
    assert (caught.value.code, caught.value.message) == (reply["code"], reply["message"])


@pytest.mark.parametrize(("tail", "market"), [([], None), (["ETHUSDT"], "ETHUSDT")])
def test_candle_has_its_close_before_its_high(answer, tail, market):
    row = [1714521600, "20", "30", "40", "10", "5", "125", *tail]

    (candle,) = answer("market.candles", payload=[row])

    assert candle.time == datetime(2024, 5, 1, tzinfo=UTC)
    assert (candle.open, candle.high, candle.low, candle.close) == (20, 40, 10, 30)
    assert (candle.volume, candle.value, candle.market) == (5, 125, market)


@pytest.mark.parametrize("name", ["volume", "vol"])
def test_volume_has_two_spellings(answer, example, name):
    payload = example("market.ticker")
    del payload["ticker"]["volume"]
    payload["ticker"][name] = "7.25"

    ticker = answer("market.ticker", payload=payload).ticker

    assert ticker.volume == ticker.vol == Decimal("7.25")


@pytest.mark.parametrize("name", ["transfer", "tranfer"])
def test_transfer_has_two_spellings(answer, example, name):
    payload = example("account.balance")
    del payload["USDT"]["transfer"]
    payload["USDT"][name] = "7.25"

    assert answer("account.balance", payload=payload)["USDT"].transfer == Decimal("7.25")


@pytest.mark.parametrize("payload", ["success", {"status": "success"}])
def test_success_has_two_forms(answer, payload):
    assert answer("orders.cancel_all", payload=payload) == models.Acknowledgement(status="success")


def test_liquidation_price_may_be_infinite(answer, example):
    (row,) = example("positions.open")
    row |= {"liq_price": "Infinity", "bkr_price": "Infinity", "side": 1, "type": 2}

    (position,) = answer("positions.open", payload=[row])

    assert position.liq_price == position.bkr_price == Decimal("Infinity")
    assert position.side is models.PositionSide.SHORT
    assert position.type is models.MarginMode.CROSS


def test_order_keeps_microseconds_and_reads_zero_as_never(answer, example):
    payload = example("orders.place") | {"create_time": 1714521600.000123, "last_deal_time": 0}

    order = answer("orders.place", payload=payload | {"side": 2})

    assert order.create_time == datetime(2024, 5, 1, 0, 0, 0, 123, tzinfo=UTC)
    assert order.last_deal_time is None
    assert order.side is models.Side.BUY
    assert order.effect_type == models.TimeInForce.GTC
