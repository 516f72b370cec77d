"""Which of the limits that a network misses its master plan need not cure."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress

import numpy as np

from ...spec.problems import InputError
from .briefing import Key, Setup
from .offering import placeholders
from .space import Plan

_OF_SUPPLY = ("pressure_low", "supply_lost")
# What the study asks for in so many words is no old fault.
_ASKED_FOR = ("fire_pressure_low", "loading_pressure_low")
_ODD_SHARE = 0.5  # of the customers. If more lack pressure, the limit does not suit the network.


def doubted(setup: Setup) -> set[Key]:
    """Those that would be inherited, if no design cured them."""
    baseline, limits = setup.baseline, setup.verifier.limits
    keys = {(each.code, each.element) for each in baseline.violations}
    if setup.verifier.prices.study.limits.accept_existing:
        return keys
    if placeholders(setup.verifier.network):  # it is yet to be designed
        return set()
    customers = set(compress(baseline.run.junction_ids, baseline.run.has_demand))
    lacking = {name for code, name in keys if code in _OF_SUPPLY and name in customers}
    asked = {
        *limits.min_pressures_m,
        *(lacking if len(lacking) > _ODD_SHARE * len(customers) else ()),
    }
    return {
        (code, name)
        for code, name in keys - setup.curable
        if code not in _ASKED_FOR and (code not in _OF_SUPPLY or name not in asked)
    }


def beside_the_strongest(setup: Setup, strongest: Plan) -> Setup:
    """What that plan cures is never inherited. A junction that lacks its pressure at every
    instant, in it and as it is, is inherited at once. The rest is for the search to try."""
    keys = doubted(setup)
    if not keys or setup.verifier.prices.study.limits.accept_existing:
        return setup.excusing(keys)
    try:
        found = setup.assess(strongest, by_minute=False)
    except InputError:  # EPANET cannot run it
        return setup
    ids, runs = found.run.junction_ids, (setup.baseline.run, found.run)
    best_m = np.max([run.pressure_m.max(axis=0) for run in runs], axis=0)
    is_low = best_m < setup.verifier.limits.pressures_m(ids, found.run.has_demand)[0]
    at_own_steps = {(each.code, each.element) for each in setup.baseline.at_own_steps}
    cured = at_own_steps - {(each.code, each.element) for each in found.violations}
    hopeless = keys & {("pressure_low", name) for name in compress(ids, is_low)}
    return replace(setup, curable=frozenset(cured)).excusing(hopeless)


def uncured(setup: Setup, plan: Plan) -> set[Key]:
    """Those in doubt that this plan misses too."""
    try:
        return doubted(setup) & {(p.code, p.element) for p in setup.assess(plan).violations}
    except InputError:
        return set()
