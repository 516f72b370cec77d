"""A small looped town with a pump, a tank on level controls and a closed standby main."""

from standpipe.core.context import Context
from standpipe.core.costs.prices import Prices
from standpipe.core.design.changes import Changes
from standpipe.core.design.operation import Operation
from standpipe.core.network.controls import Clause, Control, action
from standpipe.core.network.loading import load_network
from standpipe.core.search.monitor import Monitor
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.study import Study

NETWORK = """[JUNCTIONS]
A 10 0
B 12 6 D
C 15 4 D
E 11 5 D
[RESERVOIRS]
R 10
[TANKS]
T 50 3 0.5 6 14 0
[PIPES]
P1 A B 500 200 120 0 Open
P2 B C 500 150 120 0 Open
P3 C E 500 150 120 0 Open
P4 E B 500 150 120 0 Open
P5 C T 100 200 120 0 Open
P6 A E 400 250 120 0 Closed
[PUMPS]
PU R A HEAD K
[CURVES]
K 22 47
[PATTERNS]
D .5 .5 .5 .5 .6 .8 1.2 1.5 1.4 1.2 1.1 1.1 1.1 1.1 1 1 1.1 1.3 1.5 1.4 1.1 .9 .7 .6
[CONTROLS]
LINK PU OPEN IF NODE T BELOW 3.2
LINK PU CLOSED IF NODE T ABOVE 3.9
[TIMES]
Duration 24:00
Hydraulic Timestep 1:00
Pattern Timestep 1:00
[OPTIONS]
Units LPS
[COORDINATES]
A 0 0
B 500 0
C 1000 0
E 750 400
R -50 0
T 1100 0
[END]
"""

# As little searching as each command can do.
QUICK = {
    "search.evaluations": 30,
    "search.workers": 1,
    "sensitivity.samples": 0,
    "quality.skip": True,
    "stress.samples": 4,
    "stress.outage_hours": 0,
}


# A customer who has no water from one o'clock to two; and changes that make that twelve hours.
RATIONED = [
    ("E 11 5 D", "E 11 5 D\nF 11 0.01"),
    ("[PUMPS]", "P7 E F 100 100 120 0 Open\n[PUMPS]"),
    ("[TIMES]", "LINK P7 CLOSED AT CLOCKTIME 1 AM\nLINK P7 OPEN AT CLOCKTIME 2 AM\n[TIMES]"),
]
_TIMERS = tuple(
    Control(to, False, ((Clause("SYSTEM", "", "CLOCKTIME", "=", at_s),),), (action("P7", to),))
    for to, at_s in (("CLOSED", 3600), ("OPEN", 13 * 3600))
)
RATIONED_LONGER = Changes(operation=Operation(("P7",), controls=_TIMERS))


def written(folder, *replacements):
    text = NETWORK
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    (folder / "looped.inp").write_text(text)
    return folder / "looped.inp"


def context(folder, *replacements, settings=None, command="size-pipes", monitor=None):
    """What a method is given for the town, with every old miss accepted and no fires."""
    study = Study(
        QUICK | {"limits.accept_existing": True, "service.fire_flow_lps": 0} | (settings or {})
    )
    wn = load_network(written(folder, *replacements), study, [])
    return Context(METHODS[command], wn, Prices(study), monitor or Monitor())


def proved(context, changes):
    return context.prove(context.verifier().verify(changes))
