"""A bad spec gets every problem at once, each with file, line and remedy."""

import codecs
import random
import re
import shutil

import pytest
from support import ROOT
from support.tiny import HEAD, operation, snapshot, venuekit, write

PING = operation("/ping", "system.ping")


def line_of(path, text):
    return next(at for at, line in enumerate(path.read_text().splitlines(), 1) if text in line)


def test_all_problems_come_at_once_and_earlier_output_stays(tmp_path):
    spec, out = write(tmp_path / "spec", PING), tmp_path / "out"
    venuekit("generate", spec, "--out", out)
    before = snapshot(out)
    write(
        spec,
        operation("/a", "a.get", reply='{$ref: "shapes.yaml#/Ordr"}'),
        operation("/b", "b.get", reply="{type: strng}").replace("x-effect: read", "x-effect: reed"),
        operation("/c", "a.get", more="x-lookup: a.gte"),
        operation("/d", "d.get", reply='{$ref: "shapes.yaml#/Order"}', example="{id: x}"),
        shapes_yaml="Order:\n type: object\n required: [idd]\n properties: {id: {type: integer}}",
        errors_yaml="codes:\n- {code: 1, name: A, category: other}\n"
        "- {code: 1, name: B, category: z}",
    )
    result = venuekit("generate", spec, "--out", out)
    root = spec / "openapi.yaml"
    expected = [
        (root, line_of(root, "Ordr"), "did you mean 'Order'?"),
        (root, line_of(root, "strng"), "did you mean 'string'?"),
        (root, line_of(root, "reed"), "did you mean 'read'?"),
        (root, line_of(root, "/c:") + 2, "rename one"),
        (root, line_of(root, "a.gte"), "did you mean 'a.get'?"),
        (root, line_of(root, "id: x"), "data.id must be integer"),
        (spec / "shapes.yaml", 3, "did you mean 'id'?"),
        (spec / "errors.yaml", 3, "listed twice"),
        (spec / "errors.yaml", 3, "use one of authentication"),
    ]
    lines = result.err.splitlines()
    for file, line, says in expected:
        assert any(each.startswith(f"{file}:{line}: ") and says in each for each in lines), says
    assert (result.status, lines[-1]) == (1, f"{len(expected)} problems found")
    assert snapshot(out) == before


def parameters(*items):
    return operation("/a", "a.get", more=f"parameters: [{', '.join(items)}]")


@pytest.mark.parametrize(
    ("paths", "says"),
    [
        (operation("/a", "a.get", reply="{type: string, minimum: 1}"), "cannot be checked"),
        (PING + PING, "duplicate key '/ping'"),
        (PING.replace("      x-effect: read\n", ""), "x-effect is missing"),
        (PING.replace("x-effect", "x-efect"), "did you mean 'x-effect'"),
        (PING.replace("[]", "fast"), "the pool 'fast' is unknown"),
        (PING.replace("system.ping", "ping"), "has no group"),
        (PING.replace("system.ping", "raw.ping"), "reserved"),
        (PING.replace("system.ping", "system.class"), "reserved"),
        (PING + operation("/b", "system.ping.twice"), "both a method and a group"),
        (PING + "\tx: 1\n", "bad YAML"),
        (PING + "  /b: \x01\n", "control character"),
        (operation("/a", "a.get", reply='{$ref: "../x.yaml"}'), "leaves the spec's folder"),
        (
            operation("/a", "a.get", reply='{$ref: "https://x.example/a"}'),
            "leaves the spec's folder",
        ),
        (operation("/a", "a.get", reply="{type: string, description: a, b c}"), "has a comma"),
        (operation("/a", "a.get", reply="{type: integer, enum: [1]}", example="1"), "varnames"),
        (operation("/a", "a.get", reply="{type: string, x-parse: f}"), "function 'f' is unknown"),
        (operation("/a", "a.get", reply="{type: string, format: unix-milis}"), "'unix-millis'"),
        (operation("/a", "a.get", more="x-paging: {style: page, param: p}"), "'p' is unknown"),
        (
            parameters("{name: a, in: query, required: true, schema: {type: string}}"),
            "a is required",
        ),
        (parameters("{name: a, in: query, schema: {type: string, pattern: '('}}"), "no regular"),
        (parameters("{name: a, in: query, schema: {type: integer, default: x}}"), "the default"),
        (
            parameters(
                *(f"{{name: {n}, in: query, schema: {{type: string}}}}" for n in ("aB", "a_b"))
            ),
            "give one an x-name",
        ),
        ('  /a: {$ref: "#/paths/~1a"}\n', "leads back to itself"),
        ("  /a: " + "[" * 200 + "]" * 200, "nested over 100 deep"),
    ],
)
def test_each_kind_of_problem_is_named(tmp_path, paths, says):
    result = venuekit("list", write(tmp_path, paths))
    assert result.status == 1
    assert re.search(rf"openapi\.yaml:\d+: .*{re.escape(says)}", result.err), result.err


def test_a_later_format_asks_for_an_upgrade(tmp_path):
    result = venuekit("list", write(tmp_path, PING, head=HEAD.replace("format: 1", "format: 2")))
    assert (result.status, "upgrade venuekit" in result.err) == (1, True)


def test_hooks_are_parsed_and_never_run(tmp_path):
    spec = write(tmp_path / "spec", PING, hooks_py=f"open({str(tmp_path / 'ran')!r}, 'w')")
    assert venuekit("generate", spec, "--out", tmp_path / "out").status == 0
    assert not (tmp_path / "ran").exists()
    result = venuekit("list", write(spec, PING, hooks_py="\n\ndef sign(:"))
    assert f"{spec / 'hooks.py'}:3: bad Python" in result.err


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, save):
    more = "x-example: {a: café}\nparameters: [{name: a, in: query, schema: {type: string}}]"
    file = write(tmp_path, operation("/a", "a.get", more=more)) / "openapi.yaml"
    clean, text = venuekit("list", file, "--json"), file.read_text("utf-8")
    file.write_bytes(save(text))
    assert (clean.status, venuekit("list", file, "--json")) == (0, clean)
    file.write_bytes(text.encode("cp1252"))
    assert "save the file as UTF-8" in venuekit("list", file).err


def test_no_mangled_spec_gives_a_traceback(tmp_path):
    """Any exception but a clean exit fails the test."""
    spec, choose = shutil.copytree(ROOT / "specs/hotcoin", tmp_path / "spec"), random.Random(7)
    junk = ["[]", "{}", "null", "7", "-1.5", "true", "x", "[[1]]", "{a: {}}", '""', "[null]"]
    refused = 0
    for _ in range(250):
        file = choose.choice(sorted(spec.glob("*.yaml")))
        text = file.read_text("utf-8")
        found = choose.choice(
            list(re.finditer(r"(?<=: )(\{[^{}]*\}|\[[^][]*\]|[^][,{}\n]+)", text))
        )
        file.write_text(text[: found.start()] + choose.choice(junk) + text[found.end() :], "utf-8")
        refused += venuekit("list", spec).status
        file.write_text(text, "utf-8")
    assert refused > 100
