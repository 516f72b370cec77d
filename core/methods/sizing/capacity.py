"""What the largest pipes show of the limits that a network misses."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...design.verification import Assessment
from ...limits.checks import misses
from ...limits.limits import Limits, Miss
from ...spec.limits import LIMITS
from ...spec.problems import Problem

_OF_PRESSURE = ("pressure_low", "fire_pressure_low", "loading_pressure_low")
_OF_PIPES = ("headloss_high", "velocity_high")
_NEARLY = 1.1


def in_doubt(uncured: Iterable[Miss]) -> set[Miss]:
    """Of the misses that the largest pipes keep, those that smaller ones may yet cure.

    Large pipes age the water and keep its pressure high, and between two reservoirs they strain
    others. A row with no setting, such as a pump off its curve, is not worth a search of its own.
    """
    return {(c, name) for c, name in uncured if LIMITS[c].setting and c not in _OF_PRESSURE}


def beyond_capacity(largest: Assessment, nearest: Assessment) -> list[Problem]:
    """What the largest pipes miss, and so do the sizes nearest to the network's own.

    What the largest alone miss is their doing: they may drain a tank, or run a pump off its curve.
    """
    also = misses(nearest.violations) - largest.limits.accepted
    missed = (each for each in largest.violations if (each.code, each.element) in also)
    return [each for each in missed if each.code in (*_OF_PRESSURE, *_OF_PIPES)]


def nearly_as_largest(largest: Assessment) -> Limits:
    """Its limits, with a strained pipe that is laid anyway brought near to the best it can do."""
    limits = largest.limits
    existing = dict(limits.existing)
    for each in largest.inherited:
        if each.code in _OF_PIPES and each.element in limits.sized:
            key = each.code, each.element, ""
            existing[key] = min(existing[key], each.values["value"] * _NEARLY)
    return replace(limits, existing=existing)
