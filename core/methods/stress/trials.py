"""A worker's part of a stress test: one load case after another, each a day driven by pressure."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import replace
from math import nan
from typing import NamedTuple

import numpy as np

from ...hydraulics.load_cases import LoadCase, under
from ...hydraulics.project import EpanetError, Flags, Floats, Node, Time
from ...hydraulics.results import HeadsAndFlows
from ...hydraulics.simulator import Simulator

_PATIENCE = 100
_NOISE_M = 0.01


class StressProblem(NamedTuple):
    """The network that is tried, and what counts as its failing."""

    texts: dict[str, str]  # by form
    least_m: Floats  # by junction; minus infinity where no pressure is needed
    is_counted: Flags  # by junction, and then by tank: those that hold under the forecast


class TrialResult(NamedTuple):
    """How one day went. The figures are those of spec.methods.stress.messages.STRESS_FIGURES."""

    violation_share: float = 1.0
    low_pressure_share: float = nan
    empty_tank_share: float = nan
    deficit_m3: float = nan
    unserved_m3: float = nan
    kwh_per_day: float = nan
    energy_cost_per_day: float = nan
    has_failed: Flags | None = None  # at any time, like `is_counted`. None: EPANET cannot solve it


class Trials:
    """Runs load cases on the network, in any of its forms."""

    def __init__(self, stress: StressProblem) -> None:
        self._stress, self._simulators = stress, dict[str, Simulator]()

    def close(self) -> None:
        for simulator in self._simulators.values():
            simulator.close()

    def run(self, form: str, case: LoadCase) -> TrialResult:
        """The figures of that case, with the pumps worked in that form."""
        if form not in self._simulators:
            self._simulators[form] = simulator = Simulator(self._stress.texts[form], _PATIENCE)
            # Demands that were set again differ in the last digit, so the first day has them too.
            simulator.scale_demands(np.ones(len(simulator.junctions)))
        simulator, unserved_m3s = self._simulators[form], list[Floats]()
        one_step = ExitStack()

        def solve(_: int) -> int:
            one_step.close()
            code = simulator.solve()
            # EPANET overlooks a tank's last half second, and lets it supply for a whole step more.
            if simulator.is_about_to_empty():
                simulator.change_time(Time.HYDRAULIC_STEP, 1, one_step)
            unserved_m3s.append(simulator.nodes(Node.DEMAND_DEFICIT))
            return code

        try:
            with under(simulator, case), one_step:
                run = simulator.run_lean(None, solve)
        except EpanetError:
            run, ids = None, simulator.link_ids
            out = [simulator.link_index[name] for name in case.links_out]
            if out and (more := simulator.stranded_links(out)):
                return self.run(form, replace(case, links_out=[ids[n] for n in (*out, *more)]))
        return TrialResult() if run is None else self._figures(simulator, run, unserved_m3s)

    def _figures(
        self, simulator: Simulator, run: HeadsAndFlows, unserved_m3s: list[Floats]
    ) -> TrialResult:
        count, tanks = len(simulator.junctions), simulator.tanks
        floors_m = (simulator.nodes(Node.ELEVATION) + simulator.nodes(Node.MIN_LEVEL))[tanks]
        is_low = run.heads_m[:, :count] < simulator.ground_m + self._stress.least_m - _NOISE_M
        is_empty = run.heads_m[:, tanks] < floors_m + _NOISE_M / 10
        has_failed, shares = np.hstack([is_low, is_empty]), run.shares
        counted, bill = has_failed & self._stress.is_counted, simulator.bill(run)
        return TrialResult(
            violation_share=float(shares @ counted.any(axis=1)),
            low_pressure_share=float(shares @ counted[:, :count].any(axis=1)),
            empty_tank_share=float(shares @ is_empty.any(axis=1)),
            deficit_m3=float((run.volumes_m3[0] - run.volumes_m3[1]).clip(0).sum()),
            unserved_m3=max(float((run.durations_s @ unserved_m3s).sum()), 0.0),
            kwh_per_day=bill.kwh_per_day,
            energy_cost_per_day=bill.cost_per_day,
            has_failed=np.asarray(has_failed.any(axis=0)),
        )
