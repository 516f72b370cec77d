"""A plan as a verified design, and as the text by which a user can ask for it again."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.changes import Changes
from ...design.new_station import StationPump
from ...design.reacting import PumpControl
from ...design.verification import Assessment
from ...hydraulics.project import Floats
from ...hydraulics.pump_curves import duty_point, ending_at_last_point
from ...limits.measures import swings_m
from ...network.origin import unused_name
from ...spec import problems
from .curves import pump_curves, system_curves
from .formulation import StationFormulation
from .plans import Station, StationPlan
from .problem import StationProblem
from .reacting import with_controls


class StationDesign(NamedTuple):
    """A verified station, with what is shown of it."""

    design: Assessment
    swing_m: float
    node: str | None  # that sets it
    text: str  # as station.design takes it
    curves: dict[tuple[str, str], Floats]  # by kind and name: rows of flow in m³/s and head
    has_standby: bool  # which is the last of its pumps
    is_proved: bool  # else it was run on its design day alone

    @property
    def is_sound(self) -> bool:
        """Whether it meets every limit but that on swing, which is the front's own axis."""
        return all(each.code == "swing_high" for each in self.design.violations)


def _verified(formulation: StationFormulation, plan: StationPlan) -> StationDesign:
    """The plan as the text of its own model gives it. Raises InputError if that cannot be run."""
    problem, changes = formulation.problem, with_controls(formulation, _changes(formulation, plan))
    design = formulation.context.prove(formulation.verifier.verify(changes), runs=())
    run, curves = design.run, dict(pump_curves(problem, plan))
    most_m3s = max((each[:, 0].max() for each in curves.values()), default=0.0)
    curves = dict(system_curves(problem, run, most_m3s)) | curves
    swing_m = swings_m(run, design.limits)
    node = run.junction_ids[swing_m.argmax()] if swing_m.any() else None
    figures = float(swing_m.max(initial=0)), node, _text(problem, plan), curves
    is_proved = not formulation.context.study.standard.asks_anything
    return StationDesign(design, *figures, problem.has_standby, is_proved)


def runnable(
    formulation: StationFormulation, plans: Iterable[StationPlan]
) -> Iterator[StationDesign]:
    """The designs of those plans that EPANET can run."""
    for plan in plans:
        with suppress(problems.InputError):
            yield _verified(formulation, plan)


def proved(formulation: StationFormulation, station: StationDesign) -> StationDesign:
    """The same design, put to the whole proof."""
    if station.is_proved:
        return station
    return station._replace(design=formulation.context.prove(station.design), is_proved=True)


def _changes(formulation: StationFormulation, plan: StationPlan) -> Changes:
    problem, station, place = formulation.problem, plan.station, formulation.location
    speeds = [tuple(row.tolist()) for row in plan.speeds[:, problem.periods[:-1]]]
    ids = problem.pump_ids[: len(speeds)]
    if problem.has_standby:
        ids.append(unused_name("station_standby", formulation.context.network.link_name_list))
        speeds.append(())
    types = (problem.types[kind] for kind in station.bought(problem))
    pumps = tuple(
        StationPump(
            name,
            t.name,
            duty_point(t.heads_m),
            ending_at_last_point(t.heads_m),
            t.efficiencies,
            by_step,
            price,
            station.has_drives,
        )
        for name, t, by_step, price in zip(
            ids, types, speeds, station.pump_prices(problem).tolist(), strict=True
        )
    )
    diameter_m = problem.tank_options[station.tank_option].diameter_m
    tanks = {formulation.tank: diameter_m} if formulation.tank and diameter_m else {}
    if formulation.keeps_pumps:  # they stay where they are, shut
        shut = tuple(PumpControl(name) for name in sorted(place.retired_pumps))
        place = Changes(station=place.station, controls=shut)
    return replace(
        place, station=place.station and replace(place.station, pumps=pumps), tank_diameters_m=tanks
    )


def _text(problem: StationProblem, plan: StationPlan) -> str:
    station = plan.station
    kinds = [n for n, count in enumerate(station.counts) if count]
    described: dict[str, object] = {
        "pumps": [
            {
                "type": problem.types[station.types[n]].name,
                "count": station.counts[n],
                "running": plan.modes[:, n].tolist(),
            }
            for n in kinds
        ]
    }
    if station.has_drives:
        described["speeds"] = plan.modes[:, 2].tolist()
    if diameter_m := problem.tank_options[station.tank_option].diameter_m:
        described["tank_diameter_m"] = diameter_m
    return json.dumps(described, ensure_ascii=False, separators=(",", ":"))


def from_text(problem: StationProblem, text: str) -> StationPlan:
    """The plan that the text describes. Raises InputError unless this study could have found it."""
    names, periods = [each.name for each in problem.types], len(problem.period_steps)
    try:
        described = json.loads(text)
        first, *others = described["pumps"]
        (second,) = others or [first | {"count": 0, "running": [0] * periods}]
        station = Station(
            (names.index(first["type"]), names.index(second["type"])),
            (int(first["count"]), int(second["count"])),
            "speeds" in described,
            [each.diameter_m for each in problem.tank_options].index(
                described.get("tank_diameter_m")
            ),
        )
        speeds = described.get("speeds", [100] * periods)
        modes = np.column_stack([first["running"], second["running"], speeds])
        if not (min(station.counts) >= 0 and 0 < sum(station.counts) <= problem.counts[1]):
            raise ValueError(text)
        modes[~modes[:, :2].any(axis=1), 2] = 100
        if (
            len(modes) != periods
            or not (station.modes(problem)[:, None] == modes).all(axis=2).any(axis=0).all()
        ):
            raise ValueError(text)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise problems.InputError([problems.problem("design_unknown", "station.design")]) from error
    return StationPlan(station, modes.astype(np.int64), np.zeros(periods))
