"""Keeps keys and signatures out of exceptions and logs, even where a server echoes them."""

from __future__ import annotations

import logging
import re
from contextvars import ContextVar
from functools import cached_property

from .errors import Error
from .signing import Credentials, Request, escape

MASK = "***"
_SHORTEST_KEY = 6
"""Anything shorter would match ordinary words and figures."""


class Redactor:
    """Knows the secrets of one request: the keys, and any long token that signing added."""

    def __init__(self, credentials: Credentials, unsigned: Request, signed: Request) -> None:
        self._credentials, self._unsigned, self._signed = credentials, unsigned, signed

    @cached_property
    def _secrets(self) -> list[str]:
        before, after = self._unsigned, self._signed
        added = {*after.query, *after.headers} - {*before.query, *before.headers}
        texts = [value for _, value in added] + [self._credentials.secret]
        if after.body != before.body:
            texts.append(after.body.removeprefix(before.body).decode(errors="replace"))
        found = {token for text in texts for token in re.findall(r"[\w+/-]{20,}=*", text)}
        found |= {self._credentials.api_key, self._credentials.secret, *self._credentials.hidden}
        found |= {value.rpartition(" ")[2] for name, value in added if name == "Authorization"}
        spellings = {
            spelling
            for secret in found
            if len(secret) >= _SHORTEST_KEY
            for spelling in (secret, escape(secret), secret.replace("/", "\\/"))
        }
        return sorted(spellings, key=len, reverse=True)

    def text(self, text: str) -> str:
        for secret in self._secrets:
            text = text.replace(secret, MASK)
        return text

    def body(self, body: bytes) -> bytes:
        for secret in self._secrets:
            body = body.replace(secret.encode(), MASK.encode())
        return body

    def error(self, error: Error) -> None:
        error.args = tuple(self.text(text) for text in error.args)
        for name, value in vars(error).items():
            if name in ("message", "body"):
                vars(error)[name] = self.text(value) if name == "message" else self.body(value)


sending: ContextVar[Redactor | None] = ContextVar("sending", default=None)
"""Set while a request is with the HTTP library, whose logs hold whole URLs and headers."""


def _redact_record(record: logging.LogRecord) -> bool:
    if (redactor := sending.get()) is not None:
        record.msg, record.args = redactor.text(record.getMessage()), None
    return True


for _name in ("httpx", "httpcore.http11", "httpcore.http2"):
    logging.getLogger(_name).addFilter(_redact_record)
