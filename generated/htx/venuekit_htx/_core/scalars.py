"""Codecs for text, numbers, booleans and enums. No value passes through a float on its way in."""

from __future__ import annotations

import enum
import numbers
import os
import re
from decimal import Decimal
from typing import Any

from .codec import Codec, Drift, Number, Refused, show
from .enums import OpenEnum, member_of

_MAX_EXPONENT = 200
"""Keeps "1e999999999" from being written out in plain digits."""

DIGITS = "type(v) is str and v.isdigit() and v.isascii() and len(v) < 40"
"""For shortcuts: whether ``v`` is an integer written as text."""

_is_number = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,9})?").fullmatch
_is_plain = re.compile(r"(0|[1-9][0-9]{0,60})(\.[0-9]{1,60})?").fullmatch


def exact(value: Any) -> Decimal | None:
    """A finite number of ordinary size as a Decimal, else None. A float counts as it prints."""
    if isinstance(value, Decimal):
        number = value
    elif isinstance(value, str):
        if not _is_number(value := value.strip()):
            return None
        number = Decimal(value)
    elif isinstance(value, float):
        number = Decimal(float.__repr__(value))
    elif isinstance(value, numbers.Integral) and not isinstance(value, bool):
        number = Decimal(int(value))
    else:
        return None
    return number if number.is_finite() and abs(number.adjusted()) <= _MAX_EXPONENT else None


def whole(value: Any) -> int | None:
    """A number with no fraction as an int, else None."""
    if isinstance(value, float) and abs(value) >= 2**53:
        return None  # Its last digits are already lost.
    number = exact(value)
    return None if number is None or number != int(number) else int(number)


class Text(Codec):
    expected = "text"
    native = str
    keeps_blank = True

    def decode(self, value: Any, drift: Drift) -> str:
        if type(value) in (str, int):
            return str(value)
        raise self.misfit(value)

    def encode(self, value: Any) -> str:
        if type(value) is str and value.isascii():
            return value
        if isinstance(value, enum.Enum):
            value = value.value
        if type(value) is int:
            return str(value)
        if not isinstance(value, str):
            raise self.refuse(value)
        if not value.isascii() and re.search("[\ud800-\udfff]", value):
            raise Refused(f"must be valid Unicode, not {show(value)}")
        return str(value)


class Integer(Codec):
    expected = "a whole number"
    native = int

    def __init__(self, *, as_text: bool = False) -> None:
        self.as_text = as_text

    def shortcut(self) -> tuple[str, Any]:
        return f"v if type(v) is int else int(v) if {DIGITS} else ", None

    def decode(self, value: Any, drift: Drift) -> int:
        number = value if type(value) is int else whole(value)
        if number is None:
            raise self.misfit(value)
        return number

    def encode(self, value: Any) -> int | str:
        number = value if type(value) is int and value.bit_length() < 512 else whole(value)
        if number is None:
            raise self.refuse(value)
        return str(number) if self.as_text else number

    def measure(self, encoded: Any) -> int:
        return int(encoded)


class Amount(Codec):
    expected = "a finite number"
    native = Decimal

    def __init__(self, *, as_text: bool = False) -> None:
        self.as_text = as_text

    def shortcut(self) -> tuple[str, Any]:
        from_text = "d if type(v) is str and (d := $(v)).is_finite() else "
        return f"v if type(v) is $ else {from_text}$(v) if type(v) is int else ", Decimal

    def decode(self, value: Any, drift: Drift) -> Decimal:
        if type(value) in (str, int, Decimal):
            try:
                number = Decimal(value)
            except ArithmeticError:
                raise self.misfit(value) from None
            if not number.is_nan():
                return number
        raise self.misfit(value)

    def encode(self, value: Any) -> Number | str:
        if type(value) is str and _is_plain(value):
            digits = value
        elif type(value) is int and value.bit_length() < 512:
            digits = str(value)
        elif (number := exact(value)) is not None:
            digits = format(number, "f")
        else:
            raise self.refuse(value)
        return digits if self.as_text else Number(digits)

    def measure(self, encoded: Any) -> Decimal:
        return Decimal(str(encoded))


class Boolean(Codec):
    expected = "true or false"
    native = bool
    _SPELLINGS = {True: True, "true": True, "1": True, False: False, "false": False, "0": False}

    def __init__(self, *, as_number: bool = False) -> None:
        self.as_number = as_number

    def decode(self, value: Any, drift: Drift) -> bool:
        if type(value) in (bool, int, str) and value in self._SPELLINGS:
            return self._SPELLINGS[value]
        raise self.misfit(value)

    def encode(self, value: Any) -> bool | int:
        if isinstance(value, bool) or (self.as_number and type(value) is int and value in (0, 1)):
            return int(value) if self.as_number else value
        raise self.refuse(value)


class Choice(Codec):
    """An enum: open in replies, and closed to bare values in requests."""

    def __init__(self, cls: type[OpenEnum]) -> None:
        self.cls = cls
        self.members: dict[Any, Any] = dict(cls._value2member_map_)
        self.expected = f"a {cls.__name__}"
        self.keeps_blank = "" in self.members
        self.base = str if issubclass(cls, str) else int

    def shortcut(self) -> tuple[str, Any]:
        return f"$[v] if type(v) is {self.base.__name__} and v in $ else ", self.members

    def decode(self, value: Any, drift: Drift) -> Any:
        member = member_of(self.cls, value) if type(value) in (int, str) else None
        if member is None:
            raise self.misfit(value)
        return member

    def encode(self, value: Any) -> Any:
        if type(value) is self.base and value in self.members:
            return value
        if isinstance(value, self.cls):
            return value.value
        if isinstance(value, enum.Enum):
            # One exchange's 2 is "buy" in one enum and "sell short" in the next.
            twin = self.cls.__members__.get(value.name)
            if twin is not None and twin.value == value.value:
                return twin.value
        elif type(value) in (int, str):
            member = member_of(self.cls, value)
            if member is not None and member.value in self.members:
                return member.value
        listed = ", ".join(f"{member.name} ({member.value!r})" for member in self.cls)
        raise Refused(f"must be {self.expected}, not {show(value)}; the choices are {listed}")


class ErrorCodeOf(Choice):
    """An error code. One that the enum cannot hold is kept as it came."""

    def decode(self, value: Any, drift: Drift) -> Any:
        if type(value) not in (int, str):
            raise self.misfit(value)
        member = member_of(self.cls, value)
        return value if member is None else member


class Nothing(Codec):
    """The payload of a call that only succeeds or fails."""

    def read(self, value: Any, drift: Drift, *, required: bool = True) -> None:
        return None


def new_number_id() -> int:
    """A client order id of 19 digits that fits in a signed 64-bit integer."""
    return 2**62 + (int.from_bytes(os.urandom(8)) >> 2)


def new_text_id() -> str:
    """A client order id of 22 letters and digits."""
    return f"vk{os.urandom(10).hex()}"
