"""What both transports must do alike: certificates, proxies and the bytes on the wire."""

import base64
import datetime
import hashlib
import os
import socket
import ssl
import subprocess
import sys
import threading
import time
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from support import ROOT, connect
from support.wire import calling, serving
from venuekit_htx import AsyncClient, Client, errors

WRITE = {"method": "POST", "path": "/a"}
ORDER = {
    "contract_code": "BTC-USDT",
    "margin_mode": "cross",
    "side": "buy",
    "type": "market",
    "volume": 1,
}
HOST = "exchange.invalid"
PEM = serialization.Encoding.PEM
pytestmark = pytest.mark.usefixtures("no_backoff")


def ok(request, **headers):
    request.reply({"code": 200, "data": "ok"}, **headers)


def certify(name, issuer=None):
    """A certificate and its key: an authority's, or with an issuer, that of the host ``name``."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    signer, signer_key = (issuer[0].subject, issuer[1]) if issuer else (subject, key)
    day, public = datetime.timedelta(days=1), key.public_key()
    builder = x509.CertificateBuilder(signer, subject, public, 1, now - day, now + day)
    builder = builder.add_extension(x509.BasicConstraints(not issuer, None), True)
    if issuer:
        origin = x509.AuthorityKeyIdentifier.from_issuer_public_key(signer_key.public_key())
        builder = builder.add_extension(origin, False)
        builder = builder.add_extension(x509.SubjectAlternativeName([x509.DNSName(name)]), False)
    else:
        builder = builder.add_extension(x509.SubjectKeyIdentifier.from_public_key(public), False)
        builder = builder.add_extension(x509.KeyUsage(*[False] * 5, True, True, False, False), True)
    return builder.sign(signer_key, hashes.SHA256()), key


@pytest.fixture(autouse=True)
def _plain_environment(monkeypatch):
    for name in ("SSL_CERT_FILE", "SSL_CERT_DIR", "NO_PROXY", "no_proxy"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def tls(tmp_path):
    """``tls(host)`` is a server's context, and ``tls.trusted`` has paths to its authority."""
    authority = certify("authority")
    pem = authority[0].public_bytes(PEM)
    (tmp_path / "bundle.pem").write_bytes(certify("other")[0].public_bytes(PEM) + pem)
    # OpenSSL finds an authority in a folder by this hash of its name.
    digest = hashlib.sha1(authority[0].subject.public_bytes()[2:]).digest()
    (tmp_path / "hashed").mkdir()
    (tmp_path / "hashed" / f"{digest[3::-1].hex()}.0").write_bytes(pem)

    def context(host):
        certificate, key = certify(host, authority)
        private = key.private_bytes(
            PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )
        (tmp_path / "host.pem").write_bytes(certificate.public_bytes(PEM) + private)
        result = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        result.load_cert_chain(tmp_path / "host.pem")
        return result

    context.trusted = {
        "SSL_CERT_FILE": tmp_path / "bundle.pem",
        "SSL_CERT_DIR": tmp_path / "hashed",
    }
    return context


@pytest.mark.parametrize("variable", ["SSL_CERT_FILE", "SSL_CERT_DIR"])
def test_an_authority_is_trusted_only_once_it_is_named(mode, tls, monkeypatch, variable):
    with serving(ok, tls("localhost")) as server:
        with calling(server, "htx", mode) as call:
            with pytest.raises(errors.NetworkError, match="(?i)certificate"):
                call("request", WRITE)
        assert server.seen == []
        monkeypatch.setenv(variable, str(tls.trusted[variable]))
        with calling(server, "htx", mode) as call:
            assert call("request", WRITE) == "ok"


def test_another_hosts_certificate_is_refused(mode, tls, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(tls.trusted["SSL_CERT_FILE"]))
    with serving(ok, tls(HOST)) as server, calling(server, "htx", mode) as call:
        with pytest.raises(errors.NetworkError, match="(?i)certificate"):
            call("request", WRITE)
        monkeypatch.setenv("SSL_CERT_FILE", str(tls.trusted["SSL_CERT_DIR"] / "absent"))
        with calling(server, "htx", mode) as call, pytest.raises(errors.ConfigurationError):
            call("request", WRITE)
        assert server.seen == []


def test_a_handshake_that_stalls_surely_sent_nothing(mode):
    with serving(ok) as keys, socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"https://127.0.0.1:{silent.getsockname()[1]}"
        with calling(keys, "htx", mode, base_url=url, timeout=0.8, max_retries=0) as call:
            with pytest.raises(errors.NetworkError):
                call("request", WRITE)


