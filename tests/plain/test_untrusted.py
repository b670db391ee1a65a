"""A spec is untrusted text, however it was saved."""

import ast
import codecs
import inspect
import json
import random
import tomllib
from pathlib import Path

import black
import pytest
import yaml
from support import resolve
from support.tiny import build, venuekit
from support.vendor import call_everything, document, obj, ref, returning, save, taking

TEXT = {"type": "string"}
PIECES = [
    '"""',
    "'''",
    '"',
    "'",
    "\\",
    "\\n",
    "\\N{",
    "{{ 7*7 }}",
    "{%",
    "{0}",
    "}",
    "%s",
    "\n",
    "\r",
    "\0",
]
PIECES += [
    "\u2028",
    "\x7f",
    "é",
    "😀",
    "#",
    "```",
    "]",
    "$",
    "Decimal(",
    "\nimport evil\n",
    "x",
    " ",
]


@pytest.mark.parametrize("seed", range(12))
def test_any_string_stays_text(tmp_path, seed):
    choose = random.Random(seed)

    def text():
        return "".join(choose.choices(PIECES, k=choose.randint(1, 6))) + choose.choice(["", "z"])

    value, wire, summary, title = text(), text(), f"a {text()}", f"a{text()}"
    choice = {"type": "string", "enum": [value], "description": text(), "default": value}
    fields = {wire: choice, "other": TEXT | {"const": value, "example": text(), "format": text()}}
    shape = {
        "type": "object",
        "title": text(),
        "description": text(),
        "required": [wire],
        "properties": fields,
    }
    parameter = {
        "name": wire,
        "in": "query",
        "required": True,
        "description": text(),
        "schema": choice,
    }
    labels = {"operationId": text(), "tags": [text()], "summary": summary, "description": text()}
    content = document(
        {
            f"/a/{text()}": {"get": returning(ref("Shape"), parameters=[parameter], **labels)},
            "/b": {"put": taking(ref("Shape"))},
        },
        Shape=shape,
    )
    content["info"] = {"title": title, "version": text(), "description": text()}
    content["servers"].append({"url": f"https://{text()}", "description": text()})
    spec = save(tmp_path / "spec/api.json", content)
    sdk = build(spec, tmp_path / "out")

    read, written = call_everything(sdk, spec)
    assert read.params[wire] == json.loads(written.body)[wire] == value
    shown = inspect.getdoc(resolve(sdk.Client(base_url="http://127.0.0.1:1"), read.operation))
    assert all(word in shown for word in summary.split() if word.isprintable())
    project = Path(sdk.__file__).parents[1]
    assert (
        " ".join(title.split())
        in tomllib.loads((project / "pyproject.toml").read_text("utf-8"))["project"]["description"]
    )
    for file in project.rglob("*.py"):
        if "_core" not in file.parts:
            source = file.read_text("utf-8")
            assert black.format_str(source, mode=black.Mode(line_length=100)) == source
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            assert not (isinstance(node, ast.alias) and node.name == "evil")


def test_no_mangled_vendor_file_gives_a_traceback(tmp_path):
    """Any exception but a clean exit fails the test, and so does code that does not import."""
    union = {
        "oneOf": [ref("A"), TEXT],
        "discriminator": {"propertyName": "a", "mapping": {"x": "A"}},
    }
    number = {"type": "number", "minimum": 0, "exclusiveMaximum": 1, "default": 0.5, "enum": [0.5]}
    shape = obj(["a"], a=TEXT | {"pattern": "^x+$"}, b={"type": "array", "items": union}, c=number)
    parameters = [{"name": "id", "in": "path", "style": "label", "schema": {"enum": [1, 2]}}]
    operation = taking(
        ref("A"), parameters=parameters, tags=["t"], security=[{"k": []}]
    ) | returning(union)
    clean = document({"/a/{id}": {"post": operation}}, A=shape)
    clean["servers"] = [{"url": "https://{h}/v1", "variables": {"h": {"default": "a.example"}}}]
    clean["components"]["securitySchemes"] = {"k": {"type": "apiKey", "in": "header", "name": "K"}}
    junk = [
        [],
        {},
        None,
        7,
        -1.5,
        True,
        False,
        "x",
        "",
        [[1]],
        {"a": {}},
        [None],
        ["x", 1],
        ref("A"),
    ]
    choose, built = random.Random(5), 0
    for at in range(600):
        content = holder = json.loads(json.dumps(clean))
        while True:
            key = choose.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
            if (
                not isinstance(holder[key], dict | list)
                or not holder[key]
                or choose.random() < 0.12
            ):
                break
            holder = holder[key]
        holder[key] = choose.choice(junk)
        spec = save(tmp_path / "api.json", content)
        if venuekit("list", spec, "--json").status == 0 and at % 30 == 0:
            sdk = build(spec, tmp_path / "out")
            for name in sdk.models.__all__:
                assert getattr(sdk.models, name).__name__ == name
            built += 1
    assert built > 10


