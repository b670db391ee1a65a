"""What a document says, as plain facts with their places."""

from __future__ import annotations

import re

import attrs

from .lines import Place

_PLACE = re.compile(r"\{([^{}/]+)\}|(?<=/):(\w+)")


def places(path: str) -> list[str]:
    """The parameters of a path, written as ``{id}`` or ``:id``."""
    return [braced or bare for braced, bare in _PLACE.findall(path)]


def template(path: str, *, named: bool = True) -> str:
    """The path with its parameters in braces, or with the braces alone."""
    return _PLACE.sub(lambda found: f"{{{(found[1] or found[2]) * named}}}", path)


@attrs.frozen
class Item:
    """A parameter or reply field: a table's row or a sample's key."""

    name: str
    place: Place
    parents: tuple[str, ...] = ()
    """The names that it stands under, as far as the layout tells."""
    type: str = ""
    required: bool | None = None
    is_marker: bool = False
    """A row such as ``ORDERS_START``, which only roughly names what it opens."""

    @property
    def parent(self) -> str:
        return self.parents[-1] if self.parents else ""


@attrs.define(eq=False)
class Section:
    """One description of one operation."""

    method: str
    path: str
    place: Place
    parameters: list[Item] = attrs.Factory(list)
    rows: list[Item] = attrs.Factory(list)
    """The reply's fields by its tables."""
    keys: list[Item] = attrs.Factory(list)
    """The reply's fields by its samples."""
    has_reply_table: bool = False

    @property
    def route(self) -> str:
        return f"{self.method} {self.path}"


@attrs.define
class CodeTable:
    place: Place
    codes: dict[str, Place] = attrs.Factory(dict)


@attrs.define
class Document:
    file: str
    sections: list[Section] = attrs.Factory(list)
    index: list[Section] = attrs.Factory(list)
    """Routes that an overview table lists as ``(POST /path)``."""
    code_tables: list[CodeTable] = attrs.Factory(list)

    def counts(self) -> dict[str, int]:
        """How much was recognised. What is stated twice counts once."""
        found = self.sections
        return {
            "operations": len({each.route for each in found}),
            "parameters": len({(s.route, i.name) for s in found for i in s.parameters}),
            "fields": len({(s.route, i.name) for s in found for i in s.rows + s.keys}),
            "codes": len({code for table in self.code_tables for code in table.codes}),
        }
