"""Each pipe out in turn, at the peak: the demand that is cut off, or lost for lack of pressure.

Where the shut-off valves are known, a pipe takes with it all that they would isolate.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from itertools import compress
from math import ceil, pi
from typing import NamedTuple

import numpy as np

from ..hydraulics.branches import Branches
from ..hydraulics.isolation import Isolation, Joints, isolations
from ..hydraulics.load_cases import LoadCase, under
from ..hydraulics.mishaps import LARGE_NETWORK, Mishaps, Share
from ..hydraulics.project import EpanetError, Flags, Floats, Link, Node
from ..hydraulics.results import NO_FLOW_M3S
from ..hydraulics.simulator import Simulator
from .checks import Check
from .simulation import Simulation

_CHOKED = 2e15  # a minor loss of this, times a pipe's area squared, passes 1 mL/s under 100 m
_TOGETHER = 16
# Shares of the peak demand
_NOISE_SHARE, _SLIGHT_SHARE, _SMALL_SHARE = 1e-5, 1e-3, 0.02
_NOISE_M = 0.01
_LOWER_M = 1.0  # a customer who was low anyway is left low by a burst that takes this much more


class Burst(NamedTuple):
    """Who loses water while one stretch is shut."""

    pipes: tuple[str, ...]
    inlets: list[tuple[str, str]]  # where water would still come in: a link, and its node there
    cut_off: list[str]  # customers
    low: list[str]
    lost_m3s: float | None  # None if EPANET cannot solve it


def burst_loss_high(simulation: Simulation) -> Iterator[Check]:
    """The share of the peak demand that is lost with each pipe out."""
    lost_lps = np.array([*burst_losses_lps(simulation).values()])
    peak_lps = 1000 * simulation.run.wanted_m3s.max()
    yield simulation.check("burst_loss_high", lost_lps / (peak_lps or 1.0))


def burst_losses_lps(simulation: Simulation) -> dict[str, float]:
    """By pipe, the demand that is lost without it, beyond what is lacking with every pipe in.

    As in a stress test, a junction gets less than it wants below the lowest pressure.
    """
    run, limits = simulation.run, simulation.limits
    is_rough = len(run.junction_ids) > LARGE_NETWORK and "burst_loss_high" not in limits

    def losses(simulator: Simulator, share: Share) -> Iterator[tuple[str, float]]:
        with under(simulator, LoadCase(required_m=limits["pressure_low"])):
            for pipe, lost_m3s in _Bursts(simulator, limits.joints).losses(
                share, is_rough=is_rough
            ):
                yield simulator.link_ids[pipe], lost_m3s

    lost_m3s, noise_m3s = (
        dict(simulation.at(run.hardest_peak_s, losses)),
        _NOISE_SHARE * run.wanted_m3s.max(),
    )
    return {n: 1000 * lost_m3s[n] if lost_m3s[n] > noise_m3s else 0.0 for n in run.pipe_ids}


def every_burst(simulation: Simulation, on_progress: Callable[[int], None]) -> list[Burst]:
    """The same bursts, one for each stretch, with the customers whom it leaves short."""
    run, limits = simulation.run, simulation.limits
    is_customer = limits.is_customer(run)
    least_m = limits.bounds("pressure_low", run.junction_ids, is_customer)

    def bursts(simulator: Simulator, share: Share) -> Iterator[Burst]:
        with under(simulator, LoadCase(required_m=limits["pressure_low"])):
            yield from _Bursts(simulator, limits.joints).in_full(share, is_customer, least_m)

    return simulation.at(run.hardest_peak_s, bursts, on_progress)


class _Bursts:
    """The bursts of the instant that stands solved."""

    def __init__(self, simulator: Simulator, joints: Joints) -> None:
        self._simulator, self._mishaps = simulator, Mishaps(simulator)
        self._mishaps.solve()
        self._usual_m3s = self._lacking_m3s()
        wanted_m3s = simulator.nodes(Node.WANTED_DEMAND)[: len(simulator.junctions)]
        self._served_m3s = wanted_m3s.clip(0) - self._usual_m3s
        self._is_open = simulator.links(Link.STATUS) > 0
        self._flows_m3s = abs(simulator.links(Link.FLOW))
        self._branches = branches = Branches(simulator, self._is_open)
        self._beyond_m3s = branches.beyond(self._served_m3s)
        self._in_turn = simulator.pipes[branches.rank[simulator.pipes].argsort()].tolist()
        self._pipes, nodes = frozenset(self._in_turn), simulator.node_ids
        pairs = zip(simulator.link_ids, simulator.link_ends().tolist(), strict=True)
        self._ends = {link: (nodes[first], nodes[second]) for link, (first, second) in pairs}
        self._stretches = isolations(self._ends, joints)

    def losses(self, share: Share, *, is_rough: bool) -> Iterator[tuple[int, float]]:
        """Each pipe of the share, with the flow that is lost without it.

        If it `is_rough`, small pipes far apart are shut together, and share their loss if that is
        slight.
        """
        simulator, whole_m3s = self._simulator, self._served_m3s.sum()
        groups, small, by_stretch = list[list[int]](), list[int](), dict[str, float]()
        for pipe in share.of(self._in_turn):
            if stretch := self._stretches.get(simulator.link_ids[pipe]):
                if (first := stretch.pipes[0]) not in by_stretch:
                    links = [simulator.link_index[name] for name in stretch.links]
                    by_stretch[first] = self._lost_m3s(links)
                yield pipe, by_stretch[first]
            elif (lost_m3s := self._plainly_lost_m3s(pipe)) is not None:
                yield pipe, lost_m3s
            elif is_rough and self._flows_m3s[pipe] < _SMALL_SHARE * whole_m3s:
                small.append(pipe)
            else:
                groups.append([pipe])
        count = ceil(len(small) / _TOGETHER)
        groups += [small[first::count] for first in range(count)]
        while groups:
            lost_m3s = self._lost_m3s(group := groups.pop())
            if len(group) > 1 and lost_m3s > _SLIGHT_SHARE * whole_m3s:
                groups += group[::2], group[1::2]
            else:
                yield from ((pipe, lost_m3s / len(group)) for pipe in group)

    def in_full(self, share: Share, is_customer: Flags, least_m: Floats) -> Iterator[Burst]:
        """Each stretch of the share. `least_m` is the pressure that each junction needs."""
        simulator, ids = self._simulator, self._simulator.node_ids
        usual_m, is_supplied = self._pressures_m(), is_customer & ~simulator.cut_off()
        low_m = np.where(usual_m < least_m, usual_m - _LOWER_M, least_m - _NOISE_M)
        names = (simulator.link_ids[pipe] for pipe in self._in_turn)
        every = (self._stretches.get(n) or Isolation((n,), frozenset(), (n,)) for n in names)
        for stretch in share.of(list({each.pipes[0]: each for each in every}.values())):
            links = [simulator.link_index[name] for name in stretch.links]
            is_open, pressures_m = self._is_open.copy(), usual_m
            lost_m3s = None if stretch.junctions else self._plainly_lost_m3s(links[0])
            if lost_m3s is None:
                with ExitStack() as undo, suppress(EpanetError):
                    self._solve_without(links, undo)
                    is_open, pressures_m = simulator.links(Link.STATUS) > 0, self._pressures_m()
                    lost_m3s = self._more_lacking_m3s()
            is_open[links] = False
            is_dry = simulator.cut_off(is_open)
            # Beyond a pump that has nothing to draw, the pipes are open and empty.
            is_cut = is_supplied & (is_dry | ((pressures_m < _NOISE_M) & (usual_m > _LOWER_M)))
            is_low = is_supplied & ~is_cut & (pressures_m < low_m)
            cut_off, low = ([ids[n] for n in np.flatnonzero(each)] for each in (is_cut, is_low))
            inlets = list(self._inlets(stretch, is_dry))
            yield Burst(stretch.pipes, inlets, cut_off, low, lost_m3s)

    def _inlets(self, stretch: Isolation, is_dry: Flags) -> Iterator[tuple[str, str]]:
        """The edges of a stretch that have water beyond them."""
        index, pipes = self._simulator.node_index, set(stretch.pipes)
        for link in stretch.links:
            ends = self._ends[link]
            for outer in compress(ends, (node not in stretch.junctions for node in ends)):
                if index[outer] >= len(is_dry) or not is_dry[index[outer]]:
                    yield link, outer if link in pipes else ends[ends[0] == outer]

    def _plainly_lost_m3s(self, pipe: int) -> float | None:
        """What is lost without that pipe alone, if it needs no solving.

        What lies beyond the only way in is lost whole, so only the pipes of loops do.
        """
        if self._branches.is_bridge[pipe]:
            return float(self._beyond_m3s[self._branches.below[pipe]])
        return 0.0 if self._flows_m3s[pipe] <= NO_FLOW_M3S else None

    def _pressures_m(self) -> Floats:
        ground_m = self._simulator.ground_m
        return self._simulator.nodes(Node.HEAD)[: len(ground_m)] - ground_m

    def _lacking_m3s(self) -> Floats:
        return self._simulator.nodes(Node.DEMAND_DEFICIT)[: len(self._simulator.junctions)].clip(0)

    def _more_lacking_m3s(self) -> float:
        return float((self._lacking_m3s() - self._usual_m3s).clip(0).sum())

    def _lost_m3s(self, links: Sequence[int]) -> float:
        """What is lost with these links shut: everything, if that cannot be solved."""
        with ExitStack() as undo, suppress(EpanetError):
            self._solve_without(links, undo)
            return self._more_lacking_m3s()
        return float(self._served_m3s.sum())

    def _solve_without(self, links: Sequence[int], undo: ExitStack) -> None:
        self._mishaps.forget()
        try:
            self._shut_and_solve(links, undo)
        except EpanetError:
            undo.close()
            self._shut_and_solve([*links, *self._simulator.stranded_links(links)], undo)

    def _shut_and_solve(self, links: Sequence[int], undo: ExitStack) -> None:
        simulator = self._simulator
        if plant := [link for link in links if link not in self._pipes]:
            simulator.hold(plant, undo)
        for link in links:
            if self._is_open[link]:
                self._shut(link, undo)
        self._mishaps.solve()
        # A check valve has no status to set, and a control or a fall in pressure opens others.
        if still_open := [link for link in links if simulator.link(link, Link.STATUS)]:
            for link in still_open:
                if link in self._pipes:
                    area_m2 = pi / 4 * simulator.link(link, Link.DIAMETER) ** 2
                    simulator.change_link(link, Link.MINOR_LOSS, _CHOKED * area_m2**2, undo)
                else:
                    self._shut(link, undo)
            self._mishaps.solve()

    def _shut(self, link: int, undo: ExitStack) -> None:
        simulator = self._simulator
        setting = 0.0 if link in self._pipes else simulator.link(link, Link.SETTING)

        def reopen() -> None:
            simulator.switch(link, "OPEN")
            with suppress(EpanetError):  # the setting of a GPV is its curve, which it has kept
                if setting:
                    simulator.switch(link, setting)

        with suppress(EpanetError):
            simulator.switch(link, "CLOSED")
            undo.callback(reopen)
