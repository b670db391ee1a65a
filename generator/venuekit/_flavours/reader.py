"""Reads the exchange's JSON into the classes. What follows this line is copied into each file."""

import collections.abc as _abc
import datetime as _datetime
import decimal as _decimal
import enum as _enum
import json as _json
import types as _types
import typing as _typing

_Read = _abc.Callable[[_typing.Any], _typing.Any]


class _Field(_typing.NamedTuple):
    name: str
    keys: tuple[str, ...]
    """The wire name, then its other spellings."""
    read: _Read


_FIELDS: dict[_typing.Any, list[_Field]] = {}
_ROWS: set[_typing.Any] = set()
"""The classes that travel as arrays."""


def parse(text: str | bytes | bytearray) -> _typing.Any:
    """Parse JSON, keeping every digit."""
    return _json.loads(text, parse_float=_decimal.Decimal)


def load(cls: _typing.Any, payload: _typing.Any) -> _typing.Any:
    """Read a parsed payload as a model, or a list or union of them. Raises ValueError."""
    if _typing.get_origin(cls) is list:
        return _list(lambda item: load(_typing.get_args(cls)[0], item))(payload)
    if _typing.get_origin(cls) in (_typing.Union, _types.UnionType):
        return _either([_option(each) for each in _typing.get_args(cls)])(payload)
    if cls not in _FIELDS:
        raise TypeError(f"{cls!r} is neither a model of this module nor a list of one")
    if hasattr(cls, "model_validate"):
        return cls.model_validate(payload)
    if _typing.is_typeddict(cls):
        return _values(cls, payload, by_wire=True)
    return cls(**_values(cls, payload, by_wire=False))


def _values(cls: _typing.Any, data: _typing.Any, *, by_wire: bool) -> dict[str, _typing.Any]:
    fields = _FIELDS[cls]
    if cls in _ROWS and isinstance(data, list):
        data = {field.keys[0]: item for field, item in zip(fields, data, strict=False)}
    if not isinstance(data, dict):
        raise ValueError(f"{cls.__name__} cannot be read from a {type(data).__name__}")
    values, wires = {}, {key for field in fields for key in field.keys}
    for field in fields:
        raw = next((data[key] for key in field.keys if data.get(key) is not None), None)
        read = field.read
        if raw is None and field.name in data and field.name not in wires:
            # Under its Python name, a value is not the exchange's display text.
            raw, read = data[field.name], getattr(read, "plain", read)
        try:
            values[field.keys[0] if by_wire else field.name] = read(raw)
        except (ValueError, TypeError, ArithmeticError) as error:
            raise ValueError(f"{cls.__name__}.{field.name}: {error}") from None
    return values


def _unknown(cls: _typing.Any, value: object) -> _typing.Any:
    base: _typing.Any = int if issubclass(cls, int) else str
    if type(value) is not base:
        return None
    new: _typing.Any = base.__new__
    member = new(cls, value)
    member._name_, member._value_ = "UNKNOWN", value
    return member


class _IntEnum(_enum.IntEnum):
    @classmethod
    def _missing_(cls, value: object) -> _typing.Any:
        return _unknown(cls, value)


class _StrEnum(_enum.StrEnum):
    @classmethod
    def _missing_(cls, value: object) -> _typing.Any:
        return _unknown(cls, value)


def _misfit(expected: str, value: object) -> ValueError:
    if isinstance(value, float):
        return ValueError("a float may have lost digits: read the JSON with this module's parse()")
    return ValueError(f"expected {expected}, got {value!r:.60}")


def _any(value: _typing.Any) -> _typing.Any:
    return value


def _nothing(value: object) -> None:
    return None


def _code(value: object) -> int | str:
    if isinstance(value, bool) or not isinstance(value, int | str):
        raise _misfit("text or a whole number", value)
    return value


def _text(value: object) -> str:
    return str(_code(value))


def _bytes(value: object) -> bytes:
    return value if isinstance(value, bytes) else _text(value).encode()


def _amount(value: object) -> _decimal.Decimal:
    if isinstance(value, str | int | _decimal.Decimal) and not isinstance(value, bool):
        number = _decimal.Decimal(value, _decimal.Context(traps=[]))
        if not number.is_nan():
            return number
    raise _misfit("a number", value)


def _ordinary(value: object) -> _decimal.Decimal:
    number = _amount(value)
    if not number.is_finite() or abs(number.adjusted()) > 200:
        raise _misfit("a number of ordinary size", value)
    return number


def _integer(value: object) -> int:
    number = _ordinary(value)
    if number != int(number):
        raise _misfit("a whole number", value)
    return int(number)


def _boolean(value: object) -> bool:
    if value not in (True, "true", "1", False, "false", "0"):
        raise _misfit("true or false", value)
    return value in (True, "true", "1")


