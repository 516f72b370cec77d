"""Writes the study's daily demand pattern, its peak day and its growth into a model."""

from __future__ import annotations

from wntr.network import WaterNetworkModel

from ..spec.patterns import LOSSES, SHAPES, USUAL_SHAPE
from ..spec.problems import InputError, Problem, problem
from ..spec.study import Study
from .timeline import add_clock_pattern

# A pattern that nothing follows. It tells how much of a written model's demand multiplier is ours,
# as an .inp file and layers both keep it.
_FACTOR_PATTERN = "standpipe_demand_factor"


def raise_demand(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Study:
    """Multiplies every demand for the study's peak day and horizon, and returns the study.

    A model that was written so is not raised twice. It keeps its factor, which the study then
    gets, unless the study has its own.
    """
    demand = study.demand
    if demand.horizon_years and "demand.growth" not in study.given:
        raise InputError([problem("horizon_alone", "demand.horizon_years")])
    before = raised_by(wn)
    if _FACTOR_PATTERN in wn.pattern_name_list:
        wn.remove_pattern(_FACTOR_PATTERN)
        if demand.peak_day_factor is None and demand.horizon_years is None:
            study = study.with_values({"demand.peak_day_factor": before})
    wn.options.hydraulic.demand_multiplier *= study.demand_factor / before
    if study.demand_factor != 1:
        wn.add_pattern(_FACTOR_PATTERN, [study.demand_factor])
        problems.append(problem("demand_raised", value=study.demand_factor))
    return study


def raised_by(wn: WaterNetworkModel) -> float:
    """The part of the model's demand multiplier that stands for a peak day or a horizon."""
    if _FACTOR_PATTERN not in wn.pattern_name_list:
        return 1.0
    return max(1.0, float(wn.get_pattern(_FACTOR_PATTERN).multipliers[0]))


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
