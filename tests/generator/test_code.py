"""Awkward names, shapes and text make code that imports, type-checks and keeps its meaning."""

import inspect
import json
import random
import subprocess
import sys
import tomllib
from decimal import Decimal

from support.tiny import HEAD, build, operation, write
from venuekit.mock import MockServer

AWKWARD = """\
components:
  schemas:
    Tree:
      type: object
      properties:
        list: {type: array, items: {$ref: "#/components/schemas/Tree"}}
        more: {type: array, items: {type: integer}}
        date: {type: string, format: date}
        next: {type: string, format: date}
        str: {type: string}
        class: {type: string, enum: [NO, on, 010], x-enum-varnames: [NO, ON, TEN]}
        extra: {type: number}
        wire: {type: object, additionalProperties: {type: string}}
        24h: {type: number}
"""


def test_awkward_names_and_cycles(tmp_path):
    more = """\
        x-example: {from: 1}
        parameters:
          - {name: from, in: query, schema: {type: integer}}
          - {name: self, in: query, schema: {type: array, items: {type: string}}}
    """
    example = "{list: [{class: '010', extra: 1.50, 24h: 2}], date: 2024-05-01}"
    spec = write(
        tmp_path / "spec",
        operation(
            "/a", "old.trees.list", '{$ref: "#/components/schemas/Tree"}', example, more=more
        ),
        operation("/b", "old.trees.all", "{type: array, items: {type: string}}", "[a]"),
        operation("/c", "old.ping"),
        tail=AWKWARD,
    )
    sdk = build(spec, tmp_path)
    with MockServer(spec) as mock, sdk.Client(base_url=mock.url, strict=True) as client:
        tree = client.old.trees.list(from_=1, self_=["a", "b"])
        assert mock.requests[0].query == "from=1&self=a&self=b"
        assert client.raw.old.trees.all().payload == ["a"]
    leaf = tree.list[0]
    assert (leaf.class_.name, leaf.class_, leaf.extra_, leaf.n_24h) == (
        "TEN",
        "010",
        Decimal("1.50"),
        2,
    )
    assert (tree.date.isoformat(), leaf.list, leaf.wire_) == ("2024-05-01", [], {})
    command = [sys.executable, "-m", "mypy", "--strict", "--cache-dir", tmp_path / "cache"]
    checked = subprocess.run([*command, *sdk.__path__], capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout


def test_prose_that_looks_like_code_is_not_formatted(tmp_path):
    prose = "First.\nx = (\n  not ) python\n)\n    __0 = 0\n    a  = 1\nLast."
    reply = f"{{title: A, type: object, description: {json.dumps(prose)}, properties: {{a: {{}}}}}}"
    head = HEAD + f"  groups: {{a: {json.dumps(prose)}}}\n"
    sdk = build(
        write(tmp_path / "spec", operation("/a", "a.get", reply, "{}"), head=head), tmp_path
    )
    group = sdk.Client(base_url="http://127.0.0.1:1").a
    assert inspect.getdoc(sys.modules[group.__module__]) == inspect.getdoc(sdk.models.A) == prose


def test_text_from_a_spec_stays_text(tmp_path):
    pieces = [
        '"""',
        "'''",
        '"',
        "\\",
        "\\n",
        "{{ 1 }}",
        "{%",
        "\n",
        "\x00",
        "\u2028",
        "é",
        "#",
        "`",
    ]
    pieces += ["\\N{x", "\r", "\x7f", "]", "\U0001f600", "Decimal(", "x", "<b>"]
    choose = random.Random(3)
    for at in range(8):
        text = "".join(choose.choices(pieces, k=choose.randint(1, 9)))
        if not text.strip():
            continue
        quoted = json.dumps(text).replace("\\ud83d\\ude00", "\U0001f600")
        enum = f"{{type: string, enum: [{quoted}], x-enum-varnames: [A], description: {quoted}}}"
        reply = (
            f"{{title: Thing, type: object, properties: {{{quoted}: {{x-name: a, <<: {enum}}}}}}}"
        )
        spec = write(
            tmp_path / f"spec{at}",
            operation("/a", "a.get", reply, f"{{{quoted}: {quoted}}}", more=f"summary: {quoted}"),
            head=HEAD.replace("title: Tiny", f"title: {quoted}") + f"  status: {quoted}\n",
            errors_yaml=f"codes: [{{code: {quoted}, name: A, category: other, meaning: {quoted}}}]",
        )
        sdk = build(spec, tmp_path)
        with MockServer(spec) as mock, sdk.Client(base_url=mock.url, strict=True) as client:
            assert client.a.get().a.value == text == sdk.errors.ErrorCode.A
            shown = inspect.getdoc(client.a.get)
        for word in text.split():
            assert word in shown or not word.isprintable()
        project = (tmp_path / sdk.__name__.removeprefix("venuekit_") / "pyproject.toml").read_text(
            "utf-8"
        )
        assert " ".join(text.split()) in tomllib.loads(project)["project"]["description"]
