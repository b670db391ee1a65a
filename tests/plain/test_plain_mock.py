"""The mock of a plain OpenAPI file, called with httpx so that no generated code takes part."""

import json

import httpx
import pytest
from venuekit.mock import MockServer

TEXT, INTEGER = {"type": "string"}, {"type": "integer"}
FILE = {"type": "string", "format": "binary"}
NUMBERS = {"type": "array", "items": INTEGER}
POINT = {"type": "object", "required": ["x"], "properties": {"x": INTEGER, "more": NUMBERS}}
UPLOAD = {"type": "object", "required": ["scan"], "properties": {"scan": FILE, "n": INTEGER}}


def operation(name, *parameters, status="200", reply=None, **more):
    responses = {status: {"description": "Done.", **(reply or {})}}
    head = {"operationId": name, "tags": ["all"], "parameters": parameters}
    return head | {"responses": responses, **more}


def given(name, place, schema=TEXT, **more):
    return {"name": name, "in": place, "required": place == "path", "schema": schema, **more}


def content(media_type, schema, **more):
    return {"content": {media_type: {"schema": schema, **more}}}


def post(name, media_type, schema, required=True):
    body = content(media_type, schema) | {"required": required}
    return {"post": operation(name, requestBody=body)}


STYLED = (
    given("ids", "query", NUMBERS, explode=False),
    given("deep", "query", POINT, style="deepObject", explode=True),
    given("either", "query", {"oneOf": [INTEGER, NUMBERS]}, explode=False),
    given("X-Ids", "header", NUMBERS),
    given("count", "cookie", INTEGER),
)
PATHS = {
    "/{kind}/{id}": {"get": operation("any", given("kind", "path"), given("id", "path"))},
    "/orders/{id}": {"get": operation("order", given("id", "path", INTEGER))},
    "/orders/{id}.csv": {"get": operation("sheet", given("id", "path"))},
    "/orders/open": {"get": operation("open_orders")},
    "/do": {"get": operation("bare")},
    "/do?action=buy": {"get": operation("buy")},
    "/do?action=sell": {"get": operation("sell")},
    "/styled": {"get": operation("styled", *STYLED)},
    "/upload": post("upload", "multipart/form-data", UPLOAD),
    "/form": post("form", "application/x-www-form-urlencoded", POINT),
    "/maybe": post("maybe", "application/vnd.a+json", POINT, required=False),
    "/gone": {"delete": operation("gone", status="204")},
    "/csv": {"get": operation("csv", status="201", reply=content("text/csv", TEXT, example="a,b"))},
    "/keyed": {"get": operation("keyed", security=[{"query": []}])},
    "/basic": {"get": operation("basic", security=[{"basic": []}, {}])},
}
SCHEMES = {
    "query": {"type": "apiKey", "in": "query", "name": "access"},
    "basic": {"type": "http", "scheme": "basic"},
}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    variables = {"version": {"default": "v1", "enum": ["v1", "v2"]}}
    document = {
        "openapi": "3.1.0",
        "info": {"title": "Shop", "version": "1"},
        "servers": [{"url": "https://shop.example/{version}", "variables": variables}],
        "paths": PATHS,
        "components": {"securitySchemes": SCHEMES},
    }
    path = tmp_path_factory.mktemp("spec") / "shop.json"
    path.write_text(json.dumps(document, indent=1))
    with MockServer(path) as server:
        yield server


@pytest.fixture
def mock(server):
    server.reset()
    return server


@pytest.fixture(scope="module")
def http(server):
    with httpx.Client(base_url=server.url) as client:
        yield client


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("/v1/orders/open", "all.open_orders"),
        ("/v1/orders/7", "all.order"),
        ("/v2/orders/7", "all.order"),
        ("/v1/orders/7.csv", "all.sheet"),
        ("/v1/fills/a%2Fb", "all.any"),
        ("/v1/do?action=sell", "all.sell"),
        ("/v1/do?x=1&action=buy", "all.buy"),
        ("/v1/do?action=hold", "all.bare"),
        ("/v3/orders/7", None),
        ("/v1/orders/", None),
        ("/v1/orders/7/8", None),
    ],
)
def test_the_most_literal_route_wins(mock, http, address, expected):
    assert http.get(address).status_code == (200 if expected else 404)
    assert mock.requests[0].operation == expected


