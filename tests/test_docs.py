"""Each page's samples run, in order, in one folder.

A block with a title is a file. Other Python blocks are scripts, or pytest files if they define a
test. Of shell blocks, the lines that start with ``venuekit`` run.
"""

import os
import re
import shlex
import subprocess
import sys

import pytest
from support import EXCHANGES, ROOT, blocks

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# These two need a vendor's file or an index, and are run by tests/plain and tests/maintenance.
ELSEWHERE = ("add-an-exchange.md", "changes.md")
SCRIPTED = [p for p in PAGES if "```python" in p.read_text("utf-8") and p.name not in ELSEWHERE]
GUARD = "import sys; from support import network; sys.addaudithook(network.guard)\n"


def run(folder, *arguments, expect=0):
    projects = [path.parent for path in folder.glob("*/*/pyproject.toml")]
    paths = [*projects, *(ROOT / "generated" / name for name in EXCHANGES), ROOT / "tests"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, paths))}
    result = subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert result.returncode == expect, result.stdout + result.stderr


@pytest.mark.parametrize("page", SCRIPTED, ids=lambda page: page.name)
def test_samples_run(page, tmp_path):
    for language, title, text in blocks(page):
        if title:
            (tmp_path / title).parent.mkdir(exist_ok=True)
            (tmp_path / title).write_text(text, "utf-8")
        elif language == "python":
            (tmp_path / "sample.py").write_text(GUARD + text, "utf-8")
            runner = ["-m", "pytest", "-q"] if "def test_" in text else []
            run(tmp_path, *runner, "sample.py")
        elif language == "sh":
            for line in text.splitlines():
                words = shlex.split(line, comments=True)
                if words[:1] == ["venuekit"] and words[1] != "mock":  # The mock never exits.
                    run(tmp_path, "-m", *words)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target
