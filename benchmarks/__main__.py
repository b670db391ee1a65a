"""Measure venuekit and its peers side by side, and print a Markdown table.

Exits with 1 if a side fails to do its work. A missed target is only reported.
"""

import argparse
import sys

from . import _generation, _report, _sdk
from ._measure import ROOT, SDK, Failed, Skipped, run

_DEFAULT = {
    "sync": _sdk.sync_orders,
    "async": _sdk.async_orders,
    "page": _sdk.page,
    "book": _sdk.book,
    "start": _sdk.start,
    "generate": _generation.generate,
    "regenerate": _generation.regenerate,
    "long-run": _sdk.long_run,
}
_ALL = _DEFAULT | {"large-spec": _generation.large_spec}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    names = ", ".join(_ALL)
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help=f"{names} (default: all but large-spec)"
    )
    parser.add_argument(
        "--rounds", type=int, default=3, help="default: 3; generation takes at most 3, long-run 1"
    )
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in _ALL]:
        parser.error(f"no benchmark is named {unknown[0]!r}; choose from {names}")
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")

    print(_report.machine())
    print(f"Client CPU time unless marked; medians of interleaved rounds ({options.rounds}).\n")
    run(sys.executable, "-m", "compileall", "-q", SDK, ROOT / "generator", ROOT / "benchmarks")
    print(_report.HEADER, flush=True)
    notes, status = [], 0
    for name in options.names or _DEFAULT:
        try:
            for row in _ALL[name](options.rounds):
                print(row, flush=True)
        except Skipped as reason:
            notes.append(f"Skipped {name}: {reason}.")
        except Failed as problem:
            notes.append(f"Failed {name}: {problem}")
            status = 1
    for note in notes:
        print(f"\n{note}")
    return status


if __name__ == "__main__":
    sys.exit(main())
