"""What the template of a group's module shows."""

from __future__ import annotations

import attrs

from .._model import Field, Operation
from . import prose
from .layout import Group, Layout
from .module import Module, call, tuple_of
from .text import literal, sentence, wrap


@attrs.frozen
class MethodView:
    name: str
    constant: str
    declared_type: str
    declaration: str
    parameters: tuple[str, ...]
    arguments: tuple[str, ...]
    returns: str
    description: str


def constant(operation: Operation) -> str:
    return f"_{operation.verb.upper()}"


def envelope_constant(name: str) -> str:
    return f"{name.upper().replace('-', '_')}_ENVELOPE"


def group_view(layout: Layout, group: Group) -> dict[str, object]:
    module = Module(layout, "_groups", group.module)
    module.use("._core", "calls")
    if group.children:
        module.use("functools", "cached_property")
        module.use("typing", "TYPE_CHECKING")
    attributes = {each.verb for each in group.operations} | {each.name for each in group.children}
    methods = [_method(module, operation, attributes) for operation in group.operations]
    return {"group": group, "methods": methods, "imports": module.imports()}


def _method(module: Module, operation: Operation, attributes: set[str]) -> MethodView:
    module.shadowed = ()
    declared_type, declaration = module.received(operation.reply), _declaration(module, operation)
    module.shadowed = attributes
    parameters = [_parameter(module, field) for field in operation.arguments]
    parameters.append(f"extra_params: {module.use('._core.calls', 'Params')} | None = None")
    return MethodView(
        name=operation.verb,
        constant=constant(operation),
        declared_type=declared_type,
        declaration=declaration,
        parameters=tuple(parameters),
        arguments=tuple(field.name for field in operation.arguments),
        returns=module.received(operation.reply),
        description=_description(module, operation),
    )


def _parameter(module: Module, field: Field) -> str:
    text = f"{field.name}: {module.sent(field.type, optional=not field.required)}"
    if not field.required:
        return f"{text} = None"
    return text if field.default is None else f"{text} = {module.value(field.type, field.default)}"


def _declaration(module: Module, operation: Operation) -> str:
    api, has_body = module.api, operation.encoding != "query"
    params = [
        call(
            "calls.Param",
            literal(field.name),
            literal(field.wire),
            module.codec(field.type, sent=True, received=False),
            required="True" if field.required else None,
            in_query="True" if has_body and field.location == "query" else None,
        )
        for field in operation.arguments
    ]
    envelope = operation.envelope and module.use(
        "._exchange", envelope_constant(operation.envelope)
    )
    return call(
        "calls.Operation",
        id=literal(operation.id),
        method=literal(operation.method),
        path=literal(operation.path),
        effect=literal(operation.effect),
        signed="True" if operation.signed else None,
        server=None if operation.server == next(iter(api.servers)) else literal(operation.server),
        params=tuple_of(params),
        rules=module.rules(operation.rules),
        body=literal(operation.encoding) if has_body else None,
        wrapper=operation.wrapper and literal(operation.wrapper),
        envelope=envelope,
        payload=operation.payload and literal(operation.payload),
        reply=module.codec(operation.reply, sent=False, received=True, alone=True),
    )


def _description(module: Module, operation: Operation) -> str:
    api = module.api
    route = f"{operation.method} {api.full_path(operation)}{', signed' * operation.signed}."
    arguments = [
        wrap(f"    {field.name}: {text}", 8, hanging=4)
        for field in operation.arguments
        if (text := prose.argument(api, field))
    ]
    arguments.append("    extra_params: Parameters that the spec lacks, by wire name.")
    returns = wrap(f"    {sentence(operation.returns)}", 8)
    parts = [
        sentence(operation.summary),
        prose.deprecation(operation),
        operation.description,
        " ".join(map(prose.rule, operation.rules)),
        f"{route} {prose.effect(operation)} Rate limit: {prose.rate_limit(api, operation)}.",
        operation.source and f"Source: {sentence(operation.source)}",
        "\n".join(["Args:", *arguments]),
        returns and f"Returns:\n{returns}",
    ]
    return "\n\n".join(filter(None, parts))
