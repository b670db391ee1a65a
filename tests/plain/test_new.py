"""``venuekit new``, and the page that starts from it."""

import hashlib
import hmac
import importlib
import os
import re
import shlex
import shutil
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from urllib.parse import parse_qsl

import pytest
import yaml
from support import ROOT, SHARED, blocks, needs_shared, resolve
from support.tiny import build, snapshot, venuekit
from venuekit.mock import MockServer, SignedRequest

GUARD = "import sys; from support import network; sys.addaudithook(network.guard)\n"
VENDOR = """\
openapi: 3.0.3
info: {title: Pond, version: 1.0.0}
servers: [{url: "https://pond.example"}]
security: [{token: []}]
paths:
  /search:
    post:
      responses:
        200:
          description: Found.
          content: {application/json: {schema: {$ref: "parts/reply.yaml#/Reply"}}}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
"""
REPLY = """\
Reply:
  type: object
  required: [code, data]
  properties: {code: {type: integer, example: 0}, data: {$ref: "../a%20fish.json"}}
"""
FISH = '{"type": "object", "required": ["id"], "properties": {"id": {"type": "integer"}}}'


@pytest.fixture
def vendor(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = tmp_path / "vendor"
    (folder / "parts").mkdir(parents=True)
    (folder / "pond v1.yaml").write_bytes(VENDOR.replace("\n", "\r\n").encode("utf-16"))
    (folder / "parts/reply.yaml").write_text(REPLY)
    (folder / "a fish.json").write_text(FISH)
    (folder / "notes.txt").write_text("No part of the spec.")
    return folder / "pond v1.yaml"


def call_all(folder):
    """Generate, call every operation, and return the mock's log and the results."""
    sdk = build(folder, folder.parent / "sdks")
    with MockServer(folder) as mock:
        with sdk.Client(base_url=mock.url, api_key="k1", secret="s1", strict=True) as client:
            with pytest.raises(sdk.errors.AuthenticationError):
                resolve(client, mock.operations[-1].id)(**mock.operations[-1].example)
        keys = {"api_key": mock.api_key, "secret": mock.secret}
        with sdk.Client(base_url=mock.url, strict=True, **keys) as client:
            results = [resolve(client, each.id)(**each.example) for each in mock.operations]
        return mock, results


def uncomment(path):
    path.write_text(re.sub(r"(?m)^( *)#(?: |$)", r"\1", path.read_text()))


def test_a_spec_from_nothing_runs(tmp_path):
    assert venuekit("new", "pond", "--out", tmp_path / "a/b").status == 0
    mock, (price, order) = call_all(tmp_path / "a/b/pond")
    assert (price, order.order_id) == (Decimal("40000.10"), 42)
    assert mock.requests[-1].headers["X-Key"] == mock.api_key
    assert venuekit("demo", tmp_path / "a/b/pond").status == 0


def test_a_vendors_files_are_copied_and_run(vendor, tmp_path):
    result = venuekit("new", "pond", "--from", vendor)
    assert result.status == 0, result.err
    copied, original = snapshot(tmp_path / "pond"), snapshot(vendor.parent)
    del original["notes.txt"]
    assert original.items() < copied.items()
    assert copied.keys() - original.keys() == {"overlay.yaml", "hooks.py", "mock_hooks.py"}
    mock, _ = call_all(tmp_path / "pond")
    assert mock.requests[-1].headers["Authorization"] == f"Bearer {mock.api_key}"
    assert venuekit(*shlex.split(result.out.splitlines()[-1])[2:]).status == 0
    assert (tmp_path / "generated/pond/pyproject.toml").is_file()


def test_the_commented_examples_work(vendor, tmp_path):
    venuekit("new", "pond", "--from", vendor)
    for name in ("overlay.yaml", "hooks.py", "mock_hooks.py"):
        path = tmp_path / "pond" / name
        path.write_text(re.sub(r"(?m)\A(#.*\n)+", "", path.read_text()))
        uncomment(path)
    mock, [fish] = call_all(tmp_path / "pond")
    assert [(each.id, each.effect) for each in mock.operations] == [("orders.place", "read")]
    assert isinstance(fish.id, int)
    assert "X-Signature" in mock.requests[-1].headers


@pytest.mark.parametrize(
    ("arguments", "text", "status", "message"),
    [
        (["../up"], None, 2, "cannot name a package"),
        (["Big Pond"], None, 2, "cannot name a package"),
        (["vendor"], None, 2, "vendor exists already"),
        (["pond", "--out", "vendor/notes.txt"], None, 1, "nothing was changed"),
        (["pond", "--from", "absent.yaml"], None, 2, "absent.yaml is no file"),
        (["pond", "--from", "vendor"], None, 2, "vendor is no file"),
        (["pond", "--from", "vendor/bad.yaml"], "a: [", 1, "vendor/bad.yaml:"),
        (["pond", "--from", "vendor/bad.yaml"], "- 1", 1, "vendor/bad.yaml:1"),
        (
            ["pond", "--from", "vendor/bad.yaml"],
            'swagger: "2.0"',
            1,
            "vendor/bad.yaml:1: .*Swagger",
        ),
        (["pond", "--from", "vendor/bad.yaml"], "x-venuekit: {}", 2, "needs no overlay"),
        (["pond", "--from", "vendor/overlay.yaml"], VENDOR, 1, "keeps this name"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_input_changes_nothing(vendor, tmp_path, arguments, text, status, message):
    if text is not None:
        (tmp_path / arguments[-1]).write_text(text)
    before = snapshot(tmp_path)
    result = venuekit("new", *arguments)
    assert result.status == status and re.search(message, result.err), result.err
    assert snapshot(tmp_path) == before


def test_nothing_outside_the_vendors_folder_is_copied(vendor, tmp_path):
    (tmp_path / "outside.json").write_text(FISH)
    (vendor.parent / "a fish.json").unlink()
    (vendor.parent / "a fish.json").symlink_to(tmp_path / "outside.json")
    result = venuekit("new", "pond", "--from", vendor)
    assert "a%20fish.json" in result.err
    assert not (tmp_path / "pond/a fish.json").exists()


def stand_in():
    """A small file with the paths and names that the page relies on."""

    def call(reply, *names, secured=True):
        schema = {"application/json": {"schema": reply}}
        return {
            "parameters": [{"$ref": f"#/components/parameters/{name}"} for name in names],
            "security": [{"ApiKeyAuth": []}] * secured,
            "responses": {"200": {"description": "Done.", "content": schema}},
        }

    def named(name):
        return {"$ref": f"#/components/schemas/{name}"}

    def order():
        amounts = ("price", "origQty", "executedQty", "cummulativeQuoteQty")
        fields = {name: {"type": "string", "example": "7.50"} for name in amounts}
        fields["orderId"] = {"type": "integer", "example": 77}
        return {"type": "object", "properties": fields, "required": list(fields)}

    types = dict.fromkeys(("symbol", "side", "type", "timeInForce"), "string")
    types |= {"quantity": "number", "price": "number", "newClientOrderId": "string"}
    placing = list(types)
    types |= {"orderId": "integer", "timestamp": "integer", "signature": "string"}
    signed, results = ("timestamp", "signature"), ("orderResponseResult", "orderResponseFull")
    return {
        "openapi": "3.0.2",
        "info": {"title": "Stand-in", "version": "1.0"},
        "servers": [{"url": "https://stand-in.example"}],
        "paths": {
            "/api/v3/order": {
                "post": call({"oneOf": [*map(named, results)]}, *placing, *signed),
                "get": call(named("orderDetails"), "symbol", "orderId", *signed),
                "delete": call(named("orderDetails"), "symbol", "orderId", *signed),
            },
            "/api/v3/userDataStream": {
                method: call({"type": "object"}) for method in ("post", "put", "delete")
            },
        },
        "components": {
            "securitySchemes": {
                "ApiKeyAuth": {"type": "apiKey", "in": "header", "name": "X-MBX-APIKEY"}
            },
            "parameters": {
                name: {
                    "name": name,
                    "in": "query",
                    "required": name in signed,
                    "schema": {"type": type_},
                }
                for name, type_ in types.items()
            },
            "schemas": {name: order() for name in ("orderDetails", *results)},
        },
    }


@pytest.fixture(scope="module", params=["stand-in", pytest.param("real", marks=needs_shared)])
def page(request, tmp_path_factory):
    """The page, run as written: its folder, what it printed, and the package that it made."""
    folder, printed = tmp_path_factory.mktemp("page"), ""
    if request.param == "real":
        shutil.copy(SHARED / "openapi/binance-spot.yaml", folder)
    else:
        (folder / "binance-spot.yaml").write_text(yaml.safe_dump(stand_in()))
    paths = [str(folder / "sdks/binance"), str(ROOT / "tests")]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}
    for language, title, text in blocks("add-an-exchange.md"):
        if title:
            (folder / title).write_text(text, "utf-8")
            continue
        words = ["-c", GUARD + text] if language == "python" else ["-m", *shlex.split(text)]
        result = subprocess.run(
            [sys.executable, *words], cwd=folder, env=environment, capture_output=True, text=True
        )
        assert result.returncode == 0, result.stdout + result.stderr
        printed = result.stdout
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(paths[0])
        yield folder / "binance", printed, importlib.import_module("venuekit_binance")
    for name in [name for name in sys.modules if name.startswith("venuekit_binance")]:
        del sys.modules[name]


def test_the_page_signs_an_order(page):
    spec, printed, sdk = page
    assert printed == "BAD_SIGNATURE\n"
    order = {"symbol": "ETHUSDT", "side": "SELL", "type": "LIMIT", "price": Decimal("1.0E-7")}
    with MockServer(spec) as mock:
        with sdk.Client(base_url=mock.url, api_key=mock.api_key, secret=mock.secret) as client:
            client.orders.place(**order)
            client.listen_keys.create()
        with sdk.Client(base_url=mock.url, api_key=mock.api_key, secret="wrong") as client:
            with pytest.raises(sdk.errors.AuthenticationError):
                client.orders.place(**order)
        placed, key_only, refused = mock.requests
    text, signature = placed.query.split("&signature=")
    assert signature == hmac.new(mock.secret.encode(), text.encode(), hashlib.sha256).hexdigest()
    sent = dict(parse_qsl(text))
    assert sent["price"] == "0.00000010" and sent["newClientOrderId"] and placed.took_effect
    assert (key_only.query, key_only.headers["X-MBX-APIKEY"]) == ("", mock.api_key)
    assert (refused.refusal, refused.took_effect) == ("signature", False)


def test_both_hooks_agree_with_binances_published_example(page):
    spec, _, sdk = page
    secret = "NhqPtmdSJYdKjVHjA7PZj4Mge3R5YNiP1e3UZjInClVN65XAbvqqM6A7H5fATj0j"
    query = "symbol=LTCBTC&side=BUY&type=LIMIT&timeInForce=GTC&quantity=1&price=0.1&recvWindow=5000"
    signature = "c8db56825ae71d6d79447849e617115f4a920fa2acdcab2b053c4b2838bd6b71"
    whole = f"{query}&timestamp=1499827319559&signature={signature}"
    now = datetime(1970, 1, 1, tzinfo=UTC) + timedelta(milliseconds=1499827319559)

    signing = importlib.import_module(f"{sdk.__name__}._core.signing")
    [file] = (spec.parent / "sdks").glob("binance/**/*hooks.py")
    sign = importlib.import_module(f"{sdk.__name__}.{file.stem}").sign
    request = signing.Request("POST", "host.example", "/api/v3/order", tuple(parse_qsl(query)))
    assert sign(request, signing.Credentials("key", secret), now).query == tuple(parse_qsl(whole))

    hooks = {}
    exec((spec / "mock_hooks.py").read_text(), hooks)
    received = SignedRequest("POST", "/api/v3/order", whole, {"X-MBX-APIKEY": "key"}, b"")
    verify, seconds = hooks["verify"], now.timestamp()
    assert verify(received, "key", secret, seconds) is None
    assert verify(received, "key", secret.lower(), seconds) == "signature"
    assert verify(received, "other", secret, seconds) == "key"
    assert verify(received, "key", secret, seconds + 6) == "clock"
