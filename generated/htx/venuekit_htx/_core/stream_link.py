"""One connection's side of the protocol, with no I/O: frames in, frames to send out."""

from __future__ import annotations

import copy
import itertools
import logging
import time
import zlib
from collections.abc import Callable
from typing import Any

import attrs

from .bodies import Unreadable, parse_json
from .categories import EXCEPTIONS
from .codec import Misfit
from .encoding import to_json
from .errors import DecodeError, Error
from .flow import Session
from .redaction import Redactor
from .signing import Request
from .stream_book import Gap
from .stream_description import Socket
from .stream_queue import Subscription
from .stream_topics import NOT_OURS, Topic

MAX_FRAME = 16 * 2**20
_RESYNC_SECONDS = 0.25
"""The least time between two requests for a snapshot."""
_PASSING = ("uncertain", "rate_limited", "unavailable")

log = logging.getLogger(__name__.rsplit(".", 2)[0])


class Broken(Exception):
    """The connection is no longer to be trusted."""


@attrs.define(eq=False)
class _Feed:
    """A subscription on the server. Consumers of the same or a narrower topic share it."""

    topic: Topic
    is_accepted: bool = False
    stale_at: float | None = None
    """When to subscribe afresh."""


@attrs.frozen
class _Pending:
    kind: str
    sent_at: float
    feed: _Feed | None = None


def unpack(data: bytes | str, *, gzip: bool) -> tuple[dict[str, Any], bytes]:
    """A frame and its text, or ``Unreadable``."""
    if isinstance(data, str):
        data = data.encode()
    elif gzip:
        inflater = zlib.decompressobj(zlib.MAX_WBITS | 16)
        try:
            data = inflater.decompress(data, MAX_FRAME)
        except zlib.error:
            raise Unreadable("it cannot be decompressed") from None
        if not inflater.eof:
            raise Unreadable(f"it is cut short, or larger than {MAX_FRAME >> 20} MB")
    frame = parse_json(data)
    if type(frame) is not dict:
        raise Unreadable("it is no JSON object")
    return frame, data


def fail(subscriptions: list[Subscription], error: Error) -> None:
    for subscription in subscriptions:
        subscription.end(copy.copy(error))


