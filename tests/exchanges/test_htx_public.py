"""HTX's public calls, against the document's samples and recorded replies."""

import re
from datetime import UTC, date, datetime
from decimal import Decimal
from urllib.parse import parse_qsl

import pytest
from support import SHARED, connect, needs_shared, package
from support.htx import exact, recorded, replay, sections
from support.samples import assert_decoded, repair_json
from venuekit.mock import MockServer

DOCUMENT = "htx-public-rest.md"
CROSS_STATES = [f"/linear-swap-api/v1/swap_cross_{kind}_state" for kind in ("trade", "transfer")]


def _sections():
    found = {path: text for (_, path), text in sections(DOCUMENT).items()}
    private = sections("htx-private-rest.md")
    found |= {path: private["GET", path] for path in CROSS_STATES if private}
    if found:
        # These two are headed by a whole URL.
        parts = (SHARED / "docs" / DOCUMENT).read_text("utf-8").split("\n### ")
        for path in ("/api/v1/timestamp", "/heartbeat/"):
            [found[path]] = [p for p in parts if p.startswith(f"https://api.hbdm.com{path} ")]
    return found


SECTIONS = _sections()
SAMPLES = [
    pytest.param(path, repair_json(block), id=path)
    for path, text in SECTIONS.items()
    for block in re.findall(r"```\w*\n(.*?)```", text.split("Response Example")[1], re.DOTALL)
]
RECORDED = [
    pytest.param(line["path"], line["body"], id=line["path"])
    for line in recorded()
    if line["path"] in SECTIONS
]


def _unless_null(read):
    return lambda raw: None if raw == "null" else read(raw)


RETIRED = {
    "estimated_rate": _unless_null(Decimal),
    "realized_rate": _unless_null(Decimal),
    "next_funding_time": _unless_null(lambda raw: datetime.fromtimestamp(int(raw) // 1000, UTC)),
}


@pytest.fixture(scope="module")
def mock():
    with MockServer("htx") as server:
        yield server


@pytest.fixture(scope="module")
def client(mock):
    with connect(mock, "htx") as htx:
        yield htx


def sent(mock):
    return dict(parse_qsl(mock.requests[-1].query))


@needs_shared
def test_every_sample_and_recording_is_found():
    assert (len(SECTIONS), len(SAMPLES), len(RECORDED)) == (37, 37, 10)


@needs_shared
@pytest.mark.parametrize(("path", "body"), SAMPLES + RECORDED)
def test_reply_decodes_with_nothing_lost(mock, client, path, body):
    reply = exact(body)
    payload = next(reply[key] for key in ("data", "tick", "ticks", "ts") if key in reply)
    assert_decoded(replay(mock, client, "GET", path, body), payload, RETIRED)


def test_time_is_a_datetime(mock, client):
    mock.script("system.time", body='{"status":"ok","ts":1714550400250}')
    assert client.system.time() == datetime(2024, 5, 1, 8, 0, 0, 250000, UTC)


def test_a_service_that_is_down_is_falsy(client):
    state = client.system.heartbeat()
    assert state.linear_swap_heartbeat
    assert state.swap_heartbeat == 0
    assert not state.swap_heartbeat


def test_maintenance_is_an_error(mock, client):
    mock.script("market.contracts", body='{"status":"maintain"}', times=3)
    with pytest.raises(package("htx").errors.ExchangeUnavailable):
        client.market.contracts()


def test_market_error_keeps_its_text_code(mock, client):
    body = '{"status":"error","err-code":"invalid-parameter","err-msg":"no such contract"}'
    mock.script("market.ticker", body=body)
    with pytest.raises(package("htx").errors.ApiError) as caught:
        client.market.ticker(contract_code="NONE-USDT")
    assert (caught.value.code, caught.value.message) == ("invalid-parameter", "no such contract")


def test_order_book_is_unsigned_unmerged_and_exact(mock, client):
    body = '{"status":"ok","tick":{"asks":[[0.000012340000000000000001,7]]}}'
    mock.script("market.order_book", body=body)
    book = client.market.order_book(contract_code="SHIB-USDT")
    assert sent(mock) == {"contract_code": "SHIB-USDT", "type": "step0"}
    assert (book.asks[0].price, book.asks[0].size) == (Decimal("0.000012340000000000000001"), 7)
    assert book.bids == []


def test_the_two_tickers_name_their_volumes_differently(client):
    one, [listed] = client.market.ticker(contract_code="BTC-USDT"), client.market.tickers()
    assert (one.vol, one.trade_turnover) == (listed.number_of, listed.vol) == (840200, 51252200)


def test_contract_dates(client):
    [swap] = client.market.contracts()
    assert (swap.create_date, swap.delivery_date) == (date(2021, 3, 15), None)


def test_candle_range_is_sent_in_seconds(mock, client):
    start, end = datetime(2024, 5, 1, 7, tzinfo=UTC), datetime(2024, 5, 1, 8, tzinfo=UTC)
    [candle] = client.market.candles(
        contract_code="BTC-USDT", period="1min", start_time=start, end_time=end
    )
    assert (sent(mock)["from"], sent(mock)["to"]) == ("1714546800", "1714550400")
    assert "size" not in sent(mock)
    assert candle.open_time == datetime(2024, 5, 1, 7, 59, tzinfo=UTC)


def test_half_a_candle_range_is_not_sent(mock, client):
    before = len(mock.requests)
    with pytest.raises(ValueError, match="end_time"):
        client.market.candles(contract_code="BTC-USDT", period="1min", start_time=1714546800)
    assert len(mock.requests) == before
