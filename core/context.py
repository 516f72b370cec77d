"""What a method is given. It builds no limits, baseline, budget or workers of its own."""

from __future__ import annotations

import time
from collections.abc import Collection, Iterable
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from math import inf

from wntr.network import WaterNetworkModel

from .answer import Answer
from .costs.outages import emergency_hours
from .costs.prices import Prices
from .costs.valuation import unlisted_diameters
from .design.changes import Changes
from .design.convergence import restless_link, steady_solver
from .design.deficiencies import ExistingDeficiencies, feature_pressures_m
from .design.pricing import apply_tariffs, note_indicative
from .design.remarks import dry_features
from .design.restrictions import Restrictions, named_to_size, placeholders, standby_pipes
from .design.run_warnings import emitter_backflow
from .design.sources import lack_of_water
from .design.study_limits import compile_limits, with_loadings
from .design.verification import Assessment, Verifier
from .hydraulics.results import HydraulicResults
from .hydraulics.simulator import simulate
from .land.plots import Land, read_land
from .limits.emergencies import keeping_fire_flows
from .limits.limits import Limits, Miss
from .network.copying import copied
from .network.demand import apply_demand_pattern
from .network.element_tables import known_ids
from .network.inp import inp_text
from .network.origin import located
from .network.soundness import beyond_sources, supply_faults
from .network.timeline import keep_design_day, run_at_least_a_day, start_day_at
from .search.monitor import Budget, Monitor
from .search.workers import Workers
from .service.aims import with_reserves
from .service.figures import measure_figures
from .service.proving import Prover
from .service.served_zones import asked_zones
from .service.service import Service
from .service.timeline import Timeline
from .spec.declared import METHODS
from .spec.limit_tables import Loading
from .spec.method import Method
from .spec.problems import InputError, Problem, has_errors, problem
from .spec.service import RUNS
from .spec.settings import settings_of
from .spec.study import Study
from .spec.units import DAY_S

# A trial that is cut short halts the run. More of them change no result that was had without.
_LEAST_TRIALS = 500
_FEW_TRIALS = 100  # with fewer, some design of the model is likely to need more
_PATIENCE = 100  # with a model's whole run, which may chatter where its design day does not
_SLOW_PROOF_S = 3.0  # with a slower one, the time after the search is too short for all figures
_MOST_FLOWS_HELD = 1e7  # of that run, whose results then take about a gigabyte
_OF_BASELINE = ("network", "limits", "baseline", "prover", "_baseline_s", "_of_baseline")


