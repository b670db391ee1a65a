"""HKVAX: the documents' samples, through the client."""

import json
import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from support import SHARED, connect, needs_shared, resolve
from support.samples import assert_decoded, repair_json
from venuekit.mock import MockServer
from venuekit_hkvax import errors, models

DOCUMENTS = ["hkvax.md", "hkvax-2021-07.md"]


def read(name):
    return (SHARED / "docs" / name).read_text(encoding="utf-8") if SHARED.is_dir() else ""


def documented(name):
    """Each operation's sample reply, by the last part of its path, which both revisions share."""
    samples = {}
    for section in re.split(r"^> POST ", read(name), flags=re.MULTILINE)[1:]:
        blocks = re.findall(r"```json(.*?)```", section, re.DOTALL)
        (reply,) = (block for block in blocks if '"000000"' in block)
        samples[section.split()[0].rpartition("/")[2]] = reply
    return samples


SAMPLES = {
    f"{name}:{end}": (end, text) for name in DOCUMENTS for end, text in documented(name).items()
}


@pytest.fixture(scope="module")
def mock():
    with MockServer("hkvax") as server:
        yield server


@pytest.fixture(scope="module")
def answer(mock):
    """Call an operation, by id or the end of its path, and have the mock give the reply."""

    def call(name, **reply):
        (operation,) = (op for op in mock.operations if name in (op.id, op.path.split("/")[-1]))
        mock.script(operation.id, **reply)
        return resolve(client, operation.id)(**operation.example)

    with connect(mock, "hkvax") as client:
        yield call


@needs_shared
@pytest.mark.parametrize("name", DOCUMENTS)
def test_every_operation_has_a_sample(mock, name):
    assert sorted(documented(name)) == sorted(op.path.split("/")[-1] for op in mock.operations)


@needs_shared
@pytest.mark.parametrize(("end", "text"), SAMPLES.values(), ids=SAMPLES)
def test_sample_decodes(answer, end, text):
    body = repair_json(text)

    assert_decoded(answer(end, body=body), json.loads(body, parse_float=Decimal)["data"])


@needs_shared
def test_sample_failure_raises(answer):
    body = re.search(r"Failure Example\W+```json(.*?)```", read("hkvax.md"), re.DOTALL)[1]

    with pytest.raises(errors.OrderNotFound) as caught:
        answer("orders.get", body=body)

    assert caught.value.code is errors.ErrorCode.UNKNOWN_ORDER_NUMBER


def test_order_detail_has_numbered_enums_and_exact_numbers(answer):
    body = """{"code": "000000", "data": [{"orderNo": 1797835511430021121, "symbol": "ETH/USD",
        "action": 1, "orderType": 2, "status": 1, "quantity": 0.100000000000000000000000000001,
        "gmtCreate": 1714521600001}]}"""

    (order,) = answer("orders.get", body=body)

    assert order.order_no == 1797835511430021121
    assert order.action is models.DetailSide.SELL
    assert order.order_type is models.DetailOrderType.MARKET
    assert order.status is models.DetailStatus.CANCELLED
    assert str(order.quantity) == "0.100000000000000000000000000001"
    assert order.gmt_create == datetime(2024, 5, 1, 0, 0, 0, 1000, tzinfo=UTC)


def test_market_buy_has_an_empty_quantity_and_its_time_as_text(answer):
    row = {"orderNo": 7, "symbol": "ETH/USD", "action": "BUY", "status": "FIRSTTRIAL"}
    row |= {"quantity": "", "gmtCreate": "1714521600000"}
    pagination = {"currPage": 1, "pageSize": 1, "pageRows": 10, "totalRows": 1}

    (order,) = answer("orders.history", payload={"pagination": pagination, "list": [row]}).list

    assert order.quantity is None
    assert order.status is models.OrderStatus.CANCELLING
    assert order.gmt_create == datetime(2024, 5, 1, tzinfo=UTC)
