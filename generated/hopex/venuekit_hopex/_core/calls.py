"""The vocabulary in which generated code declares its operations and groups of methods."""

from __future__ import annotations

from collections.abc import AsyncIterator, Callable, Coroutine, Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Concatenate, ParamSpec, TypeVar

from .description import Lookup, Operation, Param
from .paging import Pager, Paging, Window
from .replies import Response

if TYPE_CHECKING:
    from .client import BaseAsyncClient, BaseClient

__all__ = ["Lookup", "Operation", "Paging", "Param", "Window"]

P = ParamSpec("P")
T = TypeVar("T")

Amount = Decimal | int | str | float
"""Sent in plain digits. A float is sent as it prints; NaN and infinity are refused."""

Time = datetime | int
"""An aware datetime, or the exchange's own integer."""

Params = Mapping[str, Any]
"""Parameters by name."""


class Group:
    def __init__(self, client: BaseClient) -> None:
        self._client = client

    def _call(self, operation: Operation[T], arguments: Params, extra: Params | None) -> T:
        return self._client._run(operation, arguments, extra).payload

    def _iterate(self, paging: Paging[T], arguments: Params, extra: Params | None) -> Iterator[T]:
        pager = Pager(paging, arguments, self._client._session.clock.now())
        while pager.arguments is not None:
            yield from pager.take(self._call(paging.operation, pager.arguments, extra))


class AsyncGroup:
    def __init__(self, client: BaseAsyncClient) -> None:
        self._client = client

    async def _call(self, operation: Operation[T], arguments: Params, extra: Params | None) -> T:
        return (await self._client._run(operation, arguments, extra)).payload

    async def _iterate(
        self, paging: Paging[T], arguments: Params, extra: Params | None
    ) -> AsyncIterator[T]:
        pager = Pager(paging, arguments, self._client._session.clock.now())
        while pager.arguments is not None:
            for row in pager.take(await self._call(paging.operation, pager.arguments, extra)):
                yield row


class RawGroup(Group):
    """Borrows a group's methods. They end in ``_call``, which here keeps the whole response."""

    def _call(self, operation: Operation[T], arguments: Params, extra: Params | None) -> Any:
        return self._client._run(operation, arguments, extra)


class AsyncRawGroup(AsyncGroup):
    async def _call(self, operation: Operation[T], arguments: Params, extra: Params | None) -> Any:
        return await self._client._run(operation, arguments, extra)


def raw(method: Callable[Concatenate[Any, P], T]) -> Callable[Concatenate[Any, P], Response[T]]:
    """The method, typed as it behaves on a ``RawGroup``."""
    return method  # type: ignore[return-value]


def async_raw(
    method: Callable[Concatenate[Any, P], Coroutine[Any, Any, T]],
) -> Callable[Concatenate[Any, P], Coroutine[Any, Any, Response[T]]]:
    """The method, typed as it behaves on an ``AsyncRawGroup``."""
    return method  # type: ignore[return-value]
