"""Build replies in an exchange's own envelopes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

import attrs

from .. import _json
from .._model import Api, Envelope, Json, Operation, Refusal

Drop = Literal["before", "after", "mid-body"]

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


def envelope_of(api: Api, operation: Operation | None) -> Envelope | None:
    if operation and operation.envelope:
        return api.envelopes[operation.envelope]
    return next(iter(api.envelopes.values()), None)


def refusals(api: Api) -> dict[str, Refusal]:
    """The spec's refusals, with plain HTTP ones for the reasons that it leaves out."""
    return _PLAIN_REFUSALS | dict(api.refusals)


def success(api: Api, operation: Operation | None, payload: Json) -> Reply:
    envelope = envelope_of(api, operation)
    if envelope is None:
        field = operation.payload if operation else None
        return json_reply({field: payload} if field else payload)
    field = operation.payload if operation else envelope.payload
    frame = {envelope.status: envelope.success[0], **envelope.example}
    if field:
        return json_reply(frame | (operation.example_reply if operation else {}) | {field: payload})
    if not isinstance(payload, Mapping):
        raise ValueError("this payload shares an object with its envelope: give a dict, or body=")
    return json_reply(frame | dict(payload))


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
