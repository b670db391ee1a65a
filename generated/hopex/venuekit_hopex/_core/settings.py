"""The options of one client, checked."""

from __future__ import annotations

import ipaddress
import math
import os
from collections.abc import Mapping
from urllib.parse import urlsplit

import attrs

from .description import Exchange
from .errors import ConfigurationError
from .signing import Credentials, Pairs

_DEFAULT_PORTS = {"http": 80, "https": 443}


@attrs.frozen
class Server:
    scheme: str
    host: str
    """As the ``Host`` header has it."""
    path: str
    is_loopback: bool

    @property
    def origin(self) -> str:
        return f"{self.scheme}://{self.host}"

    def proxy(self) -> str | None:
        """The proxy that the environment names for it. Loopback never has one."""
        if self.is_loopback:
            return None
        from urllib.request import getproxies, proxy_bypass

        proxies = getproxies()
        url = proxies.get(self.scheme) or proxies.get("all")
        if not url or proxy_bypass(self.host):
            return None
        return url if "://" in url else f"http://{url}"


@attrs.frozen(kw_only=True, repr=False)
class Settings:
    exchange: Exchange
    servers: Mapping[str | None, Server]
    """By name; the default also stands under None."""
    credentials: Credentials
    timeout: float
    max_retries: int
    strict: bool
    headers: Pairs
    query: Pairs
    body: Mapping[str, str]


def _is_loopback(name: str) -> bool:
    try:
        return ipaddress.ip_address(name).is_loopback
    except ValueError:
        return name == "localhost"


def _server(option: str, url: object) -> Server:
    # The URL is not quoted: it may hold a password.
    problem = ConfigurationError(f"{option} must be a URL like https://host[:port], with no query")
    try:
        parts = urlsplit(str(url).strip())
        port, name = parts.port, (parts.hostname or "").encode("idna").decode()
    except ValueError:
        raise problem from None
    if parts.scheme not in _DEFAULT_PORTS or not name or " " in name:
        raise problem
    if parts.query or parts.fragment or parts.username is not None:
        raise problem
    host = f"[{name}]" if ":" in name else name
    if port not in (None, _DEFAULT_PORTS[parts.scheme]):
        host += f":{port}"
    return Server(parts.scheme, host, parts.path.rstrip("/"), _is_loopback(name))


def _one_of(option: str, value: object, choices: Mapping[str, object] | tuple[str, ...]) -> None:
    if not isinstance(value, str) or value not in choices:
        known = ", ".join(map(repr, choices)) or "there are none"
        raise ConfigurationError(f"{option} {value!r} is unknown; the choices: {known}")


def _filled(exchange: Exchange, given: Mapping[str, str]) -> dict[str, str]:
    """The URLs of the servers that have variables."""
    templates, urls = exchange.server_templates, {}
    for name in given:
        known = {key: None for _, variables in templates.values() for key in variables}
        _one_of("server variable", name, known)
    for server, (url, variables) in templates.items():
        for name, (default, choices) in variables.items():
            value = str(given.get(name, default))
            if choices and name in given:
                _one_of(f"server_variables[{name!r}]", value, choices)
            url = url.replace(f"{{{name}}}", value)
        urls[server] = url
    return urls


