"""Revisions and releases, in a temporary git repository and against a real index on loopback."""

import importlib.util
import io
import os
import socket
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import attrs
import httpx
import pytest
from support import ROOT, blocks, tiny
from support.tiny import venuekit

PASSWORD = "s3cret-of-the-index"
TIME, PING = tiny.operation("/time", "system.time"), tiny.operation("/ping", "system.ping")
SPEC = Path("specs/tiny")


def git(*arguments):
    return subprocess.run(["git", *arguments], check=True, capture_output=True, text=True).stdout


def write(version, *operations):
    tiny.write(SPEC, *operations, head=tiny.HEAD.replace("1.0.0", version))


def commit(version, *operations, generate=False):
    write(version, *operations)
    if generate:
        assert venuekit("generate", SPEC).status == 0
    git("add", "specs")
    git("commit", "-m", version)


@pytest.fixture(autouse=True)
def repository(tmp_path, monkeypatch):
    for name in list(os.environ):
        if name.startswith(("TWINE_", "GIT_", "MAKE")):
            monkeypatch.delenv(name)
    settings = {"HOME": tmp_path, "GIT_CONFIG_NOSYSTEM": "1", "XDG_CONFIG_HOME": tmp_path}
    for name, value in (settings | {"TWINE_USERNAME": "me", "TWINE_PASSWORD": PASSWORD}).items():
        monkeypatch.setenv(name, str(value))
    (tmp_path / "repo").mkdir()
    monkeypatch.chdir(tmp_path / "repo")
    git("init", "-b", "main")
    git("config", "user.name", "Test")
    git("config", "user.email", "test@tiny.example")
    commit("1.0.0", TIME, PING)


@attrs.frozen
class Index:
    url: str
    folder: Path

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())


