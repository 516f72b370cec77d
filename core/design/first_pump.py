"""Sizes the pump of a network that was drawn without one's rating."""

from __future__ import annotations

import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.simulator import simulate
from ..network.inp import inp_text
from ..network.origin import origin
from ..network.timeline import total_demand_m3s, whole_hour_step_s
from ..spec.problems import Problem, problem
from ..spec.study import Study
from ..spec.units import DAY_S

_LEAST_FLOW_M3S, _LEAST_HEAD_M = 1e-4, 1.0
_TRIALS = 3


def size_first_pump(wn: WaterNetworkModel, study: Study) -> list[Problem]:
    """Gives an unrated pump the duty of the peak hour, at the lowest pressure allowed."""
    if not origin(wn).reading.has_unsized_pump:
        return []
    name, pump = next(wn.pumps())
    curve = wn.get_curve(pump.pump_curve_name)
    peak_m3s = total_demand_m3s(wn, np.arange(0, DAY_S, whole_hour_step_s(wn))).max()
    flow_m3s, head_m = max(float(f"{peak_m3s:.4g}"), _LEAST_FLOW_M3S), 50.0
    duration_s, wn.options.time.duration = wn.options.time.duration, DAY_S
    for _ in range(_TRIALS):
        curve.points[:] = [(flow_m3s, head_m)]
        lowest_m = simulate(inp_text(wn)).lowest_pressure_m
        short_m = study.limits.min_pressure_m - lowest_m
        if -0.1 <= short_m <= 0 or not np.isfinite(short_m):
            break
        head_m = max(float(np.ceil(10 * (head_m + short_m)) / 10), _LEAST_HEAD_M)
    curve.points[:] = [(flow_m3s, head_m)]
    wn.options.time.duration = duration_s
    return [problem("pump_assumed", name, "pumps", flow_lps=1000 * flow_m3s, head_m=head_m)]
