"""The tables of the study that belong to no one method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .limits import LimitSettings
from .scenarios import ScenarioSettings
from .service import ServiceSettings
from .setting import PLANNING, PRICES, SettingsTable, setting
from .units import SYSTEMS

DEFAULT_PRICE_PER_KWH = 0.15
LEAST_TANK_M3, LEAST_PUMP_LPS = 10.0, 0.5
TYPICAL_HEAD_M, HEAD_EXPONENT = 50.0, 0.4  # the exponent is that of Jung and others (2016)
SCREENED_FROM_JUNCTIONS = 500
DEFAULT_SEARCH_SECONDS = 30.0
DEFAULT_CHLORINE_MG_PER_L, DEFAULT_DECAY_PER_DAY = 0.5, 0.5
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
# Indicative prices for supplying and laying a metre of pipe, in EUR, by diameter in mm.
_SIZES_MM = (50, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 1000, 1200)
BUILT_IN_CATALOGUE = {size: round(30 + 0.1 * size**1.3) for size in _SIZES_MM}
_WHICH_PIPES = "Which pipes?"
_KEPT_IF_BUILT = "kept in a built network"


def _life(label: str) -> Any:
    return setting(
        label,
        None,
        "years",
        "Their price is repaid over this many years.",
        kind="integer",
        least=1,
        most=200,
        absent="the term of the loan",
    )


# fmt: off
@dataclass(frozen=True)
class FireSettings(SettingsTable, name="fire", title="Fire", prefixed=True):
    """The fires that the network must fight."""

    flow_lps: float | None = setting(
        "Fire flow", None, "L/s", "Drawn at one junction at a time, on top of the peak demand.",
        above=0, absent="no fire")
    min_pressure_m: float = setting(
        "Lowest pressure in a fire", 14.0, "m",
        "Holds at the fire, and at every junction with demand that meets the lowest "
        "pressure without it.", most=1000)
    nodes: Sequence[str] | None = setting(
        "Junctions with a fire", None, "",
        "On a large network, name a few: each is simulated for each design.", kind="ids",
        absent="all with demand", picks=("junctions",))
    hydrants: str | None = setting(
        "Your hydrants", None, "", "A layer of points. Each draws from the nearest pipe.",
        kind="path", holds="point", absent="none")
    hours: float = setting(
        "Fire reserve", 2.0, "h",
        "A new tank keeps this many hours of the fire flow, on top of its emergency storage. "
        "Unless you set this or the flow, that is at most a day's demand, or what the old tanks "
        "hold. A master plan keeps it only if you set this.",
        most=72)

    def volume_m3(self, least_lps: float = 0.0) -> float:
        """The water that the study's fire takes, or one of that flow if it is the larger."""
        return 3.6 * self.hours * max(self.flow_lps or 0.0, least_lps)


@dataclass(frozen=True)
class FinanceSettings(SettingsTable, name="finance", title="Finance"):
    """What is priced, and how it is paid for."""

    basis: str | None = setting(
        "Built or planned", None, "",
        "'new' is for a plan, and prices every asset. 'upgrade' is for a built network, and "
        "prices only what is added or replaced: a pipe in the ground is free, and is never "
        "replaced by one that carries less.", kind="choice", choices=("new", "upgrade"),
        absent="built, unless no pipe has a size yet", main=True, has_row=False)
    currency: str = setting(
        "Currency", "EUR", "", "A label only. No price is converted.", kind="text", fold=PRICES)
    interest: float = setting(
        "Interest rate", 0.06, "share a year", "On the loan for all the capital.", most=1,
        fold=PRICES)
    years: int = setting(
        "Term of the loan", 20, "years",
        "Capital is repaid in this many equal yearly sums, unless its asset is given a life.",
        kind="integer", least=1, most=200, fold=PRICES)


