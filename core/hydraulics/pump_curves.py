"""Pump curves as EPANET reads them, and the duty point by which a pump is named and priced."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from math import log, log2

import numpy as np

from ..spec.pump_catalogue import Curve
from .project import Floats

Point = tuple[float, float]  # m³/s and m

# EPANET's curve through one point has this multiple of its head at no flow, and no head at twice
# its flow.
_SHUTOFF = 1.33334
_EXPONENT = log2(_SHUTOFF / (_SHUTOFF - 1))
_SIDE_POINTS = 8  # of a sampled curve, on either side of its duty point
_HALVINGS = 24
_ROUNDING_SHARE = 1e-3  # of the head at no flow


def head_shares(flow_shares: Floats) -> Floats:
    """The heads of a one-point curve at full speed. Both are shares of the duty point's."""
    return _SHUTOFF - (_SHUTOFF - 1) * flow_shares**_EXPONENT


def speeds_for(flow_shares: Floats, lift_shares: Floats) -> Floats:
    """The speeds at which a one-point pump gives these shares of its duty flow and head.

    At the duty flow this is SCOPE's N = sqrt(1/4 + 3 H / (4 HD)).
    """
    return np.asarray(np.sqrt(1 + (lift_shares - head_shares(flow_shares)) / _SHUTOFF))


def speeds_on(points: Curve, flows_m3s: Floats, lifts_m: Floats) -> Floats:
    """The speeds at which a pump of this curve gives these flows and lifts. Off it, infinite."""
    if len(points) == 1:
        return speeds_for(flows_m3s / points[0][0], lifts_m / points[0][1])
    along_m3s, heads_m = np.transpose(as_lines(points))
    # At every speed, the lift over the square of the flow is that of one point of the curve.
    low, high = (np.full(len(flows_m3s), end) for end in along_m3s[[0, -1]])
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        is_above = np.interp(middle, along_m3s, heads_m) * flows_m3s**2 > lifts_m * middle**2
        low, high = np.where(is_above, middle, low), np.where(is_above, high, middle)
    is_on = ((low > along_m3s[0]) | (along_m3s[0] == 0)) & (high < along_m3s[-1])
    return np.where(is_on, np.sqrt(lifts_m / np.interp(low, along_m3s, heads_m)), np.inf)


def percent_at_speed(percent: Floats, speeds: Floats) -> Floats:
    """The efficiency that EPANET allows a slowed pump, given that of its curve."""
    return np.asarray(np.clip(100 - (100 - percent) * speeds**-0.1, 1, 100))


def three_points(duty: Point, last_share: float = 2.0) -> Curve:
    """The curve that EPANET draws through one point, up to this multiple of its flow."""
    flow_m3s, head_m = duty
    last_m = max(head_m * float(head_shares(np.asarray(last_share))), 0.0)
    return (0.0, _SHUTOFF * head_m), duty, (last_share * flow_m3s, last_m)


def duty_point(points: Sequence[Point]) -> Point:
    """The design point of a one- or three-point curve, and the most powerful point of another.

    It depends on the heads alone, so that no setting of efficiency changes a pump's price.
    """
    if len(points) in (1, 3) or _is_sampled(points):
        return points[len(points) // 2]
    return max(points, key=lambda point: point[0] * point[1])


def flow_at_no_head_m3s(points: Sequence[Point]) -> float:
    """Where the curve that EPANET draws through these points ends."""
    if len(points) == 1:
        return 2 * points[0][0]
    (flow_1, head_1), (flow_2, head_2) = points[-2:]
    if _is_power_law(points):
        shut_m = points[0][1]
        return float(flow_2 * (shut_m / (shut_m - head_2)) ** (1 / _exponent(points)))
    return flow_2 + head_2 * (flow_2 - flow_1) / (head_1 - head_2)


@lru_cache(maxsize=1024)
def ending_at_last_point(points: Curve) -> Curve:
    """The same curve, in a form that EPANET does not run on past its last point.

    It would run three points on to no head at all, so they become many.
    """
    if not _is_power_law(points):
        return points
    flows_m3s = np.interp(np.linspace(0, 2, 2 * _SIDE_POINTS + 1), range(3), [q for q, _ in points])
    return tuple(zip(flows_m3s.tolist(), _power_law_m(points, flows_m3s).tolist(), strict=True))


def as_lines(points: Curve) -> Curve:
    """Points of the same curve between which it is about straight."""
    return ending_at_last_point(points if len(points) > 1 else three_points(points[0]))


def _is_power_law(points: Sequence[Point]) -> bool:
    return len(points) == 3 and not points[0][0]


def _exponent(points: Sequence[Point]) -> float:
    (_, shut_m), (flow_m3s, head_m), (last_m3s, last_m) = points
    return log((shut_m - last_m) / (shut_m - head_m)) / log(last_m3s / flow_m3s)


def _power_law_m(points: Sequence[Point], flows_m3s: Floats) -> Floats:
    (_, shut_m), (flow_m3s, head_m), _ = points
    return np.maximum(shut_m - (shut_m - head_m) * (flows_m3s / flow_m3s) ** _exponent(points), 0)


def _is_sampled(points: Sequence[Point]) -> bool:
    """Whether this is a three-point curve, as `ending_at_last_point` writes it."""
    if len(points) != 2 * _SIDE_POINTS + 1 or not _is_power_law(three := points[::_SIDE_POINTS]):
        return False
    flows_m3s, heads_m = np.transpose(points)
    is_falling = three[0][1] > three[1][1] > three[2][1]
    noise_m = _ROUNDING_SHARE * heads_m[0]
    return is_falling and np.allclose(heads_m, _power_law_m(three, flows_m3s), 0, noise_m)
