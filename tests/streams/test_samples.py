"""HTX's recorded frames and the documents' sample pushes, through the real client."""

import base64
import json
import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from support import SHARED, connect, htx, needs_shared
from support.samples import assert_decoded, repair_json
from venuekit.mock import MockServer

pytestmark = needs_shared

DOCUMENTS = {
    "htx-public-websocket.md": 11,
    "htx-private-websocket.md": 15,
    "htx-private-rest.md": 1,
    "htx-v5.md": 5,
}
TOPICS = {
    "market.<contract_code>.depth.size_<size>.high_freq": "order_book_updates",
    "market.<contract_code>.depth.<type>": "depth",
    "market.<contract_code>.trade.detail": "trades",
    "market.<contract_code>.bbo": "best_quotes",
    "market.<contract_code>.detail": "ticker",
    "market.<contract_code>.kline.<period>": "candles",
    "market.<contract_code>.index.<period>": "index_candles",
    "market.<contract_code>.mark_price.<period>": "mark_price_candles",
    "market.<contract_code>.premium_index.<period>": "premium_index_candles",
    "market.<contract_code>.estimated_rate.<period>": "estimated_funding_candles",
    "market.<contract_code>.basis.<period>.<basis_price_type>": "basis",
    "public.<contract_code>.liquidation_orders": "liquidations",
    "public.<contract_code>.funding_rate": "funding_rates",
    "public.<contract_code>.contract_info": "contracts",
    "public.<contract_code>.contract_elements": "contract_rules",
    "public.<service>.heartbeat": "heartbeat",
    "orders.<contract_code>": "legacy_orders_isolated",
    "orders_cross.<contract_code>": "legacy_orders_cross",
    "matchOrders.<contract_code>": "legacy_matches_isolated",
    "matchOrders_cross.<contract_code>": "legacy_matches_cross",
    "trigger_order.<contract_code>": "legacy_trigger_orders_isolated",
    "trigger_order_cross.<contract_code>": "legacy_trigger_orders_cross",
    "positions.<contract_code>": "legacy_positions_isolated",
    "positions_cross.<contract_code>": "legacy_positions_cross",
    "accounts.<contract_code>": "legacy_account_isolated",
    "accounts_cross.<margin_account>": "legacy_account_cross",
    "accounts_unify.<margin_asset>": "accounts_unify",
    "account": "account",
    "trade": "fills",
    "positions": "positions",
    "match_orders": "matches",
    "orders": "orders",
}
ENVELOPE = {"op", "topic", "ch", "ts", "event"}
SPECIAL = {"estimated_rate": lambda raw: None if raw == "null" else Decimal(raw)}


def example(section, heading):
    """The v5 samples come from a tree view: no commas, and an index before each list item."""
    text = section.split(f"#### {heading}\n")[1].split("####")[0].replace("\\", "")
    text = text[text.index("{") : text.rindex("}") + 1]
    # The heartbeat's request has a stray space in a key.
    text = text.replace('"topic "', '"topic"')
    return repair_json(re.sub(r"(?<=\s)\d+:(?=\{)", "", text))


def route(frame):
    """The channel and the arguments that a frame's topic stands for."""
    topic = frame.get("sub") or frame.get("ch") or frame["topic"]
    for template, channel in TOPICS.items():
        if match := re.fullmatch(re.sub(r"<\w+>", r"(?P\g<0>[^.]+)", template), topic):
            arguments = match.groupdict()
            if "size" in arguments:
                arguments["size"] = int(arguments["size"])
            if "." not in topic and frame.get("contract_code"):
                arguments["contract_code"] = frame["contract_code"]
            return channel, arguments
    raise LookupError(topic)


def documented(document):
    """Each subscription's example request and example push, by channel."""
    file = SHARED / "docs" / document
    text = file.read_text("utf-8") if file.exists() else ""
    found = {}
    for section in re.split(r"^### ", text, flags=re.MULTILINE):
        title = section.partition("\n")[0]
        if "#### Subscription Example" in section and re.search(r"\bSubscribe", title):
            request = json.loads(example(section, "Subscription Example"))
            if title.startswith("match_orders"):
                # The example is a copy of that for orders. The page's table has the right topic.
                request["topic"] = "match_orders"
            found[route(request)[0]] = request, example(section, "Example of a Data Update")
    return found


