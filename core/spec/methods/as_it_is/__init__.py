"""The commands that change nothing: check, convert, run-model and simulate."""

from ...method import LIMIT_SETTINGS, Method
from .messages import MESSAGES
from .views import CHECK_VIEWS, RUN_VIEWS, SIMULATE_VIEWS

CHECK = Method(
    "check",
    "Check a network",
    "List everything that is wrong with a network, each with its remedy.",
    "Is anything wrong with my network?",
    run="as_it_is:check",
    horizon="model",
    needs_folder=False,
    prominence=1,
    shared=LIMIT_SETTINGS,
    messages=MESSAGES,
    views=CHECK_VIEWS,
    outputs=(),
)
CONVERT = Method(
    "convert",
    "Convert between layers and EPANET",
    "Write the network both as an EPANET .inp file and as GeoPackage layers.",
    "",
    run="as_it_is:convert",
    makes_layers=True,
    horizon="model",
    prominence=2,
    shared=(),
    messages=MESSAGES,
    outputs=(),
    manual="See [EPANET files](epanet-files.md) and [your own data](own-data.md).",
)
RUN_MODEL = Method(
    "run-model",
    "Run the model",
    "Run the network as it is, to see its pressures, flows and levels. It is quick: nothing is "
    "priced, and no other day is tried.",
    "Run the model",
    run="as_it_is:run_model",
    horizon="model",
    is_quick=True,
    prominence=6,
    shared=LIMIT_SETTINGS,
    messages=MESSAGES,
    views=RUN_VIEWS,
    outputs=(),
    manual="See [looking at the water](looking.md).",
)
SIMULATE = Method(
    "simulate",
    "Simulate and price a network",
    "Run the network as it is, price it, and report the limits that it misses.",
    "What does it cost as it is?",
    run="as_it_is:simulate",
    horizon="model",
    prominence=3,
    messages=MESSAGES,
    views=SIMULATE_VIEWS,
)
