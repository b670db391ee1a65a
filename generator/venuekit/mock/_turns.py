"""Scripted answers that wait their turn, each given some number of times or for ever."""

from __future__ import annotations

from collections import deque
from typing import Generic, TypeVar

T = TypeVar("T")


class Turns(Generic[T]):
    """A queue for each target. The caller does the locking."""

    def __init__(self) -> None:
        self._queues: dict[str, deque[tuple[T, int | None]]] = {}

    def add(self, target: str, answer: T, times: int | None, *, owner: str, noun: str) -> None:
        """``owner`` and ``noun`` name the target and the answer in the error."""
        queue = self._queues.setdefault(target, deque())
        if queue and queue[-1][1] is None:
            raise ValueError(
                f"{owner} has a {noun} with times=None, so this one would never run;"
                " call reset() first"
            )
        queue.append((answer, times))

    def take(self, target: str) -> T | None:
        if not (queue := self._queues.get(target)):
            return None
        answer, times = queue[0]
        if times == 1:
            queue.popleft()
        elif times is not None:
            queue[0] = answer, times - 1
        return answer

    def clear(self) -> None:
        self._queues.clear()
