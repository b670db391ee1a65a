"""JSON whose fractions are Decimals, digit for digit."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

import msgspec

_decode = msgspec.json.Decoder(float_hook=Decimal).decode
_encode = msgspec.json.Encoder(decimal_format="number").encode


def loads(text: bytes | str) -> Any:
    """Parse JSON, or raise ValueError."""
    try:
        return _decode(text)
    except (msgspec.DecodeError, RecursionError, ArithmeticError) as error:
        raise ValueError(str(error)) from None


def dumps(value: Any, indent: int | None = None) -> str:
    encoded = _encode(value)
    return (encoded if indent is None else msgspec.json.format(encoded, indent=indent)).decode()
