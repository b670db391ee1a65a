"""What a package made from a plain OpenAPI file puts on the wire, and makes of replies."""

import asyncio
import contextlib
import email
import email.policy
import inspect
import io
import json
import logging
import traceback
from decimal import Decimal
from urllib.parse import quote, unquote

import pytest
from support import tiny, wire
from venuekit.mock import MockServer

TEXT, INTEGER, NUMBER = {"type": "string"}, {"type": "integer"}, {"type": "number"}
FILE = {"type": "string", "format": "binary"}
RGB = {"type": "object", "properties": {"R": INTEGER, "G": INTEGER, "B": INTEGER}}
SHAPES = {
    "text": (TEXT, "blue", "blue"),
    "list": ({"type": "array", "items": TEXT}, *[["blue", "black", "brown"]] * 2),
    "object": (RGB, {"R": 100, "G": 200, "B": 150}, {"R": "100", "G": "200", "B": "150"}),
}
LIST, PAIRS, EXPLODED = "blue,black,brown", "R,100,G,200,B,150", "R=100,G=200,B=150"
# The style examples of OpenAPI 3.1.1, which follow RFC 6570: text, list, object.
TABLE = {
    ("path", "simple", False): ("blue", LIST, PAIRS),
    ("path", "simple", True): ("blue", LIST, EXPLODED),
    ("path", "label", False): (".blue", f".{LIST}", f".{PAIRS}"),
    ("path", "label", True): (".blue", ".blue.black.brown", ".R=100.G=200.B=150"),
    ("path", "matrix", False): (";color=blue", f";color={LIST}", f";color={PAIRS}"),
    ("path", "matrix", True): (
        ";color=blue",
        ";color=blue;color=black;color=brown",
        ";R=100;G=200;B=150",
    ),
    ("query", "form", False): ("color=blue", f"color={LIST}", f"color={PAIRS}"),
    ("query", "form", True): (
        "color=blue",
        "color=blue&color=black&color=brown",
        "R=100&G=200&B=150",
    ),
    ("query", "spaceDelimited", False): (
        None,
        "color=blue%20black%20brown",
        "color=R%20100%20G%20200%20B%20150",
    ),
    ("query", "pipeDelimited", False): (
        None,
        "color=blue%7Cblack%7Cbrown",
        "color=R%7C100%7CG%7C200%7CB%7C150",
    ),
    ("query", "deepObject", True): (
        None,
        None,
        "color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150",
    ),
    ("header", "simple", False): ("blue", LIST, PAIRS),
    ("header", "simple", True): ("blue", LIST, EXPLODED),
    ("cookie", "form", False): ("color=blue", f"color={LIST}", f"color={PAIRS}"),
}
STYLES = {
    f"{place}_{style.lower()}_{str(explode).lower()}_{shape}": (place, style, explode, shape, text)
    for (place, style, explode), texts in TABLE.items()
    for shape, text in zip(SHAPES, texts, strict=True)
    if text
}
READS, WRITES = ["get", "head"], ["post", "put", "patch", "delete", "options", "trace"]
SCHEMES = {
    "header": {"type": "apiKey", "in": "header", "name": "X-Key"},
    "query": {"type": "apiKey", "in": "query", "name": "access"},
    "cookie": {"type": "apiKey", "in": "cookie", "name": "sid"},
    "bearer": {"type": "http", "scheme": "bearer"},
    "basic": {"type": "http", "scheme": "basic"},
}
# RFC 7617's example.
KEY, SECRET, BASIC = "Aladdin", "open sesame", "QWxhZGRpbjpvcGVuIHNlc2FtZQ=="


def content(media_type, schema):
    return {"content": {media_type: {"schema": schema}}}


def thing(**properties):
    return {"type": "object", "properties": properties}


def parameter(name, place, schema=TEXT, **more):
    return {"name": name, "in": place, "required": place == "path", "schema": schema, **more}


