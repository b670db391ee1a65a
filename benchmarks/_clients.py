"""Each side's client, pointed at loopback, with rate limiting off."""

from importlib import import_module
from typing import Any
from urllib.parse import urlsplit

from ._data import API_KEY, CONTRACT, SECRET, SYMBOL


def ours(kind: str, url: str, transport: str = "httpx") -> Any:
    options = {"transport": "fast"} if transport == "fast" else {}
    make = getattr(import_module("venuekit_htx"), kind)
    return make(api_key=API_KEY, secret=SECRET, base_url=url, rate_limit=False, **options)


def ccxt(module: str, url: str) -> Any:
    """Its one market is set by hand, so it never asks for markets."""
    peer = import_module(module).htx(
        {"apiKey": API_KEY, "secret": SECRET, "enableRateLimit": False}
    )
    peer.hostname = host = urlsplit(url).netloc
    peer.urls["api"] = dict.fromkeys(peer.urls["api"], url)
    socket = {"public": f"ws://{host}/linear-swap-ws"}
    peer.urls["api"]["ws"] = {"api": {"swap": {"linear": socket}}}
    peer.urls["hostnames"] = {
        key: host if isinstance(value, str) else dict.fromkeys(value, host)
        for key, value in peer.urls["hostnames"].items()
    }
    market: dict[str, Any] = {"id": CONTRACT, "symbol": SYMBOL, "base": "BTC", "quote": "USDT"}
    market |= {"settle": "USDT", "type": "swap", "spot": False, "swap": True, "contract": True}
    market |= {"linear": True, "contractSize": 0.001, "precision": {"amount": 1, "price": 0.1}}
    peer.set_markets([peer.safe_market_structure(market)])
    return peer
