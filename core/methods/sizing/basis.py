"""The basis of a sizing: which pipes, the network as it is, and with its largest pipes."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...context import Context
from ...design.changes import Changes
from ...design.verification import Assessment, Verifier
from ...hydraulics.fires import KEPT, Fire
from ...hydraulics.results import HydraulicResults
from ...limits.limits import Limits, Miss
from ...limits.proof import ON_THE_MODEL, limited
from ...network.held_controls import controls_of
from ...network.origin import model_ids
from ...search.solution import Genes
from ...spec.limits import LIMITS, Scope
from ...spec.problems import InputError, Problem, problem
from ...spec.text import listing
from ...spec.units import DAY_S
from .capacity import beyond_capacity, nearly_as_largest
from .problem import STEERED, SizingProblem
from .selection import PipeSelection, select_pipes

_RECORDING_LINKS = 150  # reading an instant takes as long as solving so many
_MOST_FIRE_WORK = 4_000_000  # links solved: about a second
_DAYS_WITH_TANKS, _DAYS_WITHOUT = 25, 5  # that water quality usually takes to settle


@dataclass(frozen=True)
class SizingBasis:
    """The selected pipes and the two designs that every other is compared with, as verified."""

    selection: PipeSelection
    verifier: Verifier
    baseline: Assessment
    largest: Assessment
    aims: dict[Miss, float] = field(default_factory=dict)  # on the design day, for the proof's sake

    @property
    def is_large(self) -> bool:
        """Whether its kept fires take too long to put to every design of a genetic search."""
        fire = self.verifier.limits.fire
        return bool(fire and len(fire.kept) * len(self.baseline.run.link_ids) > _MOST_FIRE_WORK)

    @property
    def has_rival_sources(self) -> bool:
        """Whether it is steady, and so quickly tried, and its sizes share out several sources."""
        return self.verifier.network.num_reservoirs > 1 and self.problem.is_estimated

    def keeping(self, pipes: Collection[str]) -> SizingBasis | None:
        """The same, where these pipes keep any size that is their own. None if no pipe is left."""
        selection = self.selection
        kept = set(pipes).difference(selection.placeholders, *selection.groups)
        selection = replace(selection, sized=[name for name in selection.sized if name not in kept])
        return _basis(selection, self.verifier, self.baseline) if selection.pipes else None

    def excusing(self, context: Context, incurable: Iterable[Miss]) -> SizingBasis:
        """The same, where these are the old misses that no sizes cure."""
        verifier = context.verifier(incurable).sizing(self.verifier.limits.sized)
        largest = _for_largest(verifier).judge(self.largest)
        return SizingBasis(self.selection, verifier, verifier.judge(self.baseline), largest)

    def verified(self, designs: Iterable[Genes]) -> Iterator[Assessment]:
        """The assessment of each of these designs that EPANET can run."""
        fire = self.verifier.limits.fire
        for changes in map(self.selection.changes, designs):
            if changes == Changes() == self.baseline.changes:
                yield self.baseline
            elif changes == self.largest.changes:
                yield (
                    self.verifier.judge(self.largest)
                    if self.largest.limits.fire != fire
                    else self.largest
                )
            else:
                with suppress(InputError):
                    yield self.verifier.verify(changes)

    @cached_property
    def beyond(self) -> list[Problem]:
        """The limits that it seems no sizes can meet."""
        if self.largest.feasible:
            return []
        selection, nearest = self.selection, self.selection.nearest
        genes = selection.choices.largest if selection.placeholders else nearest
        return [p for each in self.verified([genes]) for p in beyond_capacity(self.largest, each)]

    @cached_property
    def problem(self) -> SizingProblem:
        """What the workers are given."""
        wn, prices, largest = self.verifier.network, self.verifier.prices, self.largest
        run, choices, steps = largest.run, self.selection.choices, len(self.baseline.run.times_s)
        is_all_laid = prices.prices_existing_assets and not self.selection.narrows_only
        limits = nearly_as_largest(largest) if is_all_laid else largest.limits
        is_timeless = not (wn.num_tanks or controls_of(wn))
        fixed_m = run.head_m[:, len(run.junction_ids) :]
        is_constant = np.ptp(run.outflow_m3s, axis=0).max() < 1e-6 and (fixed_m == fixed_m[0]).all()
        is_steady = bool(is_timeless and is_constant and not wn.num_pumps)
        limits = replace(limits, fire=self._fire_to_try())
        hydrants = len(largest.worst("fire_pressure_low")) + len(
            limits.fire.tried if limits.fire else ()
        )
        stages_s = [each.stage.duration_s for each in limits.loadings if each.stage]
        instants = (1 if is_steady else steps) + len(limits.loadings) + hydrants
        instants += sum(stages_s) * steps // DAY_S
        audited = _audited(limits, run, is_steady=is_steady)
        if any(stages_s) and not is_timeless:  # the proof takes them a minute at a time
            audited.append("loading_pressure_low")
        audit_steps = len(audited) * steps * (_DAYS_WITH_TANKS if wn.num_tanks else _DAYS_WITHOUT)
        is_lost = [("supply_lost", name) in limits.accepted for name in run.junction_ids]
        sized = choices.picked(choices.prices, choices.largest).sum() * prices.yearly_share("pipes")
        return SizingProblem(
            inp_text=largest.inp_text,
            choices=choices,
            limits=limits,
            prices=prices,
            standing_cost=largest.cost.tae - largest.cost.energy - float(sized),
            is_customer=limits.is_customer(run),
            is_cut_off=(run.cut_off.all(axis=0) & ~run.has_demand) | is_lost,
            peak_s=0 if is_steady else run.hardest_peak_s,
            steps=steps,
            work=(len(run.link_ids) + (_RECORDING_LINKS if instants > 1 else 0)) * instants,
            is_timeless=is_timeless,
            is_steady=is_steady,
            audited=audited,
            audit_work=(len(run.link_ids) + _RECORDING_LINKS) * audit_steps,
            counts_energy=not limits.is_built,
            aims=self.aims,
        )

    def _fire_to_try(self) -> Fire | None:
        """Wider pipes seldom cost a fire its flow, so a large built network carries only a few."""
        limits = self.verifier.limits
        if not (self.is_large and limits.is_built and (fire := limits.carrying().fire)):
            return limits.fire
        return fire.carrying(name for code, name in self.aims if code == KEPT)


def _audited(limits: Limits, run: HydraulicResults, *, is_steady: bool) -> list[str]:
    """The limits that are on, but that the runs of an ordinary evaluation do not show."""
    if not is_steady:
        return limited(limits, [Scope.OTHER_RUNS], skip=STEERED)
    # Its one instant shows a loss of supply and EPANET's warnings, and it has no pump or tank.
    codes = limited(limits, ON_THE_MODEL, skip=(*STEERED, "supply_lost", "epanet_warning"))
    return [code for code in codes if not LIMITS[code].layer or run.ids(LIMITS[code].layer)]


def sizing_basis(context: Context) -> SizingBasis:
    """The basis of the study, with no old miss found to be incurable yet."""
    context.buys("pipes")
    # The baseline needs a size for each placeholder, and only then are the standby pipes known.
    ids = model_ids(context.network, "pipes")
    selection = select_pipes(context, [ids[n] for n in context.study.pipes.fixed if n in ids])
    if names := selection.placeholders:
        context.stand_in = _stand_in(selection)
        context.problems.append(
            problem("placeholders_sized", count=len(names), found=listing(names))
        )
    context.refuse_without_demand()
    if kept := sorted(context.restrictions.standby_pipes.intersection(selection.sized)):
        context.problems.append(problem("standby_kept", count=len(kept), found=listing(kept)))
        selection = select_pipes(context, context.restrictions.kept_pipes)
    return _basis(selection, context.verifier(()), context.baseline)


def _basis(selection: PipeSelection, verifier: Verifier, baseline: Assessment) -> SizingBasis:
    verifier = verifier.sizing([*selection.pipes, *selection.parallels.values()])
    largest = _for_largest(verifier).verify(selection.changes(selection.choices.largest))
    return SizingBasis(selection, verifier, verifier.judge(baseline), largest)


def _for_largest(verifier: Verifier) -> Verifier:
    """The largest pipes are to show what sizes can cure, for which no kept fire need be tried."""
    if not ((fire := verifier.limits.fire) and fire.kept):
        return verifier
    return replace(verifier, limits=replace(verifier.limits, fire=fire.carrying(())))


def _stand_in(selection: PipeSelection) -> Changes:
    """Each placeholder at its largest, or left out if it may be: no water passes it as it is.

    They have no price, or a design would seem to save on pipes that nobody meant to lay.
    """
    largest, names = selection.changes(selection.choices.largest), set(selection.placeholders)
    laid = sorted(names - selection.optional)
    return Changes(
        {name: largest.diameters_m[name] for name in laid},
        roughnesses={name: largest.roughnesses[name] for name in laid},
        retired_pipes=frozenset(names & selection.optional),
        prices={("pipes", name): 0.0 for name in laid},
    )
