"""Codecs for lists, maps and untyped JSON."""

from __future__ import annotations

import enum
import math
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date, datetime
from typing import Any

from .codec import Codec, Drift, Misfit, Refused, show
from .scalars import Amount, Text


def as_text(encoded: Any) -> str:
    """An encoded scalar as it stands in a query or form."""
    if type(encoded) is bool:
        return "true" if encoded else "false"
    return str(encoded)


def _read_all(item: Codec, values: Collection[Any], drift: Drift) -> tuple[list[Any], str | None]:
    """Each value, with None for one that does not fit; and the first such reason."""
    if item.is_model:
        try:
            return [item.decode(value, drift) for value in values], None
        except Misfit:
            pass  # Only a value that is no model at all does this; find which.
    items, reason = [], None
    for value in values:
        try:
            items.append(item.read(value, drift))
        except Misfit as misfit:
            items.append(misfit.salvage)
            reason = reason or f"in an item, {misfit}"
    return items, reason


def _distance(item: Codec, values: Iterable[Any]) -> float:
    """Judged by the first item."""
    return next((min(item.distance(each), 1e9) for each in values if each is not None), 0)


class ListOf(Codec):
    expected = "a list"

    def __init__(self, item: Codec, cls: Callable[..., list[Any]] = list) -> None:
        self.item = item
        self.cls = self.empty = cls

    def distance(self, value: Any) -> float:
        return _distance(self.item, value) if type(value) is list else math.inf

    def decode(self, value: Any, drift: Drift) -> list[Any]:
        if type(value) is not list:
            raise self.misfit(value)
        items, reason = _read_all(self.item, value, drift)
        if self.cls is not list:
            items = self.cls(items)
        if reason is not None:
            raise Misfit(reason, items)
        return items

    def encode(self, value: Any) -> Any:
        if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
            raise self.refuse(value)
        encoded = []
        for index, item in enumerate(value):
            try:
                encoded.append(self.item.encode(item))
            except Refused as refused:
                raise refused.within(f"[{index}]") from None
        return encoded


class Joined(ListOf):
    """A list that travels as one text, such as ``"1,2,3"``."""

    def __init__(self, item: Codec, separator: str) -> None:
        super().__init__(item)
        self.separator = separator

    def _split(self, value: Any) -> Any:
        if isinstance(value, enum.Enum) or type(value) is int:
            return [value]
        if isinstance(value, str):
            return [part.strip() for part in value.split(self.separator) if part.strip()]
        return value

    def decode(self, value: Any, drift: Drift) -> list[Any]:
        return super().decode(self._split(value), drift)

    def encode(self, value: Any) -> str:
        parts = [as_text(item) for item in super().encode(self._split(value))]
        # An exchange may read a blank filter as "all", and cancel every order.
        if not parts or not all(parts):
            raise Refused("must not be empty or hold an empty item")
        if any(self.separator in part for part in parts):
            raise Refused(f"must not hold {self.separator!r} inside an item; got {show(value)}")
        return self.separator.join(parts)

    def measure(self, encoded: Any) -> Any:
        return encoded.split(self.separator)


class MapOf(Codec):
    expected = "a mapping"
    empty = dict

    def __init__(self, item: Codec) -> None:
        self.item = item

    def distance(self, value: Any) -> float:
        # A model that has these keys says more than a map does.
        return 0.9 + _distance(self.item, value.values()) if type(value) is dict else math.inf

    def decode(self, value: Any, drift: Drift) -> dict[str, Any]:
        if type(value) is not dict:
            raise self.misfit(value)
        items, reason = _read_all(self.item, value.values(), drift)
        decoded = dict(zip(value, items, strict=True))
        if reason is not None:
            raise Misfit(reason, decoded)
        return decoded

    def encode(self, value: Any) -> dict[str, Any]:
        if not isinstance(value, Mapping):
            raise self.refuse(value)
        encoded = {}
        for key, item in value.items():
            try:
                encoded[Text().encode(key)] = self.item.encode(item)
            except Refused as refused:
                raise refused.within(f"[{key!r}]") from None
        return encoded


class AnyJson(Codec):
    """A value that the spec does not describe. Its numbers are as exact as any other."""

    expected = "text, a finite number, a boolean, a list or a mapping"
    keeps_blank = True

    def decode(self, value: Any, drift: Drift) -> Any:
        return value

    def distance(self, value: Any) -> float:
        return 1

    def read(self, value: Any, drift: Drift, *, required: bool = True) -> Any:
        return value

    def encode(self, value: Any) -> Any:
        if isinstance(value, enum.Enum):
            value = value.value
        if value is None or type(value) in (bool, int):
            return value
        if isinstance(value, str):
            return Text().encode(value)
        if isinstance(value, datetime | date):
            raise Refused("is a time of no known unit: pass the exchange's own number or text")
        if isinstance(value, Mapping):
            return MapOf(self).encode(value)
        if isinstance(value, list | tuple):
            return ListOf(self).encode(value)
        return Amount().encode(value)
