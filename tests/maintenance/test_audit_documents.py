"""`venuekit audit` on the exchanges' own documents, whole and with seeded edits."""

import functools
import json
import random
import re

import pytest
from support import SHARED, needs_shared, tiny
from venuekit import _spec

pytestmark = needs_shared

# The document, its number of operations, and patterns for a route and for the rows of its
# parameters and fields. They share nothing with the audit's reader.
PRIMARY = {
    "hopex": (
        "hopex.md",
        21,
        r"^`\d+\. ?\w+ (/[\w/]+)`",
        r"^\|(?!Authorization|Date|Digest|culture)(\w+)\|\w+\| ?(?:yes|no) ?\|.*\n",
        r"^\|(?!data\||ret\||timestamp)(\w+)\|String\| (?!yes|no)[^|\n]*\|\n",
    ),
    "coinex": (
        "coinex.md",
        33,
        r"^\* Request Url: https://api.coinex.com(/\S+)",
        r"^\| (?!timestamp|windowtime)(\w+) \| \w+ \| [YN] \|.*\n",
        r"^  '(\w+)': [^\[{\n]*\n",
    ),
    "hotcoin": (
        "hotcoin.md",
        15,
        r"- (?:GET|POST) (/v1/\S+)",
        r"(?<= )(tradeAmount|leverAcctid|startDate|orderIds)\|[yn]\|\w+ ?\|[^|]*?(?=\|| \*\*)",
        r"(?<= )(leftcount|matchId|filledFees|sellSymbol|coinVol|prize)\|y\|\w+\|\S* ?",
    ),
    "hkvax": (
        "hkvax.md",
        14,
        r"^> POST (/\S+)",
        r"^(gmtStart|gmtEnd|orderAction|orderStatus|limitPrice) \|.*\n",
        r"^(fee\w*|deal\w+|quantityRemain|price\w+|gmtCreate) \|.*\n",
    ),
    "htx": (
        "htx-private-rest.md",
        106,
        r"^### (/\S+)",
        r"^\| (\w+) \| [a-z]+ \| (?:true|false) \|[^|\n]*\|[^|\n]*\|[^|\n]*\|\n",
        r"^\| (?!status|ts |code|msg|data|err)([a-z_]+) \| decimal \| true \|[^|\n]*\|[^|\n]*\|\n",
    ),
}


@pytest.fixture(autouse=True, scope="module")
def load_each_spec_once():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_spec, "load", functools.cache(_spec.load))
        yield


def audit(spec, *documents):
    result = tiny.venuekit("audit", spec, *documents, "--json")
    assert result.out, result.err
    report = json.loads(result.out)
    assert result.status == bool(report["findings"])
    return report


class Copy:
    """A primary document, to be audited with one stretch replaced."""

    def __init__(self, spec, folder):
        self.spec, self.path = spec, folder / "edited.md"
        name, _, self.route, parameter, field = PRIMARY[spec]
        self.rows = {"parameter": parameter, "field": field, "code": r"^\| (\d{4,}) \|.*\n"}
        self.text = (SHARED / "docs" / name).read_text("utf-8")
        self.routes = list(re.finditer(self.route, self.text, re.M))

    def line(self, offset):
        return self.text.count("\n", 0, offset) + 1

    def findings(self, start, end, new):
        self.path.write_text(self.text[:start] + new + self.text[end:], "utf-8")
        found = audit(self.spec, self.path)["findings"]
        return [(f["subject"], f["change"], f["name"], f["line"]) for f in found]


@pytest.mark.parametrize("spec", PRIMARY)
def test_each_spec_is_clean_against_its_primary_document(spec):
    name, operations, *_ = PRIMARY[spec]
    report = audit(spec, SHARED / "docs" / name)
    assert (report["findings"], report["notes"]) == ([], [])
    (counts,) = report["recognised"].values()
    assert counts["operations"] == operations
    assert counts["fields"] > counts["parameters"] > operations


