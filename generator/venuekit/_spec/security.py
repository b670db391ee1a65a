"""How each operation authenticates."""

from __future__ import annotations

import attrs

from .._model import Api, Option, Scheme
from . import names
from .files import Files
from .nodes import Node
from .settings import is_token


@attrs.frozen
class Access:
    signed: bool = False
    auth: tuple[Scheme, ...] = ()
    is_optional: bool = False


class Security:
    def __init__(self, api: Api, files: Files, root: Node, *, has_signer: bool) -> None:
        self._api, self._root, self._has_signer = api, root, has_signer
        listed = root["components"]["securitySchemes"].entries()
        self._schemes = {name: files.follow(node) for name, node in listed.items()}
        self.options: dict[str, Option] = {}
        """One for each key beyond the second that some call needs."""

    def of(self, operation: Node) -> Access:
        security = operation["security"]
        choices = (security if security.is_present else self._root["security"]).items()
        wanted = [choice.entries() for choice in choices]
        for name, node in (pair for each in wanted for pair in each.items()):
            if name not in self._schemes:
                node.slip(f"the scheme {name!r} is unknown", "declare it", "not sent")
        if not any(wanted):
            return Access()
        if self._has_signer and operation["x-signer"].value is not False:
            return Access(signed=True)
        for choice in filter(None, wanted):
            if auth := self._auth(choice):
                return Access(True, auth, is_optional=not all(wanted))
        remedy = "define sign(request, credentials, now) in hooks.py, or set security: []"
        operation.slip("the operation is signed but there is no signer", remedy, "sent unsigned")
        return Access()

    def _auth(self, choice: dict[str, Node]) -> tuple[Scheme, ...]:
        """Empty unless every scheme is one that needs no signer."""
        found: list[Scheme] = []
        sources = ["api_key", "secret"]
        schemes = {name: _scheme(self._schemes[name]) for name in self._schemes if name in choice}
        if any(scheme and scheme.kind == "basic" for scheme in schemes.values()):
            sources = []
        for name, scheme in schemes.items():
            if scheme is None or (self._schemes[name]["x-fills"] and not self._has_signer):
                return ()
            if scheme.kind != "basic":
                scheme = attrs.evolve(
                    scheme, source=sources.pop(0) if sources else self._option(name)
                )
            found.append(scheme)
        return tuple(found)

    def _option(self, scheme: str) -> str:
        name = names.snake(scheme, names.OPTIONS | {each.name for each in self._api.options})
        self.options[name] = Option(name, f"The key of the scheme {scheme}.", is_secret=True)
        return name


def _scheme(node: Node) -> Scheme | None:
    kind, name = node["type"].text(), node["name"].text()
    flavour = node["scheme"].text().lower() if kind == "http" else None
    if kind in ("oauth2", "openIdConnect") or flavour == "bearer":
        return Scheme("bearer")
    if flavour == "basic":
        return Scheme("basic")
    if kind == "apiKey" and is_token(name):
        place = node["in"].text()
        return Scheme(
            "query" if place == "query" else "cookie" if place == "cookie" else "header", name
        )
    return None
