"""Report how two specs differ as Python APIs; exit 1 if anything breaks."""

from __future__ import annotations

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    side = "a spec, a git revision of the other side's spec, or REV:path"
    parser.add_argument("old", metavar="OLD", help=side)
    parser.add_argument("new", metavar="NEW", help=side)
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--format", choices=("text", "markdown", "json"), help="default: text")
    formats.add_argument(
        "--json", dest="format", action="store_const", const="json", help="same as --format json"
    )


def run(args: argparse.Namespace) -> int:
    from .._diff import compare
    from .._diff.formats import FORMATS
    from .._diff.sides import load_side

    report = compare(load_side(args.old, args.new), load_side(args.new, args.old))
    print(FORMATS[args.format or "text"](report))
    return int(report.breaks)
