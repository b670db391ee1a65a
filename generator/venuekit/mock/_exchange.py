"""The mock's decisions, with no I/O: check a request, choose its reply and log it."""

from __future__ import annotations

import logging
import re
import threading
import time

import attrs

from .._model import TICKS_A_SECOND, Api, Operation
from .._problems import suggest
from .._routes import Match, Routes
from . import _auth, _replies
from ._loading import MockHooks
from ._parameters import ParameterReader, Parameters
from ._records import LoggedRequest, SignedRequest
from ._replies import Reply
from ._scripts import Outcome, Script
from ._turns import Turns

logger = logging.getLogger("venuekit.mock")

VERDICTS = {
    "key": "the key is missing or is not the mock's",
    "signature": "the signature is missing or does not match the bytes received",
    "clock": "the timestamp is missing or too far from the mock's clock",
}


class Exchange:
    """Tests call this from their threads while the listener calls it from its own."""

    def __init__(self, api: Api, hooks: MockHooks, api_key: str, secret: str) -> None:
        self.api = api
        self.api_key = api_key
        self.secret = secret
        self.clock_offset = 0.0
        self._verify = hooks.verify
        self._by_id = {operation.id: operation for operation in api.operations}
        self._routes = Routes(api)
        self._reader = ParameterReader(api)
        self._lock = threading.Lock()
        self._log: list[LoggedRequest] = []
        self._scripts: Turns[Outcome] = Turns()

    def now(self) -> float:
        return time.time() + self.clock_offset

    def log(self) -> list[LoggedRequest]:
        with self._lock:
            return list(self._log)

    def reset(self) -> None:
        with self._lock:
            self._log.clear()
            self._scripts.clear()
            self.clock_offset = 0.0

    def add_script(self, target: str, script: Script) -> None:
        operation = self._by_id.get(target) or self._routes.written.get(target)
        if operation is None:
            method, _, address = str(target).partition(" ")
            path, _, query = address.partition("?")
            operation = self._routes.find(method, path, query)
        if operation is None and not re.fullmatch(r"[A-Z]+ /[^\s?]*", str(target)):
            advice = suggest(target, self._by_id, "give an id from .operations, or 'POST /path'")
            raise ValueError(f"{self.api.title} has no operation {target!r}; {advice}")
        outcome, key = script.outcome(self.api, operation), operation.id if operation else target
        with self._lock:
            self._scripts.add(key, outcome, script.times, owner=target, noun="script")

    def answer(self, request: SignedRequest) -> Reply:
        arrived = time.monotonic()
        route = f"{request.method} {request.path}"
        match, parameters = self._read(request)
        operation = match.operation if match else None
        if operation is None:
            outcome = self._next_script(route) or self._not_found(route)
        else:
            outcome = (
                self._check_signature(operation, request)
                or self._check_parameters(operation, parameters.problems)
                or self._next_script(operation.id)
                or Outcome(self._usual_reply(operation), took_effect=True)
            )
        entry = LoggedRequest(
            operation=operation.id if operation else None,
            method=request.method,
            path=request.path,
            query=request.query,
            headers=request.headers,
            body=request.body,
            params=parameters.by_wire_name,
            refusal=outcome.refusal,
            detail=self.printable(outcome.detail),
            took_effect=outcome.took_effect,
            time=arrived,
        )
        with self._lock:
            self._log.append(entry)
        verdict = f"refused ({entry.refusal}): {entry.detail}" if entry.refusal else "accepted"
        logger.info("%s %s %s", self.printable(route), entry.operation or "-", verdict)
        if entry.refusal is None:
            return outcome.reply
        # The body stays the exchange's own, since its wording can decide which error is raised.
        headers = {"X-Venuekit-Refusal": entry.detail[:1000], **outcome.reply.headers}
        return attrs.evolve(outcome.reply, headers=headers)

    def _read(self, request: SignedRequest) -> tuple[Match | None, Parameters]:
        """Of operations that share a route, the first that the parameters fit."""
        matches = self._routes.matches(request.method, request.path, request.query)
        if not matches:
            return None, self._reader.read(None, request)
        readings = [(match, self._reader.read(match, request)) for match in matches]
        return min(readings, key=lambda reading: bool(reading[1].problems))

    def _usual_reply(self, operation: Operation) -> Reply:
        if operation.id != self.api.clock:
            return _replies.example(operation)
        ticks = int(self.now() * TICKS_A_SECOND[operation.reply.unit])
        is_text = operation.reply.wire[0] == "string"
        return _replies.success(self.api, operation, str(ticks) if is_text else ticks)

    def _check_signature(self, operation: Operation, request: SignedRequest) -> Outcome | None:
        if operation.auth:
            cause = _auth.fault(operation, request, self.api_key, self.secret)
            return self._refuse(operation, "key", cause) if cause else None
        if not operation.signed:
            return None
        assert self._verify is not None  # load_hooks requires it of a signed spec
        try:
            reason = self._verify(request, self.api_key, self.secret, self.now())
        except Exception as error:
            fault = f"raised {type(error).__name__}"  # its text may quote a key
        else:
            if reason is None:
                return None
            if isinstance(reason, str) and reason in VERDICTS:
                return self._refuse(operation, reason, VERDICTS[reason])
            fault = "returned something other than None, 'key', 'signature' or 'clock'"
        detail = f"verify() in mock_hooks.py {fault}"
        return Outcome(_replies.text_reply(detail, 500), refusal="hook", detail=detail)

    def _check_parameters(self, operation: Operation, problems: list[str]) -> Outcome | None:
        return self._refuse(operation, "parameter", "; ".join(problems)) if problems else None

    def _refuse(self, operation: Operation, reason: str, detail: str) -> Outcome:
        reply = _replies.refusal(self.api, operation, reason, None)
        return Outcome(reply, refusal=reason, detail=detail)

    def _not_found(self, route: str) -> Outcome:
        advice = suggest(route[:200], self._routes.written, "venuekit list shows them all")
        detail = f"no such operation; {advice}"
        reply = _replies.json_reply({"message": detail}, 404)
        return Outcome(reply, refusal="path", detail=detail)

    def _next_script(self, target: str) -> Outcome | None:
        with self._lock:
            return self._scripts.take(target)

    def printable(self, text: str) -> str:
        """One line of ASCII, fit for a header or a terminal, with neither key in it."""
        for key in (self.secret, self.api_key):
            if key:
                text = re.sub(rf"(?<!\w){re.escape(key)}(?!\w)", "***", text)
        return re.sub(r"[^ -~]", lambda match: ascii(match[0])[1:-1], text)
