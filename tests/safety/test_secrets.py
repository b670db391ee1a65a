"""Nothing secret is shown, and a hostile reply is refused."""

import gzip
import json
import logging
import traceback
from urllib.parse import unquote

import httpx
import pytest
from support import EXCHANGES, connect, package
from support.wire import SENDERS, calling, serving
from venuekit.mock import MockServer
from venuekit_htx import Client, errors


def signature(request):
    header = request.headers.get("SIGNATURE") or request.headers.get("Authorization")
    return request.params.get("Signature") or header.rstrip('"').rpartition('"')[2]


@pytest.mark.usefixtures("no_backoff")
@pytest.mark.parametrize(("mode", "is_own"), SENDERS)
@pytest.mark.parametrize("name", EXCHANGES)
def test_nothing_secret_is_shown_even_when_the_server_echoes_it(name, mode, is_own, caplog):
    caplog.set_level(logging.DEBUG)
    mock, shown = MockServer(name), []
    keys = {"api_key": mock.api_key, "secret": mock.secret}
    secrets = list(keys.values())
    statuses = iter([400, 307, 500, 200, None])

    def echo(request):
        secrets.append(signature(request))
        text = f"{request.path} {unquote(request.path)} {list(request.headers.values())}"
        if status := next(statuses):
            request.reply({"message": text}, status, Location=request.path)
        else:
            request.wfile.write(text.encode() + b"\r\n\r\n")

    [example] = [each.example for each in mock.operations if each.id == "orders.place"]
    own = (httpx.AsyncClient if mode == "async" else httpx.Client)() if is_own else None
    with (
        serving(echo) as server,
        calling(server, name, mode, http_client=own, max_retries=0, **keys) as call,
    ):
        for _ in range(5):
            with pytest.raises(package(name).errors.Error) as caught:
                call("orders.place", example)
            for error in filter(None, (caught.value, caught.value.__cause__)):
                shown += [repr(error), repr(vars(error)), *traceback.format_exception(error)]
        if is_own:
            call.run(own.aclose()) if mode == "async" else own.close()
        with connect(server, name, **keys) as client:
            shown += [repr(client), repr(vars(client)), repr(vars(client.orders))]
    text = unquote(" ".join([*shown, caplog.text]))
    assert len(secrets) == 7 and [each for each in secrets if each in text] == []
    ours = [each for each in caplog.records if each.name == f"venuekit_{name}"]
    assert len(ours) == 5 and all("orders.place: POST" in each.getMessage() for each in ours)
    assert ("HTTP Request" in caplog.text) == is_own


@pytest.mark.parametrize(
    "host", ["a.example", "10.0.0.1", "localhost.example", "127.0.0.1.example"]
)
def test_plain_http_needs_consent_off_loopback(host):
    for options in ({"base_url": f"http://{host}"}, {"servers": {"spot": f"http://{host}"}}):
        with pytest.raises(errors.ConfigurationError, match="allow_http"):
            Client(**options)
        Client(**options, allow_http=True).close()
    for loopback in ("localhost", "127.0.0.2", "[::1]:8"):
        Client(base_url=f"http://{loopback}").close()


BOMB = gzip.compress(b" " * (65 * 2**20), 1)


def endless(request):
    request.wfile.write(b"HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n")
    for _ in range(200):
        request.wfile.write(b" " * 2**20)


@pytest.mark.parametrize(
    ("answer", "says"),
    [
        (lambda request: request.reply(BOMB, Content_Encoding="gzip"), "larger than 64 MB"),
        (
            lambda request: request.reply(b" " * 2**17, **{"Content-Length": 2**40}),
            "larger than 64 MB",
        ),
        (endless, "larger than 64 MB"),
        (lambda request: request.reply(b"junk", Content_Encoding="gzip"), "decompressed"),
        (lambda request: request.reply(b"[" * 10**7), "nested over 100"),
        (lambda request: request.reply(b'["]",' * 101 + b"1" + b"]" * 101), "nested over 100"),
        (
            lambda request: request.reply(b'{"a":[],"b":' * 101 + b"1" + b"}" * 101),
            "nested over 100",
        ),
    ],
)
def test_a_hostile_reply_is_refused(mode, answer, says):
    with serving(answer) as server, calling(server, "htx", mode) as call:
        with pytest.raises(errors.DecodeError, match=says):
            call("account.balance")
        assert len(server.seen) == 1


def test_a_reply_within_the_limits_is_read(mode):
    data = {"text": '[\\"' * 500, "deep": json.loads("[" * 98 + "]" * 98)}
    body = gzip.compress(json.dumps({"code": 200, "data": data}).encode())
    with serving(lambda request: request.reply(body, Content_Encoding="gzip")) as server:
        with calling(server, "htx", mode) as call:
            assert call("request", {"method": "GET", "path": "/a"}) == data
        assert len(server.seen) == 1
