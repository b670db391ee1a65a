"""HKVAX: the signature, the forms of a key, what goes on the wire, and errors."""

import base64
import json
import re
import textwrap
import traceback
from datetime import UTC, datetime
from decimal import Decimal

import httpx
import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, padding, rsa
from cryptography.hazmat.primitives.serialization import Encoding, PrivateFormat, PublicFormat
from support import SHARED, connect, needs_shared
from venuekit_hkvax import Client, _hooks, errors, models
from venuekit_hkvax._core.signing import Credentials, Request

KEY = rsa.generate_private_key(public_exponent=65537, key_size=1024)
ORDER = {"symbol": "ETH/USD", "action": "BUY", "order_type": "MKT", "amount": 50}


def private_pem(form=PrivateFormat.PKCS8, key=KEY, encryption=None):
    return key.private_bytes(
        Encoding.PEM, form, encryption or serialization.NoEncryption()
    ).decode()


def public_pem(form=PublicFormat.SubjectPublicKeyInfo):
    return KEY.public_key().public_bytes(Encoding.PEM, form).decode()


def bare(pem):
    return "".join(pem.splitlines()[1:-1])


PUBLIC, PRIVATE = bare(public_pem()), bare(private_pem())
PASTED = {
    "pem": lambda pem: pem,
    "pem-crlf": lambda pem: pem.replace("\n", "\r\n"),
    "pem-escaped": lambda pem: pem.replace("\n", "\\n"),
    "pem-one-line": lambda pem: pem.replace("\n", " "),
    "bare": lambda pem: f"  {bare(pem)}\n",
    "bare-wrapped": lambda pem: "\n   ".join(textwrap.wrap(bare(pem), 50)),
    "bare-escaped": lambda pem: "\\n".join(textwrap.wrap(bare(pem), 64)),
}


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("hkvax", api_key=PUBLIC, secret=PRIVATE)


@pytest.fixture
def client(mock):
    with connect(mock, "hkvax", max_retries=0) as client:
        yield client


def document():
    return (SHARED / "docs/hkvax.md").read_text(encoding="utf-8")


def vector():
    """The document's public key, private key and signature."""
    return re.findall(r"^\s*([A-Za-z0-9+/=]{150,})\s*$", document(), re.MULTILINE)


@needs_shared
def test_signer_reproduces_the_vector():
    public, private, signature = vector()
    body = b'{"data":{"currency":"USDT"},"lang":"zh-CN"}'
    request = Request("POST", "api.trade.hkvax.com", "/v1/any", body=body)
    credentials = Credentials(public, private, _hooks.load_key(public, private))

    signed = _hooks.sign(request, credentials, datetime.now(UTC))

    assert dict(signed.headers) == {"APIKEY": public, "SIGNATURE": signature}
    assert signed.body == body


@needs_shared
def test_client_sends_the_vector(venuekit_mock):
    public, private, signature = vector()
    mock = venuekit_mock("hkvax", api_key=public, secret=private)

    with connect(mock, "hkvax", lang="zh-CN") as client:
        client.account.balance(currency="USDT")

    assert mock.requests[-1].headers["SIGNATURE"] == signature


def test_order_is_sent_compact_sorted_and_signed(mock, client):
    client.orders.place(
        symbol="ETH/USD",
        action=models.Side.SELL,
        order_type=models.OrderType.LIMIT,
        limit_price=3000.1,
        quantity=Decimal("1.0E-7"),
    )

    sent = mock.requests[-1]
    assert (sent.method, sent.path, sent.query) == ("POST", "/v1/order/cex/user/order/create", "")
    assert sent.body == (
        b'{"data":{"action":"SELL","limitPrice":"3000.1","orderType":"LMT",'
        b'"quantity":"0.00000010","symbol":"ETH/USD"},"lang":"en-US"}'
    )
    signature = base64.b64decode(sent.headers["SIGNATURE"])
    KEY.public_key().verify(signature, sent.body, padding.PKCS1v15(), hashes.SHA256())
    names = ["APIKEY", "DEVICEID", "DEVICESOURCE", "Lang", "Client", "Content-Type"]
    values = [PUBLIC, "venuekit", "web", "en-US", "venuekit", "application/json"]
    assert [sent.headers[name] for name in names] == values


def test_options_reach_headers_and_a_body_without_data(mock):
    with connect(mock, "hkvax", lang="zh-CN", device_id="d7", client_name="grid") as client:
        client.market.tickers()

    sent = mock.requests[-1]
    assert sent.body == b'{"lang":"zh-CN"}'
    assert [sent.headers[name] for name in ("Lang", "DEVICEID", "Client")] == [
        "zh-CN",
        "d7",
        "grid",
    ]


def test_order_numbers_go_as_a_bare_array(mock, client):
    client.orders.get(order_nos=[1797835511430021121, 7])

    assert mock.requests[-1].body == b'{"data":[1797835511430021121,7],"lang":"en-US"}'


def test_history_sends_its_defaults(mock, client):
    client.orders.history(
        gmt_start=datetime(2024, 5, 1, tzinfo=UTC),
        gmt_end=1714608000000,
        order_status=models.OrderStatus.UNFILLED,
    )

    assert json.loads(mock.requests[-1].body)["data"] == {
        "gmtStart": 1714521600000,
        "gmtEnd": 1714608000000,
        "orderStatus": "MISMATCH",
        "orderType": "ALL",
        "pageRows": 100,
        "currPage": 1,
    }


