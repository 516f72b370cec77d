"""The table of limits. Every command holds or reports each row.

A new limit is a setting and a row here, and a function of the row's code in core/limits/measures.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from .message import Messages
from .setting import PLANNING, SettingsTable, setting

AT_LEAST, AT_MOST = "at_least", "at_most"
MET, MET_EXCEPT_EXISTING, MISSED = "met", "met_except_existing", "missed"
# What a pump that switches a moment sooner or later makes of a pressure or a level, and of a time.
_SAME_M, _SAME_H = 0.1, 0.25


class Scope(Enum):
    """What it takes to measure a limit."""

    INSTANT = "each instant of the run"
    WHOLE_RUN = "the whole run"
    OTHER_RUNS = "runs of its own"
    SERVICE = "the runs of the standard of service"  # held in core/service
    CHOICE = "what the design builds"  # measured in core/design/restrictions


ON_THE_RUN = (Scope.INSTANT, Scope.WHOLE_RUN)


@dataclass(frozen=True)
class Limit:
    """One quantity that is limited."""

    code: str  # of the problem that says that it is missed
    layer: str  # of the elements that it holds at
    sense: str
    setting: str  # its key in the study. With none, the limit is zero and always holds.
    message: str
    scope: Scope = Scope.INSTANT
    at_customers: bool = False  # it holds only at junctions with demand
    weight: float = 1  # no design should seem the nearest by giving up its customers' water
    noise: float = 1e-9  # by which it may be passed
    # By which a miss in a run of the standard may grow and be no worse. Zero: by 2 % of itself.
    tolerance: float = 0.0
    is_always_shown: bool = False  # a result gives its worst value even where it is not limited
    shown_as: tuple[str, str] | None = None  # a label and a unit, if its setting's do not fit

    @property
    def sign(self) -> int:
        """1 if a higher value is the worse, and -1 if a lower one is."""
        return 1 if self.sense == AT_MOST else -1


# fmt: off
@dataclass(frozen=True)
class LimitSettings(SettingsTable, name="limits", title="Limits"):
    """What the water must meet wherever it is drawn or carried."""

    min_pressure_m: float = setting(
        "Lowest pressure", 20.0, "m",
        "Holds at junctions with demand. Elsewhere pressure must stay above zero.", most=1000,
        main=True)
    max_pressure_m: float | None = setting(
        "Highest pressure", None, "m", "Holds at junctions with demand.", above=0, most=1000,
        absent="no limit")
    nodes: str | None = setting(
        "Limits by junction", None, "",
        "A CSV or xlsx file with the column node, and any of min_pressure_m, max_pressure_m, "
        "min_head_m and max_head_m.", kind="path", absent="the same for all")
    loadings: str | None = setting(
        "Extra loadings", None, "",
        "A CSV or xlsx file with the columns loading, demand_factor, node, flow_lps and "
        "min_pressure_m. Each is laid on the peak demand.", kind="path", absent="none")
    max_headloss_m_per_km: float = setting(
        "Highest headloss", 10.0, "m/km",
        "Holds in every pipe whose size is chosen; once you set it, in every pipe. 0 switches it "
        "off.")
    max_velocity_m_per_s: float | None = setting(
        "Highest velocity", None, "m/s", "Holds in every pipe.", above=0, absent="no limit")
    max_flow_deviation: float | None = setting(
        "Variation of pumped flow", None, "share",
        "With a tank: the standard deviation of pumped flow, as a share of its mean. A smaller "
        "share needs more rules.", above=0, most=1, absent="0.05, or 0.01 if no weeks are proved")
    max_swing_m: float | None = setting(
        "Largest pressure swing", None, "m",
        "The range of pressure through the day at any junction with demand.", above=0,
        absent="no limit")
    max_age_h: float | None = setting(
        "Oldest water", None, "h",
        "At any junction with demand, once the day has repeated until the age settles.",
        above=0, most=720, absent="no limit")
    min_chlorine_mg_per_l: float | None = setting(
        "Least chlorine", None, "mg/L",
        "At any junction with demand, and at the same time as the oldest water.", above=0, most=10,
        absent="no limit")
    max_thm_ug_per_l: float | None = setting(
        "Most trihalomethanes", None, "µg/L",
        "At any junction with demand, and at the same time as the oldest water.", above=0,
        absent="no limit")
    source_yield_lps: float | None = setting(
        "Yield of a source", None, "L/s", "The most that each reservoir gives at any time.",
        above=0, absent="no limit", fold=PLANNING)
    source_daily_yield_m3: float | None = setting(
        "Daily yield of a source", None, "m³", "The most that each reservoir gives in a day.",
        above=0, absent="no limit", fold=PLANNING)
    sources: str | None = setting(
        "Yields by source", None, "",
        "A CSV or xlsx file with the column source, and yield_lps, daily_yield_m3 or both.",
        kind="path", absent="the same for all", fold=PLANNING)
    max_burst_loss: float | None = setting(
        "Most lost in a burst", None, "share",
        "Of the peak demand, with any one pipe out. It is cut off, or lacks pressure.", above=0,
        most=1, absent="no limit")
    accept_existing: bool = setting(
        "Accept what is missed now", False, "",
        "Spend nothing on limits that the network misses already. Only make them no worse.",
        kind="flag")


_ROWS = (
    Limit("pressure_low", "junctions", AT_LEAST, "limits.min_pressure_m",
          "Junction {element} falls to {value:.2f} m of pressure at {time} h. The limit is "
          "{limit:g} m.",
          at_customers=True, weight=20, tolerance=_SAME_M),
    Limit("pressure_high", "junctions", AT_MOST, "limits.max_pressure_m",
          "Pressure at junction {element} rises to {value:.2f} m at {time}. The limit is "
          "{limit:g} m.",
          at_customers=True, tolerance=_SAME_M),
    Limit("supply_lost", "junctions", AT_MOST, "",
          "Junction {element} is cut off from every source at {time} h.",
          weight=20),
    Limit("swing_high", "junctions", AT_MOST, "limits.max_swing_m",
          "Pressure at junction {element} swings by {value:.2f} m. The limit is {limit:g} m.",
          scope=Scope.WHOLE_RUN, at_customers=True, tolerance=_SAME_M, is_always_shown=True),
    Limit("headloss_high", "pipes", AT_MOST, "limits.max_headloss_m_per_km",
          "Pipe {element} loses {value:.2f} m/km at {time} h. The limit is {limit:g} m/km.",
          is_always_shown=True),
    Limit("velocity_high", "pipes", AT_MOST, "limits.max_velocity_m_per_s",
          "Pipe {element} runs at {value:.2f} m/s at {time} h. The limit is {limit:g} m/s.",
          is_always_shown=True),
    Limit("pump_off_curve", "pumps", AT_MOST, "",
          "Pump {element} cannot deliver its flow or head at {time} h."),
    Limit("epanet_warning", "", AT_MOST, "",
          "EPANET warns at {time} h: {element}."),
    Limit("tank_not_refilled", "tanks", AT_MOST, "",
          "Tank {element} ends {value:.3f} m lower than it began.",
          scope=Scope.WHOLE_RUN, tolerance=_SAME_M),
    Limit("tank_overfilled", "tanks", AT_MOST, "station.tank_end_m",
          "Tank {element} ends {value:.3f} m higher than it began. The limit is {limit:g} m.",
          scope=Scope.WHOLE_RUN),
    Limit("tank_unbalanced", "tanks", AT_MOST, "",
          "Tank {element} gains or loses {value:.1f} m³ that no pipe carries, as EPANET lets it"
          " run past empty or full. Use a shorter hydraulic time step.",
          scope=Scope.WHOLE_RUN),
    Limit("level_low", "tanks", AT_LEAST, "schedule.reserve",
          "Tank {element} falls to {value:.2f} m at {time} h. Its reserve is {limit:.2f} m.",
          scope=Scope.WHOLE_RUN, noise=1e-3, tolerance=_SAME_M,
          shown_as=("Lowest level in a tank", "m")),
    Limit("level_high", "tanks", AT_MOST, "design.headroom",
          "Tank {element} rises to {value:.2f} m at {time} h. The limit is {limit:.2f} m.",
          scope=Scope.WHOLE_RUN, noise=1e-3, tolerance=_SAME_M,
          shown_as=("Highest level in a tank", "m")),
    Limit("starts_many", "pumps", AT_MOST, "schedule.max_starts",
          "Pump {element} starts {value} {value:time|times} on day {day}. The limit is {limit:g}.",
          scope=Scope.WHOLE_RUN),
    Limit("run_short", "pumps", AT_LEAST, "schedule.min_run_minutes",
          "Pump {element} runs for only {value:.0f} {value:minute|minutes} from {time} h. The "
          "least is {limit:g}.",
          scope=Scope.WHOLE_RUN),
    Limit("rest_short", "pumps", AT_LEAST, "schedule.min_rest_minutes",
          "Pump {element} rests for only {value:.0f} {value:minute|minutes} from {time} h. The "
          "least is {limit:g}.",
          scope=Scope.WHOLE_RUN),
    Limit("run_forbidden", "pumps", AT_MOST, "schedule.off_hours",
          "Pump {element} runs for {value:.1f} h in hours when it may not, first at {time} h.",
          scope=Scope.WHOLE_RUN, shown_as=("Pumping in forbidden hours", "h")),
    Limit("source_flow_high", "reservoirs", AT_MOST, "limits.source_yield_lps",
          "Source {element} gives {value:.1f} L/s at {time} h. Its yield is {limit:g} L/s."),
    Limit("source_volume_high", "reservoirs", AT_MOST, "limits.source_daily_yield_m3",
          "Source {element} gives {value:,.0f} m³ on day {day}. Its daily yield is {limit:,.0f} "
          "m³.",
          scope=Scope.WHOLE_RUN),
    Limit("loading_pressure_low", "junctions", AT_LEAST, "limits.loadings",
          "Under the loading {name}, pressure at junction {element} falls to {value:.2f} m. The"
          " limit is {limit:g} m.",
          scope=Scope.OTHER_RUNS, tolerance=_SAME_M),
    Limit("fire_pressure_low", "junctions", AT_LEAST, "fire.min_pressure_m",
          "A fire at junction {element} leaves {value:.2f} m of pressure. The limit is "
          "{limit:g} m.",
          scope=Scope.OTHER_RUNS, tolerance=_SAME_M),
    Limit("burst_loss_high", "pipes", AT_MOST, "limits.max_burst_loss",
          "With pipe {element} out, {value:.1%} of the peak demand is lost. The limit is "
          "{limit:.1%}.",
          scope=Scope.OTHER_RUNS, noise=1e-5),
    Limit("age_high", "junctions", AT_MOST, "limits.max_age_h",
          "Water at junction {element} is up to {value:.1f} h old. The limit is {limit:g} h.",
          scope=Scope.OTHER_RUNS, at_customers=True),
    Limit("chlorine_low", "junctions", AT_LEAST, "limits.min_chlorine_mg_per_l",
          "Chlorine at junction {element} falls to {value:.3f} mg/L. The limit is {limit:g} "
          "mg/L.",
          scope=Scope.OTHER_RUNS, at_customers=True),
    Limit("thm_high", "junctions", AT_MOST, "limits.max_thm_ug_per_l",
          "Trihalomethanes at junction {element} reach {value:.1f} µg/L. The limit is {limit:g}"
          " µg/L.",
          scope=Scope.OTHER_RUNS, at_customers=True),
    Limit("pressure_lacking", "junctions", AT_MOST, "service.weeks",
          "Junction {element} lacks {value:.1f} m of its pressure on average, where it lacked "
          "{limit:.1f} m.",
          scope=Scope.SERVICE, tolerance=1.0, shown_as=("Mean lack of pressure", "m")),
    Limit("tank_dry", "tanks", AT_MOST, "service.weeks",
          "Tank {element} is empty for {value:.2f} h, first at {time} h.",
          scope=Scope.SERVICE, tolerance=_SAME_H, shown_as=("Time with an empty tank", "h")),
    Limit("tank_spills", "tanks", AT_MOST, "service.weeks",
          "Tank {element} spills for {value:.2f} h, first at {time} h.",
          scope=Scope.SERVICE, tolerance=_SAME_H, shown_as=("Time with a spilling tank", "h")),
    Limit("pump_stalled", "pumps", AT_MOST, "service.weeks",
          "Pump {element} runs against a shut network for {value:.2f} h, first at {time} h.",
          scope=Scope.SERVICE, tolerance=_SAME_H, shown_as=("Time with a stalled pump", "h")),
    Limit("run_unfinished", "", AT_MOST, "service.weeks",
          "A run of the proof ends at {time} h: {detail}.",
          scope=Scope.SERVICE, weight=20, shown_as=("Runs that do not finish", "")),
    Limit("station_short", "pumps", AT_LEAST, "service.standby",
          "With pump {element} out, its station pumps {value:.0%} of the day's water. The least "
          "is {limit:.0%}.",
          scope=Scope.SERVICE, shown_as=("Water pumped with a pump out", "share")),
    Limit("storage_lost", "tanks", AT_LEAST, "service.keep_storage",
          "The zone of tank {element} keeps {value:,.0f} m³ for an emergency. It must keep "
          "{limit:,.0f} m³ of what it has now.",
          scope=Scope.SERVICE, shown_as=("Storage kept", "m³")),
    Limit("reserve_short", "tanks", AT_LEAST, "tank.zones",
          "The zone of {element} keeps {value:,.0f} m³ for an emergency. Its full reserve is "
          "{limit:,.0f} m³.",
          scope=Scope.SERVICE, shown_as=("Emergency storage", "m³")),
    Limit("tower_high", "junctions", AT_MOST, "tank.max_tower_m",
          "The tank at {element} needs a tower of {value:.1f} m. The limit is {limit:g} m.",
          scope=Scope.CHOICE),
    Limit("flow_unsteady", "pumps", AT_MOST, "limits.max_flow_deviation",
          "The flow of pump {element} varies by {value:.2%} of its mean. The limit is "
          "{limit:.2%}.",
          scope=Scope.WHOLE_RUN),
    Limit("storage_short", "tanks", AT_LEAST, "tank.outage_hours",
          "Tank {element} and those beside it keep {value:,.0f} m³ for an emergency. The least "
          "is {limit:,.0f} m³.",
          scope=Scope.CHOICE, shown_as=("Emergency storage", "m³")),
    Limit("land_forbidden", "junctions", AT_MOST, "land.excluded",
          "The tank at {element} stands on land where none may.",
          scope=Scope.CHOICE, shown_as=("Tanks on forbidden land", "")),
    Limit("pipe_small", "pipes", AT_LEAST, "service.min_pipe_mm",
          "Pipe {element} is laid at {value:g} mm. The least is {limit:g} mm.",
          scope=Scope.CHOICE),
    Limit("pipe_kept", "pipes", AT_MOST, "pipes.fixed",
          "Pipe {element} is changed, though it is fixed or a standby.",
          scope=Scope.CHOICE, shown_as=("Fixed pipes that change", "")),
)
# fmt: on

LIMITS = {row.code: row for row in _ROWS}
_TITLES = {
    **dict.fromkeys(
        ("pressure_low", "pressure_lacking", "loading_pressure_low"), "Too little pressure"
    ),
    "pressure_high": "Too much pressure",
    "supply_lost": "Junctions without water",
    "swing_high": "Pressure that swings too much",
    "headloss_high": "Pipes that lose too much head",
    "velocity_high": "Pipes that run too fast",
    "fire_pressure_low": "Too little pressure in a fire",
    "age_high": "Water that is too old",
    "chlorine_low": "Too little chlorine",
    **dict.fromkeys(("tank_not_refilled", "tank_dry", "level_low"), "Tanks that fall too low"),
}
MESSAGES = Messages(violations={row.code: row.message for row in _ROWS}, titles=_TITLES)
