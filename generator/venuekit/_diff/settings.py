"""What holds for a whole package: errors, client options, servers, limits and hooks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from urllib.parse import urlsplit

import attrs

from .._model import Api, ErrorTable, MessageRule, Option
from .changes import Level, Place, show
from .classes import compare_members
from .fields import Comparison

EXCEPTIONS = {
    "authentication": "AuthenticationError",
    "clock": "AuthenticationError",
    "permission": "PermissionDenied",
    "invalid_request": "InvalidRequest",
    "insufficient_funds": "InsufficientFunds",
    "order_not_found": "OrderNotFound",
    "rate_limited": "RateLimited",
    "unavailable": "ExchangeUnavailable",
    "uncertain": "OutcomeUnknown (ExchangeUnavailable for a read)",
    "other": "ApiError",
}


def compare_settings(comparison: Comparison) -> None:
    old, new, changes = comparison.old.api, comparison.new.api, comparison.changes
    package = changes.at("package")
    package.value("import name", old.package, new.package, Level.BREAKING)
    package.value("dependencies", old.dependencies, new.dependencies)
    if (old.hooks and old.hooks.source) != (new.hooks and new.hooks.source):
        package.add(Level.COMPATIBLE, "hooks.py (signing and parsing) changed")

    before, after = ({t.class_name: t for t in api.errors.values()} for api in (old, new))
    for name in changes.at("errors").names("class", before, after):
        _compare_errors(changes.at(f"errors.{name}"), before[name], after[name])

    served, pooled = defaultdict(list), defaultdict(list)
    for each in new.operations:
        served[each.server].append(each.id)
        for name in each.pools:
            pooled[name].append(each.id)
    client = changes.at("Client")
    for name in client.names("server", old.servers, new.servers):
        place = changes.at("Client", served[name])
        if urlsplit(old.servers[name]).netloc and not urlsplit(new.servers[name]).netloc:
            place.add(Level.BREAKING, f"server {name} lost its host, so base_url is required")
        place.value(f"server {name}", old.servers[name], new.servers[name])
    was_set, now_set = _variables(old), _variables(new)
    for name in client.names("server variable", was_set, now_set):
        _compare_choices(client.within(f"server variable {name}"), was_set[name], now_set[name])
    for name in client.names("environment", old.environments, new.environments):
        place = client.within(f"environment {name}, server")
        place.values(old.environments[name], new.environments[name])
    was, now = ({option.name: option for option in api.options} for api in (old, new))
    for name in client.names("option", was, now):
        _compare_options(client.within(f"option {name}"), was[name], now[name])
    client.values(_wire(old), _wire(new))

    for name in {**old.pools, **new.pools}:
        changes.at(f"rate limit {name}", pooled[name]).value(
            "allowance", _pool(old, name), _pool(new, name)
        )
    for name, socket in old.streams.sockets.items():
        if other := new.streams.sockets.get(name):
            methods = comparison.new.methods.values()
            users = [each.name for each in methods if each.wire.get("socket") == name]
            changes.at(f"socket {name}", users).values(_flat(socket), _flat(other))


def _variables(api: Api) -> dict[str, tuple[str, ...]]:
    """The choices of each. A changed default shows as a changed server."""
    templates = api.server_templates.values()
    return {name: choices for each in templates for name, (_, choices) in each.variables.items()}


def _compare_choices(place: Place, old: tuple[str, ...], new: tuple[str, ...]) -> None:
    is_tighter = new and not (old and set(old) <= set(new))
    place.value("choices", old, new, Level.BREAKING if is_tighter else Level.COMPATIBLE)


def _pool(api: Api, name: str) -> str | None:
    if (pool := api.pools.get(name)) is None:
        return None
    return f"{pool.limit} in {pool.seconds} s per {pool.per}" + " and method" * pool.each


def _flat(value: attrs.AttrsInstance, prefix: str = "") -> dict[str, object]:
    """The attributes that reach the package, by a name to print."""
    flat: dict[str, object] = {}
    for key, item in attrs.asdict(value, recurse=False).items():
        if attrs.has(type(item)):
            flat |= _flat(item, f"{prefix}{key} ")
        elif key not in ("name", "example", "error_example", "refusals"):
            flat[prefix + key] = item
    return flat


def _wire(api: Api) -> Mapping[str, object]:
    wire: dict[str, object] = {
        "default server": next(iter(api.servers)),
        "body encoding": api.encoding,
        "body wrapper": api.wrapper,
        "clock": api.clock,
        "signing fields": sorted(api.signer_fills),
        **{f"header {name}": value for name, value in api.headers.items()},
        **_flat(api.rate_headers, "rate header "),
    }
    for name, envelope in api.envelopes.items():
        wire |= _flat(envelope, f"envelope {name} ")
    return wire


def _compare_options(place: Place, old: Option, new: Option) -> None:
    place.value("default", old.default, new.default, Level.BREAKING)
    _compare_choices(place, old.choices, new.choices)
    for key in ("query", "header", "body"):
        place.value(f"{key} name", getattr(old, key), getattr(new, key))


def _compare_category(place: Place, old: str, new: str) -> None:
    if EXCEPTIONS[old] == EXCEPTIONS[new]:
        place.value("category", old, new)
        return
    # Every exception but OutcomeUnknown is an ApiError, so a handler for that still catches it.
    is_narrowed = old == "other" and new != "uncertain"
    text = f"raises {EXCEPTIONS[new]} instead of {EXCEPTIONS[old]}"
    place.add(Level.COMPATIBLE if is_narrowed else Level.BREAKING, text)


def _by_message(rules: tuple[MessageRule, ...]) -> dict[str, str]:
    found: dict[str, str] = {}
    for rule in rules:
        code = "" if rule.code is None else f" with code {rule.code}"
        for text in rule.contains or ("",):
            about = f"a message containing {text.lower()!r}" if text else "any message"
            found.setdefault(about + code, rule.category)
    return found


def _compare_errors(place: Place, old: ErrorTable, new: ErrorTable) -> None:
    compare_members(place, "code", *({e.name: e.code for e in t.codes} for t in (old, new)))
    now = {str(each.code): each for each in new.codes}
    for each in old.codes:
        if other := now.get(str(each.code)):
            here = place.within(f"code {other.name} ({show(other.code)})")
            _compare_category(here, each.category, other.category)
    before, after = _by_message(old.messages), _by_message(new.messages)
    for key in before | after:
        if key in before:
            _compare_category(place.within(key), before[key], after.get(key, "other"))
        else:
            place.add(Level.COMPATIBLE, f"{key} now raises {EXCEPTIONS[after[key]]}")
