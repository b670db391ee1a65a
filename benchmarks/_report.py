"""The Markdown table, and the machine that it was measured on."""

import os
import platform
import re
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path
from typing import Literal

HEADER = "| Work | Ours | Against | Its figure | Ratio | Target | Result |\n" + "|---" * 7 + "|"
_PACKAGES = "venuekit httpx pyreqwest msgspec websockets ccxt orjson aiohttp openapi-python-client"


@dataclass(frozen=True)
class Row:
    work: str
    unit: str
    ours: float
    against: str
    theirs: float
    target: float | None = None
    kind: Literal["cost", "rate", "growth", "overhead"] = "cost"
    """A cost or a rate must be ``target`` times better; growth and overhead must not pass it."""

    def __str__(self) -> str:
        if self.kind == "overhead":
            value, form = self.ours - self.theirs, "{} " + self.unit + " more"
        elif self.kind == "growth":
            value, form = self.ours / self.theirs, "{}x as much"
        else:
            value = self.theirs / self.ours if self.kind == "cost" else self.ours / self.theirs
            form = "{}x as good"
        target = result = ""
        if self.target is not None:
            is_ceiling = self.kind in ("growth", "overhead")
            target = ("at most " if is_ceiling else "at least ") + form.format(f"{self.target:g}")
            is_met = value <= self.target if is_ceiling else value >= self.target
            result = "met" if is_met else "**missed**"
        ours, theirs = (f"{_number(each)} {self.unit}" for each in (self.ours, self.theirs))
        cells = [self.work, ours, self.against, theirs, form.format(_number(value)), target, result]
        return f"| {' | '.join(cells)} |"


def _number(value: float) -> str:
    return f"{value:,.{0 if abs(value) >= 100 else 1 if abs(value) >= 10 else 2}f}"


def _version(package: str) -> str:
    try:
        return f"{package} {metadata.version(package)}"
    except metadata.PackageNotFoundError:
        return f"{package} not installed"


def machine() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
        f"load {os.getloadavg()[0]:.1f} at the start, {platform.system()}, "
        f"{platform.python_implementation()} {platform.python_version()}.\n"
        f"{', '.join(map(_version, _PACKAGES.split()))}."
    )
