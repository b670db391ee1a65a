"""A report as text, Markdown or JSON."""

from __future__ import annotations

import json

import attrs

from .._render.text import markdown
from .changes import Change, Level, Report

_HEADINGS = {
    Level.BREAKING: "Breaking",
    Level.DEPRECATION: "Deprecated",
    Level.ADDITION: "Added",
    Level.COMPATIBLE: "Compatible",
}


def verdict(report: Report) -> str:
    old, new = report.old_version, report.new_version
    if report.bump == "none":
        return "No changes." + f" The version went down from {old} to {new}." * (
            not report.has_bump
        )
    need = f"These changes call for a {report.bump} bump from {old}"
    if report.has_bump:
        return f"{need}, which {new} has."
    return f"{need}, which {new} lacks: set info.version to {report.next_version}."


def _sections(report: Report) -> list[tuple[str, list[Change]]]:
    return [
        (heading, changes)
        for level, heading in _HEADINGS.items()
        if (changes := [change for change in report.changes if change.level is level])
    ]


def _affected(change: Change) -> tuple[str, ...]:
    return () if change.methods == (change.subject,) else change.methods


def as_text(report: Report) -> str:
    lines = [f"{report.package} {report.old_version} -> {report.new_version}", ""]
    for heading, changes in _sections(report):
        lines.append(f"{heading} ({len(changes)})")
        for change in changes:
            lines.append(f"  {change.subject}: {change.text}")
            if methods := _affected(change):
                lines.append(f"    affects {', '.join(methods)}")
        lines.append("")
    lines.append(verdict(report))
    return "\n".join("".join(c if c.isprintable() else ascii(c)[1:-1] for c in x) for x in lines)


def as_markdown(report: Report) -> str:
    lines = [f"## {markdown(f'{report.package} {report.new_version}')}", ""]
    for heading, changes in _sections(report):
        lines += [f"### {heading}", ""]
        for change in changes:
            methods = ", ".join(markdown(f"`{name}`") for name in _affected(change))
            line = f"- {markdown(f'`{change.subject}`')}: {markdown(change.text)}"
            lines.append(line + f" (affects {methods})" * bool(methods))
        lines.append("")
    return "\n".join([*lines, markdown(verdict(report))])


def as_json(report: Report) -> str:
    summary = {
        "package": report.package,
        "old_version": report.old_version,
        "new_version": report.new_version,
        "breaking": report.breaks,
        "bump": report.bump,
        "has_bump": report.has_bump,
        "next_version": report.next_version,
        "changes": [attrs.asdict(change) for change in report.changes],
    }
    return json.dumps(summary, indent=2)


FORMATS = {"text": as_text, "markdown": as_markdown, "json": as_json}
