"""Building a union from its options."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import attrs

from .._model import Kind, Type

UNTYPED = Type(Kind.JSON, nullable=True)


def size_of(type_: Type) -> int:
    """How many types are written where this one is. Models count as one."""
    return 1 + sum(map(size_of, type_.options)) + (size_of(type_.item) if type_.item else 0)


def unite(
    types: Sequence[Type], discriminator: str = "", tags: Iterable[tuple[str, Type]] = ()
) -> Type:
    """One type for all of these: flat, with no repeats, and with null as ``nullable``."""
    if len(types) == 1:
        return types[0]
    flat = [option for each in types for option in each.options or (each,)]
    if any(each.kind is Kind.JSON for each in flat):
        return UNTYPED
    nullable = any(each.nullable for each in types)
    plain = (attrs.evolve(each, nullable=False) for each in flat if each.kind is not Kind.NOTHING)
    options = {each: at for at, each in enumerate(dict.fromkeys(plain))}
    if not options:
        return Type(Kind.NOTHING, nullable=True)
    if len(options) == 1:
        return attrs.evolve(next(iter(options)), nullable=nullable)
    found = ((tag, options.get(attrs.evolve(each, nullable=False))) for tag, each in tags)
    tagged = tuple({tag: at for tag, at in found if at is not None}.items())
    return Type(
        Kind.UNION,
        wire=tuple(dict.fromkeys(name for each in options for name in each.wire)),
        nullable=nullable,
        options=tuple(options),
        discriminator=discriminator if tagged else "",
        tags=tagged,
    )
