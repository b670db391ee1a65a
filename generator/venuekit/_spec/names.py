"""The one owner of Python names."""

from __future__ import annotations

import keyword
import re
from collections.abc import Collection

from .nodes import Node

ARGUMENTS = frozenset({"self", "extra_params"})
FIELDS = frozenset({"self", "extra", "wire", "renames", "builtins", "property"})
BATCH_FIELDS = FIELDS | {"error", "raise_for_errors"}
METHODS = frozenset({"calls", "cached_property", "builtins", "property", "renames"})
GROUPS = METHODS | {"raw", "request", "close", "streams"}
OPTIONS = frozenset(
    {
        *("self", "api_key", "secret", "environment", "base_url", "servers", "timeout"),
        *("max_retries", "rate_limit", "strict", "http_client", "transport", "allow_http"),
        *("record", "super"),
    }
)
CLASSES = frozenset(
    {
        *("Any", "Batch", "BatchItem", "Decimal", "ErrorCode", "Model", "OpenIntEnum"),
        *("OpenStrEnum", "Results", "Row", "Verdict", "Amount", "Time", "Params", "Sequence"),
        *("Mapping", "Iterator", "AsyncIterator", "EXCHANGE", "ERRORS", "TYPE_CHECKING"),
    }
)
"""Names that stand beside the models in generated modules."""

_is_name = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,119}").fullmatch


def _words(text: str) -> list[str]:
    text = re.sub(r"([A-Z]+)([A-Z][a-z]{2})", r"\1 \2", text)
    text = re.sub(r"([a-z0-9])([A-Z])", r"\1 \2", text)
    return re.findall(r"[A-Za-z0-9]+", text)


def snake(text: str, reserved: Collection[str] = ()) -> str:
    """``tradePrice`` as ``trade_price``; a keyword or reserved name gains an underscore."""
    name = "_".join(_words(text)).lower()
    if name[:1].isdigit():
        name = f"n_{name}"
    return f"{name}_" if keyword.iskeyword(name) or name in reserved else name


def pascal(text: str) -> str:
    name = "".join(word[0].upper() + word[1:] for word in _words(text))
    return f"N{name}" if name[:1].isdigit() else name


def constant(text: str) -> str:
    return snake(text).removesuffix("_").upper()


def check(name: str, node: Node, reserved: Collection[str] = ()) -> bool:
    """Whether a name can stand in Python code; if not, the problem is recorded."""
    if not _is_name(name):
        remedy = "use ASCII letters, digits and _, starting with a letter"
        node.error(f"{name!r} cannot be a Python name", remedy)
    elif keyword.iskeyword(name) or name in reserved:
        node.error(f"the name {name!r} is reserved", "choose another")
    else:
        return True
    return False


class Scope:
    """Names that must differ from one another."""

    def __init__(self, what: str, remedy: str, reserved: Collection[str] = ()) -> None:
        self._what, self._remedy, self._reserved = what, remedy, reserved
        self._owners: dict[str, Node] = {}

    def claim(self, name: str, node: Node) -> bool:
        if name in self._owners:
            cause = f"the {self._what} {name!r} is also at {self._owners[name].place}"
            node.error(cause, self._remedy)
            return False
        self._owners[name] = node
        return check(name, node, self._reserved)
