"""The exchange's time, as far as it is known."""

from __future__ import annotations

import time
from collections.abc import Mapping
from datetime import UTC, datetime
from functools import lru_cache

_SLACK = 1.0
"""Seconds by which a Date header may be stale."""
_MAX_OFFSET = 100 * 365 * 86400.0


@lru_cache(maxsize=4)
def http_date(text: str) -> float | None:
    from email.utils import parsedate_to_datetime

    try:
        moment = parsedate_to_datetime(text)
    except (ValueError, TypeError, OverflowError):
        return None
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()


class Clock:
    offset = 0.0
    """Seconds by which the exchange is ahead of this machine."""
    is_exact = False
    """Whether the time endpoint gave it. Date headers, which a proxy may write, then yield."""

    def time(self) -> float:
        return time.time() + self.offset

    def now(self) -> datetime:
        return datetime.fromtimestamp(time.time() + self.offset, UTC)

    def read_date(self, headers: Mapping[str, str], took: float) -> None:
        """Follow a reply's Date header if, in whole seconds, it contradicts the offset."""
        text = None if self.is_exact else headers.get("date")
        stated = http_date(text) if text else None
        if stated is None:
            return
        least = stated - time.time()
        if least - _SLACK <= self.offset <= least + 1 + took + _SLACK:
            return
        if abs(least) < _MAX_OFFSET and headers.get("age") is None:  # A cached reply's is old.
            self.offset = least + 0.5

    def set(self, stated: datetime, took: float) -> None:
        offset = stated.timestamp() + took / 2 - time.time()
        if abs(offset) < _MAX_OFFSET:
            self.offset, self.is_exact = offset, True
