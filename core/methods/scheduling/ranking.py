"""Which of several verified schedules is the better, or the nearer to its limits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from math import inf

import numpy as np

from ...design.verification import Assessment
from ...limits.checks import shortfall
from ...search.fronts import pareto_front
from ...service.runs import WEEK_S
from ...service.service import Service
from .carried_water import FairCost
from .forms import OperatingForm
from .network import ScheduledNetwork

_MOST_MISSED = 10.0  # for a pump or a tank, so that none outweighs a customer's supply
_DRY_SHARE = 0.01  # what pressure counts for in the nearest, where nobody draws
_YOUNGER_SHARE = 0.002


def ranked(design: Assessment) -> tuple[float, float, float]:
    """A design's place in a ranking: by its misses, then its cost, then its energy.

    An inherited miss counts by as much as it has grown.
    """
    dry, missed = set(compress(design.run.junction_ids, ~design.run.has_demand)), 0.0
    for each in design.violations:
        limit = design.limits.existing.get((each.code, each.element, ""), each.values["limit"])
        size = shortfall([replace(each, values={**each.values, "limit": limit})])
        if each.layer != "junctions":
            size = min(size, _MOST_MISSED)
        missed += size * (_DRY_SHARE if each.layer == "junctions" and each.element in dry else 1)
    return missed, round(design.cost.energy, 2), design.run.bill.kwh_per_day


def saving(
    network: ScheduledNetwork, design: Assessment, before: Service, *, may_refill: bool = False
) -> float:
    """The least share of the bill that a proved design saves, however it is counted.

    That is in the model's own run and in the forecast week, each as it is billed and with the water
    in the tanks priced. One that `may_refill` tanks which now drain need not have the lower bill.
    """
    fair = FairCost.of(network.problem, network.baseline.run)
    excess, weeks = [fair.excess(design.run)], []
    for week in (each.run("forecast") for each in (design.service, before) if each):
        if week.bill:
            weeks.append(fair.costs(week.bill, week.tank_gain_m3, WEEK_S))
    if len(weeks) == 2:
        excess.append(weeks[0] - weeks[1])
    return -float(np.array(excess)[:, int(may_refill) :].max())


def freshness_front(forms: Sequence[OperatingForm]) -> list[OperatingForm]:
    """The forms that no other beats in both cost and mean age, cheapest first."""

    def objectives(form: OperatingForm) -> tuple[float, float]:
        return round(form.design.cost.energy, 2), form.quality.mean_age_h if form.quality else inf

    followed = (each for each in forms if each.quality)
    return pareto_front(followed, objectives, relative=(0, _YOUNGER_SHARE))
