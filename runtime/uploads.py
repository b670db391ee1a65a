"""Bodies that are neither JSON nor a form: multipart, text and bytes."""

from __future__ import annotations

import os
import re
from typing import IO, Any

import attrs

from .codec import Codec, Drift, Refused
from .containers import as_text
from .encoding import to_json

Upload = (
    bytes | str | IO[bytes] | tuple[str, bytes | IO[bytes]] | tuple[str, bytes | IO[bytes], str]
)
"""Content, or a file's name, content and optionally media type. Text is sent as UTF-8."""


@attrs.frozen(repr=False)
class _File:
    content: bytes
    name: str
    media_type: str


class _Bytes(Codec):
    expected = "bytes, a binary file, or (name, content[, media type])"
    keeps_blank = True

    def decode(self, value: Any, drift: Drift) -> Any:
        return value

    def encode(self, value: Any) -> _File:
        name, content, media_type = getattr(value, "name", None), value, "application/octet-stream"
        if type(value) is tuple and len(value) in (2, 3):
            name, content, media_type = (*value, media_type)[:3]
        if hasattr(content, "read"):
            content = content.read()  # Once, so that a retry sends the same bytes.
        if isinstance(content, str):
            content = content.encode(errors="surrogateescape")
        if not isinstance(content, bytes | bytearray | memoryview):
            raise Refused(f"must be {self.expected}, not {type(value).__name__}")
        if not isinstance(media_type, str) or not re.fullmatch(r"[ -~]+", media_type):
            raise Refused("has a media type that is not plain ASCII on one line")
        name = os.path.basename(name) if isinstance(name, str) else "upload"
        return _File(bytes(content), name, media_type)


BYTES = _Bytes()


def _quoted(text: str) -> str:
    return text.replace('"', "%22").replace("\r", "%0D").replace("\n", "%0A")


def multipart(body: dict[str, Any]) -> tuple[str, bytes]:
    boundary, chunks = os.urandom(16).hex(), []
    for name, value in body.items():
        for item in value if type(value) is list else [value]:
            head = f'--{boundary}\r\nContent-Disposition: form-data; name="{_quoted(name)}"'
            if isinstance(item, _File):
                head += f'; filename="{_quoted(item.name)}"\r\nContent-Type: {item.media_type}'
                content = item.content
            elif type(item) in (dict, list):
                head, content = f"{head}\r\nContent-Type: application/json", to_json(item)
            else:
                content = as_text(item).encode()
            chunks += [head.encode(errors="replace"), b"\r\n\r\n", content, b"\r\n"]
    content = b"".join([*chunks, f"--{boundary}--\r\n".encode()])
    return f"multipart/form-data; boundary={boundary}", content


def text(body: str) -> tuple[str, bytes]:
    return "text/plain; charset=utf-8", body.encode()


def binary(body: _File) -> tuple[str, bytes]:
    return body.media_type, body.content
