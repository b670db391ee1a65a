"""From schemas to types, models and enums."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Collection

import attrs

from .._model import Enum, Failure, Field, Kind, Limits, Member, Model, Type
from .._problems import suggest
from . import names, reader
from .files import Files
from .merging import Merger, Schema
from .nodes import Node
from .references import read_rules

_TYPES = ("string", "integer", "number", "boolean", "object", "array", "null")
_PLAIN = {
    "string": Kind.TEXT,
    "integer": Kind.INTEGER,
    "number": Kind.DECIMAL,
    "boolean": Kind.BOOLEAN,
}
_FORMATS = {
    "boolean": Kind.BOOLEAN,
    "decimal": Kind.DECIMAL,
    "int32": Kind.INTEGER,
    "int64": Kind.INTEGER,
    "unix-seconds": Kind.EPOCH,
    "unix-millis": Kind.EPOCH,
    "unix-micros": Kind.EPOCH,
    "date-time": Kind.DATETIME,
    "local-date-time": Kind.DATETIME,
    "date": Kind.DATE,
    "error-code": Kind.ERROR_CODE,
}
_INERT_FORMATS = ("float", "double", "uri", "uuid", "email", "password", "byte")
_NUMERIC = (Kind.INTEGER, Kind.DECIMAL, Kind.EPOCH)
UNTYPED = Type(Kind.JSON, nullable=True)


class Schemas:
    def __init__(self, files: Files, hook_functions: Collection[str] | None) -> None:
        self.merge = Merger(files).merge
        self.models: dict[str, Model] = {}
        self.enums: dict[str, Enum] = {}
        self._hook_functions = hook_functions
        self._classes = names.Scope("schema name", "rename one, or give it a title", names.CLASSES)
        self._names: dict[int, str] = {}
        self._pending: deque[tuple[str, Schema]] = deque()

    def finish(self) -> None:
        """Build the models that were reached. Doing it here keeps cycles and chains flat."""
        while self._pending:
            name, schema = self._pending.popleft()
            self.models[name] = self._model(name, schema)

    def type_of(self, schema: Schema, hint: str, depth: int = 0) -> Type:
        """``hint`` names the class if the schema has no name of its own."""
        declared = [each.choice(_TYPES, "type") for each in schema["type"].one_or_more()]
        if schema.is_broken or None in declared:
            return UNTYPED
        if depth > 20:
            schema.origin.error("a list or map holds itself", "put an object in between")
            return UNTYPED
        wire = tuple(each for each in declared if each and each != "null")
        if declared and not wire:
            return Type(Kind.NOTHING, nullable=True)
        if not wire and schema.properties:
            wire = ("object",)
        if not wire:
            if schema.has_shape or schema["items"] or schema["format"]:
                schema.origin.error("the schema has no type", "add one, such as type: string")
            return UNTYPED
        type_ = self._shape(schema, wire, hint, depth)
        if (parse := schema["x-parse"]) and self._hook_functions is not None:
            parse.choice(self._hook_functions, "the hooks.py function")
        return attrs.evolve(
            type_,
            wire=wire,
            nullable="null" in declared or schema["x-nullable"].flag(),
            parse=parse.text(),
            limits=_limits(schema, type_.kind),
        )

    def _shape(self, schema: Schema, wire: tuple[str, ...], hint: str, depth: int) -> Type:
        def item(node: Node) -> Type:
            return self.type_of(self.merge(node), f"{hint}Item", depth + 1) if node else UNTYPED

        if schema.properties or schema["prefixItems"]:
            return Type(Kind.MODEL, name=self._name(schema, hint, is_enum=False))
        if wire[0] == "object":
            values = schema["additionalProperties"]
            return Type(Kind.MAP, item=UNTYPED if type(values.value) is bool else item(values))
        if wire[0] == "array":
            return Type(Kind.LIST, item=item(schema["items"].need("give the schema of an item")))
        if separator := schema["x-separator"].text():
            each = item(schema["x-items"].need("give the schema of an item"))
            return Type(Kind.JOINED, item=each, separator=separator)
        if schema["enum"] and not schema["x-plain"].flag():
            return Type(Kind.ENUM, name=self._name(schema, hint, is_enum=True))
        format_ = schema["format"].choice([*_FORMATS, *_INERT_FORMATS]) or ""
        kind = _FORMATS.get(format_, _PLAIN[wire[0]])
        if format_ == "local-date-time":
            return Type(kind, utc_offset=_utc_offset(schema["x-utc-offset"]))
        return Type(kind, unit=format_.removeprefix("unix-") if kind is Kind.EPOCH else "")

    def _name(self, schema: Schema, hint: str, *, is_enum: bool) -> str:
        key = id(schema.origin.value)
        if key not in self._names:
            name = self._names[key] = names.pascal(schema.name or hint)
            if not self._classes.claim(name, schema.origin):
                name = self._names[key] = f"{name}#{len(self._names)}"
            own = self.merge(schema.origin)
            if is_enum:
                self.enums[name] = _enum(name, own if own["type"] else schema)
            else:
                self._pending.append((name, own))
        return self._names[key]

    def field(
        self, wire: str, node: Node, *, required: bool, hint: str, reserved: Collection[str]
    ) -> Field:
        schema = self.merge(node)
        name = schema["x-name"].text() or names.snake(wire, reserved)
        return Field(
            name=name,
            wire=wire,
            type=self.type_of(schema, hint + names.pascal(name)),
            required=required,
            description=schema["description"].prose(),
            default=schema["default"].plain(),
            aliases=tuple(
                (names.snake(each, reserved), each) for each in schema["x-aliases"].texts()
            ),
            former_names=schema["x-renamed-from"].texts(),
            client_id=schema["x-client-id"].flag(),
        )

    def properties(self, schema: Schema) -> list[tuple[str, Node, bool]]:
        """Each property's wire name, its schema, and whether it is required."""
        for wire, node in schema.required.items():
            if wire not in schema.properties and not schema.is_broken:
                node.error(f"required names no property {wire!r}", suggest(wire, schema.properties))
        return [(wire, node, wire in schema.required) for wire, node in schema.properties.items()]

    def _model(self, name: str, schema: Schema) -> Model:
        members = self.properties(schema)
        if items := schema["prefixItems"].items():
            least = schema["minItems"].count()
            least = len(items) if least is None else least
            members = [(str(at), item, at < least) for at, item in enumerate(items)]
            for item in items:
                if not self.merge(item)["x-name"]:
                    item.error("a row's item has no name", "add x-name")
        reserved = names.BATCH_FIELDS if schema["x-failure"] else names.FIELDS
        scope, fields = names.Scope("field", "give one an x-name", reserved), []
        for wire, node, required in members:
            field = self.field(wire, node, required=required, hint=name, reserved=reserved)
            for each in (*{field.name, *dict(field.aliases)}, *field.former_names):
                scope.claim(each, node)
            fields.append(field)
        description = schema["description"].prose()
        failure, rules = _failure(schema, fields), read_rules(schema.rules, tuple(fields))
        return Model(name, tuple(fields), description, bool(items), failure, rules)


