"""The design command."""

from ...method import (
    NEW_PIPE_SETTINGS,
    NEW_TANK_SETTINGS,
    SEARCH_SETTINGS,
    TAE_OUTPUT,
    Method,
    Output,
)
from ...result_layers import ALTERNATIVE_PIPES, ALTERNATIVES
from .layers import LAYERS, PLAN_FIELDS
from .messages import MESSAGES, STAGES
from .settings import DesignSettings
from .views import VIEWS

DESIGN = Method(
    "design",
    "Make a master plan",
    "Decide pipes, tanks, pumps and their operation together, for the day and for fires. "
    "You get several plans, from the cheapest to the safest.",
    "What should a master plan build?",
    run="master_plan.job:run",
    designs=True,
    starts_idle_pumps=True,
    purpose="design",
    prominence=6,
    tables=(DesignSettings,),
    takes=(
        *(*NEW_PIPE_SETTINGS, *NEW_TANK_SETTINGS, *SEARCH_SETTINGS),
        *("schedule.pumps", "schedule.links", "schedule.min_speed", "quality.skip"),
        *("tank.min_volume_m3", "tank.existing", "pumps.existing"),
        *("stress.samples", "stress.spread"),
    ),
    first="design.pipes",
    main=("schedule.max_starts", "schedule.reserve"),
    messages=MESSAGES,
    stages=STAGES,
    layers=(ALTERNATIVES, ALTERNATIVE_PIPES, *LAYERS),
    fields=PLAN_FIELDS,
    views=VIEWS,
    outputs=(
        TAE_OUTPUT,
        Output("ALTERNATIVES", "Designs", layer="alternatives"),
        Output("CAPITAL", "Capital", figure=("alternatives", 0, "capital")),
    ),
    manual="See [the master plan](master-plan.md).",
)
