"""Python expressions for types, and the imports that one generated module needs for them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from decimal import Decimal

import attrs

from .._model import Field, Json, Kind, Rule, Type
from .._spec.examples import for_python
from .layout import Layout
from .text import literal

_PLAIN = {Kind.TEXT: "str", Kind.INTEGER: "int", Kind.BOOLEAN: "bool", Kind.BYTES: "bytes"}
_CODECS = {
    Kind.TEXT: "TEXT",
    Kind.BOOLEAN: "BOOLEAN",
    Kind.DATE: "DATE",
    Kind.JSON: "JSON",
    Kind.NOTHING: "NOTHING",
}


def _natural(text: str) -> list[str]:
    return [
        part.zfill(20) if part.isdigit() else part for part in re.findall(r"\d+|\D", text.lower())
    ]


def _import_order(name: str) -> tuple[int, list[str], str]:
    rank = 0 if name.isupper() and len(name) > 1 else 1 if name[0].isupper() else 2
    return rank, _natural(name), name


def call(function: str, *positional: str, **named: str | None) -> str:
    """A call's source; a keyword argument that is None or empty is left out."""
    keywords = [f"{name}={value}" for name, value in named.items() if value]
    return f"{function}({', '.join([*positional, *keywords])})"


def tuple_of(items: Collection[str]) -> str | None:
    return f"({', '.join(items)}{',' * (len(items) == 1)})" if items else None


def _either(annotations: Iterable[str], optional: bool) -> str:
    """A union with each of its members once. Bars inside brackets are not its own."""
    members, depth = [""], 0
    for piece in re.split(r"( \| |\[|\])", " | ".join(annotations)):
        depth += (piece == "[") - (piece == "]")
        if piece == " | " and not depth:
            members.append("")
        else:
            members[-1] += piece
    others = [each for each in dict.fromkeys(members) if each != "None"]
    return " | ".join(others + ["None"] * (optional or "None" in members))


