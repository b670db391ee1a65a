"""Start the folder of a new exchange, from a vendor's OpenAPI file or from nothing."""

from __future__ import annotations

import argparse
import os
import shlex
from pathlib import Path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="the package will be venuekit-NAME")
    parser.add_argument(
        "--from", dest="file", type=Path, metavar="FILE", help="a vendor's OpenAPI file to copy in"
    )
    parser.add_argument(
        "--out", type=Path, default=Path(), metavar="DIR", help="write DIR/NAME/ (default: here)"
    )


def run(args: argparse.Namespace) -> int:
    from .._problems import printable
    from .._scaffold import start

    folder = args.out / args.name
    for name in start(args.name, args.file, args.out):
        print(printable(str(folder / name)))
    # A bare name could be taken for a built-in exchange.
    print(f"Next: venuekit generate {shlex.quote(os.path.join(os.curdir, folder))}")
    return 0
