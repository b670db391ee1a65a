"""Appends replies to a JSON Lines file, for ``venuekit verify``."""

from __future__ import annotations

import logging
import os

import msgspec

from .errors import ConfigurationError

_log = logging.getLogger(__name__.rsplit(".", 2)[0])


class Recorder:
    def __init__(self, path: str | os.PathLike[str], source: str) -> None:
        self._source = source
        try:
            self._path = os.path.abspath(path)
            self._append(b"")
        except (OSError, TypeError, ValueError) as error:
            raise ConfigurationError(
                f"record must be a file that can be written: {error}"
            ) from None

    def _append(self, line: bytes) -> None:
        # One write to a file opened for appending, so lines of several clients do not mix.
        file = os.open(self._path, os.O_WRONLY | os.O_APPEND | os.O_CREAT, 0o600)
        try:
            os.write(file, line)
        finally:
            os.close(file)

    def add(self, method: str, path: str, status: int, body: bytes) -> None:
        text = body.decode(errors="replace")
        line = {"method": method, "path": path, "status": status, "body": text}
        try:
            self._append(msgspec.json.encode(line | {"source": self._source}) + b"\n")
        except OSError as error:  # A full disk must not cost the caller an order's result.
            _log.warning("cannot record to %s: %s", self._path, error.strerror)
