"""`venuekit audit` on small documents of our own, one in each layout."""

import json

import pytest
import yaml
from support import tiny

PLACE = tiny.operation(
    "/order/place",
    "orders.place",
    reply="{title: Order, type: object, properties: {id: {type: integer},"
    " left: {type: string, x-aliases: [rest]}}}",
    example="{id: 7}",
    method="post",
    more="""\
    x-example: {pair: a_b}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [pair]
            properties: {pair: {type: string}, note: {type: string}}
    """,
)
ERRORS = "codes: [{code: 101, name: NO_FUNDS, category: insufficient_funds, meaning: Too little.}]"
CODES = "\n## Failures\n\n| Error code | Meaning |\n| --- | --- |\n| 101 | Too little |\n"

LAYOUTS = {
    "numbered route": """\
## Place

`1. Post /v1/order/place`  twice a second

### Request Parameter

|Parameter| Type| Required| Description|
| :--- | :--- | :--- | :--- |
|pair|String|yes|Which|
|note|String|no|Any text|

### Return Value

|Parameter| Type| Description|
| :--- | :--- | :--- |
|id|long|Its id|
|left|String|Unfilled|
""",
    "bullets and a broken sample": """\
### Place

* Request type: POST
* Request Url: https://api.tiny.example/v1/order/place
* Params:

| name | type | required | description |
| --- | --- | --- | --- |
| pair | String | Y | |
| note | String | N | |

* Data:

```
"data": {
  'id': 7 // "remark": no key
  "left", "2
}
```
""",
    "run together": "Orders ### Place - POST /v1/order/place **Request parameters:** "
    "Parameter|Mandatory|Data Type|Description ----- | ----- | ----- | ----- "
    "pair|y|string|Which one|| note|n|string|Any text **Response data:** "
    "Parameter|Mandatory|Data Type|Description ----- | ----- | ----- | ----- "
    "code|y|int|Verdict data|y|object| **data:** "
    "Parameter|Mandatory|Data Type|Description ----- | ----- | ----- | ----- "
    "id|y|long|Its id left|y|string|Unfilled\n",
    "spaces for bars": """\
• POST /v1/order/place

Request parameters:

Parameter Mandatory Data Type Description
pair y string Which one
note n string Any text

Response data:

Field Type Description
id long Its id
left string Unfilled
""",
    "quoted route": """\
## Place

> POST /order/place

**Request Parameters**

Parameter | Meaning | Type | Required
---|---|---|---
pair | Which | string | true
note | Any text | string | false

**Response Parameters**

Parameter | Meaning | Type | Required
---|---|---|---
id | Its id | long | true
left | Unfilled | string | true
""",
    "heading and markers": """\
### /v1/order/place (Place)

Request type: POST

#### Request Parameter

| Parameter | Data Type | Required |
| --- | --- | --- |
| pair | string | true |
| note | string | false |

#### Response Parameter

| Parameter | Data Type | Required |
| --- | --- | --- |
| code | int | true |
| DATA_START | object | true |
| id | long | true |
| left | string | true |
| DATA \\_END | | false |
""",
}
DOCUMENT = LAYOUTS["heading and markers"] + CODES
layouts = pytest.mark.parametrize("text", [each + CODES for each in LAYOUTS.values()], ids=LAYOUTS)


@pytest.fixture
def audit(tmp_path):
    def run(text, *flags, encoding="utf-8", more=(), **files):
        spec = tiny.write(tmp_path / "spec", PLACE, *more, errors_yaml=ERRORS, **files)
        (tmp_path / "api.md").write_text(text, encoding)
        return tiny.venuekit("audit", spec, tmp_path / "api.md", *flags)

    return run


def findings(result):
    return {(f["subject"], f["change"], f["name"]): f["line"] for f in report(result)["findings"]}


def report(result):
    assert result.out, result.err
    return json.loads(result.out)


def line_of(word, text):
    return text[: text.index(word)].count("\n") + 1


@layouts
def test_a_matching_document_is_clean(audit, text):
    result = audit(text)
    assert result.status == 0, result.out
    assert "recognised 1 operation, 2 parameters" in result.out
    assert "1 code\n0 findings" in result.out


@layouts
@pytest.mark.parametrize(
    ("subject", "old", "new"),
    [("parameter", "note", "memo"), ("field", "left", "unsold"), ("code", "101", "202")],
)
def test_a_rename_is_an_addition_and_a_removal(audit, text, subject, old, new):
    edited = text.replace(old, new)
    result = audit(edited, "--json")
    anchor = "Error code" if subject == "code" else "/order/place"
    assert result.status == 1
    assert findings(result) == {
        (subject, "added", new): line_of(new, edited),
        (subject, "removed", old): line_of(anchor, edited),
    }


@layouts
def test_a_moved_path(audit, text):
    result = audit(text.replace("/order/place", "/trade/submit"))
    assert f"api.md:{line_of('/order/place', text)}" in result.out
    assert "/trade/submit in orders.place (was POST /order/place)\n" in result.out
    assert "1 finding;" in result.out


