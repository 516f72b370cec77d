"""Rules on top of the present controls, which start and stop a link sooner in some hours.

The present controls stay as the outer net, so a tank keeps within the levels that it has now. With
no rule this is the network as it is, and every step from there can be small.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import ceil, inf
from typing import NamedTuple

import numpy as np

from ...design.reacting import within
from ...design.retiring import acted_on
from ...hydraulics.results import is_running
from ...network.controls import Clause, Control
from ...network.held_controls import controls_of
from ...operation.controls import switched
from ...operation.plant import LEAST_BAND
from ...operation.triggers import control_levels, level_premise
from ...search.solution import Genes
from ...spec.units import DAY_S
from .network import ScheduledNetwork
from .retuner import SLOT_S, SLOTS

# Genes are by band and slot: the levels for on and for off, in so many parts of the band.
WHOLE, ON, OFF = 1000, 0, 1
_ABOVE_TOP_M = 0.01  # a level that no tank reaches


class LevelBand(NamedTuple):
    """The levels between which the present controls leave a link as it is."""

    link: str
    tank: str
    on_m: float
    off_m: float
    least: int  # parts of it between on and off, as a real pump would chatter on fewer
    is_free: bool  # it has no controls and always runs, so the band is the whole tank
    actions: tuple[Clause, Clause]  # that start it, and that stop it

    def level_m(self, gene: int) -> float:
        return round(self.on_m + (self.off_m - self.on_m) * gene / WHOLE, 3)


def level_bands(network: ScheduledNetwork) -> tuple[LevelBand, ...]:
    """The scheduled links that a tank's level works, and pumps that fill one with no control."""
    wn, run, bands = network.verifier.network, network.baseline.run, []
    controlled = {name for each in controls_of(wn) if each.enabled for name in acted_on(each)}
    for link in (each for each in network.problem.links if network.filled[each.id]):
        tank = wn.get_node(name := network.filled[link.id][0])
        own = [(stops, m) for watched, stops, m in control_levels(wn, link.id) if watched == name]
        on_m = min((m for stops, m in own if not stops), default=inf)
        off_m = max((m for stops, m in own if stops), default=-inf)
        is_free = link.is_pump and link.id not in controlled
        if is_free := is_free and not wn.get_link(link.id).speed_pattern_name:
            if not is_running(run.pump_flow_m3s[:, run.pump_ids.index(link.id)]).any():
                continue
            on_m, off_m = tank.min_level, tank.max_level + _ABOVE_TOP_M
        if on_m < off_m:
            share = min(LEAST_BAND * (tank.max_level - tank.min_level) / (off_m - on_m), 0.5)
            actions = switched(wn, link, link.fastest), switched(wn, link, 0.0)
            least = ceil(WHOLE * share)
            bands.append(LevelBand(link.id, name, on_m, off_m, least, is_free, actions))
    return tuple(bands)


def without_rules(bands: Sequence[LevelBand]) -> Genes:
    """The genes of the present controls."""
    return np.tile(np.array([0, WHOLE], np.int16), (len(bands), SLOTS, 1))


def differing(genes: Genes, other: Genes) -> tuple[int, ...]:
    """The numbers of the bands in which they differ."""
    return tuple(np.flatnonzero((genes != other).any(axis=(1, 2))).tolist())


def rules_of(bands: Sequence[LevelBand], genes: Genes) -> Iterator[Control]:
    """A rule for each stretch of slots in which a level is not the present one.

    One that holds all day is a simple control.
    """
    for band, levels in ((bands[n], genes[n]) for n in differing(genes, without_rules(bands))):
        for side in (ON, OFF):
            for number, slots in enumerate(stretches(levels[:, side].tolist()), 1):
                gene = int(levels[slots[0], side])
                if gene != side * WHOLE or (band.is_free and side == ON):
                    level_m = band.level_m(gene or WHOLE * band.is_free)
                    when = within(SLOT_S * slots[0], SLOT_S * (slots[-1] + 1) % DAY_S)
                    premises = (*when, level_premise(band.tank, level_m, is_stop=side == OFF))
                    name = f"{('on', 'off')[side]}_{number}_{band.link}"
                    yield Control(name, bool(when), premises, (band.actions[side],))


def stretches(values: Sequence[object]) -> list[list[int]]:
    """The slots of each stretch with one value. One may pass midnight."""
    found = [list(slots) for _, slots in groupby(range(SLOTS), values.__getitem__)]
    if len(found) > 1 and values[0] == values[-1]:
        return [*found[1:-1], found[-1] + found[0]]
    return found
