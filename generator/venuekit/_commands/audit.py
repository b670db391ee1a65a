"""List what a spec and the exchange's Markdown documents disagree on."""

from __future__ import annotations

import argparse
import sys


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a built-in exchange, a spec folder or an OpenAPI file"
    )
    parser.add_argument("documents", metavar="DOC", nargs="+", help="a Markdown document")
    parser.add_argument("--draft", action="store_true", help="print spec YAML for what is new")
    parser.add_argument("--json", action="store_true", help="print the report as JSON")


def run(args: argparse.Namespace) -> int:
    import json

    from .._audit.compare import compare
    from .._audit.departures import read_record
    from .._audit.draft import draft
    from .._audit.reader import read_document
    from .._spec import load

    api = load(args.spec)
    record = read_record(api)
    documents = [read_document(path) for path in dict.fromkeys(args.documents)]
    differences, compared = compare(api, documents, record.parts)
    findings, notes = record.apply(differences, compared)
    excused = len(differences) - len(findings)
    if args.json:
        report = {
            "recognised": {each.file: each.counts() for each in documents},
            "findings": [each.as_json() for each in findings],
            "excused": excused,
            "notes": notes,
        }
        print(
            json.dumps(report | ({"draft": draft(api, findings)} if args.draft else {}), indent=2)
        )
        return 1 if findings else 0
    lines = [*map(str, findings), *notes]
    for each in documents:
        counts = ", ".join(_count(number, name) for name, number in each.counts().items())
        lines.append(f"{each.file}: recognised {counts}")
    lines.append(f"{_count(len(findings), 'findings')}; {excused} excused by audit.yaml")
    print("\n".join(lines), file=sys.stderr if args.draft else sys.stdout)
    if args.draft:
        print(draft(api, findings), end="")
    return 1 if findings else 0


def _count(number: int, plural: str) -> str:
    return f"{number} {plural[:-1] if number == 1 else plural}"
