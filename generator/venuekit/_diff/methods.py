"""Methods, iterators, streams and order books."""

from __future__ import annotations

from collections import defaultdict

from .._model import Field, Kind
from .changes import Level
from .fields import Comparison, compare_sending, match_fields, must_be_given
from .limits import compare_rules
from .surface import Method


def compare_methods(comparison: Comparison) -> None:
    old, new, changes = comparison.old, comparison.new, comparison.changes
    fresh = {name: each for name, each in new.methods.items() if name not in old.methods}
    by_route = defaultdict(list)
    for each in fresh.values():
        by_route[each.kind, each.wire.get("route", "")].append(each)
    for name, method in old.methods.items():
        place, other = changes.at(name, [name]), new.callable.get(name)
        for alias in method.former_names:
            if alias not in new.callable:
                changes.at(alias, [alias]).add(
                    Level.BREAKING, f"deprecated alias of {name} removed"
                )
            elif other is not None and new.callable[alias] is not other:
                changes.at(alias, [alias]).add(Level.BREAKING, f"no longer stands for {name}")
        if other is None:
            route = method.kind, method.wire.get("route")
            heirs = [each for each in by_route[route] if each.name in fresh]
            if not heirs:
                place.add(Level.BREAKING, f"{method.kind} removed")
                continue
            other = heirs[0]
            place.add(Level.BREAKING, f"renamed to {other.name}, with no x-renamed-from")
        elif other.name != name:
            place.add(Level.DEPRECATION, f"renamed to {other.name}; the old name works and warns")
        for alias in other.former_names:
            if alias not in old.callable:
                place.add(Level.COMPATIBLE, f"gained the deprecated alias {alias}")
        fresh.pop(other.name, None)
        _compare(comparison, method, other)
    for name, method in fresh.items():
        changes.at(name, [name]).add(Level.ADDITION, f"{method.kind} added")


def _style(field: Field) -> str:
    """With the defaults filled in, so that stating one is no change."""
    style = field.style or ("simple" if field.location in ("path", "header") else "form")
    explode = style in ("form", "deepObject") if field.explode is None else field.explode
    kinds = {each.kind for each in field.type.options or (field.type,)}
    has_parts = not kinds.isdisjoint((Kind.LIST, Kind.MAP, Kind.MODEL, Kind.JSON))
    return style + " exploded" * (explode and has_parts)


def _compare(comparison: Comparison, old: Method, new: Method) -> None:
    before, after = comparison.old.module, comparison.new.module
    own = comparison.changes.at(new.name, [new.name])
    shared = comparison.changes.at(new.operation or new.name, [new.name])
    own.value("kind", old.kind, new.kind, Level.BREAKING)
    shared.values(old.wire, new.wire)
    pairs = match_fields(shared, "argument", old.arguments, new.arguments, must_be_given)
    for place, was, now in pairs:
        types = (was.type, before.sent(was.type)), (now.type, after.sent(now.type))
        comparison.types(place, *types, sent=True, received=False)
        compare_sending(place, was, now)
        place.value("location", was.location, now.location)
        if was.location == now.location:
            place.value("style", _style(was), _style(now))
    names = {was.name: now.name for _, was, now in pairs}
    required = [field.name for field in old.arguments if field.required]
    compare_rules(shared, old.rules, new.rules, names, required)
    comparison.types(
        own.within("return value" if new.kind == "method" else "item"),
        (old.returns, before.received(old.returns)),
        (new.returns, after.received(new.returns)),
        sent=False,
        received=True,
    )
