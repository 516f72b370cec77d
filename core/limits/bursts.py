"""Each pipe out in turn, at the peak: the demand that is cut off, or lost for lack of pressure."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, suppress
from math import pi

import numpy as np

from ..hydraulics.branches import Branches
from ..hydraulics.load_cases import LoadCase, under
from ..hydraulics.project import EpanetError, Floats, Link, Node
from ..hydraulics.results import NO_FLOW_M3S
from ..hydraulics.simulator import Simulator
from .checks import Check
from .simulation import Simulation

_CHOKED = 2e15  # a minor loss of this, times a pipe's area squared, passes 1 mL/s under 100 m
_NOISE_SHARE = 1e-5


def burst_loss_high(simulation: Simulation) -> Iterator[Check]:
    """The share of the peak demand that is lost with each pipe out."""
    lost_lps = np.array([*burst_losses_lps(simulation).values()])
    peak_lps = 1000 * simulation.run.wanted_m3s.max()
    yield simulation.check("burst_loss_high", lost_lps / (peak_lps or 1.0))


def burst_losses_lps(simulation: Simulation) -> dict[str, float]:
    """By pipe, the demand that is lost without it, beyond what is lacking with every pipe in.

    As in a stress test, a junction gets less than it wants below the lowest pressure.
    """
    run = simulation.run
    with (
        simulation.opened() as simulator,
        under(simulator, LoadCase(instant_s=run.hardest_peak_s)),
        under(simulator, LoadCase(required_m=simulation.limits["pressure_low"])),
    ):
        lost_m3s = _losses_m3s(simulator)[simulator.pipes]
    lost_m3s[lost_m3s < _NOISE_SHARE * run.wanted_m3s.max()] = 0.0
    return dict(zip(run.pipe_ids, (1000 * lost_m3s).tolist(), strict=True))


def _losses_m3s(simulator: Simulator) -> Floats:
    """By link. What lies beyond the only way in is lost whole, so only loops need solving."""
    simulator.solve()
    count, usual_m3s = len(simulator.junctions), _lacking_m3s(simulator)
    served_m3s = simulator.nodes(Node.WANTED_DEMAND)[:count].clip(0) - usual_m3s
    branches = Branches(simulator, simulator.links(Link.STATUS) > 0)
    lost_m3s = np.append(branches.beyond(served_m3s), 0.0)[branches.below] * branches.is_bridge
    is_tried = ~branches.is_bridge & (abs(simulator.links(Link.FLOW)) > NO_FLOW_M3S)
    for pipe in simulator.pipes[is_tried[simulator.pipes]].tolist():
        lost_m3s[pipe] = served_m3s.sum()  # if the network cannot even be solved without it
        with suppress(EpanetError):
            _solve_without(simulator, pipe)
            lost_m3s[pipe] = (_lacking_m3s(simulator) - usual_m3s).clip(0).sum()
    return np.asarray(lost_m3s)


def _lacking_m3s(simulator: Simulator) -> Floats:
    return simulator.nodes(Node.DEMAND_DEFICIT)[: len(simulator.junctions)].clip(0)


def _solve_without(simulator: Simulator, pipe: int) -> None:
    """Solves the present instant with that pipe shut. One that will not stay so is choked."""
    with ExitStack() as undo:
        with suppress(EpanetError):  # a check valve has no status to set
            simulator.change_link(pipe, Link.STATUS, 0, undo)
            simulator.solve()
            if not simulator.link(pipe, Link.STATUS):  # or a control has opened it
                return
        area_m2 = pi / 4 * simulator.link(pipe, Link.DIAMETER) ** 2
        simulator.change_link(pipe, Link.MINOR_LOSS, _CHOKED * area_m2**2, undo)
        simulator.solve()
