"""Where the templates, the runtime and the built-in specs are: in the wheel, or in the checkout."""

from pathlib import Path

_HERE = Path(__file__).resolve().parent
_ROOT = _HERE / "_bundled" if (_HERE / "_bundled").is_dir() else _HERE.parents[1]

LICENSE = _ROOT / "LICENSE"
RUNTIME = _ROOT / "runtime"
SPECS = _ROOT / "specs"
TEMPLATES = _ROOT / "templates"
