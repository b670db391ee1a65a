"""``venuekit verify``, and the client option that records for it."""

import base64
import json

import pytest
from support import EXCHANGES, SHARED, connect, needs_shared, package, resolve
from support.tiny import venuekit

FILL = {"createdAt": 1, "filledAmount": "1", "filledFees": "0", "id": 1, "matchId": 1, "orderId": 1}
FILL |= {"type": "1", "price": "2", "role": "taker"}


def fills(*changes, **more):
    body = {"code": 200, "data": {"entrustdetail": [FILL | change for change in changes]}}
    return {"method": "GET", "path": "/v1/order/matchresults", "body": json.dumps(body)} | more


def verify(tmp_path, *lines, spec="hotcoin", encoding="utf-8"):
    file = tmp_path / "r.jsonl"
    file.write_text("".join(json.dumps(line) + "\r\n" for line in lines), encoding)
    return venuekit("verify", spec, file)


@needs_shared
@pytest.mark.parametrize("name", ["coinex", "hopex", "htx", "htx-errors", "htx-frames"])
def test_the_shared_recordings_are_clean(name):
    file = SHARED / "recorded" / f"{name}.jsonl"
    result = venuekit("verify", name.partition("-")[0], file)
    count = len(file.read_text("utf-8").splitlines())
    assert (result.status, result.out) == (0, f"Checked: {count}. Skipped: 0. Findings: 0.\n")


def test_findings_are_grouped_by_field(tmp_path):
    result = verify(
        tmp_path,
        fills({}),
        fills({"rebate": 1}, {"rebate": 2, "price": [1]}),
        fills({"rebate": 1, "role": "broker", "id": None}),
        fills(body='{"code": 777, "msg": "new"}'),
        fills(body="<html>"),
        fills(path="/v1/new"),
        fills(body="Bad Gateway", status=502),
        encoding="utf-16",
    )
    *lines, summary = result.out.replace(f"{tmp_path}/r.jsonl", "").splitlines()
    found = {
        ": ".join(a.split(": ")[:2]): b.strip()
        for a, b in zip(lines[::2], lines[1::2], strict=True)
    }
    assert found == {
        "ErrorCode: new error code": "in :4",
        "Fill.id: missing value": "in :3",
        "Fill.price: wrong type": "in :2",
        "Fill.rebate: undocumented field": "in :2, :3",
        "Fill.role: new enum value": "in :3",
        "GET /v1/new: undocumented route": "in :6",
        "GET /v1/order/matchresults: unreadable reply": "in :5",
    }
    assert (result.status, summary) == (1, "Checked: 6. Skipped: 1. Findings: 7.")


def test_quoted_numbers_count_unless_the_source_quoted_them(tmp_path):
    assert verify(tmp_path, fills({"id": "1"})).status == 1
    assert verify(tmp_path, fills({"id": "1"}, fidelity="ccxt-stringified")).status == 0
    assert verify(tmp_path, fills({"id": "x"}, fidelity="ccxt-stringified")).status == 1


def test_display_text_and_pushes_are_checked(tmp_path):
    body = json.dumps({"ret": 0, "data": {"totalWealth": "n/a"}})
    result = verify(
        tmp_path, {"method": "GET", "path": "/api/v1/userinfo", "body": body}, spec="hopex"
    )
    assert 'totalWealth: wrong type: is "n/a"' in result.out
    frame = json.dumps({"ch": "market.A-B.trade.detail", "tick": {"data": [{"new": 1}]}})
    result = verify(tmp_path, {"path": "/linear-swap-ws", "body": frame}, spec="htx")
    assert "Trade.new: undocumented field" in result.out


def test_a_har_file(tmp_path):
    def entry(path, text):
        content = {"text": base64.b64encode(text.encode()).decode(), "encoding": "base64"}
        request = {"method": "GET", "url": f"https://a.example{path}?Signature=hush"}
        return {"request": request, "response": {"status": 200, "content": content}}

    reply, file = fills({"rebate": 1}), tmp_path / "a.har"
    entries = [entry("/logo.png", "..."), entry(reply["path"], reply["body"])]
    file.write_text(json.dumps({"log": {"entries": entries}}, indent=1))
    result = venuekit("verify", "hotcoin", file)
    assert "Fill.rebate" in result.out and "entry 2" in result.out and "hush" not in result.out
    assert result.out.endswith("Checked: 1. Skipped: 1. Findings: 1.\n")
    assert "has no reply of this exchange" in venuekit("verify", "coinex", file).err


@pytest.mark.parametrize(
    "lines", [[], [[]], [{"path": 1, "body": ""}], [{"log": 7}], [fills(), {}]]
)
def test_a_file_that_is_no_recording_is_no_pass(tmp_path, lines):
    result = verify(tmp_path, *lines)
    assert (result.status, "r.jsonl" in result.err) == (1, True)


@pytest.mark.parametrize("name", EXCHANGES)
def test_a_client_records_what_verify_reads_without_credentials(venuekit_mock, tmp_path, name):
    mock, file = venuekit_mock(name), tmp_path / "r.jsonl"
    with connect(mock, name, record=file, max_retries=0) as client:
        for operation in mock.operations:
            resolve(client, operation.id)(**operation.example)
        mock.script(operation.id, status=400, body=f"{mock.api_key} {mock.secret}")
        with pytest.raises(package(name).errors.Error):
            resolve(client, operation.id)(**operation.example)
    text = file.read_text("utf-8")
    assert mock.api_key not in text and mock.secret not in text and "Signature" not in text
    assert file.stat().st_mode & 0o777 == 0o600
    summary = f"Checked: {len(mock.operations)}. Skipped: 1. Findings: 0.\n"
    assert venuekit("verify", name, file).out == summary


def test_a_file_that_cannot_be_written_fails_early_and_never_a_call(
    venuekit_mock, tmp_path, caplog
):
    mock, file = venuekit_mock("hotcoin"), tmp_path / "r"
    with pytest.raises(package("hotcoin").errors.ConfigurationError, match="record"):
        connect(mock, "hotcoin", record=tmp_path)
    with connect(mock, "hotcoin", record=file) as client:
        file.unlink()
        file.mkdir()
        assert client.market.tickers() and "cannot record" in caplog.text
