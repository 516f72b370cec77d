"""The station command."""

from ...method import SEARCH_SETTINGS, TAE_OUTPUT, Method, Output
from ...result_layers import ALTERNATIVES
from .layers import LAYERS
from .messages import MESSAGES, STAGES
from .settings import StationSettings
from .views import VIEWS

STATION = Method(
    "station",
    "Design a pumping station",
    "Choose how many pumps of what size to buy and how to run them, and find what "
    "a steadier pressure would cost.",
    "Which pumps should a station have?",
    run="station.job:run",
    designs=True,
    starts_idle_pumps=True,
    purpose="design",
    prominence=7,
    tables=(StationSettings,),
    takes=(
        *SEARCH_SETTINGS,
        "schedule.min_speed",
        "pumps.existing",
        "pumps.min_flow_lps",
        "pumps.spare_flow",
    ),
    first="station.pump",
    main=("limits.max_swing_m", "schedule.max_starts", "schedule.reserve"),
    messages=MESSAGES,
    stages=STAGES,
    layers=(ALTERNATIVES, *LAYERS),
    views=VIEWS,
    outputs=(
        TAE_OUTPUT,
        Output("SWING", "Largest pressure swing", figure=("station", "swing_m")),
        Output("STATION_COST", "Price of the pumps", figure=("station", "station_cost")),
    ),
    manual="See [designing a station](station.md).",
)
