"""Runs black over generated code, which is most of the time that generating takes."""

from __future__ import annotations

import gc
import os
import re
import sys
import threading
from collections.abc import Mapping

from .text import WIDTH

STYLE = f"black 26, width {WIDTH}"
"""What, beside the source, decides how a file is formatted."""

_PARALLEL_FROM = 100_000
"""Characters, below which starting workers costs more than it saves."""
_ADDED_PARENTHESES = re.compile(r"(?<!import) \($", re.MULTILINE)


def format_code(source: str) -> str:
    import black
    from black.mode import TargetVersion

    mode = black.Mode(line_length=WIDTH, target_versions={TargetVersion.PY311})
    # format_str formats twice, since a comma that the first pass adds can move the parentheses
    # that it adds. Where it added none, the second pass has nothing to do.
    once = getattr(black, "_format_str_once", black.format_str)
    formatted: str = once(source, mode=mode)
    return once(formatted, mode=mode) if _ADDED_PARENTHESES.search(formatted) else formatted


def _workers(sources: Mapping[str, str]) -> int:
    """Forking is safe only on Linux, in a process with one thread."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    size = sum(map(len, sources.values()))
    return min(len(os.sched_getaffinity(0)), len(sources), 1 + size // _PARALLEL_FROM, 8)


def format_all(sources: Mapping[str, str]) -> dict[str, str]:
    if (workers := _workers(sources)) < 2:
        return {path: format_code(source) for path, source in sources.items()}
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    format_code("")  # Loads black once, for every worker.
    paths = sorted(sources, key=lambda path: -len(sources[path]))
    gc.freeze()
    try:
        with ProcessPoolExecutor(workers, get_context("fork")) as pool:
            return dict(
                zip(paths, pool.map(format_code, [sources[path] for path in paths]), strict=True)
            )
    finally:
        gc.unfreeze()
