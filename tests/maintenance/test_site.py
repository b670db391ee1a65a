"""The site that ``make docs`` builds."""

import json
import re
import subprocess
import sys

import pytest
from support import EXCHANGES, ROOT


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", folder]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return folder


def test_a_method_is_in_the_search_index(site):
    entries = json.loads((site / "search/search_index.json").read_text("utf-8"))["docs"]
    found = {each["location"]: each for each in entries}["reference/htx.html#clientordersplace"]
    assert found["title"] == "client.orders.place"
    assert "OutcomeUnknown" in found["text"]


def test_the_home_page_is_the_readme_and_leads_to_every_page(site):
    home = (site / "index.html").read_text("utf-8")
    assert "make demo" in re.sub("<.*?>", "", home)
    pages = [f"{path.stem}.html" for path in (ROOT / "docs").glob("*.md")]
    for page in [*pages, *(f"reference/{name}.html" for name in EXCHANGES)]:
        assert f'href="{page}"' in home
        assert (site / page).is_file()


def test_nothing_is_loaded_from_another_host(site):
    loads = re.compile(r"""<(?!a\b)\w+[^>]*\b(?:src|href)=["'](?:https?:)?//[^>]*""")
    for page in site.rglob("*.html"):
        text = page.read_text("utf-8")
        assert loads.findall(text) == []
        assert 'data-md-component="source"' not in text  # It would ask the repository's host.
