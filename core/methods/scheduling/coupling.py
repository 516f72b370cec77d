"""Finds which pumps change what one another do, by running them alone and in pairs."""

from __future__ import annotations

from contextlib import closing
from itertools import combinations, product
from math import prod

import numpy as np

from ...hydraulics.project import EpanetError, Floats
from ...operation.plant import ControlledLink
from ...operation.timetable import SPEED_DIGITS, Timetable
from .brief import Brief
from .probe import Place, Probe
from .rig import CUT_OFF_M, Rig

_COUPLED_SHARE = 0.1
_MOST_MODES, _FEWEST_MODES = 48, 16  # of a group. The second is for a large or a long model
LARGE_WORK = 100_000
_SPEEDS = 4  # that are tried of a variable-speed pump


def group_modes(switches: tuple[ControlledLink, ...], group: tuple[int, ...]) -> Floats:
    """Identical pumps come on in their order and share a speed, so only their number counts."""
    modes = [
        mode
        for mode in product(*(_values(switches[s]) for s in group))
        if all(
            not value
            or switches[s].twin not in group
            or value == mode[group.index(switches[s].twin)]
            for s, value in zip(group, mode, strict=True)
        )
    ]
    return np.array(modes)


def _values(switch: ControlledLink) -> list[float]:
    speeds = np.linspace(switch.slowest, switch.fastest, _SPEEDS).round(SPEED_DIGITS)
    return [0.0, *np.unique(speeds).tolist()]


def coupled_groups(brief: Brief, own: Timetable) -> tuple[tuple[int, ...], ...]:
    """The most closely coupled are joined first, as long as a group's modes stay few."""
    switches = brief.switches
    strength = _strengths(brief, own)
    for number, switch in enumerate(switches):
        if switch.twin is not None:
            strength[switch.twin, number] = np.inf
    if brief.charge_per_kw:  # they share the peak
        strength += 2 * _COUPLED_SHARE
    most = _MOST_MODES if brief.work < LARGE_WORK else _FEWEST_MODES
    groups: dict[int, tuple[int, ...]] = {number: (number,) for number in range(len(switches))}
    pairs = sorted(combinations(range(len(switches)), 2), key=lambda pair: -strength[pair])
    for first, second in pairs:
        if strength[first, second] < _COUPLED_SHARE or groups[first] == groups[second]:
            continue
        joined = tuple(sorted(groups[first] + groups[second]))
        is_countable = prod(len(_values(switches[s])) for s in joined) <= 100 * _MOST_MODES
        if is_countable and len(group_modes(switches, joined)) <= most:
            groups |= dict.fromkeys(joined, joined)
    return tuple(sorted(set(groups.values())))


def _strengths(brief: Brief, own: Timetable) -> Floats:
    """By pair: how far the two together differ from the sum of each, as a share of the lesser."""
    count = len(brief.switches)
    strength, pairs = np.zeros((count, count)), np.array([*combinations(range(count), 2)])
    with closing(Rig(brief, brief.deep_text)) as rig, closing(Probe(brief)) as probe:
        rig.load(own)
        rig.project.restart()
        try:
            others = rig.readings([rig.solved()]).others[0]
        except EpanetError:
            others = np.repeat([1.0, 0.0], len(brief.others))
        probe.reset(np.zeros(len(brief.stores), bool))
        middles_m = (brief.by_store("bottom_m") + brief.by_store("top_m")) / 2
        place, alone = Place(brief.horizon_s // 2, middles_m, others), np.eye(count, dtype=bool)
        flips = np.vstack([np.zeros(count, bool), alone, *(alone[a] | alone[b] for a, b in pairs)])
        for is_on in (flips, ~flips) if count > 1 else ():
            if (read := probe.modes(place, is_on * brief.all_on)) is None:
                continue
            has_lost = read.gauged.min(axis=1) == CUT_OFF_M  # a zone with no tank is cut off
            for values in (read.inflow_m3s, read.power_kw, (read.faults + has_lost)[:, None]):
                each, both = np.split(values[1:] - values[0], [count])
                sizes = abs(each).sum(axis=1)
                excess = abs(both - each[pairs[:, 0]] - each[pairs[:, 1]]).sum(axis=1)
                least = np.maximum(sizes[pairs].min(axis=1), 0.02 * sizes.max() + 1e-6)
                shares = np.minimum(excess / least, 2.0)
                strength[*pairs.T] = np.maximum(strength[*pairs.T], shares)
    return strength