def test_parameters_are_read_from_their_styles(mock, http):
    query = "ids=1,2&deep[x]=3&deep[more][0]=4&either=5,6&other=7"
    http.get(f"/v1/styled?{query}", headers={"x-ids": "8, 9", "Cookie": "a=b; count=10"})
    [request] = mock.requests
    assert request.refusal is None
    assert request.params == {
        "ids": ["1", "2"],
        "deep": {"x": "3", "more": ["4"]},
        "either": ["5", "6"],
        "other": "7",
        "X-Ids": ["8", "9"],
        "count": "10",
    }


@pytest.mark.parametrize(
    ("route", "options", "named"),
    [
        ("GET /v1/orders/seven", {}, "id must be a whole number"),
        ("GET /v1/orders/%FF", {}, "id is not UTF-8"),
        ("GET /v1/styled?ids=1,x", {}, "ids[1]"),
        ("GET /v1/styled?deep[x]=y", {}, "deep.x"),
        ("GET /v1/styled", {"headers": {"X-Ids": "1,x"}}, "X-Ids[1]"),
        ("GET /v1/styled", {"headers": {"Cookie": "count=x"}}, "count"),
        ("POST /v1/upload", {"files": {"other": b"x"}}, "scan is required"),
        ("POST /v1/upload", {"files": {"scan": b"x"}, "data": {"n": "x"}}, "n must be"),
        (
            "POST /v1/upload",
            {"content": b"--b\r\n", "headers": {"Content-Type": "multipart/form-data; boundary=b"}},
            "boundary",
        ),
        ("POST /v1/form", {"data": {"more": "1"}}, "x is required"),
        ("POST /v1/maybe", {"json": {"x": 1}}, "application/vnd.a+json"),
        (
            "POST /v1/maybe",
            {"content": b"{}", "headers": {"Content-Type": "application/vnd.a+json"}},
            "x is required",
        ),
    ],
)
def test_a_bad_parameter_is_refused_by_name(mock, http, route, options, named):
    assert http.request(*route.split(), **options).status_code == 400
    assert named in mock.requests[0].detail


def test_bodies_are_read(mock, http):
    blob = b"\xff\r\n\r\n--\r"
    http.post("/v1/upload", files={"scan": ("a.eml", blob, "message/rfc822")}, data={"n": "1"})
    http.post("/v1/form", data={"x": "1", "more": "2"})
    http.post("/v1/maybe")
    assert [(request.refusal, request.params) for request in mock.requests] == [
        (None, {"scan": blob, "n": "1"}),
        (None, {"x": "1", "more": ["2"]}),
        (None, {}),
    ]


def test_replies_have_their_status_and_media_type(mock, http):
    usual = http.get("/v1/csv")
    mock.script("all.csv", payload="é")
    for reply, body in ((usual, b"a,b"), (http.get("/v1/csv"), b"\xc3\xa9")):
        assert (reply.status_code, reply.content) == (201, body)
        assert reply.headers["Content-Type"] == "text/csv; charset=utf-8"
    gone = http.delete("/v1/gone")
    assert (gone.status_code, gone.content) == (204, b"")


@pytest.mark.parametrize(("target", "cause"), [("all.csv", "text or bytes"), ("all.gone", "empty")])
def test_a_payload_of_the_wrong_format_is_refused(mock, target, cause):
    with pytest.raises(ValueError, match=cause):
        mock.script(target, payload={})


@pytest.mark.parametrize("target", ["GET /v1/orders/{id}", "GET /v1/orders/8"])
def test_a_script_finds_a_templated_route(mock, http, target):
    mock.script(target, status=503)
    assert http.get("/v1/orders/7").status_code == 503


def test_keys_are_checked_and_not_logged(mock, http):
    for query in (f"access={mock.api_key}&a=1", "access=wrong&a=1", "a=1"):
        http.get(f"/v1/keyed?{query}")
    http.get(f"/v1/missing?access={mock.api_key}&a=1")
    assert [request.refusal for request in mock.requests] == [None, "key", "key", "path"]
    assert [request.params for request in mock.requests] == [{"a": "1"}] * 4


def test_optional_keys_must_be_right_if_sent(mock, http):
    pairs = (None, (mock.api_key, mock.secret), (mock.api_key, "wrong"))
    assert [http.get("/v1/basic", auth=pair).status_code for pair in pairs] == [200, 200, 401]
