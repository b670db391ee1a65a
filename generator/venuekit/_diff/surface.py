"""The methods and classes that a model puts before its users, with their real annotations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping

import attrs

from .._model import Api, Field, Operation, Rule, Scheme, Type
from .._render.layout import Layout, reachable
from .._render.models import ClassView, models_view
from .._render.module import Module
from .._stream_model import Channel


@attrs.frozen
class Method:
    name: str
    kind: str
    arguments: tuple[Field, ...]
    returns: Type
    wire: Mapping[str, object]
    """What can change without a caller having to."""
    rules: tuple[Rule, ...] = ()
    former_names: tuple[str, ...] = ()
    operation: str = ""
    """For an iterator: the method that it calls."""


def _iterator_name(id_: str) -> str:
    group, dot, verb = id_.rpartition(".")
    return f"{group}{dot}iter_{verb}"


def _scheme(scheme: Scheme) -> str:
    return " ".join(filter(None, (scheme.kind, scheme.name, "from", scheme.source)))


def _of_operation(api: Api, each: Operation) -> Iterator[Method]:
    access = "signed (needs keys)" if each.signed else "public"
    wire = {
        "route": f"{each.method} {api.full_path(each)}",
        "server": each.server,
        "access": "keys optional" if each.is_auth_optional else access,
        "authentication": [*map(_scheme, each.auth)] or ("the signer" if each.signed else None),
        "fixed query": dict(each.fixed_query),
        "body media type": each.media_type,
        "empty body": "left out" if each.is_body_optional else "sent",
        "reply format": each.reply_format,
        "reply media type": each.reply_media_type,
        "effect": each.effect,
        "rate limit": each.pools,
        "body encoding": each.encoding,
        "body wrapper": each.wrapper,
        "envelope": each.envelope,
        "payload field": each.payload,
        "lookup": each.lookup,
        "status": "deprecated" if each.deprecated else "current",
    }
    yield Method(each.id, "method", each.arguments, each.reply, wire, each.rules, each.former_ids)
    if (paging := each.paging) is None:
        return
    arguments = []
    for field in each.arguments:
        is_filled = field.name == paging.size and field.type.limits.maximum is not None
        if is_filled or field.name == paging.param:
            field = attrs.evolve(field, required=False)
        if field.name not in dict(paging.fixed):
            arguments.append(field)
    steps = {f"paging {key}": value for key, value in attrs.asdict(paging).items() if key != "row"}
    yield Method(
        name=_iterator_name(each.id),
        kind="iterator",
        arguments=tuple(arguments),
        returns=paging.row,
        wire=wire | steps,
        rules=each.rules,
        former_names=tuple(map(_iterator_name, each.former_ids)),
        operation=each.id,
    )


def _channel_wire(channel: Channel) -> dict[str, object]:
    return {
        "topic": channel.topic,
        "socket": channel.socket,
        "access": "private (needs keys)" if channel.private else "public",
        "subscription fields": channel.send,
        "filter": channel.filter,
        "payload field": channel.payload,
        "status": "deprecated" if channel.deprecation else "current",
    }


def _methods(api: Api) -> Iterator[Method]:
    for operation in api.operations:
        yield from _of_operation(api, operation)
    for name, each in api.streams.channels.items():
        yield Method(f"streams.{name}", "stream", each.arguments, each.type, _channel_wire(each))
    for name, book in api.streams.books.items():
        channel = api.streams.channels[book.channel]
        keys = ("bids", "asks", "version", "snapshot")
        wire = _channel_wire(channel) | {f"{key} field": getattr(book, key) for key in keys}
        yield Method(f"streams.{name}", "order book", channel.arguments, book.level, wire)


class Surface:
    def __init__(self, api: Api) -> None:
        self.api, self.layout = api, Layout(api)
        self.module = Module(self.layout)
        self.methods = {method.name: method for method in _methods(api)}
        self.callable = {
            name: method for method in self.methods.values() for name in method.former_names
        } | self.methods
        """By every name that works, aliases included."""
        self.classes: dict[str, ClassView] = {}
        for name in self.layout.modules:
            views = models_view(self.layout, name)["classes"]
            assert isinstance(views, list)
            self.classes |= {view.name: view for view in views}
        self.users: defaultdict[str, set[str]] = defaultdict(set)
        """The methods that send or return each class, however deep it lies."""
        for method in self.methods.values():
            for name in reachable(api, [method.returns, *(f.type for f in method.arguments)]):
                self.users[name].add(method.name)
