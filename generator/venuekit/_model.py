"""A checked spec, with every name and type settled. All later stages read this, never the YAML."""

from __future__ import annotations

import enum
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal
from urllib.parse import urlsplit

import attrs

from ._problems import Problem
from ._stream_model import Streams

Json = Any
"""A JSON value whose fractions are ``Decimal``s."""

TICKS_A_SECOND = {"seconds": 1, "millis": 1_000, "micros": 1_000_000}

Location = Literal["path", "query", "header", "cookie", "body"]
Encoding = Literal["json", "form", "multipart", "text", "binary", "query"]
ReplyFormat = Literal["json", "text", "binary", "empty"]


class Kind(enum.Enum):
    TEXT = enum.auto()
    INTEGER = enum.auto()
    DECIMAL = enum.auto()
    BOOLEAN = enum.auto()
    EPOCH = enum.auto()
    DATETIME = enum.auto()
    DATE = enum.auto()
    ERROR_CODE = enum.auto()
    ENUM = enum.auto()
    MODEL = enum.auto()
    LIST = enum.auto()
    JOINED = enum.auto()
    MAP = enum.auto()
    JSON = enum.auto()
    NOTHING = enum.auto()
    UNION = enum.auto()
    BYTES = enum.auto()
    """A binary body or a file of a multipart one. In an example it stands as text."""


@attrs.frozen
class Limits:
    """Constraints on an argument."""

    minimum: int | Decimal | None = None
    maximum: int | Decimal | None = None
    above: int | Decimal | None = None
    below: int | Decimal | None = None
    min_length: int | None = None
    """Of a text or of a list."""
    max_length: int | None = None
    pattern: str | None = None
    choices: tuple[str | int | Decimal, ...] | None = None


@attrs.frozen
class Type:
    kind: Kind
    wire: tuple[str, ...] = ()
    """The JSON types that the spec declares, without null. The first is what is sent."""
    name: str = ""
    """For ENUM and MODEL: the key in ``Api.enums`` or ``Api.models``."""
    item: Type | None = None
    """For LIST, JOINED and MAP."""
    unit: str = ""
    """For EPOCH: ``seconds``, ``millis`` or ``micros``."""
    utc_offset: int | None = None
    """For a DATETIME written without a zone: minutes east of UTC."""
    separator: str = ""
    nullable: bool = False
    parse: str = ""
    """The ``hooks.py`` function that a reply's value goes through first."""
    limits: Limits = Limits()
    options: tuple[Type, ...] = ()
    """For UNION: two or more, none of them a union."""
    discriminator: str = ""
    """For UNION: the wire name of the field that chooses the option, if any."""
    tags: tuple[tuple[str, int], ...] = ()
    """Each value of the discriminator, with the index of its option."""
    example: Json = attrs.field(default=None, eq=False)
    """The schema's own example, which may not fit it."""


@attrs.frozen
class Member:
    name: str
    value: str | int
    description: str = ""


@attrs.frozen
class Enum:
    name: str
    members: tuple[Member, ...]
    description: str = ""

    @property
    def is_text(self) -> bool:
        return any(isinstance(member.value, str) for member in self.members)


@attrs.frozen
class Field:
    """A field of a model, or an argument of an operation."""

    name: str
    wire: str
    """Empty for an argument that is the whole body, or the whole of its wrapper."""
    type: Type
    required: bool = False
    """Whether it is always on the wire."""
    description: str = ""
    default: Json = None
    aliases: tuple[tuple[str, str], ...] = ()
    """Other spellings, each as (Python name, wire name)."""
    former_names: tuple[str, ...] = ()
    """Earlier Python names, which still work and warn."""
    client_id: bool = False
    location: Location = "body"
    style: str = ""
    """How a list or object is written outside a JSON body: one of OpenAPI's styles, or ``json``.
    Empty for the location's default: ``form`` in a query, cookie or form, else ``simple``."""
    explode: bool | None = None
    """None for the style's default, which is true only for ``form`` and ``deepObject``."""