SAMPLES = {name: pair for document in DOCUMENTS for name, pair in documented(document).items()}
FRAMES = htx.recorded("htx-frames.jsonl")
PUSHES = [row for row in FRAMES if {"ch", "topic"} & json.loads(row["body"]).keys()]


@pytest.fixture(scope="module")
def server():
    with MockServer("htx") as server:
        yield server


@pytest.fixture
def mock(server):
    server.reset()
    server.streams.autoplay = False
    return server


@pytest.fixture
def client(mock):
    with connect(mock, "htx") as client:
        yield client


def assert_delivered(mock, client, channel, arguments, text, wire=None):
    with getattr(client.streams, channel)(**arguments) as stream:
        mock.streams.send(channel, wire or text)
        event = next(stream)

    frame = htx.exact(text)
    assert event.topic == (frame.get("ch") or frame["topic"])
    assert event.time == datetime(1970, 1, 1, tzinfo=UTC) + timedelta(milliseconds=frame["ts"])
    assert event.kind == frame.get("event")
    rest = {key: value for key, value in frame.items() if key not in ENVELOPE}
    if "tick" in rest:
        payload = rest.pop("tick")
        payload = payload["data"] if channel == "trades" else payload
    elif "data" in rest:
        payload = rest.pop("data")
    else:
        payload, rest = rest, {}
    assert_decoded(event.payload, payload, SPECIAL)
    assert dict(event.extra) == rest
    assert rest.keys() <= {"uid", "contract_code"}


def test_every_subscription_and_recording_is_covered(client):
    assert {document: len(documented(document)) for document in DOCUMENTS} == DOCUMENTS
    methods = {name for name in dir(client.streams) if not name.startswith("_")}
    assert SAMPLES.keys() == set(TOPICS.values()) == methods - {"order_book"}
    # The others are a ping, an acceptance, two replies to a login and an error.
    assert (len(FRAMES), len(PUSHES)) == (28, 23)


@pytest.mark.parametrize("row", PUSHES, ids=lambda row: route(json.loads(row["body"]))[0])
def test_recorded_push_decodes(mock, client, row):
    wire = base64.b64decode(row.get("gzip_b64", ""))
    assert_delivered(mock, client, *route(json.loads(row["body"])), row["body"], wire)


@pytest.mark.parametrize("channel", SAMPLES)
def test_sample_push_decodes(mock, client, channel):
    request, text = SAMPLES[channel]
    if channel == "legacy_orders_cross":
        # The sample is a copy of the isolated one, topic and all.
        text = text.replace('"orders.', '"orders_cross.')
    push = json.loads(text)
    # Some v1 pushes have a bare topic, which names no arguments.
    is_bare = "." in request.get("topic", "") and "." not in push["topic"]
    routed, arguments = route(request if is_bare else push)
    assert routed == channel
    assert_delivered(mock, client, channel, arguments, text)


@pytest.mark.parametrize("channel", SAMPLES)
def test_subscribe_frame_is_the_documents(mock, client, channel):
    def plain(frame):
        return {key: "" if key in ("id", "cid") else frame[key].lower() for key in frame}

    request, _ = SAMPLES[channel]
    with getattr(client.streams, channel)(**route(request)[1]):
        [sent] = [each for each in mock.streams.received if "sub" in (*each, each.get("op"))]
    assert plain(sent) == plain(request)


@pytest.mark.parametrize("channel", SAMPLES)
def test_the_mocks_own_push_decodes(mock, client, channel):
    mock.streams.autoplay = True
    _, arguments = route(SAMPLES[channel][0])
    if "contract_code" in arguments:
        arguments["contract_code"] = "BTC-USDT"
    with getattr(client.streams, channel)(**arguments) as stream:
        payload = next(stream).payload
    rows = payload if isinstance(payload, list) else [payload]
    assert [dict(row.extra) for row in rows] == [{}]
