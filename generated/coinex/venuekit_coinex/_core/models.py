"""The base of every model, and the codecs built from a model's fields."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from difflib import get_close_matches
from functools import cached_property
from typing import Any, ClassVar, TypeVar, dataclass_transform

import attrs

from .codec import Codec, Drift, Misfit, Refused
from .containers import AnyJson, MapOf
from .rules import Rule

T = TypeVar("T")

_OR_BLANK = " or type(v) is str and not v"


def field(
    wire: str,
    codec: Codec,
    *,
    default: Any = attrs.NOTHING,
    factory: Callable[[], Any] | None = None,
    aliases: tuple[str, ...] = (),
    fallback: Any = None,
    sends_null: bool = False,
) -> Any:
    """Declare a field, required unless it has a default. ``fallback`` is, or makes, what is sent
    in place of None.
    """
    facts = {"wire": wire, "codec": codec, "aliases": aliases, "fallback": fallback}
    return attrs.field(
        default=default, factory=factory, metadata=facts | {"sends_null": sends_null}
    )


class Model:
    __slots__ = ()
    _codec: ClassVar[Codec]
    _renamed: ClassVar[Mapping[str, str]] = {}
    _rules: ClassVar[tuple[Rule, ...]] = ()

    extra: dict[str, Any]
    """Fields that the spec lacks, and any that did not fit their type, as they were sent."""

    def __repr__(self) -> str:
        names = [each.name for each in fields_of(type(self))] + ["extra"] * bool(self.extra)
        shown = ", ".join(f"{name}={getattr(self, name)!r}" for name in names)
        return f"{type(self).__name__}({shown})"


class Row(Model):
    """A model that travels as an array. It unpacks like one."""

    __slots__ = ()

    def __iter__(self) -> Iterator[Any]:
        return (getattr(self, each.name) for each in fields_of(type(self)))


def fields_of(cls: Any) -> tuple[attrs.Attribute[Any], ...]:
    """A model's fields, without ``extra``."""
    return tuple(attrs.fields(cls)[:-1])


def _define(cls: Any, codec: Callable[[Any], Codec], *, frozen: bool) -> Any:
    cls.__annotations__ = {**cls.__annotations__, "extra": "dict[str, Any]"}
    cls.extra = attrs.field(factory=dict, kw_only=True, hash=False)
    cls = attrs.define(cls, repr=False, weakref_slot=False, kw_only=True, frozen=frozen)
    cls._codec = codec(cls)
    return cls


@dataclass_transform(kw_only_default=True, field_specifiers=(field,))
def model(cls: type[T]) -> type[T]:
    """Make a slotted attrs class that travels as an object."""
    defined: type[T] = _define(cls, _ObjectCodec, frozen=False)
    return defined


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field,))
def row(cls: type[T]) -> type[T]:
    """Make a frozen attrs class that travels as an array."""
    defined: type[T] = _define(cls, _RowCodec, frozen=True)
    return defined


def nested(cls: type[Model]) -> Codec:
    return cls._codec


class Later(Codec):
    """A model that is not defined yet, because it is part of a cycle."""

    expected = "an object"

    def __init__(self, find: Callable[[], type[Model]]) -> None:
        self.find = find

    def decode(self, value: Any, drift: Drift) -> Any:
        return self.find()._codec.decode(value, drift)

    def encode(self, value: Any) -> Any:
        return self.find()._codec.encode(value)

    def distance(self, value: Any) -> float:
        return self.find()._codec.distance(value)


class _Slot:
    """One field, with the careful way to read it."""

    def __init__(self, owner: type, attribute: attrs.Attribute[Any]) -> None:
        self.name = attribute.name
        self.label = f"{owner.__name__}.{attribute.name}"
        self.wire: str = attribute.metadata["wire"]
        self.codec: Codec = attribute.metadata["codec"]
        self.aliases: tuple[str, ...] = attribute.metadata["aliases"]
        self.fallback = attribute.metadata["fallback"]
        self.required = attribute.default is attrs.NOTHING
        self.sends_null: bool = attribute.metadata["sends_null"]

    def read(self, value: Any, data: Any, extra: dict[str, Any], drift: Drift) -> Any:
        key = self.wire
        if value is None and self.aliases:
            key = next((alias for alias in self.aliases if alias in data), key)
            value = data.get(key)
        try:
            return self.codec.read(value, drift, required=self.required)
        except Misfit as misfit:
            drift.setdefault(self.label, str(misfit))
            if value is not None or type(data) is list or key in data:
                extra[key] = value
            return misfit.salvage

    def write(self, value: Any) -> Any:
        if value is None:
            value = self.fallback() if callable(self.fallback) else self.fallback
        try:
            if value is not None:
                return self.codec.encode(value)
            if self.required:
                raise Refused("is required")
        except Refused as refused:
            raise refused.within(f".{self.name}") from None
        return None


