"""``venuekit demo``: generate SDKs, then make each spec's demo calls against the mock."""

from __future__ import annotations

import asyncio
import enum
import functools
import importlib
import itertools
import sys
import tempfile
import textwrap
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from types import ModuleType
from typing import Any

import attrs
import httpx

from ._generate import generate
from ._model import Api, DemoStep
from ._problems import Failure
from ._stream_model import Channel
from .mock import MockServer
from .mock._loading import load_api

_WIDTH = 100
_RESULT_ROOM = 240
_EVENT_SECONDS = 20


def run_demo(specs: Sequence[str]) -> None:
    apis = {spec: load_api(spec) for spec in specs}
    for spec, api in apis.items():
        if not api.demo:
            raise Failure(f"{spec} has no demo: list its calls under x-venuekit.demo")
    mocks = {spec: MockServer(spec) for spec in apis}
    print(f"Generating {', '.join(api.package for api in apis.values())} ...", flush=True)
    with tempfile.TemporaryDirectory(prefix="venuekit-demo-") as folder:
        generate(list(apis.values()), Path(folder))
        for spec, api in apis.items():
            with _imported(api, Path(folder) / api.name) as sdk, mocks[spec] as mock:
                demo = _Demo(api, sdk, mock)
                demo.run_sync()
                asyncio.run(demo.run_async())
    calls = sum(len(mock.requests) for mock in mocks.values())
    print(f"\nDone: {calls} calls, all to a mock on this machine.")


@attrs.frozen
class _Demo:
    api: Api
    sdk: ModuleType
    mock: MockServer

    def run_sync(self) -> None:
        print(f"\n{self.api.title}, sync ({self.api.package}.Client)")
        # trust_env=False, or a proxy named in the environment would get the calls.
        with httpx.Client(trust_env=False) as http, self._client("Client", http) as client:
            result = None
            for step in self.api.demo:
                with self._explained(step):
                    result = self._call(client, step, result)
                    if channel := self._channel(step):
                        with self._deadline(channel), result as stream:
                            for result in itertools.islice(stream, len(channel.pushes)):
                                _show(result)
                    else:
                        _show(result)

    async def run_async(self) -> None:
        print(f"\n{self.api.title}, async ({self.api.package}.AsyncClient)")
        async with (
            httpx.AsyncClient(trust_env=False) as http,
            self._client("AsyncClient", http) as client,
        ):
            result = None
            for step in self.api.demo:
                with self._explained(step):
                    result = self._call(client, step, result)
                    if channel := self._channel(step):
                        with self._deadline(channel):
                            async with result as stream:
                                events = aiter(stream)
                                for _ in channel.pushes:
                                    _show(result := await anext(events))
                    else:
                        _show(result := await result)

    def _client(self, class_name: str, http: object) -> Any:
        return getattr(self.sdk, class_name)(
            api_key=self.mock.api_key,
            secret=self.mock.secret,
            base_url=self.mock.url,
            http_client=http,
            strict=True,
            rate_limit=False,
        )

    def _call(self, client: object, step: DemoStep, previous: object) -> Any:
        example, signed = self._example(step)
        arguments = dict(example)
        for name, path in step.from_previous:
            arguments[name] = _follow(previous, path)
        shown = [f"{name}={_brief(value)}" for name, value in arguments.items()]
        note = "  # signed" if signed else ""
        print(f"  {_fit(step.call, shown, _WIDTH - 2 - len(note))}{note}", flush=True)
        return _follow(client, step.call.split("."))(**arguments)

    def _channel(self, step: DemoStep) -> Channel | None:
        group, _, name = step.call.partition(".")
        if group != "streams":
            return None
        books = self.api.streams.books
        return self.api.streams.channels.get(books[name].channel if name in books else name)

    def _example(self, step: DemoStep) -> tuple[Mapping[str, Any], bool]:
        """The step's arguments, and whether it needs the keys."""
        if channel := self._channel(step):
            return channel.example, channel.private
        operation = next(op for op in self.mock.operations if op.id == step.call)
        return operation.example, operation.signed

    @contextmanager
    def _deadline(self, channel: Channel) -> Iterator[None]:
        """Make a stream that gets too few events raise, where it would wait for ever."""

        def refuse() -> None:
            cause = f"the example pushes of {channel.name} did not all become events"
            self.mock.streams.refuse(channel.name, message=cause, times=None)
            self.mock.streams.disconnect()

        timer = threading.Timer(_EVENT_SECONDS, refuse)
        timer.start()
        try:
            yield
        finally:
            timer.cancel()

    @contextmanager
    def _explained(self, step: DemoStep) -> Iterator[None]:
        seen = len(self.mock.requests)
        try:
            yield
        except (self.sdk.errors.Error, AttributeError, TypeError, ValueError) as error:
            causes = [request.detail for request in self.mock.requests[seen:] if request.refusal]
            cause = f" (the mock says: {causes[-1]})" if causes else ""
            raise Failure(
                f"{self.api.name}: the demo call {step.call} failed with"
                f" {type(error).__name__}: {error}{cause}"
            ) from error


