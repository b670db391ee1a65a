"""Finding a spec's root file and its overlay."""

from __future__ import annotations

from pathlib import Path

from .._problems import SpecError, UsageError, suggest
from .._resources import SPECS
from .files import Files
from .nodes import Node

_ROOTS = ("openapi.yaml", "openapi.yml", "openapi.json")
_SUFFIXES = ("yaml", "yml", "json")


def builtin_names() -> list[str]:
    return sorted(path.parent.name for path in SPECS.glob("*/openapi.yaml"))


def _overlay(files: Files, names: list[str]) -> Node | None:
    source = next(filter(None, map(files.beside, names)), None)
    if source is None:
        return None
    overlay = files.read(source.path, source)
    if overlay is None:
        raise SpecError(files.problems)
    return overlay


def overlay_of(files: Files, root_file: Path) -> Node | None:
    stems = f"{root_file.stem}.overlay", "overlay"
    overlay = _overlay(files, [f"{stem}.{suffix}" for stem in stems for suffix in _SUFFIXES])
    if overlay is None or overlay.source.path.name.startswith(stems[0]):
        return overlay
    extended = overlay["extends"].text().rpartition("/")[2]
    is_anothers = extended and extended != root_file.name and files.beside(extended)
    return None if is_anothers else overlay


def _extended(folder: Path) -> list[Path]:
    """The file that a folder's overlay names, which is never looked for elsewhere."""
    overlay = _overlay(Files(folder), [f"overlay.{suffix}" for suffix in _SUFFIXES])
    name = overlay["extends"].text().rpartition("/")[2] if overlay else ""
    return [folder / name] if name else []


def locate(spec: str | Path) -> Path:
    """The root file of a spec. A bare name that is built in wins over a folder of that name."""
    if isinstance(spec, str) and spec in builtin_names():
        return SPECS / spec / "openapi.yaml"
    path = Path(spec)
    try:
        candidates = (
            [*_extended(path), *(path / name for name in _ROOTS)] if path.is_dir() else [path]
        )
        found = next((each for each in candidates if each.is_file()), None)
    except OSError as error:
        raise UsageError(f"{spec}: {error.strerror}") from None
    if found is not None:
        return found
    if path.is_dir():
        raise UsageError(
            f"the folder {spec} has no openapi.yaml, nor an overlay that extends a file"
        )
    hint = suggest(spec, builtin_names())
    raise UsageError(f"{spec} is no file, folder or built-in exchange; {hint}")
