"""What any design may cost its owner or its customers, and must therefore say."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..limits.checks import excess
from ..network.origin import located
from ..spec.problems import Problem, problem
from ..spec.study import Study
from ..spec.text import listing
from .verification import Assessment

_NOTICED_SHARE = 0.01


def with_existing(verdict: Problem, design: Assessment) -> Problem:
    """The verdict, followed by the count and the worst of the misses that the design keeps."""
    if not (design.feasible and design.inherited):
        return verdict
    worst = replace(located(max(design.inherited, key=excess), design.model), severity="violation")
    return replace(
        verdict, sequels=(problem("verdict_existing", count=len(design.inherited)), worst)
    )


def excused(design: Assessment, study: Study) -> Iterator[Problem]:
    """A warning of the misses that stay, though the user has not accepted them."""
    if design.inherited and not study.limits.accept_existing:
        names = dict.fromkeys(located(each, design.model).element for each in design.inherited)
        yield problem("limits_excused", count=len(design.inherited), found=listing(list(names)))


def dearer(as_it_is: Assessment, design: Assessment, study: Study) -> Iterator[Problem]:
    """Why a design costs more than doing nothing, if a limit is the cause.

    `as_it_is` is the network under the design's own limits.
    """
    extra, currency = design.cost.tae - as_it_is.cost.tae, study.finance.currency
    if not design.feasible or extra < 0.5 or not (cured := as_it_is.violations):
        return
    if not as_it_is.limits.is_headloss_general:
        steep = len(cured)
        if not (cured := [each for each in cured if each.code != "headloss_high"]):
            limit = as_it_is.limits["headloss_high"]
            yield problem(
                "headloss_dearer", count=steep, limit=limit, extra=extra, currency=currency
            )
            return
    worst = max(cured, key=excess)
    yield problem(
        "cure_dearer", worst.element, worst.layer, count=len(cured), extra=extra, currency=currency
    )


def supply_cut(baseline: Assessment, design: Assessment) -> Iterator[Problem]:
    """A warning if demand depends on pressure, and the design delivers less than the network."""
    options = design.model.options.hydraulic
    runs = baseline.run, design.run
    before, after = (float(run.outflow_m3s[run.peak, run.has_demand].sum()) for run in runs)
    if options.demand_model in ("PDA", "PDD") and after < (1 - _NOTICED_SHARE) * before:
        percent = 100 * (1 - after / before)
        yield problem("supply_cut", percent=percent, head_m=options.required_pressure)
