"""Load a spec and run its ``mock_hooks.py``."""

from __future__ import annotations

import functools
import sys
import traceback
import types
from collections.abc import Callable
from pathlib import Path

import attrs

from .. import _spec
from .._model import Api, Json
from .._problems import Failure
from ._records import SignedRequest

Verify = Callable[[SignedRequest, str, str, float], str | None]
VerifyLogin = Callable[[dict[str, Json], SignedRequest, str, str, float], str | None]


@attrs.frozen
class MockHooks:
    verify: Verify | None = None
    credentials: Callable[[], tuple[str, str]] | None = None
    verify_login: VerifyLogin | None = None

    def keys(self, api_key: str | None, secret: str | None) -> tuple[str, str]:
        """The key and secret that the mock accepts: those given, or else test ones."""
        if api_key is not None and secret is not None:
            return api_key, secret
        if self.credentials is None:
            return api_key or "mock-api-key", secret or "mock-secret"
        if api_key is not None or secret is not None:
            raise ValueError("this exchange's key and secret are a pair: give both, or neither")
        try:
            api_key, secret = self.credentials()
        except Exception as error:
            raise Failure(f"credentials() in mock_hooks.py failed: {error!r}") from error
        return api_key, secret


def load_api(spec: str | Path) -> Api:
    """Built-in specs are read once a process; any other may have been edited since."""
    if isinstance(spec, str) and spec in _spec.builtin_names():
        return _load_builtin(spec)
    return _spec.load(spec)


@functools.cache
def _load_builtin(name: str) -> Api:
    return _spec.load(name)


def load_hooks(api: Api) -> MockHooks:
    path = api.folder / "mock_hooks.py"
    names = vars(_run(path, f"_venuekit_mock_hooks_{api.name}")) if path.is_file() else {}
    hooks = MockHooks(names.get("verify"), names.get("credentials"), names.get("verify_login"))
    if not callable(hooks.verify) and any(op.signed and not op.auth for op in api.operations):
        raise Failure(
            f"{path}: {api.title} has signed operations, so the mock needs this file to define"
            " verify(request, api_key, secret, now)"
        )
    if not callable(hooks.verify_login) and any(c.private for c in api.streams.channels.values()):
        raise Failure(
            f"{path}: {api.title} has private channels, so the mock needs this file to define"
            " verify_login(frame, request, api_key, secret, now)"
        )
    return hooks


def _run(path: Path, name: str) -> types.ModuleType:
    # An import would write __pycache__ into the spec's folder.
    module = types.ModuleType(name)
    module.__file__ = str(path)
    sys.modules[name] = module  # dataclasses look their module up while they are made
    try:
        exec(compile(path.read_bytes(), path, "exec", dont_inherit=True), vars(module))
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [frame.lineno for frame in frames if frame.filename == str(path)]
        place = f"{path}:{lines[-1]}" if lines else path
        raise Failure(f"{place}: {type(error).__name__}: {error}") from error
    finally:
        sys.modules.pop(name, None)
    return module
