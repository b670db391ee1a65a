"""A YAML value that knows its place. Reading it as the wrong type records a problem and goes on."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from decimal import Decimal
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

import attrs

from .._model import Json
from .._problems import Problem, suggest

S = TypeVar("S", bound=str)


@attrs.define(eq=False)
class Source:
    """One file of a spec. All files of a spec share one list of problems."""

    path: Path
    shown: str
    problems: list[Problem]
    warnings: list[Problem] = attrs.field(factory=list)
    is_vendor: bool = False
    """Its user cannot edit it, so a slip in it is a warning."""


@attrs.define(eq=False)
class Trail:
    """The way to a node from its file's root."""

    parent: Trail | None
    token: str
    name: str = ""
    """Where set, the classes beneath are named from here."""


@attrs.define(eq=False)
class Node:
    value: Any
    """A dict or list of nodes, or a scalar."""
    source: Source
    line: int
    key: str = "the value"
    spelling: str = ""
    """A scalar as it was written."""
    is_present: bool = True
    trail: Trail | None = None

    def __bool__(self) -> bool:
        return self.value is not None

    def __getitem__(self, key: str) -> Node:
        found: Node | None = self.value.get(key) if type(self.value) is dict else None
        if found is not None:
            return found
        if self.value is not None:
            self.entries()
        return Node(None, self.source, self.line, key, is_present=False)

    @property
    def place(self) -> str:
        return f"{self.source.shown}:{self.line}"

    def error(self, cause: str, remedy: str) -> None:
        self.source.problems.append(Problem(self.source.shown, self.line, cause, remedy))

    def slip(self, cause: str, remedy: str, instead: str) -> None:
        """An error in a file of ours; in a vendor's, a warning that says what is done instead."""
        if self.source.is_vendor:
            self.source.warnings.append(Problem(self.source.shown, self.line, cause, instead))
        else:
            self.error(cause, remedy)

    def label(self, at: int) -> str:
        """What stands for this item of a list in a trail: a parameter's name outlasts its index."""
        is_parameter = type(self.value) is dict and "name" in self.value and "in" in self.value
        return self.value["name"].spelling if is_parameter else str(at)

    def need(self, remedy: str) -> Node:
        if self.value is None:
            self.error(f"{self.key} is missing", remedy)
        return self

    def _wrong(self, expected: str, example: str) -> None:
        if self.value is not None:
            self.slip(f"{self.key} must be {expected}", f"write it like {example}", "ignored")

    def entries(self) -> dict[str, Node]:
        if type(self.value) is dict:
            return self.value
        self._wrong("a mapping", "{name: value}")
        return {}

    def items(self) -> list[Node]:
        if type(self.value) is list:
            return self.value
        self._wrong("a list", "[first, second]")
        return []

    def one_or_more(self) -> list[Node]:
        return self.value if type(self.value) is list else [self] if self else []

    def text(self, default: str = "") -> str:
        """A scalar as written, so that a version 1.10 or a code 010 keeps its text."""
        if type(self.value) in (dict, list):
            self._wrong("text", '"some text"')
            return default
        return default if self.value is None else self.spelling

    def texts(self) -> tuple[str, ...]:
        return tuple(node.text() for node in self.one_or_more())

    def prose(self) -> str:
        return self.text().strip()

    def flag(self) -> bool:
        if type(self.value) is not bool:
            self._wrong("true or false", "true")
        return self.value is True

    def number(self) -> int | Decimal | None:
        if type(self.value) in (int, Decimal) and abs(Decimal(self.value).adjusted()) < 400:
            number: int | Decimal = self.value
            return number
        self._wrong("a number", "10")
        return None

    def count(self, least: int = 0) -> int | None:
        if type(self.value) is int and self.value >= least:
            return self.value
        self._wrong(f"a whole number from {least}", "10")
        return None

    def choice(self, choices: Iterable[S], what: str = "", instead: str = "ignored") -> S | None:
        if not self:
            return None
        names, given = list(choices), self.text()
        for name in names:
            if name == given:
                return name
        self.slip(f"{what or self.key} {given!r} is unknown", suggest(given, names), instead)
        return None

    def only(self, keys: Collection[str], *, foreign: bool = False) -> Node:
        """Report other keys; with ``foreign``, not ``x-`` keys that look like none of ours."""
        for key, node in self.entries().items():
            if key in keys or node.source.is_vendor:
                continue
            if foreign and key.startswith("x-") and not get_close_matches(key, keys, 1, 0.85):
                continue
            remedy = suggest(key, keys, "remove it")
            if not node and " " in key:
                remedy = "quote text that has a comma inside {braces}"
            node.error(f"unknown key {key!r}", remedy)
        return self

    def plain(self) -> Json:
        if type(self.value) is dict:
            return {key: node.plain() for key, node in self.value.items()}
        if type(self.value) is list:
            return [node.plain() for node in self.value]
        return self.value
