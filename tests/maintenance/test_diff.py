"""``venuekit diff`` on one small spec, changed in one way at a time."""

import json
import shutil

import pytest
from support import EXCHANGES, ROOT, tiny
from support.tiny import venuekit

ORDER = '{$ref: "#/components/schemas/Order"}'
LIST = tiny.operation(
    "/orders",
    "orders.list",
    f"{{type: array, items: {ORDER}}}",
    "[]",
    more="""\
    x-example: {symbol: btc, size: 2}
    x-paging: {style: page, param: page}
    parameters:
      - {name: symbol, in: query, required: true, schema: {type: string}}
      - {name: page, in: query, schema: {type: integer}}
      - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 50}}
      - {name: depth, in: query, required: true, schema: {type: integer, default: 5}}
    """,
)
PLACE = tiny.operation(
    "/place",
    "orders.place",
    method="post",
    more="""\
    summary: Place an order.
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              leg: {$ref: "#/components/schemas/Leg"}
              note: {type: string}
              tag: {type: string}
    """,
)
TIME = tiny.operation("/time", "system.time")
SCHEMAS = """\
components:
  schemas:
    Order:
      type: object
      required: [id]
      properties:
        id: {type: integer}
        fee: {type: number}
        side: {$ref: "#/components/schemas/Side"}
        best: {$ref: "#/components/schemas/Level"}
        parent: {$ref: "#/components/schemas/Order"}
    Side: {type: string, enum: [b, s], x-enum-varnames: [BUY, SELL]}
    Level:
      type: array
      prefixItems: [{x-name: price, type: number}, {x-name: size, type: number}]
    Leg:
      type: object
      properties:
        price: {type: number}
"""
SETTINGS = """\
  environments:
    test: {main: "https://test.tiny.example"}
  options:
    lang: {default: en, enum: [en, zh], send: {header: Lang}}
"""
HEAD = tiny.HEAD.replace('/v1"}', '/v1", x-name: main}') + SETTINGS
FILES = {
    "openapi.yaml": f"{HEAD}paths:\n{LIST}{PLACE}{TIME}{SCHEMAS}",
    "errors.yaml": "codes:\n  - {code: 7, name: POOR, category: insufficient_funds, meaning: x}\n",
}


def spec(folder, *edits):
    files = dict(FILES)
    for old, new in edits:
        assert any(old in text for text in files.values()), old
        files = {name: text.replace(old, new) for name, text in files.items()}
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text)
    return folder


def diff(old, new):
    result = venuekit("diff", old, new, "--json")
    assert not result.err
    report = json.loads(result.out)
    assert result.status == report["breaking"]
    return report


def changed(tmp_path, *edits, before=()):
    return diff(spec(tmp_path / "old", *before), spec(tmp_path / "new", *edits))


def lines(report, level):
    return [f"{c['subject']}: {c['text']}" for c in report["changes"] if c["level"] == level]


