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


@dataclass(frozen=True)
class Duty:
    flow_m3s: float
    head_m: float
    speeds: Floats
    flows_m3s: Floats
    heads_m: Floats


def size_pump(duty_flow_m3s: float, flows_m3s: Floats, heads_m: Floats) -> Duty:
    """The duty head is the least at which the pump never has to run above full speed.

    At the duty flow this is SCOPE's N = sqrt(1/4 + 3 H / (4 HD)).
    """
    droop = (_SHUTOFF - 1) * (flows_m3s / duty_flow_m3s) ** _EXPONENT
    duty_head_m = float((heads_m / (_SHUTOFF - droop)).max())
    speeds = np.sqrt((heads_m / duty_head_m + droop) / _SHUTOFF)
    return Duty(duty_flow_m3s, duty_head_m, speeds, flows_m3s, heads_m)


@dataclass(frozen=True)
class Efficiency:
    """Per cent: one value, or a curve against flow as a share of the duty flow."""

    percent: tuple[float, ...]
    flow_shares: tuple[float, ...] = ()

    def curve(self, duty_flow_m3s: float) -> tuple[tuple[float, float], ...]:
        points = zip(self.flow_shares, self.percent, strict=False)
        return tuple((share * duty_flow_m3s, percent) for share, percent in points)

    def water_kw(self, duty: Duty) -> Floats:
        """The power drawn to pump water, with EPANET's allowance for reduced speed."""
        percent: Floats | float = self.percent[0]
        if self.flow_shares:
            shares = duty.flows_m3s / duty.speeds / duty.flow_m3s
            at_full_speed = np.interp(shares, self.flow_shares, self.percent)
            percent = np.clip(100 - (100 - at_full_speed) * duty.speeds**-0.1, 1, 100)
        return KW_PER_M3S_M * duty.flows_m3s * duty.heads_m / (percent / 100)
