"""What the server sends, and so what each side must end up with."""

import gzip
import json
import random
from typing import Any

API_KEY, SECRET = "bench-key-0000-0000", "bench-secret-0000-0000"
CONTRACT, SYMBOL = "BTC-USDT", "BTC/USDT:USDT"
ORDER_PATH, ORDER_ID = "/v5/trade/order", 1400100200300400501
ORDER: dict[str, Any] = {
    "contract_code": CONTRACT,
    "margin_mode": "cross",
    "side": "buy",
    "type": "limit",
    "volume": "3",
    "price": "61250.5",
    "client_order_id": "7001",
}
TOPIC = f"market.{CONTRACT}.depth.size_150.high_freq"
UPDATES = {"burst": 5000, "paced": 600}
_START = 1767225600000

Levels = list[list[float]]


def compact(document: object) -> bytes:
    return json.dumps(document, separators=(",", ":")).encode()


def envelope(data: object) -> bytes:
    return compact({"code": 200, "message": "Success", "data": data, "ts": _START})


def order_rows(count: int) -> list[dict[str, Any]]:
    """Orders of 31 fields, each with its own ids, amounts and times."""
    chance, rows = random.Random(1), []
    for index in range(count):
        price, volume = chance.randrange(600000, 620000) / 10, chance.randrange(2, 500)
        filled = chance.choice([volume, volume // 2])
        value, created = price * filled / 1000, _START + index * 1373
        rows.append(
            {
                "id": str(ORDER_ID + 10**6 + index),
                "order_id": str(ORDER_ID + index),
                "client_order_id": str(7001 + index),
                "contract_code": CONTRACT,
                "contract_type": "swap",
                "margin_mode": "cross",
                "side": chance.choice(["buy", "sell"]),
                "position_side": "both",
                "type": "limit",
                "state": "filled" if filled == volume else "partially_filled",
                "price": str(price),
                "price_match": None,
                "volume": str(volume),
                "lever_rate": 5,
                "time_in_force": "gtc",
                "reduce_only": False,
                "trade_volume": str(filled),
                "trade_avg_price": str(price),
                "trade_turnover": f"{value:.4f}",
                "fee": f"{value * -0.0002:.8f}",
                "fee_currency": "USDT",
                "profit": "0",
                "tp_trigger_price": "",
                "tp_order_price": "",
                "sl_trigger_price": "",
                "sl_order_price": "",
                "price_protect": False,
                "self_match_prevent": "cancel_both",
                "order_source": "api",
                "created_time": str(created),
                "updated_time": str(created + chance.randrange(60000)),
            }
        )
    return rows


def book_feed(updates: int) -> tuple[list[bytes], list[Levels]]:
    """A snapshot of 150 levels a side and its updates, and the last book's bids and asks.

    An update resizes one to six levels a side, and half the time moves one to a new price.
    """
    chance = random.Random(2)
    grid = {
        "bids": [(642500 - step) / 10 for step in range(400)],
        "asks": [(642501 + step) / 10 for step in range(400)],
    }
    book = {
        side: {price: chance.randrange(1, 5000) for price in chance.sample(prices, 150)}
        for side, prices in grid.items()
    }

    def ranked(side: str, sizes: dict[float, int]) -> Levels:
        return sorted(([price, size] for price, size in sizes.items()), reverse=side == "bids")

    def frame(event: str, version: int, sides: dict[str, dict[float, int]]) -> bytes:
        now = _START + version * 30
        tick: dict[str, Any] = {side: ranked(side, sizes) for side, sizes in sides.items()}
        tick |= {"ch": TOPIC, "event": event, "id": 10**11 + version, "mrid": 10**11 + version}
        tick |= {"ts": now, "version": version}
        return gzip.compress(compact({"ch": TOPIC, "tick": tick, "ts": now}))

    frames = [frame("snapshot", 1, book)]
    for version in range(2, updates + 2):
        changes = {}
        for side, sizes in book.items():
            touched = chance.sample(list(sizes), chance.randint(1, 6))
            changes[side] = change = {price: chance.randrange(1, 5000) for price in touched}
            if chance.random() < 0.5:
                free = [price for price in grid[side] if price not in sizes]
                change |= {touched[0]: 0, chance.choice(free): chance.randrange(1, 5000)}
            book[side] = {price: size for price, size in (sizes | change).items() if size}
        frames.append(frame("update", version, changes))
    return frames, [ranked(side, sizes) for side, sizes in book.items()]
