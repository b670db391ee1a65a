"""HTX's documents and recordings, and replaying a reply through the client."""

import json
import re
from decimal import Decimal

from . import SHARED, resolve


def sections(document):
    """The text about each operation, by (method, path); nothing where the documents are absent."""
    file = SHARED / "docs" / document
    text = file.read_text("utf-8") if file.exists() else ""
    found = {}
    for section in re.split(r"^### ", text, flags=re.MULTILINE):
        path, method = re.match(r"/\S+", section), re.search(r"Request type: *(\w+)", section)
        if path and method:
            found[method[1].upper(), path[0].replace("/inear-", "/linear-")] = section
    return found


def recorded(name="htx.jsonl"):
    file = SHARED / "recorded" / name
    lines = file.read_text("utf-8").splitlines() if file.exists() else []
    return [json.loads(line) for line in lines]


def exact(text):
    return json.loads(text, parse_float=Decimal)


def replay(mock, client, method, path, body):
    """Make the operation's example call, and have the mock answer with this body."""
    [operation] = [each for each in mock.operations if (each.method, each.path) == (method, path)]
    mock.script(operation.id, body=body)
    return resolve(client, operation.id)(**operation.example)
