"""A document's logical lines, with the breaks put back where a conversion ran them together."""

from __future__ import annotations

import re
from collections.abc import Iterator

import attrs

METHODS = "GET|POST|PUT|DELETE|PATCH"
NAME_HEADS = "parameters?|name|field(?: name)?|参数名称|参数|字段类型|字段"
CODE_HEADS = "(?:error|err|response)[ _]?code|code|错误码"

_RULE = r"-{3,}(?: ?\| ?-{3,})+"
_is_run_together = re.compile(
    rf"[^\s|:-] {_RULE}|\S\s+#{{2,6}} \S|```\w* .* ```|\S - (?:{METHODS}) /"
).search
_PIECES = re.compile(
    rf"(?P<whole>```\w*|\*\*[^*|]{{1,60}}\*\*|{_RULE}|(?<!\S)- (?:{METHODS}) /\S*)"
    r"|(?<!\S)(?:#{1,6} "
    rf"|(?i:{NAME_HEADS}|{CODE_HEADS}) ?\|(?=[^#*`]{{0,120}}? {_RULE})(?! ?[yn] ?\|)"
    r"|[\[{]*[A-Za-z_][\w.-]*[}\]]* ?\| ?(?i:y|n|yes|no|true|false) ?\|"
    r"|[0-9]{3,} ?\|(?=[^|\s]))"
)


@attrs.frozen(order=True)
class Place:
    file: str
    line: int = 0
    """0 where no line can be named."""
    column: int = 0
    """Given only within a line that holds many."""

    def __str__(self) -> str:
        return ":".join(str(part) for part in attrs.astuple(self) if part)


@attrs.frozen
class Line:
    text: str
    place: Place


def split(file: str, text: str) -> Iterator[Line]:
    for number, line in enumerate(text.replace("\xa0", " ").split("\n"), 1):
        if line.lstrip().startswith("|") or not _is_run_together(line):
            yield Line(line.strip(), Place(file, number))
            continue
        cuts = {0, len(line)}
        for match in _PIECES.finditer(line):
            cuts.update(match.span() if match["whole"] else [match.start()])
        ordered = sorted(cuts)
        for start, end in zip(ordered, ordered[1:], strict=False):
            if piece := line[start:end].strip():
                yield Line(piece, Place(file, number, line.index(piece, start) + 1))
