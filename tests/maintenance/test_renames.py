"""A renamed method, argument or field keeps working, and warns at the caller's line."""

import asyncio
import subprocess
import sys

import pytest
from support.tiny import build, operation, venuekit, write
from venuekit.mock import MockServer

ROW = "{title: Lot, type: object, properties: {lotSize: {type: number, x-renamed-from: lot}}}"
MORE = """\
    x-renamed-from: [orders.old, archive.list]
    x-paging: {style: page, param: page}
    parameters: [{name: page, in: query, x-renamed-from: index, schema: {type: integer}}]
"""


def test_old_names_work_and_warn(tmp_path):
    reply = f"{{type: array, items: {ROW}}}"
    spec = write(
        tmp_path / "spec", operation("/a", "orders.new", reply, "[{lotSize: 2}]", more=MORE)
    )
    sdk = build(spec, tmp_path)

    async def main():
        async with sdk.AsyncClient(base_url=mock.url) as client:
            return await client.orders.old(index=3)

    with MockServer(spec) as mock, sdk.Client(base_url=mock.url) as client:
        [row] = client.orders.new()
        for use, says in [
            (client.orders.old, "orders.old is deprecated; use orders.new"),
            (lambda: client.raw.archive.list().payload, "archive.list is deprecated"),
            (lambda: list(client.archive.iter_list()), "use orders.iter_new"),
            (lambda: client.orders.new(index=2), "index is deprecated; use page"),
            (lambda: [sdk.models.Lot(lot=2)], "use lot_size"),
            (lambda: [row] if row.lot == 2 else [], "Lot.lot is deprecated"),
        ]:
            with pytest.warns(DeprecationWarning, match=says) as caught:
                assert use() == [row]
            assert [each.filename for each in caught] == [__file__]
        with pytest.warns(DeprecationWarning):
            assert asyncio.run(main()) == [row] and mock.requests[-1].query == "page=3"
        with pytest.raises(TypeError, match="old name"):
            client.orders.new(index=1, page=1)
    command = [sys.executable, "-m", "mypy", "--strict", "--cache-dir", tmp_path / "cache"]
    checked = subprocess.run([*command, *sdk.__path__], capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout


def test_a_former_name_cannot_be_taken(tmp_path):
    paths = operation("/a", "a.new", more="x-renamed-from: a.old"), operation("/b", "a.old")
    assert "the id 'a.old' is also at" in venuekit("list", write(tmp_path, *paths)).err
