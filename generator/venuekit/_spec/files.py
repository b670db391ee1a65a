"""The files of one spec, and ``$ref`` between them. Nothing outside the spec's folder is read."""

from __future__ import annotations

import os
from pathlib import Path
from urllib.parse import unquote

import attrs

from .._problems import Problem, suggest
from . import reader
from .nodes import Node, Source


class Files:
    def __init__(self, folder: Path) -> None:
        self._shown = folder
        self.folder = folder.resolve()
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.is_vendor = False
        """Whether the root file is a vendor's, with none of our extensions."""
        self._documents: dict[Path, Node | None] = {}
        self.overlaid: dict[Path, Path] = {}
        """An overlay's file, with the file that its references are relative to."""
        self._targets: dict[tuple[Path, str], tuple[Node, str]] = {}

    def source(self, path: Path) -> Source:
        shown = self._shown / os.path.relpath(path, self.folder)
        return Source(path, str(shown), self.problems, self.warnings, self.is_vendor)

    def read(self, path: Path, source: Source | None = None) -> Node | None:
        if path not in self._documents:
            self._documents[path] = reader.read(source or self.source(path))
        return self._documents[path]

    def replace(self, root: Node, overlay: Node) -> None:
        """From now on, references lead into the document as the overlay has left it."""
        self._documents[root.source.path] = root
        self.overlaid[overlay.source.path] = root.source.path

    def beside(self, name: str) -> Source | None:
        """An optional file of the spec's folder."""
        path = self.folder / name
        if not path.is_file():
            return None
        source = self.source(path)
        source.is_vendor = False
        if path.resolve().is_relative_to(self.folder):
            return source
        self.problems.append(
            Problem(source.shown, 1, "a link out of the folder", "copy the file in")
        )
        return None

    def target(self, reference: Node) -> tuple[Node, str] | None:
        """What a ``$ref`` points at and the last part of its name, or None with the problem."""
        key = reference.source.path, reference.text()
        if key not in self._targets:
            found = self._find(reference)
            if found is None:
                return None
            self._targets[key] = found
        return self._targets[key]

    def _find(self, reference: Node) -> tuple[Node, str] | None:
        text = reference.text()
        file, _, pointer = text.partition("#")
        path = self.overlaid.get(reference.source.path, reference.source.path)
        if not text:
            reference.error("$ref is empty", 'quote it, as in "#/schemas/Order"')
            return None
        if file:
            try:
                path = (path.parent / unquote(file)).resolve()
                is_inside = ":" not in file and path.is_relative_to(self.folder)
                is_file = is_inside and path.is_file()
            except (OSError, ValueError, RuntimeError):
                is_inside, is_file = True, False
            if not is_inside:
                reference.error(f"$ref {text!r} leaves the spec's folder", "copy that file into it")
                return None
            if not is_file:
                names = sorted(each.name for each in self.folder.iterdir())
                reference.error(f"$ref names no file {file!r}", suggest(file, names, "create it"))
                return None
        node, name = self.read(path), path.stem
        for token in unquote(pointer).removeprefix("/").split("/") if pointer else ():
            if node is None:
                break
            name = token.replace("~1", "/").replace("~0", "~")
            children = node.value if type(node.value) is dict else {}
            if type(node.value) is list:
                children = {str(at): child for at, child in enumerate(node.value)}
            if name not in children:
                reference.error(
                    f"$ref {text!r} finds no {name!r}", suggest(name, children, "add it")
                )
                return None
            node = children[name]
        return None if node is None else (node, name)

    def follow(self, node: Node) -> Node:
        """The node, or what its chain of ``$ref`` ends at, with keys beside them laid over it."""
        seen, beside = set(), dict[str, Node]()
        while reference := node["$ref"]:
            beside = {key: item for key, item in node.value.items() if key != "$ref"} | beside
            if id(node) in seen:
                reference.error("$ref leads back to itself", "point it at a definition")
            found = None if id(node) in seen else self.target(reference)
            if found is None:
                return Node(None, node.source, node.line, node.key)
            seen.add(id(node))
            node = found[0]
        return attrs.evolve(node, value=node.entries() | beside) if beside else node
