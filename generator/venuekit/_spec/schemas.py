"""From schemas to types and models."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal

import attrs

from .._model import Enum, Failure, Field, Kind, Model, Type
from .._problems import suggest
from . import names
from .enums import read_enum
from .files import Files
from .limits import read_limits, values_of
from .merging import Merger, Schema
from .nodes import Node
from .places import ClassNames
from .references import read_rules
from .unions import UNTYPED, size_of, unite

_TYPES = ("string", "integer", "number", "boolean", "object", "array", "null")
_PLAIN = {
    "string": Kind.TEXT,
    "integer": Kind.INTEGER,
    "number": Kind.DECIMAL,
    "boolean": Kind.BOOLEAN,
}
_ANY = ("string", "integer", "number")
_FORMATS = {
    "boolean": (Kind.BOOLEAN, ("integer",)),
    "decimal": (Kind.DECIMAL, _ANY),
    "int32": (Kind.INTEGER, _ANY[:2]),
    "int64": (Kind.INTEGER, _ANY[:2]),
    "unix-seconds": (Kind.EPOCH, _ANY),
    "unix-millis": (Kind.EPOCH, _ANY),
    "unix-micros": (Kind.EPOCH, _ANY),
    "date-time": (Kind.DATETIME, _ANY[:1]),
    "local-date-time": (Kind.DATETIME, _ANY[:1]),
    "date": (Kind.DATE, _ANY[:1]),
    "error-code": (Kind.ERROR_CODE, _ANY),
}
"""Each with its kind, and the types on which it means that."""
_INERT_FORMATS = ("float", "double", "uri", "uuid", "email", "password", "byte", "binary")
_MAX_DEPTH, _MAX_SIZE = 20, 1000
"""Of lists, maps and unions in one another."""

Property = tuple[str, Node, bool]
"""A wire name, its schema, and whether it is required."""


class Schemas:
    def __init__(self, files: Files, root: Node, hook_functions: Collection[str] | None) -> None:
        self._files, self._merger = files, Merger(files)
        self.merge = self._merger.merge
        self.models: dict[str, Model] = {}
        self.enums: dict[str, Enum] = {}
        self._hook_functions = hook_functions
        self._classes = names.Scope("schema name", "rename one, or give it a title", names.CLASSES)
        self._places = ClassNames(
            root["components"]["schemas"].entries() if files.is_vendor else {}
        )
        self._names: dict[tuple[int, str], str] = {}
        self._types: dict[int, tuple[Schema, Type]] = {}
        self._open: set[int] = set()
        self._pending: deque[tuple[str, Schema]] = deque()

    def finish(self) -> None:
        """Build the models that were reached. Doing it here keeps cycles and chains flat."""
        while self._pending:
            name, schema = self._pending.popleft()
            self.models[name] = self._model(name, schema)

    def type_of(self, schema: Schema, hint: str) -> Type:
        """``hint`` names the class if the schema is one of ours and has no name."""
        key = id(schema)
        if key not in self._types:
            if key in self._open or len(self._open) > _MAX_DEPTH:
                return _untyped(
                    schema.origin, "a list, map or union holds itself, or nests too deep"
                )
            self._open.add(key)
            type_ = self._type_of(schema, hint)
            self._open.remove(key)
            if size_of(type_) > _MAX_SIZE:
                type_ = _untyped(schema.origin, "the type is too large to write out")
            self._types[key] = schema, type_
        return self._types[key][1]

    def _type_of(self, schema: Schema, hint: str) -> Type:
        declared = [_declared(each) for each in schema["type"].one_or_more()]
        if schema.is_broken or None in declared:
            return UNTYPED
        wire = tuple(dict.fromkeys(each for each in declared if each and each != "null"))
        if declared and not wire:
            return Type(Kind.NOTHING, nullable=True)
        has_null = "null" in declared or any(not value for value in schema["enum"].items())
        nullable = has_null or schema["nullable"].flag() or schema["x-nullable"].flag()
        if not schema.properties and (union := self._union(schema, hint)) is not None:
            type_ = attrs.evolve(union, nullable=nullable or union.nullable)
        elif wire := wire or _implied(schema):
            # In a spec of ours, further types are other spellings of the first.
            parts = [(each,) for each in wire] if self._files.is_vendor else [wire]
            type_ = unite([self._plain(schema, each, hint) for each in parts])
            type_ = attrs.evolve(type_, nullable=nullable or type_.nullable)
        else:
            return UNTYPED
        parse = schema["x-parse"]
        if self._hook_functions is not None:
            function = parse.choice(self._hook_functions, "the hooks.py function")
            type_ = attrs.evolve(type_, parse=function or type_.parse)
        samples = schema["example"], schema["default"]
        return attrs.evolve(type_, example=next((each.plain() for each in samples if each), None))

    def _options(self, schema: Schema) -> list[Node]:
        return schema["oneOf"].items() or schema["anyOf"].items()

    def _union(self, schema: Schema, hint: str) -> Type | None:
        options = [self.merge(each) for each in self._options(schema)]
        types = [self.type_of(each, f"{hint}Option{at}") for at, each in enumerate(options)]
        if all(each.kind is Kind.JSON for each in types):
            return None  # Such options only constrain the schema that they stand in.
        discriminator = schema["discriminator"]
        field = discriminator["propertyName"].text()
        tags = self._tags(discriminator, field, options, types) if field else ()
        return unite(types, field, tags)

    def _tags(
        self, discriminator: Node, field: str, options: Sequence[Schema], types: Sequence[Type]
    ) -> Iterator[tuple[str, Type]]:
        """Later ones win: an option's name, then its own values of the field, then the mapping."""
        for option, type_ in zip(options, types, strict=True):
            own = (
                values_of(self.merge(option.properties[field]))
                if field in option.properties
                else []
            )
            for tag in [own[0].text()] if len(own) == 1 else [option.name]:
                yield tag, type_
        by_name = {option.name: type_ for option, type_ in zip(options, types, strict=True)}
        for tag, target in discriminator["mapping"].entries().items():
            name = re.sub(r"\.(ya?ml|json)$", "", target.text().rpartition("/")[2])
            if name in by_name:
                yield tag, by_name[name]

    def _plain(self, schema: Schema, wire: tuple[str, ...], hint: str) -> Type:
        type_ = self._shape(schema, wire, hint)
        return attrs.evolve(type_, wire=wire, limits=read_limits(schema, type_.kind))

    def _shape(self, schema: Schema, wire: tuple[str, ...], hint: str) -> Type:
        def item(node: Node) -> Type:
            if not node:
                node.slip(f"{node.key} is missing", "give the schema of an item", "plain JSON")
            return self.type_of(self.merge(node), f"{hint}Item") if node else UNTYPED

        if (wire[0] == "object" and schema.properties) or (wire[0] == "array" and _row(schema)):
            return Type(Kind.MODEL, name=self._name(schema, hint, "model"))
        if wire[0] == "object":
            each = schema["additionalProperties"]
            return Type(Kind.MAP, item=item(each) if type(each.value) is dict else UNTYPED)
        if wire[0] == "array":
            return Type(Kind.LIST, item=item(schema["items"]))
        if separator := schema["x-separator"].text():
            return Type(Kind.JOINED, item=item(schema["x-items"]), separator=separator)
        values = values_of(schema) if schema["enum"] and not schema["x-plain"].flag() else []
        if values and wire[0] == "string":
            return Type(Kind.ENUM, name=self._name(schema, hint, "text"))
        if values and wire[0] == "integer" and all(type(each.value) is int for each in values):
            return Type(Kind.ENUM, name=self._name(schema, hint, "number"))
        format_ = schema["format"].text()
        if not schema["format"].source.is_vendor:
            schema["format"].choice([*_FORMATS, *_INERT_FORMATS])
        kind, types = _FORMATS.get(format_, (None, ()))
        if kind is None or wire[0] not in types:
            return Type(_PLAIN[wire[0]])
        if format_ == "local-date-time":
            return Type(kind, utc_offset=_utc_offset(schema["x-utc-offset"]))
        return Type(kind, unit=format_.removeprefix("unix-") if kind is Kind.EPOCH else "")

    def _name(self, schema: Schema, hint: str, sort: str) -> str:
        key = id(schema.origin.value), sort
        if key not in self._names:
            if self._files.is_vendor:
                name = self._places.of(schema.origin)
            elif not self._classes.claim(name := names.pascal(schema.name or hint), schema.origin):
                name = f"{name}#{len(self._names)}"
            self._names[key], own = name, self.merge(schema.origin)
            if sort == "model":
                self._pending.append((name, own if own.properties or _row(own) else schema))
            else:
                source = own if values_of(own) else schema
                self.enums[name] = read_enum(name, source, is_text=sort == "text")
        return self._names[key]

    def field(
        self, wire: str, node: Node, *, required: bool, hint: str, reserved: Collection[str]
    ) -> Field:
        schema = self.merge(node)
        name = chosen_name(schema["x-name"], wire, reserved)
        aliases = schema["x-aliases"].texts()
        default = schema["default"]
        return Field(
            name=name,
            wire=wire,
            type=self.type_of(schema, hint + names.pascal(name)),
            required=required,
            description=schema["description"].prose(),
            # A vendor's default on a required field is a sample: a side or size must be chosen.
            default=None if required and default.source.is_vendor else default.plain(),
            aliases=tuple((names.attribute(each, reserved), each) for each in aliases),
            former_names=schema["x-renamed-from"].texts(),
            client_id=schema["x-client-id"].flag(),
        )

    def settle(
        self, found: list[tuple[Field, Node]], what: str, reserved: Collection[str]
    ) -> tuple[Field, ...]:
        """Make the fields' names distinct in a vendor's spec; report clashes in one of ours."""
        fields = [field for field, _ in found]
        if self._files.is_vendor:
            wanted, seen = [], set()
            for field in fields:
                is_twin = field.wire in seen
                wanted.append(
                    (f"{field.name}_{field.location}" if is_twin else field.name, field.wire)
                )
                seen.add(field.wire)
            pairs = zip(fields, names.distinct(wanted), strict=True)
            fields = [attrs.evolve(field, name=name) for field, name in pairs]
        scope = names.Scope(what, "give one an x-name", reserved)
        others = [{*dict(field.aliases)} - {field.name} for field in fields]
        must_check = not self._files.is_vendor or any(others) or any(f.former_names for f in fields)
        for field, (_, node), aliases in zip(fields, found, others, strict=True):
            for name in (field.name, *sorted(aliases), *field.former_names) if must_check else ():
                scope.claim(name, node)
        return tuple(fields)

    def properties(self, schema: Schema) -> list[Property]:
        """Those of any ``oneOf`` or ``anyOf`` beside them come too, as optional."""
        found = dict(schema.properties)
        options = [self.merge(each) for each in self._options(schema)]
        if not any(option.origin.value is schema.origin.value for option in options):
            for option in options:
                found |= {key: node for key, node in option.properties.items() if key not in found}
        for wire, node in schema.required.items():
            if wire not in found and not schema.is_broken:
                node.slip(f"required names no property {wire!r}", suggest(wire, found), "ignored")

        def is_required(wire: str, node: Node) -> bool:
            own = self.merge(node)
            return wire in schema.required and not (
                own["readOnly"].flag() or own["writeOnly"].flag()
            )

        return [(wire, node, is_required(wire, node)) for wire, node in found.items()]

    def _model(self, name: str, schema: Schema) -> Model:
        items = [] if schema.properties else _row(schema)
        members = self.properties(schema)
        if items:
            least = schema["minItems"].count()
            least = len(items) if least is None else least
            members = [(str(at), item, at < least) for at, item in enumerate(items)]
        reserved = names.BATCH_FIELDS if schema["x-failure"] else names.FIELDS
        found = []
        for wire, node, required in members:
            field = self.field(wire, node, required=required, hint=name, reserved=reserved)
            if items and not self.merge(node)["x-name"]:
                field = attrs.evolve(field, name=f"item_{wire}")
                if not node.source.is_vendor:
                    node.error("a row's item has no name", "add x-name")
            found.append((field, node))
        fields = self.settle(found, "field", reserved)
        failure, rules = _failure(schema, fields), read_rules(schema.rules, fields)
        return Model(name, fields, schema["description"].prose(), bool(items), failure, rules)


