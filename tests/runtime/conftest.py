import pytest
from support import connect
from venuekit.mock import MockServer


@pytest.fixture(scope="module")
def _server():
    with MockServer("hotcoin") as server:
        yield server


@pytest.fixture
def mock(_server):
    """A Hotcoin mock with no scripts and an empty log."""
    _server.reset()
    return _server


@pytest.fixture
def client(mock):
    with connect(mock, "hotcoin") as client:
        yield client
