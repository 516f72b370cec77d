"""The study's table [station]."""

from __future__ import annotations

from dataclasses import dataclass

from ...setting import SettingsTable, setting

_NEW_STATION = "A new station"


# fmt: off
@dataclass(frozen=True)
class StationSettings(SettingsTable, name="station", title="Station"):
    """Where the station stands, and the pumps that it may have."""

    pump: str | None = setting(
        "Station to design", None, "",
        "It is named by one of its pumps. The new ones stand in its place, and the others go too.",
        kind="text", absent="the one that uses most energy", main=True, picks=("pumps",))
    pipe: str | None = setting(
        "Pipe for a new station", None, "", "It stands at the end where the water enters.",
        kind="text", absent="none", picks=("pipes",), main=True, fold=_NEW_STATION)
    node: str | None = setting(
        "Junction for a new station", None, "",
        "It is fed from a new source, in place of any inflow that it has.", kind="text",
        absent="none", picks=("junctions",), main=True, fold=_NEW_STATION)
    source_head_m: float | None = setting(
        "Water level of the new source", None, "m", "Above the same datum as the elevations.",
        least=-500, most=9000, absent="none", main=True, fold=_NEW_STATION)
    required: bool = setting(
        "Insist on new pumps", False, "",
        "Return a new station even where it is cheaper to keep the present one.", kind="flag",
        main=True)
    catalogue: str | None = setting(
        "Pump catalogue", None, "",
        "A CSV or xlsx file with the columns pump, flow_lps and head_m, and a row for each "
        "point of a curve. It may have efficiency and price too.", kind="path",
        absent="indicative sizes that suit the network", main=True)
    min_pumps: int = setting(
        "Fewest duty pumps", 1, "", "A standby is not counted.", kind="integer", least=1, most=20)
    max_pumps: int | None = setting(
        "Most duty pumps", None, "", "A standby is not counted.", kind="integer", least=1, most=20,
        absent="4, or as many as now; 10 with a catalogue or no standard")
    sizes: int = setting(
        "Sizes of pump", 2, "", "With 1, all the pumps are alike.", kind="integer", least=1, most=2)
    drives: str = setting(
        "Variable-speed drives", "optional", "",
        "With drives, every pump has one, and those that run share a speed.", kind="choice",
        choices=("optional", "never", "always"), main=True)
    drive_cost: float = setting(
        "Price of a drive", 0.25, "share",
        "As a share of its pump's price, in every command. The default is indicative.", most=10)
    standby: bool = setting(
        "Standby pump", False, "",
        "One more of the largest is bought, even where the standard of service asks for none.",
        kind="flag", main=True)
    tank: str | None = setting(
        "Tank whose size is chosen", None, "",
        "It may hold up to four times as much, and in a plan as little as a quarter.", kind="text",
        absent="none", picks=("tanks",))
    tank_end_m: float = setting(
        "Tanks end within", 0.1, "m",
        "Of their starting level, either way, once you set it. Until then no tank may end lower, "
        "and a new station leaves its own at most this much higher if it can.", least=0.01,
        most=100)
    period_hours: int = setting(
        "Hours between switchings", 1, "h",
        "Pumps start, stop and change speed only this often, from the start of the run.",
        kind="integer", least=1, most=24)
    cost_formula: str | None = setting(
        "Formula for a pump's price", None, "",
        "For every pump that has no quoted price, in every command. 'flow' takes the settings "
        "under Pumps, and 'flow_and_head' the next three.", kind="choice",
        choices=("flow_and_head", "flow"), absent="flow, unless one of the next three is given")
    cost_factor: float = setting(
        "Pump price by flow and head, factor", 500.0, "",
        "A pump costs cost_factor × (duty flow in US gallons a minute) ^ flow_exponent × "
        "(duty head in feet) ^ head_exponent.")
    flow_exponent: float = setting(
        "Exponent of the flow", 0.7, "",
        "Below 1, a few large pumps are cheaper than many small ones.", above=0, most=3)
    head_exponent: float = setting(
        "Exponent of the head", 0.4, "", "With 0, the head costs nothing.", most=3)
    design: str | None = setting(
        "Design to build", None, "",
        "The field design of one of an earlier run's alternatives. It is verified and "
        "written, with no search.", kind="text", absent="the one that the search finds",
        has_row=False)
# fmt: on
