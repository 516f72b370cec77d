"""What every method returns: changes to a network. This is the one place that applies them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from wntr.network import WaterNetworkModel

from ..hydraulics.simulator import DESIGNED_SPEEDS
from ..network.copying import copied
from ..network.origin import node_place, origin, unused_name
from ..network.timeline import add_pattern_from_start
from ..spec.problems import Problem, problem
from ..spec.pump_catalogue import Curve
from .extensions import (
    NewDemand,
    NewJunction,
    NewMain,
    add_demand,
    add_main,
    grow_demand,
    shut_for_good,
)
from .new_station import (
    KEPT_BY_PUMPS,
    NewStation,
    StationPump,
    add_station,
    part_from,
    typical_span,
)
from .operation import Operation, operate
from .reacting import PumpControl, add_altitude_valve, add_controls
from .retiring import release_links, remove_link, retire, set_statuses

_TANK_OFFSET_SHARE = 0.06  # of a typical pipe as drawn: enough to tell the tank from its junction


@dataclass(frozen=True)
class NewTank:
    """A round tank, and the riser that joins it to a junction."""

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
    site: str = ""  # its id among the candidates
    main_m: float = 0.0  # the part of the riser's length that leads to a site off the junction
    place: tuple[float, float] | None = None  # of such a site
    land_per_m2: float = 0.0
    min_level_m: float = 0.0  # below it lies storage that no ordinary day may draw on
    shut_m: float | None = None  # the level at which an altitude valve shuts its riser


@dataclass(frozen=True)
class NewPump:
    """A pump that takes the place and the id of one that is there, or else stands beside it."""

    id: str
    duty_flow_m3s: float
    duty_head_m: float
    speeds: tuple[float, ...]  # for each pattern step from the start. None: its controls give them.
    efficiency: tuple[tuple[float, float], ...] = ()  # m³/s and %; none: the model's global value
    is_steady: bool = False  # it is meant to hold one flow all day
    # What its speeds are for, at each step and at the day's end: these flows, or with no tank to
    # take up the difference, these heads at its outlet.
    flows_m3s: tuple[float, ...] = ()
    outlet_heads_m: tuple[float, ...] = ()
    least_head_m: float = 0.0  # the duty head that a fire needs, or a steady flow
    beside: str | None = None  # the old pump, if that stays
    name: str = ""  # of its type, in a catalogue
    heads_m: Curve = ()  # of that type

    @property
    def old(self) -> str:
        """The id of the pump whose work it takes."""
        return self.beside or self.id


@dataclass(frozen=True)
class NewValve:
    """A valve that holds a gravity main's flow steady. A new junction parts it from the main."""

    id: str
    junction: str
    pipe: str
    node: str  # the end of the main that it leads to
    diameter_m: float
    flow_m3s: float


@dataclass(frozen=True)
class NewPipe:
    """A pipe that is laid beside one that is there, between the same nodes."""

    id: str
    beside: str
    diameter_m: float
    roughness: float


@dataclass(frozen=True)
class TwinPump:
    """A pump that stands beside one that is there, and is like it."""

    id: str
    beside: str


