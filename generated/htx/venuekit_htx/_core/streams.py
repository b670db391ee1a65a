"""Streams as their consumers see them, and the vocabulary of the generated ``streams`` group."""

from __future__ import annotations

import asyncio
import contextlib
import inspect
import threading
import weakref
from collections.abc import AsyncIterator, Callable, Iterator, Mapping
from datetime import datetime
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

import attrs

from .codec import Misfit
from .errors import ArgumentError, DecodeError
from .replies import decode, warn_of_drift
from .stream_book import Book, Keeper
from .stream_description import BookRules, Channel, Protocol, Socket, Template
from .stream_hub import Hub
from .stream_queue import Signal, Subscription
from .stream_topics import Topic
from .wire import MILLIS

if TYPE_CHECKING:
    from .client import BaseAsyncClient, BaseClient

__all__ = ["Book", "BookRules", "Channel", "Protocol", "Socket", "Template"]

T = TypeVar("T")
OnGap = Callable[[], object]
"""Called in the consumer's loop, where events may have been missed."""

_hub_lock = threading.Lock()


@attrs.define
class Event(Generic[T]):
    """One push."""

    payload: T
    topic: str
    """As the exchange wrote it."""
    time: datetime | None = None
    kind: str | None = None
    """What caused it, where the exchange says, such as ``snapshot``."""
    missed: bool = False
    """Whether events between the previous one and this may have been lost."""
    extra: dict[str, Any] = attrs.field(factory=dict)
    """The frame's other fields."""


class _Stream(Generic[T]):
    def __init__(
        self,
        client: BaseClient | BaseAsyncClient,
        source: Channel[Any] | BookRules[Any],
        arguments: Mapping[str, Any],
        queue_size: int,
        on_gap: OnGap | None,
    ) -> None:
        self._subscription: Subscription | None = None
        self._client, self._name, self._on_gap, self._size = client, source.id, on_gap, queue_size
        self._rules = source if isinstance(source, BookRules) else None
        channel = source.channel if isinstance(source, BookRules) else source
        self._topic = Topic(source.id, channel, arguments)
        if type(queue_size) is not int or queue_size < 1:
            raise ArgumentError(f"{source.id}: queue_size must be 1 or more, not {queue_size!r}")
        if channel.private:
            client._session.require_keys(source.id)
        client._require_open()
        self._missed = self._is_closed = self._is_held = False

    def _open(self) -> Subscription:
        if self._subscription is not None:
            return self._subscription
        keeper, client = Keeper(self._rules) if self._rules else None, self._client
        subscription = self._subscription = Subscription(
            self._name, self._topic, self._size, keeper
        )
        with _hub_lock:
            if self._is_closed or client._closed:
                subscription.end()
                return subscription
            if client._worker is None:
                client._worker = Hub(client._session)
                weakref.finalize(client, client._worker.stop)
        assert isinstance(client._worker, Hub)
        client._worker.add(subscription)
        return subscription

    def _leave(self) -> None:
        subscription, self._subscription = self._subscription, None
        if subscription is not None:
            subscription.end()
            self._missed = True
            if isinstance(self._client._worker, Hub):
                self._client._worker.changed(self._topic.channel.socket)

    def close(self) -> None:
        """Unsubscribe, and end any loop over this stream. Safe from any thread."""
        self._is_closed = True
        self._leave()

    def __del__(self) -> None:
        self._leave()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self._topic.text}>"

    def _gap(self) -> object:
        self._missed = True
        return None if self._on_gap is None else self._on_gap()

    def _result(self, item: tuple[Any, dict[str, Any], bytes]) -> Any:
        payload, frame, text = item
        channel, missed, self._missed = self._topic.channel, self._missed, False
        push = channel.socket.protocol.push
        try:
            moment = MILLIS.read(push.read(frame, "time"), {}, required=False)
        except Misfit:
            moment = None
        if self._rules is not None:
            return Book(payload[0], payload[1], payload[2], moment, missed)
        try:
            result, drift = decode(channel.codec, payload)
            if drift is not None and self._client._settings.strict:
                raise Misfit(drift)
        except Misfit as misfit:
            self._missed = True
            raise DecodeError(f"{self._name}: {misfit}", body=text) from None
        if drift is not None:
            warn_of_drift(self._name, drift)
        own = {*push.keys, *channel.payload[:1]} if channel.payload else frame
        extra = {key: value for key, value in frame.items() if key not in own}
        return Event(
            result, push.read(frame, "topic"), moment, push.read(frame, "kind"), missed, extra
        )


class _Loop(Generic[T]):
    """The iterator of one ``for``. It goes when the loop is left, and unsubscribes."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> T:
        event: T = next(self._stream)
        return event

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> T:
        event: T = await anext(self._stream)
        return event

    def __del__(self) -> None:
        if not self._stream._is_held:
            self._stream._leave()


class Stream(_Stream[T]):
    """Iterate to subscribe; leaving the loop unsubscribes.

    As a context manager it waits until the subscription is accepted, and keeps it for the block.
    """

    def _wait(self, poll: Callable[..., Any]) -> Any:
        item = poll()
        while item is Signal.EMPTY:
            woken = threading.Lock()
            woken.acquire()
            if (item := poll(woken.release)) is Signal.EMPTY:
                woken.acquire()
        return item

    def __iter__(self) -> Iterator[T]:
        return _Loop(self)

    def __next__(self) -> T:
        subscription = self._open()
        while (item := self._wait(subscription.take)) is Signal.GAP:
            self._gap()
        if item is Signal.END:
            raise StopIteration
        event: T = self._result(item)
        return event

    def __enter__(self) -> Self:
        self._wait(self._open().poll_accepted)
        self._is_held = True
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class AsyncStream(_Stream[T]):
    """As ``Stream``, with ``async for`` and ``async with``. ``on_gap`` may be async."""

    _taken = 0

    async def _wait(self, subscription: Subscription, poll: Callable[..., Any]) -> Any:
        item = poll()
        if item is not Signal.EMPTY:
            return item
        loop, woken = asyncio.get_running_loop(), asyncio.Event()

        def wake() -> None:
            with contextlib.suppress(RuntimeError):  # The consumer's loop has closed.
                loop.call_soon_threadsafe(woken.set)

        try:
            while (item := poll(wake)) is Signal.EMPTY:
                await woken.wait()
                woken.clear()
        finally:
            subscription.forget(wake)
        return item

    def __aiter__(self) -> AsyncIterator[T]:
        return _Loop(self)

    async def __anext__(self) -> T:
        subscription = self._open()
        self._taken += 1
        if self._taken % 64 == 0:
            await asyncio.sleep(0)  # A full queue never waits, and must not starve other tasks.
        while (item := await self._wait(subscription, subscription.take)) is Signal.GAP:
            if inspect.isawaitable(result := self._gap()):
                await result
        if item is Signal.END:
            raise StopAsyncIteration
        event: T = self._result(item)
        return event

    async def aclose(self) -> None:
        """``close``, for ``contextlib.aclosing``."""
        self.close()

    async def __aenter__(self) -> Self:
        subscription = self._open()
        try:
            await self._wait(subscription, subscription.poll_accepted)
        except BaseException:
            self._leave()
            raise
        self._is_held = True
        return self

    async def __aexit__(self, *exception: object) -> None:
        self.close()
