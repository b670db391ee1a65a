"""The ``venuekit_mock`` fixture. pytest loads this on every run, so the mock is imported late."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from pathlib import Path

    from .mock import MockServer


@pytest.fixture
def venuekit_mock() -> Iterator[Callable[..., MockServer]]:
    """Start mock exchanges that stop when the test ends: ``mock = venuekit_mock(spec)``."""
    from .mock import MockServer

    with ExitStack() as running:

        def start(
            spec: str | Path,
            *,
            api_key: str | None = None,
            secret: str | None = None,
            port: int = 0,
        ) -> MockServer:
            server = MockServer(spec, api_key=api_key, secret=secret, port=port)
            return running.enter_context(server)

        yield start
