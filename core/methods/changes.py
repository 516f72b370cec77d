"""What every method returns: changes to a network. This is the one place that applies them."""

from __future__ import annotations

from copy import deepcopy
from dataclasses import dataclass, field, replace
from math import hypot
from statistics import median

from wntr.network import WaterNetworkModel

from ..network.controls import action
from ..network.held_controls import controls_of, set_controls
from ..network.origin import link_path, node_place, origin, unused_name
from ..network.timeline import add_pattern_from_start
from ..spec.problems import Problem, problem

_TANK_OFFSET_SHARE = 0.06  # of a typical pipe as drawn: enough to tell the tank from its junction


@dataclass(frozen=True)
class NewTank:
    id: str
    node: str
    elevation_m: float  # of its floor
    tower_m: float
    diameter_m: float
    max_level_m: float
    init_level_m: float
    balancing_m3: float
    emergency_m3: float
    riser_id: str
    riser_length_m: float
    riser_diameter_m: float
    riser_roughness: float


@dataclass(frozen=True)
class NewPump:
    """It takes the place and the id of a pump that is there."""

    id: str
    duty_flow_m3s: float
    duty_head_m: float
    speeds: tuple[float, ...]  # for each pattern step from the start of the run
    efficiency: tuple[tuple[float, float], ...] = ()  # m³/s and %; none: the model's global value
    is_steady: bool = False  # it is meant to hold one flow all day


@dataclass(frozen=True)
class Changes:
    diameters_m: dict[str, float] = field(default_factory=dict)
    roughness: float | None = None  # of the resized pipes; None: each keeps its own
    tanks: tuple[NewTank, ...] = ()
    pumps: tuple[NewPump, ...] = ()

    @property
    def new_links(self) -> set[str]:
        risers = (tank.riser_id for tank in self.tanks)
        return {*self.diameters_m, *risers, *(pump.id for pump in self.pumps)}


def applied(wn: WaterNetworkModel, changes: Changes, notes: list[Problem]) -> WaterNetworkModel:
    """A changed copy of the model."""
    wn = deepcopy(wn)
    for name, diameter_m in changes.diameters_m.items():
        pipe = wn.get_link(name)
        pipe.diameter = diameter_m
        pipe.roughness = changes.roughness or pipe.roughness
    for tank in changes.tanks:
        _add_tank(wn, tank)
    for pump in changes.pumps:
        _replace_pump(wn, pump, notes)
    return wn


def _add_tank(wn: WaterNetworkModel, tank: NewTank) -> None:
    place = node_place(wn, tank.node)
    if place is None:
        origin(wn).unplaced.add(tank.id)
    else:
        paths = filter(None, (link_path(wn, name) for name in wn.link_name_list))
        spans = [hypot(path[0][0] - path[-1][0], path[0][1] - path[-1][1]) for path in paths]
        offset = _TANK_OFFSET_SHARE * median(spans or [0])
        place = place[0] + offset, place[1] + offset
    wn.add_tank(
        tank.id,
        elevation=tank.elevation_m,
        init_level=tank.init_level_m,
        min_level=0.0,
        max_level=tank.max_level_m,
        diameter=tank.diameter_m,
        coordinates=place,
    )
    wn.add_pipe(
        tank.riser_id,
        tank.node,
        tank.id,
        length=tank.riser_length_m,
        diameter=tank.riser_diameter_m,
        roughness=tank.riser_roughness,
    )


def release_link(wn: WaterNetworkModel, name: str, notes: list[Problem]) -> None:
    """Take a link out of every action of a control or rule. A rule's other actions stay."""
    kept = []
    for control in controls_of(wn):
        then, otherwise = (
            tuple(each for each in actions if each.name != name)
            for actions in (control.then, control.otherwise)
        )
        if not control.enabled or (then, otherwise) == (control.then, control.otherwise):
            kept.append(control)
            continue
        notes.append(problem("control_replaced", name, "pumps", control=control.name))
        if then or otherwise:
            # A rule must have a THEN, and EPANET does nothing for this one.
            then = then or (action(name, "ACTIVE"),)
            kept.append(replace(control, then=then, otherwise=otherwise))
    set_controls(wn, kept)


def _replace_pump(wn: WaterNetworkModel, new: NewPump, notes: list[Problem]) -> None:
    release_link(wn, new.id, notes)
    old = wn.get_link(new.id)
    curve = unused_name("standpipe_head", wn.curve_name_list)
    wn.add_curve(curve, "HEAD", [(new.duty_flow_m3s, new.duty_head_m)])
    speeds = add_pattern_from_start(wn, "standpipe_speed", new.speeds)
    wn.remove_link(new.id, force=True)
    wn.add_pump(new.id, old.start_node_name, old.end_node_name, "HEAD", curve, 1.0, speeds)
    pump = wn.get_link(new.id)
    for kept in ("vertices", "tag", "energy_price", "energy_pattern"):
        setattr(pump, kept, getattr(old, kept))
    if new.efficiency:
        curve = unused_name("standpipe_efficiency", wn.curve_name_list)
        wn.add_curve(curve, "EFFICIENCY", list(new.efficiency))
        pump.efficiency_curve_name = curve
