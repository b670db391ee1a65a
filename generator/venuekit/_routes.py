"""Finds the operation that a request is for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from urllib.parse import parse_qsl, unquote, urlsplit

import attrs

from ._model import Api, Operation, ServerTemplate

_PLACE = re.compile(r"\{([^{}]+)\}")
_SLASH = re.compile(r"/(?![^{}]*\})")
_STYLED = {"label": r"(\..*)", "matrix": "(;.*)"}
_DEEPEST_PREFIX = 32


@attrs.frozen
class Match:
    operation: Operation
    values: dict[str, str]
    """The text in each place of the path, by wire name, still percent-encoded."""


@attrs.define
class _Node:
    """The paths that go on from one segment."""

    literal: dict[str, _Node] = attrs.field(factory=dict)
    templated: dict[str, _Node] = attrs.field(factory=dict)
    """By regular expression."""
    operations: list[Operation] = attrs.field(factory=list)

    def add(self, operation: Operation) -> None:
        styles = {a.wire: a.style for a in operation.arguments if a.location == "path"}
        node = self
        for segment in _SLASH.split(operation.path)[1:]:
            if _PLACE.search(segment):
                node = node.templated.setdefault(_segment_pattern(segment, styles), _Node())
            else:
                node = node.literal.setdefault(unquote(segment), _Node())
        node.operations.append(operation)

    def walk(self, segments: Sequence[str]) -> Iterator[tuple[Operation, tuple[str, ...]]]:
        reached: list[tuple[_Node, tuple[str, ...]]] = [(self, ())]
        for segment in segments:
            parents, reached = reached, []
            for node, values in parents:
                if child := node.literal.get(unquote(segment)):
                    reached.append((child, values))
                for pattern, child in node.templated.items():
                    if found := re.fullmatch(pattern, segment):
                        reached.append((child, values + found.groups()))
        return ((operation, values) for node, values in reached for operation in node.operations)


def _segment_pattern(segment: str, styles: dict[str, str]) -> str:
    parts = _PLACE.split(segment)
    pattern = re.escape(parts[0])
    for at in range(1, len(parts), 2):
        touches_next = not parts[at + 1] and at + 2 < len(parts)
        pattern += _STYLED.get(styles.get(parts[at], ""), "(.+?)" if touches_next else "(.+)")
        pattern += re.escape(parts[at + 1])
    return pattern


def _own_path(url: str) -> str:
    return urlsplit(url).path.rstrip("/")


def _prefix_patterns(template: ServerTemplate) -> Iterator[str]:
    """Expressions for the paths that a server can have, as its variables change."""
    defaults = {name: default for name, (default, _) in template.variables.items()}

    def fill(text: str, values: dict[str, str]) -> str:
        return _PLACE.sub(lambda place: values.get(place[1], place[0]), text)

    url = fill(template.url, defaults)
    start, at, pattern = len(url) - len(urlsplit(url).path), 0, ""
    for index, part in enumerate(_PLACE.split(template.url)):
        is_variable = index % 2 == 1
        text, choices = template.variables.get(part, ("", ())) if is_variable else (part, ())
        if is_variable and at >= start:
            free = "[^/]+" if text and "/" not in text else ".*"
            pattern += f"(?:{'|'.join(map(re.escape, choices)) or free})"
        else:
            pattern += re.escape(text[max(start - at, 0) :])
            for choice in choices:  # one may bring a path of its own with the host
                yield re.escape(_own_path(fill(template.url, defaults | {part: choice})))
        at += len(text)
    yield pattern.rstrip("/")


class Routes:
    """Knows each operation under its server's own path, which options of a client may change."""

    def __init__(self, api: Api) -> None:
        self.written: dict[str, Operation] = {}
        """By method and path as the spec has them, such as ``GET /v1/orders/{id}``."""
        self._trees: dict[tuple[str, str], _Node] = {}
        prefixes: dict[str, dict[str, None]] = {name: {} for name in api.servers}
        for servers in (api.servers, *api.environments.values()):
            for name, url in servers.items():
                prefixes.setdefault(name, {})[_own_path(url)] = None
        for operation in api.operations:
            self._trees.setdefault((operation.method, operation.server), _Node()).add(operation)
            for prefix in prefixes[operation.server]:
                self.written.setdefault(f"{operation.method} {prefix}{operation.path}", operation)
        patterns = {name: list(map(re.escape, paths)) for name, paths in prefixes.items()}
        for name, template in api.server_templates.items():
            patterns.setdefault(name, []).extend(_prefix_patterns(template))
        self._prefixes = {name: re.compile("|".join(each)) for name, each in patterns.items()}

    def find(self, method: str, path: str, query: str = "") -> Operation | None:
        return next((match.operation for match in self.matches(method, path, query)), None)

    def matches(self, method: str, path: str, query: str = "") -> list[Match]:
        """The best fit; several only where the request's line cannot tell them apart."""
        pairs = set(parse_qsl(query, keep_blank_values=True))
        segments = path.split("/")
        ranked: dict[tuple[bool, int, int], list[Match]] = {}
        for server, prefix in self._prefixes.items():
            tree = self._trees.get((method, server))
            for cut in range(1, min(len(segments), _DEEPEST_PREFIX) + 1):
                if tree is None or not prefix.fullmatch("/".join(segments[:cut])):
                    continue
                for operation, values in tree.walk(segments[cut:]):
                    if pairs.issuperset(operation.fixed_query):
                        literal = _PLACE.sub("", operation.path)
                        rank = (not values, len(literal), len(operation.fixed_query))
                        places = dict(zip(_PLACE.findall(operation.path), values, strict=True))
                        ranked.setdefault(rank, []).append(Match(operation, places))
        return ranked[max(ranked)] if ranked else []