@dataclass(frozen=True)
class EnergySettings(SettingsTable, name="energy", title="Energy"):
    """The tariff, and the efficiency of the pumps."""

    price_per_kwh: float | Sequence[float] | None = setting(
        "Energy price", None, "per kWh",
        "One price, 24 by clock hour from midnight, 168 for a week from Monday, or a CSV or "
        "xlsx file of them.", kind="tariff", least=None,
        absent=f"the model's tariff, else {DEFAULT_PRICE_PER_KWH}", main=True)
    first_day: str = setting(
        "First day of the model", "Monday", "",
        "Where the run begins in a tariff that differs by the day of the week.", kind="choice",
        choices=WEEKDAYS)
    pump_tariffs: str | None = setting(
        "Tariffs by pump", None, "",
        "A CSV or xlsx file with the columns pump, from_hour, to_hour and price_per_kwh. The "
        "other pumps pay the energy price.", kind="path", absent="one tariff for all")
    peak_charge_per_kw: float | None = setting(
        "Charge on peak power", None, "per kW and day",
        "On the highest power of all the pumps together. Divide a monthly charge by 30.",
        absent="the model's, else none")
    efficiency: float | None = setting(
        "Pump efficiency", None, "share", "From wire to water, for every pump.", least=0.01, most=1,
        absent="the model's, else 0.75")
    best_efficiency: float | None = setting(
        "Best efficiency of a pump", None, "share",
        "Efficiency then varies with flow, as a parabola from no flow to the flow at no head.",
        least=0.01, most=1, absent="as the pump efficiency says")
    pumping_hours: str | None = setting(
        "Hours when pumping is possible", None, "",
        "For solar or rationed power: 8-16, or 22-6, 12-14. No pump runs at other times, and new "
        "pumps and tanks are sized for that.", kind="text", absent="all day", fold=PLANNING)
    shift_pumping: bool = setting(
        "Pump in cheap hours", False, "",
        "A new pump with a new tank may do more of its work when energy is cheap. Both are "
        "then larger.", kind="flag")
    co2_price_per_t: float = setting(
        "Price of CO₂", 0.0, "per tonne", "Added to the yearly cost of energy.")
    co2_kg_per_kwh: float = setting(
        "CO₂ of the energy", 0.4, "kg per kWh", "What the supply emits. The default is indicative.",
        most=5)


@dataclass(frozen=True)
class DemandSettings(SettingsTable, name="demand", title="Demand"):
    """How much water is drawn, and when."""

    pattern: Sequence[float] | None = setting(
        "Daily demand pattern", None, "",
        "For every demand but losses: 24 multipliers by clock hour from midnight, a CSV or "
        "xlsx file of them, or the name of a built-in shape.", kind="hourly",
        absent="the model's patterns; a town's for allocated demand")
    total_lps: float | None = setting(
        "Total use", None, "L/s",
        "The mean use of all customers, without losses. Demands are scaled to it. If there "
        "are none, it is spread by pipe length.", above=0, absent="what the layers give",
        of_layers=True)
    population: float | None = setting(
        "People served", None, "",
        "Gives the total use where nothing else does. Otherwise it checks the demand.", above=0,
        absent="what the layers give", has_row=False)
    per_person_lpd: float = setting(
        "Use by one person", 150.0, "L/d", "For people and buildings that have no metered use.",
        above=0, of_layers=True)
    people_per_customer: float = setting(
        "People in a building", 3.0, "",
        "For a customer that has neither a use nor a number of people.", above=0, of_layers=True)
    losses: float = setting(
        "Losses", 0.0, "share",
        "The share of the water supplied that leaks away. It is added by pipe length, and is "
        "the same all day.", most=0.9, of_layers=True)
    growth: float = setting(
        "Growth of demand", 0.0, "share a year",
        "The energy bill grows by this through the term of the loan. Nothing is sized for it "
        "unless there is a horizon.", least=-0.2, most=0.2, fold=PLANNING)
    horizon_years: int | None = setting(
        "Size for growth over", None, "years",
        "The design serves the demand that the growth gives by then.", kind="integer", most=100,
        absent="today's demand", fold=PLANNING)
    peak_day_factor: float | None = setting(
        "Peak-day factor", None, "",
        "The design serves a day with this many times the demand. The yearly energy bill stays "
        "that of the average day.", least=1, most=5, absent="1", fold=PLANNING)
    seasons: Sequence[float] | None = setting(
        "Demand by month", None, "",
        "Each month's demand as a share of the model's own, from January. It scales the "
        "energy bill.", kind="numbers", count=12, most=5, absent="the same all year")


