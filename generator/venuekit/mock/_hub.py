"""The mock's decisions on its WebSocket connections, with no I/O."""

from __future__ import annotations

import enum
import threading
from collections.abc import Callable, Mapping

import attrs

from .. import _json
from .._model import Json, Refusal
from .._stream_model import Channel, Protocol, Socket
from . import _frames, _replies, _topics
from ._exchange import VERDICTS, Exchange, logger
from ._frames import Frame
from ._loading import MockHooks
from ._records import MockSubscription, SignedRequest
from ._turns import Turns

_MISSED_PONGS = 5
_PLAIN_REFUSALS = {
    "login": Refusal("login-refused", "Login refused"),
    "anonymous": Refusal("login-required", "Login required"),
    "topic": Refusal("invalid-topic", "Invalid topic"),
}


class Signal(enum.Enum):
    """What a connection can be told, other than to send a frame."""

    CLOSE = enum.auto()
    DROP = enum.auto()
    RETIME = enum.auto()


@attrs.define(eq=False)
class Peer:
    """One open connection."""

    socket: Socket
    request: SignedRequest
    post: Callable[[str | bytes | Signal], None]
    """Keeps the order of its calls, from whichever thread."""
    logged_in: bool = False
    silent: bool = False
    unanswered: list[str] = attrs.field(factory=list)
    subscriptions: dict[tuple[str, ...], MockSubscription] = attrs.field(factory=dict)

    def send(self, frame: Frame | str | bytes) -> None:
        if not self.silent:
            self.post(_frames.encode(self.socket.protocol, frame))


def stated_refusal(protocol: Protocol, reason: str) -> Refusal:
    return protocol.refusals.get(reason, _PLAIN_REFUSALS[reason])


