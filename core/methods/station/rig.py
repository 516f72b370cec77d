"""Runs a plan in EPANET, and judges it as the final check will."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

import numpy as np

from ...hydraulics.load_cases import loading_margins
from ...hydraulics.project import EpanetError, Floats, Project
from ...hydraulics.results import HydraulicResults, run_project
from ...limits.checks import shortfall
from ...limits.emergencies import fires_at_peak
from ...limits.limits import mark_inherited, violations
from ...limits.measures import swings_m
from ...limits.proof import Further
from ...spec.problems import InputError
from .brief import Brief
from .plans import Plan, Station
from .pumps import as_written

_MOST_STEPS = 40  # for each of the day's. More, and a tank opens and shuts without end
_PER_MISS = 0.01  # however slight


@dataclass(frozen=True, eq=False)
class Tried:
    plan: Plan
    run: HydraulicResults
    level_m: Floats  # of the station's tanks above their start, as if they went on past their ends
    tae: float
    swing_m: float
    shortfall: float


class Rig:
    def __init__(self, brief: Brief) -> None:
        self._brief, self.runs = brief, 0
        self._projects: dict[int, Project] = {}  # by setting
        self._station: Station | None = None

    def close(self) -> None:
        for project in self._projects.values():
            project.close()

    def _loaded(self, plan: Plan) -> Project:
        brief, station = self._brief, plan.station
        if station.setting not in self._projects:
            self._projects[station.setting] = Project(brief.settings[station.setting].text)
        project = self._projects[station.setting]
        links = [project.link_index[name] for name in brief.pump_ids]
        if station != self._station:
            # The spare ones too, so that no result depends on the station before.
            types = [brief.types[kind] for kind in np.resize(station.pumps, len(links))]
            project.set_pump_curves(
                (link, as_written(each.heads_m), each.efficiencies)
                for link, each in zip(links, types, strict=True)
            )
            self._station = station
        speeds = np.zeros((len(links), len(brief.periods) - 1))
        speeds[: sum(station.counts)] = plan.speeds[:, brief.periods[:-1]]
        for link, own in zip(links, speeds, strict=True):
            project.set_speeds(link, own)
        return project

    def tried(self, plan: Plan) -> Tried | None:
        """None if EPANET cannot run it."""
        brief, setting = self._brief, self._brief.settings[plan.station.setting]
        self.runs += 1
        try:
            run = run_project(self._loaded(plan), most_steps=_MOST_STEPS * len(brief.periods))
        except (EpanetError, InputError):
            self._station = None
            return None
        volume_m3 = run.tank_volume_m3[:, [run.tank_ids.index(name) for name in brief.survey.tanks]]
        level_m = (volume_m3 - volume_m3[0]) / setting.areas_m2
        found = mark_inherited(violations(run, brief.limits), brief.inherited)
        missed = shortfall(found) + _PER_MISS * any(each.severity == "violation" for each in found)
        missed += (np.maximum(setting.room_m[0] - level_m, level_m - setting.room_m[1]) - 1e-3).max(
            initial=0
        )
        bill = run.bill.cost_per_day + brief.co2_per_kwh * run.bill.kwh_per_day
        capital = brief.yearly_share * plan.station.pump_prices(brief).sum()
        tae = setting.fixed_tae + capital + brief.bill_days * bill
        swing_m = swings_m(run, brief.limits).max(initial=0)
        return Tried(plan, run, level_m, float(tae), float(swing_m), float(missed))

    def further_shortfall(self, found: Tried) -> float:
        """Of fires and loadings, in which every duty pump runs."""
        brief, limits, run = self._brief, self._brief.limits, found.run
        if not (limits.fire or limits.loadings):
            return 0.0
        project, driven = self._loaded(found.plan), brief.pump_ids[: sum(found.plan.station.counts)]
        try:
            fires = fires_at_peak(project, run, limits, driven)
            further = Further(
                {project.node_ids[each.hydrant]: float(each.pressure_m) for each in fires},
                loadings=loading_margins(project, run, limits, brief.inherited, driven),
            )
        except EpanetError:
            return inf
        return shortfall(mark_inherited(further.violations(limits), brief.inherited))
