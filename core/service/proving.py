"""The proof: each run of a design, held against the same run of the network as it came."""

from __future__ import annotations

import time
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import cached_property

from ..design.sources import beyond_supply
from ..design.verification import Assessment, Verifier
from ..limits.checks import Check, excess, misses
from ..limits.limits import Limits, Miss
from ..limits.proof import measure
from ..limits.simulation import Simulation
from ..search.monitor import Monitor
from ..search.workers import Job, Workers
from ..spec.limits import LIMITS, Scope
from ..spec.problems import InputError, Problem
from ..spec.service import RUNS, WEEKS
from ..spec.units import DAY_S
from .comparing import no_worse, unfinished
from .pumps_out import standby_lost
from .runs import STOPPED, RunFigures, RunMaker
from .service import OF_ONE_DAY, Item, Service
from .storage import storage_lost

_MOST_KEPT = 12  # designs whose runs are kept
_GRACE_S = 10.0
_CRASHED = "EPANET crashes"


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
    where `limits` hold.
    """

    def __init__(
        self,
        baseline: Assessment,
        whole: Assessment,
        limits: Limits,
        monitor: Monitor,
        workers: Callable[[], Workers | None],
        *,
        designs: bool,
    ) -> None:
        self._baseline, self._workers = baseline, workers
        self._is_of_a_day = whole is not baseline  # and so designs are to be put on its timeline
        self._standard = baseline.verifier.prices.study.standard
        self.monitor = _Grace(monitor, _GRACE_S * designs)
        self.before = Service(whole, limits, self._made)
        self._limits = limits
        self._was_cut = False  # whether a stop has left any run unmade
        self._services: dict[str, Service] = {}

    def prove(self, design: Assessment, runs: Collection[str], first_miss: bool) -> Assessment:
        """The design with these runs' misses among its problems, and the price of its whole run."""
        own = [each for each in design.problems if "run" not in each.values]
        try:
            service = self._service_of(design)
        except InputError as refusal:
            halt = refusal.problems[0].values
            missed = unfinished(halt["detail"], 0, "whole")
            missed = replace(missed, values={**missed.values, "time": halt.get("time", "0:00")})
            return replace(design, problems=[*own, missed], service=None)
        asked = [name for name in self.runs if name in runs]
        if not first_miss:
            weeks = [name for name in asked if name in WEEKS]
            self.monitor.report("proving")
            service.make((each, name) for name in weeks for each in (service, self.before))
        found: list[Problem] = []
        for done, name in enumerate(asked):
            self.monitor.report("proving", done / len(asked))
            found += self._misses(service, name)
            if first_miss and any(each.severity == "violation" for each in found):
                break
        whole = self._repriced(design, service)
        problems = [*_new_among(found, own), *own]
        return replace(
            design, assets=whole.assets, cost=whole.cost, problems=problems, service=service
        )

    @cached_property
    def runs(self) -> list[str]:
        """Those that the standard asks for."""
        standard = self._standard
        is_asked = {"whole": True, "storage": standard.keep_storage, "pump_out": standard.standby}
        return [name for name in RUNS if is_asked.get(name, standard.weeks)]

    def _service_of(self, design: Assessment) -> Service:
        if design.changes == self._baseline.changes:
            return self.before
        if (service := self._services.pop(design.inp_text, None)) is None:
            whole = design
            if self._is_of_a_day:
                whole = self._verifier.verify(design.changes, by_minute=False, other_runs=False)
            service = Service(whole, self._limits, self._made, self.before)
        self._services = dict(list(self._services.items())[1 - _MOST_KEPT :])
        self._services[design.inp_text] = service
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
        elif name == "storage" and not is_same:
            yield from storage_lost(before.storage, service.storage)
        elif name == "pump_out" and not is_same:
            new = service.whole.changes.new_links | {
                pump for pump in service.model.pump_name_list if pump not in before.model.links
            }
            missed = list(standby_lost(before.pumps_out, service.pumps_out, new))
            yield from [unfinished(STOPPED, 0, name)] if self._was_cut else missed

    def _of_whole(self, service: Service) -> Iterator[Problem]:
        """The misses of the model's own whole run, but for those that its method has seen."""
        if self._is_of_a_day:
            try:
                service.whole = self._verifier.judge(service.whole)  # with its fires, once
            except InputError as refusal:
                yield unfinished(refusal.problems[0].values["detail"], 0, "whole")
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
        missed = list(no_worse(figures.checks, before.checks, name, self._unexcused(service)))
        if figures.halt:
            missed.append(unfinished(figures.halt, figures.halt_s, name))
        if STOPPED in (figures.halt, before.halt):
            yield from () if service is self.before else [unfinished(STOPPED, figures.halt_s, name)]
            return
        # Of a run that the network could not finish, only what is new can be called worse.
        for each in missed:
            is_old = each.code == "run_unfinished" or "before" in each.values
            is_unknown = before.halt and (
                is_old if before.is_cut_short else "detail" in each.values
            )
            yield replace(each, severity="inherited") if is_unknown else each

    def _unexcused(self, service: Service) -> set[Miss]:
        limits = service.limits
        never = limits.unexcused(service.whole.changes.new_links)
        return never if service.study.limits.accept_existing else never | beyond_supply(limits)

    @cached_property
    def _maker(self) -> RunMaker:
        maker = RunMaker()
        maker.is_stopped = lambda: self.monitor.stopped
        return maker

    @cached_property
    def _job(self) -> Job | None:
        if (workers := self._workers()) is None:
            return None
        job = Job(workers, RunMaker, None)
        job.local = self._maker
        return job

    def _made(self, method: str, items: list[Item]) -> list[RunFigures]:
        """The figures of each item, from the workers if there is enough for them to do."""
        if len(items) > 1 and self._job:
            crashed = RunFigures(halt=_CRASHED, is_cut_short=True)
            made = list(self._job.submit(method, items, self.monitor, lambda *_: crashed))
        else:
            made = [getattr(self._maker, method)(*i) for i in items if not self.monitor.stopped]
        made += [RunFigures(halt=STOPPED, is_cut_short=True)] * (len(items) - len(made))
        self._was_cut |= any(each.halt == STOPPED for each in made)
        return made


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
