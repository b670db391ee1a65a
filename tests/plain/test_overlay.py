"""An overlay adds what a vendor's file lacks, and is held to our own standard."""

import json
from decimal import Decimal

import pytest
from support.tiny import build, venuekit
from venuekit.mock import MockServer

VENDOR = """\
openapi: 3.0.0
info: {title: Vendor, version: 1.0}
servers: [{url: "https://api.vendor.example"}]
paths:
  /cancel: &shared
    get:
      parameters: [{name: old, in: query, schema: {type: string}}]
      responses:
        200:
          content:
            application/json:
              schema:
                properties:
                  code: {type: string}
                  data: {properties: {fee: {type: string}, kind: {type: integer, enum: [1, 2]}}}
  /look: *shared
"""
OVERLAY = """\
overlay: 1.0.0
info: {title: Ours, version: 1.0.0}
extends: vendor.yaml
actions:
  - target: $
    update:
      x-venuekit:
        format: 1
        name: vendor
        envelopes: {main: {status: code, success: ["010"], code: code, message: msg, payload: data}}
        rate-limits: {slow: {limit: 1, seconds: 2}}
  - target: $.paths['/cancel'].get
    update: {operationId: orders.cancel, x-effect: write, x-rate-limit: slow}
  - target: $.paths['/cancel']..fee
    update: {format: decimal}
  - target: $.paths['/cancel']..kind
    update: {x-enum-varnames: [MAKER, TAKER]}
  - target: $..parameters[?@.name == 'old']
    remove: true
"""


def folder(tmp_path, overlay=OVERLAY):
    (tmp_path / "vendor.yaml").write_text(VENDOR)
    (tmp_path / "overlay.yaml").write_text(overlay)
    return tmp_path


def test_effects_limits_envelope_and_names(tmp_path):
    spec = folder(tmp_path)
    (spec / "errors.yaml").write_text("codes: [{code: 011, name: GONE, category: order_not_found}]")
    listed = json.loads(venuekit("list", spec / "vendor.yaml", "--json").out)
    assert [(each["id"], each["effect"]) for each in listed] == [
        ("orders.cancel", "write"),
        ("look.get_look", "read"),
    ]
    sdk = build(spec, tmp_path / "out")
    with (
        MockServer(spec) as mock,
        sdk.Client(base_url=mock.url, strict=True, rate_limit=False) as client,
    ):
        assert "1 in 2 seconds" in " ".join(client.orders.cancel.__doc__.split())
        assert "old" not in client.orders.cancel.__annotations__
        assert client.orders.cancel().kind.name == "MAKER" and client.look.get_look().fee == "text"
        mock.script("orders.cancel", body='{"code": "010", "data": {"fee": "0.10"}}')
        mock.script("orders.cancel", body='{"code": "011"}')
        assert client.orders.cancel().fee == Decimal("0.10")
        with pytest.raises(sdk.errors.OrderNotFound):
            client.orders.cancel()
    assert (spec / "vendor.yaml").read_text() == VENDOR


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("'/cancel'].get", "'/cancle'].get", 12, "matches nothing"),
        ("'/cancel'].get", "'/cancel'.get", 12, "no JSONPath"),
        ("x-effect", "x-efect", 13, "did you mean 'x-effect'"),
        ("write", "wright", 13, "did you mean 'write'"),
        ("limit: slow", "limit: fast", 13, "the pool 'fast' is unknown"),
        ("orders.cancel", "cancel", 13, "has no group"),
        ("decimal", "decimel", 15, "did you mean 'decimal'"),
        ("MAKER, ", "", 17, "1 items for 2 values"),
        ("format: 1", "format: 2", 8, "upgrade venuekit"),
    ],
)
def test_a_slip_in_the_overlay_is_an_error_at_its_line(tmp_path, old, new, line, says):
    result = venuekit("list", folder(tmp_path, OVERLAY.replace(old, new)))
    assert result.status == 1
    assert any(
        f"overlay.yaml:{line}: " in each and says in each for each in result.err.splitlines()
    ), result.err
