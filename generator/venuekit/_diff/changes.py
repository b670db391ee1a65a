"""What a comparison finds, and the version that it calls for."""

from __future__ import annotations

import enum
from collections.abc import Iterable, Mapping
from typing import Literal

import attrs
from packaging.version import Version

Bump = Literal["major", "minor", "patch", "none"]
_PARTS = {"major": 1, "minor": 2, "patch": 3}


class Level(enum.StrEnum):
    BREAKING = "breaking"
    DEPRECATION = "deprecation"
    """A new name, with the old one kept as an alias."""
    ADDITION = "addition"
    COMPATIBLE = "compatible"


@attrs.frozen
class Change:
    level: Level
    subject: str
    text: str
    methods: tuple[str, ...]


class Changes:
    """The same change, found through several methods, is kept once and names them all."""

    def __init__(self) -> None:
        self.found: dict[tuple[Level, str, str], set[str]] = {}

    def at(self, subject: str, methods: Iterable[str] = ()) -> Place:
        return Place(self, subject, tuple(methods))

    def all(self) -> tuple[Change, ...]:
        keys = sorted(self.found, key=lambda key: (list(Level).index(key[0]), key[1]))
        return tuple(Change(*key, tuple(sorted(self.found[key]))) for key in keys)


def show(value: object) -> str:
    if value is None or value in ("", (), [], {}):
        return "none"
    if isinstance(value, Mapping):
        return f"{{{', '.join(f'{key}: {show(item)}' for key, item in value.items())}}}"
    if isinstance(value, tuple | list):
        return f"[{', '.join(map(show, value))}]"
    return str(value)


@attrs.frozen
class Place:
    changes: Changes
    subject: str
    methods: tuple[str, ...]
    prefix: str = ""

    def within(self, part: str) -> Place:
        return attrs.evolve(self, prefix=f"{self.prefix}{part} ")

    def add(self, level: Level, text: str) -> None:
        key = level, self.subject, self.prefix + text
        self.changes.found.setdefault(key, set()).update(self.methods)

    def value(self, what: str, old: object, new: object, level: Level = Level.COMPATIBLE) -> None:
        if old != new:
            self.add(level, f"{what} changed from {show(old)} to {show(new)}")

    def values(self, old: Mapping[str, object], new: Mapping[str, object]) -> None:
        for key in {**old, **new}:
            self.value(key, old.get(key), new.get(key))

    def names(self, what: str, old: Iterable[str], new: Iterable[str]) -> list[str]:
        """Report the names that went and came, and return those that stayed."""
        before, after = dict.fromkeys(old), dict.fromkeys(new)
        for name in before | after:
            if name not in after:
                self.add(Level.BREAKING, f"{what} {name} removed")
            elif name not in before:
                self.add(Level.ADDITION, f"{what} {name} added")
        return [name for name in before if name in after]


@attrs.frozen
class Report:
    package: str
    old_version: str
    new_version: str
    changes: tuple[Change, ...]

    @property
    def breaks(self) -> bool:
        return any(change.level is Level.BREAKING for change in self.changes)

    @property
    def bump(self) -> Bump:
        if self.breaks:
            return "major" if Version(self.old_version).major else "minor"
        if any(change.level is not Level.COMPATIBLE for change in self.changes):
            return "minor"
        return "patch" if self.changes else "none"

    @property
    def next_version(self) -> str:
        """The release that the changes call for."""
        old = Version(self.old_version)
        if self.bump == "none":
            return self.old_version
        parts, at = [old.major, old.minor, old.micro], _PARTS[self.bump]
        # 2.0.0rc1 has its major bump already: 2.0.0 may still differ from it.
        if not old.is_prerelease or any(parts[at:]):
            parts[at - 1 :] = [parts[at - 1] + 1, *[0] * (3 - at)]
        return f"{old.epoch}!" * bool(old.epoch) + ".".join(map(str, parts))

    @property
    def has_bump(self) -> bool:
        old, new = Version(self.old_version), Version(self.new_version)
        if self.bump == "none":
            return new >= old
        is_enough = Version(new.base_version) >= Version(self.next_version)
        return new > old and (is_enough or self.bump == "patch")
