"""From path items to operations."""

from __future__ import annotations

import re
from typing import Literal

import attrs

from .._model import Api, Envelope, Json, Operation, Type
from . import names
from .arguments import Arguments
from .files import Files
from .nodes import Node
from .references import read_rules
from .schemas import UNTYPED, Schemas

_METHODS = ("get", "head", "post", "put", "patch", "delete", "options")
_KEYS = (
    *("operationId", "summary", "description", "tags", "parameters", "requestBody", "responses"),
    *("security", "deprecated", "externalDocs", "x-effect", "x-rate-limit", "x-example"),
    *("x-server", "x-envelope", "x-payload", "x-requires", "x-paging", "x-lookup"),
    *("x-deprecation", "x-successor", "x-source", "x-renamed-from"),
)
_EFFECTS: tuple[Literal["read", "write"], ...] = ("read", "write")
is_path = re.compile(r"(/[A-Za-z0-9_.~!$&'()*+,;=:@%-]*)+").fullmatch


@attrs.define
class Draft:
    """An operation before the checks that need every model, with the nodes that they report on."""

    operation: Operation
    node: Node
    reply_example: Node
    is_complete: bool


class OperationReader:
    def __init__(self, api: Api, files: Files, schemas: Schemas, root: Node) -> None:
        self._api, self._files, self._schemas, self._root = api, files, schemas, root
        self._ids: dict[str, Node] = {}

    def read(self) -> list[Draft]:
        paths, drafts = self._root["paths"].need("list the operations"), []
        if paths.value == {}:
            paths.error("paths is empty", "list the operations")
        for path, listed in paths.entries().items():
            if not is_path(path):
                listed.error(f"{path!r} is no path", "write it like /v1/orders, with no query")
            item = self._files.follow(listed.need("give its operations"))
            item.only((*_METHODS, "parameters", "summary", "description"), foreign=True)
            for method, node in item.entries().items():
                if method in _METHODS and node.need("describe the operation").entries():
                    drafts.append(self._operation(method.upper(), path, item, node))
        self._check_groups()
        return drafts

    def _id(self, node: Node) -> str:
        id_ = node.need("add one, such as orders.place").text()
        *groups, verb = id_.split(".")
        if node and not groups:
            node.error(f"the id {id_!r} has no group", f"write it like orders.{id_}")
        elif node:
            for at, part in enumerate([*groups, verb]):
                reserved = names.GROUPS if at == 0 else names.METHODS
                if names.check(part, node, reserved) and (part != part.lower() or "__" in part):
                    node.error(f"{part!r} is not in snake case", f"write {names.snake(part)}")
            if id_ in self._ids:
                node.error(f"the id {id_!r} is also at {self._ids[id_].place}", "rename one")
            self._ids.setdefault(id_, node)
        return id_

    def _check_groups(self) -> None:
        for id_, node in self._ids.items():
            group = id_
            while group := group.rpartition(".")[0]:
                if group in self._ids:
                    node.error(f"{group!r} is both a method and a group", "rename one")

    def _is_signed(self, node: Node) -> bool:
        security = node["security"] if node["security"].is_present else self._root["security"]
        schemes = self._root["components"]["securitySchemes"].entries()
        return any([each.only(schemes).entries() for each in security.items()])  # noqa: C419

    def _operation(self, method: str, path: str, item: Node, node: Node) -> Draft:
        api = self._api
        id_ = self._id(node.only(_KEYS, foreign=True)["operationId"])
        hint = names.pascal(id_)
        arguments = Arguments(api, self._files, self._schemas, hint)
        arguments.read_parameters(item["parameters"], node["parameters"])
        arguments.read_body(node["requestBody"])
        fields = tuple(arguments.fields)

        name = node["x-envelope"].choice(api.envelopes) or next(iter(api.envelopes), None)
        envelope = None if name is None else api.envelopes[name]
        payload = node["x-payload"].text() or (envelope.payload if envelope else None)
        payload = None if payload == "." else payload
        response = self._success(node)
        media = next(iter(response["content"].entries().values()), response["content"])
        if response and not media:
            response.error("the response has no content", "add application/json with a schema")

        effect = node["x-effect"].need("say read or write; a write is never sent twice")
        limit = node["x-rate-limit"].need("name a pool, or [] if the exchange states no limit")
        operation = Operation(
            id=id_,
            method=method,
            path=path,
            server=node["x-server"].choice(api.servers) or next(iter(api.servers)),
            signed=self._is_signed(node),
            effect=effect.choice(_EFFECTS) or "write",
            arguments=fields,
            reply=self._reply(media, payload, f"{hint}Result") if media else UNTYPED,
            example={},
            example_reply=_whole_example(media["example"], envelope),
            encoding=arguments.encoding,
            wrapper=arguments.wrapper,
            envelope=name,
            payload=payload,
            summary=node["summary"].prose(),
            description=node["description"].prose(),
            returns=response["description"].prose(),
            pools=tuple(each.choice(api.pools, "the pool") or "" for each in limit.one_or_more()),
            rules=(
                read_rules([*arguments.rules, *node["x-requires"].items()], fields)
                if arguments.is_complete
                else ()
            ),
            lookup=node["x-lookup"].text() or None,
            deprecated=node["deprecated"].flag(),
            deprecation=node["x-deprecation"].prose(),
            successor=node["x-successor"].text() or None,
            former_ids=tuple(map(self._id, node["x-renamed-from"].one_or_more())),
            source=node["x-source"].prose(),
        )
        if media:
            media["example"].need("add an example reply, which the mock answers with")
        return Draft(operation, node, media["example"], arguments.is_complete)

    def _success(self, node: Node) -> Node:
        responses = node["responses"].need('add a "200" response')
        status = min((key for key in responses.entries() if key.startswith("2")), default="200")
        if responses:
            responses[status].need("describe the successful reply")
        return self._files.follow(responses[status])

    def _reply(self, media: Node, payload: str | None, hint: str) -> Type:
        body = media["schema"].need("give the reply's schema")
        schema = self._schemas.merge(body)
        if payload is not None and not schema.is_broken:
            if payload not in schema.properties:
                remedy = f"describe the whole body, with the payload under properties: {payload}"
                body.error(f"the reply's schema lacks the payload field {payload!r}", remedy)
                return UNTYPED
            schema = self._schemas.merge(schema.properties[payload])
        return self._schemas.type_of(schema, hint)


def _whole_example(example: Node, envelope: Envelope | None) -> Json:
    if envelope is None:
        return example.plain()
    return {**envelope.example, **{key: item.plain() for key, item in example.entries().items()}}
