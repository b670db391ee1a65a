"""Servers, their variables, and environments."""

from __future__ import annotations

import re
from urllib.parse import quote, urlsplit

from .._model import ServerTemplate
from . import names
from .nodes import Node

_PLACE = re.compile(r"\{([^{}]+)\}")


class Servers:
    def __init__(self, listed: Node, environments: Node) -> None:
        self.urls: dict[str, str] = {}
        self.templates: dict[str, ServerTemplate] = {}
        self.environments: dict[str, dict[str, str]] = {}
        if not listed.items():
            listed.slip("there is no server", "list one, with url and x-name", "base_url is needed")
        for server in listed.items():
            name = server["x-name"].text("main")
            if name not in self.urls:
                self._add(name, server)
            elif server.source.is_vendor:
                url = self._read(server)[0]
                label = server["description"].prose() or urlsplit(url).netloc or url
                self.environments.setdefault(label if len(label) < 40 else url, {name: url})
            else:
                server.error(f"two servers are named {name!r}", "give each its own x-name")
        self.urls = self.urls or {"main": ""}
        for name, node in environments.entries().items():
            own = node.only(self.urls).entries()
            self.environments[name] = {key: _checked(url.text(), url) for key, url in own.items()}

    def name_of(self, listed: Node) -> str | None:
        """The server that an operation or a path lists for itself, if it does."""
        if not listed.items():
            return None
        url = self._read(listed.items()[0])[0]
        name = next((key for key, known in self.urls.items() if known == url), None)
        if name is None:
            name = names.snake(url.partition("://")[2] or url or "root")
            name = f"{name}_{names.digest(url)}" if name in self.urls else name
            self._add(name, listed.items()[0])
        return name

    def _add(self, name: str, server: Node) -> None:
        self.urls[name], template = self._read(server)
        if template is not None:
            self.templates[name] = template

    @staticmethod
    def _read(server: Node) -> tuple[str, ServerTemplate | None]:
        text, variables = server["url"].text().strip(), {}
        for name in _PLACE.findall(text):
            variable = server["variables"][name]
            choices = variable["enum"].texts()
            if not variable["default"]:
                variable.slip(f"{{{name}}} has no default", "add one", "base_url may be needed")
            variables[name] = variable["default"].text(choices[0] if choices else ""), choices
        url = _checked(_PLACE.sub(lambda place: variables[place[1]][0], text), server["url"])
        return url, ServerTemplate(text, variables) if variables else None


def _checked(url: str, node: Node) -> str:
    try:
        parts = urlsplit(url)
        _ = parts.port
        is_absolute = parts.scheme in ("http", "https") and parts.hostname
        if is_absolute and not parts.query and not re.search(r"[^!-~]|[{}#@]", url):
            return url.rstrip("/")
        if node.source.is_vendor and url.startswith("/") and not parts.netloc:
            return quote(parts.path.rstrip("/"), safe="/%")
    except ValueError:
        pass
    node.slip(f"{url!r} is no server URL", "write it like https://a.example", "base_url is needed")
    return ""
