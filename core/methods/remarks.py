"""What any design may cost its owner or its customers, and must therefore say."""

from __future__ import annotations

from ..hydraulics.limits import shortfall
from ..spec.problems import Problem, problem
from .assessment import Assessment

_NOTICED_SHARE = 0.01


def cure_dearer(cured: list[Problem], extra: float, currency: str) -> Problem:
    worst = max(cured, key=lambda each: shortfall([each]))
    return problem(
        "cure_dearer", worst.element, worst.layer, count=len(cured), extra=extra, currency=currency
    )


def supply_cut(baseline: Assessment, design: Assessment) -> list[Problem]:
    """Where demand depends on pressure, a design can meet its limits and still deliver less."""
    options = design.model.options.hydraulic
    if options.demand_model not in ("PDA", "PDD"):
        return []
    runs = baseline.run, design.run
    before, after = (float(run.outflow_m3s[run.peak, run.has_demand].sum()) for run in runs)
    if after >= (1 - _NOTICED_SHARE) * before:
        return []
    return [
        problem("supply_cut", percent=100 * (1 - after / before), head_m=options.required_pressure)
    ]
