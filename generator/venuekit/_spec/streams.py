"""Reads ``streams.yaml``."""

from __future__ import annotations

import re
from collections.abc import Mapping

import attrs

from .._conform import check_value
from .._model import Api, Field, Json, Kind, Type
from .._stream_model import Book, Channel, Protocol, Socket, Streams
from . import names
from .examples import for_python
from .files import Files
from .nodes import Node
from .operations import is_path
from .paging import fields_of
from .references import by_spec_name, pick
from .schemas import Schemas
from .settings import read_refusal

_FRAMES = {
    "ping": ("value",),
    "pong": ("value",),
    "subscribe": ("topic", "id"),
    "unsubscribe": ("topic", "id"),
    "accept": ("id",),
    "refuse": ("code",),
    "push": ("topic",),
}
_PLACES = ("$value", "$topic", "$id", "$code", "$message", "$time", "$kind")
_CHANNEL_KEYS = (
    *("summary", "description", "socket", "private", "arguments", "topic", "send", "filter"),
    *("payload", "schema", "example", "pushes", "deprecation"),
)
_ARGUMENTS = frozenset({"self", "queue_size", "on_gap", "streams"})
_SCALARS = (Kind.TEXT, Kind.INTEGER, Kind.DECIMAL, Kind.ENUM, Kind.JSON)


def _frame(node: Node, needs: tuple[str, ...] = ()) -> dict[str, Json]:
    for value in node.entries().values():
        if value.text().startswith("$"):
            value.choice(_PLACES, "the place")
    frame = {key: value.plain() for key, value in node.entries().items()}
    for place in needs:
        if f"${place}" not in frame.values():
            node.error(f"{node.key} has no ${place}", f"write the frame with a field ${place}")
    return frame


def _protocol(api: Api, name: str, node: Node) -> Protocol:
    names.check(name, node)
    node.only((*_FRAMES, "compression", "heartbeat", "failure", "login", "errors", "refusals"))
    heartbeat = node["heartbeat"].need("give the seconds between the server's pings").number()
    if heartbeat is not None and heartbeat <= 0:
        node["heartbeat"].error("heartbeat must be above 0", "give the seconds between pings")
    refusals = node["refusals"].only(("login", "topic", "anonymous")).entries()
    return Protocol(
        name=name,
        gzip=node["compression"].choice(["gzip"]) is not None,
        heartbeat=float(heartbeat or 1),
        failure=_frame(node["failure"]),
        login=_frame(node["login"]),
        errors=node["errors"].choice(filter(None, api.errors), "the error table") or "",
        refusals={reason: read_refusal(each) for reason, each in refusals.items()},
        **{key: _frame(node[key], needs) for key, needs in _FRAMES.items()},
    )


