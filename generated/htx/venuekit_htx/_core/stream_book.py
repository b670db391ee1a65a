"""Keeping an order book from snapshots and updates."""

from __future__ import annotations

from bisect import bisect_left
from datetime import datetime
from decimal import Decimal
from typing import Any, Generic, TypeVar

import attrs

from .codec import Drift, Misfit
from .containers import ListOf
from .stream_description import BookRules
from .wire import INTEGER

L = TypeVar("L")


@attrs.frozen
class Book(Generic[L]):
    """An order book at one moment. It never changes."""

    bids: tuple[L, ...]
    """Highest price first."""
    asks: tuple[L, ...]
    """Lowest price first."""
    version: int
    time: datetime | None
    missed: bool = False
    """Whether books between the previous one and this were skipped. This one is still right."""


class Gap(Exception):
    """The update does not follow from the book."""


class _Side:
    """Levels by rising price."""

    def __init__(self) -> None:
        self.prices: list[Decimal] = []
        self.levels: list[Any] = []

    def apply(self, changes: list[Any]) -> None:
        prices, levels = self.prices, self.levels
        for level in changes:
            price = level.price
            at = bisect_left(prices, price)
            if at < len(prices) and prices[at] == price:
                if level.size:
                    levels[at] = level
                else:
                    del prices[at], levels[at]
            elif level.size:
                prices.insert(at, price)
                levels.insert(at, level)


class Keeper:
    def __init__(self, rules: BookRules[Any]) -> None:
        self._rules, self._levels = rules, ListOf(rules.level)
        self._bids, self._asks = _Side(), _Side()
        self.version: int | None = None
        """None while a snapshot is awaited."""

    def apply(self, payload: Any) -> tuple[tuple[Any, ...], tuple[Any, ...], int] | None:
        """Return bids, asks and version; None for an update while a snapshot is awaited.

        Raises ``Gap`` or ``Misfit`` having applied nothing, and then awaits a snapshot.
        """
        rules, drift = self._rules, Drift()
        previous, self.version = self.version, None
        if type(payload) is not dict:
            raise Misfit("the payload is no object")
        is_snapshot = payload.get(rules.snapshot[0]) == rules.snapshot[1]
        if previous is None and not is_snapshot:
            return None
        version = INTEGER.read(payload.get(rules.version), drift)
        bids = self._levels.read(payload.get(rules.bids), drift)
        asks = self._levels.read(payload.get(rules.asks), drift)
        if drift:
            raise Misfit("; ".join(f"{label}: {reason}" for label, reason in drift.items()))
        if is_snapshot:
            self._bids, self._asks = _Side(), _Side()
        elif version - 1 != previous:
            raise Gap(f"version {version} came after {previous}")
        self._bids.apply(bids)
        self._asks.apply(asks)
        self.version = version
        return tuple(self._bids.levels[::-1]), tuple(self._asks.levels), version
