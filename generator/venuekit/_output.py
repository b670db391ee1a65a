"""Writes generated projects, all or nothing, and touches only files that venuekit wrote."""

from __future__ import annotations

import contextlib
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path, PurePosixPath

import attrs

from ._problems import Failure

MANIFEST = ".venuekit-files"
"""Lists what was written, as ``sha256sum`` would, and then the stamps as comments."""


@attrs.frozen
class Project:
    files: Mapping[str, bytes]
    """By path inside the project."""
    stamps: Sequence[str] = ()
    """One hash for each formatted file, of its content and the source that it was made from."""


class Earlier:
    """What an earlier run left in a folder. It is the only cache."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        lines = self.read(MANIFEST).decode(errors="replace").splitlines()
        self.stamps = {line[2:] for line in lines if line.startswith("# ")}

    def read(self, name: str) -> bytes:
        """Nothing for a file that cannot be read: ``plan`` reports that."""
        try:
            return (self._folder / name).read_bytes() if (self._folder / name).is_file() else b""
        except OSError:
            return b""


@attrs.frozen
class Change:
    path: Path
    content: bytes | None
    """None removes the file."""
    reason: str


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _is_inside(folder: Path, name: str) -> bool:
    """Whether the name stays in the folder, and passes through no link."""
    parts = PurePosixPath(name).parts
    if not parts or ".." in parts or name.startswith("/") or any(c in name for c in "\\:\0"):
        return False
    return (folder / name).resolve() == folder.resolve() / name


def _written(folder: Path) -> dict[str, str]:
    if not (folder / MANIFEST).is_file():
        return {}
    lines = (folder / MANIFEST).read_text(encoding="utf-8", errors="replace").splitlines()
    entries = (line.partition("  ") for line in lines)
    return {name: digest for digest, _, name in entries if _is_inside(folder, name)}


def plan(folder: Path, project: Project) -> list[Change]:
    """What must change for the folder to hold these files."""
    files = project.files
    manifest = "".join(f"{_digest(content)}  {name}\n" for name, content in files.items())
    manifest += "".join(f"# {stamp}\n" for stamp in project.stamps)
    changes, foreign = [], []
    try:
        written = _written(folder)
        for name, content in {**files, MANIFEST: manifest.encode()}.items():
            path = folder / name
            if not _is_inside(folder, name) or path.is_dir():
                foreign.append(path)
            elif not path.exists():
                changes.append(Change(path, content, "missing"))
            elif path.read_bytes() != content:
                changes.append(Change(path, content, "differs"))
                if name not in written and name != MANIFEST:
                    foreign.append(path)
        for name, digest in written.items():
            path = folder / name
            # A file that was changed since holds someone's work, and is theirs now.
            if name not in files and path.is_file() and _digest(path.read_bytes()) == digest:
                changes.append(Change(path, None, "no longer generated"))
    except OSError as error:
        raise Failure(f"cannot read {error.filename}: {error.strerror}") from None
    if foreign:
        remedy = "venuekit did not write this; move it, or choose another --out"
        raise Failure("\n".join(f"{path}: {remedy}" for path in foreign))
    return changes


def _make_folders(folder: Path, undo: list[Callable[[], object]]) -> None:
    for each in reversed([folder, *folder.parents]):
        if not each.is_dir():
            each.mkdir()
            undo.append(each.rmdir)


def _prune(removed: Iterable[Path]) -> None:
    for path in removed:
        with contextlib.suppress(OSError):
            path.parent.rmdir()


def apply(out: Path, changes: Sequence[Change]) -> None:
    """Write everything aside, then move it into place; on any failure, move it all back."""
    if not changes:
        return
    undo: list[Callable[[], object]] = []
    try:
        _make_folders(out, undo)
        staging = Path(tempfile.mkdtemp(prefix=".venuekit-", dir=out))
        undo.append(partial(shutil.rmtree, staging))
        for at, change in enumerate(changes):
            if change.content is not None:
                (staging / f"new{at}").write_bytes(change.content)
        for at, change in enumerate(changes):
            _make_folders(change.path.parent, undo)
            if change.path.exists():
                undo.append(partial(os.replace, staging / f"old{at}", change.path))
                os.replace(change.path, staging / f"old{at}")
            if change.content is not None:
                undo.append(partial(os.replace, change.path, staging / f"new{at}"))
                os.replace(staging / f"new{at}", change.path)
    except BaseException as error:
        for step in reversed(undo):
            with contextlib.suppress(OSError):
                step()
        if isinstance(error, OSError):
            place = error.filename2 or error.filename or out
            raise Failure(f"cannot write {place}: {error.strerror}; nothing was changed") from None
        raise
    shutil.rmtree(staging, ignore_errors=True)
    _prune(change.path for change in changes if change.content is None)