class Link:
    def __init__(
        self,
        session: Session,
        socket: Socket,
        subscriptions: list[Subscription],
        on_change: Callable[[], object],
    ) -> None:
        self._session, self._protocol = session, socket.protocol
        self._subscriptions, self._on_change = subscriptions, on_change
        self._request = Request("GET", session.settings.servers[socket.server].host, socket.path)
        self._redactor = Redactor(session.settings.credentials, self._request, self._request)
        self._feeds: dict[tuple[str, ...], _Feed] = {}
        self._pending: dict[str, _Pending] = {}
        self._ids = map(str, itertools.count(1))
        self._routes: dict[str, list[Subscription]] = {}
        self._login: str | None = None
        self.heard_at = time.monotonic()
        self.has_pushed = False

    def _ask(self, kind: str, feed: _Feed | None = None) -> str:
        id_ = next(self._ids)
        self._pending[id_] = _Pending(kind, time.monotonic(), feed)
        return id_

    def reconcile(self) -> list[bytes]:
        """The frames that bring the server's subscriptions in line with the consumers'."""
        protocol, now, frames = self._protocol, time.monotonic(), []
        timeout = self._session.settings.timeout
        if now - self.heard_at > protocol.heartbeat + max(timeout, 1):
            raise Broken("the server fell silent")
        for id_, pending in list(self._pending.items()):
            if now - pending.sent_at > timeout and self._pending.pop(id_).kind != "unsubscribe":
                raise Broken(f"no answer to a {pending.kind} request")
        self._subscriptions[:] = [each for each in self._subscriptions if not each.is_over]
        self._routes.clear()
        wide = [each.topic for each in self._subscriptions if each.topic.is_wide]
        wide.sort(key=lambda topic: -topic.key.count("*"))
        covers = {
            each: next((topic for topic in wide if topic.covers(each.topic)), each.topic)
            for each in self._subscriptions
        }
        wanted = {topic.key: topic for topic in covers.values()}
        for each, topic in covers.items():
            feed = self._feeds.get(topic.key)
            if feed and each.feed is not feed and topic.channel.starts_with_snapshot:
                feed.stale_at = now
        for key, feed in list(self._feeds.items()):
            if key not in wanted or (feed.stale_at is not None and feed.stale_at <= now):
                topic = self._feeds.pop(key).topic
                request = protocol.unsubscribe.fill(topic=topic.text, id=self._ask("unsubscribe"))
                frames.append(request | topic.fields)
        for key, topic in wanted.items():
            if topic.channel.private and self._login is None:
                frames.append(self._log_in())
            if key not in self._feeds and (self._login == "done" or not topic.channel.private):
                feed = self._feeds[key] = _Feed(topic)
                request = protocol.subscribe.fill(topic=topic.text, id=self._ask("subscribe", feed))
                frames.append(request | topic.fields)
                log.info("streams: subscribing to %s", topic.text)
        for each, topic in covers.items():
            if each.feed is not (feed := self._feeds.get(topic.key)):
                each.interrupt()
                each.feed = feed
                if feed is not None and feed.is_accepted:
                    each.accept()
        return [to_json(frame) for frame in frames]

    def _log_in(self) -> dict[str, Any]:
        protocol, credentials = self._protocol, self._session.settings.credentials
        assert protocol.sign is not None
        frame = dict(protocol.sign(self._request, credentials, self._session.clock.now()))
        signed = self._request.replace(query=tuple((k, str(v)) for k, v in frame.items()))
        self._redactor, self._login = Redactor(credentials, self._request, signed), "asked"
        return frame | {protocol.subscribe.places["id"]: self._ask("login")}

    def receive(self, data: bytes | str) -> bytes | None:
        """Handle a frame, and return the answer if it needs one."""
        protocol = self._protocol
        frame, text = unpack(data, gzip=protocol.gzip)
        self.heard_at = time.monotonic()
        if protocol.push.fits(frame, "topic"):
            self.has_pushed = True
            self._deliver(str(protocol.push.read(frame, "topic")), frame, text)
        elif protocol.ping.fits(frame, "value"):
            return to_json(protocol.pong.fill(value=protocol.ping.read(frame, "value")))
        else:
            self._answered(frame, text)
        return None

    def _deliver(self, topic: str, frame: dict[str, Any], text: bytes) -> None:
        if (routed := self._routes.get(topic)) is None:
            routed = [
                each for each in self._subscriptions if each.feed and each.topic.matches(topic)
            ]
            self._routes[topic] = routed
        for each in routed:
            if (payload := each.topic.payload(frame)) is NOT_OURS:
                continue
            if each.keeper is None:
                each.put((payload, frame, text))
            else:
                self._keep_book(each, payload, frame)
            if each.is_over:
                self._on_change()

    def _keep_book(self, subscription: Subscription, payload: Any, frame: dict[str, Any]) -> None:
        keeper, feed = subscription.keeper, subscription.feed
        assert keeper is not None and isinstance(feed, _Feed)
        try:
            book = keeper.apply(payload)
        except (Gap, Misfit) as problem:
            if isinstance(problem, Misfit) and self._session.settings.strict:
                subscription.end(DecodeError(f"{subscription.name}: {problem}"))
                return
            log.warning("%s: %s; getting a new snapshot", subscription.name, problem)
            subscription.is_interrupted = True
            feed.stale_at = max(self.heard_at, subscription.resync_at + _RESYNC_SECONDS)
            subscription.resync_at = feed.stale_at
            self._on_change()
            return
        if book is not None:
            subscription.put((book, frame, b""))
            feed.stale_at = None
        elif feed.stale_at is None:  # Updates come, but the snapshot may not.
            feed.stale_at = self.heard_at + self._session.settings.timeout

    def _answered(self, frame: dict[str, Any], text: bytes) -> None:
        protocol = self._protocol
        code = protocol.refuse.read(frame, "code")
        fine = protocol.accept.constants.get(protocol.refuse.places.get("code", ""))
        is_refusal = protocol.failure.fits(frame) or str(code) not in ("None", str(fine))
        id_ = protocol.accept.read(frame, "id")
        if id_ is None:
            if protocol.login.fits(frame):
                kinds = ("login", "")
            elif is_refusal or protocol.accept.fits(frame, "topic"):
                kinds = ("login", "subscribe")
            else:
                return
            id_ = next((key for key, each in self._pending.items() if each.kind in kinds), None)
            if id_ is None and is_refusal:
                raise Broken("the server reported an error")
        pending = self._pending.pop(str(id_), None)
        if pending is None or pending.kind == "unsubscribe":
            return
        if pending.feed is None:
            waiting = [each for each in self._subscriptions if each.topic.channel.private]
            self._login = None if is_refusal else "done"
        else:
            waiting = [each for each in self._subscriptions if each.feed is pending.feed]
            pending.feed.is_accepted = not is_refusal
        if is_refusal:
            self._refused(pending, waiting, frame, text)
        elif pending.feed is not None:
            for each in waiting:
                each.accept()
        self._on_change()

    def _refused(
        self, pending: _Pending, waiting: list[Subscription], frame: dict[str, Any], text: bytes
    ) -> None:
        protocol, feed = self._protocol, pending.feed
        code = protocol.errors.code(protocol.refuse.read(frame, "code"))
        message = self._redactor.text(str(protocol.refuse.read(frame, "message") or "refused"))
        category = protocol.errors.category(code, message)
        name = "streams login" if feed is None else f"streams {feed.topic.text}"
        error = EXCEPTIONS[category](
            message, code=code, body=self._redactor.body(text), operation=name
        )
        # What ran before is not given up for a busy moment.
        may_pass = category in _PASSING
        if feed is not None and self._feeds.get(feed.topic.key) is feed:
            del self._feeds[feed.topic.key]
            # A narrower consumer was only riding on this feed, and can have its own again.
            waiting = [each for each in waiting if each.topic.key == feed.topic.key]
        fail([each for each in waiting if not (may_pass and each.is_accepted)], error)
        if not all(each.is_over for each in waiting):
            raise Broken(str(error))