SMALL = document(
    {
        "/a": {
            "get": returning(
                TEXT,
                parameters=[
                    {"name": "q", "in": "query", "required": True, "schema": {"enum": ["café 😀"]}}
                ],
            )
        }
    }
)


@pytest.mark.parametrize(
    "spell",
    [
        lambda: yaml.safe_dump(SMALL, allow_unicode=True),
        lambda: json.dumps(SMALL, indent="\t"),
        lambda: json.dumps(SMALL, separators=(",", ":"), ensure_ascii=False),
    ],
)
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_it_reads_the_same_however_it_was_saved(tmp_path, spell, encoding):
    file = tmp_path / "api.yaml"
    file.write_bytes(codecs.encode(spell().replace("\n", "\r\n"), encoding))
    assert json.loads(venuekit("list", file, "--json").out)[0]["example"] == {"q": "café 😀"}


BOMB = "openapi: 3.0.0\na0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60)
)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b'{"openapi": "3.0.0",\n"a": 1,\n"a": 2}', ":3: duplicate key 'a'"),
        (b'{"openapi": "3.0.0",\n}', ":2: bad JSON"),
        (b'{"a":\n"caf\xe9"}', ":2: byte 0xe9 is not UTF-8"),
        (b'{"a":' * 10**5, "nested over 100 deep"),
        (b"a: " + b"[" * 10**5, "nested over 100 deep"),
        (BOMB.encode(), "aliases stand for over"),
        (b" " * (2**25 + 1), "over 32 MB"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "",
)
def test_what_is_refused_is_named(tmp_path, content, says):
    (tmp_path / "api.json").write_bytes(content)
    result = venuekit("list", tmp_path / "api.json")
    assert (result.status, says in result.err) == (1, True), result.err


@pytest.mark.parametrize(
    "target",
    [
        "../outside.json",
        "link.json",
        "{}/outside.json",
        "file://{}/outside.json",
        "http://127.0.0.1:1/a",
    ],
)
def test_a_ref_stays_in_the_folder(tmp_path, target):
    spec = save(
        tmp_path / "spec/api.json",
        document({"/a": {"get": returning({"$ref": target.format(tmp_path)})}}),
    )
    (spec.parent / "link.json").symlink_to(save(tmp_path / "outside.json", TEXT))
    result = venuekit("list", spec)
    assert (result.status, "leaves the spec's folder" in result.err) == (1, True)


def test_schemas_and_patterns_that_would_explode_do_not(tmp_path):
    schemas = {"L0": TEXT, "M0": TEXT, "C0": TEXT}
    for n in range(1, 50):
        lower = ref(f"L{n - 1}")
        schemas[f"L{n}"] = {
            "oneOf": [{"type": "array", "items": lower}, {"additionalProperties": lower}]
        }
        schemas[f"M{n}"] = obj("ab", a=ref(f"M{n - 1}"), b=ref(f"M{n - 1}"))
    schemas |= {f"C{n}": ref(f"C{n - 1}") for n in range(1, 2000)}
    slow = TEXT | {"pattern": "^(a|aa)+$", "example": "a" * 90 + "!"}
    huge = TEXT | {"pattern": "((a{999}){999}){999}", "minLength": 10**9}
    reply = obj(a=ref("L49"), b=slow, c=huge, d=ref("C1999"), e=ref("M49"))
    spec = save(tmp_path / "api.json", document({"/a": {"get": returning(reply)}}, **schemas))
    result = venuekit("generate", spec, "--out", tmp_path / "out")
    assert (result.status, "plain JSON" in result.err) == (0, True)


def test_files_beside_a_bare_vendor_file_are_not_taken_for_ours(tmp_path):
    spec = save(tmp_path / "api.json", SMALL)
    (tmp_path / "errors.yaml").write_text("Error: {type: object}")
    (tmp_path / "hooks.py").write_text("raise SystemExit('ran')")
    assert venuekit("generate", spec, "--out", tmp_path / "out").status == 0
    assert not list((tmp_path / "out").rglob("_hooks.py"))
