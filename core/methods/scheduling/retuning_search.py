"""Improves the present controls step by step. Workers rehearse the proof, and the best get it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from math import inf

import numpy as np

from ...context import Context
from ...design.changes import Changes, applied
from ...design.operation import Operation
from ...design.verification import Assessment
from ...limits.checks import gap
from ...limits.limits import SOLVER_NOISE, Limits
from ...network.control_text import control_sections
from ...network.controls import Control
from ...network.held_controls import controls_of
from ...network.inp import inp_text
from ...network.origin import unused_name
from ...network.versions import portable_units
from ...operation.controls import rule_step_s
from ...search.deadline import until_spent
from ...search.monitor import Budget
from ...search.solution import Genes
from ...search.workers import Job
from ...service.comparing import no_worse
from ...service.runs import STEP_S, WEEK_S, ServiceRun
from ...spec.limits import LIMITS
from ...spec.problems import InputError
from ...spec.service import WEEKS
from ...spec.units import HOUR_S
from .carried_water import LEAST_SAVING, FairCost, carried
from .forms import OperatingForm, PeriodTrigger
from .network import ScheduledNetwork
from .ranking import saving
from .retuner import (
    BROKEN,
    FIRES,
    GLANCE,
    HOURS,
    MINUTES,
    OWN,
    SLOT_S,
    SLOTS,
    Retuner,
    RetuningProblem,
    ZoneBands,
    ZoneMiss,
)
from .retuning import WHOLE, level_bands, rules_of, without_rules
from .retuning_moves import RetuningMoves
from .retuning_pool import RulePool, RuleSet

_PROOF = "proof"  # among the runs
_PER_RULE, _PER_START = 4e-4, 4e-4  # of a link's share of the bill: the plainer of equals wins
_FEWEST_AT_ONCE, _MOST_AT_ONCE = 2, 8  # runs. With no clock it is the first, so that a seed repeats
_ROUND_INSTANTS, _MOST_A_ROUND = 1200, 6  # of each worker's own runs
# For the work of the own runs: that of the other runs of sets that may pass, and that have failed.
_FINISHING, _LEARNING, _WEEK_INSTANTS = 3.0, 0.7, WEEK_S // STEP_S
_LAST_SHARE = 0.15  # of the time, in which what has begun well is finished
_SEARCH_A_PROOF = 4.0  # the least time between two proofs, in that of one
_FRUITLESS_A_BAND = 60  # trials, before a default budget is given up


class RetuningSearch:
    """A search in rounds. In each, the workers try new rules, or put the best to further runs."""

    def __init__(self, context: Context, network: ScheduledNetwork, budget: Budget) -> None:
        """The last proof begins when the `budget` ends."""
        self._context, self._network, self._budget = context, network, budget
        self._verifier = network.verifier
        self._wn, self._bands = network.verifier.network, level_bands(network)
        self._names = {each.name for each in controls_of(self._wn)}
        self._units, run = portable_units(self._wn), network.baseline.run
        edges_s = network.problem.edges_s
        hours = (edges_s[:-1] + run.clock_start_s) // HOUR_S % HOURS
        paid = np.bincount(hours, np.diff(edges_s) * network.problem.prices.mean(axis=1))
        self._prices = (paid / np.bincount(hours, np.diff(edges_s))).repeat(SLOTS // HOURS)
        self._problem = self._formulated()
        self._present = RuleSet(without_rules(self._bands), reached_m=self._problem.reached_m(run))
        self._pool, self._starts = self._new_pool(), self._problem.starts(run)
        fire = network.problem.limits.fire
        self._hydrants = (fire and fire.carried) or frozenset()
        self._work = Counter[str]()  # in instants, by what it was for
        self._proved: tuple[RuleSet, Assessment | None] = self._present, None
        self._proved_s = 0.0  # when the last proof ended

    def _formulated(self) -> RetuningProblem:
        network, wn, bands, before = self._network, self._wn, self._bands, self._context.service
        segment_of, zones, run = network.partition.of_node, {}, network.baseline.run
        for segment in network.partition.segments:
            fed = {each.id for each in network.feeding(next(iter(segment.nodes)))}
            feeding = [n for n, each in enumerate(bands) if segment_of[each.tank].id in fed]
            drawing = (
                number
                for number, each in enumerate(bands)
                if wn.get_link(each.link).start_node_name in segment.nodes and number not in feeding
            )
            zones[segment.id] = ZoneBands(tuple(feeding), tuple(drawing))
        nodes = {(False, name): name for name in segment_of}
        nodes |= {(True, name): pump.end_node_name for name, pump in wn.pumps()}
        fair_cost, week = FairCost.of(network.problem, run), before.run("forecast")
        return RetuningProblem(
            inp_text(applied(wn, self._changes(()), []), with_map=False),
            tuple((each.link, each.tank) for each in bands),
            {key: zones[segment_of[n].id] for key, n in nodes.items() if n in segment_of},
            run.clock_start_s,
            int(run.times_s[-1]),
            self._verifier.limits,
            {name: self._week(name) for name in WEEKS if not before.run(name).halt},
            run.has_demand,
            fair_cost,
            week.bill and fair_cost.costs(week.bill, week.tank_gain_m3, WEEK_S),
        )

    def _week(self, name: str) -> tuple[ServiceRun, Limits]:
        """That week, with limits that accept what is no worse than it is now."""
        before = self._context.service
        checks = before.run(name).checks
        existing = {
            (each.code, each.element, ""): each.values["aim"]
            - LIMITS[each.code].sign * SOLVER_NOISE
            for each in no_worse(checks, checks, name)
        }
        return before.plan(name), replace(before.limits_in(name), existing=existing)

    def _new_pool(self) -> RulePool:
        problem, run = self._problem, self._network.baseline.run
        bills = dict(zip(run.pump_ids, run.daily_mean(run.pump_power_kw).tolist(), strict=True))
        bill_of_a_valve = sum(bills.values()) / len(bills)
        ends_m = dict(zip(run.tank_ids, run.tank_level_m[[0, -1]].min(axis=0), strict=True))
        moves = RetuningMoves(
            self._bands,
            self._prices,
            np.array([bills.get(each.link, bill_of_a_valve) for each in self._bands]),
            np.array([ends_m[each.tank] for each in self._bands]),
            run.clock_start_s // SLOT_S,
            rng := np.random.default_rng(self._context.study.search.seed),
        )
        limits = problem.limits
        runs = [
            OWN,
            *problem.weeks,
            *[FIRES] * bool(limits.fire),
            *[MINUTES] * limits.holds_by_minute,
        ]
        return RulePool(self._present, runs, moves, rng)

    def _rules(self, genes: Genes) -> tuple[Control, ...]:
        names, named = set(self._names), []
        for rule in rules_of(self._bands, genes):
            names.add(name := unused_name(rule.name, names))
            named.append(replace(rule, name=name))
        return tuple(named)

    def _changes(self, rules: tuple[Control, ...]) -> Changes:
        step_s = rule_step_s(self._wn) if not rules or any(each.is_rule for each in rules) else None
        return Changes(operation=Operation((), (), rules, step_s))

    def form(self) -> OperatingForm | None:
        """The best triggers that passed the proof and save, if any did."""
        context, budget, gains, pool = self._context, self._budget, self._budget.gains(), self._pool
        with Job(context.workers, Retuner, self._problem) as job:
            while not (context.monitor.stopped or budget.is_late) and (runs := self._next_runs()):
                self._rehearse(job, runs)
                if self._is_time_to_prove():
                    self._prove(pool.leader)
                gains.note((0.0, 1 + pool.leader.cost))
                context.monitor.report("triggers", budget.spent, self._tae)
                if gains.have_ended and pool.fruitless > _FRUITLESS_A_BAND * len(self._bands):
                    break
        self._prove_last()
        rules, design = self._proved
        if design is None:
            return None
        water = carried(self._network.problem, design.run)
        return OperatingForm(design, water, triggers=list(self._triggers(rules.genes)))

    @property
    def _tae(self) -> float | None:
        return design.cost.tae if (design := self._proved[1]) else None

    def _next_runs(self) -> list[tuple[RuleSet, str]]:
        """The runs of the next round."""
        budget, pool, work = self._budget, self._pool, self._work
        count = _FEWEST_AT_ONCE
        if budget.left_s < inf:
            count = min(self._context.workers.count, _MOST_AT_ONCE)
        is_ending = budget.spent >= 1 - _LAST_SHARE * (budget.left_s < inf)
        may_finish = is_ending or work["finishing"] < _FINISHING * work["trying"]
        if may_finish and (runs := list(islice(pool.to_finish(), count))):
            return runs
        may_learn = not is_ending and work["learning"] < _LEARNING * work["trying"] - _WEEK_INSTANTS
        if may_learn and (runs := list(islice(pool.to_learn_from(), count))):
            return runs
        each = np.clip(
            _ROUND_INSTANTS * budget.evaluations // (work["trying"] or 1), 1, _MOST_A_ROUND
        )
        return [(rules, GLANCE) for rules in pool.proposed(budget.allows(count * int(each)))]

    def _rehearse(self, job: Job, runs: Sequence[tuple[RuleSet, str]]) -> None:
        written = [self._rules(rules.genes) for rules, _ in runs]
        items = [
            (name, self._text(controls), self._hydrants)
            for (_, name), controls in zip(runs, written, strict=True)
        ]
        monitor = until_spent(self._context.monitor, self._budget)
        results = job.submit("rehearsed", items, monitor, lambda *_: BROKEN)
        for (rules, name), controls, shown in zip(runs, written, results, strict=False):
            aim = "trying" if name == GLANCE else "learning" if rules.missed else "finishing"
            self._work[aim] += shown.work
            self._budget.evaluations += name == GLANCE
            if name == GLANCE:
                fuss = _PER_RULE * len(controls) + _PER_START * max(shown.starts - self._starts, 0)
                rules.estimate, rules.fuss = shown.cost, fuss / len(self._bands)
                rules.own_cost = round(shown.own_cost, 8)
                rules.reached_m = rules.reached_m if shown.reached_m is None else shown.reached_m
            elif shown.cost < inf:
                rules.week_cost = shown.cost
            self._note(rules, name, shown.misses)

    def _text(self, controls: Sequence[Control]) -> str:
        """These controls as sections of an .inp file."""
        sections = control_sections(controls, self._wn, self._units)
        return "\n".join(line for name, lines in sections.items() for line in (f"[{name}]", *lines))

    def _note(self, rules: RuleSet, run: str, misses: tuple[ZoneMiss, ...]) -> None:
        self._hydrants |= {each.element for each in misses if each.code == "fire_pressure_low"}
        self._pool.note(rules, run, misses)

    def _is_time_to_prove(self) -> bool:
        """Whether to prove the leader now, so that little is built on one that would fail."""
        budget, proof_s = self._budget, self._context.prover.seconds
        if self._pool.leader is self._proved[0] or self._context.monitor.stopped:
            return False
        is_due = budget.seconds - self._proved_s > _SEARCH_A_PROOF * proof_s
        return budget.left_s == inf or (is_due and budget.left_s > 2 * proof_s)

    def _prove_last(self) -> None:
        """Proves the leader, and those after it while they fail and there is time."""
        context = self._context
        while (leader := self._pool.leader) is not self._proved[0]:
            self._prove(leader)
            if context.monitor.stopped or context.budget.left_s < context.prover.seconds / 2:
                break

    def _prove(self, rules: RuleSet) -> None:
        """Puts these rules to the whole proof. If they pass and save, they are the answer."""
        context, misses = self._context, BROKEN.misses
        with suppress(InputError):  # EPANET cannot run them
            design = self._verifier.verify(self._changes(self._rules(rules.genes)))
            design = context.prove(design, first_miss=True) if design.feasible else design
            misses = self._problem.by_zone(
                (each.code, each.element, each.values.get("time_s", 0), gap(each))
                for each in design.violations
            )
            if design.feasible and saving(self._network, design, context.service) > LEAST_SAVING:
                self._proved = rules, design
            elif design.feasible:
                misses = (ZoneMiss("dearer"),)
        self._note(rules, _PROOF, misses)
        self._proved_s = self._budget.seconds

    def _triggers(self, genes: Genes) -> Iterator[PeriodTrigger]:
        """The levels that then hold, the present ones among them, as an operator reads them."""
        speeds = {each.id: each.fastest for each in self._network.problem.links}
        for band, levels in zip(self._bands, genes, strict=True):
            pairs, of_slot = np.unique(levels, axis=0, return_inverse=True)
            if band.is_free and not levels[:, 0].any():
                continue
            slots = [of_slot.ravel() == number for number in range(len(pairs))]
            order = sorted(range(len(pairs)), key=lambda n: self._prices[slots[n]].mean())
            for period, number in enumerate(order, 1):
                turns = np.flatnonzero(np.diff(slots[number], prepend=False, append=False))
                windows_s = [(a, b) for a, b in (SLOT_S * turns).reshape(-1, 2).tolist()]
                on, off = pairs[number].tolist()
                levels_m = band.level_m(on or WHOLE * band.is_free), band.level_m(off)
                yield PeriodTrigger(
                    band.link, band.tank, period, windows_s, *levels_m, speeds[band.link]
                )