# In a process of its own, because importing pypiserver installs an import hook that warns.
SERVE = """\
import sys, pypiserver, wsgiref.simple_server as wsgi
folder, password = sys.argv[1:]
app = pypiserver.app(
    roots=[folder],
    auther=lambda *given: given == ("me", password),
    disable_fallback=True,
    backend_arg="simple-dir",
)
server = wsgi.make_server("127.0.0.1", 0, app)
print(server.server_port, flush=True)
server.serve_forever()
"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("index")
    command = [sys.executable, "-c", SERVE, folder, PASSWORD]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        try:
            yield Index(f"http://127.0.0.1:{int(process.stdout.readline())}/", folder)
        finally:
            process.kill()


@pytest.fixture
def index(server):
    for name in server.files():
        (server.folder / name).unlink()
    return server


def publish(index, *flags):
    return venuekit("publish", SPEC, "--repository-url", index.url, *flags)


def refused(index, *flags):
    tags, files = git("tag"), index.files()
    result = publish(index, *flags)
    assert result.status != 0
    assert (git("tag"), index.files()) == (tags, files)
    return result.err


def test_diff_reads_revisions_and_touches_nothing():
    commit("1.0.0", TIME)
    write("1.0.0", TIME, PING)
    before = tiny.snapshot(Path())
    assert venuekit("diff", "HEAD~1", SPEC).out.endswith("No changes.\n")
    assert "system.ping: method added" in venuekit("diff", "HEAD", SPEC).out
    for sides in [
        (SPEC, "main"),
        ("HEAD~1:specs/tiny", "HEAD"),
        ("HEAD~1", "HEAD:./specs/tiny/openapi.yaml"),
    ]:
        result = venuekit("diff", *sides)
        assert (result.status, "system.ping: method removed" in result.out) == (1, True)
    assert tiny.snapshot(Path()) == before


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("nope", SPEC, "Nor is 'nope' a git revision"),
        ("--output=x", SPEC, "Nor is '--output=x' a git revision"),
        ("HEAD:specs/none", SPEC, "HEAD has no spec at specs/none"),
        ("HEAD:../..", SPEC, "HEAD has no spec at"),
        ("HEAD", "main", "do not say which spec"),
        ("HEAD", "specs/none", "specs/none is no file"),
    ],
)
def test_diff_explains_a_bad_side(old, new, expected):
    before = tiny.snapshot(Path())
    result = venuekit("diff", "--", old, new)
    assert (result.status, expected in result.err) == (2, True), result.err
    assert tiny.snapshot(Path()) == before


def test_diff_places_a_problem_in_its_revision():
    commit("one", TIME)
    write("1.0.0", TIME)
    assert venuekit("diff", "HEAD", SPEC).err.startswith("HEAD:specs/tiny/openapi.yaml:2: ")


def test_what_is_downloaded_is_what_was_generated(index):
    venuekit("generate", SPEC)
    generated = Path("generated/tiny")
    expected = {
        path.relative_to(generated).as_posix(): path.read_bytes()
        for path in (generated / "venuekit_tiny").rglob("*")
        if path.is_file()
    }
    (generated / "venuekit_tiny" / "stray.py").write_text("KEY = 1\n")
    result = publish(index)
    assert result.status == 0, result.err
    assert git("rev-parse", "tiny-v1.0.0") == git("rev-parse", "HEAD")

    def download(name):
        assert name in httpx.get(f"{index.url}simple/venuekit-tiny/").text
        return io.BytesIO(httpx.get(f"{index.url}packages/{name}").content)

    with zipfile.ZipFile(download("venuekit_tiny-1.0.0-py3-none-any.whl")) as wheel:
        names = [name for name in wheel.namelist() if ".dist-info/" not in name]
        assert {name: wheel.read(name) for name in names} == expected
    with tarfile.open(fileobj=download("venuekit_tiny-1.0.0.tar.gz")) as sdist:
        assert {
            n: sdist.extractfile(f"venuekit_tiny-1.0.0/{n}").read() for n in expected
        } == expected
    assert "1.0.0 is not above the last release" in refused(index)
    assert "1.0.0 is not above the last release" in refused(index, "--since", "HEAD")


def test_make_publishes_a_break_that_has_its_bump(index):
    git("tag", "tiny-v1.0.0")
    commit("2.0.0", TIME, generate=True)
    stamps = ["-o", f"{sys.prefix}/.dev", "-o", f"{sys.prefix}/.base"]
    command = ["make", "-f", ROOT / "Makefile", *stamps, "publish", f"EXCHANGE={SPEC}"]
    done = subprocess.run(
        [*command, f"VENV={sys.prefix}"],
        env=os.environ | {"TWINE_REPOSITORY_URL": index.url.replace("//", f"//me:{PASSWORD}@")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert index.files() == ["venuekit_tiny-2.0.0-py3-none-any.whl", "venuekit_tiny-2.0.0.tar.gz"]
    assert git("tag").split() == ["tiny-v1.0.0", "tiny-v2.0.0"]
    assert "system.ping: method removed" in done.stdout
    assert PASSWORD not in done.stdout + done.stderr


def test_a_refused_upload_makes_no_tag_and_shows_no_password(index, monkeypatch):
    monkeypatch.delenv("TWINE_PASSWORD")
    venuekit("generate", SPEC)
    error = refused(attrs.evolve(index, url=index.url.replace("//", "//me:wrong-one@")))
    assert "403" in error and "no tag was made" in error
    assert "wrong-one" not in error and "Traceback" not in error


def test_an_index_that_is_down_gives_no_traceback(index):
    venuekit("generate", SPEC)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        error = refused(attrs.evolve(index, url=f"http://127.0.0.1:{deaf.getsockname()[1]}/"))
    assert "Connection refused" in error and "Traceback" not in error


def test_a_stale_package_is_refused(index):
    venuekit("generate", SPEC)
    commit("1.0.1", TIME, PING)
    assert "is stale: run venuekit generate" in refused(index)


def test_an_uncommitted_spec_is_refused(index):
    write("1.0.1", TIME, PING)
    venuekit("generate", SPEC)
    assert "uncommitted changes (specs/tiny/openapi.yaml)" in refused(index)
    git("update-index", "--assume-unchanged", "specs/tiny/openapi.yaml")
    assert "uncommitted files" in refused(index)


def test_the_baseline_is_the_highest_tag_however_far_back(index):
    commit("1.9.0", TIME)
    git("tag", "tiny-v1.9.0")
    commit("1.10.0", TIME, PING)
    git("tag", "tiny-v1.10.0")
    git("tag", "tiny-vnext")
    commit("1.10.1", TIME)
    commit("1.11.0", TIME, generate=True)
    assert "breaks since 1.10.0, and 1.11.0 lacks the bump" in refused(index)


def test_with_no_tag_the_baseline_comes_from_history(index):
    commit("1.0.0", TIME, generate=True)
    assert "set info.version to 2.0.0" in refused(index)
    commit("1.0.1", TIME, generate=True)
    assert "breaks since 1.0.0" in refused(index)
    commit("0.9.0", TIME, generate=True)
    assert "0.9.0 is not above the last release, 1.0.1" in refused(index)
    assert "breaks since 1.0.0" in refused(index, "--since", "HEAD~3")
    assert "'--all' is no git revision" in refused(index, "--since=--all")


def test_an_earlier_bump_does_not_cover_a_later_break(index):
    commit("2.0.0", TIME, PING)
    commit("2.0.0", TIME, generate=True)
    assert "set info.version to 3.0.0" in refused(index)


def test_a_spec_that_did_not_load_was_no_release(index):
    commit("2.0.0", TIME.replace("type: string", "type: strng"))
    commit("2.0.0", TIME, generate=True)
    assert publish(index).status == 0 and len(index.files()) == 2


def test_the_walk_through_a_change(index, monkeypatch):
    """Run docs/changes.md as written. A command that is to fail says so, and what it prints."""
    for _, title, text in blocks("writing-a-spec.md"):
        if title:
            Path(title).parent.mkdir(exist_ok=True)
            Path(title).write_text(text)
    git("add", "acme")
    git("commit", "-m", "Add Acme")
    monkeypatch.setenv("TWINE_REPOSITORY_URL", index.url)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    for language, title, text in blocks("changes.md"):
        if language == "diff":
            lines = text.splitlines(keepends=True)
            old, new = ("".join(n[1:] for n in lines if n[0] != sign) for sign in "+-")
            assert old in Path(title).read_text()
            Path(title).write_text(Path(title).read_text().replace(old, new))
        elif title:
            Path(title).write_text(text)
        else:
            for command in text.splitlines():
                _, fails, says = command.partition("# exits 1: ")
                done = subprocess.run(command, shell=True, capture_output=True, text=True)
                assert (done.returncode, says in done.stdout) == (bool(fails), True), done
    assert index.files() == ["venuekit_acme-0.2.0-py3-none-any.whl", "venuekit_acme-0.2.0.tar.gz"]
    assert "created" in Path("release-notes.md").read_text()


def test_a_shallow_clone_is_no_baseline(index, tmp_path, monkeypatch):
    commit("1.0.1", TIME)
    git("clone", "--depth=1", Path.cwd().as_uri(), tmp_path / "clone")
    monkeypatch.chdir(tmp_path / "clone")
    venuekit("generate", SPEC)
    assert "shallow clone" in refused(index)


def test_there_is_no_default_target():
    result = venuekit("publish", SPEC)
    assert result.status == 2
    assert "--repository-url" in result.err and "TWINE_REPOSITORY_URL" in result.err


def test_a_missing_tool_is_named(index, tmp_path, monkeypatch):
    venuekit("generate", SPEC)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "cannot run git" in publish(index).err
    find = importlib.util.find_spec
    monkeypatch.setattr(importlib.util, "find_spec", lambda n: None if n == "twine" else find(n))
    assert "pip install twine" in publish(index).err
    assert index.files() == []
