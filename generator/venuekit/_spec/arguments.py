"""From an operation's parameters and body to keyword arguments."""

from __future__ import annotations

import attrs

from .._model import Api, Encoding, Field, Location
from . import names
from .files import Files
from .merging import Schema
from .nodes import Node
from .schemas import Schemas

_MEDIA: dict[str, Encoding] = {
    "application/json": "json",
    "application/x-www-form-urlencoded": "form",
}
_PARAMETER_KEYS = (
    *("name", "in", "required", "description", "schema", "example", "examples", "deprecated"),
    *("x-name", "x-client-id", "x-renamed-from"),
)


class Arguments:
    """Collects the arguments of one operation."""

    def __init__(self, api: Api, files: Files, schemas: Schemas, hint: str) -> None:
        self._api, self._files, self._schemas, self._hint = api, files, schemas, hint
        self._scope = names.Scope("argument", "give one an x-name", names.ARGUMENTS)
        self._filled = api.signer_fills | {
            name for each in api.options for name in (each.query, each.header, each.body) if name
        }
        self.fields: list[Field] = []
        self.rules: list[Node] = []
        self.encoding: Encoding = "query"
        self.wrapper: str | None = None
        self.is_complete = True
        """False when some arguments are unknown because of a problem already recorded."""

    def _field(self, wire: str, schema: Node, required: bool, location: Location) -> Field:
        field = self._schemas.field(
            wire, schema, required=required, hint=self._hint, reserved=names.ARGUMENTS
        )
        return attrs.evolve(field, location=location)

    def _add(self, field: Field, node: Node) -> None:
        if self._scope.claim(field.name, node):
            self.fields.append(field)
        for name in field.former_names:
            self._scope.claim(name, node)

    def read_parameters(self, shared: Node, own: Node) -> None:
        parameters: dict[tuple[str, str], Node] = {}
        for listed in (shared, own):
            seen = set()
            for node in map(self._files.follow, listed.items()):
                self.is_complete &= bool(node)
                if not node:
                    continue
                node.only(_PARAMETER_KEYS, foreign=True)
                key = node["name"].need("name the parameter").text(), node["in"].text()
                if key in seen:
                    node.error(f"the parameter {key[0]!r} is listed twice", "keep one")
                seen.add(key)
                parameters[key] = node
        for (wire, _), node in parameters.items():
            if not wire or wire in self._filled or wire in self._api.headers:
                continue
            node["in"].need("add in: query").choice(["query"], "the location")
            schema = node["schema"].need("give the parameter's type")
            field = self._field(wire, schema, node["required"].flag(), "query")
            field = attrs.evolve(
                field,
                name=node["x-name"].text(field.name),
                description=node["description"].prose() or field.description,
                former_names=node["x-renamed-from"].texts() or field.former_names,
                client_id=field.client_id or node["x-client-id"].flag(),
            )
            self._add(field, node)

    def read_body(self, node: Node) -> None:
        body = self._files.follow(node)
        if not body:
            self.is_complete &= not node
            return
        content = body["content"].need("give the body's media type and schema").entries()
        media = next((each for each in content if each in _MEDIA), None)
        if media is None:
            self.is_complete = False
            if body["content"]:
                body["content"].error("no media type is supported", f"use {' or '.join(_MEDIA)}")
            return
        self.encoding = _MEDIA[media]
        whole = content[media]["schema"].need("give the body's schema")
        schema, name = self._schemas.merge(whole), body["x-name"].text()
        wrapper = self._api.wrapper
        if wrapper in schema.properties:
            for wire, other in schema.properties.items():
                if wire != wrapper and wire not in self._filled:
                    other.error(f"{wire!r} stands beside the wrapper", f"move it under {wrapper}")
            whole = schema.properties[wrapper]
            schema, self.wrapper = self._schemas.merge(whole), wrapper
            name = schema["x-name"].text(name)
        elif set(schema.properties) <= self._filled and self._is_object(schema):
            self.wrapper = wrapper
        self.is_complete &= not schema.is_broken
        if self._is_object(schema):
            self.rules = schema.rules
            for wire, each, required in self._schemas.properties(schema):
                if wire not in self._filled:
                    self._add(self._field(wire, each, required, "body"), each)
        elif not schema.is_broken:
            if self.encoding == "form":
                whole.error("a form must be an object", "list its properties")
            field = self._field(name or "body", whole, True, "body")
            description = field.description or body["description"].prose()
            self._add(attrs.evolve(field, wire="", description=description), whole)

    @staticmethod
    def _is_object(schema: Schema) -> bool:
        is_map = type(schema["additionalProperties"].value) is dict
        return bool(schema.properties) or ("object" in schema["type"].texts() and not is_map)
