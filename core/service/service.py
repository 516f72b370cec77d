"""The service that one model gives. Each run is made when it is first asked for, and then kept."""

from __future__ import annotations

import time
from collections.abc import Callable, Collection, Container, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from math import ceil, inf
from typing import Any

import numpy as np
from wntr.network import WaterNetworkModel

from ..costs.outages import emergency_hours
from ..design.sources import daily_yields_m3
from ..design.verification import Assessment, limits_for
from ..hydraulics.project import Flags
from ..hydraulics.simulator import STANDBY_RULE
from ..limits.limits import Limits
from ..limits.proof import limited
from ..network.controls import Control
from ..network.held_controls import controls_of, ruled_by
from ..network.stations import stations
from ..network.zones import zones_between_pumps
from ..spec.limits import ON_THE_RUN
from ..spec.problems import Problem
from ..spec.units import DAY_S, HOUR_S
from .pumps_out import PumpOut, pumps_out
from .runs import STEP_S, WEEK_S, RunFigures, ServiceRun
from .storage import ZoneStorage, zone_storage

# These ask whether one day repeats. Over a week they only tell where in a cycle it happens to end.
OF_ONE_DAY = ("tank_not_refilled", "tank_overfilled", "tank_unbalanced", "flow_unsteady")
_OF_SUPPLY = ("pressure_low", "supply_lost", "tank_dry")
_OF_YIELD = ("source_flow_high", "source_volume_high")
_MOST_FINE_DAYS = 20_000  # pumps times junctions; with more, days with a pump out take longer steps

Item = tuple[str, Limits, Flags, ServiceRun]
Maker = Callable[[list[Item]], list[RunFigures]]


