"""The plugin keeps one engine between runs, and starts another when it must."""

import json
import tempfile

from running import AS_PUBLISHED, run, summary, wait_until
from window.processes import engine_processes, engines, kill_engine


def search(town, folder):
    """A long search, once it has saved itself; and the list that will hold its end."""
    from standpipe.ui.background import BackgroundRun

    settings = {"SEARCH_SECONDS": 3600, "SEARCH_WORKERS": 1, "LOAD": False, "OUTPUT": str(folder)}
    task, ended, stages = (
        BackgroundRun("standpipe:size-pipes", town | AS_PUBLISHED | settings),
        [],
        [],
    )
    task.ended.connect(lambda *outcome: ended.append(outcome))
    task.described.connect(stages.append)
    task.start()
    wait_until(lambda: len(set(stages)) > 1)
    return task, ended, stages


def test_one_engine_serves_every_thread_and_a_run_outlives_it(town, engine, tmp_path):
    from standpipe.ui.engine.warm import close_engines, warm_up

    warm_up(engine)
    tae = run("simulate", **town, LOAD=False)["TAE"]
    (first,) = engines()
    task, ended, stages = search(town, tmp_path / "out")
    assert set(engines()) == {first}

    assert summary(run("simulate", **town, LOAD=False))["cost"]["tae"] == tae  # beside the search
    assert len(engines()) == 2 and not ended

    stages.clear()
    killed = kill_engine()  # the one that searches, and the one that waits
    wait_until(lambda: len(set(stages)) > 1 and engines().keys() - killed)
    task.cancel()
    wait_until(lambda: ended)
    assert json.loads((tmp_path / "out/summary.json").read_text())["command"] == "size-pipes"
    assert len(engines()) == 1

    close_engines()
    wait_until(lambda: not engine_processes(), 10)


def test_the_layers_are_read_ahead_without_a_trace(town, project, tmp_path, monkeypatch):
    from standpipe.ui.background import BackgroundRun
    from standpipe.ui.dock.read_ahead import read_ahead
    from standpipe.ui.network import Network
    from standpipe.ui.study import ProjectStudy

    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    before = set(project.mapLayers())
    read_ahead(Network(ProjectStudy(command="compare")))
    wait_until(engines)
    run("check", **town, LOAD=False, OUTPUT=str(tmp_path / "out"))
    wait_until(lambda: not BackgroundRun.is_any_running())
    assert set(project.mapLayers()) == before and not list(scratch.iterdir())
    wait_until(lambda: len(engines()) == 1, 10)
