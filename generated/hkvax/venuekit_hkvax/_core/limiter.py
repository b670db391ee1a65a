"""Sliding-window rate limits, shared by every client and thread of a process.

The exchange counts a call when it arrives, which we cannot see. So a call holds its place until one
window after the latest moment at which it can have arrived: its reply, or a margin after its last
byte left, whichever is first. Waiting reserves nothing but a place in the queue.
"""

from __future__ import annotations

import bisect
import itertools
import math
import os
import threading
import time
from collections.abc import Sequence

from .steps import Flow

MARGIN = 0.08
"""Of a window. The price of slow replies: 1 / 1.08 of the allowance stays usable."""
_PATIENCE = 0.25
"""Seconds by which a waiter may oversleep before others pass it; its event loop may be blocked."""

_lock = threading.RLock()
_tickets = itertools.count()
_buckets: dict[str, Bucket] = {}


def _after_fork() -> None:
    global _lock
    _lock = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


class Bucket:
    """One allowance."""

    def __init__(self, name: str, limit: int, seconds: float) -> None:
        self.name, self.limit, self.seconds = name, limit, seconds
        self.ends: list[tuple[float, int]] = []
        """When each held place comes free, with its ticket, soonest first."""
        self.queue: list[int] = []
        self.due: dict[int, float] = {}
        self.in_flight = 0
        self.left, self.left_until = 0, -math.inf
        """How many more calls the exchange said it would take, and until when."""

    def wait(self, ticket: int, now: float) -> float:
        """Seconds until this ticket should ask again; 0 if it may go."""
        del self.ends[: bisect.bisect(self.ends, (now, math.inf))]
        if self.left <= 0 and now < self.left_until:
            return self.left_until - now
        free = self.limit - len(self.ends)
        for other in self.queue[: max(free, 0)]:
            if now > self.due[other] + _PATIENCE:
                self.leave(other)
        short = bisect.bisect_left(self.queue, ticket) - free
        if short < 0:
            return 0
        if short >= len(self.ends):
            return self.seconds / 20
        # A call in flight may end any moment, and frees its place one window later.
        return max(min(self.ends[short][0] - now, self.seconds), 1e-4)

    def join(self, ticket: int, due: float) -> None:
        if ticket not in self.due:
            bisect.insort(self.queue, ticket)
        self.due[ticket] = due

    def leave(self, ticket: int) -> None:
        if self.due.pop(ticket, None) is not None:
            del self.queue[bisect.bisect_left(self.queue, ticket)]

    def move(self, ticket: int, old: float | None, new: float | None) -> None:
        if old is not None:
            at = bisect.bisect_left(self.ends, (old, ticket))
            if at < len(self.ends) and self.ends[at][1] == ticket:
                del self.ends[at]
        if new is not None:
            bisect.insort(self.ends, (new, ticket))

    def follow(self, remaining: int, seconds: float) -> None:
        """Take the exchange's word for what is left, as other programs may use the key too."""
        with _lock:
            now, left = time.monotonic(), remaining - self.in_flight
            until = now + seconds
            is_same_round = now < self.left_until and until < self.left_until + self.seconds / 2
            self.left, self.left_until = min(left, self.left) if is_same_round else left, until


def bucket(name: str, limit: int, seconds: float) -> Bucket:
    return _buckets.get(name) or _buckets.setdefault(name, Bucket(name, limit, seconds))


class Permit:
    """One attempt's places. ``finish`` must follow ``acquire``, however that ends."""

    def __init__(self, buckets: Sequence[Bucket], timeout: float) -> None:
        self.buckets, self.timeout = buckets, timeout
        self.ticket = next(_tickets)
        self.ends: list[float] = []

    def acquire(self) -> Flow[None]:
        while seconds := self._try():
            yield seconds

    def _try(self) -> float:
        with _lock:
            now = time.monotonic()
            waits = [each.wait(self.ticket, now) for each in self.buckets]
            longest = max(waits)
            for each, seconds in zip(self.buckets, waits, strict=True):
                # Queue only where it is held up, so as not to block a pool that it cannot use yet.
                if longest and seconds == longest:
                    each.join(self.ticket, now + longest)
                else:
                    each.leave(self.ticket)
            if not longest:
                self.ends = [now + self.timeout + each.seconds for each in self.buckets]
                for each, end in zip(self.buckets, self.ends, strict=True):
                    each.move(self.ticket, None, end)
                    each.in_flight += 1
                    each.left -= 1
            return longest

    def _shorten(self, windows: float) -> None:
        now = time.monotonic()
        for at, end in enumerate(self.ends):
            each = self.buckets[at]
            self.ends[at] = min(end, now + each.seconds * windows)
            each.move(self.ticket, end, self.ends[at])

    def written(self) -> None:
        with _lock:
            self._shorten(1 + MARGIN)

    def finish(self, *, sent: bool) -> None:
        with _lock:
            self._shorten(1 if sent else 0)
            for each in self.buckets:
                each.leave(self.ticket)
                if self.ends:
                    each.in_flight -= 1
                    each.left += not sent
            self.ends = []


class Limiter:
    """Limits calls within this process."""

    def _permit(self, buckets: Sequence[Bucket], timeout: float) -> Permit:
        return Permit(buckets, timeout)