class _ModelCodec(Codec):
    """Compiles a decoder of straight-line code on first use, as attrs compiles ``__init__``.

    The source holds only attribute names and numbers; wire names are passed in as values.
    """

    is_model = True

    def __init__(self, cls: type[Model]) -> None:
        self.cls = cls

    @cached_property
    def slots(self) -> tuple[_Slot, ...]:
        return tuple(_Slot(self.cls, attribute) for attribute in fields_of(self.cls))

    def source(self, scope: dict[str, Any]) -> list[str]:
        raise NotImplementedError

    def reading(self, index: int, store: str, scope: dict[str, Any]) -> list[str]:
        """Statements that put the field's value into ``store``, given its JSON in ``v``."""
        slot = self.slots[index]
        quick, scope[f"aid{index}"] = slot.codec.shortcut()
        scope[f"read{index}"], careful = slot.read, f"read{index}(v, data, extra, drift)"
        if quick and not (slot.required or slot.aliases or slot.codec.empty):
            quick = f"None if v is None{'' if slot.codec.keeps_blank else _OR_BLANK} else {quick}"
        return [
            f"try: {store.format(quick.replace('$', f'aid{index}') + careful)}",
            f"except ArithmeticError: {store.format(careful)}",
        ]

    def decode(self, value: Any, drift: Drift) -> Any:
        scope: dict[str, Any] = {"cls": self.cls, "new": object.__new__, "misfit": self.misfit}
        source = "\n    ".join(["def decode(data, drift):", *self.source(scope), "return obj"])
        exec(compile(source, f"<decoder of {self.cls.__name__}>", "exec"), scope)
        vars(self)["decode"] = scope["decode"]
        return scope["decode"](value, drift)

    def distance(self, value: Any) -> float:
        if type(value) is not (list if issubclass(self.cls, Row) else dict):
            return math.inf
        rest = dict(value) if type(value) is dict else {str(at): v for at, v in enumerate(value)}
        total = 0.0
        for slot in self.slots:
            item = rest.pop(slot.wire, None)
            if item is None:
                total += 1000 if slot.required else 0.001
            elif type(item) not in (dict, list):
                misfit = slot.codec.distance(item)
                total += 1000 if misfit == math.inf else 100 if misfit > 1 else 0
        return total + len(rest)

    def values_of(self, value: Any) -> tuple[list[Any], dict[str, Any]]:
        """The encoded value of each field, and the extras, of a model or a mapping."""
        if isinstance(value, self.cls):
            given, extra = [getattr(value, slot.name) for slot in self.slots], value.extra
        elif isinstance(value, Mapping):
            rest = dict(value)
            for old, new in self.cls._renamed.items():
                if old in rest and new not in rest:
                    rest[new] = rest.pop(old)
            given = [rest.pop(s.name if s.name in rest else s.wire, None) for s in self.slots]
            extra = rest.pop("extra", None) or {}
            for key in rest:
                close = get_close_matches(str(key), [slot.name for slot in self.slots], 1)
                hint = f"did you mean {close[0]!r}?" if close else "send it under 'extra'"
                raise Refused(f"has the unknown or repeated field {key!r}; {hint}")
        else:
            raise Refused(f"must be a {self.cls.__name__} or a dict, not {type(value).__name__}")
        encoded = [slot.write(item) for slot, item in zip(self.slots, given, strict=True)]
        for rule in self.cls._rules:
            rule.check({slot.name: item for slot, item in zip(self.slots, encoded, strict=True)})
        return encoded, MapOf(AnyJson()).encode(extra)


class _ObjectCodec(_ModelCodec):
    expected = "an object"

    def source(self, scope: dict[str, Any]) -> list[str]:
        scope["known"] = frozenset(key for s in self.slots for key in (s.wire, *s.aliases))
        lines = [
            "if type(data) is not dict: raise misfit(data)",
            "obj = new(cls)",
            "obj.extra = extra = {} if known.issuperset(data) else "
            "{key: item for key, item in data.items() if key not in known}",
        ]
        for index, slot in enumerate(self.slots):
            scope[f"key{index}"] = slot.wire
            lines += [
                f"v = data.get(key{index})",
                *self.reading(index, f"obj.{slot.name} = {{}}", scope),
            ]
        return lines

    def encode(self, value: Any) -> dict[str, Any]:
        values, extra = self.values_of(value)
        pairs = zip(self.slots, values, strict=True)
        return extra | {
            slot.wire: item for slot, item in pairs if item is not None or slot.sends_null
        }


class _RowCodec(_ModelCodec):
    expected = "an array"

    def source(self, scope: dict[str, Any]) -> list[str]:
        size = len(self.slots)
        scope["set_extra"] = vars(self.cls)["extra"].__set__
        lines = [
            "if type(data) is not list: raise misfit(data)",
            "obj = new(cls)",
            "extra = {}",
            f"if len(data) != {size}:",
            f"    extra = {{str(at): data[at] for at in range({size}, len(data))}}",
            f"    data = data + [None] * ({size} - len(data))",
            "set_extra(obj, extra)",
        ]
        for index, slot in enumerate(self.slots):
            scope[f"set{index}"] = vars(self.cls)[slot.name].__set__
            lines += [f"v = data[{index}]", *self.reading(index, f"set{index}(obj, {{}})", scope)]
        return lines

    def encode(self, value: Any) -> list[Any]:
        if isinstance(value, list | tuple):
            value = {str(at): item for at, item in enumerate(value)}
        values, _ = self.values_of(value)
        while values and values[-1] is None:
            values.pop()
        return values
