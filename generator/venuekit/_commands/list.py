"""List a spec's operations."""

from __future__ import annotations

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a built-in exchange, a spec folder or an OpenAPI file"
    )
    parser.add_argument("--json", action="store_true", help="print JSON, with example arguments")


def run(args: argparse.Namespace) -> int:
    import json

    from .._spec import load

    api = load(args.spec)
    rows = [
        {
            "id": each.id,
            "method": each.method,
            "path": api.full_path(each),
            "signed": each.signed,
            "effect": each.effect,
            "example": each.example,
        }
        for each in api.operations
    ]
    if args.json:
        print(json.dumps(rows, indent=2))
        return 0
    width = max(len(each.id) for each in api.operations)
    for each in api.operations:
        access = "signed" if each.signed else "public"
        route = f"{each.method:4} {api.full_path(each)}"
        print(f"{each.id:{width}}  {each.effect:5}  {access}  {route}")
    return 0
