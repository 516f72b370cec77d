"""Makes a model that holds all that may be built into one design after another."""

from __future__ import annotations

from itertools import compress, pairwise

import numpy as np

from ...hydraulics.load_cases import staged_shape
from ...hydraulics.project import Link
from ...hydraulics.simulator import Simulator
from ...search.solution import Genes
from ...spec.limit_tables import SteadyRun
from ...spec.units import DAY_S
from .offers import PipeWork, widened_m
from .space import DesignSpace, GeneParts


class PlanEditor:
    """Edits an open model, only where a design differs from the last. The unbuilt is shut."""

    def __init__(self, space: DesignSpace, simulator: Simulator, stage: SteadyRun | None) -> None:
        self._space, self._simulator, self._stage = space, simulator, stage
        self._last = space.parts(np.full_like(space.tops, -1))
        self._operation, self._minor_losses = b"", simulator.links(Link.MINOR_LOSS).tolist()

    def make(self, genes: Genes) -> None:
        """Makes the model that design."""
        space, simulator, last = self._space, self._simulator, self._last
        self._last = parts = space.parts(genes.copy())
        for number in np.flatnonzero(parts.pipes != last.pipes).tolist():
            offer = space.offers.pipes[number]
            work = offer.ladder[parts.pipes[number]]
            self._lay(offer.id, offer.present if work.kind == "parallel" else work)
            if offer.parallel_id:
                self._build(offer.parallel_id, work if work.kind == "parallel" else None)
        if parts.tanks.tobytes() != last.tanks.tobytes():
            self._make_tanks(parts, (parts.tanks != last.tanks).any(axis=1).tolist())
        for growth, now, before in zip(
            space.offers.growths, parts.growths, last.growths, strict=True
        ):
            if now != before:
                shape = growth.shape._replace(
                    diameter_m=widened_m(growth.shape, growth.volumes_m3[now])
                )
                shape = staged_shape(shape, self._stage) if self._stage else shape
                simulator.set_shape(simulator.node_index[growth.id], shape)
        operation = b"".join(each.tobytes() for each in parts[3:])
        if operation != self._operation:
            self._operation = operation
            self._operate(parts)

    def _lay(self, name: str, work: PipeWork) -> None:
        link = self._simulator.link_index[name]
        self._simulator.set_link(link, Link.DIAMETER, work.diameter_m)
        self._simulator.set_link(link, Link.ROUGHNESS, work.roughness)
        if self._minor_losses[link]:  # EPANET scales it with each new diameter, and so it drifts
            self._simulator.set_link(link, Link.MINOR_LOSS, self._minor_losses[link])

    def _build(self, name: str, work: PipeWork | None) -> None:
        if work:
            self._lay(name, work)
        self._simulator.set_link(self._simulator.link_index[name], Link.STATUS_AT_START, bool(work))

    def _make_tanks(self, parts: GeneParts, has_changed: list[bool]) -> None:
        simulator = self._simulator
        pairs = zip(self._space.offers.tanks, parts.tanks.tolist(), strict=True)
        for offer, genes in compress(pairs, has_changed):
            # One that is not built is always alike, so that no result depends on the last.
            tank = offer.tank(genes) or offer.stand_in
            self._build(offer.riser_id, tank.riser if genes[0] else None)
            riser, node = simulator.link_index[offer.riser_id], simulator.node_index[offer.id]
            if simulator.link_ends()[riser, 0] != simulator.node_index[tank.node]:
                simulator.reconnect(riser, simulator.node_index[tank.node], node)
            shape = offer.shape(tank)
            simulator.set_shape(node, staged_shape(shape, self._stage) if self._stage else shape)

    def _operate(self, parts: GeneParts) -> None:
        space, simulator, stage = self._space, self._simulator, self._stage
        (timetable, triggers), absent = space.operation(parts), space.absent(parts)
        timers: list[tuple[int, int, float | str]] = []
        levels: list[tuple[int, int, bool, float, float | str]] = []
        for controlled in space.links:
            link, name = simulator.link_index[controlled.id], controlled.id
            off, on = commands = controlled.command(0), controlled.command(controlled.fastest)
            if name in absent:
                timers.append((0, link, off))
            elif stage and controlled.is_pump:
                continue  # the loading says which run
            elif name in timetable:
                steps = enumerate(pairwise([-1, *timetable[name]]))
                timers += [(n * space.period_s, link, commands[b]) for n, (a, b) in steps if a != b]
            elif name in triggers:
                tank, on_m, off_m, starts_on = triggers[name]
                node = simulator.node_index[tank]
                timers.append((0, link, commands[starts_on]))
                levels += [(link, node, False, on_m, on), (link, node, True, off_m, off)]
            if name in timetable and not stage:  # a timetable by the clock begins again
                timers.append((DAY_S, link, commands[timetable[name][0]]))
        simulator.set_timers(timers)
        simulator.add_triggers(levels)
