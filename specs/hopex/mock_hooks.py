"""Check a request as Hopex's gateway does, from the bytes received."""

from __future__ import annotations

import base64
import hashlib
import hmac
import re
from email.utils import formatdate, mktime_tz, parsedate_tz

from venuekit.mock import SignedRequest

_WINDOW_SECONDS = 60


def verify(request: SignedRequest, api_key: str, secret: str, now: float) -> str | None:
    headers = {name.lower(): value for name, value in request.headers.items()}
    scheme, _, rest = headers.get("authorization", "").partition(" ")
    stated = dict(re.findall(r'(\w+)="([^"]*)"', rest))
    if scheme != "hmac" or stated.get("apikey") != api_key:
        return "key"

    date = headers.get("date", "")
    if not _is_recent(date, now):
        return "clock"

    body_hash = hashlib.sha256(request.body if request.body else b"{}")
    digest = f"SHA-256={base64.b64encode(body_hash.digest()).decode()}"
    lines = [f"date: {date}", f"{request.method} {request.path} HTTP/1.1", f"digest: {digest}"]
    mac = hmac.new(secret.encode(), "\n".join(lines).encode(), hashlib.sha256)
    expected = {
        "apikey": api_key,
        "algorithm": "hmac-sha256",
        "headers": "date request-line digest",
        "signature": base64.b64encode(mac.digest()).decode(),
    }
    return None if stated == expected and headers.get("digest") == digest else "signature"


def _is_recent(date: str, now: float) -> bool:
    """Whether this is an HTTP date, in English and GMT, that lies within the window."""
    try:
        parts = parsedate_tz(date)
        if parts is None:
            return False
        sent = mktime_tz(parts)
    except (ValueError, OverflowError):
        return False
    return abs(now - sent) <= _WINDOW_SECONDS and formatdate(sent, usegmt=True) == date
