"""The checks that need every model and operation: examples, paging and references by id."""

from __future__ import annotations

from collections.abc import Mapping

import attrs

from .._conform import check_value
from .._model import Api, DemoStep, Field, Json, Kind, Operation
from .examples import call_example, reply_example, with_valid_defaults
from .nodes import Node
from .operations import Draft
from .paging import fields_of, read_paging, walk
from .references import by_spec_name

_MADE_IDS: dict[Kind, list[Json]] = {
    Kind.INTEGER: [2**62, 2**63 - 1],
    Kind.TEXT: ["vk" + "0f" * 10],
}


def link(api: Api, drafts: list[Draft], own: Node) -> Api:
    models = {
        name: attrs.evolve(model, fields=with_valid_defaults(api, model.fields, None))
        for name, model in api.models.items()
    }
    api = attrs.evolve(api, models=models)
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
            operation = attrs.evolve(operation, lookup=None, successor=None)
    if operation.lookup and operation.lookup in known and known[operation.lookup].effect != "read":
        node["x-lookup"].error("x-lookup names a write", "name the read that shows the result")
    operation = attrs.evolve(
        operation, example_reply=reply_example(api, operation, draft.reply_example)
    )
    if not draft.is_complete:
        return operation
    if node["x-paging"] and f"{operation.group}.iter_{operation.verb}" in known:
        node["x-paging"].error(f"iter_{operation.verb} is taken by an operation", "rename that one")
    for field in operation.arguments:
        for each in (field, *fields_of(api, field.type.item or field.type)):
            _check_client_id(api, each, node)
    return attrs.evolve(
        operation,
        arguments=with_valid_defaults(api, operation.arguments, node),
        example=call_example(api, operation, node["x-example"]),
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