NOTE, FEE = "note: {type: string}", "fee: {type: number}"
SUMMARY, PRICE = "summary: Place an order.", "price: {type: number}"
SIDE = '{$ref: "#/components/schemas/Side"}'
BREAKS = [
    (TIME, "", "system.time: method removed"),
    ("system.time", "system.now", "system.time: renamed to system.now"),
    ("x-paging: {style: page, param: page}", "", "orders.iter_list: iterator removed"),
    (NOTE, "", "orders.place: argument note removed"),
    ("name: size, in: query", "name: size, required: true, in: query", "size is now required"),
    (NOTE, "note: {type: integer}", "argument note type changed from str to int"),
    (NOTE, f"note: {SIDE}", "argument note type changed from str to Side | str"),
    ("maximum: 50", "maximum: 20", "argument size maximum tightened from 50 to 20"),
    (NOTE, "note: {type: string, maxLength: 0}", "max length tightened from none to 0"),
    ("default: 5", "default: 9", "argument depth default changed from 5 to 9"),
    (SUMMARY, "x-requires: [{at-most-one: [note, tag]}]", "now takes at most one of note, tag"),
    (FEE, "", "models.Order: field fee removed"),
    (FEE, "fee: {type: string}", "field fee type changed from Decimal | None to str | None"),
    ("required: [id]", "", "models.Order: field id may now be None"),
    (PRICE, f"{PRICE}\n        n: {{type: integer}}\n      required: [n]", "n added, and required"),
    ("Order", "Trade", "models.Order: class renamed to Trade"),
    ("BUY, SELL", "BID, SELL", "models.Side: member BUY (b) renamed to BID"),
    ("[b, s]", "[b, x]", "member SELL value changed from 's' to 'x'"),
    ("number}]", "number}, {x-name: n, type: integer}]", "items to unpack changed from 2 to 3"),
    ("POOR", "BROKE", "errors.ErrorCode: code POOR (7) renamed to BROKE"),
    ("code: 7", "code: 8", "code POOR value changed from 7 to 8"),
    ("insufficient_funds", "permission", "raises PermissionDenied instead of InsufficientFunds"),
    ("[en, zh]", "[en]", "option lang choices changed"),
    ("    test: {", "    sim: {", "Client: environment test removed"),
    ("name: tiny", "name: small", "import name changed from venuekit_tiny to venuekit_small"),
]
ADDITIONS = [
    (TIME, TIME + tiny.operation("/ping", "system.ping"), "system.ping: method added"),
    (NOTE, f"{NOTE}\n{' ' * 16}memo: {{type: string}}", "orders.place: argument memo added"),
    (
        "[id]\n      properties:",
        "[id, n]\n      properties:\n        n: {type: integer}",
        "n added",
    ),
    ("s], x-enum-varnames: [BUY, SELL", "s, h], x-enum-varnames: [BUY, SELL, HOLD", "HOLD (h)"),
]
PATCHES = [
    ("/time:", "/clock:", "system.time: route changed from GET /v1/time to GET /v1/clock"),
    (FEE, "cost: {type: number, x-name: fee}", "field fee wire name changed from fee to cost"),
    ("x-effect: write", "x-effect: read", "orders.place: effect changed from write to read"),
    ("maximum: 50", "maximum: 500", "maximum loosened from 50 to 500"),
    ("symbol, in: query, required: true", "symbol, in: query", "symbol is no longer required"),
    ("required: [id]", "required: [id, fee]", "field fee is no longer None"),
    ("api.tiny.example", "www.tiny.example", "server main changed"),
    (SUMMARY, "summary: Buy or sell.", "documentation: prose"),
]


@pytest.mark.parametrize(
    ("level", "bump", "old", "new", "expected"),
    [("breaking", "major", *each) for each in BREAKS]
    + [("addition", "minor", *each) for each in ADDITIONS]
    + [("compatible", "patch", *each) for each in PATCHES],
    ids=[each[2] for each in BREAKS + ADDITIONS + PATCHES],
)
def test_one_change_is_one_finding(tmp_path, level, bump, old, new, expected):
    report = changed(tmp_path, (old, new))
    [line] = lines(report, level)
    assert expected in line
    assert (report["bump"], report["has_bump"]) == (bump, False)


def test_a_return_type_and_the_methods_that_a_model_affects(tmp_path):
    other = tiny.operation("/time", "system.time", "{type: integer}", "1")
    report = changed(tmp_path, (TIME, other), ("[b, s]", "[b, x]"))
    assert {c["subject"]: c["methods"] for c in report["changes"]} == {
        "models.Side": ["orders.iter_list", "orders.list"],
        "system.time": ["system.time"],
    }
    assert "system.time: return value type changed from str to int" in lines(report, "breaking")


