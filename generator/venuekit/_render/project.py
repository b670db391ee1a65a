"""What the templates of a project's README and pyproject.toml show."""

from __future__ import annotations

from .._model import Api, Operation
from .text import literal

_REQUIREMENTS = ("attrs>=23.2", "httpx>=0.28,<1", "msgspec>=0.19")


def example_call(operation: Operation) -> str:
    arguments = ", ".join(f"{name}={literal(value)}" for name, value in operation.example.items())
    return f"client.{operation.id}({arguments})"


def project_view(api: Api) -> dict[str, object]:
    reads = [each for each in api.operations if each.effect == "read"]
    demo = [each for step in api.demo for each in reads if each.id == step.call]
    streaming = ["websockets>=15"] if api.streams.channels else []
    return {
        "distribution": api.package.replace("_", "-"),
        "requirements": sorted({*_REQUIREMENTS, *api.dependencies, *streaming}),
        "example": example_call((demo or reads)[0]) if reads else None,
    }
