"""From a Markdown document to its operations and codes, by layout alone."""

from __future__ import annotations

import re
from pathlib import Path
from urllib.parse import urlsplit

from .._problems import Failure, Problem, UsageError
from .._spec.nodes import Source
from .._spec.reader import read_text
from .document import Document, Section
from .lines import METHODS, Line, split
from .samples import read_keys
from .tables import Table, is_rule

_TARGET = r"(?:https?://[\w.:-]+)?(?:/(?::(?=\w))?[\w.{}-]*)+"
_heading = re.compile(r"(#{1,6})\s*(.*)").match
_route = re.compile(
    rf"[>•*#\s-]*`?(?:\d+\.\s*)?({METHODS})\s+({_TARGET})(?:\?[^\s`]*)?(?:`.*|\**)", re.I
).fullmatch
_address = re.compile(rf"(?:#+\s*|[*\s-]*Request Url:\s*)({_TARGET})(?:[\s?].*)?", re.I).fullmatch
_rootless = re.compile(r"#+\s*([\w-]+(?:/[\w.-]+){2,}) \(.*").fullmatch
_method = re.compile(rf"[*\s-]*Request (?:type|method):\s*({METHODS})", re.I).fullmatch
_listed = re.compile(rf"\(({METHODS}) +({_TARGET})\s*\)").finditer
_is_parameters = re.compile(r"request(?: param(?:eter)?s?)?|param(?:eter)?s|请求参数").fullmatch
_is_request = re.compile(r"(?:request|curl \w+) (?:example|address)s?|请求示例").fullmatch
_is_reply = re.compile(
    r"(?:example of (?:a )?(?:successful )?)?(?:respon[sc]e|return(?:s| values?))"
    r"(?: (?:param(?:eter)?s?|data|examples?|body|fields))?\s*(?:\(.*\))?|(?:响应|返回)\w{0,4}"
).fullmatch


def read_document(path: str) -> Document:
    """Read a document, or raise ``Failure`` if nothing in it is recognised."""
    problems: list[Problem] = []
    if not Path(path).exists() or Path(path).is_dir():
        raise UsageError(f"{path} is no file; name a Markdown document")
    text = read_text(Source(Path(path), path, problems))
    if text is None:
        raise Failure(str(problems[0]))
    document = _Reader(Document(path)).read(list(split(path, text)))
    if not any(document.counts().values()):
        raise Failure(
            f"{path}: recognised no operation and no error code; "
            "the audit needs route lines such as `POST /v1/order`, or a table of error codes"
        )
    return document


class _Reader:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.section: Section | None = None
        self.level = self.section_level = 0
        self.method = ""
        self.part = ""
        """``parameters``, ``reply``, or empty for the parts that are not read."""
        self.under: tuple[str, ...] = ()
        self.table: Table | None = None
        self.sample: list[Line] = []

    def read(self, lines: list[Line]) -> Document:
        is_fenced = False
        for at, line in enumerate(lines):
            following = lines[at + 1].text if at + 1 < len(lines) else ""
            if line.text.startswith("```") and line.text.count("```") == 1:
                self.finish_block()
                is_fenced = not is_fenced
            elif is_fenced:
                self.sample.append(line)
            elif table := Table.opened_by(line, following):
                self.finish_block()
                self.table = table
            elif self.table and self.table.takes(line):
                if not is_rule(line.text):
                    self.table.rows.append(line)
            elif self.table and not line.text and "|" in following:
                continue  # A row was blanked; the table goes on.
            else:
                if self.table:
                    self.finish_block()
                self.prose(line)
        self.finish_block()
        # A heading with a path but no method is a WebSocket topic or a plain address.
        self.document.sections = [each for each in self.document.sections if each.method]
        return self.document

    def prose(self, line: Line) -> None:
        text = line.text
        heading = _heading(text)
        label = text.strip("#>*•:： \t").lower()
        is_label = self.section is not None and self.enter_part(text, label)
        if heading and not is_label:
            self.finish_block()
            self.level, self.method = len(heading[1]), ""
            if self.level <= self.section_level:
                self.section = None
        if route := _route(text):
            self.start(route[1].upper(), route[2], line)
        elif address := _address(text):
            self.start(self.method, address[1], line)
        elif address := _rootless(text):
            self.start(self.method, f"/{address[1]}", line)
        elif method := _method(text):
            if self.section and not self.section.method:
                self.section.method = method[1].upper()
            else:
                self.method = method[1].upper()
        elif not is_label and (self.sample or re.match(r'[`\\]?[{\[]\s*(?:$|["{\[])', text)):
            self.sample.append(line)

    def enter_part(self, text: str, label: str) -> bool:
        """Follow a label within a section, such as ``Request parameters``."""
        assert self.section is not None
        part, under = self.part, tuple[str, ...]()
        if _is_reply(label) or (label == "data" and text.startswith("* ")):
            part = "reply"
        elif _is_parameters(label):
            # After the request's example, a second table so labelled can only be the reply's.
            is_second = self.section.parameters and not self.part and label != "request"
            part = "reply" if is_second else "parameters"
        elif _is_request(label):
            part = ""
        elif name := re.fullmatch(r"\*\*(\w+)[:：]\*\*|(\w+)[:：]", text, re.A):
            under = (name[1] or name[2],)
        elif not re.fullmatch(r"\*\*.*[:：]\*\*", text):
            return False
        self.finish_block()
        self.part, self.under = part, under
        return True

    def start(self, method: str, target: str, line: Line) -> None:
        self.finish_block()
        self.section = Section(method, urlsplit(target).path, line.place)
        self.document.sections.append(self.section)
        self.section_level, self.method = self.level or 6, ""
        self.part, self.under = "parameters", ()

    def finish_block(self) -> None:
        table, sample, section = self.table, self.sample, self.section
        self.table, self.sample = None, []
        if section and self.part == "reply":
            section.keys += read_keys(sample)
        if table is None:
            return
        if table.lists_codes:
            self.document.code_tables.append(table.codes())
        elif section is None:
            for row in table.rows:
                self.document.index += [Section(m[1], m[2], row.place) for m in _listed(row.text)]
        elif table.lists_names and self.part == "parameters":
            section.parameters += table.items(self.under)
        elif table.lists_names and self.part == "reply":
            section.rows += table.items(self.under)
            section.has_reply_table = True
