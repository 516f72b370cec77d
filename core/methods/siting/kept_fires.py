"""Widens the pipes of an open model until its hydrants have the fire flows that they must keep."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...hydraulics.fires import KEPT, Fire, FireFlowResult, Hydrants
from ...hydraulics.load_cases import LoadCase, under
from ...hydraulics.project import Floats
from ...hydraulics.results import HydraulicResults
from ...limits.checks import violation
from .emergencies import MARGIN_M, HeadLack
from .pipework import Pipework
from .solver_inputs import SitingBasis, Sizes

_CARRIED = 10  # hydrants, by which sites are ranked
_MOST_WIDENINGS = 8  # for one fire: in a loop, water moves to the wider pipe and undoes some


class KeptFires:
    """The kept fires at the hydrants of one model."""

    def __init__(self, basis: SitingBasis, pipework: Pipework) -> None:
        self._limits, self._pipe_sizes, self._pipework = basis.limits, basis.pipe_sizes, pipework
        simulator, fire = pipework.project, basis.limits.fire or Fire()
        self._is_customer = np.isin(simulator.node_ids, list(basis.customers))
        self._all = self._few = replace(
            fire, kept=tuple(each for each in fire.kept if each.hydrant in basis.customers)
        )
        if len({each.hydrant for each in self._all.kept}) > _CARRIED:
            self._few = self._all.carrying(self._all.tightest(_CARRIED))

    def __bool__(self) -> bool:
        return bool(self._all.kept)

    @property
    def are_sampled(self) -> bool:
        """Whether a design that is not put to every fire is spared any."""
        return self._few is not self._all

    def widen_in_run(
        self,
        run: HydraulicResults,
        sizes: Sizes,
        by_head_m: Floats | None = None,
        *,
        every_fire: bool = True,
    ) -> list[HeadLack]:
        """The same as `widen`, at the peak of a whole model whose own run that is."""
        if not self:
            return []
        with under(self._pipework.project, LoadCase(instant_s=run.peak_period.first_s)):
            return self.widen(sizes, by_head_m, every_fire=every_fire)

    def widen(self, sizes: Sizes, by_head_m: Floats | None, *, every_fire: bool) -> list[HeadLack]:
        """Widens `sizes` for each fire in turn, at the instant that stands solved.

        It leaves to a higher supply as much as `by_head_m` says, by node, and returns what is then
        lacking. Each fire finds the pipes as those before it left them, so one pass is enough.
        """
        simulator, limits, links = self._pipework.project, self._limits, self._pipework.links
        hydrants, lacks = Hydrants(simulator, self._is_customer), []
        fire = self._all if every_fire else self._few
        held = hydrants.held(fire, limits["pressure_low"])
        for each in fire.tried:
            if (hydrant := simulator.node_index.get(each.hydrant)) is None:
                continue
            aim_m = limits.fire_aim_m(each.hydrant, KEPT, MARGIN_M)
            for left in range(_MOST_WIDENINGS, -1, -1):
                result = hydrants.fire(hydrant, each.flow_m3s, held[each.held], KEPT)
                lack_m = float(aim_m - result.pressure_m)
                for_pipes_m = lack_m - (0.0 if by_head_m is None else by_head_m[result.lowest])
                if for_pipes_m <= 0 or not left or not self._widened(sizes, result, for_pipes_m):
                    break
            if lack_m > 0:
                figures = each.hydrant, result.pressure_m, limits["fire_pressure_low"]
                missed = violation("fire_pressure_low", *figures, 0, KEPT)
                missed_or_none = missed if lack_m > MARGIN_M else None
                losses_m = result.headloss_m[links]
                lacks.append(
                    HeadLack(result.lowest, lack_m, missed_or_none, result.head_m, losses_m)
                )
        return lacks

    def _widened(self, sizes: Sizes, result: FireFlowResult, lack_m: float) -> bool:
        """Widens the way to the lowest junction of that fire, unless no pipes would do."""
        pipework, heads_m = self._pipework, result.head_m
        losses_m = result.headloss_m[pipework.links]
        path = pipework.uphill(heads_m, losses_m, result.lowest)[0]
        if self._pipe_sizes.has_riser:
            foot, tank = pipework.project.link_ends()[pipework.links[-1]]
            path += [len(sizes) - 1] if heads_m[tank] > heads_m[foot] else []
        return pipework.widen(sizes, path, losses_m, lack_m)
