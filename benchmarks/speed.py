"""Measures the search's speed, its use of a second core, and its memory: speed.py FOLDER

It needs a machine with nothing else to do. Linux only, for the count of open files.
"""

from __future__ import annotations

import os
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack
from multiprocessing import Pool
from pathlib import Path
from typing import Any
from unittest.mock import patch

import epanet
import numpy as np
import psutil
import wntr
from main_job import TOWN
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.core.problem import Problem
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.operators.repair.rounding import RoundingRepair
from pymoo.operators.sampling.rnd import IntegerRandomSampling
from pymoo.optimize import minimize
from records import AS_PUBLISHED, Record, records

import standpipe
from standpipe.core.hydraulics import project
from standpipe.core.search.workers import Workers
from standpipe.core.spec.shared_settings import BUILT_IN_CATALOGUE

SECONDS = 15
CORES = 2
_case: dict[str, Any] = {}  # the baseline's processes inherit it


def _cost_and_lack(genes: Any) -> tuple[float, float]:
    wn, prices, cost = _case["wn"], list(_case["prices"].items()), 0.0
    for (_, pipe), gene in zip(wn.pipes(), genes, strict=True):
        pipe.diameter, price = prices[int(gene)]
        cost += price * pipe.length
    prefix = str(Path(_case["folder"], str(os.getpid())))
    pressure = wntr.sim.EpanetSimulator(wn).run_sim(prefix).node["pressure"][_case["customers"]]
    return cost, float((_case["least_m"] - pressure.min()).clip(0).sum())


def baseline_rate(wn: Any, prices: dict[float, float], least_m: float) -> float:
    """What a user would write today: pymoo's GA calling WNTR's EpanetSimulator, on both cores."""
    customers = [name for name, junction in wn.junctions() if junction.base_demand]

    class Sizing(Problem):
        def _evaluate(self, x: Any, out: dict[str, Any], *_: Any, **__: Any) -> None:
            out["F"], out["G"] = np.array(pool.map(_cost_and_lack, x)).T

    whole = {"vtype": float, "repair": RoundingRepair()}
    ga = GA(50, IntegerRandomSampling(), crossover=SBX(**whole), mutation=PM(**whole))
    with tempfile.TemporaryDirectory() as folder:
        _case.update(wn=wn, prices=prices, least_m=least_m, customers=customers, folder=folder)
        with Pool(CORES) as pool:
            sizing = Sizing(wn.num_pipes, n_ieq_constr=1, xl=0, xu=len(prices) - 1, vtype=int)
            found = minimize(sizing, ga, ("time", SECONDS), seed=1)
    return found.algorithm.evaluator.n_eval / found.exec_time


def searched(command: Any, network: Any, settings: dict[str, Any]) -> tuple[Any, float]:
    """The result, and the seconds of its search, with the start of its workers."""
    times = []

    def note(progress: Any) -> None:
        if progress.stage in ("sizing", "refining"):
            times.append(time.perf_counter())

    result = command(network, {"search.workers": CORES} | settings, progress=note)
    return result, times[-1] - times[0]


def against_the_baseline(hanoi: Record) -> None:
    town = standpipe.convert(TOWN).network
    built_in = {size / 1000: price for size, price in BUILT_IN_CATALOGUE.items()}
    for name, wn, settings, prices, commands in (
        ("Hanoi", hanoi.at_its_largest(), hanoi.settings, hanoi.prices, [standpipe.size_pipes]),
        ("Town", town, AS_PUBLISHED, built_in, [standpipe.size_pipes, standpipe.optimise]),
    ):
        rates = {}
        for command in commands:
            result, seconds = searched(command, wn, settings | {"search.seconds": SECONDS})
            rates[command.__name__] = result.summary["evaluations"] / seconds
        plain = baseline_rate(wn, prices, settings.get("limits.min_pressure_m", 20))
        ours = "; ".join(f"{c} {r:,.0f}, {r / plain:.0f} times" for c, r in rates.items())
        print(f"{name}, designs a second: baseline {plain:,.0f}; {ours}", flush=True)


def outside_epanet(record: Record, evaluations: int) -> None:
    """In one process, so the breeding counts too. The clock itself counts as outside."""
    inside_s, clock = [0.0], time.perf_counter

    def timed(function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            started = clock()
            result = function(*arguments)
            inside_s[0] += clock() - started
            return result

        return call

    marks: list[tuple[float, float]] = []

    def note(progress: Any) -> None:
        if progress.stage == "sizing" and progress.done:
            marks.append((clock(), inside_s[0]))

    calls = [(epanet, name) for name in ("EN_runH", "EN_initH", "EN_setlinkvalue")]
    with ExitStack() as stack:
        stack.enter_context(patch.object(Workers, "start", lambda _: None))
        for module, name in (*calls, (project, "_GET_NODES"), (project, "_GET_LINKS")):
            stack.enter_context(patch.object(module, name, timed(getattr(module, name))))
        settings = record.settings | {"search.evaluations": evaluations}
        standpipe.size_pipes(record.at_its_largest(), settings, progress=note)
    whole_s, epanet_s = np.subtract(marks[-1], marks[0])
    print(
        f"{record.name}: {1 - epanet_s / whole_s:.0%} of the search is outside EPANET", flush=True
    )


def second_worker(name: str, command: Any, network: Any, settings: dict[str, Any]) -> None:
    (one, one_s), (two, two_s) = (
        searched(command, network, settings | {"search.workers": count}) for count in (1, 2)
    )
    assert one.layers["pipes"].equals(two.layers["pipes"])
    print(f"{name}: {one_s:.1f} s and {two_s:.1f} s, {one_s / two_s:.2f} times", flush=True)


def a_million(record: Record) -> None:
    seen: dict[int, str] = {}

    def note(progress: Any) -> None:
        if progress.stage == "sizing" and (tenth := int(progress.done * 10)) not in seen:
            family = [psutil.Process(), *psutil.Process().children(recursive=True)]
            megabytes = sum(each.memory_info().rss for each in family) / 1e6
            files, left = sum(each.num_fds() for each in family), len(list(folder.rglob("*")))
            seen[tenth] = f"{megabytes:.0f} MB, {files} open files, {left} temporary"

    with tempfile.TemporaryDirectory() as made, patch.dict(os.environ, TMPDIR=made):
        with patch.object(tempfile, "tempdir", made):
            folder, settings = Path(made), record.settings | {"search.evaluations": 10**6}
            standpipe.size_pipes(record.at_its_largest(), settings, progress=note)
        print(f"A million on {record.name}: at a tenth {seen[1]}; at the end {seen[max(seen)]}")
        print(f"Left in the temporary folder: {len(list(folder.iterdir()))}", flush=True)


if __name__ == "__main__":
    known = records(Path(sys.argv[1]))
    against_the_baseline(known["hanoi"])
    outside_epanet(known["balerma"], 100_000)
    outside_epanet(known["hanoi"], 100_000)
    for each in (known["balerma"], known["modena"]):
        many = each.settings | {"search.evaluations": 150_000}
        second_worker(each.name, standpipe.size_pipes, each.at_its_largest(), many)
    ky4 = Path(sys.argv[1], "kentucky/ky4.inp")
    second_worker("ky4", standpipe.size_pipes, ky4, AS_PUBLISHED | {"search.evaluations": 1000})
    a_million(known["hanoi"])
