"""Names are valid, distinct, and unmoved by what is added beside them."""

import copy
import json

import attrs
import pytest
from support.tiny import build, venuekit
from support.vendor import call_everything, document, obj, ref, returning, save, type_check

TEXT = {"type": "string"}
WIRES = [
    "m",
    "M",
    "class",
    "None",
    "self",
    "extra",
    "extra_params",
    "list",
    "str",
    "Decimal",
    "datetime",
]
WIRES += [
    "orderId",
    "order_id",
    "order-id",
    "价格",
    "préço",
    "%",
    "__init__",
    "_",
    "24h",
    "x" * 400,
    "ﬁ",
]
VALUES = [
    "1m",
    "1M",
    "m",
    "M",
    "+",
    "-",
    ">=",
    "<=",
    "",
    " ",
    "-1",
    "1",
    "a-b",
    "a_b",
    "buy",
    "BUY",
]
VALUES += ["买入", "name", "value", "_x_", "None", "y" * 400, "y" * 401]
CLASSES = [
    "Decimal",
    "Client",
    "None",
    "order",
    "Order",
    "订单",
    "1st",
    "Params",
    "z" * 400,
    "../../x",
]
IDS = ["001", None, "getOrder", "get_order", "getOrder", "class", "list", "dict", "下单", "q" * 400]
TAGS = ["raw", "close", "class", "交易", "../../x", "t" * 400, "a b", "__init__"]


def awkward():
    parameters = [{"name": wire, "in": "query", "required": True, "schema": TEXT} for wire in WIRES]
    parameters.append({"name": "m", "in": "header", "required": True, "schema": TEXT})
    fields = dict.fromkeys(WIRES, TEXT) | {"step": ref("Step")}
    fields |= {f"c{at}": ref(name.replace("/", "~1")) for at, name in enumerate(CLASSES)}
    paths = {"/all": {"get": returning(ref("All"), parameters=parameters)}}
    for at, id_ in enumerate(IDS):
        reply = {"type": "array", "items": obj(a={"additionalProperties": TEXT})}
        paths[f"/ids/{at}"] = {"get": returning(reply, **({"operationId": id_} if id_ else {}))}
    paths |= {f"/tags/{at}": {"get": returning(TEXT, tags=[tag])} for at, tag in enumerate(TAGS)}
    return document(
        paths,
        All={
            "type": "object",
            "properties": fields | {"inner": obj(a=TEXT), "named": ref("AllInner")},
        },
        AllInner=obj(b=TEXT),
        Step={"type": "string", "enum": list(VALUES)},
        **{name: obj(a=TEXT) for name in CLASSES},
    )


def named(tmp_path, content):
    """Each name of the package, by what it names on the wire."""
    spec = save(tmp_path / "spec/api.json", content)
    sdk = build(spec, tmp_path / "out")
    names = {each["path"]: each["id"] for each in json.loads(venuekit("list", spec, "--json").out)}
    names |= {("value", each.value): each.name for each in sdk.models.Step}
    names |= {
        ("field", each.metadata.get("wire")): each.name for each in attrs.fields(sdk.models.All)
    }
    return spec, sdk, names


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    return named(tmp_path_factory.mktemp("names"), awkward())


def test_awkward_names_run_and_type_check(first, tmp_path):
    spec, sdk, names = first
    [everything, *others] = call_everything(sdk, spec)
    assert set(everything.params) == set(WIRES) and len(others) == len(IDS) + len(TAGS)
    assert [each.value for each in sdk.models.Step] == VALUES
    assert sorted(path.name for path in spec.parents[1].iterdir()) == ["out", "spec"]
    assert max(len(name) for name in [*names.values(), *sdk.models.__all__]) < 130
    type_check(tmp_path, sdk)


def test_the_names_that_people_will_type(first):
    _, sdk, names = first
    assert [names["value", v] for v in ("1m", "1M", ">=", "-1")] == [
        "N_1m",
        "N_1M",
        "GREATER_EQUALS",
        "MINUS_1",
    ]
    assert [names["field", w] for w in ("m", "M", "order_id", "价格", "préço")] == [
        "m",
        "upper_m",
        "order_id",
        "价格",
        "preco",
    ]
    assert [names[f"/ids/{at}"] for at in (0, 1, 2)] == [
        "ids.get_ids_0",
        "ids.get_ids_1",
        "ids.get_order",
    ]
    assert [each.name for each in attrs.fields(sdk.models.AllInner)] == ["b", "extra"]


def test_adding_values_and_operations_renames_nothing(first, tmp_path):
    content = awkward()
    content["components"]["schemas"]["Step"]["enum"][:0] = ["1w", "1W", "<", "sell"]
    content["components"]["schemas"]["Step"]["enum"].append("Buy")
    new = {f"/v2{path}": copy.deepcopy(item) for path, item in content["paths"].items()}
    for item in new.values():
        item["get"].pop("operationId", None)
    content["paths"] = (
        new
        | content["paths"]
        | {"/late": {"get": returning(TEXT, tags=["ids"], operationId="getOrder")}}
    )
    _, sdk, names = named(tmp_path, content)
    assert first[2].items() <= names.items()
    assert set(first[1].models.__all__) < set(sdk.models.__all__)


def test_a_shared_parameter_is_named_for_itself_not_its_first_user(tmp_path):
    use = {"get": returning(TEXT, parameters=[{"$ref": "#/components/parameters/side"}])}
    content = document({"/b": use, "/a": use})
    content["components"]["parameters"] = {
        "side": {"name": "side", "in": "query", "schema": {"enum": ["buy"]}}
    }
    assert build(save(tmp_path / "a.json", content), tmp_path).models.Side.BUY == "buy"
