"""One consumer's bounded queue: filled on the network thread, emptied on the consumer's."""

from __future__ import annotations

import enum
import threading
from collections import deque
from collections.abc import Callable
from typing import Any

from .stream_book import Keeper
from .stream_errors import StreamOverflow
from .stream_topics import Topic


class Signal(enum.Enum):
    EMPTY = enum.auto()
    GAP = enum.auto()
    END = enum.auto()


class Subscription:
    def __init__(self, name: str, topic: Topic, size: int, keeper: Keeper | None) -> None:
        self.name, self.topic, self.keeper = name, topic, keeper
        self._size = size
        self._lock = threading.RLock()
        self._items: deque[tuple[Any, bool]] = deque()
        """Each with whether a gap comes before it."""
        self._has_gap = self._has_dropped = False
        self._error: Exception | None = None
        self._wakers: list[Callable[[], object]] = []
        self.is_accepted = self.is_over = False

        # The rest belongs to the network thread.
        self.feed: object = None
        """The server-side subscription that serves it."""
        self.soon: Callable[[Callable[[], object]], object] = lambda work: work()
        """Runs something once the frames that are waiting have been handled."""
        self.is_interrupted = False
        self.resync_at = 0.0

    def _wake(self) -> None:
        wakers, self._wakers = self._wakers, []
        for wake in wakers:
            wake()

    def interrupt(self) -> None:
        """Its feed is gone. The gap is announced once the next one is up, when looking is safe."""
        self.feed, self.is_interrupted = None, self.is_accepted
        if self.keeper is not None:
            self.keeper.version = None

    def accept(self) -> None:
        with self._lock:
            self._has_gap |= self.is_interrupted
            self.is_accepted, self.is_interrupted = True, False
            self._wake()

    def put(self, item: Any) -> None:
        with self._lock:
            if self.is_over:
                return
            if len(self._items) >= self._size:
                if self.topic.channel.private:
                    text = f"{self.name}: {self._size} events were waiting, and later ones are lost"
                    self.end(StreamOverflow(f"{text}; read faster, or raise queue_size"))
                    return
                self._items.popleft()
                self._has_dropped = True
            self._items.append((item, self._has_gap or self.is_interrupted))
            self.is_accepted, self.is_interrupted, self._has_gap = True, False, False
            # Once for a burst of frames: each waking makes the two threads trade places.
            wakers, self._wakers = self._wakers, []
            for wake in wakers:
                self.soon(wake)

    def end(self, error: Exception | None = None) -> None:
        """With an error, what is queued is delivered first."""
        with self._lock:
            if error is None:
                self._items.clear()
                self._has_gap = self._has_dropped = False
            if error is None or not self.is_over:
                self.is_over, self._error = True, error
            self._wake()

    def take(self, wake: Callable[[], object] | None = None) -> Any:
        """The next item or signal. After ``EMPTY``, ``wake`` is called when there is more."""
        with self._lock:
            if self._items:
                item, has_gap = self._items[0]
                if has_gap or self._has_dropped:
                    self._items[0], self._has_dropped = (item, False), False
                    return Signal.GAP
                return self._items.popleft()[0]
            if self._has_gap:
                self._has_gap = False
                return Signal.GAP
            return self._end_or_wait(wake)

    def poll_accepted(self, wake: Callable[[], object] | None = None) -> Signal | None:
        with self._lock:
            return None if self.is_accepted else self._end_or_wait(wake)

    def _end_or_wait(self, wake: Callable[[], object] | None) -> Signal:
        if self._error is not None:
            raise self._error
        if self.is_over:
            return Signal.END
        if wake is not None:
            self._wakers.append(wake)
        return Signal.EMPTY

    def forget(self, wake: Callable[[], object]) -> None:
        with self._lock:
            self._wakers = [each for each in self._wakers if each is not wake]
