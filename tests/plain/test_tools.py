"""diff, models, verify, audit and the reference, on plain OpenAPI files."""

import importlib.util
import json
import re
import sys
from decimal import Decimal

import pytest
from support import SHARED, needs_shared
from support.tiny import build, venuekit
from venuekit._spec import load
from venuekit.mock import MockServer

FLAVOURS = ("pydantic", "msgspec", "dataclass", "typeddict")
SPEC = """\
openapi: 3.1.0
info: {title: Pond, version: 1.0.0}
servers:
  - url: "https://{region}.pond.example/v1"
    variables: {region: {default: eu, enum: [eu, us]}}
security: [{key: []}]
paths:
  /orders/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      tags: [orders]
      operationId: get
      parameters:
        - {name: X-Trace, in: header, schema: {type: string}}
        - name: tags
          in: query
          style: pipeDelimited
          schema: {type: array, items: {type: string}}
        - name: depth
          in: query
          schema: {oneOf: [{type: integer, maximum: 50}, {type: boolean}]}
      responses:
        200:
          description: Found.
          content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}
    delete:
      tags: [orders]
      operationId: cancel
      responses: {204: {description: Gone.}}
  /export:
    get:
      tags: [files]
      operationId: export
      responses: {200: {description: Rows., content: {text/csv: {schema: {type: string}}}}}
  /scan:
    post:
      tags: [files]
      operationId: upload
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: {file: {type: string, format: binary}}
      responses:
        200: {description: A copy., content: {image/png: {schema: {type: string, format: binary}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  schemas:
    Report:
      type: object
      required: [order]
      properties:
        order:
          oneOf: [{$ref: "#/components/schemas/Limit"}, {$ref: "#/components/schemas/Stop"}]
          discriminator: {propertyName: kind, mapping: {l: Limit, s: Stop}}
        fills:
          type: array
          items:
            anyOf: [{$ref: "#/components/schemas/Brief"}, {$ref: "#/components/schemas/Full"}]
        fee: {oneOf: [{type: string}, {type: number}]}
        parent: {$ref: "#/components/schemas/Report"}
        m: {type: string, enum: [1m, 1M, "+"]}
        M: {type: boolean}
    Limit: {type: object, required: [kind], properties: {kind: {type: string}, at: {type: number}}}
    Stop: {type: object, required: [kind], properties: {at: {type: number}, kind: {type: string}}}
    Brief: {type: object, required: [n], properties: {n: {type: integer}}}
    Full: {type: object, required: [n], properties: {n: {type: integer}, size: {type: number}}}
"""
HOSTLESS = re.sub(r"servers:\n.*\n.*\n", "servers: [{url: /v1}]\n", SPEC)
REPORT = """{"order": {"kind": "s", "at": 0.123456789012345678901}, "fee": 1.10, "m": "1M",
"M": true, "fills": [{"n": 1}, {"n": 2, "size": 0.50}],
"parent": {"order": {"kind": "l"}, "fee": "1.10"}}"""
REAL = [
    pytest.param(SHARED / "openapi" / name, marks=needs_shared, id=name)
    for name in ("binance-spot.yaml", "kucoin-spot.json")
]


def write(folder, text=SPEC):
    folder.mkdir(exist_ok=True)
    (folder / "pond.yaml").write_text(text, "utf-8")
    return folder / "pond.yaml"


@pytest.mark.parametrize(
    ("old", "new", "level", "text"),
    [
        ("style: pipeDelimited", "style: spaceDelimited", "compatible", "style changed from pipe"),
        ("X-Trace, in: header", "X-Trace, in: cookie", "compatible", "from header to cookie"),
        ("name: X-Key", "name: X-Token", "compatible", "header X-Token from api_key"),
        ("text/csv", "text/plain", "compatible", "reply media type changed"),
        (
            "image/png: {schema: {type: string, format: binary}}",
            "text/csv: {}",
            "breaking",
            "bytes",
        ),
        ("{file: {type: string, format: binary}}", "{file: {type: integer}}", "breaking", "file"),
        ("maximum: 50", "maximum: 20", "breaking", "depth maximum tightened from 50 to 20"),
        ("{type: boolean}]", "{type: boolean}, {type: string}]", "compatible", "depth type"),
        ("{type: number}]", "{type: number}, {type: boolean}]", "breaking", "fee type"),
        ("{l: Limit, s: Stop}", "{s: Limit, l: Stop}", "breaking", "kind l now means Stop"),
        ("Full", "Whole", "breaking", "class renamed to Whole"),
        ("enum: [eu, us]", "enum: [eu]", "breaking", "server variable region choices"),
        pytest.param(SPEC, HOSTLESS, "breaking", "base_url is required", id="no host"),
    ],
)
def test_diff(tmp_path, old, new, level, text):
    sides = write(tmp_path / "old"), write(tmp_path / "new", SPEC.replace(old, new))
    result = venuekit("diff", *sides)
    assert text in result.out, result.out + result.err
    assert result.status == (level == "breaking"), result.out


