"""The exceptions that a package's ``errors`` module offers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any


def _restore(cls: type[Error], args: tuple[Any, ...]) -> Error:
    error = cls.__new__(cls)
    error.args = args
    return error


class Error(Exception):
    """The base of every exception that this package raises."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (type(self), self.args), self.__dict__


class ConfigurationError(Error, ValueError):
    """A client option or key is missing or unusable. Nothing was sent."""


class ArgumentError(Error, ValueError):
    """An argument breaks the exchange's rules. Nothing was sent."""


class ApiError(Error):
    """The exchange refused the call."""

    code: int | str | None
    """A member of ``ErrorCode`` where the exchange gave a code; it equals the wire value."""
    message: str
    """The exchange's own words."""
    status: int
    """The HTTP status."""
    body: bytes
    """The reply, with any key or signature that it echoes masked."""
    operation: str
    """The call that failed, such as ``orders.place``."""
    retry_after: float | None = None
    """Seconds for which the exchange asked us to stay away, if it did."""

    def __init__(
        self,
        message: str,
        *,
        code: int | str | None = None,
        status: int = 200,
        body: bytes = b"",
        operation: str = "",
    ) -> None:
        facts = [] if code is None else [f"code {code} {getattr(code, 'name', '')}".rstrip()]
        if status != 200:
            facts.append(f"HTTP {status}")
        text = f"{message[:500] or 'refused'} ({', '.join(facts)})" if facts else message[:500]
        super().__init__(f"{operation}: {text}" if operation else text)
        self.code = code
        self.message = message
        self.status = status
        self.body = body
        self.operation = operation


class AuthenticationError(ApiError):
    """The key, the signature or the request's timestamp was refused."""


class PermissionDenied(ApiError):
    """This key or account may not make the call."""


class InvalidRequest(ApiError):
    """A parameter, or the order as a whole, breaks one of the exchange's rules."""


class InsufficientFunds(ApiError):
    """The balance or margin is too small."""


class OrderNotFound(ApiError):
    """The exchange knows no such order."""


class RateLimited(ApiError):
    """The call was refused for its rate, and did not take effect."""


class ExchangeUnavailable(ApiError):
    """The exchange cannot serve the call now. A write that raises this did not take effect."""


class NetworkError(Error):
    """No reply came. A write that raises this never reached the exchange."""


class DecodeError(Error):
    """The reply could not be read or, with ``strict=True``, a field did not fit its type."""

    status: int
    """The HTTP status."""
    body: bytes
    """The reply, with any key or signature that it echoes masked."""

    def __init__(self, message: str, *, status: int = 200, body: bytes = b"") -> None:
        super().__init__(message)
        self.status = status
        self.body = body


class OutcomeUnknown(Error):
    """A write may or may not have taken effect. Look before trying again.

    ``__cause__`` is what left it open: a ``NetworkError``, ``DecodeError`` or ``ApiError``.
    """

    operation: str
    """The call that was made, such as ``orders.place``."""
    client_order_ids: tuple[int | str, ...]
    """The client order ids that were sent, yours or generated."""
    lookup: str | None
    """The call that would tell, such as ``orders.get``."""
    lookup_arguments: tuple[dict[str, Any], ...]
    """What is known of that call's arguments: one dict for each order."""

    def __init__(
        self,
        reason: str,
        *,
        operation: str = "",
        client_order_ids: Sequence[int | str] = (),
        lookup: str | None = None,
        lookup_arguments: Sequence[dict[str, Any]] = (),
    ) -> None:
        text = f"{operation or 'The call'} may have taken effect: {reason}."
        if client_order_ids:
            text += f" Client order id: {', '.join(map(str, client_order_ids))}."
        if lookup is not None:
            first = lookup_arguments[0] if lookup_arguments else {}
            arguments = ", ".join(f"{name}={value!r}" for name, value in first.items())
            text += f" Check with {lookup}({arguments}) before trying again."
        super().__init__(text)
        self.operation = operation
        self.client_order_ids = tuple(client_order_ids)
        self.lookup = lookup
        self.lookup_arguments = tuple(lookup_arguments)

    @property
    def client_order_id(self) -> int | str | None:
        """The client order id, where exactly one was sent."""
        return self.client_order_ids[0] if len(self.client_order_ids) == 1 else None


class SchemaDriftWarning(UserWarning):
    """A field of a reply did not fit its type: it is ``None``, and ``.extra`` has it as sent."""
