"""From the model to the files of one installable project."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache

import jinja2

from .._model import Api
from .._resources import LICENSE, RUNTIME, TEMPLATES
from . import text
from .exchange import client_view, errors_view, exchange_view
from .formatting import format_all
from .groups import constant, group_view
from .layout import Layout
from .models import index_view, models_view
from .project import project_view
from .reference import reference_view
from .streams import streams_view

_CORE_IMPORT = re.compile(r"^\s*from \.+_core(?:\.(\w+))? import (.+)", re.MULTILINE)
_SIBLING_IMPORT = re.compile(r"^\s*from \.(\w*) import (.+)", re.MULTILINE)


@cache
def _templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    for escaper in (text.literal, text.docstring, text.toml, text.markdown):
        environment.filters[escaper.__name__] = escaper
    return environment


def _imported(pattern: re.Pattern[str], source: str) -> list[str]:
    found = pattern.findall(source)
    return [
        name
        for module, names in found
        for name in ([module] if module else re.findall(r"\w+", names))
    ]


def _runtime(sources: Iterable[str]) -> dict[str, str]:
    """The runtime's modules that these sources import, directly or not."""
    available = {path.stem: path for path in RUNTIME.glob("*.py")}
    wanted = ["__init__", *(name for each in sources for name in _imported(_CORE_IMPORT, each))]
    modules: dict[str, str] = {}
    while wanted:
        if (name := wanted.pop()) in available and name not in modules:
            modules[name] = available[name].read_text(encoding="utf-8")
            wanted += _imported(_SIBLING_IMPORT, modules[name])
    return {f"_core/{name}.py": source for name, source in modules.items()}


def render_reference(layout: Layout) -> str:
    template = _templates().get_template("REFERENCE.md.jinja")
    return template.render(reference_view(layout), api=layout.api)


def render(api: Api) -> dict[str, bytes]:
    """Each file's content, by its path inside the project."""

    def fill(template: str, view: dict[str, object]) -> str:
        return _templates().get_template(f"{template}.jinja").render(view, api=api)

    layout = Layout(api)
    routes = {
        f"{operation.method} {api.full_path(operation)}": (group.module, constant(operation))
        for group in layout.groups.values()
        for operation in group.operations
    }
    code = {
        "__init__.py": fill("package.py", {}),
        "_client.py": fill("client.py", client_view(layout)),
        "_exchange.py": fill("exchange.py", exchange_view(layout)),
        "_routes.py": fill("routes.py", {"routes": routes}),
        "errors.py": fill("errors.py", errors_view(layout)),
        "models/__init__.py": fill("models_index.py", index_view(layout)),
        "_groups/__init__.py": '"""One module for each group of methods, loaded on first use."""\n',
    }
    for name in layout.modules:
        code[f"models/{name}.py"] = fill("models.py", models_view(layout, name))
    for group in layout.groups.values():
        code[f"_groups/{group.module}.py"] = fill("group.py", group_view(layout, group))
    if layout.streams is not None:
        code["_groups/streams.py"] = fill("stream_group.py", streams_view(layout, layout.streams))
        code["streams.py"] = fill("streams.py", {})
    if api.hooks is not None:
        code["_hooks.py"] = api.hooks.source
    package = format_all(code) | _runtime(code.values()) | {"py.typed": ""}

    project = project_view(api)
    files = {f"{api.package}/{path}": content for path, content in package.items()}
    files["pyproject.toml"] = fill("pyproject.toml", project)
    files["README.md"] = fill("README.md", project)
    files["REFERENCE.md"] = render_reference(layout)
    files["LICENSE"] = LICENSE.read_text(encoding="utf-8")
    return {path: files[path].encode() for path in sorted(files)}
