"""A mock exchange on loopback, driven by a spec, for testing code that trades."""

from ._records import LoggedRequest, MockOperation, SignedRequest
from ._server import MockServer

__all__ = ["LoggedRequest", "MockOperation", "MockServer", "SignedRequest"]
