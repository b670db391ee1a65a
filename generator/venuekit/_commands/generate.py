"""Write an installable Python SDK for each spec."""

from __future__ import annotations

import argparse
import gc
import sys
from pathlib import Path

from .._problems import SpecError, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "specs",
        nargs="*",
        metavar="SPEC",
        help="a built-in exchange, a spec folder or an OpenAPI file (default: all built-in)",
    )
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("generated"),
        metavar="DIR",
        help="write DIR/<name>/ (default: generated)",
    )
    parser.add_argument("--name", help="name the package venuekit-NAME")
    parser.add_argument(
        "--check", action="store_true", help="write nothing; exit 1 if the output is stale"
    )


def run(args: argparse.Namespace) -> int:
    # A spec is many small objects that stay alive, and the collector would keep rescanning them.
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        return _generate(args)
    finally:
        gc.set_threshold(*thresholds)


def _generate(args: argparse.Namespace) -> int:
    from .._generate import generate, plan
    from .._spec import builtin_names, load

    if args.name is not None and len(args.specs) != 1:
        raise UsageError("--name needs exactly one SPEC")
    apis, problems = [], []
    for spec in dict.fromkeys(args.specs or builtin_names()):
        try:
            apis.append(load(spec, args.name))
        except SpecError as error:
            problems += error.problems
    if problems:
        raise SpecError(problems)

    for warning in (each for api in apis for each in api.warnings):
        print(f"warning: {warning}", file=sys.stderr)
    changes = (plan if args.check else generate)(apis, args.out)
    for api in apis:
        own = changes[api.name]
        if args.check:
            for change in own:
                print(f"{change.path}: {change.reason}")
        state = "stale: run venuekit generate" if args.check else f"{len(own)} files changed"
        count = f"{len(api.operations)} operation{'s' * (len(api.operations) != 1)}"
        print(f"{args.out / api.name}: {count}, {state if own else 'up to date'}")
    return int(args.check and any(changes.values()))
