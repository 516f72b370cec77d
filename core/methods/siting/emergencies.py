"""The head that a design lacks in the study's fire, or under one of its loadings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

import numpy as np

from ...hydraulics.fires import fires
from ...hydraulics.load_cases import LoadCase, extra_flows_m3s, loaded, loading_case, under
from ...hydraulics.project import Floats, Link
from ...hydraulics.results import HydraulicResults
from ...limits.checks import violation
from ...limits.limits import SOLVER_NOISE
from ...spec.limit_tables import Loading
from ...spec.problems import Problem
from .pipework import Pipework
from .solver_inputs import SitingBasis

MARGIN_M = 0.02  # by which a design aims above the limit
_MOST_JUNCTIONS = 40  # of one loading: the others share the pipes of these
_STAGED_STEP_S = 600


class HeadLack(NamedTuple):
    """A junction that has less head than is aimed at, and the instant at which it has."""

    node: int
    lack_m: float
    missed: Problem | None  # None if it lacks only the margin
    heads_m: Floats
    headloss_m: Floats  # by pipe


class Emergencies:
    """The fires and loadings of an open model."""

    def __init__(self, basis: SitingBasis, pipework: Pipework) -> None:
        self._limits, self._pipework, self._simulator = basis.limits, pipework, pipework.project
        limits, self._ids = basis.limits, self._simulator.node_ids[: len(self._simulator.junctions)]
        self._is_customer = np.isin(self._ids, list(basis.customers))
        self._least_m = limits.bounds("pressure_low", self._ids, self._is_customer)
        fire = limits.fire
        self._fire = replace(fire, kept=()) if fire and fire.flow_m3s else None
        fire_m = limits["fire_pressure_low"] + MARGIN_M
        self._fire_aims_m = limits.eased("fire_pressure_low", self._ids, fire_m)
        self._by_loading = {each.name: self._bounds(each) for each in limits.loadings}

    def _bounds(self, loading: Loading) -> tuple[Floats, Floats, Floats]:
        """Each junction's limit, its aim, and the ordinary pressure that it is held from."""
        limits, ids = self._limits, self._ids
        limits_m = limits.loading_pressures_m(loading, ids, self._is_customer)
        aims_m = limits.eased("loading_pressure_low", ids, limits_m + MARGIN_M, loading.name)
        served_m = np.where(np.isin(ids, loading.named_junctions), -inf, self._least_m)
        return limits_m, aims_m, served_m - SOLVER_NOISE

    def in_run(self, run: HydraulicResults, loadings: Sequence[Loading]) -> list[HeadLack]:
        """The lacks of a whole model, whose own run that is."""
        simulator, peak_s, lacks = self._simulator, run.hardest_peak_s, list[HeadLack]()
        at_peak, lowest_m = [e for e in loadings if not e.stage], run.pressure_m.min(axis=0)
        if self._fire:
            with under(simulator, LoadCase(instant_s=peak_s)):
                lacks += self.in_fires()
        if at_peak:
            with under(simulator, LoadCase(instant_s=peak_s)):
                for loading in at_peak:
                    lacks += self.under_loading(loading, loading.demand_factor, lowest_m)
        for loading in (each for each in loadings if each.stage):
            lacks += self._in_stage(loading, peak_s, lowest_m)
        return lacks

    def in_fires(self) -> Iterator[HeadLack]:
        """The lacks with a fire at each hydrant in turn, at the instant that stands solved."""
        limits, code = self._limits, "fire_pressure_low"
        if (fire := self._fire) is None:
            return
        for each in fires(self._simulator, fire, limits["pressure_low"], self._is_customer):
            if (lack_m := float(self._fire_aims_m[each.hydrant] - each.pressure_m)) > 0:
                missed = _missed(code, self._ids[each.hydrant], each.pressure_m, limits[code])
                losses_m = each.headloss_m[self._pipework.links]
                yield HeadLack(each.lowest, lack_m, missed, each.head_m, losses_m)

    def under_loading(self, loading: Loading, factor: float, lowest_m: Floats) -> list[HeadLack]:
        """The lacks with the present demands scaled, and the loading's flows on top.

        `lowest_m` are the junctions' lowest pressures on an ordinary day.
        """
        simulator = self._simulator
        with loaded(simulator, factor, extra_flows_m3s(simulator, loading)):
            simulator.solve()
        losses_m = simulator.links(Link.HEADLOSS)[self._pipework.links]
        return list(self._lacks(loading, simulator.heads_m(), losses_m, lowest_m))

    def _in_stage(self, loading: Loading, peak_s: int, lowest_m: Floats) -> Iterator[HeadLack]:
        """The lacks at the worst instant of a loading that has a run of its own."""
        simulator = self._simulator
        case = replace(loading_case(simulator, loading, peak_s), longest_step_s=_STAGED_STEP_S)
        with under(simulator, case):
            run = simulator.run()
        worst = int((self._by_loading[loading.name][1] - run.pressure_m).max(axis=1).argmax())
        return self._lacks(
            loading, run.head_m[worst], self._pipework.solved(run).headloss_m[worst], lowest_m
        )

    def _lacks(
        self, loading: Loading, heads_m: Floats, losses_m: Floats, lowest_m: Floats
    ) -> Iterator[HeadLack]:
        limits_m, aims_m, served_m = self._by_loading[loading.name]
        pressures_m = heads_m[: len(self._ids)] - self._simulator.ground_m
        lacks_m = np.where(lowest_m >= served_m, aims_m - pressures_m, 0.0)
        short = np.flatnonzero(lacks_m > 0)
        for node in short[np.argsort(-lacks_m[short], kind="stable")][:_MOST_JUNCTIONS].tolist():
            figures = self._ids[node], pressures_m[node], limits_m[node], loading.name
            missed = _missed("loading_pressure_low", *figures)
            yield HeadLack(node, float(lacks_m[node]), missed, heads_m, losses_m)


def _missed(
    code: str, junction: str, pressure_m: float, limit_m: float, case: str = ""
) -> Problem | None:
    return violation(code, junction, pressure_m, limit_m, 0, case) if pressure_m < limit_m else None
