"""Which links a master plan works together, and the genes that work them as a run did."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from wntr.network import WaterNetworkModel

from ...hydraulics.results import HydraulicResults
from ...operation.plant import ControlledLink
from ...operation.timetable import as_run
from ...operation.triggers import switching_levels_m, watched_tank
from ...search.solution import Genes
from ...segments.segments import Partition
from ...spec.units import DAY_S
from .offers import PumpOffer
from .space import DesignSpace, PumpGroup


def pump_groups(
    wn: WaterNetworkModel,
    partition: Partition,
    present: Sequence[ControlledLink],
    added: Sequence[PumpOffer],
    *,
    has_triggers: bool,
) -> tuple[tuple[ControlledLink, ...], tuple[PumpGroup, ...]]:
    """The links that are present and then the pumps that may be added, and the groups of them."""
    twins: list[list[int]] = []
    for number, link in enumerate(present):
        if link.twin is None:
            twins.append([number])
        else:
            next(numbers for numbers in twins if link.twin in numbers).append(number)
    links, groups = list(present), []
    for numbers in twins:
        by_name = {present[number].id: present[number] for number in numbers}
        for offer in (each for each in added if each.beside in by_name):
            numbers += range(len(links), len(links) + len(offer.ids))
            links += [replace(by_name[offer.beside], id=name) for name in offer.ids]
        if has_triggers and (name := watched_tank(wn, partition, list(by_name))):
            tank = wn.get_node(name)
            groups.append(PumpGroup(tuple(numbers), name, (tank.min_level, tank.max_level)))
        else:
            groups.append(PumpGroup(tuple(numbers)))
    return tuple(links), tuple(groups)


def follow(space: DesignSpace, genes: Genes, run: HydraulicResults) -> None:
    """Changes the genes so that they work the links as nearly as can be as that run did."""
    parts = space.parts(genes)
    there = [n for n, each in enumerate(space.links) if each.id in run.link_ids]
    if not there:
        return
    is_on = np.zeros((len(run.times_s), len(space.links)), bool)
    is_on[:, there] = as_run(run, [space.links[n] for n in there]).at(run.times_s) > 0
    edges_s = np.minimum(np.arange(space.periods + 1) * space.period_s, DAY_S)
    for counts, group in zip(parts.timetable, space.timed, strict=True):
        running = run.period_means(is_on[:, group.links].sum(axis=1), edges_s)
        counts[:] = np.diff(np.ceil(running.cumsum() - 0.3), prepend=0)
    for row, (link, group) in zip(parts.triggers, space.watching, strict=True):
        level_m = run.tank_level_m[:, run.tank_ids.index(group.tank or "")]
        row[:] = *map(group.level_gene, switching_levels_m(level_m, is_on[:, link])), is_on[0, link]
