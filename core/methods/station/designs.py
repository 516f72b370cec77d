"""A plan as changes to the network, and as the text by which a user can ask for it again."""

from __future__ import annotations

import json
from dataclasses import replace

import numpy as np

from ...design.changes import Changes
from ...design.new_station import StationPump
from ...network.origin import unused_name
from ...spec.problems import InputError, problem
from .briefing import Setup
from .plans import Plan, Station
from .pumps import as_written


def as_changes(setup: Setup, plan: Plan) -> Changes:
    brief, station, place = setup.brief, plan.station, setup.place
    speeds = [tuple(own.tolist()) for own in plan.speeds[:, brief.periods[:-1]]]
    ids = brief.pump_ids[: len(speeds)]
    if brief.has_standby:
        ids.append(unused_name("station_standby", setup.verifier.network.link_name_list))
        speeds.append(())
    types = (brief.types[kind] for kind in station.pumps + station.standby(brief))
    pumps = tuple(
        StationPump(
            name,
            t.name,
            t.duty,
            as_written(t.heads_m),
            t.efficiencies,
            own,
            price,
            station.has_drives,
        )
        for name, t, own, price in zip(
            ids, types, speeds, station.pump_prices(brief).tolist(), strict=True
        )
    )
    diameter_m = brief.settings[station.setting].diameter_m
    tanks = {setup.tank: diameter_m} if setup.tank and diameter_m else {}
    return replace(
        place, station=place.station and replace(place.station, pumps=pumps), tank_diameters_m=tanks
    )


def as_text(setup: Setup, plan: Plan) -> str:
    brief, station = setup.brief, plan.station
    kinds = [n for n, count in enumerate(station.counts) if count]
    described: dict[str, object] = {
        "pumps": [
            {
                "type": brief.types[station.types[n]].name,
                "count": station.counts[n],
                "running": plan.modes[:, n].tolist(),
            }
            for n in kinds
        ]
    }
    if station.has_drives:
        described["speeds"] = plan.modes[:, 2].tolist()
    if diameter_m := brief.settings[station.setting].diameter_m:
        described["tank_diameter_m"] = diameter_m
    return json.dumps(described, ensure_ascii=False, separators=(",", ":"))


def from_text(setup: Setup, text: str) -> Plan:
    """Raises InputError unless it is a design that this study could have found."""
    brief = setup.brief
    names, periods = [each.name for each in brief.types], len(brief.period_steps)
    try:
        described = json.loads(text)
        first, *others = described["pumps"]
        (second,) = others or [first | {"count": 0, "running": [0] * periods}]
        station = Station(
            (names.index(first["type"]), names.index(second["type"])),
            (int(first["count"]), int(second["count"])),
            "speeds" in described,
            [each.diameter_m for each in brief.settings].index(described.get("tank_diameter_m")),
        )
        speeds = described.get("speeds", [100] * periods)
        modes = np.column_stack([first["running"], second["running"], speeds])
        if not (min(station.counts) >= 0 and 0 < sum(station.counts) <= brief.counts[1]):
            raise ValueError(text)
        modes[~modes[:, :2].any(axis=1), 2] = 100
        if (
            len(modes) != periods
            or not (station.modes(brief)[:, None] == modes).all(axis=2).any(axis=0).all()
        ):
            raise ValueError(text)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError([problem("design_unknown", "station.design")]) from error
    return Plan(station, modes.astype(np.int64), np.zeros(periods))
