"""How sure each figure of a stress test is."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import stats

from ...hydraulics.project import Floats
from .trials import TrialResult

_CONFIDENCE = 0.95


class Estimate(NamedTuple):
    """The mean of a figure over the samples."""

    mean: float
    least: float  # the ends of its confidence interval
    most: float
    worst: float  # of any sample


def estimate(days: Sequence[TrialResult], figure: str) -> Estimate | None:
    """The mean of a figure, with Student's interval. None if no day could be solved.

    The interval is that of independent samples. A Latin hypercube's mean is surer than that.
    """
    values = np.array([getattr(each, figure) for each in days])
    if not len(values := values[~np.isnan(values)]):
        return None
    half = (
        stats.t.ppf((1 + _CONFIDENCE) / 2, len(values) - 1) * stats.sem(values)
        if len(values) > 1
        else 0
    )
    mean, top = float(values.mean()), 1.0 if figure.endswith("_share") else np.inf
    least = mean - half if values.min() < 0 else max(mean - half, 0)
    return Estimate(mean, float(least), float(min(mean + half, top)), float(values.max()))


def chances(days: Sequence[TrialResult]) -> Floats:
    """Three rows by junction and tank: the share of days that it fails on, and Wilson's bounds."""
    failed = np.array([each.has_failed for each in days if each.has_failed is not None])
    if not (count := len(failed)):
        return np.zeros((3, 0))
    share, z2 = failed.mean(axis=0), stats.norm.ppf((1 + _CONFIDENCE) / 2) ** 2 / count
    half = np.sqrt(z2 * share * (1 - share) + z2**2 / 4)
    return np.vstack([share, (share + z2 / 2 + [[-1], [1]] * half) / (1 + z2)]).clip(0, 1)
