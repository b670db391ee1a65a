"""Whether a JSON value is what the spec says. Shares no code with the clients' codecs."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Literal

import attrs

from . import _json
from ._model import Api, ErrorTable, Field, Json, Kind, Limits, Model, Operation, Rule, Type

Mode = Literal["request", "reply", "example"]
"""An example is a request as Python takes it: an amount may be a number or text."""

_is_integer = re.compile(r"-?[0-9]{1,80}").fullmatch
_is_plain = re.compile(r"-?[0-9]+(\.[0-9]+)?").fullmatch
_is_number = re.compile(r"[+-]?([0-9]+(\.[0-9]*)?([eE][+-]?[0-9]{1,6})?|Infinity)").fullmatch
_MAY_BE_BLANK = (Kind.TEXT, Kind.JSON, Kind.UNION)
_JSON_TYPES = {
    bool: "boolean",
    int: "integer",
    Decimal: "number",
    str: "string",
    list: "array",
    dict: "object",
}


@attrs.frozen
class Mismatch:
    kind: Literal[
        "missing", "type", "value", "unknown-field", "limit", "rule", "code", "route", "unreadable"
    ]
    place: str
    cause: str
    field: str = ""
    """The innermost model and field that it concerns."""

    def __str__(self) -> str:
        return f"{self.place} {self.cause}".strip()


def _matches(pattern: str, text: str) -> bool:
    """A spec's pattern may take for ever on its own example, and then counts as no match."""
    import regex

    try:
        return regex.search(pattern, text, regex.ASCII, timeout=0.1) is not None
    except (TimeoutError, regex.error, RecursionError, MemoryError):
        return False


def _show(value: Json) -> str:
    text = repr(value) if isinstance(value, bytes) else _json.dumps(value)
    return text if len(text) <= 60 else text[:57] + "..."


