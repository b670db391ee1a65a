"""Rules across the arguments of a call, or the fields of an object that is sent."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal

import attrs

from .codec import Refused


@attrs.frozen
class Rule:
    """A rule across arguments, which holds where each ``when`` argument has that wire value."""

    kind: Literal["all", "any", "at-most-one"]
    names: tuple[str, ...]
    when: Mapping[str, object] = attrs.field(factory=dict)

    def check(self, values: Mapping[str, Any]) -> None:
        """Raise ``Refused`` unless the wire values, by Python name, keep the rule."""
        for name, value in self.when.items():
            if str(values.get(name)) != str(value):
                return
        given = 0
        for name in self.names:
            given += values.get(name) is not None
        if self.kind == "all" and given < len(self.names):
            need = " and ".join(name for name in self.names if values.get(name) is None)
        elif self.kind == "any" and not given:
            need = " or ".join(self.names)
        elif self.kind == "at-most-one" and given > 1:
            need = f"only one of {' and '.join(self.names)}"
        else:
            return
        case = " and ".join(f"{name}={value!r}" for name, value in self.when.items())
        raise Refused(f"needs {need}{f' when {case}' if case else ''}")
