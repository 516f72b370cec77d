"""Iterated goal programming as Abdallah (2019) published it.

Within a step each pump's flow and power are constants, which makes the problem linear. Where a
run shows a flow to be wrong, the simulated one is taken and the programme is solved again.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import inf

import numpy as np

from ...hydraulics.project import Floats, Seconds
from ...operation.timetable import Timetable
from ...spec.units import DAY_S, HOUR_S, MINUTE_S
from .evaluator import EvaluatedSchedule, ScheduleEvaluator
from .linear_programme import Indexes, LinearProgramme
from .problem import ScheduleProblem

_AGREED_SHARE = 0.01
# The thesis's straight line through the cube of the speed, from 0.7 to 1.
_POWER_SLOPE, _POWER_OFFSET = 2.188, 1.2138
_UNBALANCED = 1000  # times the usual cost of a cubic metre, for one that no pump can bring


def step_edges_s(problem: ScheduleProblem, lengths_h: Sequence[float] | None) -> Seconds:
    """The edges of iELGP's steps.

    Steps are its only limit on starts, so a day has one for each. They part where prices do.
    """
    starts = min(each.rules.max_starts for each in problem.links)
    if lengths_h:
        lengths_s = np.round(np.multiply(lengths_h, 60)).astype(np.int64) * MINUTE_S
        edges_s = np.tile(lengths_s, problem.horizon_s // lengths_s.sum() + 1).cumsum()
        return np.array([0, *edges_s[edges_s < problem.horizon_s], problem.horizon_s])
    if starts >= 24:
        return problem.edges_s
    jumps = dict(
        zip(problem.edges_s[1:-1], abs(np.diff(problem.prices, axis=0)).sum(1), strict=True)
    )
    whole: set[int] = set()
    for begin_s in range(0, problem.horizon_s, DAY_S):
        end_s = min(begin_s + DAY_S, problem.horizon_s)
        inside = sorted(
            (t for t in jumps if begin_s < t < end_s and jumps[t]), key=lambda t: -jumps[t]
        )
        day_s = sorted([begin_s, *inside[: max(int(starts) - 1, 0)], end_s])
        while len(day_s) <= starts:
            n = int(np.diff(day_s).argmax())
            day_s.insert(n + 1, (day_s[n] + day_s[n + 1]) // 2 // MINUTE_S * MINUTE_S)
        whole.update(day_s)
    return np.array(sorted(whole))


class Ielgp:
    """The published method, one iteration at a time.

    Valves and pipes are no part of it. They do as `start` has them.
    """

    def __init__(
        self, evaluator: ScheduleEvaluator, start: EvaluatedSchedule, edges_s: Seconds
    ) -> None:
        self._evaluator, self._edges_s, self._start = evaluator, edges_s, start.timetable
        self._problem = problem = evaluator.problem
        self._pumps = [s for s, each in enumerate(problem.links) if each.is_pump]
        self._columns = evaluator.simulator.pump_columns(self._pumps)
        self._steps_s = np.diff(edges_s)
        best = np.array([(e.best_m3s, e.best_kw) for e in problem.links if e.is_pump]).T
        self._flow_m3s, self._power_kw = np.repeat(best[:, None], len(self._steps_s), axis=1)
        paid = np.cumsum(
            np.diff(problem.edges_s, prepend=0)[:, None]
            * problem.prices[[0, *range(len(problem.prices))]],
            0,
        )
        self._paid_s = np.diff(
            [np.interp(edges_s, problem.edges_s, paid[:, c]) for c in self._columns]
        ).T
        self._zones = [zone for zone in problem.zones if not zone.has_source]
        self._signs = np.array(
            [
                [(s in zone.fed_by) - (s in zone.drawn_by) for zone in self._zones]
                for s in self._pumps
            ]
        ).reshape(len(self._pumps), -1)
        self._used_m3 = self._measured(start)[2]
        self._target = -inf
        self.iterations, self.has_agreed = 0, False
        self.latest: EvaluatedSchedule | None = None
        self._seen: set[bytes] = set()

    def iterate(self) -> bool:
        """Makes one iteration, and returns whether there is more to do.

        There is none once a run agrees, or comes round again.
        """
        table = self._solved()
        if table is None or (evaluated := self._evaluator.run(table)) is None:
            return False
        self.latest, self.iterations = evaluated, self.iterations + 1
        flow_m3s, power_kw, used_m3 = self._measured(evaluated)
        is_off = abs(flow_m3s - self._flow_m3s) > _AGREED_SHARE * self._flow_m3s + 1e-6
        # What a zone gets by gravity is no constant either, and is mended in the same way.
        is_misjudged = abs(used_m3 - self._used_m3) > _AGREED_SHARE * abs(used_m3) + 0.1
        is_wrong = is_off.any(axis=1) | is_misjudged.any(axis=1)
        if not is_wrong.any():
            self.has_agreed = True
            return False
        step = int(is_wrong.argmax())
        off = {self._pumps[p] for p in np.flatnonzero(is_off[step])}
        coupled = [s for group in self._problem.groups if off.intersection(group) for s in group]
        is_taken = np.isin(self._pumps, coupled) & ~np.isnan(flow_m3s[step])
        self._flow_m3s[step, is_taken] = flow_m3s[step, is_taken]
        self._power_kw[step, is_taken] = power_kw[step, is_taken]
        self._used_m3[step] = used_m3[step]
        state = b"".join(
            each.round(5).tobytes() for each in (self._flow_m3s, self._used_m3.round(1))
        )
        has_cycled = state in self._seen
        self._seen.add(state)
        return not has_cycled

    def _measured(self, evaluated: EvaluatedSchedule) -> tuple[Floats, Floats, Floats]:
        """By step: each running pump's flow and power as at full speed, and each zone's use."""
        run, problem = evaluated.run, self._problem

        def sums(rates: Floats) -> Floats:
            running = np.vstack([0 * rates[:1], np.cumsum(rates * run.steps_s[:, None], axis=0)])[
                :-1
            ]
            at_edges = [np.interp(self._edges_s, run.times_s, each) for each in running.T]
            return np.diff(np.reshape(at_edges, (-1, len(self._edges_s)))).T

        speeds = evaluated.timetable.at(run.times_s)[:, self._pumps]
        is_variable = [problem.links[s].is_variable for s in self._pumps]
        flow_shares = np.where(is_variable, speeds, speeds > 0)
        power_shares = np.where(is_variable, _power_share(speeds), 1) * (speeds > 0)
        pumped_m3 = sums(run.read.flow_m3s[:, self._columns])
        stored_m3 = sums(run.read.inflow_m3s)
        gained_m3 = np.array([stored_m3[:, list(z.tanks)].sum(axis=1) for z in self._zones])
        with np.errstate(invalid="ignore", divide="ignore"):
            is_run = np.where(sums(flow_shares) > 0, 1.0, np.nan)
            return (
                is_run * pumped_m3 / sums(flow_shares),
                is_run * sums(run.read.power_kw[:, self._columns]) / sums(power_shares),
                pumped_m3 @ self._signs - gained_m3.reshape(-1, len(pumped_m3)).T,
            )

    def _solved(self) -> Timetable | None:
        problem, programme = self._problem, LinearProgramme()
        links = [problem.links[s] for s in self._pumps]
        slots = problem.slots_at(self._edges_s[:-1])
        is_allowed = np.logical_and.reduceat(problem.is_allowed[:, self._pumps], slots)
        is_variable = np.array([each.is_variable for each in links])
        fastest = np.where(is_variable, [each.fastest for each in links], 1.0)
        shares = programme.variables(0 * self._flow_m3s, 0, is_allowed * fastest)
        costs = self._power_kw * self._paid_s / HOUR_S
        goal = programme.rows([-inf], max(self._target, 0.0) if self.iterations else 0.0)
        programme.put(goal, shares, costs * np.where(is_variable, _POWER_SLOPE, 1))
        above = programme.variables([1.0], 0 if self.iterations and self._target >= 0 else -inf)
        programme.put(goal, above, -1)
        ons: dict[int, Indexes] = {}
        for p, link in enumerate(links):
            if link.is_variable:
                ons[p] = programme.variables(0 * self._steps_s, 0, 1, whole=True)
                programme.put(goal, ons[p], -_POWER_OFFSET * costs[:, p])
                _at_most(programme, (ons[p], link.slowest), (shares[:, p], 1))
                _at_most(programme, (shares[:, p], 1), (ons[p], link.fastest))
            if link.twin is not None:
                twin = self._pumps.index(link.twin)
                _at_most(programme, (shares[:, p], 1), (shares[:, twin], 1))
                if link.is_variable:  # when both run, they share a speed
                    rows = programme.rows(-inf, link.fastest + 0 * self._steps_s)
                    for variables, factor in (
                        (shares[:, twin], 1),
                        (shares[:, p], -1),
                        (ons[p], link.fastest),
                    ):
                        programme.put(rows, variables, factor)
        self._balance(programme, shares)
        if (solution := programme.solve()) is None:
            return None
        if not self.iterations:  # every pump is at its best, which is the goal from now on
            self._target = float(solution[above[0]])
        return self._timetable(solution[shares])

    def _balance(self, programme: LinearProgramme, shares: Indexes) -> None:
        problem, pumped_m3 = self._problem, self._flow_m3s * self._steps_s[:, None]
        nothing, dear = 0.0 * self._steps_s, _UNBALANCED * problem.usual_cost / problem.usual_m3
        for number, zone in enumerate(self._zones):
            rows = programme.rows(self._used_m3[:, number], self._used_m3[:, number])
            programme.put(rows[:, None], shares, pumped_m3 * self._signs[:, number])
            for sign in (1, -1):
                programme.put(rows, programme.variables(nothing + dear), sign)
            for column in zone.tanks:
                tank = problem.tanks[column]
                start_m3 = tank.volume_m3(tank.start_m)
                least_m3 = nothing + tank.volume_m3(tank.least_m) - start_m3
                least_m3[-1] = tank.volume_m3(tank.end_m) - start_m3
                held = programme.variables(
                    nothing, least_m3, tank.volume_m3(tank.most_m) - start_m3
                )
                steps = programme.rows(nothing, 0)
                programme.put(steps, held)
                programme.put(steps[1:], held[:-1], -1)
                for sign in (1, -1):  # a rise and a fall, whose sum bears the weight
                    moved = programme.variables(nothing + problem.movement_per_m3[column])
                    programme.put(np.array([steps, rows]), moved, -sign)

    def _timetable(self, shares: Floats) -> Timetable:
        begins_s, changes = self._edges_s[:-1], []
        for s, link in enumerate(self._problem.links):
            if not link.is_pump:
                changes.append((self._start.times_s.tolist(), self._start.modes[:, s].tolist()))
                continue
            pump_shares = shares[:, self._pumps.index(s)]
            if link.is_variable:
                changes.append(
                    (begins_s.tolist(), (pump_shares * (pump_shares > link.slowest / 2)).tolist())
                )
                continue
            ends_s = begins_s + np.round(pump_shares * self._steps_s / MINUTE_S) * MINUTE_S
            times_s = np.column_stack([begins_s, np.minimum(ends_s, self._edges_s[1:])]).ravel()
            changes.append((times_s.tolist(), [link.fastest, 0.0] * len(pump_shares)))
        return Timetable.by_link(changes, self._problem.horizon_s)


def _power_share(speeds: Floats) -> Floats:
    return np.asarray(np.maximum(_POWER_SLOPE * speeds - _POWER_OFFSET, 0.01))


def _at_most(
    programme: LinearProgramme, less: tuple[Indexes, float], more: tuple[Indexes, float]
) -> None:
    rows = programme.rows(np.zeros(len(less[0])))
    programme.put(rows, more[0], more[1])
    programme.put(rows, less[0], -less[1])
