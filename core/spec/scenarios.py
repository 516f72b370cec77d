"""The study's [[scenarios]]: named edits to the network, which leave the user's layers alone."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .decisions import FIELDS
from .setting import Setting, SettingsTable, setting

SCENARIOS, SCENARIO = "scenarios", "scenario"


# fmt: off
@dataclass(frozen=True)
class ScenarioSettings(SettingsTable, name="", title="Scenarios"):
    """The keys that stand at the top of a study, in no table."""

    scenario: str | None = setting(
        "Ask it of the scenario", None, "",
        "The name of one of the scenarios. The question is then asked of the network with its "
        "edits made.", kind="text", absent="the network as it is", has_row=False)
    scenarios: Sequence[Mapping[str, Any]] = setting(
        "Scenarios", (), "", "Each is a named set of edits to the network.", kind="records",
        has_row=False)


_GROUND = Setting("ground_m", "Ground level", None, "m", "Of a place that is at no junction.",
                  least=-500, most=9000, absent="the terrain's, else the nearest junction's")
_ROUGHNESS = Setting("roughness", "Roughness", None, "",
                     "In the terms of the model's headloss formula.", above=0,
                     absent="as under Pipes")
_DIAMETER = Setting("diameter_mm", "Diameter", None, "mm", "Internal.", least=10, most=10000,
                    absent="none")
_FIELDS = {
    SCENARIOS: (
        Setting("name", "Name", None, "", "For the results.", kind="text", absent="its number"),
        Setting("demand_factor", "Demand multiplied by", 1.0, "",
                "For today's customers: 1.2 is a growth of a fifth.", above=0, most=100),
        Setting("demands", "New demand", (), "", "Such as that of an estate.", kind="records"),
        Setting("diameters", "Resized pipes", (), "", "Each is priced as a new pipe.",
                kind="records"),
        Setting("closed", "Shut links", (), "",
                "Pipes, valves or pumps. No control opens them again.", kind="ids",
                picks=("pipes", "valves", "pumps")),
        Setting("closed_at", "Shut at", (), "", "The pipe that is nearest to each point.",
                kind="points"),
        Setting("mains", "New mains", (), "", "Between nodes or points.", kind="records"),
        Setting("tanks", "New tanks", (), "", "At a junction or a point.", kind="records"),
    ),
    "scenarios.demands": (
        Setting("node", "Junction", None, "", "It draws the flow, on its own pattern.", kind="id",
                absent="none"),
        Setting("at", "Point", None, "", "The nearest junction draws the flow.", kind="point",
                absent="none"),
        Setting("polygon", "Area", None, "",
                "The junctions within it share the flow. If it has none, the nearest draws it.",
                kind="points", count=3, absent="none"),
        Setting("flow_lps", "Mean flow", None, "L/s", "On top of what is drawn there today.",
                above=0, most=1e5, absent="none"),
        Setting("people", "People", None, "", "Each adds the use by one person.", above=0,
                most=1e7, absent="none"),
        Setting("homes", "Homes", None, "", "Each adds the people in a building.", above=0,
                most=1e7, absent="none"),
    ),
    "scenarios.diameters": (
        Setting("pipe", "Pipe", None, "", "Its id.", kind="id", absent="none"),
        Setting("at", "Point", None, "", "It stands for the nearest pipe.", kind="point",
                absent="none"),
        _DIAMETER,
        _ROUGHNESS,
    ),
    "scenarios.mains": (
        Setting("from_node", "From", None, "", "The id of a node.", kind="id",
                absent="the first point of its route"),
        Setting("to_node", "To", None, "", "The id of a node.", kind="id",
                absent="the last point of its route"),
        Setting("path", "Route", None, "",
                "An end that is at no node becomes a new junction.", kind="points", count=1,
                absent="a straight line"),
        Setting("snap_m", "Snapping distance", 10.0, "m",
                "An end of the route joins a junction or a tank that is this near.", most=1e4),
        _DIAMETER,
        Setting("length_m", "Length", None, "m", "Of the whole main.", above=0, most=1e6,
                absent="as it is drawn"),
        _ROUGHNESS,
        _GROUND,
    ),
    "scenarios.tanks": (
        Setting("node", "Junction", None, "", "The one that it is joined to.", kind="id",
                absent="the nearest"),
        Setting("at", "Point", None, "", "A main leads from there to the junction.", kind="point",
                absent="at the junction"),
        Setting("volume_m3", "Volume", None, "m³", "When it is full.", least=1, most=1e7,
                absent="none"),
        Setting("tower_m", "Tower", None, "m", "From the ground to the floor of the tank.",
                most=500, absent="the height at which it fills and drains"),
        Setting("diameter_mm", "Diameter of its pipe", None, "mm", "Internal.", least=10,
                most=10000, absent="one that suits its flow"),
        _GROUND,
    ),
}
# fmt: on
SCENARIO_FIELDS = {key: {each.key: each for each in own} for key, own in _FIELDS.items()}
# The keys of every kind of record in a study, by the path that leads to it.
RECORD_FIELDS = FIELDS | SCENARIO_FIELDS
# A record needs a key of each of these groups. Of those in ONLY_ONE_OF it may have no second.
ONLY_ONE_OF: dict[str, tuple[tuple[str, ...], ...]] = {
    "scenarios.demands": (("node", "at", "polygon"), ("flow_lps", "people", "homes")),
    "scenarios.diameters": (("pipe", "at"), ("diameter_mm",)),
}
NEEDS_ONE_OF: dict[str, tuple[tuple[str, ...], ...]] = {
    **ONLY_ONE_OF,
    "scenarios.mains": (("from_node", "path"), ("to_node", "path"), ("diameter_mm",)),
    "scenarios.tanks": (("node", "at"), ("volume_m3",)),
}


def one_line(name: str) -> str:
    return " ".join(re.sub(r"[\x00-\x1f\x7f]", " ", name).split())


def scenario_names(scenarios: Sequence[Mapping[str, Any]]) -> list[str]:
    """The name of each, on one line. A name that is taken already gets a number after it."""
    given = [one_line(each.get("name", "")) or str(n) for n, each in enumerate(scenarios, 1)]
    names: list[str] = []
    for wanted in given:
        name, number = wanted, 1
        while name in names or (name != wanted and name in given):
            number += 1
            name = f"{wanted} ({number})"
        names.append(name)
    return names
