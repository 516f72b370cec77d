"""Todini's resilience index: the share of a network's spare power that reaches its customers."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .project import Floats


def spare_and_lost(
    heads_m: Floats, flows_m3s: Floats, ends: NDArray[np.intp], needed_m: Floats
) -> tuple[float, float]:
    """The power beyond the need that reaches customers, and that lost on the way, in m⁴/s."""
    count = len(needed_m)
    drawn_m3s = np.bincount(ends[:, 1], flows_m3s, len(heads_m))
    drawn_m3s -= np.bincount(ends[:, 0], flows_m3s, len(heads_m))
    spare = drawn_m3s[:count].clip(0) @ (heads_m[:count] - needed_m)
    lost = (flows_m3s * (heads_m[ends[:, 0]] - heads_m[ends[:, 1]])).clip(0).sum()
    return float(spare), float(lost)


def resilience(
    heads_m: Floats, flows_m3s: Floats, ends: NDArray[np.intp], needed_m: Floats
) -> float:
    """The index at one instant. `needed_m` is the head that each junction must have."""
    spare, lost = spare_and_lost(heads_m, flows_m3s, ends, needed_m)
    return spare / (spare + lost) if spare > 0 else 0.0
