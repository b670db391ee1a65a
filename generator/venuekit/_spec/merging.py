"""A schema with its ``$ref`` and ``allOf`` merged in."""

from __future__ import annotations

import attrs

from .files import Files
from .nodes import Node

_MAX_CHAIN = 60
_STRUCTURAL = ("properties", "required", "prefixItems", "enum")
KEYS = frozenset(
    {
        *_STRUCTURAL,
        *("$ref", "allOf", "type", "format", "title", "description", "default", "items"),
        *("additionalProperties", "example", "examples", "deprecated", "readOnly", "writeOnly"),
        *("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength"),
        *("pattern", "minItems", "maxItems", "$comment", "externalDocs"),
        *("x-name", "x-enum-varnames", "x-enum-descriptions", "x-plain", "x-separator", "x-items"),
        *("x-utc-offset", "x-nullable", "x-aliases", "x-parse", "x-client-id", "x-failure"),
        *("oneOf", "anyOf", "discriminator", "nullable", "const", "contentMediaType"),
        "x-requires",
        "x-renamed-from",
    }
)


@attrs.define
class Schema:
    origin: Node
    """Where its shape is defined; two schemas with one origin are one class."""
    name: str = ""
    keys: dict[str, Node] = attrs.field(factory=dict)
    properties: dict[str, Node] = attrs.field(factory=dict)
    required: dict[str, Node] = attrs.field(factory=dict)
    rules: list[Node] = attrs.field(factory=list)
    is_broken: bool = False
    """A problem with it is already recorded."""

    def __getitem__(self, key: str) -> Node:
        node = self.keys.get(key)
        return self.origin[key] if node is None else node

    @property
    def has_shape(self) -> bool:
        return any(key in self.keys for key in _STRUCTURAL)


class Merger:
    def __init__(self, files: Files) -> None:
        self._files = files
        self._done: dict[int, Schema] = {}
        self._open: set[int] = set()

    def merge(self, node: Node) -> Schema:
        if id(node) not in self._done:
            if id(node) in self._open or len(self._open) > _MAX_CHAIN:
                node.slip(
                    "$ref and allOf never reach a definition", "break the chain", "plain JSON"
                )
                return Schema(node, is_broken=True)
            self._open.add(id(node))
            schema = self._merge(node)
            self._open.remove(id(node))
            if not node.is_present:
                return schema
            self._done[id(node)] = schema
        return self._done[id(node)]

    def _referenced(self, reference: Node) -> Schema:
        found = self._files.target(reference)
        if found is None:
            return Schema(Node(None, reference.source, reference.line), is_broken=True)
        target, name = found
        schema = self.merge(target)
        return attrs.evolve(schema, name=name) if schema.origin is target else schema

    def _merge(self, node: Node) -> Schema:
        if type(node.value) is bool:
            return Schema(attrs.evolve(node, value=None))  # Anything at all.
        own = node.only(KEYS, foreign=True).entries()
        parts = [self._referenced(own["$ref"])] if "$ref" in own else []
        parts += [self.merge(part) for part in node["allOf"].items()]
        schema = Schema(node, node["title"].text(), is_broken=type(node.value) is not dict)
        shaped = [part for part in parts if part.has_shape]
        if len(shaped) == 1 and not any(key in own for key in _STRUCTURAL):
            schema.origin, schema.name = shaped[0].origin, shaped[0].name
        for part in parts:
            schema.keys |= part.keys
            schema.properties |= part.properties
            schema.required |= part.required
            schema.rules += [rule for rule in part.rules if rule not in schema.rules]
            schema.is_broken |= part.is_broken
        if "enum" in own:
            for key in ("x-enum-varnames", "x-enum-descriptions"):
                schema.keys.pop(key, None)
        schema.keys |= own
        schema.rules += node["x-requires"].items()
        schema.properties |= node["properties"].entries()
        if type(node["required"].value) is not bool or not node.source.is_vendor:
            schema.required |= {item.text(): item for item in node["required"].items()}
        return schema
