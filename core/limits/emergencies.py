"""The checks of pressure under fires and under the study's other loadings."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..hydraulics.load_cases import at_full_speed, extra_flows_m3s, fires, loaded, set_stage
from ..hydraulics.project import EpanetError, Floats, Time
from ..hydraulics.simulator import UNBALANCED, Simulator
from ..spec.limit_tables import Loading, SteadyRun
from ..spec.units import MINUTE_S
from .checks import Check
from .limits import SOLVER_NOISE
from .simulation import Simulation


def fire_checks(simulation: Simulation) -> Iterator[Check]:
    """The lowest pressure that a fire at each hydrant leaves, at the run's highest demand."""
    run, limits, code = simulation.run, simulation.limits, "fire_pressure_low"
    if limits.fire is None:
        return
    with simulation.opened() as simulator:
        now_s = simulator.run_until(int(run.times_s[run.peak]))
        with at_full_speed(simulator, simulation.drives, now_s):
            results = fires(simulator, limits.fire, limits["pressure_low"], limits.is_customer(run))
            left_m = {run.junction_ids[each.hydrant]: each.pressure_m for each in results}
    hydrants = list(left_m)
    yield Check(
        code, hydrants, np.array([[*left_m.values()]]), limits.bounds(code, hydrants), now_s
    )


def loading_checks(simulation: Simulation) -> Iterator[Check]:
    """The pressures under each loading.

    A junction that lacks its pressure on an ordinary day is not held to a loading as well.
    """
    run, limits, ids = simulation.run, simulation.limits, simulation.run.junction_ids
    is_customer, peak_s = limits.is_customer(run), int(run.times_s[run.peak])
    least_m = limits.bounds("pressure_low", ids, is_customer) - SOLVER_NOISE
    is_served = is_customer & (run.pressure_m.min(axis=0) >= least_m)
    with simulation.opened() as simulator:
        for loading in limits.loadings:
            if loading.stage:
                heads_m = _staged_heads_m(simulation.text(), loading, loading.stage, peak_s)
            else:
                heads_m = _peak_heads_m(simulator, simulation, loading, peak_s)
            pressures_m = heads_m[None, : len(ids)] - simulator.ground_m
            bounds = limits.loading_pressures_m(loading, ids, is_served)
            yield Check("loading_pressure_low", ids, pressures_m, bounds, peak_s, loading.name)


def _peak_heads_m(
    simulator: Simulator, simulation: Simulation, loading: Loading, peak_s: int
) -> Floats:
    """The heads with the loading laid on the instant of peak demand."""
    now_s = simulator.run_until(peak_s)
    with (
        loaded(simulator, loading.demand_factor, extra_flows_m3s(simulator, loading)),
        at_full_speed(simulator, simulation.drives, now_s),
    ):
        if simulator.solve() == UNBALANCED:
            raise EpanetError("the run halts as unbalanced")
    return simulator.heads_m()


def _staged_heads_m(inp_text: str, loading: Loading, stage: SteadyRun, peak_s: int) -> Floats:
    """The lowest heads in the loading's own run, at one-minute steps."""
    with Simulator(inp_text, patience=100) as simulator:
        set_stage(simulator, loading, stage, peak_s)
        simulator.set_time(Time.HYDRAULIC_STEP, MINUTE_S)
        run = simulator.run_lean()
    if run is None or any(code == UNBALANCED for _, code, _ in run.warnings):
        raise EpanetError("the run halts as unbalanced")
    return np.asarray(run.heads_m.min(axis=0))
