"""What ``generate`` writes, leaves alone and removes."""

import json
import os
import subprocess
import sys

import black
import pytest
from support import EXCHANGES, ROOT
from support.tiny import HEAD, operation, snapshot, venuekit, write
from venuekit._render import formatting

PING = operation("/ping", "system.ping")
PRICE = operation("/price", "market.price")


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def test_the_committed_packages_are_fresh_and_formatted(out):
    """Into an empty folder, so that nothing is reused."""
    assert venuekit("generate", "--out", out).status == 0
    fresh, committed = snapshot(out), snapshot(ROOT / "generated")
    assert [name for name in fresh | committed if fresh.get(name) != committed.get(name)] == []
    command = [sys.executable, "-m", "black", "--check", "-l", "100", ROOT / "generated"]
    assert subprocess.run(command).returncode == 0
    assert sorted(path.name for path in (ROOT / "generated").iterdir()) == EXCHANGES


def test_output_is_formatted_and_the_same_whatever_the_hash_seed_or_place(tmp_path):
    for seed in ("1", "2"):
        command = [sys.executable, "-m", "venuekit", "generate", "hotcoin", "--out", seed]
        environment = os.environ | {"PYTHONHASHSEED": seed}
        subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True)
    files = snapshot(tmp_path / "1")
    assert files == snapshot(tmp_path / "2")
    sources = [content.decode() for name, content in files.items() if name.endswith(".py")]
    assert len(sources) > 20
    for source in sources:
        assert black.format_str(source, mode=black.Mode(line_length=100)) == source


def test_check_names_what_is_stale_and_writes_nothing(tmp_path, out):
    spec = write(tmp_path / "spec", PING)
    assert venuekit("generate", spec, "--out", out, "--check").status == 1
    assert not out.exists()
    assert venuekit("generate", spec, "--out", out).status == 0
    assert venuekit("generate", spec, "--out", out, "--check").status == 0
    (out / "tiny/venuekit_tiny/errors.py").write_text("edited")
    before = snapshot(out)
    result = venuekit("generate", spec, "--out", out, "--check")
    assert (result.status, "errors.py: differs" in result.out) == (1, True)
    assert snapshot(out) == before


def test_only_what_changed_is_formatted_again_and_an_edit_is_never_reused(
    tmp_path, out, monkeypatch
):
    spec, formatted = write(tmp_path / "spec", PING, PRICE), []
    venuekit("generate", spec, "--out", out)
    (out / "tiny/venuekit_tiny/errors.py").write_text("edited = 1\n")
    write(spec, PING, PRICE.replace("The result.", "The price."))
    real = formatting.format_code
    monkeypatch.setattr(formatting, "format_code", lambda s: formatted.append(s) or real(s))
    venuekit("generate", spec, "--out", out)
    assert len(formatted) == 2
    venuekit("generate", spec, "--out", tmp_path / "cold")
    assert snapshot(out) == snapshot(tmp_path / "cold")


def test_stale_files_go_and_other_files_stay(tmp_path, out):
    spec = write(tmp_path / "spec", PING, PRICE, operation("/a", "account.get"))
    venuekit("generate", spec, "--out", out)
    groups = out / "tiny/venuekit_tiny/_groups"
    (groups / "mine.py").write_text("mine")
    (groups / "account.py").write_text("now mine")
    assert venuekit("generate", write(spec, PING), "--out", out).status == 0
    assert not (groups / "market.py").exists()
    assert (groups / "mine.py").read_text() == "mine"
    assert (groups / "account.py").read_text() == "now mine"


def test_a_file_that_it_did_not_write_is_never_replaced(tmp_path, out):
    (out / "tiny").mkdir(parents=True)
    (out / "tiny/README.md").write_text("my notes")
    before = snapshot(out)
    result = venuekit("generate", write(tmp_path / "spec", PING), "--out", out)
    assert (result.status, "README.md: venuekit did not write this" in result.err) == (1, True)
    assert snapshot(out) == before


def test_a_manifest_cannot_reach_outside_its_folder(tmp_path, out):
    spec = write(tmp_path / "spec", PING)
    venuekit("generate", spec, "--out", out)
    (tmp_path / "precious").write_bytes(b"")
    (out / "tiny/link").symlink_to(tmp_path)
    empty = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"
    with (out / "tiny/.venuekit-files").open("a") as manifest:
        for name in ("../../precious", tmp_path / "precious", "link/precious"):
            manifest.write(f"{empty}  {name}\n")
    assert venuekit("generate", spec, "--out", out).status == 0
    assert (tmp_path / "precious").exists()


@pytest.mark.parametrize("fails_at", [1, 2, 5, 8])
def test_a_failed_write_changes_nothing(tmp_path, out, monkeypatch, fails_at):
    spec = write(tmp_path / "spec", PING)
    venuekit("generate", spec, "--out", out)
    before, replace, calls = snapshot(out), os.replace, []

    def flaky(source, target):
        if str(out) in str(target):
            calls.append(target)
            if len(calls) == fails_at:
                raise OSError(28, "No space left on device", str(target))
        replace(source, target)

    monkeypatch.setattr(os, "replace", flaky)
    result = venuekit("generate", write(spec, PRICE), "--out", out)
    assert (result.status, "No space left" in result.err) == (1, True)
    assert snapshot(out) == before


def test_one_bad_spec_stops_the_others(tmp_path, out):
    good = write(tmp_path / "good", PING)
    bad = write(tmp_path / "bad", PING, head=HEAD.replace("1.0.0", "one"))
    assert venuekit("generate", good, bad, "--out", out).status == 1
    assert not out.exists()


def test_a_package_carries_only_the_runtime_that_it_uses(tmp_path, out):
    venuekit("generate", write(tmp_path / "spec", PING), "--out", out)
    assert not (out / "tiny/venuekit_tiny/_core/batch.py").exists()
    assert (ROOT / "generated/hotcoin/venuekit_hotcoin/_core/batch.py").exists()


def test_list_gives_the_path_from_the_hosts_root(tmp_path):
    more = """\
        x-example: {lotSize: 0.10}
        parameters: [{name: lotSize, in: query, schema: {type: number}}]
    """
    spec = write(tmp_path, operation("/price", "market.price", more=more))
    assert json.loads(venuekit("list", spec, "--json").out) == [
        {
            "id": "market.price",
            "method": "GET",
            "path": "/v1/price",
            "signed": False,
            "effect": "read",
            "example": {"lot_size": "0.10"},
        }
    ]
    assert venuekit("list", spec).out.split() == [
        "market.price",
        "read",
        "public",
        "GET",
        "/v1/price",
    ]  # noqa: SIM905


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        ([], "COMMAND"),
        (["list", "hotcion"], "did you mean 'hotcoin'"),
        (["generate", "hotcoin", "hopex", "--name", "x"], "exactly one"),
        (["generate", "hotcoin", "--name", "../x"], "cannot name a package"),
    ],
)
def test_wrong_usage_exits_2(arguments, says):
    result = venuekit(*arguments)
    assert (result.status, says in result.err) == (2, True)
