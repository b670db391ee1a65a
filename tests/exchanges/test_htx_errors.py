"""HTX's error codes, and the exception that each form of failure raises."""

import json
import re

import pytest
from support import SHARED, connect, needs_shared, package, resolve
from support.htx import recorded, replay
from venuekit.mock import MockServer

errors = package("htx").errors

PLACE, BOOK, TRANSFER = "orders.place", "market.order_book", "transfers.spot"
BAD_TIME = "Invalid submission time or incorrect time format [无效的提交时间，或时间格式错误]"

RECORDED = {
    403: errors.AuthenticationError,
    1010: errors.PermissionDenied,
    1013: errors.InvalidRequest,
    1017: errors.OrderNotFound,
    1034: errors.InvalidRequest,
    1036: errors.InvalidRequest,
    1039: errors.InvalidRequest,
    1041: errors.InvalidRequest,
    1047: errors.InsufficientFunds,
    1048: errors.InsufficientFunds,
    1051: errors.OrderNotFound,
    1066: errors.InvalidRequest,
    1067: errors.InvalidRequest,
    1094: errors.InvalidRequest,
    1220: errors.PermissionDenied,
    1303: errors.InvalidRequest,
    1461: errors.InvalidRequest,
    4002: errors.InvalidRequest,
    4007: errors.InvalidRequest,
}


@pytest.fixture(scope="module")
def mock():
    with MockServer("htx") as server:
        yield server


@pytest.fixture(scope="module")
def client(mock):
    with connect(mock, "htx", max_retries=0) as htx:
        yield htx


@pytest.fixture
def failure(mock, client):
    """Answer an operation's example call as scripted, and return what it raises."""

    def call(operation_id, body=None, *, through=client, **script):
        [operation] = [each for each in mock.operations if each.id == operation_id]
        mock.script(operation_id, body=body, **script)
        with pytest.raises(errors.Error) as raised:
            resolve(through, operation_id)(**operation.example)
        return raised.value

    return call


def v1(code, message):
    return json.dumps({"status": "error", "err_code": code, "err_msg": message, "ts": 1})


def market(code, message):
    return json.dumps({"status": "error", "err-code": code, "err-msg": message, "ts": 1})


def v3(code, message):
    return json.dumps({"code": code, "msg": message, "data": None, "ts": 1})


def v5(code, message):
    return json.dumps({"code": code, "message": message, "data": None, "ts": 1})


def transfer(code, message):
    return json.dumps({"code": code, "message": message, "data": None, "success": False})


def documented(heading):
    """The code and English text of each row, in every table under a heading like this."""
    text = (SHARED / "docs" / "htx-private-rest.md").read_text("utf-8")
    tables = re.findall(rf"^### (?:{heading})\n\n((?:\|.*\n)+)", text, flags=re.MULTILINE)
    rows = re.findall(r"^\| (\d+) \|(?:.*\|)? (.*) \|$", "".join(tables), flags=re.MULTILINE)
    return [(int(code), message) for code, message in rows]


CONTRACT_TABLES, TRANSFER_TABLE = "Details of Each Error Code|Error Code", "Response Code Table"


def test_the_number_of_codes():
    assert (len(errors.ErrorCode), len(errors.TransferErrorCode)) == (315, 63)


@needs_shared
@pytest.mark.parametrize(
    "heading, enum", [(CONTRACT_TABLES, "ErrorCode"), (TRANSFER_TABLE, "TransferErrorCode")]
)
def test_the_codes_are_those_of_the_document(heading, enum):
    assert {code for code, _ in documented(heading)} == {
        member.value for member in getattr(errors, enum)
    }


@needs_shared
@pytest.mark.parametrize(
    "heading, operation, envelope, expected",
    [
        (
            CONTRACT_TABLES,
            PLACE,
            v5,
            {1000, 1001, 1003, 1004, 1005, 1046, 1108, 1302, 1323},
        ),
        (TRANSFER_TABLE, TRANSFER, transfer, {500, 1010, 1012, 1030, 1323}),
    ],
)
def test_a_documented_fault_of_the_service_leaves_a_write_open(
    failure, heading, operation, envelope, expected
):
    fault = (
        r"^system (error|is unp|busy)|abnormal service|redis|query timeout|dubbo|to system error"
    )
    rows = {row for row in documented(heading) if re.search(fault, row[1], flags=re.IGNORECASE)}
    assert {code for code, _ in rows} == expected
    for row in rows:
        assert type(failure(operation, envelope(*row))) is errors.OutcomeUnknown, row


@needs_shared
def test_recorded_errors(failure):
    lines = recorded("htx-errors.jsonl")
    assert len(lines) == 17
    for line in lines:
        sent, error = json.loads(line["body"]), failure(PLACE, line["body"])
        assert type(error) is RECORDED[sent["err_code"]], sent
        assert error.code is errors.ErrorCode(sent["err_code"])
        assert error.message == sent["err_msg"]


@needs_shared
@pytest.mark.parametrize(
    "path, code",
    [
        ("/v2/account/transfer", 1303),
        ("/linear-swap-api/v3/unified_account_info", 4007),
        ("/linear-swap-api/v1/swap_order", 1047),
        ("/linear-swap-api/v1/swap_cancelall", 403),
        ("/linear-swap-api/v1/swap_cross_order", 1067),
    ],
)
def test_errors_recorded_for_a_path(mock, client, path, code):
    failed = [line for line in recorded() if is_failure(json.loads(line["body"]))]
    assert len(failed) == 5
    [line] = [line for line in failed if line["path"] == path]
    with pytest.raises(errors.ApiError) as raised:
        replay(mock, client, line["method"], path, line["body"])
    assert (type(raised.value), raised.value.code) == (RECORDED[code], code)


