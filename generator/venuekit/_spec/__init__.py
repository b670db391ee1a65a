"""Load and check a spec: files to nodes to the model, with every problem found in one run."""

from __future__ import annotations

from pathlib import Path

import attrs

from .._model import Api
from .._problems import SpecError, UsageError
from .error_tables import read_error_tables
from .files import Files
from .hooks import read_hooks
from .linking import link
from .locating import builtin_names, locate, overlay_of
from .nodes import Node
from .operations import OperationReader
from .schemas import Schemas
from .security import Security
from .servers import Servers
from .settings import NAME_REMEDY, is_package_name, read_settings
from .streams import StreamReader

__all__ = ["builtin_names", "load", "locate"]


def _root(files: Files, path: Path) -> Node:
    root = files.read(files.folder / path.name)
    if root is not None and root.entries():
        if root["swagger"]:
            remedy = (
                "convert it to OpenAPI 3, as with: npx swagger2openapi FILE --outfile openapi.yaml"
            )
            root["swagger"].error("this is a Swagger 2 file", remedy)
            raise SpecError(files.problems)
        version = root["openapi"].need("start the file with openapi: 3.1.0")
        if version and not version.text().startswith("3"):
            version.error(f"OpenAPI {version.text()} is not supported", "write it as 3.1.0")
        files.is_vendor = root.source.is_vendor = not root["x-venuekit"].is_present
        return root
    if root is not None and not files.problems:
        root.error("the document is empty", "start it with openapi: 3.1.0")
    raise SpecError(files.problems)


def load(spec: str | Path, name: str | None = None) -> Api:
    """Read a built-in exchange, a spec folder or an OpenAPI file, or raise ``SpecError``."""
    if name is not None and not is_package_name(name):
        raise UsageError(f"{name!r} cannot name a package; {NAME_REMEDY}")
    path = locate(spec)
    files = Files(path.parent)
    root, overlay = _root(files, path), overlay_of(files, path)
    if overlay is not None:
        from .overlay import apply_overlay

        root = apply_overlay(root, overlay)
        files.replace(root, overlay)
    # Beside a bare vendor's file, errors.yaml is more likely the vendor's than ours.
    is_ours = overlay is not None or not files.is_vendor

    def sidecar(name: str) -> Node | None:
        source = files.beside(name) if is_ours else None
        return files.read(source.path, source) if source else None

    hooks_file = files.beside("hooks.py")
    hooks = read_hooks(hooks_file) if hooks_file else None
    functions = hooks.functions if hooks else None if hooks_file else frozenset()
    has_signer = functions is None or "sign" in functions
    errors = read_error_tables(sidecar("errors.yaml"))
    servers = Servers(root["servers"], root["x-venuekit"]["environments"])
    api = read_settings(files, root, name, errors, hooks if is_ours or has_signer else None)
    api = attrs.evolve(api, servers=servers.urls)
    schemas = Schemas(files, root, functions if is_ours or has_signer else ())
    security = Security(api, files, root, has_signer=has_signer)
    drafts = OperationReader(api, files, schemas, servers, security).read(root["paths"])
    streams_root = sidecar("streams.yaml")
    streams = StreamReader(api, files, schemas, streams_root) if streams_root else None
    schemas.finish()
    api = attrs.evolve(
        api,
        models=schemas.models,
        enums=schemas.enums,
        server_templates=servers.templates,
        environments=servers.environments,
        options=(*api.options, *security.options.values()),
    )
    api = attrs.evolve(api, streams=streams.finish(api)) if streams else api
    api = link(api, drafts, root["x-venuekit"])
    if files.problems:
        raise SpecError(files.problems)
    return attrs.evolve(api, warnings=tuple(sorted(set(files.warnings))))
