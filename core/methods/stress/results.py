"""What `stress` adds to a result: its figures, each power cut, and the weak junctions and pipes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress
from math import isnan
from typing import TYPE_CHECKING, Any

from ...answer import Outcome
from ...network.origin import origin
from ...spec.methods.stress.messages import STRESS_FIGURES
from ...spec.text import hours_minutes
from ...spec.units import DAY_S

if TYPE_CHECKING:
    from .answer import StressAnswer
    from .trials import Day

Row = dict[str, Any]
_MOST_LISTED = 10


def _more_low(found: StressAnswer, day: Day, junctions: int) -> int | None:
    if day.has_failed is None or found.forecast.has_failed is None:
        return None
    return int((day.has_failed & ~found.forecast.has_failed)[:junctions].sum())


def _figure_rows(found: StressAnswer) -> Iterator[Row]:
    from .answer import estimate

    for (form, case), days in found.days.items():
        for figure in STRESS_FIGURES:
            if own := estimate(days, figure):
                yield {"id": figure, "form": form, "case": case} | own._asdict()


def stress_tables(outcome: Outcome) -> dict[str, list[Row]]:
    if (found := outcome.stress) is None or outcome.design is None:
        return {}
    run = outcome.design.run
    cuts = [
        {"id": hours_minutes((start_s + run.clock_start_s) % DAY_S)}
        | {
            key: None if isnan(getattr(day, key)) else getattr(day, key)
            for key in list(STRESS_FIGURES)[:5]
        }
        | {"junctions_low": _more_low(found, day, len(run.junction_ids))}
        for start_s, day in found.cuts.items()
    ]
    return {"stress": list(_figure_rows(found)), "power_cuts": cuts}


def stress_fields(outcome: Outcome) -> dict[str, dict[str, dict[str, Any]]]:
    """By layer, field and element."""
    from .answer import chances

    if (found := outcome.stress) is None or outcome.design is None:
        return {}
    run = outcome.design.run
    own, *others = (chances(days) for (_, case), days in found.days.items() if case == "raised")
    shares = dict(zip(("low_chance", "low_chance_least", "low_chance_most"), own, strict=True))
    if others:
        shares["low_chance_other"] = others[0][0]
    shares["cut_chance"] = chances(list(found.cuts.values()))[0]
    solved = {name: day for name, day in found.failures.items() if day.has_failed is not None}
    lost_m3 = {
        n: max(0.0, day.unserved_m3 - found.forecast.unserved_m3) for n, day in solved.items()
    }
    return {
        "junctions": {
            name: dict(
                compress(
                    zip(run.junction_ids, each.round(4).tolist(), strict=False), run.has_demand
                )
            )
            for name, each in shares.items()
        },
        "pipes": {
            "criticality": {n: round(min(m3 / found.demand_m3, 1), 5) for n, m3 in lost_m3.items()},
            "junctions_low": {
                n: _more_low(found, d, len(run.junction_ids)) for n, d in solved.items()
            },
        },
    }


def stress_summary(outcome: Outcome) -> dict[str, Any]:
    if (found := outcome.stress) is None:
        return {}
    tables, fields = stress_tables(outcome), stress_fields(outcome)
    users_id = origin(outcome.model).users_id

    def worst(layer: str, field: str) -> list[Row]:
        own = fields[layer]
        names = sorted(filter(own[field].get, own[field]), key=lambda name: -own[field][name])
        return [
            {"id": users_id(layer, name)} | {key: by_id.get(name) for key, by_id in own.items()}
            for name in names[:_MOST_LISTED]
        ]

    return {
        "stress": {
            "form": found.form,
            "figures": tables["stress"],
            "power_cuts": tables["power_cuts"],
            "junctions": worst("junctions", "low_chance"),
            "pipes": worst("pipes", "criticality"),
            "pipes_tried": len(found.failures),
        }
    }
