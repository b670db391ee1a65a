"""Applies an OpenAPI Overlay to a vendor's document. What it adds keeps the overlay's lines."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

import attrs
import jsonpath_rfc9535 as jsonpath

from .nodes import Node, Trail

Location = tuple[str | int, ...]


def _mirror(node: Node) -> Any:
    """The plain value that targets are matched against."""
    if type(node.value) is dict:
        return {key: _mirror(child) for key, child in node.value.items()}
    if type(node.value) is list:
        return [_mirror(child) for child in node.value]
    return float(node.value) if type(node.value) is Decimal else node.value


def _placed(node: Node, parent: Trail | None, token: str) -> Node:
    """A copy of an overlay's value that stands at this place in the document."""
    trail, value = Trail(parent, token), node.value
    if type(value) is dict:
        value = {key: _placed(child, trail, key) for key, child in value.items()}
    elif type(value) is list:
        value = [_placed(child, trail, child.label(at)) for at, child in enumerate(value)]
    return attrs.evolve(node, value=value, trail=trail)


class _Document:
    def __init__(self, root: Node) -> None:
        self._owned: dict[int, Node] = {}
        self.root = self._own(root)
        self.mirror = _mirror(root)

    def _own(self, node: Node) -> Node:
        """A copy that may be changed: through an alias, one value can stand in several places."""
        if id(node) in self._owned or type(node.value) not in (dict, list):
            return node
        copy = attrs.evolve(node, value=node.value.copy())
        return self._owned.setdefault(id(copy), copy)

    def _at(self, location: Location) -> tuple[Node, Any]:
        node, mirror = self.root, self.mirror
        for step in location:
            node.value[step] = self._own(node.value[step])
            node, mirror = node.value[step], mirror[step]
        return node, mirror

    def remove(self, location: Location) -> None:
        parent, mirror = self._at(location[:-1])
        del parent.value[location[-1]], mirror[location[-1]]

    def update(self, location: Location, update: Node) -> None:
        node, mirror = self._at(location)
        if type(node.value) is list:
            for item in update.one_or_more():
                node.value.append(_placed(item, node.trail, item.label(len(mirror))))
                mirror.append(_mirror(item))
        elif type(node.value) is dict:
            for key, item in update.entries().items():
                old = node.value.get(key)
                if old is not None and type(old.value) is type(item.value) in (dict, list):
                    self.update((*location, key), item)
                else:
                    node.value[key], mirror[key] = _placed(item, node.trail, key), _mirror(item)
        else:
            parent, mirror = self._at(location[:-1])
            placed = _placed(update, parent.trail, str(location[-1]))
            parent.value[location[-1]] = attrs.evolve(placed, key=node.key)
            mirror[location[-1]] = _mirror(update)


def apply_overlay(root: Node, overlay: Node) -> Node:
    overlay.only(("overlay", "info", "extends", "actions"), foreign=True)
    version = overlay["overlay"].need("start the file with overlay: 1.0.0")
    if version and not version.text().startswith("1."):
        version.error(f"Overlay {version.text()} is not supported", "write it as 1.0.0")
    document = _Document(root)
    for action in overlay["actions"].need("list what to change").items():
        action.only(("target", "description", "update", "remove"), foreign=True)
        target, removes = action["target"].need("give a JSONPath"), action["remove"].flag()
        if not removes:
            action["update"].need("give what to merge in, or remove: true")
        try:
            found = {each.location for each in jsonpath.find(target.text("$"), document.mirror)}
        except (jsonpath.JSONPathError, RecursionError) as error:
            target.error(f"the target is no JSONPath ({error})", "write it like $.paths['/a'].get")
            continue
        if not found or (removes and () in found):
            target.error(
                "the target matches nothing that can be changed", "check it against the file"
            )
            continue
        # The deepest and last first, so that no removal moves another match.
        for location in sorted(found, key=lambda steps: [(str(type(s)), s) for s in steps])[::-1]:
            if removes:
                document.remove(location)
            elif action["update"]:
                document.update(location, action["update"])
    return document.root
