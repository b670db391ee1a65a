import pytest
from support import connect


@pytest.fixture
def quiet(venuekit_mock):
    """An HTX mock that pushes only what a test tells it to."""
    mock = venuekit_mock("htx")
    mock.streams.autoplay = False
    return mock


@pytest.fixture
def htx(quiet):
    with connect(quiet, "htx") as client:
        yield client
