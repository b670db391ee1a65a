"""A spec of what the documents add. It takes names and types from them, never sentences."""

from __future__ import annotations

import keyword
import re
from typing import Any
from urllib.parse import urlsplit

import attrs
import yaml

from .._model import Api, Operation
from . import members
from .document import Item, Section, places, template
from .findings import Finding

_HEAD = """\
# What the documents add, as a spec of its own. Move each piece into the real spec, and the codes
# under x-errors into errors.yaml. An operation that the spec has shows only what is new in it.
# Check every id, type, x-effect, x-rate-limit, security and category: they are guesses.
"""
_CODES_HEAD = (
    "# The documents add only codes. Move them into errors.yaml, and check each category.\n"
)
_TYPES = (
    (r"array|list|\[\]", "array"),
    (r"object", "object"),
    (r"bool", "boolean"),
    (r"int|long", "integer"),
    (r"decimal|number|float|double", "number"),
)
_EXAMPLES = {"string": "text", "integer": 1, "number": 1, "boolean": True}
Tree = dict[str, Any]


def draft(api: Api, findings: list[Finding]) -> str:
    added = [each for each in findings if each.change == "added"]
    if not added:
        return "# The documents add nothing to the spec.\n"
    known = {each.id: each for each in api.operations}
    taken = set(known)
    paths: dict[str, Tree] = {}
    for finding in added:
        section, operation = finding.section, known.get(finding.operation)
        if section is None:
            continue
        if operation is None:
            prefix = api.full_path(api.operations[0]).removesuffix(api.operations[0].path)
            path = section.path.removeprefix(prefix) if prefix else section.path
            path, id_, news = template(path), _new_id(section.path, taken), section
        else:
            own = [each for each in added if each.operation == operation.id and each.item]
            path, id_, news = operation.path, operation.id, _news(section, own)
        paths.setdefault(path, {}).setdefault(
            news.method.lower(), _operation(api, id_, path, news, operation)
        )
    settings: Tree = {"format": 1, "name": api.name}
    if api.wrapper:
        settings["body"] = {"encoding": api.encoding, "wrapper": api.wrapper}
    if api.envelopes:
        settings["envelopes"] = {
            name: {"status": each.status, "success": list(each.success)}
            | ({"payload": each.payload} if each.payload else {})
            for name, each in api.envelopes.items()
        }
    server = next(iter(api.servers.values()))
    if not urlsplit(server).netloc:
        server = f"https://host.example{server}"
    spec: Tree = {
        "openapi": "3.1.0",
        "info": {"title": api.title, "version": api.version},
        "servers": [{"url": server}],
        "x-venuekit": settings,
        "paths": paths,
    }
    for finding in added:
        if finding.subject == "code":
            table = spec.setdefault("x-errors", {})
            if name := finding.table:
                table = table.setdefault("tables", {}).setdefault(name, {})
                table["class"] = api.errors[name].class_name
            table.setdefault("codes", []).append(_code(api, finding.table, finding.name))
    head, content = (_HEAD, spec) if paths else (_CODES_HEAD, spec["x-errors"])
    return head + yaml.dump(
        content, Dumper=_Dumper, sort_keys=False, default_flow_style=None, width=100
    )


class _Dumper(yaml.SafeDumper):
    """Quotes text that a spec would read as a number, such as ``1e5``."""


_Dumper.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"-?[0-9][0-9.eE+-]*[eE][0-9+-]+$"), list("-0123456789")
)


def _code(api: Api, table: str, code: str) -> Tree:
    others = api.errors[table].codes if table in api.errors else ()
    is_text = any(isinstance(each.code, str) for each in others)
    is_number = not is_text and re.fullmatch(r"-?[1-9][0-9]{0,18}", code)
    return {
        "code": int(code) if is_number else code,
        "name": "CODE_" + re.sub(r"\W", "_", code, flags=re.A).upper(),
        "category": "other",
        "meaning": "Not yet described.",
    }


def _news(section: Section, findings: list[Finding]) -> Section:
    """The section cut down to what the findings add."""
    parameters = [each.item for each in findings if each.item and each.subject == "parameter"]
    fields = [each.item for each in findings if each.item and each.subject == "field"]
    names = {name for item in fields for name in (item.name, *item.parents)}
    names |= {name for key in section.keys if key.name in names for name in key.parents}
    holders = [each for each in section.keys if each.name in names]
    return attrs.evolve(section, parameters=parameters, rows=fields, keys=holders)


def _words(name: str) -> str:
    parted = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name)
    return "_".join(re.findall(r"[a-z0-9]+", parted.lower()))


def _new_id(path: str, taken: set[str]) -> str:
    verb = _words(path.rstrip("/").rpartition("/")[2])
    if not verb[:1].isalpha() or keyword.iskeyword(verb):
        verb = f"call_{verb}".rstrip("_")
    id_, number = f"draft.{verb}", 1
    while id_ in taken:
        number += 1
        id_ = f"draft.{verb}_{number}"
    taken.add(id_)
    return id_


