"""What generated code tells the runtime about an exchange and its operations."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Any, Generic, Literal, Protocol, TypeVar

import attrs

from .categories import ErrorTable
from .codec import Codec
from .rules import Rule
from .signing import Credentials, Pairs, Request

T = TypeVar("T")
Effect = Literal["read", "write"]
Encoding = Literal["json", "form", "query"]


@attrs.frozen
class Param:
    name: str
    wire: str
    """Empty for an argument that is the whole body, or the whole of its wrapper."""
    codec: Codec
    required: bool = False
    in_query: bool = False
    """Whether it goes in the query although the call has a body."""
    make: Callable[[], Any] | None = None
    """Makes a value when none is given."""
    style: Callable[[Any, str, Any], None] | None = None
    """Writes the value, where that is not the plain way of a query or body."""
    sends_null: bool = False
    """Whether None is sent as null instead of being left out."""


class Authenticator(Protocol):
    needs: tuple[str, ...]
    is_optional: bool

    def __call__(self, request: Request, credentials: Credentials, now: datetime) -> Request: ...


@attrs.frozen
class Lookup:
    """How to tell whether a write took effect. Fields of the write are named as on the wire."""

    call: str | None
    arguments: Mapping[str, str] = attrs.field(factory=dict)
    client_id: str | None = None
    is_number: bool = False
    batch: str | None = None
    """The parameter that lists the orders, if there are several."""


@attrs.frozen
class Pool:
    limit: int
    seconds: float
    per: Literal["key", "address"] = "key"
    each: bool = False


@attrs.frozen(kw_only=True)
class RateHeaders:
    """The names of the headers in which the exchange reports its limits."""

    limit: str | None = None
    interval: str | None = None
    remaining: str | None = None
    reset: str | None = None
    resume: str | None = None
    resume_by: tuple[str, ...] = ()


@attrs.frozen
class Envelope:
    status: str
    success: tuple[str, ...]
    code: tuple[str, ...]
    message: tuple[str, ...]
    payload: str | None
    errors: ErrorTable
    fields: tuple[str, ...] = ()
    """Its other fields, which are no part of a payload."""


@attrs.frozen(kw_only=True)
class Operation(Generic[T]):
    id: str
    method: str
    path: str
    effect: Effect
    reply: Codec
    signed: bool = False
    server: str | None = None
    params: tuple[Param, ...] = ()
    rules: tuple[Rule, ...] = ()
    auth: Authenticator | None = None
    """Stands in for the exchange's signer."""
    fixed_query: Pairs = ()
    body: Encoding | Callable[[Any], tuple[str, bytes]] = "query"
    media_type: str | None = None
    is_body_optional: bool = False
    reply_format: Literal["json", "text", "binary", "empty"] = "json"
    wrapper: str | None = None
    envelope: Envelope | None = None
    payload: str | None = None
    """The field that is returned; None for the body less the envelope's fields."""
    pools: tuple[str, ...] = ()
    lookup: Lookup | None = None
    by_hand: bool = False
    """Made by ``client.request``: its path starts at the host's root, and any envelope will do."""


@attrs.frozen
class Option:
    """A client option, and the names under which every call sends it."""

    name: str
    choices: tuple[str, ...] = ()
    query: str | None = None
    header: str | None = None
    body: str | None = None
    is_secret: bool = False


@attrs.frozen(kw_only=True)
class Exchange:
    name: str
    package: str
    version: str
    servers: Mapping[str, str]
    errors: ErrorTable
    server_templates: Mapping[str, tuple[str, Mapping[str, tuple[str, tuple[str, ...]]]]] = (
        attrs.field(factory=dict)
    )
    """A URL with places, and each variable's default and choices."""
    environments: Mapping[str, Mapping[str, str]] = attrs.field(factory=dict)
    envelopes: tuple[Envelope, ...] = ()
    headers: Mapping[str, str] = attrs.field(factory=dict)
    options: tuple[Option, ...] = ()
    body: Encoding = "json"
    wrapper: str | None = None
    pools: Mapping[str, Pool] = attrs.field(factory=dict)
    usual_pools: Mapping[str, tuple[str, ...]] = attrs.field(factory=dict)
    """For paths that the spec lacks: the pools of most ``read``, ``write`` and ``public`` calls."""
    rate_headers: RateHeaders = RateHeaders()
    clock: str | None = None
    """The route of the time endpoint."""
    gets_write: bool = False
    """Whether any of its GETs changes state."""
    sign: Callable[[Request, Credentials, datetime], Request] | None = None
    auth: Authenticator | None = None
    """For paths that the spec lacks, where there is no signer."""
    load_key: Callable[[str, str], Any] | None = None
