"""The keys of a master plan's decisions and loadings. Each of those is a table in a list."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .setting import Setting

DECISIONS = ("design.pipes", "design.new_tanks", "design.larger_tanks", "design.more_pumps")
LOADINGS = "design.loadings"


# fmt: off
_VOLUMES = Setting("volumes_m3", "Volumes", None, "m³", "One of these is chosen, or none.",
                   kind="numbers", above=0, absent="some that suit the network", main=True)
_PRICES = Setting("prices", "Their prices", None, "", "One for each volume.", kind="numbers",
                  absent="by the settings under Tanks", main=True)
_ROUGHNESS = Setting("roughness", "Roughness of new pipes", None, "",
                     "In the terms of the model's headloss formula.", above=0,
                     absent="as under Pipes")
_SIZES = Setting("sizes", "Sizes and prices", None, "",
                 "Each is a diameter in mm, and the price of a metre.", kind="pairs",
                 absent="the pipe catalogue")
_FIELDS = {
    "design.pipes": (
        Setting("ids", "Pipes", None, "", "No pipe may be in two decisions.", kind="ids",
                absent="all that no other decision names", main=True, picks=("pipes",)),
        Setting("options", "What may be done", ("replace", "parallel"), "",
                "A pipe may also be left as it is, unless it is to be laid new.", kind="words",
                choices=("lay", "line", "replace", "parallel"), main=True),
        Setting("lining_cost_per_m", "Price of cleaning and lining", None, "per m",
                "For a pipe of any size.", above=0, absent="none", main=True),
        Setting("lining_prices", "Prices of lining by size", None, "",
                "Each is a diameter in mm, and the price of a metre.", kind="pairs", absent="none"),
        Setting("lined_roughness", "Roughness once lined", None, "",
                "In the terms of the model's headloss formula.", above=0, absent="none", main=True),
        _SIZES,
        _ROUGHNESS,
    ),
    "design.new_tanks": (
        Setting("ids", "Junctions", None, "", "Where a tank may stand.", kind="ids",
                absent="some across the network", main=True, picks=("junctions",)),
        Setting("count", "Most tanks", 1, "", "No two stand at one junction.", kind="integer",
                least=1, most=10, main=True),
        _VOLUMES,
        _PRICES,
        Setting("floors_m", "Levels of the floor", None, "m",
                "Above the same datum as the elevations.", kind="numbers", least=-500,
                absent="near the head at the junction"),
        Setting("shapes", "Shapes", (0.75, 1.0, 1.5, 2.0, 3.0, 4.0), "",
                "The diameter over the depth.", kind="numbers", above=0, most=100),
        Setting("emergency", "Emergency storage", (0.1, 0.25, 0.4), "",
                "The shares of the volume that may be kept below the lowest level of the day.",
                kind="numbers", most=0.95),
        _SIZES,
        _ROUGHNESS,
    ),
    "design.larger_tanks": (
        Setting("ids", "Tanks", None, "", "Each keeps its levels, and gains one of the volumes.",
                kind="ids", absent="all that no other decision names", main=True, picks=("tanks",)),
        _VOLUMES,
        _PRICES,
    ),
    "design.more_pumps": (
        Setting("ids", "Pumps", None, "", "The new ones are like these, and stand beside them.",
                kind="ids", absent="one of each station", main=True, picks=("pumps",)),
        Setting("count", "Most to add", 1, "", "Beside each.", kind="integer", least=1, most=20,
                main=True),
        Setting("price", "Price of one", None, "", "Installed.", above=0,
                absent="by the settings under Pumps", main=True),
    ),
    LOADINGS: (
        Setting("ids", "Junctions with a fire", (), "", "They all draw at once.", kind="ids",
                main=True, picks=("junctions",)),
        Setting("name", "Name", None, "", "For the results.", kind="text", absent="its number",
                main=True),
        Setting("flow_lps", "Flow at each", None, "L/s", "On top of the junction's own demand.",
                above=0, absent="none", main=True),
        Setting("hours", "Lasts for", 0.0, "h", "0 is an instant.", most=72, main=True),
        Setting("min_pressure_m", "Lowest pressure", None, "m", "At junctions with demand.",
                most=1000, absent="that in a fire if it has one, else the day's", main=True),
        Setting("demand", "Demand", "peak", "", "That of the day's peak, or the day's mean.",
                kind="choice", choices=("peak", "mean"), main=True),
        Setting("demand_factor", "Multiplied by", 1.0, "", "For every junction.", most=100,
                main=True),
        Setting("replaces_demand", "Fire replaces demand", False, "",
                "A junction with a fire draws nothing else.", kind="flag"),
        Setting("pumps_out", "Pumps out of service", (), "", "All the others run.", kind="ids",
                main=True, picks=("pumps",)),
        Setting("tanks", "Tanks start", "day", "",
                "As they start the day, full, or at their lowest level. They may drain to the "
                "floor.", kind="choice", choices=("day", "full", "lowest"), main=True),
    ),
}
# fmt: on
FIELDS = {key: {each.key: each for each in fields} for key, fields in _FIELDS.items()}
# The layer that the ids of each kind of record are in.
LAYER_OF = {key: fields["ids"].picks[0] for key, fields in FIELDS.items()}


def filled(key: str, record: Mapping[str, Any]) -> dict[str, Any]:
    """The record with the default of every key that it lacks."""
    return {name: record.get(name, each.default) for name, each in FIELDS[key].items()}


def record_name(key: str, number: int) -> str:
    """The name by which a message calls a record. They count from one."""
    return f"{key}[{number}]"
