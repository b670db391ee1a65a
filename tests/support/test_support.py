"""The suite's own guard and comparisons must be able to fail."""

import sys
from datetime import UTC, datetime
from decimal import Decimal

import attrs
import pytest

from support.network import NetworkRefused
from support.samples import assert_decoded, repair_json


@pytest.mark.parametrize(
    "event",
    [
        lambda host: ("socket.connect", None, (host, 443)),
        lambda host: ("socket.sendto", None, (host, 53)),
        lambda host: ("socket.getaddrinfo", host, 443, 0, 0, 0),
        lambda host: ("socket.gethostbyname", host),
    ],
)
def test_the_guard_allows_only_loopback(event):
    # Only the audit event is raised: no socket is made.
    for host in ("127.0.0.1", "::1", "localhost", b"127.0.0.1"):
        sys.audit(*event(host))
    for host in ("192.0.2.1", "2001:db8::1", "example.invalid", b"127.0.0.1.invalid"):
        with pytest.raises(NetworkRefused):
            sys.audit(*event(host))


def test_repair_mends_punctuation_and_keeps_text_and_digits():
    broken = """{'a': 1.50， // one
        "b": "x // y, # z..." # two
        "c": [0E-18, {'d': 'say "hi"'} {}, ...],
    }"""
    expected = r'{"a":1.50,"b":"x // y, # z...","c":[0E-18,{"d":"say \"hi\""},{}]}'
    assert repair_json(broken) == expected
    with pytest.raises(ValueError):
        repair_json('{"a": [1}')


@attrs.frozen
class Row:
    price: Decimal | None = attrs.field(metadata={"wire": "p", "aliases": ("px",)})
    time: datetime | None = attrs.field(metadata={"wire": "t", "aliases": ()})
    extra: dict = attrs.field(factory=dict)


MOMENT = datetime(2024, 1, 1, tzinfo=UTC)


@pytest.mark.parametrize(
    ("row", "good", "bad"),
    [
        (Row(Decimal("0.1"), None), {"px": "0.1", "t": 0}, {"px": "0.10000000000000000001"}),
        (Row(None, None), {"p": ""}, {"p": 0}),
        (Row(None, None), {}, {"other": 1}),
        (Row(None, MOMENT), {"t": 1704067200000}, {"t": 1704067200001}),
        (Row(None, MOMENT), {"t": "2024-01-01 08:00:00"}, {"t": "2024-01-01 00:00:00"}),
        (Row(Decimal(2), MOMENT), [2, 1704067200], [2]),
        ({"a": [1, 2]}, {"a": "1,2"}, {"a": "1,2,3"}),
    ],
)
def test_the_comparison_tells_right_from_wrong(row, good, bad):
    assert_decoded(row, good)
    with pytest.raises(AssertionError):
        assert_decoded(row, bad)


@pytest.mark.parametrize("row", [Row(0.5, None), Row(Decimal("0.5"), None, {"new": 1})])
def test_floats_and_leftovers_fail(row):
    with pytest.raises(AssertionError):
        assert_decoded(row, {"p": "0.5"})
