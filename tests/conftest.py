"""Make the generated packages importable, and keep the suite off the network and off real keys."""

import os
import sys

import pytest

pytest.register_assert_rewrite("support")

from support import EXCHANGES, ROOT, network  # noqa: E402

for exchange in EXCHANGES:
    sys.path.insert(0, str(ROOT / "generated" / exchange))
    os.environ.pop(f"{exchange.upper()}_API_KEY", None)
    os.environ.pop(f"{exchange.upper()}_SECRET", None)

for variable in list(os.environ):
    if variable.lower() in {"http_proxy", "https_proxy", "all_proxy", "ws_proxy", "wss_proxy"}:
        del os.environ[variable]

sys.addaudithook(network.guard)
