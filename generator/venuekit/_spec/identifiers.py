"""The dotted id of each operation."""

from __future__ import annotations

import re
from collections.abc import Sequence

from . import names
from .nodes import Node

_UNTELLING = re.compile(r"[a-z]?api|rest|open-?api|public|private|v?[0-9.]+|.*\{.*", re.IGNORECASE)


class Identifiers:
    def __init__(self) -> None:
        self._given: dict[str, Node] = {}

    def given(self, node: Node) -> str:
        """An id that the spec's own author chose, which must be usable as it is."""
        id_ = node.need("add one, such as orders.place").text()
        *groups, verb = id_.split(".")
        if node and not groups:
            node.error(f"the id {id_!r} has no group", f"write it like orders.{id_}")
        elif node:
            for at, part in enumerate([*groups, verb]):
                reserved = names.GROUPS if at == 0 else names.METHODS
                if names.check(part, node, reserved) and (part != part.lower() or "__" in part):
                    node.error(f"{part!r} is not in snake case", f"write {names.snake(part)}")
            if id_ in self._given:
                node.error(f"the id {id_!r} is also at {self._given[id_].place}", "rename one")
            self._given.setdefault(id_, node)
        return id_

    def settle(self, operations: Sequence[tuple[str, str, Node]]) -> list[str]:
        """The ids of these (method, path, operation) triples. Chosen ones go first."""
        ids = {
            at: self.given(node["operationId"])
            for at, (_, _, node) in enumerate(operations)
            if not node["operationId"].source.is_vendor
        }
        taken = {*ids.values(), *(prefix for id_ in ids.values() for prefix in _groups(id_))}
        for at, (method, path, node) in enumerate(operations):
            if at not in ids:
                id_ = wanted = _derived(method, path, node)
                while id_ in taken:
                    id_ += f"_{names.digest(f'{method} {path}')}"
                if id_ != wanted:
                    node.slip(f"another operation is named {wanted}", "", f"named {id_}")
                taken.add(ids.setdefault(at, id_))
        return [ids[at] for at in range(len(operations))]

    def check(self, derived: Sequence[str]) -> None:
        every = {*self._given, *derived}
        for id_, node in self._given.items():
            for group in _groups(id_):
                if group in every:
                    node.error(f"{group!r} is both a method and a group", "rename one")


def _groups(id_: str) -> list[str]:
    parts = id_.split(".")
    return [".".join(parts[:count]) for count in range(1, len(parts))]


def _derived(method: str, path: str, node: Node) -> str:
    segments = [each for each in path.split("/") if each]
    telling = [each for each in segments if not _UNTELLING.fullmatch(each)]
    group = next(filter(None, [*node["tags"].texts(), *telling]), "api")
    verb = node["operationId"].text()
    if not any(map(str.isalpha, verb)):
        route = "/".join(segments[1:] if segments[:1] == ["api"] else segments)
        verb = f"{method} {route.replace('{', ' by ')}"
    return f"{names.snake(group, names.GROUPS)}.{names.snake(verb, names.METHODS)}"