@attrs.frozen
class Checker:
    api: Api
    mode: Mode
    parse: Callable[[str, Json], Json] | None = None
    """Runs an ``x-parse`` function. Without it, such values pass unchecked."""
    quoted_numbers: bool = False
    """Whether a number may stand as text."""
    _judged: dict[tuple[int, int], tuple[Json, list[Mismatch]]] = attrs.field(factory=dict)

    def whole(self, type_: Type, value: Json, name: str) -> Iterator[Mismatch]:
        """Check a payload, which must be there unless its type says otherwise."""
        return _within(name, self.field(Field(name, name, type_, required=True), value, name))

    def value(self, type_: Type, value: Json, place: str, as_text: bool) -> Iterator[Mismatch]:
        if type_.kind in (Kind.JSON, Kind.NOTHING, Kind.BYTES):
            return
        if type_.parse and self.mode == "reply" and value not in (None, ""):
            try:
                value, as_text = self.parse and self.parse(type_.parse, value), True
            except (ValueError, TypeError, ArithmeticError):
                yield Mismatch("type", place, f"is {_show(value)}, which {type_.parse} cannot read")
                return
        if value is None or (value == "" and self.mode == "reply" and type_.kind is not Kind.TEXT):
            if not type_.nullable and self.mode != "reply":
                yield Mismatch("missing", place, "must not be null")
            return
        if type_.kind is Kind.UNION:
            yield from self.union(type_, value, place, as_text)
            return
        if as_text and type_.kind is Kind.LIST and not isinstance(value, list):
            value = [value]
        actual = _JSON_TYPES.get(type(value), "other")
        is_scalar = type_.kind not in (Kind.MODEL, Kind.LIST, Kind.MAP)
        if not (
            actual in type_.wire
            or (actual == "integer" and "number" in type_.wire)
            or (is_scalar and (as_text or self.mode == "example"))
            or (is_scalar and actual == "string" and self.quoted_numbers)
            or (type_.parse and self.mode == "reply")
        ):
            yield Mismatch("type", place, f"must be {' or '.join(type_.wire)}, not {_show(value)}")
        elif type_.kind is Kind.MODEL:
            yield from self.model(self.api.models[type_.name], value, place, as_text)
        elif type_.item is not None:
            yield from self.collection(type_, type_.item, value, place, as_text)
        else:
            yield from self.scalar(type_, value, place)

    def union(self, type_: Type, value: Json, place: str, as_text: bool) -> list[Mismatch]:
        """What is wrong for the option that fits best. Remembered, as unions in unions multiply."""
        key = id(type_), id(value)
        if key not in self._judged:
            tag = value.get(type_.discriminator) if isinstance(value, dict) else None
            chosen = [type_.options[at] for name, at in type_.tags if name == str(tag)]
            tried = (
                list(self.value(each, value, place, as_text)) for each in chosen or type_.options
            )
            best = min(tried, key=lambda found: (sum(m.place == place for m in found), len(found)))
            self._judged[key] = value, best
        return self._judged[key][1]

    def collection(
        self, type_: Type, item: Type, value: Json, place: str, as_text: bool
    ) -> Iterator[Mismatch]:
        if type_.kind is Kind.JOINED and not isinstance(value, list):
            value, as_text = [part for part in str(value).split(type_.separator) if part], True
        if not isinstance(value, dict if type_.kind is Kind.MAP else list):
            yield Mismatch("type", place, f"must be a collection, not {_show(value)}")
            return
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from self.field(
                Field("", "", item, required=True), each, f"{place}[{key}]", as_text
            )
        yield from self.limits(type_.limits, value, place)

    def model(self, model: Model, value: Json, place: str, as_text: bool) -> Iterator[Mismatch]:
        if not isinstance(value, list if model.positional else dict):
            yield Mismatch("type", place, f"must be a {model.name}, not {_show(value)}")
            return
        rest = {str(at): item for at, item in enumerate(value)} if model.positional else dict(value)
        values = {}
        for field in model.fields:
            keys = [field.wire, *(wire for _, wire in field.aliases)]
            keys += [field.name] * (self.mode == "example")
            found = [rest.pop(key) for key in keys if key in rest]
            values[field.name] = found[0] if found else None
            mismatches = self.field(field, values[field.name], f"{place}.{field.wire}", as_text)
            yield from _within(f"{model.name}.{field.wire}", mismatches)
        for rule in model.rules if self.mode != "reply" else ():
            yield from _broken(rule, values, model.fields)
        if self.mode != "request":
            for key, item in rest.items():
                cause = f"is no field of {model.name} (got {_show(item)})"
                yield Mismatch("unknown-field", f"{place}.{key}", cause, f"{model.name}.{key}")

    def field(
        self, field: Field, value: Json, place: str, as_text: bool = False
    ) -> Iterator[Mismatch]:
        is_blank = value == "" and self.mode == "reply" and field.type.kind not in _MAY_BE_BLANK
        if value == "" and self.mode == "reply" and field.type.kind is Kind.ENUM:
            is_blank = all(each.value != "" for each in self.api.enums[field.type.name].members)
        if value is not None and not is_blank:
            yield from self.value(field.type, value, place, as_text)
        elif field.required and not field.type.nullable:
            may_be_absent = {
                "request": False,
                "example": field.default is not None,
                "reply": field.type.item is not None or field.type.kind is Kind.EPOCH,
            }
            if not may_be_absent[self.mode]:
                yield Mismatch("missing", place, "is required")

    def scalar(self, type_: Type, value: Json, place: str) -> Iterator[Mismatch]:
        text = _json.dumps(value) if isinstance(value, bool | list | dict) else str(value)
        if isinstance(value, Decimal) and abs(value.adjusted()) < 1000:
            text = format(value, "f")
        measure: Json = text
        expected = None
        if type_.kind is Kind.ENUM:
            enum = self.api.enums[type_.name]
            # A text enum that is declared to come as a number too has no names for the numbers.
            is_unnamed = enum.is_text and type(value) is int and "integer" in type_.wire[1:]
            if not is_unnamed and all(str(member.value) != text for member in enum.members):
                yield Mismatch("value", place, f"is {_show(value)}, no value of {type_.name}")
            return
        if type_.kind is Kind.ERROR_CODE:
            verdicts = (each.failure for each in self.api.models.values())
            if not any(text in verdict.success for verdict in verdicts if verdict):
                yield from check_code(self.api.errors[""], value, "", place)
            return
        if type_.kind is Kind.INTEGER:
            expected, measure = (None, int(text)) if _is_integer(text) else ("a whole number", 0)
        elif type_.kind in (Kind.DECIMAL, Kind.EPOCH):
            fits = (_is_number if self.mode == "reply" else _is_plain)(text)
            expected, measure = (None, Decimal(text)) if fits else ("a number in plain digits", 0)
        elif type_.kind is Kind.BOOLEAN:
            spellings = ("true", "false", *(("1", "0") if "integer" in type_.wire else ()))
            expected = None if text in spellings else "true or false"
        elif type_.kind in (Kind.DATE, Kind.DATETIME):
            try:
                (date if type_.kind is Kind.DATE else datetime).fromisoformat(text)
            except ValueError:
                expected = "an ISO 8601 date"
        elif isinstance(value, bool | list | dict):
            expected = "text"
        if expected:
            yield Mismatch("type", place, f"must be {expected}, not {_show(value)}")
        else:
            yield from self.limits(type_.limits, measure, place)

    def limits(self, limits: Limits, value: Json, place: str) -> Iterator[Mismatch]:
        if self.mode == "reply":
            return
        broken = []
        if isinstance(value, int | Decimal):
            broken += [
                limits.minimum is not None and value < limits.minimum and f">= {limits.minimum}",
                limits.maximum is not None and value > limits.maximum and f"<= {limits.maximum}",
                limits.above is not None and value <= limits.above and f"> {limits.above}",
                limits.below is not None and value >= limits.below and f"< {limits.below}",
            ]
        else:
            least, most = limits.min_length, limits.max_length
            broken += [
                least is not None and len(value) < least and f"at least {least} long",
                most is not None and len(value) > most and f"at most {most} long",
            ]
        if limits.pattern is not None and not _matches(limits.pattern, str(value)):
            broken.append(f"like {limits.pattern}")
        if limits.choices is not None and value not in limits.choices:
            broken.append(f"one of {', '.join(map(str, limits.choices))}")
        for rule in filter(None, broken):
            yield Mismatch("limit", place, f"must be {rule}, not {_show(value)}")


