"""Schemas as people write them."""

import json
from decimal import Decimal

import pytest
from support.tiny import build, venuekit
from support.vendor import call_everything, document, obj, ref, returning, save, taking, type_check
from venuekit.mock import MockServer

TEXT, NUMBER, INTEGER = {"type": "string"}, {"type": "number"}, {"type": "integer"}
REPLIES = {
    "tagged": {
        "oneOf": [ref("Limit"), ref("Stop")],
        "discriminator": {"propertyName": "kind", "mapping": {"lmt": "#/components/schemas/Limit"}},
    },
    "fitting": {"anyOf": [ref("Ack"), ref("Full"), {"type": "array", "items": ref("Ack")}]},
    "constant": {
        "oneOf": [obj(["t"], t={"const": t}, v=v) for t, v in (("a", TEXT), ("b", NUMBER))]
    },
    "scalar": {"type": ["string", "number", "null"]},
    "nulls": obj(
        "abc",
        a=INTEGER | {"nullable": True},
        b={"type": ["integer", "null"]},
        c={"anyOf": [ref("Ack"), {"type": "null"}]},
    ),
    "map": {"additionalProperties": {"type": "array", "items": NUMBER}},
    "tuple": {"type": "array", "prefixItems": [INTEGER, TEXT, ref("Ack")]},
    "tree": {"$ref": "parts/tree.json"},
    "expression": ref("Expression"),
}
SCHEMAS = {
    "Base": obj(["kind"], kind=TEXT),
    "Limit": {"allOf": [ref("Base"), obj(price=NUMBER)]},
    "Stop": {"allOf": [ref("Base"), obj(price=NUMBER)]},
    "Ack": obj(["id"], id=INTEGER),
    "Full": obj(["id", "price"], id=INTEGER, price=NUMBER),
    "Expression": {
        "oneOf": [obj(["x"], x=ref("Expression")), obj(["y"], y=ref("Expression")), INTEGER]
    },
}


@pytest.fixture(scope="module")
def vendor(tmp_path_factory):
    folder = tmp_path_factory.mktemp("vendor")
    paths = {
        f"/{name}": {"get": returning(schema, tags=["a"], operationId=name)}
        for name, schema in REPLIES.items()
    }
    body = obj(
        ["order", "note"], order=REPLIES["tagged"], note=REPLIES["scalar"], leg=REPLIES["tuple"]
    )
    paths["/send"] = {"post": taking(body, tags=["a"], operationId="send")}
    save(folder / "parts/tree.json", obj(leaves={"type": "array", "items": {"$ref": "leaf.json"}}))
    save(folder / "parts/leaf.json", obj(["n"], n=INTEGER, tree={"$ref": "tree.json"}))
    spec = save(folder / "api.json", document(paths, **SCHEMAS))
    sdk = build(spec, folder / "out")
    with MockServer(spec) as mock, sdk.Client(base_url=mock.url, strict=True) as client:

        def read(name, text):
            mock.script(f"a.{name}", body=text)
            return getattr(client.a, name)()

        read.spec, read.sdk, read.mock, read.client = spec, sdk, mock, client
        yield read


def test_it_runs_and_type_checks(vendor, tmp_path):
    call_everything(vendor.sdk, vendor.spec)
    type_check(tmp_path, vendor.sdk)


def test_a_union_is_chosen_by_its_discriminator_or_else_by_fit(vendor):
    models = vendor.sdk.models
    assert type(vendor("tagged", '{"kind": "lmt"}')) is models.Limit
    assert vendor("tagged", '{"kind": "Stop", "price": 0.10}') == models.Stop(
        kind="Stop", price=Decimal("0.10")
    )
    assert vendor("fitting", '{"id": 1}') == models.Ack(id=1)
    assert vendor("fitting", '{"id": 1, "price": 2}') == models.Full(id=1, price=2)
    assert vendor("fitting", '[{"id": 1}]') == [models.Ack(id=1)]
    assert [vendor("constant", f'{{"t": "{t}", "v": "1"}}').v for t in "ab"] == ["1", Decimal(1)]
    assert [vendor("scalar", text) for text in ('"1"', "1", "1.5", "null")] == ["1", 1, 1.5, None]
    with pytest.raises(vendor.sdk.errors.DecodeError):
        vendor("fitting", "true")


