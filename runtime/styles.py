"""OpenAPI's ways of writing a list or an object in a path, query, header or cookie."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal

import attrs

from .codec import Refused
from .containers import as_text
from .encoding import Parts, to_json
from .signing import escape

_DELIMITERS = {"spaceDelimited": " ", "pipeDelimited": "|"}


def _text(value: Any) -> str:
    return to_json(value).decode() if type(value) in (dict, list) else as_text(value)


@attrs.frozen
class Style:
    place: Literal["path", "query", "header", "cookie", "body"]
    name: str
    explode: bool = False

    def __call__(self, parts: Parts, wire: str, value: Any) -> None:
        if self.name == "json":
            value = to_json(value).decode()
        if self.place == "path":
            parts.path = parts.path.replace(f"{{{wire}}}", self._segment(wire, value))
        elif self.place == "header":
            text = self._joined(value, ",", str)
            if not (text.isascii() and text.isprintable()) or text != text.strip():
                raise Refused("goes in a header, so it must be plain ASCII on one line")
            parts.headers.append((wire, text))
        elif self.place == "cookie":
            if self.explode or type(value) not in (dict, list):
                parts.cookies += [(escape(k), escape(v)) for k, v in self._pairs(wire, value)]
            else:
                parts.cookies.append((wire, self._joined(value, ",", escape)))
        else:
            target = parts.query if self.place == "query" else parts.body
            for key, text in self._pairs(wire, value):
                target.setdefault(key, []).append(text)

    def _joined(self, value: Any, separator: str, quote: Callable[[str], str]) -> str:
        if type(value) is dict:
            link = "=" if self.explode else separator
            return separator.join(f"{quote(k)}{link}{quote(_text(v))}" for k, v in value.items())
        items = value if type(value) is list else [value]
        return separator.join(quote(_text(item)) for item in items)

    def _pairs(self, wire: str, value: Any) -> list[tuple[str, str]]:
        if type(value) is dict and self.name == "deepObject":
            return [
                pair for key, item in value.items() for pair in self._pairs(f"{wire}[{key}]", item)
            ]
        if not self.explode:
            return [(wire, self._joined(value, _DELIMITERS.get(self.name, ","), str))]
        named = value if type(value) is dict else {wire: value}
        return [(k, _text(i)) for k, v in named.items() for i in (v if type(v) is list else [v])]

    def _segment(self, wire: str, value: Any) -> str:
        if self.name == "matrix":
            if self.explode:
                return "".join(f";{escape(k)}={escape(v)}" for k, v in self._pairs(wire, value))
            return f";{escape(wire)}={self._joined(value, ',', escape)}"
        text = self._joined(value, "." if self.name == "label" and self.explode else ",", escape)
        text = f".{text}" if self.name == "label" else text
        # Each of these would make the path another operation's.
        if text in ("", ".", ".."):
            raise Refused("goes in the path, so it must not be blank, '.' or '..'")
        return text
