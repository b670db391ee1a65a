"""Reads ``hooks.py`` as text. It is never run here."""

from __future__ import annotations

import ast
import warnings

from .._model import Hooks
from .._problems import Problem
from .nodes import Source
from .reader import read_text


def read_hooks(source: Source) -> Hooks | None:
    text = read_text(source)
    if text is None:
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        line, cause = getattr(error, "lineno", None) or 1, getattr(error, "msg", error)
        source.problems.append(Problem(source.shown, line, f"bad Python: {cause}", "mend it"))
        return None
    functions = (node.name for node in tree.body if isinstance(node, ast.FunctionDef))
    return Hooks(text, frozenset(functions))
