"""Check a request as HTX does, from the bytes received."""

from __future__ import annotations

import base64
import hashlib
import hmac
from datetime import UTC, datetime
from typing import Any
from urllib.parse import parse_qsl, quote, urlencode

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from venuekit.mock import SignedRequest

_WINDOW_SECONDS = 300
_COLOCATION_HOST = "api.hbdm.com"
_AUTHENTICATION = ("AccessKeyId", "SignatureMethod", "SignatureVersion", "Timestamp")


def verify(request: SignedRequest, api_key: str, secret: str, now: float) -> str | None:
    """A mock whose secret is a PEM private key expects Ed25519; any other expects HMAC."""
    pairs = parse_qsl(request.query, keep_blank_values=True)
    stated = dict(pairs)
    if stated.get("AccessKeyId") != api_key:
        return "key"
    method = "Ed25519" if secret.startswith("-----") else "HmacSHA256"
    if (stated.get("SignatureMethod"), stated.get("SignatureVersion")) != (method, "2"):
        return "signature"
    canonical = "&".join(
        quote(name, safe="") + "=" + quote(value, safe="")
        for name, value in sorted(pairs)
        if name in _AUTHENTICATION or (request.method == "GET" and name != "Signature")
    )
    hosts = request.headers.get("Host", "").lower(), _COLOCATION_HOST
    texts = ["\n".join([request.method, host, request.path, canonical]) for host in hosts]
    if not any(_is_signed(text.encode(), stated.get("Signature", ""), secret) for text in texts):
        return "signature"
    try:
        sent = datetime.strptime(stated.get("Timestamp", ""), "%Y-%m-%dT%H:%M:%S")
    except ValueError:
        return "clock"
    return None if abs(now - sent.replace(tzinfo=UTC).timestamp()) <= _WINDOW_SECONDS else "clock"


def verify_login(
    frame: dict[str, Any], request: SignedRequest, api_key: str, secret: str, now: float
) -> str | None:
    """A login is signed as a GET of the socket's path, and carries its values unescaped."""
    names = (*_AUTHENTICATION, "Signature")
    query = urlencode({name: frame[name] for name in names if isinstance(frame.get(name), str)})
    signed = SignedRequest("GET", request.path, query, request.headers, b"")
    return verify(signed, api_key, secret, now)


def _is_signed(text: bytes, signature: str, secret: str) -> bool:
    if not secret.startswith("-----"):
        expected = hmac.new(secret.encode(), text, hashlib.sha256).digest()
        return signature == base64.b64encode(expected).decode()
    key = load_pem_private_key(secret.encode(), password=None)
    assert isinstance(key, Ed25519PrivateKey)
    try:
        key.public_key().verify(base64.b64decode(signature, validate=True), text)
    except (InvalidSignature, ValueError):
        return False
    return True
