"""The checks that need every model and operation: examples, paging and references by id."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal

import attrs

from .._conform import check_arguments, check_value
from .._model import Api, DemoStep, Field, Json, Kind, Operation, Type
from .nodes import Node
from .operations import Draft
from .paging import fields_of, read_paging, walk
from .references import by_spec_name

_MADE_IDS: dict[Kind, list[Json]] = {
    Kind.INTEGER: [2**62, 2**63 - 1],
    Kind.TEXT: ["vk" + "0f" * 10],
}


def link(api: Api, drafts: list[Draft], own: Node) -> Api:
    known = {draft.operation.id: draft.operation for draft in drafts}
    operations = tuple(_link(api, draft, known) for draft in drafts)
    if clock := own["clock"].choice(known):
        timer = known[clock]
        if timer.reply.kind is not Kind.EPOCH or timer.signed or timer.effect != "read":
            own["clock"].error(
                f"{clock} is no time endpoint", "name a public read of an epoch time"
            )
    return attrs.evolve(api, operations=operations, demo=_demo(api, own["demo"], known))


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
    if node["x-paging"] and f"{operation.group}.iter_{operation.verb}" in known:
        node["x-paging"].error(f"iter_{operation.verb} is taken by an operation", "rename that one")
    for field in operation.arguments:
        for each in (field, *fields_of(api, field.type.item or field.type)):
            _check_client_id(api, each, node)
        if field.default is not None:
            for mismatch in check_value(api, field.type, field.default, field.wire, "example"):
                node.error(f"the default of {mismatch}", "mend the default or the schema")
    return attrs.evolve(
        operation,
        example=_example(api, operation, node["x-example"]),
        paging=read_paging(api, operation, node["x-paging"]),
    )


def _check_client_id(api: Api, field: Field, node: Node) -> None:
    """The ids that the runtime makes must be ones that the exchange takes."""
    samples = _MADE_IDS.get(field.type.kind)
    if field.client_id and (
        not samples or any(check_value(api, field.type, each, "", "example") for each in samples)
    ):
        remedy = "it must take a 63-bit integer, or 22 letters and digits; else remove x-client-id"
        node.error(f"no id can be made for {field.name}", remedy)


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
    streams = [f"streams.{name}" for name in (*api.streams.channels, *api.streams.books)]
    previous: Operation | None = None
    for entry in node.items():
        named = entry.only(("call", "from-previous"))["call"].need("name an operation or a stream")
        call = named.choice([*known, *streams])
        if call is None:
            continue
        if call in streams:
            steps.append(DemoStep(call))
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
