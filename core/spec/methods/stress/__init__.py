"""The stress command."""

from ...method import BILL_SETTINGS, LIMIT_SETTINGS, TAE_OUTPUT, WORKER_SETTINGS, Method, Output
from .layers import LAYERS, STRESS_FIELDS
from .messages import MESSAGES, STAGES
from .settings import StressSettings
from .views import VIEWS

STRESS = Method(
    "stress",
    "Stress a network",
    "Run a network or a design under uncertain demand, power cuts and pipe failures, and "
    "map where it gives way.",
    "Where does it fail under stress?",
    run="stress.job:run",
    of_a_result="Stress this result",
    purpose="test",
    prominence=5,
    tables=(StressSettings,),
    shared=(*LIMIT_SETTINGS, *BILL_SETTINGS),
    takes=(*WORKER_SETTINGS, "search.seed"),
    messages=MESSAGES,
    stages=STAGES,
    layers=LAYERS,
    fields=STRESS_FIELDS,
    views=VIEWS,
    outputs=(TAE_OUTPUT, Output("STRESS", "Stress", layer="stress")),
    manual="See [the stress test](stress.md).",
)