def is_failure(body):
    return body.get("status") == "error" or str(body.get("code", 200)) != "200"


@pytest.mark.parametrize("content_type", ["application/json", "text/plain"])
@pytest.mark.parametrize(
    "operation, envelope, code, message, expected",
    [
        (PLACE, v5, 1047, "No margin.", errors.InsufficientFunds),
        (PLACE, v1, 1047, "No margin.", errors.InsufficientFunds),
        (PLACE, v3, 1056, "Settling.", errors.ExchangeUnavailable),
        (BOOK, market, "invalid-parameter", "invalid symbol", errors.InvalidRequest),
        (BOOK, v1, 1032, "Slow down.", errors.RateLimited),
        (TRANSFER, transfer, 1301, "Too little.", errors.InsufficientFunds),
        (TRANSFER, transfer, 429, "Slow down.", errors.RateLimited),
    ],
)
def test_each_envelope(failure, content_type, operation, envelope, code, message, expected):
    error = failure(operation, envelope(code, message), headers={"Content-Type": content_type})
    assert (type(error), error.code, error.message, error.status) == (expected, code, message, 200)


@pytest.mark.parametrize(
    "path, body",
    [
        ("/linear-swap-api/v1/swap_order_info", v1(1017, "No such order.")),
        ("/linear-swap-api/v3/swap_hisorders", v3(1017, "No such order.")),
    ],
)
def test_legacy_calls_fail_in_their_own_envelopes(mock, client, path, body):
    with pytest.raises(errors.OrderNotFound, match="No such order") as raised:
        replay(mock, client, "POST", path, body)
    assert raised.value.code is errors.ErrorCode.ORDER_NOT_FOUND


@pytest.mark.parametrize(
    "operation, code, expected",
    [
        (BOOK, "invalid-parameter", errors.InvalidRequest),
        (BOOK, "bad-request", errors.InvalidRequest),
        (TRANSFER, "api-signature-not-valid", errors.AuthenticationError),
        (TRANSFER, "gateway-internal-error", errors.OutcomeUnknown),
    ],
)
def test_a_text_code_alone_decides(failure, operation, code, expected):
    assert type(failure(operation, market(code, "Refused."))) is expected


@pytest.mark.parametrize(
    "operation, envelope, code",
    [(PLACE, v1, 403), (TRANSFER, transfer, 403), (TRANSFER, market, "api-signature-not-valid")],
)
@pytest.mark.parametrize(
    "message, expected",
    [
        ("Incorrect Access key [Access key错误]", errors.AuthenticationError),
        ("Verification failure [校验失败]", errors.AuthenticationError),
        (BAD_TIME, errors.AuthenticationError),
        ("Incorrect IP address [ip地址错误]", errors.PermissionDenied),
        ("API key has no permission", errors.PermissionDenied),
    ],
)
def test_refusals_at_the_gate(failure, operation, envelope, code, message, expected):
    error = failure(operation, envelope(code, message))
    assert (type(error), error.code) == (expected, code)


@pytest.mark.parametrize("operation", [PLACE, TRANSFER])
@pytest.mark.parametrize(
    "refusal, expected",
    [
        ("key", errors.AuthenticationError),
        ("signature", errors.AuthenticationError),
        ("clock", errors.AuthenticationError),
        ("parameter", errors.InvalidRequest),
        ("rate", errors.RateLimited),
    ],
)
def test_the_mocks_refusals(failure, operation, refusal, expected):
    assert type(failure(operation, refuse=refusal)) is expected


def test_a_code_in_both_tables_means_each_thing_in_its_place(failure):
    refused = failure(PLACE, v5(1030, "Failed."))
    assert type(refused) is errors.InvalidRequest
    assert refused.code is errors.ErrorCode.INVALID_INPUT
    unknown = failure(TRANSFER, transfer(1030, "Failed."))
    assert type(unknown) is errors.OutcomeUnknown
    assert unknown.__cause__.code is errors.TransferErrorCode.SERVICE_FAULT


@pytest.mark.parametrize(
    "code, message, expected",
    [
        (1046, "Abnormal service. Please try again later.", errors.OutcomeUnknown),
        (1046, "The position for this contract does not exist.", errors.InvalidRequest),
        (1050, "Repeated. Please try again later.", errors.InvalidRequest),
        (1062, "Cancelling.", errors.ApiError),
        (500, "Error", errors.OutcomeUnknown),
        (987654, "Upstream timeout", errors.OutcomeUnknown),
        (987654, "Not on a Sunday.", errors.ApiError),
    ],
)
def test_whether_a_write_is_refused_or_left_open(failure, code, message, expected):
    assert type(failure(PLACE, v5(code, message))) is expected


def test_a_busy_server_leaves_a_write_open_and_it_is_not_sent_again(mock, failure):
    before = len(mock.requests)
    with connect(mock, "htx", max_retries=3) as retrying:
        error = failure(PLACE, v5(1004, "Busy."), through=retrying)
    assert type(error) is errors.OutcomeUnknown
    assert error.__cause__.code is errors.ErrorCode.SYSTEM_BUSY
    assert len(mock.requests) == before + 1


def test_a_busy_server_makes_a_read_unavailable(failure):
    assert type(failure(BOOK, market(1004, "Busy."))) is errors.ExchangeUnavailable
