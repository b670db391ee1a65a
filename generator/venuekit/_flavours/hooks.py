"""Lifts the ``x-parse`` functions, and what they use, out of a hooks.py without running it."""

from __future__ import annotations

import ast
from collections.abc import Collection

from .._problems import Failure


def _mentioned(node: ast.AST) -> set[str]:
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}


def _defined(node: ast.AST) -> set[str]:
    """The names that a statement binds, or whose objects it may change."""
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
        return {node.name}
    if isinstance(node, ast.alias):
        return {node.asname or node.name.partition(".")[0]}
    if isinstance(node, ast.Name):
        return {node.id} if isinstance(node.ctx, ast.Store) else set()
    if isinstance(node, ast.Subscript | ast.Attribute) and isinstance(node.ctx, ast.Store):
        return _mentioned(node.value)
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
        return _mentioned(node.value.func)
    return {name for child in ast.iter_child_nodes(node) for name in _defined(child)}


def lift(source: str, functions: Collection[str]) -> str:
    """Source that defines ``_PARSERS``, the functions by name, in a scope of their own."""
    statements = [(each, _defined(each)) for each in ast.parse(source).body]
    wanted, size = set(functions), 0
    while size != len(wanted):
        size = len(wanted)
        kept = [each for each, names in statements if names & wanted]
        wanted.update(*map(_mentioned, kept))
    for node in (node for each in kept for node in ast.walk(each)):
        if isinstance(node, ast.ImportFrom) and node.level:
            raise Failure(
                f"hooks.py:{node.lineno}: an x-parse function needs this import, which only a "
                "generated package has; write the function without it"
            )
    table = ", ".join(f"{name!r}: {name}" for name in sorted(functions))
    [scope] = ast.parse(f"def _parsers() -> dict[str, _Read]: return {{{table}}}").body
    assert isinstance(scope, ast.FunctionDef)
    scope.body[:0] = kept
    return f"{ast.unparse(scope)}\n\n\n_PARSERS = _parsers()"