@pytest.mark.parametrize(
    ("options", "market", "trade"),
    [
        ({}, "api.trade.hkvax.com/v1", "api.trade.hkvax.com/v1"),
        ({"environment": "sim-trade"}, "api.simtrade.hkvax.com/v1", "api.simtrade.hkvax.com/v1"),
        (
            {"servers": {"market": "https://api.trade.hkvax.com/v1/quotation"}},
            "api.trade.hkvax.com/v1/quotation",
            "api.trade.hkvax.com/v1",
        ),
    ],
)
def test_servers(options, market, trade):
    urls = []

    def reply(request):
        urls.append(str(request.url))
        return httpx.Response(200, json={"code": "000000", "data": []})

    with (
        httpx.Client(transport=httpx.MockTransport(reply)) as http,
        Client(api_key=PUBLIC, secret=PRIVATE, http_client=http, **options) as client,
    ):
        client.market.trades(symbol="ETH/USD")
        client.orders.order_fills(order_no=7)

    assert urls == [
        f"https://{market}/quotation/order/query/dealList",
        f"https://{trade}/user/cex/user/order/query/dealDetail",
    ]


@pytest.mark.parametrize("paste", PASTED.values(), ids=PASTED)
@pytest.mark.parametrize(
    ("public", "private"),
    [
        (PublicFormat.SubjectPublicKeyInfo, PrivateFormat.PKCS8),
        (PublicFormat.PKCS1, PrivateFormat.TraditionalOpenSSL),
    ],
    ids=["pkcs8", "pkcs1"],
)
def test_keys_work_as_pasted(mock, paste, public, private):
    keys = {"api_key": paste(public_pem(public)), "secret": paste(private_pem(private))}

    with connect(mock, "hkvax", **keys) as client:
        client.account.balance(currency="USD")

    assert mock.requests[-1].refusal is None
    assert mock.requests[-1].headers["APIKEY"] == PUBLIC


UNUSABLE = {
    "text": ("secret", "this is surely no key at all"),
    "cut": ("secret", PRIVATE[:400]),
    "public": ("secret", PUBLIC),
    "not-rsa": ("secret", private_pem(key=ed25519.Ed25519PrivateKey.generate())),
    "encrypted": ("secret", private_pem(encryption=serialization.BestAvailableEncryption(b"word"))),
    "cut-public": ("api_key", PUBLIC[:100]),
    "private-as-public": ("api_key", PRIVATE),
}


@pytest.mark.parametrize(("name", "value"), UNUSABLE.values(), ids=UNUSABLE)
def test_unusable_key_fails_by_name_without_being_quoted(name, value):
    keys = {"api_key": PUBLIC, "secret": PRIVATE, name: value}

    with pytest.raises(errors.ConfigurationError, match=f"{name} must be") as caught:
        Client(base_url="http://127.0.0.1:1", **keys)

    shown = "".join(traceback.format_exception(caught.value))
    assert max(value.splitlines(), key=len)[:24] not in shown


def test_signature_by_another_key_is_refused(venuekit_mock):
    mock = venuekit_mock("hkvax")

    with (
        connect(mock, "hkvax", secret=PRIVATE) as client,
        pytest.raises(errors.AuthenticationError),
    ):
        client.orders.place(**ORDER)

    assert mock.requests[-1].refusal == "signature"


@pytest.mark.parametrize(
    ("action", "order_type", "given", "missing"),
    [
        ("BUY", "LMT", "quantity", "limit_price"),
        ("SELL", "LMT", "limit_price", "quantity"),
        ("BUY", "MKT", "quantity", "amount"),
        ("SELL", "MKT", "amount", "quantity"),
    ],
)
def test_incomplete_order_is_never_sent(mock, client, action, order_type, given, missing):
    with pytest.raises(errors.ArgumentError, match=missing):
        client.orders.place(symbol="ETH/USD", action=action, order_type=order_type, **{given: 1})

    assert not mock.requests


@pytest.mark.parametrize(
    ("code", "exception"),
    [
        ("100006", errors.InvalidRequest),
        ("100038", errors.OrderNotFound),
        ("100040", errors.InvalidRequest),
        ("100046", errors.ExchangeUnavailable),
        ("100054", errors.InsufficientFunds),
        ("100112", errors.ApiError),
        ("100152", errors.RateLimited),
        ("500100", errors.AuthenticationError),
        ("500202", errors.PermissionDenied),
    ],
)
def test_code_chooses_the_exception(mock, client, code, exception):
    mock.script("orders.place", error=code, message="refused")

    with pytest.raises(errors.ApiError) as caught:
        client.orders.place(**ORDER)

    assert type(caught.value) is exception
    assert (caught.value.code, caught.value.message) == (code, "refused")


@pytest.mark.parametrize("code", ["100041", "100055", "100212"])
def test_unexplained_failure_leaves_a_write_open(mock, client, code):
    mock.script("orders.place", error=code)

    with pytest.raises(errors.OutcomeUnknown):
        client.orders.place(**ORDER)


@needs_shared
def test_every_documented_code_is_named():
    documented = set(re.findall(r'(?:^\| |"code": ")([1-9]\d{5})\b', document(), re.MULTILINE))

    assert {member.value for member in errors.ErrorCode} == documented
