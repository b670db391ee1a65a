"""Check a request as Hotcoin does, from the bytes received."""

from __future__ import annotations

import base64
import hashlib
import hmac
import re
from datetime import datetime
from urllib.parse import parse_qsl, quote

from venuekit.mock import SignedRequest

# Hotcoin states no window. This is HTX's, whose signature scheme it shares.
_WINDOW_SECONDS = 300


def verify(request: SignedRequest, api_key: str, secret: str, now: float) -> str | None:
    headers = {name.lower(): value for name, value in request.headers.items()}
    pairs = parse_qsl(request.query, keep_blank_values=True)
    if headers.get("content-type", "").startswith("application/x-www-form-urlencoded"):
        pairs += parse_qsl(request.body.decode(errors="replace"), keep_blank_values=True)
    stated = dict(pairs)
    if stated.get("AccessKeyId") != api_key:
        return "key"
    if (stated.get("SignatureMethod"), stated.get("SignatureVersion")) != ("HmacSHA256", "2"):
        return "signature"

    canonical = "&".join(
        quote(name, safe="") + "=" + quote(value, safe="")
        for name, value in sorted(pairs)
        if name != "Signature"
    )
    lines = [request.method, headers.get("host", "").lower(), request.path, canonical]
    mac = hmac.new(secret.encode(), "\n".join(lines).encode(), hashlib.sha256)
    if stated.get("Signature") != base64.b64encode(mac.digest()).decode():
        return "signature"
    return None if _is_recent(stated.get("Timestamp", ""), now) else "clock"


def _is_recent(timestamp: str, now: float) -> bool:
    """Whether this is a UTC time, to the millisecond, that lies within the window."""
    if not re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z", timestamp):
        return False
    try:
        sent = datetime.fromisoformat(timestamp).timestamp()
    except ValueError:
        return False
    return abs(now - sent) <= _WINDOW_SECONDS
