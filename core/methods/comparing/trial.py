"""One scenario, or one answer of the optimiser's, as it is compared."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from wntr.network import WaterNetworkModel

from ...answer import Row
from ...hydraulics.results import HydraulicResults
from ...limits.checks import excess
from ...network.origin import node_place, origin
from ...spec.commands import scenario_file
from ...spec.limits import MISSED
from ...spec.methods.comparing.layers import LINES, POINTS, PRESSURES
from ...spec.problems import Problem, in_units
from ...spec.text import plain_name

_SHAPES = ("place", "path")


@dataclass(frozen=True)
class Trial:
    """What is known of it. One that could not be run has only its name and what is `said`."""

    name: str  # blank for the optimiser's answer, and for the network as it is
    said: list[Problem] = field(default_factory=list)
    inp_text: str = ""
    run: HydraulicResults | None = None
    works: list[Row] = field(default_factory=list)
    status: str = MISSED
    cost: dict[str, float] | None = None
    missed: list[Problem] = field(default_factory=list)  # under the user's ids
    worse: frozenset[tuple[str, str]] = frozenset()  # those of them that fall short today too
    more: dict[str, Any] = field(default_factory=dict)  # keys of its summary

    def file(self, number: int) -> str | None:
        """The name of its .inp file, which holds only the plain letters of its own."""
        words = re.findall("[a-z0-9]+", plain_name(self.name) if self.name else "optimised")
        return scenario_file(number, "_".join(words)) if self.inp_text and number else None

    def summary(self, number: int, today: Trial, units: str) -> Row:
        """Its record in summary.json."""
        row: Row = {"name": self.name, "number": number, "status": self.status, "cost": self.cost}
        row |= {"min_pressure_m": None, "file": self.file(number), "works": self.works}
        row |= {"problems": [each.as_dict() for each in in_units(self.said, units)]}
        row |= {"misses": list(self._kinds_missed(units)), **self.more}
        row |= {
            f"misses_{key}": sum(m[key] for m in row["misses"])
            for key in ("new", "worse")
            if self.cost
        }
        if not (self.run and today.run and self.cost and today.cost):
            return row
        capital = sum(each.get("cost") or 0.0 for each in self.works)
        row |= {"capital": capital, "extra_tae": self.cost["tae"] - today.cost["tae"]}
        row["pipes_m"] = sum(each.get("length_m", 0.0) for each in self.works)
        run = self.run
        row["demand_lps"] = 1000 * float(run.daily_mean(run.wanted_m3s))
        if run.has_demand.any():
            row["min_pressure_m"] = run.lowest_pressure_m
            row["max_pressure_m"] = float(run.pressure_m[:, run.has_demand].max())
        if number:
            changes_m = (run.pressure_m.min(axis=0) - _lowest_m(today.run, run))[run.has_demand]
            row["pressure_fall_m"] = float(np.nanmax([0.0, *-changes_m]))
            row["pressure_rise_m"] = float(np.nanmax([0.0, *changes_m]))
        return row

    def _kinds_missed(self, units: str) -> Iterator[Row]:
        ranked = sorted(self.missed, key=excess, reverse=True)
        for code in dict.fromkeys(each.code for each in ranked):
            own = [each for each in ranked if each.code == code]
            keys = {(code, each.element) for each in own}
            worst = replace(own[0], units=units).as_dict()
            counts = {"new": len(keys - self.worse), "worse": len(keys & self.worse)}
            yield {"code": code, **counts, "worst": worst}

    @property
    def miss_count(self) -> int:
        return len({(each.code, each.element) for each in self.missed})

    def tables(
        self, number: int, today: HydraulicResults, wn: WaterNetworkModel
    ) -> dict[str, list[Row]]:
        """Its rows of each layer. `wn` is the network as it is, whose run is `today`."""
        if (run := self.run) is None:
            return {}
        own, users_id = {"scenario": self.name or None, "number": number}, origin(wn).users_id
        figures = zip(run.pressure_m.min(axis=0), _lowest_m(today, run), strict=True)
        pressures = [
            {"id": users_id("junctions", name), "place": node_place(wn, name), **own}
            | {"min_pressure_m": round(now_m, 3), "min_pressure_m_before": round(was_m, 3)}
            | {"pressure_change_m": round(now_m - was_m, 3) + 0.0}
            for name, (now_m, was_m) in zip(
                run.junction_ids, np.array([*figures]).tolist(), strict=True
            )
            if not np.isnan(was_m)
        ]
        missed = [
            {"id": each.element, "kind": "miss", "place": each.place, "message": each.message}
            for each in self.missed
        ]
        points, lines = ([w | own for w in (*self.works, *missed) if key in w] for key in _SHAPES)
        return {PRESSURES: pressures, POINTS: points, LINES: lines}


def _lowest_m(today: HydraulicResults, run: HydraulicResults) -> np.ndarray:
    """Today's lowest pressure at each junction of that run, or NaN at one that is new."""
    lowest_m = dict(zip(today.junction_ids, today.pressure_m.min(axis=0).tolist(), strict=True))
    return np.array([lowest_m.get(name, np.nan) for name in run.junction_ids])