def resolve_servers(
    exchange: Exchange,
    environment: str | None,
    overrides: Mapping[str, str] | None,
    base_url: str | None,
    allow_http: bool,
    variables: Mapping[str, str] | None,
) -> dict[str | None, Server]:
    urls = dict(exchange.servers) | (_filled(exchange, variables) if variables else {})
    if environment is not None:
        _one_of("environment", environment, exchange.environments)
        urls.update(exchange.environments[environment])
    for name, url in (overrides or {}).items():
        _one_of("server", name, exchange.servers)
        urls[name] = url
    # A spec may give a server only as a path, on the default server's host or the user's.
    default = str(next(iter(urls.values())))
    for name, url in urls.items():
        if name not in (overrides or ()) and url[:1] in ("", "/"):
            if "://" not in default and base_url is None:
                raise ConfigurationError("the spec names no host: pass base_url")
            host = _server("base_url", base_url) if base_url is not None else _server(name, default)
            urls[name] = host.origin + url
    servers = {name: _server(f"servers[{name!r}]", url) for name, url in urls.items()}
    if base_url is not None:
        base = _server("base_url", base_url)
        if base.path:
            raise ConfigurationError(
                "base_url takes only a scheme, host and port; to change a path, "
                f"pass servers={{{next(iter(urls))!r}: url}}"
            )
        servers = {name: attrs.evolve(base, path=each.path) for name, each in servers.items()}
    for server in servers.values():
        if server.scheme == "http" and not server.is_loopback and allow_http is not True:
            raise ConfigurationError(
                f"{server.origin} would expose your keys and orders: use https, "
                "or pass allow_http=True"
            )
    return {None: next(iter(servers.values()))} | servers


def variable(exchange: Exchange, option: str) -> str:
    return f"{exchange.name}_{option}".upper()


def _key(exchange: Exchange, option: str, value: object) -> str:
    if value is None:
        value = os.environ.get(variable(exchange, option), "")
    if not isinstance(value, str):
        raise ConfigurationError(f"{option} must be text, not {type(value).__name__}")
    key = value.strip().strip("\ufeff\u200b").strip()
    if not key.isascii() or not "".join(key.split()).isprintable():
        raise ConfigurationError(f"{option} holds a character that no key has; copy it again")
    return key


def resolve_credentials(
    exchange: Exchange, api_key: object, secret: object, options: Mapping[str, str | None]
) -> Credentials:
    api_key, secret = _key(exchange, "api_key", api_key), _key(exchange, "secret", secret)
    key = None
    if exchange.load_key is None:
        for option, value in (("api_key", api_key), ("secret", secret)):
            # A password for basic authentication may hold spaces; no signer's key does.
            if len(value.split()) > 1 and (exchange.sign or not value.isprintable()):
                raise ConfigurationError(f"{option} has white space inside it; copy it again")
    elif api_key and secret:
        try:
            key = exchange.load_key(api_key, secret)
        except ValueError as error:
            raise ConfigurationError(f"unusable api_key or secret: {error}") from None
    names = [each.name for each in exchange.options if each.is_secret]
    hidden = {name: _key(exchange, name, options[name]) for name in names}
    return Credentials(api_key, secret, key, {**options, **hidden}, tuple(hidden.values()))


def build(
    exchange: Exchange,
    servers: Mapping[str | None, Server],
    credentials: Credentials,
    *,
    timeout: float,
    max_retries: int,
    strict: bool,
) -> Settings:
    if type(timeout) is bool or not isinstance(timeout, int | float) or not 0 < timeout < math.inf:
        raise ConfigurationError(f"timeout must be a positive number of seconds, not {timeout!r}")
    if type(max_retries) is not int or max_retries < 0:
        raise ConfigurationError(f"max_retries must be 0 or more, not {max_retries!r}")
    headers = {"User-Agent": f"{exchange.package}/{exchange.version}", **exchange.headers}
    query, body = {}, {}
    for option in exchange.options:
        value = credentials.options[option.name]
        if value is None or option.is_secret:
            continue
        if option.choices:
            _one_of(option.name, value, option.choices)
        if not (isinstance(value, str) and value.isascii() and value.isprintable()):
            raise ConfigurationError(f"{option.name} must be plain ASCII text, not {value!r}")
        if option.header:
            headers[option.header] = value.strip()
        if option.query:
            query[option.query] = value
        if option.body:
            body[option.body] = value
    return Settings(
        exchange=exchange,
        servers=servers,
        credentials=credentials,
        timeout=float(timeout),
        max_retries=max_retries,
        strict=strict,
        headers=tuple(headers.items()),
        query=tuple(query.items()),
        body=body,
    )
