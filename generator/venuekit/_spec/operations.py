"""From path items to operations."""

from __future__ import annotations

import re
from typing import Literal
from urllib.parse import parse_qsl, quote

import attrs

from .._model import Api, Operation
from . import names
from .arguments import Arguments
from .files import Files
from .identifiers import Identifiers
from .nodes import Node
from .references import read_rules
from .replies import read_success
from .schemas import Schemas
from .security import Security
from .servers import Servers

_METHODS = ("get", "head", "post", "put", "patch", "delete", "options", "trace")
_KEYS = (
    *("operationId", "summary", "description", "tags", "parameters", "requestBody", "responses"),
    *("security", "servers", "deprecated", "externalDocs", "x-effect", "x-rate-limit"),
    *("x-example", "x-server", "x-envelope", "x-payload", "x-requires", "x-paging", "x-lookup"),
    *("x-deprecation", "x-successor", "x-source", "x-renamed-from", "x-signer"),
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


def _split(text: str, node: Node) -> tuple[str, tuple[tuple[str, str], ...]]:
    """A path, percent-encoded but for its places, and any query that is written into it."""
    if not is_path(re.sub(r"\{[^{}/]+\}", "x", text)):
        node.slip(f"{text!r} is no path", "write it like /v1/orders, with no query", "mended")
    path, _, query = text.strip().partition("#")[0].partition("?")
    parts = re.split(r"(\{[^{}/]+\})", "/" + path.removeprefix("/"))
    parts[::2] = [quote(part, safe="/~!$&'()*+,;=:@%") for part in parts[::2]]
    pairs = parse_qsl(query, keep_blank_values=True)
    return "".join(parts), tuple(pair for pair in pairs if "{" not in "".join(pair))


class OperationReader:
    def __init__(
        self, api: Api, files: Files, schemas: Schemas, servers: Servers, security: Security
    ) -> None:
        self._api, self._files, self._schemas = api, files, schemas
        self._servers, self._security, self._ids = servers, security, Identifiers()

    def read(self, paths: Node) -> list[Draft]:
        found = []
        for path, listed in paths.entries().items():
            if path.startswith("x-"):
                continue
            if not listed:
                listed.slip(f"{path} has no operations", "give them", "left out")
            item = self._files.follow(listed)
            item.only((*_METHODS, "parameters", "summary", "description", "servers"), foreign=True)
            if item.trail is not None:
                item.trail.name = names.pascal(path)
            for key, node in item.entries().items():
                if key.lower() in _METHODS:
                    found.append((key.upper(), path, self._files.follow(node), listed, item))
        if not found and not self._files.problems:
            paths.error("there are no operations", "list them under paths")
        ids = self._ids.settle([each[:3] for each in found])
        for id_, (_, _, node, _, _) in zip(ids, found, strict=True):
            if node.trail is not None:
                node.trail.name = names.pascal(id_)
        drafts = [self._operation(id_, *each) for id_, each in zip(ids, found, strict=True)]
        self._ids.check(ids)
        return drafts

    def _effect(self, method: str, node: Node) -> Literal["read", "write"]:
        if self._files.is_vendor and not node:
            return "read" if method in ("GET", "HEAD") else "write"
        node.need("say read or write; a write is never sent twice")
        return node.choice(_EFFECTS, "", "taken as a write") or "write"

    def _operation(
        self, id_: str, method: str, text: str, node: Node, listed: Node, item: Node
    ) -> Draft:
        api, files, hint = self._api, self._files, names.pascal(id_)
        node.only(_KEYS, foreign=True)
        path, fixed_query = _split(text, listed)
        access = self._security.of(node)
        filled = {each.name for each in access.auth} if access.auth else api.signer_fills
        arguments = Arguments(api, files, self._schemas, hint, {*filled, *dict(fixed_query)})
        arguments.read_parameters(path, item["parameters"], node["parameters"])
        arguments.read_body(node["requestBody"])
        fields, rules = arguments.fields(), [*arguments.rules, *node["x-requires"].items()]

        name = node["x-envelope"].choice([*api.envelopes, "none"]) or next(iter(api.envelopes), "")
        envelope = api.envelopes.get(name)
        payload = node["x-payload"].text() or (envelope.payload if envelope else None)
        payload = None if payload == "." or envelope is None else payload
        success = read_success(files, self._schemas, node, method, payload, f"{hint}Result")
        is_json = success.format == "json"

        limit = node["x-rate-limit"]
        if not files.is_vendor:
            limit.need("name a pool, or [] if the exchange states no limit")
            if is_json and node["responses"]:
                success.example.need("add an example reply, which the mock answers with")
        elif limit.source.is_vendor:
            limit = attrs.evolve(
                limit, value=None
            )  # A vendor's key of that name means something else.
        pools = (each.choice(api.pools, "the pool") for each in limit.one_or_more())
        server = node["x-server"].choice(self._servers.urls)
        server = server or self._servers.name_of(node["servers"] or item["servers"])
        operation = Operation(
            id=id_,
            method=method,
            path=path,
            fixed_query=fixed_query,
            server=server or next(iter(self._servers.urls)),
            signed=access.signed,
            auth=access.auth,
            is_auth_optional=access.is_optional,
            effect=self._effect(method, node["x-effect"]),
            arguments=fields,
            reply=success.type,
            reply_format=success.format,
            reply_media_type=success.media_type,
            reply_status=success.status,
            example={},
            example_reply=None,
            encoding=arguments.encoding,
            media_type=arguments.media_type,
            is_body_optional=arguments.is_body_optional,
            wrapper=arguments.wrapper,
            envelope=name if envelope and is_json else None,
            payload=payload if is_json else None,
            summary=node["summary"].prose() or item["summary"].prose(),
            description=node["description"].prose(),
            returns=success.description,
            pools=tuple(dict.fromkeys(filter(None, pools))),
            rules=read_rules(rules, fields) if arguments.is_complete else (),
            lookup=node["x-lookup"].text() or None,
            deprecated=node["deprecated"].flag(),
            deprecation=node["x-deprecation"].prose(),
            successor=node["x-successor"].text() or None,
            former_ids=tuple(map(self._ids.given, node["x-renamed-from"].one_or_more())),
            source=node["x-source"].prose(),
        )
        return Draft(operation, node, success.example, arguments.is_complete)