def test_diff_passes_over_the_order_of_options_and_a_stated_default(tmp_path):
    text = SPEC.replace("[{type: string}, {type: number}]", "[{type: number}, {type: string}]")
    text = text.replace("X-Trace, in: header", "X-Trace, in: header, style: simple")
    result = venuekit("diff", write(tmp_path / "old"), write(tmp_path / "new", text))
    assert result.status == 0 and "fee" not in result.out and "style" not in result.out


def models(spec, flavour, folder, monkeypatch):
    result = venuekit("models", spec, "--as", flavour, "--out", folder / "made.py")
    assert result.status == 0, result.err
    found = importlib.util.spec_from_file_location("made", folder / "made.py")
    module = importlib.util.module_from_spec(found)
    monkeypatch.setitem(sys.modules, "made", module)
    found.loader.exec_module(module)
    return module


@pytest.mark.parametrize("flavour", FLAVOURS)
def test_models_choose_among_options(tmp_path, monkeypatch, flavour):
    made = models(write(tmp_path), flavour, tmp_path, monkeypatch)
    get = dict.get if flavour == "typeddict" else getattr
    report = made.load(made.Report, made.parse(REPORT))
    order, parent, (brief, full) = (get(report, name) for name in ("order", "parent", "fills"))
    assert get(order, "at") == Decimal("0.123456789012345678901")
    assert repr((get(report, "fee"), get(parent, "fee"))) == "(Decimal('1.10'), '1.10')"
    assert str(get(full, "size")) == "0.50" and get(report, "m") == "1M"
    assert made.load(made.Brief | made.Full, {"n": 2, "size": "0.50"}) == full
    if flavour != "typeddict":
        chosen = [type(each) for each in (order, parent.order, brief, full)]
        assert chosen == [made.Stop, made.Limit, made.Brief, made.Full]
        assert (report.m.name, report.upper_m) == ("N_1M", True)
    with pytest.raises(ValueError, match="Report.fee: no option fits"):
        made.load(made.Report, {"order": {"kind": "l"}, "fee": 1.1})


def verify(folder, spec, *replies):
    keys = ("method", "path", "body", "status")
    lines = [json.dumps(dict(zip(keys, each, strict=False))) for each in replies]
    (folder / "replies.jsonl").write_text("\n".join(lines))
    return venuekit("verify", spec, folder / "replies.jsonl")


@pytest.mark.parametrize("text", [SPEC, HOSTLESS], ids=["variables", "no host"])
def test_verify_takes_every_kind_of_reply(tmp_path, text):
    result = verify(
        tmp_path,
        write(tmp_path, text),
        ("GET", "/v1/orders/a%2Fb", REPORT),
        ("DELETE", "/v1/orders/7", "", 204),
        ("GET", "/v1/export", "a,b\n1,2"),
        ("POST", "/v1/scan", "\x89PNG"),
    )
    assert result.status == 0, result.out + result.err


@pytest.mark.parametrize(
    ("reply", "text"),
    [
        (("GET", "/v1/orders/7", '{"order": {"kind": "s", "odd": 1}}'), "Stop.odd"),
        (("GET", "/v1/orders/7", '{"order": {"kind": "s"}, "fee": []}'), "Report.fee"),
        (("GET", "/v1/orders/7", ""), "unreadable reply"),
        (("GET", "/v1/orders/7/fills", "{}"), "undocumented route"),
        (("DELETE", "/v1/orders/7", '{"id": 7}'), "has a body"),
    ],
)
def test_verify_finds(tmp_path, reply, text):
    result = verify(tmp_path, write(tmp_path), reply)
    assert result.status == 1 and text in result.out, result.out + result.err


def test_verify_knows_codes_without_an_envelope(tmp_path):
    venuekit("new", "pond", "--from", write(tmp_path), "--out", tmp_path)
    codes = "codes: [{code: -1, name: ODD, category: other, meaning: Odd.}]"
    (tmp_path / "pond/errors.yaml").write_text(codes)
    for code, status in ((-1, 0), (-2, 1)):
        result = verify(tmp_path, tmp_path / "pond", ("GET", "/v1/export", {"code": code}, 400))
        assert (result.status, "new error code" in result.out) == (status, status), result.err


