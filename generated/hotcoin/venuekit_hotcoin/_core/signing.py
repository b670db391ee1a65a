"""What a signer in ``hooks.py`` receives and returns."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import quote

import attrs

Pairs = tuple[tuple[str, str], ...]

_is_unreserved = re.compile(r"[A-Za-z0-9_.~-]*").fullmatch
_is_usual = re.compile(r"[A-Za-z0-9_.~:+/=\t\n-]*").fullmatch


def escape(text: str) -> str:
    """Percent-encode all but unreserved characters: upper-case escapes, ``%20`` for a space."""
    return text if _is_unreserved(text) else quote(text, safe="")


def encode_pairs(pairs: Sequence[tuple[str, str]]) -> str:
    """Write a query or form exactly as the transport sends it, in the order given."""
    # Most queries hold nothing to escape but what a time and base64 have, and are done in one go.
    text = "\n".join(map("\t".join, pairs))
    if _is_usual(text) and text.count("\t") == len(pairs) == text.count("\n") + 1:
        text = text.replace(":", "%3A").replace("+", "%2B").replace("/", "%2F").replace("=", "%3D")
        return text.replace("\t", "=").replace("\n", "&")
    return "&".join([f"{escape(name)}={escape(value)}" for name, value in pairs])


@attrs.frozen(repr=False)
class Request:
    """One HTTP request. The query goes out as ``encode_pairs(query)``, the body as it is."""

    method: str
    host: str
    """The ``Host`` header: lower case, with the port unless it is the scheme's default."""
    path: str
    query: Pairs = ()
    headers: Pairs = ()
    body: bytes = b""

    def replace(
        self, *, query: Pairs | None = None, headers: Pairs | None = None, body: bytes | None = None
    ) -> Request:
        """Return a copy with the given parts replaced."""
        return Request(
            self.method,
            self.host,
            self.path,
            self.query if query is None else query,
            self.headers if headers is None else headers,
            self.body if body is None else body,
        )

    def __repr__(self) -> str:
        return f"<Request {self.method} {self.host}{self.path}>"


@attrs.frozen(repr=False)
class Credentials:
    """The user's keys, stripped of surrounding white space."""

    api_key: str
    secret: str
    key: Any = None
    """What the spec's ``load_key`` hook made of them, if it has one."""
    options: Mapping[str, str | None] = attrs.field(factory=dict)
    """The client options that the spec declares."""
    hidden: tuple[str, ...] = ()
    """The values of those that are secret."""

    def get(self, option: str) -> str:
        """``api_key``, ``secret`` or another option, or nothing if it is not set."""
        if option == "api_key":
            return self.api_key
        return self.secret if option == "secret" else self.options.get(option) or ""

    def __repr__(self) -> str:
        return "<Credentials>"
