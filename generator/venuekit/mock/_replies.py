"""Build replies in an exchange's own envelopes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

import attrs

from .. import _json
from .._model import Api, Envelope, Json, Operation, Refusal
from ._bodies import content_type

Drop = Literal["before", "after", "mid-body"]

_MEDIA_TYPES = {
    "json": "application/json",
    "text": "text/plain",
    "binary": "application/octet-stream",
    "empty": "",
}
_PLAIN_REFUSALS = {
    "key": Refusal(message="Unknown key", status=401, bare=True),
    "signature": Refusal(message="Wrong signature", status=401, bare=True),
    "clock": Refusal(message="Timestamp out of range", status=401, bare=True),
    "parameter": Refusal(message="Invalid parameter", status=400, bare=True),
    "rate": Refusal(message="Too many requests", status=429, bare=True),
}


@attrs.frozen
class Reply:
    """What the listener does with one request."""

    body: bytes
    status: int = 200
    content_type: str = "application/json"
    headers: Mapping[str, str] = attrs.field(factory=dict)
    delay: float = 0
    drop: Drop | None = None


def json_reply(value: Json, status: int = 200) -> Reply:
    return Reply(_json.dumps(value).encode(), status)


def text_reply(text: str, status: int) -> Reply:
    return Reply(text.encode(errors="backslashreplace"), status, "text/plain; charset=utf-8")


def _media_type(operation: Operation) -> str:
    stated = operation.reply_media_type
    is_usable = stated and "*" not in stated and stated.isascii() and stated.isprintable()
    if not is_usable or operation.reply_format == "empty":
        stated = _MEDIA_TYPES[operation.reply_format]
    if operation.reply_format == "text" and not content_type(stated).get_content_charset():
        return f"{stated}; charset=utf-8"
    return stated


def verbatim(operation: Operation | None, body: str | bytes) -> Reply:
    """A success with this body, in the operation's status and media type."""
    media_type = _media_type(operation) if operation else "application/json"
    if isinstance(body, str):
        try:
            body = body.encode(content_type(media_type).get_content_charset("utf-8"))
        except (LookupError, UnicodeError):
            body = str(body).encode(errors="backslashreplace")
    status = operation.reply_status if operation else 200
    return Reply(body, 200 if body and status in (204, 205) else status, media_type)


def _whole(operation: Operation | None, value: Json) -> Reply:
    if operation is None or operation.reply_format == "json":
        return verbatim(operation, _json.dumps(value))
    if operation.reply_format == "empty":
        if value is not None:
            raise ValueError(f"{operation.id} has an empty reply: leave payload= out, or use body=")
        return verbatim(operation, b"")
    if not isinstance(value, str | bytes):
        raise ValueError(
            f"{operation.id} has a {operation.reply_format} reply: give payload= text or bytes"
        )
    return verbatim(operation, value)


def example(operation: Operation) -> Reply:
    return _whole(operation, None if operation.reply_format == "empty" else operation.example_reply)


def envelope_of(api: Api, operation: Operation | None) -> Envelope | None:
    if operation:
        return api.envelopes[operation.envelope] if operation.envelope else None
    return next(iter(api.envelopes.values()), None)


def refusals(api: Api) -> dict[str, Refusal]:
    """The spec's refusals, with plain HTTP ones for the reasons that it leaves out."""
    return _PLAIN_REFUSALS | dict(api.refusals)


def success(api: Api, operation: Operation | None, payload: Json) -> Reply:
    envelope = envelope_of(api, operation)
    if operation and operation.reply_format != "json":
        return _whole(operation, payload)
    if envelope is None:
        field = operation.payload if operation else None
        return _whole(operation, {field: payload} if field else payload)
    field = operation.payload if operation else envelope.payload
    frame = {envelope.status: envelope.success[0], **envelope.example}
    if field:
        rest = operation.example_reply if operation else {}
        return _whole(operation, frame | rest | {field: payload})
    if not isinstance(payload, Mapping):
        raise ValueError("this payload shares an object with its envelope: give a dict, or body=")
    return _whole(operation, frame | dict(payload))


def failure(
    api: Api, envelope: Envelope | None, code: str | int | None, message: str, status: int = 200
) -> Reply:
    """An error in ``envelope``, or in another of the spec's where that one cannot carry it."""
    if envelope is None:
        # With no envelope, only the HTTP status can say that the call failed.
        fields = {"message": message} if code is None else {"code": code, "message": message}
        return json_reply(fields, 400 if status == 200 else status)
    if not envelope.message or (code is not None and not envelope.code):
        roomy = (e for e in api.envelopes.values() if e.code and e.message and not e.errors)
        envelope = next(roomy, envelope)
    body: dict[str, Json] = {envelope.status: "error", **envelope.error_example}
    if code is not None:
        body[envelope.code[0] if envelope.code else envelope.status] = code
    if envelope.message:
        body[envelope.message[0]] = message
    return json_reply(body, status)


def refusal(api: Api, operation: Operation | None, reason: str, message: str | None) -> Reply:
    stated = refusals(api)[reason]
    if message is None:
        message = stated.message or meaning(api, "", stated.code)
    if stated.bare:
        return json_reply({"message": message}, stated.status)
    envelope = envelope_of(api, operation)
    if envelope and envelope.errors:
        # A refusal's code is from the main table, and may mean something else in this envelope.
        envelope = next((e for e in api.envelopes.values() if not e.errors), envelope)
    return failure(api, envelope, stated.code, message, stated.status)


def meaning(api: Api, table: str, code: str | int | None) -> str:
    entries = api.errors[table].codes if table in api.errors else ()
    return next((entry.meaning for entry in entries if str(entry.code) == str(code)), "Error")
