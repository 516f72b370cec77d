"""iELGP extended: a linear programme over the share of each slot that each mode gets.

What a mode brings to each tank is measured, so tanks may share a zone, and valves, pressure
limits and peak power all count. Each pass is made about a real run of the last one's timetable.
"""

from __future__ import annotations

from math import inf
from typing import NamedTuple

import numpy as np

from ...hydraulics.project import Floats
from ...operation.timetable import Timetable
from .allowance import Allowance
from .coupling import group_modes
from .linear import Indexes, Programme
from .linearising import Lineariser
from .margins import tightest
from .probe import Place
from .scoring import Scored

_HOUR_S = 3600
# By pass: what it costs to give time to another mode, as a share of that time's usual cost.
_DAMPING = (0.0, 0.05, 0.4, 2.0)
_USUAL_DEPTHS = 0.35, 0.95  # modes are measured within these, where their faults are their own
_LAST_FROM_SHARE = 0.25
_LEAST_S = 30  # of a mode in a slot
_AIM_M = 0.01


class _Options(NamedTuple):
    """Of one group, by slot and mode."""

    group: list[int]
    modes: Floats
    shares: Floats  # in the run that they are measured about
    inflow_m3s: Floats
    power_kw: Floats
    rates: Floats


class Mixer:
    def __init__(self, lineariser: Lineariser, rng: np.random.Generator) -> None:
        self._lineariser, self._scorer, self._rng = lineariser, lineariser.scorer, rng
        self._brief = brief = lineariser.scorer.brief
        self._slots_s = np.diff(brief.edges_s)
        self._middles_s = brief.edges_s[:-1] + self._slots_s // 2

    def mixed(self, start: Scored, allowance: Allowance, noise: float) -> Scored:
        """The best of the passes. Leaving the last one costs more in each, so they cannot cycle."""
        best, now = None, start
        wobble = 1 + noise * self._rng.standard_normal(
            (len(self._slots_s), len(self._brief.switches))
        )
        for damping in _DAMPING:
            # With little left, the pass that only mends must come next.
            is_last = best is not None and allowance.spent > _LAST_FROM_SHARE
            table = self._pass(now, _DAMPING[-2] if is_last else damping, wobble)
            if table is None or (found := self._scorer.run(table)) is None:
                break
            best, now = found if best is None or found.merit < best.merit else best, found
            if is_last:
                break
        return best or start

    def _pass(self, found: Scored, damping: float, wobble: Floats) -> Timetable | None:
        brief, programme = self._brief, Programme()
        if (measured := self._measure(found)) is None:
            return None
        balances = self._tanks(programme, found, measured)
        per_s = damping * brief.usual_cost / brief.horizon_s / len(measured)
        peak = programme.variables([brief.charge_per_kw])
        peaks = programme.rows(np.zeros(len(self._slots_s))) if brief.charge_per_kw else None
        shares = []
        for each in measured:
            is_on = each.modes > 0
            is_allowed = ~(~brief.is_allowed[:, each.group] @ is_on.T)
            factors = (wobble[:, each.group] @ is_on.T + 1e-9) / (is_on.sum(axis=1) + 1e-9)
            rates = each.rates - each.rates.min(axis=1, keepdims=True)
            costs = self._slots_s[:, None] * rates * factors
            kept = programme.variables(costs, 0, each.shares * is_allowed)
            more = programme.variables(costs + per_s * self._slots_s[:, None], 0, 1.0 * is_allowed)
            shares.append(both := np.array([kept, more]))
            programme.put(programme.rows(np.ones(len(costs)), 1)[:, None], both)
            # Rows balance changes from the run, so its own shares are taken off each mode.
            usual_m3s = np.einsum("km,kmt->kt", each.shares, each.inflow_m3s)[:, None]
            gains_m3 = self._slots_s[:, None, None] * (each.inflow_m3s - usual_m3s)
            programme.put(balances[:, None], both[..., None], -gains_m3)
            if peaks is not None:
                programme.put(peaks[:, None], both, -each.power_kw)
        if peaks is not None:
            programme.put(peaks, peak)
        if (solution := programme.solve()) is None:
            return None
        changes: dict[int, tuple[list[float], list[float]]] = {}
        for each, both in zip(measured, shares, strict=True):
            times_s, modes = self._in_order(each.modes, solution[both].sum(axis=0))
            changes |= {s: (times_s, modes[:, i].tolist()) for i, s in enumerate(each.group)}
        return Timetable.by_link((changes[s] for s in sorted(changes)), brief.horizon_s)

    def _measure(self, found: Scored) -> list[_Options] | None:
        """Each group's modes in each slot, while the other groups do what they mostly did."""
        brief, trace, probe = self._brief, found.trace, self._lineariser.probe
        slots, steps_s = brief.slots_at(trace.times_s), trace.steps_s
        ran, usual = found.timetable.at(trace.times_s), np.zeros(brief.is_allowed.shape)
        groups, menus, shares = [list(group) for group in brief.groups], [], []
        for group in groups:
            menus.append(modes := group_modes(brief.switches, tuple(group)))
            seconds = np.zeros((len(self._slots_s), len(modes)))
            nearest = abs(self._in_turn(ran, group)[:, None] - modes).sum(axis=2).argmin(axis=1)
            np.add.at(seconds, (slots, nearest), steps_s)
            shares.append(seconds / seconds.sum(axis=1, keepdims=True).clip(1))
            usual[:, group] = modes[seconds.argmax(axis=1)]
        rows = trace.times_s.searchsorted(self._middles_s, "right") - 1
        least_m, most_m = brief.by_store("least_m"), brief.by_store("most_m")
        levels_m = trace.read.level_m[rows]
        usual_m = levels_m.clip(*(least_m + share * (most_m - least_m) for share in _USUAL_DEPTHS))
        levels_m = np.where(probe.is_full(levels_m), levels_m, usual_m)
        firsts = np.cumsum([0, *map(len, menus)])
        measures = []
        for slot, row in enumerate(rows):
            modes = np.tile(usual[slot], (firsts[-1], 1))
            for group, menu, first in zip(groups, menus, firsts, strict=False):
                modes[first : first + len(menu), group] = menu
            place = Place(int(self._middles_s[slot]), levels_m[slot], trace.read.others[row])
            if (read := probe.modes(place, modes)) is None:
                return None
            rates = self._scorer.rates(read, brief.prices[slot], found.bounds)
            measures.append((read.inflow_m3s, read.power_kw, rates))
        inflow_m3s, power_kw, all_rates = (
            np.split(np.array(each), firsts[1:-1], axis=1) for each in zip(*measures, strict=True)
        )
        pumps = [self._scorer.rig.pump_columns(group) for group in groups]
        own_kw = [kw[..., columns].sum(axis=2) for kw, columns in zip(power_kw, pumps, strict=True)]
        return list(map(_Options, groups, menus, shares, inflow_m3s, own_kw, all_rates))

    def _in_turn(self, modes: Floats, group: list[int]) -> Floats:
        """With identical pumps put in the order in which they come on."""
        modes = modes.copy()
        for s in group * len(group):
            if (twin := self._brief.switches[s].twin) in group:
                modes[:, [s, twin]] = np.sort(modes[:, [s, twin]], axis=1)
        return modes[:, group]

    def _tanks(self, programme: Programme, found: Scored, measured: list[_Options]) -> Indexes:
        """Adds each tank's change of volume at each edge. Returns its balances, by slot."""
        brief, scorer, trace = self._brief, self._scorer, found.trace
        edges = trace.times_s.searchsorted(brief.edges_s).clip(max=len(trace.times_s) - 1)
        ran_m3 = brief.volumes_m3(trace.read.level_m)
        volume_m3 = np.array([np.interp(brief.edges_s, trace.times_s, own) for own in ran_m3.T]).T
        volume_m3 = volume_m3.reshape(len(edges), len(brief.stores))
        slopes, steps_s = self._lineariser.slopes(found), trace.steps_s
        growth = np.zeros((len(self._slots_s), *[len(brief.stores)] * 2))
        prices = np.zeros_like(volume_m3)
        for row, slot in enumerate(brief.slots_at(trace.times_s)):
            if (own := slopes[row]) is not None:
                growth[slot] += steps_s[row] * own.inflow_m3s
                per_m3_s = trace.prices[row] @ own.power_kw / _HOUR_S + scorer.per_held_m3_s
                prices[slot : slot + 2] += steps_s[row] * per_m3_s / 2
        free = np.where(np.arange(len(edges))[:, None] > 0, inf, 0.0)
        more = programme.variables(prices, -free, free)
        # Past its ends a tank's level stood still in the run, which a true one's would not have.
        bottoms_m3, tops_m3 = (brief.volumes_m3(brief.by_store(n)) for n in ("bottom_m", "top_m"))
        past_m3 = np.einsum(
            "kij,kj->ki", growth, (volume_m3 - volume_m3.clip(bottoms_m3, tops_m3))[1:]
        )
        balances = programme.rows(past_m3, past_m3)
        programme.put(balances, more[1:])
        programme.put(balances, more[:-1], -1)
        programme.put(balances[..., None], more[1:, None], -growth)  # backwards, which is stable

        # What a full tank turns away goes where a higher level in it would send it.
        aim_m3, shuts, whole = _AIM_M * brief.areas_m2, scorer.terms.shuts, growth.sum(axis=0)
        refused = programme.variables(0 * prices[1:], 0, np.where(shuts, inf, 0))
        shares = whole / np.minimum(whole.diagonal(), -1e-9)
        shares[np.diag_indices(len(shares))] = 1
        programme.put(
            balances[..., None],
            refused[:, None],
            0.9 * shares.clip(-1, 1) + 0.1 * np.eye(len(shares)),
        )
        most_m3 = np.where(shuts, tops_m3, scorer.most_m3 - aim_m3)
        least_m3 = np.tile(np.maximum(scorer.least_m3 + aim_m3, -1e9), (len(edges), 1))
        least_m3[-1] = np.maximum(least_m3[-1], scorer.end_m3)
        for sign, spare_m3 in ((1, volume_m3 - least_m3), (-1, most_m3 - volume_m3)):
            rows = programme.rows(-spare_m3[1:])
            programme.put(rows, more[1:], sign)
            programme.put(rows, programme.variables(np.tile(scorer.per_m3, (len(rows), 1))))
        reach_m3 = np.tile(brief.by_store("working_m3"), (len(slopes), 1))
        if held := list(tightest(scorer, found, slopes, reach_m3, _AIM_M)):
            steps, _, spare, by_tank = map(np.array, zip(*held, strict=True))
            slots, rows = brief.slots_at(trace.times_s[steps]), programme.rows(-spare)
            into = ((trace.times_s[steps] - brief.edges_s[slots]) / self._slots_s[slots])[:, None]
            programme.put(rows[:, None], more[slots], by_tank * (1 - into))
            programme.put(rows[:, None], more[slots + 1], by_tank * into)
            programme.put(rows, programme.variables(scorer.per_missed_s * self._slots_s)[slots])
        return balances

    def _in_order(self, modes: Floats, shares: Floats) -> tuple[list[float], Floats]:
        """Each slot begins with the mode that is most like the last, so that starts are few."""
        times_s: list[float] = []
        chosen: list[Floats] = []
        is_on = modes > 0
        for begin_s, slot_s, own in zip(self._brief.edges_s, self._slots_s, shares, strict=False):
            used = np.flatnonzero(own * slot_s >= min(_LEAST_S, own.max() * slot_s))
            blends = []  # speeds of the same pumps become one speed
            for pumps in np.unique(is_on[used], axis=0):
                like = used[(is_on[used] == pumps).all(axis=1)]
                blends.append(
                    (own[like].sum() / own[used].sum(), np.average(modes[like], 0, own[like]))
                )
            now_s = float(begin_s)
            while blends:
                last = chosen[-1] > 0 if chosen else is_on[shares[-1].argmax()]
                share, mode = blends.pop(
                    int(np.argmin([((m > 0) != last).sum() for _, m in blends]))
                )
                times_s.append(now_s)
                chosen.append(mode)
                now_s += share * slot_s
        return times_s, np.array(chosen)