def test_an_alias_is_no_finding(audit):
    assert audit(DOCUMENT.replace("left", "rest")).status == 0


def test_changed_requiredness(audit):
    result = audit(DOCUMENT.replace("note | string | false", "note | string | true"))
    assert "api.md:10: parameter changed: note in orders.place (required here" in result.out


def test_a_row_deleted_from_the_table_is_found_though_the_sample_keeps_it(audit):
    sample = '\n#### Response Example\n\n```\n{"data": {"id": 1, "left": "2"}}\n```\n'
    text = LAYOUTS["heading and markers"].replace("| left | string | true |\n", "") + sample + CODES
    assert set(findings(audit(text, "--json"))) == {("field", "untabled", "left")}


def test_only_operations_without_another_source_are_expected(audit):
    more = [
        tiny.operation("/time", "system.time"),
        tiny.operation("/ping", "system.ping", more="x-source: A recording."),
    ]
    assert set(findings(audit(DOCUMENT, "--json", more=more))) == {
        ("operation", "removed", "GET /time")
    }
    parts = "documents: {trading: [orders.*], system: [system.*]}"
    assert audit(DOCUMENT, more=more, audit_yaml=parts).status == 0


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_encodings_and_line_ends(audit, encoding):
    assert audit(DOCUMENT.replace("\n", "\r\n"), encoding=encoding).status == 0


@pytest.mark.parametrize("text", ["", "# Welcome\n\nCall GET /v1/time first.\n", "\0\1\2x"])
def test_recognising_nothing_is_an_error(audit, text):
    result = audit(text)
    assert (result.status, result.out) == (1, "")
    assert "api.md: recognised no operation" in result.err


def test_unreadable_documents(audit, tmp_path):
    result = audit("one\ncafé", encoding="latin-1")
    assert result.status == 1 and "api.md:2: byte 0xe9" in result.err
    result = tiny.venuekit("audit", tmp_path / "spec", tmp_path / "absent.md")
    assert result.status == 2 and "absent.md is no file" in result.err


def test_a_departure_excuses_only_what_it_names_and_is_noted_when_stale(audit):
    record = "departures:\n- reason: Seen live.\n  extra-fields: {orders.place: [left]}\n"
    without = DOCUMENT.replace("| left | string | true |\n", "")
    assert "0 findings; 1 excused" in audit(without, audit_yaml=record).out
    result = audit(without.replace("| id | long | true |\n", ""), "--json")
    assert set(findings(result)) == {("field", "removed", "id")}
    result = audit(DOCUMENT)
    assert result.status == 0
    assert "audit.yaml:3: note: extra-fields left no longer applies" in result.out


@pytest.mark.parametrize(
    ("record", "message"),
    [
        ("departures:\n- extra-codes: [1]", "audit.yaml:2: the departure has no reason"),
        ("departures:\n- reason: Why.", "audit.yaml:2: the departure names nothing"),
        ("departures:\n- reason: Why.\n  extra-feilds: {}", ":3: unknown key 'extra-feilds'"),
        ("documents:\n  main: [order.place]", ":2: no operation matches 'order.place'"),
        ("departures: 3", "audit.yaml:1: departures must be a list"),
    ],
)
def test_a_bad_record_names_its_line(audit, record, message):
    result = audit(DOCUMENT, audit_yaml=record)
    assert result.status == 1 and message in result.err


@layouts
def test_the_draft_of_a_new_operation_audits_clean(audit, tmp_path, text):
    new = text.replace("/order/place", "/loan/take").replace("101", "202")
    result = audit(text + "\n" + new, "--draft")
    assert result.status == 1 and "operation added" in result.err
    assert "Which" not in result.out and "Too little" not in result.out
    drafted = yaml.safe_load(result.out)
    assert drafted["paths"]["/loan/take"]["post"]["x-effect"] == "write"
    (tmp_path / "draft").mkdir()
    (tmp_path / "draft/openapi.yaml").write_text(result.out)
    (tmp_path / "draft/errors.yaml").write_text(yaml.safe_dump(drafted["x-errors"]))
    (tmp_path / "new.md").write_text(new, "utf-8")
    result = tiny.venuekit("audit", tmp_path / "draft", tmp_path / "new.md")
    assert result.status == 0, result.out + result.err


def test_the_draft_of_a_known_operation_holds_only_what_is_new(audit, tmp_path):
    result = audit(DOCUMENT.replace("note", "memo").replace("left", "unsold"), "--draft")
    assert "memo" in result.out and "unsold" in result.out and "pair" not in result.out
    (tmp_path / "draft.yaml").write_text(result.out)
    assert "orders.place" in tiny.venuekit("list", tmp_path / "draft.yaml").out


def test_a_draft_of_codes_alone_is_an_errors_file(audit, tmp_path):
    drafted = audit(DOCUMENT.replace("101", "202"), "--draft").out
    spec = tiny.write(tmp_path / "mended", PLACE, errors_yaml=drafted)
    assert tiny.venuekit("audit", spec, tmp_path / "api.md").status == 0
