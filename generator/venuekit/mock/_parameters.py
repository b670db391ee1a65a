"""Read a request's parameters from its bytes, and check them against the spec."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import attrs

from .._conform import check_arguments
from .._model import Api, Field, Json, Kind, Operation
from .._routes import Match
from . import _bodies, _styles
from ._records import SignedRequest
from ._styles import ABSENT, Pairs, Shape


@attrs.frozen
class Parameters:
    by_wire_name: dict[str, Json]
    problems: list[str]


class ParameterReader:
    def __init__(self, api: Api) -> None:
        self._api = api
        keys = {scheme.name for operation in api.operations for scheme in operation.auth}
        keys |= {name or "" for o in api.options if o.is_secret for name in (o.query, o.body)}
        self._unlogged = (api.signer_fills | keys) - {""}

    def read(self, match: Match | None, request: SignedRequest) -> Parameters:
        """Parameters that the spec lacks are kept, and no problem: ``extra_params`` sends them."""
        api, operation = self._api, match.operation if match else None
        query: dict[str, Json] = {}
        try:
            query = _bodies.read_query(request)
            encoding, body = _bodies.read_body(operation, request)
        except ValueError as error:
            return Parameters(self._logged(operation, query), [str(error)])

        wrapper = operation.wrapper if operation else api.wrapper
        outer = body if isinstance(body, dict) else {}
        inner = outer.get(wrapper, ABSENT) if wrapper else body
        merged = query | outer
        if wrapper and isinstance(inner, dict):
            del merged[wrapper]
            merged |= inner
        if match is None or operation is None:
            return Parameters(self._logged(None, merged), [])

        problems = [*_check_framing(api, operation, request), *_check_options(api, request, merged)]
        takes_whole = any(not argument.wire for argument in operation.arguments)
        if not takes_whole and inner not in (ABSENT, None) and not isinstance(inner, dict):
            problems.append(f"{wrapper or 'the body'} must be a JSON object")

        taken = {argument.wire for argument in operation.arguments} | self._unlogged
        taken |= {name for name, _ in operation.fixed_query}
        taken |= {name for option in api.options for name in (option.query, option.body) if name}
        sources = _Sources(api, match, request, query, inner, encoding != "json", taken)
        values, as_text, checked, decoded = {}, set(), [], {}
        for argument in operation.arguments:
            if argument.location == "body" and operation.is_body_optional and body is ABSENT:
                continue
            try:
                value, names = sources.find(argument)
            except ValueError as error:
                problems.append(f"{argument.wire or argument.name} {error}")
                continue
            checked.append(argument)
            if value is ABSENT:
                continue
            values[argument.name] = value
            if sources.is_text(argument):
                as_text.add(argument.name)
            for name in names if argument.location in ("query", "body") else ():
                merged.pop(name, None)
            if argument.wire or not (wrapper or isinstance(value, dict)):
                decoded[argument.wire or argument.name] = value
        checkable = attrs.evolve(operation, arguments=tuple(checked))
        problems += map(str, check_arguments(api, checkable, values, as_text=as_text))
        return Parameters(self._logged(operation, merged | decoded), problems)

    def _logged(self, operation: Operation | None, sent: dict[str, Json]) -> dict[str, Json]:
        hidden = self._unlogged
        if operation:
            hidden -= {argument.wire for argument in operation.arguments}
            hidden |= {scheme.name for scheme in operation.auth}
        return {name: value for name, value in sent.items() if name not in hidden}


@attrs.frozen
class _Sources:
    """The places of one request in which an argument can stand."""

    api: Api
    match: Match
    request: SignedRequest
    query: Pairs
    body: Json
    is_body_text: bool
    taken: Collection[str]

    def is_text(self, argument: Field) -> bool:
        return argument.location != "body" or self.is_body_text

    def find(self, argument: Field) -> tuple[Json, list[str]]:
        """The value, and the names that it came under. A union takes the first form that fits."""
        if not self.is_text(argument):
            fields = self.body if isinstance(self.body, dict) else {}
            return fields.get(argument.wire, ABSENT) if argument.wire else self.body, []
        forms = _styles.shapes(self.api, argument.type)
        if argument.type.kind is Kind.UNION:
            alone = attrs.evolve(self.match.operation, arguments=(argument,), rules=())
            for shape in forms:
                try:
                    value, names = self._read(argument, shape)
                except ValueError:
                    continue
                values = {argument.name: value}
                if value is not ABSENT and not check_arguments(
                    self.api, alone, values, as_text=values
                ):
                    return value, names
        return self._read(argument, forms[0])

    def _read(self, argument: Field, shape: Shape) -> tuple[Json, list[str]]:
        names: list[str] = []
        if argument.location in ("path", "header"):
            texts = self.match.values if argument.location == "path" else self.request.headers
            text = texts.get(argument.wire)
            value = ABSENT if text is None else _styles.from_text(argument, shape, text)
        elif not argument.wire:
            value = self.body
        else:
            pairs = self._pairs(argument)
            value, names = _styles.from_pairs(self.api, argument, shape, pairs, self.taken)
        return value if value is ABSENT else _styles.fitted(self.api, argument.type, value), names

    def _pairs(self, argument: Field) -> Pairs:
        if argument.location == "query":
            return self.query
        if argument.location == "cookie":
            return _bodies.read_cookies(self.request)
        return self.body if isinstance(self.body, dict) else {}


def _check_framing(api: Api, operation: Operation, request: SignedRequest) -> Iterator[str]:
    for name, value in api.headers.items():
        if request.headers.get(name) != value:
            yield f"the header {name} must be {value!r}"
    if wanted := _bodies.wanted_media_type(operation, request):
        yield f"the header Content-Type must be {wanted!r}"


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
