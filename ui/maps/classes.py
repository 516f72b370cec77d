"""Classes for a legend: round numbers, with as many features in each as rounding allows."""

from __future__ import annotations

from collections.abc import Sequence
from math import floor, log10

CLASSES = 6
_FINEST_SHARE = 1e-4  # smaller differences are noise, and a map must not make much of them


def round_breaks(values: Sequence[float], classes: int) -> list[float]:
    """The bounds between classes. They follow the ranks, so a few outliers take one class only."""
    ranked = sorted(values)
    if not ranked or ranked[0] == ranked[-1]:
        return []
    # The lowest classes are the smallest, as that is where the reader has to choose.
    shares = [(number / classes) ** 1.4 for number in range(classes + 1)]
    bounds = [ranked[min(round(share * len(ranked)), len(ranked) - 1)] for share in shares]
    breaks = set()
    for below, bound, above in zip(bounds, bounds[1:], bounds[2:]):
        gap = min(filter(None, (bound - below, above - bound)), default=ranked[-1] - ranked[0])
        gap = max(gap, abs(bound) * _FINEST_SHARE)
        breaks.add(round(bound, -floor(log10(gap))))
    return sorted(each for each in breaks if ranked[0] < each <= ranked[-1])
