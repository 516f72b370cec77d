"""The brief's model in EPANET: impose the inlets' flows and the tank's head, and solve loadings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.load_cases import FireFlowResult, fires
from ...hydraulics.project import EpanetError, Floats, Link, Node
from ...hydraulics.simulator import UNBALANCED, Simulator
from .brief import Brief, Sizes
from .pipework import Pipework, Solved


@dataclass(frozen=True)
class Boundary:
    """For each loading: the flow through all the inlets, and the head at the top of the riser."""

    flow_m3s: Floats
    head_m: Floats
    has_tank: bool  # if not, the riser gives the first inlet's water


class Rig:
    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self.project = project = Simulator(brief.inp_text)
        self.pipework = Pipework(project, brief.terms)
        index = project.node_index
        self.tank = index[brief.tank]
        self._inlets = [(index[each.draw], index[each.feed], each.share) for each in brief.inlets]
        self._boosters = [project.link_index[name] for name in brief.boosters]
        self._is_customer = np.isin(project.node_ids, list(brief.terms.customers))
        self._flow: tuple[float, bool] | None = None
        self._head_m = np.nan
        self._needs_velocity = bool(np.isfinite(brief.terms.limits["velocity_high"]))
        self.first_steps = np.unique(brief.loading_of_step, return_index=True)[1]
        self._times_s: list[int] = (self.first_steps * brief.terms.step_s).tolist()

    def solve(self, sizes: Sizes, boundary: Boundary, loadings: NDArray[np.intp]) -> Solved:
        """With controls, what happens at one time depends on the last: pass every loading."""
        project, brief, pipes = self.project, self._brief, self.pipework.links
        self.pipework.resize(sizes)
        flows_m3s, heads_m = boundary.flow_m3s.tolist(), boundary.head_m.tolist()
        heads, headloss, velocity, riser_flow, booster_kw = [], [], [], [], []
        project.restart()
        now_s = 0
        for loading in loadings.tolist():
            if brief.has_controls:
                now_s = self._run_until(now_s, self._times_s[loading])
            else:
                project.jump_to(self._times_s[loading])
            self._impose(flows_m3s[loading], heads_m[loading], has_tank=boundary.has_tank)
            if project.solve() == UNBALANCED:
                raise EpanetError("unbalanced")
            heads.append(project.nodes(Node.HEAD))
            headloss.append(project.links(Link.HEADLOSS))
            booster_kw.append([project.link(pump, Link.POWER_KW) for pump in self._boosters])
            if self._needs_velocity:
                velocity.append(project.links(Link.VELOCITY))
            if brief.depends_on_head:
                riser_flow.append(project.link(pipes[-1], Link.FLOW))
        return Solved(
            np.array(heads),
            np.array(headloss)[:, pipes],
            np.array(velocity)[:, pipes] if velocity else None,
            np.array(riser_flow),
            np.array(booster_kw) if self._boosters else None,
        )

    def solve_to(self, sizes: Sizes, boundary: Boundary, loading: int) -> Solved:
        """Leave one loading solved. With controls, those before it are solved first."""
        first = 0 if self._brief.has_controls else loading
        return self.solve(sizes, boundary, np.arange(first, loading + 1))

    def burn(self, sizes: Sizes, boundary: Boundary, loading: int) -> Iterator[FireFlowResult]:
        limits = self._brief.terms.limits
        if limits.fire is not None:
            self.solve_to(sizes, boundary, loading)
            yield from fires(self.project, limits.fire, limits["pressure_low"], self._is_customer)

    def _run_until(self, now_s: int, time_s: int) -> int:
        while now_s < time_s:
            if not (step_s := self.project.advance()):
                raise EpanetError("halted")
            if (now_s := now_s + step_s) < time_s:
                self.project.solve()
        return now_s

    def _impose(self, flow_m3s: float, head_m: float, *, has_tank: bool) -> None:
        if (flow_m3s, has_tank) != self._flow:
            for number, (draw, feed, share) in enumerate(self._inlets):
                fed_m3s = share * flow_m3s if has_tank or number else 0.0
                self.project.set_node(draw, Node.BASE_DEMAND, share * flow_m3s)
                self.project.set_node(feed, Node.BASE_DEMAND, -fed_m3s)
        if head_m != self._head_m:
            self.project.set_node(self.tank, Node.LEVEL, head_m)
        self._flow, self._head_m = (flow_m3s, has_tank), head_m
