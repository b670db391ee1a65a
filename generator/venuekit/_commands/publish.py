"""Check a generated package against its last release, then build, upload and tag it."""

from __future__ import annotations

import argparse
from pathlib import Path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a built-in exchange, a spec folder or an OpenAPI file"
    )
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("generated"),
        metavar="DIR",
        help="the package is DIR/<name>/ (default: generated)",
    )
    parser.add_argument(
        "--repository-url",
        metavar="URL",
        help="where to upload (default: $TWINE_REPOSITORY_URL, or $TWINE_REPOSITORY)",
    )
    parser.add_argument(
        "--since",
        metavar="REV",
        help="the last release, as REV or REV:path (default: the highest tag <name>-v<version>)",
    )


def run(args: argparse.Namespace) -> int:
    from .._publish import publish

    publish(args.spec, args.out, args.repository_url, args.since)
    return 0
