"""What a stress test has found of each kind, so that its verdict can be the worst."""

from __future__ import annotations

from collections.abc import Mapping
from math import isnan
from typing import Any, NamedTuple, TypeVar

from ...design.verification import Assessment
from ...network.origin import located
from ...spec.problems import Problem, problem
from ...spec.text import hours_minutes
from ...spec.units import DAY_S
from .results import StressTest
from .trials import TrialResult

_Key = TypeVar("_Key")


class Harm(NamedTuple):
    """What a day costs the customers beyond the forecast. Water counts first, then pressure."""

    share: float  # of the day's demand, that is not delivered
    junctions: int  # that lack pressure

    @property
    def values(self) -> dict[str, Any]:
        return {"share": self.share, "count": self.junctions}


def ranked_findings(
    of_demand: Problem, test: StressTest, baseline: Assessment, cut_hours: int
) -> list[Problem]:
    """That finding, the worst burst and the worst power cut, with the worst of them first."""
    run = baseline.run
    demand_m3 = DAY_S * float(run.mean_demand_m3s.sum())

    def worst(days: Mapping[_Key, TrialResult]) -> tuple[_Key, Harm] | None:
        harms = {}
        for key, day in days.items():
            count = test.more_low(day, len(run.junction_ids))
            lost_m3 = day.unserved_m3 - test.forecast.unserved_m3
            if count is not None and not isnan(lost_m3):
                harms[key] = Harm(round(min(max(lost_m3, 0) / demand_m3, 1), 3), count)
        harmful = (each for each in harms.items() if any(each[1]))
        return max(harmful, key=lambda each: each[1], default=None)

    raised = worst(dict(enumerate(test.days[test.form, "raised"])))
    is_harmed = of_demand.code != "verdict_pressure_unstressed"
    findings = [(raised[1] if raised and is_harmed else Harm(0, 0), of_demand)]
    if burst := worst(test.failures):
        found = problem("verdict_burst_worst", burst[0], "pipes", **burst[1].values)
        findings.append((burst[1], located(found, baseline.model)))
    if cut := worst(test.cuts):
        time = hours_minutes((cut[0] + run.clock_start_s) % DAY_S)
        found = problem("verdict_cut_worst", time=time, hours=cut_hours, **cut[1].values)
        findings.append((cut[1], found))
    if of_demand.code != "verdict_pressure_failing":  # which says that the others mean little
        findings.sort(key=lambda each: each[0], reverse=True)
    return [found for _, found in findings]
