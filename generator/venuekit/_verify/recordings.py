"""Reads recorded replies: JSON Lines, or a HAR file."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import urlsplit

import attrs

from .. import _json
from .._model import Json
from .._problems import Failure, Problem, SpecError, UsageError
from .._spec.reader import decode


@attrs.frozen
class Recording:
    place: str
    method: str | None
    path: str | None
    body: str
    status: int = 200
    is_tidied: bool = False
    """Its source may have turned numbers into text."""
    is_incidental: bool = False
    """From a capture of all traffic, in which other routes are to be expected."""


def read_recordings(file: Path) -> list[Recording]:
    try:
        text = decode(file.read_bytes())
    except OSError as error:
        raise UsageError(f"cannot read {file}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        raise Failure(f"{file}: byte {error.start} is not UTF-8; save the file as UTF-8") from None
    try:
        whole = _json.loads(text)
    except ValueError:
        whole = None
    if isinstance(whole, dict) and "log" in whole:
        return list(_har(file, whole["log"]))
    return _lines(file, text)


def _lines(file: Path, text: str) -> list[Recording]:
    recordings, problems = [], []
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        try:
            entry = _json.loads(line)
            method, path, body = entry.get("method"), entry.get("path"), entry["body"]
            recording = Recording(
                place=f"{file}:{number}",
                method=method and method.upper(),
                path=path and urlsplit(path).path,
                body=body if isinstance(body, str) else _json.dumps(body),
                status=int(entry.get("status") or 200),
                is_tidied=not (entry.get("fidelity") or "raw").startswith(("raw", "verbatim")),
            )
            recordings.append(recording)
        except (ValueError, KeyError, TypeError, AttributeError):
            remedy = "give one JSON object a line, with method, path and body; or a whole HAR file"
            problems.append(Problem(str(file), number, "this is no recorded reply", remedy))
    if problems:
        raise SpecError(problems[:10])
    return recordings


def _har(file: Path, log: Json) -> Iterator[Recording]:
    place = str(file)
    try:
        for number, entry in enumerate(log["entries"], 1):
            place = f"{file}: entry {number}"
            request, response = entry["request"], entry["response"]
            content = response.get("content") or {}
            body = content.get("text") or ""
            if content.get("encoding") == "base64":
                body = base64.b64decode(body).decode(errors="replace")
            if body.strip():
                method, path = request["method"].upper(), urlsplit(request["url"]).path
                status = int(response.get("status") or 200)
                yield Recording(place, method, path, body, status, is_incidental=True)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise Failure(f"{place} is not as a HAR file has it; export it again") from None