def _date(value: object) -> _datetime.date:
    return _datetime.date.fromisoformat(str(value))


def _time(utc_offset: int) -> _Read:
    zone = _datetime.timezone(_datetime.timedelta(minutes=utc_offset))

    def read(value: object) -> _datetime.datetime:
        moment = _datetime.datetime.fromisoformat(str(value))
        return moment if moment.tzinfo else moment.replace(tzinfo=zone)

    return read


def _epoch(ticks_a_second: int) -> _Read:
    def read(value: object) -> _datetime.datetime | None:
        if ":" in str(value):  # A time that was read before.
            moment = _datetime.datetime.fromisoformat(str(value))
            if moment.tzinfo is None:
                raise _misfit("an epoch time, or a time with a zone", value)
            return moment
        top, bottom = _ordinary(value).as_integer_ratio()
        micros = (2 * top * (1_000_000 // ticks_a_second) + bottom) // (2 * bottom)
        start = _datetime.datetime(1970, 1, 1, tzinfo=_datetime.UTC)
        return start + _datetime.timedelta(microseconds=micros) if micros else None

    return read


def _member(cls: _typing.Any) -> _Read:
    return lambda value: cls(_integer(value) if issubclass(cls, int) else _text(value))


def _model(cls: _typing.Any) -> _Read:
    return lambda value: value if type(value) is cls else load(cls, value)


def _list(item: _Read, separator: str = "") -> _Read:
    def read(value: object) -> list[_typing.Any]:
        if value is None or value == "":
            return []
        if separator and not isinstance(value, list):
            value = [part.strip() for part in _text(value).split(separator) if part.strip()]
        if not isinstance(value, list):
            raise _misfit("a list", value)
        return [item(each) for each in value]

    return read


def _map(item: _Read) -> _Read:
    def read(value: object) -> dict[str, _typing.Any]:
        if value is None or value == "":
            return {}
        if not isinstance(value, dict):
            raise _misfit("an object", value)
        return {key: item(each) for key, each in value.items()}

    return read


class _Option(_typing.NamedTuple):
    wire: tuple[str, ...]
    """The JSON types that it comes as."""
    read: _Read
    model: _typing.Any
    """The class that it is, or is a list of; or None."""


_WIRE: dict[type, set[str]] = {
    bool: {"boolean"},
    int: {"integer", "number"},
    _decimal.Decimal: {"number"},
    str: {"string"},
    list: {"array"},
    dict: {"object"},
}


def _option(cls: _typing.Any) -> _Option:
    is_list = _typing.get_origin(cls) is list
    model = _typing.get_args(cls)[0] if is_list else cls
    wire = "array" if is_list or cls in _ROWS else "object"
    return _Option((wire,), lambda value: load(cls, value), model if model in _FIELDS else None)


def _dropped(model: _typing.Any, value: object) -> int:
    """How many of the value's fields the model has no place for."""
    if model is None:
        return 0
    if isinstance(value, dict):
        return len(value.keys() - {key for f in _FIELDS[model] for key in (f.name, *f.keys)})
    if not isinstance(value, list):
        return 0
    if model in _ROWS and not any(isinstance(each, list) for each in value[:1]):
        return max(0, len(value) - len(_FIELDS[model]))
    return sum(_dropped(model, each) for each in value)


def _either(options: list[_Option], field: str = "", tags: dict[str, int] | None = None) -> _Read:
    """The option that the discriminator names, or else the one that keeps most of the value."""

    def read(value: object) -> _typing.Any:
        if tags and isinstance(value, dict):
            tag = value.get(field)
            if (at := tags.get(str(tag).lower() if type(tag) is bool else str(tag))) is not None:
                return options[at].read(value)
        wire, errors, unlisted = _WIRE.get(type(value), set()), [], []
        for option in sorted(
            options, key=lambda o: (wire.isdisjoint(o.wire), _dropped(o.model, value))
        ):
            try:
                result = option.read(value)
            except (ValueError, ArithmeticError) as error:
                errors.append(error)
                continue
            if not isinstance(result, _enum.Enum) or result in list(type(result)):
                return result
            unlisted.append(result)
        if unlisted:
            return unlisted[0]
        raise ValueError(f"no option fits; of the nearest, {errors[0]}")

    return read


def _maybe(read: _Read, *, keeps_blank: bool = False) -> _Read:
    return lambda value: None if value is None or (value == "" and not keeps_blank) else read(value)


class _After:
    """For a value that one of the spec's own functions must read first."""

    def __init__(self, first: _Read, plain: _Read) -> None:
        self.first, self.plain = first, plain

    def __call__(self, value: object) -> _typing.Any:
        return self.plain(None if value is None else self.first(value))
