"""The fire-flow command."""

from ...layers import Field, Layer
from ...method import Method, Output
from .messages import MESSAGES, STAGES
from .views import VIEWS

# fmt: off
_OF_A_FIRE = (
    Field("available_fire_lps", "The most that it can draw on top of the peak demand, while it and "
          "every customer keep fire.min_pressure_m, L/s."),
    Field("fire_limited_by", "The junction that is then down to that pressure: its own, or a "
          "customer.", "text"),
    Field("peak_pressure_m", "Its pressure at that instant with no fire, m."),
)
_HYDRANTS = Layer("hydrant_flows", "Point", "The hydrants of fire.hydrants.", (
    Field("id", "The hydrant.", "text"),
    Field("junction", "The junction at which its flow was found.", "text"),
    *_OF_A_FIRE,
))
# fmt: on

FIRE_FLOW = Method(
    "fire-flow",
    "Find the fire flow",
    "Find the most that each junction or hydrant can give at the peak, and whose pressure "
    "limits it.",
    "How much water is there for a fire?",
    run="fire_flow.job:run",
    horizon="model",
    purpose="test",
    prominence=7,
    shared=(),
    takes=(
        *("fire.flow_lps", "fire.min_pressure_m", "fire.nodes", "fire.hydrants"),
        *("demand.peak_day_factor", "demand.horizon_years", "demand.growth", "search.workers"),
    ),
    main=("fire.flow_lps", "fire.min_pressure_m", "fire.nodes", "fire.hydrants"),
    messages=MESSAGES,
    stages=STAGES,
    layers=(_HYDRANTS,),
    fields={"junctions": _OF_A_FIRE},
    views=VIEWS,
    outputs=(
        Output("JUNCTION_FLOWS", "Fire flow", layer="junctions"),
        Output("LEAST_FIRE_FLOW", "Least fire flow, L/s", figure=("fire_flow", "least_lps")),
    ),
    manual="See [fire flow](looking.md#fire-flow).",
)
