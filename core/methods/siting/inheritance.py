"""Which of a network's violations no tank, pump or pipe size can cure."""

from __future__ import annotations

from ...hydraulics.limits import Inherited
from ...spec.problems import InputError, Problem
from ..assessment import Assessment, Assessor
from ..changes import Changes, NewPump

_SPARE_HEAD_M = 100.0
_HEADLOSS_EXPONENT = 1.852


def inherited_violations(assessor: Assessor, baseline: Assessment, pump: str) -> Inherited:
    """Those that remain with every pipe at its largest, and a pump with head to spare."""
    if baseline.feasible:
        return {}
    wn = assessor.network
    largest_m = assessor.prices.catalogue.diameters_mm[-1] / 1000
    highest_m = max(junction.elevation for _, junction in wn.junctions())
    lowest_source_m = min(reservoir.base_head for _, reservoir in wn.reservoirs())
    lift_m = max(0.0, highest_m + assessor.limits.min_pressure_m - lowest_source_m)
    # A duty flow far above any demand makes the pump's head the same all day.
    flow_m3s = 1000 * float(abs(baseline.run.outflow_m3s).sum(axis=1).max()) + 1
    generous = Changes(
        diameters_m={name: max(pipe.diameter, largest_m) for name, pipe in wn.pipes()},
        pumps=(NewPump(pump, flow_m3s, lift_m + _SPARE_HEAD_M, (1.0,)),),
    )
    try:
        best_case = assessor.assess(generous)
    except InputError:
        return {}
    incurable = {
        (p.code, p.element) for p in best_case.violations if _outlasts_a_tank(p, best_case)
    }
    return {
        (found.code, found.element): found.values["value"]
        for found in baseline.violations
        if (found.code, found.element) in incurable
    }


def _outlasts_a_tank(found: Problem, best_case: Assessment) -> bool:
    """A tank can bring a pipe's peak flow down, at best to its daily mean."""
    if found.layer != "pipes":
        return True
    run = best_case.run
    flow = abs(run.flow_m3s[:, run.pipe_ids.index(found.element)])
    exponent = _HEADLOSS_EXPONENT if found.code == "headloss_high" else 1
    at_mean = found.values["value"] * (run.daily_mean(flow) / flow.max()) ** exponent
    return bool(at_mean > found.values["limit"])
