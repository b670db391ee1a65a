"""What the template of a group's module shows."""

from __future__ import annotations

from collections.abc import Iterable

import attrs

from .._model import TICKS_A_SECOND, Api, Field, Kind, Operation, Paging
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
    is_iterator: bool = False
    renamed: str = ""
    successor: str = ""
    """For a method under a former name: the present one."""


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
    operations = [*group.operations, *group.aliases]
    attributes = {each.verb for each in operations} | {each.name for each in group.children}
    methods = []
    for at, operation in enumerate(operations):
        views = [_method(module, operation, attributes)]
        if operation.paging is not None:
            views.append(_iterator(module, operation, operation.paging, attributes))
        for view in views:
            view = attrs.evolve(view, renamed=module.renamed(operation.arguments))
            if at >= len(group.operations):
                module.use("._core", "renames")
                home, _, verb = str(operation.successor).rpartition(".")
                view = attrs.evolve(view, successor=f"{home}.{'iter_' * view.is_iterator}{verb}")
            methods.append(view)
    return {"group": group, "methods": methods, "imports": module.imports()}


def _method(module: Module, operation: Operation, attributes: set[str]) -> MethodView:
    module.shadowed = ()
    declared_type, declaration = module.received(operation.reply), _declaration(module, operation)
    module.shadowed = attributes
    return MethodView(
        name=operation.verb,
        constant=constant(operation),
        declared_type=f"calls.Operation[{declared_type}]",
        declaration=declaration,
        parameters=_parameters(module, operation.arguments),
        arguments=tuple(field.name for field in operation.arguments),
        returns=module.received(operation.reply),
        description=_description(module, operation),
    )


def _iterator(
    module: Module, operation: Operation, paging: Paging, attributes: set[str]
) -> MethodView:
    module.use("collections.abc", "AsyncIterator")
    module.use("collections.abc", "Iterator")
    fields = []
    for field in operation.arguments:
        if field.name == paging.size and field.type.limits.maximum is not None:
            field = attrs.evolve(field, required=True, default=field.type.limits.maximum)
        elif field.name == paging.param:
            field = attrs.evolve(field, required=False)
        if field.name not in dict(paging.fixed):
            fields.append(field)
    module.shadowed = ()
    declared_type = f"calls.Paging[{module.received(paging.row)}]"
    module.shadowed = attributes
    return MethodView(
        name=f"iter_{operation.verb}",
        constant=f"_ITER{constant(operation)}",
        declared_type=declared_type,
        declaration=_paging(module, operation, paging),
        parameters=_parameters(module, fields),
        arguments=tuple(field.name for field in fields),
        returns=module.received(paging.row),
        description="\n\n".join(
            filter(None, [prose.iterator(operation), prose.deprecation(operation)])
        ),
        is_iterator=True,
    )


def _paging(module: Module, operation: Operation, paging: Paging) -> str:
    window = None
    if paging.window is not None:
        start, end, hours = attrs.astuple(paging.window)
        unit = next(field.type.unit for field in operation.arguments if field.name == start)
        span = f"{hours} * {3600 * TICKS_A_SECOND[unit]:_}"
        window = call("calls.Window", literal(start), literal(end), span)
    return call(
        "calls.Paging",
        operation=constant(operation),
        style=literal(paging.style),
        param=literal(paging.param),
        rows=None if paging.rows == ((),) else literal(paging.rows),
        key=literal(paging.key) if paging.key else None,
        pages=literal(paging.pages) if paging.pages else None,
        cursor=paging.cursor and literal(paging.cursor),
        ascending="True" if paging.ascending else None,
        fixed=module.literal(dict(paging.fixed)) if paging.fixed else None,
        window=window,
    )


def parameter(module: Module, field: Field) -> str:
    optional = not field.required or field.client_id
    text = f"{field.name}: {module.sent(field.type, optional=optional)}"
    if optional:
        return f"{text} = None"
    if field.type.nullable and field.type.kind is not Kind.JSON and field.location == "body":
        text += " | None"
    return text if field.default is None else f"{text} = {module.value(field.type, field.default)}"


def _parameters(module: Module, fields: Iterable[Field]) -> tuple[str, ...]:
    extra = f"extra_params: {module.use('._core.calls', 'Params')} | None = None"
    return (*(parameter(module, field) for field in fields), extra)


