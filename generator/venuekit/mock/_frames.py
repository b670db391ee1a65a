"""Fill and recognise a stream protocol's frames. Shares no code with the clients."""

from __future__ import annotations

import gzip
from collections.abc import Mapping

from .. import _json
from .._model import Json
from .._stream_model import Protocol

Frame = Mapping[str, Json]


def _is_place(value: Json) -> bool:
    return isinstance(value, str) and value.startswith("$")


def constants(template: Frame) -> dict[str, Json]:
    return {key: value for key, value in template.items() if not _is_place(value)}


def fill(template: Frame, **places: Json) -> dict[str, Json]:
    """A place with no value is left out."""
    filled = {k: places.get(v[1:]) if _is_place(v) else v for k, v in template.items()}
    return {key: value for key, value in filled.items() if value is not None}


def read(template: Frame, frame: Frame) -> dict[str, Json] | None:
    """The places' values, or None if ``frame`` is of another kind. Only ``$id`` may be absent."""
    if not template or any(key not in frame for key, value in template.items() if value != "$id"):
        return None
    if any(frame[key] != value for key, value in constants(template).items()):
        return None
    return {value[1:]: frame.get(key) for key, value in template.items() if _is_place(value)}


def reply(template: Frame, request: Frame, **places: Json) -> dict[str, Json]:
    """``accept`` or ``refuse``, echoing the constants of the request's template."""
    return fill(template, **places) | constants(request)


def encode(protocol: Protocol, frame: Frame | str | bytes) -> str | bytes:
    """What goes on the wire. Bytes go as they are; the rest is compressed if the protocol is."""
    if isinstance(frame, bytes):
        return frame
    try:
        text = frame if isinstance(frame, str) else _json.dumps(frame)
    except TypeError as error:
        raise ValueError(f"a frame must be JSON, by wire names: {error}") from None
    return gzip.compress(text.encode(), compresslevel=1) if protocol.gzip else text
