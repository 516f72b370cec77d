import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import as_published
import epanet22
import psutil
import pytest
from result_marks import marked
from towns import town

EARLIER = marked(["summary.json"], b"earlier")["summary.json"]
STANDPIPE = Path(sys.executable).with_name("standpipe")


def run(*arguments, cwd=None):
    done = subprocess.run(
        [STANDPIPE, *arguments], capture_output=True, text=True, cwd=cwd, check=False
    )
    assert "Traceback" not in done.stderr
    return done


def summary(folder):
    return json.loads((folder / "summary.json").read_text())


def family(process):
    return psutil.Process(process.pid).children(recursive=True)


def workers(process):
    return {each for each in family(process) if "popen_loky" in " ".join(each.cmdline())}


def assert_all_ended(members):
    def is_alive(member):
        with suppress(psutil.NoSuchProcess):
            return member.status() != psutil.STATUS_ZOMBIE

    deadline = time.monotonic() + 30
    while any(map(is_alive, members)) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert not any(map(is_alive, members))


@pytest.fixture
def searching(example_town, tmp_path):
    """A long search, with its workers at work, over earlier results in tmp_path."""
    (tmp_path / "summary.json").write_bytes(EARLIER)
    settings = ["--set", "search.seconds=3600", "--set", "search.workers=2"]
    command = [STANDPIPE, "optimise", example_town, *settings, "--out", tmp_path]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, start_new_session=True, **pipes) as process:
        try:
            assert any(line.startswith("Refining") for line in process.stderr)
            assert len(workers(process)) == 2
            yield process
        finally:
            process.kill()


def test_the_answer_is_printed_and_settings_come_from_both_places(tmp_path):
    (tmp_path / "study").mkdir()
    (tmp_path / "study/sizes.csv").write_text("diameter_mm,cost_per_m\n100,70\n200,130\n600,450\n")
    text = '[finance]\r\ncurrency = "GBP"\r\nyears = 5\r\n[pipes]\r\ncatalogue = "sizes.csv"\r\n'
    (tmp_path / "study/a.toml").write_text(text, "utf-8-sig")
    town().save(tmp_path)
    options = [
        "--config",
        "study/a.toml",
        "--set",
        "finance.currency=[red]$",
        "--set",
        "limits.min_pressure_m=25",
    ]
    done = run("site", "town.inp", *options, *as_published.ARGUMENTS, "--out", "out", cwd=tmp_path)
    written = summary(tmp_path / "out")
    assert done.returncode == 0
    assert f"{written['cost']['tae']:,.0f} [red]$ a year" in done.stdout
    assert str(tmp_path / "out") in done.stdout
    assert written["settings"]["finance.years"] == 5
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out", "study", "town.inp"]
    epanet22.assert_design_holds(tmp_path / "out", written, pressure_m=25)


def test_one_run_lists_every_fault_and_exits_2(tmp_path):
    network = town(
        extra=[
            "[JUNCTIONS]\nJ3 1 0\nI1 1 1\nI2 1 1\n[PIPES]\nPI I1 I2 9 99 99\nPX J1 Nowhere 9 99 99"
        ]
    )
    network.pipes["P4"][3] = 0
    network.junctions["J6"][2] = "weekend"
    (tmp_path / "file").touch()
    options = ["--set", "limits.min_presure_m=20", "--set", "tank.depth_m=deep", "--set", "seed"]
    done = run("optimise", network.save(tmp_path), *options, "--out", tmp_path / "file/out")
    assert done.returncode == 2
    line = network.text().split("\n").index("PX J1 Nowhere 9 99 99") + 1
    for expected in (
        "Did you mean 'limits.min_pressure_m'?",
        "tank.depth_m is 'deep'",
        "'--set seed' has no value",
        "cannot be written to",
        "joins I1, I2 to a reservoir",
        "duplicate ID label J3",
        "refuses 'P4 ",
        "undefined time pattern weekend",
        f"line {line} [PIPES], EPANET refuses 'PX J1 Nowhere",
    ):
        assert expected in done.stderr


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.inp", b""),
        ("a.inp", bytes(range(256)) * 9),
        ("a.gpkg", b"not a database"),
        ("a.txt", b"x"),
        ("absent", None),
    ],
)
def test_a_file_that_is_no_network_is_refused_by_name(tmp_path, name, data):
    if data is not None:
        (tmp_path / name).write_bytes(data)
    done = run("check", tmp_path / name)
    assert (done.returncode, name in done.stderr) == (2, True)


