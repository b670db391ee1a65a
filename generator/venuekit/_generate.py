"""Render and write."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from . import _output
from ._model import Api
from ._problems import UsageError
from ._render import render


def plan(apis: Sequence[Api], out: Path) -> dict[str, list[_output.Change]]:
    """What generating would change, by package name."""
    for name, count in Counter(api.name for api in apis).items():
        if count > 1:
            raise UsageError(f"{count} specs are named {name!r}; generate them one at a time")
    folders = [(api, out / api.name) for api in apis]
    return {api.name: _output.plan(at, render(api, _output.Earlier(at))) for api, at in folders}


def generate(apis: Sequence[Api], out: Path) -> dict[str, list[_output.Change]]:
    changes = plan(apis, out)
    _output.apply(out, [change for each in changes.values() for change in each])
    return changes
