"""The one policy for the limits that a network misses already.

A miss may stay, if it grows no worse, where the method shows that nothing it may change cures it,
or where the study says limits.accept_existing. The rules here say which misses can never stay, and
which always may: nothing is spent on what only the standard of service asks. A junction where
nobody draws, and which is below zero already, is no miss at all.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import compress
from math import inf

import numpy as np

from ..limits.checks import Check, misses
from ..limits.limits import LOW_PRESSURE_CODES, SOLVER_NOISE, STRAIN_CODES, Existing, Miss
from ..network.origin import origin
from ..spec.limits import LIMITS
from ..spec.study import Study
from .restrictions import placeholders
from .verification import Assessment

_OF_SUPPLY = ("pressure_low", "supply_lost")
_OF_PRESSURE = ("pressure_low", "pressure_high")
_OF_CAPACITY = ("supply_lost", *LOW_PRESSURE_CODES, *STRAIN_CODES)
_UNBALANCED_SHARE = 0.02  # of water that a tank gains unexplained, which any change stirs
_VACUUM_M = -10.0  # no real pipe carries water below this


def feature_pressures_m(baseline: Assessment, study: Study) -> dict[str, float]:
    """How low each junction without demand may go, of those that the model has below zero.

    Such as a tank's top inlet, or one with a stand-in elevation. One that could be the crest of a
    real main stays above a vacuum, and under a standard gets no worse.
    """
    run, limits, wn = baseline.run, baseline.limits, baseline.verifier.network
    if origin(wn).reading.has_unsized_pump:  # so its pressures are a guess, and not the model's
        return {}
    is_customer, is_below = limits.is_customer(run), run.pressure_m < -SOLVER_NOISE
    # While a customer has no water the network is failing, and that is no feature of it.
    is_working = ~((run.cut_off | is_below) & is_customer).any(axis=1)
    is_feature = is_below[is_working].max(axis=0, initial=False)
    if not is_feature.any():
        return {}
    lowest_m = run.pressure_m[is_working].min(axis=0)
    no_worse_m = lowest_m - LIMITS["pressure_low"].tolerance / 2
    least_m = np.where(
        lowest_m < _VACUUM_M, -inf, no_worse_m if study.standard.asks_anything else _VACUUM_M
    )
    pairs = compress(zip(run.junction_ids, least_m.tolist(), strict=True), is_feature)
    return {name: m for name, m in pairs if name not in limits.local.get("pressure_low", ())}


class ExistingDeficiencies:
    """What the network as it is misses, and how much of that a design may be let keep."""

    def __init__(self, baseline: Assessment, study: Study, longer: Iterable[Check] = ()) -> None:
        """`longer` are the checks of a model's whole run, if the baseline is one day of it."""
        self._baseline, self._study = baseline, study
        limits, run = baseline.limits, baseline.run
        self._customers = set(compress(run.junction_ids, limits.is_customer(run)))
        self._checks = [
            # A pipe that is too steep is no miss until a method sizes it. Then it is an old one.
            replace(check, bounds=np.full(len(check.ids), limits[check.code]))
            if check.code == "headloss_high"
            else check
            for check in (*baseline.checks, *(baseline.minutes.checks if baseline.minutes else ()))
        ]
        self._values = {
            (check.code, name, check.case): value
            for check in self._checks
            for name, value in compress(
                zip(check.ids, check.worst.tolist(), strict=True), check.is_missed
            )
        }
        # Under level controls, which day has the extreme of a pressure is luck.
        for check in (each for each in longer if each.code in _OF_PRESSURE):
            worse = max if LIMITS[check.code].sign > 0 else min
            pairs = zip(check.ids, check.worst.tolist(), strict=True)
            for name, value in compress(pairs, check.is_missed):
                if (key := (check.code, name, "")) in self._values or worse is max:
                    self._values[key] = worse(value, self._values.get(key, value))
        every = {key[:2] for key in self._values}
        self.excusable: frozenset[Miss] = frozenset(every - self._never_excused(every))
        # The worst value of each miss that no design need cure. It gets half of the tolerance of
        # the standard's runs, so that a search which uses that up can still pass them.
        self.always: Existing = {
            key: value
            + LIMITS[key[0]].sign * LIMITS[key[0]].tolerance / 2 * (key[0] in _OF_PRESSURE)
            + _UNBALANCED_SHARE * value * (key[0] == "tank_unbalanced")
            for key, value in self._values.items()
            if key[:2] in self.excusable and self._needs_no_cure(*key[:2])
        }
        # What a partial cure has been proved to give. The method's designs must give it too.
        self.lifted: Existing = {}

    def uncured_by(self, best_cases: Iterable[Assessment]) -> set[Miss]:
        """The excusable misses that each of a method's strongest designs has too."""
        return set(self.excusable).intersection(*(misses(each.problems) for each in best_cases))

    def accepted(self, incurable: Iterable[Miss]) -> Existing:
        """The worst value that each miss may keep, given those that a method cannot cure.

        If most elements would go on missing a limit that the user set, the limit does not suit the
        network, and the user should hear of that. Then none of them is accepted.
        """
        chosen = self.excusable
        if not self._study.limits.accept_existing:
            chosen = chosen.intersection(incurable)
            counts = Counter(code for code, name in chosen if self._is_counted(code, name))
            unsuited = {c for c, n in counts.items() if self._is_set(c) and 2 * n > self._held(c)}
            chosen = frozenset(each for each in chosen if each[0] not in unsuited)
        kept = {key: v for key, v in {**self._values, **self.lifted}.items() if key[:2] in chosen}
        return {**kept, **self.always}

    def asked_for(self) -> set[Miss]:
        """The excusable misses of limits that the user set."""
        limits = self._baseline.limits
        is_given = {  # the standard has fires of its own, and the model has its other peaks
            "fire_pressure_low": bool(limits.fire and limits.fire.flow_m3s),
            "loading_pressure_low": not all(each.is_models_own for each in limits.loadings),
        }
        return {(c, name) for c, name in self.excusable if is_given.get(c, self._is_set(c))}

    def _needs_no_cure(self, code: str, name: str) -> bool:
        """Whether only the standard asks for that limit; or, of a built network, only a default."""
        limits = self._baseline.limits
        if code in _OF_SUPPLY:
            return limits.is_built and name not in self._customers
        if self._is_set(code) or name in limits.local.get(code, ()):
            return False
        if code == "tank_not_refilled" and "tank_overfilled" in limits:
            return False  # station.tank_end_m sets them both
        return limits.is_built or code == "pressure_high"

    def _never_excused(self, every: set[Miss]) -> set[Miss]:
        run, limits = self._baseline.run, self._baseline.limits
        never: set[Miss] = set()
        is_dry = (run.cut_off | (run.pressure_m < 0)).any(axis=0) & limits.is_customer(run)
        if 2 * is_dry.sum() > len(self._customers):  # it does not supply most of its customers
            never |= {each for each in every if each[0] in _OF_SUPPLY}
        if self._study.limits.accept_existing:
            return never
        wn = self._baseline.verifier.network
        # In a built network, a shut pipe with no size is only one that might be laid. But if the
        # baseline has laid it at its largest, to be no worse would call for that size.
        is_as_built = limits.is_built and not self._baseline.changes.diameters_m
        is_shut = (wn.get_link(name).initial_status.name == "Closed" for name in placeholders(wn))
        if not all(is_as_built and each for each in is_shut):  # it is yet to be designed
            # The built-in rule of headloss only chooses among the sizes that there are.
            codes = [c for c in _OF_CAPACITY if c != "headloss_high" or self._is_set(c)]
            never |= {(c, n) for c, n in every if c in codes and self._is_counted(c, n)}
        # A limit that the study sets for one element by name is no old fault.
        never |= {(code, name) for code, by_id in limits.local.items() for name in by_id}
        never |= {("run_forbidden", name) for name in limits.local_off_hours}
        hydrants = limits.fire.hydrants if limits.fire else None
        never |= {("fire_pressure_low", name) for name in hydrants or ()}
        named = (name for loading in limits.loadings for name in loading.named_junctions)
        return never | {("loading_pressure_low", name) for name in named}

    def _is_counted(self, code: str, name: str) -> bool:
        """Whether that miss is at a customer, or at something other than a junction."""
        return LIMITS[code].layer != "junctions" or name in self._customers

    def _is_set(self, code: str) -> bool:
        """Whether the user set that limit, and it is not one that holds by default."""
        key = LIMITS[code].setting
        is_asked_for = code in ("fire_pressure_low", "loading_pressure_low")
        return is_asked_for or key in self._study.given

    def _held(self, code: str) -> int:
        """How many elements that limit holds at."""

        def held(check: Check) -> Iterable[str]:
            return compress(check.ids, np.isfinite(check.bounds))

        names = {name for check in self._checks if check.code == code for name in held(check)}
        return sum(self._is_counted(code, name) for name in names)
