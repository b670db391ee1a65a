"""Read the parts of a request that hold parameters. Each raises ValueError with the cause."""

from __future__ import annotations

import email
import email.policy
from email.message import Message
from fnmatch import fnmatchcase
from urllib.parse import parse_qsl, unquote

from .. import _json
from .._model import Encoding, Json, Operation
from ._records import SignedRequest
from ._styles import ABSENT, grouped

_MEDIA_TYPES: dict[Encoding, str] = {
    "json": "application/json",
    "form": "application/x-www-form-urlencoded",
    "multipart": "multipart/form-data",
    "text": "text/plain",
    "binary": "application/octet-stream",
}


def _bare(media_type: str) -> str:
    return media_type.partition(";")[0].strip().lower()


def content_type(text: str) -> Message:
    """For reading a media type's parameters."""
    header = Message()
    header["Content-Type"] = text
    return header


def wanted_media_type(operation: Operation, request: SignedRequest) -> str | None:
    """The Content-Type that the request should have had, if it has another."""
    wanted = _bare(operation.media_type or _MEDIA_TYPES.get(operation.encoding, "*"))
    fits = fnmatchcase(_bare(request.headers.get("Content-Type", "")), wanted)
    return wanted if request.body and not fits else None


def read_body(operation: Operation | None, request: SignedRequest) -> tuple[Encoding, Json]:
    stated = request.headers.get("Content-Type", "")
    encoding = operation.encoding if operation else "query"
    if operation is None or encoding == "query" or wanted_media_type(operation, request):
        encoding = next((e for e, name in _MEDIA_TYPES.items() if name == _bare(stated)), "json")
    if not request.body and not (stated and encoding in ("text", "binary", "form")):
        return encoding, ABSENT
    if encoding == "binary":
        return encoding, request.body
    if encoding == "form":
        return encoding, read_pairs(request.body, "body")
    if encoding == "multipart":
        return encoding, _read_parts(request.body, content_type(stated).get_boundary(""))
    if encoding == "text":
        charset = content_type(stated).get_content_charset("utf-8")
        try:
            return encoding, request.body.decode(charset)
        except (ValueError, LookupError):
            raise ValueError(f"the body is not {charset} text") from None
    try:
        return encoding, _json.loads(request.body)
    except ValueError:
        raise ValueError("the body is not valid JSON") from None


def read_query(request: SignedRequest) -> dict[str, Json]:
    return read_pairs(request.query.encode(errors="surrogateescape"), "query")


def read_pairs(raw: bytes, place: str) -> dict[str, Json]:
    try:
        return grouped(parse_qsl(raw.decode(), keep_blank_values=True, errors="strict"))
    except UnicodeError:
        raise ValueError(f"the {place} is not UTF-8") from None


def raw_cookies(request: SignedRequest) -> list[tuple[str, str]]:
    lines = (value for name, value in request.headers.items() if name.lower() == "cookie")
    pairs = (item.strip().partition("=") for line in lines for item in line.split(";"))
    return [(unquote(name), value) for name, _, value in pairs if name]


def read_cookies(request: SignedRequest) -> dict[str, Json]:
    return grouped([(name, unquote(value)) for name, value in raw_cookies(request)])


def _read_parts(body: bytes, boundary: str) -> dict[str, Json]:
    """Files are bytes. The email package reads only the headers, as it would unpack some files."""
    _, *parts = (b"\r\n" + body).split(b"\r\n--" + boundary.encode(errors="replace"))
    if not boundary or not parts or not parts.pop().startswith(b"--"):
        raise ValueError("the multipart body does not end with its boundary")
    pairs: list[tuple[str, Json]] = []
    for part in parts:
        head, gap, content = part.partition(b"\r\n\r\n")
        headers = email.message_from_string(
            head.lstrip().decode(errors="replace"), policy=email.policy.HTTP
        )
        name = headers.get_param("name", header="Content-Disposition")
        if not gap or not isinstance(name, str):
            raise ValueError("a part of the multipart body has no name")
        try:
            pairs.append((name, content.decode() if headers.get_filename() is None else content))
        except UnicodeError:
            pairs.append((name, content))
    return grouped(pairs)