def document():
    paths = {}

    def add(name, *parameters, method="get", path=None, body=None, reply=None, status=200, **more):
        reply = content("application/json", thing(price=NUMBER)) if reply is None else reply
        operation = {"operationId": name, "tags": ["all"], "parameters": list(parameters), **more}
        operation["responses"] = {str(status): {"description": "Done.", **reply}}
        if body:
            method, operation["requestBody"] = "post", {"required": True, **body}
        paths.setdefault(path or f"/{name}", {})[method] = operation

    for method in READS + WRITES:
        add(f"by_{method}", method=method, path="/verb", reply={} if method == "head" else None)
    for name, (place, style, explode, shape, _) in STYLES.items():
        color = parameter("color", place, SHAPES[shape][0], style=style, explode=explode)
        add(name, color, path=f"/{name}/{{color}}" if place == "path" else None)
    add("item", parameter("id", "path"), path="/items/{id}/detail")
    add("item_list", parameter("id", "path", SHAPES["list"][0]), path="/lists/{id}")
    add("noted", parameter("note", "header"), parameter("taste", "cookie"), parameter("q", "query"))
    add("as_json", {"name": "where", "in": "query", **content("application/json", RGB)})
    add("fixed", parameter("q", "query"), path="/fixed?action=list")
    order = thing(symbol=TEXT, price=NUMBER, tags=SHAPES["list"][0])
    add("send_json", body=content("application/json", order))
    add("send_vendor", body=content("application/vnd.shop+json", order))
    add("send_optional", body={**content("application/json", order), "required": False})
    add("send_array", body=content("application/json", {"type": "array", "items": NUMBER}))
    add("send_form", body=content("application/x-www-form-urlencoded", order))
    add("send_parts", body=content("multipart/form-data", thing(note=TEXT, scan=FILE, tint=RGB)))
    add("send_text", body=content("text/plain", TEXT))
    add("send_bytes", body=content("application/octet-stream", FILE))
    add("nothing", method="delete", reply={}, status=204)
    add("created", method="post", status=201)
    add("csv", reply=content("text/csv", TEXT))
    add("pdf", reply=content("application/pdf", FILE))
    for name in SCHEMES:
        add(f"key_{name}", security=[{name: []}])
        add(f"write_{name}", method="post", security=[{name: []}])
    add("key_optional", security=[{}, {"header": []}])
    add("key_and_cookie", parameter("taste", "cookie"), security=[{"cookie": []}])
    variables = {"version": {"default": "v1", "enum": ["v1", "v2"]}, "desk": {"default": "spot"}}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Shop", "version": "1"},
        "servers": [{"url": "https://shop.example/{version}/{desk}", "variables": variables}],
        "paths": paths,
        "components": {"securitySchemes": SCHEMES},
    }


@pytest.fixture(scope="module")
def spec(tmp_path_factory):
    path = tmp_path_factory.mktemp("spec") / "shop.json"
    path.write_text(json.dumps(document(), indent=1))
    return path


@pytest.fixture(scope="module")
def sdk(spec, tmp_path_factory):
    return tiny.build(spec, tmp_path_factory.mktemp("out"))


@pytest.fixture(scope="module")
def server(spec):
    with MockServer(spec, api_key=KEY, secret=SECRET) as server:
        yield server


@pytest.fixture
def mock(server):
    server.reset()
    return server


@pytest.fixture(params=["Client", "AsyncClient"])
def connect(request, sdk, mock):
    """``connect(**options)`` gives ``call(verb, **arguments)``, which waits for the result."""
    with asyncio.Runner() as runner, contextlib.ExitStack() as stack:

        def wait(result):
            return runner.run(result) if inspect.iscoroutine(result) else result

        def connect(**options):
            defaults = {"base_url": mock.url, "api_key": KEY, "secret": SECRET, "strict": True}
            client = getattr(sdk, request.param)(**defaults | options)
            stack.callback(lambda: wait(client.close()))
            return lambda verb, **arguments: wait(getattr(client.all, verb)(**arguments))

        yield connect


