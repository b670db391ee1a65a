"""The part of the model that describes WebSocket channels."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import attrs

if TYPE_CHECKING:
    from ._model import Field, Json, Refusal, Type

    Frame = Mapping[str, Json]
    """A flat template. Text that starts with ``$`` is a place to fill."""


@attrs.frozen(kw_only=True)
class Protocol:
    name: str
    gzip: bool
    heartbeat: float
    ping: Frame
    pong: Frame
    subscribe: Frame
    unsubscribe: Frame
    accept: Frame
    refuse: Frame
    push: Frame
    failure: Frame
    """Empty if there is none; likewise ``login``."""
    login: Frame
    errors: str
    """The key in ``Api.errors``."""
    refusals: Mapping[str, Refusal]


@attrs.frozen
class Socket:
    path: str
    """From the host's root."""
    server: str
    protocol: Protocol


@attrs.frozen(kw_only=True)
class Channel:
    name: str
    socket: str
    topic: str
    """With ``{wire name}`` places; likewise the text in ``send``."""
    send: Frame
    arguments: tuple[Field, ...]
    private: bool
    filter: str | None
    """A wire name."""
    payload: tuple[str, ...]
    """Empty for the frame less the fields of the protocol's ``push``."""
    type: Type
    example: Mapping[str, Json]
    """Keyword arguments, by Python name."""
    pushes: tuple[Json, ...]
    """Example payloads, as on the wire."""
    summary: str
    description: str
    deprecation: str


@attrs.frozen(kw_only=True)
class Book:
    """Fields are named as on the wire."""

    name: str
    channel: str
    bids: str
    asks: str
    version: str
    snapshot: tuple[str, Json]
    level: Type
    summary: str
    description: str


@attrs.frozen
class Streams:
    sockets: Mapping[str, Socket] = attrs.field(factory=dict)
    channels: Mapping[str, Channel] = attrs.field(factory=dict)
    books: Mapping[str, Book] = attrs.field(factory=dict)