@pytest.mark.parametrize("names", ["public-rest", "v5", "private-rest public-rest v5 withdrawn"])
def test_htx_is_clean_against_its_other_documents(names):
    report = audit("htx", *(SHARED / "docs" / f"htx-{name}.md" for name in names.split()))
    assert (report["findings"], report["notes"]) == ([], [])


def test_the_seven_market_paths_of_hkvax_moved():
    found = audit("hkvax", SHARED / "docs/hkvax-2021-07.md")["findings"]
    assert [each["change"] for each in found] == ["moved"] * 7
    assert len({each["operation"] for each in found}) == 7
    assert all(each["name"].startswith("POST /quotation/quotation/") for each in found)


@pytest.mark.parametrize("edit", ["add", "delete", "rename"])
@pytest.mark.parametrize(
    ("spec", "subject"),
    [(spec, subject) for spec in PRIMARY for subject in ("parameter", "field")]
    + [("hkvax", "code"), ("htx", "code")],
)
def test_an_edited_row_is_found_at_its_line(tmp_path, spec, subject, edit):
    copy = Copy(spec, tmp_path)
    rows = list(re.finditer(copy.rows[subject], copy.text, re.M))
    if subject == "code":
        rows = [row for row in rows if copy.text.count(f"| {row[1]} |") == 1]
    else:
        rows = [row for row in rows if row.start() > copy.routes[0].start()]
    new = "987654" if subject == "code" else "novelty"
    for row in random.Random(f"{spec} {subject} {edit}").sample(rows, 2):
        renamed = row[0].replace(row[1], new, 1)
        gap = "" if renamed.endswith("\n") else " "
        text = {"add": renamed + gap + row[0], "delete": "", "rename": renamed}[edit]
        found = copy.findings(*row.span(), text)
        added = [each for each in found if each[1] == "added"]
        gone = [each for each in found if each[1] != "added"]
        line = copy.line(row.start())
        assert added == ([] if edit == "delete" else [(subject, "added", new, line)]), row[0]
        names = {(each[0], each[2].rpartition(".")[2]) for each in gone}
        assert names == (set() if edit == "add" else {(subject, row[1])}), (line, row[0])
        if gone and subject != "code":
            route = [each for each in copy.routes if each.start() < row.start()][-1]
            assert gone[0][3] == copy.line(route.start())


@pytest.mark.parametrize("edit", ["add", "delete", "rename"])
@pytest.mark.parametrize("spec", PRIMARY)
def test_an_edited_operation_is_found(tmp_path, spec, edit):
    copy = Copy(spec, tmp_path)
    route = random.Random(f"{spec} {edit}").choice(copy.routes)
    start = list(re.finditer(r"(?<!\S)#{2,3} ", copy.text[: route.start(1)]))[-1].start()
    following = "## " if spec in ("hopex", "hkvax") else "### "
    after = re.compile(rf"(?<!\S){following}|\Z").search(copy.text, route.end())
    section = copy.text[start : after.start()]
    renamed = section.replace(route[1], route[1] + "_next")
    text = {"add": renamed + section, "delete": "", "rename": renamed}[edit]
    ((subject, change, name, line),) = copy.findings(start, after.start(), text)
    assert subject == "operation"
    if edit == "delete":
        assert (change, name.split()[1]) == ("removed", route[1])
    else:
        assert change == {"add": "added", "rename": "moved"}[edit]
        assert (name.split()[1], line) == (route[1] + "_next", copy.line(route.start()))


@pytest.mark.parametrize("spec", PRIMARY)
def test_a_whole_document_drafts_to_a_spec_that_loads(tmp_path, spec):
    name, operations, *_ = PRIMARY[spec]
    empty = tiny.write(tmp_path / "spec", tiny.operation("/nothing", "system.nothing"))
    result = tiny.venuekit("audit", empty, SHARED / "docs" / name, "--draft")
    (tmp_path / "draft.yaml").write_text(result.out, "utf-8")
    listed = tiny.venuekit("list", tmp_path / "draft.yaml")
    assert listed.out.count(" write ") == operations, listed.err
