"""Fires at the peak of a run."""

from __future__ import annotations

from collections.abc import Collection

from ...hydraulics.load_cases import FireFlowResult, at_full_speed, fires
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator
from ...limits.limits import Limits


def fires_at_peak(
    simulator: Simulator, run: HydraulicResults, limits: Limits, drives: Collection[str]
) -> list[FireFlowResult]:
    """A fire at each hydrant, at the run's highest demand."""
    if limits.fire is None:
        return []
    with at_full_speed(simulator, drives, simulator.run_until(int(run.times_s[run.peak]))):
        return list(fires(simulator, limits.fire, limits["pressure_low"], limits.is_customer(run)))
