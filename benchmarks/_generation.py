"""The generator against openapi-python-client, its own first run, and a larger spec."""

import json
import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ._measure import BIN, ROOT, Figures, Skipped, interleave, medians, require, run
from ._report import Row

_KUCOIN = ROOT.parent / "shared" / "openapi" / "kucoin-spot.json"
_FIELD = "    lever_rate: {type: integer, description: The leverage.}"
_EDITED = "    lever_rate: {type: number, description: The leverage after an edit.}"


def _source(folder: Path) -> Iterator[str]:
    return (file.read_text(encoding="utf-8") for file in folder.rglob("*.py"))


def _generate(tool: str, spec: Path) -> Figures:
    """Generate into an empty folder, and count the spec's paths that the code lacks.

    We may leave none out. The peer drops what it cannot read, and may drop one in twenty.
    """
    with TemporaryDirectory() as name:
        out = Path(name) / "out"
        options = (
            [str(spec), "--out"] if tool == "venuekit" else [f"--path={spec}", "--output-path"]
        )
        figures, _ = run(BIN / tool, "generate", *options, out, folder=Path(name))
        # Each tool names path parameters in its own way.
        missing = {path.split("{")[0] for path in json.loads(spec.read_bytes())["paths"]}
        allowed = 0 if tool == "venuekit" else len(missing) // 20
        for text in _source(out):
            missing = {path for path in missing if path not in text}
    require(
        len(missing) <= allowed,
        f"{tool} left out {len(missing)} paths, such as {sorted(missing)[:3]}",
    )
    return figures | {"missing": len(missing)}


def generate(rounds: int) -> Iterator[Row]:
    peer = "openapi-python-client"
    if not _KUCOIN.exists():
        raise Skipped("../shared/openapi/kucoin-spot.json is absent")
    if not (BIN / peer).exists() or not (BIN / "ruff").exists():
        raise Skipped(f"{peer} or ruff is not installed; make bench installs them")
    sides = [partial(_generate, tool, _KUCOIN) for tool in ("venuekit", peer)]
    ours, theirs = interleave(min(rounds, 3), *sides)
    if theirs["missing"]:
        peer += f" (paths left out: {theirs['missing']:g})"
    for words, name in (("wall", "wall"), ("CPU", "cpu")):
        yield Row(f"Generate kucoin-spot.json, {words}", "s", ours[name], peer, theirs[name], 1)


def _edit_and_regenerate(folder: Path) -> tuple[Figures, Figures]:
    specs, out = shutil.copytree(ROOT / "specs", folder / "specs"), folder / "out"
    exchanges = sorted(file.parent for file in specs.glob("*/openapi.yaml"))
    command = partial(run, BIN / "venuekit", "generate", *exchanges, "--out", out, folder=folder)
    first, _ = command()
    orders = specs / "htx" / "orders.yaml"
    text = orders.read_text(encoding="utf-8")
    require(_FIELD in text, f"HTX's orders.yaml no longer has the line {_FIELD.strip()!r}")
    orders.write_text(text.replace(_FIELD, _EDITED, 1), encoding="utf-8")
    second, _ = command()
    require(all((out / each.name).is_dir() for each in exchanges), "an SDK was not generated")
    has_edit = any("The leverage after an edit." in text for text in _source(out / "htx"))
    require(has_edit, "the edit did not reach the generated code")
    return first, second


def regenerate(rounds: int) -> Iterator[Row]:
    pairs = []
    for _ in range(min(rounds, 3)):
        with TemporaryDirectory() as name:
            pairs.append(_edit_and_regenerate(Path(name)))
    first, second = (medians(list(each)) for each in zip(*pairs, strict=True))
    for words, name in (("wall", "wall"), ("CPU", "cpu")):
        work = f"Regenerate all five after a one-field edit, {words}"
        yield Row(work, "s", second[name], "ours, into an empty folder", first[name], 3)


def _synthetic(operations: int) -> dict[str, Any]:
    """Plain OpenAPI: groups of 20 operations, each with four parameters and its own model."""
    kinds = ("string", "integer", "number", "boolean")
    paths, schemas = {}, {}
    for index in range(operations):
        fields = {f"field{index}n{each}": {"type": kinds[each % 4]} for each in range(10)}
        schemas[f"Item{index}"] = {"type": "object", "properties": fields}
        content = {"application/json": {"schema": {"$ref": f"#/components/schemas/Item{index}"}}}
        paths[f"/group{index // 20}/item{index}/detail"] = {
            "get": {
                "operationId": f"getItem{index}",
                "summary": f"Get item {index}.",
                "tags": [f"group{index // 20}"],
                "parameters": [
                    {"name": f"by_{kind}", "in": "query", "schema": {"type": kind}}
                    for kind in kinds
                ],
                "responses": {"200": {"description": "The item.", "content": content}},
            }
        }
    return {
        "openapi": "3.1.0",
        "info": {"title": "Synthetic", "version": "1.0.0"},
        "servers": [{"url": "https://api.example.com"}],
        "paths": paths,
        "components": {"schemas": schemas},
    }


def large_spec(rounds: int) -> Iterator[Row]:
    with TemporaryDirectory() as name:
        sides = []
        for operations in (340, 3400):
            spec = Path(name) / f"synthetic{operations}.json"
            spec.write_text(json.dumps(_synthetic(operations)))
            sides.append(partial(_generate, "venuekit", spec))
        small, large = interleave(min(rounds, 3), *sides)
    measures = [("wall", "wall", "s"), ("CPU", "cpu", "s"), ("largest process", "memory", "MB")]
    for words, name, unit in measures:
        work = f"Generate 3,400 operations, {words}"
        yield Row(work, unit, large[name], "ours, 340", small[name], kind="growth")
