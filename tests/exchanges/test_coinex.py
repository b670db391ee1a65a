"""CoinEx: the signature, what goes on the wire, and errors."""

import csv
import hashlib
import re
import time
from datetime import UTC, datetime
from decimal import Decimal

import httpx
import pytest
from support import SHARED, connect, needs_shared
from venuekit_coinex import Client, _hooks, errors, models
from venuekit_coinex._core.signing import Credentials, Request

ORDER = {"market": "ETHUSDT", "side": 2, "amount": "0.5", "price": "3000"}


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("coinex")


@pytest.fixture
def client(mock):
    with connect(mock, "coinex", max_retries=0) as client:
        yield client


def digest(text, secret):
    return hashlib.sha256(f"{text}&secret_key={secret}".encode()).hexdigest()


@needs_shared
@pytest.mark.parametrize("method", ["GET", "POST"])
def test_signer_reproduces_the_vector(method):
    document = (SHARED / "docs/coinex.md").read_text(encoding="utf-8")
    text, secret = re.search(r"(market=\S+)&timestamp=\d+&secret_key=(\w+)", document).groups()
    request = Request(method, "api.coinex.com", "/perpetual/v1/order/put_limit")
    if method == "POST":
        request = request.replace(body=text.encode())
    else:
        request = request.replace(query=tuple(tuple(p.split("=")) for p in text.split("&")))
    credentials = Credentials("id", secret, _hooks.load_key("id", secret))

    signed = _hooks.sign(request, credentials, datetime.fromtimestamp(1550743431, UTC))

    assert dict(signed.headers) == {
        "AccessId": "id",
        "Authorization": "a174066d9ccbeb33803c2a84e20792d31bed5a6e3da8fca23e38fc8dbb917a13",
    }


def test_post_signs_its_form_body(mock, client):
    client.orders.place(
        market="ETHUSDT",
        side=models.Side.SELL,
        amount=Decimal("1.0E-7"),
        price=3000.1,
        effect_type=models.TimeInForce.IOC,
        option=models.OrderOption.MAKER_ONLY,
        client_id="a1",
        windowtime=9000,
    )

    sent = mock.requests[-1]
    form, timestamp = sent.body.decode().split("&timestamp=")
    assert (sent.method, sent.path, sent.query) == ("POST", "/perpetual/v1/order/put_limit", "")
    assert form == (
        "market=ETHUSDT&side=1&amount=0.00000010&price=3000.1"
        "&effect_type=2&option=1&client_id=a1&windowtime=9000"
    )
    assert abs(int(timestamp) / 1000 - time.time()) < 60
    assert sent.headers["Content-Type"] == "application/x-www-form-urlencoded"
    assert sent.headers["AccessId"] == mock.api_key
    assert sent.headers["Authorization"] == digest(sent.body.decode(), mock.secret)


def test_get_signs_its_query_with_defaults_and_escapes(mock, client):
    client.orders.fills(market="A B&é", start_time=datetime(2024, 5, 1, tzinfo=UTC))

    sent = mock.requests[-1]
    assert re.fullmatch(
        r"market=A%20B%26%C3%A9&side=0&start_time=1714521600&offset=0&limit=100&timestamp=\d{13}",
        sent.query,
    )
    assert sent.body == b""
    assert sent.headers["Authorization"] == digest(sent.query, mock.secret)


def test_call_without_parameters_still_has_a_timestamp(mock, client):
    client.account.balance()

    assert re.fullmatch(r"timestamp=\d{13}", mock.requests[-1].query)


def test_public_call_carries_no_key(mock, client):
    client.market.order_book(market="ETHUSDT")

    sent = mock.requests[-1]
    assert sent.query == "market=ETHUSDT&merge=0&limit=20"
    assert "AccessId" not in sent.headers
    assert "Authorization" not in sent.headers


@pytest.mark.parametrize(
    ("age", "window", "code"),
    [(0, "", 0), (30, "", 4010), (-30, "", 4010), (30, "windowtime=90000&", 0)],
)
def test_mock_keeps_the_time_window(mock, age, window, code):
    query = f"{window}timestamp={int((time.time() - age) * 1000)}"
    headers = {"AccessId": mock.api_key, "Authorization": digest(query, mock.secret)}

    reply = httpx.get(f"{mock.url}/perpetual/v1/asset/query?{query}", headers=headers)

    assert reply.json()["code"] == code


def test_keys_may_have_white_space_around_them(mock):
    with connect(
        mock, "coinex", api_key=f" {mock.api_key}\n", secret=f"\t{mock.secret} "
    ) as client:
        client.account.balance()

    assert mock.requests[-1].headers["AccessId"] == mock.api_key


@pytest.mark.parametrize(
    ("name", "value"), [("api_key", "Zq81\nXv55"), ("api_key", "Zq81é"), ("secret", "Zq81\t5")]
)
def test_unusable_key_fails_by_name_without_being_quoted(mock, name, value):
    with pytest.raises(errors.ConfigurationError, match=name) as caught:
        Client(base_url=mock.url, **{"api_key": "id", "secret": "word", name: value})

    assert "Zq81" not in repr(caught.value)


@pytest.mark.parametrize(("wrong", "code"), [("api_key", 4005), ("secret", 4006)])
def test_wrong_key_is_refused(mock, wrong, code):
    with (
        connect(mock, "coinex", **{wrong: "other"}) as client,
        pytest.raises(errors.AuthenticationError) as caught,
    ):
        client.orders.place(**ORDER)

    assert caught.value.code == code


@pytest.mark.parametrize(
    ("name", "value"),
    [("amount", 0), ("price", "-1"), ("side", 0), ("effect_type", 0), ("client_id", "a b")],
)
def test_bad_argument_is_never_sent(mock, client, name, value):
    with pytest.raises(errors.ArgumentError, match=name):
        client.orders.place(**ORDER | {name: value})

    assert not mock.requests


@pytest.mark.parametrize(
    ("code", "exception"),
    [
        (25, errors.AuthenticationError),
        (213, errors.RateLimited),
        (3007, errors.ExchangeUnavailable),
        (3103, errors.OrderNotFound),
        (3109, errors.InsufficientFunds),
        (3116, errors.ApiError),
        (3127, errors.InvalidRequest),
        (4010, errors.AuthenticationError),
        (4016, errors.PermissionDenied),
    ],
)
def test_code_chooses_the_exception(mock, client, code, exception):
    mock.script("orders.place", error=code, message="refused", times=None)

    with pytest.raises(errors.ApiError) as caught:
        client.orders.place(**ORDER)

    assert type(caught.value) is exception
    assert (caught.value.code, caught.value.message) == (code, "refused")


@pytest.mark.parametrize("code", [1, 3, 35, 36, 3008, 4001, 4002, 4003])
def test_server_trouble_leaves_a_write_open(mock, client, code):
    mock.script("orders.place", error=code)
    mock.script("positions.max_size", error=code)

    with pytest.raises(errors.OutcomeUnknown):
        client.orders.place(**ORDER)
    with pytest.raises(errors.ExchangeUnavailable):
        client.positions.max_size(market="ETHUSDT", price=3000, side=2)


@needs_shared
def test_every_documented_code_is_named():
    with (SHARED / "docs/coinex-error-codes.tsv").open(encoding="utf-8") as table:
        documented = {int(row["code"]) for row in csv.DictReader(table, delimiter="\t")}

    assert {member.value for member in errors.ErrorCode} == documented
