"""What a call's flow asks of a driver, and what it gets back."""

from __future__ import annotations

from collections.abc import Callable, Generator, Mapping
from concurrent.futures import Future
from typing import Any, TypeVar

import attrs

from .settings import Server
from .signing import Request, encode_pairs

T = TypeVar("T")


@attrs.define(repr=False)
class Send:
    """Send this request once, and answer with a ``Reply`` or a ``Lost``."""

    server: Server
    request: Request
    timeout: float
    on_written: Callable[[], None] | None = None
    """To be called when the last byte has left, by a transport that can tell."""

    @property
    def target(self) -> str:
        path, query = self.request.path, self.request.query
        return f"{path}?{encode_pairs(query)}" if query else path

    def timed_out(self) -> Lost:
        return Lost(f"no whole reply within {self.timeout:g} seconds")


@attrs.frozen
class Wait:
    """Wait until another thread has finished this, but no longer than ``seconds``."""

    future: Future[Any]
    seconds: float


@attrs.define(repr=False)
class Reply:
    status: int
    headers: Mapping[str, str]
    """Looked up without regard to case."""
    body: bytes


@attrs.frozen
class Lost:
    """No usable reply came."""

    reason: str
    sent: bool = True
    """False only where the request surely never left."""
    refused: bool = False
    """A reply came, and was too large or could not be decompressed."""


Flow = Generator[Send | Wait | float, Any, T]
"""A float is a number of seconds to sleep."""
