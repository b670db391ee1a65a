"""Check the authentication that needs no signer."""

from __future__ import annotations

import base64
from urllib.parse import parse_qsl, unquote

from .._model import Operation, Scheme
from ._bodies import raw_cookies
from ._records import SignedRequest


def fault(operation: Operation, request: SignedRequest, api_key: str, secret: str) -> str | None:
    """What is wrong with the request's keys, in words that quote none."""
    sent = [(scheme, _sent(scheme, request)) for scheme in operation.auth]
    if operation.is_auth_optional and not any(values for _, values in sent):
        return None
    for scheme, values in sent:
        wanted = {"api_key": api_key, "secret": secret}.get(scheme.source)
        if scheme.kind == "basic":
            wanted = base64.b64encode(f"{api_key}:{secret}".encode()).decode()
        if not values:
            return f"{_place(scheme)} is missing"
        if wanted is not None and wanted not in values:
            return f"{_place(scheme)} is not the mock's"
    return None


def _sent(scheme: Scheme, request: SignedRequest) -> list[str]:
    if scheme.kind == "query":
        values = [value for name, value in parse_qsl(request.query) if name == scheme.name]
    elif scheme.kind == "cookie":
        values = [value for name, value in raw_cookies(request) if name == scheme.name]
        values += [unquote(value) for value in values]
    elif scheme.kind == "header":
        values = [request.headers.get(scheme.name, "")]
    else:
        kind, _, token = request.headers.get("Authorization", "").partition(" ")
        values = [token.strip()] if kind.lower() == scheme.kind else []
    return list(filter(None, values))


def _place(scheme: Scheme) -> str:
    if scheme.kind in ("bearer", "basic"):
        return f"the {scheme.kind} authorization"
    return f"the key in the {scheme.kind} {'parameter ' * (scheme.kind == 'query')}{scheme.name}"
