"""The reply models for other stacks: datamodel-code-generator's classes, and a reader for them."""

from __future__ import annotations

import ast
import json
import re
import warnings
from importlib.resources import files

from .._model import Api, Model
from .._problems import Failure
from .._render.text import docstring, literal
from .hooks import lift
from .schema import Replies, key

_OUTPUTS = {
    "pydantic": "pydantic_v2.BaseModel",
    "msgspec": "msgspec.Struct",
    "dataclass": "dataclasses.dataclass",
    "typeddict": "typing.TypedDict",
}

_PYDANTIC_BASE = '''\
class _Reply(_pydantic.BaseModel):
    """Takes a payload as the exchange sends it."""

    model_config = _pydantic.ConfigDict(protected_namespaces=())

    @_pydantic.model_validator(mode="before")
    @classmethod
    def _from_wire(cls, data: _typing.Any) -> _typing.Any:
        model = next(each for each in cls.__mro__ if each in _FIELDS)
        if isinstance(data, model):
            return data
        values = _values(model, data, by_wire=True)
        return data | values if isinstance(data, dict) else values

    @classmethod
    def model_validate_json(cls, json_data: _typing.Any, **options: _typing.Any) -> _typing.Self:
        """As pydantic's, but no number passes through a float."""
        return cls.model_validate(parse(json_data), **options)'''


def _classes(replies: Replies) -> str:
    try:
        import datamodel_code_generator as codegen
        from datamodel_code_generator.format import Formatter, PythonVersion

        formatter = Formatter.BUILTIN
    except (ImportError, AttributeError):
        raise Failure(
            "venuekit models needs a recent datamodel-code-generator: install venuekit's models "
            "extra, as in pip install --upgrade '.[models]' datamodel-code-generator"
        ) from None
    names = {
        f"{model.name}.{replies.declared(model, field)}": field.name
        for model in replies.models
        for field in model.fields
        if field.name != replies.declared(model, field)
    }
    try:
        source = codegen.generate(
            json.dumps(replies.schema()),
            input_file_type=codegen.InputFileType.JsonSchema,
            output_model_type=codegen.DataModelType(_OUTPUTS[replies.flavour]),
            target_python_version=PythonVersion.PY_311,
            aliases=names,
            custom_class_name_generator=lambda name: name,
            skip_root_model=True,
            keyword_only=replies.flavour in ("msgspec", "dataclass"),
            use_schema_description=True,
            use_field_description=True,
            disable_timestamp=True,
            formatters=[formatter],
        )
    except codegen.Error as error:
        raise Failure(f"datamodel-code-generator failed: {error}") from None
    return str(source)


def _attributes(replies: Replies, model: Model, body: list[ast.stmt]) -> list[str]:
    """Each field's name in the class, which may reorder fields and rename those it reserves."""
    declared = [each for each in body if isinstance(each, ast.AnnAssign)]
    known = {ast.unparse(each.target) for each in declared}
    by_wire = {
        ast.literal_eval(option.value): ast.unparse(each.target)
        for each in declared
        if isinstance(each.value, ast.Call)
        for option in each.value.keywords
        if option.arg in ("alias", "name")
    }
    names = [by_wire.get(replies.declared(model, field), field.name) for field in model.fields]
    if lost := [name for name in names if name not in known]:
        raise Failure(f"this flavour cannot have {model.name}.{lost[0]}; give it another x-name")
    return names


def _table(replies: Replies, tree: ast.Module) -> list[str]:
    """Fills ``_FIELDS`` and ``_ROWS``."""
    classes = {each.name: each.body for each in tree.body if isinstance(each, ast.ClassDef)}
    bound = {
        node.id
        for each in tree.body
        if isinstance(each, ast.Assign | ast.AnnAssign)
        for node in ast.walk(each)
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
    }
    if lost := [name for name in replies.names if name not in classes and name not in bound]:
        raise Failure(f"{replies.flavour} cannot have a class {lost[0]}; rename it in the spec")
    blocks = []
    for model in replies.models:
        names = [field.name for field in model.fields]
        if replies.flavour != "typeddict":
            names = _attributes(replies, model, classes[model.name])
        lines = [f"_FIELDS[{model.name}] = ["]
        for name, field in zip(names, model.fields, strict=True):
            keys = literal((key(model, field), *(wire for _, wire in field.aliases)))
            read = replies.reader(field.type, field.required)
            lines.append(f"    _Field({literal(name)}, {keys}, {read}),")
        blocks.append("\n".join([*lines, "]", *[f"_ROWS.add({model.name})"] * model.positional]))
    return blocks


def emit(api: Api, flavour: str) -> str:
    """One module that needs nothing but its flavour's library."""
    replies = Replies(api, flavour)
    if not replies.names:
        raise Failure(f"no reply of {api.name} holds a model or an enum: there is nothing to write")
    with warnings.catch_warnings():
        # load() chooses among the options itself; msgspec's decoder is never asked to.
        warnings.filterwarnings("ignore", "msgspec cannot decode the union")
        source = _classes(replies)
    tree, lines = ast.parse(source), source.split("\n")
    table = _table(replies, tree)
    bases = {"StrEnum": "_StrEnum", "IntEnum": "_IntEnum", "BaseModel": "_Reply"}
    for each in tree.body:
        if isinstance(each, ast.ClassDef) and each.bases:
            base = each.bases[0]
            if (name := ast.unparse(base)) in bases:
                at = base.lineno - 1
                lines[at] = (
                    lines[at][: base.col_offset] + bases[name] + lines[at][base.end_col_offset :]
                )
    imports = [each for each in tree.body if isinstance(each, ast.Import | ast.ImportFrom)]
    for each in imports:
        each.names = [alias for alias in each.names if alias.name not in bases]
    head = [ast.unparse(each) for each in imports if each.names]
    head += ["import pydantic as _pydantic"] * (flavour == "pydantic")
    reader = files(__name__).joinpath("reader.py").read_text("utf-8").partition("\n\n")[2]
    title = re.sub(r"\s+", " ", api.title)
    parts = [
        "# Generated by venuekit models. Do not edit: change the spec and run it again.\n"
        + docstring(f"The replies of {title}. See parse() and load().")
        + "\n\n"
        + "\n".join([*head, reader.strip()]),
        _PYDANTIC_BASE * (flavour == "pydantic"),
        "\n".join(lines[imports[-1].end_lineno :]).strip(),
        lift(api.hooks.source, replies.parsers) if api.hooks and replies.parsers else "",
        "\n".join(table),
    ]
    return "\n\n\n".join(filter(None, parts)) + "\n"
