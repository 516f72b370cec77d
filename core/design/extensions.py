"""What a town adds to its network as it grows: junctions, mains and demand."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from wntr.network import LinkStatus, WaterNetworkModel

from ..spec.patterns import LOSSES
from ..spec.problems import Problem
from .retiring import release_links

Place = tuple[float, float]


@dataclass(frozen=True)
class NewJunction:
    """A junction at the end of a new main."""

    id: str
    place: Place
    elevation_m: float


@dataclass(frozen=True)
class NewMain:
    """A pipe between any two nodes."""

    id: str
    from_node: str
    to_node: str
    length_m: float
    diameter_m: float
    roughness: float
    vertices: tuple[Place, ...] = ()


@dataclass(frozen=True)
class NewDemand:
    """More water that a junction draws."""

    node: str
    mean_m3s: float
    base_m3s: float  # which gives that mean, on its pattern
    like: str  # the junction whose pattern it follows


def add_main(wn: WaterNetworkModel, main: NewMain) -> None:
    wn.add_pipe(
        main.id, main.from_node, main.to_node, main.length_m, main.diameter_m, main.roughness
    )
    wn.get_link(main.id).vertices = list(main.vertices)


def uses_of(junction: Any) -> list[Any]:
    """Its customers' demands, the largest first. Wells and losses are none of them."""
    demands = junction.demand_timeseries_list
    uses = (each for each in demands if each.base_value > 0 and each.category != LOSSES)
    return sorted(uses, key=lambda each: -each.base_value)


def pattern_of(junction: Any) -> str | None:
    """The pattern of its customers, or of the demand of zero that it has. None is the default."""
    idle = (each for each in junction.demand_timeseries_list if not each.base_value)
    demand = next(iter([*uses_of(junction), *idle]), None)
    return demand.pattern.name if demand is not None and demand.pattern else None


def grow_demand(wn: WaterNetworkModel, factor: float) -> None:
    for _, junction in wn.junctions():
        for use in uses_of(junction):
            use.base_value *= factor


def add_demand(wn: WaterNetworkModel, new: NewDemand) -> None:
    junction = wn.get_node(new.node)
    if uses := uses_of(junction):
        uses[0].base_value += new.base_m3s
        return
    pattern, demands = pattern_of(wn.get_node(new.like)), junction.demand_timeseries_list
    if not any(each.base_value for each in demands):
        demands.clear()
    junction.add_demand(new.base_m3s, pattern)


def shut_for_good(wn: WaterNetworkModel, name: str, notes: list[Problem]) -> None:
    """Shuts a link, and takes away all that would open it again."""
    release_links(wn, [name], notes, "control_dropped")
    link = wn.get_link(name)
    if link.link_type == "Pipe":
        link.check_valve = False  # EPANET cannot shut a pipe that has one
    elif link.link_type == "Pump":
        link.speed_pattern_name = None
    link.initial_status = LinkStatus.Closed