@pytest.mark.parametrize("is_open", [True, False])
def test_https_goes_through_the_proxys_tunnel(mode, tls, monkeypatch, is_open):
    context, asked = tls(HOST), []

    def proxy(request):
        asked.append((request.command, request.path, request.headers["Proxy-Authorization"]))
        if request.command != "CONNECT":
            ok(request, Connection="close")
            return
        request.close_connection = True
        if not is_open:
            request.reply(b"", 403)
            return
        request.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
        with context.wrap_socket(request.connection, server_side=True) as inner:
            type(request)(inner, request.client_address, request.server)

    with serving(proxy) as server:
        monkeypatch.setenv("HTTPS_PROXY", server.url.replace("//", "//me:hidden@"))
        monkeypatch.setenv("SSL_CERT_FILE", str(tls.trusted["SSL_CERT_FILE"]))
        with calling(server, "htx", mode, base_url=f"https://{HOST}", max_retries=0) as call:
            if is_open:
                assert call("request", WRITE | {"signed": False}) == "ok"
            else:
                with pytest.raises(errors.NetworkError) as caught:
                    call("request", WRITE)
                assert "hidden" not in str(caught.value)
    tunnel = ("CONNECT", f"{HOST}:443", f"Basic {base64.b64encode(b'me:hidden').decode()}")
    assert asked == [tunnel] + [("POST", "/a", None)] * is_open


def test_loopback_never_goes_through_a_proxy(mode, monkeypatch):
    with serving(ok) as proxy, serving(ok) as server:
        for name in ("HTTP_PROXY", "ALL_PROXY"):
            monkeypatch.setenv(name, proxy.url)
        with calling(server, "htx", mode) as call:
            call("request", WRITE)
    assert (len(proxy.seen), len(server.seen)) == (0, 1)


def test_the_target_is_sent_as_signed_and_an_odd_header_does_no_harm(mode):
    seen = []

    def answer(request):
        seen.append(request.path)
        placed = {"order_id": "1", "client_order_id": "2"}
        request.reply({"code": 200, "data": placed}, Date="caf\xe9", X_Mixed="1")

    with serving(answer) as server, calling(server, "htx", mode) as call:
        query = {"q": "a b+'/\xe9~"}
        call("request", {"method": "GET", "path": "/a%2Fb", "params": query, "signed": False})
        headers = call("raw.orders.place", ORDER).headers
    assert seen[0] == "/a%2Fb?q=a%20b%2B%27%2F%C3%A9~"
    assert isinstance(headers, Mapping) and headers["x-MIXED"] == dict(headers)["x-mixed"] == "1"


def test_a_write_dropped_on_a_reused_connection_is_not_sent_again(mode):
    ports = []

    def answer(request):
        ports.append(request.client_address[1])
        request.close_connection = len(ports) == 2
        if not request.close_connection:
            ok(request)

    with serving(answer) as server, calling(server, "htx", mode) as call:
        call("request", WRITE)
        time.sleep(0.05)
        with pytest.raises(errors.OutcomeUnknown):
            call("request", WRITE)
    assert ports == [ports[0]] * 2


@pytest.mark.parametrize("transport", ["httpx", "fast"])
def test_closing_lets_a_write_in_flight_finish_then_hangs_up(transport):
    arrived, closed, hung_up = threading.Event(), threading.Event(), threading.Event()

    def answer(request):
        arrived.set()
        closed.wait(5)
        ok(request)
        if request.rfile.read(1) == b"":
            hung_up.set()

    with serving(answer) as server, ThreadPoolExecutor() as threads:
        with connect(server, "htx", transport=transport) as client:
            result = threads.submit(client.request, **WRITE)
            arrived.wait(5)
        closed.set()
        assert result.result() == "ok" and hung_up.wait(3)


def test_fast_refuses_a_path_that_it_would_rewrite():
    with serving(ok) as server, connect(server, "htx", transport="fast") as client:
        with pytest.raises(errors.ArgumentError, match="path"):
            client.request("POST", "/a/%2e%2e/b")
    assert server.seen == []


@pytest.mark.parametrize("cls", [Client, AsyncClient])
def test_a_bad_choice_of_transport_says_what_to_do(cls, monkeypatch):
    with pytest.raises(errors.ConfigurationError, match="'httpx', 'fast'"):
        cls(transport="quick")
    with httpx.Client() as own, pytest.raises(errors.ConfigurationError, match="http_client"):
        cls(transport="fast", http_client=own)
    monkeypatch.delitem(sys.modules, "venuekit_htx._core.fast", raising=False)
    monkeypatch.setitem(sys.modules, "pyreqwest.client", None)
    with pytest.raises(errors.ConfigurationError, match="pip install pyreqwest"):
        cls(transport="fast")


SCRIPT = """
import os, sys
from venuekit_htx import Client, errors

client = Client(base_url=sys.argv[1], transport="fast")
print(client.request("POST", "/a", signed=False), {"httpx", "asyncio"} & {*sys.modules}, flush=True)
if os.fork() == 0:
    try:
        client.request("POST", "/a", signed=False)
    except errors.ConfigurationError as error:
        print("spawn" in str(error), flush=True)
    os._exit(0)
os.wait()
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_fast_imports_neither_httpx_nor_asyncio_and_refuses_to_cross_a_fork():
    with serving(ok) as server:
        command = [sys.executable, "-c", SCRIPT, server.url]
        output = subprocess.check_output(command, cwd=ROOT / "generated/htx", text=True, timeout=30)
    assert (output, len(server.seen)) == ("ok set()\nTrue\n", 1)