@pytest.fixture
def call(connect):
    return connect()


@pytest.fixture
def sent(call, mock):
    def sent(verb, **arguments):
        call(verb, **arguments)
        return mock.requests[-1]

    return sent


@pytest.mark.parametrize("method", READS + WRITES)
def test_each_method_is_sent_with_no_body(sent, method):
    request = sent(f"by_{method}")
    assert (request.method, request.path, request.body) == (method.upper(), "/v1/spot/verb", b"")


@pytest.mark.parametrize("method", READS)
def test_a_dropped_read_is_sent_again(call, mock, method):
    mock.script(f"all.by_{method}", drop="after")
    call(f"by_{method}")
    assert len(mock.requests) == 2


@pytest.mark.parametrize("method", WRITES)
def test_a_dropped_write_has_an_unknown_outcome(sdk, call, mock, method):
    mock.script(f"all.by_{method}", drop="after")
    with pytest.raises(sdk.errors.OutcomeUnknown):
        call(f"by_{method}")
    assert len(mock.requests) == 1


@pytest.mark.parametrize("name", STYLES)
def test_styles_follow_the_table(sent, name):
    place, _, _, shape, expected = STYLES[name]
    _, value, read_back = SHAPES[shape]
    request = sent(name, color=value)
    if place == "path":
        assert request.path == f"/v1/spot/{name}/{expected}"
    elif place == "query":
        assert request.query.replace("%2C", ",") == expected  # our clients escape this comma
    else:
        assert request.headers["Cookie" if place == "cookie" else "color"] == expected
    assert request.params == {"color": read_back}


def test_a_parameter_with_content_is_json(sent):
    assert unquote(sent("as_json", where={"R": 1}).query) == 'where={"R":1}'


def test_a_query_in_the_path_is_kept(sent):
    request = sent("fixed", q="x")
    assert request.path == "/v1/spot/fixed"
    assert sorted(request.query.split("&")) == ["action=list", "q=x"]


@pytest.mark.parametrize(
    ("value", "escaped"),
    [("../a/b", "..%2Fa%2Fb"), ("a?b#c d", "a%3Fb%23c%20d"), ("%2F{id}é", "%252F%7Bid%7D%C3%A9")],
)
def test_path_values_are_escaped(sent, value, escaped):
    request = sent("item", id=value)
    assert (request.path, request.query) == (f"/v1/spot/items/{escaped}/detail", "")
    assert request.params == {"id": value}


def test_a_comma_in_an_item_of_a_path_is_escaped(sent):
    assert sent("item_list", id=["a,b", "c"]).path == "/v1/spot/lists/a%2Cb,c"


@pytest.mark.parametrize(
    ("verb", "arguments"),
    [
        *(("item", {"id": value}) for value in ("", ".", "..", None)),
        ("item_list", {"id": []}),
        ("path_label_false_text", {"color": "."}),
        *(("noted", {"note": value}) for value in ("a\r\nX-More: 1", "a\nb", "a\0b")),
    ],
)
def test_a_value_that_would_change_the_request_is_refused(call, mock, verb, arguments):
    with pytest.raises((ValueError, TypeError), match=next(iter(arguments))):
        call(verb, **arguments)
    assert mock.requests == []


def test_cookie_and_query_values_stay_one_value(sent):
    request = sent("noted", taste="a; sid=b\r\n", q="a&b=c+d")
    assert request.headers["Cookie"] == "taste=a%3B%20sid%3Db%0D%0A"
    assert request.query == "q=a%26b%3Dc%2Bd"


ORDER = {"symbol": "a é", "price": Decimal("0.00000010"), "tags": ["x", "y"]}
ORDER_JSON = {"symbol": "a é", "price": "0.00000010", "tags": ["x", "y"]}


