"""The size-pipes command."""

from ...method import SEARCH_SETTINGS, TAE_OUTPUT, Method, Output
from ...result_layers import ALTERNATIVE_PIPES, ALTERNATIVES
from .messages import MESSAGES, STAGES
from .views import VIEWS

SIZE_PIPES = Method(
    "size-pipes",
    "Size the pipes",
    "Search for the cheapest pipe sizes that meet the limits. Tanks, pumps and controls "
    "stay as they are.",
    "Which pipe sizes should I lay?",
    run="sizing.job:run",
    designs=True,
    prominence=10,
    takes=("pipes", *SEARCH_SETTINGS),
    messages=MESSAGES,
    stages=STAGES,
    layers=(ALTERNATIVES, ALTERNATIVE_PIPES),
    views=VIEWS,
    outputs=(
        TAE_OUTPUT,
        Output("SIZED", "Pipes", layer="pipes"),
        Output("RESILIENCE", "Resilience", figure=("sizing", "resilience")),
    ),
    manual="See [sizing the pipes](sizing.md).",
)