def chosen_name(given: Node, wire: str, reserved: Collection[str]) -> str:
    if not given.text() or given.source.is_vendor:
        return names.attribute(given.text() or wire, reserved)
    names.check(given.text(), given, reserved)
    return given.text()


def _untyped(node: Node, cause: str) -> Type:
    node.slip(cause, "put an object in between", "plain JSON")
    return UNTYPED


def _declared(node: Node) -> str | None:
    if not node and node.is_present:
        return "null"  # Written without quotes.
    return node.choice(_TYPES, "type", "plain JSON")


def _row(schema: Schema) -> list[Node]:
    listed = schema["items"]
    return schema["prefixItems"].items() or (listed.value if type(listed.value) is list else [])


def _implied(schema: Schema) -> tuple[str, ...]:
    """The type that a schema's other keys imply."""
    if schema.properties or type(schema["additionalProperties"].value) is dict:
        return ("object",)
    if schema["items"] or schema["prefixItems"]:
        return ("array",)
    if sorts := {type(value.value) for value in values_of(schema)}:
        for name, members in (("boolean", {bool}), ("integer", {int}), ("number", {int, Decimal})):
            if sorts <= members:
                return (name,)
        return ("string",)
    if schema["format"]:
        schema.origin.slip("the schema has no type", "add one, such as type: string", "plain JSON")
    return ()


def _failure(schema: Schema, fields: tuple[Field, ...]) -> Failure | None:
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
