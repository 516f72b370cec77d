"""Cures low pressures in small steps, each of which is kept if it is worth its price and passes.

A step is the cheapest pipes for one customer, with all the others whom they cure.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..context import Context
from ..design.verification import Assessment
from ..hydraulics.load_cases import LoadCase, under
from ..hydraulics.project import EpanetError
from ..hydraulics.simulator import Simulator
from ..limits.checks import excess, gap
from ..limits.limits import Miss
from ..network.origin import located
from ..pipework.widening import PATIENCE, Diameters, Widener
from ..search.monitor import Budget
from ..spec.problems import InputError, Problem, problem
from .reasons import beyond_pipes
from .side_effects import SideEffects
from .worth import LOW, USUAL_M, cure_worths

_SPARE_M, _LEAST_SPARE_M = 0.3, 0.05
_MOST_FOR_WEEK_M = 3.0  # a week that is further below the design day has run dry
_UNMOVED_M = 0.03
_TRIMMING_SHARE = 0.15  # of the time that is left
# Steps that come to nothing, proofs, mends of one design, runs of one step, and of one trimming.
_MOST_FAILURES, _MOST_PROOFS, _MOST_MENDS, _MOST_DAYS, _MOST_TRIMS = 40, 24, 4, 4, 200


@dataclass(frozen=True)
class Cures:
    """The network with the cures that passed, and what is known of the customers who are left."""

    design: Assessment
    cured: frozenset[Miss] = frozenset()
    # By junction, why wider pipes do not cure it. For any other, none was found in time.
    reasons: dict[str, Problem] = field(default_factory=dict)
    # The misses that the widest pipes keep, with the best pressure that they give.
    beyond_pipes: tuple[Problem, ...] = ()


class _Step(NamedTuple):
    target: str
    laid: Diameters  # with those that it was built on
    cured: frozenset[str]
    price: float
    worth: float
    is_local: bool  # the tanks hardly feel it


def cured_by_pipes(context: Context, budget: Budget) -> Cures:
    """The cures that pass within that budget. With none, the design is the network as it is."""
    as_is = context.verifier().judge(context.baseline)
    if not cure_worths(context):
        return Cures(as_is)
    with Simulator(as_is.inp_text, PATIENCE) as simulator:
        widener = Widener(simulator, as_is.verifier)
        with SideEffects(context, widener) as side_effects:
            return _Curing(context, budget, widener, side_effects, as_is).run()


class _Curing:
    """The way from the network as it is to the most cures that pass."""

    def __init__(
        self,
        context: Context,
        budget: Budget,
        widener: Widener,
        side_effects: SideEffects,
        as_is: Assessment,
    ) -> None:
        self._context, self._budget, self._design = context, budget, as_is
        self._widener, self._side_effects = widener, side_effects
        self._worths = cure_worths(context)
        self._low = {p.element: p for p in context.baseline.violations if p.code == LOW}
        self._least_m = {name: each.values["limit"] for name, each in self._low.items()}
        self._columns = {name: widener.simulator.node_index[name] for name in self._low}
        self._aims_m: dict[str, float] = {}  # on the design day, of those whom pipes can cure
        self._cured: frozenset[str] = frozenset()
        self._reasons: dict[str, Problem] = {}
        self._in_part: set[str] = set()  # who cannot have their limit, but can have the usual one
        self._failures = self._proofs = 0
        self._planned: list[_Step] = []  # on the network as it is

    def run(self) -> Cures:
        beyond = self._sorted_out()
        # The mildest first, so that each that lacks more must be worth what it adds to the price.
        steps = self._steps(sorted(self._aims_m, key=lambda name: gap(self._low[name])))
        self._planned = list(steps)
        steps.sort(key=lambda each: (each.price / each.worth, each.price / len(each.cured)))
        # The last is tried first. Local steps seldom fail, so one proof may do for them all.
        batches = [[each.target] for each in reversed(steps) if not each.is_local]
        batches.append([each.target for each in steps if each.is_local])
        if len(batches) > 2 and any(self._low[s.target] in self._design.violations for s in steps):
            batches.append([each.target for each in steps])  # no part of the cure would pass
        while batches and self._may_prove():
            if not (targets := batches.pop()) or self._is_kept(targets):
                continue
            first, half = targets[0], len(targets) // 2
            if half:
                batches += targets[half:], targets[:half]
            elif self._aims_m[first] > (least_m := self._least_m[first] + _LEAST_SPARE_M):
                self._aims_m[first] = least_m  # a cure that just does upsets less
                batches.insert(0, targets)
        in_full = self._cured - self._in_part
        lifted = {(LOW, name, ""): USUAL_M for name in self._cured & self._in_part}
        self._context.deficiencies.lifted = lifted
        reasons = {name: each for name, each in self._reasons.items() if name not in in_full}
        self._context.explained |= {(LOW, name) for name in reasons}
        cured = frozenset((LOW, name) for name in in_full)
        return Cures(self._design, cured, reasons, tuple(p for p in beyond if p.element in reasons))

    def _is_over(self) -> bool:
        # Steps that were found get one proof, for as long as the command has any time.
        budget = self._context.budget if self._planned and not self._proofs else self._budget
        return budget.breaks_off(self._context.monitor)

    def _may_prove(self) -> bool:
        return self._proofs < _MOST_PROOFS and not self._is_over()

    def _sorted_out(self) -> list[Problem]:
        """The misses that no pipes cure. Each other customer gets its aim."""
        context, run, by_time, beyond = self._context, self._design.run, defaultdict(list), []
        week_m = context.service.run("forecast").worst(LOW) if context.study.standard.weeks else {}
        for name, column in self._columns.items():
            if not run.cut_off[:, column].any():
                by_time[int(run.times_s[run.pressure_m[:, column].argmin()])].append(name)
        for time_s, names in sorted(by_time.items()):
            if self._is_over():
                break
            self._widener.lay({})
            with suppress(EpanetError), under(self._widener.simulator, LoadCase(instant_s=time_s)):
                for name in names:
                    reach, low = self._widener.reach(name), self._low[name]
                    if reach.pressure_m <= self._least_m[name] and reach.element:
                        self._reasons[name] = beyond_pipes(self._design.model, name, reach)
                        beyond.append(
                            replace(low, values={**low.values, "value": reach.pressure_m})
                        )
                        if low.values["value"] < USUAL_M < reach.pressure_m:
                            self._least_m[name] = USUAL_M  # asking for more must not give it less
                            self._in_part.add(name)
                    if (room_m := reach.pressure_m - self._least_m[name]) > 0:
                        now_m = low.values["value"]
                        more_m = float(
                            np.clip(now_m - week_m.get(name, now_m), 0, _MOST_FOR_WEEK_M)
                        )
                        # The last of the room costs most.
                        self._aims_m[name] = self._least_m[name] + min(
                            more_m + _SPARE_M, room_m / 2
                        )
        return beyond

    def _steps(self, targets: Sequence[str]) -> list[_Step]:
        """The steps for these customers that are worth their price, each on top of the last."""
        laid, cured, steps = self._design.changes.diameters_m, self._cured, list[_Step]()
        passed = set[str]()
        for target in targets:
            if target in cured or target in passed:
                continue
            if self._failures >= _MOST_FAILURES or self._is_over():
                break
            if (step := self._step(target, laid, cured)) and step.price <= step.worth:
                steps.append(step)
                laid, cured = step.laid, cured | step.cured
                continue
            self._failures += 1
            if step:
                passed |= step.cured
                self._note("cure_too_dear", step)
        return steps

    def _note(self, code: str, step: _Step, *sequels: Problem) -> None:
        currency = self._context.study.finance.currency
        for name in step.cured:
            said = problem(code, name, "junctions", price=step.price, currency=currency)
            self._reasons[name] = replace(said, sequels=sequels)

    def _step(self, target: str, laid: Diameters, cured: frozenset[str]) -> _Step | None:
        """The pipes that give it its aim all day. Wider ones move the levels, and so its worst."""
        widener, aim_m, design = self._widener, self._aims_m[target], self._design
        widener.lay(laid)
        with suppress(EpanetError):
            run = design.run if laid == design.changes.diameters_m else widener.simulator.run()
            ends_m = run.tank_level_m[-1]
            for _ in range(_MOST_DAYS):
                time_s = int(run.times_s[run.pressure_m[:, self._columns[target]].argmin()])
                with under(widener.simulator, LoadCase(instant_s=time_s)):
                    if not widener.widen(target, aim_m):
                        return None
                run = widener.eased_run()
                if target in (helped := self._served(run.pressure_m.min(axis=0)) - cured):
                    price = widener.price(widener.laid) - widener.price(laid)
                    worth = sum(self._worths[name] for name in helped)
                    is_local = bool((abs(run.tank_level_m[-1] - ends_m) < _UNMOVED_M).all())
                    return _Step(target, widener.laid, helped, price, worth, is_local)
        return None

    def _served(self, lowest_m: np.ndarray) -> frozenset[str]:
        return frozenset(n for n, c in self._columns.items() if lowest_m[c] >= self._least_m[n])

    def _trimmed(self, laid: Diameters, helped: frozenset[str]) -> Diameters:
        """The same without what later steps have made needless, the dearest first."""
        widener, proved = self._widener, self._design.changes.diameters_m
        columns, tries = [self._columns[name] for name in sorted(helped)], 0
        budget = self._budget.part(_TRIMMING_SHARE)
        widener.lay(laid)
        with suppress(EpanetError):
            aims_m = [self._aims_m.get(name, self._least_m[name]) for name in sorted(helped)]
            aims_m = np.minimum(aims_m, widener.simulator.run().pressure_m.min(axis=0)[columns])
            names = [name for name in laid if laid[name] != proved.get(name)]
            for name in sorted(names, key=lambda each: -widener.price({each: laid[each]})):
                for fewer in widener.narrower(laid, name):
                    if (tries := tries + 1) > _MOST_TRIMS or budget.is_late or self._is_over():
                        return laid
                    widener.lay(fewer)
                    lowest_m = widener.eased_run().pressure_m.min(axis=0)[columns]
                    if widener.laid == fewer and (lowest_m >= aims_m - _LEAST_SPARE_M / 5).all():
                        laid = fewer
                        break
        return laid

    def _is_kept(self, targets: Sequence[str]) -> bool:
        """Whether the steps for these customers pass, if need be once they are mended."""
        context, widener = self._context, self._widener
        is_planned = not self._cured and len(targets) == len(self._planned) > 1
        if not (steps := self._planned if is_planned else self._steps(targets)):
            return True
        laid, helped = steps[-1].laid, self._cured.union(*(each.cured for each in steps))
        if len(steps) > 1:
            laid = self._trimmed(laid, helped)
        most = widener.price(self._design.changes.diameters_m) + sum(each.worth for each in steps)
        in_full = {(LOW, name) for name in helped - self._in_part}
        verifier = context.verifier(context.deficiencies.excusable - in_full)
        failed = None
        for _ in range(_MOST_MENDS):
            if widener.price(laid) > most or not self._may_prove():
                break
            self._proofs += 1
            try:
                design = verifier.verify(widener.changes(laid))
            except InputError:
                break
            design = context.prove(design, first_miss=True) if design.feasible else design
            if design.feasible:
                self._design, self._cured = design, helped
                return True
            failed = failed or design
            if self._is_over() or (laid := self._side_effects.mended(design, helped)) == (
                design.changes.diameters_m
            ):
                break
        if failed and len(steps) == 1 and not context.monitor.stopped:
            self._note_harm(steps[0], failed)
        return False

    def _note_harm(self, step: _Step, failed: Assessment) -> None:
        """Notes the worst that a step did. A pressure tells more than where a tank ends the day."""
        harms = [p for p in failed.violations if p.code != LOW or p.element not in self._low]
        if worst := max(harms, key=lambda p: (p.layer == "junctions", excess(p)), default=None):
            self._note("cure_harms", step, located(worst, failed.model))