DOCUMENT = """\
## Look up
GET /v1/orders/PLACE

Request parameters

| Name | Type |
|---|---|
| X-Key | string |
| X-Trace | string |
| tags | array |
| depth | integer |

Response

```
{"order": {"kind": "l", "at": 1}, "fills": [{"n": 1, "size": 2}], "fee": 1, "m": "+", "M": true,
"parent": {"order": {}, "fills": [], "fee": 1, "m": "+", "M": true, "parent": null}}
```

## Cancel
DELETE /v1/orders/PLACE

## Export
GET /v1/export

## Upload
POST /v1/scan

| Name | Type |
|---|---|
| file | file |
"""


@pytest.mark.parametrize("place", ["{id}", "{orderId}", ":order", "42"])
def test_audit_matches_templates_and_options(tmp_path, place):
    spec, document = write(tmp_path), tmp_path / "api.md"
    document.write_text(DOCUMENT.replace("PLACE", place))
    result = venuekit("audit", spec, document)
    assert result.status == 0, result.out + result.err
    document.write_text(document.read_text().replace('"size"', '"volume"'))
    result = venuekit("audit", spec, document)
    assert result.status == 1 and "volume" in result.out and "size" in result.out


def test_audit_drafts_new_routes(tmp_path):
    more = "\n## Past\nGET /v1/orders/history\n\n## Fills\nGET /v1/orders/:id/fills\n"
    (tmp_path / "api.md").write_text(DOCUMENT.replace("PLACE", "{id}") + more)
    draft = tmp_path / "draft.yaml"
    result = venuekit("audit", write(tmp_path, HOSTLESS), tmp_path / "api.md", "--draft")
    draft.write_text(result.out)
    listed = venuekit("list", draft, "--json")
    assert listed.status == 0, listed.err
    paths = {each["path"] for each in json.loads(listed.out)}
    assert paths == {"/v1/orders/history", "/v1/orders/{id}/fills"}


def reference(spec, out):
    """The page, after its examples have run against the mock."""
    sdk = build(spec, out)
    [page] = (path.read_text("utf-8") for path in out.glob("*/REFERENCE.md"))
    examples = re.findall(r"(?ms)^```python\n(result = .*?)^```", page)
    with MockServer(spec) as mock:
        with sdk.Client(base_url=mock.url, api_key=mock.api_key, secret=mock.secret) as client:
            for example in examples:
                exec(example, {"client": client, "Decimal": Decimal})
        assert len(mock.requests) == len(mock.operations)
    anchors = {re.sub(r"\W", "", title.lower()) for title in re.findall(r"(?m)^### (.*)", page)}
    assert set(re.findall(r"\]\(#(.*?)\)", page)) <= anchors
    return page


def test_reference(tmp_path):
    page = reference(write(tmp_path), tmp_path / "out")
    for text in (
        "`GET /v1/orders/{id}`, with `api_key` as the header `X-Key`",
        "| path `id` |",
        "| header `X-Trace` |",
        "query `tags`, pipeDelimited style",
        r"[Limit](#limit) \| [Stop](#stop)",
        "**Body:** multipart",
        "**Reply:** `text/csv`",
        "**Returns:** bytes",
        "**Returns:** None",
        "upload(file=b",
        "`region` is `eu` (one of `eu`, `us`)",
    ):
        assert text in page
    assert "needs `base_url`" not in page
    assert "needs `base_url`" in reference(write(tmp_path, HOSTLESS), tmp_path / "other")


@pytest.mark.parametrize("spec", REAL)
def test_reference_of_a_real_file(tmp_path, spec):
    page = reference(spec, tmp_path)
    assert page.count("### client.") == {"binance-spot": 340, "kucoin-spot": 70}[spec.stem]


@pytest.mark.parametrize("spec", REAL)
def test_diff_of_a_real_file(tmp_path, spec):
    text, count = re.subn(r'(?m)^( {6,}"?)orderId("?):', r"\1orderNo\2:", spec.read_text("utf-8"))
    (tmp_path / spec.name).write_text(text, "utf-8")
    result = venuekit("diff", spec, tmp_path / spec.name)
    assert count and result.status == 1, result.err
    assert "field order_id removed" in result.out and "field order_no added" in result.out


@pytest.mark.parametrize("flavour", FLAVOURS)
@pytest.mark.parametrize("spec", REAL)
def test_models_of_a_real_file_read_its_examples(tmp_path, monkeypatch, spec, flavour):
    made = models(spec, flavour, tmp_path, monkeypatch)
    operations = [each for each in load(spec).operations if each.reply.kind.name == "MODEL"]
    assert len(operations) > 60
    for each in operations:
        cls = getattr(made, each.reply.name)
        assert type(made.load(cls, each.example_reply)) is (dict if flavour == "typeddict" else cls)
