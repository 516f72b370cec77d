"""An outcome as the tables of result.gpkg."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..costs.valuation import pipe_products, tower_m
from ..design.assessment import Assessment
from ..hydraulics.project import Floats
from ..hydraulics.simulation import Run
from ..methods.master_plan.results import plan_fields, plan_tables
from ..methods.outcome import Outcome
from ..methods.scheduling.results import (
    form_rows,
    level_rows,
    operation_fields,
    timetable_rows,
    trigger_rows,
)
from ..methods.sizing.results import sizing_tables
from ..methods.station.results import station_tables
from ..methods.stress.results import stress_fields, stress_tables
from ..network.origin import origin
from ..network.to_layers import model_to_layers, typed_table
from ..spec.declared import RESULT_LAYERS
from ..spec.layers import Field
from ..spec.methods.master_plan.layers import PLAN_FIELDS
from ..spec.methods.stress.layers import STRESS_FIELDS
from ..spec.problems import Problem
from ..spec.result_layers import ADDED_FIELDS, SCHEDULE_FIELDS
from ..spec.study import Study
from .assets import built_tanks, retired_rows
from .edits import edit_rows
from .segments import segment_layers
from .series import hourly_layers, schedule_rows

_MEASURES: dict[str, dict[str, Callable[[Run], Floats]]] = {
    "junctions": {
        "min_pressure_m": lambda run: run.pressure_m.min(axis=0),
        "max_pressure_m": lambda run: run.pressure_m.max(axis=0),
        "swing_m": lambda run: np.where(run.has_demand, np.ptp(run.pressure_m, axis=0), np.nan),
    },
    "pipes": {
        "max_flow_lps": lambda run: 1000 * abs(run.flow_m3s).max(axis=0),
        "max_velocity_m_per_s": lambda run: run.velocity_m_per_s.max(axis=0),
        "max_headloss_m_per_km": lambda run: run.headloss_m_per_km.max(axis=0),
    },
    "pumps": {
        "max_flow_lps": lambda run: 1000 * run.pump_flow_m3s.max(axis=0),
        "max_head_m": lambda run: run.pump_head_m.max(axis=0),
        "kwh_per_day": lambda run: 24 * run.daily_mean(run.pump_power_kw),
    },
}


def result_layers(
    outcome: Outcome, study: Study, problems: Sequence[Problem]
) -> dict[str, pd.DataFrame]:
    layers = model_to_layers(outcome.model)
    if outcome.design is not None and outcome.baseline is not None:
        added = _added_values(outcome, outcome.design, outcome.baseline)
        _add_fields(layers, ADDED_FIELDS, added)
        schedule = schedule_rows(outcome.model, outcome.design.run, is_cut=bool(outcome.scheduling))
        layers["schedule"] = _table(outcome, "schedule", schedule)
        layers |= hourly_layers(outcome.design.run, layers)
    if found := outcome.scheduling:
        _add_fields(layers, SCHEDULE_FIELDS, operation_fields(outcome, study))
        tables = {
            "timetable": list(timetable_rows(outcome, found)),
            "triggers": trigger_rows(outcome, found),
            "levels": list(level_rows(outcome, found)),
            "operations": form_rows(found, study),
        }
        layers |= {name: _table(outcome, name, rows) for name, rows in tables.items()}
    if outcome.given is not None:
        layers["edits"] = _table(
            outcome, "edits", edit_rows(model_to_layers(outcome.given), layers)
        )
        layers["retired"] = _table(outcome, "retired", retired_rows(outcome))
    layers |= segment_layers(outcome, layers, study)
    for own in (sizing_tables, station_tables, plan_tables, stress_tables):
        layers |= {name: _table(outcome, name, rows) for name, rows in own(outcome).items()}
    if outcome.plan:
        _add_fields(layers, PLAN_FIELDS, plan_fields(outcome))
    if outcome.stress:
        _add_fields(layers, STRESS_FIELDS, stress_fields(outcome))
    if outcome.candidates:
        layers["candidates"] = _table(outcome, "candidates", _candidates(outcome))
    if assumed := origin(outcome.model).reading.assumed:
        layers["assumptions"] = gpd.GeoDataFrame(
            [(name, layer, " ".join(bases)) for layer, name, _, bases in assumed],
            columns=[field.name for field in RESULT_LAYERS["assumptions"].fields],
            geometry=[point for _, _, point, _ in assumed],
            crs=origin(outcome.model).crs,
        )
    rows = [{"id": str(number)} | found.as_dict() for number, found in enumerate(problems, 1)]
    layers["problems"] = _table(outcome, "problems", rows)
    return {name: table.reset_index(drop=True) for name, table in layers.items()}


def _add_fields(
    layers: dict[str, pd.DataFrame],
    declared: Mapping[str, Sequence[Field]],
    values: dict[str, dict[str, dict[str, Any]]],
) -> None:
    """`values` is by layer, field and element."""
    for name, fields in declared.items():
        table, own = layers[name], values[name]
        rows = [{f.name: own.get(f.name, {}).get(key) for f in fields} for key in table.index]
        layers[name] = table.join(typed_table(fields, rows).set_axis(table.index))


def _table(outcome: Outcome, name: str, rows: list[dict[str, Any]]) -> pd.DataFrame:
    layer = RESULT_LAYERS[name]
    places = None
    if layer.geometry:
        places = [each.get("path") or (each.get("place") and [each["place"]]) for each in rows]
    return typed_table(layer.fields, rows, places, origin(outcome.model).crs)


def _added_values(
    outcome: Outcome, after: Assessment, before: Assessment
) -> dict[str, dict[str, dict[str, Any]]]:
    """By layer, field and element."""
    added: dict[str, dict[str, dict[str, Any]]] = {name: {} for name in ADDED_FIELDS}
    for layer, measures in _MEASURES.items():
        for suffix, run in (("", after.run), ("_before", before.run)):
            ids = {"junctions": run.junction_ids, "pipes": run.pipe_ids, "pumps": run.pump_ids}[
                layer
            ]
            for name, measure in measures.items():
                added[layer][name + suffix] = dict(zip(ids, measure(run).round(4), strict=True))
    for layer, costs in vars(after.assets).items():
        added[layer]["cost"] = costs

    wn, changes = after.model, after.changes
    old_mm = {
        name: round(pipe.diameter * 1000, 6)
        for name, pipe in before.model.pipes()
        if name not in before.changes.diameters_m  # it came with no size
    }
    resized = {
        name: _resizing(old_mm[name], round(diameter_m * 1000, 6))
        for name, diameter_m in changes.diameters_m.items()
        if name in old_mm
    }
    products = pipe_products(wn, outcome.prices) if outcome.prices else {}
    added["pipes"]["new_material"] = {
        name: products[name].material or None for name in changes.new_links & products.keys()
    }
    added["pipes"]["diameter_mm_before"] = old_mm
    added["pipes"]["change"] = (
        dict.fromkeys(wn.pipe_name_list, "new") | dict.fromkeys(old_mm, "kept") | resized
    )
    added["pipes"]["change"] |= dict.fromkeys(changes.lined, "lined")
    added["pumps"]["change"] = dict.fromkeys(wn.pump_name_list, "kept") | {
        pump.id: "replaced" for pump in changes.pumps
    }
    added["pumps"]["change"] |= {pump.id: "new" for pump in changes.station_pumps}
    added["pumps"]["change"] |= {pump.id: "new" for pump in changes.twins}
    added["valves"]["change"] = {
        name: "kept" if name in before.model.links else "new" for name in wn.valve_name_list
    }
    study = outcome.prices.study if outcome.prices else None
    added["tanks"] |= {
        "change": dict.fromkeys(wn.tank_name_list, "kept"),
        "tower_m": {name: tower_m(wn, name, study) for name in wn.tank_name_list if study},
        "balancing_m3": {},
        "emergency_m3": {},
    }
    for name, tank in built_tanks(outcome, after).items():
        for field in ("change", "tower_m", "balancing_m3", "emergency_m3"):
            added["tanks"][field][name] = tank[field]
    return added


def _resizing(old_mm: float, new_mm: float) -> str:
    return "enlarged" if new_mm > old_mm else "reduced" if new_mm < old_mm else "replaced"


def _candidates(outcome: Outcome) -> list[dict[str, Any]]:
    chosen = {tank.site for tank in outcome.design.changes.tanks} if outcome.design else set()
    rows: list[dict[str, Any]] = [
        each | _reason(each, outcome.verdict.units) | {"chosen": each["site"] in chosen}
        for each in outcome.candidates
    ]
    for row in (row for row in rows if row["chosen"] and "refined_tae" in row):
        # The verified figure, in place of the search's. Joining moves costs between segments.
        if outcome.baseline is not None and len(outcome.answers) == 1:
            answer = outcome.answers[row["segment"]]
            row["refined_tae"] = outcome.baseline.cost.tae - answer.before.tae + answer.cost.tae
    return rows


def _reason(candidate: dict[str, Any], units: str) -> dict[str, str]:
    if not candidate.get("reason_problem"):
        return {}
    stored = json.loads(candidate["reason_problem"])
    del stored["message"]
    reason = Problem(**stored | {"units": units})
    return {"reason": reason.message, "reason_problem": json.dumps(reason.as_dict())}
