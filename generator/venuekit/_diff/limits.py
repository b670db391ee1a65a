"""Limits on one argument and rules across several: tighter breaks, looser does not."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal

import attrs

from .._model import Kind, Limits, Rule, Type
from .changes import Level, Place, show

_Bound = tuple[int | Decimal, bool]
"""A lower bound, and whether it is exclusive. An upper bound is negated, so greater is tighter."""


def _tightest(closed: int | Decimal | None, open_: int | Decimal | None, sign: int) -> _Bound:
    bounds: list[_Bound] = [(Decimal("-Infinity"), False)]
    for value, is_open in ((closed, False), (open_, True)):
        if value is not None:
            bounds.append((Decimal(value).copy_negate() if sign < 0 else value, is_open))
    return max(bounds)


def _bounds(limits: Limits) -> list[_Bound]:
    return [
        _tightest(limits.minimum, limits.above, 1),
        _tightest(limits.maximum, limits.below, -1),
        _tightest(limits.min_length or 0, None, 1),
        _tightest(limits.max_length, None, -1),
    ]


def paired_options(old: Type, new: Type) -> list[tuple[Type, Type]]:
    """Options that stand for each other: the same ones, then the only ones left of a kind."""
    before, after = list(old.options or (old,)), list(new.options or (new,))
    pairs = []
    keys: list[Callable[[Type], object]] = [
        lambda each: each,
        lambda each: (each.kind, each.name),
        lambda each: each.kind,
    ]
    for key in keys:
        for was in list(before):
            alike = [each for each in after if key(each) == key(was)]
            if len(alike) == sum(key(each) == key(was) for each in before) == 1:
                pairs.append((was, alike[0]))
                before.remove(was)
                after.remove(alike[0])
    return pairs


def compare_limits(place: Place, old: Type, new: Type) -> None:
    if old.options or new.options:
        for pair in paired_options(old, new):
            compare_limits(place, *pair)
        return
    before, after = old.limits, new.limits
    lower, upper, shortest, longest = (
        now > was for was, now in zip(_bounds(before), _bounds(after), strict=True)
    )
    is_tighter = {
        "minimum": lower,
        "above": lower,
        "maximum": upper,
        "below": upper,
        "min_length": shortest,
        "max_length": longest,
        "pattern": after.pattern is not None,
        "choices": after.choices is not None
        and (before.choices is None or not set(before.choices) <= set(after.choices)),
    }
    for name in attrs.fields_dict(Limits):
        was, now = getattr(before, name), getattr(after, name)
        if was != now:
            label = {"above": "exclusive minimum", "below": "exclusive maximum"}.get(name, name)
            level = Level.BREAKING if is_tighter[name] else Level.COMPATIBLE
            verb = "tightened" if is_tighter[name] else "loosened"
            verb = "changed" if name == "pattern" and was and now else verb
            place.add(level, f"{label.replace('_', ' ')} {verb} from {show(was)} to {show(now)}")
    if old.kind is new.kind is Kind.EPOCH:
        place.value("unit of an integer time", old.unit, new.unit, Level.BREAKING)
    if old.item is not None and new.item is not None:
        compare_limits(place.within("item"), old.item, new.item)


def _describe(rule: Rule) -> str:
    need = {"all": "all of", "any": "at least one of", "at-most-one": "at most one of"}[rule.kind]
    when = " and ".join(f"{name} is {value}" for name, value in rule.when)
    return f"{need} {', '.join(rule.names)}" + f" when {when}" * bool(when)


def _follows(rule: Rule, known: Sequence[Rule]) -> bool:
    """Whether every call that keeps the known rules keeps this one."""

    def conditions(each: Rule) -> set[tuple[str, str]]:
        return {(name, str(value)) for name, value in each.when}

    names, holding = set(rule.names), [e for e in known if conditions(e) <= conditions(rule)]
    given = {name for each in holding if each.kind == "all" for name in each.names}
    alike = [set(each.names) for each in holding if each.kind == rule.kind]
    if rule.kind == "all":
        return names <= given
    if rule.kind == "any":
        return bool(names & given) or any(each <= names for each in alike)
    return len(names) < 2 or any(names <= each for each in alike)


def compare_rules(
    place: Place,
    old: Sequence[Rule],
    new: Sequence[Rule],
    names: Mapping[str, str],
    required: Sequence[str],
) -> None:
    """``names`` maps each old argument to its new name; ``required`` were always given."""
    before = [
        Rule(
            rule.kind,
            tuple(names.get(name, name) for name in rule.names),
            tuple((names.get(name, name), value) for name, value in rule.when),
        )
        for rule in old
    ]
    known = [*before, Rule("all", tuple(names.get(name, name) for name in required))]
    existing = set(names.values())
    for rule in new:
        if rule in before:
            continue
        # No existing call passes an argument that is new.
        felt = rule
        if rule.kind == "at-most-one":
            felt = attrs.evolve(rule, names=tuple(n for n in rule.names if n in existing))
        is_safe = _follows(felt, known) or any(name not in existing for name, _ in rule.when)
        place.add(Level.COMPATIBLE if is_safe else Level.BREAKING, f"now takes {_describe(rule)}")
    for rule in before:
        if not _follows(rule, new):
            place.add(Level.COMPATIBLE, f"no longer insists on {_describe(rule)}")
