"""Improves which pumps run when, on a linear model of one true run.

A few hundred changes are priced at once, each of up to three periods. Those of several periods are
drawn so that the tanks still end where they began. It steers by pressure, swing, the levels of the
station's tanks and the pumps' rules. The evaluator holds its result to every other limit.
"""

from __future__ import annotations

from math import ceil, inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import Floats
from ...limits.limits import PumpRules
from ...spec.units import DAY_S
from .evaluation import EvaluatedPlan, exchange_m
from .operating_points import OperatingPoints, operating_points, waste_of
from .plans import StationPlan
from .problem import StationProblem, along

Indexes = NDArray[np.intp]

_ALL_MODES = 11  # with more, each period gets a few that push about as hard as it does now
_OFFSETS = (0.03, 0.1, 0.3, 1.0, 2.5)
_DRAWS = 350
_MOST_ROUNDS, _MOST_IDLE = 40, 3
_AIM_M = 0.004  # inside each limit
_PER_FAULT = 0.3  # a period off a curve, or a breach of a pump's rule, as a share of the cost
_MOST_RISE_M = 1.0  # of the tanks' ends that changes are drawn for


class Forecast(NamedTuple):
    """A plan, with the objectives that the linear model foresees for it."""

    plan: StationPlan
    tae: float
    swing_m: float


