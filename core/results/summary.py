"""An outcome as the contents of summary.json."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from math import inf
from typing import Any

import numpy as np
import pandas as pd

from ..design.assessment import Assessment
from ..hydraulics.limits import Limits, flow_deviation
from ..methods.master_plan.results import plan_summary
from ..methods.outcome import Outcome
from ..methods.scheduling.results import operation_summary
from ..methods.sizing.results import sizing_summary
from ..methods.station.results import station_summary
from ..methods.stress.results import stress_summary
from ..network.origin import located, origin
from ..spec import VERSION
from ..spec.commands import RESULT_FORMAT, RESULT_SURFACE
from ..spec.mapping import mapping_keys
from ..spec.problems import Problem
from ..spec.settings import settings_of
from ..spec.study import Study
from .assets import new_assets, retired_rows
from .segments import segment_summary


def summarise(
    command: str,
    outcome: Outcome,
    layers: Mapping[str, pd.DataFrame],
    study: Study,
    problems: Sequence[Problem],
    seconds: float,
) -> dict[str, Any]:
    design, verdict = outcome.design, located(outcome.verdict, outcome.model)
    summary: dict[str, Any] = {
        "format": RESULT_FORMAT,
        "version": VERSION,
        "command": command,
        "verdict": verdict.as_dict(),
        "feasible": design is None or design.feasible,
        "seed": study["search.seed"],
        "evaluations": outcome.evaluations,
        "seconds": round(seconds, 3),
    }
    if design and outcome.prices and outcome.baseline:
        summary |= {
            "currency": study["finance.currency"],
            "cost": asdict(design.cost),
            "baseline": asdict(outcome.baseline.cost),
            "energy_cost_per_day": design.run.energy_cost_per_day,
            "energy_kwh_per_day": design.run.kwh_per_day,
            "present_cost": outcome.prices.present_cost(design.cost),
            **new_assets(outcome, design),
        }
    if outcome.compared:
        summary["design"] = outcome.chosen
        summary["comparison"] = {
            name: {
                "feasible": each.feasible,
                "cost": asdict(each.cost),
                **new_assets(outcome, each),
            }
            for name, each in outcome.compared.items()
        }
        summary["retired"] = [
            {key: r[key] for key in ("id", "layer")} for r in retired_rows(outcome)
        ]
    if outcome.surface is not None:
        summary["surface"] = RESULT_SURFACE
    summary |= sizing_summary(outcome) | segment_summary(outcome, layers, study)
    summary |= operation_summary(outcome, study) | station_summary(outcome)
    summary |= plan_summary(outcome) | stress_summary(outcome)
    if design and outcome.limits:
        summary["limits"] = _margins(design, outcome.limits) + _tank_margins(design, study)
    if (reading := origin(outcome.model).reading).mapping:
        summary["input"] = {
            "tool": reading.tool,
            "units": reading.system,
            "rebuilt": reading.is_rebuilt,
            "mapping": dict(mapping_keys(reading.mapping)),
        }
    summary["problems"] = [found.as_dict() for found in problems]
    summary["settings"] = {key: study[key] for key in settings_of(command)}
    return summary


def _margins(design: Assessment, limits: Limits) -> list[dict[str, Any]]:
    """The worst value of each limited quantity in the verified run, and where it is."""
    run, users_id = design.run, origin(design.model).users_id
    junctions, pipes = ("junctions", run.junction_ids), ("pipes", run.pipe_ids)
    least_m, most_m = limits.pressures_m(run.junction_ids, run.has_demand)
    is_held = run.has_demand | np.isin(run.junction_ids, list(limits.min_pressures_m))
    is_sized = ~np.isin(run.pipe_ids, list(limits.unsized))
    lowest_m, highest_m = run.pressure_m.min(axis=0), run.pressure_m.max(axis=0)
    steepest, fastest = run.headloss_m_per_km.max(axis=0), run.velocity_m_per_s.max(axis=0)
    measured: dict[str, tuple[Any, ...]] = {  # the elements, where the limit holds, and the values
        "min_pressure_m": (*junctions, is_held, lowest_m, least_m),
        "max_pressure_m": (*junctions, most_m < inf, highest_m, most_m),
        "max_swing_m": (*junctions, run.has_demand, highest_m - lowest_m, limits.max_swing_m),
        "max_headloss_m_per_km": (*pipes, is_sized, steepest, limits.max_headloss_m_per_km),
        "max_velocity_m_per_s": (*pipes, fastest >= 0, fastest, limits.max_velocity_m_per_s),
    }
    margins = []
    for name, (layer, ids, holds, values, limit) in measured.items():
        if holds.any():
            each = np.broadcast_to(limit, len(ids))
            excess = (values - np.nan_to_num(each, posinf=0)) * (
                -1 if name.startswith("min") else 1
            )
            worst = np.where(holds, excess, -inf).argmax()
            element = users_id(layer, ids[worst])
            margins.append(_margin(f"limits.{name}", float(each[worst]), values[worst], element))
    further = design.further
    for name, (nearest, *_) in ((n, found) for n, found in further.loadings.items() if found):
        limit, value = nearest.values["limit"], nearest.values["value"]
        element = f"{users_id('junctions', nearest.element)} ({name})"
        margins.append(_margin("limits.min_pressure_m", limit, value, element))
    if limits.fire and (fires := further.fire_pressure_m):
        name, least_m = min(fires, key=fires.__getitem__), limits.fire.min_pressure_m
        margins.append(
            _margin("fire.min_pressure_m", least_m, fires[name], users_id("junctions", name))
        )
    if ages := further.age_h:
        name = max(ages, key=ages.__getitem__)
        margins.append(
            _margin("limits.max_age_h", limits.max_age_h, ages[name], users_id("junctions", name))
        )
    if left := further.chlorine_mg_per_l:
        name, key = min(left, key=left.__getitem__), "limits.min_chlorine_mg_per_l"
        least = limits.min_chlorine_mg_per_l
        margins.append(_margin(key, least, left[name], users_id("junctions", name)))
    if formed := further.thm_ug_per_l:
        name, key = max(formed, key=formed.__getitem__), "limits.max_thm_ug_per_l"
        most = limits.max_thm_ug_per_l
        margins.append(_margin(key, most, formed[name], users_id("junctions", name)))
    return margins


def _tank_margins(design: Assessment, study: Study) -> list[dict[str, Any]]:
    users_id, changes = origin(design.model).users_id, design.changes
    measured = [
        ("tank.max_tower_m", tank.tower_m, users_id("junctions", tank.site))
        for tank in changes.tanks
    ]
    measured += [
        (
            "limits.max_flow_deviation",
            flow_deviation(design.run, pump.id),
            users_id("pumps", pump.id),
        )
        for pump in changes.pumps
        if pump.is_steady
    ]
    worst = {key: (value, element) for key, value, element in sorted(measured, key=lambda m: m[1])}
    return [_margin(key, study[key], *worst[key]) for key in sorted(worst, reverse=True)]


def _margin(setting: str, limit: float, worst: float, element: str) -> dict[str, Any]:
    allowed = None if limit == inf else limit
    return {"setting": setting, "limit": allowed, "worst": float(worst), "element": element}
