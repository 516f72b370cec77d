"""Sets a network up for sizing: as it is, with its largest pipes, and as the search's brief."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...design.changes import Changes
from ...design.restrictions import standby_pipes
from ...design.study_limits import with_local_limits
from ...design.verification import Assessment, Verifier, study_limits
from ...limits.limits import mark_inherited
from ...network.held_controls import controls_of
from ...pipework.options import Choices, Genes
from ...spec.problems import InputError, Problem, problem
from ...spec.text import listing
from .brief import Brief
from .choosing import Selection, as_changes, make_choices, nearest_genes, select_pipes
from .reach import beyond_capacity, inherited_violations

_RECORDING_LINKS = 150  # reading an instant takes as long as solving so many


@dataclass(frozen=True)
class Setup:
    verifier: Verifier
    selection: Selection
    brief: Brief
    baseline: Assessment
    largest: Assessment
    beyond: list[Problem]  # the limits that it seems no sizes can meet

    def assess(self, genes: Genes) -> Assessment:
        wn = self.verifier.network
        return self.verifier.verify(as_changes(wn, self.selection, self.brief.choices, genes))

    def held_to(self, cured: Collection[tuple[str, str]]) -> Setup:
        """With these violations, by code and element, no longer excused."""
        inherited = {k: v for k, v in self.verifier.inherited.items() if k not in cured}

        def judged(found: Assessment) -> Assessment:
            problems = [
                replace(each, severity="violation") if (each.code, each.element) in cured else each
                for each in found.problems
            ]
            return replace(found, problems=problems)

        return replace(
            self,
            verifier=replace(self.verifier, inherited=inherited),
            brief=replace(self.brief, inherited=inherited),
            baseline=judged(self.baseline),
            largest=judged(self.largest),
        )


def set_up(wn: WaterNetworkModel, prices: Prices, problems: list[Problem]) -> Setup:
    study = prices.study
    limits = with_local_limits(study_limits(wn, study, sizing=True), wn, study, problems)
    selection = select_pipes(wn, prices)
    choices = make_choices(wn, prices, selection)
    verifier = Verifier(wn, prices, replace(limits, unsized=_unsized(wn, selection)))
    baseline = verifier.verify(_without_placeholders(wn, selection, choices, problems))
    if not baseline.run.has_demand.any():
        raise InputError([problem("demand_missing")])
    standby = standby_pipes(wn, baseline.run) if study.pipes.sized is None else set()
    if kept := sorted(set(selection.sized) - set(selection.without(standby).sized)):
        problems.append(problem("standby_kept", count=len(kept), found=listing(kept)))
        selection = selection.without(standby)
        if not selection.pipes:
            raise InputError([problem("nothing_to_size")])
        choices = make_choices(wn, prices, selection)
        verifier = Verifier(wn, prices, replace(limits, unsized=_unsized(wn, selection)))
    largest = verifier.verify(as_changes(wn, selection, choices, choices.largest))
    inherited = {(each.code, each.element): each.values["value"] for each in baseline.violations}
    if not study.limits.accept_existing:
        inherited = dict(inherited_violations(baseline, largest, selection, verifier))
    verifier = replace(verifier, inherited=inherited)
    baseline, largest = (
        # A loading holds only at junctions that have not inherited a lack of pressure.
        verifier.verify(each.changes)
        if limits.loadings and inherited
        else replace(each, problems=mark_inherited(each.problems, inherited))
        for each in (baseline, largest)
    )
    beyond = []
    if largest.violations:
        changes = as_changes(wn, selection, choices, nearest_genes(wn, choices))
        is_known = selection.placeholders or changes == largest.changes
        with suppress(InputError):
            beyond = beyond_capacity(
                largest, largest if is_known else verifier.verify(changes), inherited
            )
    brief = _brief(verifier, choices, largest, len(baseline.run.times_s))
    return Setup(verifier, selection, brief, baseline, largest, beyond)


def _unsized(wn: WaterNetworkModel, selection: Selection) -> frozenset[str]:
    return frozenset(wn.pipe_name_list) - {*selection.sized, *selection.parallels.values()}


def _without_placeholders(
    wn: WaterNetworkModel, selection: Selection, choices: Choices, problems: list[Problem]
) -> Changes:
    """No water passes a pipe of no size, so there would be nothing to compare a design with."""
    if not (names := set(selection.placeholders)):
        return Changes()
    problems.append(
        problem("placeholders_sized", count=len(names), found=listing(selection.placeholders))
    )
    largest = as_changes(wn, selection, choices, choices.largest)
    laid = names - selection.optional
    return Changes(
        {name: largest.diameters_m[name] for name in sorted(laid)},
        roughnesses={name: largest.roughnesses[name] for name in sorted(laid)},
        retired_pipes=frozenset(names - laid),
    )


def _brief(verifier: Verifier, choices: Choices, largest: Assessment, steps: int) -> Brief:
    wn, run, limits, prices = verifier.network, largest.run, verifier.limits, verifier.prices
    is_timeless = not (wn.num_tanks or controls_of(wn))
    is_steady = is_timeless and not wn.num_pumps
    fixed_m = run.head_m[:, len(run.junction_ids) :]
    is_steady &= bool(
        np.ptp(run.outflow_m3s, axis=0).max() < 1e-6 and np.ptp(fixed_m, axis=0).max() == 0
    )
    hydrants = 0
    if limits.fire:
        hydrants = (
            int(run.has_demand.sum()) if limits.fire.hydrants is None else len(limits.fire.hydrants)
        )
    instants = (1 if is_steady else steps) + len(limits.loadings) + hydrants
    sized = float(choices.picked(choices.prices, choices.largest).sum())
    return Brief(
        inp_text=largest.inp_text,
        choices=choices,
        limits=limits,
        inherited=verifier.inherited,
        prices=prices,
        standing_cost=largest.cost.tae - largest.cost.energy - sized * prices.yearly_share("pipes"),
        is_customer=limits.is_customer(run),
        peak_s=0 if is_steady else int(run.times_s[run.peak]),
        steps=steps,
        work=(len(run.link_ids) + _RECORDING_LINKS * (instants > 1)) * instants,
        is_timeless=is_timeless,
        is_steady=is_steady,
    )
