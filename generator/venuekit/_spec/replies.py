"""From an operation's responses to the type that its method returns."""

from __future__ import annotations

import attrs

from .._model import Kind, ReplyFormat, Type
from .arguments import BYTES, TEXT, encoding_of, preferred, sendable
from .files import Files
from .nodes import Node
from .schemas import Schemas
from .unions import UNTYPED, unite

_NOTHING = Type(Kind.NOTHING, nullable=True)


@attrs.frozen
class Success:
    type: Type
    example: Node
    format: ReplyFormat = "json"
    media_type: str = "application/json"
    status: int = 200
    description: str = ""


def read_success(
    files: Files, schemas: Schemas, operation: Node, method: str, payload: str | None, hint: str
) -> Success:
    """The first 2xx reply, its type widened to hold the others."""
    responses = operation["responses"]
    statuses = sorted(key for key in responses.entries() if key.startswith("2"))
    statuses = statuses or [key for key in responses.entries() if key == "default"]
    if not statuses:
        responses.slip("no successful reply is described", 'add a "200" response', "plain JSON")
        return Success(UNTYPED, responses["200"])
    found = [_one(files, schemas, responses[key], method, payload, hint) for key in statuses]
    full = [each for each in found if each.format != "empty"] or found
    first = full[0]
    types = [each.type for each in found if each.format in (first.format, "empty")]
    return attrs.evolve(first, type=unite(types) if len(types) > 1 else first.type)


def _one(
    files: Files, schemas: Schemas, listed: Node, method: str, payload: str | None, hint: str
) -> Success:
    response = files.follow(listed)
    status = int(listed.key) if listed.key in map(str, range(200, 300)) else 200
    content = response["content"].entries()
    media_type = preferred(content)
    media = response["content"][media_type or "application/json"]
    example = media["example"]
    if not example:
        named = next(iter(media["examples"].entries().values()), example)
        example = named["value"] if type(named.value) is dict else example
    success = Success(UNTYPED, example, status=status, description=response["description"].prose())
    if media_type is None or method == "HEAD" or status in (204, 205):
        return attrs.evolve(success, type=_NOTHING, format="empty")
    success = attrs.evolve(success, media_type=sendable(media_type) or "application/json")
    body = media["schema"]
    schema, encoding = schemas.merge(body), encoding_of(media_type)
    if schema["format"].text() == "binary" or encoding in ("binary", "multipart"):
        return attrs.evolve(success, type=BYTES, format="binary")
    # Some servers label their JSON as text.
    if encoding != "json" and not (media_type.startswith("text/plain") and schema.properties):
        return attrs.evolve(success, type=TEXT, format="text")
    if not body:
        media.slip("schema is missing", "give the reply's schema", "plain JSON")
        return success
    if payload is not None and not schema.is_broken:
        if payload not in schema.properties:
            remedy = f"describe the whole body, with the payload under properties: {payload}"
            body.slip(
                f"the reply's schema lacks the payload field {payload!r}", remedy, "plain JSON"
            )
            return success
        schema = schemas.merge(schema.properties[payload])
    return attrs.evolve(success, type=schemas.type_of(schema, hint))
