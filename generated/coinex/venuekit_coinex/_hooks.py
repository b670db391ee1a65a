"""CoinEx's signature, and the reply that comes in two forms."""

from __future__ import annotations

import hashlib
from datetime import UTC, datetime, timedelta

from ._core.signing import Credentials, Request, encode_pairs

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MILLISECOND = timedelta(milliseconds=1)


def load_key(api_key: str, secret: str) -> bytes:
    """Check both keys, and return the ending that every signed text gets."""
    for name, text in (("api_key", api_key), ("secret", secret)):
        if not text.isprintable():
            raise ValueError(f"{name} must be on one line, with no tab inside")
    return f"&secret_key={secret}".encode()


def sign(request: Request, credentials: Credentials, now: datetime) -> Request:
    """Add the timestamp to a POST's form or else to the query, and sign that text as it is sent."""
    timestamp = str((now - _EPOCH) // _MILLISECOND)
    query, body = request.query, request.body
    if request.method == "POST":
        body += f"{'&' if body else ''}timestamp={timestamp}".encode()
        text = body
    else:
        query += (("timestamp", timestamp),)
        text = encode_pairs(query).encode()
    digest = hashlib.sha256(text + credentials.key).hexdigest()
    headers = (*request.headers, ("AccessId", credentials.api_key), ("Authorization", digest))
    return request.replace(query=query, headers=headers, body=body)


def parse_acknowledgement(value: object) -> object:
    """Read the documented ``"success"`` as the ``{"status": "success"}`` of live replies."""
    return {"status": value} if isinstance(value, str) else value
