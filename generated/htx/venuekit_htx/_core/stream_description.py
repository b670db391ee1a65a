"""What generated code tells the runtime about WebSocket channels."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Any, Generic, TypeVar

import attrs

from .categories import ErrorTable
from .codec import Codec
from .description import Param
from .signing import Credentials, Request

T = TypeVar("T")


class Template:
    """A frame with places, such as ``$topic``, to fill in or read out."""

    def __init__(self, fields: Mapping[str, Any]) -> None:
        self.places = {v[1:]: k for k, v in fields.items() if isinstance(v, str) and v[:1] == "$"}
        self.constants = {k: v for k, v in fields.items() if k not in self.places.values()}
        self.keys = frozenset(fields)

    def fill(self, **values: Any) -> dict[str, Any]:
        return self.constants | {key: values.get(place) for place, key in self.places.items()}

    def read(self, frame: Mapping[str, Any], place: str) -> Any:
        return frame.get(self.places[place]) if place in self.places else None

    def fits(self, frame: Mapping[str, Any], place: str | None = None) -> bool:
        """Whether the frame has the constants, and a value at that place."""
        if not self.keys or (place is not None and self.read(frame, place) is None):
            return False
        return self.constants.items() <= frame.items()


@attrs.frozen(kw_only=True, eq=False)
class Protocol:
    gzip: bool = False
    heartbeat: float
    ping: Template
    pong: Template
    subscribe: Template
    unsubscribe: Template
    accept: Template
    refuse: Template
    push: Template
    failure: Template = Template({})
    login: Template = Template({})
    errors: ErrorTable
    sign: Callable[[Request, Credentials, datetime], Mapping[str, Any]] | None = None


@attrs.frozen(eq=False)
class Socket:
    server: str
    path: str
    protocol: Protocol


@attrs.frozen(kw_only=True, eq=False)
class Channel(Generic[T]):
    id: str
    socket: Socket
    topic: str
    params: tuple[Param, ...] = ()
    send: Mapping[str, Any] = attrs.field(factory=dict)
    private: bool = False
    filter: str | None = None
    payload: tuple[str, ...] = ()
    codec: Codec
    starts_with_snapshot: bool = False
    """Whether a new consumer needs the channel started afresh."""


@attrs.frozen(kw_only=True)
class BookRules(Generic[T]):
    """Fields are named as on the wire."""

    id: str
    channel: Channel[Any]
    bids: str
    asks: str
    version: str
    snapshot: tuple[str, Any]
    level: Codec
