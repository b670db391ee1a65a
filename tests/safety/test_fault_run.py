"""5,000 seeded writes through every fault, judged by the mock's own log."""

import random
from collections import Counter

import pytest
from support import EXCHANGES, package
from support.wire import calling

WRITES = 250
BUSY = {"htx": 1004, "coinex": 3008, "hkvax": "100055", "hotcoin": 300, "hopex": "1"}


def faults(name, choose):
    took_effect = choose.random() < 0.5
    return [
        (20, {}),
        (10, {"drop": "before"}),
        (10, {"drop": "after"}),
        (10, {"drop": "mid-body"}),
        (1, {"delay": 2}),
        (10, {"status": choose.choice([500, 502, 503, 504]), "took_effect": took_effect}),
        (5, {"body": '{"code": 2', "took_effect": True}),
        (10, {"error": BUSY[name], "message": "System busy", "took_effect": took_effect}),
        (25, {"refuse": "rate"}),
        (5, {"refuse": "parameter"}),
    ]


@pytest.mark.usefixtures("no_backoff")
@pytest.mark.parametrize("name", EXCHANGES)
def test_no_write_takes_effect_twice_or_is_wrongly_called_failed(venuekit_mock, name, mode):
    mock, errors, choose = venuekit_mock(name), package(name).errors, random.Random(name + mode)
    writes = [each for each in mock.operations if each.effect == "write"]
    outcomes, refusals, skew = Counter(), Counter(), 0
    with calling(mock, name, mode, timeout=0.7) as call:
        for _ in range(WRITES):
            operation = choose.choice(writes)
            mock.reset()
            skew = choose.uniform(-9000, 9000) if choose.random() < 0.1 else skew
            mock.clock_offset = skew
            weights, scripts = zip(*faults(name, choose), strict=True)
            for script in choose.choices(scripts, weights, k=3):
                mock.script(operation.id, **script)
            try:
                call(operation.id, operation.example)
                outcome = "done"
            except errors.OutcomeUnknown:
                outcome = "unknown"
            except errors.Error:
                outcome = "failed"
            log = [each for each in mock.requests if each.operation == operation.id]
            effects = sum(each.took_effect for each in log)
            assert effects in {"done": (1,), "unknown": (0, 1), "failed": (0,)}[outcome], log
            assert all(each.refusal in ("rate", "clock") for each in log[:-1]), log
            outcomes[outcome, effects] += 1
            refusals.update(each.refusal for each in log[:-1])
    assert len(outcomes) == 4 and refusals["rate"]
    assert refusals["clock"] or name == "hkvax"  # Its requests carry no time.
