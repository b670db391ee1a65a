"""What each argument of ``venuekit diff`` names: a spec, ``REV`` or ``REV:path``."""

from __future__ import annotations

import os
from pathlib import Path

from .._model import Api
from .._problems import UsageError
from .._spec import load, locate
from .git import Repository


def _located(text: str) -> Path | UsageError:
    try:
        return locate(text)
    except UsageError as error:
        return error


def from_root(repository: Repository, path: str) -> str:
    """As in git, a path starts at the repository's root unless it starts with ./ or ../."""
    if path.split("/")[0] in (".", ".."):
        return Path(os.path.relpath(Path(path).resolve(), repository.root)).as_posix()
    return path or "."


def load_side(text: str, other: str) -> Api:
    found, beside = _located(text), _located(other)
    if isinstance(found, Path):
        return load(text)
    revision, has_path, path = text.partition(":")
    folders = [Path()] if has_path or not isinstance(beside, Path) else []
    folders += [beside.parent] if isinstance(beside, Path) else []
    repository = next(filter(None, map(Repository.around, folders)), None)
    if repository is None:
        place = folders[-1].resolve()
        raise UsageError(f"{found}. Nor can it be a revision: {place} is in no git repository")
    if (commit := repository.commit(revision)) is None:
        raise UsageError(f"{found}. Nor is {revision!r} a git revision in {repository.root}")
    if has_path:
        path = from_root(repository, path)
    elif isinstance(beside, Path):
        path = repository.path_of(beside)
    elif ":" in other:
        path = from_root(repository, other.partition(":")[2])
    elif repository.commit(other) is None:
        raise beside
    else:
        raise UsageError(f"two revisions do not say which spec; write one as {other}:specs/NAME")
    return repository.load(commit, path, revision)
