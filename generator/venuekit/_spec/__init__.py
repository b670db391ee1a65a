"""Load and check a spec: files to nodes to the model, with every problem found in one run."""

from __future__ import annotations

from pathlib import Path

import attrs

from .._model import Api
from .._problems import SpecError, UsageError, suggest
from .._resources import SPECS
from .error_tables import read_error_tables
from .files import Files
from .hooks import read_hooks
from .linking import link
from .operations import OperationReader
from .schemas import Schemas
from .settings import NAME_REMEDY, is_package_name, read_settings
from .streams import StreamReader

_ROOTS = ("openapi.yaml", "openapi.yml", "openapi.json")


def builtin_names() -> list[str]:
    return sorted(path.parent.name for path in SPECS.glob("*/openapi.yaml"))


def locate(spec: str | Path) -> Path:
    """The root file of a spec. A bare name that is built in wins over a folder of that name."""
    if isinstance(spec, str) and spec in builtin_names():
        return SPECS / spec / "openapi.yaml"
    path = Path(spec)
    try:
        candidates = [path / name for name in _ROOTS] if path.is_dir() else [path]
        found = next((each for each in candidates if each.is_file()), None)
    except OSError as error:
        raise UsageError(f"{spec}: {error.strerror}") from None
    if found is not None:
        return found
    if path.is_dir():
        raise UsageError(f"the folder {spec} has no openapi.yaml")
    hint = suggest(spec, builtin_names())
    raise UsageError(f"{spec} is no file, folder or built-in exchange; {hint}")


def load(spec: str | Path, name: str | None = None) -> Api:
    """Read a built-in exchange, a spec folder or an OpenAPI file, or raise ``SpecError``."""
    if name is not None and not is_package_name(name):
        raise UsageError(f"{name!r} cannot name a package; {NAME_REMEDY}")
    path = locate(spec)
    files = Files(path.parent)
    root = files.read(files.folder / path.name)
    if root is None or not root.entries():
        if root is not None and not files.problems:
            root.error("the document is empty", "start it with openapi: 3.1.0")
        raise SpecError(files.problems)
    version = root["openapi"].need("start the file with openapi: 3.1.0")
    if version and not version.text().startswith("3."):
        version.error(f"OpenAPI {version.text()} is not supported", "write it as 3.1.0")

    errors_file, hooks_file = files.beside("errors.yaml"), files.beside("hooks.py")
    errors = read_error_tables(files.read(errors_file.path) if errors_file else None)
    hooks = read_hooks(hooks_file) if hooks_file else None
    functions = hooks.functions if hooks else None if hooks_file else frozenset()
    api = read_settings(files, root, name, errors, hooks)
    schemas = Schemas(files, functions)
    drafts = OperationReader(api, files, schemas, root).read()
    streams_file = files.beside("streams.yaml")
    streams_root = files.read(streams_file.path) if streams_file else None
    streams = StreamReader(api, files, schemas, streams_root) if streams_root else None
    schemas.finish()
    api = attrs.evolve(api, models=schemas.models, enums=schemas.enums)
    api = attrs.evolve(api, streams=streams.finish(api)) if streams else api
    api = link(api, drafts, root["x-venuekit"])

    signed = next((draft for draft in drafts if draft.operation.signed), None)
    if signed is not None and functions is not None and "sign" not in functions:
        remedy = "define sign(request, credentials, now) in hooks.py, or set security: []"
        signed.node.error("the operation is signed but there is no signer", remedy)
    if files.problems:
        raise SpecError(files.problems)
    return api