def _failure(schema: Schema, fields: list[Field]) -> Failure | None:
    node = schema["x-failure"].only(("code", "message", "success"))
    if not node:
        return None
    by_wire = {field.wire: field.name for field in fields}
    code, message = (node[key].need("name a field").choice(by_wire) for key in ("code", "message"))
    if code is None or message is None:
        return None
    return Failure(by_wire[code], by_wire[message], node["success"].texts())


def _utc_offset(node: Node) -> int:
    remedy = 'write it like "+08:00"'
    match = re.fullmatch(r"([+-])([01][0-9]):([0-5][0-9])", node.need(remedy).text("+00:00"))
    if match is None:
        node.error("x-utc-offset is no offset", remedy)
        return 0
    return int(match[1] + "1") * (int(match[2]) * 60 + int(match[3]))


def _limits(schema: Schema, kind: Kind) -> Limits:
    """Those of the schema's limits that mean something for its kind."""
    if kind in (Kind.LIST, Kind.JOINED):
        return Limits(min_length=schema["minItems"].count(), max_length=schema["maxItems"].count())
    values = [value for value in schema["enum"].items() if value]
    bounds = ("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")
    for key in bounds:
        if schema[key] and kind in (Kind.ENUM, Kind.TEXT):
            remedy = "list just the allowed values" if values else "add format: decimal or int64"
            schema[key].error(f"{key} cannot be checked on this type", remedy)
    if kind in _NUMERIC:
        minimum, maximum, above, below = (schema[key].number() for key in bounds)
        numbers = tuple(_as_number(value).number() or 0 for value in values)
        return Limits(minimum, maximum, above, below, choices=numbers or None)
    if kind is not Kind.TEXT:
        return Limits()
    pattern = schema["pattern"].text() or None
    try:
        re.compile(pattern or "", re.ASCII)
    except (re.error, RecursionError, OverflowError, ValueError) as error:
        schema["pattern"].error(f"the pattern is no regular expression ({error})", "mend it")
        pattern = None
    return Limits(
        min_length=schema["minLength"].count(),
        max_length=schema["maxLength"].count(),
        pattern=pattern,
        choices=tuple(value.text() for value in values) or None,
    )


def _as_number(node: Node) -> Node:
    """The node, with a quoted number read as a number."""
    return attrs.evolve(node, value=reader.scalar(node.text()))


def _enum(name: str, schema: Schema) -> Enum:
    values = [value for value in schema["enum"].items() if value]
    chosen, notes = schema["x-enum-varnames"], schema["x-enum-descriptions"]
    is_text = schema["type"].texts()[:1] != ("integer",)
    for node in (chosen, notes):
        if node and len(node.items()) != len(values):
            cause = f"{node.key} has {len(node.items())} items for {len(values)} values"
            node.error(cause, "give one for each value")
    if not values:
        schema["enum"].error("the enum has no values", "list them")
    elif not chosen and not all(value.text()[:1].isalpha() for value in values):
        schema["enum"].error("these values make no names", "add x-enum-varnames or x-plain: true")
    scope = names.Scope("member", "name each in x-enum-varnames")
    members, labels, descriptions = dict[str | int, Member](), chosen.texts(), notes.texts()
    for at, node in enumerate(values):
        value = node.text() if is_text else node.value
        if type(value) is not int and not is_text:
            node.error(f"{node.text()!r} is no integer", "make the enum's type string")
            continue
        if value in members:
            node.error(f"the enum repeats {value!r}", "list it once")
        label = labels[at] if at < len(labels) else names.constant(node.text()) or f"N_{at}"
        if label != label.upper():
            chosen.error(f"the member {label!r} is not in capitals", f"write {label.upper()}")
        scope.claim(label, node)
        members[value] = Member(label, value, descriptions[at] if at < len(descriptions) else "")
    return Enum(name, tuple(members.values()), schema["description"].prose())
