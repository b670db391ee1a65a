"""From an operation's parameters and body to keyword arguments."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable

import attrs

from .._model import Api, Encoding, Field, Kind, Location, Type
from . import names
from .files import Files
from .merging import Schema
from .nodes import Node
from .schemas import Schemas, chosen_name
from .settings import is_token
from .unions import UNTYPED

_STYLES: dict[Location, tuple[str, ...]] = {
    "path": ("simple", "label", "matrix"),
    "query": ("form", "spaceDelimited", "pipeDelimited", "deepObject"),
    "header": ("simple",),
    "cookie": ("form",),
}
_PARAMETER_KEYS = (
    *("name", "in", "required", "description", "schema", "content", "style", "explode"),
    *("example", "examples", "deprecated", "x-name", "x-client-id", "x-renamed-from"),
)
_OWN_HEADERS = ("accept", "content-type", "authorization", "host", "content-length")
"""OpenAPI has the first three ignored as parameters, and the transport writes the rest."""
_USUAL = ("application/json", "application/x-www-form-urlencoded", "multipart/form-data")
TEXT, BYTES = Type(Kind.TEXT, ("string",)), Type(Kind.BYTES, ("string",))
_is_media_type = re.compile(r"[\w.+-]+/[\w.+-]+( *;[ -~]*[!-~])?", re.ASCII).fullmatch


def encoding_of(media_type: str) -> Encoding:
    bare = media_type.partition(";")[0].strip().lower()
    if bare.endswith(("/json", "+json")) or bare in ("*/*", "application/*"):
        return "json"
    if bare in _USUAL:
        return "form" if bare == _USUAL[1] else "multipart"
    return "text" if bare.startswith("text/") or bare.endswith(("/xml", "+xml")) else "binary"


def preferred(media_types: Iterable[str]) -> str | None:
    order = ["json", "form", "multipart", "text", "binary"]
    return min(media_types, key=lambda each: order.index(encoding_of(each)), default=None)


def sendable(media_type: str) -> str:
    """The media type if it names one thing, else nothing."""
    return media_type if _is_media_type(media_type) else ""


class Arguments:
    """Collects the arguments of one operation."""

    def __init__(
        self, api: Api, files: Files, schemas: Schemas, hint: str, filled: Collection[str]
    ) -> None:
        self._api, self._files, self._schemas, self._hint = api, files, schemas, hint
        sent = (name for each in api.options for name in (each.query, each.header, each.body))
        self._filled = {*filled, *api.headers, *filter(None, sent)}
        self._found: list[tuple[Field, Node]] = []
        self.rules: list[Node] = []
        self.encoding: Encoding = "query"
        self.media_type = ""
        self.wrapper: str | None = None
        self.is_body_optional = False
        self.is_complete = True
        """False when some arguments are unknown because of a problem already recorded."""

    def fields(self) -> tuple[Field, ...]:
        return self._schemas.settle(self._found, "argument", names.ARGUMENTS)

    def _field(self, wire: str, schema: Node, required: bool, location: Location) -> Field:
        field = self._schemas.field(
            wire, schema, required=required, hint=self._hint, reserved=names.ARGUMENTS
        )
        return attrs.evolve(field, location=location)

    def read_parameters(self, path: str, shared: Node, own: Node) -> None:
        parameters: dict[tuple[str, Location], Node] = {}
        for listed in (shared, own):
            seen = set()
            for node in map(self._files.follow, listed.items()):
                self.is_complete &= bool(node)
                if not node.only(_PARAMETER_KEYS, foreign=True).entries():
                    continue
                if not (wire := node["name"].text()):
                    node.slip("the parameter has no name", "name it", "left out")
                    continue
                if not node["in"]:
                    node.slip("in is missing", "add in: query", "sent in the query")
                key = (
                    wire,
                    node["in"].choice(_STYLES, "the location", "sent in the query") or "query",
                )
                if key in seen:
                    node.slip(
                        f"the parameter {wire!r} is listed twice", "keep one", "the last is used"
                    )
                seen.add(key)
                parameters[key] = node
        places = dict.fromkeys(re.findall(r"\{([^{}]+)\}", path))
        for wire in places:
            if (node_ := parameters.pop((wire, "path"), None)) is not None:
                self._parameter(wire, "path", node_)
            else:
                own.slip(f"the path's {{{wire}}} is no parameter", "declare it", "taken as text")
                name = names.attribute(wire, names.ARGUMENTS)
                self._found.append((Field(name, wire, TEXT, required=True, location="path"), own))
        for (wire, location), node in parameters.items():
            if location == "path":
                node.slip(f"the path has no {{{wire}}}", "add it", "left out")
            elif location in ("header", "cookie") and not is_token(wire):
                node.slip(f"{wire!r} cannot name a {location}", "mend it", "left out")
            elif wire not in self._filled and (
                location != "header" or wire.lower() not in _OWN_HEADERS
            ):
                self._parameter(wire, location, node)

    def _parameter(self, wire: str, location: Location, node: Node) -> None:
        content = node["content"].entries()
        media_type = preferred(content)
        schema = node["schema"] if media_type is None else content[media_type]["schema"]
        if not schema:
            node.slip(f"{wire} has no schema", "give the parameter's type", "plain JSON")
        field = self._field(wire, schema, location == "path" or node["required"].flag(), location)
        is_json = media_type is not None and encoding_of(media_type) == "json"
        example = node["example"].plain()
        field = attrs.evolve(
            _styled(field, node, _STYLES[location]),
            name=(
                chosen_name(node["x-name"], wire, names.ARGUMENTS) if node["x-name"] else field.name
            ),
            type=field.type if example is None else attrs.evolve(field.type, example=example),
            description=node["description"].prose() or field.description,
            former_names=node["x-renamed-from"].texts() or field.former_names,
            client_id=field.client_id or node["x-client-id"].flag(),
        )
        self._found.append((attrs.evolve(field, style="json") if is_json else field, node))

    def read_body(self, node: Node) -> None:
        body = self._files.follow(node)
        if not body:
            self.is_complete &= not node
            return
        content = body["content"].entries()
        if (media_type := preferred(content)) is None:
            body.slip("the body has no content", "give its media type and schema", "plain JSON")
        media = body["content"][media_type or _USUAL[0]]
        self.encoding = encoding_of(media_type or _USUAL[0])
        if self.encoding != "multipart" and media_type not in (None, *_USUAL):
            self.media_type = sendable(media_type or "")
        self.is_body_optional = self._files.is_vendor and not body["required"].flag()
        whole, name = media["schema"], body["x-name"]
        schema, wrapper = self._schemas.merge(whole), self._api.wrapper
        if self.encoding in ("text", "binary"):
            self._whole(name, body, TEXT if self.encoding == "text" else BYTES)
            return
        if not whole and media_type is not None:
            media.slip("schema is missing", "give the body's schema", "plain JSON")
        if wrapper in schema.properties:
            for wire, other in schema.properties.items():
                if wire != wrapper and wire not in self._filled:
                    other.error(f"{wire!r} stands beside the wrapper", f"move it under {wrapper}")
            schema, self.wrapper = self._schemas.merge(schema.properties[wrapper]), wrapper
            name = schema["x-name"] or name
        elif set(schema.properties) <= self._filled and self._is_object(schema):
            self.wrapper = wrapper
        self.is_complete &= self._files.is_vendor or not schema.is_broken
        if self._is_object(schema):
            self.rules = schema.rules
            for wire, each, required in self._schemas.properties(schema):
                if wire and wire not in self._filled:
                    self._found.append((self._property(wire, each, required, media), each))
            return
        type_ = self._schemas.type_of(schema, self._hint + names.pascal(name.text("body")))
        if self.encoding != "json" and type_.wire != ("object",):
            if type_.kind is not Kind.JSON:
                whole.slip("a form must be an object", "list its properties", "taken as a dict")
            type_ = Type(Kind.MAP, ("object",), item=UNTYPED)
        self._whole(name, body, type_, schema["description"].prose())

    def _property(self, wire: str, node: Node, required: bool, media: Node) -> Field:
        field = self._field(wire, node, required, "body")
        if self.encoding == "form":
            return _styled(field, media["encoding"][wire], _STYLES["query"])
        schema = self._schemas.merge(node)
        if self.encoding == "multipart" and _is_file(schema):
            return attrs.evolve(field, type=BYTES)
        is_list = self.encoding == "multipart" and field.type.kind is Kind.LIST
        if is_list and _is_file(self._schemas.merge(schema["items"])):
            return attrs.evolve(field, type=attrs.evolve(field.type, item=BYTES))
        return field

    def _whole(self, name: Node, body: Node, type_: Type, description: str = "") -> None:
        field = Field(
            name=chosen_name(name, "body", names.ARGUMENTS),
            wire="",
            type=type_,
            required=not self.is_body_optional,
            description=description or body["description"].prose(),
        )
        self._found.append((field, body))

    def _is_object(self, schema: Schema) -> bool:
        """Whether its properties are the arguments. To a vendor, an object with none is free."""
        if schema.properties or self._files.is_vendor:
            return bool(schema.properties)
        return "object" in schema["type"].texts() and not schema["additionalProperties"]


def _is_file(schema: Schema) -> bool:
    is_raw = schema["contentMediaType"] and not schema["contentEncoding"]
    return schema["format"].text() == "binary" or "file" in schema["type"].texts() or bool(is_raw)


def _styled(field: Field, node: Node, styles: tuple[str, ...]) -> Field:
    style = node["style"].choice(styles, "the style", "the usual style is used")
    explode = node["explode"].flag() if node["explode"] else None
    return attrs.evolve(field, style=style or "", explode=explode)
