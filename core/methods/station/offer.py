"""The pumps that a station may have: the user's catalogue, or sizes made for the network."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil, floor, log

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.plant_sizes import plant_sizes
from ...hydraulics.project import Floats
from ...hydraulics.pump_curves import as_lines, three_points
from ...spec.problems import InputError, problem
from ...spec.pump_catalogue import PumpType
from ...spec.study import Study
from .problem import SystemSurvey, along

_FLOW_RATIO, _HEAD_RATIO = 1.05, 1.025  # between one generated size and the next
# The flows at which its efficiency is given, as shares of its duty. It ends where a real one would.
_SHARES = (0.05, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5)


def types_on_offer(
    wn: WaterNetworkModel,
    study: Study,
    catalogue: list[PumpType],
    survey: SystemSurvey,
    pushes: Floats,
    present: Floats | None,
    most: int,
) -> list[PumpType]:
    """The types to choose from. Raises InputError if the `most` of none can push so hard.

    Sizes that are made also reach the `present` pushes.
    """
    flows_m3s, lifts_m = along(survey.flow_m3s, pushes), along(survey.lift_m, pushes)
    percent = best_percent(wn, study)
    flow_m3s, head_m = max(float(flows_m3s.max()), 1e-4), max(float(lifts_m.max()), 2.0)
    if not catalogue:
        # The series of sizes begins at or below this.
        least_m3s = plant_sizes(study).least_pump_m3s * _FLOW_RATIO
        least_m3s = max(least_m3s, 0.4 * max(float(flows_m3s.mean()), 1e-4) / most)
        most_m3s, most_m = max(4 * flow_m3s, 2 * least_m3s), 2 * head_m + 10
        if present is not None:
            most_m3s = max(most_m3s, 1.2 * float(along(survey.flow_m3s, present).max()))
            most_m = max(most_m, 1.2 * float(along(survey.lift_m, present).max()))
        catalogue = [
            generated(flow, head, percent)
            for flow in _series(least_m3s, most_m3s, _FLOW_RATIO)
            for head in _series(0.6 * head_m, most_m, _HEAD_RATIO)
        ]
    else:
        heads_m = lifts_m if survey.is_direct else np.array([lifts_m.mean()])
        wanted_m3s = flows_m3s if survey.is_direct else flows_m3s.mean()
        curves = (np.array(as_lines(each.heads_m))[::-1].T for each in catalogue)
        if not any(
            (most * np.interp(heads_m, c[1], c[0], right=0) >= wanted_m3s).all() for c in curves
        ):
            values = {
                "flow_lps": 1000 * float(np.max(wanted_m3s)),
                "head_m": float(heads_m.max()),
                "count": most,
            }
            raise InputError(
                [problem("catalogue_weak", str(study.station.catalogue), "", None, **values)]
            )
    return catalogue


def best_percent(wn: WaterNetworkModel, study: Study) -> float:
    """The efficiency of a generated pump at its duty: the best that the old ones are given."""
    return float(100 * (study.energy.best_efficiency or 0) or wn.options.energy.global_efficiency)


def generated(flow_m3s: float, head_m: float, percent: float) -> PumpType:
    """The size of that duty, with EPANET's usual curve and an efficiency that peaks there."""
    return PumpType(
        f"{1000 * flow_m3s:.3g} L/s at {head_m:.3g} m",
        three_points((flow_m3s, head_m), _SHARES[-1]),
        tuple((n * flow_m3s, percent * n * (2 - n)) for n in _SHARES),
    )


def _series(least: float, most: float, ratio: float) -> Iterator[float]:
    """Rising values that are the same whatever the span, so that a size keeps its name."""
    powers = range(floor(log(least, ratio)), ceil(log(most, ratio)) + 1)
    return (float(f"{ratio**power:.3g}") for power in powers)
