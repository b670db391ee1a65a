"""Reads ``errors.yaml``."""

from __future__ import annotations

from .._model import ErrorCode, ErrorTable, MessageRule
from . import names
from .nodes import Node

CATEGORIES = (
    "authentication",
    "clock",
    "permission",
    "invalid_request",
    "insufficient_funds",
    "order_not_found",
    "rate_limited",
    "unavailable",
    "uncertain",
    "other",
)


def read_error_tables(root: Node | None) -> dict[str, ErrorTable]:
    if root is None:
        return {"": ErrorTable("ErrorCode")}
    tables = {"": _table("ErrorCode", root.only(("codes", "messages", "tables")))}
    classes = names.Scope("class", "rename one", names.CLASSES)
    for name, node in root["tables"].entries().items():
        node.only(("class", "codes", "messages"))
        class_name = node["class"].text(f"{names.pascal(name)}ErrorCode")
        if classes.claim(class_name, node) and not class_name.endswith("Code"):
            node.error(f"the class {class_name!r} must end in Code", "rename it")
        names.check(name, node)
        tables[name] = _table(class_name, node)
    return tables


def _category(entry: Node) -> str:
    return (
        entry["category"].need(f"use one of {', '.join(CATEGORIES)}").choice(CATEGORIES) or "other"
    )


def _table(class_name: str, node: Node) -> ErrorTable:
    entries = node["codes"].items()
    are_numbers = all(type(entry["code"].value) is int for entry in entries)

    def code_of(code: Node) -> str | int:
        return code.value if entries and are_numbers and type(code.value) is int else code.text()

    scope, codes = names.Scope("error name", "rename one"), dict[str | int, ErrorCode]()
    for entry in entries:
        entry.only(("code", "name", "category", "meaning"))
        code = code_of(entry["code"].need("add the code as the exchange sends it"))
        name = entry["name"].need("add one, such as INSUFFICIENT_BALANCE").text()
        if code in codes:
            entry.error(f"the code {code!r} is listed twice", "keep one entry")
        if name and scope.claim(name, entry["name"]) and name != name.upper():
            entry["name"].error(f"the name {name!r} is not in capitals", f"write {name.upper()}")
        codes[code] = ErrorCode(code, name, _category(entry), entry["meaning"].prose())
    rules = []
    for entry in node["messages"].items():
        entry.only(("contains", "category", "code", "meaning"))
        contains = entry["contains"].texts()
        if not contains and not entry["code"]:
            entry.error("the rule matches every error", "give it contains or code")
        if not all(contains):
            entry["contains"].error("empty text matches every message", "remove it")
        only = code_of(entry["code"]) if entry["code"] else None
        rules.append(MessageRule(contains, _category(entry), only))
    return ErrorTable(class_name, tuple(codes.values()), tuple(rules))