@pytest.mark.parametrize(
    ("verb", "media_type"),
    [("send_json", "application/json"), ("send_vendor", "application/vnd.shop+json")],
)
def test_a_json_body(sent, verb, media_type):
    request = sent(verb, **ORDER)
    assert request.headers["Content-Type"] == media_type
    assert json.loads(request.body, parse_float=str) == ORDER_JSON
    assert b'"price":0.00000010' in request.body


def test_an_array_body(sent):
    assert sent("send_array", body=[Decimal("1.10"), 2]).body == b"[1.10,2]"


def test_only_an_optional_body_is_left_out(sent):
    assert sent("send_optional").body == b""
    assert sent("send_optional", symbol="a").body == b'{"symbol":"a"}'
    assert sent("send_json").body == b"{}"


def test_a_form_body(sent):
    request = sent("send_form", **ORDER)
    assert request.headers["Content-Type"] == "application/x-www-form-urlencoded"
    assert request.body.replace(b"%20", b"+") == b"symbol=a+%C3%A9&price=0.00000010&tags=x&tags=y"


BLOB = b"\x00\xff\r\n--\r\n"


def parts(request):
    head = f"Content-Type: {request.headers['Content-Type']}\r\n\r\n".encode()
    message = email.message_from_bytes(head + request.body, policy=email.policy.HTTP)
    assert (message.get_content_type(), message.defects) == ("multipart/form-data", [])
    return {p.get_param("name", header="Content-Disposition"): p for p in message.iter_parts()}


def test_a_multipart_body(sent):
    request = sent("send_parts", note="é", scan=("a.png", BLOB, "image/png"), tint={"R": 1})
    found = parts(request)
    assert {name: part.get_payload(decode=True) for name, part in found.items()} == {
        "note": "é".encode(),
        "scan": BLOB,
        "tint": b'{"R":1}',
    }
    assert [part.get_filename() for part in found.values()] == [None, "a.png", None]
    assert found["scan"].get_content_type() == "image/png"
    assert found["tint"].get_content_type() == "application/json"
    assert request.params == {"note": "é", "scan": BLOB, "tint": {"R": 1}}


def test_each_way_to_give_a_file(sent):
    for scan in (BLOB, io.BytesIO(BLOB), ("a.bin", BLOB)):
        assert parts(sent("send_parts", scan=scan))["scan"].get_payload(decode=True) == BLOB


@pytest.mark.parametrize("scan", [('a"\r\nX-More: 1', b"x"), ("a", b"x", "a/b\r\nX-More: 1")])
def test_a_file_adds_no_header_to_its_part(call, mock, scan):
    try:
        call("send_parts", scan=scan)
    except ValueError:
        assert mock.requests == []
    else:
        assert b"\nX-More" not in mock.requests[0].body


def test_text_and_binary_bodies(sent):
    text, binary = sent("send_text", body='"é"\n'), sent("send_bytes", body=BLOB)
    assert (text.body, binary.body) == (b'"\xc3\xa9"\n', BLOB)
    assert text.headers["Content-Type"].partition(";")[0] == "text/plain"
    assert binary.headers["Content-Type"] == "application/octet-stream"


def test_replies_of_each_format(call, mock):
    mock.script("all.created", body='{"price":0.10000000000000000001}')
    mock.script("all.csv", payload='a,é\r\n{"code":1}')
    mock.script("all.pdf", payload=BLOB)
    assert call("created").price == Decimal("0.10000000000000000001")
    assert call("csv") == 'a,é\r\n{"code":1}'
    assert call("pdf") == BLOB
    assert call("nothing") is None
    assert call("by_head") is None


def test_a_text_reply_is_read_in_its_charset(connect):
    def answer(request):
        request.reply(b"caf\xe9", Content_Type="text/csv; charset=iso-8859-1")

    with wire.serving(answer) as server:
        assert connect(base_url=server.url)("csv") == "café"


