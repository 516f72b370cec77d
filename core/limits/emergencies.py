"""The checks of pressure under fires and under the study's other loadings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..hydraulics.load_cases import LoadCase, fires, loading_case, under
from ..hydraulics.project import EpanetError, Floats
from ..hydraulics.simulator import UNBALANCED, Simulator
from ..spec.units import MINUTE_S
from .checks import Check
from .limits import SOLVER_NOISE
from .simulation import Simulation

_PATIENCE = 100
_CUT_OFF_M = -0.01  # a junction that is cut off has no pressure, and misses even a limit of zero


def fire_pressure_low(simulation: Simulation) -> Iterator[Check]:
    """The lowest pressure that a fire at each hydrant leaves, at the run's highest demand."""
    run, limits, code = simulation.run, simulation.limits, "fire_pressure_low"
    if limits.fire is None:
        return
    peak_s = run.hardest_peak_s
    with (
        simulation.opened() as simulator,
        under(simulator, LoadCase(instant_s=peak_s)),
    ):
        results = fires(simulator, limits.fire, limits["pressure_low"], limits.is_customer(run))
        left_m = {run.junction_ids[each.hydrant]: each.pressure_m or _CUT_OFF_M for each in results}
    hydrants = list(left_m)
    yield Check(
        code, hydrants, np.array([[*left_m.values()]]), limits.bounds(code, hydrants), peak_s
    )


def loading_pressure_low(simulation: Simulation) -> Iterator[Check]:
    """The pressures under each loading.

    A junction that lacks its pressure on an ordinary day is not held to a loading as well.
    """
    run, limits, ids = simulation.run, simulation.limits, simulation.run.junction_ids
    is_customer, peak_s = limits.is_customer(run), run.hardest_peak_s
    least_m = limits.bounds("pressure_low", ids, is_customer) - SOLVER_NOISE
    is_served = is_customer & (run.pressure_m.min(axis=0) >= least_m)
    with simulation.opened() as simulator:
        for loading in limits.loadings:
            case = loading_case(simulator, loading, peak_s)
            if case.stage:
                # A search's simulator would get its demands back only to within a rounding.
                with Simulator(simulation.text(), _PATIENCE, is_reported=True) as apart:
                    pressures_m = _lowest_m(apart, replace(case, longest_step_s=MINUTE_S))
            else:
                pressures_m = _lowest_m(simulator, case)
            bounds = limits.loading_pressures_m(loading, ids, is_served)
            yield Check(
                "loading_pressure_low", ids, pressures_m[None], bounds, peak_s, loading.name
            )


def _lowest_m(simulator: Simulator, case: LoadCase) -> Floats:
    """The lowest pressure of each junction in that case."""
    with under(simulator, case):
        run = simulator.run_lean()
    if run is None or any(code == UNBALANCED for _, code, _ in run.warnings):
        raise EpanetError("the run halts as unbalanced")
    lowest_m = run.heads_m.min(axis=0)[simulator.junctions] - simulator.ground_m
    return np.where(lowest_m == 0, _CUT_OFF_M, lowest_m)
