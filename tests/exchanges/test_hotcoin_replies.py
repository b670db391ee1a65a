"""Hotcoin's sample replies in both languages, and its quirks, read through the client."""

import json
import re
from collections import Counter
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from support import SHARED, connect, needs_shared, resolve
from support.samples import assert_decoded
from venuekit_hotcoin import errors, models


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("hotcoin")


@pytest.fixture
def answer(mock):
    """Call an operation with its example, and have the mock reply as scripted."""
    examples = {operation.id: operation.example for operation in mock.operations}
    with connect(mock, "hotcoin") as client:

        def call(operation, **script):
            mock.script(operation, **script)
            return resolve(client, operation)(**examples[operation])

        yield call


def documented_replies():
    """Each sample reply, with the path that the document named last before it."""
    text = (SHARED / "docs/hotcoin.md").read_text("utf-8")
    path = None
    for match in re.finditer(r'[-•] (?:GET|POST) (/v1/\S+)|\{\s*"(?:code|status)"', text):
        if match[1]:
            path = match[1]
        else:
            _, end = json.JSONDecoder().raw_decode(text, match.start())
            yield path, text[match.start() : end]


@needs_shared
def test_every_sample_in_the_document_decodes(mock, answer):
    operations = {operation.path: operation.id for operation in mock.operations}
    replies = list(documented_replies())
    # One in each language, but for the batch cancel, which has no sample.
    sampled = operations.keys() - {"/v1/order/batchCancelOrders"}
    assert Counter(path for path, _ in replies) == dict.fromkeys(sampled, 2)
    assert len(replies) == 28
    for path, body in replies:
        document = json.loads(body, parse_float=Decimal)
        payload = document["ticker" if "ticker" in document else "data"]
        assert_decoded(answer(operations[path], body=body), payload)


@needs_shared
def test_text_times_agree_with_the_samples_epoch_time(answer):
    body = dict(documented_replies())["/v1/order/detailById"]
    replied = datetime.fromtimestamp(json.loads(body)["time"] // 1000, UTC)
    # The sample reads an order placed minutes before; in any other zone it would be hours off.
    assert 0 < (replied - answer("orders.get", body=body).time).total_seconds() < 600


def test_rows_have_named_fields(answer):
    [candle] = answer("market.candles", payload=[[1704067200000, 2, 4, 1, 3, 9]])
    assert candle.time == datetime(2024, 1, 1, tzinfo=UTC)
    assert (candle.open, candle.high, candle.low, candle.close, candle.volume) == (2, 4, 1, 3, 9)

    depth = '{"date":1704067200,"lastPrice":5,"asks":[],"bids":[[0.10000000000000000001,1.0E-4]]}'
    book = answer("market.order_book", body='{"code":"200","data":{"depth":' + depth + "}}")
    [bid] = book.depth.bids
    assert (bid.price, bid.size) == (Decimal("0.10000000000000000001"), Decimal("0.0001"))
    assert (book.depth.date, book.period) == (candle.time, None)


def test_a_side_is_the_same_member_as_a_number_or_as_text(answer):
    [fill] = answer("orders.fills").entrustdetail
    [sale] = answer("orders.search").entruts_his
    assert fill.type is answer("orders.get").type is models.OrderSide.BUY
    assert (fill.type, sale.type, sale.type.name) == (0, 1, "SELL")


def test_a_search_may_lack_either_list(answer):
    found = answer("orders.search", payload={})
    assert (found.entruts_cur, found.entruts_his) == ([], [])


@pytest.mark.parametrize("payload", [None, {}, {"successCount": 2}])
def test_a_batch_cancel_succeeds_whatever_its_undocumented_payload(answer, payload):
    body = json.dumps({"code": 200, "data": payload})
    assert answer("orders.cancel_batch", body=body) is None


def test_a_refused_order_in_a_batch_does_not_hide_the_placed_one(answer):
    rows = [{"ID": 5, "errcode": "", "errmsg": ""}, {"errcode": "300", "errmsg": "余额不足"}]
    batch = answer("orders.place_batch", payload={"list": rows})
    assert [result.id for result in batch.list.successes] == [5]
    with pytest.raises(errors.InsufficientFunds):
        batch.raise_for_errors()
