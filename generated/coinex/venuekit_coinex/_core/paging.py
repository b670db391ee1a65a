"""Walking a paged operation, with no I/O: each step names a call and takes its payload."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from datetime import datetime
from typing import Any, Generic, Literal, TypeVar

import attrs

from .description import Operation
from .encoding import encode_arguments
from .errors import ArgumentError
from .scalars import whole

T = TypeVar("T")


@attrs.frozen
class Window:
    start: str
    end: str
    span: int
    """The longest range of one call, in the unit of the two arguments."""


@attrs.frozen(kw_only=True)
class Paging(Generic[T]):
    operation: Operation[Any]
    style: Literal["page", "offset", "cursor"]
    param: str
    rows: tuple[tuple[str, ...], ...] = ((),)
    key: tuple[str, ...] = ()
    pages: tuple[str, ...] = ()
    cursor: str = ""
    ascending: bool = False
    fixed: Mapping[str, Any] = attrs.field(factory=dict)
    window: Window | None = None


def _at(payload: Any, path: tuple[str, ...]) -> Any:
    for name in path:
        payload = getattr(payload, name, None)
    return payload


class Pager(Generic[T]):
    """Call with ``arguments`` and pass the payload to ``take``, until ``arguments`` is None."""

    def __init__(self, paging: Paging[T], arguments: Mapping[str, Any], now: datetime) -> None:
        self._paging = paging
        self._seen: set[Hashable] = set()
        self._ranges = self._split({**arguments, **paging.fixed}, now)
        self._next_range()

    def _next_range(self) -> None:
        self.arguments = next(self._ranges, None)
        self._stale = 0

    def _split(self, arguments: dict[str, Any], now: datetime) -> Iterator[dict[str, Any]]:
        paging, window = self._paging, self._paging.window
        if paging.style != "cursor" and arguments.get(paging.param) is None:
            arguments[paging.param] = 1 if paging.style == "page" else 0
        if window is None or arguments.get(window.start) is None:
            yield arguments
            return
        if arguments.get(window.end) is None:
            arguments[window.end] = now
        values = encode_arguments(paging.operation, arguments)
        first, last = int(values[window.start]), int(values[window.end])
        if first > last:
            raise ArgumentError(f"{paging.operation.id}: {window.start} is after {window.end}")
        # Neighbours overlap by a tick, as documents do not say whether a bound is inclusive.
        for gone in range(0, max(last - first - 1, 1), window.span - 1):
            if paging.ascending or paging.style != "cursor":
                start, end = first + gone, min(first + gone + window.span, last)
            else:
                start, end = max(last - gone - window.span, first), last - gone
            yield arguments | {window.start: start, window.end: end}

    def _identity(self, row: Any) -> Hashable:
        key = tuple(getattr(row, name) for name in self._paging.key)
        return repr(key if any(part is not None for part in key) else row)

    def take(self, payload: Any) -> list[T]:
        """The rows that no earlier page had."""
        paging, arguments = self._paging, self.arguments
        assert arguments is not None
        listed = [row for path in paging.rows for row in _at(payload, path) or ()]
        rows = [(self._identity(row), row) for row in listed if row is not None]
        fresh = [row for identity, row in rows if identity not in self._seen]
        self._seen.update(identity for identity, _ in rows)
        # New rows can push a whole page of old ones onto the next, so one stale page is no end.
        self._stale = 0 if fresh else self._stale + 1
        position = None
        if listed and self._stale < 2:
            position = self._advance(arguments.get(paging.param), listed, payload)
        if position is None:
            self._next_range()
        else:
            self.arguments = arguments | {paging.param: position}
        return fresh

    def _advance(self, position: Any, rows: list[Any], payload: Any) -> Any:
        paging = self._paging
        if paging.style == "offset":
            return int(position) + len(rows)
        if paging.style == "page":
            pages = _at(payload, paging.pages) if paging.pages else None
            return None if pages and int(position) >= pages else int(position) + 1
        marks = [mark for row in rows if (mark := getattr(row, paging.cursor, None)) is not None]
        if not marks:
            return None
        numbers = [number for mark in marks if (number := whole(mark)) is not None]
        if len(numbers) < len(marks):
            return None if marks[-1] == position else marks[-1]
        mark = max(numbers) if paging.ascending else min(numbers)
        return None if mark == whole(position) else mark
