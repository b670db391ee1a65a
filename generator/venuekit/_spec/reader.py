"""From a file's bytes to nodes, by JSON's rules for what is text and what is not."""

from __future__ import annotations

import codecs
import json
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import attrs
import yaml

from .._problems import Problem
from . import json_events
from .nodes import Node, Source, Trail

MAX_BYTES = 32 * 2**20
MAX_VALUES = 2_000_000
MAX_DEPTH = 100
MAX_ALIASED = 1_000_000
"""How many values a file's aliases may stand for in all."""

_TOO_DEEP = f"nested over {MAX_DEPTH} deep", "move parts behind a $ref"
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "True": True, "false": False, "False": False}
_NULLS = ("", "~", "null", "Null", "NULL")
_is_integer = re.compile(r"0|-?[1-9][0-9]{0,400}").fullmatch
_is_fraction = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]{1,6})?").fullmatch
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class _Unreadable(Exception):
    """Its arguments are the line, the cause and the remedy."""


def decode(data: bytes) -> str:
    """Text with plain line ends, in the encoding that it marks or else UTF-8."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:2]:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    return data.decode(encoding).lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read_text(source: Source) -> str | None:
    """The file's text, or None with the problem recorded."""
    try:
        with source.path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        if len(data) <= MAX_BYTES:
            return decode(data)
        problem = (1, f"the file is over {MAX_BYTES >> 20} MB", "split it into several")
    except OSError as error:
        problem = (1, f"cannot read the file ({error.strerror})", "check its path and permissions")
    except UnicodeDecodeError as error:
        cause = f"byte 0x{data[error.start]:02x} is not {error.encoding.upper()}"
        problem = (data.count(b"\n", 0, error.start) + 1, cause, "save the file as UTF-8")
    source.problems.append(Problem(source.shown, *problem))
    return None


def _is_json(source: Source, text: str) -> bool:
    if not re.match(r"\s*\{", text):
        return False
    try:
        json_events.require_json(text)
    except RecursionError:
        pass  # Building it finds the line.
    except json.JSONDecodeError as error:
        if source.path.suffix.lower() != ".json":
            return False
        raise _Unreadable(error.lineno, f"bad JSON: {error.msg}", "mend it here") from None
    return True


def read(source: Source) -> Node | None:
    """The file's document, or None with the problem recorded."""
    text = read_text(source)
    if text is None:
        return None
    try:
        events = json_events.events(text) if _is_json(source, text) else yaml.parse(text, _LOADER)
        return _Builder(source, events).document()
    except _Unreadable as error:
        problem = error.args
    except yaml.MarkedYAMLError as error:
        mark, start = error.problem_mark, error.context_mark
        context = f" {error.context} from line {start.line + 1}" if start else ""
        remedy = "check the indentation, brackets and quotes here, and use no tabs"
        problem = (mark.line + 1 if mark else 1, f"bad YAML: {error.problem}{context}", remedy)
        if "nesting depth" in str(error.problem):  # The parser can look further ahead than we do.
            problem = (problem[0], *_TOO_DEEP)
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start() if control else 0) + 1
        problem = (line, "a control character stands in the text", "remove or escape it")
    source.problems.append(Problem(source.shown, *problem))
    return None


def scalar(text: str) -> Any:
    if text in _NULLS:
        return None
    if text in _WORDS:
        return _WORDS[text]
    if _is_integer(text):
        return int(text)
    return Decimal(text) if _is_fraction(text) else text


class _Builder:
    def __init__(self, source: Source, events: Iterator[Any]) -> None:
        self.source, self.events = source, events
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.values = self.aliased = self.deepest = 0

    def document(self) -> Node:
        root = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if root is not None:
                    line = self.line(event)
                    raise _Unreadable(line, "a second YAML document", "keep one to a file")
                root = self.node(next(self.events), "the document", 0, None)
        if not root:
            raise _Unreadable(1, "the file is empty", "write it, or remove it")
        return root

    @staticmethod
    def line(event: Any) -> int:
        return int(event.start_mark.line) + 1

    def reach(self, depth: int, line: int) -> None:
        if depth > MAX_DEPTH:
            raise _Unreadable(line, *_TOO_DEEP)
        self.deepest = max(self.deepest, depth)

    def node(self, event: Any, key: str, depth: int, trail: Trail | None) -> Node:
        line = self.line(event)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), key, line, depth)
        before, outer, self.deepest = self.values, self.deepest, 0
        self.reach(depth, line)
        self.values += 1
        if self.values - self.aliased > MAX_VALUES:
            raise _Unreadable(line, f"the file has over {MAX_VALUES:,} values", "split it")
        if isinstance(event, yaml.ScalarEvent):
            is_plain = not event.style and event.tag not in ("!", "tag:yaml.org,2002:str")
            value = scalar(event.value) if is_plain else event.value
            node = Node(value, self.source, line, key, event.value, trail=trail)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node([], self.source, line, key, trail=trail)
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                step = Trail(trail, "")
                child = self.node(item, f"an item of {key[:40]}", depth + 1, step)
                step.token = child.label(len(node.value))
                node.value.append(child)
        else:
            node = Node(self.mapping(depth, trail), self.source, line, key, trail=trail)
        if event.anchor:
            self.anchors[event.anchor] = node, self.values - before, self.deepest - depth
        self.deepest = max(outer, self.deepest)
        return node

    def alias(self, name: str, key: str, line: int, depth: int) -> Node:
        if name not in self.anchors:
            raise _Unreadable(line, f"no finished anchor &{name}", "define it above, or use $ref")
        node, size, height = self.anchors[name]
        self.reach(depth + height, line)
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED:
            raise _Unreadable(line, f"aliases stand for over {MAX_ALIASED:,} values", "use $ref")
        return attrs.evolve(node, key=key, line=line)

    def mapping(self, depth: int, trail: Trail | None) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise _Unreadable(self.line(event), "a key is not plain text", "quote it")
            key = event.value
            node = self.node(next(self.events), key, depth + 1, Trail(trail, key))
            node.line = self.line(event)
            if key == "<<" and not event.style:
                for part in reversed(node.one_or_more()):
                    merged.update(part.entries())
            elif key in entries:
                node.error(f"duplicate key {key!r}", f"keep it or that on line {entries[key].line}")
            else:
                entries[key] = node
        return merged | entries if merged else entries
