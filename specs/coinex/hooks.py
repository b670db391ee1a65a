"""CoinEx's signature, and the reply that comes in two forms."""

from __future__ import annotations

import hashlib
from datetime import UTC, datetime, timedelta

from ._core.signing import Credentials, Request, encode_pairs

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MILLISECOND = timedelta(milliseconds=1)


def load_key(api_key: str, secret: str) -> bytes:
    """Check the access id, and return the ending that every signed text gets."""
    if not (api_key.isascii() and api_key.isprintable()):
        raise ValueError("api_key must be the access id, on one line and in ASCII")
    if not secret.isprintable():
        raise ValueError("secret holds a line break or an invisible character")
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
