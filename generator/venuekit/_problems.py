"""Failures that end the command with a message instead of a traceback."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches

import attrs


def printable(text: str) -> str:
    """Text from a file, fit for one line of a terminal."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


class Failure(Exception):
    """The work could not be done: exit 1."""


class UsageError(Failure):
    """The command line is wrong: exit 2."""


@attrs.frozen(order=True)
class Problem:
    file: str
    line: int
    cause: str
    remedy: str

    def __str__(self) -> str:
        return printable(f"{self.file}:{self.line}: {self.cause}; {self.remedy}")


class SpecError(Failure):
    """A spec is wrong. It carries every problem that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        count = f"{len(self.problems)} problem{'s' * (len(self.problems) != 1)} found"
        super().__init__("\n".join([*map(str, self.problems), count]))


def suggest(given: object, choices: Iterable[str], otherwise: str = "") -> str:
    """A remedy for a name that is not among the choices."""
    names = list(choices)
    if close := get_close_matches(str(given), names, 1):
        return f"did you mean {close[0]!r}?"
    if otherwise or not names:
        return otherwise or "declare it first"
    return f"use one of {', '.join(names[:12])}{', ...' * (len(names) > 12)}"
