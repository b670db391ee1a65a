"""Enums that keep a value they do not list, since exchanges add values without notice."""

from __future__ import annotations

import enum
from typing import Any, Self


class _Open(enum.Enum):
    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        base = int if issubclass(cls, int) else str
        if type(value) is not base:
            return None
        new: Any = base.__new__
        member: Self = new(cls, value)
        member._name_ = "UNKNOWN"
        member._value_ = value
        return member

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        return member_of, (type(self), self._value_)


class OpenIntEnum(_Open, enum.IntEnum):
    """Equals its wire value. A value that is not listed is kept, under the name ``UNKNOWN``."""

    __hash__ = int.__hash__


class OpenStrEnum(_Open, enum.StrEnum):
    """Equals its wire value. A value that is not listed is kept, under the name ``UNKNOWN``."""

    __hash__ = str.__hash__


OpenEnum = OpenIntEnum | OpenStrEnum


def member_of(cls: type[OpenEnum], value: int | str) -> OpenEnum | None:
    """The member for a number or a text, or None where an integer enum is given other text."""
    if issubclass(cls, str):
        value = str(value)
    elif isinstance(value, str):
        if not (value.isascii() and value.removeprefix("-").isdigit() and len(value) < 40):
            return None
        value = int(value)
    member: Any = cls._value2member_map_.get(value)
    return cls._missing_(value) if member is None else member
