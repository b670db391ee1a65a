"""``venuekit models``: the written modules import, and load replies without losing a digit."""

import enum
import importlib.util
import itertools
import os
import subprocess
import sys
import typing
from datetime import UTC, date, datetime
from decimal import Decimal

import attrs
import pytest
from support import EXCHANGES, connect, resolve, tiny
from venuekit import _json
from venuekit._model import Kind
from venuekit._spec import load
from venuekit.mock import MockServer

FLAVOURS = ["pydantic", "msgspec", "dataclass", "typeddict"]
_numbers = itertools.count()


def written(spec, flavour, folder):
    path = folder / f"flavour{next(_numbers)}.py"
    result = tiny.venuekit("models", spec, "--as", flavour, "--out", path)
    assert (result.status, result.out, result.err) == (0, "", "")
    found = importlib.util.spec_from_file_location(path.stem, path)
    module = sys.modules[path.stem] = importlib.util.module_from_spec(found)
    found.loader.exec_module(module)
    return module


def assert_same(ours, clients):
    """The client's values are checked against the examples in test_operations.py."""
    if attrs.has(type(clients)):
        for field in attrs.fields(type(clients))[:-1]:
            if isinstance(ours, dict):
                value = ours[field.name if field.name in ours else field.metadata["wire"]]
            else:
                assert type(ours).__name__ == type(clients).__name__
                value = getattr(ours, field.name + "_" * hasattr(ours, f"{field.name}_"))
            assert_same(value, getattr(clients, field.name))
    elif isinstance(clients, list):
        for pair in zip(ours, clients, strict=True):
            assert_same(*pair)
    elif isinstance(clients, dict):
        assert ours.keys() == clients.keys()
        for key in clients:
            assert_same(ours[key], clients[key])
    elif isinstance(clients, enum.Enum):
        assert ours == clients.value
        assert getattr(ours, "name", clients.name) == clients.name
    else:
        assert (type(ours), str(ours)) == (type(clients), str(clients))


def models_in(type_, raw, result):
    """(class name, its JSON, what the client made of it) for each outermost model."""
    if type_.kind is Kind.MODEL and raw is not None:
        if type_.parse and isinstance(raw, str):  # The payload's own hook is no part of a model.
            raw = attrs.asdict(result)
        yield type_.name, raw, result
    elif type_.kind is Kind.LIST:
        for item, each in zip(raw or [], result, strict=True):
            yield from models_in(type_.item, item, each)
    elif type_.kind is Kind.MAP:
        for key, item in raw.items():
            yield from models_in(type_.item, item, result[key])


@pytest.fixture(scope="module", params=EXCHANGES)
def examples(request):
    name, found = request.param, []
    with MockServer(name) as mock, connect(mock, name) as client:
        for each in load(name).operations:
            raw = each.example_reply.get(each.payload) if each.payload else each.example_reply
            found += models_in(each.reply, raw, resolve(client, each.id)(**each.example))
    assert len(found) >= 10
    return name, found


@pytest.mark.parametrize("flavour", FLAVOURS)
def test_every_example_loads_with_the_clients_values(examples, flavour, tmp_path):
    name, found = examples
    module = written(name, flavour, tmp_path)
    for class_name, raw, expected in found:
        cls, text = getattr(module, class_name), _json.dumps(raw)
        assert "float" not in str(typing.get_type_hints(cls).values())
        assert_same(loaded := module.load(cls, module.parse(text)), expected)
        if flavour == "pydantic":
            assert_same(cls.model_validate_json(text), expected)
            assert cls.model_validate_json(loaded.model_dump_json()) == loaded
            assert cls.model_validate(loaded.model_dump()) == loaded


HOSTILE = r""""a \"\"\" ; raise SystemExit ; """ + r"""''' \\N{x} {{ 1 }} \0 \r é \\" """
SCHEMAS = """
components:
  schemas:
    Side: {type: integer, enum: [1, 2], x-enum-varnames: [BUY, SELL], description: HOSTILE}
    Mode: {type: string, enum: [a, HOSTILE], x-enum-varnames: [A, ODD]}
    Level:
      type: array
      minItems: 1
      prefixItems: [{type: number, x-name: price}, {type: number, x-name: size}]
    OHLCFill:
      type: object
      description: HOSTILE
      required: [unitPrice]
      properties:
        unitPrice: {type: number, x-aliases: [px], description: HOSTILE}
        fee: {type: string, format: decimal}
        shown: {type: string, format: decimal, x-parse: figure}
        ids: {type: string, x-separator: ",", x-items: {type: integer}}
        side: {$ref: "#/components/schemas/Side"}
        mode: {$ref: "#/components/schemas/Mode"}
        at: {type: integer, format: unix-millis}
        until: {type: integer, format: unix-seconds}
        local: {type: string, format: local-date-time, x-utc-offset: "+08:00"}
        date: {type: string, format: date}
        json: {type: string}
        best: {$ref: "#/components/schemas/Level"}
        list: {type: array, items: {$ref: "#/components/schemas/OHLCFill"}}
        "') #{{ 1 }}": {type: string, x-name: odd}
""".replace("HOSTILE", HOSTILE.strip())
ODD = "a \"\"\" ; raise SystemExit ; ''' \\N{x} {{ 1 }} \0 \r é \\"
ODD_KEY = "') #{{ 1 }}"
HOOKS = """
    from ._core.signing import Request

    _text = ","

    def sign(request: Request, credentials, now):
        return request

    def figure(value):
        return value.replace(_text, "")
"""


