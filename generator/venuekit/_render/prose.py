"""Sentences about an operation, for its docstring and its reference page."""

from __future__ import annotations

from .. import _json
from .._model import Api, Field, Kind, Operation, Pool, Rule
from .text import sentence


def _pool(pool: Pool) -> str:
    window = "a second" if pool.seconds == 1 else f"in {pool.seconds} seconds"
    scope = "for this call" if pool.each else f"in the pool {pool.name}"
    return f"{pool.limit} {window} per {pool.per}, {scope}"


def rate_limit(api: Api, operation: Operation) -> str:
    return "; ".join(_pool(api.pools[name]) for name in operation.pools) or "none stated"


def effect(operation: Operation) -> str:
    if operation.effect == "read":
        return "A read."
    check = f" Check with {operation.lookup}." if operation.lookup else ""
    return f"A write: without a clear verdict it raises OutcomeUnknown.{check}"


def deprecation(operation: Operation) -> str:
    if not operation.deprecated:
        return ""
    successor = f" Use {operation.successor}." if operation.successor else ""
    return f"Deprecated. {sentence(operation.deprecation)}".strip() + successor


def iterator(operation: Operation) -> str:
    window = operation.paging.window if operation.paging else None
    text = f"Yield each row of ``{operation.verb}`` once, fetching pages as they are needed."
    if window is None:
        return text
    return (
        f"{text}\n\nGiven {window.start}, the range may be of any length: it is read in windows of "
        f"{window.hours} hours, up to {window.end} or now."
    )


def rule(each: Rule) -> str:
    names = (" and " if each.kind != "any" else " or ").join(each.names)
    case = " and ".join(f"{name} is {_json.dumps(value)}" for name, value in each.when)
    need = f"at most one of {names}" if each.kind == "at-most-one" else names
    return f"Pass {need}{f' when {case}' if case else ''}."


def argument(api: Api, field: Field) -> str:
    """The description, with the facts that the annotation does not show."""
    type_, limits = field.type, field.type.limits
    size = "items" if type_.item else "characters"
    facts = [
        template.format(value)
        for template, value in (
            ("at least {}", limits.minimum),
            ("above {}", limits.above),
            ("at most {}", limits.maximum),
            ("below {}", limits.below),
            (f"at most {{}} {size}", limits.max_length),
            ("one of {}", limits.choices and ", ".join(map(str, limits.choices))),
        )
        if value is not None
    ]
    if type_.kind is Kind.EPOCH:
        facts.append(f"an integer is epoch {type_.unit}")
    if field.client_id:
        facts.append("one is made if you give none")
    if field.default is not None and not field.required:
        facts.append(f"the exchange's default is {_json.dumps(field.default)}")
    text = "; ".join(facts)
    return f"{sentence(field.description)} {sentence(text[:1].upper() + text[1:])}".strip()
