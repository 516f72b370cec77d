"""How a method is declared. The command line, API, Processing, dock and manual all read this."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from .layers import Field, Layer
from .limits import LIMITS, Scope
from .message import Messages, Stage
from .setting import Setting, SettingsTable
from .shared_settings import PumpSettings
from .views.base import View

# The headings of the dock's questions, in their order.
PURPOSES = {
    "understand": "Understand the network",
    "test": "Find its weak points",
    "try": "Try an idea",
    "design": "Find the best design",
}

# Settings that several methods take, each named by its key or by its whole table.
NETWORK_SETTINGS = (  # every command reads a network, and shows a result
    *("demand.pattern", "demand.total_lps", "demand.population", "demand.per_person_lpd"),
    *("demand.people_per_customer", "demand.losses", "network", "build", "report"),
    *("scenario", "scenarios"),
)
LIMIT_SETTINGS = (
    *(row.setting for row in LIMITS.values() if row.setting and row.scope is not Scope.CHOICE),
    # These say where those limits hold, and under what conditions.
    *("limits", "fire.flow_lps", "fire.nodes", "design.loadings", "quality.boosters"),
    *("quality.source_mg_per_l", "quality.decay_per_day", "quality.wall_m_per_day"),
    *("quality.thm_potential_ug_per_l", "quality.thm_growth_per_day"),
    *("schedule.tank_limits", "schedule.pump_limits", "schedule.free_dry_junctions"),
    *("demand.peak_day_factor", "demand.horizon_years", "demand.growth", "energy.pumping_hours"),
    *("service", "quality.skip"),
)
BILL_SETTINGS = (
    *("finance.currency", "energy.price_per_kwh", "energy.first_day", "energy.pump_tariffs"),
    *("energy.peak_charge_per_kw", "energy.efficiency", "energy.best_efficiency"),
    *("energy.co2_price_per_t", "energy.co2_kg_per_kwh"),
)
_OF_NEW_PUMPS = ("pumps.existing", "pumps.min_flow_lps", "pumps.spare_flow")
PRICE_SETTINGS = (
    *BILL_SETTINGS,
    *("finance", "demand.seasons", "pipes.catalogue", "pipes.maintenance"),
    *("pipes.prices", "pipes.price_lists"),
    *(each.key for each in PumpSettings.declared() if each.key not in _OF_NEW_PUMPS),
    *("valves", "tank.freeboard_m", "tank.riser_length_m", "tank.cost_fixed"),
    *("tank.cost_per_m3", "tank.cost_per_m3_per_m", "tank.maintenance", "station.cost_formula"),
    *("station.cost_factor", "station.flow_exponent", "station.head_exponent"),
    *("station.drive_cost", "pipes.life_years", "tank.life_years"),
)
NEW_PIPE_SETTINGS = ("pipes.fixed", "pipes.roughness")
NEW_TANK_SETTINGS = (
    *("tank.max_tower_m", "tank.outage_hours", "tank.outage_lengths_h", "tank.outages_per_year"),
    *("tank.shortages_per_year", "fire.hours", "land.allowed", "land.excluded"),
)
WORKER_SETTINGS = ("search.workers", "search.scheduler")
SEARCH_SETTINGS = (
    *WORKER_SETTINGS,
    *("search.seconds", "search.evaluations", "search.seed", "search.checkpoint"),
)


@dataclass(frozen=True)
class Output:
    """What a Processing algorithm returns beside its files. One of its three sources is given."""

    name: str
    label: str
    figure: tuple[str | int, ...] = ()  # the keys that lead to a number in summary.json
    layer: str = ""  # of result.gpkg
    raster: str = ""  # the key in summary.json that holds the name of its file


TAE_OUTPUT = Output("TAE", "Total annual expenditure", figure=("cost", "tae"))
SEGMENTS_OUTPUT = Output("SEGMENTS", "Segments", layer="segments")
SCHEDULE_OUTPUTS = (
    Output("SCHEDULE", "Pump schedule", layer="schedule"),
    Output("ENERGY_COST", "Energy a day", figure=("energy_cost_per_day",)),
)


@dataclass(frozen=True)
class Method:
    """All that is known of a command outside its own module in core/methods."""

    name: str  # of the command
    title: str
    help: str
    question: str  # how the dock offers it; blank if it does not
    run: str  # "module:function" under core/methods
    designs: bool = False  # it returns a design, so a missed limit is exit status 3 or 4
    tries: bool = False  # it returns none, but proves the user's own changes as designs are proved
    keeps_plant: bool = False  # it adds no source, tank or pump, and makes none stronger
    starts_idle_pumps: bool = False  # it can run or replace a pump that the model never runs
    horizon: Literal["design_day", "model"] = "design_day"  # "model" is the model's whole run
    is_quick: bool = False  # it shows the model's own run, with no prices and no proof
    solvers: tuple[str, ...] = ()  # the modules under core/methods that its workers import
    needs_folder: bool = True  # otherwise --out may be left out
    makes_layers: bool = False  # the dock imports a file with it, and saves a model
    of_a_result: str = ""  # how a result's menu offers to put it to that result; blank if not
    purpose: str = "understand"  # a key of PURPOSES: the heading that its question is under
    prominence: int = 0  # under that heading, the dock offers the highest first

    tables: tuple[type[SettingsTable], ...] = ()  # its own tables of the study
    shared: tuple[str, ...] = (*LIMIT_SETTINGS, *PRICE_SETTINGS)  # the settings it gets unasked
    takes: tuple[str, ...] = ()  # other settings, by key or by table
    ignores: tuple[str, ...] = ()  # keys of those tables that it does not take after all
    first: str = ""  # the setting that its form opens with
    main: tuple[str, ...] = ()  # settings that its form unfolds, beside those that all forms do

    messages: Messages = field(default_factory=Messages)
    stages: tuple[Stage, ...] = ()
    layers: tuple[Layer, ...] = ()  # the tables that it adds to result.gpkg
    fields: Mapping[str, tuple[Field, ...]] = field(default_factory=dict)  # by network layer
    views: tuple[View, ...] = ()  # beside those of views/common.py
    first_map: View | None = None  # of the sites that it reports while it searches
    outputs: tuple[Output, ...] = (TAE_OUTPUT,)
    manual: str = ""  # Markdown for its page of the reference

    def unfolds(self, setting: Setting) -> bool:
        """Whether its forms show a setting at once."""
        return setting.main or setting.key in (self.first, *self.main)

    @property
    def proves_changes(self) -> bool:
        """Whether it holds anything to be no worse than the network as it is."""
        return self.designs or self.tries

    @property
    def is_proved(self) -> bool:
        """Whether the runner holds its network to the standard of service.

        A command that cuts the model to a day, and designs nothing, has runs of its own.
        """
        return self.designs or (self.horizon == "model" and not self.is_quick)

    @property
    def identifier(self) -> str:
        """Its name as a function of the API."""
        return self.name.replace("-", "_")