@attrs.frozen
class Failure:
    """How one item of a batch reports its result: Python field names, and codes as text."""

    code: str
    message: str
    success: tuple[str, ...] = ()


@attrs.frozen
class Model:
    name: str
    fields: tuple[Field, ...]
    description: str = ""
    positional: bool = False
    failure: Failure | None = None
    rules: tuple[Rule, ...] = ()


@attrs.frozen
class Envelope:
    name: str
    status: str
    success: tuple[str, ...]
    code: tuple[str, ...] = ()
    message: tuple[str, ...] = ()
    payload: str | None = None
    errors: str = ""
    """The key in ``Api.errors``; the main table's is empty."""
    example: Mapping[str, Json] = attrs.field(factory=dict)
    """The fields of a success beside the payload, the status field included."""
    error_example: Mapping[str, Json] = attrs.field(factory=dict)
    """The fields of a failure beside its code and message."""
    sometimes: tuple[str, ...] = ()
    """Further fields that some replies have."""


@attrs.frozen
class ErrorCode:
    code: str | int
    name: str
    category: str
    meaning: str


@attrs.frozen
class MessageRule:
    contains: tuple[str, ...]
    category: str
    code: str | int | None = None


@attrs.frozen
class ErrorTable:
    class_name: str
    codes: tuple[ErrorCode, ...] = ()
    messages: tuple[MessageRule, ...] = ()


@attrs.frozen
class Pool:
    name: str
    limit: int
    seconds: int | Decimal
    per: Literal["key", "address"] = "key"
    each: bool = False


@attrs.frozen
class RateHeaders:
    """The names of the headers in which the exchange reports its limits."""

    limit: str | None = None
    interval: str | None = None
    remaining: str | None = None
    reset: str | None = None
    resume: str | None = None
    resume_by: tuple[str, ...] = ()


@attrs.frozen
class Rule:
    """A rule across arguments, by Python name. It holds where every ``when`` pair matches."""

    kind: Literal["all", "any", "at-most-one"]
    names: tuple[str, ...]
    when: tuple[tuple[str, Json], ...] = ()


@attrs.frozen
class Window:
    start: str
    end: str
    hours: int


@attrs.frozen
class Paging:
    """Every name here is a Python name."""

    style: Literal["page", "offset", "cursor"]
    param: str
    rows: tuple[tuple[str, ...], ...]
    row: Type
    size: str | None = None
    key: tuple[str, ...] = ()
    pages: tuple[str, ...] = ()
    cursor: str | None = None
    ascending: bool = False
    fixed: tuple[tuple[str, Json], ...] = ()
    window: Window | None = None


@attrs.frozen
class Scheme:
    """Authentication that needs no signer."""

    kind: Literal["header", "query", "cookie", "bearer", "basic"]
    name: str = ""
    """Of the header, parameter or cookie."""
    source: str = "api_key"
    """The client option that is sent: ``api_key``, ``secret`` or one of ``Api.options``.
    ``basic`` sends both keys."""


@attrs.frozen
class ServerTemplate:
    url: str
    """With ``{variable}`` places."""
    variables: Mapping[str, tuple[str, tuple[str, ...]]]
    """Each with its default, and its choices if they are limited."""