def _lookup(api: Api, operation: Operation) -> str | None:
    """The read's arguments are filled from those of the write that have the same name and type."""
    fields, batch = list(operation.arguments), None
    for field in operation.arguments:
        if field.type.kind is Kind.LIST and field.type.item and field.type.item.kind is Kind.MODEL:
            fields, batch = fields + list(api.models[field.type.item.name].fields), field.wire
    client_id = next((field for field in fields if field.client_id), None)
    if operation.effect != "write" or not (operation.lookup or client_id):
        return None

    def shape(field: Field) -> tuple[str, Kind, str]:
        type_ = (
            field.type.item if field.type.kind is Kind.JOINED and field.type.item else field.type
        )
        return field.wire, type_.kind, type_.name

    shapes = {(shape(field), field.type.kind is Kind.JOINED) for field in fields if field.wire}
    wanted = [f for each in api.operations if each.id == operation.lookup for f in each.arguments]
    arguments = {
        field.name: field.wire
        for field in wanted
        if field.type.kind is not Kind.DECIMAL
        and {(shape(field), False), (shape(field), field.type.kind is Kind.JOINED)} & shapes
    }
    return call(
        "calls.Lookup",
        literal(operation.lookup),
        arguments=literal(arguments) if arguments else None,
        client_id=literal(client_id.wire) if client_id else None,
        is_number="True" if client_id and client_id.type.kind is Kind.INTEGER else None,
        batch=None if batch is None else literal(batch),
    )


def _sends_null(operation: Operation, field: Field) -> bool:
    is_json = operation.encoding == "json" and field.location == "body" and bool(field.wire)
    return is_json and field.required and field.type.nullable


def _style(module: Module, operation: Operation, field: Field) -> str | None:
    """Nothing for what the runtime writes anyway: a body, or a query's plain value or list."""
    style = field.style or ("simple" if field.location in ("path", "header") else "form")
    explode = style in ("form", "deepObject") if field.explode is None else field.explode
    is_form = operation.encoding == "form" and bool(field.wire)
    if field.location == "body" and not is_form:
        return None
    if field.location in ("query", "body") and style != "json":
        is_plain = (
            not {"object", "array"} & set(field.type.wire) and field.type.kind is not Kind.JSON
        )
        if is_plain or (style == "form" and explode and field.type.kind is Kind.LIST):
            return None
    constructor = f"{module.use('._core', 'styles')}.Style"
    return call(
        constructor, literal(field.location), literal(style), explode="True" if explode else None
    )


def auth_of(module: Module, operation: Operation) -> str | None:
    if not operation.auth:
        return None
    auth = module.use("._core", "auth")
    schemes = [
        call(
            f"{auth}.Scheme",
            literal(each.kind),
            name=each.name and literal(each.name),
            source=None if each.source == "api_key" else literal(each.source),
        )
        for each in operation.auth
    ]
    return call(f"{auth}.Auth", *schemes, optional="True" if operation.is_auth_optional else None)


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
            style=_style(module, operation, field),
            sends_null="True" if _sends_null(operation, field) else None,
            make=module.id_maker(field),
        )
        for field in operation.arguments
    ]
    body = literal(operation.encoding)
    if operation.encoding in ("multipart", "text", "binary"):
        body = f"{module.use('._core', 'uploads')}.{operation.encoding}"
    envelope = operation.envelope and module.use(
        "._exchange", envelope_constant(operation.envelope)
    )
    return call(
        "calls.Operation",
        id=literal(operation.successor if operation.id in operation.former_ids else operation.id),
        method=literal(operation.method),
        path=literal(operation.path),
        effect=literal(operation.effect),
        signed="True" if operation.signed else None,
        server=None if operation.server == next(iter(api.servers)) else literal(operation.server),
        params=tuple_of(params),
        rules=module.rules(operation.rules),
        auth=auth_of(module, operation),
        fixed_query=literal(operation.fixed_query) if operation.fixed_query else None,
        body=body if has_body else None,
        media_type=operation.media_type and literal(operation.media_type),
        is_body_optional="True" if has_body and operation.is_body_optional else None,
        reply_format=None if operation.reply_format == "json" else literal(operation.reply_format),
        wrapper=operation.wrapper and literal(operation.wrapper),
        envelope=envelope,
        payload=operation.payload and literal(operation.payload),
        pools=literal(operation.pools) if operation.pools else None,
        lookup=_lookup(api, operation),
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
