import gc

import pytest
from support import EXCHANGES, package
from support.wire import MODES


@pytest.fixture(params=MODES)
def mode(request):
    return request.param


@pytest.fixture
def no_backoff(monkeypatch):
    """Retries follow at once, unless the exchange asks for a wait."""
    for name in EXCHANGES:
        monkeypatch.setattr(package(name)._core.flow, "_jitter", lambda low, high: 0)


@pytest.fixture(autouse=True)
def _fresh_limits():
    """A port can be used again, and with it the allowance of an earlier test's mock."""
    for name in EXCHANGES:
        package(name)._core.limiter._buckets.clear()
        package(name)._core.pacing._holds.clear()


@pytest.fixture(autouse=True)
def _short_pauses():
    """A full collection of the suite's heap would stall client and mock past these timeouts."""
    gc.freeze()
    yield
    gc.unfreeze()
