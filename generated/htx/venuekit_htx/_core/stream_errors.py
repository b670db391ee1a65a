"""The exception that only packages with streams have."""

from .errors import Error


class StreamOverflow(Error):
    """A private stream's queue was full, so it ended. Every event before that was delivered."""
