"""Read the documents' sample replies, and compare decoded results with them.

Nothing here comes from the runtime: a decoder checked against itself proves nothing.
"""

import enum
import json
import re
from datetime import UTC, date, datetime, timedelta, timezone
from decimal import Decimal

import attrs

_TOKEN = re.compile(
    r"""
      (?P<skip>   [\s,，\ufeff\u200b]+ | //[^\n]* | \#[^\n]* | /\*.*?\*/ | \.{2,} | …+ )
    | (?P<text>   "(?:[^"\\]|\\.)*" | '(?:[^'\\]|\\.)*' )
    | (?P<number> -?\d+(?:\.\d+)?(?:[eE][+-]?\d+)? )
    | (?P<word>   [A-Za-z_]\w* )
    | (?P<mark>   [][{}:：] )
    """,
    re.VERBOSE | re.DOTALL,
)
_WORDS = {"true": "true", "false": "false", "null": "null", "none": "null"}
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_UTC_8 = timezone(timedelta(hours=8))


def repair_json(text):
    """Mend comments, ellipses, single quotes and commas. Numbers keep their digits.

    Raises ValueError for any other damage.
    """
    tokens = []
    for token in _tokens(text):
        if tokens and tokens[-1] not in ("[", "{", ":") and token not in ("]", "}", ":"):
            tokens.append(",")
        tokens.append(token)
    repaired = "".join(tokens)
    json.loads(repaired)
    return repaired


def _tokens(text):
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise ValueError(f"cannot repair the JSON at {text[position : position + 40]!r}")
        position = match.end()
        if match.lastgroup == "text":
            yield _double_quoted(match[0])
        elif match.lastgroup == "word":
            yield _WORDS.get(match[0].lower(), match[0])
        elif match.lastgroup != "skip":
            yield match[0].replace("：", ":")


def _double_quoted(token):
    swaps = {"\\'": "'", '"': '\\"'}
    inner = re.sub(r'\\.|"', lambda match: swaps.get(match[0], match[0]), token[1:-1])
    return json.dumps(json.loads(f'"{inner}"', strict=False), ensure_ascii=False)


def assert_decoded(result, payload, special=None):
    """Fail unless ``result`` holds every leaf of ``payload``, and nothing else.

    ``payload`` is JSON parsed with ``parse_float=Decimal``. ``special`` maps a wire name to a
    function that gives the expected value from the raw one.
    """
    _compare(result, payload, special or {}, "payload", is_time=False)


def _compare(value, raw, special, where, *, is_time):
    assert not isinstance(raw, float), f"{where}: parse the payload with parse_float=Decimal"
    if attrs.has(type(value)):
        _compare_model(value, raw, special, where)
    elif isinstance(value, list):
        items = _items(raw)
        assert len(value) == len(items), f"{where}: {len(value)} items from {raw!r}"
        for index, (item, raw_item) in enumerate(zip(value, items, strict=True)):
            _compare(item, raw_item, special, f"{where}[{index}]", is_time=is_time)
    elif isinstance(value, dict):
        entries = {} if raw in (None, "") else raw
        assert isinstance(entries, dict), f"{where}: a map from {raw!r}"
        assert value.keys() == entries.keys(), f"{where}: {list(value)} from {list(entries)}"
        for key, item in value.items():
            _compare(item, entries[key], special, f"{where}[{key!r}]", is_time=is_time)
    else:
        assert _leaf_matches(value, raw, is_time), f"{where}: {value!r} from {raw!r}"


def _items(raw):
    if raw in (None, ""):
        return []
    if isinstance(raw, list):
        return raw
    return [part.strip() for part in re.split("[,;|]", str(raw)) if part.strip()]


def _compare_model(model, raw, special, where):
    extra = getattr(model, "extra", None)
    assert not extra, f"{where}: left in .extra: {extra!r}"
    fields = [field for field in attrs.fields(type(model)) if field.name != "extra"]
    if isinstance(raw, list):
        assert len(raw) <= len(fields), f"{where}: {raw!r} is longer than {model!r}"
        raw = {field.name: item for field, item in zip(fields, raw, strict=False)}
        spellings = {field.name: (field.name,) for field in fields}
    else:
        assert isinstance(raw, dict), f"{where}: {model!r} from {raw!r}"
        spellings = {
            field.name: (field.metadata["wire"], *field.metadata.get("aliases", ()))
            for field in fields
        }
    lost = raw.keys() - {name for names in spellings.values() for name in names}
    assert not lost, f"{where}: {type(model).__name__} lost {sorted(lost)}"

    for field in fields:
        value, names = getattr(model, field.name), spellings[field.name]
        sent = [name for name in names if raw.get(name) is not None]
        if not sent:
            assert value in (None, [], {}), f"{where}.{names[0]}: {value!r} from nothing"
        for name in sent:
            if name in special:
                expected = special[name](raw[name])
                assert not isinstance(value, float), f"{where}.{name}: {value!r} is a float"
                assert value == expected, f"{where}.{name}: {value!r}, not {expected!r}"
            else:
                is_time = "datetime" in str(field.type)
                _compare(value, raw[name], special, f"{where}.{name}", is_time=is_time)


def _leaf_matches(value, raw, is_time):
    if value is None:
        return raw in (None, "") or (is_time and _number(raw) == 0)
    if raw is None or isinstance(raw, list | dict):
        return False
    if isinstance(value, enum.Enum):
        return str(value.value) == str(raw)
    if isinstance(value, bool):
        return str(raw).lower() in (("true", "1") if value else ("false", "0"))
    if isinstance(value, int | Decimal):
        return value == _number(raw)
    if isinstance(value, datetime):
        return value.utcoffset() is not None and value == _moment(raw)
    if isinstance(value, date):
        return value == date.fromisoformat(str(raw))
    return isinstance(value, str) and value == str(raw)


def _number(raw):
    try:
        return Decimal(str(raw))
    except ArithmeticError:
        return None


def _moment(raw):
    number = _number(raw)
    if number is None:
        moment = datetime.fromisoformat(raw)
        return moment if moment.tzinfo else moment.replace(tzinfo=_UTC_8)
    if number == 0:
        return None
    # The size tells the unit for any date from 1973 to 5138, whatever the spec claims.
    micros_per_unit = 10**6 if number < 10**11 else 10**3 if number < 10**14 else 1
    return _EPOCH + timedelta(microseconds=round(number * micros_per_unit))