class DayOptimiser:
    """The optimiser of one child's day. Junctions that have once been near a limit stay gauged.

    It aims at a swing of `aim_m`, and at an exchange of the tanks' water of `least_exchange_m`.
    """

    def __init__(
        self,
        problem: StationProblem,
        aim_m: float,
        least_exchange_m: float,
        rng: np.random.Generator,
    ) -> None:
        self._problem, self._aim_m, self._rng = problem, aim_m, rng
        self._gauged, self._least_exchange_m = np.zeros(0, np.intp), least_exchange_m
        self._per_m = 3 + 4 / aim_m
        self._per_excess = rng.choice([0.002, 0.02, 0.15])  # for missing the aim at all

    def worth(self, evaluated: EvaluatedPlan) -> tuple[float, float]:
        """The rank of a run for what is aimed at. Lower is better."""
        fixed = self._problem.tank_options[0].fixed_tae
        excess = max(evaluated.swing_m / self._aim_m - 1, 0)
        penalty = 3 * excess + self._per_excess * (excess > 0) + self._staleness(evaluated.level_m)
        return evaluated.shortfall, evaluated.tae + (abs(evaluated.tae - fixed) + 1e-9) * float(
            penalty
        )

    def _staleness(self, level_m: Floats) -> Floats | float:
        """The penalty on too small an exchange of the tanks' water."""
        least_m = self._least_exchange_m
        return 3 * (1 - exchange_m(level_m) / least_m).clip(0) if least_m else 0.0

    def improved(self, evaluated: EvaluatedPlan) -> Forecast:
        """A better day for the same station."""
        problem, plan, run = self._problem, evaluated.plan, evaluated.run
        rows = run.times_s.searchsorted(problem.survey.times_s)
        level_m, modes = evaluated.level_m[rows], plan.station.modes(problem)
        room_m = problem.tank_options[plan.station.tank_option].room_m
        points = operating_points(problem, plan.station, modes, level_m.clip(*room_m))
        now = (modes[:, None] == plan.modes).all(axis=2).argmax(axis=0)
        options = self._options(points, now)
        options[problem.is_off_hour] = 0
        self._gauge(evaluated, rows)
        effects, costs = self._effects(evaluated, rows, points, options)
        power_kw = run.pump_power_kw[rows].sum(axis=1, keepdims=True)
        state = np.hstack([run.pressure_m[rows][:, self._gauged], level_m, power_kw])
        fixed = problem.tank_options[0].fixed_tae
        self._scale = abs(evaluated.tae - fixed) + problem.bill_days * 1e-3
        self._charge = problem.bill_days * run.demand_charge_per_kw / self._scale
        faults = (points.is_unfit @ problem.period_steps.T > 0)[
            options, np.arange(len(now))[:, None]
        ]
        prices = costs / self._scale + _PER_FAULT * faults
        picks, state = self._descended(state.astype(np.float32), effects, prices, modes[options])
        periods = np.arange(len(now))
        chosen, count = options[periods, picks], len(self._gauged)
        pushes = problem.period_means(points.pushes)[chosen, periods]
        swing_m = np.ptp(state[:, :count], axis=0)[self._swings].max(initial=0)
        tae = evaluated.tae + costs[periods, picks].sum()
        return Forecast(StationPlan(plan.station, modes[chosen], pushes), tae, float(swing_m))

    def _options(self, points: OperatingPoints, now: Indexes) -> Indexes:
        """The modes to try in each period. The first is the present one."""
        count, periods = len(points.pushes), np.arange(len(now))
        if count <= _ALL_MODES:
            return np.asarray((now[:, None] + np.arange(count)) % count)
        pushes, waste = self._problem.period_means(points.pushes), waste_of(self._problem, points)
        offsets = np.outer([-1, 1], _OFFSETS).ravel()[:, None] * self._rng.lognormal(
            0, 0.4, len(now)
        )
        gaps = abs(pushes - (pushes[now, periods] + offsets)[:, None]) / abs(offsets)[:, None]
        gaps[:, now, periods] = inf
        return np.column_stack([now, 0 * now, *(gaps + 4 * waste).argmin(axis=1)])

    def _gauge(self, evaluated: EvaluatedPlan, rows: Indexes) -> None:
        """Chooses the junctions to watch, and sets the bounds on them and on the tanks."""
        problem, run, limits = self._problem, evaluated.run, self._problem.steered
        least_m = limits.aims("pressure_low", run.junction_ids, problem.is_customer)
        most_m = limits.aims("pressure_high", run.junction_ids, problem.is_customer)
        lowest_m, highest_m = run.pressure_m.min(axis=0), run.pressure_m.max(axis=0)
        reach_m = (
            problem.survey.pressure_m[0, -1] - problem.survey.pressure_m[0, 1]
        ) * problem.is_customer
        near = [(lowest_m - least_m).argmin(), (most_m - highest_m).argmin(), reach_m.argmax()]
        near += np.argsort((lowest_m - highest_m) * problem.is_customer, kind="stable")[:2].tolist()
        near += [np.where(reach_m > 0.1, lowest_m - least_m, inf).argmin()]
        self._gauged = gauged = np.union1d(self._gauged, near)
        # Controls add instants between the steps, and the worst may come at one of those.
        at_steps_m = run.pressure_m[rows][:, gauged]
        under_m, over_m = (
            at_steps_m.min(axis=0) - lowest_m[gauged],
            highest_m[gauged] - at_steps_m.max(axis=0),
        )
        room_m = problem.tank_options[evaluated.plan.station.tank_option].room_m
        self._least = np.concatenate(
            [least_m[gauged] + under_m + _AIM_M, np.minimum(room_m[0] + _AIM_M, 0)]
        )
        self._most = np.concatenate(
            [most_m[gauged] - over_m - _AIM_M, np.maximum(room_m[1] - _AIM_M, 0)]
        )
        self._swings = np.flatnonzero(problem.is_customer[gauged])
        self._band_m = (self._aim_m - under_m - over_m - _AIM_M / 4)[self._swings]
        fall_m = limits.aims("tank_not_refilled", problem.survey.tanks)
        rise_m = limits.aims("tank_overfilled", problem.survey.tanks)
        self._ends_m = _AIM_M - fall_m, rise_m - _AIM_M

    def _effects(
        self, evaluated: EvaluatedPlan, rows: Indexes, points: OperatingPoints, options: Indexes
    ) -> tuple[Floats, Floats]:
        """The effects of each option: by step on pressures, levels and power; and on the cost."""
        problem, survey, steps = self._problem, self._problem.survey, np.arange(len(rows))
        areas_m2 = problem.tank_options[evaluated.plan.station.tank_option].areas_m2
        modes, count = options[problem.periods].T, len(self._gauged)  # by option and step
        prices = evaluated.run.price_per_kwh[rows] + problem.co2_per_kwh
        price = prices[:, evaluated.run.pump_ids.index(problem.pump_ids[0])]
        others = survey.others @ np.array([[1, problem.co2_per_kwh], [0, 1]])
        table = np.concatenate(
            [survey.pressure_m[..., self._gauged], survey.inflow_m3s, others], axis=2
        )
        pushes, power_kw = points.pushes[modes, steps], points.power_kw[modes, steps]
        direct = along(table, pushes)
        direct[..., -2:] += power_kw[..., None] * np.column_stack([0 * price + 1, price])
        direct -= direct[0]

        # A higher tank also moves the station along its curve.
        span = np.array([(pushes[0] - 0.3).clip(0), (pushes[0] + 0.3).clip(max=table.shape[1] - 1)])
        flow_m3s, lift_m, values = (
            np.diff(along(t, span), axis=0)[0] for t in (survey.flow_m3s, survey.lift_m, table)
        )
        curve = points.flow_rise_m3s[modes[0], steps]
        moved = (curve / (flow_m3s - curve * lift_m).clip(1e-9))[:, None] * survey.lift_rise_m
        rises = moved[..., None] * values[:, None]  # by step, tank and value
        rises[..., :count] += survey.pressure_rise_m[..., self._gauged]
        rises[..., count:-2] += survey.inflow_rise_m3s
        shares = moved * (flow_m3s / points.flow_m3s[modes[0], steps].clip(1e-6))[:, None]
        shares += (survey.lift_rise_m + moved * lift_m[:, None]) / points.lift_m[
            modes[0], steps, None
        ].clip(1)
        rises[..., -1] += shares * (power_kw[0] * price)[:, None]

        effects = np.zeros((len(rows), *options.shape, table.shape[2]))
        columns = [evaluated.run.tank_ids.index(name) for name in survey.tanks]
        is_open = (
            evaluated.run.tank_inflow_m3s[np.roll(rows, -1)][:, columns] != 0
        )  # a full one forgets
        level_m = np.zeros((*options.shape, len(areas_m2)))
        for step, (period, step_s) in enumerate(zip(problem.periods, problem.steps_s, strict=True)):
            change = effects[step]
            change[:] = level_m @ rises[step]
            change[period] += direct[:, step]
            gain_m = change[..., count:-2] * step_s / areas_m2
            change[..., count:-2] = level_m
            level_m = (level_m + gain_m) * is_open[step]
        costs = problem.bill_days * np.tensordot(problem.steps_s / 3600, effects[..., -1], 1)
        flat = effects[..., :-1].reshape(len(rows), options.size, -1).transpose(0, 2, 1)
        return np.ascontiguousarray(flat, np.float32), costs

    def _misses_m(self, states: Floats) -> Floats:
        """How far each trial is past its bounds. `states` is by step, value and trial."""
        lowest, highest = states[:, :-1].min(axis=0), states[:, :-1].max(axis=0)
        ends_m = states[-1, len(self._gauged) : -1]
        misses_m = (self._least[:, None] - lowest).clip(0) + (highest - self._most[:, None]).clip(0)
        beyond_m = np.maximum(self._ends_m[0][:, None] - ends_m, ends_m - self._ends_m[1][:, None])
        if peak := self._problem.peak:
            short_m = peak.level_m[:, None] + _AIM_M - states[peak.step, len(self._gauged) : -1]
            misses_m[len(self._gauged) :] += short_m.clip(0) * bool(peak.step)
        return np.asarray(misses_m.sum(axis=0) + beyond_m.clip(0).sum(axis=0))

    def _penalties(self, states: Floats) -> Floats:
        """What the state of each trial adds to its cost, as a share."""
        misses_m, count = self._misses_m(states), len(self._gauged)
        penalties = self._per_m * misses_m + (0.003 + self._per_excess) * (misses_m > 0)
        if misses_m.min() > 0:  # a limit may be missed as far in several periods
            short_m = (self._least[:count, None] - states[:, :count]).clip(0)
            penalties += self._per_m * short_m.mean(axis=0).sum(axis=0)
        penalties += self._staleness(states[:, count:-1])
        if self._charge:
            penalties += self._charge * states[:-1, -1].max(axis=0)
        if self._aim_m < inf and len(self._swings):
            pressure_m, band_m = states[:, self._swings], self._band_m[:, None].astype(np.float32)
            lowest, highest = pressure_m.min(axis=0), pressure_m.max(axis=0)
            # The steps that are nearly the worst count too, or a tie would stop all progress.
            outside_m = (abs(pressure_m - (lowest + highest) / 2) - band_m / 2).clip(0)
            excess_m = (highest - lowest - band_m).max(axis=0).clip(0) + 4 * outside_m.mean(
                axis=(0, 1)
            )
            penalties += 2 * excess_m / self._aim_m + self._per_excess * (excess_m > 0)
        return np.asarray(penalties)

    def _breaches(self, modes: NDArray[np.int64]) -> Floats:
        """How often each trial breaks the pumps' rules. `modes` is by trial, period and part."""
        rules, period_s = self._problem.rules, self._problem.period_s
        is_on = modes[..., :2, None] > np.arange(modes[..., :2].max())
        changes = is_on != np.roll(is_on, 1, axis=1)
        breaches = ((changes & is_on).sum(axis=1) - rules.max_starts).clip(0)
        for state, least_s in ((is_on, rules.min_run_s), (~is_on, rules.min_rest_s)):
            for later in range(1, ceil(min(least_s, DAY_S) / period_s)):
                breaches += (changes & state & ~np.roll(state, -later, axis=1)).sum(axis=1)
        return np.asarray(breaches.sum(axis=(1, 2)))

    def _drawn(self, gains_m: Floats, end_m: float, shape: tuple[int, ...]) -> Indexes:
        """Trials, as rows of three options. The first of all changes nothing."""
        rng, count, width = self._rng, len(gains_m), shape[1]
        drawn = np.zeros((count + _DRAWS, 3), np.intp)
        drawn[:count, 0] = np.arange(count)
        more = drawn[count:]
        more[:] = rng.integers(count, size=more.shape)
        more[rng.random(_DRAWS) < 0.6, 1] = 0
        if self._problem.survey.tanks:
            order = np.argsort(gains_m, kind="stable")
            least_m, most_m = (each.clip(max=_MOST_RISE_M).mean() for each in self._ends_m)
            wanted_m = rng.uniform(least_m, most_m, _DRAWS) - end_m
            near = gains_m[order].searchsorted(wanted_m - gains_m[more[:, :2]].sum(axis=1))
            more[:, 2] = order[(near + rng.integers(-4, 4, _DRAWS)).clip(0, count - 1)]
        for later, earlier in ((1, 0), (2, 0), (2, 1)):
            is_clash = more[:, later] // width == more[:, earlier] // width
            more[is_clash & (more[:, earlier] > 0), later] = 0
        return drawn

    def _descended(
        self, state: Floats, effects: Floats, prices: Floats, modes: NDArray[np.int64]
    ) -> tuple[Indexes, Floats]:
        """The option that is taken in each period, and the state then."""
        (periods, width), picks, idle = prices.shape, np.zeros(len(prices), np.intp), 0
        costs, tanks = (prices - prices[:, :1]).ravel(), slice(len(self._gauged), -1)
        for _ in range(_MOST_ROUNDS):
            count = max(len(self._problem.survey.tanks), 1)
            gains_m = effects[-1, tanks].sum(axis=0) / count
            drawn = self._drawn(gains_m, float(state[-1, tanks].sum()) / count, prices.shape)
            drawn = np.where(drawn == 0, picks[0], np.where(drawn == picks[0], 0, drawn))
            states = effects.take(drawn[:, 0], axis=2)
            states += effects.take(drawn[:, 1], axis=2)
            states += effects.take(drawn[:, 2], axis=2)
            states += state[..., None]
            penalties = costs[drawn].sum(axis=1) + self._penalties(states)
            if self._problem.rules[:3] != PumpRules()[:3]:
                taken = np.tile(picks, (len(drawn), 1))
                for each in drawn.T:
                    trials = np.flatnonzero(each != picks[0])
                    taken[trials, each[trials] // width] = each[trials] % width
                penalties += _PER_FAULT * self._breaches(modes[np.arange(periods), taken])
            best = int(penalties.argmin())
            idle = idle + 1 if penalties[best] > penalties[0] - 1e-6 else 0
            if idle == _MOST_IDLE:
                break
            for option in set(drawn[best].tolist()) - {int(picks[0])} if not idle else ():
                period, picks[period] = divmod(option, width)
                in_period = slice(period * width, (period + 1) * width)
                state = state + effects[..., option]
                effects[..., in_period] -= effects[..., [option]]
                costs[in_period] -= costs[option]
        return picks, state
