"""Hopex's sample and recorded replies, and its display text, read through the client."""

import json
import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from support import SHARED, connect, needs_shared, resolve
from support.samples import assert_decoded, repair_json
from venuekit_hopex import errors, models

# Text that stays text although it holds digits or is a label.
TEXT_FIELDS = {"time", "trigTypeD", "title", "link", "addr", "marketPriceInfo", "fairePriceInfo"}


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("hopex")


@pytest.fixture
def answer(mock):
    """Call an operation with its example, and have the mock reply as scripted."""
    examples = {operation.id: operation.example for operation in mock.operations}
    with connect(mock, "hopex") as client:

        def call(operation, **script):
            mock.script(operation, **script)
            return resolve(client, operation)(**examples[operation])

        call.example = lambda operation: json.loads(
            resolve(client.raw, operation)(**examples[operation]).body
        )["data"]
        yield call


def documented_replies():
    """The sample reply of each path in the document."""
    replies = {}
    for section in (SHARED / "docs/hopex.md").read_text("utf-8").split("\n## "):
        path = re.search(r"`\d+\. ?(?:Get|Post) (/\S+)`", section)
        if path:
            sample = re.search(r"> Response:.*?```json.*?^(\{.*?)```", section, re.S | re.M)
            replies[path[1]] = repair_json(sample[1])
    return replies


def shown(text):
    """The number in display text, by the crudest means."""
    if text in ("--", "Market Price"):
        return None
    return Decimal("".join(char for char in text if char in "-.0123456789"))


def display_fields(value):
    """The names of the fields that hold a placeholder, or a number with anything around it."""
    if isinstance(value, list):
        return {name for item in value for name in display_fields(item)}
    if not isinstance(value, dict):
        return set()
    dressed = re.compile(r"--|Market Price|[-+$￥]?[\d,.]+( ?%| [A-Za-z]+)? ?")
    found = {name for name, item in value.items() if type(item) is str and dressed.fullmatch(item)}
    return (found | display_fields(list(value.values()))) - TEXT_FIELDS


def check(mock, answer, path, body):
    [operation] = [operation.id for operation in mock.operations if operation.path == path]
    payload = json.loads(body, parse_float=Decimal)["data"]
    special = dict.fromkeys(display_fields(payload), shown)
    if operation == "market.ticker":
        special["lastPrice"] = lambda text: abs(shown(text))
    assert_decoded(answer(operation, body=body), payload, special)


@needs_shared
def test_every_sample_in_the_document_decodes(mock, answer):
    replies = documented_replies()
    assert len(replies) == 21
    assert replies.keys() == {operation.path for operation in mock.operations}
    for path, body in replies.items():
        check(mock, answer, path, body)


@needs_shared
def test_every_recorded_reply_decodes(mock, answer):
    lines = (SHARED / "recorded/hopex.jsonl").read_text("utf-8").splitlines()
    assert lines
    for recorded in map(json.loads, lines):
        check(mock, answer, recorded["path"], recorded["body"])


@needs_shared
@pytest.mark.parametrize(
    ("operation", "path", "field"),
    [
        ("orders.history", "/api/v1/order_history", "ctime"),
        ("stop_orders.search", "/api/v1/condition_order_info", "create_time"),
        ("positions.liquidations", "/api/v1/liquidation_history", "ctime"),
        ("market.announcements", "/api/v1/index_notify", "last_modified_time"),
    ],
)
def test_text_times_agree_with_the_samples_epoch_times(answer, operation, path, field):
    row = answer(operation, body=documented_replies()[path]).result[0]
    assert getattr(row, field) == row.timestamp.replace(microsecond=0)


@pytest.mark.parametrize(
    ("wire", "text", "field", "expected"),
    [
        ("lastPrice", "-15372.0", "last_price", Decimal("15372.0")),
        ("lastPrice", "+6665.0", "last_price", Decimal("6665.0")),
        ("lastPrice", "--", "last_price", None),
        ("fairPrice", "$15380.45", "fair_price", Decimal("15380.45")),
        ("fairPrice", "￥101,665.57", "fair_price", Decimal("101665.57")),
        ("fairPrice", "-0.7650 USDT", "fair_price", Decimal("-0.7650")),
        ("fairPrice", "0.00000001", "fair_price", Decimal("0.00000001")),
        ("fairPrice", "1" * 40 + ".5", "fair_price", Decimal("1" * 40 + ".5")),
        ("fairPrice", 12, "fair_price", Decimal(12)),
        ("fairPrice", "Market Price", "fair_price", None),
        ("fairPrice", "市价", "fair_price", None),
        ("fundRate", "-0.54%", "fund_rate", Decimal("-0.54")),
        ("fundRate", "0.00% ", "fund_rate", Decimal("0.00")),
        ("quantity24h", "+1,500", "quantity24h", 1500),
        ("quantity24h", "-70,731", "quantity24h", -70731),
        ("quantity24h", "1张", "quantity24h", 1),
    ],
)
def test_display_text_becomes_a_number(answer, wire, text, field, expected):
    ticker = answer("market.ticker", payload=answer.example("market.ticker") | {wire: text})
    assert repr(getattr(ticker, field)) == repr(expected)


def test_text_that_is_no_figure_is_never_misread(answer):
    ticker = answer.example("market.ticker")
    unreadable = {
        "fairPrice": ["1,5", "0,500", "1.500,25", "1 500", "1.5K", "1.5 million", "1.5万", "5%"]
        + ["MP>=14000.00", "--5", "(5)", "NaN", "Infinity", "١٢", "1_000", True, [1]],
        "fundRate": ["0.0054", 1, "5 USDT", "%"],
        "quantity24h": ["1.5", "1,500.25"],
    }
    for wire, values in unreadable.items():
        for value in values:
            with pytest.raises(errors.DecodeError):
                answer("market.ticker", payload=ticker | {wire: value})


def test_an_unreadable_figure_costs_only_its_own_field(mock, answer):
    mock.script("market.ticker", payload=answer.example("market.ticker") | {"fairPrice": "1.5K"})
    with connect(mock, "hopex", strict=False) as hopex, pytest.warns(errors.SchemaDriftWarning):
        ticker = hopex.market.ticker(contract_code="BTCUSDT")
    assert (ticker.fair_price, ticker.extra) == (None, {"fairPrice": "1.5K"})
    assert ticker.last_price == Decimal("60125.5")


def test_the_same_number_keeps_the_meaning_that_its_field_gives_it(answer):
    [waiting] = answer("orders.open")
    [done] = answer("orders.history").result
    [forced] = answer("positions.liquidations").result
    assert (waiting.order_status, done.order_status) == (2, 2)
    assert waiting.order_status is models.OpenOrderStatus.PENDING
    assert done.order_status is models.FinishedOrderStatus.FILLED
    assert (waiting.side, done.side) == (models.Side.BUY, models.Side.SELL) == (2, 1)
    assert (forced.direct.name, forced.direction.name) == ("LONG", "LONG")
    assert (forced.direct, forced.direction) == (1, 2)


def test_a_waiting_stop_order_has_no_finish_time(answer):
    [stop] = answer("stop_orders.search").result
    assert (stop.finish_time, stop.order_price, stop.order_quantity) == (None, None, None)
    assert stop.create_time == datetime(2024, 5, 1, 8, tzinfo=UTC)
