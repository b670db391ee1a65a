"""Each package's REFERENCE.md is complete, and its examples run."""

import re

import markdown
import pytest
from support import EXCHANGES, package, tiny
from venuekit._render import render_reference
from venuekit._render.layout import Layout
from venuekit._spec import load

BLOCK = re.compile(r"^```python\n(.*?)^```$", re.MULTILINE | re.DOTALL)
NOT_CALLS = {"client.raw", "client.request", "client.close"}


@pytest.fixture(scope="module", params=EXCHANGES)
def reference(request):
    api = load(request.param)
    return api, render_reference(Layout(api))


def public_methods(group, path):
    for name in dir(group):
        if not name.startswith("_") and f"{path}.{name}" not in NOT_CALLS:
            member = getattr(group, name)
            if callable(member):
                yield f"{path}.{name}"
            elif "._groups." in type(member).__module__:
                yield from public_methods(member, f"{path}.{name}")


def test_every_method_has_an_example_that_runs(reference):
    api, text = reference
    setup, *examples = BLOCK.findall(text)
    scope, printed = {}, []
    exec(setup, scope)
    mock = scope["mock"]
    try:
        methods = set(public_methods(scope["client"], "client"))
        scope["client"].close()
        # The examples run faster than the exchange allows.
        exec(setup.splitlines()[-1].replace(")", ", rate_limit=False, strict=True)"), scope)
        scope["print"] = printed.append
        for example in examples:
            mock.requests.clear()
            printed.clear()
            exec(example, scope)
            assert printed if example.startswith("for ") else mock.requests, example
    finally:
        scope["client"].close()
        mock.stop()
    shown = {re.search(r"client[\w.]+", example)[0] for example in examples}
    assert shown <= methods
    assert all(f"`{name}`" in text for name in methods - shown)  # Deprecated aliases.
    assert len(shown) >= len(api.operations) + len(api.streams.channels)


def test_every_code_is_listed_with_the_exception_that_it_raises(reference):
    api, text = reference
    errors = package(api.name).errors
    raises = __import__(f"{api.package}._core.categories", fromlist=["EXCEPTIONS"]).EXCEPTIONS
    for table in api.errors.values():
        part = text.split(f"### {table.class_name}\n")[1].split("###")[0]
        rows = re.findall(r"^\| `(.+?)` \| `(\w+)` \| `(\w+)`", part.split("| The mess")[0], re.M)
        members = getattr(errors, table.class_name)
        assert [row[:2] for row in rows] == [(str(each.value), each.name) for each in members]
        assert [row[2] for row in rows] == [raises[e.category].__name__ for e in table.codes]


def test_a_generated_project_describes_a_method_and_keeps_spec_text_as_text(tmp_path):
    more = """\
        summary: "<script>alert(1)</script> [x](http://x.example) *a*"
        deprecated: true
        x-successor: notes.read
        x-renamed-from: [notes.fetch]
        x-source: The 2021 document
        x-example: {size: "```\\n# no"}
        parameters:
          - name: size
            in: query
            required: true
            description: "a | b"
            schema: {type: string, maxLength: 40, x-renamed-from: [count]}
    """
    calls = tiny.operation("/a", "notes.get", more=more), tiny.operation("/b", "notes.read")
    result = tiny.venuekit("generate", tiny.write(tmp_path / "spec", *calls), "--out", tmp_path)
    assert result.status == 0, result.err
    text = (tmp_path / "tiny/REFERENCE.md").read_text("utf-8")
    page = markdown.markdown(text, extensions=["tables", "fenced_code"])
    for expected in [
        "<p>&lt;script&gt;alert(1)&lt;/script&gt; [x](http://x.example) *a*.</p>",
        "<td>a | b. At most 40 characters. Deprecated alias: <code>count</code>.</td>",
        "<code>GET /v1/a</code>, public",
        "<strong>Effect:</strong> A read.",
        "<strong>Rate limit:</strong> none stated",
        '<a href="#clientnotesread">client.notes.read</a>',
        "<strong>Deprecated aliases:</strong> <code>client.notes.fetch</code>",
        "<strong>Source:</strong> The 2021 document",
        "result = client.notes.get(size=&quot;```\\n# no&quot;)",
    ]:
        assert expected in page
    for name in ("README.md", "pyproject.toml"):
        assert "REFERENCE.md" in (tmp_path / "tiny" / name).read_text("utf-8")
