"""Chooses the few kept fire flows that a search tries: those that tell one mode from another."""

from __future__ import annotations

from contextlib import closing
from dataclasses import replace

import numpy as np

from .network import ScheduledNetwork
from .probe import InstantProbe, NetworkState

_MOST_WORK = 20_000_000  # links solved, to try every hydrant under each change of mode


def with_telling_fires(network: ScheduledNetwork) -> ScheduledNetwork:
    """The same network, with more hydrants to carry.

    They are the tightest of each segment, and the worst when any one link is switched at the peak.
    """
    problem, run = network.problem, network.baseline.run
    if not ((fire := problem.limits.fire) and fire.kept):
        return network
    loosest_first = sorted(fire.kept, key=lambda each: (-round(each.had_m), each.flow_m3s))
    names = [*{network.partition.of_node[e.hydrant].id: e.hydrant for e in loosest_first}.values()]
    if len(fire.kept) * len(problem.links) * len(run.link_ids) < _MOST_WORK:
        row = run.times_s.searchsorted(problem.fire_s[0])
        others = [run.link_ids.index(name) for name in problem.others]
        state = NetworkState(
            problem.fire_s[0],
            run.tank_level_m[row, [run.tank_ids.index(each.id) for each in problem.tanks]],
            np.append(run.link_is_open[row, others], run.link_setting[row, others]),
        )
        mode = network.present.at(run.times_s[row])
        modes = np.where(np.eye(len(mode), dtype=bool), problem.all_on * (mode == 0), mode)
        every = replace(problem.limits, fire=replace(fire, carried=None))
        with closing(InstantProbe(replace(problem, limits=every))) as probe:
            probe.reset(problem.may_shut)
            if (read := probe.modes(state, modes)) is not None:
                worst = read.gauged[:, -len(fire.kept) :].argmin(axis=1)
                names += [fire.kept[each].hydrant for each in worst.tolist()]
    limits = replace(problem.limits, fire=fire.carrying(names))
    return replace(network, problem=replace(problem, limits=limits))
