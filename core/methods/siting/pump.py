"""A variable-speed pump with a one-point curve, sized to give a flow and a head at each step."""

from __future__ import annotations

from dataclasses import dataclass
from math import log2

import numpy as np

from ...hydraulics.project import KW_PER_M3S_M, Floats

# EPANET's curve through one point has this multiple of its head at no flow, and no head at twice
# its flow.
_SHUTOFF = 1.33334
_EXPONENT = log2(_SHUTOFF / (_SHUTOFF - 1))
LEAST_LIFT_M = 0.5  # a pump cannot hold back water that would flow by gravity


@dataclass(frozen=True)
class Duty:
    flow_m3s: float
    head_m: float
    speeds: Floats
    flows_m3s: Floats
    heads_m: Floats


def _droop(flow_shares: Floats) -> Floats:
    return (_SHUTOFF - 1) * flow_shares**_EXPONENT


def speeds_for(flow_shares: Floats, head_shares: Floats) -> Floats:
    """Of the duty point's. At the duty flow this is SCOPE's N = sqrt(1/4 + 3 H / (4 HD))."""
    return np.sqrt((head_shares + _droop(flow_shares)) / _SHUTOFF)


def size_pump(
    duty_flow_m3s: float,
    flows_m3s: Floats,
    heads_m: Floats,
    least_head_m: float = 0.0,
    *,
    may_stop: bool = False,
) -> Duty:
    """The duty head is the least at which the pump never has to run above full speed.

    With no flow to give, it stops if it may, and otherwise holds the head.
    """
    shares, runs = flows_m3s / duty_flow_m3s, (flows_m3s > 0) | (not may_stop)
    duty_head_m = max(float((heads_m / (_SHUTOFF - _droop(shares)))[runs].max()), least_head_m)
    speeds = speeds_for(shares, heads_m / duty_head_m) * runs
    return Duty(duty_flow_m3s, duty_head_m, speeds, flows_m3s, heads_m)


@dataclass(frozen=True)
class Efficiency:
    """Per cent: one value, or a curve against flow as a share of the duty flow."""

    percent: tuple[float, ...]
    flow_shares: tuple[float, ...] = ()

    def curve(self, duty_flow_m3s: float) -> tuple[tuple[float, float], ...]:
        points = zip(self.flow_shares, self.percent, strict=False)
        return tuple((share * duty_flow_m3s, percent) for share, percent in points)

    def kw_per_m(self, duty: Duty) -> Floats:
        """The power drawn to lift its water a metre, with EPANET's allowance for reduced speed."""
        percent: Floats | float = self.percent[0]
        if self.flow_shares:
            speeds = np.where(duty.speeds > 0, duty.speeds, 1.0)
            shares = duty.flows_m3s / speeds / duty.flow_m3s
            at_full_speed = np.interp(shares, self.flow_shares, self.percent)
            percent = np.clip(100 - (100 - at_full_speed) * speeds**-0.1, 1, 100)
        return KW_PER_M3S_M * duty.flows_m3s / (percent / 100)
