"""Files that real exchanges publish."""

import pytest
from support import SHARED, needs_shared
from support.tiny import build
from support.vendor import call_everything, type_check


@needs_shared
@pytest.mark.parametrize(("name", "count"), [("binance-spot.yaml", 340), ("kucoin-spot.json", 70)])
def test_every_operation_generates_type_checks_and_runs(tmp_path, name, count):
    spec = SHARED / "openapi" / name
    sdk = build(spec, tmp_path)
    assert len(call_everything(sdk, spec)) == count
    type_check(tmp_path / "cache", sdk)
