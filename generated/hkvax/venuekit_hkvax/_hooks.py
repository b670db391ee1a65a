"""HKVAX's signature: RSA over the body, with the public key as the API key."""

from __future__ import annotations

import base64
import re
from datetime import datetime

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa

from ._core.signing import Credentials, Request

# PEM's first and last lines, white space, and line breaks that were escaped on their way here.
_WRAPPING = re.compile(r"-----[A-Z0-9 ]+-----|\s|\\[rn]")
_UNREADABLE = (ValueError, TypeError, UnsupportedAlgorithm)


def load_key(api_key: str, secret: str) -> tuple[str, rsa.RSAPrivateKey]:
    """Return the public key as the one line of base64 that is sent, and the private key."""
    return _public_line(api_key), _private_key(secret)


def sign(request: Request, credentials: Credentials, now: datetime) -> Request:
    """Sign the body alone: neither the path nor the time is covered."""
    public_line, private_key = credentials.key
    signature = private_key.sign(request.body, padding.PKCS1v15(), hashes.SHA256())
    added = (("APIKEY", public_line), ("SIGNATURE", base64.b64encode(signature).decode()))
    return request.replace(headers=request.headers + added)


def _der(pasted: str) -> bytes:
    return base64.b64decode(_WRAPPING.sub("", pasted), validate=True)


def _public_line(api_key: str) -> str:
    # The API key goes out in a header, so a private key given in its place must stop here.
    try:
        key = serialization.load_der_public_key(_der(api_key))
    except _UNREADABLE:
        key = None
    if not isinstance(key, rsa.RSAPublicKey):
        raise ValueError("api_key must be the RSA public key, as PEM or base64")
    der = key.public_bytes(
        serialization.Encoding.DER, serialization.PublicFormat.SubjectPublicKeyInfo
    )
    return base64.b64encode(der).decode()


def _private_key(secret: str) -> rsa.RSAPrivateKey:
    try:
        key = serialization.load_der_private_key(_der(secret), password=None)
    except _UNREADABLE:
        key = None
    if not isinstance(key, rsa.RSAPrivateKey):
        raise ValueError(
            "secret must be the RSA private key, unencrypted, as PEM or base64 (PKCS#1 or PKCS#8)"
        )
    return key
