"""Runs a spec's ``hooks.py`` outside a package, for its ``x-parse`` functions."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import cache
from types import ModuleType

from .._model import Api, Json
from .._problems import Failure
from .._resources import RUNTIME

_PACKAGE = "_venuekit_hooks"


def parser(api: Api) -> Callable[[str, Json], Json]:
    """``parse(function, value)``. The file runs only once a value needs it."""

    @cache
    def functions() -> dict[str, Callable[[Json], Json]]:
        for name, path in ((_PACKAGE, []), (f"{_PACKAGE}._core", [str(RUNTIME)])):
            sys.modules.setdefault(name, ModuleType(name)).__path__ = path
        module = sys.modules[f"{_PACKAGE}.hooks"] = ModuleType(f"{_PACKAGE}.hooks")
        module.__package__, file = _PACKAGE, api.folder / "hooks.py"
        try:
            exec(compile(api.hooks.source if api.hooks else "", file, "exec"), vars(module))
        except Exception as error:
            raise Failure(f"{file} cannot be loaded: {type(error).__name__}: {error}") from None
        return vars(module)

    return lambda function, value: functions()[function](value)
