"""Where a model has shut-off valves, and where it has none."""

from __future__ import annotations

from wntr.network import LinkStatus, WaterNetworkModel

from ..hydraulics.isolation import Joints
from .origin import model_ids, origin
from .reading import Shutoff


def shutoffs_of(wn: WaterNetworkModel) -> dict[tuple[str, str], Shutoff]:
    """The valves that it came with, by the model's names of their pipe and their node."""
    if not (valves := origin(wn).reading.shutoffs):
        return {}
    pipes, nodes = model_ids(wn, "pipes"), model_ids(wn, "junctions", "tanks", "reservoirs")
    placed = (each for each in valves if each.pipe in pipes and each.node in nodes)
    return {(pipes[each.pipe], nodes[each.node]): each for each in placed}


def open_joints(wn: WaterNetworkModel) -> Joints:
    """The ends of pipes that cannot be shut. Where no valves are known, it is taken that all can.

    Tanks, sources, pumps and control valves have valves of their own, and so has a closed pipe.
    """
    valves = shutoffs_of(wn)
    if not any(each.is_open for each in valves.values()):
        return frozenset()
    junctions, valved = set(wn.junction_name_list), {pipe for pipe, _ in valves}
    return frozenset(
        (name, node)
        for name, pipe in wn.pipes()
        if name in valved or pipe.initial_status != LinkStatus.Closed
        for node in (pipe.start_node_name, pipe.end_node_name)
        if node in junctions and (name, node) not in valves
    )
