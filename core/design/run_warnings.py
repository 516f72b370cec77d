"""Where the simulator's guards made a run differ from what EPANET alone would show."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress

from wntr.network import WaterNetworkModel

from ..hydraulics.results import HydraulicResults
from ..hydraulics.simulator import DESIGNED_SPEEDS, FULL_SPEED_RULE
from ..limits.limits import Limits
from ..network.held_controls import ruled_by
from ..network.origin import origin
from ..spec.problems import Problem, problem
from ..spec.text import hours_minutes, listing


def choked_links(run: HydraulicResults) -> Iterator[Problem]:
    """A warning of each link that cannot pass the demand beyond it."""
    for name, time_s in run.choked.items():
        layer = next((each for each in ("pipes", "pumps") if name in run.ids(each)), "valves")
        code = "valve_choked" if layer == "valves" else "link_choked"
        yield problem(code, name, layer, time=hours_minutes(time_s))


def full_speed_assumed(wn: WaterNetworkModel, limits: Limits) -> Iterator[Problem]:
    """A warning of the pumps that are taken to speed up in a fire or under a loading."""
    patterns = ((name, pump.speed_pattern_name or "") for name, pump in wn.pumps())
    if not (limits.fire or any(each.stage is None for each in limits.loadings)):
        return
    # Their rules are what the standard asks, so they matter only in the study's own emergencies.
    loadings = [each for each in limits.loadings if not (each.stage or each.is_models_own)]
    is_asked = loadings or (limits.fire and limits.fire.flow_m3s)
    ruled = ruled_by(wn, FULL_SPEED_RULE) if is_asked else ()
    duty = (
        name for name, pattern in patterns if name in ruled or pattern.startswith(DESIGNED_SPEEDS)
    )
    if names := [origin(wn).users_id("pumps", name) for name in duty]:
        yield problem("full_speed_assumed", found=listing(names))


def emitter_backflow(wn: WaterNetworkModel, run: HydraulicResults) -> Iterator[Problem]:
    """A warning of the emitters that EPANET would let draw water in."""
    is_dry = (run.cut_off | (run.pressure_m < 0)).max(axis=0)
    names = [n for n in compress(run.junction_ids, is_dry) if wn.get_node(n).emitter_coefficient]
    if names and origin(wn).emitter_backflow:
        names = [origin(wn).users_id("junctions", name) for name in names]
        yield problem("emitter_backflow", count=len(names), found=listing(names))
