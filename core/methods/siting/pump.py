"""A variable-speed pump with a one-point curve, sized to give a flow and a head at each step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...design.plant_sizes import FURTHEST_SHARE
from ...hydraulics.project import KW_PER_M3S_M, Floats
from ...hydraulics.pump_curves import head_shares, percent_at_speed, speeds_for

LEAST_LIFT_M = 0.5  # a pump cannot hold back water that would flow by gravity


@dataclass(frozen=True)
class PumpDuty:
    """A new pump's duty point, and its speed, flow and head at each step."""

    flow_m3s: float
    head_m: float
    speeds: Floats
    flows_m3s: Floats
    heads_m: Floats


def size_pump(
    duty_flow_m3s: float,
    flows_m3s: Floats,
    heads_m: Floats,
    least_head_m: float = 0.0,
    *,
    may_stop: bool = False,
    reserve: float = 1.0,
) -> PumpDuty:
    """The pump with the least duty head at which it can give `reserve` times each flow.

    With no flow to give, it stops if it may, and otherwise holds the head.
    """
    shares, runs = flows_m3s / duty_flow_m3s, (flows_m3s > 0) | (not may_stop)
    at_full_speed = head_shares(min(reserve, FURTHEST_SHARE) * shares)
    duty_head_m = max(float((heads_m / at_full_speed)[runs].max()), least_head_m)
    speeds = speeds_for(shares, heads_m / duty_head_m) * runs
    return PumpDuty(duty_flow_m3s, duty_head_m, speeds, flows_m3s, heads_m)


@dataclass(frozen=True)
class PumpEfficiency:
    """An efficiency in per cent: one value, or a curve against shares of the duty flow."""

    percent: tuple[float, ...]
    flow_shares: tuple[float, ...] = ()

    def curve(self, duty_flow_m3s: float) -> tuple[tuple[float, float], ...]:
        points = zip(self.flow_shares, self.percent, strict=False)
        return tuple((share * duty_flow_m3s, percent) for share, percent in points)

    def kw_per_m(self, duty: PumpDuty) -> Floats:
        """The power drawn to lift its water a metre, with EPANET's allowance for reduced speed."""
        percent: Floats | float = self.percent[0]
        if self.flow_shares:
            speeds = np.where(duty.speeds > 0, duty.speeds, 1.0)
            shares = duty.flows_m3s / speeds / duty.flow_m3s
            at_full_speed = np.interp(shares, self.flow_shares, self.percent)
            percent = percent_at_speed(at_full_speed, speeds)
        return KW_PER_M3S_M * duty.flows_m3s / (percent / 100)