def test_exit_3_writes_the_nearest_design_with_its_violations(tmp_path):
    network = town(shape="line", size=3, hill_m=0, mean_lps=30)
    for pipe in network.pipes.values():
        pipe[3] = 150
    (tmp_path / "c.csv").write_text("diameter_mm,cost_per_m\n150,90\n200,120\n")
    settings = ["--set", f"pipes.catalogue={tmp_path}/c.csv", "--set", "tank.max_tower_m=0"]
    done = run(
        "site",
        network.save(tmp_path),
        *settings,
        *as_published.ARGUMENTS,
        "--out",
        tmp_path / "out",
    )
    written = summary(tmp_path / "out")
    assert (done.returncode, written["feasible"]) == (3, False)
    assert "No design was found that meets every limit" in done.stdout
    missed = [p for p in written["problems"] if p["severity"] == "violation"]
    gradients = epanet22.run(tmp_path / "out/network.inp").gradient
    assert (
        {p["element"] for p in missed} == {n for n, g in gradients.items() if g.max() > 10} != set()
    )
    assert (
        run(
            "simulate",
            tmp_path / "town.inp",
            "--set",
            "limits.min_pressure_m=99",
            "--out",
            tmp_path / "out",
        ).returncode
        == 0
    )


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C needs a console")
def test_ctrl_c_returns_the_best_design_so_far(searching, tmp_path):
    members = family(searching)
    os.killpg(searching.pid, signal.SIGINT)
    out, err = searching.communicate(timeout=60)
    assert (searching.returncode, "stopped early" in out, "Traceback" in err) == (0, True, False)
    epanet22.assert_design_holds(tmp_path, summary(tmp_path))
    assert_all_ended(members)


def test_the_plugin_stops_a_search_by_closing_its_input(example_town, tmp_path):
    settings = ["--set", "search.seconds=3600", "--set", "search.workers=2"]
    asked = {"arguments": ["optimise", str(example_town), *settings, "--out", "."]}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([STANDPIPE, "serve"], **pipes) as process:
        process.stdin.write(json.dumps(asked | {"folder": str(tmp_path)}).encode() + b"\n")
        process.stdin.flush()
        assert any(json.loads(line).get("stage") == "refining" for line in process.stdout)
        members = family(process)
        last = json.loads(process.communicate(timeout=120)[0].splitlines()[-2])
    assert "stopped" in {found["code"] for found in last["summary"]["problems"]}
    assert_all_ended(members)


def test_a_killed_run_leaves_earlier_results_and_no_worker(searching, tmp_path):
    members = family(searching)
    next(iter(workers(searching))).parent().kill()  # which on Windows is not the launcher
    assert_all_ended(members)
    left = (path for path in tmp_path.iterdir() if "checkpoint" not in path.name)
    assert {path.name: path.read_bytes() for path in left} == {"summary.json": EARLIER}


def test_the_search_outlives_a_killed_worker(searching, tmp_path):
    before = workers(searching)
    next(iter(before)).kill()
    assert any(line.startswith("Refining") for line in searching.stderr)
    assert len(workers(searching)) == 2
    assert len(workers(searching) - before) == 1
    if sys.platform != "win32":  # where this kills it outright
        searching.terminate()
        assert searching.wait(60) == 0
        assert summary(tmp_path)["feasible"]


def test_two_runs_at_once_do_not_disturb_each_other(tmp_path):
    path = town().save(tmp_path)
    commands = [
        [
            STANDPIPE,
            "site",
            path,
            *as_published.ARGUMENTS,
            "--set",
            f"limits.min_pressure_m={pressure}",
            "--out",
            str(pressure),
        ]
        for pressure in (20, 30)
    ]
    processes = [subprocess.Popen(command, cwd=tmp_path) for command in commands]
    assert [process.wait(120) for process in processes] == [0, 0]
    for pressure in (20, 30):
        written = summary(tmp_path / str(pressure))
        assert written["limits"][0]["worst"] == pytest.approx(pressure, abs=0.02)