class Service:
    """The runs of the proof on one model. `whole` is that model on its own timeline."""

    def __init__(
        self, whole: Assessment, limits: Limits, made: Maker, before: Service | None = None
    ) -> None:
        self.whole, self._made, self._before = whole, made, before
        self.limits = limits_for(replace(limits, existing={}, fire=None).sizing(()), whole.changes)
        self.study = whole.verifier.prices.study
        self._runs: dict[str, RunFigures] = {}
        self._days: dict[ServiceRun, RunFigures] = {}
        self.figures: dict[str, dict[str, Any]] = {}  # that are only reported, by their kind
        self.seconds = 0.0  # that its runs have taken
        self.missed: dict[str, list[Problem]] = {}  # by run, of those that it was put to

    @property
    def model(self) -> WaterNetworkModel:
        return self.whole.model

    @property
    def inp_text(self) -> str:
        return self.whole.inp_text

    def plan(self, name: str) -> ServiceRun:
        """The forecast, the quiet or the busy week."""
        limits, settings = self.limits, self.study.service
        codes, factor = (*limited(limits, ON_THE_RUN, OF_ONE_DAY), "tank_dry"), 1.0
        if name == "quiet":
            codes = *_OF_SUPPLY, "pressure_high", "pump_stalled", "tank_spills"
            factor = settings.quiet_factor / self.study.demand_factor
        elif name == "busy":
            yields = (c for c in self._yields if c == "source_flow_high" or not self.lacks_water)
            codes, factor = (*_OF_SUPPLY, *yields), settings.busy_factor
        return ServiceRun(codes, WEEK_S, STEP_S, factor, self._is_daily, self._timer_period_s)

    @property
    def _yields(self) -> list[str]:
        return [code for code in _OF_YIELD if self.limits.local.get(code)]

    @property
    def lacks_water(self) -> bool:
        """Whether all the sources together yield less in a day than a busy one takes."""
        run = self.whole.run
        more_m3s = (self.study.service.busy_factor - 1) * run.wanted_m3s
        busy_m3 = DAY_S * run.daily_mean(run.outflow_m3s.sum(axis=1) + more_m3s)
        return bool(self._yields and busy_m3 > sum(daily_yields_m3(self.limits, run.reservoir_ids)))

    def limits_in(self, name: str) -> Limits:
        """The limits of that run. With a pump out, only customers count."""
        limits = self.limits
        if name == "busy":
            most_m = self.study.fire.min_pressure_m
            general = {**limits.general, "pressure_low": min(limits["pressure_low"], most_m)}
            local = {n: min(m, most_m) for n, m in limits.local.get("pressure_low", {}).items()}
            yields = {code: limits.local[code] for code in self._yields}
            limits = replace(limits, general=general, local={**yields, "pressure_low": local})
        return replace(limits, min_dry_pressure_m=-inf) if name == "pump_out" else limits

    def run(self, name: str) -> RunFigures:
        """The figures of the forecast, the quiet or the busy week."""
        self.make([(self, name)])
        return self._runs[name]

    def make(self, wanted: Iterable[tuple[Service, str]]) -> None:
        """Makes these weeks of these models side by side, unless they were made."""
        lacking = [(each, name) for each, name in dict.fromkeys(wanted) if name not in each._runs]
        items = [each._item(name, each.plan(name)) for each, name in lacking]
        began_s, made = time.monotonic(), self._made(items)
        for (each, name), figures in zip(lacking, made, strict=True):
            each._runs[name] = figures
            each.seconds += (time.monotonic() - began_s) / len(items)

    def _item(self, name: str, run: ServiceRun) -> Item:
        return self.inp_text, self.limits_in(name), self.whole.run.has_demand, run

    @cached_property
    def pumps_out(self) -> dict[str, PumpOut]:
        """The first day without each pump."""
        return self.pumps_out_but(())

    def pumps_out_but(self, skipped: Container[str]) -> dict[str, PumpOut]:
        """The same, but for the stations that have only these pumps."""
        wn = self.model
        step_s = STEP_S if wn.num_pumps * wn.num_junctions <= _MOST_FINE_DAYS else HOUR_S

        def made(runs: Sequence[ServiceRun]) -> list[RunFigures]:
            began_s, lacking = time.monotonic(), [run for run in runs if run not in self._days]
            figures = self._made([self._item("pump_out", run) for run in lacking])
            self._days |= zip(lacking, figures, strict=True)
            self.seconds += time.monotonic() - began_s
            return [self._days[run] for run in runs]

        standbys = ruled_by(wn, STANDBY_RULE)
        standbys |= {each.link for each in self.whole.changes.controls if each.relieves}
        asked = [names for names in stations(wn) if not all(name in skipped for name in names)]
        day = ServiceRun((*_OF_SUPPLY, *self._yields), DAY_S, step_s)
        return pumps_out(asked, day, made, standbys)

    @cached_property
    def storage(self) -> list[ZoneStorage]:
        """That of each zone between pumps that has customers."""
        zones = self.storage_of(zones_between_pumps(self.model, self.whole.run))
        return [zone for zone in zones if zone.demands_m3s]

    @property
    def fire_m3(self) -> float:
        """The water that a zone is to keep for a fire."""
        return self.study.fire.volume_m3(self.study.standard.fire_flow_lps)

    def storage_of(self, parts: Iterable[Collection[str]]) -> list[ZoneStorage]:
        """What each set of nodes holds at its lowest: in the forecast week, if weeks are proved."""
        study, run = self.study, self.whole.run
        levels_m = run.tank_level_m
        if study.standard.weeks and run.tank_ids and len(week_m := self.run("forecast").levels_m):
            levels_m = week_m
        hours = emergency_hours(study, [])
        return zone_storage(self.model, run, parts, levels_m, hours, self.fire_m3)

    @cached_property
    def _timed(self) -> list[Control]:
        """The controls and rules that count the time from the start of the run."""
        return [
            control
            for control in controls_of(self.model)
            if control.enabled
            and any(c.attribute == "TIME" and c.value for c in control.conditions)
        ]

    @cached_property
    def _timer_period_s(self) -> int:
        """A network's own timers stand for a round that its operators repeat. A design's do not."""

        def timers(service: Service) -> set[Control]:
            station = service.whole.changes.station
            was = station.takeover.predecessors if station and station.takeover else {}
            return {
                replace(each, name="", then=(replace(act, name=was.get(act.name, act.name)),))
                for each in service._timed
                if not each.is_rule
                for act in each.then
            }

        if not (own := timers(self)) or not own <= timers(self._before or self):
            return 0
        last_s = max(float(each.conditions[0].value) for each in timers(self._before or self))
        return DAY_S * ceil(max(last_s, self.model.options.time.duration) / DAY_S)

    @cached_property
    def _is_daily(self) -> bool:
        """Whether every day asks the same of it."""
        steps, rest_s = divmod(DAY_S, int(self.model.options.time.pattern_timestep))
        patterns = (np.asarray(pattern.multipliers) for _, pattern in self.model.patterns())
        if not all(np.array_equal(p, np.roll(p, 1 if rest_s else steps)) for p in patterns):
            return False
        is_ruled = any(each.is_rule for each in self._timed)
        return not self._timed or (self._timer_period_s == DAY_S and not is_ruled)
