"""Generate the SDKs and trade with them against the mock."""

from __future__ import annotations

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "specs",
        metavar="SPEC",
        nargs="*",
        help="a built-in exchange, a spec folder or an OpenAPI file (default: every built-in one)",
    )


def run(args: argparse.Namespace) -> int:
    from .._demo import run_demo
    from .._spec import builtin_names

    run_demo(args.specs or builtin_names())
    return 0
