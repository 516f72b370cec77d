"""A plan as the text by which a user can ask for it again, under the user's own ids."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import replace
from math import pi
from typing import Any

from wntr.network import WaterNetworkModel

from ...context import Context
from ...design.changes import Changes, applied
from ...network.inp import inp_text
from ...network.origin import origin
from ...operation.plant import LevelTrigger
from ...spec.problems import InputError, problem
from .changes_text import plain, typed
from .offering import allows_any_plant, allows_any_schedule, has_decisions
from .offers import PipeWork, PlannedTank
from .space import DesignSpace, MasterPlan

_SIZES = ("volume_m3", "floor_m", "diameter_m", "depth_m", "least_m")
_EXCUSED, _CHANGES, _UNCUT = "inherits", "changes", "all_days"
_SAME_MM = 0.05
# WNTR refuses a value by an assertion or a RuntimeError.
_OF_A_BAD_TEXT = (
    *(ValueError, LookupError, TypeError, AttributeError, StopIteration),
    *(ArithmeticError, AssertionError, RuntimeError),
)


def as_text(wn: WaterNetworkModel, plan: MasterPlan, *, is_excused: bool) -> str:
    """The plan as JSON. `is_excused`: more is accepted than the strongest design leaves."""
    users_id = origin(wn).users_id

    def by_link(values: dict[str, Any]) -> dict[str, Any]:
        return {users_id("pipes", name): value for name, value in values.items()}

    def sized(work: PipeWork) -> list[float]:
        return [round(1000 * work.diameter_m, 3), round(work.roughness, 9)]

    described = {
        "pipes": by_link({name: [work.kind, *sized(work)] for name, work in plan.works.items()}),
        "tanks": {
            name: {"node": users_id("junctions", tank.node), "riser": sized(tank.riser)}
            | {size: getattr(tank, size) for size in _SIZES}
            for name, tank in plan.tanks.items()
        },
        "larger": {users_id("tanks", name): gain for name, gain in plan.gains_m3.items()},
        "pumps": by_link(plan.pumps),
        "timetable": by_link({n: "".join(map(str, day)) for n, day in plan.timetable.items()}),
        "triggers": by_link(
            {n: [users_id("tanks", t[0]), *t[1:]] for n, t in plan.triggers.items()}
        ),
        _CHANGES: plain(plan.changes),
        _UNCUT: plan.is_uncut,
        _EXCUSED: is_excused and plan.changes is None,
    }
    shown = {key: value for key, value in described.items() if value}
    return json.dumps(shown, ensure_ascii=False, separators=(",", ":"))


def from_text(context: Context, space: DesignSpace, text: str) -> tuple[MasterPlan, bool]:
    """The plan, and whether it is excused. Raises InputError unless the study offers it all."""
    reader = _PlanReader(context.network, space, text[:20])
    try:
        if (given := json.loads(text)).keys() - {_UNCUT} == {_CHANGES}:
            reader.at = _CHANGES
            changes = _allowed(context, typed(Changes, given[_CHANGES]))
            return MasterPlan(changes=changes, is_uncut=bool(given.get(_UNCUT))), False
        return reader.read(given)
    except _OF_A_BAD_TEXT as error:
        raise InputError([problem("build_unknown", "design.build", name=reader.at)]) from error


def _allowed(context: Context, changes: Changes) -> Changes:
    """The same changes, if they fit the network and the study leaves room for them."""
    study, works = context.study, replace(changes, operation=None)
    _require(allows_any_schedule(study) or not changes.operation)
    is_of_pipes = works.is_of_pipes_alone and not has_decisions(study)
    _require(allows_any_plant(study) or is_of_pipes or works == Changes())
    inp_text(applied(context.network, changes, []))
    return changes


def _require(is_so: object) -> None:
    if not is_so:
        raise ValueError


def _work(
    works: Iterable[PipeWork], diameter_mm: float, roughness: float | None = None
) -> PipeWork:
    return next(
        each
        for each in works
        if abs(1000 * each.diameter_m - diameter_mm) < _SAME_MM
        and (roughness is None or abs(each.roughness - roughness) < 1e-8)
    )


class _PlanReader:
    """Reads a plan against the offers. `at` is the name that it had reached, for a refusal."""

    def __init__(self, wn: WaterNetworkModel, space: DesignSpace, at: str) -> None:
        self._users_id, self._space, self.at = origin(wn).users_id, space, at

    def _named(self, layer: str, offered: dict[str, Any], given: Any) -> Iterable[tuple[Any, Any]]:
        known = {self._users_id(layer, name): each for name, each in offered.items()}
        for self.at, value in given.items():
            yield known[self.at], value

    def read(self, given: Any) -> tuple[MasterPlan, bool]:
        offers, plan = self._space.offers, MasterPlan()
        pipes, tanks, larger, pumps, timetable, triggers = (
            given.pop(key, {})
            for key in ("pipes", "tanks", "larger", "pumps", "timetable", "triggers")
        )
        is_excused = bool(given.pop(_EXCUSED, False))
        for self.at in given:
            raise KeyError(self.at)
        for offer, (kind, *size) in self._named("pipes", {o.id: o for o in offers.pipes}, pipes):
            plan.works[offer.id] = _work((w for w in offer.works if w.kind == kind != ""), *size)
        for offer in (each for each in offers.pipes if each.works[0].kind == "lay"):
            self.at = self._users_id("pipes", offer.id)
            _require(offer.id in plan.works)
        for offer, tank in self._named("tanks", {o.id: o for o in offers.tanks}, tanks):
            (node,) = (n for n in offer.sites if self._users_id("junctions", n) == tank["node"])
            volume_m3, floor_m, diameter_m, depth_m, least_m = (float(tank[s]) for s in _SIZES)
            _require(volume_m3 in offer.volumes_m3 and diameter_m > 0 and 0 <= least_m < depth_m)
            _require(pi / 4 * diameter_m**2 * depth_m <= 1.001 * volume_m3)
            riser = _work(offer.risers, *tank["riser"])
            plan.tanks[offer.id] = PlannedTank(
                node, volume_m3, floor_m, diameter_m, depth_m, least_m, riser
            )
            _require(offer.tower_m(plan.tanks[offer.id]) >= 0)
        for offer, gain in self._named("tanks", {o.id: o for o in offers.growths}, larger):
            plan.gains_m3[offer.id] = offer.volumes_m3[offer.volumes_m3.index(gain, 1)]
        for offer, count in self._named("pumps", {o.beside: o for o in offers.pumps}, pumps):
            plan.pumps[offer.beside] = range(len(offer.ids) + 1).index(count)
        self._operate(plan, timetable, triggers)
        return plan, is_excused

    def _operate(self, plan: MasterPlan, timetable: Any, triggers: Any) -> None:
        space = self._space
        absent = {n for o in space.offers.pumps for n in o.ids[plan.pumps.get(o.beside, 0) :]}
        names = {each.id: each.id for each in space.links if each.id not in absent}
        for name, day in self._named("pumps", names, timetable):
            _require(len(day) == space.periods)
            plan.timetable[name] = ["01".index(each) for each in day]
        watched = {self._users_id("tanks", b.tank): b.tank for b in space.groups if b.tank}
        for name, (tank, on_m, off_m, starts_on) in self._named("pumps", names, triggers):
            _require(0 <= on_m < off_m and name not in plan.timetable)
            plan.triggers[name] = LevelTrigger(
                watched[tank], float(on_m), float(off_m), bool(starts_on)
            )
        for name in names if plan.is_operated or plan.pumps else ():
            self.at = self._users_id("pumps", name)
            _require(name in plan.timetable or name in plan.triggers)
