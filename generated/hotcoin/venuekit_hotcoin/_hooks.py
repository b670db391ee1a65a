"""Hotcoin's request signature."""

from __future__ import annotations

import hmac
from base64 import b64encode
from datetime import UTC, datetime

from ._core.signing import Credentials, Request, encode_pairs


def sign(request: Request, credentials: Credentials, now: datetime) -> Request:
    """Sign the whole query, for a POST too. A batch's JSON body is not signed."""
    moment = now.astimezone(UTC).isoformat(timespec="milliseconds")
    added = (
        ("AccessKeyId", credentials.api_key),
        ("SignatureMethod", "HmacSHA256"),
        ("SignatureVersion", "2"),
        ("Timestamp", moment.replace("+00:00", "Z")),
    )
    query = sorted(request.query + added)
    text = f"{request.method}\n{request.host}\n{request.path}\n{encode_pairs(query)}"
    signature = b64encode(hmac.digest(credentials.secret.encode(), text.encode(), "sha256"))
    return request.replace(query=(*query, ("Signature", signature.decode())))
