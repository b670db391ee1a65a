"""Reading a reply's bytes within fixed limits of size and nesting."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import msgspec

MAX_BYTES = 64 * 2**20
MAX_DEPTH = 100

_parse = msgspec.json.Decoder(float_hook=Decimal).decode
_ONE_BRACKET = bytes.maketrans(b"{}", b"[]")
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
_TOO_DEEP = b"[" * (MAX_DEPTH + 1)
_TOO_LARGE = f"it is larger than {MAX_BYTES >> 20} MB"


class Unreadable(ValueError):
    """Says why the bytes were refused."""


class Body:
    """Collects chunks, decompressing them, and stops as soon as there are too many bytes."""

    def __init__(self, headers: Mapping[str, str], method: str) -> None:
        length = "" if method == "HEAD" else headers.get("content-length", "")
        if length.isascii() and length.isdigit() and (len(length) > 18 or int(length) > MAX_BYTES):
            raise Unreadable(_TOO_LARGE)
        encoding = headers.get("content-encoding", "").lower()
        if encoding not in ("", "identity", "gzip", "deflate"):
            raise Unreadable("it has a content encoding that was not asked for")
        is_plain = encoding in ("", "identity")
        self._inflater = None if is_plain else zlib.decompressobj(zlib.MAX_WBITS | 32)
        self._chunks: list[bytes] = []
        self._size = 0

    def add(self, chunk: bytes) -> None:
        if (inflater := self._inflater) is not None:
            try:
                chunk = (
                    b"" if inflater.eof else inflater.decompress(chunk, MAX_BYTES + 1 - self._size)
                )
            except zlib.error:
                raise Unreadable("it cannot be decompressed") from None
        self._size += len(chunk)
        if self._size > MAX_BYTES:
            raise Unreadable(_TOO_LARGE)
        self._chunks.append(chunk)

    def content(self) -> bytes:
        return b"".join(self._chunks)


def _is_too_deep(text: bytes) -> bool:
    if b"\\" in text:
        text = text.replace(b"\\\\", b"").replace(b'\\"', b"")
    text = text.translate(_ONE_BRACKET, _NOT_STRUCTURE).replace(b'""', b"")
    if b'"' in text:
        text = b"".join(text.split(b'"')[::2])
    # Each round takes off the innermost pairs.
    for _ in range(MAX_DEPTH):
        if _TOO_DEEP in text:
            return True
        if b"[]" not in text:
            return False
        text = text.replace(b"[]", b"")
    return b"[]" in text


def parse_json(body: bytes) -> Any:
    """Parse exactly, with Decimal for fractions, or raise ``Unreadable``."""
    is_shallow = len(body) < 2000 and body.count(b"[") + body.count(b"{") <= MAX_DEPTH
    if not is_shallow and _is_too_deep(body):
        raise Unreadable(f"it is nested over {MAX_DEPTH} deep")
    try:
        return _parse(body.removeprefix(b"\xef\xbb\xbf"))
    except (msgspec.DecodeError, ValueError, RecursionError, ArithmeticError) as error:
        raise Unreadable(f"it is not JSON ({error})") from None
