"""The size-pipes command."""

from ...layers import Field, Layer
from ...method import SEARCH_SETTINGS, TAE_OUTPUT, Method, Output
from ...result_layers import ALTERNATIVE_PIPES, ALTERNATIVES
from .messages import MESSAGES, STAGES
from .views import VIEWS

FRONT = Layer(
    "front",
    None,
    "Every design of size-pipes that no other beats in cost and resilience. Each met the limits of "
    "its design day in the search; those in alternatives were also verified.",
    (
        Field("id", "A running number, from the cheapest.", "text"),
        Field("tae", "Total annual expenditure, by the design day."),
        Field("cost", "Price of the sized pipes."),
        Field("resilience", "At the peak, from 0 to 1."),
        Field(
            "diameters_mm",
            "Of the pipes in sizing.front_pipes of summary.json, in that order. 0 is no pipe.",
            "text",
        ),
    ),
)

SIZE_PIPES = Method(
    "size-pipes",
    "Size the pipes",
    "Search for the cheapest pipe sizes that meet the limits. Tanks, pumps and controls "
    "stay as they are.",
    "Which pipe sizes should I lay?",
    run="sizing.job:run",
    designs=True,
    keeps_plant=True,
    purpose="design",
    prominence=10,
    takes=("pipes", *SEARCH_SETTINGS),
    messages=MESSAGES,
    stages=STAGES,
    layers=(ALTERNATIVES, ALTERNATIVE_PIPES, FRONT),
    views=VIEWS,
    outputs=(
        TAE_OUTPUT,
        Output("SIZED", "Pipes", layer="pipes"),
        Output("RESILIENCE", "Resilience", figure=("sizing", "resilience")),
    ),
    manual="See [sizing the pipes](sizing.md).",
)
