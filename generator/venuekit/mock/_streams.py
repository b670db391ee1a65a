"""The mock's WebSocket side, as a test sees it."""

from __future__ import annotations

import enum
import math
from collections.abc import Mapping
from typing import Any

from .._model import Refusal
from .._problems import suggest
from .._stream_model import Channel, Protocol
from . import _frames
from ._hub import Hub, Signal, stated_refusal
from ._records import MockSubscription
from ._scripts import Unset, check_times, error_code


class MockStreams:
    """``MockServer.streams``. Any thread may use it, and a book's name stands for its channel."""

    def __init__(self, hub: Hub) -> None:
        self._hub = hub
        self._spec = hub.api.streams

    @property
    def autoplay(self) -> bool:
        """Whether each accepted subscription is sent its channel's example pushes."""
        return self._hub.autoplay

    @autoplay.setter
    def autoplay(self, value: bool) -> None:
        self._hub.autoplay = value

    @property
    def ping_interval(self) -> float:
        """Seconds between pings, on open connections too. By default the spec's heartbeat."""
        heartbeats = (socket.protocol.heartbeat for socket in self._spec.sockets.values())
        return self._hub.ping_interval or float(min(heartbeats))

    @ping_interval.setter
    def ping_interval(self, seconds: float) -> None:
        if not isinstance(seconds, int | float) or not 0 < seconds < math.inf:
            raise ValueError(f"ping_interval must be a number of seconds above 0, not {seconds!r}")
        self._hub.set_ping_interval(seconds)

    @property
    def silent(self) -> bool:
        """Set it to send nothing on the connections open now. True while one of them is open."""
        with self._hub.changed:
            return any(peer.silent for peer in self._hub.peers)

    @silent.setter
    def silent(self, value: bool) -> None:
        with self._hub.changed:
            for peer in self._hub.peers:
                peer.silent = value

    @property
    def connections(self) -> int:
        """How many connections are open."""
        with self._hub.changed:
            return len(self._hub.peers)

    @property
    def subscriptions(self) -> list[MockSubscription]:
        """The current subscriptions of all connections."""
        with self._hub.changed:
            return [held for peer in self._hub.peers for held in peer.subscriptions.values()]

    @property
    def received(self) -> list[dict[str, Any]]:
        """The clients' frames so far, pongs included, oldest first."""
        with self._hub.changed:
            return list(self._hub.received)

    def push(
        self,
        channel: str,
        payload: Any = Unset.UNSET,
        *,
        kind: str | None = None,
        **arguments: Any,
    ) -> int:
        """Send a payload to a channel's subscriptions, and return how many connections got it.

        Args:
            channel: Such as ``"trades"``.
            payload: JSON by wire names; by default the channel's first example.
            kind: The frame's ``$kind``, if the protocol has one.
            **arguments: Only subscriptions with these values, or with ``*``, get it.
        """
        found = self._channel(channel)
        names = [field.name for field in found.arguments]
        for name in arguments:
            if name not in names:
                advice = suggest(name, names) if names else "it takes none"
                raise ValueError(f"{channel} has no argument {name!r}; {advice}")
        if kind is not None and "$kind" not in self._protocol(found).push.values():
            raise ValueError(f"kind={kind!r}: the frames of {channel} have no place for it")
        if payload is Unset.UNSET:
            if not found.pushes:
                raise ValueError(f"{channel} has no example push: give a payload")
            payload = found.pushes[0]
        return self._hub.push(found, payload, kind, arguments)

    def send(self, channel: str, frame: Mapping[str, Any] | str | bytes) -> None:
        """Send a whole frame on every connection to the channel's socket.

        A dict or text is compressed if the protocol is. Bytes go on the wire as they are.
        """
        found = self._channel(channel)
        data = _frames.encode(self._protocol(found), frame)
        with self._hub.changed:
            for peer in self._hub.listeners(found):
                peer.post(data)

    def disconnect(self) -> None:
        """Drop every connection, with no closing handshake."""
        with self._hub.changed:
            for peer in list(self._hub.peers):
                self._hub.remove(peer, Signal.DROP)

    def refuse(
        self,
        what: str,
        *,
        error: str | int | enum.Enum | None = None,
        message: str | None = None,
        times: int | None = 1,
    ) -> None:
        """Refuse the next login, or subscription to a channel, that passes the checks.

        Args:
            what: ``"login"`` or a channel.
            error: A code, a member of the codes' enum or its name; by default the spec's refusal.
            message: The error's text; by default the spec's.
            times: How many requests are refused; None for all of them.
        """
        check_times(times)
        if what == "login":
            reason = "login"
            protocols = [s.protocol for s in self._spec.sockets.values() if s.protocol.login]
            if not protocols:
                raise ValueError(f"the streams of {self._hub.api.title} have no login")
        else:
            channel = self._channel(what)
            what, reason, protocols = channel.name, "topic", [self._protocol(channel)]
        refusals = {each.name: self._refusal(each, reason, error, message) for each in protocols}
        with self._hub.changed:
            self._hub.refusals.add(what, refusals, times, owner=what, noun="refusal")

    def wait_for(self, channel: str, *, subscribed: bool = True, timeout: float = 5) -> None:
        """Block until the channel has a subscription, or with ``subscribed=False`` has none.

        Raises:
            TimeoutError: After ``timeout`` seconds.
        """
        name = self._channel(channel).name

        def is_so() -> bool:
            return any(held.channel == name for held in self.subscriptions) == subscribed

        with self._hub.changed:
            if not self._hub.changed.wait_for(is_so, timeout):
                state = "has no subscription" if subscribed else "is still subscribed"
                raise TimeoutError(f"{channel} {state} after {timeout} s")

    def _channel(self, name: str) -> Channel:
        books, channels = self._spec.books, self._spec.channels
        found = channels.get(books[name].channel if name in books else name)
        if found is None:
            advice = suggest(name, [*channels, *books])
            raise ValueError(f"{self._hub.api.title} has no channel {name!r}; {advice}")
        return found

    def _protocol(self, channel: Channel) -> Protocol:
        return self._spec.sockets[channel.socket].protocol

    def _refusal(
        self,
        protocol: Protocol,
        reason: str,
        error: str | int | enum.Enum | None,
        message: str | None,
    ) -> Refusal:
        if error is None:
            stated = stated_refusal(protocol, reason)
            return Refusal(stated.code, message or stated.message)
        code = error_code(self._hub.api, protocol.errors, error, "give a code")
        for key, place in protocol.refuse.items():
            if place == "$code" and str(protocol.accept.get(key)) == str(code):
                raise ValueError(f"error={code!r} means success on {self._hub.api.title}")
        return Refusal(code, message or "")
