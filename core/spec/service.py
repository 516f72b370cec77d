"""The standard of service: what a design must keep, beside the limits of its design day."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

from .setting import SettingsTable, setting

_STANDARDS_OWN = "as the standard says"

# The runs of the proof, in the order in which they are made. Fires are laid on the first.
RUNS = ("whole", "forecast", "storage", "quiet", "busy", "pump_out")
WEEKS = ("forecast", "quiet", "busy")
YIELD_KEYS = ("limits.source_yield_lps", "limits.source_daily_yield_m3", "limits.sources")
RUN_NAMES = {
    "whole": "The model's own run",
    "forecast": "A forecast week",
    "quiet": "A quiet week",
    "busy": "A busy week",
    "fire": "A fire at each junction",
    "pump_out": "Any one pump out",
    "storage": "Storage kept",
}


@dataclass(frozen=True)
class Standard:
    """The figures of a standard. A figure of zero asks for nothing."""

    name: str
    weeks: bool = False  # a forecast, a quiet and a busy week, beside the design day
    fire_flow_lps: float = 0.0  # each junction keeps the fire flow that it had, up to this
    min_pipe_mm: float = 0.0  # of a new pipe, unless the old one was smaller
    max_pressure_m: float = 0.0
    standby: bool = False  # a station meets the day with any one pump out
    like_for_like: bool = False  # a station is priced as its duty pumps, a standby and drives
    buildable: bool = False  # new tanks and pumps come in sizes that can be bought
    keep_storage: bool = False  # a zone keeps its storage, up to its emergency and fire reserve
    keep_reserve: bool = False  # a schedule draws no tank lower than the present controls do

    @property
    def asks_anything(self) -> bool:
        return self != Standard(self.name)


# The figures follow the Ten States Standards (3 in), Tennessee's rule of 500 gpm at 20 psi, and
# South Carolina's rule that a station meets the peak day with any pump out.
_RURAL = Standard(
    "rural",
    weeks=True,
    max_pressure_m=70.0,
    standby=True,
    like_for_like=True,
    buildable=True,
    keep_storage=True,
    keep_reserve=True,
)
STANDARDS = {
    "utility": replace(_RURAL, name="utility", fire_flow_lps=32.0, min_pipe_mm=75.0),
    "rural": _RURAL,
    "none": Standard("none"),
}
STANDARD_NAMES = {
    "utility": "utility, with fire flow",
    "rural": "rural, with no fire flow",
    "none": "none, the design day alone",
}


# fmt: off
@dataclass(frozen=True)
class ServiceSettings(SettingsTable, name="service", title="Standard of service"):
    """The choice of a standard, and the figures that override its own."""

    standard: str = setting(
        "Standard of service", "utility", "",
        "A design must serve no worse than the network does now, on days that nobody forecast. "
        "'rural' keeps no fire flow. 'none' proves the design day alone, as papers do.",
        kind="choice", choices=tuple(STANDARDS), main=True, has_row=False)
    weeks: bool | None = setting(
        "Prove whole weeks", None, "",
        "A forecast week, a quiet one and a busy one, under the design's own controls.",
        kind="flag", absent=_STANDARDS_OWN)
    quiet_factor: float = setting(
        "Demand in a quiet week", 0.6, "share", "Of the forecast.", above=0, most=1)
    busy_factor: float = setting(
        "Demand in a busy week", 1.1, "share", "Of the forecast.", least=1, most=3)
    fire_flow_lps: float | None = setting(
        "Fire flow to keep", None, "L/s",
        "Each junction with demand keeps the fire flow that it has, up to this. 0 keeps none.",
        absent=_STANDARDS_OWN)
    min_pipe_mm: float | None = setting(
        "Smallest new pipe", None, "mm", "Unless the pipe that it replaces is smaller.",
        absent=_STANDARDS_OWN)
    max_pressure_m: float | None = setting(
        "Highest pressure to keep to", None, "m",
        "A customer who has more now gets no more than now. 0 switches it off.", most=1000,
        absent=_STANDARDS_OWN)
    standby: bool | None = setting(
        "Standby pumps", None, "", "A station meets the day with any one of its pumps out.",
        kind="flag", absent=_STANDARDS_OWN)
    like_for_like: bool | None = setting(
        "Price stations like for like", None, "",
        "Before and after, a station is its duty pumps, one standby and its drives. Otherwise "
        "each pump that is drawn has the price of a station.", kind="flag", absent=_STANDARDS_OWN)
    buildable: bool | None = setting(
        "Sizes that can be bought", None, "",
        "A new tank has a round volume, height and depth; a sited one is no deeper than wide. "
        "Neither it nor its pump is below the smallest size.", kind="flag", absent=_STANDARDS_OWN)
    keep_storage: bool | None = setting(
        "Keep storage", None, "",
        "Each zone keeps the hours of storage that it has, up to its emergency and fire reserve.",
        kind="flag", absent=_STANDARDS_OWN)
    keep_reserve: bool | None = setting(
        "Keep the tanks' reserve", None, "",
        "A schedule draws no tank lower than the present controls do.", kind="flag",
        absent=_STANDARDS_OWN)
# fmt: on


def standard_of(service: ServiceSettings) -> Standard:
    """The chosen standard, with each figure that the study gives in place of its own."""
    given = {each.name: getattr(service, each.name, None) for each in fields(Standard)}
    return replace(
        STANDARDS[service.standard], **{name: v for name, v in given.items() if v is not None}
    )
