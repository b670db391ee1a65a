"""Check recorded replies against a spec."""

from __future__ import annotations

import argparse
from pathlib import Path

from .._problems import Failure, printable

_SHOWN = 5


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a built-in exchange, a spec folder or an OpenAPI file"
    )
    parser.add_argument("file", metavar="FILE", type=Path, help="JSON Lines or a HAR file")


def _some(items: dict[str, None], separator: str) -> str:
    more = f" and {len(items) - _SHOWN} more" if len(items) > _SHOWN else ""
    return printable(separator.join(list(items)[:_SHOWN]) + more)


def run(args: argparse.Namespace) -> int:
    from .._spec import load
    from .._verify import verify
    from .._verify.recordings import read_recordings

    report = verify(load(args.spec), read_recordings(args.file))
    if not report.checked:
        raise Failure(f"{args.file} has no reply of this exchange; check SPEC and the recording")
    for finding in report.findings:
        print(f"{printable(finding.field)}: {finding.kind}: {_some(finding.details, '; ')}")
        print(f"    in {_some(finding.places, ', ')}")
    print(
        f"Checked: {report.checked}. Skipped: {report.skipped}. Findings: {len(report.findings)}."
    )
    return int(bool(report.findings))
