"""Tries one design after another, in memory."""

from __future__ import annotations

from math import inf
from typing import NamedTuple

import numpy as np

from ...costs.prices import Cost
from ...hydraulics.project import Floats
from ...hydraulics.simulator import Simulator
from ...limits.proof import limits_quality
from ...spec.problems import InputError
from .brief import Brief
from .fitting import Fitter
from .measures import OF_RUNS, as_aim, of_costs
from .rating import Fault, Lost, Rater
from .space import Genes, Parts


class Tried(NamedTuple):
    genes: Genes
    shortfall: float
    cost: Cost
    aims: tuple[float, ...]
    faults: list[Fault]
    friction: Floats  # by pipe that is decided on: flow times headloss, over all its runs
    drift: float = 0.0  # what it costs more a year at the steps that it is written with

    @property
    def tae(self) -> float:
        return self.cost.tae + self.drift


class Bench:
    def __init__(self, brief: Brief) -> None:
        self._brief, self._space, self._prices = brief, brief.space, brief.terms.prices
        self._rigs: dict[bool, tuple[Rater, dict[Simulator, Fitter]]] = {}
        self.day = day = self._rig(self._space.forms[0])[0].day  # all forms have the same indexes
        self.is_fine = self._rig(self._space.forms[0])[0].is_fine
        offers = self._space.offers
        self.links = np.array([day.link_index[each.id] for each in offers.pipes], np.intp)
        self.parallels = np.array(
            [day.link_index[each.parallel_id or each.id] for each in offers.pipes], np.intp
        )
        self._new = [day.node_index[each.id] for each in offers.tanks]
        self._old = sorted(set(day.tanks.tolist()) - set(self._new))
        self._ends = day.link_ends()[self.links].T.copy()

    def close(self) -> None:
        for rater, _ in self._rigs.values():
            rater.close()

    def _rig(self, is_operated: bool) -> tuple[Rater, dict[Simulator, Fitter]]:
        if is_operated not in self._rigs:
            rater = Rater(self._brief.terms, self._brief.texts[is_operated])
            projects = [(rater.day, None), *rater.staged]
            self._rigs[is_operated] = (
                rater,
                {each[0]: Fitter(self._space, *each) for each in projects},
            )
        return self._rigs[is_operated]

    def priced(self, parts: Parts, kwh_per_day: float = 0.0, energy_per_day: float = 0.0) -> Cost:
        standing, (pipes, tanks, pumps) = (
            self._brief.standing,
            self._space.capital(parts, self._prices),
        )
        return self._prices.yearly(
            pipes=standing.pipes + pipes,
            valves=standing.valves,
            tanks=standing.tanks + tanks,
            pumps=standing.pumps + pumps,
            energy_per_day=energy_per_day,
            kwh_per_day=kwh_per_day,
        )

    def attempt(self, genes: Genes, bar: float = inf, *, by_minute: bool = False) -> Tried | None:
        """None if its shortfall is above `bar`, or EPANET cannot run it."""
        parts, study = self._space.parts(genes), self._prices.study
        rater, fitters = self._rig(self._space.is_operated(parts))
        built = [node for node, site in zip(self._new, parts.tanks[:, 0], strict=True) if site]
        try:
            tanks = np.array([*self._old, *built], np.intp)
            rated = rater.rate(
                tanks,
                self._laid(parts),
                bar,
                by_minute=by_minute,
                prepare=lambda project: fitters[project].fit(genes),
            )
            kwh, per_day = rater.day.energy(rated.runs[-1].trace)
            cost = self.priced(parts, kwh, per_day)
            known = of_costs(cost, self._prices.co2_t(kwh))
            aims = tuple(
                as_aim(name, known[name] if name in known else OF_RUNS[name](rater, rated))
                for name in (() if by_minute else study.design.objectives)
            )
        except (Lost, InputError):
            return None
        friction = np.zeros(len(self.links))
        for trace, *_ in rated.runs:
            rows = slice(None, None, 1 + len(trace.times_s) // 12)
            heads_m, flows_m3s = trace.heads_m[rows], abs(trace.flows_m3s[rows])
            lost_m = abs(heads_m[:, self._ends[0]] - heads_m[:, self._ends[1]])
            friction += (lost_m * flows_m3s[:, self.links]).mean(axis=0)
        return Tried(genes, rated.shortfall, cost, aims, rated.faults, friction)

    def needs_minutes(self, genes: Genes) -> bool:
        """With no tank, nothing happens between steps. Water quality is checked with them."""
        has_tank = self._old or self._space.parts(genes).tanks[:, 0].any()
        return bool(has_tank) or limits_quality(self._brief.terms.limits)

    def _laid(self, parts: Parts) -> list[int]:
        if self._brief.terms.limits["headloss_high"] == inf:
            return []
        offers, index = self._space.offers, self.day.link_index
        works = (
            (o, o.ladder[n].kind) for o, n in zip(offers.pipes, parts.pipes.tolist(), strict=True)
        )
        names = [
            o.parallel_id if k == "parallel" else o.id for o, k in works if k not in ("", "line")
        ]
        names += [
            o.riser_id for o, site in zip(offers.tanks, parts.tanks[:, 0], strict=True) if site
        ]
        return [index[name] for name in names]
