"""Makes a project that holds all that may be built into one design after another."""

from __future__ import annotations

from itertools import compress, pairwise

import numpy as np

from ...hydraulics.load_cases import staged_shape
from ...hydraulics.project import Link
from ...hydraulics.simulator import Simulator
from ...spec.limit_tables import SteadyRun
from ...spec.units import DAY_S
from .offers import Work
from .space import Genes, Parts, Space


class Fitter:
    """It changes only what differs from the last design. What is not built is shut."""

    def __init__(self, space: Space, project: Simulator, stage: SteadyRun | None) -> None:
        self._space, self._project, self._stage = space, project, stage
        self._last = space.parts(np.full_like(space.tops, -1))
        self._operation, self._minor_losses = b"", project.links(Link.MINOR_LOSS).tolist()

    def fit(self, genes: Genes) -> None:
        space, project, last = self._space, self._project, self._last
        self._last = parts = space.parts(genes.copy())
        for number in np.flatnonzero(parts.pipes != last.pipes).tolist():
            offer = space.offers.pipes[number]
            work = offer.ladder[parts.pipes[number]]
            self._lay(offer.id, offer.own if work.kind == "parallel" else work)
            if offer.parallel_id:
                self._build(offer.parallel_id, work if work.kind == "parallel" else None)
        if parts.tanks.tobytes() != last.tanks.tobytes():
            self._fit_tanks(parts, (parts.tanks != last.tanks).any(axis=1).tolist())
        for growth, now, before in zip(
            space.offers.growths, parts.growths, last.growths, strict=True
        ):
            if now != before:
                shape = growth.shape._replace(diameter_m=growth.diameter_m(growth.volumes_m3[now]))
                shape = staged_shape(shape, self._stage) if self._stage else shape
                project.set_shape(project.node_index[growth.id], shape)
        operation = b"".join(each.tobytes() for each in parts[3:])
        if operation != self._operation:
            self._operation = operation
            self._operate(parts)

    def _lay(self, name: str, work: Work) -> None:
        link = self._project.link_index[name]
        self._project.set_link(link, Link.DIAMETER, work.diameter_m)
        self._project.set_link(link, Link.ROUGHNESS, work.roughness)
        if self._minor_losses[link]:  # EPANET scales it with each new diameter, and so it drifts
            self._project.set_link(link, Link.MINOR_LOSS, self._minor_losses[link])

    def _build(self, name: str, work: Work | None) -> None:
        if work:
            self._lay(name, work)
        self._project.set_link(self._project.link_index[name], Link.STATUS_AT_START, bool(work))

    def _fit_tanks(self, parts: Parts, has_changed: list[bool]) -> None:
        project = self._project
        pairs = zip(self._space.offers.tanks, parts.tanks.tolist(), strict=True)
        for offer, genes in compress(pairs, has_changed):
            # One that is not built is always alike, so that no result depends on the last.
            if (tank := offer.tank(genes if genes[0] else [1, 0, 0, 0, 0, 0])) is None:
                continue
            self._build(offer.riser_id, tank.riser if genes[0] else None)
            riser, node = project.link_index[offer.riser_id], project.node_index[offer.id]
            if project.link_ends()[riser, 0] != project.node_index[tank.node]:
                project.reconnect(riser, project.node_index[tank.node], node)
            shape = offer.shape(tank)
            project.set_shape(node, staged_shape(shape, self._stage) if self._stage else shape)

    def _operate(self, parts: Parts) -> None:
        space, project, stage = self._space, self._project, self._stage
        (timetable, triggers), absent = space.operation(parts), space.absent(parts)
        timers: list[tuple[int, int, float | str]] = []
        levels: list[tuple[int, int, bool, float, float | str]] = []
        for switch in space.switches:
            link, name = project.link_index[switch.id], switch.id
            off, on = commands = switch.command(0), switch.command(switch.fastest)
            if name in absent:
                timers.append((0, link, off))
            elif stage and switch.is_pump:
                continue  # the loading says which run
            elif name in timetable:
                steps = enumerate(pairwise([-1, *timetable[name]]))
                timers += [(n * space.period_s, link, commands[b]) for n, (a, b) in steps if a != b]
            elif name in triggers:
                tank, on_m, off_m, starts_on = triggers[name]
                node = project.node_index[tank]
                timers.append((0, link, commands[starts_on]))
                levels += [(link, node, False, on_m, on), (link, node, True, off_m, off)]
            if name in timetable and not stage:  # a timetable by the clock begins again
                timers.append((DAY_S, link, commands[timetable[name][0]]))
        project.set_timers(timers)
        project.add_triggers(levels)
