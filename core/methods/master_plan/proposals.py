"""The designs of the narrower commands. Each competes as it stands, whatever genes can express."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...curing.steps import cured_by_pipes
from ...design.changes import Changes
from ...design.verification import Assessment
from ...hydraulics.project import EpanetError
from ...network.origin import origin
from ...search.monitor import Budget, Cancelled, Monitor, Progress
from ...spec.problems import InputError, Problem
from ...spec.study import Study
from ...spec.units import DAY_S
from .offering import allows_any_plant, allows_any_schedule, has_decisions
from .plan_text import as_text, from_text
from .ranking import Rank
from .seeding import like
from .space import MasterPlan
from .verifying import PlanVerifier

# By the name that summary.json has for it.
_COMMANDS = {
    "siting": "optimise",
    "sizing": "size-pipes",
    "scheduling": "schedule",
    "station": "station",
}
# The order in which they are asked, and their weights in the budget.
_OF_A_PLAN = {"siting": 16, "sizing": 2, "scheduling": 2, "station": 1}
_OF_PIPES = {"sizing": 5, "siting": 3, "scheduling": 2, "station": 1}
_OF_CURES = {"scheduling": 6, "siting": 3, "sizing": 2, "station": 1}  # after the cures by pipes
_OF_LIMITS = {"siting": 4, "scheduling": 4, "sizing": 2, "station": 1}
_OF_ENERGY = {"scheduling": 7, "siting": 2, "station": 1}
_LENT = ("siting", "sizing", "scheduling")  # a station's search spends its time on swing
_CURES_SHARE = 0.6  # they seldom use it all
_SCHEDULED_SHARE = 0.3  # of the energy: works that save more are scheduled, in place of the network
_OWN_WEIGHT, _OWN_WEIGHT_IF_DECIDED = 2, 16  # of the plan's own search
# A budget of fewer evaluations goes without them, as siting and proofs are not counted in it.
_LEAST_EVALUATIONS, _LEAST_EVALUATIONS_OF_A_DAY = 200, 1500
# A command is given the time of so many proofs if that is left, and with fewer is not asked.
_LEAST_PROOFS, _FEWEST_PROOFS = 4, 1.5
_UNCUT_PROOFS = 20  # with time for fewer, the design day alone is scheduled
_TAKING_PROOFS = 0.3  # kept back, to verify its design under this study
# Settings that would dictate another command's answer, or ask it for more than a design.
_LEFT_OUT = (
    *("pipes.sized", "pipes.groups", "pipes.front", "pipes.min_resilience", "tank.sites"),
    *("tank.required", "station.required", "station.design", "schedule.freshness"),
)
_BARE = {"quality.skip": True, "sensitivity.samples": 0}


class Proposal(NamedTuple):
    """A narrower command's design, with its proof under this study."""

    plan: MasterPlan
    design: Assessment
    rank: Rank


def _keeps_pumps(changes: Changes) -> bool:
    new = changes.pumps, changes.twins, changes.station, changes.valves, changes.retired_pumps
    return not any((*new, changes.controls, changes.operation, changes.statuses))


