"""What the template of the ``streams`` group shows."""

from __future__ import annotations

from .._stream_model import Book, Channel, Protocol
from . import prose
from .exchange import table_constant
from .groups import MethodView, parameter
from .layout import Group, Layout
from .module import Module, call, tuple_of
from .text import literal, sentence, wrap

_FRAMES = (
    "ping",
    "pong",
    "subscribe",
    "unsubscribe",
    "accept",
    "refuse",
    "push",
    "failure",
    "login",
)


def streams_view(layout: Layout, group: Group) -> dict[str, object]:
    module, streams = Module(layout, "_groups", group.module), layout.api.streams
    module.use("._core", "calls")
    module.use("._core", "streams")
    constants = {}
    for name, socket in streams.sockets.items():
        protocol = f"_{socket.protocol.name.upper()}__PROTOCOL"
        constants[protocol] = _protocol(module, socket.protocol)
        declaration = call("streams.Socket", literal(socket.server), literal(socket.path), protocol)
        constants[f"_{name.upper()}__SOCKET"] = declaration
    channels = [_channel(module, each) for each in streams.channels.values()]
    books = [_book(module, each) for each in streams.books.values()]
    view = {"constants": constants, "channels": channels, "books": books}
    return {"group": group, **view, "imports": module.imports()}


def _protocol(module: Module, protocol: Protocol) -> str:
    hooks = module.api.hooks
    has_login = protocol.login and hooks is not None and "login" in hooks.functions
    frames = {key: getattr(protocol, key) for key in _FRAMES}
    return call(
        "streams.Protocol",
        gzip="True" if protocol.gzip else None,
        heartbeat=literal(protocol.heartbeat),
        **{key: call("streams.Template", module.literal(v)) for key, v in frames.items() if v},
        errors=module.use("._exchange", table_constant(protocol.errors)),
        sign=f"{module.use('.', '_hooks')}.login" if has_login else None,
    )


def _method(
    module: Module,
    source: Channel | Book,
    channel: Channel,
    kind: str,
    returns: str,
    declaration: str,
) -> MethodView:
    arguments = [
        wrap(f"    {field.name}: {text}", 8, hanging=4)
        for field in channel.arguments
        if (text := prose.argument(module.api, field))
    ]
    full = "it raises StreamOverflow" if channel.private else "the oldest is dropped"
    arguments += [
        f"    queue_size: How many may wait. Beyond that, {full}.",
        "    on_gap: Called in your loop where some may have been missed.",
    ]
    parts = [
        sentence(source.summary),
        channel.deprecation and f"Deprecated. {sentence(channel.deprecation)}",
        source.description,
        f"Topic {channel.topic}{', which needs keys' * channel.private}.",
        "\n".join(["Args:", *arguments]),
    ]
    return MethodView(
        name=source.name,
        constant=f"_{source.name.upper()}",
        declared_type=kind,
        declaration=declaration,
        parameters=(
            *(parameter(module, field) for field in channel.arguments),
            "queue_size: int = 1000",
            "on_gap: streams.OnGap | None = None",
        ),
        arguments=tuple(field.name for field in channel.arguments),
        returns=returns,
        description="\n\n".join(filter(None, parts)),
    )


def _channel(module: Module, channel: Channel) -> MethodView:
    params = [
        call(
            "calls.Param",
            literal(field.name),
            literal(field.wire),
            module.codec(field.type, sent=True, received=False),
        )
        for field in channel.arguments
    ]
    feeds_book = any(book.channel == channel.name for book in module.api.streams.books.values())
    declaration = call(
        "streams.Channel",
        id=literal(f"streams.{channel.name}"),
        socket=f"_{channel.socket.upper()}__SOCKET",
        topic=literal(channel.topic),
        params=tuple_of(params),
        send=module.literal(channel.send) if channel.send else None,
        private="True" if channel.private else None,
        filter=channel.filter and literal(channel.filter),
        payload=literal(channel.payload) if channel.payload else None,
        codec=module.codec(channel.type, sent=False, received=True, alone=True),
        starts_with_snapshot="True" if feeds_book else None,
    )
    payload = module.received(channel.type)
    kind, returns = f"streams.Channel[{payload}]", f"streams.Event[{payload}]"
    return _method(module, channel, channel, kind, returns, declaration)


def _book(module: Module, book: Book) -> MethodView:
    declaration = call(
        "streams.BookRules",
        id=literal(f"streams.{book.name}"),
        channel=f"_{book.channel.upper()}",
        bids=literal(book.bids),
        asks=literal(book.asks),
        version=literal(book.version),
        snapshot=module.literal(book.snapshot),
        level=module.codec(book.level, sent=False, received=True),
    )
    level, channel = module.received(book.level), module.api.streams.channels[book.channel]
    kind, returns = f"streams.BookRules[{level}]", f"streams.Book[{level}]"
    return _method(module, book, channel, kind, returns, declaration)
