"""Checks recorded replies and pushes against a spec."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

import attrs

from .. import _json
from .._conform import Checker, Mismatch, check_code
from .._model import Api, Envelope, Json, Operation
from .._routes import Routes
from .._stream_model import Channel, Socket
from .hooks import parser
from .recordings import Recording

_KINDS = {
    "unknown-field": "undocumented field",
    "type": "wrong type",
    "missing": "missing value",
    "value": "new enum value",
    "code": "new error code",
    "route": "undocumented route",
    "unreadable": "unreadable reply",
}


@attrs.define
class Finding:
    field: str
    kind: str
    details: dict[str, None] = attrs.field(factory=dict)
    places: dict[str, None] = attrs.field(factory=dict)


@attrs.define
class Report:
    findings: list[Finding]
    checked: int
    skipped: int


def _first(document: Json, names: Iterable[str]) -> Json:
    return next((document[name] for name in names if document.get(name) not in (None, "")), None)


def _topic_fits(channel: Channel, topic: str) -> bool:
    parts, pushed = channel.topic.lower().split("."), topic.lower().split(".")
    patterns = [".+".join(map(re.escape, re.split(r"\{[^}]*\}", part))) for part in parts]
    is_whole = len(pushed) == len(parts) or (len(pushed) < len(parts) and channel.filter)
    return bool(is_whole) and all(map(re.fullmatch, patterns, pushed))


class _Verifier:
    def __init__(self, api: Api) -> None:
        self.api, self.routes, self.parse = api, Routes(api), parser(api)
        self.sockets = {each.path: name for name, each in api.streams.sockets.items()}

    def check(self, recording: Recording) -> Iterable[Mismatch] | None:
        """What is wrong with it; None where nothing could be checked."""
        method, path = recording.method, recording.path
        operation = self.routes.find(method or "GET", path) if path else None
        is_frame = path in self.sockets
        if path and operation is None and not is_frame:
            unknown = Mismatch("route", "", "is no operation of the spec", f"{method} {path}")
            return None if recording.is_incidental else [unknown]
        if operation is not None and recording.status < 300:
            if operation.reply_format in ("text", "binary"):
                return []
            is_empty = recording.body.strip() in ("", "null")
            if operation.reply_format == "empty":
                extra = Mismatch("type", "", "has a body, but the spec says none", operation.id)
                return [] if is_empty else [extra]
            if is_empty and operation.envelope is None and operation.reply.nullable:
                return []
        try:
            document = _json.loads(recording.body)
        except ValueError:
            unreadable = Mismatch("unreadable", "", "is not JSON", f"{method} {path}")
            return None if recording.status >= 300 else [unreadable]
        checker = Checker(self.api, "reply", self.parse, quoted_numbers=recording.is_tidied)
        if path and is_frame:
            return self.frame(checker, self.sockets[path], document)
        return self.reply(checker, operation, document, recording.status)

    def envelope(self, operation: Operation | None, document: Json) -> Envelope | None:
        own = [self.api.envelopes[operation.envelope]] if operation and operation.envelope else []
        for envelope in (*own, *self.api.envelopes.values()):
            if isinstance(document, dict) and document.get(envelope.status) is not None:
                return envelope
        return None

    def reply(
        self, checker: Checker, operation: Operation | None, document: Json, status: int
    ) -> Iterable[Mismatch] | None:
        envelope = self.envelope(operation, document)
        if envelope is not None:
            verdict = document[envelope.status]
            if (
                verdict if isinstance(verdict, str) else _json.dumps(verdict)
            ) not in envelope.success:
                code, message = _first(document, envelope.code), _first(document, envelope.message)
                return check_code(self.api.errors[envelope.errors], code, str(message or ""))
        elif status >= 400 and isinstance(document, dict) and not self.api.envelopes:
            table, message = self.api.errors[""], _first(document, ("msg", "message"))
            if table.codes and "code" in document:
                return check_code(table, document["code"], str(message or ""))
        if operation is None or status >= 300:
            return None
        if envelope is None and operation.envelope is not None:
            return [Mismatch("unreadable", "", "has none of the spec's envelopes", operation.id)]
        return self.payload(checker, operation, envelope, document)

    @staticmethod
    def payload(
        checker: Checker, operation: Operation, envelope: Envelope | None, document: Json
    ) -> Iterator[Mismatch]:
        payload = document
        if envelope is not None:
            own = {envelope.status, *envelope.code, *envelope.message, *envelope.example}
            own.update(envelope.sometimes)
            payload = {key: item for key, item in document.items() if key not in own}
        if operation.payload is not None and isinstance(payload, dict):
            for key in sorted(payload.keys() - {operation.payload, *operation.example_reply}):
                yield Mismatch("unknown-field", "", "stands beside the payload", f"envelope.{key}")
            payload = document.get(operation.payload)
        yield from checker.whole(operation.reply, payload, operation.id)

    def frame(self, checker: Checker, name: str, frame: Json) -> Iterable[Mismatch] | None:
        socket: Socket = self.api.streams.sockets[name]
        if not isinstance(frame, dict):
            return [Mismatch("unreadable", "", "is no JSON object", socket.path)]
        protocol = socket.protocol
        push, refuse = (
            {v: k for k, v in each.items()} for each in (protocol.push, protocol.refuse)
        )
        constants = {k: v for k, v in protocol.push.items() if not str(v).startswith("$")}
        topic, code = frame.get(push["$topic"]), frame.get(refuse["$code"])
        if topic is None or not constants.items() <= frame.items():
            if code == protocol.accept.get(refuse["$code"]):
                return []
            message = str(frame.get(refuse.get("$message", ""), ""))
            return check_code(self.api.errors[protocol.errors], code, message)
        for channel in self.api.streams.channels.values():
            if channel.socket == name and _topic_fits(channel, str(topic)):
                payload: Json = frame
                for key in channel.payload:
                    payload = payload.get(key) if isinstance(payload, dict) else None
                if not channel.payload:
                    payload = {key: item for key, item in frame.items() if key not in protocol.push}
                return checker.whole(channel.type, payload, f"streams.{channel.name}")
        return [Mismatch("route", "", "is no channel of the spec", str(topic))]


def verify(api: Api, recordings: list[Recording]) -> Report:
    verifier, findings, checked = _Verifier(api), dict[tuple[str, str], Finding](), 0
    for recording in recordings:
        mismatches = verifier.check(recording)
        checked += mismatches is not None
        for mismatch in mismatches or ():
            key = mismatch.field, _KINDS[mismatch.kind]
            finding = findings.setdefault(key, Finding(*key))
            finding.details[mismatch.cause] = finding.places[recording.place] = None
    return Report([findings[key] for key in sorted(findings)], checked, len(recordings) - checked)
