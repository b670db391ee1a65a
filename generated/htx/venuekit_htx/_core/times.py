"""Codecs for times. None depends on the local zone, the locale or the decimal context."""

from __future__ import annotations

from datetime import UTC, date, datetime, timedelta, timezone
from typing import Any

from .codec import Codec, Drift, Refused
from .scalars import DIGITS, exact, whole

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECONDS = {"seconds": 1_000_000, "millis": 1_000, "micros": 1}


def aware(moment: datetime) -> datetime:
    if moment.utcoffset() is None:
        raise Refused("must have a time zone, as in datetime(..., tzinfo=UTC)")
    return moment


class Epoch(Codec):
    """A count of seconds, milliseconds or microseconds, where 0 means "never"."""

    def __init__(self, unit: str, *, as_text: bool = False) -> None:
        self.expected = f"a time (an aware datetime, or epoch {unit})"
        self.micros = _MICROSECONDS[unit]
        self.tick = timedelta(microseconds=self.micros)
        self.as_text = as_text

    def shortcut(self) -> tuple[str, Any]:
        return f"$(int(v)) if type(v) is int or {DIGITS} else ", self._moment

    def _moment(self, ticks: int) -> datetime | None:
        return _EPOCH + self.tick * ticks if ticks else None

    def decode(self, value: Any, drift: Drift) -> datetime | None:
        if type(value) is int:
            micros = value * self.micros
        elif (number := exact(value)) is not None:
            top, bottom = number.as_integer_ratio()
            micros = (2 * top * self.micros + bottom) // (2 * bottom)
        else:
            raise self.misfit(value)
        try:
            return _EPOCH + timedelta(0, 0, micros) if micros else None
        except OverflowError:
            raise self.misfit(value) from None

    def encode(self, value: Any) -> int | str:
        count = (
            (aware(value) - _EPOCH) // self.tick if isinstance(value, datetime) else whole(value)
        )
        if count is None:
            raise self.refuse(value)
        return str(count) if self.as_text else count

    def measure(self, encoded: Any) -> int:
        return int(encoded)


class Timestamp(Codec):
    """ISO 8601 text; or, given ``utc_offset`` in minutes, the exchange's wall-clock time."""

    expected = "a date and time"

    def __init__(self, utc_offset: int | None = None) -> None:
        self.zone = None if utc_offset is None else timezone(timedelta(minutes=utc_offset))

    def decode(self, value: Any, drift: Drift) -> datetime:
        try:
            moment = datetime.fromisoformat(value)
        except (TypeError, ValueError):
            raise self.misfit(value) from None
        return moment if moment.tzinfo else moment.replace(tzinfo=self.zone or UTC)

    def encode(self, value: Any) -> str:
        if not isinstance(value, datetime):
            try:
                datetime.fromisoformat(value)
            except (TypeError, ValueError):
                raise self.refuse(value) from None
            return str(value)
        if self.zone is None:
            return aware(value).astimezone(UTC).isoformat().replace("+00:00", "Z")
        return aware(value).astimezone(self.zone).replace(tzinfo=None).isoformat(" ", "seconds")


class Day(Codec):
    expected = "a date with no time of day"

    def decode(self, value: Any, drift: Drift) -> date:
        try:
            return date.fromisoformat(value)
        except (TypeError, ValueError):
            raise self.misfit(value) from None

    def encode(self, value: Any) -> str:
        if isinstance(value, date) and not isinstance(value, datetime):
            return value.isoformat()
        try:
            return date.fromisoformat(value).isoformat()
        except (TypeError, ValueError):
            raise self.refuse(value) from None
