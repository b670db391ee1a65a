"""Release one package: refuse what must not go out, then build, check, upload and tag."""

from __future__ import annotations

import importlib.util
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import unquote

from packaging.version import Version

from . import _output
from ._diff import compare, same
from ._diff.formats import as_text
from ._diff.git import Repository
from ._diff.releases import baselines, highest_tag, tag_name
from ._model import Api
from ._problems import Failure, UsageError
from ._render import render
from ._spec import load, locate

_USERINFO = re.compile(r"(?<=://)\S*@")


def publish(spec: str, out: Path, repository_url: str | None, since: str | None) -> None:
    environment = _environment(repository_url)
    if missing := [name for name in ("build", "twine") if not importlib.util.find_spec(name)]:
        raise Failure(f"publishing needs {' and '.join(missing)}: pip install {' '.join(missing)}")
    root_file, api = locate(spec), load(spec)
    files = render(api)
    if stale := _output.plan(out / api.name, files):
        lines = [f"{change.path}: {change.reason}" for change in stale]
        raise Failure("\n".join([*lines, f"{out / api.name} is stale: run venuekit generate"]))
    repository = Repository.around(api.folder)
    if repository is None:
        raise Failure(f"{api.folder} is in no git repository, where releases are kept as tags")
    head = _committed(repository, api, root_file, out)
    _check_version(repository, api, root_file, since)

    with tempfile.TemporaryDirectory(prefix="venuekit-") as folder:
        built = _build(files, Path(folder), environment)
        _run("twine check failed", environment, "twine", "check", "--strict", *built)
        failure = "the upload failed, so no tag was made; see whether the index took either file"
        quietly = "--non-interactive", "--disable-progress-bar"
        _run(failure, environment, "twine", "upload", *quietly, *built)
    target = environment.get("TWINE_REPOSITORY_URL") or environment["TWINE_REPOSITORY"]
    names = " and ".join(Path(each).name for each in built)
    print(_redact(f"Uploaded {names} to {target}", environment))
    tag = tag_name(api.name, api.version)
    try:
        repository.run("update-ref", f"refs/tags/{tag}", head, "")
    except Failure as error:
        raise Failure(f"{error}\nthe upload is done; record it with git tag {tag} {head}") from None
    print(f"Tagged {head[:12]} as {tag}. To share the tag: git push origin {tag}")


def _environment(repository_url: str | None) -> dict[str, str]:
    """The URL travels in the environment, so that a password in it is in no process list."""
    # Wide lines, because a password that is wrapped could not be found and hidden.
    environment = os.environ | {"COLUMNS": "10000", "NO_COLOR": "1"}
    if repository_url is not None:
        environment["TWINE_REPOSITORY_URL"] = repository_url
    if repository_url == "" or not (
        environment.get("TWINE_REPOSITORY_URL") or environment.get("TWINE_REPOSITORY")
    ):
        raise UsageError(
            "there is no default place to upload to: pass --repository-url URL, or set "
            "TWINE_REPOSITORY_URL, or set TWINE_REPOSITORY to a section of ~/.pypirc"
        )
    return environment


def _committed(repository: Repository, api: Api, root_file: Path, out: Path) -> str:
    """The commit that holds exactly this spec."""
    folder = api.folder.relative_to(repository.root).as_posix()
    status = repository.run("status", "--porcelain", "-z", "-uall", "--no-renames", "--", folder)
    paths = [Path(entry[3:]) for entry in os.fsdecode(status).split("\0") if entry]
    output = (out / api.name).resolve()
    changed = [
        str(path)
        for path in paths
        if "__pycache__" not in path.parts and not (repository.root / path).is_relative_to(output)
    ]
    remedy = "commit them, so that the release's tag is true"
    if changed:
        raise Failure(f"the spec has uncommitted changes ({', '.join(changed)}); {remedy}")
    head = repository.commit("HEAD")
    try:
        at_head = repository.load(head, repository.path_of(root_file), "HEAD") if head else None
    except Failure:
        at_head = None
    if not head or not at_head or not same(at_head, api) or at_head.version != api.version:
        raise Failure(f"{folder} has uncommitted files that git ignores; {remedy}")
    return head


def _check_version(repository: Repository, api: Api, root_file: Path, since: str | None) -> None:
    version = Version(api.version)

    def not_above(last: object, origin: str) -> Failure:
        cause = f"version {version} is not above the last release, {last} ({origin})"
        return Failure(f"{cause}; raise info.version in {root_file}, regenerate and commit")

    tagged = highest_tag(repository, api.name)
    last, *others = baselines(repository, api, root_file, since)
    report = compare(last.api, api)
    print(f"Compared with {last.origin}:\n{as_text(report)}", flush=True)
    for base, found in [(last, report), *((each, compare(each.api, api)) for each in others)]:
        if found.breaks and not found.has_bump:
            cause = f"the API breaks since {base.api.version}, and {version} lacks the bump for it"
            remedy = (
                f"set info.version to {found.next_version} in {root_file}, regenerate and commit"
            )
            raise Failure(f"{cause} (compared with {base.origin}); {remedy}")
    if tagged and version <= tagged[0]:
        raise not_above(tagged[0], f"tag {tagged[1]}")
    # With no tag, the baseline's own version may go out: that is a package's first upload.
    released = Version(last.api.version)
    if version < released or (version == released and since is not None and report.changes):
        raise not_above(released, last.origin)


def _build(files: _output.Project, folder: Path, environment: Mapping[str, str]) -> list[str]:
    """Build from the generated files alone, so that no stray file beside them is shipped."""
    source, dist = folder / "source", folder / "dist"
    _output.apply(source, _output.plan(source, files))
    isolation = ["--no-isolation"] if importlib.util.find_spec("hatchling") else []
    own = {key: value for key, value in environment.items() if not key.startswith("TWINE_")}
    _run("the build failed", own, "build", *isolation, "--outdir", str(dist), str(source))
    return sorted(map(str, dist.iterdir()))


def _redact(text: str, environment: Mapping[str, str]) -> str:
    secrets = [environment.get("TWINE_PASSWORD", "")]
    before, at, _ = environment.get("TWINE_REPOSITORY_URL", "").rpartition("@")
    if at:
        password = (before.partition("://")[2] or before).partition(":")[2]
        secrets += [password, unquote(password)]
    text = _USERINFO.sub("***@", text)
    for secret in sorted(filter(None, secrets), key=len, reverse=True):
        text = text.replace(secret, "***")
    return text


def _run(failure: str, environment: Mapping[str, str], module: str, *arguments: str) -> None:
    # -P keeps a folder named build in the working directory from standing in for the tool.
    done = subprocess.run(
        [sys.executable, "-P", "-m", module, *arguments],
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
    )
    if done.returncode:
        output = _redact(done.stdout.decode(errors="replace"), environment)
        lines = [line.rstrip() for line in output.splitlines() if line.strip()]
        if "Traceback (most recent call last):" in lines:
            lines = lines[-1:]
        raise Failure("\n".join([*lines, failure]))
