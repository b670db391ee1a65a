"""What the template of a project's REFERENCE.md shows. Every text here is Markdown already."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from urllib.parse import urlsplit

import attrs

from .. import _json
from .._model import Api, Enum, ErrorTable, Field, Json, Kind, Model, Operation, Scheme, Type
from .._resources import SPECS
from .._stream_model import Book, Channel
from . import prose
from .layout import Layout
from .module import Module
from .text import literal, markdown, sentence

_WIDTH = 80
_NO_ANCHOR = r"\W"
_RAISES = {
    "authentication": "`AuthenticationError`",
    "clock": "`AuthenticationError`",
    "permission": "`PermissionDenied`",
    "invalid_request": "`InvalidRequest`",
    "insufficient_funds": "`InsufficientFunds`",
    "order_not_found": "`OrderNotFound`",
    "rate_limited": "`RateLimited`",
    "unavailable": "`ExchangeUnavailable`",
    "uncertain": "`ExchangeUnavailable`; for a write, `OutcomeUnknown`",
    "other": "`ApiError`",
}


@attrs.frozen
class Table:
    head: tuple[str, ...]
    rows: list[tuple[str, ...]]


@attrs.frozen
class Entry:
    title: str
    paragraphs: list[str]
    facts: Mapping[str, str] = attrs.field(factory=dict)
    tables: tuple[Table, ...] = ()
    example: str = ""


@attrs.frozen
class Section:
    title: str
    description: str
    entries: list[Entry]


def _code(text: str) -> str:
    return markdown(f"`{text}`" if re.fullmatch(r"[^`|<\\]+", text) else text)


def _link(title: str) -> str:
    return f"[{markdown(title)}](#{re.sub(_NO_ANCHOR, '', title.lower())})"


def _prose(*texts: str) -> list[str]:
    parts = (part for text in texts for part in text.split("\n\n"))
    return [markdown(sentence(part)) for part in parts if part.strip()]


def _former(names: Collection[str]) -> str:
    return f"Deprecated alias: {', '.join(map(_code, names))}." if names else ""


def _table(head: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Table:
    """Without the columns that hold nothing."""
    cells = list(rows)
    used = [at for at in range(len(head)) if any(row[at] for row in cells)]
    return Table(tuple(head[at] for at in used), [tuple(row[at] for at in used) for row in cells])


def _call(before: str, method: str, arguments: Mapping[str, Json], after: str = "") -> str:
    given = [f"{name}={literal(value)}" for name, value in arguments.items()]
    line = f"{before}client.{method}({', '.join(given)}){after}"
    if len(line) <= _WIDTH:
        return line
    return "\n".join([f"{before}client.{method}(", *(f"    {e}," for e in given), f"){after}"])


def _loop(item: str, method: str, arguments: Mapping[str, Json]) -> str:
    return _call(f"for {item} in ", method, arguments, ":") + f"\n    print({item})\n    break"


def _scheme(scheme: Scheme) -> str:
    if scheme.kind == "basic":
        return "`api_key` and `secret` by basic authentication"
    kind = "query parameter" if scheme.kind == "query" else scheme.kind
    place = "a bearer token" if kind == "bearer" else f"the {kind} {_code(scheme.name)}"
    return f"{_code(scheme.source)} as {place}"


def _access(each: Operation) -> str:
    if not each.auth:
        return "signed" if each.signed else "public"
    return f"with {' and '.join(map(_scheme, each.auth))}" + ", if given" * each.is_auth_optional


def _place(field: Field) -> str:
    """Where an argument goes, unless that is the query or body in the usual way."""
    is_usual = field.location in ("query", "body")
    style = field.style and f"{field.style} style"
    explode = {None: "", True: "exploded", False: "not exploded"}[field.explode]
    if is_usual and not style and not explode:
        return ""
    return ", ".join(filter(None, (f"{field.location} {_code(field.wire)}", style, explode)))


def _body(each: Operation) -> str:
    if each.media_type:
        return _code(each.media_type)
    return each.encoding if each.encoding in ("multipart", "text", "binary") else ""


def _with_bytes(type_: Type, value: Json) -> Json:
    """An example holds a file as text."""
    if type_.kind is Kind.LIST and type_.item is not None and isinstance(value, list):
        return [_with_bytes(type_.item, each) for each in value]
    return value.encode() if type_.kind is Kind.BYTES and isinstance(value, str) else value


def _servers(api: Api) -> list[str]:
    """What a user must or may say about the address."""
    notes = []
    if not all(urlsplit(url).netloc for url in api.servers.values()):
        notes.append("The spec names no host, so the client needs `base_url`.")
    for template in api.server_templates.values():
        variables = [
            f"{_code(name)} is {_code(default)}"
            + f" (one of {', '.join(map(_code, choices))})" * bool(choices)
            for name, (default, choices) in template.variables.items()
        ]
        unless = "unless `server_variables` says otherwise"
        notes.append(f"In {_code(template.url)}, {' and '.join(variables)}, {unless}.")
    return notes


class _Writer:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.api, self.module = layout, layout.api, Module(layout)
        self.linked = {*layout.home, *(table.class_name for table in self.api.errors.values())}

    def annotation(self, text: str) -> str:
        parts = re.split(r"(\w+)", text)
        return "".join(
            _link(part) if part in self.linked else re.sub(r"[\[\]|]", r"\\\g<0>", part)
            for part in parts
        )

    def received(self, type_: Type, around: str = "{}") -> str:
        return self.annotation(around.format(self.module.received(type_)))

    def arguments(self, fields: Iterable[Field]) -> Table:
        def row(field: Field) -> tuple[str, ...]:
            need = "yes" if field.required and not field.client_id else "no"
            if need == "yes" and field.default is not None:
                need = f"no: {_code(_json.dumps(field.default))}"
            text = f"{markdown(prose.argument(self.api, field))} {_former(field.former_names)}"
            type_ = self.annotation(self.module.sent(field.type))
            return _code(field.name), type_, need, _place(field), text.strip()

        return _table(("Argument", "Type", "Required", "Sent in", "Meaning"), map(row, fields))

    def method(self, each: Operation) -> Entry:
        query = "&".join(map("=".join, each.fixed_query))
        route = _code(f"{each.method} {self.api.full_path(each)}{query and '?'}{query}")
        is_json = each.reply_format in ("json", "empty")
        types = {field.name: field.type for field in each.arguments}
        example = {name: _with_bytes(types[name], value) for name, value in each.example.items()}
        returns = markdown(sentence(each.returns))
        facts = {
            "Request": f"{route}, {_access(each)}",
            "Body": _body(each),
            "Reply": "" if is_json else _code(each.reply_media_type),
            "Returns": self.received(each.reply) + (returns and f". {returns}"),
            "Effect": markdown(prose.effect(each)),
            "Rate limit": markdown(prose.rate_limit(self.api, each)),
            "Successor": _link(f"client.{each.successor}") if each.successor else "",
            "Deprecated aliases": ", ".join(_code(f"client.{id_}") for id_ in each.former_ids),
            "Source": markdown(each.source),
        }
        rules = " ".join(map(prose.rule, each.rules))
        return Entry(
            f"client.{each.id}",
            _prose(each.summary, prose.deprecation(each), each.description, rules),
            facts,
            (self.arguments(each.arguments),),
            _call("result = ", each.id, example),
        )

    def methods(self, each: Operation) -> list[Entry]:
        if each.paging is None:
            return [self.method(each)]

        def iterator(id_: str) -> str:
            return re.sub(r"\w+$", r"iter_\g<0>", id_)

        fixed = dict(each.paging.fixed)
        less = f", without {', '.join(map(_code, fixed))}" if fixed else ""
        facts = {
            "Arguments, effect and rate limit": f"as {_link(f'client.{each.id}')}{less}",
            "Yields": self.received(each.paging.row),
            "Deprecated aliases": ", ".join(
                _code(f"client.{iterator(id_)}") for id_ in each.former_ids
            ),
        }
        given = {name: value for name, value in each.example.items() if name not in fixed}
        text = _prose(prose.iterator(each).replace("``", "`"), prose.deprecation(each))
        example = _loop("row", iterator(each.id), given)
        return [self.method(each), Entry(f"client.{iterator(each.id)}", text, facts, (), example)]

    def stream(self, source: Channel | Book, channel: Channel) -> Entry:
        if isinstance(source, Book):
            item, yields = "book", self.received(source.level, "Book[{}]")
        else:
            item, yields = "event", self.received(channel.type, "Event[{}]")
        ended = channel.deprecation and f"Deprecated. {channel.deprecation}"
        topic = f"{_code(channel.topic)}, {'needs keys' if channel.private else 'public'}"
        return Entry(
            f"client.streams.{source.name}",
            _prose(source.summary, ended, source.description),
            {"Topic": topic, "Yields": yields},
            (self.arguments(channel.arguments),),
            _loop(item, f"streams.{source.name}", channel.example),
        )

    def model(self, model: Model) -> Entry:
        def row(at: int, field: Field) -> tuple[str, ...]:
            if model.name in self.layout.received:
                always = field.type.item is not None and model.name not in self.layout.sent
                optional = not field.required and not always
                type_ = self.module.received(field.type, optional=optional)
                text = sentence(field.description)
            else:
                type_ = self.module.sent(field.type, optional=not field.required)
                text = prose.argument(self.api, field)
            wires = (field.wire, *(wire for _, wire in field.aliases))
            wire = f"item {at}" if model.positional else ", ".join(map(_code, wires))
            meaning = f"{markdown(text)} {_former(field.former_names)}".strip()
            return _code(field.name), self.annotation(type_), wire, meaning

        rows = (row(at, field) for at, field in enumerate(model.fields))
        batch = "One item of a batch: see its `error` and `raise_for_errors()`"
        rules = " ".join(map(prose.rule, model.rules))
        text = _prose(model.description, batch if model.failure else "", rules)
        return Entry(model.name, text, tables=(_table(("Field", "Type", "Wire", "Meaning"), rows),))


def _enum(enum: Enum) -> Entry:
    rows = (
        (_code(each.name), _code(literal(each.value)), markdown(each.description))
        for each in enum.members
    )
    table = _table(("Member", "Value", "Meaning"), rows)
    return Entry(enum.name, _prose(enum.description), tables=(table,))


def _errors(table: ErrorTable) -> Entry:
    codes = (
        (_code(str(each.code)), _code(each.name), _RAISES[each.category], markdown(each.meaning))
        for each in table.codes
    )
    messages = (
        (
            " or ".join(map(_code, rule.contains)) or "anything",
            "unknown or general" if rule.code is None else _code(str(rule.code)),
            _RAISES[rule.category],
        )
        for rule in table.messages
    )
    tables = (
        _table(("Code", "Name", "Exception", "Meaning"), codes),
        _table(("The message holds", "With the code", "Exception"), messages),
    )
    return Entry(table.class_name, [] if table.codes else ["No codes are listed."], tables=tables)


def _mock_spec(api: Api) -> str | None:
    return api.name if (SPECS / api.name).is_dir() else None


def reference_view(layout: Layout) -> dict[str, object]:
    api, writer = layout.api, _Writer(layout)
    channels, names = api.streams.channels, sorted(layout.home)
    sections = [
        Section(
            f"Group {group.path}",
            markdown(sentence(group.description)),
            [entry for each in group.operations for entry in writer.methods(each)],
        )
        for group in layout.groups.values()
    ]
    sections += [
        Section(
            "Streams and books",
            "Each also takes `queue_size`, the number of events that may wait, and `on_gap`, which "
            "is called where some may have been missed. An event holds its data in `payload`.",
            [writer.stream(each, channels[each.channel]) for each in api.streams.books.values()]
            + [writer.stream(each, each) for each in channels.values()],
        ),
        Section(
            "All models",
            f"In `{api.package}.models`. Fields that are not listed here land in `.extra`.",
            [writer.model(api.models[name]) for name in names if name in api.models],
        ),
        Section(
            "All enums",
            f"In `{api.package}.models`. A value that is not listed is kept, named `UNKNOWN`.",
            [_enum(api.enums[name]) for name in names if name in api.enums],
        ),
        Section(
            "Error codes",
            f"In `{api.package}.errors`. An `ApiError` holds its code in `code`.",
            [_errors(table) for table in api.errors.values()],
        ),
    ]
    return {
        "sections": [each for each in sections if each.entries],
        "spec": _mock_spec(api),
        "servers": _servers(api),
    }
