"""JSON as the events of a YAML parser. libyaml refuses some valid JSON, such as escaped emoji."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[][{}\n]|[^][{}:,\s"]+')
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")


class _Mark(NamedTuple):
    line: int


def require_json(text: str) -> None:
    """Raise ``json.JSONDecodeError`` or ``RecursionError`` unless the text is JSON."""
    json.loads(text, strict=False, object_pairs_hook=len, parse_int=len, parse_float=len)


def events(text: str) -> Iterator[Any]:
    mark: Any = _Mark(0)
    yield yaml.DocumentStartEvent(mark)
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            mark = _Mark(mark.line + 1)
        elif token[0] == '"':
            value = token[1:-1]
            if "\\" in value:
                value = _LONE_SURROGATE.sub("\ufffd", json.loads(token, strict=False))
            yield yaml.ScalarEvent(None, None, (False, True), value, mark, style='"')
            if "\n" in token:
                mark = _Mark(mark.line + token.count("\n"))
        elif token in "{[":
            start = yaml.MappingStartEvent if token == "{" else yaml.SequenceStartEvent
            yield start(None, None, True, mark)
        elif token in "}]":
            yield (yaml.MappingEndEvent if token == "}" else yaml.SequenceEndEvent)(mark)
        else:
            yield yaml.ScalarEvent(None, None, (True, False), token, mark)
