"""Plain OpenAPI files, built from dicts."""

import json
import subprocess
import sys

from venuekit.mock import MockServer

from . import resolve


def ref(name):
    return {"$ref": f"#/components/schemas/{name}"}


def obj(required=(), **properties):
    return {"type": "object", "required": list(required), "properties": properties}


def returning(schema, **more):
    content = {"application/json": {"schema": schema}}
    return {"responses": {"200": {"description": "Fine.", "content": content}}} | more


def taking(schema, **more):
    body = {"required": True, "content": {"application/json": {"schema": schema}}}
    return {"requestBody": body, "responses": {"204": {"description": "Done."}}} | more


def document(paths, **schemas):
    return {
        "openapi": "3.1.0",
        "info": {"title": "Vendor", "version": "1.0"},
        "servers": [{"url": "https://api.vendor.example"}],
        "paths": paths,
        "components": {"schemas": schemas},
    }


def save(file, content):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps(content, indent="\t"), "utf-8")
    return file


def call_everything(sdk, spec):
    """Call each operation strictly with its example; return the mock's log."""
    with MockServer(spec) as mock:
        options = {"base_url": mock.url, "api_key": mock.api_key, "secret": mock.secret}
        with sdk.Client(**options, strict=True, max_retries=0) as client:
            for operation in mock.operations:
                resolve(client, operation.id)(**operation.example)
        assert [(r.operation, r.refusal) for r in mock.requests] == [
            (operation.id, None) for operation in mock.operations
        ]
        return mock.requests


def type_check(cache, *packages):
    command = [sys.executable, "-m", "mypy", "--strict", "--cache-dir", cache]
    paths = [path for sdk in packages for path in sdk.__path__]
    checked = subprocess.run([*command, *paths], capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout
