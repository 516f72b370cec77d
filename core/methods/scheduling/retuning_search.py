"""Improves the present controls step by step. Each step that is kept has passed the whole proof."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from math import ceil, inf
from typing import NamedTuple

import numpy as np

from ...context import Context
from ...design.changes import Changes, applied
from ...design.operation import Operation
from ...design.retiring import acted_on
from ...design.verification import Assessment
from ...hydraulics.results import is_running
from ...network.control_text import control_sections
from ...network.controls import Control
from ...network.held_controls import controls_of
from ...network.inp import inp_text
from ...network.origin import unused_name
from ...network.versions import portable_units
from ...operation.controls import rule_step_s, switched
from ...operation.plant import LEAST_BAND
from ...operation.triggers import control_levels
from ...search.deadline import until_spent
from ...search.monitor import Budget
from ...search.solution import Genes
from ...search.workers import Job, Results
from ...service.runs import STEP_S, WEEK_S
from ...spec.problems import InputError
from ...spec.service import WEEKS
from ...spec.units import HOUR_S, MINUTE_S
from .carried_water import LEAST_SAVING, FairCost, carried
from .forms import OperatingForm, PeriodTrigger
from .network import ScheduledNetwork
from .ranking import saving
from .retuner import Retuner, RetuningTask, RetuningTrial
from .retuning import HOURS, WHOLE, LevelBand, RetuningProblem, ZoneBands, ZoneMiss

_MINUTES = "minutes"  # the run at one-minute steps, among those of the proof
_ABOVE_TOP_M = 0.01  # a level that no tank reaches
_WORTH_A_PROOF = 2e-4  # of the bill
_MOST_MENDS = 6  # in a row
_FEWEST_STRANDS, _MOST_STRANDS = 2, 4  # searches under way. More would only wait for their proofs
_LEAST_EFFORT, _MOST_EFFORT, _MOST_RUNS = 8, 150, 150
_RUNS_A_PROOF = 4  # as a budget of evaluations counts it
_FEWEST_FRUITLESS = 6  # searches, before a default budget is given up


def level_bands(network: ScheduledNetwork) -> tuple[LevelBand, ...]:
    """The scheduled links that a tank's level works, and pumps that fill one with no control."""
    wn, run, bands = network.verifier.network, network.baseline.run, []
    controlled = {name for each in controls_of(wn) if each.enabled for name in acted_on(each)}
    for link in (each for each in network.problem.links if network.filled[each.id]):
        tank = wn.get_node(name := network.filled[link.id][0])
        own = [(stops, m) for watched, stops, m in control_levels(wn, link.id) if watched == name]
        on_m = min((m for stops, m in own if not stops), default=inf)
        off_m = max((m for stops, m in own if stops), default=-inf)
        is_free = link.is_pump and link.id not in controlled
        if is_free := is_free and not wn.get_link(link.id).speed_pattern_name:
            if not is_running(run.pump_flow_m3s[:, run.pump_ids.index(link.id)]).any():
                continue
            on_m, off_m = tank.min_level, tank.max_level + _ABOVE_TOP_M
        if on_m < off_m:
            share = min(LEAST_BAND * (tank.max_level - tank.min_level) / (off_m - on_m), 0.5)
            actions = switched(wn, link, link.fastest), switched(wn, link, 0.0)
            least = ceil(WHOLE * share)
            bands.append(LevelBand(link.id, name, on_m, off_m, least, is_free, actions))
    return tuple(bands)


class _Strand(NamedTuple):
    """A search that is under way."""

    results: Results
    root: Genes  # the best that had passed when its line began
    mends: int


class RetuningSearch:
    """Has the workers search on the model's own run, and proves what they find meanwhile."""

    def __init__(self, context: Context, network: ScheduledNetwork, budget: Budget) -> None:
        self._context, self._network, self._budget = context, network, budget
        self._verifier = network.verifier
        self._problem = self._formulated()
        self._rng = np.random.default_rng(context.study.search.seed)
        self._best = RetuningTrial(
            self._problem.present, self._problem.fuss(network.baseline.run, ())
        )
        self._design: Assessment | None = None
        self._limits = self._problem.limits  # with the hydrants that the proof has found wanting
        self._order = [*WEEKS, _MINUTES, "pump_out"]  # what failed last comes first
        self._monitor = until_spent(context.monitor, budget)
        self._fruitless = 0
        # A search takes about as long as a proof, so that neither waits for the other.
        steps = len(WEEKS) * WEEK_S / STEP_S + self._problem.horizon_s / MINUTE_S
        self._effort = steps / len(network.baseline.run.times_s)

    def _formulated(self) -> RetuningProblem:
        network, wn = self._network, self._verifier.network
        bands, units, run = level_bands(network), portable_units(wn), network.baseline.run
        segment_of, zones = network.partition.of_node, {}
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
        edges_s = network.problem.edges_s
        hours = (edges_s[:-1] + run.clock_start_s) // HOUR_S % HOURS
        paid = np.bincount(hours, np.diff(edges_s) * network.problem.prices.mean(axis=1))
        rules = (Control("", True, (), (action,)) for each in bands for action in each.actions)
        return RetuningProblem(
            inp_text(applied(wn, self._changes(()), [])),
            bands,
            {key: zones[segment_of[n].id] for key, n in nodes.items() if n in segment_of},
            paid / np.bincount(hours, np.diff(edges_s)),
            run.clock_start_s,
            int(run.times_s[-1]),
            network.problem.limits,
            FairCost.of(network.problem, run),
            units.length,
            {each.then[0]: control_sections([each], wn, units)["RULES"][-1] for each in rules},
        )

    def _changes(self, rules: tuple[Control, ...]) -> Changes:
        wn, named = self._verifier.network, []
        names = {each.name for each in controls_of(wn)}
        for rule in rules:
            names.add(name := unused_name(rule.name, names))
            named.append(replace(rule, name=name))
        step_s = rule_step_s(wn) if not rules or any(each.is_rule for each in rules) else None
        return Changes(operation=Operation((), (), tuple(named), step_s))

    def form(self) -> OperatingForm | None:
        """The best triggers that passed the proof and save, if any did."""
        context, budget, gains = self._context, self._budget, self._budget.gains()
        count = min(context.workers.count, _MOST_STRANDS) if budget.left_s < inf else 0
        context.workers.start()
        with Job(context.workers, Retuner, self._problem) as job:
            strands = deque(self._strand(job) for _ in range(max(count, _FEWEST_STRANDS)))
            while strands and self._has_time():
                with closing((strand := strands.popleft()).results) as results:
                    trial, near, runs = next(results, (None, None, 0))
                budget.evaluations += runs
                self._fruitless += 1
                following = self._after(job, strand, trial) if trial and not self._is_over else None
                gains.note((0.0, 1 + self._best.cost))
                context.monitor.report("triggers", budget.spent, self._tae)
                if gains.have_ended and self._fruitless >= _FEWEST_FRUITLESS:
                    break
                goes_on = strand.root is self._best.genes
                strands.append(following or self._strand(job, near=near if goes_on else None))
        if self._design is None:
            return None
        water = carried(self._network.problem, self._design.run)
        return OperatingForm(self._design, water, triggers=list(self._triggers()))

    @property
    def _tae(self) -> float | None:
        return self._design.cost.tae if self._design else None

    @property
    def _is_over(self) -> bool:
        return self._context.monitor.stopped or self._budget.is_late

    def _has_time(self) -> bool:
        return self._budget.spent < 1 and not self._is_over

    def _strand(
        self,
        job: Job,
        genes: Genes | None = None,
        misses: tuple[ZoneMiss, ...] = (),
        mends: int = 0,
        near: RetuningTrial | None = None,
    ) -> _Strand:
        """A search from the best, or one that only mends these `genes`."""
        budget, fire = self._budget, self._limits.fire
        enough = int(np.clip(self._effort, _LEAST_EFFORT, _MOST_EFFORT))
        task = RetuningTask(
            self._best.genes if genes is None else genes,
            int(self._rng.integers(2**32)),
            max(1, min(_MOST_RUNS, budget.allows(2**30) // _FEWEST_STRANDS)),
            enough if genes is None else 0,
            self._best.cost - _WORTH_A_PROOF,
            (fire and fire.carried) or frozenset(),
            misses,
            near,
            time.time() + 0.95 * budget.left_s,
        )
        results = job.submit("improved", [(task,)], self._monitor, lambda _: (None, None, 1))
        return _Strand(results, self._best.genes, mends)

    def _after(self, job: Job, strand: _Strand, trial: RetuningTrial) -> _Strand | None:
        """Proves what a search found. Returns the search that is to mend it, if one should."""
        genes, best = trial.genes, self._best
        if strand.root is not best.genes:  # another has passed meanwhile, and the two are joined
            is_own = (genes != strand.root).any(axis=(1, 2), keepdims=True)
            is_shared = is_own & (best.genes != strand.root).any(axis=(1, 2), keepdims=True)
            if not (is_shared.any() and trial.cost < best.cost - _WORTH_A_PROOF):
                joined = np.where(is_own & ~is_shared, genes, best.genes)
                return self._strand(job, joined) if (joined != best.genes).any() else None
        self._budget.evaluations += _RUNS_A_PROOF
        try:
            design = self._proved(genes)
        except InputError:  # EPANET cannot run it
            return None
        if design.feasible:
            if saving(self._network, design, self._context.service) > LEAST_SAVING:
                self._best, self._design, self._fruitless = trial, design, 0
            return None
        self._limits = self._limits.carrying(design.problems)
        misses = self._problem.by_zone(design.problems)
        return (
            self._strand(job, genes, misses, strand.mends + 1)
            if strand.mends < _MOST_MENDS
            else None
        )

    def _proved(self, genes: Genes) -> Assessment:
        """The design after the whole proof, or after the first of its runs that it fails."""
        changes = self._changes(tuple(self._problem.rules(genes)))
        design = self._verifier.verify(changes, by_minute=False)
        for name in self._order if design.feasible else ():
            if name == _MINUTES:
                design = self._verifier.judge(design, by_minute=True)
            else:
                design = self._context.prove(design, [name])
            if not design.feasible:
                self._order.sort(key=name.__ne__)
                break
        return self._context.prove(design) if design.feasible else design

    def _triggers(self) -> Iterator[PeriodTrigger]:
        """The levels that then hold, the present ones among them, as an operator reads them."""
        problem, speeds = self._problem, {e.id: e.fastest for e in self._network.problem.links}
        for band, levels in zip(problem.bands, self._best.genes, strict=True):
            pairs, of_hour = np.unique(levels, axis=0, return_inverse=True)
            if band.is_free and not levels[:, 0].any():
                continue
            hours = [of_hour.ravel() == number for number in range(len(pairs))]
            order = sorted(range(len(pairs)), key=lambda n: problem.prices[hours[n]].mean())
            for period, number in enumerate(order, 1):
                turns = np.flatnonzero(np.diff(hours[number], prepend=False, append=False))
                windows_s = [(a, b) for a, b in (HOUR_S * turns).reshape(-1, 2).tolist()]
                on, off = pairs[number].tolist()
                levels_m = band.level_m(on or WHOLE * band.is_free), band.level_m(off)
                yield PeriodTrigger(
                    band.link, band.tank, period, windows_s, *levels_m, speeds[band.link]
                )
