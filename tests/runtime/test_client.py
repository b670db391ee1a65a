"""The client's options, and ``request``."""

import asyncio
import json
from decimal import Decimal

import httpx
import pytest
from support import connect, package
from venuekit_hotcoin import AsyncClient, Client, errors


def test_keys_come_from_the_environment_as_pasted(mock, monkeypatch):
    monkeypatch.setenv("HOTCOIN_API_KEY", f" {mock.api_key}\r\n")
    monkeypatch.setenv("HOTCOIN_SECRET", f"\ufeff{mock.secret}\u00a0")
    with Client(base_url=mock.url) as client:
        assert client.account.balance().wallet


def test_public_calls_need_no_keys_and_signed_ones_name_what_is_missing(mock):
    with Client(base_url=mock.url, api_key="k") as client:
        assert client.market.tickers()
        with pytest.raises(errors.ConfigurationError, match="pass secret .* HOTCOIN_SECRET"):
            client.account.balance()
    assert len(mock.requests) == 1


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("api_key", "two\nlines"),
        ("secret", b"bytes"),
        ("secret", "smart’quote"),
        ("environment", "moon"),
        ("servers", {"moon": "https://moon.example"}),
        ("base_url", "localhost:80"),
        ("base_url", "http://127.0.0.1/v1"),
        ("base_url", "http://user:hunter2@127.0.0.1"),
        ("timeout", 0),
        ("timeout", float("nan")),
        ("max_retries", -1),
        ("http_client", object()),
    ],
)
def test_a_bad_option_fails_by_name(name, value):
    with pytest.raises(errors.ConfigurationError, match=name.removesuffix("s")) as caught:
        Client(**{"base_url": "http://127.0.0.1:1", name: value})
    assert not any(secret in str(caught.value) for secret in ("lines", "quote", "hunter2"))


def test_servers_and_environments_choose_the_address():
    seen = []

    def answer(request):
        seen.append(f"{request.url.scheme}://{request.url.host}{request.url.path}")
        return httpx.Response(200, json={"status": "ok", "ticker": []})

    # The transport answers in memory, so no address here is ever contacted.
    with httpx.Client(transport=httpx.MockTransport(answer)) as own:
        for options in (
            {},
            {"environment": "older-host"},
            {"servers": {"api": "https://a.example/x/"}},
            {"servers": {"api": "https://a.example/x"}, "base_url": "https://b.example"},
        ):
            with Client(http_client=own, **options) as client:
                client.market.tickers()
        assert not own.is_closed
    roots = ["api.hotcoinfin.com", "hkapi.hotcoin.top", "a.example/x", "b.example/x"]
    assert seen == [f"https://{root}/v1/market/ticker" for root in roots]


def test_an_own_async_client_keeps_its_headers_but_not_its_params(mock):
    async def main():
        async with httpx.AsyncClient(headers={"X-Desk": "7"}, params={"a": "b"}) as own:
            async with connect(mock, "hotcoin", asynchronous=True, http_client=own) as client:
                await client.account.balance()
            assert not own.is_closed

    asyncio.run(main())
    assert mock.requests[0].headers["X-Desk"] == "7" and "a=b" not in mock.requests[0].query


def test_a_closed_client_says_so(mock, client):
    client.close()
    with pytest.raises(errors.ConfigurationError, match="closed"):
        client.market.tickers()


def test_request_calls_a_path_that_the_spec_lacks(mock, client):
    mock.script("POST /v9/new", body='{"code": 200, "data": {"fee": 0.10}}', times=2)
    assert client.request("POST", "/v9/new", params={"a": 1e-7}) == {"fee": Decimal("0.10")}
    assert "a=0.0000001" in mock.requests[0].query and "Signature=" in mock.requests[0].query

    async def main():
        async with AsyncClient(base_url=mock.url) as other:
            return await other.request("post", "/v9/new", signed=False)

    assert asyncio.run(main()) == {"fee": Decimal("0.10")} and mock.requests[1].query == ""
    for path in ("v9", "/v9?a=1", "/a/../b", "/a b"):
        with pytest.raises(errors.ArgumentError, match="path"):
            client.request("GET", path)


def test_request_wraps_the_body_and_knows_that_a_get_may_write(venuekit_mock):
    mock, hopex = venuekit_mock("hopex"), package("hopex")
    with connect(mock, "hopex") as client:
        mock.script("POST /api/v1/new", payload=1)
        client.request("POST", "/api/v1/new", params={"a": 1}, query={"page": 2})
        assert json.loads(mock.requests[0].body) == {"param": {"a": 1}}
        assert mock.requests[0].query == "page=2&culture=en"
        mock.script("GET /api/v1/new", drop="after")
        with pytest.raises(hopex.errors.OutcomeUnknown):
            client.request("GET", "/api/v1/new")
        mock.script("account.summary", drop="after")
        assert client.request("GET", "/api/v1/userinfo")["conversionCurrency"]