class StreamReader:
    """Reads in two steps, since examples can be checked only when every model is built."""

    def __init__(self, api: Api, files: Files, schemas: Schemas, root: Node) -> None:
        self._schemas, self._root = schemas, root.only(
            ("protocols", "sockets", "channels", "books", "schemas")
        )
        self._methods = names.Scope("stream", "rename one", names.METHODS | {"streams"})
        protocols = {k: _protocol(api, k, at) for k, at in root["protocols"].entries().items()}
        self._sockets: dict[str, Socket] = {}
        for name, node in root["sockets"].entries().items():
            names.check(name, node.only(("path", "protocol", "server")))
            path = node["path"].need("give the socket's path").text("/")
            if not is_path(path):
                node["path"].error(f"{path!r} is no path", "write it like /ws")
            server = node["server"].choice(api.servers) or next(iter(api.servers))
            if protocol := node["protocol"].need("name its protocol").choice(protocols):
                self._sockets[name] = Socket(path, server, protocols[protocol])
        listed = root["channels"].need("list the channels").entries()
        self._nodes = {name: files.follow(at.need("describe it")) for name, at in listed.items()}
        self._channels = {k: self._channel(api, k, at) for k, at in self._nodes.items() if at}

    def _claim(self, name: str, node: Node) -> None:
        if self._methods.claim(name, node) and name != name.lower():
            node.error(f"{name!r} is not in snake case", f"write {names.snake(name)}")

    def _arguments(self, node: Node, hint: str) -> tuple[Field, ...]:
        scope, fields = names.Scope("argument", "give one an x-name", _ARGUMENTS), []
        for wire, schema in node.entries().items():
            field = self._schemas.field(wire, schema, required=True, hint=hint, reserved=_ARGUMENTS)
            if field.type.kind not in _SCALARS:
                schema.error(f"{wire} cannot stand in a topic", "make it text, a number or an enum")
            scope.claim(field.name, schema)
            fields.append(field)
        return tuple(fields)

    def _channel(self, api: Api, name: str, node: Node) -> Channel:
        self._claim(name, node.only(_CHANNEL_KEYS))
        hint = names.pascal(name)
        arguments = self._arguments(node["arguments"], hint)
        wires = [field.wire for field in arguments]
        for text in (node["topic"].need("give the topic"), *node["send"].entries().values()):
            for place in re.findall(r"\{([^{}]+)\}", text.text()):
                if place not in wires:
                    text.error(f"{{{place}}} is no argument", "list it under arguments")
        socket = (
            node["socket"].need("name its socket").choice(self._root["sockets"].entries()) or ""
        )
        private = node["private"].flag()
        if private and not (api.hooks and "login" in api.hooks.functions):
            remedy = "define login(request, credentials, now) in hooks.py"
            node["private"].error("the channel is private but there is no login hook", remedy)
        if private and socket in self._sockets and not self._sockets[socket].protocol.login:
            node["private"].error("its protocol has no login", "add the login frame's constants")
        schema = self._schemas.merge(node["schema"].need("give the payload's schema"))
        return Channel(
            name=name,
            socket=socket,
            topic=node["topic"].text(),
            send={key: value.plain() for key, value in node["send"].entries().items()},
            arguments=arguments,
            private=private,
            filter=node["filter"].choice(wires),
            payload=tuple(filter(None, node["payload"].need("give its path").text().split("."))),
            type=self._schemas.type_of(schema, f"{hint}Push"),
            example={},
            pushes=tuple(each.plain() for each in node["pushes"].need("add an example").items()),
            summary=node["summary"].prose(),
            description=node["description"].prose(),
            deprecation=node["deprecation"].prose(),
        )

    def finish(self, api: Api) -> Streams:
        channels = {k: _with_example(api, v, self._nodes[k]) for k, v in self._channels.items()}
        books = {}
        for name, node in self._root["books"].entries().items():
            self._claim(name, node)
            if book := _book(api, name, node, channels):
                books[name] = book
        return Streams(self._sockets, channels, books)


def _with_example(api: Api, channel: Channel, node: Node) -> Channel:
    for push in node["pushes"].items():
        for mismatch in check_value(api, channel.type, push.plain(), "payload", "reply"):
            push.error(f"in the example push, {mismatch}", "mend the example or the schema")
    given, example = node["example"].only(by_spec_name(channel.arguments)), {}
    for field in channel.arguments:
        value = (given[field.wire] or given[field.name]).plain()
        for each in {"default": field.default, "example": value}.items():
            for mismatch in check_value(api, field.type, each[1], field.wire, "example"):
                if each[1] is not None:
                    given.error(f"in the {each[0]}, {mismatch}", "make it a valid argument")
        if value is not None:
            example[field.name] = for_python(api, field.type, value)
        elif field.default is None:
            given.error(f"the example lacks {field.wire}", "make it a valid subscription")
    return attrs.evolve(channel, example=example)


def _is_level(api: Api, type_: Type | None) -> bool:
    fields = fields_of(api, type_) if type_ else ()
    amounts = {f.name for f in fields if f.required and f.type.kind in (Kind.DECIMAL, Kind.INTEGER)}
    return type_ is not None and {"price", "size"} <= amounts and api.models[type_.name].positional


def _book(api: Api, name: str, node: Node, channels: Mapping[str, Channel]) -> Book | None:
    node.only(("summary", "description", "channel", "bids", "asks", "version", "snapshot"))
    channel = node["channel"].need("name the channel").choice(channels)
    if channel is None:
        return None
    fields = fields_of(api, channels[channel].type)
    bids, asks, version = (
        pick(node[k].need("name a field"), fields) for k in ("bids", "asks", "version")
    )
    marks = node["snapshot"].only([field.wire for field in fields]).plain()
    if not isinstance(marks, dict) or len(marks) != 1:
        node["snapshot"].error("snapshot must name one field", "write it like {event: snapshot}")
        return None
    if not (bids and asks and version):
        return None
    level = bids.type.item
    if level is None or level != asks.type.item or not _is_level(api, level):
        node.error(
            "bids and asks are no lists of levels", "make both lists of a row with price and size"
        )
        return None
    return Book(
        name=name,
        channel=channel,
        bids=bids.wire,
        asks=asks.wire,
        version=version.wire,
        snapshot=next(iter(marks.items())),
        level=level,
        summary=node["summary"].prose(),
        description=node["description"].prose(),
    )
