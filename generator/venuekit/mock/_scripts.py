"""Turn the options of ``MockServer.script`` into a reply, refusing those that make no sense."""

from __future__ import annotations

import enum
import http
import math
import re
from collections.abc import Mapping
from typing import get_args

import attrs

from .._model import Api, Json, Operation
from .._problems import suggest
from . import _replies
from ._replies import Drop, Reply


class Unset(enum.Enum):
    """Stands for a payload that was not given, since None is a payload."""

    UNSET = enum.auto()


@attrs.frozen
class Outcome:
    reply: Reply
    took_effect: bool = False
    refusal: str | None = None
    detail: str = ""


@attrs.frozen(kw_only=True)
class Script:
    payload: Json
    body: str | bytes | None
    error: str | int | enum.Enum | None
    message: str | None
    refuse: str | None
    status: int | None
    headers: Mapping[str, str]
    delay: float
    drop: Drop | None
    took_effect: bool | None
    times: int | None

    def outcome(self, api: Api, operation: Operation | None) -> Outcome:
        """Raises ValueError now for what would otherwise fail when the request comes."""
        self._check_values(api)
        self._check_combination()
        reply = self._content(api, operation)
        reply = attrs.evolve(
            reply,
            status=self.status or reply.status,
            headers=dict(self.headers),
            delay=self.delay,
            drop=self.drop,
        )
        failed = self.refuse or self.error is not None or self.drop == "before"
        took_effect = not failed and reply.status < 300
        if self.took_effect is not None:
            took_effect = self.took_effect
        return Outcome(reply, took_effect, self.refuse, "as scripted" if self.refuse else "")

    def _check_values(self, api: Api) -> None:
        for option, value, known in (
            ("drop", self.drop, get_args(Drop)),
            ("refuse", self.refuse, tuple(_replies.refusals(api))),
        ):
            if value is not None and value not in known:
                raise ValueError(f"{option}={value!r} is unknown; {suggest(value, known)}")
        check_times(self.times)
        if not isinstance(self.delay, int | float) or not 0 <= self.delay < math.inf:
            raise ValueError(f"delay={self.delay!r}: give a number of seconds, 0 or more")
        if self.status is not None and self.status not in range(200, 600):
            raise ValueError(f"status={self.status!r}: give an HTTP status from 200 to 599")
        if not isinstance(self.body, str | bytes | None):
            raise ValueError("body= is sent as it is: give text or bytes, or use payload=")
        for name, text in self.headers.items():
            is_text = isinstance(name, str) and isinstance(text, str)
            if not (is_text and re.fullmatch(r"[\w.-]+", name, re.ASCII) and text.isprintable()):
                raise ValueError(f"headers: {name!r} needs a plain name and one line of text")

    def _check_combination(self) -> None:
        given = {
            "payload": self.payload is not Unset.UNSET,
            "body": self.body is not None,
            "error": self.error is not None,
            "refuse": self.refuse is not None,
        }
        contents = [f"{name}=" for name, is_given in given.items() if is_given]
        if len(contents) > 1:
            raise ValueError(f"{' and '.join(contents)} each make the whole reply; give one")
        if self.message is not None and not (given["error"] or given["refuse"]):
            raise ValueError("message= is the text of an error; add error= or refuse=")
        if self.drop in ("before", "after") and (contents or self.status or self.headers):
            raise ValueError(
                f"drop={self.drop!r} sends no reply; leave the reply out, or use drop='mid-body'"
            )
        if (
            self.drop == ("before" if self.took_effect else "after")
            and self.took_effect is not None
        ):
            raise ValueError(
                f"took_effect={self.took_effect} contradicts drop={self.drop!r}; 'before' has no"
                " effect and 'after' has"
            )

    def _content(self, api: Api, operation: Operation | None) -> Reply:
        if self.body is not None:
            return _replies.verbatim(operation, self.body)
        if self.refuse is not None:
            return _replies.refusal(api, operation, self.refuse, self.message)
        if self.error is not None:
            return self._error(api, operation)
        if self.payload is not Unset.UNSET:
            try:
                return _replies.success(api, operation, self.payload)
            except TypeError as error:
                raise ValueError(f"payload= must be JSON, by wire names: {error}") from None
        if self.status is not None and self.status >= 300:
            phrases = {status.value: status.phrase for status in http.HTTPStatus}
            return _replies.text_reply(phrases.get(self.status, "Error"), self.status)
        if operation is None:
            return _replies.success(api, None, {})
        return _replies.example(operation)

    def _error(self, api: Api, operation: Operation | None) -> Reply:
        envelope = _replies.envelope_of(api, operation)
        table = envelope.errors if envelope else ""
        code = error_code(api, table, self.error, "give a code, or use body=")
        if envelope and envelope.code[:1] == (envelope.status,) and str(code) in envelope.success:
            raise ValueError(f"error={code!r} means success on {api.title}; use payload=")
        message = _replies.meaning(api, table, code) if self.message is None else self.message
        return _replies.failure(api, envelope, code, message)


def check_times(times: int | None) -> None:
    if times is not None and (type(times) is not int or times < 1):
        raise ValueError(f"times={times!r}: give 1 or more, or None for ever")


def error_code(api: Api, table: str, error: object, otherwise: str) -> str | int:
    """The code that ``error=`` stands for. ``otherwise`` is the advice if no name is near."""
    entries = api.errors[table].codes if table in api.errors else ()
    by_name = {entry.name: entry.code for entry in entries}
    code = error.value if isinstance(error, enum.Enum) else error
    if isinstance(code, bool) or not isinstance(code, str | int):
        raise ValueError(f"error={code!r}: give a code, an ErrorCode member or its name")
    if isinstance(code, str) and code not in by_name.values():
        # Exchanges send codes that they never documented, so only a name can be wrong.
        if code in by_name:
            code = by_name[code]
        elif re.fullmatch(r"[A-Za-z_]+", code) or (code.isidentifier() and "_" in code):
            advice = suggest(code.upper(), by_name, otherwise)
            raise ValueError(f"error={code!r} is no known name; {advice}")
    return code
