"""Sending one request with pyreqwest: once, within its time, and never following a redirect."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from datetime import timedelta
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar
from urllib.parse import unquote

from pyreqwest.client import BaseClientBuilder, Client, ClientBuilder, SyncClient, SyncClientBuilder
from pyreqwest.exceptions import PyreqwestError
from pyreqwest.http import HeaderMap, Url
from pyreqwest.proxy import ProxyBuilder

from .bodies import Body, Unreadable
from .errors import ArgumentError, ConfigurationError
from .steps import Lost, Reply, Send

Pool = TypeVar("Pool", SyncClient, Client)

_PIECE = 2**16
_IDLE = timedelta(seconds=5)
"""As in httpx. The longer a connection idles, the likelier the server closes it under a write."""
_NEVER_SENT = "client error (Connect)"
"""hyper's cause for a failure of DNS, TCP, a proxy's tunnel or TLS. The exception's class is no
guide: pyreqwest raises ConnectError and ConnectTimeoutError after a request has left, too."""
_PROXY_SCHEMES = ("http", "https", "socks5", "socks5h")


class _Headers(Mapping[str, str]):
    """Reads as httpx's do, but leaves out values that are not ASCII, for which pyreqwest raises."""

    __slots__ = ("_all",)

    def __init__(self, headers: HeaderMap) -> None:
        self._all = headers

    def get(self, name: str, default: Any = None) -> Any:
        try:
            values = self._all.getall(name)
        except ValueError:
            return default
        return ", ".join(values) if values else default

    def __getitem__(self, name: str) -> str:
        value: str | None = self.get(name)
        if value is None:
            raise KeyError(name)
        return value

    def __iter__(self) -> Iterator[str]:
        return (name for name in dict.fromkeys(self._all) if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        return f"Headers({dict(self)})"


def _authorities() -> list[bytes]:
    """The certificates that httpx would trust."""
    if file := os.environ.get("SSL_CERT_FILE"):
        return [Path(file).read_bytes()]
    if folders := os.environ.get("SSL_CERT_DIR"):
        hashed = "[0-9a-f]" * 8 + ".[0-9]"
        files = [file for each in folders.split(os.pathsep) for file in Path(each).glob(hashed)]
        return [file.read_bytes() for file in files if file.is_file()]
    import certifi

    return [Path(certifi.where()).read_bytes()]


def _configure(builder: BaseClientBuilder, send: Send) -> None:
    # reqwest resends what HTTP/2 refuses; on HTTP/1 it resends nothing.
    builder.http1_only().follow_redirects(False).no_proxy().pool_idle_timeout(_IDLE)
    # Body decompresses, since it stops at the limit.
    builder.gzip(False).deflate(False).brotli(False).zstd(False)
    builder.default_headers({"Host": send.server.host, "Accept-Encoding": "gzip"})
    # Connecting gives up first, so that it can be told from a request that may have left.
    seconds = timedelta(seconds=min(send.timeout, 1e9))
    builder.timeout(seconds).connect_timeout(seconds * 0.9)
    if proxy := send.server.proxy():
        if Url(proxy).scheme not in _PROXY_SCHEMES:
            raise ValueError("unknown proxy scheme")
        builder.proxy(ProxyBuilder.all(proxy))
    for pem in _authorities() if send.server.scheme == "https" else ():
        builder.add_root_certificate_pem(pem)


@lru_cache(maxsize=1024)
def _is_sent_as_it_is(path: str) -> bool:
    """reqwest resolves segments such as ``%2e%2e``, which would call another path."""
    return unquote(Url(f"http://localhost{path}").path) == unquote(path)


def _lost(error: PyreqwestError | Unreadable, send: Send) -> Lost:
    if isinstance(error, Unreadable):
        return Lost(str(error), refused=True)
    causes = [each["message"] for each in getattr(error, "details", {}).get("causes") or ()]
    sent = _NEVER_SENT not in causes
    if sent and isinstance(error, TimeoutError):
        return send.timed_out()
    # The outer causes quote the URL, signature and all.
    cause = next((each for each in reversed(causes) if "://" not in each), "the request failed")
    return Lost(cause if sent else f"ConnectError: {cause}", sent=sent)


def _is_whole(piece: bytes, headers: _Headers) -> bool:
    """Whether the first piece is the whole reply, with nothing to decompress."""
    size = len(piece)
    return (
        size < _PIECE
        and headers.get("content-length") == str(size)
        and headers.get("content-encoding") is None
    )


class _Pools(Generic[Pool]):
    """A pyreqwest client for each server, made at its first call."""

    def __init__(self, builder: Callable[[], Any]) -> None:
        self._builder = builder
        self._pools: dict[tuple[str, str, float, int], Pool] = {}

    def _pool(self, send: Send) -> Pool:
        key = (send.server.scheme, send.server.host, send.timeout, os.getpid())
        if (pool := self._pools.get(key)) is not None:
            return pool
        try:
            _configure(builder := self._builder(), send)
            return self._pools.setdefault(key, builder.build())
        except (OSError, ValueError) as error:
            cause = f"the environment's proxy or certificates are unusable: {type(error).__name__}"
        except RuntimeError as error:
            cause = f'transport="fast" cannot start: {error}'
        raise ConfigurationError(cause)

    @staticmethod
    def _build(pool: Pool, send: Send) -> Any:
        request = send.request
        if not _is_sent_as_it_is(request.path):
            raise ArgumentError(f"the path {request.path!r} cannot be sent as it is written")
        try:
            builder = pool.request(request.method, send.server.origin + send.target)
            builder.headers(request.headers)
            if request.body:
                builder.body_bytes(request.body)
            elif request.method in ("POST", "PUT", "PATCH"):
                builder.header("Content-Length", "0")
            return builder.build_streamed()
        except ValueError:
            pass  # Its text may quote the URL or a key.
        raise ArgumentError("the request's URL or one of its headers cannot be sent over HTTP")

    def _release(self) -> None:
        """A pool closes with its last reference. Its ``close`` would cut off calls in flight."""
        self._pools = {}


class Transport(_Pools[SyncClient]):
    def __init__(self) -> None:
        super().__init__(SyncClientBuilder)

    def send(self, send: Send) -> Reply | Lost:
        pool = self._pool(send)
        try:
            with self._build(pool, send) as response:
                headers, read = _Headers(response.headers), response.body_reader.read
                piece = read(_PIECE)
                if piece is not None and _is_whole(content := piece.to_bytes(), headers):
                    return Reply(response.status, headers, content)
                body = Body(headers, send.request.method)
                while piece is not None:
                    body.add(piece.to_bytes())
                    piece = read(_PIECE)
                return Reply(response.status, headers, body.content())
        except (PyreqwestError, Unreadable) as error:
            return _lost(error, send)

    def close(self) -> None:
        self._release()


class AsyncTransport(_Pools[Client]):
    def __init__(self) -> None:
        super().__init__(ClientBuilder)

    async def send(self, send: Send) -> Reply | Lost:
        pool = self._pool(send)
        try:
            async with self._build(pool, send) as response:
                headers, read = _Headers(response.headers), response.body_reader.read
                piece = await read(_PIECE)
                if piece is not None and _is_whole(content := piece.to_bytes(), headers):
                    return Reply(response.status, headers, content)
                body = Body(headers, send.request.method)
                while piece is not None:
                    body.add(piece.to_bytes())
                    piece = await read(_PIECE)
                return Reply(response.status, headers, body.content())
        except (PyreqwestError, Unreadable) as error:
            return _lost(error, send)

    async def close(self) -> None:
        self._release()
