"""``audit.yaml``: what each document covers, and where the spec departs from it on purpose."""

from __future__ import annotations

from fnmatch import fnmatchcase

import attrs

from .._model import Api
from .._problems import SpecError, suggest
from .._spec.files import Files
from .._spec.nodes import Node
from .findings import Finding

_BY_OPERATION = {
    "extra-parameters": ("parameter", "removed"),
    "omitted-parameters": ("parameter", "added"),
    "requiredness": ("parameter", "requiredness"),
    "extra-fields": ("field", "removed"),
    "omitted-fields": ("field", "added"),
    "sample-fields": ("field", "untabled"),
}
_LISTS = {
    "extra-operations": ("operation", "removed"),
    "omitted-operations": ("operation", "added"),
    "moved-operations": ("operation", "moved"),
    "extra-codes": ("code", "removed"),
    "omitted-codes": ("code", "added"),
}


@attrs.frozen
class Part:
    """The ids of the operations that one document describes."""

    operations: frozenset[str]


@attrs.frozen
class Departure:
    key: str
    name: str
    operations: frozenset[str]
    """Empty for a departure that is not tied to an operation."""
    place: str

    def excuses(self, finding: Finding) -> bool:
        if (finding.subject, finding.change) != (_BY_OPERATION | _LISTS)[self.key]:
            return False
        if self.key == "extra-operations":
            return finding.operation in self.operations
        if finding.subject == "code":
            return fnmatchcase(f"{finding.table}.{finding.name}".removeprefix("."), self.name)
        is_here = not self.operations or finding.operation in self.operations
        return is_here and finding.name == self.name


@attrs.frozen
class Record:
    parts: list[Part]
    """The first is the primary document's."""
    departures: list[Departure]

    def apply(self, findings: list[Finding], compared: set[str]) -> tuple[list[Finding], list[str]]:
        """The findings that no departure excuses, and a note for each departure left unused."""
        excused: set[Finding] = set()
        notes = []
        for each in self.departures:
            matches = {finding for finding in findings if each.excuses(finding)}
            excused |= matches
            # Only all the documents together can show that a route is no longer in any.
            is_route = each.key in ("omitted-operations", "moved-operations")
            is_whole = all(part.operations <= compared for part in self.parts)
            is_checked = is_whole if is_route else compared & (each.operations or {"codes"})
            if is_checked and not matches:
                notes.append(f"{each.place}: note: {each.key} {each.name} no longer applies")
        return [finding for finding in findings if finding not in excused], notes


def read_record(api: Api) -> Record:
    files = Files(api.folder)
    source = files.beside("audit.yaml")
    root = files.read(source.path) if source else None
    documented = frozenset(each.id for each in api.operations if not each.source)
    parts: list[Part] = []
    departures: list[Departure] = []
    if root is not None:
        root.only(("documents", "departures"))
        for node in root["documents"].entries().values():
            node.need("list the ids of its operations, such as [orders.*]")
            ids = {id_ for each in node.one_or_more() for id_ in _ids(api, each, each.text())}
            taken = {id_ for part in parts for id_ in part.operations}
            parts.append(Part(documented & ids - taken))
        for node in root["departures"].items():
            departures += _read_departure(api, node)
    if files.problems:
        raise SpecError(files.problems)
    return Record(parts or [Part(documented)], departures)


def _ids(api: Api, node: Node, pattern: str) -> frozenset[str]:
    ids = [each.id for each in api.operations]
    found = frozenset(id_ for id_ in ids if fnmatchcase(id_, pattern))
    if not found:
        node.error(f"no operation matches {pattern!r}", suggest(pattern, ids, "remove it"))
    return found


def _read_departure(api: Api, node: Node) -> list[Departure]:
    node.only(("reason", *_BY_OPERATION, *_LISTS))
    if not node["reason"].prose():
        node.error("the departure has no reason", "add reason: with why the spec differs")
    found = []
    for key in _LISTS:
        for each in node[key].one_or_more():
            ids = _ids(api, each, each.text()) if key == "extra-operations" else frozenset()
            found.append(Departure(key, each.text(), ids, each.place))
    for key in _BY_OPERATION:
        for pattern, names in node[key].entries().items():
            ids = _ids(api, names, pattern)
            found += [Departure(key, each.text(), ids, each.place) for each in names.one_or_more()]
    if not found:
        node.error("the departure names nothing", "add a key such as extra-fields, or remove it")
    return found
