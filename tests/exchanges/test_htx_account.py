"""HTX's spot transfer, and its legacy accounts, positions and limits, read through the client."""

import json
import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from support import SHARED, connect, needs_shared, resolve
from support.htx import exact, recorded, replay
from support.samples import assert_decoded, repair_json
from venuekit.mock import MockServer
from venuekit_htx import errors, models

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

GROUPS = ("account", "positions", "limits", "sub_accounts", "unified", "withdrawn")
PREFIXES = ("transfers.", *(f"legacy.{group}." for group in GROUPS))
# The document shows a request where this call's reply should be.
MANGLED = "/linear-swap-api/v3/swap_financial_record"
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
# The sample's time is 1 ms after the epoch, which the shared comparison takes for seconds.
SPECIAL = {"recovery_time": lambda raw: EPOCH + timedelta(milliseconds=raw)}
SPOT = {
    "from_account": "spot",
    "to_account": "linear-swap",
    "currency": "USDT",
    "margin_account": "USDT",
}


@pytest.fixture(scope="module")
def mock():
    with MockServer("htx") as server:
        yield server


@pytest.fixture
def client(mock):
    with connect(mock, "htx") as client:
        yield client


@pytest.fixture(scope="module")
def methods(mock):
    return {each.path: each.method for each in mock.operations if each.id.startswith(PREFIXES)}


def samples(paths):
    """Each sample reply, mended: some are copied from a tree view, with an index on each item."""
    for document in ("htx-private-rest.md", "htx-withdrawn.md"):
        text = (SHARED / "docs" / document).read_text("utf-8")
        for section in re.split(r"^(?:### |<!-- FILE)", text, flags=re.MULTILINE):
            path = "/" + section.partition(" ")[0].removeprefix("https://api.huobi.pro").lstrip("/")
            if path not in paths or path == MANGLED:
                continue
            shown = section.split("##### Success Example")[1]
            for reply in re.split(r"错误(?:的返回)?：", shown):
                body = reply[reply.index("{") : reply.rindex("}") + 1]
                yield path, repair_json(re.sub(r"\\(?=[][-])|\b\d+:(?=\{)", "", body))


def check(mock, client, method, path, body):
    """Whether the reply was a success, having checked what the client made of it."""
    document = exact(body)
    code = str(document.get("err_code", document.get("code", 200)))
    if code != "200":
        with pytest.raises(errors.ApiError) as caught:
            replay(mock, client, method, path, body)
        assert int(caught.value.code) == int(code)
        return False
    result = replay(mock, client, method, path, body)
    assert_decoded(result, None if document["data"] == {} else document["data"], SPECIAL)
    return True


@needs_shared
def test_every_sample_decodes_or_raises(mock, client, methods):
    found = list(samples(methods))
    assert {path for path, _ in found} == methods.keys() - {MANGLED}
    outcomes = [check(mock, client, methods[path], path, body) for path, body in found]
    assert (outcomes.count(True), outcomes.count(False)) == (50, 2)


@needs_shared
def test_every_recording_decodes_or_raises(mock, client, methods):
    lines = [line for line in recorded() if line["path"] in methods]
    outcomes = [check(mock, client, line["method"], line["path"], line["body"]) for line in lines]
    assert (outcomes.count(True), outcomes.count(False)) == (8, 2)


def test_the_spot_transfer_sends_wire_names_and_every_digit(mock, client):
    mock.script("transfers.spot", payload=77)
    assert client.transfers.spot(amount=Decimal("12345678901.00000001"), **SPOT) == 77
    assert exact(mock.requests[-1].body) == {
        "from": "spot",
        "to": "linear-swap",
        "currency": "USDT",
        "amount": Decimal("12345678901.00000001"),
        "margin-account": "USDT",
    }


def test_the_spot_transfer_has_its_own_error_codes(mock, client):
    reply = {"code": 1303, "data": None, "message": "Too small.", "success": False}
    mock.script("transfers.spot", body=json.dumps(reply))
    with pytest.raises(errors.ApiError) as caught:
        client.transfers.spot(amount=1, **SPOT)
    assert type(caught.value.code).__name__ == "TransferErrorCode"


def test_a_margin_change_sends_numbers_and_a_camel_case_id(mock, client):
    client.legacy.unified.adjust_margin(
        contract_code="ETH-USDT",
        direction=models.MarginPositionSide.SHORT,
        type=models.LegacyMarginChange.ADD,
        amount=Decimal("0.10"),
        client_order_id=9,
    )
    assert exact(mock.requests[-1].body) == {
        "contract_code": "ETH-USDT",
        "direction": 2,
        "type": 1,
        "amount": Decimal("0.1"),
        "asset": "USDT",
        "clientOrderId": 9,
    }


def test_a_refused_sub_account_stays_in_sight(mock, client):
    failure = {"sub_uid": "13", "err_code": 1010, "err_msg": "No such account."}
    payload = {"successes": "11,12", "errors": [failure]}
    mock.script("legacy.sub_accounts.set_permission", payload=payload)
    result = client.legacy.sub_accounts.set_permission(sub_uid=[11, 12, 13], sub_auth=1)
    assert exact(mock.requests[-1].body) == {"sub_uid": "11,12,13", "sub_auth": 1}
    assert (result.successes, result.errors[0].sub_uid) == ([11, 12], 13)
    with pytest.raises(errors.ApiError, match="No such account"):
        result.raise_for_errors()


@pytest.mark.parametrize(
    ("operation", "arguments", "named"),
    [
        ("transfers.spot", SPOT | {"amount": 0}, "amount"),
        ("legacy.positions.set_leverage_cross", {"pair": "A-B", "lever_rate": 2}, "contract_type"),
        ("legacy.sub_accounts.set_permission", {"sub_uid": [1] * 11, "sub_auth": 1}, "sub_uid"),
    ],
)
def test_a_bad_write_is_not_sent(mock, client, operation, arguments, named):
    sent = len(mock.requests)
    with pytest.raises(ValueError, match=named):
        resolve(client, operation)(**arguments)
    assert len(mock.requests) == sent


def test_every_position_call_returns_one_model(client):
    own, sub = client.legacy.positions, client.legacy.sub_accounts
    found = own.open_isolated() + own.open_cross()
    found += sub.positions_isolated(sub_uid=1) + sub.positions_cross(sub_uid=1)
    assert [type(position) for position in found] == [models.LegacyPosition] * 4
