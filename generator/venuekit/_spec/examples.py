"""Examples and defaults: checked in a spec of ours, and replaced where a vendor's do not fit."""

from __future__ import annotations

from decimal import Decimal

import attrs

from .._conform import check_arguments, check_value
from .._model import Api, Field, Json, Kind, Operation, Type
from .nodes import Node
from .paging import fields_of
from .references import by_spec_name
from .samples import Sampler


def with_valid_defaults(
    api: Api, fields: tuple[Field, ...], node: Node | None
) -> tuple[Field, ...]:
    """The fields without any default that does not fit, which is reported at the node."""
    checked = []
    for field in fields:
        if field.default is not None:
            for mismatch in check_value(api, field.type, field.default, field.wire, "example"):
                field = attrs.evolve(field, default=None)
                if node is not None:
                    node.slip(f"the default of {mismatch}", "mend it or the schema", "ignored")
        checked.append(field)
    return tuple(checked)


def reply_example(api: Api, operation: Operation, node: Node) -> Json:
    """A whole successful body."""
    if operation.reply_format != "json":
        given = node.value if type(node.value) is str else "example"
        return None if operation.reply_format == "empty" else given
    frame = dict(api.envelopes[operation.envelope].example) if operation.envelope else None
    body = payload = node.plain()
    problems = []
    if frame is not None and isinstance(body, dict):
        payload = {key: item for key, item in body.items() if key not in frame}
        payload = body.get(operation.payload) if operation.payload else payload
        body = frame | body if not node.source.is_vendor else body | frame
    elif frame is not None:
        problems.append("the example is no object")
    if payload is None and not operation.reply.nullable:
        problems.append(f"the example lacks {operation.payload or 'a value'!r}")
    mismatches = check_value(api, operation.reply, payload, operation.payload or "", "reply")
    problems += [f"in the example reply, {mismatch}" for mismatch in mismatches]
    if node and not problems:
        return body
    for problem in problems if node and not node.source.is_vendor else ():
        node.error(problem, "mend the example or the schema")
    made = Sampler(api, is_reply=True).value(operation.reply)
    if frame is None:
        return made
    if operation.payload is not None:
        return frame | {operation.payload: made}
    return (made if isinstance(made, dict) else {}) | frame


def call_example(api: Api, operation: Operation, node: Node) -> dict[str, Json]:
    if node.source.is_vendor:
        sampler = Sampler(api, is_reply=False)
        needed = {
            name
            for rule in operation.rules
            for name in rule.names[: 1 if rule.kind != "all" else None]
        }
        fields = [each for each in operation.arguments if each.required or each.name in needed]
        return {each.name: for_python(api, each.type, sampler.value(each.type)) for each in fields}
    known = by_spec_name(operation.arguments)
    given = [(known[key], at) for key, at in node.only(known).entries().items() if key in known]
    values = {field.name: at.plain() for field, at in given}
    for mismatch in check_arguments(api, operation, values, mode="example"):
        node.error(f"in x-example, {mismatch}", "make it a valid call")
    return {field.name: for_python(api, field.type, at.plain()) for field, at in given}


def for_python(api: Api, type_: Type, value: Json) -> Json:
    """A spec's value as a method takes it: Python names, and fractions as text."""
    if isinstance(value, dict) and type_.kind is Kind.MODEL:
        known = by_spec_name(fields_of(api, type_))
        fields = [(known[key], item) for key, item in value.items() if key in known]
        return {field.name: for_python(api, field.type, item) for field, item in fields}
    if isinstance(value, dict):
        return {key: for_python(api, type_.item or type_, item) for key, item in value.items()}
    if isinstance(value, list) and type_.kind is Kind.MODEL:
        pairs = zip(fields_of(api, type_), value, strict=False)
        return [for_python(api, field.type, item) for field, item in pairs]
    if isinstance(value, list):
        return [for_python(api, type_.item or type_, item) for item in value]
    return str(value) if isinstance(value, Decimal) else value
