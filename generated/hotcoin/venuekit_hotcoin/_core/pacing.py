"""One client's view of the rate limits: which allowances a call uses, and what replies say."""

from __future__ import annotations

import hashlib
import math
import time
from collections.abc import Mapping
from typing import Any

from .clock import Clock, http_date
from .description import Operation
from .errors import RateLimited
from .limiter import Bucket, Limiter, Permit, bucket
from .settings import Settings

MAX_PAUSE = 60.0
"""Told to stay away for longer, a call raises instead: an order that late is another order."""

_holds: dict[str, float] = {}
"""When each kind of call that the exchange has barred may resume."""


def _number(headers: Mapping[str, str], name: str | None) -> float | None:
    text = headers.get(name) if name else None
    try:
        number = math.nan if text is None else float(text)
    except ValueError:
        return None
    return number if 0 <= number < math.inf else None


class Pacing:
    def __init__(self, settings: Settings, clock: Clock, limiter: Limiter | None) -> None:
        self._settings, self._clock, self._limiter = settings, clock, limiter
        self._headers = settings.exchange.rate_headers
        self._buckets: dict[tuple[str, tuple[str, ...]], list[Bucket]] = {}
        server = settings.servers[None]
        # Each local port is taken for a mock exchange of its own.
        port = f":{server.host.rpartition(':')[2]}" if server.is_loopback else ""
        self._address = settings.exchange.name + port
        digest = hashlib.sha256(settings.credentials.api_key.encode()).hexdigest()
        self._key = f"{self._address}:{digest[:16]}"

    def _buckets_of(self, operation: Operation[Any]) -> list[Bucket]:
        key = operation.id, operation.pools
        if (found := self._buckets.get(key)) is None:
            found = self._buckets[key] = []
            for name in operation.pools:
                pool = self._settings.exchange.pools[name]
                owner = self._key if pool.per == "key" else self._address
                full_name = f"{owner}:{name}:{operation.id}" if pool.each else f"{owner}:{name}"
                found.append(bucket(full_name, pool.limit, pool.seconds))
        return found

    def permit(self, operation: Operation[Any]) -> Permit | None:
        if self._limiter is None or not operation.pools:
            return None
        return self._limiter._permit(self._buckets_of(operation), self._settings.timeout)

    def _hold_name(self, operation: Operation[Any], values: Mapping[str, Any]) -> str:
        kind = [str(values.get(name)) for name in self._headers.resume_by]
        return f"{self._key}:{operation.id}:{kind}"

    def held_for(self, operation: Operation[Any], values: Mapping[str, Any]) -> float:
        """Seconds until the exchange takes this kind of call again. Raises if that is far off."""
        if not _holds or self._limiter is None:
            return 0
        name = self._hold_name(operation, values)
        seconds = _holds.get(name, 0) - time.monotonic()
        if seconds > MAX_PAUSE:
            text = f"not sent: the exchange barred this call for {seconds:.0f} more seconds"
            error = RateLimited(text, operation=operation.id)
            error.retry_after = seconds
            raise error
        if seconds <= 0:
            _holds.pop(name, None)
        return max(seconds, 0)

    def _seconds_until(self, millis: float) -> float:
        """A header in milliseconds may be an epoch time or a duration."""
        return max(millis / 1000 - (self._clock.time() if millis > 1e11 else 0), 0)

    def retry_after(
        self, operation: Operation[Any], values: Mapping[str, Any], headers: Mapping[str, str]
    ) -> float | None:
        """How long a refusal asks us to stay away. Other calls of its kind then wait too."""
        seconds = _number(headers, "retry-after")
        if seconds is None and (moment := http_date(headers.get("retry-after", ""))) is not None:
            seconds = max(moment - self._clock.time(), 0)
        barred = min(seconds or 0, MAX_PAUSE)
        if (resume := _number(headers, self._headers.resume)) is not None:
            barred = seconds = max(self._seconds_until(resume), seconds or 0)
        if barred and self._limiter is not None:
            _holds[self._hold_name(operation, values)] = time.monotonic() + barred
        return seconds

    def follow(self, operation: Operation[Any], headers: Mapping[str, str]) -> None:
        """Take in what a reply says of the allowance."""
        names = self._headers
        if (remaining := _number(headers, names.remaining)) is None:
            return
        buckets = self._buckets_of(operation)
        limit, interval = _number(headers, names.limit), _number(headers, names.interval)
        meant = next((each for each in buckets if each.limit == limit), buckets[0])
        if len(buckets) == 1 and limit and limit >= 1 and interval and interval <= MAX_PAUSE * 1000:
            meant.limit, meant.seconds = int(limit), interval / 1000
        reset = _number(headers, names.reset)
        seconds = meant.seconds if reset is None else self._seconds_until(reset)
        meant.follow(int(remaining), min(seconds, meant.seconds * 2))
