"""The most that a built network's owner is asked to pay for a cure."""

from __future__ import annotations

from math import inf

import numpy as np

from ..context import Context
from ..design.restrictions import layable_mm
from ..limits.checks import gap
from ..spec.settings import SETTINGS

LOW = "pressure_low"
USUAL_M: float = SETTINGS["limits.min_pressure_m"].default
# A cure is worth so much of the smallest new pipe for each metre that is lacking and each L/s that
# is drawn, with the lack and the demand counted within these bounds.
_PIPE_M, _LACK_M, _LEAST_LPS = 500.0, (1.0, 5.0), 0.25


def cure_worths(context: Context) -> dict[str, float]:
    """By customer who lacks pressure on the design day, the most that its cure may cost.

    It is infinite where the user set the limit. A network that is not built has none.
    """
    study, run, catalogue = context.study, context.baseline.run, context.prices.catalogue
    low = [each for each in context.baseline.violations if each.code == LOW]
    if study.limits.accept_existing or not (low and context.limits.is_built):
        return {}
    per_m = catalogue.cost_per_m(layable_mm(study.standard, catalogue.diameters_mm)[:1]).item()
    drawn_lps = (1000 * run.mean_demand_m3s).clip(_LEAST_LPS).tolist()
    by_lack = {n: per_m * _PIPE_M * lps for n, lps in zip(run.junction_ids, drawn_lps, strict=True)}
    is_set, named = "limits.min_pressure_m" in study.given, context.limits.local.get(LOW, ())
    return {
        p.element: inf
        if is_set or p.element in named
        else float(by_lack[p.element] * np.clip(gap(p), *_LACK_M))
        for p in low
    }


def may_cure_in_part(context: Context) -> bool:
    """Whether a customer who is asked to have more than the usual pressure lacks even that."""
    low = (each.values for each in context.baseline.violations if each.code == LOW)
    return bool(cure_worths(context)) and any(p["value"] < USUAL_M < p["limit"] for p in low)
