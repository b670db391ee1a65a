"""The mock's check of a CoinEx signature, from the bytes that it received."""

from __future__ import annotations

import hashlib
import hmac
from urllib.parse import parse_qsl

from venuekit.mock import SignedRequest

_DEFAULT_WINDOW_MILLIS = 5000


def verify(request: SignedRequest, api_key: str, secret: str, now: float) -> str | None:
    """Return why the request is refused, or ``None`` to accept it."""
    headers = {name.lower(): value for name, value in request.headers.items()}
    if headers.get("accessid") != api_key:
        return "key"

    received = request.body if request.method == "POST" else request.query.encode()
    expected = hashlib.sha256(b"%b&secret_key=%b" % (received, secret.encode())).hexdigest()
    claimed = headers.get("authorization", "").encode(errors="replace")
    if not hmac.compare_digest(claimed, expected.encode()):
        return "signature"

    parameters = dict(parse_qsl(received.decode(errors="replace")))
    try:
        sent = int(parameters["timestamp"])
        window = int(parameters.get("windowtime", _DEFAULT_WINDOW_MILLIS))
    except (KeyError, ValueError):
        return "clock"
    return "clock" if abs(int(now * 1000) - sent) > window else None
