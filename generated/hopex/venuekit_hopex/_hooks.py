"""Hopex's request signature, and readers for the figures that it formats for display."""

from __future__ import annotations

import hashlib
import hmac
import re
from base64 import b64encode
from datetime import UTC, datetime
from decimal import Decimal
from email.utils import format_datetime

from ._core.signing import Credentials, Request

_PLACEHOLDERS = frozenset({"", "--", "market price", "市价", "市價"})

# Commas must group thousands and a unit must be a currency or contracts, so that "1,5", "1.5 K"
# and "1.5万" are refused instead of being read as 15 or 1.5.
_NUMBER = r"(?P<digits>(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]+)?)"
_FIGURE = re.compile(rf"(?P<sign>[+-]?)[$¥￥]?{_NUMBER}(?: ?(?:[A-Z]{{3,5}}|[Pp]ieces?|[张張]))?")
_PERCENT = re.compile(rf"(?P<sign>[+-]?){_NUMBER} ?%")


def load_key(api_key: str, secret: str) -> None:
    """Refuse a key that cannot stand between quotes in a header."""
    if not re.fullmatch(r"[!-~]+", api_key) or '"' in api_key or "\\" in api_key:
        raise ValueError("api_key must be ASCII with no spaces, quotes or backslashes")


def sign(request: Request, credentials: Credentials, now: datetime) -> Request:
    """Add the Date, Digest and Authorization headers. The query is not signed."""
    date = format_datetime(now.astimezone(UTC), usegmt=True)
    digest = "SHA-256=" + b64encode(hashlib.sha256(request.body or b"{}").digest()).decode()
    text = f"date: {date}\n{request.method} {request.path} HTTP/1.1\ndigest: {digest}"
    signature = b64encode(hmac.digest(credentials.secret.encode(), text.encode(), "sha256"))
    authorization = (
        f'hmac apikey="{credentials.api_key}", algorithm="hmac-sha256", '
        f'headers="date request-line digest", signature="{signature.decode()}"'
    )
    added = (("Date", date), ("Digest", digest), ("Authorization", authorization))
    return request.replace(headers=request.headers + added)


def optional_text(value: object) -> str | None:
    """Return the text, or None for a placeholder such as ``--``."""
    if value is None:
        return None
    if not isinstance(value, str):
        raise ValueError(f"expected text, not {value!r}")
    text = value.strip()
    return None if text.lower() in _PLACEHOLDERS else text


def figure(value: object) -> str | None:
    """Turn ``+1,500``, ``$15380.45`` or ``0.7650 USDT`` into plain digits."""
    if isinstance(value, int | Decimal) and not isinstance(value, bool):
        return str(value)
    return _digits(value, _FIGURE, "a figure")


def unsigned_figure(value: object) -> str | None:
    """Read a price whose sign tells only which way it moved."""
    digits = figure(value)
    return None if digits is None else digits.removeprefix("-")


def count(value: object) -> str | None:
    """Read a whole number, such as a quantity of contracts."""
    digits = figure(value)
    if digits is None:
        return None
    whole, _, fraction = digits.partition(".")
    if fraction.strip("0"):
        raise ValueError(f"expected a whole number, not {value!r}")
    return whole


def percent(value: object) -> str | None:
    """Turn ``-0.54%`` into ``-0.54``. Without the sign it might be a fraction, and is refused."""
    return _digits(value, _PERCENT, "a percentage")


def _digits(value: object, pattern: re.Pattern[str], expected: str) -> str | None:
    text = optional_text(value)
    if text is None:
        return None
    match = pattern.fullmatch(text)
    if match is None:
        raise ValueError(f"expected {expected}, not {value!r}")
    return match["sign"].removeprefix("+") + match["digits"].replace(",", "")
