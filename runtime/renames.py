"""Old names that still work, and say what replaces them."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable
from typing import Any, TypeVar, cast

from .warning import warn_user

F = TypeVar("F", bound=Callable[..., Any])


def warn(old: str, new: str) -> None:
    warn_user(f"{old} is deprecated; use {new}", DeprecationWarning)


def keywords(**renamed: str) -> Callable[[F], F]:
    """Let a function, or a class's constructor, take each old keyword for its new one."""

    def decorate(target: Any) -> Any:
        is_class = inspect.isclass(target)
        function = target.__init__ if is_class else target

        @functools.wraps(function)
        def call(*arguments: Any, **named: Any) -> Any:
            for old, new in renamed.items():
                if old in named:
                    if new in named:
                        raise TypeError(f"pass only {new}; {old} is its old name")
                    warn(old, new)
                    named[new] = named.pop(old)
            return function(*arguments, **named)

        if not is_class:
            return call
        target.__init__, target._renamed = call, renamed
        return target

    return cast(Callable[[F], F], decorate)
