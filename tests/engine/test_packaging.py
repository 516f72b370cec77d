import configparser
import json
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from xml.etree import ElementTree

import pytest

import standpipe


def call(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def clone(root, tmp_path_factory):
    """The working tree as a git repository of its own, in a folder that is no Python name."""
    folder = tmp_path_factory.mktemp("clone") / "my-copy.v2"
    ignored = shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__")
    shutil.copytree(root, folder, ignore=ignored)
    shutil.copytree(root / ".ci", folder / ".ci")
    identity = ["-c", "user.name=Test", "-c", "user.email=test@standpipe.example"]
    for step in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Copy"]):
        call("git", *step, cwd=folder)
    return folder


def test_pip_installs_a_working_engine_from_a_wheel_and_from_git(clone, example_town, tmp_path):
    call(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", clone)
    call(sys.executable, "-m", "venv", tmp_path / "venv")
    pip, program = tmp_path / "venv/bin/pip", tmp_path / "venv/bin/standpipe"
    pins = ["-c", clone / "ui/engine/requirements.txt"]
    for source in (next(tmp_path.glob("dist/*.whl")), f"git+file://{clone}"):
        call(pip, "install", "--no-compile", *pins, source)
        call(
            program,
            "optimise",
            example_town,
            "--set",
            "search.evaluations=200",
            "--out",
            "out",
            cwd=tmp_path,
        )
        assert json.loads((tmp_path / "out/summary.json").read_text())["design"] == "tank"
        shutil.rmtree(tmp_path / "out")
        call(pip, "uninstall", "-y", "standpipe")
        assert not program.exists()


def test_the_zip_holds_the_plugin_and_nothing_else(clone):
    call("make", "zip", cwd=clone)
    names = zipfile.ZipFile(clone / f"dist/standpipe-{standpipe.__version__}.zip").namelist()
    assert {name.partition("/")[0] for name in names} == {"standpipe"}
    assert {f"standpipe/{n}" for n in ("metadata.txt", "LICENSE", "core/launch.py")} <= set(names)
    assert not [name for name in names if re.search(r"/\.|\.pyc|/tests/|__pycache__", name)]


def test_make_install_puts_the_plugin_in_the_profile(clone, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    call("make", "install", cwd=clone)
    assert (tmp_path / "QGIS/QGIS3/profiles/default/python/plugins/standpipe/plugin.py").is_file()


def test_the_versions_agree(root):
    metadata = configparser.ConfigParser()
    metadata.read(root / "metadata.txt", "utf-8")
    project = tomllib.loads((root / "pyproject.toml").read_text())["project"]
    assert metadata["general"]["version"] == project["version"] == standpipe.__version__


def test_the_resource_list_is_what_the_code_loads(root):
    listed = {entry.text for entry in ElementTree.parse(root / "resources.qrc").iter("file")}
    code = "".join(path.read_text() for path in (root / "ui").rglob("*.py"))
    assert listed == set(re.findall(r'ROOT / "([^"]+\.(?!py")\w+)"', code))
    assert all((root / name).is_file() for name in listed)


def test_the_reference_pages_are_current(root):
    assert call(sys.executable, root / "docs/make_reference.py", "--check") == ""
