"""Runs black over generated code."""

from __future__ import annotations

from collections.abc import Mapping

import black
from black.mode import TargetVersion

from .text import WIDTH

_MODE = black.Mode(line_length=WIDTH, target_versions={TargetVersion.PY311})


def format_code(source: str) -> str:
    return black.format_str(source, mode=_MODE)


def format_all(sources: Mapping[str, str]) -> dict[str, str]:
    return {path: format_code(source) for path, source in sources.items()}
