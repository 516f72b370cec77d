"""Which links a master plan works, in which banks, and which tank each bank watches."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from wntr.network import WaterNetworkModel

from ...hydraulics.results import HydraulicResults
from ...network.held_controls import controls_of
from ...operation.plant import ControlledLink
from ...operation.timetable import as_run
from ...segments.segments import Partition
from ...spec.units import DAY_S
from .offers import PumpOffer
from .space import LEVELS, Bank, Genes, Space


def own_levels(wn: WaterNetworkModel, link: str) -> Iterator[tuple[str, bool, float]]:
    """From its controls: a tank, whether it stops above the level or starts below, the level."""
    for control in (each for each in controls_of(wn) if each.enabled):
        for action in (each for each in control.then if each.name == link):
            is_stop = action.value in ("CLOSED", 0)
            for each in control.conditions:
                is_level = each.attribute == "LEVEL" and each.name in wn.tank_name_list
                if is_level and ("<", ">")[is_stop] in each.relation:
                    yield each.name, is_stop, float(each.value)


def _watched(wn: WaterNetworkModel, partition: Partition, links: Sequence[str]) -> str | None:
    """The tank that their controls watch, or else the largest of the segment that they feed."""
    if own := [tank for link in links for tank, *_ in own_levels(wn, link)]:
        return own[0]
    if links[0] not in wn.pump_name_list:
        return None
    nodes = partition.of_node[wn.get_link(links[0]).end_node_name].nodes
    tanks = [tank for name, tank in wn.tanks() if name in nodes and tank.max_level > tank.min_level]
    return max(tanks, key=lambda tank: tank.diameter).name if tanks else None


def banks_of(
    wn: WaterNetworkModel,
    partition: Partition,
    switches: Sequence[ControlledLink],
    added: Sequence[PumpOffer],
    *,
    has_triggers: bool,
) -> tuple[tuple[ControlledLink, ...], tuple[Bank, ...]]:
    """The switches gain one for each pump that may be added."""
    groups: list[list[int]] = []
    for number, switch in enumerate(switches):
        if switch.twin is None:
            groups.append([number])
        else:
            next(group for group in groups if switch.twin in group).append(number)
    every, banks = list(switches), []
    for group in groups:
        by_name = {switches[number].id: switches[number] for number in group}
        for offer in (each for each in added if each.beside in by_name):
            group += range(len(every), len(every) + len(offer.ids))
            every += [replace(by_name[offer.beside], id=name) for name in offer.ids]
        if has_triggers and (name := _watched(wn, partition, list(by_name))):
            tank = wn.get_node(name)
            banks.append(Bank(tuple(group), name, (tank.min_level, tank.max_level)))
        else:
            banks.append(Bank(tuple(group)))
    return tuple(every), tuple(banks)


def level_gene(level_m: float, range_m: tuple[float, float]) -> int:
    return round(float(np.interp(level_m, range_m, (0, LEVELS))))


def follow(space: Space, genes: Genes, run: HydraulicResults) -> None:
    """In place: work the links as nearly as can be as that run did."""
    parts = space.parts(genes)
    there = [n for n, each in enumerate(space.switches) if each.id in run.link_ids]
    if not there:
        return
    is_on = np.zeros((len(run.times_s), len(space.switches)), bool)
    is_on[:, there] = as_run(run, tuple(space.switches[n] for n in there)).at(run.times_s) > 0
    edges_s = np.minimum(np.arange(space.periods + 1) * space.period_s, DAY_S)
    for counts, bank in zip(parts.timetable, space.timed, strict=True):
        running = run.period_means(is_on[:, bank.switches].sum(axis=1), edges_s)
        counts[:] = np.diff(np.ceil(running.cumsum() - 0.3), prepend=0)
    for row, (switch, bank) in zip(parts.triggers, space.watching, strict=True):
        level_m = run.tank_level_m[:, run.tank_ids.index(bank.tank or "")]
        turns = np.diff(is_on[:-1, switch].astype(int), prepend=is_on[0, switch])
        starts_m, stops_m = level_m[:-1][turns > 0], level_m[:-1][turns < 0]
        is_used = is_on[:, switch].any()
        on_m = starts_m.max() if len(starts_m) else level_m.min() - 0.1
        off_m = stops_m.max() if len(stops_m) else level_m.max() + 0.1 if is_used else level_m.min()
        row[:] = *(level_gene(each, bank.range_m) for each in (on_m, off_m)), is_on[0, switch]