@pytest.mark.parametrize("verb", ["by_get", "csv", "pdf", "nothing"])
@pytest.mark.parametrize(
    ("status", "name"),
    [(400, "InvalidRequest"), (401, "AuthenticationError"), (404, "ApiError")],
)
def test_an_error_reply_raises(sdk, call, mock, verb, status, name):
    mock.script(f"all.{verb}", status=status, body='{"code":-7,"message":"No such thing"}')
    with pytest.raises(getattr(sdk.errors, name)) as caught:
        call(verb)
    error = caught.value
    assert (error.status, error.code, error.message) == (status, -7, "No such thing")


@pytest.mark.parametrize("verb", ["created", "nothing"])
def test_a_write_behind_a_failing_gateway_has_an_unknown_outcome(sdk, call, mock, verb):
    mock.script(f"all.{verb}", status=502)
    with pytest.raises(sdk.errors.OutcomeUnknown):
        call(verb)
    assert len(mock.requests) == 1


def test_server_variables_change_the_path(connect, mock):
    connect(server_variables={"version": "v2", "desk": "margin"})("by_get")
    assert mock.requests[0].path == "/v2/margin/verb"


@pytest.mark.parametrize("variables", [{"version": "v3"}, {"verison": "v2"}])
def test_a_wrong_server_variable_is_refused(connect, variables):
    with pytest.raises(ValueError, match=next(iter(variables))):
        connect(server_variables=variables)


@pytest.mark.parametrize(
    ("verb", "expected"),
    [
        ("key_header", {"X-Key": KEY}),
        ("key_query", {"?": f"access={KEY}"}),
        ("key_cookie", {"Cookie": f"sid={KEY}"}),
        ("key_bearer", {"Authorization": f"Bearer {KEY}"}),
        ("key_basic", {"Authorization": f"Basic {BASIC}"}),
        ("key_optional", {"X-Key": KEY}),
        ("by_get", {}),
    ],
)
def test_a_key_goes_where_its_scheme_says_and_nowhere_else(sent, verb, expected):
    request = sent(verb)
    places = {name: request.headers.get(name) for name in ("X-Key", "Cookie", "Authorization")}
    assert {k: v for k, v in (places | {"?": request.query}).items() if v} == expected
    assert request.params == {}


def test_a_key_shares_the_cookie_header(sent):
    cookies = sent("key_and_cookie", taste="mint").headers["Cookie"]
    assert sorted(cookies.split("; ")) == [f"sid={KEY}", "taste=mint"]


def test_only_basic_needs_a_secret_and_optional_auth_needs_no_key(sdk, connect, mock):
    connect(secret=None)("key_bearer")
    anonymous = connect(api_key=None, secret=None)
    anonymous("key_optional")
    for call, verb in ((anonymous, "key_header"), (connect(secret=None), "key_basic")):
        with pytest.raises(sdk.errors.ConfigurationError):
            call(verb)
    assert [request.operation for request in mock.requests] == [
        "all.key_bearer",
        "all.key_optional",
    ]


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_wrong_key_is_refused(sdk, connect, mock, scheme):
    with pytest.raises(sdk.errors.AuthenticationError):
        connect(api_key="another")(f"key_{scheme}")
    assert mock.requests[0].refusal == "key"


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("fault", ["drop", "echo"])
def test_keys_stay_out_of_errors_and_logs(sdk, call, mock, caplog, scheme, fault):
    caplog.set_level(logging.DEBUG)
    echo = json.dumps({"message": f"Refused {BASIC if scheme == 'basic' else KEY}"})
    script = {"drop": "after"} if fault == "drop" else {"status": 401, "body": echo}
    mock.script(f"all.write_{scheme}", **script)
    with pytest.raises(sdk.errors.Error) as caught:
        call(f"write_{scheme}")
    shown = "".join([*traceback.format_exception(caught.value), repr(caught.value), caplog.text])
    assert mock.requests[0].refusal is None
    assert [key for key in (KEY, SECRET, quote(SECRET), BASIC) if key in shown] == []
