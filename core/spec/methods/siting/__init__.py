"""The site and optimise commands."""

from dataclasses import replace

from ...method import (
    NEW_PIPE_SETTINGS,
    NEW_TANK_SETTINGS,
    SCHEDULE_OUTPUTS,
    SEGMENTS_OUTPUT,
    TAE_OUTPUT,
    WORKER_SETTINGS,
    Method,
    Output,
)
from ...result_layers import OPERATION_LAYERS, SCHEDULE_FIELDS, SEGMENT_FIELDS, SEGMENT_LAYERS
from ..scheduling.views import VIEWS as SCHEDULE_VIEWS
from . import land_messages
from .layers import LAYERS
from .messages import MESSAGES, REFINING_STAGES, STAGES
from .settings import SensitivitySettings
from .views import SITES_MAP, VIEWS

SITE = Method(
    "site",
    "Site a tank",
    "Try a tank at every junction, and rank the sites by what the network would cost a year.",
    "Where should a tank go?",
    run="siting.job:site",
    solvers=("siting.solver", "siting.resizer"),
    designs=True,
    purpose="design",
    prominence=9,
    tables=(SensitivitySettings,),
    takes=(
        *(*NEW_PIPE_SETTINGS, *NEW_TANK_SETTINGS, *WORKER_SETTINGS),
        *("segments", "tank", "pumps", "land", "energy.shift_pumping", "search.exhaustive"),
        *("station.catalogue", "station.max_pumps", "search.seconds"),
    ),
    messages=MESSAGES | land_messages.MESSAGES,
    stages=STAGES,
    layers=(*SEGMENT_LAYERS, *LAYERS),
    fields=SEGMENT_FIELDS,
    views=VIEWS,
    first_map=SITES_MAP,
    outputs=(
        TAE_OUTPUT,
        Output("CANDIDATES", "Tank sites", layer="candidates"),
        Output("SURFACE", "Cost over the terrain", raster="surface"),
        SEGMENTS_OUTPUT,
    ),
    manual="See [the method](method.md), [segments](segments.md) and [land](land.md).",
)
OPTIMISE = replace(
    SITE,
    name="optimise",
    title="Site a tank and refine the pipes",
    help="Try a tank at every junction, then search for the cheapest pipe sizes at the best "
    "few sites.",
    question="Which tank and pipes should I build?",
    run="siting.job:optimise",
    prominence=11,
    takes=(*SITE.takes, "search", "schedule"),
    ignores=("schedule.freshness", "schedule.method", "schedule.steps_h"),
    stages=REFINING_STAGES,
    layers=(*SITE.layers, *OPERATION_LAYERS),
    fields={name: (*own, *SCHEDULE_FIELDS.get(name, ())) for name, own in SEGMENT_FIELDS.items()},
    views=(*VIEWS, *SCHEDULE_VIEWS),
    outputs=(*SITE.outputs, *SCHEDULE_OUTPUTS),
)
