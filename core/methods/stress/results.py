"""What `stress` adds to a result: its figures, each power cut, and the weak junctions and pipes."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress
from math import isnan

import numpy as np

from ...answer import Answer, Fields, Row
from ...design.verification import Assessment
from ...hydraulics.results import HydraulicResults
from ...network.origin import origin
from ...spec.methods.stress.messages import STRESS_FIGURES
from ...spec.problems import Problem
from ...spec.text import hours_minutes
from ...spec.units import DAY_S
from .statistics import chances, estimate
from .trials import TrialResult

_MOST_LISTED = 10
_OF_ENERGY = ("kwh_per_day", "energy_cost_per_day")


@dataclass(frozen=True)
class StressTest:
    """The results of all the trials."""

    days: dict[tuple[str, str], list[TrialResult]]  # by form, the network's own first, and by case
    cuts: dict[int, TrialResult]  # by the time at which the power fails
    failures: dict[str, TrialResult]  # by pipe

    @property
    def form(self) -> str:
        """The form that the network came in."""
        return next(iter(self.days))[0]

    @property
    def forecast(self) -> TrialResult:
        return self.days[self.form, "forecast"][0]

    @property
    def raised_violation_share(self) -> float:
        """The share of the time with violations under raised demand, in that form."""
        return float(np.mean([each.violation_share for each in self.days[self.form, "raised"]]))

    def more_low(self, day: TrialResult, junctions: int) -> int | None:
        """How many more junctions lack pressure on that day than under the forecast."""
        if day.has_failed is None or self.forecast.has_failed is None:
            return None
        return int((day.has_failed & ~self.forecast.has_failed)[:junctions].sum())


def stress_answer(verdict: Problem, baseline: Assessment, test: StressTest) -> Answer:
    """The test as tables, fields and a summary."""
    figures, cuts = _figure_rows(test), _cut_rows(test, baseline.run)
    fields, users_id = _fields(test, baseline.run), origin(baseline.model).users_id

    def worst(layer: str, field: str) -> list[Row]:
        values = fields[layer][field]
        names = sorted(filter(values.get, values), key=lambda name: -values[name])
        return [
            {"id": users_id(layer, name)}
            | {key: by_id.get(name) for key, by_id in fields[layer].items()}
            for name in names[:_MOST_LISTED]
        ]

    summary = {
        "form": test.form,
        "raised_violation_share": test.raised_violation_share,
        "figures": figures,
        "power_cuts": cuts,
        "junctions": worst("junctions", "low_chance"),
        "pipes": worst("pipes", "criticality"),
        "pipes_tried": len(test.failures),
    }
    return Answer(
        verdict,
        baseline,
        tables={"stress": figures, "power_cuts": cuts},
        fields=fields,
        summary={"stress": summary},
    )


def _figure_rows(test: StressTest) -> list[Row]:
    return [
        {"id": figure, "form": form, "case": case} | mean._asdict()
        for (form, case), days in test.days.items()
        for figure in STRESS_FIGURES
        if (mean := estimate(days, figure))
    ]


def _cut_rows(test: StressTest, run: HydraulicResults) -> list[Row]:
    figures = [each for each in STRESS_FIGURES if each not in _OF_ENERGY]
    return [
        {"id": hours_minutes((start_s + run.clock_start_s) % DAY_S)}
        | {key: None if isnan(getattr(day, key)) else getattr(day, key) for key in figures}
        | {"junctions_low": test.more_low(day, len(run.junction_ids))}
        for start_s, day in test.cuts.items()
    ]


def _fields(test: StressTest, run: HydraulicResults) -> Fields:
    """The chance that each customer lacks pressure, and the criticality of each pipe."""
    own, *others = (chances(days) for (_, case), days in test.days.items() if case == "raised")
    shares = dict(zip(("low_chance", "low_chance_least", "low_chance_most"), own, strict=True))
    shares["low_chance_other"] = others[0][0] if others else np.zeros(0)
    shares["cut_chance"] = chances(list(test.cuts.values()))[0]
    solved = {name: day for name, day in test.failures.items() if day.has_failed is not None}
    demand_m3 = DAY_S * float(run.mean_demand_m3s.sum())
    lost_m3 = {
        n: max(0.0, day.unserved_m3 - test.forecast.unserved_m3) for n, day in solved.items()
    }
    ids = run.junction_ids
    return {
        "junctions": {
            name: dict(compress(zip(ids, each.round(4).tolist(), strict=False), run.has_demand))
            for name, each in shares.items()
        },
        "pipes": {
            "criticality": {name: round(min(m3 / demand_m3, 1), 5) for name, m3 in lost_m3.items()},
            "junctions_low": {name: test.more_low(day, len(ids)) for name, day in solved.items()},
        },
    }
