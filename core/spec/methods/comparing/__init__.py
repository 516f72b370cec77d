"""The compare command."""

from ...method import NEW_TANK_SETTINGS, WORKER_SETTINGS, Method
from .layers import LAYERS
from .messages import MESSAGES, STAGES
from .settings import CompareSettings
from .views import CHANGE_MAPS, VIEWS

COMPARE = Method(
    "compare",
    "Compare scenarios",
    "Run, price and prove your own ideas, such as a tank, a main or an estate, beside the network "
    "as it is.",
    "What if I build, shut or add this?",
    run="comparing.job:run",
    tries=True,
    horizon="model",
    purpose="try",
    prominence=6,
    tables=(CompareSettings,),
    takes=(
        *(*NEW_TANK_SETTINGS, *WORKER_SETTINGS, "search.seconds", "search.seed", "pipes.roughness"),
        *("tank.depth_m", "tank.headroom", "land.dem", "land.price_per_m2", "land.parcels"),
        *("land.price_field", "land.price_raster", "land.margin_m"),
    ),
    first="scenarios",
    messages=MESSAGES,
    stages=STAGES,
    layers=LAYERS,
    views=VIEWS,
    first_map=CHANGE_MAPS,
    outputs=(),
    manual="See [what if?](what-if.md)",
)