class Context:
    """One run of one method: its network, prices, limits, baseline, budget and workers.

    `given` is the network as it was read. A method adds to `problems` what it has to say of its
    input; the first use of `baseline` refuses the run if there is an error among them.
    """

    def __init__(
        self,
        method: Method,
        given: WaterNetworkModel,
        prices: Prices,
        monitor: Monitor,
        parent: Context | None = None,
    ) -> None:
        self.method, self.given, self.monitor, self._parent = method, given, monitor, parent
        self._taken = settings_of(method.name)
        if "finance.basis" not in self._taken:  # it builds nothing, so only energy has a price
            prices = replace(prices, study=prices.study.with_values({"finance.basis": "upgrade"}))
        self.prices, self.study = prices, prices.study
        self.problems: list[Problem] = []
        self.is_priced = "finance.currency" in self._taken
        self.stand_in = Changes()  # what the baseline needs, if the network cannot be run as it is
        self.is_by_minute = False  # whether the baseline is also run at one-minute steps
        self.incurable: dict[Miss, Problem] = {}  # see `cannot_cure`
        self.explained: set[Miss] = set()  # the method says why these stay, and time is not why
        self._own_run: dict[str, HydraulicResults] = {}  # by its text, until there is a baseline
        self._baseline_s = 0.0  # what it took to verify
        self._open = ExitStack()
        self._other_peaks: list[Loading] = []
        self._timeline: Timeline | None = None  # the model's own, if it was cut to a design day
        self._patience, self._has_warned = inf, False
        self._of_baseline: list[Problem] = []  # the problems by the time that it was made

    def resume(self, earlier: Context) -> None:
        """Takes the baseline, and its proof, from a run with the same network and limits."""
        kept = {name: vars(earlier)[name] for name in _OF_BASELINE if name in vars(earlier)}
        if "prover" in kept and not kept["prover"].goes_on_with(self.monitor):
            del kept["prover"]
        vars(self).update(kept, problems=list(earlier._of_baseline))

    @cached_property
    def network(self) -> WaterNetworkModel:
        """The network with the study's demand and tariff, on the method's horizon."""
        wn, study, is_one_day = copied(self.given), self.study, self.method.horizon == "design_day"
        if self._parent:
            return wn
        apply_demand_pattern(wn, study)
        if self.is_priced:
            self.problems += apply_tariffs(wn, study, is_one_day=is_one_day)
            self.problems += unlisted_diameters(wn, self.prices)
            priced = self.prices.indicative() if self.prices.prices_existing_assets else []
            note_indicative(
                wn, [each for each in priced if getattr(wn, f"num_{each}")], self.problems
            )
        if is_one_day:
            self._timeline = Timeline.of(wn)
            self._other_peaks = keep_design_day(wn, self.problems)
        if not (self.method.designs and wn.options.time.duration):
            run_at_least_a_day(wn)
        if "design.start_hour" in self._taken and study.design.start_hour is not None:
            start_day_at(wn, study.design.start_hour)
        if "design.start_level" in self._taken and (share := study.design.start_level) is not None:
            for _, tank in wn.tanks():
                level_m = tank.min_level + share * (tank.max_level - tank.min_level)
                tank.init_level = min(level_m, tank.max_level)
        if self.method.proves_changes and study.standard.asks_anything and not placeholders(wn):
            self.problems += steady_solver(wn)
            options = wn.options.hydraulic
            if options.unbalanced == "STOP" and options.trials < _FEW_TRIALS:
                self._raise_trials(wn)
        return wn

    @cached_property
    def limits(self) -> Limits:
        """The study's limits on the network, with no miss accepted.

        `baseline` adds the junctions at which being below zero is a feature of the model.
        """
        if "limits.min_pressure_m" not in self._taken:
            return Limits({})
        limits = compile_limits(self.network, self.study, self._taken, self.problems)
        if self.method.designs:
            self.problems += lack_of_water(limits, self.network, self.study)
        method, standard = self.method, self.study.standard
        limits = replace(
            with_loadings(limits, self._other_peaks),
            feature_pressures_m=self._parent.limits.feature_pressures_m if self._parent else {},
            is_built=method.proves_changes
            and standard.asks_anything
            and not self.prices.prices_existing_assets,
            # A schedule is made for the whole run, and must end it as it began.
            refills_in_cycles=standard.weeks and not (method.designs and method.horizon == "model"),
        )
        keeps = self.method.proves_changes and self.study.standard.fire_flow_lps
        return (
            self._keeping_fire_flows(limits) if keeps and not has_errors(self.problems) else limits
        )

    def _keeping_fire_flows(self, limits: Limits) -> Limits:
        """Those limits with the network's own fire flows. One that cannot be run has none."""
        for _ in range(2):
            with suppress(InputError):
                text = inp_text(self.network)
                self._own_run[text] = run = simulate(text, self._patience)
                return keeping_fire_flows(limits, text, run, self.study)
            self.raise_trials()
        return limits

    def buys(self, *assets: str) -> None:
        """Says, before any design is verified, which kinds of asset the study's prices will buy."""
        indicative = [each for each in self.prices.indicative() if each in assets]
        note_indicative(self.network, indicative, self.problems)

    def keep_reserves(self) -> Limits:
        """Adds the levels that a schedule must keep to the limits. Call it before any proof."""
        baseline, standard = self.baseline, self.study.standard
        self.limits = with_reserves(self.limits, baseline)
        is_lower = {"schedule.reserve", "schedule.tank_limits"} & self.study.given.keys()
        if standard.keep_storage and (is_lower or not standard.keep_reserve):
            self.limits = with_reserves(self.limits, baseline, self.service)
        return self.limits

    def raise_trials(self) -> None:
        """Lets EPANET try for longer at each instant, as it must where pumps are switched."""
        self._raise_trials(self.network)

    def _raise_trials(self, wn: WaterNetworkModel) -> None:
        options = wn.options.hydraulic
        if options.trials < _LEAST_TRIALS:
            self.problems.append(
                problem("trials_raised", before=options.trials, count=_LEAST_TRIALS)
            )
            options.trials = _LEAST_TRIALS

    def refuse_errors(self) -> None:
        """Raises InputError if anything that was found so far is an error."""
        if has_errors(self.problems):
            raise InputError(self.problems)

    def refuse_without_demand(self) -> None:
        """Raises InputError if the baseline draws no water."""
        if not self.baseline.run.has_demand.any():
            raise InputError([problem("demand_missing")])

    @cached_property
    def land(self) -> Land:
        """Where a tank may stand. Raises InputError if a land setting is wrong."""
        if (land := read_land(self.network, self.study, self.problems)) is None:
            raise InputError(self.problems)
        return land

    @cached_property
    def baseline(self) -> Assessment:
        """The network as it is, with nothing accepted but what no design need ever cure."""
        verifier = Verifier(self.network, self.prices, self.limits, patience=self._patience)
        self.refuse_errors()
        began_s = time.monotonic()
        baseline = self._first_run(verifier)
        features = {}
        if not self._parent:
            self.problems += emitter_backflow(baseline.model, baseline.run)
            self._warn_of_supply(baseline)
            if features := feature_pressures_m(baseline, self.study):
                self.limits = replace(self.limits, feature_pressures_m=features)
        if features or self.is_by_minute:
            verifier = replace(verifier, limits=self.limits)
            baseline = verifier.judge(baseline, by_minute=self.is_by_minute)
        self.problems += dry_features(baseline) if features else ()
        self._baseline_s, self._own_run = time.monotonic() - began_s, {}
        self._of_baseline = list(self.problems)
        if self.study.standard.asks_anything:
            always = ExistingDeficiencies(baseline, self.study).always
            return replace(verifier, limits=replace(self.limits, existing=always)).judge(baseline)
        return baseline

    @property
    def has_baseline(self) -> bool:
        """Whether the baseline has been run."""
        return "baseline" in vars(self)

    def _first_run(self, verifier: Verifier, *, may_retry: bool = True) -> Assessment:
        """The network as it is. If it does not balance, InputError names the link at fault."""
        try:
            return verifier.verify(self.stand_in, by_minute=False, known=self._own_run)
        except InputError as error:
            is_unbalanced = error.problems[0].values.get("detail") == "the run halts as unbalanced"
            if may_retry and (self.method.designs or self.method.horizon != "model"):
                self.raise_trials()
                if is_unbalanced:
                    return self._first_run(verifier, may_retry=False)
            if is_unbalanced and self.stand_in == Changes():
                raise InputError([*error.problems, *restless_link(self.network)]) from error
            raise

    def _warn_of_supply(self, baseline: Assessment) -> None:
        """Says why customers have no water, before a search spends its time on such a model."""
        if not self.method.designs or self._has_warned:
            return
        wn, run = baseline.model, baseline.run
        for found in supply_faults(wn, run, not placeholders(self.network)):
            self.problems.append(found)
            self.monitor.warn(replace(located(found, wn), units=self.study.report.units))
            self._has_warned = True
            is_of_pump = found.code == "supply_never_open" and found.layer == "pumps"
            if is_of_pump and not self.method.starts_idle_pumps:
                starved = beyond_sources(wn, run)
                lost = (each for each in baseline.problems if each.code == "supply_lost")
                self.cannot_cure(each for each in lost if each.element in starved)

    @cached_property
    def restrictions(self) -> Restrictions:
        """What no design of this study may do, whether or not its method asks."""
        if not self.method.proves_changes:
            return Restrictions()
        wn, study = self.network, self.study
        fixed = known_ids(wn, study.pipes.fixed, "pipes.fixed", ("pipes",), self.problems)
        self.refuse_errors()
        standby = standby_pipes(wn, self.baseline.run) - named_to_size(wn, study)
        restrictions = Restrictions(frozenset(fixed), frozenset(standby))
        if study.land.allowed or study.land.excluded:
            restrictions = replace(restrictions, land=self.land)
        if {"tank.outage_hours", "tank.outage_lengths_h"} & study.given.keys():
            restrictions = replace(restrictions, outage_hours=emergency_hours(study, self.problems))
        if "fire.hours" in study.given:
            restrictions = replace(restrictions, fire_m3=study.fire.volume_m3())
        return restrictions

    @cached_property
    def deficiencies(self) -> ExistingDeficiencies:
        """What the baseline misses."""
        return self.deficiencies_of(self.baseline)

    def deficiencies_of(self, baseline: Assessment) -> ExistingDeficiencies:
        """What the baseline misses, as it was judged there."""
        is_cut = self._timeline and self._timeline.duration_s > DAY_S and self.study.standard.weeks
        return ExistingDeficiencies(
            baseline, self.study, self.service.whole.checks if is_cut else ()
        )

    def verifier(self, incurable: Iterable[Miss] | None = None) -> Verifier:
        """The verifier of designs. `incurable` are the old misses that the method cannot cure, and
        by default all of them; the policy says which of those a design may keep."""
        deficiencies = self.deficiencies
        existing = deficiencies.accepted(deficiencies.excusable if incurable is None else incurable)
        limits = replace(self.limits, existing=existing)
        return Verifier(self.network, self.prices, limits, self.restrictions)

    def cannot_cure(self, missed: Iterable[Problem]) -> None:
        """Says that no design of this command could end these misses, however long it searched.

        They are those of a bound, such as the strongest design that it may give, so each one's
        value is the best that can be held. Any other miss is reported as one for which no cure
        was found.
        """
        self.incurable |= {(each.code, each.element): each for each in missed}

    def prove(
        self, design: Assessment, runs: Collection[str] = RUNS, *, first_miss: bool = False
    ) -> Assessment:
        """The same design of the whole network, held to the standard of service in these runs.

        Their misses join its problems, and its cost becomes that of the model's whole run. With
        `first_miss`, the first run that fails is the last. No run is made twice.
        """
        if not self.study.standard.asks_anything:
            return design
        return self.judge_of(design).prover.prove(design, runs, first_miss)

    @cached_property
    def uncut(self) -> Context:
        """The same run with no design day, for a design that is made for all the model's days."""
        method = replace(self.method, horizon="model")
        uncut = Context(method, self.given, self.prices, self.monitor)
        uncut.budget, uncut.workers, uncut.is_by_minute = self.budget, self.workers, True
        uncut._has_warned = True
        uncut.raise_trials()
        _ = uncut.baseline  # which settles its limits
        return uncut

    def judge_of(self, design: Assessment | None) -> Context:
        """The context that this design was verified in: `uncut`, or else this one."""
        is_uncut = (
            design and "uncut" in vars(self) and design.verifier.network is self.uncut.network
        )
        return self.uncut if is_uncut else self

    @property
    def service(self) -> Service:
        """The figures of the network as it came, in the runs of the proof."""
        return self.prover.before

    @cached_property
    def prover(self) -> Prover:
        baseline, whole, designs = self.baseline, self._whole(), self.method.designs
        verifying_s = sum(each._baseline_s for each in {self, whole})
        prover = Prover(
            baseline, whole.baseline, whole.limits, self.monitor, verifying_s, designs=designs
        )
        if not self._parent or "tank.required" in self._taken:
            prover.reserved = asked_zones(prover.before)
        is_timed = designs and not self._parent and 0 < self.budget.left_s < inf
        if is_timed and self.study.standard.asks_anything and prover.seconds > _SLOW_PROOF_S:
            measure_figures(prover, [prover.before], lambda: self.budget.is_late)
        return prover

    def _whole(self) -> Context:
        """The same run on the model's own timeline, which is the one that is proved and written."""
        if not (self._timeline and self.method.designs and self.study.standard.weeks):
            return self
        if (wn := self._timeline.restored(self.network)) is None:
            return self
        whole = Context(self.method, wn, self.prices, self.monitor, self)
        whole.network, whole.stand_in, whole._patience = wn, self.stand_in, _PATIENCE
        detail, times = "its results would not fit in memory", wn.options.time
        if times.duration / times.hydraulic_timestep * wn.num_links <= _MOST_FLOWS_HELD:
            try:
                self._warn_of_supply(whole.baseline)
                return whole
            except InputError as refusal:
                detail = refusal.problems[0].values.get("detail", refusal.problems[0].message)
        self.problems.append(problem("timeline_unsolvable", detail=detail))
        return self

    @cached_property
    def budget(self) -> Budget:
        """What the method may spend. Its clock started with the command."""
        return Budget(self.study, self.monitor.started_s, self.given.num_junctions)

    @cached_property
    def workers(self) -> Workers:
        """The processes that evaluate designs. They end with the run."""
        search, parent = self.study.search, self._parent
        if parent and search.workers == parent.study.search.workers:
            return parent.workers
        workers: Workers = self._open.enter_context(Workers(search.workers, search.scheduler))
        self._open.callback(lambda: self.problems.extend(workers.problems))
        return workers

    def answer(self) -> Answer:
        """Runs the method. Its answer holds all that was said on the way."""
        module, _, name = self.method.run.partition(":")
        # It is imported only now, as pymoo and SciPy take a while and most commands need neither.
        function = getattr(import_module(f".methods.{module}", __package__), name)
        try:
            with self._open:
                answer: Answer = function(self)
        except InputError as error:  # what was said of the input may be its cause
            if (unchanged := self._unchanged(error)) is None:
                raise InputError([*error.problems, *self.problems]) from error
            answer = unchanged
        self.refuse_errors()
        if "deficiencies" in vars(self):  # the last word is by the network as it came
            self.deficiencies.lifted = {}
        problems = [*self.problems, *answer.problems]
        return replace(answer, problems=problems, evaluations=self.budget.evaluations)

    @property
    def is_plain(self) -> bool:
        """Whether the study asks nothing of the method that the limits do not measure."""
        own = (each.key for table in self.method.tables for each in table.declared())
        return self.study.given.keys().isdisjoint(own) and not self.study.tank.required

    def _unchanged(self, error: InputError) -> Answer | None:
        """The network as it is, if it runs and only a design of the method's did not."""
        halt, study = error.problems[0], self.study
        is_sound = self.has_baseline and self.stand_in == Changes() and not self._parent
        may_stay = self.method.designs and study.standard.asks_anything and self.is_plain
        if not (halt.code == "unsolvable" and is_sound and may_stay):
            return None
        design = self.prove(self.verifier().judge(self.baseline))
        verdict = problem("verdict_nothing", tae=design.cost.tae, currency=study.finance.currency)
        return Answer(verdict, design, [problem("design_unsolvable", **halt.values)])

    def ask_afresh(self, command: str) -> Assessment | None:
        """Another method's design, proved, as if its command had been run in place of this one."""
        asked = Context(METHODS[command], self.given, self.prices, self.monitor.without_costs())
        design = asked.answer().design
        return design and asked.prove(design)

    def ask(
        self,
        command: str,
        study: Study,
        monitor: Monitor,
        network: WaterNetworkModel | None = None,
        limits: Limits | None = None,
        budget: Budget | None = None,
    ) -> Answer:
        """Another method's answer under these limits, for this network or a design of it.

        Other `limits` serve an answer that is only to be started from. `budget` is a part of this
        run's. Without it, the study's own budget holds from now, and ends no later than this one.
        """
        wn = self.network if network is None else network
        prices = replace(self.prices, study=study)
        monitor = monitor.without_costs() if monitor is self.monitor else monitor
        asked = Context(METHODS[command], wn, prices, monitor, self)
        asked.budget = budget or Budget(study)
        if budget is None and self.budget.max_seconds is not None:
            asked.budget.max_seconds = min(asked.budget.max_seconds or inf, self.budget.left_s)
        asked.limits = limits or self.limits
        is_alike = network is None and limits is None and study.standard == self.study.standard
        if is_alike and study.standard.asks_anything:  # so that no run of the proof is made twice
            asked.prover, asked._timeline = self.prover, self._timeline
        return asked.answer()