@dataclass(frozen=True)
class PipeSettings(SettingsTable, name="pipes", title="Pipes"):
    """The pipes that can be bought, and those that may change."""

    catalogue: str | None = setting(
        "Pipe catalogue", None, "",
        "A CSV or xlsx file with the columns diameter_mm (internal) and cost_per_m (laid). "
        "It may have roughness and material too.", kind="path", absent="built-in indicative prices",
        main=True)
    prices: str | None = setting(
        "Prices by pipe", None, "",
        "A CSV or xlsx file with the column pipe, and factor, price_list or both, as for pipes "
        "under a main road. A parallel has the prices of the pipe beside it.", kind="path",
        absent="the catalogue's for all")
    price_lists: str | None = setting(
        "Other price lists", None, "",
        "A CSV or xlsx file with the column diameter_mm, and a column of prices per metre for "
        "each price_list that pipes.prices names.", kind="path", absent="none")
    sized: Sequence[str] | None = setting(
        "Pipes to size", None, "", "The others stay as they are.", kind="ids",
        absent="all, unless parallel pipes are asked for", main=True,
        picks=("pipes",), fold=_WHICH_PIPES)
    fixed: Sequence[str] = setting(
        "Pipes to leave as they are", (), "", "They are taken out of the pipes to size.",
        kind="ids", picks=("pipes",), fold=_WHICH_PIPES)
    parallel: Sequence[str] = setting(
        "Pipes that may get a parallel", (), "",
        "Beside each, a new pipe is laid or none, whichever is cheaper.", kind="ids",
        picks=("pipes",), fold=_WHICH_PIPES)
    groups: Sequence[Sequence[str]] = setting(
        "Pipes that share a size", (), "",
        "All the pipes of a group get the same row of the catalogue. In a form, type "
        "A1, A2; B1, B2.", kind="groups", picks=("pipes",), fold=_WHICH_PIPES)
    front: bool = setting(
        "Also show dearer designs with pressure to spare", False, "",
        "Each has the most resilience, or pressure to spare at the peak, for its cost.",
        kind="flag", main=True)
    min_resilience: float | None = setting(
        "Least resilience (spare pressure, 0 to 1)", None, "",
        "Return the cheapest design that has this much resilience at the peak, from 0 to 1.",
        above=0, most=1, absent="no limit")
    resilience: str = setting(
        "Index of resilience", "todini", "",
        "'todini' is the share of the spare power that reaches customers. 'prasad_park' also "
        "rewards pipes of like size at a junction, which makes loops that work.", kind="choice",
        choices=("todini", "prasad_park"))
    roughness: float | None = setting(
        "Roughness of new pipes", None, "",
        "For every new or resized pipe whose row of the catalogue gives none, in the terms of "
        "the model's headloss formula.", above=0,
        absent="each pipe keeps its own; the riser takes the median")
    life_years: int | None = _life("Life of pipes")
    maintenance: float = setting(
        "Upkeep of pipes", 0.005, "share a year", "As a share of their price.", most=1)


@dataclass(frozen=True)
class ValveSettings(SettingsTable, name="valves", title="Valves"):
    """The price of valves."""

    cost_fixed: float = setting(
        "Valve price, fixed part", 500.0, "",
        "What any valve costs, before the part that grows with its diameter.", fold=PRICES)
    cost_per_mm: float = setting(
        "Valve price by diameter", 20.0, "per mm", "Added for each millimetre of diameter.",
        fold=PRICES)
    life_years: int | None = _life("Life of valves")
    maintenance: float = setting(
        "Upkeep of valves", 0.0, "share a year", "As a share of their price.", most=1)


