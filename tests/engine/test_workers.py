import os
import shutil
import socket
import subprocess
import sys
import tempfile
from multiprocessing import active_children
from pathlib import Path

import as_published
import psutil
import pytest
from dask_cluster import DaskCluster, has_ended, until
from evaluators import CrashingResizer, CrashingSolver, Day, DiesWithAFileOpen, Sums
from towns import town

from standpipe.core.methods.siting import segment_model
from standpipe.core.search import cluster as clusters
from standpipe.core.search import pool
from standpipe.core.search.monitor import Monitor
from standpipe.core.search.process import started_ahead
from standpipe.core.search.workers import Job, Workers
from standpipe.core.spec import VERSION
from standpipe.core.spec.problems import InputError


def numbers(count, **fates):
    """Items for `square`. `at3="crash"` seals the fate of one."""
    return [(number, fates.get(f"at{number}", "")) for number in range(count)]


def squares(job, items, monitor=None):
    return job.submit("square", items, monitor or Monitor(), lambda number, _: f"lost {number}")


def noted(folder, name):
    return (
        [int(pid) for pid in (folder / name).read_text().split()]
        if (folder / name).exists()
        else []
    )


def refusal(address):
    with pytest.raises(InputError, match=r"search\.scheduler") as caught, Workers(None, address):
        pass
    return caught.value.problems[0]


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    """The temporary folder and the working one, of this process and of its workers."""
    (folder := tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def workers(temporary):
    with Workers(1) as workers:
        workers.start()
        yield workers
    assert list(temporary.iterdir()) == []


@pytest.fixture
def job(workers, tmp_path):
    with Job(workers, Sums, tmp_path) as job:
        yield job


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """One worker, under a nanny as by default. A test that adds another takes it away again."""
    with DaskCluster(tmp_path_factory.mktemp("cluster")) as cluster:
        cluster.add_worker()
        cluster.await_workers(1)
        yield cluster


def test_results_come_in_order_and_each_worker_builds_once(tmp_path):
    with Workers(2) as workers, Job(workers, Sums, tmp_path) as job:
        assert list(job.submit("pid", [()], Monitor())) == [os.getpid()]
        workers.start()
        # The first item holds one worker until the other has done the last.
        first = squares(job, numbers(50, at0="wait", at49="go"))
        others = {size: squares(job, numbers(size)) for size in (0, 1, 7, 3000)}
        for size, results in {**others, 50: first}.items():
            assert list(results) == [number**2 for number in range(size)]
    built = noted(tmp_path, "built")
    assert len(built) == len(set(built)) == 3
    assert [pid for pid in built if psutil.pid_exists(pid)] == [os.getpid()]


def test_a_lone_worker_is_a_process_that_loads_little(job):
    assert list(job.submit("pid", [()], Monitor())) != [os.getpid()]
    [packages] = job.submit("packages", [()], Monitor())
    assert "epanet" in packages
    assert not packages & {"wntr", "qgis", "PyQt5", "pandas", "scipy", "pymoo", "distributed"}


def test_work_starts_unasked_and_closing_cancels_the_rest(job, tmp_path):
    results = squares(job, numbers(8, at0="wait", at7="last"))
    until(lambda: noted(tmp_path, "wait"))
    results.close()
    (tmp_path / "go").touch()
    assert list(squares(job, numbers(3))) == [0, 1, 4]
    assert not noted(tmp_path, "last")


def test_a_stop_does_not_wait_for_a_hung_worker(job, tmp_path):
    results = squares(job, numbers(8, at1="hang"), monitor := Monitor())
    assert next(results) == 0
    until(lambda: noted(tmp_path, "hang"))
    monitor.stop.set()
    assert list(results) == []


def test_a_crash_costs_one_evaluation_and_a_single_one_nothing(workers, job):
    found = list(squares(job, numbers(40, at7="crash", at22="crash once")))
    assert found == ["lost 7" if number == 7 else number**2 for number in range(40)]
    assert workers.lost == 1
    assert [(p.severity, p.code) for p in workers.problems] == [("warning", "evaluations_lost")]
    with pytest.raises(ChildProcessError, match="twice"):
        list(job.submit("square", numbers(1, at0="crash"), Monitor()))


def test_a_hang_costs_one_evaluation(workers, job, tmp_path, monkeypatch):
    monkeypatch.setattr(pool, "_LEAST_LIMIT_S", 0.5)
    assert list(squares(job, numbers(4, at2="hang"))) == [0, 1, "lost 2", 9]
    assert workers.lost == 1
    assert [psutil.pid_exists(pid) for pid in noted(tmp_path, "hang")] == [False, False]


def test_an_error_comes_back_as_itself_after_the_results_before_it(workers, job):
    results = squares(job, numbers(40, at2="refuse"))
    assert [next(results), next(results)] == [0, 1]
    with pytest.raises(InputError) as caught:
        next(results)
    assert (caught.value.problems[0].code, workers.lost) == ("demand_missing", 0)


def test_workers_killed_as_they_load_are_given_up_and_leave_no_file(workers, tmp_path):
    with (
        Job(workers, DiesWithAFileOpen, (tmp_path, os.getpid())) as job,
        pytest.raises(ChildProcessError, match="keeps dying"),
    ):
        list(squares(job, numbers(1)))


def test_busy_and_idle_workers_die_with_their_parent(tmp_path, temporary):
    script = f"""
from evaluators import Sums
from standpipe.core.search.monitor import Monitor
from standpipe.core.search.workers import Job, Workers
with Workers(2) as workers, Job(workers, Sums, {str(tmp_path)!r}) as job:
    workers.start()
    list(job.submit("square", [(1, "wait")], Monitor()))
"""
    variables = os.environ | {"PYTHONPATH": str(Path(__file__).parent)}
    with subprocess.Popen([sys.executable, "-c", script], env=variables) as parent:
        try:
            # On Windows, the process that was started is only a launcher of this one.
            engine = psutil.Process(until(lambda: noted(tmp_path, "wait"))[0]).parent()
            children = engine.children()
            engine.kill()
        finally:
            parent.kill()
    assert len(children) >= 2
    until(lambda: all(map(has_ended, children)))
    assert list(temporary.iterdir()) == []


def open_files(process):
    return process.num_handles() if sys.platform == "win32" else process.num_fds()


def test_a_worker_that_was_started_ahead_is_used_or_else_ended(temporary, tmp_path):
    with started_ahead(()), Workers(1) as workers, Job(workers, Sums, tmp_path) as job:
        (early,) = active_children()
        workers.start()
        assert list(job.submit("pid", [()], Monitor())) == [early.pid]
    with started_ahead(()):
        assert len(active_children()) == 1
    assert not active_children()


def test_memory_and_files_stay_flat_over_jobs_and_crashes(workers, job, temporary):
    text = town(size=4).text()

    def footprint(jobs):
        for _ in range(jobs):
            with Job(workers, Day, text) as day:
                list(day.submit("run", [()] * 5, Monitor()))
            list(squares(job, numbers(500)))
        both = psutil.Process(), psutil.Process(*job.submit("pid", [()], Monitor()))
        assert list(temporary.iterdir()) == []
        return list(map(open_files, both)), [each.memory_info().rss / 1e6 for each in both]

    # The heap takes some twenty jobs to settle.
    (files, memory_mb), (files_later, memory_later_mb) = footprint(30), footprint(50)
    assert files_later[1] == files[1]
    assert memory_later_mb[0] < memory_mb[0] + 3
    assert memory_later_mb[1] < memory_mb[1] + 3
    list(squares(job, numbers(1, at0="crash")))
    assert footprint(1)[0][0] <= files[0]


@pytest.mark.parametrize("command", ["optimise", "size_pipes"])
def test_one_worker_two_and_a_cluster_that_loses_one_give_the_same_design(
    cluster, tmp_path, command
):
    path, doomed = town(size=9).save(tmp_path), cluster.add_worker("--no-nanny")

    def design(progress=None, **search):
        count = 400 if command == "optimise" else 2500
        study = {"search": {"evaluations": count, **search}, "sensitivity": {"samples": 0}}
        result = getattr(as_published, command)(
            path, study, out=tmp_path / "out", progress=progress
        )
        assert result.summary["evaluations"] == count
        return (tmp_path / "out/network.inp").read_text(), result.summary["problems"]

    def kill_part_way(progress):
        if progress.stage in ("refining", "sizing") and progress.done > 0.4 and not orphans:
            orphans.extend(doomed.children())
            doomed.kill()

    orphans, one, two = [], design(workers=1), design(workers=2)
    cluster.await_workers(2)
    assert one == two == design(kill_part_way, scheduler=cluster.address)
    assert orphans  # so it had been given work
    until(lambda: all(map(has_ended, orphans)))
    assert list(cluster.folder.glob("standpipe-*")) == []


def test_a_task_is_done_again_if_its_dask_worker_is_killed(cluster, tmp_path):
    with Workers(None, cluster.address) as workers, Job(workers, Sums, tmp_path) as job:
        results = squares(job, numbers(20, at5="wait"))
        [pid] = until(lambda: noted(tmp_path, "wait"))
        (orphan := psutil.Process(pid)).parent().kill()  # and its nanny starts another
        until(lambda: has_ended(orphan))
        (tmp_path / "go").touch()
        assert list(results) == [number**2 for number in range(20)]
    assert (workers.lost, len(noted(tmp_path, "built"))) == (0, 3)


def test_a_site_that_crashes_is_reported_and_the_rest_are_ranked(cluster, tmp_path, monkeypatch):
    monkeypatch.setattr(segment_model, "DirectSolver", CrashingSolver)
    monkeypatch.setattr(segment_model, "Resizer", CrashingResizer)
    study = {"search.scheduler": cluster.address, "sensitivity.samples": 0}
    result = as_published.site(town(size=6).save(tmp_path), study)
    sites = result.layers["candidates"].set_index("id")
    assert "crashed" in sites.loc["J3", "reason"]
    assert sites["feasible"].any()
    assert "evaluations_lost" in {found["code"] for found in result.summary["problems"]}


def test_a_worker_of_another_version_is_refused(cluster, root, tmp_path):
    shutil.copytree(root / "core", tmp_path / "standpipe/core")
    shutil.copy(root / "__init__.py", tmp_path / "standpipe")
    spec = tmp_path / "standpipe/core/spec/__init__.py"
    spec.write_text(spec.read_text().replace(VERSION, "0.0.1"))
    other = cluster.add_worker("--no-nanny", first_on_path=[tmp_path])
    cluster.await_workers(2)
    found = refusal(cluster.address)
    cluster.kill(other)
    assert found.code == "cluster_version"
    assert "Standpipe 0.0.1" in found.message and f"Standpipe {VERSION}" in found.message


def test_a_cluster_with_no_workers_no_standpipe_or_no_more_scheduler(tmp_path, monkeypatch):
    (tmp_path / "bare").mkdir()
    (tmp_path / "bare/standpipe.py").write_text("import standpipe_is_not_installed")
    with DaskCluster(tmp_path) as cluster:
        with monkeypatch.context() as patch:
            patch.setattr(clusters, "_CONNECT_S", 1.0)
            assert refusal(cluster.address).code == "cluster_empty"
        bare = cluster.add_worker("--no-nanny", first_on_path=[tmp_path / "bare"])
        cluster.await_workers(1)
        assert refusal(cluster.address).code == "cluster_lacks"
        cluster.kill(bare)
        cluster.add_worker("--no-nanny")
        cluster.await_workers(1)
        with (
            pytest.raises(InputError, match=r"failed part-way.*search\.scheduler"),
            Workers(None, cluster.address) as workers,
            Job(workers, Sums, tmp_path) as job,
        ):
            results = squares(job, numbers(4, at0="wait"))
            until(lambda: noted(tmp_path, "wait"))
            cluster.scheduler.kill()
            list(results)


def test_a_cluster_that_is_not_there_or_no_dask(monkeypatch):
    monkeypatch.setattr(clusters, "_CONNECT_S", 0.3)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        place = f"127.0.0.1:{closed.getsockname()[1]}"
        for address in (f"tcp://{place}", f"nonsense://{place}", "tcp://127.0.0.1:port"):
            assert refusal(address).code == "cluster_unreachable"
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "pip install" in refusal(f"tcp://{place}").message