@attrs.frozen
class Operation:
    id: str
    method: str
    path: str
    """As the spec writes it; ``Api.full_path`` adds the server's own path. It is percent-encoded
    but for its ``{wire name}`` places."""
    server: str
    signed: bool
    effect: Literal["read", "write"]
    arguments: tuple[Field, ...]
    reply: Type
    """The payload's type."""
    example: Mapping[str, Json]
    """Keyword arguments that make a valid call."""
    example_reply: Json
    """A whole successful body, envelope included; text for a ``text`` or ``binary`` reply."""
    auth: tuple[Scheme, ...] = ()
    """What a signed operation sends. Where this is empty, the signer does the work."""
    is_auth_optional: bool = False
    fixed_query: tuple[tuple[str, str], ...] = ()
    """Parameters that the spec writes into the path."""
    media_type: str = ""
    """Of the body, if not the usual one of its encoding."""
    is_body_optional: bool = False
    """Whether no body is sent when none of its arguments is given."""
    reply_format: ReplyFormat = "json"
    reply_media_type: str = "application/json"
    reply_status: int = 200
    encoding: Encoding = "query"
    """Of the body; ``query`` means that there is none."""
    wrapper: str | None = None
    """The body property under which the body arguments go."""
    envelope: str | None = None
    payload: str | None = None
    """The field of the body that is returned; None for the body less the envelope's fields."""
    summary: str = ""
    description: str = ""
    returns: str = ""
    pools: tuple[str, ...] = ()
    rules: tuple[Rule, ...] = ()
    paging: Paging | None = None
    lookup: str | None = None
    deprecated: bool = False
    deprecation: str = ""
    successor: str | None = None
    source: str = ""
    former_ids: tuple[str, ...] = ()
    """Earlier ids, which still work (with their ``iter_`` and ``raw`` twins) and warn."""

    @property
    def group(self) -> str:
        return self.id.rpartition(".")[0]

    @property
    def verb(self) -> str:
        return self.id.rpartition(".")[2]


@attrs.frozen
class Option:
    """A client option that the spec adds, and the names under which every call sends it."""

    name: str
    description: str = ""
    default: str | None = None
    choices: tuple[str, ...] = ()
    query: str | None = None
    header: str | None = None
    body: str | None = None
    is_secret: bool = False


@attrs.frozen
class Refusal:
    """The error that the mock gives for one reason."""

    code: str | int | None = None
    message: str = ""
    status: int = 200
    bare: bool = False


@attrs.frozen
class DemoStep:
    call: str
    from_previous: tuple[tuple[str, tuple[str, ...]], ...] = ()
    """(argument, attribute path in the previous result); an empty path is the result itself."""


@attrs.frozen
class Hooks:
    source: str
    functions: frozenset[str]


@attrs.frozen
class Api:
    name: str
    title: str
    version: str
    folder: Path
    servers: Mapping[str, str]
    """Name to URL, with any variables at their defaults; the first is the default. A URL that is
    only a path, or empty, leaves the host to the user."""
    operations: tuple[Operation, ...]
    models: Mapping[str, Model]
    enums: Mapping[str, Enum]
    errors: Mapping[str, ErrorTable]
    """The main table has the empty key."""
    server_templates: Mapping[str, ServerTemplate] = attrs.field(factory=dict)
    envelopes: Mapping[str, Envelope] = attrs.field(factory=dict)
    pools: Mapping[str, Pool] = attrs.field(factory=dict)
    rate_headers: RateHeaders = RateHeaders()
    clock: str | None = None
    """The id of the operation that returns the exchange's time."""
    groups: Mapping[str, str] = attrs.field(factory=dict)
    environments: Mapping[str, Mapping[str, str]] = attrs.field(factory=dict)
    headers: Mapping[str, str] = attrs.field(factory=dict)
    options: tuple[Option, ...] = ()
    encoding: Encoding = "json"
    wrapper: str | None = None
    signer_fills: frozenset[str] = frozenset()
    """Wire names of the parameters and headers that the signer adds."""
    hooks: Hooks | None = None
    refusals: Mapping[str, Refusal] = attrs.field(factory=dict)
    streams: Streams = Streams()
    demo: tuple[DemoStep, ...] = ()
    dependencies: tuple[str, ...] = ()
    description: str = ""
    status: str = ""
    warnings: tuple[Problem, ...] = attrs.field(default=(), eq=False)
    """Slips in a vendor's file, and what was done about each."""

    @property
    def package(self) -> str:
        return f"venuekit_{self.name}"

    def full_path(self, operation: Operation) -> str:
        """The operation's path from the host's root."""
        return urlsplit(self.servers[operation.server]).path.rstrip("/") + operation.path
