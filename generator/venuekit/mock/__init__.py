"""A mock exchange on loopback, driven by a spec, for testing code that trades."""

from ._records import LoggedRequest, MockOperation, MockSubscription, SignedRequest
from ._server import MockServer
from ._streams import MockStreams

__all__ = [
    "LoggedRequest",
    "MockOperation",
    "MockServer",
    "MockStreams",
    "MockSubscription",
    "SignedRequest",
]
