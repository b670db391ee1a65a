"""Which commit holds a package's last release."""

from __future__ import annotations

import contextlib
from pathlib import Path

import attrs
import yaml
from packaging.version import InvalidVersion, Version

from .._model import Api
from .._problems import Failure, UsageError
from .git import Repository
from .sides import from_root


@attrs.frozen
class Baseline:
    api: Api
    origin: str


def tag_name(name: str, version: object) -> str:
    return f"{name}-v{version}"


def highest_tag(repository: Repository, name: str) -> tuple[Version, str] | None:
    prefix, found = tag_name(name, ""), []
    for tag in repository.lines("for-each-ref", "--format=%(refname:strip=2)", "refs/tags"):
        if tag.startswith(prefix):
            with contextlib.suppress(InvalidVersion):
                found.append((Version(tag.removeprefix(prefix)), tag))
    return max(found, default=None)


def _version_in(document: bytes | None) -> Version | None:
    """Only the version is read, since a spec deep in history may no longer load."""
    try:
        return Version(yaml.load(document or b"", yaml.BaseLoader)["info"]["version"])
    except (yaml.YAMLError, InvalidVersion, KeyError, TypeError, RecursionError):
        return None


def _from_history(repository: Repository, api: Api, root_file: Path) -> list[Baseline]:
    if repository.lines("rev-parse", "--is-shallow-repository") == ["true"]:
        remedy = "run git fetch --unshallow --tags, or pass --since REV"
        raise Failure(f"this shallow clone cannot show the last release; {remedy}")
    folder = api.folder.relative_to(repository.root)
    file, path = (folder / root_file.name).as_posix(), repository.path_of(root_file)
    commits: dict[Version, list[str]] = {}
    for commit in repository.lines("rev-list", "--first-parent", "HEAD", "--", folder.as_posix()):
        if (version := _version_in(repository.read(commit, file))) is not None:
            commits.setdefault(version, []).append(commit[:12])
    current, found = Version(api.version), []
    for version in (*[each for each in commits if each != current][:1], current):
        for commit in reversed(commits.get(version, [])):
            # A spec that does not load made no package, and so was no release.
            with contextlib.suppress(Failure):
                origin = f"commit {commit}, where {version} first appeared"
                found.append(_load(repository, commit, path, origin))
                break
    if not found:
        raise Failure(f"git history shows no version of {file}; pass --since REV")
    return found


def baselines(
    repository: Repository, api: Api, root_file: Path, since: str | None
) -> list[Baseline]:
    """What the package must not break without a bump, the last release first."""
    path = repository.path_of(root_file)
    if since is not None:
        revision, has_path, other = since.partition(":")
        path = from_root(repository, other) if has_path else path
        return [_load(repository, revision, path, since)]
    if tagged := highest_tag(repository, api.name):
        return [_load(repository, f"refs/tags/{tagged[1]}", path, f"tag {tagged[1]}")]
    return _from_history(repository, api, root_file)


def _load(repository: Repository, revision: str, path: str, origin: str) -> Baseline:
    commit = repository.commit(revision)
    if commit is None:
        raise UsageError(f"{revision!r} is no git revision in {repository.root}")
    try:
        return Baseline(repository.load(commit, path, revision), origin)
    except Failure as error:
        remedy = "choose another with --since REV or --since REV:path"
        raise Failure(f"{error}\ncannot read the last release ({origin}); {remedy}") from None
