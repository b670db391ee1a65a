"""Compare two models in terms of the Python API that each one generates."""

from __future__ import annotations

import attrs

from .._model import Api
from .changes import Changes, Level, Report
from .classes import compare_classes
from .fields import Comparison
from .methods import compare_methods
from .settings import compare_settings
from .surface import Surface


def same(old: Api, new: Api) -> bool:
    """Whether nothing differs but the version and where the files are."""
    return attrs.evolve(old, folder=new.folder, version=new.version) == new


def compare(old: Api, new: Api) -> Report:
    changes = Changes()
    comparison = Comparison(Surface(old), Surface(new), changes)
    compare_methods(comparison)
    compare_classes(comparison)
    compare_settings(comparison)
    if not changes.all() and not same(old, new):
        changes.at("documentation").add(Level.COMPATIBLE, "prose, examples or mock data changed")
    return Report(new.package.replace("_", "-"), old.version, new.version, changes.all())
