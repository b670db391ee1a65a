"""HTX's signatures, hosts and layout, and agreement with a client that we did not write."""

import json
import subprocess
import sys
from datetime import UTC, datetime
from urllib.parse import parse_qs, urlsplit

import ccxt
import httpx
import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519
from support import ROOT, connect, htx, needs_shared, resolve
from venuekit.mock import MockServer
from venuekit_htx import Client, _hooks, errors
from venuekit_htx._core.signing import Credentials, Request

ORDER = {"contract_code": "BTC-USDT", "margin_mode": "cross", "side": "buy", "volume": 1}
SYMBOL = "BTC/USDT:USDT"


@pytest.fixture(scope="module")
def server():
    with MockServer("htx") as server:
        yield server


@pytest.fixture
def mock(server):
    server.reset()
    return server


def credentials(api_key, secret):
    return Credentials(api_key, secret, _hooks.load_key(api_key, secret))


def pem(key):
    formats = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    return key.private_bytes(*formats, serialization.NoEncryption()).decode()


def test_the_hmac_vector():
    query = _hooks.signature(Request("GET", "host", "/url"), credentials("123", "456"), "123")
    assert dict(query)["Signature"] == "Hhiaq8xYQPiBZOyWV37MdQutLo4f0ZOHiJtG3p+nILc="


def test_a_private_key_selects_ed25519(venuekit_mock):
    secret = pem(ed25519.Ed25519PrivateKey.generate())
    mock = venuekit_mock("htx", api_key="key", secret=secret)
    for pasted in (secret, secret.replace("\n", "\\n"), secret.splitlines()[1]):
        with connect(mock, "htx", secret=pasted) as client:
            client.orders.place(**ORDER, type="market")
            client.orders.get(contract_code="BTC USDT/é", order_id=1)
    assert all("SignatureMethod=Ed25519" in each.query for each in mock.requests)
    other = pem(ed25519.Ed25519PrivateKey.generate())
    with connect(mock, "htx", secret=other) as client, pytest.raises(errors.AuthenticationError):
        client.account.balance()
    with pytest.raises(errors.ConfigurationError, match="Ed25519"):
        connect(mock, "htx", secret=pem(ec.generate_private_key(ec.SECP256R1())))


def test_sign_host_is_signed_in_place_of_the_host(mock):
    with connect(mock, "htx", sign_host="API.hbdm.com") as client:
        client.account.balance()
    with (
        connect(mock, "htx", sign_host="a.example") as client,
        pytest.raises(errors.AuthenticationError),
    ):
        client.account.balance()
    assert {each.headers["Host"] for each in mock.requests} == {urlsplit(mock.url).netloc}


@pytest.mark.parametrize(("environment", "host"), [(None, "api.hbdm.com"), ("aws", "api.hbdm.vn")])
def test_the_transfer_alone_goes_to_the_spot_host(mock, environment, host):
    hosts, examples = [], {each.id: each.example for each in mock.operations}

    def answer(request):
        hosts.append(request.url.host)
        return httpx.Response(
            200, json={"code": 200, "data": 7 if "v2" in request.url.path else []}
        )

    # The transport answers in memory, so no host is contacted.
    with httpx.Client(transport=httpx.MockTransport(answer)) as own:
        client = Client(api_key="k", secret="s", environment=environment, http_client=own)
        client.positions.open()
        client.transfers.spot(**examples["transfers.spot"])
    assert hosts == [host, "api.huobi.pro"]


def test_a_rule_reaches_into_a_batch(mock):
    orders = [ORDER | {"type": "market"}, ORDER | {"type": "limit"}]
    with connect(mock, "htx") as client:
        with pytest.raises(errors.ArgumentError, match=r"orders\[1\] needs price or price_match"):
            client.orders.place_batch(orders=orders)
        with pytest.raises(
            errors.ArgumentError, match="needs price or price_match when type='limit'"
        ):
            client.orders.place(**orders[1])
    assert mock.requests == []