class Module:
    def __init__(self, layout: Layout, package: str = "", name: str = "") -> None:
        self.layout, self.api = layout, layout.api
        self._package, self._name = package, name
        self._imports: defaultdict[str, set[str]] = defaultdict(set)
        self.defined: set[str] = set()
        """The classes of this module that stand above the place being written."""
        self.shadowed: Collection[str] = ()
        """The attributes of the class being written, which hide built-in names."""

    def use(self, module: str, name: str) -> str:
        """Import a name. A module with a leading dot is relative to the generated package."""
        if module.startswith(".") and self._package:
            inside = f".{self._package}."
            module = (
                f".{module.removeprefix(inside)}" if module.startswith(inside) else f".{module}"
            )
        self._imports[module].add(name)
        return name.rpartition(" as ")[2]

    def imports(self) -> str:
        def order(module: str) -> tuple[int, list[str]]:
            return len(module.lstrip(".")) - len(module), _natural(module.lstrip("."))

        outer = [f"import {name}" for name in sorted(self._imports.get("", ()))]
        inner: list[str] = []
        for module in sorted(filter(None, self._imports), key=order):
            members = sorted(self._imports[module], key=_import_order)
            plain = ", ".join(name for name in members if " as " not in name)
            renamed = [name for name in members if " as " in name]
            lines = [f"from {module} import {each}" for each in filter(None, [*renamed, plain])]
            (inner if module.startswith(".") else outer).extend(lines)
        sections = ["from __future__ import annotations", "\n".join(outer), "\n".join(inner)]
        return "\n\n".join(filter(None, sections))

    def wire(self, name: str) -> str:
        return f"{self.use('._core', 'wire')}.{name}"

    def literal(self, value: object) -> str:
        if "Decimal(" in re.sub(
            r"""'(\\.|[^'\\])*'|"(\\.|[^"\\])*\"""", "", text := literal(value)
        ):
            self.use("decimal", "Decimal")
        return text

    def builtin(self, name: str) -> str:
        return f"{self.use('', 'builtins')}.{name}" if name in self.shadowed else name

    def _time(self, name: str) -> str:
        if name in self.shadowed:
            return f"{self.use('', 'datetime as _datetime')}.{name}"
        return self.use("datetime", name)

    def class_(self, name: str) -> str:
        home = self.layout.home[name]
        if (self._package, self._name) != ("models", home):
            self.use(f".models.{home}", name)
        return name

    def _is_batch(self, type_: Type) -> bool:
        item = type_.item
        if type_.kind is not Kind.LIST or item is None or item.kind is not Kind.MODEL:
            return False
        return self.api.models[item.name].failure is not None

    def holds_batch(self, name: str) -> bool:
        return any(self._is_batch(field.type) for field in self.api.models[name].fields)

    def received(self, type_: Type, *, optional: bool = False) -> str:
        """The annotation of a value in a reply."""
        kind, item = type_.kind, type_.item
        if kind is Kind.NOTHING:
            return "None"
        if kind is Kind.JSON:
            return self.use("typing", "Any")
        if kind is Kind.UNION:
            return _either(map(self.received, type_.options), optional or type_.nullable)
        if item is not None:
            inner = self.received(item)
            if kind is Kind.MAP:
                text = f"{self.builtin('dict')}[{self.builtin('str')}, {inner}]"
            elif self._is_batch(type_):
                text = f"{self.use('._core.batch', 'Results')}[{inner}]"
            else:
                text = f"{self.builtin('list')}[{inner}]"
            return f"{text} | None" if optional else text
        if kind in _PLAIN:
            text = self.builtin(_PLAIN[kind])
        elif kind is Kind.DECIMAL:
            text = self.use("decimal", "Decimal")
        elif kind is Kind.ERROR_CODE:
            text = self.use(".errors", "ErrorCode")
        elif kind in (Kind.ENUM, Kind.MODEL):
            text = self.class_(type_.name)
        else:
            text = self._time("date" if kind is Kind.DATE else "datetime")
        return f"{text} | None" if optional or type_.nullable or kind is Kind.EPOCH else text

    def sent(self, type_: Type, *, optional: bool = False) -> str:
        """The annotation of an argument."""
        kind, item, text = type_.kind, type_.item, self.builtin
        if kind in (Kind.JSON, Kind.NOTHING):
            return self.use("typing", "Any")
        if kind is Kind.UNION:
            return _either(map(self.sent, type_.options), optional)
        if kind is Kind.BYTES:
            options = [self.use("._core.uploads", "Upload")]
        elif kind is Kind.MAP and item is not None:
            options = [
                f"{self.use('collections.abc', 'Mapping')}[{text('str')}, {self.sent(item)}]"
            ]
        elif item is not None:
            options = [f"{self.use('collections.abc', 'Sequence')}[{self.sent(item)}]"]
            options += [text("str")] if kind is Kind.JOINED else []
        elif kind is Kind.ENUM:
            is_text = self.api.enums[type_.name].is_text
            options = [self.class_(type_.name), text("str" if is_text else "int")]
        elif kind is Kind.MODEL:
            options = [self.class_(type_.name), self.use("._core.calls", "Params")]
        elif kind in (Kind.DECIMAL, Kind.EPOCH):
            options = [self.use("._core.calls", "Amount" if kind is Kind.DECIMAL else "Time")]
        elif kind in (Kind.DATE, Kind.DATETIME):
            options = [self._time("date" if kind is Kind.DATE else "datetime"), text("str")]
        elif kind in _PLAIN and not (kind is Kind.INTEGER and "string" in type_.wire):
            options = [text(_PLAIN[kind])]
        else:
            options = [text("int"), text("str")]
        return " | ".join(options + ["None"] * optional)

    def value(self, type_: Type, value: Json) -> str:
        """A default, with an enum's value written as its member."""
        if type_.kind is Kind.ENUM:
            for member in self.api.enums[type_.name].members:
                if str(member.value) == str(value):
                    return f"{self.class_(type_.name)}.{member.name}"
        if type_.kind is Kind.TEXT or (type_.kind is Kind.JOINED and not isinstance(value, list)):
            return literal(str(value))
        if type_.kind in (Kind.INTEGER, Kind.EPOCH):
            return literal(int(Decimal(value)))
        if isinstance(value, list) and type_.item is not None:
            return tuple_of([self.value(type_.item, item) for item in value]) or "()"
        return literal(for_python(self.api, type_, value))

    def renamed(self, fields: Collection[Field]) -> str:
        """The decorator that keeps these fields' former keywords working, if they have any."""
        pairs = {old: literal(field.name) for field in fields for old in field.former_names}
        return call(f"{self.use('._core', 'renames')}.keywords", **pairs) if pairs else ""

    def id_maker(self, field: Field) -> str | None:
        if not field.client_id:
            return None
        return self.wire("new_number_id" if field.type.kind is Kind.INTEGER else "new_text_id")

    def rules(self, rules: Collection[Rule]) -> str | None:
        return tuple_of(
            [
                call(
                    self.wire("Rule"),
                    literal(rule.kind),
                    literal(rule.names),
                    when=self.literal(dict(rule.when)) if rule.when else None,
                )
                for rule in rules
            ]
        )

    def codec(self, type_: Type, *, sent: bool, received: bool, alone: bool = False) -> str:
        """A codec's expression. ``alone``: for an item or payload, which has no field's default."""
        text = self._bare_codec(type_, sent, received)
        limits = {
            k: self.literal(v)
            for k, v in attrs.asdict(type_.limits, recurse=False).items()
            if sent and v is not None
        }
        if type_.limits.choices and len(type_.limits.choices) == 1:
            limits["choices"] = self.literal(type_.limits.choices)  # It may tell options apart.
        if limits:
            text = call(f"{text}.where", **limits)
        if type_.parse and received:
            text += f".after({self.use('.', '_hooks')}.{type_.parse})"
        may_be_none = type_.nullable or type_.kind is Kind.EPOCH
        if (
            alone
            and may_be_none
            and type_.kind not in (Kind.JSON, Kind.NOTHING)
            and (received or type_.nullable)
        ):
            text += ".or_none()"
        return text

    def _bare_codec(self, type_: Type, sent: bool, received: bool) -> str:
        kind = type_.kind
        if kind is Kind.BYTES:
            return f"{self.use('._core', 'uploads')}.BYTES"
        if kind is Kind.UNION:
            # Limits go with every option, since a constant may be all that tells two apart.
            return call(
                f"{self.use('._core', 'unions')}.OneOf",
                *(self.codec(each, sent=True, received=received) for each in type_.options),
                by=literal(type_.discriminator) if type_.tags else None,
                tags=literal(dict(type_.tags)) if type_.tags else None,
            )
        if type_.item is not None:
            item = self.codec(type_.item, sent=sent, received=received, alone=True)
            if kind is Kind.JOINED:
                return call(self.wire("Joined"), item, literal(type_.separator))
            if received and self._is_batch(type_):
                return call(self.wire("ListOf"), item, self.use("._core.batch", "Results"))
            return call(self.wire("MapOf" if kind is Kind.MAP else "ListOf"), item)
        if kind is Kind.BOOLEAN and sent and type_.wire[0] == "integer":
            return self.wire("BOOLEAN_NUMBER")
        if kind in _CODECS:
            return self.wire(_CODECS[kind])
        if kind is Kind.ENUM:
            return call(self.wire("Choice"), self.class_(type_.name))
        if kind is Kind.ERROR_CODE:
            return call(self.wire("ErrorCodeOf"), self.use(".errors", "ErrorCode"))
        if kind is Kind.DATETIME:
            offset = None if type_.utc_offset is None else str(type_.utc_offset)
            return call(self.wire("Timestamp"), utc_offset=offset)
        if kind is Kind.MODEL:
            name = self.class_(type_.name)
            is_here = (self._package, self._name) == ("models", self.layout.home[name])
            if is_here and name not in self.defined:
                return call(self.wire("Later"), f"lambda: {name}")
            return call(self.wire("nested"), name)
        as_text = "_TEXT" * (sent and type_.wire[0] == "string")
        return self.wire((type_.unit.upper() or kind.name) + as_text)
