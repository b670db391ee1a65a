"""Every operation of every exchange, called with its example against the mock."""

import csv
import json
import re
from contextlib import ExitStack
from decimal import Decimal

import pytest
from openapi_spec_validator import validate
from openapi_spec_validator.readers import read_from_filename
from support import EXCHANGES, ROOT, SHARED, needs_shared, package
from support.samples import assert_decoded
from support.wire import MODES, calling
from venuekit._model import Kind
from venuekit._spec import load
from venuekit.mock import MockServer

APIS = {name: load(name) for name in EXCHANGES}
COUNTS = {"hopex": 21, "coinex": 33, "hotcoin": 15, "hkvax": 14, "htx": 168 + 20}
OPERATIONS = [
    pytest.param(name, operation, id=f"{name}-{operation.id}")
    for name, api in APIS.items()
    for operation in api.operations
]


@pytest.fixture(scope="module")
def mocks():
    with ExitStack() as stack:
        yield {name: stack.enter_context(MockServer(name)) for name in EXCHANGES}


@pytest.fixture(scope="module", params=MODES)
def callers(request, mocks):
    with ExitStack() as stack:
        yield {
            name: stack.enter_context(calling(mock, name, request.param))
            for name, mock in mocks.items()
        }


def read_hopex(type_, raw):
    if raw in ("", "--", "Market Price"):
        return None
    if type_.kind not in (Kind.DECIMAL, Kind.INTEGER):
        return raw
    number = Decimal(re.sub(r"[^-.\d]", "", str(raw)))
    return abs(number) if type_.parse == "unsigned_figure" else number


def read_coinex(type_, raw):
    return {"status": raw} if raw == "success" else raw


# What an exchange's x-parse values stand for, written apart from its hooks.
READERS = {"hopex": read_hopex, "coinex": read_coinex}


def plain(api, type_, raw):
    """``raw`` with each x-parse value in its plain form."""
    if type_.parse and raw is not None and api.name in READERS:
        raw = READERS[api.name](type_, raw)
    if raw is None or type_.kind is Kind.NOTHING:
        return None
    if type_.kind is Kind.LIST:
        return [plain(api, type_.item, item) for item in raw]
    if type_.kind is Kind.MAP:
        return {key: plain(api, type_.item, item) for key, item in raw.items()}
    if type_.kind is not Kind.MODEL:
        return raw
    model = api.models[type_.name]
    if model.positional:
        rows = zip(model.fields[: len(raw)], raw, strict=True)
        return [plain(api, field.type, item) for field, item in rows]
    types = {field.wire: field.type for field in model.fields}
    types |= {wire: field.type for field in model.fields for _, wire in field.aliases}
    return {key: plain(api, types[key], item) for key, item in raw.items()}


def expected_payload(api, operation):
    payload = operation.example_reply
    if operation.payload:
        payload = payload.get(operation.payload)
    elif operation.envelope:
        envelope = api.envelopes[operation.envelope]
        frame = {envelope.status, *envelope.code, *envelope.message, *envelope.example}
        if operation.reply.kind is Kind.MODEL:
            frame -= {field.wire for field in api.models[operation.reply.name].fields}
        payload = {key: item for key, item in payload.items() if key not in frame}
    return plain(api, operation.reply, payload)


@pytest.mark.parametrize(("name", "operation"), OPERATIONS)
def test_an_operation_sends_its_example_and_decodes_the_reply(mocks, callers, name, operation):
    api, mock, call = APIS[name], mocks[name], callers[name]
    mock.reset()
    expected = expected_payload(api, operation)
    if operation.id == api.clock:  # It would give the present time, not its example.
        mock.script(operation.id, times=2)

    assert_decoded(call(operation.id, operation.example), expected)
    response = call(f"raw.{operation.id}", operation.example)
    assert_decoded(response.payload, expected)
    assert (response.status, response.headers["content-type"]) == (200, "application/json")
    assert json.loads(response.body, parse_float=Decimal) == operation.example_reply

    seen = [(each.operation, each.method, each.path, each.refusal) for each in mock.requests]
    assert seen == [(operation.id, operation.method, api.full_path(operation), None)] * 2
    given = {each.wire for each in operation.arguments if each.name in operation.example}
    assert given - {""} <= mock.requests[0].params.keys()


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("name", EXCHANGES)
def test_a_wrong_secret_is_refused_on_every_signed_operation(mocks, name, mode):
    mock = mocks[name]
    mock.reset()
    # Where secrets are private keys, each mock makes its own.
    other = MockServer(name).secret
    signed = [operation for operation in mock.operations if operation.signed]
    with calling(mock, name, mode, secret=other if other != mock.secret else "wrong") as call:
        for operation in signed:
            with pytest.raises(package(name).errors.AuthenticationError):
                call(operation.id, operation.example)
    assert signed
    assert [(each.operation, each.refusal, each.took_effect) for each in mock.requests] == [
        (operation.id, "signature", False) for operation in signed
    ]


@pytest.mark.parametrize(("name", "count"), COUNTS.items())
def test_the_number_of_operations(name, count):
    assert len(APIS[name].operations) == count


@needs_shared
@pytest.mark.parametrize("name", EXCHANGES)
def test_every_documented_endpoint_is_present(name):
    with (SHARED / "endpoints.tsv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["exchange"] == name]
    if not rows:
        pytest.skip(f"endpoints.tsv does not list {name}")
    api = APIS[name]
    present = {(op.method, api.full_path(op), op.signed) for op in api.operations}
    assert {(row["method"], row["path"], row["signed"] == "yes") for row in rows} <= present


@pytest.mark.parametrize("name", EXCHANGES)
def test_the_spec_is_valid_openapi(name):
    document, uri = read_from_filename(str(ROOT / "specs" / name / "openapi.yaml"))
    validate(document, base_uri=uri)