@pytest.mark.parametrize(
    ("old", "renamed", "aliased"),
    [
        ("orders.list", "orders.all", "orders.all\n      x-renamed-from: [orders.list]"),
        (FEE, "cost: {type: number}", "cost: {type: number, x-renamed-from: [fee]}"),
        (NOTE, "memo: {type: string}", "memo: {type: string, x-renamed-from: [note]}"),
    ],
)
def test_an_alias_keeps_a_rename_compatible_until_it_is_dropped(tmp_path, old, renamed, aliased):
    second = spec(tmp_path / "b", (old, aliased))
    report = diff(spec(tmp_path / "a"), second)
    assert (report["breaking"], report["bump"]) == (False, "minor")
    assert lines(report, "deprecation") and not lines(report, "addition")
    dropped = lines(diff(second, spec(tmp_path / "c", (old, renamed))), "breaking")
    assert dropped and all("deprecated alias" in line for line in dropped)


def test_a_looser_rule_is_compatible(tmp_path):
    rule = "x-example: {{note: a}}\n      x-requires: [{{any: [{}]}}]".format
    report = changed(
        tmp_path, (SUMMARY, rule("note, tag, leg")), before=[(SUMMARY, rule("note, tag"))]
    )
    assert report["bump"] == "patch"
    assert diff(tmp_path / "new", tmp_path / "old")["breaking"]


@pytest.mark.parametrize(
    ("old", "new", "bump", "has_bump", "next_version"),
    [
        ("1.2.3", "2.0.0", "major", True, "2.0.0"),
        ("1.2.3", "1.10.0", "major", False, "2.0.0"),
        ("0.9.1", "0.10.0", "minor", True, "0.10.0"),
        ("0.9.1", "0.9.2", "minor", False, "0.10.0"),
        ("1.2.3", "2.0.0rc1", "major", True, "2.0.0"),
        ("2.0.0rc1", "2.0.0", "major", True, "2.0.0"),
        ("2.1.0rc1", "2.1.0", "major", False, "3.0.0"),
        ("2.0.0", "1.0.0", "major", False, "3.0.0"),
    ],
)
def test_the_bump_for_a_break(tmp_path, old, new, bump, has_bump, next_version):
    report = changed(tmp_path, (TIME, ""), ("1.0.0", new), before=[("1.0.0", old)])
    assert report["breaking"]
    assert [report[k] for k in ("bump", "has_bump", "next_version")] == [
        bump,
        has_bump,
        next_version,
    ]


def test_spec_text_stays_text(tmp_path):
    old = spec(tmp_path / "old")
    new = spec(tmp_path / "new", ("[b, s]", '[b, "<b>[x](y)\\n# z\\e"]'))
    markdown = venuekit("diff", old, new, "--format", "markdown").out
    assert "### Breaking" in markdown and "&lt;b&gt;\\[x\\](y)" in markdown
    assert "<b>" not in markdown and "\n# z" not in markdown
    text = venuekit("diff", old, new).out
    assert "\x1b" not in text and "set info.version to 2.0.0" in text


@pytest.mark.parametrize("name", EXCHANGES)
def test_a_spec_does_not_differ_from_itself(name):
    report = diff(name, name)
    assert (report["changes"], report["bump"]) == ([], "none")


def test_streams_and_hooks(tmp_path):
    copy = shutil.copytree(ROOT / "specs" / "htx", tmp_path / "htx")
    streams, hooks = copy / "streams.yaml", copy / "hooks.py"
    streams.write_text(streams.read_text().replace("\n  order_book:", "\n  book:"))
    root = copy / "openapi.yaml"
    root.write_text(root.read_text().replace("streams.order_book", "streams.book"))
    hooks.write_text(hooks.read_text() + "\nLIMIT = 1\n")
    report = diff("htx", copy)
    assert lines(report, "breaking") == ["streams.order_book: order book removed"]
    assert lines(report, "addition") == ["streams.book: order book added"]
    assert lines(report, "compatible") == ["package: hooks.py (signing and parsing) changed"]
