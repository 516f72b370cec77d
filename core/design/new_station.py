"""A station's new pumps, and how they are put into a model."""

from __future__ import annotations

from dataclasses import dataclass
from math import dist
from statistics import median

from wntr.network import LinkStatus, WaterNetworkModel

from ..hydraulics.simulator import DESIGNED_SPEEDS
from ..network.origin import link_path, node_place, origin, unused_name
from ..network.timeline import add_pattern_from_start
from ..spec.problems import Problem, problem
from ..spec.pump_catalogue import Curve
from .retiring import release_links
from .taking_over import Takeover, take_over

KEPT_BY_PUMPS = ("vertices", "tag", "energy_price", "energy_pattern")  # from one that was there
_PARTED_SHARE = 0.1  # of the last leg of a pipe, as drawn
_SOURCE_SHARE = 0.3  # of a typical pipe as drawn


@dataclass(frozen=True)
class StationPump:
    """One new pump of a station, with its curves, its day and its price."""

    id: str
    name: str  # of its type
    duty: tuple[float, float]  # m³/s and m
    heads_m: Curve
    efficiencies: Curve
    speeds: tuple[float, ...]  # for each pattern step from the start of the run. None: it stands by
    price: float
    has_drive: bool = False
    like: str | None = None  # the old pump between whose nodes it stands, if not the station's
    power_w: float | None = None  # that it is written with in place of its heads, as that pump was


@dataclass(frozen=True)
class NewStation:
    """New pumps side by side: where the pump `like` was, at the head of `pipe`, or at a source."""

    suction: str
    outlet: str
    pumps: tuple[StationPump, ...] = ()
    like: str | None = None
    pipe: str | None = None  # the outlet is then a new junction
    source_head_m: float | None = None  # the suction is then a new reservoir
    takeover: Takeover | None = None  # the pumps then have the old ones' controls
    bypasses: tuple[str, ...] = ()  # pipes that get a non-return valve in place of their controls

    @property
    def largest_first(self) -> list[str]:
        """The ids of its pumps, by the power of their duty points."""
        return [p.id for p in sorted(self.pumps, key=lambda p: -p.duty[0] * p.duty[1])]


def typical_span(wn: WaterNetworkModel) -> float:
    """The median distance between the ends of a link, as it is drawn."""
    unplaced = origin(wn).unplaced
    places = {name: node.coordinates[:2] for name, node in wn.nodes() if name not in unplaced}
    ends = ((link.start_node_name, link.end_node_name) for _, link in wn.links())
    return median(
        [dist(places[a], places[b]) for a, b in ends if a in places and b in places] or [0]
    )


def part_from(wn: WaterNetworkModel, name: str, node: str, junction: str) -> None:
    """Makes the pipe end at a new junction just short of that node."""
    pipe, path = wn.get_link(name), link_path(wn, name)
    is_at_end, place = pipe.end_node_name == node, None
    if path is None:
        origin(wn).unplaced.add(junction)
    else:
        (x1, y1), (x2, y2) = path[-1:-3:-1] if is_at_end else path[:2]
        place = x1 + _PARTED_SHARE * (x2 - x1), y1 + _PARTED_SHARE * (y2 - y1)
    near = wn.get_node(node)
    ground_m = near.base_head if near.node_type == "Reservoir" else near.elevation
    wn.add_junction(junction, elevation=ground_m, coordinates=place)
    setattr(pipe, "end_node" if is_at_end else "start_node", wn.get_node(junction))


def add_station(wn: WaterNetworkModel, station: NewStation, notes: list[Problem]) -> None:
    """Adds the station to a model that still has its old pumps."""
    if station.pipe:
        part_from(wn, station.pipe, station.suction, station.outlet)
    if station.source_head_m is not None:
        _add_source(wn, station, station.source_head_m, notes)
    curves: dict[tuple[str, str], str] = {}

    def curve(pump: StationPump, kind: str, points: Curve) -> str:
        if (pump.name, kind) not in curves:
            curves[pump.name, kind] = name = unused_name(
                f"station_{kind.lower()}", wn.curve_name_list
            )
            wn.add_curve(name, kind, list(points))
        return curves[pump.name, kind]

    for new in station.pumps:
        speeds = add_pattern_from_start(wn, DESIGNED_SPEEDS, new.speeds) if new.speeds else None
        rating = (
            ("POWER", new.power_w) if new.power_w else ("HEAD", curve(new, "HEAD", new.heads_m))
        )
        old = wn.get_link(like) if (like := new.like or station.like) else None
        ends = (
            (old.start_node_name, old.end_node_name) if old else (station.suction, station.outlet)
        )
        wn.add_pump(new.id, *ends, *rating, 1.0, speeds)
        pump = wn.get_link(new.id)
        pump.efficiency_curve_name = curve(new, "EFFICIENCY", new.efficiencies)
        pump.initial_status = LinkStatus.Open if new.speeds else LinkStatus.Closed
        for kept in KEPT_BY_PUMPS if old else ():
            setattr(pump, kept, getattr(old, kept))
    if station.takeover:
        take_over(wn, station.takeover)
    release_links(wn, station.bypasses, notes, "control_dropped")
    for pipe in map(wn.get_link, station.bypasses):
        pipe.check_valve, pipe.initial_status = True, LinkStatus.Open


def _add_source(
    wn: WaterNetworkModel, station: NewStation, head_m: float, notes: list[Problem]
) -> None:
    if (place := node_place(wn, station.outlet)) is None:
        origin(wn).unplaced.add(station.suction)
    else:
        place = place[0] - _SOURCE_SHARE * typical_span(wn), place[1]
    wn.add_reservoir(station.suction, head_m, coordinates=place)
    inflows = [d for d in wn.get_node(station.outlet).demand_timeseries_list if d.base_value < 0]
    for demand in inflows:
        demand.base_value = 0.0
    if inflows:
        notes.append(problem("inflow_replaced", station.outlet, "junctions"))
