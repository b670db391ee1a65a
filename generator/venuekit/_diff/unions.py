"""Whether one generated annotation can stand where another is expected."""

from __future__ import annotations

import ast
from collections.abc import Mapping

Union = tuple[tuple[str, tuple["Union", ...]], ...]
"""The options of an annotation, each a name and its parameters."""

_ALSO = {"int": ("Amount", "Time"), "Results": ("list",)}


def _union(node: ast.expr, renamed: Mapping[str, str]) -> Union:
    if isinstance(node, ast.BinOp):
        return _union(node.left, renamed) + _union(node.right, renamed)
    parameters: list[ast.expr] = []
    if isinstance(node, ast.Subscript):
        parameters = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        node = node.value
    name = ast.unparse(node).rpartition(".")[2]
    return ((renamed.get(name, name), tuple(_union(each, renamed) for each in parameters)),)


def parse(annotation: str, renamed: Mapping[str, str] | None = None) -> Union:
    return _union(ast.parse(annotation, mode="eval").body, renamed or {})


def without_none(union: Union) -> Union:
    return tuple(option for option in union if option[0] != "None")


def fits(given: Union, expected: Union, *, any_takes_all: bool = False) -> bool:
    """``Any`` takes every argument, but a reply that becomes ``Any`` is no longer decoded."""
    return all(
        any(
            (any_takes_all and other == "Any")
            or (
                other in (name, *_ALSO.get(name, ()))
                and all(
                    fits(mine, theirs, any_takes_all=any_takes_all)
                    for mine, theirs in zip(parameters, others, strict=False)
                )
            )
            for other, others in expected
        )
        for name, parameters in given
    )
