"""Each pipe out in turn, at the peak: the demand that is cut off, or lost for lack of pressure."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, suppress
from math import ceil, pi

import numpy as np

from ..hydraulics.branches import Branches
from ..hydraulics.load_cases import LoadCase, under
from ..hydraulics.mishaps import LARGE_NETWORK, Mishaps, Share
from ..hydraulics.project import EpanetError, Floats, Link, Node
from ..hydraulics.results import NO_FLOW_M3S
from ..hydraulics.simulator import Simulator
from .checks import Check
from .simulation import Simulation

_CHOKED = 2e15  # a minor loss of this, times a pipe's area squared, passes 1 mL/s under 100 m
_TOGETHER = 16
# Shares of the peak demand
_NOISE_SHARE, _SLIGHT_SHARE, _SMALL_SHARE = 1e-5, 1e-3, 0.02


def burst_loss_high(simulation: Simulation) -> Iterator[Check]:
    """The share of the peak demand that is lost with each pipe out."""
    lost_lps = np.array([*burst_losses_lps(simulation).values()])
    peak_lps = 1000 * simulation.run.wanted_m3s.max()
    yield simulation.check("burst_loss_high", lost_lps / (peak_lps or 1.0))


def burst_losses_lps(simulation: Simulation) -> dict[str, float]:
    """By pipe, the demand that is lost without it, beyond what is lacking with every pipe in.

    As in a stress test, a junction gets less than it wants below the lowest pressure.
    """
    run, least_m = simulation.run, simulation.limits["pressure_low"]
    is_rough = len(run.junction_ids) > LARGE_NETWORK and "burst_loss_high" not in simulation.limits

    def losses(simulator: Simulator, share: Share) -> Iterator[tuple[str, float]]:
        with under(simulator, LoadCase(required_m=least_m)):
            for pipe, lost_m3s in _Bursts(simulator, is_rough=is_rough).losses(share):
                yield simulator.link_ids[pipe], lost_m3s

    lost_m3s, noise_m3s = (
        dict(simulation.at(run.hardest_peak_s, losses)),
        _NOISE_SHARE * run.wanted_m3s.max(),
    )
    return {n: 1000 * lost_m3s[n] if lost_m3s[n] > noise_m3s else 0.0 for n in run.pipe_ids}


class _Bursts:
    """The bursts of the instant that stands solved.

    What lies beyond the only way in is lost whole, so only the pipes of loops need solving. If it
    `is_rough`, small pipes far apart are shut together, and share their loss if that is slight.
    """

    def __init__(self, simulator: Simulator, *, is_rough: bool) -> None:
        self._simulator, self._mishaps, self._is_rough = simulator, Mishaps(simulator), is_rough
        self._mishaps.solve()
        self._usual_m3s = self._lacking_m3s()
        wanted_m3s = simulator.nodes(Node.WANTED_DEMAND)[: len(simulator.junctions)]
        self._served_m3s = wanted_m3s.clip(0) - self._usual_m3s

    def losses(self, share: Share) -> Iterator[tuple[int, float]]:
        """Each pipe of the share, with the flow that is lost without it."""
        simulator, whole_m3s = self._simulator, self._served_m3s.sum()
        branches = Branches(simulator, simulator.links(Link.STATUS) > 0)
        beyond_m3s, flows_m3s = branches.beyond(self._served_m3s), abs(simulator.links(Link.FLOW))
        groups, small = list[list[int]](), list[int]()
        for pipe in share.of(simulator.pipes[branches.rank[simulator.pipes].argsort()].tolist()):
            if branches.is_bridge[pipe]:
                yield pipe, float(beyond_m3s[branches.below[pipe]])
            elif flows_m3s[pipe] <= NO_FLOW_M3S:
                yield pipe, 0.0
            elif self._is_rough and flows_m3s[pipe] < _SMALL_SHARE * whole_m3s:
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

    def _lacking_m3s(self) -> Floats:
        return self._simulator.nodes(Node.DEMAND_DEFICIT)[: len(self._simulator.junctions)].clip(0)

    def _lost_m3s(self, pipes: list[int]) -> float:
        """What is lost with these pipes shut: everything, if that cannot be solved."""
        simulator = self._simulator
        self._mishaps.forget()
        with ExitStack() as undo, suppress(EpanetError):
            for pipe in pipes:
                with suppress(EpanetError):  # a check valve has no status to set
                    simulator.set_link(pipe, Link.STATUS, 0)
                    undo.callback(simulator.set_link, pipe, Link.STATUS, 1)
            self._mishaps.solve()
            # Such a valve is choked instead, and so is a pipe that a control has opened.
            if still_open := [pipe for pipe in pipes if simulator.link(pipe, Link.STATUS)]:
                for pipe in still_open:
                    area_m2 = pi / 4 * simulator.link(pipe, Link.DIAMETER) ** 2
                    simulator.change_link(pipe, Link.MINOR_LOSS, _CHOKED * area_m2**2, undo)
                self._mishaps.solve()
            return float((self._lacking_m3s() - self._usual_m3s).clip(0).sum())
        return float(self._served_m3s.sum())
