"""One allowance for many processes, kept in Redis on top of each process's own."""

from __future__ import annotations

import contextlib
import logging
import os
import time
import warnings
from collections.abc import Sequence
from concurrent.futures import Future
from typing import Any

from .errors import ConfigurationError
from .limiter import MARGIN, Bucket, Limiter, Permit
from .steps import Flow, Wait

_PACKAGE = __name__.rsplit(".", 2)[0]
_RETRY_SECONDS = 2.0

# Each key is a sorted set of places, scored by when they come free on Redis's own clock.
# ARGV: the place's name, then for each key its limit, window and time to hold, in milliseconds.
_NOW = "local t = redis.call('TIME') local now = t[1] * 1000 + t[2] / 1000\n"
_TAKE = _NOW + """
local wait = 0
for i, key in ipairs(KEYS) do
    redis.call('ZREMRANGEBYSCORE', key, '-inf', now)
    local over = redis.call('ZCARD', key) - ARGV[3 * i - 1]
    if over >= 0 then
        local ends = redis.call('ZRANGE', key, over, over, 'WITHSCORES')[2]
        wait = math.max(wait, 1, math.min(ends - now, ARGV[3 * i]))
    end
end
if wait > 0 then return math.ceil(wait) end
for i, key in ipairs(KEYS) do
    redis.call('ZADD', key, now + ARGV[3 * i + 1], ARGV[1])
    redis.call('PEXPIRE', key, math.max(redis.call('PTTL', key), ARGV[3 * i + 1] + 1000))
end
return 0
"""
_SHORTEN = _NOW + """
for i, key in ipairs(KEYS) do
    redis.call('ZADD', key, 'XX', 'LT', now + ARGV[3 * i + 1], ARGV[1])
end
return 0
"""


class RedisLimiter(Limiter):
    """Shares rate limits between processes and machines. Pass it as ``rate_limit``.

    While Redis is down, it warns once and each process keeps to the limits by itself.

    Args:
        url: Such as ``redis://localhost:6379/0``. The server must be Redis 6.2 or later.
        prefix: Starts every Redis key. Keys hold a hash of the API key, never the key.
        timeout: Seconds to wait for Redis before going on without it.
    """

    def __init__(self, url: str, *, prefix: str = "venuekit", timeout: float = 0.5) -> None:
        try:
            import redis
            from redis.backoff import NoBackoff
            from redis.retry import Retry
        except ImportError:
            extra = f"{_PACKAGE.replace('_', '-')} with its 'redis' extra"
            raise ConfigurationError(f"RedisLimiter needs redis: install {extra}") from None
        try:
            self._redis: Any = redis.Redis.from_url(
                url,
                socket_timeout=timeout,
                socket_connect_timeout=timeout,
                retry=Retry(NoBackoff(), 0),
            )
        except (ValueError, AttributeError):
            raise ConfigurationError("url must be like redis://localhost:6379/0") from None
        self._take, self._shorten = map(self._redis.register_script, (_TAKE, _SHORTEN))
        self._prefix, self._timeout = prefix, timeout
        self._retry_at: float | None = None
        self._start()

    def _start(self) -> None:
        from concurrent.futures import ThreadPoolExecutor

        # One thread keeps commands in order, so that a release never overtakes its take.
        self._worker = ThreadPoolExecutor(1, "venuekit-redis")
        self._pid = os.getpid()

    def close(self) -> None:
        """Finish pending updates, and close the connection."""
        self._worker.shutdown()
        self._redis.close()

    def _permit(self, buckets: Sequence[Bucket], timeout: float) -> Permit:
        return _SharedPermit(self, buckets, timeout)

    def _is_down(self) -> bool:
        return self._retry_at is not None and time.monotonic() < self._retry_at

    def _fail(self, cause: str) -> None:
        was_up, self._retry_at = self._retry_at is None, time.monotonic() + _RETRY_SECONDS
        if was_up:
            text = f"Redis is unavailable ({cause}); keeping to the rate limits locally"
            logging.getLogger(_PACKAGE).warning(text)
            with contextlib.suppress(Warning):  # Even under "-W error", a cancel must go out.
                warnings.warn(text, RuntimeWarning, stacklevel=1)

    def _run(self, script: Any, keys: list[str], arguments: list[object]) -> int:
        if self._is_down():
            return 0
        try:
            wait = int(script(keys, arguments))
        except Exception as error:  # No fault of Redis's may stop a call.
            self._fail(type(error).__name__)
            return 0
        self._retry_at = None
        return wait

    def _submit(self, script: Any, keys: list[str], arguments: list[object]) -> Future[int] | None:
        if self._pid != os.getpid():
            self._start()
        try:
            return (
                None if self._is_down() else self._worker.submit(self._run, script, keys, arguments)
            )
        except RuntimeError:
            self._fail("the limiter is closed")
            return None


class _SharedPermit(Permit):
    def __init__(self, limiter: RedisLimiter, buckets: Sequence[Bucket], timeout: float) -> None:
        super().__init__(buckets, timeout)
        self._limiter, self._name = limiter, os.urandom(12).hex()
        self._is_held = False

    def _submit(self, script: Any, windows: float, more: float = 0) -> Future[int] | None:
        arguments: list[object] = [self._name]
        for each in self.buckets:
            hold = each.seconds * windows + more
            arguments += [each.limit, round(each.seconds * 1000), round(hold * 1000)]
        keys = [f"{self._limiter._prefix}:{each.name}" for each in self.buckets]
        return self._limiter._submit(script, keys, arguments)

    def acquire(self) -> Flow[None]:
        limiter = self._limiter
        while True:
            yield from super().acquire()
            future = self._submit(limiter._take, 1, self.timeout)
            if future is None:
                return
            self._is_held = True
            yield Wait(future, limiter._timeout * 2)
            if not future.done():
                limiter._fail("no answer")
            if not future.done() or not (wait := future.result()):
                return
            self._is_held = False
            super().finish(sent=False)
            yield wait / 1000

    def written(self) -> None:
        super().written()
        if self._is_held:
            self._submit(self._limiter._shorten, 1 + MARGIN)

    def finish(self, *, sent: bool) -> None:
        super().finish(sent=sent)
        if self._is_held:
            self._is_held = False
            self._submit(self._limiter._shorten, 1 if sent else 0)
