"""The parts that a user's layer can play: Standpipe's own layers, those that demand comes
from, and shut-off valves. They take a few fields that results do not keep."""

from __future__ import annotations

from dataclasses import dataclass

from .layers import LAYERS, Field

POINT, LINE, POLYGON, TABLE = "point", "line", "polygon", "table"


@dataclass(frozen=True)
class Role:
    """A part that a user's layer can play in a network, such as its pipes."""

    name: str
    shapes: tuple[str, ...]
    help: str
    fields: tuple[Field, ...]


_PEOPLE = Field("people", "How many people live there.", sign="not negative")
_USE = Field("demand_lps", "Mean use, L/s. It wins over people.", sign="not negative")
_AS_A_POINT = (
    Field("to_pipe", "Of one drawn as a point: the pipe into which the water leaves.", "text"),
    Field("elevation_m", "Of one drawn as a point: ground level, m."),
)

# fmt: off
INPUT_FIELDS = {
    "pipes": (
        Field("material", "Gives a blank roughness.", "text"),
        Field("year_laid", "The year or date of laying, with which the material ages.", "text"),
        Field("age_years", "Or its age, in years.", sign="not negative"),
        Field("check_valve", "Whether water flows one way only.", "text", choices=("no", "yes")),
    ),
    "pumps": (
        Field("rated_by", "Which counts, where it has both a curve and a power.", "text",
              choices=("HEAD", "POWER")),
        *_AS_A_POINT,
    ),
    "valves": (
        Field("check_valve", "Whether it is only a check valve. It then becomes a short pipe.",
              "text", choices=("no", "yes")),
        *_AS_A_POINT,
    ),
}
FURTHER_ROLES = (
    Role("customers", (POINT, POLYGON),
         "Meters or buildings. Each draws from the nearer end of the nearest pipe.",
         (_USE, _PEOPLE, Field("pattern", "Multiplies its use.", "text"))),
    Role("districts", (POLYGON,),
         "Areas of population. Each is spread along the pipes inside it.", (_USE, _PEOPLE)),
    Role("shutoffs", (POINT,), "Shut-off valves. A closed one closes the pipe that it is on. The "
         "open ones isolate a burst.", (
        Field("id", "A name for messages.", "text"),
        Field("status", "It is closed if this says so, or says NC or C.", "text"),
        Field("is_open", "Or whether it is open.", "text", choices=("yes", "no")),
    )),
)
# fmt: on

# What a form calls each field.
FIELD_LABELS = {
    "id": "Id", "from_node": "First node", "to_node": "Second node", "elevation_m": "Elevation",
    "demand_lps": "Demand", "pattern": "Pattern", "category": "Category", "emitter": "Emitter",
    "head_m": "Water level", "init_level_m": "Depth at the start",
    "min_level_m": "Depth when empty",
    "max_level_m": "Depth when full", "diameter_m": "Diameter", "diameter_mm": "Diameter",
    "min_volume_m3": "Volume when empty", "volume_curve": "Volume curve", "overflow": "Overflows",
    "length_m": "Length", "roughness": "Roughness", "minor_loss": "Minor loss", "status": "Status",
    "material": "Material", "year_laid": "Year laid", "age_years": "Age in years",
    "check_valve": "Check valve", "curve": "Curve", "duty_flow_lps": "Duty flow",
    "duty_head_m": "Duty head", "power_kw": "Power", "speed": "Pump speed",
    "efficiency_curve": "Efficiency curve", "price_per_kwh": "Price per kWh",
    "price_pattern": "Price pattern", "rated_by": "Rated by", "to_pipe": "Pipe that it feeds",
    "is_open": "Is open",
    "type": "Type", "setting": "Valve setting", "people": "People", "step": "Step",
    "multiplier": "Multiplier", "text": "Text", "value": "Value", "comment": "Comment",
    "leak_area_mm2": "Leak area", "leak_expansion": "Leak expansion",
}  # fmt: skip

_SHAPES = {"Point": (POINT,), "LineString": (LINE,), None: (TABLE,)}
_ALSO_POINTS = ("pumps", "valves")

ROLES = {
    name: Role(
        name,
        _SHAPES[layer.geometry] + ((POINT,) if name in _ALSO_POINTS else ()),
        layer.help,
        layer.fields + INPUT_FIELDS.get(name, ()),
    )
    for name, layer in LAYERS.items()
} | {role.name: role for role in FURTHER_ROLES}


_ID_PREFIXES = {"junctions": "J", "reservoirs": "R", "tanks": "T", "pipes": "P", "pumps": "PU"}


def automatic_id(role: str, row: int | str) -> str:
    """For a feature that has none, by its row in its layer."""
    return f"{_ID_PREFIXES.get(role, 'V')}{row}"
