"""From the bytes of a reply to its payload, or to the error that it reports."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, Generic, TypeVar

import attrs

from .bodies import Unreadable, parse_json
from .categories import EXCEPTIONS
from .codec import Codec, Drift, Misfit
from .containers import as_text
from .description import Envelope, Exchange, Operation
from .errors import ApiError, SchemaDriftWarning
from .steps import Reply
from .warning import warn_user

T = TypeVar("T")

_BY_STATUS = {
    400: "invalid_request",
    401: "authentication",
    403: "permission",
    404: "invalid_request",
    405: "invalid_request",
    408: "uncertain",
    418: "rate_limited",
    422: "invalid_request",
    429: "rate_limited",
    499: "uncertain",
}


@attrs.frozen
class Response(Generic[T]):
    """A call's result together with the HTTP reply that carried it."""

    payload: T
    """What the plain method returns."""
    status: int
    headers: Mapping[str, str] = attrs.field(repr=False)
    """Looked up without regard to case."""
    body: bytes = attrs.field(repr=False)
    """The reply as received, after decompression."""


class Rejection(Exception):
    """The exchange reported an error of this category."""

    def __init__(self, category: str, code: int | str | None, message: str) -> None:
        self.category, self.code, self.message = category, code, message

    def error(self, message: str, reply: Reply, operation: str) -> ApiError:
        return EXCEPTIONS[self.category](
            message, code=self.code, status=reply.status, body=reply.body, operation=operation
        )


def _text(reply: Reply) -> str:
    charset = re.search(r'charset="?([\w-]+)', reply.headers.get("content-type", ""), re.IGNORECASE)
    try:
        return reply.body.decode(charset[1] if charset else "utf-8", errors="replace")
    except LookupError:
        return reply.body.decode(errors="replace")


def _first(document: Any, names: tuple[str, ...]) -> Any:
    if type(document) is dict:
        for name in names:
            if document.get(name) not in (None, ""):
                return document[name]
    return None


def _envelope_of(exchange: Exchange, own: Envelope | None, document: Any) -> Envelope | None:
    if type(document) is dict:
        for envelope in (own, *exchange.envelopes):
            if envelope is not None and document.get(envelope.status) is not None:
                return envelope
    return None


def open_envelope(exchange: Exchange, operation: Operation[Any], reply: Reply) -> Any:
    """Return the payload's JSON, or raise ``Rejection``, or ``Misfit`` if it cannot be read."""
    is_success, own = 200 <= reply.status < 300, operation.envelope
    has_envelope = own is not None or (operation.by_hand and bool(exchange.envelopes))
    if is_success and not has_envelope:
        if operation.reply_format == "empty" or (
            not reply.body and operation.reply_format == "json"
        ):
            return None
        if operation.reply_format != "json":
            return reply.body if operation.reply_format == "binary" else _text(reply)
    document: Any = None
    problem = None
    try:
        document = parse_json(reply.body)
    except Unreadable as error:
        problem = str(error)
    if is_success and not has_envelope:
        if problem is not None:
            raise Misfit(problem)
        return document
    envelope = _envelope_of(exchange, own, document)
    if is_success and envelope and as_text(document[envelope.status]) in envelope.success:
        return _payload(operation, envelope, document)
    if envelope is None and type(document) is dict and type(document.get("error")) is dict:
        document = document["error"]

    reader = envelope or own or next(iter(exchange.envelopes), None)
    table = reader.errors if reader else exchange.errors
    code = table.code(_first(document, reader.code if reader else ("code",)))
    message = _first(
        document, (*(reader.message if reader else ()), "message", "msg", "error", "detail")
    )
    message = message if type(message) is str else ""
    category = table.category(code, message)
    if reply.status >= 500 or reply.status < 200 or 300 <= reply.status < 400:
        # Whatever it says, a gateway may have passed the call on first.
        category = "uncertain"
    elif category == "other":
        has_verdict = (envelope is not None or reply.status >= 400) and bool(message or code)
        if not has_verdict and reply.status < 300:
            raise Misfit(problem or "it has no verdict")
        category = _BY_STATUS.get(reply.status, "other" if has_verdict else "uncertain")
    if 300 <= reply.status < 400:
        message = "a redirect, which is never followed"
    raise Rejection(category, code, message or "no reason given")


def _payload(operation: Operation[Any], envelope: Envelope, document: dict[str, Any]) -> Any:
    if operation.by_hand and operation.envelope is None:
        return document.get(envelope.payload, document) if envelope.payload else document
    if operation.payload is not None:
        return document.get(operation.payload)
    own = {envelope.status, *envelope.code, *envelope.message, *envelope.fields}
    return {key: value for key, value in document.items() if key not in own}


def decode(codec: Codec, payload: Any) -> tuple[Any, str | None]:
    """Return the typed payload and what did not fit; raise ``Misfit`` if none of it does."""
    drift: Drift = {}
    try:
        result = codec.read(payload, drift)
    except Misfit as misfit:
        if misfit.salvage is None:
            raise
        result, drift["the payload"] = misfit.salvage, str(misfit)
    if not drift:
        return result, None
    return result, "; ".join(f"{label}: {reason}" for label, reason in drift.items())


def warn_of_drift(source: str, drift: str) -> None:
    text = f"{source}: {drift}. What did not fit is None, and stays in .extra as sent."
    warn_user(text, SchemaDriftWarning)
