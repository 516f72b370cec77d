"""The partition command."""

from ...method import SEGMENTS_OUTPUT, Method
from ...result_layers import SEGMENT_FIELDS, SEGMENT_LAYERS
from .messages import MESSAGES, STAGES
from .settings import SegmentSettings
from .views import VIEWS

PARTITION = Method(
    "partition",
    "Split a network into segments",
    "Cut the network at its pumping stations into segments, the areas that each one feeds, "
    "and show how they feed one another.",
    "Which station feeds which area?",
    run="partition:run",
    prominence=0,
    tables=(SegmentSettings,),
    shared=(),
    messages=MESSAGES,
    stages=STAGES,
    layers=SEGMENT_LAYERS,
    fields=SEGMENT_FIELDS,
    views=VIEWS,
    outputs=(SEGMENTS_OUTPUT,),
    manual="See [segments](segments.md).",
)
