"""The checks that need every model and operation: examples, paging and references by id."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal

import attrs

from .._conform import check_arguments, check_value
from .._model import Api, DemoStep, Json, Kind, Operation, Type
from .nodes import Node
from .operations import Draft
from .paging import fields_of, read_paging, walk
from .references import by_spec_name


def link(api: Api, drafts: list[Draft], demo: Node) -> Api:
    known = {draft.operation.id: draft.operation for draft in drafts}
    operations = tuple(_link(api, draft, known) for draft in drafts)
    return attrs.evolve(api, operations=operations, demo=_demo(api, demo, known))


def _link(api: Api, draft: Draft, known: Mapping[str, Operation]) -> Operation:
    operation, node = draft.operation, draft.node
    for key in ("x-lookup", "x-successor"):
        if node[key] and node[key].text() not in known:
            node[key].choice(known)
    if operation.lookup and operation.lookup in known and known[operation.lookup].effect != "read":
        node["x-lookup"].error("x-lookup names a write", "name the read that shows the result")
    _check_reply(api, operation, draft.reply_example)
    if not draft.is_complete:
        return operation
    for field in operation.arguments:
        if field.default is not None:
            for mismatch in check_value(api, field.type, field.default, field.wire, "example"):
                node.error(f"the default of {mismatch}", "mend the default or the schema")
    return attrs.evolve(
        operation,
        example=_example(api, operation, node["x-example"]),
        paging=read_paging(api, operation, node["x-paging"]),
    )


def _check_reply(api: Api, operation: Operation, node: Node) -> None:
    if not node:
        return
    payload = node.plain()
    if operation.payload is not None:
        payload = node[operation.payload].plain()
        if payload is None and not operation.reply.nullable:
            node.error(f"the example lacks {operation.payload!r}", "put the payload under it")
    elif operation.envelope is not None and isinstance(payload, dict):
        own = api.envelopes[operation.envelope].example
        payload = {key: item for key, item in payload.items() if key not in own}
    for mismatch in check_value(api, operation.reply, payload, operation.payload or "", "reply"):
        node.error(f"in the example reply, {mismatch}", "mend the example or the schema")


def _example(api: Api, operation: Operation, node: Node) -> dict[str, Json]:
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
    if isinstance(value, list):
        return [for_python(api, type_.item or type_, item) for item in value]
    return str(value) if isinstance(value, Decimal) else value


def _demo(api: Api, node: Node, known: Mapping[str, Operation]) -> tuple[DemoStep, ...]:
    steps = []
    previous: Operation | None = None
    for entry in node.items():
        call = entry.only(("call", "from-previous"))["call"].need("name an operation").choice(known)
        if call is None:
            continue
        arguments = by_spec_name(known[call].arguments)
        taken: list[tuple[str, tuple[str, ...]]] = []
        for key, path in entry["from-previous"].only(arguments).entries().items():
            if previous is None:
                path.error("the first step has no previous result", "remove from-previous")
            elif (found := walk(api, previous.reply, path)) and key in arguments:
                taken.append((arguments[key].name, found[0]))
        steps.append(DemoStep(call, tuple(taken)))
        previous = known[call]
    return tuple(steps)
