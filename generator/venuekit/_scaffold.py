"""The first files of a new exchange's folder."""

from __future__ import annotations

import json
import os
import re
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from urllib.parse import unquote

import attrs
import jinja2

from ._output import Change, apply
from ._problems import Failure, SpecError, UsageError
from ._resources import TEMPLATES
from ._spec import load
from ._spec.files import Files
from ._spec.nodes import Node
from ._spec.settings import NAME_REMEDY, is_package_name

_GUIDES = ("hooks.py", "mock_hooks.py")
_OURS = ("overlay.yaml", "errors.yaml", "streams.yaml", "audit.yaml", *_GUIDES)
"""Names that have a meaning in a spec's folder."""


def start(name: str, file: Path | None, out: Path) -> list[str]:
    """Write ``out/name``, whole or not at all, and return the names of its files."""
    if not is_package_name(name):
        raise UsageError(f"{name!r} cannot name a package; {NAME_REMEDY}")
    folder = out / name
    if os.path.lexists(folder):
        raise UsageError(f"{folder} exists already; choose another NAME or --out")
    if file is None:
        content = _render(("openapi.yaml", "errors.yaml", *_GUIDES), name=name)
    else:
        content = _from_vendor(name, file)
    apply(out, [Change(folder / each, data, "new") for each, data in content.items()])
    return list(content)


def _render(names: tuple[str, ...], /, **values: str) -> dict[str, bytes]:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "new"),
        undefined=jinja2.StrictUndefined,
        keep_trailing_newline=True,
    )
    return {
        each: environment.get_template(f"{each}.jinja").render(values).encode() for each in names
    }


def _from_vendor(name: str, file: Path) -> dict[str, bytes]:
    if not os.path.isfile(file):
        raise UsageError(f"{file} is no file; give --from an OpenAPI file, in YAML or JSON")
    if not file.name.isprintable():
        raise UsageError(f"an overlay cannot name the file {file.name!r}; rename it")
    files = Files(file.parent)
    root = files.read(files.folder / file.name)
    if root is None:
        raise SpecError(files.problems)
    if type(root.value) is dict and "x-venuekit" in root.value:
        raise UsageError(f"{file} has x-venuekit, so it needs no overlay; copy its folder instead")
    content = _reached(files, file.name)
    for each in content:
        if each.lower() in _OURS:
            raise Failure(
                f"{file.parent / each}: venuekit keeps this name for a file of its own; "
                "rename the file, and any $ref to it"
            )
    extends = json.dumps(file.name, ensure_ascii=False)
    content |= _render(("overlay.yaml", *_GUIDES), name=name, extends=extends, target=_target(root))
    _check(content, file)
    return content


def _references(root: Node | None) -> Iterator[str]:
    """The file part of each ``$ref``."""
    pending = [root] if root is not None else []
    while pending:
        value = pending.pop().value
        if type(value) is list:
            pending += value
        elif type(value) is dict:
            pending += value.values()
            if "$ref" in value and isinstance(text := value["$ref"].value, str):
                yield text.partition("#")[0]


def _reached(files: Files, first: str) -> dict[str, bytes]:
    """A file and those that it refers to. Loading reports a ``$ref`` that leads nowhere."""
    content: dict[str, bytes] = {}
    pending = [first]
    while pending:
        if (name := pending.pop()) in content:
            continue
        path = files.folder / name
        try:
            document = files.read(path)
            if document is None:
                raise SpecError(files.problems)
            content[name] = path.read_bytes()
        except OSError as error:
            raise Failure(f"cannot read {path}: {error.strerror}") from None
        for text in sorted(set(_references(document))):
            other = Path(os.path.normpath(path.parent / unquote(text)))
            if ":" in text or not other.is_relative_to(files.folder) or not os.path.isfile(other):
                continue
            if other.resolve().is_relative_to(files.folder):
                pending.append(other.relative_to(files.folder).as_posix())
    return content


def _target(root: Node) -> str:
    """One of the file's own operations, for the overlay's examples."""

    def entries(node: Node | None) -> Mapping[str, Node]:
        return node.value if node is not None and type(node.value) is dict else {}

    for method in ("post", "get"):
        for path, item in entries(entries(root).get("paths")).items():
            if method in entries(item) and re.fullmatch(r"[\w/.{}-]+", path, re.ASCII):
                return f"$.paths['{path}'].{method}"
    return "$.paths['/orders'].post"


def _check(content: Mapping[str, bytes], file: Path) -> None:
    """Load a copy of the folder, and report its problems at the files that they came from."""
    with tempfile.TemporaryDirectory(prefix="venuekit-") as temporary:
        folder = Path(temporary)
        apply(folder, [Change(folder / name, data, "new") for name, data in content.items()])
        try:
            load(folder)
        except SpecError as error:
            raise SpecError(
                attrs.evolve(each, file=str(file.parent / os.path.relpath(each.file, folder)))
                for each in error.problems
            ) from None