def _schema(written: str) -> Tree:
    kind = next((kind for words, kind in _TYPES if re.search(words, written, re.I)), "string")
    if kind == "array":
        inner = re.sub(_TYPES[0][0], "", written, flags=re.I).strip("() ")
        return {"type": "array", "items": _schema(inner) if inner else {}}
    return {"type": kind}


def _tree(items: list[Item], states_required: bool = False) -> Tree:
    root: Tree = {"type": "object", "properties": {}}
    for item in items:
        node = root
        for parent in item.parents:
            node = node["properties"].setdefault(parent, {})
            while node.get("type") == "array":
                node = node["items"]
            node["type"] = "object"
            node.setdefault("properties", {})
        if item.name not in node["properties"]:
            words = _words(item.name)
            alike = sum(_words(name) == words for name in node["properties"])
            node["properties"][item.name] = _schema(item.type)
            if alike or not words[:1].isalpha():
                node["properties"][item.name]["x-name"] = f"field_{len(node['properties'])}"
            if states_required and item.required:
                node.setdefault("required", []).append(item.name)
    return root


def _name_objects(schema: Tree, title: str) -> Tree:
    if "items" in schema:
        _name_objects(schema["items"], title)
    if "properties" in schema:
        schema["title"] = title
        for name, child in schema["properties"].items():
            _name_objects(child, title + re.sub(r"[^A-Za-z0-9]", "", name.title()))
    return schema


def _example(schema: Tree) -> Any:
    if schema.get("type") == "array":
        return [_example(schema["items"])]
    if schema.get("type") == "object":
        names = schema.get("required", ())
        return {name: _example(schema["properties"][name]) for name in names}
    return _EXAMPLES[schema.get("type", "string")]


def _payload(api: Api, section: Section, envelope: str | None, payload: str | None) -> Tree:
    """Samples tell how fields nest, and tables their types."""
    outer = members.envelope_names(api, envelope) | {payload or ""}
    types = {row.name: row.type for row in section.rows if row.type}
    items = [
        (
            key
            if key.type in ("array", "object")
            else attrs.evolve(key, type=types.get(key.name, key.type))
        )
        for key in section.keys
        if (key.parents[0] if key.parents else key.name) == payload
        or (not payload and (key.parents or key.name not in outer))
    ]
    sampled = {item.name for item in items}
    for row in section.rows:
        if row.is_marker and row.name in map(str.lower, sampled):
            continue
        if row.name not in sampled and (row.parents or row.name not in outer):
            is_inside = not payload or row.parents[:1] == (payload,)
            items.append(
                row if is_inside else attrs.evolve(row, parents=(payload or "", *row.parents))
            )
    root = _tree(items)
    schema: Tree = root["properties"].get(payload, {}) if payload else root
    return schema


def _operation(api: Api, id_: str, path: str, section: Section, known: Operation | None) -> Tree:
    title = re.sub(r"[._]", "", id_.title())
    envelope = known.envelope if known else _envelope(api, section)
    default = api.envelopes[envelope].payload if envelope else None
    payload = known.payload if known else default
    in_path = places(path)
    supplied = members.supplied_names(api) | set(in_path)
    request = _tree([each for each in section.parameters if each.name not in supplied], True)
    _name_objects(request, f"{title}Request").pop("title")
    result: Tree = {"operationId": id_, "x-effect": known.effect if known else "write"}
    result |= {"x-rate-limit": [], "x-example": dict.fromkeys(in_path, "text") | _example(request)}
    if envelope and envelope != next(iter(api.envelopes)):
        result["x-envelope"] = envelope
    if payload != default:
        result["x-payload"] = payload or "."
    if request["properties"] and (
        section.method in ("GET", "HEAD", "DELETE") or api.encoding == "query"
    ):
        required = request.get("required", ())
        result["parameters"] = [
            {"name": name, "in": "query", "required": name in required, "schema": schema}
            for name, schema in request["properties"].items()
        ]
    elif request["properties"]:
        if api.wrapper:
            request = {
                "type": "object",
                "required": [api.wrapper],
                "properties": {api.wrapper: request},
            }
        media = "x-www-form-urlencoded" if api.encoding == "form" else "json"
        result["requestBody"] = {"content": {f"application/{media}": {"schema": request}}}
    for name in in_path:
        parameter = {"name": name, "in": "path", "required": True, "schema": {"type": "string"}}
        result.setdefault("parameters", []).append(parameter)
    reply = _name_objects(_payload(api, section, envelope, payload), f"{title}Reply")
    example = _example(reply)
    if payload:
        reply, example = {"type": "object", "properties": {payload: reply}}, {payload: example}
    content = {"application/json": {"schema": reply, "example": example}}
    return result | {"responses": {"200": {"description": "The result.", "content": content}}}


def _envelope(api: Api, section: Section) -> str | None:
    """The envelope that has most of the reply's outermost names."""
    names = {item.name for item in section.rows + section.keys if not item.parents}

    def fit(name: str) -> int:
        each = api.envelopes[name]
        return len(names & {each.status, each.payload, *each.example})

    return max(api.envelopes, key=fit, default=None)
