"""Failures inside a success: a batch is accepted as a whole, and judged item by item."""

from __future__ import annotations

from collections.abc import Iterable
from typing import ClassVar, TypeVar

import attrs

from .categories import EXCEPTIONS, ErrorTable
from .errors import ApiError, OutcomeUnknown
from .models import Model, fields_of


@attrs.frozen
class Verdict:
    """Which fields of an item hold its code and message, and which codes mean success."""

    table: ErrorTable
    code: str
    message: str
    success: tuple[str, ...] = ()


class BatchItem(Model):
    __slots__ = ()
    _verdict: ClassVar[Verdict]

    @property
    def error(self) -> ApiError | OutcomeUnknown | None:
        """The exception that this item's code stands for, or None if it succeeded."""
        verdict = self._verdict
        code, message = getattr(self, verdict.code), getattr(self, verdict.message) or ""
        has_code = code not in (None, "")
        if str(code) in verdict.success if has_code else not message:
            return None
        category = verdict.table.category(code, message)
        if not has_code and category == "other":
            category = "uncertain"  # Unknown words with no code could mean either.
        error = EXCEPTIONS[category](message, code=code)
        if category != "uncertain":
            return error
        unknown = OutcomeUnknown(str(error))
        unknown.__cause__ = error
        return unknown

    def raise_for_errors(self) -> None:
        """Raise ``error``, if this item failed."""
        _raise_for([self])


Item = TypeVar("Item", bound=BatchItem)


class Results(list[Item]):
    """The items of a batch, in the exchange's order."""

    @property
    def successes(self) -> list[Item]:
        """The items that succeeded."""
        return [item for item in self if item is not None and item.error is None]

    @property
    def errors(self) -> list[Item]:
        """The items that failed, or whose result is open."""
        return [item for item in self if item is not None and item.error is not None]

    def raise_for_errors(self) -> None:
        """Raise for the first item that failed. The others may have succeeded."""
        _raise_for(self)


class Batch(Model):
    __slots__ = ()

    def raise_for_errors(self) -> None:
        """Raise for the first item that failed. The others may have succeeded."""
        items: list[BatchItem | None] = []
        for field in fields_of(type(self)):
            value = getattr(self, field.name)
            if isinstance(value, Results):
                items += value
            elif value is None and field.metadata["codec"].empty is Results:
                items.append(None)
        _raise_for(items)


def _raise_for(items: Iterable[BatchItem | None]) -> None:
    found = [
        OutcomeUnknown("an item's result could not be read") if item is None else item.error
        for item in items
    ]
    # An open result comes first: it is the one that must not be sent again.
    failures = sorted(filter(None, found), key=lambda error: isinstance(error, ApiError))
    for other in failures[1:]:
        failures[0].add_note(f"Also: {other}")
    if failures:
        raise failures[0]
