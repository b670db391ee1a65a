"""Read a request's parameters from its bytes, and check them against the spec."""

from __future__ import annotations

from collections.abc import Iterator
from urllib.parse import parse_qsl

import attrs

from .. import _json
from .._conform import check_arguments
from .._model import Api, Field, Json, Kind, Operation
from ._records import SignedRequest

_MEDIA_TYPES = {"json": "application/json", "form": "application/x-www-form-urlencoded"}
_ABSENT = object()


@attrs.frozen
class Parameters:
    by_wire_name: dict[str, Json]
    problems: list[str]


def read_parameters(api: Api, operation: Operation | None, request: SignedRequest) -> Parameters:
    """Parameters that the spec lacks are kept and are no problem: ``extra_params`` sends them."""
    is_form = _media_type(request) == _MEDIA_TYPES["form"]
    query: dict[str, Json] = {}
    try:
        query = _read_pairs(request.query.encode(errors="surrogateescape"), "query")
        body = _read_pairs(request.body, "body") if is_form else _read_json(request.body)
    except ValueError as error:
        return Parameters(_without_fills(api, operation, query), [str(error)])

    wrapper = operation.wrapper if operation else api.wrapper
    outer = body if isinstance(body, dict) else {}
    inner = outer.get(wrapper, _ABSENT) if wrapper else body
    merged = query | outer
    if wrapper and isinstance(inner, dict):
        del merged[wrapper]
        merged |= inner
    if operation is None:
        return Parameters(_without_fills(api, None, merged), [])

    problems = [*_check_framing(api, operation, request), *_check_options(api, request, merged)]
    takes_whole = any(not argument.wire for argument in operation.arguments)
    if not takes_whole and inner not in (_ABSENT, None) and not isinstance(inner, dict):
        problems.append(f"{wrapper or 'the body'} must be a JSON object")

    values, as_text = {}, set()
    for argument in operation.arguments:
        value = _find(argument, query, inner)
        if value is _ABSENT:
            continue
        if argument.location == "query" or is_form:
            as_text.add(argument.name)
            if argument.type.kind is Kind.LIST and isinstance(value, str):
                value = [value]
        values[argument.name] = value
        if not argument.wire and not wrapper and not isinstance(value, dict):
            merged[argument.name] = value
    problems += map(str, check_arguments(api, operation, values, as_text=as_text))
    return Parameters(_without_fills(api, operation, merged), problems)


def _find(argument: Field, query: dict[str, Json], body: Json) -> Json:
    if argument.location == "query":
        return query.get(argument.wire, _ABSENT)
    if not argument.wire:
        return body
    return body.get(argument.wire, _ABSENT) if isinstance(body, dict) else _ABSENT


def _media_type(request: SignedRequest) -> str:
    return request.headers.get("Content-Type", "").partition(";")[0].strip().lower()


def _read_pairs(raw: bytes, place: str) -> dict[str, Json]:
    """A name that comes more than once gives a list."""
    try:
        pairs = parse_qsl(raw.decode(), keep_blank_values=True, errors="strict")
    except UnicodeError:
        raise ValueError(f"the {place} is not UTF-8") from None
    found: dict[str, list[str]] = {}
    for name, value in pairs:
        found.setdefault(name, []).append(value)
    return {name: values[0] if len(values) == 1 else values for name, values in found.items()}


def _read_json(raw: bytes) -> Json:
    if not raw:
        return _ABSENT
    try:
        return _json.loads(raw)
    except ValueError:
        raise ValueError("the body is not valid JSON") from None


def _check_framing(api: Api, operation: Operation, request: SignedRequest) -> Iterator[str]:
    for name, value in api.headers.items():
        if request.headers.get(name) != value:
            yield f"the header {name} must be {value!r}"
    expected = _MEDIA_TYPES.get(operation.encoding)
    if request.body and expected and _media_type(request) != expected:
        yield f"the header Content-Type must be {expected!r}"


def _check_options(api: Api, request: SignedRequest, sent: dict[str, Json]) -> Iterator[str]:
    for option in api.options:
        for name, source in (
            (option.query, sent),
            (option.body, sent),
            (option.header, request.headers),
        ):
            if option.choices and name and name in source and source[name] not in option.choices:
                yield f"{name} must be one of {', '.join(option.choices)}"
                break


def _without_fills(api: Api, operation: Operation | None, sent: dict[str, Json]) -> dict[str, Json]:
    arguments = {argument.wire for argument in operation.arguments} if operation else set()
    fills = api.signer_fills - arguments
    return {name: value for name, value in sent.items() if name not in fills}
