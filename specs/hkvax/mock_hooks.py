"""The mock's check of an HKVAX signature, from the bytes that it received."""

from __future__ import annotations

import base64

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from cryptography.hazmat.primitives.hashes import SHA256
from venuekit.mock import SignedRequest


def credentials() -> tuple[str, str]:
    """Make a new RSA pair in the form that HKVAX issues: base64 DER without PEM lines."""
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    der = serialization.Encoding.DER
    public = key.public_key().public_bytes(der, serialization.PublicFormat.SubjectPublicKeyInfo)
    private = key.private_bytes(
        der, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return base64.b64encode(public).decode(), base64.b64encode(private).decode()


def verify(request: SignedRequest, api_key: str, secret: str, now: float) -> str | None:
    """Return why the request is refused, or ``None``. HKVAX has no time window."""
    headers = {name.lower(): value for name, value in request.headers.items()}
    if headers.get("apikey") != api_key:
        return "key"
    try:
        public = serialization.load_der_public_key(base64.b64decode(api_key))
    except ValueError:
        return "key"
    if not isinstance(public, rsa.RSAPublicKey):
        return "key"
    try:
        signature = base64.b64decode(headers.get("signature", ""), validate=True)
        public.verify(signature, request.body, padding.PKCS1v15(), SHA256())
    except (ValueError, InvalidSignature):
        return "signature"
    return None