@dataclass(frozen=True)
class TankSettings(SettingsTable, name="tank", title="Tanks"):
    """The size, place and price of new tanks."""

    max_tower_m: float = setting(
        "Tallest tower", 50.0, "m",
        "From the ground to the floor of the tank. 0 allows ground tanks only.", main=True)
    outage_hours: float = setting(
        "Emergency storage", 3.0, "h",
        "The tank keeps this many hours of mean demand for a power cut. A master plan keeps it "
        "only if you set this, or the lengths of outages.", most=720, main=True)
    outage_lengths_h: Sequence[float] | None = setting(
        "Lengths of outages", None, "h",
        "With how often each comes, they choose the emergency storage.", kind="numbers", above=0,
        most=720, absent="the emergency storage is as given")
    outages_per_year: Sequence[float] | None = setting(
        "How often each comes", None, "a year", "One figure for each length of outage.",
        kind="numbers", absent="none")
    shortages_per_year: float = setting(
        "Shortages accepted", 0.1, "a year",
        "How often an outage may outlast the emergency storage.")
    count: int = setting(
        "New tanks for each station", 1, "",
        "The new storage of the area that a station feeds is split over this many sites.",
        kind="integer", least=1, most=5)
    existing: str | None = setting(
        "Existing tanks", None, "",
        "'keep' never retires one. 'any' also tries a new tank in their place. With 'replace' "
        "the new tank must also cure the low pressures that theirs leave.", kind="choice",
        choices=("any", "keep", "replace"), absent=_KEPT_IF_BUILT)
    sites: Sequence[str] | None = setting(
        "Junctions to try", None, "", "The ids of the junctions where the tank may stand.",
        kind="ids", absent="all", has_row=False)
    required: bool = setting(
        "Insist on a tank", False, "", "Return the design with a tank even where it does not pay.",
        kind="flag")
    zones: Sequence[str] = setting(
        "Zones that need a tank", (), "",
        "A junction of each. A tank is sited there and nowhere else, and must bring the zone up "
        "to its full emergency and fire reserve.", kind="ids", has_row=False)
    depth_m: float = setting(
        "Water depth", 6.0, "m",
        "The depth of the full tank. Its diameter follows from this and its volume. Unless you set "
        "it, a small tank is shallower.", least=0.5, most=100)
    min_volume_m3: float | None = setting(
        "Smallest tank", None, "m³", "A new tank holds at least this much.",
        absent=f"{LEAST_TANK_M3:g} where sizes are those that can be bought")
    headroom: float = setting(
        "Room to stop the pump", 0.05, "share",
        "Of the depth. Under controls that react, an ordinary day leaves this much unfilled.",
        least=0.01, most=0.5)
    freeboard_m: float = setting(
        "Freeboard", 0.05, "m",
        "Unpriced room above the full tank, so that EPANET does not shut it.", least=0.05, most=5)
    riser_length_m: float = setting(
        "Riser length", 30.0, "m", "The pipe from the junction to the tank, priced as a pipe.",
        above=0)
    cost_fixed: float = setting(
        "Tank price, fixed part", 150000.0, "",
        "A tank costs this + volume × (price by volume + price by height × tower height).",
        fold=PRICES)
    cost_per_m3: float = setting(
        "Tank price by volume", 110.0, "per m³", "For a tank on the ground.", fold=PRICES)
    cost_per_m3_per_m: float = setting(
        "Tank price by height", 3.0, "per m³ and m", "Added for each metre of tower.", fold=PRICES)
    life_years: int | None = _life("Life of tanks")
    maintenance: float = setting(
        "Upkeep of tanks", 0.008, "share a year", "As a share of their price.", most=1)


@dataclass(frozen=True)
class LandSettings(SettingsTable, name="land", title="Land", prefixed=True):
    """Where a tank may stand, and what its plot costs."""

    allowed: str | None = setting(
        "Where a tank may stand", None, "", "A layer of polygons.", kind="path", holds="polygon",
        absent="anywhere")
    excluded: str | None = setting(
        "Where a tank may not stand", None, "", "A layer of polygons.", kind="path",
        holds="polygon", absent="nowhere", main=True)
    max_slope: float | None = setting(
        "Steepest ground", None, "share", "Rise over run, from the terrain model.", above=0,
        most=10, absent="no limit")
    price_per_m2: float = setting(
        "Land price", 0.0, "per m²",
        "Where no parcel or raster gives one. It counts in the price of the tank.")
    parcels: str | None = setting(
        "Parcels with prices", None, "", "A layer of polygons, each with a price per m².",
        kind="path", holds="polygon", absent="none")
    price_field: str | None = setting(
        "Field of the parcels' price", None, "", "It holds the price per m².", kind="text",
        absent="the one that is named like a price", field_of="land.parcels")
    price_raster: str | None = setting(
        "Raster of land prices", None, "", "Prices per m², for places that are in no parcel.",
        kind="path", holds="raster", absent="none")
    margin_m: float = setting(
        "Ground round a tank", 5.0, "m", "The plot is a square that leaves this much on each side.",
        most=1000)
    dem: str | None = setting(
        "Terrain for sites", None, "",
        "With it, places away from the junctions are tried too, each with its own main.",
        kind="path", holds="raster", absent="the terrain model of the layers, if any", main=True)
    reach_m: float = setting(
        "Longest connecting main", 600.0, "m",
        "How far from a junction a place on the terrain may be. 0 tries none.", most=20000)
    cell_m: float | None = setting(
        "Spacing of places", None, "m", "The cell size of the map of cost.", least=1, most=5000,
        absent="the terrain model's, or coarser for a large network")
    points: str | None = setting(
        "Your own sites", None, "",
        "A layer of points. Each is tried with a main to the junction that suits it best.",
        kind="path", holds="point", absent="none")


