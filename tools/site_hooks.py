"""MkDocs hooks: pages from outside docs/, the navigation, and links written for the repository."""

from __future__ import annotations

import posixpath
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from venuekit._problems import Failure
from venuekit._render import render_reference
from venuekit._render.layout import Layout
from venuekit._spec import load

ROOT = Path(__file__).resolve().parents[1]
_CODE_OR_LINK = re.compile(
    r"^(?P<fence>`{3,})(?s:.*?)^(?P=fence)$|`[^`\n]+`"
    r"|\[(?P<text>[^\[\]]*)\]\((?P<path>[^\s:#()]+)(?P<anchor>#[^\s()]*)?\)",
    re.MULTILINE,
)


def _exchanges() -> list[str]:
    return sorted(path.parent.name for path in ROOT.glob("specs/*/openapi.yaml"))


def _outside() -> dict[str, str]:
    """The place on the site of each page that is not in docs/, by its path in the repository."""
    references = {f"generated/{name}/REFERENCE.md": f"reference/{name}.md" for name in _exchanges()}
    return {"README.md": "index.md", "LICENSE": "licence.md", **references}


def on_files(files: Files, config: MkDocsConfig) -> Files:
    readme = (ROOT / "README.md").read_text("utf-8")

    def order(page: str) -> tuple[int, str]:
        at = readme.rfind(f"(docs/{page})")
        return len(readme) if at < 0 else at, page

    guides = sorted((each.src_uri for each in files.documentation_pages()), key=order)
    licence = f"# Licence\n\n```text\n{(ROOT / 'LICENSE').read_text('utf-8')}```\n"
    pages, references = {"index.md": readme, "licence.md": licence}, []
    for name in _exchanges():
        try:
            api = load(str(ROOT / "specs" / name))
        except Failure as error:
            raise PluginError(str(error)) from None
        pages[f"reference/{name}.md"] = render_reference(Layout(api))
        references.append({f"venuekit-{name}": f"reference/{name}.md"})
    for path, content in pages.items():
        files.append(File.generated(config, path, content=content))
    config.nav = [{"Home": "index.md"}, {"Guides": guides}, {"Reference": references}, "licence.md"]
    return files


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    outside, here = _outside(), page.file.src_uri
    origin = next((path for path, uri in outside.items() if uri == here), f"docs/{here}")

    def relink(match: re.Match[str]) -> str:
        if not match["path"]:
            return match[0]
        path = posixpath.normpath(posixpath.join(posixpath.dirname(origin), match["path"]))
        if path not in outside and not path.startswith("docs/"):
            # The site has no copy of source files. A link to nothing stays, and fails the build.
            return match["text"] if (ROOT / path).exists() else match[0]
        target = outside.get(path, path.removeprefix("docs/"))
        relative = posixpath.relpath(target, posixpath.dirname(here) or ".")
        return f"[{match['text']}]({relative}{match['anchor'] or ''})"

    return _CODE_OR_LINK.sub(relink, markdown)
