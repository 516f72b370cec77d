"""Holds a simulation against every row of the table of limits."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from ..spec.limits import LIMITS, ON_THE_RUN, Scope
from ..spec.problems import Problem
from . import measures
from .checks import Check
from .limits import AT_MINUTES, Limits
from .simulation import Simulation

ON_THE_MODEL = (*ON_THE_RUN, Scope.OTHER_RUNS)


def limited(limits: Limits, scopes: Collection[Scope], skip: Collection[str] = ()) -> list[str]:
    """The codes of the limits of these scopes that are on, but for those to `skip`."""
    return [c for c, row in LIMITS.items() if row.scope in scopes and c in limits and c not in skip]


def measure(simulation: Simulation, codes: Iterable[str]) -> list[Check]:
    """The checks of these limits. Raises EpanetError or InputError if a load case cannot be run."""
    return [check for code in codes for check in getattr(measures, code)(simulation)]


def violations(simulation: Simulation, codes: Iterable[str]) -> list[Problem]:
    """Those of these limits that the simulation misses. An accepted miss is inherited."""
    return violations_of(measure(simulation, codes), simulation.limits)


def violations_of(checks: Iterable[Check], limits: Limits) -> list[Problem]:
    """The misses of these checks. One at one-minute steps counts only if it says something new."""
    missed: dict[tuple[str, str, str], Problem] = {}
    for check in sorted(checks, key=lambda each: each.case == AT_MINUTES):
        for each in check.violations(limits):
            if check.case != AT_MINUTES:
                missed[each.code, each.element, check.case] = each
            elif each.severity == "violation":
                known = missed.get(key := (each.code, each.element, ""))
                missed[key] = known if known and known.severity == "violation" else each
    return list(missed.values())