@pytest.fixture
def spec(tmp_path):
    reply = '{$ref: "#/components/schemas/OHLCFill"}'
    call = tiny.operation("/fill", "fills.get", reply, "{unitPrice: 1}")
    return tiny.write(tmp_path / "spec", call, tail=SCHEMAS, hooks_py=HOOKS)


@pytest.mark.parametrize("flavour", FLAVOURS)
def test_the_wires_habits_are_read(spec, flavour, tmp_path):
    module = written(spec, flavour, tmp_path)
    payload = module.parse("""{
        "px": 0.100000000000000000000000000000010, "fee": "", "shown": "1,500.50", "ids": "7, 8",
        "side": "9", "at": 1500, "until": 0, "local": "2024-05-01 08:00:00", "date": "2024-05-01",
        "json": 5, "best": ["2.50"], "new": 1
    }""")
    fill = module.load(module.OHLCFill, payload | {ODD_KEY: "x", "mode": ODD})
    get = dict.get if flavour == "typeddict" else getattr
    price, odd = ("unitPrice", ODD_KEY) if flavour == "typeddict" else ("unit_price", "odd")
    expected = {
        price: Decimal("0.100000000000000000000000000000010"),
        odd: "x",
        "fee": None,
        "shown": Decimal("1500.50"),
        "ids": [7, 8],
        "side": 9,
        "mode": ODD,
        "at": datetime(1970, 1, 1, 0, 0, 1, 500_000, UTC),
        "until": None,
        "local": datetime(2024, 5, 1, tzinfo=UTC),
        "date": date(2024, 5, 1),
        "json_" if flavour == "pydantic" else "json": "5",
        "list_" if hasattr(fill, "list_") else "list": [],
    }
    assert {name: get(fill, name) for name in expected} == expected
    assert (str(get(get(fill, "best"), "price")), get(get(fill, "best"), "size")) == ("2.50", None)
    if flavour != "typeddict":
        assert (fill.side.name, fill.mode.name) == ("UNKNOWN", "ODD")
    for bad, cause in [(0.1, "lost digits"), ("NaN", "a number"), (None, "a number")]:
        with pytest.raises(ValueError, match=f"OHLCFill.unit_price: .*{cause}"):
            module.load(list[module.OHLCFill], [{"unitPrice": bad}])


def test_every_run_prints_the_same_bytes(spec):
    command = [sys.executable, "-m", "venuekit", "models", spec, "--as", "pydantic"]
    first, second = (
        subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12"
    )
    assert first == second
    assert b"class OHLCFill(" in first


def test_only_its_own_file_is_replaced(spec, tmp_path):
    out = tmp_path / "out.py"
    for flavour in ("pydantic", "msgspec"):
        assert tiny.venuekit("models", spec, "--as", flavour, "--out", out).status == 0
    assert "Struct" in out.read_text("utf-8")
    out.write_text("mine")
    result = tiny.venuekit("models", spec, "--as", "msgspec", "--out", out)
    assert (result.status, out.read_text()) == (2, "mine")
    assert "venuekit did not write this" in result.err


def test_a_missing_extra_is_named(spec, monkeypatch):
    monkeypatch.setitem(sys.modules, "datamodel_code_generator", None)
    result = tiny.venuekit("models", spec, "--as", "pydantic")
    assert (result.status, result.out, "[models]" in result.err) == (1, "", True)


def test_a_parser_that_needs_the_package_is_refused(spec):
    hooks = spec / "hooks.py"
    hooks.write_text(hooks.read_text().replace("value.replace", "Request.replace"))
    result = tiny.venuekit("models", spec, "--as", "dataclass")
    assert (result.status, result.err.startswith("hooks.py:2: ")) == (1, True)