@dataclass(frozen=True)
class PumpSettings(SettingsTable, name="pumps", title="Pumps"):
    """The price of pumps, and whether those that are there may go."""

    existing: str | None = setting(
        "Existing pumps", None, "",
        "'keep' never retires one: a new pump stands beside the old, and comes only with a new "
        "tank or to meet a limit. 'any' also tries new pumps in their place.", kind="choice",
        choices=("any", "keep"), absent=_KEPT_IF_BUILT)
    min_flow_lps: float | None = setting(
        "Smallest pump", None, "L/s", "Where less is drawn, it fills its tank in fewer hours.",
        absent=f"{LEAST_PUMP_LPS:g} where sizes are those that can be bought")
    spare_flow: float = setting(
        "Spare flow of a new pump", 0.05, "share",
        "At full speed it gives this much more than a busy week draws, to refill its tank.", most=2)
    cost_factor: float = setting(
        "Pump price, factor", 5000.0, "",
        "A pumping station costs this × (spare capacity × duty flow in m³/h) ^ "
        "exponent. Like for like, that buys one duty pump and its standby.", fold=PRICES)
    capacity_factor: float = setting(
        "Pump price, spare capacity", 1.8, "", "Installed capacity over duty flow.", above=0,
        most=100)
    cost_exponent: float = setting(
        "Pump price, exponent", 0.8, "", "Below 1, a larger station is cheaper for each m³/h.",
        above=0, most=3)
    head_exponent: float | None = setting(
        "Pump price, exponent of the head", None, "",
        f"The price is multiplied by (duty head / {TYPICAL_HEAD_M:g} m) to this power.", most=3,
        absent=f"{HEAD_EXPONENT:g} like for like, else 0")
    life_years: int | None = _life("Life of pumps")
    maintenance: float = setting(
        "Upkeep of pumps", 0.02, "share a year", "As a share of their price.", most=1)


@dataclass(frozen=True)
class NetworkSettings(SettingsTable, name="network", title="Network"):
    """How the layers are read."""

    crs: str | None = setting(
        "Coordinate system", None, "",
        "For an .inp file, or layers that have none; such as EPSG:32633.", kind="text",
        absent="the layers' own")
    snap_m: float = setting(
        "Snapping distance", 0.5, "m",
        "A line's end with no node named joins a node or a pipe within this distance.", most=1000,
        of_layers=True)
    units: str | None = setting(
        "Units of the layers", None, "",
        "For fields that do not name their unit: an EPANET flow unit, with the lengths and "
        "diameters that go with it, or SI.", kind="choice", choices=tuple(SYSTEMS),
        absent="guessed", of_layers=True)
    headloss: str | None = setting(
        "Headloss formula", None, "",
        "What roughness means: Hazen-Williams, Darcy-Weisbach or Chezy-Manning.", kind="choice",
        choices=("H-W", "D-W", "C-M"), absent="the layers' own, else H-W", of_layers=True)
    tables: str | None = setting(
        "EPANET file for missing tables", None, "",
        "It gives the patterns, curves, controls and options that the layers lack.", kind="path",
        absent="none", of_layers=True)
    ignore_study: bool = setting(
        "Ignore the network's own study", False, "",
        "A result or an example carries a study, which gives the settings that yours does not.",
        kind="flag", has_row=False)


@dataclass(frozen=True)
class BuildSettings(SettingsTable, name="build", title="Network"):
    """What fills the gaps in the layers."""

    add_junctions: bool = setting(
        "Add missing junctions", False, "",
        "Make one wherever a pipe ends off a node. With no junction layer, that is always "
        "done.", kind="flag", of_layers=True)
    leave_out_cut_off: bool = setting(
        "Leave out parts with no source", False, "",
        "Parts that no link joins to a source are left out with their demand, and the result says "
        "so. Otherwise the network is refused.", kind="flag", of_layers=True)
    dem: str | None = setting(
        "Terrain model", None, "", "A raster that gives every blank elevation.", kind="path",
        holds="raster", absent="a raster in the network's folder that is named like one",
        of_layers=True, main=True)
    height_unit: str | None = setting(
        "Unit of terrain heights", None, "",
        "Of the terrain model, and of lines and points drawn with a Z.", kind="choice",
        choices=("m", "ft"), absent="its own, else metres", of_layers=True)
    elevation_m: float | None = setting(
        "Assumed elevation", None, "m", "For junctions that get none in any other way.", least=-500,
        most=9000, absent="none", of_layers=True)
    diameter_mm: float | None = setting(
        "Assumed diameter", None, "mm", "For pipes that have none.", above=0, absent="none",
        of_layers=True)
    roughness: float | None = setting(
        "Assumed roughness", None, "",
        "For pipes that have neither a roughness nor a known material.", above=0,
        absent="that of a middling old pipe", of_layers=True)
    year: int | None = setting(
        "Year of the study", None, "", "A pipe's age is counted up to it.", kind="integer",
        least=1900, most=2200, absent="this year", of_layers=True)


