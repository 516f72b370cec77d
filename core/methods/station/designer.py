"""What a worker does: makes a station from another, finds how to work it, and judges it."""

from __future__ import annotations

from math import inf
from typing import NamedTuple

import numpy as np

from .day_optimiser import DayOptimiser, Forecast
from .evaluation import EvaluatedPlan, StationEvaluator
from .mutation import StationMutation, trimmed
from .operating_points import following
from .plans import Genes, StationPlan, as_genes, as_plan
from .problem import StationProblem

Designed = tuple[
    float, float, Genes, int, float
]  # shortfall, TAE, genes, runs, and minus the swing

SAME_M = 0.01  # no one would pay for less swing than this
_KEPT_SHARE = 0.3  # of the children keep their mother's station
_HOPELESS_SHARE = 0.03  # of the station's and the energy's cost
_MOST_FAILURES, _MOST_ENLARGEMENTS = 2, 4
_SWING_NOISE_M = 2e-4  # the written file has no spare pumps, and so differs by a hair


class StationTask(NamedTuple):
    mother: Genes | None  # None: a station is drawn
    aim_m: float  # the swing
    seed: int
    effort: int  # the runs that it may take
    front: tuple[tuple[float, float], ...] = ()  # the TAE and swing of the designs to beat
    is_kept: bool = False  # the mother's station stays as it is


def _is_new(found: EvaluatedPlan, task: StationTask) -> bool:
    beaten = (
        tae <= found.tae + 1e-6 and swing_m <= found.swing_m + SAME_M for tae, swing_m in task.front
    )
    return not (found.shortfall or any(beaten))


class StationDesigner:
    def __init__(self, problem: StationProblem) -> None:
        self._problem, self._evaluator = problem, StationEvaluator(problem)

    def close(self) -> None:
        self._evaluator.close()

    def design(self, task: StationTask) -> Designed:
        evaluator, rng, first_run = (
            self._evaluator,
            np.random.default_rng(task.seed),
            self._evaluator.runs,
        )
        plan, optimiser = self._child(task, rng), DayOptimiser(self._problem, task.aim_m, rng)
        best = now = self._strong_enough(plan, rng)
        passed = [now]
        failures, seen = 0, {(now.plan if now else plan).modes.tobytes()}
        while (
            best and now and evaluator.runs - first_run < task.effort and failures < _MOST_FAILURES
        ):
            better = optimiser.improved(now)
            if better.plan.modes.tobytes() in seen or (
                len(seen) > 1 and self._is_hopeless(better, task)
            ):
                break
            seen.add(better.plan.modes.tobytes())
            passed.append(now := evaluator.evaluate(better.plan))
            if now and optimiser.worth(now) < optimiser.worth(best):
                best = now
            else:
                failures += 1
            if now and not now.shortfall and self._is_hopeless(better, task):
                break
        if best is None:
            return inf, inf, as_genes(plan), evaluator.runs - first_run, -inf
        # One that it passed on the way may be what the front lacks.
        best = next((each for each in (best, *passed) if each and _is_new(each, task)), best)
        missed = best.shortfall + self._other_shortfall(best)
        for lean in filter(None, map(evaluator.evaluate, trimmed(self._problem, best.plan))):
            if (own := lean.shortfall + self._other_shortfall(lean)) <= missed + 1e-6 * (
                missed > 0
            ):
                best, missed = lean, own
                break
        runs = evaluator.runs - first_run
        return missed, best.tae, as_genes(best.plan), runs, -best.swing_m - _SWING_NOISE_M

    def _other_shortfall(self, evaluated: EvaluatedPlan) -> float:
        evaluator = self._evaluator
        return evaluator.shortfall(evaluated, evaluator.emergency_codes + evaluator.costly_codes)

    def _strong_enough(self, plan: StationPlan, rng: np.random.Generator) -> EvaluatedPlan | None:
        """No way of working a station helps it in a fire, so that is settled first."""
        evaluator, mutation = self._evaluator, StationMutation(self._problem, rng)
        found = evaluator.evaluate(plan)
        missed = evaluator.shortfall(found, evaluator.emergency_codes) if found else 0.0
        for _ in range(_MOST_ENLARGEMENTS):
            if found is None or not missed:
                break
            station = mutation.stronger(found.plan.station)
            larger = evaluator.evaluate(
                StationPlan(station, following(self._problem, station, plan.pushes, 0), plan.pushes)
            )
            if larger and (own := evaluator.shortfall(larger, evaluator.emergency_codes)) < missed:
                found, missed = larger, own
        return found

    def _is_hopeless(self, found: Forecast, task: StationTask) -> bool:
        fixed = self._problem.tank_options[0].fixed_tae
        return any(
            tae + _HOPELESS_SHARE * abs(tae - fixed) < found.tae and swing_m < found.swing_m
            for tae, swing_m in task.front
        )

    def _child(self, task: StationTask, rng: np.random.Generator) -> StationPlan:
        problem, mutation = self._problem, StationMutation(self._problem, rng)
        if task.mother is None:
            pushes = problem.period_means(problem.usual_pushes)
            station = mutation.drawn(pushes)
        else:
            mother = as_plan(task.mother)
            station, pushes = mother.station, mother.pushes
            if not (task.is_kept or rng.random() < _KEPT_SHARE):
                station = mutation.changed(mother)
            is_alike = station[1:3] == mother.station[1:3]
            if task.is_kept or (is_alike and rng.random() < 0.5):
                return mother._replace(station=station)
            pushes = pushes + rng.normal(0, rng.choice([0, 0.3, 1.0, 2.5]), len(pushes))
        pushes = pushes.clip(0, problem.survey.flow_m3s.shape[1] - 1)
        return StationPlan(station, following(problem, station, pushes, rng.normal(0, 0.2)), pushes)
