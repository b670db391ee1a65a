"""A channel with its arguments: what to ask for, and which pushes belong to it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from .codec import Refused
from .containers import as_text
from .errors import ArgumentError
from .stream_description import Channel

ALL = "*"
NOT_OURS = object()


class Topic:
    def __init__(self, name: str, channel: Channel[Any], arguments: Mapping[str, Any]) -> None:
        self.channel = channel
        values = {}
        for param in channel.params:
            try:
                values[param.wire] = as_text(param.codec.encode(arguments[param.name]))
                if not re.fullmatch(r"[^.\s]+", values[param.wire]):
                    raise Refused("must not be blank or hold a dot or a space")
            except Refused as refused:
                raise ArgumentError(f"{name}: {param.name} {refused}") from None

        def fill(text: str) -> str:
            return re.sub(r"\{([^{}]+)\}", lambda place: values[place[1]], text)

        self.text = fill(channel.topic)
        self.fields = {k: fill(v) if isinstance(v, str) else v for k, v in channel.send.items()}
        self._values = {wire: value.lower() for wire, value in values.items()}
        self._parts = self.text.lower().split(".")
        self.key = (channel.id, *self._values.values())
        self.is_wide = ALL in self._values.values()

    def covers(self, other: Topic) -> bool:
        """Whether subscribing to this brings all of the other's pushes."""
        return self.channel is other.channel and all(
            value in (ALL, other._values[wire]) for wire, value in self._values.items()
        )

    def matches(self, pushed: str) -> bool:
        parts = pushed.lower().split(".")
        if len(parts) > len(self._parts) or (
            len(parts) < len(self._parts) and not self.channel.filter
        ):
            return False
        return all(a == b or ALL in (a, b) for a, b in zip(parts, self._parts, strict=False))

    def payload(self, frame: dict[str, Any]) -> Any:
        """This topic's share of a matching push, or ``NOT_OURS``."""
        channel = self.channel
        payload: Any = frame
        for key in channel.payload:
            payload = payload.get(key) if type(payload) is dict else None
        if not channel.payload:
            own = channel.socket.protocol.push.keys
            payload = {key: value for key, value in frame.items() if key not in own}
        if channel.filter is None or self._values[channel.filter] == ALL:
            return payload
        name, wanted = channel.filter, ("", ALL, self._values[channel.filter])

        def is_ours(item: Any) -> bool:
            return type(item) is not dict or str(item.get(name) or "").lower() in wanted

        if not is_ours(frame):
            return NOT_OURS
        if type(payload) is list and payload:
            return list(filter(is_ours, payload)) or NOT_OURS
        return payload if is_ours(payload) else NOT_OURS
