"""The pump that is bought for a planned day: one that is made to measure, or a catalogue's."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil, floor, log10
from typing import NamedTuple

import numpy as np

from ...costs.prices import Prices
from ...design.pump_choice import most_pumps, type_price
from ...hydraulics.project import KW_PER_M3S_M, Flags, Floats
from ...hydraulics.pump_curves import (
    Point,
    as_lines,
    ending_at_last_point,
    head_shares,
    percent_at_speed,
    speeds_on,
)
from ...spec.pump_catalogue import Curve, PumpType
from .pump import PumpEfficiency

_MOST_OVERSIZE = 1.5  # beyond this, no duty head would make a slowed pump's curve steep


class PumpWork(NamedTuple):
    """What a station has to do. The arrays are by step of the day."""

    flows_m3s: Floats
    lifts_m: Floats
    price_per_kwh: Floats
    at_full_speed: Sequence[Point]  # what it must be able to give, in a busy week or a fire
    spare_m: float  # by so much its lift may rise before it gives no water
    may_stop: bool  # with no flow to give. Otherwise it holds the head.

    @property
    def runs(self) -> Flags:
        return np.asarray((self.flows_m3s > 0) | (not self.may_stop))


@dataclass(frozen=True)
class RatedPump:
    """Pumps of one type, which run side by side at one speed."""

    heads_m: Curve
    efficiencies: Curve
    count: int = 1
    name: str = ""  # in the catalogue
    price: float | None = None  # of each, with its drive
    slowest: float = 0.0

    @property
    def together(self) -> Curve:
        """The curve of them all."""
        return tuple((self.count * flow_m3s, head_m) for flow_m3s, head_m in self.heads_m)

    def speeds(self, work: PumpWork) -> Floats:
        """By step. Infinite where that work lies off the curve."""
        speeds = speeds_on(self.together, work.flows_m3s, work.lifts_m)
        return np.where(work.runs, speeds if work.may_stop else speeds.clip(self.slowest), 0.0)


def made_to_measure(
    work: PumpWork, duty_flow_m3s: float, least_head_m: float, efficiency: PumpEfficiency
) -> RatedPump:
    """The pump of that duty flow with the least duty head, both in three figures."""
    flow_m3s = _rounded_up(duty_flow_m3s)
    points = np.array([*zip(work.flows_m3s, work.lifts_m, strict=True), *work.at_full_speed])
    points = points[np.append(work.runs, np.ones(len(work.at_full_speed), bool))]
    head_m = float((points[:, 1] / head_shares(points[:, 0] / flow_m3s)).max())
    share = max(float(work.flows_m3s.max()) / flow_m3s, 1 / _MOST_OVERSIZE)
    steep_m = work.spare_m / float(head_shares(np.array(0.0)) - head_shares(np.array(share)))
    duty = flow_m3s, _rounded_up(max(head_m, steep_m, least_head_m))
    return RatedPump((duty,), efficiency.curve(flow_m3s))


def from_catalogue(work: PumpWork, types: Sequence[PumpType], prices: Prices) -> RatedPump | None:
    """The pumps that do the work for the least a year, with their standby. None if none can."""
    offers = (each for kind in types for each in _offers(work, kind, prices))
    return min(offers, key=lambda offer: offer[0], default=(0.0, None))[1]


def _offers(work: PumpWork, kind: PumpType, prices: Prices) -> Iterator[tuple[float, RatedPump]]:
    """Each number of this type that will do, with its yearly cost."""
    study, heads_m = prices.study, ending_at_last_point(kind.heads_m)
    price = prices.with_drive(type_price(kind, prices))
    (_, shut_m), *_, (_, last_m) = as_lines(heads_m)
    flows_m3s, lifts_m = work.flows_m3s[work.runs], work.lifts_m[work.runs]
    for count in range(1, most_pumps(study) + 1):
        slowest = study.schedule.min_speed
        rated = RatedPump(heads_m, kind.efficiencies, count, kind.name, price, slowest)
        speeds = rated.speeds(work)[work.runs]
        at_most = speeds_on(rated.together, *np.reshape(work.at_full_speed, (-1, 2)).T)
        if speeds.min() < slowest or max(speeds.max(), at_most.max(initial=0)) > 1:
            continue
        # It must neither stall as its lift rises, nor run off its curve at full speed.
        if (speeds**2 * shut_m - lifts_m).max() < work.spare_m or lifts_m.max() < last_m:
            continue
        percent = np.interp(flows_m3s / count / speeds, *np.transpose(kind.efficiencies))
        given_m = lifts_m * (speeds / speeds_on(rated.together, flows_m3s, lifts_m)) ** 2
        power_kw = KW_PER_M3S_M * flows_m3s * given_m * 100 / percent_at_speed(percent, speeds)
        hourly = power_kw @ (work.price_per_kwh[work.runs] + prices.co2_per_kwh)
        capital = prices.yearly_share("pumps") * price * (count + prices.has_standby)
        yield float(capital + 24 * prices.bill_days * hourly / len(work.runs)), rated


def _rounded_up(value: float) -> float:
    step = 10.0 ** (floor(log10(value)) - 2)
    return float(f"{ceil(value / step - 1e-6) * step:.3g}")
