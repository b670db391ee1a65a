"""The codec of a value that has one of several types."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from .codec import Codec, Drift, Misfit, Refused, show

_NUMBERS = (int, float, Decimal)


class OneOf(Codec):
    """``by`` names the field whose value, through ``tags``, gives the index of the option."""

    def __init__(
        self, *options: Codec, by: str = "", tags: Mapping[str, int] | None = None
    ) -> None:
        self.options, self.by, self.tags = options, by, tags or {}
        self.expected = " or ".join(dict.fromkeys(option.expected for option in options))
        self.keeps_blank = any(option.keeps_blank for option in options)

    def _tagged(self, value: Any) -> Codec | None:
        at = self.tags.get(str(value.get(self.by))) if isinstance(value, Mapping) else None
        return None if at is None else self.options[at]

    def distance(self, value: Any) -> float:
        return min(option.distance(value) for option in self.options)

    def decode(self, value: Any, drift: Drift) -> Any:
        # Options are judged without decoding, so that unions within unions do not multiply.
        option = self._tagged(value) or min(self.options, key=lambda each: each.distance(value))
        try:
            return option.decode(value, drift)
        except Misfit as misfit:
            raise (misfit if misfit.salvage is not None else self.misfit(value)) from None

    def encode(self, value: Any) -> Any:
        if (tagged := self._tagged(value)) is not None:
            return tagged.encode(value)

        def is_foreign(option: Codec) -> bool:
            if type(value) in _NUMBERS:
                return option.native not in _NUMBERS
            return option.native is not type(value)

        if not isinstance(value, str | bytes | Mapping) and hasattr(value, "__next__"):
            value = list(value)  # The first option to try would use it up.
        reasons = []
        for option in sorted(self.options, key=is_foreign):
            try:
                return option.encode(value)
            except Refused as refused:
                reasons.append(f"{refused.place} {refused}".strip())
        raise Refused(f"fits none of its types ({'; '.join(reasons)}); got {show(value)}")
