"""Writes the study's daily demand pattern into a model."""

from __future__ import annotations

from wntr.network import WaterNetworkModel

from ..spec.study import Study
from .timeline import add_clock_pattern


def apply_demand_pattern(wn: WaterNetworkModel, study: Study) -> None:
    """Wells, which are negative demands, keep their own patterns."""
    if study["demand.pattern"] is None:
        return
    name = add_clock_pattern(wn, "demand", study["demand.pattern"])
    for _, junction in wn.junctions():
        demands = junction.demand_timeseries_list
        for index, demand in enumerate(list(demands)):
            if demand.base_value > 0:
                demands[index] = demand.base_value, name, demand.category
