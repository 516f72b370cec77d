"""A newcomer's declaration, and a way to run code where it is among the methods."""

import subprocess
import sys

DECLARATION = """
from dataclasses import dataclass

from ..layers import Field, Layer
from ..message import Messages, Stage
from ..method import TAE_OUTPUT, Method, Output
from ..setting import SettingsTable, setting


@dataclass(frozen=True)
class FlushSettings(SettingsTable, name="flush", title="Flushing"):
    velocity_m_per_s: float = setting("Scouring velocity", 1.5, "m/s", "To reach.", main=True)
    hydrants: tuple = setting("Hydrants", (), "", "To open.", kind="ids", picks=("junctions",))


FLUSH = Method(
    "flush-mains",
    "Plan a flushing",
    "Find the hydrants that scour each main.",
    "Which hydrants should I open?",
    run="flush:run",
    tables=(FlushSettings,),
    takes=("search.seed",),
    messages=Messages(cautions={"unscoured": "Pipe {element} is never scoured."}),
    stages=(Stage("flushing", "Opening hydrants", 3, 95),),
    layers=(Layer("flushes", "Point", "Each hydrant.", (Field("flow_lps", "Its flow, L/s."),)),),
    fields={"pipes": (Field("scour_m_per_s", "Highest velocity in a flush."),)},
    outputs=(TAE_OUTPUT, Output("FLUSHES", "Flushes", layer="flushes")),
    manual="Warn the customers first.",
)
"""


def run_beside(folder, code, declaration=DECLARATION):
    """Runs code in a new interpreter, with the declaration as a file of core/spec/methods."""
    (folder / "flush.py").write_text(declaration)
    start = (
        f"import sys; sys.path[:] = {sys.path!r}\n"
        "from standpipe.core.spec import methods\n"
        f"methods.__path__.append({str(folder)!r})\n"
    )
    return subprocess.run([sys.executable, "-c", start + code], capture_output=True, text=True)
