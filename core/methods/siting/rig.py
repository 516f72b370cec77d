"""The brief's model in EPANET: move the riser, set the pipe sizes, and solve loadings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import EpanetError, Floats, Link, Node, Project
from .brief import Brief, Sizes

_UNBALANCED = 1


@dataclass(frozen=True)
class Boundary:
    """For each loading: the flow taken from the suction, that given to the discharge, and the
    head at the top of the riser."""

    draw_m3s: Floats
    feed_m3s: Floats
    head_m: Floats


@dataclass(frozen=True)
class Solved:
    """A row for each loading solved."""

    heads_m: Floats
    headloss_m: Floats  # by pipe, in the order of the ladders
    velocity_m_per_s: Floats | None  # only if there is a limit on it
    riser_flow_m3s: Floats  # towards the tank; only where flows depend on head


class Rig:
    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self.project = project = Project(brief.inp_text)
        self._pipes = np.array([project.link_index[name] for name in brief.ladders.ids])
        self._draw, self._feed, self._tank = (
            project.node_index[name] for name in (brief.draw, brief.feed, brief.tank)
        )
        self.length_m = project.links(Link.LENGTH)[self._pipes]
        self.pipe_ends = project.link_ends()[self._pipes]
        self._minor_loss = project.links(Link.MINOR_LOSS)[self._pipes]
        self._roughness = project.links(Link.ROUGHNESS)[self._pipes]
        self._sizes = np.full(len(self._pipes), -1, dtype=np.int16)
        self._site = -1
        self._boundary = (np.nan, np.nan, np.nan)
        self._needs_velocity = bool(np.isfinite(brief.limits.max_velocity_m_per_s))
        self.first_steps = np.unique(brief.loading_of_step, return_index=True)[1]
        self._times_s: list[int] = (self.first_steps * brief.step_s).tolist()

    def move_riser(self, node: int) -> None:
        if node != self._site:
            self.project.reconnect(self._pipes[-1], node, self._tank)
            self._site = node

    def _resize(self, sizes: Sizes) -> None:
        ladders, project = self._brief.ladders, self.project
        for pipe in np.flatnonzero(sizes != self._sizes).tolist():
            link = self._pipes[pipe]
            project.set_link(link, Link.DIAMETER, ladders.diameters_m[pipe, sizes[pipe]])
            if self._minor_loss[pipe]:  # EPANET rescales it, and rounding would build up
                project.set_link(link, Link.MINOR_LOSS, self._minor_loss[pipe])
            if (new := self._brief.new_roughness) is not None:
                is_own = sizes[pipe] == ladders.as_built[pipe]
                project.set_link(link, Link.ROUGHNESS, self._roughness[pipe] if is_own else new)
        self._sizes = sizes.copy()

    def solve(self, sizes: Sizes, boundary: Boundary, loadings: NDArray[np.intp]) -> Solved:
        """With controls, what happens at one time depends on the last: pass every loading."""
        project, brief = self.project, self._brief
        self._resize(sizes)
        conditions = np.column_stack([boundary.draw_m3s, boundary.feed_m3s, boundary.head_m])
        heads, headloss, velocity, riser_flow = [], [], [], []
        project.restart()
        now_s = 0
        for loading, condition in zip(
            loadings.tolist(), conditions[loadings].tolist(), strict=True
        ):
            if brief.has_controls:
                now_s = self._run_until(now_s, self._times_s[loading])
            else:
                project.jump_to(self._times_s[loading])
            self._impose(*condition)
            if project.solve() == _UNBALANCED:
                raise EpanetError("unbalanced")
            heads.append(project.nodes(Node.HEAD))
            headloss.append(project.links(Link.HEADLOSS))
            if self._needs_velocity:
                velocity.append(project.links(Link.VELOCITY))
            if brief.depends_on_head:
                riser_flow.append(project.link(self._pipes[-1], Link.FLOW))
        return Solved(
            np.array(heads),
            np.array(headloss)[:, self._pipes],
            np.array(velocity)[:, self._pipes] if velocity else None,
            np.array(riser_flow),
        )

    def _run_until(self, now_s: int, time_s: int) -> int:
        while now_s < time_s:
            if not (step_s := self.project.advance()):
                raise EpanetError("halted")
            if (now_s := now_s + step_s) < time_s:
                self.project.solve()
        return now_s

    def _impose(self, draw_m3s: float, feed_m3s: float, head_m: float) -> None:
        last_draw, last_feed, last_head = self._boundary
        if draw_m3s != last_draw:
            self.project.set_node(self._draw, Node.BASE_DEMAND, draw_m3s)
        if feed_m3s != last_feed:
            self.project.set_node(self._feed, Node.BASE_DEMAND, -feed_m3s)
        if head_m != last_head:
            self.project.set_node(self._tank, Node.LEVEL, head_m)
        self._boundary = draw_m3s, feed_m3s, head_m
