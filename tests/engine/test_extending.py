"""What a newcomer does: a limit or a method in two files."""

import ast
import json
import re
import shutil
import subprocess
import sys
from collections import Counter

import epanet22
import looped
import numpy as np
import pytest

SETTING = """    min_tank_turnover: float | None = setting(
        "Least turnover", None, "share", "Of a tank's water, in a day.", absent="no limit")
"""
ROW = """    Limit("turnover_low", "tanks", AT_LEAST, "limits.min_tank_turnover",
          "Tank {element} renews {value:.0%} of its water.", scope=Scope.WHOLE_RUN),
"""
MEASURE = """

def turnover_low(simulation: Simulation) -> Iterator[Check]:
    run = simulation.run
    filled_m3 = 86400 * run.daily_mean(run.tank_inflow_m3s.clip(0))
    yield simulation.check("turnover_low", filled_m3 / run.daily_mean(run.tank_volume_m3))
"""
EVERY_COMMAND = """
import json, sys, standpipe
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.settings import settings_of

network, settings = sys.argv[1], json.loads(sys.argv[2])
print(json.dumps({
    name: getattr(standpipe, method.identifier)(network, settings=settings).summary
    for name, method in METHODS.items() if "limits.min_tank_turnover" in settings_of(name)
}))
"""


@pytest.fixture
def package(root, tmp_path):
    """A copy of the engine, which Python finds first when it starts in tmp_path."""
    shutil.copytree(root / "core", tmp_path / "standpipe/core")
    shutil.copy(root / "__init__.py", tmp_path / "standpipe")
    return tmp_path / "standpipe"


def test_the_manuals_method_holds_a_limit_that_it_knows_nothing_of(root, package, tmp_path):
    manual = (root / "docs/architecture.md").read_text("utf-8")
    files = re.findall(r"is `(core/\S+\.py)`:\n\n```python\n(.*?)```", manual, re.S)
    assert len(files) == 2
    for path, text in files:
        (package / path).write_text(text, "utf-8")

    def starts(network):
        return np.count_nonzero(np.diff(1 * (epanet22.run(network).flow["PU"] > 0)) > 0)

    network, out = looped.written(tmp_path), tmp_path / "out"
    settings = "--set", "schedule.max_starts=1", "--set", "search.evaluations=10"
    command = [
        sys.executable,
        package / "core/launch.py",
        "widen",
        network,
        *settings,
        "--out",
        out,
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.startswith("Widen 1 tank.") and "Added, m" in done.stdout
    assert re.search("As it is +The design", done.stdout)
    assert starts(network) > 1 >= starts(out / "network.inp")


def test_a_limit_is_added_in_two_files_and_every_command_holds_it(package, tmp_path):
    table = package / "core/spec/limits.py"
    text = table.read_text("utf-8").replace(
        "    accept_existing:", SETTING + "    accept_existing:"
    )
    table.write_text(text.replace("_ROWS = (\n", "_ROWS = (\n" + ROW), "utf-8")
    with (package / "core/limits/measures.py").open("a") as file:
        file.write(MEASURE)

    def summaries(least):
        settings = looped.QUICK | {"limits.min_tank_turnover": least, "tank.existing": "keep"}
        command = [
            sys.executable,
            "-c",
            EVERY_COMMAND,
            looped.written(tmp_path),
            json.dumps(settings),
        ]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    impossible = summaries(100)
    assert len(impossible) == 12
    for command, summary in impossible.items():
        assert summary["status"] == "missed", command
        assert any("Tank T renews" in each["message"] for each in summary["problems"]), command
    for command, summary in summaries(0.2).items():
        rows = [each for each in summary["limits"] if each["code"] == "turnover_low"]
        assert [each["worst"] >= 0.2 for each in rows] == [True], command


def test_no_two_classes_of_the_engine_share_a_name(root):
    trees = (ast.parse(path.read_text("utf-8")) for path in (root / "core").rglob("*.py"))
    nodes = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef))
    counts = Counter(node.name.lstrip("_") for node in nodes)
    assert len(counts) > 100
    assert [name for name, count in counts.items() if count > 1] == []
