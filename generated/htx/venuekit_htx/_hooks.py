"""HTX's request signature: HMAC-SHA256, or Ed25519 when the secret is a private key."""

from __future__ import annotations

import hmac
import re
from base64 import b64decode, b64encode
from collections.abc import Callable
from datetime import UTC, datetime
from typing import NamedTuple

from ._core.signing import Credentials, Pairs, Request, encode_pairs

_ED25519_DER = "MC4CAQAwBQYDK2Vw"
"""How every PKCS#8 Ed25519 private key starts, in base64."""


class _Key(NamedTuple):
    method: str
    sign: Callable[[bytes], bytes]


def load_key(api_key: str, secret: str) -> _Key:
    if len(api_key.split()) > 1:
        raise ValueError("api_key has white space inside it")
    if "-----" in secret or secret.startswith(_ED25519_DER):
        return _Key("Ed25519", _ed25519(secret))
    if len(secret.split()) > 1:
        raise ValueError("secret has white space inside it")
    return _Key("HmacSHA256", lambda text: hmac.digest(secret.encode(), text, "sha256"))


def _ed25519(secret: str) -> Callable[[bytes], bytes]:
    # Imported here, since it is slow to load and HMAC keys do without it.
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
    from cryptography.hazmat.primitives.serialization import load_der_private_key

    try:
        der = b64decode(re.sub(r"-----[A-Z0-9 ]+-----|\\[nr]|\s", "", secret), validate=True)
        key = load_der_private_key(der, password=None)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PrivateKey):
        raise ValueError("secret is no unencrypted Ed25519 private key")
    return key.sign


def signature(request: Request, credentials: Credentials, timestamp: str) -> Pairs:
    """The request's query with the four authentication parameters, sorted, then its signature."""
    key: _Key = credentials.key
    added = (
        ("AccessKeyId", credentials.api_key),
        ("SignatureMethod", key.method),
        ("SignatureVersion", "2"),
        ("Timestamp", timestamp),
    )
    query = sorted(request.query + added)
    host = (credentials.options.get("sign_host") or request.host).lower()
    text = f"{request.method}\n{host}\n{request.path}\n{encode_pairs(query)}"
    return (*query, ("Signature", b64encode(key.sign(text.encode())).decode()))


def sign(request: Request, credentials: Credentials, now: datetime) -> Request:
    """A POST's JSON body is not signed, so its URL can be replayed and must stay out of logs."""
    timestamp = now.astimezone(UTC).isoformat()[:19]
    return request.replace(query=signature(request, credentials, timestamp))


def unless_null(value: object) -> object:
    """Read the text ``null``, which stands in some retired fields, as no value."""
    return None if value == "null" else value


def login(request: Request, credentials: Credentials, now: datetime) -> dict[str, str]:
    """A socket signs a GET of its address, and sends the values unescaped."""
    return {"op": "auth", "type": "api", **dict(sign(request, credentials, now).query)}
