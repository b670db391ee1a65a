"""Reads what holds for a whole exchange: ``info``, ``servers`` and ``x-venuekit``."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Literal

from packaging.version import InvalidVersion, Version

from .._model import Api, Encoding, Envelope, ErrorTable, Hooks, Option, Pool, RateHeaders, Refusal
from . import names
from .files import Files
from .nodes import Node

FORMAT = 1
is_package_name = re.compile(r"[a-z]([a-z0-9_]{0,60}[a-z0-9])?").fullmatch
NAME_REMEDY = "use lower-case letters, digits and _, starting with a letter"

_KEYS = (
    *("format", "name", "status", "dependencies", "groups", "environments", "body", "headers"),
    *("options", "envelopes", "rate-limits", "rate-headers", "clock", "mock", "demo"),
)
_ENCODINGS: tuple[Encoding, ...] = ("json", "form", "query")
_SCOPES: tuple[Literal["key", "address"], ...] = ("key", "address")
_REFUSALS = ("key", "signature", "clock", "parameter", "rate")
is_token = re.compile(r"[A-Za-z0-9!#$%&'*+.^_`|~-]+").fullmatch


def read_settings(
    files: Files,
    root: Node,
    name: str | None,
    errors: Mapping[str, ErrorTable],
    hooks: Hooks | None,
) -> Api:
    """An Api with no servers or operations yet."""
    info, own = root["info"], root["x-venuekit"].only(_KEYS)
    if not files.is_vendor:
        own.need(f"add format: {FORMAT} and a name")
        info["title"].need("add the exchange's name")
    if own and (format_ := own["format"].need(f"add format: {FORMAT}")) and format_.value != FORMAT:
        format_.error(f"this venuekit reads format {FORMAT} only", "upgrade venuekit")
    title = " ".join(info["title"].text().split())
    if name is None and files.is_vendor and not own["name"]:
        name = _default_name(root.source.path.stem, title)
    elif name is None:
        name = own["name"].need("add one, or pass --name").text("x")
        if not is_package_name(name):
            own["name"].error(f"{name!r} cannot name a package", NAME_REMEDY)
    body = own["body"].only(("encoding", "wrapper"))
    schemes = root["components"]["securitySchemes"].entries().values()
    return Api(
        name=name,
        title=title or name,
        version=_version(info["version"]),
        description=info["description"].prose(),
        status=own["status"].prose(),
        folder=files.folder,
        servers={},
        operations=(),
        models={},
        enums={},
        errors=errors,
        hooks=hooks,
        envelopes={
            key: _envelope(key, at, errors) for key, at in own["envelopes"].entries().items()
        },
        pools={key: _pool(key, at) for key, at in own["rate-limits"].entries().items()},
        rate_headers=_rate_headers(own["rate-headers"]),
        clock=own["clock"].text() or None,
        groups={key: at.prose() for key, at in own["groups"].entries().items()},
        headers={_header(key, at): _plain(at) for key, at in own["headers"].entries().items()},
        options=tuple(_option(key, at) for key, at in own["options"].entries().items()),
        encoding=body["encoding"].choice(_ENCODINGS) or "json",
        wrapper=body["wrapper"].text() or None,
        signer_fills=frozenset(
            each for scheme in schemes for each in files.follow(scheme)["x-fills"].texts()
        ),
        refusals={
            key: read_refusal(at)
            for key, at in own["mock"]
            .only(["refusals"])["refusals"]
            .only(_REFUSALS)
            .entries()
            .items()
        },
        dependencies=tuple(_requirement(at) for at in own["dependencies"].items()),
    )


def _default_name(stem: str, title: str) -> str:
    text = title if stem.lower() in ("openapi", "swagger", "api", "spec") else stem
    name = "_".join(re.findall(r"[a-z0-9]+", text.lower()))[:50].rstrip("_")
    return name if is_package_name(name) else f"api_{name}".rstrip("_")


def _version(node: Node) -> str:
    try:
        return str(Version(node.text()[:100]))
    except InvalidVersion:
        node.slip(f"{node.text()!r} is no package version", "write it like 0.1.0", "0.1.0 is used")
        return "0.1.0"


def _requirement(node: Node) -> str:
    from packaging.requirements import InvalidRequirement, Requirement

    try:
        return str(Requirement(node.text()))
    except InvalidRequirement:
        node.error(f"{node.text()!r} is no requirement", "write it like cryptography>=42")
        return ""


def _header(name: str, node: Node) -> str:
    if not is_token(name):
        node.error(f"{name!r} cannot name a header", "use letters, digits and -")
    return name


def _plain(node: Node) -> str:
    text = node.text()
    if not (text.isascii() and text.isprintable()) or text != text.strip():
        node.error(f"{node.key} cannot be sent as it is", "use plain ASCII on one line")
    return text


def _option(name: str, node: Node) -> Option:
    names.check(name, node, names.OPTIONS)
    node.only(("description", "default", "enum", "send"))
    send = node["send"].only(("query", "header", "body"))
    if choices := node["enum"].texts():
        node["default"].choice(choices)
    return Option(
        name=name,
        description=node["description"].prose(),
        default=_plain(node["default"]) if node["default"] else None,
        choices=choices,
        query=send["query"].text() or None,
        header=_header(send["header"].text(), send) if send["header"] else None,
        body=send["body"].text() or None,
    )


def _envelope(name: str, node: Node, errors: Mapping[str, ErrorTable]) -> Envelope:
    names.check(name.replace("-", "_"), node)
    keys = ("status", "success", "code", "message", "payload", "errors")
    node.only((*keys, "example", "error-example", "sometimes"))
    status = node["status"].need("name the field that gives the verdict").text()
    success = node["success"].need("list the values that mean success").one_or_more()
    example, error_example = (
        {key: item.plain() for key, item in node[which].entries().items()}
        for which in ("example", "error-example")
    )
    return Envelope(
        name=name,
        status=status,
        success=tuple(each.text() for each in success),
        code=node["code"].texts(),
        message=node["message"].texts(),
        payload=node["payload"].text() or None,
        errors=node["errors"].choice(filter(None, errors), "the error table") or "",
        example={status: success[0].plain() if success else None} | example,
        error_example=error_example,
        sometimes=node["sometimes"].texts(),
    )


def _pool(name: str, node: Node) -> Pool:
    node.only(("limit", "seconds", "per", "each", "description"))
    seconds = node["seconds"].need("give the window's length").number()
    if seconds is not None and seconds <= 0:
        node["seconds"].error("seconds must be above 0", "give the window's length")
    return Pool(
        name=name,
        limit=node["limit"].need("give the number of calls a window").count(1) or 1,
        seconds=seconds or 1,
        per=node["per"].choice(_SCOPES) or "key",
        each=node["each"].flag(),
    )


def _rate_headers(node: Node) -> RateHeaders:
    keys = ("limit", "interval", "remaining", "reset", "resume")
    node.only((*keys, "resume-by"))
    headers = {key: _header(node[key].text(), node[key]).lower() for key in keys if node[key]}
    return RateHeaders(**headers, resume_by=tuple(map(names.snake, node["resume-by"].texts())))


def read_refusal(node: Node) -> Refusal:
    node.only(("code", "message", "status", "bare"))
    code = node["code"]
    return Refusal(
        code=code.value if type(code.value) is int else code.text() or None,
        message=node["message"].text(),
        status=node["status"].count(200) or 200,
        bare=node["bare"].flag(),
    )
