"""A worker's part of a stress test: one day after another, each driven by pressure."""

from __future__ import annotations

from collections.abc import Callable
from math import nan
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import EpanetError, Floats, Link, Node
from ...hydraulics.simulator import Simulator

Flags = NDArray[np.bool_]

_NOISE_M = 0.01
_BLOCKED_M = 1e-3


class StressProblem(NamedTuple):
    texts: dict[str, str]  # by form
    least_m: Floats  # by junction; minus infinity where no pressure is needed
    required_m: float  # for a junction to get all that it wants
    is_counted: Flags  # by junction, and then by tank: those that hold under the forecast


class TrialResult(NamedTuple):
    """The figures are those of spec.methods.master_plan.messages.STRESS_FIGURES."""

    violation_share: float = 1.0
    low_pressure_share: float = nan
    empty_tank_share: float = nan
    deficit_m3: float = nan
    unserved_m3: float = nan
    kwh_per_day: float = nan
    energy_cost_per_day: float = nan
    has_failed: Flags | None = None  # at any time, like `is_counted`. None: EPANET cannot solve it


class Trials:
    def __init__(self, recipe: StressProblem) -> None:
        self._recipe, self._projects = recipe, dict[str, Simulator]()

    def close(self) -> None:
        for project in self._projects.values():
            project.close()

    def _project(self, form: str, factors: Floats | None = None) -> Simulator:
        if form not in self._projects:
            self._projects[form] = Simulator(self._recipe.texts[form], 100)
            self._projects[form].drive_by_pressure(self._recipe.required_m)
        project = self._projects[form]
        project.scale_demands(np.ones(len(project.junctions)) if factors is None else factors)
        return project

    def demanding(self, form: str, factors: Floats | None) -> TrialResult:
        return self._day(self._project(form, factors))

    def without_power(
        self, form: str, start_s: int, end_s: int, speeds: list[float]
    ) -> TrialResult:
        """The pumps come back at those speeds, and then obey their controls again."""
        project, turns = self._project(form), [(start_s, [0.0] * len(speeds)), (end_s, speeds)]

        def before(now_s: int) -> None:
            if turns and now_s >= turns[0][0]:
                project.hold_pumps(is_held=len(turns) > 1)
                for pump, speed in zip(project.pumps.tolist(), turns.pop(0)[1], strict=True):
                    project.set_link(pump, Link.SETTING, speed)

        try:
            return self._day(project, before)
        finally:
            project.hold_pumps(is_held=False)

    def without_pipe(self, form: str, name: str, is_plain: bool) -> TrialResult:
        """One that a control may open, or a check valve, cannot be shut. It is all but blocked."""
        project = self._project(form)
        link, what = project.link_index[name], Link.STATUS_AT_START if is_plain else Link.DIAMETER
        before = project.link(link, what)
        project.set_link(link, what, 0.0 if is_plain else _BLOCKED_M)
        try:
            return self._day(project)
        finally:
            project.set_link(link, what, before)

    def _day(self, project: Simulator, before: Callable[[int], None] | None = None) -> TrialResult:
        recipe, unserved_m3s = self._recipe, list[float]()

        def solve(now_s: int) -> int:
            if before:
                before(now_s)
            code = project.solve()
            unserved_m3s.append(project.nodes(Node.DEMAND_DEFICIT).sum())
            return code

        try:
            trace = project.run_lean(None, solve)
        except EpanetError:
            trace = None
        if trace is None:
            return TrialResult()
        count, tanks = len(project.junctions), project.tanks
        floors_m = (project.nodes(Node.ELEVATION) + project.nodes(Node.MIN_LEVEL))[tanks]
        is_low = trace.heads_m[:, :count] < project.ground_m + recipe.least_m - _NOISE_M
        is_empty = trace.heads_m[:, tanks] < floors_m + _NOISE_M / 10
        has_failed = np.hstack([is_low, is_empty])
        counted = has_failed & recipe.is_counted
        violations, low, empty = [
            trace.shares @ each.any(axis=1) for each in (counted, counted[:, :count], is_empty)
        ]
        deficit_m3 = (trace.volumes_m3[0] - trace.volumes_m3[1]).clip(0).sum()
        kwh, cost = project.bill(trace)
        return TrialResult(
            float(violations),
            float(low),
            float(empty),
            float(deficit_m3),
            max(float(trace.durations_s @ unserved_m3s), 0.0),
            kwh,
            cost,
            np.asarray(has_failed.any(axis=0)),
        )
