"""Small specs written in a test, generated through the command and imported."""

import contextlib
import importlib
import io
import itertools
import sys
import textwrap

import attrs
from venuekit._cli import main

HEAD = """\
openapi: 3.1.0
info: {title: Tiny, version: 1.0.0}
servers: [{url: "https://api.tiny.example/v1"}]
x-venuekit:
  format: 1
  name: tiny
  envelopes:
    main: {status: code, success: [0], code: code, message: msg, payload: data}
"""
_numbers = itertools.count()


def operation(path, id_, reply="{type: string}", example="fine", method="get", more=""):
    """One path item, to stand under ``paths:``."""
    effect = "read" if method == "get" else "write"
    text = f"""\
  {path}:
    {method}:
      operationId: {id_}
      x-effect: {effect}
      x-rate-limit: []
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema: {{type: object, properties: {{data: {reply}}}}}
              example: {{data: {example}}}
"""
    return text + textwrap.indent(textwrap.dedent(more), " " * 6).rstrip(" ") + "\n"


def write(folder, *operations, head=HEAD, tail="", **files):
    """A spec folder. ``errors_yaml=...`` writes errors.yaml."""
    folder.mkdir(parents=True, exist_ok=True)
    text = f"{head}paths:\n{''.join(operations)}{textwrap.dedent(tail)}"
    (folder / "openapi.yaml").write_text(text, encoding="utf-8")
    for name, content in files.items():
        (folder / ".".join(name.rsplit("_", 1))).write_text(textwrap.dedent(content), "utf-8")
    return folder


@attrs.frozen
class Result:
    status: int
    out: str
    err: str


def venuekit(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([str(each) for each in arguments])
        except SystemExit as exit:
            status = exit.code
    return Result(status, out.getvalue(), err.getvalue())


def build(spec, out):
    """Generate the spec under a name of its own, and import it."""
    name = f"tiny{next(_numbers)}"
    result = venuekit("generate", spec, "--out", out, "--name", name)
    assert result.status == 0, result.err
    sys.path.insert(0, str(out / name))
    try:
        return importlib.import_module(f"venuekit_{name}")
    finally:
        sys.path.remove(str(out / name))


def snapshot(folder):
    return {
        str(path.relative_to(folder)): path.is_file() and path.read_bytes()
        for path in folder.rglob("*")
        if "__pycache__" not in path.parts
    }
