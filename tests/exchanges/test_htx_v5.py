"""HTX v5: the document's sample replies, and what the writes send."""

import json
import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from support import connect, htx, needs_shared
from support.samples import assert_decoded, repair_json
from venuekit.mock import MockServer
from venuekit_htx import errors, models

SECTIONS = {key: text for key, text in htx.sections("htx-v5.md").items() if "/v5/" in key[1]}
ORDER = {"contract_code": "ETH-USDT", "margin_mode": "isolated", "side": "sell", "type": "limit"}


@pytest.fixture(scope="module")
def server():
    with MockServer("htx") as server:
        yield server


@pytest.fixture
def mock(server):
    server.reset()
    return server


@pytest.fixture
def client(mock):
    with connect(mock, "htx", max_retries=0) as client:
        yield client


def sample(method, path):
    """The samples were copied from a tree view: no commas, and an index before each list item."""
    text = SECTIONS[method, path].split("Success Example")[1].split("<!--")[0].replace("\\", "")
    # The view had folded `available_lever` into ranges of indexes, so its values are lost.
    text = re.sub(r"(\[\s*\d+ - \d+\s*\]\s*)+", "[]", text)
    return repair_json(re.sub(r"^\d+\s*:", "", text, flags=re.MULTILINE))


def sent(mock):
    [request] = mock.requests
    assert request.refusal is None, request.detail
    return request


@needs_shared
def test_every_operation_has_a_sample():
    assert len(SECTIONS) == 23


@pytest.mark.parametrize(("method", "path"), SECTIONS)
def test_sample_decodes(mock, client, method, path):
    body = sample(method, path)
    assert_decoded(htx.replay(mock, client, method, path, body), htx.exact(body)["data"])


@needs_shared
def test_blanks_are_none_and_ids_keep_their_digits(mock, client):
    key = "GET", "/v5/trade/order/history"
    order = htx.replay(mock, client, *key, sample(*key))[0]

    assert order.order_id == 1342444059150655488
    assert order.state is models.OrderState.FILLED
    assert order.profit == Decimal("-0.303999999999999996")
    assert (order.created_time, order.tp_trigger_price, order.price_match) == (None, None, None)


def test_place_sends_amounts_and_the_client_id_as_text(mock, client):
    client.orders.place(
        **ORDER, volume=2, price=Decimal("1.0E-7"), client_order_id=2**63 - 1, reduce_only=True
    )

    assert sent(mock).path == "/v5/trade/order"
    assert json.loads(sent(mock).body) == ORDER | {
        "volume": "2",
        "price": "0.00000010",
        "client_order_id": "9223372036854775807",
        "reduce_only": 1,
    }


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ({}, "price"),
        ({"price": "3000", "price_match": "opponent"}, "price_match"),
        ({"price": "0"}, "price"),
        ({"price": "3000", "volume": 0}, "volume"),
        ({"price": "3000", "client_order_id": 0}, "client_order_id"),
        ({"price": "3000", "client_order_id": 2**63}, "client_order_id"),
    ],
)
def test_a_bad_order_is_not_sent(mock, client, arguments, named):
    with pytest.raises(ValueError, match=named):
        client.orders.place(**ORDER | {"volume": 1} | arguments)
    assert mock.requests == []


def test_mock_takes_a_client_id_sent_as_a_number(mock, client):
    """ccxt sends it so, with a broker code that the spec lacks."""
    extra = {"volume": "1", "price": "3000", "client_order_id": 41, "channel_code": "broker"}
    client.request("POST", "/v5/trade/order", params=ORDER | extra)

    assert json.loads(sent(mock).body)["client_order_id"] == 41


def test_a_batch_is_a_bare_array(mock, client):
    order = models.NewOrder(**ORDER, volume=Decimal(1), price=Decimal("3000.10"), client_order_id=8)
    client.orders.place_batch(orders=[order])

    assert json.loads(sent(mock).body) == [
        ORDER | {"volume": "1", "price": "3000.10", "client_order_id": "8"}
    ]


def test_a_failure_inside_a_success_stays_in_sight(mock, client):
    done = {"code": 200, "message": "Success", "order_id": "11"}
    failed = {"code": 1067, "message": "Illegal parameter", "order_id": None}
    mock.script("orders.cancel_batch", payload=[done, failed])

    results = client.orders.cancel_batch(contract_code="ETH-USDT", order_id=[11, 12])

    assert json.loads(sent(mock).body) == {"contract_code": "ETH-USDT", "order_id": ["11", "12"]}
    assert [result.order_id for result in results.successes] == [11]
    assert len(results.errors) == 1
    with pytest.raises(errors.ApiError, match="Illegal parameter"):
        results.raise_for_errors()


@pytest.mark.parametrize("verb", ["get", "cancel", "cancel_batch"])
def test_an_order_must_be_named(mock, client, verb):
    with pytest.raises(ValueError, match="order_id"):
        getattr(client.orders, verb)(contract_code="ETH-USDT")
    assert mock.requests == []


def test_history_joins_states_and_sends_milliseconds(mock, client):
    client.orders.history(
        contract_code="ETH-USDT",
        margin_mode="cross",
        state=["filled", models.OrderState.CANCELED],
        start_time=datetime(2024, 5, 1, 8, tzinfo=UTC),
        from_id=5,
    )

    assert sent(mock).params == {
        "contract_code": "ETH-USDT",
        "margin_mode": "cross",
        "state": "filled,canceled",
        "start_time": "1714550400000",
        "from": "5",
    }


@pytest.mark.parametrize("name", ["assets_mode", "asset_mode"])
def test_asset_mode_is_read_under_either_name(mock, client, name):
    mock.script("account.asset_mode", payload={name: 0})

    assert client.account.asset_mode().assets_mode is models.AssetMode.SINGLE_ASSET
