"""Prices a scenario, and proves it against the network as it is today.

Today is the measure even where a scenario adds demand or shuts a pipe. Against the network with
those already done, an estate that took everybody's pressure would be no worse than itself.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, replace
from itertools import compress
from typing import Any

import numpy as np

from ...answer import Answer, Outcome, Row
from ...context import Context
from ...design.changes import Changes, NewTank
from ...design.needed_valves import valve_rows
from ...design.scenarios.premise import of_scenario
from ...design.scenarios.works import work_rows
from ...design.verification import Assessment
from ...hydraulics.fires import KEPT
from ...hydraulics.project import Floats
from ...hydraulics.results import HydraulicResults
from ...limits.checks import misses
from ...network.origin import located, origin
from ...results.assets import new_assets
from ...service.storage import storage_hours
from ...spec.limits import LIMITS
from ...spec.problems import Problem, problem
from ...spec.text import listing
from .trial import Trial

_OF_PRESSURE = ("pressure_low", "pressure_high")
_FILLED_SHARE, _STILL_SHARE = 0.6, 0.03  # of a tank's depth
_ROUNDED_LPS = 0.01
_REGAINED_M = LIMITS["tank_not_refilled"].tolerance


class Judge:
    """Makes a trial of each design of one network."""

    def __init__(self, context: Context) -> None:
        self._context, verifier = context, context.verifier()
        self.as_it_is = context.prove(verifier.judge(context.baseline))
        self._old = misses(located(each, context.network) for each in self.as_it_is.problems)
        # Any edit stirs every pressure a little, so an old miss has half of the weeks' tolerance.
        always = context.deficiencies.always
        existing = {
            key: value + LIMITS[key[0]].sign * LIMITS[key[0]].tolerance / 2
            if key[0] in _OF_PRESSURE and key not in always
            else value
            for key, value in verifier.limits.existing.items()
        }
        self._verifier = replace(
            verifier,
            limits=replace(verifier.limits, existing=existing),
            restrictions=replace(verifier.restrictions, standby_pipes=frozenset()),
        )

    def scenario(
        self, name: str, changes: Changes, known: dict[str, HydraulicResults], notes: list[Problem]
    ) -> Trial:
        """Raises InputError if EPANET cannot run it."""
        design = self._verifier.verify(changes, other_runs=False, known=known)
        run, lost = design.run, self._cut_off(design)
        is_lost = np.isin(run.junction_ids, lost) & run.cut_off.min(axis=0)
        if not is_lost.any():  # else EPANET draws through what is shut, and no run means anything
            design = self._refilled(self._context.prove(self._verifier.judge(design)))
        ids = [origin(design.model).users_id("junctions", each) for each in lost]
        said = [of_scenario("scenario_cuts_off", name, count=len(ids), found=listing(ids))] * bool(
            ids
        )
        for tank in changes.tanks:
            said += _idle(name, design, tank)
        notes = [
            *notes,
            *(p for p in design.problems if p.code not in (*LIMITS, "control_dropped")),
        ]
        said += [
            of_scenario("scenario_note", name, located(each, design.model))
            for each in notes
            if each not in self.as_it_is.problems
        ]
        return self.trial(name, design, said)

    def _cut_off(self, design: Assessment) -> list[str]:
        """The customers who are cut off at some time of its run, and never are today."""
        before, run = self.as_it_is.run, design.run
        old = set(compress(before.junction_ids, before.cut_off.max(axis=0)))
        now = compress(run.junction_ids, run.cut_off.max(axis=0) & run.has_demand)
        return [name for name in now if name not in old]

    def _refilled(self, design: Assessment) -> Assessment:
        """The design, less the misses of tanks that only end the day at another point of a cycle.

        Like one in a model of several days, such a tank is back in the latter half of the week.
        """
        if not (design.service and self._context.study.standard.weeks):
            return design
        week, was = design.service.run("forecast"), self._context.service.run("forecast")
        if week.halt or not week.levels_m.size:
            return design

        def falls_m(ids: list[str], levels_m: Floats) -> dict[str, float]:
            regained_m = levels_m[len(levels_m) // 2 :].max(axis=0)
            return dict(zip(ids, (levels_m[0] - regained_m).clip(0).tolist(), strict=True))

        before_m = falls_m(was.tank_ids, was.levels_m) if was.levels_m.size else {}
        back = {
            ("tank_not_refilled", tank)
            for tank, fall_m in falls_m(week.tank_ids, week.levels_m).items()
            if fall_m <= before_m.get(tank, 0.0) + _REGAINED_M
        } & misses(design.violations)
        kept = [each for each in design.problems if (each.code, each.element) not in back]
        kept += [each for each in self.as_it_is.inherited if (each.code, each.element) in back]
        return replace(design, problems=kept)

    def trial(self, name: str, design: Assessment, said: list[Problem]) -> Trial:
        """That of a proved design."""
        context, wn, whole = self._context, design.model, design.whole
        network = design.verifier.network
        works = list(work_rows(design.changes, wn, network, context.prices, design.assets))
        by_id = {each["id"]: each for each in works if each["kind"] == "tank"}
        for tank in design.changes.tanks:
            shares = _shares(design, tank)
            by_id[tank.id] |= {
                "lowest_share": float(shares.min()),
                "highest_share": float(shares.max()),
            }
        answer = Answer(problem("verdict_scenario_met"), design)
        outcome = Outcome(context.method, answer, context.prices, wn, "", [], self.as_it_is, None)
        more = new_assets(outcome, design)
        more["inherited"] = len(misses(design.inherited))
        more["tanks"] = [by_id.get(each["id"], {}) | each for each in more["tanks"]]
        more["needed_valves"] = valve_rows(design, {})
        if design.service:
            more["storage_h"] = storage_hours(design.service.storage)
        missed = [located(each, wn) for each in design.violations if each.code in LIMITS]
        worse = frozenset(misses(filter(self._is_short_today, missed)))
        more |= self.low_junctions(whole.run)
        cost = asdict(design.cost)
        return Trial(
            name, said, whole.inp_text, whole.run, works, design.status, cost, missed, worse, more
        )

    def low_junctions(self, run: HydraulicResults) -> Row:
        least_m = self.as_it_is.limits.bounds("pressure_low", run.junction_ids)
        is_low = run.has_demand & (run.pressure_m.min(axis=0) < least_m)
        return {"low_junctions": int(is_low.sum())}

    def _is_short_today(self, missed: Problem) -> bool:
        values: Any = missed.values
        if values.get("name") == KEPT:
            return bool(
                values["flow_lps"] < self._context.study.standard.fire_flow_lps - _ROUNDED_LPS
            )
        return (missed.code, missed.element) in self._old


def _shares(design: Assessment, tank: NewTank) -> Floats:
    """How full a new tank is: once it has settled in the forecast week, or else in its one run."""
    ids, levels_m = design.whole.run.tank_ids, design.whole.run.tank_level_m
    if design.service and design.service.study.standard.weeks:
        week = design.service.run("forecast")
        if week.levels_m.size:
            ids, levels_m = week.tank_ids, week.levels_m[len(week.levels_m) // 3 :]
    depth_m = design.verifier.prices.filled_depth_m(tank.max_level_m)
    return np.round((levels_m[:, ids.index(tank.id)] / depth_m).clip(0, 1), 4)


def _idle(name: str, design: Assessment, tank: NewTank) -> Iterator[Problem]:
    """A warning if a new tank does not fill, or does not drain."""
    shares, node = _shares(design, tank), origin(design.model).users_id("junctions", tank.site)
    if shares.max() < _FILLED_SHARE and shares.min() < _STILL_SHARE + _FILLED_SHARE / 2:
        yield of_scenario("scenario_tank_high", name, node=node, share=float(shares.max()))
    elif np.ptp(shares) < _STILL_SHARE:
        yield of_scenario("scenario_tank_still", name, node=node)