@dataclass(frozen=True)
class Changes:
    """All that a design does to a network. With no arguments, it leaves the network as it is."""

    diameters_m: dict[str, float] = field(default_factory=dict)
    roughnesses: dict[str, float] = field(
        default_factory=dict
    )  # of those that do not keep their own
    pipes: tuple[NewPipe, ...] = ()
    retired_pipes: frozenset[str] = frozenset()
    tanks: tuple[NewTank, ...] = ()
    pumps: tuple[NewPump, ...] = ()
    valves: tuple[NewValve, ...] = ()
    retired_pumps: frozenset[str] = frozenset()
    retired_tanks: frozenset[str] = frozenset()
    stranded: frozenset[str] = frozenset()  # nodes that water then cannot reach: they go too
    statuses: dict[str, str] = field(default_factory=dict)  # of links that lose their controls
    tank_diameters_m: dict[str, float] = field(default_factory=dict)  # of those that are enlarged
    tank_levels_m: dict[str, float] = field(default_factory=dict)  # at the start of the day
    hydraulic_step_s: int | None = None  # None: the model's own
    operation: Operation | None = None  # None: the controls stay
    station: NewStation | None = None
    lined: dict[str, float] = field(default_factory=dict)  # the roughness that each then has
    twins: tuple[TwinPump, ...] = ()
    controls: tuple[PumpControl, ...] = ()  # in place of those links' own, and of speed patterns
    # By layer and id: what the study's own lists ask, in place of the usual prices.
    prices: dict[tuple[str, str], float] = field(default_factory=dict)
    # These are a scenario's.
    junctions: tuple[NewJunction, ...] = ()
    mains: tuple[NewMain, ...] = ()
    closed: frozenset[str] = frozenset()
    demand_factor: float | None = None  # of the customers that there are
    demands: tuple[NewDemand, ...] = ()

    def __or__(self, other: Changes) -> Changes:
        steps_s = filter(None, (self.hydraulic_step_s, other.hydraulic_step_s))
        both: dict[str, Any] = {
            "hydraulic_step_s": min(steps_s, default=None),
            "operation": other.operation or self.operation,
            "station": other.station or self.station,
            "demand_factor": other.demand_factor or self.demand_factor,
        }
        for name, mine in vars(self).items():
            if name not in both:
                theirs = getattr(other, name)
                both[name] = mine + theirs if isinstance(mine, tuple) else mine | theirs
        return Changes(**both)

    @property
    def station_pumps(self) -> tuple[StationPump, ...]:
        return self.station.pumps if self.station else ()

    @property
    def is_of_pipes_alone(self) -> bool:
        pipework = ("diameters_m", "roughnesses", "pipes", "retired_pipes", "lined", "prices")
        return not any(value for name, value in vars(self).items() if name not in pipework)

    @property
    def pipes_laid(self) -> int:
        return len(self.diameters_m) + len(self.pipes) + len(self.lined) + len(self.mains)

    @property
    def shut_pumps(self) -> set[str]:
        """The old pumps that stay where they are, and never run."""
        return {each.link for each in self.controls if not each.bands}

    @property
    def new_links(self) -> set[str]:
        risers = (tank.riser_id for tank in self.tanks)
        return {
            *self.diameters_m,
            *risers,
            *(p.id for p in self.pipes),
            *(p.id for p in self.mains),
            *(p.id for p in self.pumps),
            *(p.id for p in self.station_pumps),
            *(p.id for p in self.twins),
            *(v.id for v in self.valves),
        }


