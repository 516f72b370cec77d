"""One process answers question after question, each as a fresh one would."""

import json
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import looped
import psutil
import pytest

import standpipe
from standpipe.core.spec.text import toml_value

TANK = [{"name": "Tank", "tanks": [{"node": "E", "volume_m3": 100}]}]
ESTATE = [{"name": "Estate", "demands": [{"node": "E", "flow_lps": 2}]}]


@pytest.fixture(scope="module")
def engine(root):
    command = [sys.executable, "-I", root / "core/launch.py", "serve"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        yield process
        process.stdin.close()
        assert process.wait(20) == 0


def send(engine, request):
    engine.stdin.write(json.dumps(request).encode() + b"\n")
    engine.stdin.flush()


def ask(engine, folder, command, network, settings, *, stop_at=None):
    """The events of the run."""
    pairs = (("--set", f"{key}={toml_value(value)}") for key, value in settings.items())
    arguments = [command, str(network), "--out", "out", *(word for p in pairs for word in p)]
    send(engine, {"arguments": arguments, "folder": str(folder)})
    events = []
    while (event := json.loads(engine.stdout.readline()))["event"] != "ended":
        events.append(event)
        if stop_at and event.get("stage") == stop_at:
            send(engine, {"stop": True})
    return events


def assert_as_fresh(engine, folder, command, network, settings):
    """Returns whether the network as it is had to be proved before the scenarios."""
    events = ask(engine, folder, command, network, settings)
    fresh = getattr(standpipe, command)(network, settings=settings, out=folder / "fresh").summary
    assert events[-1]["summary"] | {"seconds": 0} == json.loads(json.dumps(fresh)) | {"seconds": 0}
    for file in (folder / "fresh").glob("*.inp"):
        assert file.read_text() == (folder / "out" / file.name).read_text()
    stages = [each.get("stage") for each in events]
    return (
        stages[stages.index("proving") :].count("comparing") > 0 if command == "compare" else None
    )


def test_a_baseline_is_kept_only_while_the_network_and_the_limits_are_the_same(engine, tmp_path):
    network, table = looped.written(tmp_path), tmp_path / "limits.csv"
    study = {"scenarios": TANK, "limits.nodes": str(table), "demand.peak_day_factor": 1.1}
    table.write_text("node,min_pressure_m\nC,30\n")
    assert assert_as_fresh(engine, tmp_path, "compare", network, study)
    assert not assert_as_fresh(engine, tmp_path, "compare", network, study | {"scenarios": ESTATE})
    table.write_text("node,min_pressure_m\nC,45\n")
    assert assert_as_fresh(engine, tmp_path, "compare", network, study)
    looped.written(tmp_path, ("C 15 4 D", "C 16 4 D"))
    assert assert_as_fresh(engine, tmp_path, "compare", network, study)
    assert_as_fresh(engine, tmp_path, "simulate", network, {})


def test_an_edited_layer_is_read_again_and_no_file_is_held(engine, example_town, tmp_path):
    network, study = shutil.copy(example_town, tmp_path), {"service.standard": "none"}
    assert_as_fresh(engine, tmp_path, "check", network, study)
    with closing(sqlite3.connect(network)) as database, database:
        for (name,) in database.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        ).fetchall():
            database.execute(f'DROP TRIGGER "{name}"')  # which call functions of GDAL's
        database.execute("UPDATE junctions SET elevation_m = elevation_m + 25")
    assert_as_fresh(engine, tmp_path, "check", network, study)
    process = psutil.Process(engine.pid)
    held = [process.cwd(), *(each.path for each in process.open_files())]
    assert not [each for each in held if Path(each).is_relative_to(tmp_path)]


def test_neither_a_stop_nor_a_refusal_reaches_the_next_run(engine, tmp_path):
    network, study = looped.written(tmp_path, ("B 12 6", "B 12 7")), {"scenarios": TANK * 9}
    assert (
        ask(engine, tmp_path, "compare", network, study, stop_at="proving")[-1]["event"] == "failed"
    )
    assert ask(engine, tmp_path, "compare", network, {"scenaros": []})[-1]["event"] == "refused"
    send(engine, {"stop": True})  # which comes too late for its run
    assert_as_fresh(engine, tmp_path, "compare", network, {"scenarios": ESTATE})
