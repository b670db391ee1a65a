"""Running processes in interleaved rounds, and reading what they cost."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(sys.executable).parent
SDK = ROOT / "generated" / "htx"

Figures = dict[str, float]


class Failed(Exception):
    """A side did not do its work, so its time means nothing."""


class Skipped(Exception):
    """Something that the benchmark needs is absent."""


def require(condition: bool, problem: str) -> None:
    if not condition:
        raise Failed(problem)


def megabytes(max_rss: int) -> float:
    return max_rss * (1 if sys.platform == "darwin" else 1024) / 1e6


def _environment() -> dict[str, str]:
    """With no proxy, so that calls stay on loopback, and with this venv's ruff on PATH."""
    kept = {name: text for name, text in os.environ.items() if not name.lower().endswith("_proxy")}
    kept.pop("PYTHONDONTWRITEBYTECODE", None)
    return kept | {
        "PATH": os.pathsep.join([str(BIN), *os.get_exec_path()]),
        "PYTHONPATH": os.pathsep.join(filter(None, [str(SDK), kept.get("PYTHONPATH")])),
    }


def run(*command: str | Path, folder: Path = ROOT) -> tuple[Figures, str]:
    """A process's wall and CPU seconds (with its children's), peak megabytes, and output."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        child = subprocess.Popen(
            command, cwd=folder, env=_environment(), stdout=output, stderr=errors
        )
        _, status, usage = os.wait4(child.pid, 0)
        wall = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if child.returncode:
            words = " ".join(map(str, command))
            raise Failed(f"{words} exited with {child.returncode}:\n{errors.read()[-1500:]}")
        cpu = usage.ru_utime + usage.ru_stime
        return {"wall": wall, "cpu": cpu, "memory": megabytes(usage.ru_maxrss)}, output.read()


def worker(*arguments: str) -> Callable[[], Figures]:
    return lambda: json.loads(run(sys.executable, "-m", "benchmarks._worker", *arguments)[1])


def medians(samples: list[Figures]) -> Figures:
    return {name: median(sample[name] for sample in samples) for name in samples[0]}


def interleave(rounds: int, *sides: Callable[[], Figures]) -> list[Figures]:
    """Each side's medians. The order of the sides is reversed in every other round."""
    samples: list[list[Figures]] = [[] for _ in sides]
    for number in range(rounds):
        for index in sorted(range(len(sides)), reverse=number % 2 == 1):
            samples[index].append(sides[index]())
    return [medians(each) for each in samples]


@contextmanager
def server() -> Iterator[dict[str, str]]:
    """The addresses of the loopback server."""
    command = [sys.executable, "-m", "benchmarks._server"]
    with subprocess.Popen(
        command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as child:
        assert child.stdout is not None
        line = child.stdout.readline()
        require(bool(line), "the loopback server did not start")
        yield json.loads(line)
