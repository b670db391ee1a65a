"""From the model to the files of one installable project."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from functools import cache

import jinja2

from .._model import Api
from .._output import Earlier, Project
from .._resources import LICENSE, RUNTIME, TEMPLATES
from . import text
from .exchange import client_view, errors_view, exchange_view
from .formatting import STYLE, format_all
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


def _stamp(source: str, formatted: bytes) -> str:
    return hashlib.sha256(f"{STYLE}\0{source}\0".encode() + formatted).hexdigest()[:32]


def render(api: Api, earlier: Earlier | None = None) -> Project:
    """Code is not formatted again where an earlier run left the same source, formatted."""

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

    sources = {f"{api.package}/{path}": source for path, source in code.items()}
    files = {}
    for path, source in sources.items():
        if earlier is not None and _stamp(source, old := earlier.read(path)) in earlier.stamps:
            files[path] = old
    texts = format_all({path: source for path, source in sources.items() if path not in files})
    for path, source in (_runtime(code.values()) | {"py.typed": ""}).items():
        texts[f"{api.package}/{path}"] = source
    project = project_view(api)
    texts["pyproject.toml"] = fill("pyproject.toml", project)
    texts["README.md"] = fill("README.md", project)
    texts["REFERENCE.md"] = render_reference(layout)
    texts["LICENSE"] = LICENSE.read_text(encoding="utf-8")
    files |= {path: content.encode() for path, content in texts.items()}
    stamps = {path: _stamp(source, files[path]) for path, source in sources.items()}
    return Project(dict(sorted(files.items())), [stamps[path] for path in sorted(stamps)])
