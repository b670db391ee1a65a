"""HTX's legacy orders, trigger orders, take-profits and trailing orders."""

import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from support import connect, needs_shared, package
from support.htx import exact, recorded, replay, sections
from support.samples import assert_decoded, repair_json
from venuekit.mock import MockServer

errors, models = package("htx.errors"), package("htx.models")
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

OURS = re.compile(r"/linear-swap-api/v./swap_(?!.*(limit|liquidation)).*(order|cancel|match|light)")
ORDER = {
    "contract_code": "ETH-USDT",
    "direction": "buy",
    "offset": "open",
    "volume": 3,
    "lever_rate": 5,
    "order_price_type": "limit",
}


def documented():
    for (_, path), section in sections("htx-private-rest.md").items():
        if OURS.match(path):
            examples = section.split("Response Example")[1]
            # One call has a success and a failure in running text, each after a caption.
            captioned = re.split("..的返回：", examples.replace("`", ""))[1:]
            for text in captioned or re.findall(r"```\w*(.*?)```", examples, re.DOTALL):
                yield path, text


SAMPLES = list(documented())
RECORDINGS = [(row["path"], row["body"]) for row in recorded() if OURS.match(row["path"])]


@pytest.fixture(scope="module")
def server():
    with MockServer("htx") as running:
        yield running


@pytest.fixture
def mock(server):
    server.reset()
    return server


@pytest.fixture(scope="module")
def client(server):
    with connect(server, "htx") as connected:
        yield connected


@needs_shared
def test_every_reply_is_found():
    # All 57 calls but cancel-after have a success, and one also has a failure.
    assert (len({path for path, _ in SAMPLES}), len(SAMPLES), len(RECORDINGS)) == (56, 57, 18)


@needs_shared
@pytest.mark.parametrize(
    ("path", "text"), SAMPLES + RECORDINGS, ids=[path[16:] for path, _ in SAMPLES + RECORDINGS]
)
def test_a_reply_decodes_or_raises_its_error(mock, client, path, text):
    body = repair_json(text)
    reply = exact(body)
    if reply.get("status") == "error":
        with pytest.raises(errors.ApiError) as raised:
            replay(mock, client, "POST", path, body)
        assert str(raised.value.code) == str(reply["err_code"])
    else:
        assert_decoded(replay(mock, client, "POST", path, body), reply["data"])


def test_an_order_is_sent_with_exact_numbers(mock, client):
    price = Decimal("2950.123456789012345678")
    members = {"order_price_type": models.PriceType.LIMIT}
    client.legacy.orders.place_cross(**ORDER | members, price=price, client_order_id=2**63 - 1)
    [request] = mock.requests
    assert request.path == "/linear-swap-api/v1/swap_cross_order"
    assert exact(request.body) == ORDER | {"price": price, "client_order_id": 9223372036854775807}


def test_a_trailing_order_sends_active_price_despite_the_documents_typo(mock, client):
    sent = ORDER | {
        "order_price_type": "formula_price",
        "callback_rate": Decimal("0.001"),
        "active_price": Decimal("2900.5"),
    }
    client.legacy.trailing_orders.place_isolated(**sent)
    assert exact(mock.requests[0].body) == sent


def test_a_cancel_joins_its_ids_and_keeps_failures_in_sight(mock, client):
    failure = {"order_id": "12", "err_code": 1061, "err_msg": "No such order."}
    mock.script("legacy.orders.cancel_isolated", payload={"successes": "", "errors": [failure]})
    result = client.legacy.orders.cancel_isolated(contract_code="ETH-USDT", order_id=[12, "13"])
    assert exact(mock.requests[0].body) == {"contract_code": "ETH-USDT", "order_id": "12,13"}
    assert result.successes == []
    with pytest.raises(errors.ApiError, match="1061"):
        result.raise_for_errors()


def test_a_batch_keeps_failures_in_sight(mock, client):
    payload = {
        "success": [{"index": 1, "order_id": 71, "order_id_str": "71"}],
        "errors": [{"index": 2, "err_code": 1047, "err_msg": "Too little margin."}],
    }
    mock.script("legacy.orders.place_batch_isolated", payload=payload)
    orders = [ORDER | {"price": Decimal("2950.5"), "client_order_id": each} for each in (8, 9)]
    result = client.legacy.orders.place_batch_isolated(orders_data=orders)
    assert exact(mock.requests[0].body) == {"orders_data": orders}
    assert [order.order_id for order in result.successes] == [71]
    with pytest.raises(errors.ApiError, match="1047"):
        result.raise_for_errors()


def test_history_asks_for_everything_by_default(mock, client):
    [order] = client.legacy.orders.history_cross(pair="ETH-USDT")
    sent = {"pair": "ETH-USDT", "trade_type": 0, "type": 1, "status": "0"}
    assert exact(mock.requests[0].body) == sent
    assert order.created_at == order.create_date == datetime(2024, 5, 1, 8, tzinfo=UTC)


def test_cancel_after_reads_a_v3_envelope_on_a_v1_path(mock, client):
    body = '{"code":200,"msg":"ok","data":{"current_time":1714550400000,"trigger_time":0}}'
    mock.script("legacy.orders.cancel_after", body=body)
    timer = client.legacy.orders.cancel_after(on_off=0)
    assert exact(mock.requests[0].body) == {"on_off": 0}
    assert (timer.current_time, timer.trigger_time) == (datetime(2024, 5, 1, 8, tzinfo=UTC), None)


@pytest.mark.parametrize(
    ("group", "method", "arguments", "named"),
    [
        ("orders", "place_isolated", ORDER, "price"),
        ("orders", "place_cross", ORDER | {"order_price_type": "formula_price"}, "price_type"),
        ("orders", "cancel_all_cross", {"pair": "ETH-USDT"}, "contract_type"),
        ("orders", "cancel_isolated", {"contract_code": "ETH-USDT"}, "order_id"),
        ("orders", "cancel_isolated", {"contract_code": "ETH-USDT", "order_id": []}, "order_id"),
        ("orders", "cancel_cross", {"contract_code": "ETH-USDT", "order_id": [1] * 26}, "25"),
        (
            "tpsl_orders",
            "place_isolated",
            {"contract_code": "ETH-USDT", "direction": "sell", "volume": 1},
            "sl_trigger_price",
        ),
    ],
)
def test_an_incomplete_or_invalid_call_is_not_sent(mock, client, group, method, arguments, named):
    with pytest.raises(ValueError, match=named):
        getattr(getattr(client.legacy, group), method)(**arguments)
    assert mock.requests == []
