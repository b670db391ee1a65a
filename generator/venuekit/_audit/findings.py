"""One disagreement between a spec and a document."""

from __future__ import annotations

import attrs

from .document import Item, Section
from .lines import Place


@attrs.frozen
class Finding:
    place: Place
    subject: str
    """``operation``, ``parameter``, ``field`` or ``code``."""
    change: str
    """``added``, ``removed``, ``moved``, ``requiredness`` or ``untabled``, in the document."""
    name: str
    operation: str = ""
    detail: str = ""
    section: Section | None = attrs.field(default=None, eq=False)
    item: Item | None = attrs.field(default=None, eq=False)
    table: str = ""
    """For a code: the table of ``errors.yaml``, if not the main one."""

    def __str__(self) -> str:
        change = {"requiredness": "changed", "untabled": "not in the table"}.get(
            self.change, self.change
        )
        text = f"{self.place}: {self.subject} {change}: {self.name}"
        if self.operation:
            text += f" in {self.operation}"
        if self.table:
            text += f" in table {self.table}"
        if self.detail:
            text += f" ({self.detail})"
        return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)

    def as_json(self) -> dict[str, str | int | None]:
        return {
            "file": self.place.file,
            "line": self.place.line or None,
            "column": self.place.column or None,
            "subject": self.subject,
            "change": self.change,
            "name": self.name,
            "operation": self.operation or None,
            "table": self.table or None,
            "detail": self.detail or None,
        }
