"""From an exchange's error code or message to an exception."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import attrs

from . import errors
from .enums import OpenEnum, member_of

EXCEPTIONS: Mapping[str, type[errors.ApiError]] = {
    "authentication": errors.AuthenticationError,
    "clock": errors.AuthenticationError,
    "permission": errors.PermissionDenied,
    "invalid_request": errors.InvalidRequest,
    "insufficient_funds": errors.InsufficientFunds,
    "order_not_found": errors.OrderNotFound,
    "rate_limited": errors.RateLimited,
    "unavailable": errors.ExchangeUnavailable,
    "uncertain": errors.ExchangeUnavailable,
    "other": errors.ApiError,
}


@attrs.frozen
class MessageRule:
    category: str
    contains: tuple[str, ...]
    """In lower case."""
    code: int | str | None = None


class ErrorTable:
    def __init__(
        self,
        cls: type[OpenEnum],
        categories: Mapping[str, Iterable[int | str]],
        messages: tuple[MessageRule, ...] = (),
    ) -> None:
        self.cls = cls
        self.categories = {code: name for name, codes in categories.items() for code in codes}
        self.messages = messages

    def code(self, value: Any) -> int | str | None:
        if type(value) not in (int, str) or value == "":
            return None
        member = member_of(self.cls, value) if self.categories else None
        return value if member is None else member

    def category(self, code: int | str | None, message: str) -> str:
        listed = "other" if code is None else self.categories.get(code, "other")
        text = (f"{code} {message}" if type(code) is str else message).lower()
        for rule in self.messages:
            applies = listed == "other" if rule.code is None else rule.code == code
            if applies and (not rule.contains or any(part in text for part in rule.contains)):
                return rule.category
        return listed
