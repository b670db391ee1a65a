"""Tables of parameters, fields and codes, with bars between their cells or only spaces."""

from __future__ import annotations

import re

import attrs

from .document import CodeTable, Item
from .lines import CODE_HEADS, NAME_HEADS, Line

_REQUIRED = "required|mandatory|是否必须|必填"
_TYPE = "(?:data )?type|(?:数据)?类型"
_FLAGS = dict.fromkeys(("y", "yes", "true", "是"), True)
_FLAGS |= dict.fromkeys(("n", "no", "false", "否"), False)
_is_spaced_head = re.compile(rf"(?:{NAME_HEADS})(?: +(?:{_REQUIRED}))? +(?:{_TYPE}) ", re.I).match
_marker = re.compile(r"([A-Z][A-Z0-9_]*?)[> ]*_(START|END)").fullmatch
is_rule = re.compile(r"[\s|:]*-[\s|:-]*").fullmatch


def _cells(text: str) -> list[str]:
    cells = re.split(r"(?<!\\)\|", text.removeprefix("|"))
    return [cell.replace("\\", "").strip(" \t*`") for cell in cells]


def _column(heads: list[str], pattern: str) -> int | None:
    return next((at for at, head in enumerate(heads) if re.fullmatch(pattern, head, re.I)), None)


@attrs.define
class Table:
    head: Line
    rows: list[Line] = attrs.Factory(list)

    @classmethod
    def opened_by(cls, line: Line, following: str) -> Table | None:
        if "|" in line.text:
            return cls(line) if is_rule(following) else None
        return cls(line) if _is_spaced_head(line.text) else None

    @property
    def has_bars(self) -> bool:
        return "|" in self.head.text

    @property
    def lists_codes(self) -> bool:
        return self.has_bars and _column(_cells(self.head.text), CODE_HEADS) == 0

    @property
    def lists_names(self) -> bool:
        return not self.has_bars or _column(_cells(self.head.text), NAME_HEADS) == 0

    def takes(self, line: Line) -> bool:
        if self.has_bars:
            return "|" in line.text and not line.text.startswith("#")
        return bool(re.match(r"[A-Za-z_][\w.-]* +\S", line.text))

    def codes(self) -> CodeTable:
        table = CodeTable(self.head.place)
        for row in self.rows:
            if re.fullmatch(r"-?\w[\w.-]*", code := _cells(row.text)[0]):
                table.codes.setdefault(code, row.place)
        return table

    def items(self, under: tuple[str, ...]) -> list[Item]:
        if self.has_bars:
            heads = _cells(self.head.text)
            flag_at, type_at = _column(heads, _REQUIRED), _column(heads, _TYPE)
        else:
            flag_at, type_at = (1, 2) if re.search(_REQUIRED, self.head.text, re.I) else (None, 1)
        items: list[Item] = []
        opened: list[str] = []
        holder = ""
        for row in self.rows:
            cells = _cells(row.text) if self.has_bars else row.text.split()
            is_indented = len(cells) > 1 and not cells[0]
            cells = cells[is_indented:]
            cell = dict[int | None, str](enumerate(cells))
            if marker := _marker(cells[0]):
                name = marker[1].lower()
                if marker[2] == "START":
                    kind = cell.get(type_at) or "object"
                    items.append(Item(name, row.place, (*under, *opened), kind, is_marker=True))
                    opened.append(name)
                elif opened:
                    opened.pop()
            elif written := re.match(r"[\[{<]*([A-Za-z_][\w. -]*)", cells[0]):
                *dotted, name = written[1].strip(" .").split(".")
                required = _FLAGS.get(cell.get(flag_at, "").lower())
                parents = (*under, *opened, *dotted)
                if is_indented and holder:
                    parents += (holder,)
                else:
                    holder = name
                items.append(Item(name, row.place, parents, cell.get(type_at, ""), required))
        if opened:  # Markers that never close do not tell where a row belongs.
            return [attrs.evolve(item, parents=under) for item in items]
        return items
