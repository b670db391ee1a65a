"""Write a spec's reply models for pydantic, msgspec, dataclasses or TypedDict."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from .._problems import UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a built-in exchange, a spec folder or an OpenAPI file"
    )
    parser.add_argument(
        "--as",
        dest="flavour",
        required=True,
        choices=("pydantic", "msgspec", "dataclass", "typeddict"),
        help="the kind of class",
    )
    parser.add_argument("--out", metavar="FILE", type=Path, help="default: standard output")


def _is_replaceable(path: Path, first_line: bytes) -> bool:
    try:
        if not path.exists():
            return True
        if not path.is_file():
            return False
        content = path.read_bytes()
    except OSError as error:
        raise UsageError(f"cannot read {path}: {error.strerror}") from None
    return not content or content.startswith(first_line)


def run(args: argparse.Namespace) -> int:
    from .._flavours import emit
    from .._output import Change, apply
    from .._spec import load

    source = emit(load(args.spec), args.flavour)
    if args.out is None:
        sys.stdout.write(source)
        return 0
    content = source.encode()
    if not _is_replaceable(args.out, content.partition(b"\n")[0]):
        raise UsageError(
            f"{args.out}: venuekit did not write this; move it, or choose another --out"
        )
    apply(args.out.parent, [Change(args.out, content, "asked for")])
    return 0