class Hub:
    """Shared by the tests' threads and the listener's. ``changed`` guards all of its state."""

    def __init__(self, exchange: Exchange, hooks: MockHooks) -> None:
        self.api = exchange.api
        self.now = exchange.now
        self.changed = threading.Condition()
        self.peers: list[Peer] = []
        self.received: list[dict[str, Json]] = []
        self.refusals: Turns[Mapping[str, Refusal]] = Turns()
        self.autoplay = True
        self.ping_interval: float | None = None
        self._exchange = exchange
        self._verify_login = hooks.verify_login

    def reset(self) -> None:
        with self.changed:
            self.received.clear()
            self.refusals.clear()
            self.autoplay = True
            self.set_ping_interval(None)
            for peer in self.peers:
                peer.silent = False

    def set_ping_interval(self, seconds: float | None) -> None:
        with self.changed:
            self.ping_interval = seconds
            for peer in self.peers:
                peer.post(Signal.RETIME)

    def socket_at(self, path: str) -> Socket | None:
        return next((each for each in self.api.streams.sockets.values() if each.path == path), None)

    def listeners(self, channel: Channel) -> list[Peer]:
        """The connections to the channel's socket on which a frame would be sent."""
        path = self.api.streams.sockets[channel.socket].path
        return [peer for peer in self.peers if peer.socket.path == path and not peer.silent]

    def add(self, peer: Peer) -> None:
        with self.changed:
            self.peers.append(peer)

    def remove(self, peer: Peer, signal: Signal | None = None) -> None:
        with self.changed:
            if peer in self.peers:
                self.peers.remove(peer)
                if signal:
                    peer.post(signal)
                self.changed.notify_all()

    def ping(self, peer: Peer) -> None:
        with self.changed:
            if peer.silent or peer not in self.peers:
                return
            if len(peer.unanswered) >= _MISSED_PONGS:
                self._log(peer, f"closed: {_MISSED_PONGS} pings had no answer")
                self.remove(peer, Signal.CLOSE)
                return
            value = self._millis()
            peer.unanswered.append(str(value))
            peer.send(_frames.fill(peer.socket.protocol.ping, value=value))

    def push(
        self, channel: Channel, payload: Json, kind: str | None, arguments: Mapping[str, Json]
    ) -> int:
        reached = 0
        with self.changed:
            time = self._millis()
            for peer in self.listeners(channel):
                frames = []
                for held in peer.subscriptions.values():
                    if held.channel == channel.name and _topics.matches(held, arguments):
                        protocol = peer.socket.protocol
                        frame = _topics.push(
                            protocol, channel, held, arguments, payload, time=time, kind=kind
                        )
                        if frame not in frames:  # subscriptions that overlap share a frame
                            frames.append(frame)
                            peer.send(frame)
                reached += bool(frames)
        return reached

    def receive(self, peer: Peer, data: str | bytes) -> None:
        protocol = peer.socket.protocol
        try:
            frame = _json.loads(data)
        except ValueError:
            frame = None
        with self.changed:
            if peer not in self.peers:
                return
            if not isinstance(frame, dict):
                self._fail(peer, "the frame is not a JSON object")
                return
            self.received.append(frame)
            if (pong := _frames.read(protocol.pong, frame)) is not None:
                if str(pong.get("value")) in peer.unanswered:
                    peer.unanswered.clear()
            elif _frames.read(protocol.login, frame) is not None:
                self._login(peer, frame)
            elif (places := _frames.read(protocol.subscribe, frame)) is not None:
                self._subscribe(peer, frame, places)
            elif (places := _frames.read(protocol.unsubscribe, frame)) is not None:
                self._unsubscribe(peer, frame, places)
            else:
                self._fail(peer, "the frame is no request of this protocol")
            self.changed.notify_all()

    def _login(self, peer: Peer, frame: Frame) -> None:
        protocol = peer.socket.protocol
        id_key = next((key for key, place in protocol.accept.items() if place == "$id"), "")
        places = {"id": frame.get(id_key)}
        fault = self._login_fault(peer, frame)
        scripted = None if fault else self._next_refusal("login", protocol)
        if fault or scripted:
            refusal = scripted or stated_refusal(protocol, "login")
            self._refuse(peer, protocol.login, places, refusal, fault or "as scripted")
            self.remove(peer, Signal.CLOSE)
        else:
            peer.logged_in = True
            self._accept(peer, protocol.login, places, "login")

    def _login_fault(self, peer: Peer, frame: Frame) -> str | None:
        if self._verify_login is None:
            return "mock_hooks.py has no verify_login()"
        keys = self._exchange.api_key, self._exchange.secret
        try:
            reason = self._verify_login(dict(frame), peer.request, *keys, self.now())
        except Exception as error:
            fault = f"raised {type(error).__name__}"  # its text may quote a key
        else:
            if reason is None:
                return None
            if isinstance(reason, str) and reason in VERDICTS:
                return VERDICTS[reason]
            fault = "returned something other than None, 'key', 'signature' or 'clock'"
        logger.error("verify_login() in mock_hooks.py %s", fault)
        return "the hook failed"

    def _subscribe(self, peer: Peer, frame: Frame, places: Frame) -> None:
        protocol = peer.socket.protocol
        request = protocol.subscribe
        try:
            held = self._asked_for(peer, frame, places)
        except ValueError as error:
            self._refuse(peer, request, places, stated_refusal(protocol, "topic"), str(error))
            return
        channel = self.api.streams.channels[held.channel]
        if channel.private and not peer.logged_in:
            self._refuse(peer, request, places, stated_refusal(protocol, "anonymous"), "no login")
        elif scripted := self._next_refusal(channel.name, protocol):
            self._refuse(peer, request, places, scripted, "as scripted")
        else:
            peer.subscriptions[_topics.identity(held)] = held
            self._accept(peer, request, places, "subscribe")
            for payload in channel.pushes if self.autoplay else ():
                peer.send(_topics.push(protocol, channel, held, {}, payload, time=self._millis()))

    def _unsubscribe(self, peer: Peer, frame: Frame, places: Frame) -> None:
        protocol = peer.socket.protocol
        try:
            named = [_topics.identity(self._asked_for(peer, frame, places))]
        except ValueError:
            # Without the fields of `send`, the topic alone says what ends.
            topic = str(places.get("topic")).lower()
            named = [key for key, held in peer.subscriptions.items() if held.topic.lower() == topic]
        if [peer.subscriptions.pop(key) for key in named if key in peer.subscriptions]:
            self._accept(peer, protocol.unsubscribe, places, "unsubscribe")
        else:
            refusal = stated_refusal(protocol, "topic")
            self._refuse(peer, protocol.unsubscribe, places, refusal, "not subscribed")

    def _asked_for(self, peer: Peer, frame: Frame, places: Frame) -> MockSubscription:
        sockets, channels = self.api.streams.sockets, self.api.streams.channels.values()
        served = [each for each in channels if sockets[each.socket].path == peer.socket.path]
        return _topics.subscription(self.api, served, places.get("topic"), frame)

    def _next_refusal(self, what: str, protocol: Protocol) -> Refusal | None:
        by_protocol = self.refusals.take(what)
        return None if by_protocol is None else by_protocol[protocol.name]

    def _accept(self, peer: Peer, request: Frame, places: Frame, verb: str) -> None:
        self._log(peer, f"{places.get('topic', '-')} accepted ({verb})")
        peer.send(_frames.reply(peer.socket.protocol.accept, request, **places))

    def _refuse(
        self, peer: Peer, request: Frame, places: Frame, refusal: Refusal, cause: str
    ) -> None:
        protocol = peer.socket.protocol
        self._log(peer, f"{places.get('topic', '-')} refused: {cause}")
        message = refusal.message or _replies.meaning(self.api, protocol.errors, refusal.code)
        error = {"code": refusal.code, "message": message}
        peer.send(_frames.reply(protocol.refuse, request, **places, **error))

    def _fail(self, peer: Peer, cause: str) -> None:
        protocol = peer.socket.protocol
        self._log(peer, f"- refused: {cause}")
        code = stated_refusal(protocol, "topic").code
        peer.send(_frames.fill(protocol.failure or protocol.refuse, code=code, message=cause))

    def _log(self, peer: Peer, text: str) -> None:
        logger.info("WS %s %s", peer.socket.path, self._exchange.printable(text)[:300])

    def _millis(self) -> int:
        return int(self.now() * 1000)
