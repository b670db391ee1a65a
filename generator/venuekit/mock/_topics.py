"""Find the channel that a subscribe frame asks for, and build that channel's pushes."""

from __future__ import annotations

import enum
import re
from collections.abc import Iterable, Mapping

from .._conform import check_value
from .._model import Api, Json, Kind
from .._stream_model import Channel, Protocol
from . import _frames
from ._frames import Frame
from ._records import MockSubscription

_ALL = "*"
_PLACE = re.compile(r"\{([^{}]+)\}")


def subscription(
    api: Api, channels: Iterable[Channel], topic: Json, frame: Frame
) -> MockSubscription:
    """Raises ValueError, with the cause, for a topic or an argument that no channel takes."""
    cause = "no channel of this socket has that topic"
    # Where two topics fit, the one with more fixed text is meant.
    for channel in sorted(channels, key=lambda each: -len(_PLACE.sub("", each.topic))):
        found = _extract(channel.topic, topic)
        if found is not None:
            try:
                return MockSubscription(channel.name, topic, _arguments(api, channel, found, frame))
            except ValueError as error:
                cause = f"{channel.name}: {error}"
    raise ValueError(cause)


def _extract(template: str, text: Json) -> dict[str, Json] | None:
    parts = _PLACE.split(template)
    pattern = "([^.]+)".join(map(re.escape, parts[::2]))
    match = re.fullmatch(pattern, text, re.IGNORECASE) if isinstance(text, str) else None
    return dict(zip(parts[1::2], match.groups(), strict=True)) if match else None


def _arguments(api: Api, channel: Channel, found: dict[str, Json], frame: Frame) -> dict[str, Json]:
    for key, template in channel.send.items():
        if not (isinstance(template, str) and _PLACE.search(template)):
            if frame.get(key) != template:
                raise ValueError(f"{key} must be {template!r}")
        elif whole := _PLACE.fullmatch(template):
            found.setdefault(whole[1], frame.get(key))
        else:
            found |= _extract(template, frame.get(key)) or {}
    arguments = {}
    for field in channel.arguments:
        value = found.get(field.wire)
        if value is None:
            value = field.default
        if value is None:
            if field.required and _is_sent(channel, field.wire):
                raise ValueError(f"{field.wire} is required")
            continue
        if field.type.kind is Kind.INTEGER and re.fullmatch(r"-?[0-9]{1,80}", str(value)):
            value = int(value)
        if value != _ALL or field.type.kind is not Kind.TEXT:
            for mismatch in check_value(api, field.type, value, field.wire, "example"):
                raise ValueError(str(mismatch))
        arguments[field.name] = value
    return arguments


def _is_sent(channel: Channel, wire: str) -> bool:
    return any(f"{{{wire}}}" in str(template) for template in channel.send.values())


def _text(value: Json) -> str:
    return str(value.value if isinstance(value, enum.Enum) else value)


def identity(held: MockSubscription) -> tuple[str, ...]:
    """Equal for two requests for the same thing."""
    return held.channel, *(_text(value).lower() for value in held.arguments.values())


def matches(held: MockSubscription, arguments: Mapping[str, Json]) -> bool:
    pairs = ((_text(held.arguments.get(name, _ALL)), _text(v)) for name, v in arguments.items())
    return all(_ALL in (ours, theirs) or ours.lower() == theirs.lower() for ours, theirs in pairs)


def push(
    protocol: Protocol,
    channel: Channel,
    held: MockSubscription,
    arguments: Mapping[str, Json],
    payload: Json,
    **places: Json,
) -> dict[str, Json]:
    """A subscription to ``*`` gets the value in ``arguments``, the payload or the example."""
    stated = payload if isinstance(payload, Mapping) else {}
    values = {}
    for field in channel.arguments:
        choices = (
            arguments.get(field.name),
            held.arguments.get(field.name),
            stated.get(field.wire),
            channel.example.get(field.name),
        )
        values[field.wire] = next((_text(c) for c in choices if c not in (None, _ALL)), _ALL)
    topic = _PLACE.sub(lambda place: values[place[1]], channel.topic)
    frame = _frames.fill(protocol.push, topic=topic, **places)
    if channel.filter and _is_sent(channel, channel.filter):
        frame[channel.filter] = values[channel.filter]
    for key in reversed(channel.payload):
        payload = {key: payload}
    if not isinstance(payload, Mapping):
        raise ValueError(
            f"a payload of {channel.name} shares an object with its frame: give a dict"
        )
    return frame | dict(payload)