@dataclass(frozen=True)
class ReportSettings(SettingsTable, name="report", title="Network"):
    """How results are shown."""

    units: str = setting(
        "Units shown", "metric", "",
        "In the dock, the maps, the workbook, the report and the terminal. Study files, "
        "result fields and summary.json stay metric.", kind="choice", choices=("metric", "us"),
        main=True)


@dataclass(frozen=True)
class SearchSettings(SettingsTable, name="search", title="Search"):
    """The budget of a search, and where it runs."""

    seconds: float | None = setting(
        "Search time", None, "s",
        "From the start of the command. The last proof and the files may take 15 s more. If you "
        "set no budget, the search ends sooner once it stops gaining.", above=0, main=True,
        absent=f"{DEFAULT_SEARCH_SECONDS:g}, and more for a large network; none if the designs to "
        "try are limited")
    evaluations: int | None = setting(
        "Designs to try", None, "",
        "With this and no search time, a seed gives the same design at any number of workers.",
        kind="integer", least=1, absent="no limit")
    sites: int = setting(
        "Sites to refine", 4, "", "How many of the best sites the search starts from.",
        kind="integer", least=1, most=100)
    exhaustive: bool = setting(
        "Design every site in full", False, "",
        f"Otherwise, from {SCREENED_FROM_JUNCTIONS} junctions up, sites that are unlikely to "
        "win only get an estimate.", kind="flag")
    seed: int = setting(
        "Seed", 1, "", "Starts the search's random numbers.", kind="integer")
    workers: int | None = setting(
        "Processor cores", None, "", "The cores that evaluate and prove designs.",
        kind="integer", least=1, most=1024,
        absent="all cores")
    scheduler: str | None = setting(
        "Dask scheduler", None, "",
        "The address of a cluster that you trust, such as tcp://host:8786. It then does the "
        "workers' job.", kind="text", absent="local processes")
    checkpoint: str | None = setting(
        "Checkpoint file", None, "",
        "The search saves itself there, and resumes from there if it was killed or stopped.",
        kind="path", absent="a hidden file in the results folder", is_written=True)


@dataclass(frozen=True)
class QualitySettings(SettingsTable, name="quality", title="Water quality"):
    """How chlorine and trihalomethanes are followed."""

    skip: bool = setting(
        "Leave out water quality", False, "",
        "Report no age or chlorine. On a large network that saves minutes.", kind="flag")
    source_mg_per_l: float | None = setting(
        "Chlorine at the sources", None, "mg/L", "In all the water that enters the network.",
        above=0, most=10, absent=f"the model's, else {DEFAULT_CHLORINE_MG_PER_L}")
    decay_per_day: float | None = setting(
        "Decay of chlorine", None, "a day", "The first-order rate in pipes and tanks.", most=100,
        absent=f"the model's, else {DEFAULT_DECAY_PER_DAY}")
    wall_m_per_day: float = setting(
        "Decay at the pipe wall", 0.0, "m a day",
        "The first-order rate. It holds where the decay of chlorine is not the model's.", most=100)
    thm_potential_ug_per_l: float = setting(
        "Trihalomethanes that can form", 100.0, "µg/L",
        "They grow towards this from none at the sources. The default is indicative.", above=0)
    thm_growth_per_day: float = setting(
        "Growth of trihalomethanes", 0.5, "a day",
        "The first-order rate. The default is indicative.", above=0, most=100)
    boosters: Sequence[str] = setting(
        "Places with a dosing plant", (), "",
        "Junctions or tanks whose water leaves with the chlorine of the sources.", kind="ids")
    counted_mg_per_l: float = setting(
        "Least chlorine that counts", 0.0, "mg/L",
        "In the mean, water with less counts as having none.", most=10)
# fmt: on


SHARED_TABLES: tuple[type[SettingsTable], ...] = (
    *(LimitSettings, FireSettings, FinanceSettings, EnergySettings, DemandSettings, PipeSettings),
    *(ValveSettings, TankSettings, LandSettings, PumpSettings, NetworkSettings, BuildSettings),
    *(ServiceSettings, ReportSettings, SearchSettings, QualitySettings, ScenarioSettings),
)
