"""Windows are measured where the exchange would measure them: on arrival."""

import asyncio
import json
import shutil
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import redis
from support import ROOT, connect, package, resolve
from support.wire import calling
from venuekit_htx import RedisLimiter, errors

# These compare arrival times, which a busy machine can shift by more than the limiter's margin.
pytestmark = pytest.mark.flaky(reruns=2)

CANCEL = {"contract_code": "BTC-USDT", "order_id": 1}
ORDER = {"contract_code": "BTC-USDT", "margin_mode": "cross", "side": "buy", "volume": 1}
LIMIT_ORDER = ORDER | {"type": "limit", "price": 1}


@pytest.fixture
def mock(venuekit_mock):
    return venuekit_mock("htx")


def times(mock):
    return sorted(each.time for each in mock.requests)


def spans(mock, limit):
    """How long each run of one call more than the limit took to arrive."""
    arrivals = times(mock)
    return [late - early for early, late in zip(arrivals, arrivals[limit:], strict=False)]


def test_threads_tasks_and_clients_share_a_keys_allowance(mock):
    def threaded(_):
        with connect(mock, "htx", rate_limit=True) as client:
            for _ in range(20):
                client.orders.cancel(**CANCEL)

    async def tasks():
        async with connect(mock, "htx", asynchronous=True, rate_limit=True) as client:
            await asyncio.gather(*(client.orders.cancel(**CANCEL) for _ in range(70)))

    with ThreadPoolExecutor(5) as pool:
        waiting = pool.submit(asyncio.run, tasks())
        list(pool.map(threaded, range(4)))
        waiting.result()
    assert len(mock.requests) == 150
    assert 3 <= min(spans(mock, 72)) <= 3 / 0.9


def test_slow_replies_leave_the_allowance_usable(venuekit_mock):
    mock = venuekit_mock("hotcoin")
    mock.script("orders.cancel", delay=0.8, times=None)

    async def main():
        async with connect(mock, "hotcoin", asynchronous=True, rate_limit=True) as client:
            await asyncio.gather(*(client.orders.cancel(id=at) for at in range(35)))

    asyncio.run(main())
    assert 1 <= min(spans(mock, 10)) <= 1 / 0.9
    assert [int(each.params["id"]) // 10 for each in mock.requests] == [
        at // 10 for at in range(35)
    ]


@pytest.mark.parametrize(
    ("name", "operation_id", "limit", "seconds"),
    [
        ("hopex", "orders.cancel", 1, 1),
        ("hopex", "market.ticker", 10, 1),
        ("hkvax", "orders.place", 1, 2),
        ("coinex", "orders.place", 20, 1),
        ("htx", "legacy.trigger_orders.place_cross", 5, 1),
    ],
)
def test_documented_limits_are_on_by_default(venuekit_mock, name, operation_id, limit, seconds):
    mock = venuekit_mock(name)
    [example] = [each.example for each in mock.operations if each.id == operation_id]
    with package(name).Client(
        base_url=mock.url, api_key=mock.api_key, secret=mock.secret
    ) as client:
        for _ in range(limit + 1):
            resolve(client, operation_id)(**example)
    arrivals = times(mock)
    assert arrivals[limit - 1] - arrivals[0] < seconds <= arrivals[limit] - arrivals[0]


def test_a_cancelled_task_leaks_nothing_and_pools_are_apart(venuekit_mock):
    mock = venuekit_mock("hopex")

    async def main():
        async with connect(mock, "hopex", asynchronous=True, rate_limit=True) as client:
            await client.account.summary()
            *doomed, last = [asyncio.create_task(client.account.summary()) for _ in range(30)]
            await client.orders.cancel(contract_code="BTCUSDT", order_id=1)
            for task in doomed:
                task.cancel()
            await last

    asyncio.run(main())
    first, cancel, second = times(mock)
    assert cancel - first < 1 <= second - first < 2


@pytest.mark.parametrize("is_epoch", [True, False])
def test_htxs_count_is_followed(mock, mode, is_epoch):
    with calling(mock, "htx", mode, rate_limit=True) as call:
        reset = round((time.time() * is_epoch + 1) * 1000)
        start = time.monotonic()
        mock.script(
            "orders.cancel", headers={"ratelimit-remaining": "2", "ratelimit-reset": str(reset)}
        )
        for _ in range(4):
            call("orders.cancel", CANCEL)
    assert times(mock)[2] - start < 0.99 <= times(mock)[3] - start


