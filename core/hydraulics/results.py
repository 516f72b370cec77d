"""What a run of a model gave, at every step that EPANET really took."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .energy import Bill, daily_bill
from .project import Flags, Floats, Seconds

NO_FLOW_M3S = 1e-5  # EPANET lets a little through a shut link
_RUNNING_M3S = 1e-6
_SAME_M = 1e-3


class PeakPeriod(NamedTuple):
    """The time for which demand stays at its highest. Pumps may stop and tanks fall within it."""

    times_s: Seconds
    is_peak: Flags  # from each of those times to the next

    @property
    def first_s(self) -> int:
        """When it begins. Networks are compared then, as no pump has yet answered the peak."""
        return int(self.times_s[self.is_peak.argmax()])

    def hardest_s(self, times_s: Seconds, customers_m: Floats) -> int:
        """The time within it at which a run's customers have least, by their heads or pressures."""
        is_peak = self.is_peak[self.times_s.searchsorted(times_s, "right") - 1]
        means_m = np.where(is_peak, customers_m.sum(axis=1) / max(customers_m.shape[1], 1), np.inf)
        return int(times_s[(means_m <= means_m.min() + _SAME_M).argmax()])


@dataclass(frozen=True)
class HydraulicResults:
    """A whole run. Arrays have a row for each instant, and a column for each element of their kind.

    A full tank or a control adds instants between the reporting times, so every total is
    weighted by `durations_s`, whose last entry is zero.
    """

    junction_ids: list[str]
    tank_ids: list[str]
    pipe_ids: list[str]
    pump_ids: list[str]
    reservoir_ids: list[str]
    node_ids: list[str]
    link_ids: list[str]
    clock_start_s: int
    times_s: Seconds
    durations_s: Seconds
    warnings: dict[int, int]  # EPANET's code, and when it first came
    head_m: Floats  # at every node
    link_flow_m3s: Floats  # in every link
    link_is_open: Flags
    link_setting: Floats  # in the units of the text that was run
    pressure_m: Floats
    cut_off: Flags  # from every source and tank
    choked: dict[str, int]  # the links that cannot pass what is drawn beyond them, and when first
    outflow_m3s: Floats  # at junctions, emitters included
    has_demand: Flags
    wanted_m3s: Floats  # by all the customers together, whatever their pressure
    source_flow_m3s: Floats  # out of each reservoir
    tank_level_m: Floats
    tank_range_m: Floats  # two rows: the levels at which EPANET shuts each, empty and full
    tank_volume_m3: Floats
    tank_inflow_m3s: Floats
    tank_can_overflow: Flags
    flow_m3s: Floats
    velocity_m_per_s: Floats
    headloss_m_per_km: Floats
    pump_flow_m3s: Floats
    pump_head_m: Floats
    pump_forward_m: Floats  # by which its suction stands above its outlet, even while it is shut
    pump_speed: Floats
    pump_power_kw: Floats
    pump_off_curve: Flags
    pump_is_stalled: Flags  # it is switched on, and moves no water
    price_per_kwh: Floats
    demand_charge_per_kw: float

    @property
    def peak(self) -> int:
        """The row of the highest demand."""
        return int(self.outflow_m3s[:, self.has_demand].sum(axis=1).round(9).argmax())

    @property
    def peak_s(self) -> int:
        """The time of the highest demand."""
        return int(self.times_s[self.peak])

    @property
    def peak_period(self) -> PeakPeriod:
        return PeakPeriod(self.times_s, self.wanted_m3s >= (1 - 1e-9) * self.wanted_m3s.max())

    @property
    def hardest_peak_s(self) -> int:
        """The time of the study's own fire and loadings: the worst instant of the peak period."""
        return self.peak_period.hardest_s(self.times_s, self.pressure_m[:, self.has_demand])

    @property
    def mean_demand_m3s(self) -> Floats:
        """The mean that each junction draws. What a well gives does not count."""
        return self.daily_mean(self.outflow_m3s.clip(0))

    @property
    def tank_gain_m3(self) -> Floats:
        """What each tank has gained at the end, less any water that EPANET invented in it."""
        piped_m3 = self.durations_s @ self.tank_inflow_m3s
        return np.asarray(np.minimum(self.tank_volume_m3[-1] - self.tank_volume_m3[0], piped_m3))

    @property
    def lowest_pressure_m(self) -> float:
        """The lowest pressure at any junction with demand. Infinite if there is none."""
        return float(self.pressure_m[:, self.has_demand].min(initial=np.inf))

    def ids(self, layer: str) -> list[str]:
        """The ids of the junctions, reservoirs, tanks, pipes or pumps."""
        names: list[str] = getattr(self, f"{layer[:-1]}_ids")
        return names

    def daily_mean(self, values: Floats) -> Floats:
        """The mean over time of values that have a row for each instant."""
        return np.asarray(np.average(values, axis=0, weights=self.durations_s))

    def period_means(self, values: Floats, edges_s: Seconds) -> Floats:
        """The mean between each two edges. It is exact, as EPANET holds a value for its step."""
        running = np.concatenate([[0.0], np.cumsum(values * self.durations_s)[:-1]])
        return np.asarray(np.diff(np.interp(edges_s, self.times_s, running)) / np.diff(edges_s))

    @cached_property
    def bill(self) -> Bill:
        return daily_bill(
            self.durations_s, self.pump_power_kw, self.price_per_kwh, self.demand_charge_per_kw
        )


class HeadsAndFlows(NamedTuple):
    """The little of a run that is read where thousands are made, with a row for each instant."""

    times_s: Seconds
    durations_s: Seconds  # the last is zero
    heads_m: Floats
    flows_m3s: Floats
    power_kw: Floats
    volumes_m3: Floats  # by tank, at the start and at the end
    warnings: list[tuple[int, int, list[int]]]  # the row, EPANET's code, and pumps off their curves

    @property
    def shares(self) -> Floats:
        """Each instant's share of the run's time."""
        whole_s = self.times_s[-1] - self.times_s[0]
        return self.durations_s / whole_s if whole_s else np.ones(1)


def is_running(pump_flow_m3s: Floats) -> Flags:
    return pump_flow_m3s > _RUNNING_M3S
