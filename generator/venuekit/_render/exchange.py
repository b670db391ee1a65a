"""What the templates of a package's exchange-wide modules show."""

from __future__ import annotations

from collections import Counter, defaultdict

import attrs

from .._model import Envelope, ErrorTable
from .groups import auth_of, envelope_constant
from .layout import Layout
from .module import Module, call, tuple_of
from .text import literal, sentence, wrap


def table_constant(name: str) -> str:
    return f"{name.upper()}_ERRORS" if name else "ERRORS"


def _table(module: Module, table: ErrorTable) -> str:
    cls, members = module.use(".errors", table.class_name), defaultdict(list)
    for code in table.codes:
        members[code.category].append(f"{cls}.{code.name}")
    categories = "".join(f"{literal(name)}: [{', '.join(each)}]," for name, each in members.items())
    rules = [
        call(
            module.use("._core.categories", "MessageRule"),
            literal(rule.category),
            literal(tuple(text.lower() for text in rule.contains)),
            code=None if rule.code is None else literal(rule.code),
        )
        for rule in table.messages
    ]
    constructor = module.use("._core.categories", "ErrorTable")
    return call(constructor, cls, f"{{{categories}}}", messages=tuple_of(rules))


def _envelope(module: Module, envelope: Envelope) -> str:
    named = {envelope.status, envelope.payload, *envelope.code, *envelope.message}
    fields = tuple(key for key in (*envelope.example, *envelope.sometimes) if key not in named)
    return call(
        module.use("._core.description", "Envelope"),
        status=literal(envelope.status),
        success=literal(envelope.success),
        code=literal(envelope.code),
        message=literal(envelope.message),
        payload=literal(envelope.payload),
        errors=table_constant(envelope.errors),
        fields=literal(fields) if fields else None,
    )


def _pacing(module: Module) -> dict[str, str | None]:
    api, pools = module.api, []
    for name, pool in api.pools.items():
        declaration = call(
            module.use("._core.description", "Pool"),
            str(pool.limit),
            seconds=str(pool.seconds),
            per=None if pool.per == "key" else literal(pool.per),
            each="True" if pool.each else None,
        )
        pools.append(f"{literal(name)}: {declaration}")
    uses: defaultdict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for each in api.operations:
        if each.pools:
            uses[each.effect if each.signed else "public"][each.pools] += 1
    headers = {
        key: literal(value) for key, value in attrs.asdict(api.rate_headers).items() if value
    }
    timer = next((each for each in api.operations if each.id == api.clock), None)
    return {
        "pools": f"{{{', '.join(pools)}}}" if pools else None,
        "usual_pools": literal({kind: each.most_common(1)[0][0] for kind, each in uses.items()}),
        "rate_headers": (
            call(module.use("._core.description", "RateHeaders"), **headers) if headers else None
        ),
        "clock": literal(f"{timer.method} {api.full_path(timer)}") if timer else None,
    }


def exchange_view(layout: Layout) -> dict[str, object]:
    module, api = Module(layout), layout.api
    constants = {table_constant(name): _table(module, each) for name, each in api.errors.items()}
    envelopes = {envelope_constant(name): _envelope(module, e) for name, e in api.envelopes.items()}
    options = [
        call(
            module.use("._core.description", "Option"),
            literal(option.name),
            choices=literal(option.choices) if option.choices else None,
            query=option.query and literal(option.query),
            header=option.header and literal(option.header),
            body=option.body and literal(option.body),
            is_secret="True" if option.is_secret else None,
        )
        for option in api.options
    ]
    hooks = {
        name: f"{module.use('.', '_hooks')}.{name}"
        for name in ("sign", "load_key")
        if api.hooks is not None and name in api.hooks.functions
    }
    gets_write = any(each.method == "GET" and each.effect == "write" for each in api.operations)
    keyed = None if "sign" in hooks else next((each for each in api.operations if each.auth), None)
    templates = {name: (each.url, each.variables) for name, each in api.server_templates.items()}
    exchange = call(
        module.use("._core.description", "Exchange"),
        name=literal(api.name),
        package=literal(api.package),
        version=literal(api.version),
        servers=literal(api.servers),
        server_templates=literal(templates) if templates else None,
        auth=auth_of(module, keyed) if keyed else None,
        environments=literal(api.environments) if api.environments else None,
        errors=table_constant(""),
        envelopes=tuple_of(envelopes),
        headers=literal(api.headers) if api.headers else None,
        options=tuple_of(options),
        body=literal(api.encoding),
        wrapper=api.wrapper and literal(api.wrapper),
        **_pacing(module),
        gets_write="True" if gets_write else None,
        **hooks,
    )
    constants |= envelopes | {"EXCHANGE": exchange}
    return {"constants": constants, "imports": module.imports()}


def errors_view(layout: Layout) -> dict[str, object]:
    module = Module(layout)
    tables = [
        (table, module.use("._core.enums", "OpenStrEnum" if _is_text(table) else "OpenIntEnum"))
        for table in layout.api.errors.values()
    ]
    exported = [module.use("._core.errors", name) for name in _EXCEPTIONS]
    if layout.streams is not None:
        exported.append(module.use("._core.stream_errors", "StreamOverflow"))
    exported += [table.class_name for table, _ in tables]
    return {"tables": tables, "exported": sorted(exported), "imports": module.imports()}


def _is_text(table: ErrorTable) -> bool:
    return not table.codes or isinstance(table.codes[0].code, str)


_EXCEPTIONS = (
    *("Error", "ConfigurationError", "ArgumentError", "ApiError", "AuthenticationError"),
    *("PermissionDenied", "InvalidRequest", "InsufficientFunds", "OrderNotFound", "RateLimited"),
    *("ExchangeUnavailable", "NetworkError", "DecodeError", "OutcomeUnknown", "SchemaDriftWarning"),
)


def client_view(layout: Layout) -> dict[str, object]:
    api = layout.api
    prefix = api.name.upper()
    environments = ", ".join(map(repr, api.environments)) or "none is defined"
    options = {
        "api_key": f"Defaults to ${prefix}_API_KEY. Public calls need no keys.",
        "secret": f"Defaults to ${prefix}_SECRET.",
        "environment": f"A named set of servers: {environments}.",
        "base_url": "Replaces the scheme, host and port of every server.",
        "servers": f"URLs by server name: {', '.join(map(repr, api.servers))}.",
        "timeout": "Seconds that one attempt may take, from connecting to the last byte.",
        "max_retries": "How often a failed call is tried again, where that is safe.",
        "rate_limit": "Whether to keep to the exchange's limits, or a RedisLimiter to share them.",
        "allow_http": "Allow plain http to a host other than this machine.",
        "strict": "Raise DecodeError, instead of warning, for a field that does not fit.",
        "record": "A file to append each reply to, without credentials, for venuekit verify.",
        "transport": "'fast' sends with pyreqwest, for less CPU a call. It needs the fast extra.",
        "http_client": "Your own httpx client. It is left open.",
        **{option.name: sentence(option.description) for option in api.options},
    }
    if variables := {key for each in api.server_templates.values() for key in each.variables}:
        options["server_variables"] = f"Values for {', '.join(map(repr, sorted(variables)))}."
    lines = [wrap(f"    {name}: {text}", 4, hanging=4) for name, text in options.items()]
    parts = [sentence(api.status), "\n".join(["Args:", *lines])]
    return {
        "group": layout.root,
        "streams": layout.streams,
        "details": "\n\n".join(filter(None, parts)),
    }
