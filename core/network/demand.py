"""Writes the study's daily demand pattern into a model."""

from __future__ import annotations

from wntr.network import WaterNetworkModel

from ..spec.patterns import LOSSES, SHAPES, USUAL_SHAPE
from ..spec.study import Study
from .timeline import add_clock_pattern


def apply_demand_pattern(wn: WaterNetworkModel, study: Study) -> None:
    """Wells, which are negative demands, keep their own patterns, and so do losses."""
    if study.demand.pattern is None:
        return
    name = add_clock_pattern(wn, "demand", study.demand.pattern)
    for _, junction in wn.junctions():
        demands = junction.demand_timeseries_list
        for index, demand in enumerate(list(demands)):
            if demand.base_value > 0 and demand.category != LOSSES:
                demands[index] = demand.base_value, name, demand.category


def shape_pattern(wn: WaterNetworkModel, name: str, study: Study) -> None:
    """Give the pattern of the demand that we allocated its shape."""
    scratch = add_clock_pattern(wn, "shape", study.demand.pattern or SHAPES[USUAL_SHAPE])
    wn.get_pattern(name).multipliers = wn.get_pattern(scratch).multipliers
    wn.remove_pattern(scratch)
