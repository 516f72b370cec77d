"""The steps of a day in which new pumps may run, under the study's rules for them."""

from __future__ import annotations

from collections.abc import Iterable
from math import ceil, inf

import numpy as np
from wntr.network import WaterNetworkModel

from ...hydraulics.project import Floats
from ...limits.limits import Limits
from ...limits.pumping import spells
from ...spec.units import DAY_S, HOUR_S


def allowed_shape(
    wn: WaterNetworkModel, limits: Limits, pumps: Iterable[str], least_peak: float = 0.0
) -> Floats:
    """One flow in every step in which all these pumps may run, as a multiple of the day's mean.

    It is steady if the rules leave them no step at all. Its last steps go while the flow is less
    than `least_peak`, as far as the shortest run allows.
    """
    rules, step_s = (
        [limits.pump_rules(name) for name in pumps],
        int(wn.options.time.pattern_timestep),
    )
    times_s = np.arange(0, DAY_S + 1, step_s)
    hours = (times_s + int(wn.options.time.start_clocktime)) // HOUR_S % 24
    is_allowed = ~np.isin(hours, [hour for each in rules for hour in each.off_hours])
    begins_s, lengths_s, is_run = spells(times_s, is_allowed)
    runs: list[tuple[int, int]] = []  # each one's number of steps, and its first
    for i in np.flatnonzero(is_run).tolist():
        # A run ends early where the rest after it would be too short.
        early_s = max(0, max(each.min_rest_s for each in rules) - lengths_s[(i + 1) % len(is_run)])
        steps = int(lengths_s[i] // step_s - ceil(early_s / step_s))
        if steps * step_s >= max(step_s, *(each.min_run_s for each in rules)):
            runs.append((steps, int(begins_s[i] // step_s)))
    most_starts = min((each.max_starts for each in rules), default=inf)
    shape = np.zeros(len(times_s) - 1)
    for steps, first in sorted(runs, reverse=True)[: int(min(most_starts, len(runs)))]:
        shape.put(range(first, first + steps), 1.0, mode="wrap")
    shape = shape if shape.any() else np.ones(len(shape))
    if least_peak * shape.mean() > 1:
        shortest_s, rest_s = (
            max(getattr(each, name) for each in rules) for name in ("min_run_s", "min_rest_s")
        )
        steps = min(int(len(shape) / least_peak), (DAY_S - rest_s) // step_s)
        steps = max(steps, ceil(max(shortest_s, HOUR_S) / step_s))
        # Whole runs are kept, the longest first, and then the start of one.
        order = [first + n for count, first in sorted(runs, reverse=True) for n in range(count)]
        shape = np.zeros(len(shape))
        shape.put((order or list(range(len(shape))))[:steps], 1.0, mode="wrap")
    return np.asarray(shape / shape.mean())
