"""The proof: each run of a design, held against the same run of the network as it came."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from weakref import WeakValueDictionary

from ..design.sources import beyond_supply
from ..design.verification import Assessment, Verifier
from ..hydraulics.threads import side_by_side, thread_count
from ..limits.checks import Check, excess, misses
from ..limits.limits import Limits, Miss
from ..limits.proof import measure
from ..limits.simulation import Simulation
from ..search.monitor import Monitor
from ..spec.limits import LIMITS, Scope
from ..spec.problems import InputError, Problem
from ..spec.service import RUNS, WEEKS
from ..spec.units import DAY_S
from .comparing import lacking_longer, no_worse, unfinished
from .pumps_out import standby_lost
from .runs import STOPPED, RunFigures, made
from .served_zones import ServedZone, reserves_short
from .service import OF_ONE_DAY, Item, Service
from .storage import storage_lost

# The runs of a design are kept while it is held, and so are those of the last few: as many as
# have so many heads in all.
_MOST_KEPT, _MOST_HEADS_KEPT = 12, 1_000_000
_GRACE_S = 10.0


class _Grace(Monitor):
    """A monitor that stops some seconds after another, so that a design can still be proved."""

    def __init__(self, monitor: Monitor, seconds: float) -> None:
        super().__init__(monitor.listener, monitor.stop)
        self._seconds, self._ends_s = seconds, float("inf")

    @property
    def stopped(self) -> bool:
        if not self.stop.is_set():
            return False
        self._ends_s = min(self._ends_s, time.monotonic() + self._seconds)
        return time.monotonic() >= self._ends_s


class Prover:
    """Proves designs of one network.

    `baseline` is that network as the method sees it, and `whole` the same on its own timeline,
    where `limits` hold. It took `verifying_s` to verify them.
    """

    def __init__(
        self,
        baseline: Assessment,
        whole: Assessment,
        limits: Limits,
        monitor: Monitor,
        verifying_s: float,
        *,
        designs: bool,
    ) -> None:
        self._baseline, study = baseline, baseline.verifier.prices.study
        self._is_of_a_day = whole is not baseline  # and so designs are to be put on its timeline
        self._standard = study.standard
        self.monitor = _Grace(monitor, _GRACE_S * designs)
        self.before = Service(whole, limits, self._made)
        self._limits, self._verifying_s = limits, verifying_s
        self.reserved: Sequence[ServedZone] = ()  # a design must give these their full reserve
        self._failed = list[str]()  # the runs that have failed, the latest first
        self._was_cut = False  # whether a stop has left any run unmade
        self._services = WeakValueDictionary[str, Service]()
        self._last = deque[Service](
            maxlen=min(_MOST_KEPT, 1 + _MOST_HEADS_KEPT // whole.run.head_m.size)
        )

    def prove(self, design: Assessment, runs: Collection[str], first_miss: bool) -> Assessment:
        """The design with these runs' misses among its problems, and the price of its whole run."""
        asked = [name for name in self.runs if name in runs]
        own = [each for each in design.problems if each.values.get("run") not in asked]
        try:
            service = self._service_of(design)
        except InputError as refusal:
            return replace(design, problems=[_unsolved(refusal), *own], service=None)
        if first_miss:  # what is known already, and then what is likely to fail
            likely = [*service.missed, *self._failed, *asked]
            asked = [name for name in dict.fromkeys(likely) if name in asked]
        found: list[Problem] = []
        for done, name in enumerate(asked):
            if name not in service.missed:
                self.monitor.report("proving", done / len(asked))
                if name in WEEKS and not (first_miss and self._failed[:1] == [name]):
                    weeks = [each for each in asked[done:] if each in WEEKS]
                    service.make((service, each) for each in weeks if thread_count() > 1)
                service.missed[name] = list(self._misses(service, name))
                if _fails(service.missed[name]):
                    self._failed = [*dict.fromkeys([name, *self._failed])]
            found += service.missed[name]
            if first_miss and _fails(found):
                break
        whole = self._repriced(design, service)
        problems = [*_new_among(found, own), *own]
        return replace(
            design, assets=whole.assets, cost=whole.cost, problems=problems, service=service
        )

    def goes_on_with(self, monitor: Monitor) -> bool:
        """Turns to a later run that designs nothing. False if a stop has spoilt what it holds."""
        self.monitor = _Grace(monitor, 0.0)
        return not self._was_cut

    def has_proved(self, design: Assessment) -> bool:
        """Whether it takes no further run to tell if the design passes."""
        if design.changes == self._baseline.changes:
            return True
        missed = service.missed if (service := self._services.get(design.inp_text)) else {}
        return len(missed) == len(self.runs) or any(map(_fails, missed.values()))

    @property
    def seconds(self) -> float:
        """What it takes to verify and prove one design: as long as for the network as it came, or
        for one of the last designs if that was longer. The first call makes the network's runs."""
        before = self.before
        before.make((before, name) for name in self.runs if name in WEEKS)
        if "pump_out" in self.runs:
            _ = before.pumps_out
        return self._verifying_s + max(each.seconds for each in (before, *self._last))

    @cached_property
    def runs(self) -> list[str]:
        """Those that the standard asks for."""
        standard = self._standard
        is_asked = {"whole": True, "storage": standard.keep_storage, "pump_out": standard.standby}
        return [name for name in RUNS if is_asked.get(name, standard.weeks)]

    def _service_of(self, design: Assessment) -> Service:
        if design.changes == self._baseline.changes:
            return self.before
        if (service := self._services.get(design.inp_text)) is None:
            whole = design
            if self._is_of_a_day:
                whole = self._verifier.verify(design.changes, by_minute=False, other_runs=False)
            service = Service(whole, self._limits, self._made, self.before)
            self._services[design.inp_text] = service
            self._last.append(service)
        return service

    @property
    def _verifier(self) -> Verifier:
        return self.before.whole.verifier

    def _repriced(self, design: Assessment, service: Service) -> Assessment:
        """The design at the price of its whole run. Two designs of one text may differ in price."""
        if not self._is_of_a_day:
            return design
        verifier, run = design.verifier, service.whole.run
        assets = verifier.valued(service.model, design.changes, run)
        cost = assets.yearly(verifier.prices, run.bill.cost_per_day, run.bill.kwh_per_day)
        return replace(design, assets=assets, cost=cost)

    def _misses(self, service: Service, name: str) -> Iterator[Problem]:
        before, is_same = self.before, service is self.before
        if name in WEEKS:
            yield from self._of_week(service, name)
        elif name == "whole":
            yield from self._of_whole(service)
        elif name == "storage":
            yield from () if is_same else storage_lost(before.storage, service.storage)
            yield from reserves_short(self.reserved, service)
        elif name == "pump_out" and not is_same:
            new = service.whole.changes.new_links | {
                pump for pump in service.model.pump_name_list if pump not in before.model.links
            }
            # A station that could spare no pump before is held to nothing, and so is not run.
            unmet = {pump for pump, out in before.pumps_out.items() if not out.is_met} - new
            lost = standby_lost(before.pumps_out, service.pumps_out_but(unmet), new)
            missed = [each for each in lost if not self._had_less(each)]
            yield from [unfinished(STOPPED, 0, name)] if self._was_cut else missed

    def _had_less(self, missed: Problem) -> bool:
        """Whether a junction that lacks its pressure anyway had no more with no pump out."""
        run, values = self.before.whole.run, missed.values
        is_short = missed.code == "pressure_low" and values["aim"] < values["limit"]
        if not (is_short and missed.element in run.junction_ids):
            return False
        had_m = run.pressure_m[run.times_s <= DAY_S, run.junction_ids.index(missed.element)].min()
        return bool(had_m <= values["value"])

    def _of_whole(self, service: Service) -> Iterator[Problem]:
        """The misses of the model's own whole run, but for those that its method has seen."""
        if self._is_of_a_day:
            try:
                service.whole = self._verifier.judge(service.whole)  # now with its fires
            except InputError as refusal:
                yield _unsolved(refusal)
        if self._is_of_a_day or self._standard.weeks:
            checks, before = (self._checks_of(each) for each in (service, self.before))
            yield from no_worse(checks, before, "whole", self._unexcused(service))

    def _checks_of(self, service: Service) -> list[Check]:
        whole = service.whole
        checks = measure(Simulation(whole.run, whole.limits), ["tank_dry"])
        skipped = {*OF_ONE_DAY, *(c for c, row in LIMITS.items() if row.scope == Scope.CHOICE)}
        if whole.run.times_s[-1] > DAY_S:
            skipped.remove("tank_not_refilled")
        return checks + [c for c in whole.checks if self._is_of_a_day and c.code not in skipped]

    def _of_week(self, service: Service, name: str) -> Iterator[Problem]:
        figures = service.run(name)
        if not (figures.halt or any(check.is_missed.any() for check in figures.checks)):
            return
        before = self.before.run(name)
        unexcused = self._unexcused(service)
        if name == "busy":  # a yield that the network keeps at forecast demand need get no worse
            usual = no_worse(self.before.run("forecast").checks, (), "forecast")
            unexcused -= beyond_supply(service.limits) - misses(usual)
        missed = list(no_worse(figures.checks, before.checks, name, unexcused))
        low = {each.element for each in missed if each.severity == "violation"}
        longer = lacking_longer(figures.mean_lack_m, before.mean_lack_m, name)
        missed += [each for each in longer if each.element not in low]
        if figures.halt:
            missed.append(unfinished(figures.halt, figures.halt_s, name))
        if STOPPED in (figures.halt, before.halt):
            yield from () if service is self.before else [unfinished(STOPPED, figures.halt_s, name)]
            return
        wn = self.before.model
        for each in missed:
            # Where the network's own run broke off, only what is new can be called worse.
            is_old = not each.layer or each.element in wn.nodes or each.element in wn.links
            is_excused = before.halt if each.code == "run_unfinished" else before.is_cut_short
            yield replace(each, severity="inherited") if is_old and is_excused else each

    def _unexcused(self, service: Service) -> set[Miss]:
        limits = service.limits
        never = limits.unexcused(service.whole.changes.new_links)
        return never if service.study.limits.accept_existing else never | beyond_supply(limits)

    def _made(self, items: list[Item]) -> list[RunFigures]:
        """The figures of each item."""
        figures = side_by_side(lambda item: made(*item, lambda: self.monitor.stopped), items)
        self._was_cut |= any(each.halt == STOPPED for each in figures)
        return figures


def _fails(problems: list[Problem]) -> bool:
    return any(each.severity == "violation" for each in problems)


def _unsolved(refusal: InputError) -> Problem:
    """The miss of a design whose whole run EPANET cannot make."""
    halt = refusal.problems[0]
    if halt.code != "unsolvable":
        raise refusal
    missed = unfinished(halt.values["detail"], 0, "whole")
    return replace(missed, values={**missed.values, "time": halt.values["time"]})


def _new_among(found: list[Problem], known: list[Problem]) -> list[Problem]:
    """The misses that say something new. Of those that are inherited, each is said once."""
    violations = [each for each in found if each.severity == "violation"]
    said = misses([*known, *violations])
    inherited = {
        (each.code, each.element): each
        for each in sorted(found, key=excess)
        if (each.code, each.element) not in said
    }
    failed = misses(each for each in known if each.severity == "violation")
    return [*(p for p in violations if (p.code, p.element) not in failed), *inherited.values()]
