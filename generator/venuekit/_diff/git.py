"""Specs as they stood at a git revision, read without touching the work tree or the index."""

from __future__ import annotations

import io
import os
import posixpath
import subprocess
import tempfile
from pathlib import Path

import attrs

from .._model import Api
from .._problems import Failure, SpecError, UsageError
from .._spec import load

_ROOTS = ("openapi.yaml", "openapi.yml", "openapi.json")


def _git(folder: Path, *arguments: str, stdin: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    command = ["git", "--no-optional-locks", "--literal-pathspecs", "-C", str(folder), *arguments]
    try:
        return subprocess.run(command, input=stdin, capture_output=True, check=False)
    except OSError as error:
        raise Failure(f"cannot run git ({error.strerror}); install it and put it on PATH") from None


@attrs.frozen
class Repository:
    root: Path

    @classmethod
    def around(cls, folder: Path) -> Repository | None:
        done = _git(folder, "rev-parse", "--show-toplevel")
        if done.returncode:
            return None
        return cls(Path(os.fsdecode(done.stdout.removesuffix(b"\n"))).resolve())

    def run(self, *arguments: str, stdin: bytes = b"") -> bytes:
        done = _git(self.root, *arguments, stdin=stdin)
        if done.returncode:
            cause = done.stderr.decode(errors="replace").strip()
            raise Failure(f"git {arguments[0]} failed in {self.root}: {cause}")
        return done.stdout

    def lines(self, *arguments: str) -> list[str]:
        return os.fsdecode(self.run(*arguments)).splitlines()

    def commit(self, revision: str) -> str | None:
        """The commit's hash. Only hashes are handed on, so a revision is never an option."""
        if not revision or revision.startswith(("-", "^")) or "\0" in revision:
            return None
        done = _git(self.root, "rev-parse", "--verify", "--quiet", f"{revision}^{{commit}}")
        return None if done.returncode else done.stdout.decode().strip()

    def path_of(self, root_file: Path) -> str:
        """A spec's path from the repository's root: its folder, if that finds the file."""
        folder = root_file.parent.resolve()
        usual = next((name for name in _ROOTS if (folder / name).is_file()), None)
        path = folder if root_file.name == usual else folder / root_file.name
        return path.relative_to(self.root).as_posix()

    def read(self, commit: str, path: str) -> bytes | None:
        done = _git(self.root, "cat-file", "blob", f"{commit}:{path}")
        return None if done.returncode else done.stdout

    def load(self, commit: str, path: str, shown: str) -> Api:
        """The spec at ``path`` in the commit, which messages call ``shown``."""
        path = posixpath.normpath(path)
        is_file = path != "." and self.read(commit, path) is not None
        with tempfile.TemporaryDirectory(prefix="venuekit-") as name:
            copy = Path(name).resolve()
            if not path.startswith(("/", "../")) and path != "..":
                self._export(commit, (posixpath.dirname(path) or ".") if is_file else path, copy)
                try:
                    return load(copy / path)
                except SpecError as error:
                    raise SpecError(
                        attrs.evolve(each, file=f"{shown}:{os.path.relpath(each.file, copy)}")
                        for each in error.problems
                    ) from None
                except UsageError:
                    pass
        raise UsageError(f"{shown} has no spec at {path}; name its place there as REV:path")

    def _export(self, commit: str, folder: str, into: Path) -> None:
        entries = []
        for line in filter(None, self.run("ls-tree", "-rz", commit, "--", folder).split(b"\0")):
            head, _, name = line.partition(b"\t")
            mode, kind, hash_ = head.split()
            if kind == b"blob":
                entries.append((mode, hash_, into / os.fsdecode(name)))
        wanted = b"".join(hash_ + b"\n" for _, hash_, _ in entries)
        blobs = io.BytesIO(self.run("cat-file", "--batch", stdin=wanted))
        for mode, _, path in entries:
            try:
                content = blobs.read(int(blobs.readline().split()[-1]) + 1)[:-1]
                if not path.resolve().is_relative_to(into):
                    continue
                path.parent.mkdir(parents=True, exist_ok=True)
                if mode == b"120000":
                    path.symlink_to(os.fsdecode(content))
                else:
                    path.write_bytes(content)
            except (OSError, ValueError, RuntimeError) as error:
                place = os.path.relpath(path, into)
                raise Failure(f"cannot read {place} from commit {commit[:12]}: {error}") from None
