"""A wrong clock mends itself, and the machine's zone and locale change nothing."""

import json
import os
import subprocess
import sys
import time
from datetime import UTC, datetime
from email.utils import formatdate

import pytest
from support import EXCHANGES, ROOT, package
from support.wire import calling, serving

TIMED = [name for name in EXCHANGES if name != "hkvax"]


def example(mock, operation_id):
    return next(each.example for each in mock.operations if each.id == operation_id)


@pytest.mark.parametrize("name", TIMED)
def test_a_refusal_for_time_is_mended_once(venuekit_mock, name, mode):
    mock = venuekit_mock(name)
    with calling(mock, name, mode) as call:
        for mock.clock_offset in (4000, -4000):
            for _ in range(2):
                call("orders.place", example(mock, "orders.place"))
    assert [each.refusal for each in mock.requests] == ["clock", None, None] * 2


def test_any_reply_teaches_the_offset_but_a_cached_one(venuekit_mock):
    mock = venuekit_mock("hopex")
    mock.clock_offset = 4000
    with calling(mock, "hopex", "sync") as call:
        call("market.tickers")
        mock.script("market.tickers", headers={"Date": formatdate(1e9, usegmt=True), "Age": "9"})
        call("market.tickers")
        call("account.summary")
    assert [each.refusal for each in mock.requests] == [None] * 3


@pytest.mark.parametrize("has_local_date", [False, True])
def test_the_time_endpoint_serves_where_date_does_not(mode, has_local_date):
    def answer(request):
        now, headers = time.time() + 4000, (
            {"Date": formatdate(usegmt=True)} if has_local_date else {}
        )
        if request.path.endswith("/time"):
            request.reply({"code": 0, "data": int(now * 1000)}, **headers)
        else:
            is_timely = abs(int(request.params["timestamp"]) / 1000 - now) < 5
            request.reply({"code": 0 if is_timely else 4010, "data": {}}, **headers)

    with serving(answer) as server, calling(server, "coinex", mode) as call:
        for _ in range(3):
            call("account.balance")
    assert ["timestamp" in params for params in server.seen] == [True, False, True, True, True]


def test_a_vague_refusal_counts_as_clock_only_if_date_shows_skew(venuekit_mock):
    mock, errors = venuekit_mock("hotcoin"), package("hotcoin").errors
    mock.script("orders.cancel", refuse="signature", times=2)
    with calling(mock, "hotcoin", "sync") as call:
        with pytest.raises(errors.AuthenticationError):
            call("orders.cancel", {"id": 1})
        mock.clock_offset = 100
        call("orders.cancel", {"id": 1})
    assert [each.took_effect for each in mock.requests] == [False, False, True]


SCRIPT = """
import contextlib, importlib, json, locale, sys
with contextlib.suppress(locale.Error):
    locale.setlocale(locale.LC_ALL, "")
client = importlib.import_module(sys.argv[1]).Client(**json.loads(sys.argv[2]), max_retries=0)
print(ascii(client.orders.open(**json.loads(sys.argv[3]))))
"""


@pytest.mark.parametrize("name", ["htx", "coinex", "hopex"])
def test_zone_and_locale_change_nothing(venuekit_mock, name):
    mock, shown = venuekit_mock(name), set()
    options = json.dumps({"base_url": mock.url, "api_key": mock.api_key, "secret": mock.secret})
    arguments = [f"venuekit_{name}", options, json.dumps(dict(example(mock, "orders.open")))]
    for zone, language in (("UTC0", "C"), ("NZST-13", "de_DE.UTF-8")):
        environment = os.environ | {"TZ": zone, "LC_ALL": language}
        command, folder = [sys.executable, "-c", SCRIPT, *arguments], ROOT / "generated" / name
        shown.add(subprocess.check_output(command, cwd=folder, env=environment))
    assert len(shown) == 1 and b"tzinfo" in shown.pop()


def test_the_mocks_time_endpoint_follows_its_clock(venuekit_mock):
    mock = venuekit_mock("htx")
    mock.clock_offset = 86400
    with calling(mock, "htx", "sync") as call:
        assert abs((call("system.time") - datetime.now(UTC)).total_seconds() - 86400) < 60