def applied(wn: WaterNetworkModel, changes: Changes, notes: list[Problem]) -> WaterNetworkModel:
    """A changed copy of the model."""
    wn = copied(wn)
    _extend(wn, changes, notes)
    for name, diameter_m in changes.diameters_m.items():
        pipe = wn.get_link(name)
        pipe.diameter = diameter_m
        pipe.roughness = changes.roughnesses.get(name, pipe.roughness)
    for name, roughness in changes.lined.items():
        wn.get_link(name).roughness = roughness
    for new in changes.pipes:
        _add_parallel(wn, new)
    for name in sorted(changes.retired_pipes):
        remove_link(wn, name)
    for name, diameter_m in changes.tank_diameters_m.items():
        tank = wn.get_node(name)
        tank.min_vol *= (diameter_m / tank.diameter) ** 2
        tank.diameter = diameter_m
    for name, level_m in changes.tank_levels_m.items():
        wn.get_node(name).init_level = level_m
    if changes.hydraulic_step_s:
        wn.options.time.hydraulic_timestep = min(
            wn.options.time.hydraulic_timestep, changes.hydraulic_step_s
        )
        notes.append(problem("step_shortened", minutes=changes.hydraulic_step_s // 60))
    replaced = {pump.id for pump in changes.pumps if not pump.beside}
    release_links(wn, replaced, notes)
    set_statuses(wn, {n: s for n, s in changes.statuses.items() if n not in replaced}, notes)
    if changes.station:
        add_station(wn, changes.station, notes)
    retire(wn, changes.retired_pumps, changes.retired_tanks, changes.stranded, notes)
    for valve in changes.valves:
        _add_valve(wn, valve)
    offset = _TANK_OFFSET_SHARE * typical_span(wn) if changes.tanks else 0.0
    for tank in changes.tanks:
        _add_tank(wn, tank, offset)
    for pump in changes.pumps:
        _add_pump(wn, pump)
    for twin in changes.twins:
        _add_twin(wn, twin)
    add_controls(wn, changes.controls, notes)
    if changes.operation:
        operate(wn, changes.operation, notes)
    return wn


def _extend(wn: WaterNetworkModel, changes: Changes, notes: list[Problem]) -> None:
    for junction in changes.junctions:
        wn.add_junction(junction.id, elevation=junction.elevation_m, coordinates=junction.place)
    for main in changes.mains:
        add_main(wn, main)
    for name in sorted(changes.closed):
        shut_for_good(wn, name, notes)
    if changes.demand_factor is not None:
        grow_demand(wn, changes.demand_factor)
    for demand in changes.demands:
        add_demand(wn, demand)


def _add_parallel(wn: WaterNetworkModel, new: NewPipe) -> None:
    old = wn.get_link(new.beside)
    ends = old.start_node_name, old.end_node_name
    wn.add_pipe(new.id, *ends, old.length, new.diameter_m, new.roughness)
    wn.get_link(new.id).vertices = list(old.vertices)


def _add_twin(wn: WaterNetworkModel, new: TwinPump) -> None:
    old = wn.get_link(new.beside)
    rating = old.power if old.pump_type == "POWER" else old.pump_curve_name
    wn.add_pump(new.id, old.start_node_name, old.end_node_name, old.pump_type, rating)
    for kept in (*KEPT_BY_PUMPS, "efficiency_curve_name"):
        setattr(wn.get_link(new.id), kept, getattr(old, kept))


def _add_tank(wn: WaterNetworkModel, tank: NewTank, offset: float) -> None:
    place = tank.place or node_place(wn, tank.node)
    if place is None:
        origin(wn).unplaced.add(tank.id)
    elif tank.place is None:
        place = place[0] + offset, place[1] + offset
    wn.add_tank(
        tank.id,
        elevation=tank.elevation_m,
        init_level=tank.init_level_m,
        min_level=tank.min_level_m,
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
    if tank.shut_m is not None:
        add_altitude_valve(wn, tank.id, tank.riser_id, tank.shut_m)


def _add_valve(wn: WaterNetworkModel, valve: NewValve) -> None:
    part_from(wn, valve.pipe, valve.node, valve.junction)
    wn.add_valve(valve.id, valve.junction, valve.node, valve.diameter_m, "FCV", 0, valve.flow_m3s)


def _add_pump(wn: WaterNetworkModel, new: NewPump) -> None:
    old = wn.get_link(new.old)
    curve = unused_name("standpipe_head", wn.curve_name_list)
    wn.add_curve(curve, "HEAD", list(new.heads_m) or [(new.duty_flow_m3s, new.duty_head_m)])
    speeds = add_pattern_from_start(wn, DESIGNED_SPEEDS, new.speeds) if new.speeds else None
    if not new.beside:
        remove_link(wn, new.id)
    wn.add_pump(new.id, old.start_node_name, old.end_node_name, "HEAD", curve, 1.0, speeds)
    pump = wn.get_link(new.id)
    for kept in KEPT_BY_PUMPS:
        setattr(pump, kept, getattr(old, kept))
    if new.efficiency:
        curve = unused_name("standpipe_efficiency", wn.curve_name_list)
        wn.add_curve(curve, "EFFICIENCY", list(new.efficiency))
        pump.efficiency_curve_name = curve