class Proposer:
    """Asks each command that keeps to the study's decisions, with a part of the one budget."""

    def __init__(self, verifier: PlanVerifier) -> None:
        self._verifier, self._context = verifier, verifier.context
        self._as_it_is = verifier.as_it_is()
        self.found: dict[str, Proposal | None] = {}  # by command that was asked
        self.reasons: dict[str, Problem] = {}  # by junction: why wider pipes do not cure it

    @property
    def proposals(self) -> list[Proposal]:
        """Those that beat the network as it is, from the best."""
        bar = self._verifier.rank(self._as_it_is)
        return sorted((p for p in self.found.values() if p and p.rank < bar), key=lambda p: p.rank)

    def ask_all(self) -> None:
        """Asks them in turn. What one leaves of its part goes to the others.

        With no budget and no decision in the study, each has the time that it would have alone.
        """
        context, seconds = self._context, self._verifier.seconds
        budget, weights = context.budget, self._weights()
        own = _OWN_WEIGHT_IF_DECIDED if has_decisions(context.study) else _OWN_WEIGHT
        lent = _LENT if budget.is_default and not has_decisions(context.study) else ()
        if self._verifier.rank.has_worths:
            cures = cured_by_pipes(context, budget.part(self._raised(_CURES_SHARE)))
            self.found["curing"], self.reasons = self._taken(cures.design), cures.reasons
        for number, name in enumerate(weights):
            if self._resumed(name) or not self._is_worth_asking(name):
                continue
            is_lent = name in lent
            if context.monitor.stopped or (
                not is_lent and self._verifier.is_short_of(_FEWEST_PROOFS)
            ):
                continue
            later = (each for each in list(weights)[number:] if self._is_worth_asking(each))
            share = weights[name] / (own + sum(weights[each] for each in later))
            share = share if has_decisions(context.study) else self._raised(share)
            spending = budget.spending(share, _TAKING_PROOFS * seconds())
            with budget.lending() if is_lent else spending as part:
                self.found[name] = self._asked(name, part, number, len(weights))
            self._save(name)
            best = [
                each.design.cost.tae
                for each in self.proposals
                if not (each.rank.shortfall or each.rank.uncured)
            ]
            context.monitor.report("seeding", (number + 1) / len(weights), min(best, default=None))

    def _raised(self, share: float) -> float:
        """That share of the time that is left, or as much more as a few proofs need."""
        needed_s, left_s = _LEAST_PROOFS * self._verifier.seconds(), self._context.budget.left_s
        return max(share, needed_s / max(left_s, needed_s))

    def _weights(self) -> dict[str, int]:
        """The commands that the study allows and that have something to decide."""
        context, space = self._context, self._verifier.problem.space
        study, wn, evaluations = context.study, context.network, context.budget.max_evaluations
        is_proved = study.standard.asks_anything
        least = _LEAST_EVALUATIONS if is_proved else _LEAST_EVALUATIONS_OF_A_DAY
        if evaluations is not None and evaluations < least:
            return {}
        is_whole = context.stand_in == Changes()
        if context.prices.prices_existing_assets or not is_whole:
            weights = _OF_A_PLAN if wn.num_pumps and is_whole else _OF_PIPES
        elif self._verifier.rank.has_worths:
            weights = _OF_CURES
        else:
            weights = _OF_LIMITS if any(self._verifier.rank(self._as_it_is)[:2]) else _OF_ENERGY
        is_open = not has_decisions(study)
        offers = space.offers
        is_of_pipes = not (offers.tanks or offers.growths or offers.pumps)
        is_sizable = is_proved and (is_of_pipes or self._as_it_is.feasible or not is_whole)
        is_idle = not self._as_it_is.feasible and any(
            (each.code, each.layer) == ("supply_never_open", "pumps") for each in context.problems
        )
        is_allowed = {
            "siting": allows_any_plant(study),
            "station": allows_any_plant(study) and wn.num_pumps and is_whole,
            "sizing": offers.pipes and not space.forms[0] and (is_open or is_sizable),
            "scheduling": allows_any_schedule(study)
            and space.links
            and (wn.num_tanks or wn.num_pumps > 1)
            and ((is_open and is_whole) or self._as_it_is.feasible),
        }
        if is_idle:  # neither can start a pump
            is_allowed |= {"siting": False, "sizing": False}
        return {name: weight for name, weight in weights.items() if is_allowed[name]}

    def _is_worth_asking(self, name: str) -> bool:
        return self._may_lead(name) or (name == "scheduling" and self._unscheduled is not None)

    def _may_lead(self, name: str) -> bool:
        """Whether that command might beat the best so far, were all that it decides on free."""
        best = next((each.rank for each in self.proposals if each.design.feasible), None)
        if name in ("siting", "sizing") or best is None:
            return True
        cost, as_it_is = self._as_it_is.cost, self._verifier.rank(self._as_it_is)
        least = cost.tae - cost.energy
        if name == "scheduling" and self._unscheduled:
            least = cost.tae - _SCHEDULED_SHARE * cost.energy
        if name == "station":
            least -= cost.pumps * self._context.prices.yearly_share("pumps")
        return not as_it_is.shortfall and as_it_is.uncured <= best.uncured and least < best.tae

    @property
    def _unscheduled(self) -> Proposal | None:
        """The best design, if it leaves the pumps alone, so that a schedule may be added to it."""
        best = next(iter(self.proposals), None)
        return best if best and best.plan.changes and _keeps_pumps(best.plan.changes) else None

    def _asked(self, name: str, budget: Budget, number: int, count: int) -> Proposal | None:
        """That command's design. None if it refuses the network, or has nothing to offer.

        It is that `number` of the `count` that are asked.
        """
        context, space = self._context, self._verifier.problem.space
        given = {key: v for key, v in context.study.given.items() if key not in _LEFT_OUT} | _BARE
        given["schedule.after_design"], users_id = False, origin(context.network).users_id
        if is_decided := name == "sizing" and has_decisions(context.study):
            given["pipes.sized"] = [users_id("pipes", each.id) for each in space.offers.pipes]
        # Each command has its own stand-in for a network that cannot run as it is.
        wn, laid = None if context.stand_in == Changes() else context.network, Changes()
        if not self._may_lead(name) and (works := self._unscheduled):
            wn, laid = works.design.model, works.design.changes
        is_uncut = name == "scheduling" and wn is None and self._has_time_for_all_days(budget)

        def listen(_: Progress) -> None:
            context.monitor.report("seeding", (number + min(budget.spent, 1)) / count)

        monitor = Monitor(listen, context.monitor.stop)
        with suppress(InputError, EpanetError, Cancelled):
            study = Study(given, context.study.mapping)
            asking = context.uncut if is_uncut else context
            design = asking.ask(_COMMANDS[name], study, monitor, wn, budget=budget).design
            if design and is_decided:  # with the decision's own works and prices
                return self._proved(space.plan(like(context, space, design)))
            if design and (found := self._taken(design, laid, is_uncut=is_uncut)):
                return self._with_the_schedule(found)
        return None

    def _has_time_for_all_days(self, budget: Budget) -> bool:
        """Whether the model has several days, and `schedule` can have them all, as it has alone."""
        context, needed_s = self._context, _UNCUT_PROOFS * self._verifier.seconds()
        days, part_s = divmod(context.given.options.time.duration, DAY_S)
        is_open = context.study.standard.weeks and not has_decisions(context.study)
        has_time = budget.is_default or budget.left_s > needed_s
        return bool(days > 1 and not part_s and is_open and has_time)

    def _taken(
        self, design: Assessment, laid: Changes | None = None, *, is_uncut: bool = False
    ) -> Proposal | None:
        """A design of the network with the works that are `laid`. None if it adds nothing."""
        if design.changes == Changes():
            return None
        changes = (laid or Changes()) | design.changes
        return self._proved(MasterPlan(changes=changes, is_uncut=is_uncut), design)

    def _with_the_schedule(self, found: Proposal) -> Proposal:
        """A design of pipes alone with the schedule that was found before it, if that is better."""
        scheduled, changes = self.found.get("scheduling"), found.design.changes
        if not (scheduled and changes.is_of_pipes_alone) or self._verifier.is_short_of(1):
            return found
        changes |= Changes(operation=scheduled.design.changes.operation)
        with suppress(InputError):
            if (
                both := self._proved(replace(scheduled.plan, changes=changes))
            ) and both.rank < found.rank:
                return both
        return found

    def _proved(self, plan: MasterPlan, theirs: Assessment | None = None) -> Proposal | None:
        design = self._verifier.verify_apart(plan, theirs)
        if self._as_it_is.feasible and not design.feasible:  # else the nearest is of use
            return None
        design = self._context.prove(design, first_miss=self._as_it_is.feasible)
        return Proposal(plan, design, self._verifier.rank(design))

    def _save(self, name: str) -> None:
        monitor, found = self._context.monitor, self.found[name]
        if monitor.checkpoint and not monitor.stopped:
            text = as_text(self._context.network, found.plan, is_excused=False) if found else ""
            monitor.checkpoint.save(f"master plan {name}", lambda: text, now=True)

    def _resumed(self, name: str) -> bool:
        """Whether an earlier run had asked that command. Its design is then taken again."""
        checkpoint, space = self._context.monitor.checkpoint, self._verifier.problem.space
        if checkpoint is None or (text := checkpoint.load(f"master plan {name}")) is None:
            return False
        self.found[name] = self._proved(from_text(self._context, space, text)[0]) if text else None
        return True
