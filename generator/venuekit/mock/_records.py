"""The values that the mock hands to tests and to ``mock_hooks.py``."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal

import attrs
from multidict import CIMultiDict, CIMultiDictProxy


def _ignoring_case(headers: Mapping[str, str]) -> Mapping[str, str]:
    return CIMultiDictProxy(CIMultiDict(headers))


@attrs.frozen(repr=False)
class SignedRequest:
    """A request as it arrived, with nothing decoded."""

    method: str
    path: str
    query: str
    """Without the ``?``."""
    headers: Mapping[str, str] = attrs.field(converter=_ignoring_case)
    """Names match in any case."""
    body: bytes

    def __repr__(self) -> str:
        return f"<SignedRequest {self.method} {self.path}>"


@attrs.frozen(repr=False, kw_only=True)
class LoggedRequest:
    """A request that the mock got, and what became of it."""

    operation: str | None
    """The operation's id; None for a path that the spec lacks."""
    method: str
    path: str
    query: str
    headers: Mapping[str, str]
    body: bytes
    params: Mapping[str, Any]
    """Parameters and the unwrapped body by wire name, less keys and what the signer added."""
    refusal: str | None
    """Why it was refused, such as ``"signature"``; None if it was accepted."""
    detail: str
    """The cause of a refusal, in words."""
    took_effect: bool
    time: float
    """``time.monotonic()`` on arrival."""

    def __repr__(self) -> str:
        if self.refusal:
            outcome = f"refused: {self.refusal}"
        else:
            outcome = "took effect" if self.took_effect else "no effect"
        return f"<LoggedRequest {self.method} {self.path} ({self.operation}) {outcome}>"


@attrs.frozen
class MockOperation:
    """An operation that the mock serves."""

    id: str
    """The dotted attribute path on the client."""
    method: str
    path: str
    """From the host's root."""
    signed: bool
    effect: Literal["read", "write"]
    example: Mapping[str, Any]
    """Keyword arguments that make a valid call."""


@attrs.frozen
class MockSubscription:
    """A subscription that a connection holds."""

    channel: str
    topic: str
    """As the client wrote it."""
    arguments: Mapping[str, Any]
    """By Python name."""