def test_only_what_ended_is_marked(mock):
    with connect(mock, "htx") as client:
        texts = {
            each.id: " ".join(resolve(client, each.id).__doc__.split()) for each in mock.operations
        }
    marked = {id_ for id_, text in texts.items() if "Deprecated." in text}
    legacy = {id_ for id_ in texts if id_.startswith("legacy.")}
    assert marked < legacy and len(legacy - marked) == 4
    assert "Use orders.place." in texts["legacy.orders.place_cross"]


@needs_shared
def test_every_recorded_reply_decodes_or_raises_its_code(mock):
    lines = htx.recorded()
    with connect(mock, "htx", max_retries=0) as client:
        for line in lines:
            body = json.loads(line["body"])
            code = int(body.get("err_code", body.get("code", 200)))
            try:
                htx.replay(mock, client, line["method"], line["path"], line["body"])
            except errors.ApiError as error:
                assert error.code == code
            else:
                assert code == 200
    assert len(mock.requests) == len(lines) == 38


def test_one_call_loads_only_its_group_and_models(mock):
    script = f"""
import sys, attrs, venuekit_htx
venuekit_htx.Client(base_url={mock.url!r}, api_key={mock.api_key!r}, secret={mock.secret!r}).account.balance()
for name, module in list(sys.modules.items()):
    if "._groups." in name or name == "cryptography":
        print(name)
    elif ".models." in name:
        print(*(k for k, v in vars(module).items() if getattr(v, "__module__", "") == name))
"""  # noqa: E501
    command = [sys.executable, "-c", script]
    loaded = subprocess.check_output(command, cwd=ROOT / "generated/htx", text=True).split()
    assert [name for name in loaded if name[0].islower()] == ["venuekit_htx._groups.account"]
    assert "Balance" in loaded and len(loaded) < 20
    assert not {"Order", "Position", "OrderBook", "LegacyOrder"} & set(loaded)


@pytest.fixture
def peer(mock):
    """ccxt, with every address pointed at the mock."""
    peer = ccxt.htx({"apiKey": mock.api_key, "secret": mock.secret, "enableRateLimit": False})
    peer.hostname = host = urlsplit(mock.url).netloc
    peer.urls["api"] = dict.fromkeys(peer.urls["api"], mock.url)
    peer.urls["hostnames"] = {
        key: host if isinstance(value, str) else dict.fromkeys(value, host)
        for key, value in peer.urls["hostnames"].items()
    }
    market = {"id": "BTC-USDT", "symbol": SYMBOL, "base": "BTC", "quote": "USDT", "settle": "USDT"}
    market |= {"type": "swap", "spot": False, "swap": True, "contract": True, "linear": True}
    market |= {"contractSize": 0.001, "precision": {"amount": 1, "price": 0.1}}
    peer.set_markets([peer.safe_market_structure(market)])
    yield peer
    peer.session.close()


def test_ccxt_places_an_order_that_our_mock_accepts_and_signs_as_we_do(mock, peer):
    order = peer.create_order(SYMBOL, "limit", "buy", 2, 60000.5, {"clientOrderId": 5})
    peer.fetch_order(order["id"], SYMBOL)
    placed, _ = mock.requests
    assert (placed.operation, placed.took_effect) == ("orders.place", True)
    assert (str(placed.params["price"]), str(placed.params["volume"])) == ("60000.5", "2")
    for request in mock.requests:
        query = {name: value for name, [value] in parse_qs(request.query).items()}
        moment = datetime.fromisoformat(query["Timestamp"]).replace(tzinfo=UTC)
        own = tuple((name, value) for name, value in query.items() if name[0].islower())
        unsigned = Request(request.method, request.headers["Host"], request.path, own)
        ours = _hooks.sign(unsigned, credentials(mock.api_key, mock.secret), moment)
        assert (request.refusal, dict(ours.query)) == (None, query)
