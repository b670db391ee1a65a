"""The kept book, against a plain dictionary."""

import asyncio
import gc
import os
import random
import threading
from decimal import Decimal

import attrs
import pytest
from support import connect
from venuekit_htx import errors

BTC = {"contract_code": "BTC-USDT"}


class Market:
    """The reference: it sends changes, and remembers the true book at each version."""

    def __init__(self, mock, seed):
        self.mock, self.choose = mock, random.Random(seed)
        self.sides, self.version, self.truth = {"bids": {}, "asks": {}}, 0, {}

    def change(self):
        changes = {}
        for name, side in self.sides.items():
            for _ in range(self.choose.randrange(4)):
                # 1.5 and 1.50 are one price.
                price = (
                    Decimal(self.choose.randrange(1, 30))
                    / 2
                    * Decimal(self.choose.choice(["1", "1.00"]))
                )
                side[price] = size = self.choose.choice([0, 0, 1, 7, 10**20 + 1])
                changes.setdefault(name, []).append([price, size])
        self.version += 1
        self.truth[self.version] = self.levels("bids")[::-1], self.levels("asks")
        return changes

    def levels(self, name):
        return sorted((price, size) for price, size in self.sides[name].items() if size)

    def send(self, event, sides):
        tick = {"event": event, "version": self.version, **sides}
        return self.mock.streams.push("order_book_updates", tick, **BTC)

    def update(self):
        self.send("update", self.change())

    def snapshot(self):
        self.change()
        self.send(
            "snapshot", {name: [list(each) for each in self.levels(name)] for name in self.sides}
        )

    def check(self, book):
        sides = [[(each.price, each.size) for each in side] for side in (book.bids, book.asks)]
        assert tuple(sides) == self.truth[book.version]


def subscribes(mock):
    return sum("sub" in frame for frame in mock.streams.received)


def until_resubscribed(mock, count):
    for _ in range(1000):
        if subscribes(mock) >= count:
            return mock.streams.wait_for("order_book_updates")
        threading.Event().wait(0.005)
    pytest.fail("it did not subscribe again")


@pytest.mark.parametrize("seed", range(3))
def test_the_book_follows_the_reference_through_lost_updates(quiet, htx, seed):
    market, books = Market(quiet, seed), []
    with htx.streams.order_book(**BTC) as stream:
        for round_ in range(1, 5):
            market.snapshot()
            count = market.choose.randrange(150)
            for _ in range(count):
                market.update()
            last = market.version
            market.change()  # Never sent.
            market.update()
            market.update()
            new = [next(stream) for _ in range(count + 1)]
            assert [book.version for book in new] == list(range(last - count, last + 1))
            assert [book.missed for book in new] == [round_ > 1] + [False] * count
            books += new
            until_resubscribed(quiet, round_ + 1)
    for book in books:  # Long after each was yielded.
        market.check(book)
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        next(book for book in books if book.bids).bids[0].size = 1


def test_an_unreadable_update_is_not_applied(quiet):
    market = Market(quiet, 1)
    with connect(quiet, "htx", strict=False) as lax, connect(quiet, "htx") as strict:
        with lax.streams.order_book(**BTC) as kept, strict.streams.order_book(**BTC) as ended:
            market.snapshot()
            market.version += 1
            market.send("update", {"bids": [[1, 1], ["n/a", 1]]})
            market.check(next(ended))
            with pytest.raises(errors.DecodeError, match="price"):
                next(ended)
            until_resubscribed(quiet, 3)
            market.snapshot()
            assert [next(kept).version, next(kept).version] == [1, 3]


def test_a_late_consumer_gets_a_snapshot_too(venuekit_mock):
    with connect(venuekit_mock("htx"), "htx") as client, client.streams.order_book(**BTC) as early:
        first = next(early)
        with client.streams.order_book(**BTC) as late:
            book = next(late)
    assert (book.bids, book.asks) == (first.bids, first.asks)


def test_200_disconnects_give_no_wrong_book_and_leak_nothing(quiet):
    def census():
        gc.collect()
        tasks = [
            each for each in gc.get_objects() if type(each) is asyncio.Task and not each.done()
        ]
        return len(tasks), len(os.listdir("/dev/fd")), threading.active_count()

    async def main():
        market, counts = Market(quiet, 9), {}
        async with connect(quiet, "htx", asynchronous=True) as client:
            async with client.streams.order_book(**BTC) as stream:
                for round_ in range(201):
                    await asyncio.to_thread(quiet.streams.wait_for, "order_book_updates")
                    market.update()  # Before any snapshot, and so to be ignored.
                    market.snapshot()
                    market.update()
                    first, second = await anext(stream), await anext(stream)
                    assert (first.missed, second.version) == (round_ > 0, market.version)
                    market.check(first), market.check(second)
                    if round_ in (10, 200):
                        counts[round_] = census()
                    quiet.streams.disconnect()
                    market.change()
        assert all(late <= early + 2 for early, late in zip(*counts.values(), strict=True))

    before = census()
    asyncio.run(main())
    assert "venuekit-streams" not in [each.name for each in threading.enumerate()]
    assert census()[1] <= before[1] + 1  # The mock may not have closed its end yet.