def _within(field: str, mismatches: Iterator[Mismatch]) -> Iterator[Mismatch]:
    return (each if each.field else attrs.evolve(each, field=field) for each in mismatches)


def check_code(table: ErrorTable, code: Json, message: str, place: str = "") -> list[Mismatch]:
    """A code is known if the table lists it, or a rule names it."""
    known = {str(each.code) for each in table.codes} | {str(each.code) for each in table.messages}
    known |= {text for rule in table.messages for text in rule.contains}
    if code in (None, "") or str(code) in known:
        return []
    cause = f"{_show(code)} {_show(message) if message else 'is no known code'}"
    return [Mismatch("code", place, cause, table.class_name)]


def _broken(rule: Rule, values: Mapping[str, Json], fields: Sequence[Field]) -> Iterator[Mismatch]:
    if any(str(values.get(name)) != str(value) for name, value in rule.when):
        return
    given = sum(values.get(name) is not None for name in rule.names)
    if not {"all": given == len(rule.names), "any": given, "at-most-one": given <= 1}[rule.kind]:
        names = ", ".join(field.wire for field in fields if field.name in rule.names)
        yield Mismatch("rule", "", f"the call needs {rule.kind.replace('-', ' ')} of {names}")


def check_value(api: Api, type_: Type, value: Json, place: str, mode: Mode) -> list[Mismatch]:
    return list(Checker(api, mode).value(type_, value, place, False))


def check_arguments(
    api: Api,
    operation: Operation,
    values: Mapping[str, Json],
    *,
    as_text: Collection[str] = (),
    mode: Mode = "request",
) -> list[Mismatch]:
    """Check wire values, keyed by Python name; those in ``as_text`` came in a query or form."""
    checker, found = Checker(api, mode), list[Mismatch]()
    for field in operation.arguments:
        place = field.wire or field.name
        found += checker.field(field, values.get(field.name), place, field.name in as_text)
    for rule in operation.rules:
        found += _broken(rule, values, operation.arguments)
    return found
