"""``venuekit demo``, run as a user runs it."""

import os
import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from support import EXCHANGES, ROOT, toy
from venuekit._spec import load


def demo(*specs, cwd, **environment):
    command = [Path(sys.executable).with_name("venuekit"), "demo", *specs]
    env = os.environ | environment
    return subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, timeout=300)


def test_every_exchange_trades_whatever_the_environment_holds(tmp_path):
    keys = {f"{n.upper()}_{part}": "not-this" for n in EXCHANGES for part in ("API_KEY", "SECRET")}
    with socket.create_server(("127.0.0.1", 0)) as proxy:
        url = f"http://127.0.0.1:{proxy.getsockname()[1]}"
        proxies = {"http_proxy": url, "ALL_PROXY": url, "no_proxy": "", "NO_PROXY": ""}
        result = demo(cwd=tmp_path, TMPDIR=str(tmp_path), **keys, **proxies)
        proxy.setblocking(False)
        with pytest.raises(BlockingIOError):
            proxy.accept()
    assert (result.returncode, result.stderr) == (0, "")
    assert list(tmp_path.iterdir()) == []
    for name in EXCHANGES:
        api = load(name)
        operations = {operation.id: operation for operation in api.operations}
        effects = [operations[step.call].effect for step in api.demo if step.call in operations]
        assert effects.count("write") >= 2
        for client in ("Client", "AsyncClient"):
            section = result.stdout.split(f"(venuekit_{name}.{client})\n")[1].split("\n\n")[0]
            calls = re.findall(r"^  ([\w.]+)\(.*\n    -> ", section, re.MULTILINE)
            assert calls == [step.call for step in api.demo]


def test_a_stream_shows_an_event_for_each_example_push(tmp_path):
    path = shutil.copytree(ROOT / "specs/htx", tmp_path / "htx") / "openapi.yaml"
    steps = "  demo: [{call: streams.order_book}, {call: streams.orders}]\n"
    path.write_text(re.sub(r"  demo:\n(    .*\n)+", steps, path.read_text()))
    # Bound but not listening, so a call through this proxy would fail.
    with socket.socket() as proxy:
        proxy.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{proxy.getsockname()[1]}"
        result = demo(path.parent, cwd=tmp_path, http_proxy=url, no_proxy="", NO_PROXY="")
    assert (result.returncode, result.stderr) == (0, "")
    shown = re.findall(r"^  streams\.(\w+)\(.*\n((?:    .*\n)+)", result.stdout, re.MULTILINE)
    counts = [(name, events.count("    -> ")) for name, events in shown]
    assert counts == [("order_book", 4), ("orders", 2)] * 2
    assert "Decimal('64250.3')" in shown[0][1]


def test_results_are_typed_and_feed_the_next_call(tmp_path):
    result = demo(toy.write_spec(tmp_path / "toy"), cwd=tmp_path)
    assert (result.returncode, result.stderr) == (0, "")
    assert result.stdout.count("-> Decimal('0.10000000000000000001')") == 2
    assert result.stdout.count("-> Order(id=41)\n  orders.cancel(id=41)  # signed") == 2


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("hooks.py", "sha256", "sha1", "orders.place failed with AuthenticationError"),
        (
            "openapi.yaml",
            toy.OPENAPI.partition("  demo:")[2].partition("paths:")[0],
            " []\n",
            "no demo",
        ),
    ],
    ids=["wrong signer", "no steps"],
)
def test_a_demo_that_cannot_run_says_why(tmp_path, file, old, new, cause):
    path = toy.write_spec(tmp_path) / file
    path.write_text(path.read_text().replace(old, new))
    result = demo(tmp_path, cwd=tmp_path)
    assert result.returncode == 1
    assert cause in result.stderr and "Traceback" not in result.stderr
