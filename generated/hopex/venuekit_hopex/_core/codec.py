"""A codec reads one type from a reply and writes it into a request."""

from __future__ import annotations

import enum
import math
import re
import reprlib
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import attrs

Drift = dict[str, str]
"""What did not fit in one reply: the reason, by the field's name."""

_SHORT = reprlib.Repr()
_SHORT.maxstring = _SHORT.maxother = 60
show = _SHORT.repr


class Misfit(Exception):
    """A reply's value does not fit its type. ``salvage`` is as much of it as does."""

    def __init__(self, reason: str, salvage: Any = None) -> None:
        super().__init__(reason)
        self.salvage = salvage


class Refused(Exception):
    """An argument does not fit. ``place`` is the way to it, such as ``orders[1].price``."""

    place = ""

    def within(self, step: str) -> Refused:
        self.place = step + self.place
        return self


class Number:
    """A JSON number in plain digits. No attrs class: msgspec would write that as an object."""

    __slots__ = ("digits",)

    def __init__(self, digits: str) -> None:
        self.digits = digits

    def __str__(self) -> str:
        return self.digits


class Codec:
    expected = "a value"
    native: type | None = None
    """The type of JSON value that needs no decoding."""
    is_model = False
    keeps_blank = False
    """Whether ``""`` is a value; otherwise it means None."""
    empty: Callable[[], Any] | None = None
    """Makes the value of an absent collection."""

    def decode(self, value: Any, drift: Drift) -> Any:
        """Read a JSON value other than null, or raise ``Misfit``."""
        raise self.misfit(value)

    def encode(self, value: Any) -> Any:
        """Turn an argument into JSON, with ``Number`` for fractions, or raise ``Refused``."""
        raise self.refuse(value)

    def read(self, value: Any, drift: Drift, *, required: bool = True) -> Any:
        """Like ``decode``, for a value that may be null or blank."""
        if value is not None and (self.keeps_blank or value != ""):
            return self.decode(value, drift)
        if self.empty is not None:
            return self.empty()
        if required:
            raise self.misfit(value)
        return None

    def shortcut(self) -> tuple[str, Any]:
        """For compiled decoders: the start of a conditional expression that reads the usual forms
        of the value ``v``, and a value that it may use as ``$``. It may raise ``ArithmeticError``.
        """
        return "v if type(v) is $ else " if self.native else "", self.native

    def distance(self, value: Any) -> float:
        """How badly a reply's value fits, judged without decoding anything nested: 0 is exactly."""
        if type(value) in (dict, list):
            return math.inf
        try:
            result = self.decode(value, {})
        except Misfit:
            return math.inf
        if isinstance(result, enum.Enum):
            return 0 if result.name != "UNKNOWN" else 2
        if type(value) is self.native:
            return 0.5
        return 0.75 if self.native is None or (self.native, type(value)) == (Decimal, int) else 1

    def measure(self, encoded: Any) -> Any:
        """What limits are checked against: the number, text or list that was encoded."""
        return encoded

    def misfit(self, value: Any) -> Misfit:
        return Misfit(
            f"expected {self.expected}, got {'nothing' if value is None else show(value)}"
        )

    def refuse(self, value: Any) -> Refused:
        return Refused(f"must be {self.expected}, not {show(value)}")

    def where(self, **limits: Any) -> Codec:
        """This type, with limits on what may be sent."""
        return _Limited(self, _Limits(**limits))

    def after(self, parse: Callable[[Any], Any]) -> Codec:
        """This type, for a reply's value that a hook must read first."""
        return _Parsed(self, parse)

    def or_none(self) -> Codec:
        """This type, where it is an item or a payload that may be null."""
        return _Nullable(self)


class _Wrapper(Codec):
    def __init__(self, inner: Codec) -> None:
        self.inner = inner
        self.expected, self.native = inner.expected, inner.native
        self.keeps_blank, self.empty = inner.keeps_blank, inner.empty

    def decode(self, value: Any, drift: Drift) -> Any:
        return self.inner.decode(value, drift)

    def encode(self, value: Any) -> Any:
        return self.inner.encode(value)

    def read(self, value: Any, drift: Drift, *, required: bool = True) -> Any:
        return self.inner.read(value, drift, required=required)

    def distance(self, value: Any) -> float:
        return self.inner.distance(value)

    def shortcut(self) -> tuple[str, Any]:
        return self.inner.shortcut()


class _Nullable(_Wrapper):
    def encode(self, value: Any) -> Any:
        return None if value is None else self.inner.encode(value)

    def read(self, value: Any, drift: Drift, *, required: bool = True) -> Any:
        return self.inner.read(value, drift, required=False)


class _Parsed(_Wrapper):
    def __init__(self, inner: Codec, parse: Callable[[Any], Any]) -> None:
        super().__init__(inner)
        self.native = None
        self.parse = parse

    def shortcut(self) -> tuple[str, Any]:
        return "", None

    def decode(self, value: Any, drift: Drift) -> Any:
        return self.read(value, drift)

    def read(self, value: Any, drift: Drift, *, required: bool = True) -> Any:
        if value is None:
            return self.inner.read(None, drift, required=required)
        try:
            parsed = self.parse(value)
        except (ValueError, TypeError, ArithmeticError):
            if value != "":
                raise self.misfit(value) from None
            parsed = None
        return self.inner.read(parsed, drift, required=required)


@attrs.frozen(kw_only=True)
class _Limits:
    minimum: int | Decimal | None = None
    maximum: int | Decimal | None = None
    above: int | Decimal | None = None
    below: int | Decimal | None = None
    min_length: int | None = None
    max_length: int | None = None
    pattern: str | None = None
    choices: tuple[object, ...] | None = None

    def broken_by(self, value: Any) -> str | None:
        if self.minimum is not None and value < self.minimum:
            return f"be at least {self.minimum}"
        if self.maximum is not None and value > self.maximum:
            return f"be at most {self.maximum}"
        if self.above is not None and value <= self.above:
            return f"be above {self.above}"
        if self.below is not None and value >= self.below:
            return f"be below {self.below}"
        if self.choices is not None and value not in self.choices:
            return f"be one of {', '.join(map(str, self.choices))}"
        if self.pattern is not None and not _matches(self.pattern, str(value)):
            return f"match {self.pattern}"
        if self.min_length is not None and len(value) < self.min_length:
            return f"have a length of at least {self.min_length}"
        if self.max_length is not None and len(value) > self.max_length:
            return f"have a length of at most {self.max_length}"
        return None


def _matches(pattern: str, text: str) -> bool:
    # Python's "$" also matches before a final line break; a schema's does not.
    if pattern.endswith("$") and text.endswith("\n"):
        return False
    return re.search(pattern, text, re.ASCII) is not None


class _Limited(_Wrapper):
    def __init__(self, inner: Codec, limits: _Limits) -> None:
        super().__init__(inner)
        self.limits = limits

    def distance(self, value: Any) -> float:
        choices = self.limits.choices
        return self.inner.distance(value) if choices is None else 0 if value in choices else 2

    def encode(self, value: Any) -> Any:
        encoded = self.inner.encode(value)
        rule = self.limits.broken_by(self.inner.measure(encoded))
        if rule is not None:
            raise Refused(f"must {rule}; got {show(value)}")
        return encoded
