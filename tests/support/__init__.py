"""What the tests share: paths, and clients pointed at a mock."""

import functools
import importlib
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
EXCHANGES = sorted(path.name for path in (ROOT / "specs").glob("[a-z]*") if path.is_dir())

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the exchanges' documents and recordings (../shared) are absent"
)


def package(name):
    """The generated package of one exchange."""
    return importlib.import_module(f"venuekit_{name}")


def resolve(client, operation_id):
    """The method at a dotted path, such as ``orders.place``."""
    return functools.reduce(getattr, operation_id.split("."), client)


def connect(mock, name, *, asynchronous=False, **options):
    """A strict client with the mock's address and keys, and no rate limit."""
    defaults = {
        "base_url": mock.url,
        "api_key": mock.api_key,
        "secret": mock.secret,
        "strict": True,
        "rate_limit": False,
    }
    sdk = package(name)
    return (sdk.AsyncClient if asynchronous else sdk.Client)(**defaults | options)


def blocks(page):
    """The fenced blocks of a page under docs/, each as (language, title, text)."""
    text = (ROOT / "docs" / page).read_text("utf-8")
    return re.findall(r'^```(\w+)(?: title="(.+)")?\n((?:.*\n)*?)```$', text, re.MULTILINE)
