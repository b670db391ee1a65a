"""Sending one request with httpx, once, and never following a redirect."""

from __future__ import annotations

import httpx

from .flow import Lost, Send
from .replies import Reply
from .signing import encode_pairs

_NEVER_SENT = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout, httpx.ProxyError)


def _build(client: httpx.Client | httpx.AsyncClient, send: Send, timeout: float) -> httpx.Request:
    request = send.request
    query = f"?{encode_pairs(request.query)}" if request.query else ""
    headers = client.headers.copy()
    headers.update([("Host", request.host), *request.headers])
    return httpx.Request(
        request.method,
        f"{send.server.origin}{request.path}{query}",
        headers=headers,
        content=request.body,
        extensions={"timeout": httpx.Timeout(timeout).as_dict()},
    )


def _lost(error: Exception) -> Lost:
    reason = f"{type(error).__name__}: {error}".removesuffix(": ")
    return Lost(reason, sent=not isinstance(error, _NEVER_SENT))


class Transport:
    def __init__(self, client: httpx.Client | None) -> None:
        self._is_own = client is None
        self._client = client or httpx.Client()

    def send(self, send: Send, timeout: float) -> Reply | Lost:
        request = _build(self._client, send, timeout)
        try:
            response = self._client.send(request, auth=None, follow_redirects=False)
        except (httpx.HTTPError, OSError) as error:
            return _lost(error)
        return Reply(response.status_code, response.headers, response.content)

    def close(self) -> None:
        if self._is_own:
            self._client.close()


class AsyncTransport:
    def __init__(self, client: httpx.AsyncClient | None) -> None:
        self._is_own = client is None
        self._client = client or httpx.AsyncClient()

    async def send(self, send: Send, timeout: float) -> Reply | Lost:
        request = _build(self._client, send, timeout)
        try:
            response = await self._client.send(request, auth=None, follow_redirects=False)
        except (httpx.HTTPError, OSError) as error:
            return _lost(error)
        return Reply(response.status_code, response.headers, response.content)

    async def close(self) -> None:
        if self._is_own:
            await self._client.aclose()
