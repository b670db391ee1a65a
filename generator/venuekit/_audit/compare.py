"""Match a spec's operations and codes with those of the documents."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher

from .._model import Api, Operation
from .._routes import Routes
from . import members
from .departures import Part
from .document import Document, Section, template
from .findings import Finding
from .lines import Place

_LEAST_LIKENESS = 0.8


def compare(
    api: Api, documents: list[Document], parts: list[Part]
) -> tuple[list[Finding], set[str]]:
    """Every disagreement, and the ids (with ``codes``) of what was compared."""
    routes = {
        (each.method, template(path, named=False).rstrip("/")): each
        for each in api.operations
        for path in (each.path, api.full_path(each))
    }
    instances = Routes(api)

    def match(section: Section) -> Operation | None:
        path = template(section.path, named=False).rstrip("/")
        if known := routes.get((section.method, path)):
            return known
        # /orders/42 is an instance of /orders/{id}, but /orders/history is another operation.
        found = instances.find(section.method, path)
        values = set(path.split("/")) - set(api.full_path(found).split("/")) if found else set()
        return found if all(any(map(str.isdigit, each)) for each in values) else None

    sections = [section for document in documents for section in document.sections]
    pairs = [(operation, each) for each in sections if (operation := match(each))]
    described = {operation.id for operation, _ in pairs}
    present = [part for part in parts if _is_present(part, described)]
    if not present:
        present = parts[:1]
    expected = {id_ for part in present for id_ in part.operations}
    missing = dict.fromkeys(expected - described, (documents[0].file, ""))
    for document in documents:
        missing |= _missing_from_a_copy(document, pairs)

    findings: list[Finding] = []
    unknown = [each for each in sections if not match(each)]
    moves = _moves(api, [each for each in api.operations if each.id in missing], unknown)
    for section in unknown:
        if moved := moves.get(section.route):
            pairs.append((moved, section))
            missing.pop(moved.id, None)
            findings.append(_moved(moved, section, ""))
        else:
            findings.append(
                Finding(section.place, "operation", "added", section.route, section=section)
            )
    settled = {operation.id for operation in moves.values()} | set(missing)
    listed = [each for document in documents for each in document.index]
    findings += _index_moves(api, listed, {o.id for e in listed if (o := match(e))} | settled)
    for each in api.operations:
        if each.id in missing:
            file, detail = missing[each.id]
            route = f"{each.method} {each.path}"
            findings.append(Finding(Place(file), "operation", "removed", route, each.id, detail))
    for operation, section in pairs:
        findings += members.compare_parameters(api, operation, section)
        findings += members.compare_fields(api, operation, section)
    has_all_codes = parts[0] in present
    findings += _compare_codes(api, documents, has_all_codes)
    compared = {operation.id for operation, _ in pairs} | expected
    ordered = sorted(dict.fromkeys(findings), key=lambda finding: finding.place)
    return ordered, compared | ({"codes"} if has_all_codes else set())


def _is_present(part: Part, described: set[str]) -> bool:
    """A few operations in common do not make one document another."""
    shared = len(described & part.operations)
    return 2 * shared > min(len(part.operations), len(described))


def _moved(operation: Operation, section: Section, remark: str) -> Finding:
    detail = f"was {operation.method} {operation.path}{remark}"
    return Finding(section.place, "operation", "moved", section.route, operation.id, detail)


def _missing_from_a_copy(
    document: Document, pairs: list[tuple[Operation, Section]]
) -> dict[str, tuple[str, str]]:
    """A document in two languages describes each operation twice; once is then a removal."""
    times = Counter(op.id for op, section in pairs if section.place.file == document.file)
    if not times:
        return {}
    usual = Counter(sorted(times.values())).most_common(1)[0][0]
    return {
        id_: (document.file, f"in {count} of the document's {usual} versions")
        for id_, count in times.items()
        if count < usual
    }


def _likeness(api: Api, operation: Operation, section: Section) -> float:
    """From 0 to 2: how alike the paths are, plus how alike the names in them are."""
    shapes = members.request_shape(api, operation), members.reply_shape(api, operation)
    ours = {field.wire for shape in shapes for _, field in shape.fields}
    theirs = {item.name for item in section.parameters + section.rows + section.keys}
    theirs -= (members.supplied_names(api) | members.envelope_names(api, operation.envelope)) - ours
    shared = len(ours & theirs) / len(ours | theirs) if ours | theirs else 0.5
    path = SequenceMatcher(None, operation.path, section.path).ratio()
    has_same_end = operation.path.rpartition("/")[2] == section.path.rpartition("/")[2]
    return shared + path if has_same_end or shared + path / 2 >= _LEAST_LIKENESS + 0.1 else 0


def _moves(api: Api, missing: list[Operation], unknown: list[Section]) -> dict[str, Operation]:
    scored = [(_likeness(api, op, each), each.route, op) for op in missing for each in unknown]
    moves: dict[str, Operation] = {}
    for score, route, operation in sorted(scored, key=lambda each: -each[0]):
        if score >= _LEAST_LIKENESS and route not in moves and operation not in moves.values():
            moves[route] = operation
    return moves


def _index_moves(api: Api, listed: list[Section], settled: set[str]) -> Iterator[Finding]:
    """Paths that moved in the document's overview but not in their own sections."""
    for operation in api.operations:
        if operation.id in settled:
            continue
        for entry in listed:
            if entry.path.endswith(operation.path) or operation.path.endswith(entry.path):
                yield _moved(operation, entry, ", as its own section still says")
                break


def _compare_codes(api: Api, documents: list[Document], has_all: bool) -> Iterator[Finding]:
    known = {key: [str(each.code) for each in table.codes] for key, table in api.errors.items()}
    known.setdefault("", [])
    successes = {code for envelope in api.envelopes.values() for code in envelope.success}
    seen: dict[str, set[str]] = {key: set() for key in known}
    places: dict[str, Place] = {}
    for table in (table for document in documents for table in document.code_tables):
        codes = set(table.codes)
        key = max(sorted(known), key=lambda name: len(codes.intersection(known[name])))
        places.setdefault(key, table.place)
        for code, place in table.codes.items():
            if code not in seen[key] and code not in known[key] and code not in successes:
                yield Finding(place, "code", "added", code, table=key)
            seen[key].add(code)
    for key, ours in known.items() if has_all else ():
        place = places.get(key, Place(documents[0].file))
        for code in ours:
            if code not in seen[key]:
                yield Finding(place, "code", "removed", code, table=key)