def test_unions_in_unions_do_not_multiply(vendor):
    result = vendor("expression", '{"y":' * 90 + "7" + "}" * 90)
    for _ in range(90):
        result = result.y
    assert result == 7


def test_nulls_maps_tuples_and_cycles_across_files(vendor):
    nulls = vendor("nulls", '{"a": null, "b": null, "c": null}')
    assert (nulls.a, nulls.b, nulls.c, nulls.extra) == (None, None, None, {})
    assert vendor("map", '{"k": [0.10]}') == {"k": [Decimal("0.10")]}
    assert list(vendor("tuple", '[1, "a", {"id": 2}]')) == [1, "a", vendor.sdk.models.Ack(id=2)]
    tree = vendor("tree", '{"leaves": [{"n": 1, "tree": {"leaves": [{"n": 2}]}}]}')
    assert tree.leaves[0].tree.leaves[0].n == 2


def test_unions_tuples_and_nulls_are_sent(vendor):
    stop = vendor.sdk.models.Stop(kind="Stop", price=Decimal("1E-7"))
    vendor.client.a.send(order=stop, note=None, leg=(1, "a", {"id": 2}))
    body = b'{"leg":[1,"a",{"id":2}],"note":null,"order":{"kind":"Stop","price":0.0000001}}'
    assert vendor.mock.requests[-1].body == body
    for note, sent in (("1", "1"), (1, 1)):
        vendor.client.a.send(order={"kind": "lmt"}, note=note)
        assert json.loads(vendor.mock.requests[-1].body)["note"] == sent


SLIPS = """\
openapi: 3.0.3
info: {title: Slips, version: latest, description: null}
paths:
  /a:
    get:
      description: null
      parameters: [{name: q, in: query}, {name: p, schema: {pattern: '(', type: string}}]
      responses:
        200:
          description:
          content:
            application/json:
              schema: {type: strng}
  /b/{id}:
    post:
  c d:
    get:
      responses:
        200:
          content: {application/json: {schema: {$ref: "#/components/schemas/Loop"}}}
  /e:
    get:
      responses:
        200:
          content:
            application/json:
              schema: {properties: {NO: {enum: [NO, on, 010]}, 010: {type: string, enum: [1.10]}}}
components:
  schemas:
    Loop: {type: array, items: {$ref: "#/components/schemas/Loop"}}
"""


def test_slips_are_warnings_that_say_where_and_no_operation_is_dropped(tmp_path):
    spec = tmp_path / "slips.yaml"
    spec.write_text(SLIPS)
    result = venuekit("generate", spec, "--out", tmp_path / "out")
    assert (result.status, "slips: 4 operations" in result.out) == (0, True)
    for line, says in (
        (13, "'strng' is unknown; plain JSON"),
        (7, "q has no schema"),
        (30, "holds itself"),
    ):
        assert any(
            f"slips.yaml:{line}: " in each and says in each for each in result.err.splitlines()
        )
    sdk = build(spec, tmp_path)
    assert [each.path for each in call_everything(sdk, spec)] == ["/a", "/b/text", "/c%20d", "/e"]
    assert [each.value for each in sdk.models.EGetEResultNO] == ["NO", "on", "010"]
    assert [each.value for each in sdk.models.EGetEResult010] == ["1.10"]


def test_swagger_2_says_how_to_convert(tmp_path):
    result = venuekit("list", save(tmp_path / "a.json", {"swagger": "2.0", "paths": {}}))
    assert (result.status, "swagger2openapi" in result.err) == (1, True)