@contextmanager
def _imported(api: Api, project: Path) -> Iterator[ModuleType]:
    """Import the package from ``project``, whatever copy is installed or already imported."""

    def unload() -> dict[str, ModuleType]:
        names = [name for name in sys.modules if name.partition(".")[0] == api.package]
        return {name: sys.modules.pop(name) for name in names}

    earlier = unload()
    sys.path.insert(0, str(project))
    try:
        try:
            sdk = importlib.import_module(api.package)
        except ImportError as error:
            needs = f" It needs {', '.join(api.dependencies)}." if api.dependencies else ""
            raise Failure(f"cannot import {api.package}: {error}.{needs}") from error
        yield sdk
    finally:
        sys.path.remove(str(project))
        unload()
        sys.modules.update(earlier)


def _follow(start: object, path: Sequence[str]) -> Any:
    return functools.reduce(getattr, path, start)


def _show(result: object) -> None:
    text = _brief(result, _RESULT_ROOM)
    print(
        textwrap.fill(
            text,
            _WIDTH,
            initial_indent="    -> ",
            subsequent_indent=" " * 7,
            break_on_hyphens=False,
        ),
        flush=True,
    )


def _brief(value: object, room: int = 60) -> str:
    """Like ``repr``, but with only the first fields and items that fit in ``room`` columns."""
    if isinstance(value, enum.Enum):
        return f"{type(value).__name__}.{value.name}"
    if isinstance(value, date):
        return value.isoformat()
    if attrs.has(type(value)):
        name = type(value).__name__
        fields = attrs.asdict(value, recurse=False)  # type: ignore[arg-type]
        shown = [
            f"{field}={_brief(item, room * 2 // 3)}"
            for field, item in fields.items()
            if item not in (None, "", [], {})
        ]
        return _fit(name, shown, room)
    if isinstance(value, list | tuple) and value:
        more = f", +{len(value) - 1} more" if len(value) > 1 else ""
        return f"[{_brief(value[0], room - len(more) - 2)}{more}]"
    if isinstance(value, dict) and value:
        key, item = next(iter(value.items()))
        more = f", +{len(value) - 1} more" if len(value) > 1 else ""
        return f"{{{key!r}: {_brief(item, room - len(repr(key)) - len(more) - 4)}{more}}}"
    return repr(value)


def _fit(name: str, parts: Sequence[str], room: int) -> str:
    """``name(parts)``, with as many parts as fit, and at least one."""
    for count in range(len(parts), 0, -1):
        text = f"{name}({', '.join(parts[:count])}{', ...' if count < len(parts) else ''})"
        if len(text) <= room or count == 1:
            return text
    return f"{name}()"
