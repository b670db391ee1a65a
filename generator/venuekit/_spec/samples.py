"""Example values, made up for a spec that gives none."""

from __future__ import annotations

import importlib
import math
import re
from decimal import Decimal
from typing import Any

from .._conform import check_value
from .._model import TICKS_A_SECOND, Api, Json, Kind, Limits, Type

_OPTIONAL_BUDGET, _BUDGET, _MAX_DEPTH, _MAX_LENGTH = 300, 5000, 40, 2000
"""Values in one example, while optional fields are added and at all; then its depth and lengths."""
_FIXED: dict[Kind, Json] = {
    Kind.DATETIME: "2024-05-01T08:00:00Z",
    Kind.DATE: "2024-05-01",
    Kind.BYTES: "bytes",
    Kind.JSON: "value",
    Kind.NOTHING: None,
}
_PARSER: Any = importlib.import_module("re._parser")
_COMPILER: Any = importlib.import_module("re._compiler")


class Sampler:
    """Makes one example. A request holds only what is required, and a reply all that fits."""

    def __init__(self, api: Api, *, is_reply: bool) -> None:
        self._api, self._is_reply = api, is_reply
        self._made = 0
        self._open: list[str] = []

    def value(self, type_: Type, depth: int = 0) -> Json:
        self._made += 1
        if depth > _MAX_DEPTH or self._made > _BUDGET:
            return None
        if type_.kind is Kind.MODEL:
            return self._model(type_.name, depth)
        if type_.kind is Kind.UNION:
            at = next((at for at, each in enumerate(type_.options) if not self._recurs(each)), 0)
            value = self.value(type_.options[at], depth + 1)
            tag = next((tag for tag, option in type_.tags if option == at), None)
            if tag is not None and isinstance(value, dict) and type_.discriminator in value:
                value[type_.discriminator] = tag
            return value
        if type_.item is None:
            return self._scalar(type_)
        least = min(type_.limits.min_length or 0, _MAX_LENGTH)
        is_done = self._recurs(type_.item) or type_.limits.max_length == 0
        items = [self.value(type_.item, depth + 1) for _ in range(max(least, not is_done))]
        if type_.kind is Kind.JOINED:
            return type_.separator.join(map(str, items))
        return (
            {f"key{at}": item for at, item in enumerate(items)} if type_.kind is Kind.MAP else items
        )

    def _recurs(self, type_: Type) -> bool:
        if type_.kind is Kind.UNION:
            return all(map(self._recurs, type_.options))
        return type_.kind is Kind.MODEL and type_.name in self._open

    def _model(self, name: str, depth: int) -> Json:
        model, values = self._api.models[name], {}
        self._open.append(name)
        for field in model.fields:
            is_needed = field.required and not (field.type.nullable and self._recurs(field.type))
            has_room = self._made < _OPTIONAL_BUDGET and depth < 10 and not self._recurs(field.type)
            if is_needed or (self._is_reply and has_room):
                values[field.wire] = self.value(field.type, depth + 1)
            elif field.required:
                values[field.wire] = None
            elif model.positional:
                break
        self._open.pop()
        return list(values.values()) if model.positional else values

    def _scalar(self, type_: Type) -> Json:
        given = type_.example
        is_plain = type(given) in (bool, int, Decimal) or (
            type(given) is str and re.fullmatch(r"[!-~]([ -~]*[!-~])?", given) and given.strip(".")
        )
        if is_plain and not check_value(self._api, type_, given, "", "request"):
            return given
        kind, limits = type_.kind, type_.limits
        if kind in _FIXED:
            return _FIXED[kind]
        if kind is Kind.ENUM:
            members = self._api.enums[type_.name].members
            return next((each.value for each in members if each.value != ""), "")
        if kind is Kind.BOOLEAN:
            return True if type_.wire[0] == "boolean" else 1
        if kind is Kind.TEXT:
            return limits.choices[0] if limits.choices else _text(limits)
        usual = 1_714_550_400 * TICKS_A_SECOND[type_.unit] if kind is Kind.EPOCH else 1
        number = _number(limits, usual, is_whole=kind is not Kind.DECIMAL)
        return format(Decimal(number), "f") if type_.wire[0] == "string" else number


def _number(limits: Limits, usual: int, *, is_whole: bool) -> int | Decimal:
    if limits.choices:
        return Decimal(limits.choices[0]) if not is_whole else int(limits.choices[0])
    low = [math.ceil(limits.minimum)] if limits.minimum is not None else []
    low += [math.floor(limits.above) + 1] if limits.above is not None else []
    high = [math.floor(limits.maximum)] if limits.maximum is not None else []
    high += [math.ceil(limits.below) - 1] if limits.below is not None else []
    if is_whole or not (low and high) or max(low) <= min(high):
        return min([max([usual, *low]), *high])
    bounds = limits.minimum, limits.maximum, limits.above, limits.below
    ends = [each for each in bounds if each is not None]
    return (Decimal(min(ends)) + Decimal(max(ends))) / 2


def _text(limits: Limits) -> str:
    least = min(limits.min_length or 0, _MAX_LENGTH)
    if limits.pattern is None:
        return "text".ljust(least, "x")[: limits.max_length]
    tree = _PARSER.parse(limits.pattern, re.ASCII)
    texts = (
        _matching(tree, repeats)
        for repeats in dict.fromkeys([1, *range(max(least - 8, 2), least + 1)])
    )
    return next((text for text in texts if len(text) >= least), "text")


def _matching(tree: Any, repeats: int) -> str:
    """Text for a parsed pattern, with each repetition as near to ``repeats`` as it allows."""
    text = ""
    for operator, value in tree:
        name = str(operator)
        if name == "LITERAL":
            text += chr(value)
        elif name in ("IN", "ANY", "NOT_LITERAL"):
            compiled = _COMPILER.compile(_PARSER.SubPattern(tree.state, [(operator, value)]))
            text += next(filter(compiled.match, "a1A_" + "".join(map(chr, range(32, 127)))), "a")
        elif name.endswith("_REPEAT"):
            part = _matching(value[2], repeats)
            text += part * min(max(value[0], min(repeats, value[1])), _MAX_LENGTH)
        elif name in ("SUBPATTERN", "BRANCH"):
            text += _matching(value[3] if name == "SUBPATTERN" else value[1][0], repeats)
        text = text[:_MAX_LENGTH]
    return text
