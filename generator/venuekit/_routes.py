"""Finds the operation that a request is for."""

from __future__ import annotations

from urllib.parse import urlsplit

from ._model import Api, Operation


class Routes:
    """Knows each operation under its server's own path, which an environment may change."""

    def __init__(self, api: Api) -> None:
        self.exact: dict[str, Operation] = {}
        for servers in (api.servers, *api.environments.values()):
            for operation in api.operations:
                if operation.server in servers:
                    prefix = urlsplit(servers[operation.server]).path.rstrip("/")
                    self.exact.setdefault(f"{operation.method} {prefix}{operation.path}", operation)

    def find(self, method: str, path: str) -> Operation | None:
        return self.exact.get(f"{method} {path}")
