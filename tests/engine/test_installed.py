"""The README's commands, from an installed wheel and from a git URL, outside the checkout."""

import json
import re
import shlex
import shutil
import subprocess
import sys
import zipfile

import pytest
from towns import town

from standpipe.core.spec.declared import METHODS

SHORT = [
    "--set",
    "search.evaluations=40",
    "--set",
    "stress.samples=10",
    "--set",
    "quality.skip=true",
]


def call(*command, cwd=None, statuses=(0,)):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    assert done.returncode in statuses, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def wheel(clone, tmp_path_factory):
    """By way of the source distribution, which must hold all that it takes."""
    call(
        sys.executable, "-m", "build", "--outdir", folder := tmp_path_factory.mktemp("dist"), clone
    )
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def home(root, wheel, tmp_path_factory):
    """A user's folder. Its environment has only what the wheel asks for."""
    folder = tmp_path_factory.mktemp("home")
    shutil.copytree(root / "examples", folder / "examples")
    call(sys.executable, "-m", "venv", folder / "venv")
    call(folder / "venv/bin/pip", "install", "-c", root / "ui/engine/requirements.txt", wheel)
    return folder


def test_the_wheel_holds_every_module_of_the_engine(root, wheel):
    modules = {f"standpipe/{path.relative_to(root)}" for path in (root / "core").rglob("*.py")}
    assert modules <= set(zipfile.ZipFile(wheel).namelist())


def test_every_command_runs_from_the_wheel(root, home):
    lines = re.findall(r"(?m)^standpipe (.*)", (root / "README.md").read_text("utf-8"))
    others = METHODS.keys() - {line.split()[0] for line in lines}
    lines += [f"{name} examples/town.gpkg --out results/{name}" for name in sorted(others)]
    for arguments in map(shlex.split, lines):
        # So short a search may miss a limit, which is exit status 3.
        call(home / "venv/bin/standpipe", *arguments, *SHORT, cwd=home, statuses=(0, 3))
        summary = json.loads((home / arguments[-1] / "summary.json").read_text("utf-8"))
        assert summary["command"] == arguments[0]


def test_no_command_needs_the_parts_of_wntr_that_the_plugin_may_leave_unbuilt(home, tmp_path):
    built = list(home.glob("venv/lib/*/site-packages/wntr/sim/*/*.so"))
    study = [
        "--set",
        "search.evaluations=20",
        "--set",
        "search.workers=2",
        "--out",
        tmp_path / "out",
    ]
    network = town(size=4, mean_lps=30, extra=["[TANKS]\nT 100 3 0.5 6 20 0"])
    network.pipes["riser"] = ["J3", "T", 100, 250]
    assert built
    try:
        for file in built:
            file.rename(tmp_path / file.name)
        # Its workers follow the water's age, and they alone load WNTR.
        call(
            home / "venv/bin/standpipe", "schedule", network.save(tmp_path), *study, statuses=(0, 3)
        )
    finally:
        for file in built:
            (tmp_path / file.name).rename(file)


def test_a_git_url_installs_the_same_files_as_the_wheel(clone, wheel, home):
    call(home / "venv/bin/pip", "install", "--no-deps", "--force-reinstall", f"git+file://{clone}")
    site = next(home.glob("venv/lib/*/site-packages"))
    with zipfile.ZipFile(wheel) as archive:
        names = [name for name in archive.namelist() if name.endswith(".py")]
        assert all((site / name).read_bytes() == archive.read(name) for name in names)
    script = "import standpipe; print(standpipe.site('examples/town.gpkg').summary['design'])"
    assert call(home / "venv/bin/python", "-c", script, cwd=home) == "tank\n"
