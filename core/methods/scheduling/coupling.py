"""Finds which pumps change what one another do, by running them alone and in pairs."""

from __future__ import annotations

from contextlib import closing
from itertools import combinations, product
from math import prod

import numpy as np

from ...hydraulics.project import EpanetError, Floats
from ...operation.plant import ControlledLink
from ...operation.timetable import SPEED_DIGITS, Timetable
from .probe import InstantProbe, NetworkState
from .problem import ScheduleProblem
from .simulator import CUT_OFF_M, ScheduleSimulator

_COUPLED_SHARE = 0.1
_MOST_MODES, _FEWEST_MODES = 48, 16  # of a group. The second is for a large or a long model
LARGE_WORK = 100_000
_SPEEDS = 4  # that are tried of a variable-speed pump


def group_modes(links: tuple[ControlledLink, ...], group: tuple[int, ...]) -> Floats:
    """The modes of a group of links, by mode and link.

    Identical pumps come on in their order and share a speed, so only their number counts.
    """
    modes = [
        mode
        for mode in product(*(_values(links[s]) for s in group))
        if all(
            not value or links[s].twin not in group or value == mode[group.index(links[s].twin)]
            for s, value in zip(group, mode, strict=True)
        )
    ]
    return np.array(modes)


def _values(link: ControlledLink) -> list[float]:
    speeds = np.linspace(link.slowest, link.fastest, _SPEEDS).round(SPEED_DIGITS)
    return [0.0, *np.unique(speeds).tolist()]


def coupled_groups(problem: ScheduleProblem, present: Timetable) -> tuple[tuple[int, ...], ...]:
    """The groups of links that change what one another do.

    The most closely coupled are joined first, as long as a group's modes stay few.
    """
    links = problem.links
    strength = _strengths(problem, present)
    for number, link in enumerate(links):
        if link.twin is not None:
            strength[link.twin, number] = np.inf
    if problem.charge_per_kw:  # they share the peak
        strength += 2 * _COUPLED_SHARE
    most = _MOST_MODES if problem.work < LARGE_WORK else _FEWEST_MODES
    groups: dict[int, tuple[int, ...]] = {number: (number,) for number in range(len(links))}
    pairs = sorted(combinations(range(len(links)), 2), key=lambda pair: -strength[pair])
    for first, second in pairs:
        if strength[first, second] < _COUPLED_SHARE or groups[first] == groups[second]:
            continue
        joined = tuple(sorted(groups[first] + groups[second]))
        is_countable = prod(len(_values(links[s])) for s in joined) <= 100 * _MOST_MODES
        if is_countable and len(group_modes(links, joined)) <= most:
            groups |= dict.fromkeys(joined, joined)
    return tuple(sorted(set(groups.values())))


def _strengths(problem: ScheduleProblem, present: Timetable) -> Floats:
    """By pair: how far the two together differ from the sum of each, as a share of the lesser."""
    count = len(problem.links)
    strength, pairs = np.zeros((count, count)), np.array([*combinations(range(count), 2)])
    with (
        closing(ScheduleSimulator(problem, problem.deep_text)) as simulator,
        closing(InstantProbe(problem)) as probe,
    ):
        simulator.load(present)
        simulator.epanet.restart()
        try:
            others = simulator.readings([simulator.solved()]).others[0]
        except EpanetError:
            others = np.repeat([1.0, 0.0], len(problem.others))
        probe.reset(np.zeros(len(problem.tanks), bool))
        middles_m = (problem.by_tank("bottom_m") + problem.by_tank("top_m")) / 2
        state, alone = (
            NetworkState(problem.horizon_s // 2, middles_m, others),
            np.eye(count, dtype=bool),
        )
        flips = np.vstack([np.zeros(count, bool), alone, *(alone[a] | alone[b] for a, b in pairs)])
        for is_on in (flips, ~flips) if count > 1 else ():
            if (read := probe.modes(state, is_on * problem.all_on)) is None:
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
