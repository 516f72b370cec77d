"""The schedule command."""

from dataclasses import replace

from ...method import (
    BILL_SETTINGS,
    LIMIT_SETTINGS,
    SCHEDULE_OUTPUTS,
    SEARCH_SETTINGS,
    TAE_OUTPUT,
    Method,
)
from ...result_layers import OPERATION_LAYERS, SCHEDULE_FIELDS
from .messages import MESSAGES, STAGES
from .settings import ScheduleSettings
from .views import VIEWS

SCHEDULE = Method(
    "schedule",
    "Schedule the pumps",
    "Find when to run each pump for the least energy cost, as a timetable and as "
    "tank-level triggers. Nothing is built.",
    "When should the pumps run?",
    run="scheduling.job:run",
    designs=True,
    keeps_plant=True,
    starts_idle_pumps=True,
    horizon="model",
    purpose="design",
    prominence=8,
    tables=(ScheduleSettings,),
    shared=(*LIMIT_SETTINGS, *BILL_SETTINGS),
    takes=(*SEARCH_SETTINGS, "quality"),
    ignores=("schedule.after_design",),
    first="energy.price_per_kwh",  # there is little to gain without a tariff
    main=("schedule.max_starts", "schedule.reserve"),
    messages=MESSAGES,
    stages=STAGES,
    layers=OPERATION_LAYERS,
    fields=SCHEDULE_FIELDS,
    views=VIEWS,
    outputs=(replace(TAE_OUTPUT, label="Energy a year"), *SCHEDULE_OUTPUTS),
    manual="See [scheduling](scheduling.md).",
)
