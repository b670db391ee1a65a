"""API-key, bearer and basic authentication, which need no signer."""

from __future__ import annotations

from base64 import b64encode
from datetime import datetime
from typing import Literal

import attrs

from .signing import Credentials, Request


@attrs.frozen
class Scheme:
    kind: Literal["header", "query", "cookie", "bearer", "basic"]
    name: str = ""
    source: str = "api_key"


class Auth:
    """A signer made of declared schemes."""

    def __init__(self, *schemes: Scheme, optional: bool = False) -> None:
        self._schemes, self.is_optional = schemes, optional
        secret = ["secret"] if any(each.kind == "basic" for each in schemes) else []
        self.needs = tuple(dict.fromkeys([*(each.source for each in schemes), *secret]))

    def __call__(self, request: Request, credentials: Credentials, now: datetime) -> Request:
        query, headers = request.query, dict(request.headers)
        for scheme in self._schemes:
            key = credentials.get(scheme.source)
            if scheme.kind == "query":
                query += ((scheme.name, key),)
            elif scheme.kind == "cookie":
                cookies = [headers.get("Cookie"), f"{scheme.name}={key}"]
                headers["Cookie"] = "; ".join(filter(None, cookies))
            elif scheme.kind == "header":
                headers[scheme.name] = key
            elif scheme.kind == "bearer":
                headers["Authorization"] = f"Bearer {key}"
            else:
                token = b64encode(f"{key}:{credentials.secret}".encode()).decode()
                headers["Authorization"] = f"Basic {token}"
        return request.replace(query=query, headers=tuple(headers.items()))
