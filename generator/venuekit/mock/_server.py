"""The mock as a test sees it."""

from __future__ import annotations

import copy
import enum
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, Self

from ._exchange import Exchange
from ._hub import Hub
from ._listener import Listener
from ._loading import load_api, load_hooks
from ._records import LoggedRequest, MockOperation
from ._scripts import Script, Unset
from ._streams import MockStreams


class MockServer:
    """An exchange on loopback that checks each request and answers with the spec's examples.

    It runs in a thread of its own, so it serves sync and async tests alike.

    Args:
        spec: A built-in exchange's name, a spec folder or an OpenAPI file.
        api_key: The key to accept, in place of a test one.
        secret: The secret to accept, in place of a test one.
        port: The port to listen on; 0 picks a free one.
    """

    def __init__(
        self,
        spec: str | Path,
        *,
        api_key: str | None = None,
        secret: str | None = None,
        port: int = 0,
    ) -> None:
        if type(port) is not int or not 0 <= port <= 65535:
            raise ValueError(f"port must be from 0 to 65535, not {port!r}")
        api = load_api(spec)
        hooks = load_hooks(api)
        self._exchange = Exchange(api, hooks, *hooks.keys(api_key, secret))
        self._hub = Hub(self._exchange, hooks)
        self._streams = MockStreams(self._hub)
        self._port = port
        self._listener: Listener | None = None
        self._url: str | None = None

    def start(self) -> Self:
        """Listen, if not listening already. Raises ``OSError`` if the port is taken."""
        if self._listener is None:
            self._listener = Listener(self._exchange, self._hub, self._port)
            self._url = self._listener.url
        return self

    def stop(self) -> None:
        """Close every connection at once. ``url`` and ``requests`` can still be read."""
        listener, self._listener = self._listener, None
        if listener is not None:
            listener.close()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *exception: object) -> None:
        self.stop()

    def __repr__(self) -> str:
        return (
            f"<MockServer {self._exchange.api.name} {self._url if self._listener else 'stopped'}>"
        )

    @property
    def url(self) -> str:
        """A client's ``base_url``."""
        if self._url is None:
            raise RuntimeError("the mock has no URL yet: call start(), or use it in a with block")
        return self._url

    @property
    def api_key(self) -> str:
        """The key that the mock accepts."""
        return self._exchange.api_key

    @property
    def secret(self) -> str:
        """The secret that the mock accepts."""
        return self._exchange.secret

    @property
    def operations(self) -> list[MockOperation]:
        """Every operation of the spec."""
        api = self._exchange.api
        return [
            MockOperation(
                op.id,
                op.method,
                api.full_path(op),
                op.signed,
                op.effect,
                copy.deepcopy(dict(op.example)),
            )
            for op in api.operations
        ]

    @property
    def requests(self) -> list[LoggedRequest]:
        """The requests so far, refused ones included, oldest first."""
        return self._exchange.log()

    @property
    def streams(self) -> MockStreams:
        """The WebSocket side. Raises ``RuntimeError`` if the spec has no channels."""
        api = self._exchange.api
        if not api.streams.channels:
            raise RuntimeError(f"{api.title} has no streams: its spec lists no channel")
        return self._streams

    @property
    def clock_offset(self) -> float:
        """Seconds by which the mock's clock runs ahead, wherever it checks or states the time."""
        return self._exchange.clock_offset

    @clock_offset.setter
    def clock_offset(self, seconds: float) -> None:
        if not isinstance(seconds, int | float) or not math.isfinite(seconds):
            raise ValueError(f"clock_offset must be a number of seconds, not {seconds!r}")
        self._exchange.clock_offset = seconds

    def reset(self) -> None:
        """Forget the requests and the scripts, and put the clock and ``streams`` right.

        Open connections and their subscriptions stay.
        """
        self._exchange.reset()
        self._hub.reset()

    def script(
        self,
        operation_id: str,
        *,
        payload: Any = Unset.UNSET,
        body: str | bytes | None = None,
        error: str | int | enum.Enum | None = None,
        message: str | None = None,
        refuse: str | None = None,
        status: int | None = None,
        headers: Mapping[str, str] | None = None,
        delay: float = 0,
        drop: Literal["before", "after", "mid-body"] | None = None,
        took_effect: bool | None = None,
        times: int | None = 1,
    ) -> None:
        """Queue the answer to an operation's next request that passes the checks.

        Args:
            operation_id: Such as ``"orders.place"``, or ``"POST /path"`` for one the spec lacks.
            payload: JSON by wire names, sent in the envelope of a success; or the text or bytes
                of a reply that is not JSON.
            body: The whole body, sent as it is.
            error: A code, an ``ErrorCode`` member or its name, sent in the envelope of a failure.
            message: The text of ``error`` or ``refuse``; by default the spec's.
            refuse: The exchange's refusal for ``key``, ``signature``, ``clock``, ``parameter``
                or ``rate``.
            status: The HTTP status. Alone, one from 300 up has a gateway's plain text as its body.
            headers: Further headers of the reply.
            delay: Seconds to wait before replying or dropping.
            drop: Close the connection ``before`` the request takes effect, ``after`` it does, or
                ``mid-body``.
            took_effect: What the log says. By default true, except for ``error``, ``refuse``, a
                status from 300 up and ``drop="before"``.
            times: How many requests get this answer; None for all of them.

        Raises:
            ValueError: For an unknown name, or options that contradict each other.
        """
        script = Script(
            payload=payload,
            body=body,
            error=error,
            message=message,
            refuse=refuse,
            status=status,
            headers=headers or {},
            delay=delay,
            drop=drop,
            took_effect=took_effect,
            times=times,
        )
        self._exchange.add_script(operation_id, script)
