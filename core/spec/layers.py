"""Standpipe's own layers and fields. The reader, the writer, the blank layers and the manual agree
because they all read this."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Field:
    """One column of a layer: its meaning, type and allowed values."""

    name: str
    help: str
    kind: Literal["text", "number", "integer", "boolean", "datetime"] = "number"
    required: bool = False  # the layer must have the field; a blank is an error if no default
    default: float | str | None = None
    sign: Literal["any", "positive", "not negative"] = "any"
    choices: tuple[str, ...] = ()
    refers_to: str = ""  # the layer whose ids it holds, or "nodes"


@dataclass(frozen=True)
class Layer:
    """A layer or table, and its fields."""

    name: str
    geometry: Literal["Point", "LineString", "MultiPolygon"] | None
    help: str
    fields: tuple[Field, ...]


def _id(help: str) -> Field:
    return Field("id", help, "text", required=True)


def _name_of(name: str, layer: str, help: str) -> Field:
    return Field(name, help, "text", refers_to=layer)


def _choice(name: str, help: str, *choices: str) -> Field:
    return Field(name, help, "text", default=choices[0], choices=choices)


_NODE_ID = _id("Unique among junctions, reservoirs and tanks.")
_LINK = (
    _id("Unique among pipes, pumps and valves."),
    _name_of("from_node", "nodes", "The first node. Blank: the node at the start of the line."),
    _name_of("to_node", "nodes", "The second node. Blank: the node at the end of the line."),
)
_DEMAND = (
    Field("demand_lps", "Base demand, L/s. Negative is an inflow.", required=True, default=0.0),
    _name_of("pattern", "patterns", "Multiplies the demand. Blank: the default pattern, if any."),
    Field("category", "A name for this demand.", "text"),
)
_COMMENT = Field("comment", "Follows the semicolon on its line of an .inp file.", "text")
_DIAMETER = Field("diameter_mm", "Internal diameter, mm.", required=True, sign="positive")
_MINOR_LOSS = Field("minor_loss", "Minor loss coefficient.", default=0.0, sign="not negative")

# fmt: off
_LAYERS = (
    Layer("junctions", "Point", "Where pipes meet and water is drawn.", (
        _NODE_ID,
        Field("elevation_m", "Ground level, m.", required=True),
        *_DEMAND,
        Field("emitter", "Emitter coefficient: its flow in L/s at 1 m of pressure.",
              sign="not negative"),
        _COMMENT,
    )),
    Layer("reservoirs", "Point", "Sources that never run dry.", (
        _NODE_ID,
        Field("head_m", "Water level, m.", required=True),
        _name_of("pattern", "patterns", "Multiplies the head."),
        _COMMENT,
    )),
    Layer("tanks", "Point", "Storage.", (
        _NODE_ID,
        Field("elevation_m", "Level of the floor, m.", required=True),
        Field("init_level_m", "Depth at the start, m.", required=True, sign="not negative"),
        Field("min_level_m", "Depth when empty, m.", default=0.0, sign="not negative"),
        Field("max_level_m", "Depth when full, m.", required=True, sign="not negative"),
        Field("diameter_m", "Diameter, m.", required=True, sign="not negative"),
        Field("min_volume_m3", "Volume when empty, m³.", default=0.0, sign="not negative"),
        _name_of("volume_curve", "curves", "For a tank that is not a cylinder."),
        _choice("overflow", "Whether it spills when full.", "no", "yes"),
        _COMMENT,
    )),
    Layer("pipes", "LineString", "Pipes.", (
        *_LINK,
        Field("length_m", "Length, m. Blank: measured along the line, on the ellipsoid.",
              sign="positive"),
        _DIAMETER,
        Field("roughness", "Hazen-Williams C; or Darcy-Weisbach mm, or Manning n, as the option "
              "Headloss says.", required=True, sign="positive"),
        _MINOR_LOSS,
        _choice("status", "At the start. 'cv' is a check valve.", "open", "closed", "cv"),
        Field("leak_area_mm2", "Area of its cracks, mm² in each 100 m of pipe. Needs EPANET 2.3.",
              sign="not negative"),
        Field("leak_expansion", "How much that area grows with each metre of pressure, mm² "
              "in each 100 m of pipe. Needs EPANET 2.3.", sign="not negative"),
        _COMMENT,
    )),
    Layer("pumps", "LineString", "Pumps, drawn from suction to outlet. Give each a curve, a duty "
          "point or a power.", (
        *_LINK,
        _name_of("curve", "curves", "Head against flow."),
        Field("duty_flow_lps", "Flow at the duty point, L/s.", sign="positive"),
        Field("duty_head_m", "Head at the duty point, m.", sign="positive"),
        Field("power_kw", "Constant power given to the water, kW.", sign="positive"),
        Field("speed", "Relative speed.", default=1.0, sign="not negative"),
        _name_of("pattern", "patterns", "Relative speed through time."),
        _choice("status", "At the start.", "open", "closed"),
        _name_of("efficiency_curve", "curves", "Efficiency against flow."),
        Field("price_per_kwh", "This pump's own energy price.", sign="not negative"),
        _name_of("price_pattern", "patterns", "Multiplies its energy price."),
        _COMMENT,
    )),
    Layer("valves", "LineString", "Control valves, drawn the way the water flows.", (
        *_LINK,
        Field("type", "As in EPANET. A PCV needs EPANET 2.3.", "text", required=True,
              choices=("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV")),
        _DIAMETER,
        Field("setting", "Pressure in m (PRV, PSV, PBV), flow in L/s (FCV), loss coefficient "
              "(TCV) or per cent open (PCV). Needed except for a GPV."),
        _name_of("curve", "curves", "Headloss against flow, needed for a GPV. For a PCV, per cent "
                 "of full flow against per cent open."),
        _MINOR_LOSS,
        _choice("status", "At the start.", "active", "open", "closed"),
        _COMMENT,
    )),
    Layer("demands", None, "Further demands, for junctions that have more than one.", (
        Field("id", "The junction.", "text", required=True, refers_to="junctions"),
        *_DEMAND,
    )),
    Layer("patterns", None, "One row for each step of each pattern.", (
        _id("The pattern."),
        Field("step", "1, 2, 3 and so on. A step is an hour unless the options say otherwise.",
              "integer", required=True, sign="positive"),
        Field("multiplier", "The factor in that step.", required=True),
    )),
    Layer("curves", None, "One row for each point of each curve.", (
        _id("The curve."),
        Field("x", "Flow in L/s; for a volume curve, depth in m; for a PCV, per cent open.",
              required=True),
        Field("y", "Head or headloss in m, efficiency or a PCV's flow in %, or volume in m³.",
              required=True),
        Field("type", "Tells the units of a curve that nothing uses.", "text",
              choices=("pump", "efficiency", "volume", "headloss")),
    )),
    Layer("controls", None, "EPANET controls and rules, in order, in m and L/s.", (
        _id("A name for the row."),
        Field("text", "One control (LINK P1 CLOSED AT TIME 6) or one whole rule (RULE 1 IF ...). "
              "Put an id that has spaces in double quotes. End with DISABLED to switch it off.",
              "text", required=True),
    )),
    Layer("options", None, "EPANET options and times, in m and L/s.", (
        _id("The option, such as Duration."),
        Field("value", "Its value as EPANET reads it, such as 24:00.", "text", required=True),
    )),
    Layer("extras", None, "Lines of the .inp sections that have no fields, such as water "
          "quality, carried along in SI units.", (
        Field("id", "The section.", "text", required=True,
              choices=("TITLE", "TAGS", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "REPORT",
                       "LABELS", "BACKDROP")),
        Field("text", "One line.", "text", required=True),
    )),
)

# Each option, and the .inp section that holds it.
OPTIONS = {
    name: section
    for section, names in {
        "OPTIONS": (
            "Units", "Headloss", "Pattern", "Demand Multiplier", "Demand Model",
            "Minimum Pressure", "Required Pressure", "Pressure Exponent", "Emitter Exponent",
            "Backflow Allowed", "Specific Gravity", "Viscosity", "Trials", "Accuracy", "Unbalanced",
            "Headerror", "Flowchange", "Checkfreq", "Maxcheck", "Damplimit", "Htol", "Qtol",
            "Rqtol", "Quality", "Diffusivity", "Tolerance"),
        "TIMES": (
            "Duration", "Hydraulic Timestep", "Pattern Timestep", "Pattern Start",
            "Start Clocktime", "Quality Timestep", "Rule Timestep", "Report Timestep",
            "Report Start", "Statistic"),
        "ENERGY": ("Global Efficiency", "Global Price", "Global Pattern", "Demand Charge"),
    }.items()
    for name in names
}
# fmt: on

LAYERS = {layer.name: layer for layer in _LAYERS}
NODE_LAYERS = ("junctions", "reservoirs", "tanks")
LINK_LAYERS = ("pipes", "pumps", "valves")

DBF_SUFFIXES = (".shp", ".dbf")
DBF_NAME_LENGTH = 10  # these files cut a field's name short

PUMP_RATING = ("curve", "duty_flow_lps", "duty_head_m", "power_kw")
PRESSURE_VALVES = ("PRV", "PSV", "PBV")  # their setting is a pressure
US_FLOW_UNITS = ("CFS", "GPM", "MGD", "IMGD", "AFD")
FLOW_UNITS = ("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", *US_FLOW_UNITS)
