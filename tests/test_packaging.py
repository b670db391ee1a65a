"""The wheels build, pass twine, and work with nothing but what they declare."""

import importlib.metadata
import json
import subprocess
import sys
import zipfile
from email import message_from_bytes

import pytest
from packaging.requirements import Requirement
from support import EXCHANGES, ROOT
from venuekit.mock import MockServer


def python(*arguments, cwd=None):
    result = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, cwd=cwd)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    python("-m", "build", "--no-isolation", "--wheel", "--outdir", folder, ROOT)
    for name in EXCHANGES:
        python("-m", "build", "--no-isolation", "--outdir", folder, ROOT / "generated" / name)
    return folder


def link_requirements(lines, site):
    """Stand in for pip, which would need the network: link in what is declared, and no more."""
    for requirement in map(Requirement, lines):
        if requirement.marker is None or requirement.marker.evaluate({"extra": ""}):
            found = importlib.metadata.distribution(requirement.name)
            assert requirement.specifier.contains(found.version, prereleases=True)
            for top in {file.parts[0] for file in found.files} - {"..", "__pycache__"}:
                if not (site / top).exists():
                    (site / top).symlink_to(found.locate_file(top))
            link_requirements(found.requires or [], site)


def install(wheel, site):
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    metadata = message_from_bytes(next(site.glob("venuekit*.dist-info/METADATA")).read_bytes())
    link_requirements(metadata.get_all("Requires-Dist"), site)


def test_twine_accepts_every_file(dist):
    files = sorted(dist.iterdir())
    assert len(files) == 1 + 2 * len(EXCHANGES)
    assert python("-m", "twine", "--no-color", "check", "--strict", *files).count("PASSED") == len(
        files
    )


@pytest.mark.parametrize("name", EXCHANGES)
def test_a_wheel_makes_a_signed_call_alone(dist, tmp_path, name):
    install(next(dist.glob(f"venuekit_{name}-*.whl")), tmp_path)
    assert (tmp_path / f"venuekit_{name}/py.typed").exists()
    with MockServer(name) as mock:
        call = next(each for each in mock.operations if each.signed)
        options = {"base_url": mock.url, "api_key": mock.api_key, "secret": mock.secret}
        script = (
            f"from venuekit_{name} import Client; import json\n"
            f"Client(**{options!r}).{call.id}(**json.loads({json.dumps(dict(call.example))!r}))"
        )
        python("-S", "-E", "-c", script, cwd=tmp_path)
        assert [(each.operation, each.refusal) for each in mock.requests] == [(call.id, None)]


def test_the_generators_wheel_runs_the_demo(dist, tmp_path):
    install(next(dist.glob("venuekit-*.whl")), tmp_path)
    shown = python("-S", "-E", "-m", "venuekit", "demo", cwd=tmp_path).lower()
    assert all(name in shown for name in EXCHANGES) and "decimal(" in shown
