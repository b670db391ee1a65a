"""What the template of a models module shows."""

from __future__ import annotations

import attrs

from .._model import Enum, Field, Kind, Member, Model
from .layout import Layout
from .module import Module, call
from .text import literal, sentence


@attrs.frozen
class FieldView:
    name: str
    annotation: str
    declaration: str
    description: str
    aliases: tuple[str, ...]
    former_names: tuple[str, ...]


@attrs.frozen
class ClassView:
    name: str
    base: str
    description: str
    decorator: str = ""
    verdict: str = ""
    fields: tuple[FieldView, ...] = ()
    members: tuple[Member, ...] = ()
    rules: str | None = None
    renamed: str = ""


def models_view(layout: Layout, name: str) -> dict[str, object]:
    module, classes, api = Module(layout, "models", name), [], layout.api
    for each in layout.modules[name]:
        is_enum = each in api.enums
        classes.append(
            _enum(module, api.enums[each]) if is_enum else _model(module, api.models[each])
        )
        module.defined.add(each)
    return {"classes": classes, "imports": module.imports()}


def index_view(layout: Layout) -> dict[str, object]:
    module = Module(layout, "models")
    homes = {module.class_(name): layout.home[name] for name in sorted(layout.home)}
    return {"homes": homes, "imports": module.imports().splitlines()[2:]}


def _enum(module: Module, enum: Enum) -> ClassView:
    base = module.use("._core.enums", "OpenStrEnum" if enum.is_text else "OpenIntEnum")
    return ClassView(enum.name, base, enum.description, members=enum.members)


def _model(module: Module, model: Model) -> ClassView:
    verdict = ""
    if (failure := model.failure) is not None:
        base = module.use("._core.batch", "BatchItem")
        verdict = call(
            module.use("._core.batch", "Verdict"),
            f"{module.use('._exchange', 'EXCHANGE')}.errors",
            code=literal(failure.code),
            message=literal(failure.message),
            success=literal(failure.success) if failure.success else None,
        )
    elif module.holds_batch(model.name) and not model.positional:
        base = module.use("._core.batch", "Batch")
    else:
        base = module.use("._core.models", "Row" if model.positional else "Model")
    module.shadowed = {
        name for f in model.fields for name in (f.name, *dict(f.aliases), *f.former_names)
    }
    fields = tuple(_field(module, model, field) for field in model.fields)
    decorator = module.wire("row" if model.positional else "model")
    rules = module.rules(model.rules) if model.name in module.layout.sent else None
    return ClassView(
        model.name,
        base,
        model.description,
        decorator,
        verdict,
        fields,
        rules=rules,
        renamed=module.renamed(model.fields),
    )


def _field(module: Module, model: Model, field: Field) -> FieldView:
    sent, received = model.name in module.layout.sent, model.name in module.layout.received
    type_ = field.type
    fallback = field.default if sent and field.required else None
    optional = not field.required or type_.nullable or fallback is not None or field.client_id
    optional |= received and type_.kind in (Kind.EPOCH, Kind.NOTHING)
    factory = None
    if type_.item is not None and not sent:
        annotation = module.received(type_)
        factory, optional = annotation.partition("[")[0] if optional else None, False
    elif received:
        annotation = module.received(type_, optional=optional)
    else:
        annotation = module.sent(type_, optional=optional)
    declaration = call(
        module.wire("field"),
        literal(field.wire),
        module.codec(type_, sent=sent, received=received),
        default="None" if optional else None,
        factory=factory,
        sends_null="True" if sent and field.required and type_.nullable else None,
        aliases=literal(tuple(wire for _, wire in field.aliases)) if field.aliases else None,
        fallback=module.id_maker(field) if fallback is None else module.value(type_, fallback),
    )
    aliases = tuple(name for name, _ in field.aliases if name != field.name)
    return FieldView(
        field.name,
        annotation,
        declaration,
        sentence(field.description),
        aliases,
        field.former_names,
    )
