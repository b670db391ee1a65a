"""What a caller needs in order to find out whether a write took effect."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .description import Operation
from .errors import OutcomeUnknown


def outcome_unknown(
    reason: str,
    operation: Operation[Any],
    values: Mapping[str, Any],
    extra_params: Mapping[str, Any] | None,
) -> OutcomeUnknown:
    lookup = operation.lookup
    if lookup is None:
        return OutcomeUnknown(reason, operation=operation.id)
    sent = {param.wire: values[param.name] for param in operation.params if param.name in values}
    if operation.by_hand and type(values.get("params")) is dict:
        sent = values["params"]
    sent = sent | {key: value for key, value in (extra_params or {}).items() if value is not None}
    items = sent.get(lookup.batch) if lookup.batch is not None else None
    orders = (
        [sent | item for item in items if type(item) is dict] if type(items) is list else [sent]
    )

    def plain(wire: str, value: Any) -> Any:
        is_number = wire == lookup.client_id and lookup.is_number and str(value).isdecimal()
        return int(value) if is_number else value

    key = lookup.client_id
    return OutcomeUnknown(
        reason,
        operation=operation.id,
        client_order_ids=[plain(key, order[key]) for order in orders if key and key in order],
        lookup=lookup.call,
        lookup_arguments=[
            {
                name: plain(wire, order[wire])
                for name, wire in lookup.arguments.items()
                if wire in order
            }
            for order in orders
        ],
    )