def test_htxs_own_limit_replaces_ours(mock):
    headers = {"ratelimit-limit": "100", "ratelimit-interval": "30000", "ratelimit-remaining": "99"}
    mock.script("orders.cancel", headers=headers)
    with connect(mock, "htx", rate_limit=True) as client:
        for _ in range(80):
            client.orders.cancel(**CANCEL)
    assert max(spans(mock, 72)) < 3


def test_a_short_ban_is_waited_out_and_a_long_one_spares_cancels(mock, mode):
    def ban(seconds):
        until = str(round((time.time() + seconds) * 1000))
        mock.script("orders.place", error=1084, headers={"recovery-time": until})

    with calling(mock, "htx", mode, rate_limit=True) as call:
        start = time.monotonic()
        ban(1)
        call("orders.place", LIMIT_ORDER)
        assert times(mock)[1] - start >= 0.99
        mock.reset()
        ban(300)
        for _ in range(2):
            with pytest.raises(errors.RateLimited) as caught:
                call("orders.place", LIMIT_ORDER)
            assert 290 < caught.value.retry_after <= 301
        call("orders.cancel", CANCEL)
        call("orders.place", ORDER | {"type": "market"})
    assert [each.took_effect for each in mock.requests] == [False, True, True]


@pytest.fixture
def redis_server(tmp_path):
    if shutil.which("redis-server") is None:
        pytest.skip("redis-server is not installed")
    url = f"unix://{tmp_path}/r"
    command = ["redis-server", "--port", "0", "--unixsocket", "r", "--save", ""]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
        assert any("ready to accept" in line.lower() for line in process.stdout)
        process.url = url
        yield process
        process.kill()


BOT = """
import asyncio, json, sys
from venuekit_hotcoin import AsyncClient, Client, RedisLimiter
options = json.loads(sys.argv[1]) | {"rate_limit": RedisLimiter(sys.argv[2], timeout=5)}
async def main():
    async with AsyncClient(**options) as client:
        await asyncio.gather(*(client.orders.cancel(id=at) for at in range(12)))
if sys.argv[3] == "async":
    asyncio.run(main())
else:
    with Client(**options) as client:
        for at in range(12):
            client.orders.cancel(id=at)
"""


def test_processes_share_one_allowance_through_redis(venuekit_mock, redis_server):
    mock = venuekit_mock("hotcoin")
    options = json.dumps({"base_url": mock.url, "api_key": mock.api_key, "secret": mock.secret})
    command = [sys.executable, "-c", BOT, options, redis_server.url]
    bots = [
        subprocess.Popen([*command, mode], cwd=ROOT / "generated/hotcoin")
        for mode in ("sync", "async") * 2
    ]
    assert [bot.wait(60) for bot in bots] == [0] * 4
    assert len(mock.requests) == 48 and 1 <= min(spans(mock, 10)) <= 1 / 0.9
    with redis.Redis.from_url(redis_server.url) as store:
        [key] = store.keys()
        assert mock.api_key.encode() not in key and store.pttl(key) > 0


@pytest.mark.parametrize("fault", ["killed", "silent"])
def test_without_redis_a_cancel_still_goes_and_limits_hold(mock, mode, redis_server, fault, caplog):
    [example] = [e.example for e in mock.operations if e.id == "legacy.trigger_orders.place_cross"]
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"redis://:hunter2@127.0.0.1:{silent.getsockname()[1]}"
        limiter = RedisLimiter(redis_server.url if fault == "killed" else url, timeout=0.2)
        redis_server.kill()
        redis_server.wait()
        with calling(mock, "htx", mode, rate_limit=limiter) as call:
            with pytest.warns(RuntimeWarning, match="Redis") as caught:
                call("orders.cancel", CANCEL)
            mock.reset()
            for _ in range(6):
                call("legacy.trigger_orders.place_cross", example)
        limiter.close()
    assert len(caught) == caplog.text.count("Redis is unavailable") == 1
    assert min(spans(mock, 5)) >= 1 and "hunter2" not in caplog.text
