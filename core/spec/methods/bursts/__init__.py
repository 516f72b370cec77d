"""The bursts command."""

from ...layers import Field, Layer
from ...message import Messages, Stage
from ...method import LIMIT_SETTINGS, Method, Output
from .views import VIEWS

# fmt: off
_MESSAGES = Messages(
    cautions={
        "bursts_unvalved": "No shut-off valves are known, so each pipe is shut alone. A real "
            "repair shuts more. Give the network a layer of its valves.",
        "bursts_unsolved": "EPANET could not solve {count:,} {count:burst|bursts}, so only who is "
            "cut off is known: {found}.",
    },
    highlights={
        "burst_pressure_instant": "Each burst is taken at the peak, at {time}. Below {limit:g} m, "
            "a customer gets less.",
    },
    notes={
        "verdict_bursts": "The worst burst, of pipe {name}, loses {lost_share:.1%} of the demand.",
        "burst_cuts_off": "It cuts off {count:,} {count:junction|junctions} with customers.",
        "burst_leaves_low": "It leaves {count:,} {count:junction|junctions} low.",
        "verdict_bursts_harmless": "No single burst takes water from a customer.",
    },
)
_BURSTS = Layer("bursts", None, "Each stretch that the shut-off valves can isolate.", (
    Field("id", "One of its pipes.", "text"),
    Field("lost_lps", "The demand that is lost while it is shut, L/s. Blank if EPANET cannot solve "
          "that."),
    Field("lost_share", "That, as a share of the peak demand."),
    Field("cut_off", "How many junctions with demand have no water.", "integer"),
    Field("low", "How many more are left below their lowest pressure.", "integer"),
    Field("pipe_ids", "Its pipes. This and the rest are lists, as JSON.", "text"),
    Field("valve_ids", "The shut-off valves to close.", "text"),
    Field("link_ids", "The pumps, control valves and outlets of tanks or sources to shut.", "text"),
    Field("cut_off_ids", "The junctions that are cut off.", "text"),
    Field("low_ids", "Those that are left low.", "text"),
))
_OF_PIPES = (
    Field("burst", "The id of its row in bursts.", "text"),
    Field("burst_loss_share", "The share of the peak demand that is lost while it is repaired."),
)
# fmt: on

BURSTS = Method(
    "bursts",
    "Isolate each burst",
    "Shut what the valves would to repair each pipe, and show which to close and who loses water.",
    "Who loses water if a pipe bursts?",
    run="bursts:run",
    horizon="model",
    is_quick=True,
    purpose="test",
    prominence=6,
    shared=LIMIT_SETTINGS,
    takes=("search.workers",),
    messages=_MESSAGES,
    stages=(Stage("bursting", "Shutting each stretch", 5, 95),),
    layers=(_BURSTS,),
    fields={"pipes": _OF_PIPES},
    views=VIEWS,
    outputs=(Output("BURSTS", "Bursts", layer="bursts"),),
    manual="See [bursts](looking.md#bursts).",
)
