"""An outcome as the tables of result.gpkg."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..answer import Outcome, Row
from ..costs.valuation import pipe_products, tower_m
from ..design.verification import Assessment
from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults
from ..network.origin import origin
from ..network.shutoffs import shutoffs_of
from ..network.to_layers import model_to_layers, typed_table
from ..spec.built_sites import SITES, built_sizes
from ..spec.declared import RESULT_LAYERS
from ..spec.layers import Field
from ..spec.problems import Problem
from ..spec.result_layers import ADDED_FIELDS, STORED_STUDY
from .assets import built_tanks, retired_rows
from .edits import edit_rows
from .overrides import override_rows, speed_rows
from .series import hourly_layers, schedule_rows, series_rows

_MEASURES: dict[str, dict[str, Callable[[HydraulicResults], Floats]]] = {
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
    outcome: Outcome, problems: Sequence[Problem], study: list[Row]
) -> dict[str, pd.DataFrame]:
    """The network's layers with the fields that the result adds, and the result's own tables."""
    layers, answer = model_to_layers(outcome.model), outcome.answer
    design, before = answer.design, answer.design if outcome.method.is_quick else outcome.baseline
    if design is not None and before is not None:
        _add_fields(layers, ADDED_FIELDS, _added_values(outcome, design, before))
        schedule = schedule_rows(outcome.model, design.run, is_cut=answer.is_scheduled)
        layers["schedule"] = _table(outcome, "schedule", schedule)
        if not outcome.method.tries:  # they take longest to write, and would show no scenario
            layers |= hourly_layers(design.run, layers)
        layers["series"] = _table(outcome, "series", series_rows(design, before))
        for name, rows_of in (("overrides", override_rows), ("speeds", speed_rows)):
            if found := list(rows_of(design)):
                layers[name] = _table(outcome, name, found)
    if outcome.edited is not None:
        edits = edit_rows(model_to_layers(outcome.edited), layers)
        layers["edits"] = _table(outcome, "edits", edits)
        layers["retired"] = _table(outcome, "retired", retired_rows(outcome))
    declared = {
        layer: [each for each in outcome.method.fields[layer] if each.name in values]
        for layer, values in answer.fields.items()
    }
    _add_fields(layers, declared, answer.fields)
    for name, rows in answer.tables.items():
        if name == SITES and design and isinstance(rows, list):
            built = {
                tank["site"]: built_sizes(tank) for tank in built_tanks(outcome, design).values()
            }
            rows = [row | built.get(row["id"], {}) if row["chosen"] else row for row in rows]
        layers[name] = rows if isinstance(rows, pd.DataFrame) else _table(outcome, name, rows)
    if valves := [each._asdict() for each in shutoffs_of(outcome.model).values() if each.is_open]:
        layers["shutoffs"] = _table(outcome, "shutoffs", valves)
    if assumed := origin(outcome.model).reading.assumed:
        layers["assumptions"] = gpd.GeoDataFrame(
            [(name, layer, " ".join(bases)) for layer, name, _, bases in assumed],
            columns=[field.name for field in RESULT_LAYERS["assumptions"].fields],
            geometry=[point for _, _, point, _ in assumed],
            crs=origin(outcome.model).crs,
        )
    rows = [{"id": str(number)} | found.as_dict() for number, found in enumerate(problems, 1)]
    layers["problems"] = _table(outcome, "problems", rows)
    layers[STORED_STUDY.name] = _table(outcome, STORED_STUDY.name, study)
    return {name: table.reset_index(drop=True) for name, table in layers.items()}


def _add_fields(
    layers: dict[str, pd.DataFrame],
    declared: Mapping[str, Sequence[Field]],
    values: Mapping[str, Mapping[str, Mapping[str, Any]]],
) -> None:
    """Adds the declared fields to the layers. `values` is by layer, field and element."""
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
    """The values of ADDED_FIELDS, by layer, field and element."""
    added: dict[str, dict[str, dict[str, Any]]] = {name: {} for name in ADDED_FIELDS}
    for layer, measures in _MEASURES.items():
        for suffix, run in (("", after.run), ("_before", before.run)):
            for name, measure in measures.items():
                values = measure(run).round(4)
                added[layer][name + suffix] = dict(zip(run.ids(layer), values, strict=True))
    added["junctions"] |= {name: dict(each) for name, each in outcome.service_fields.items()}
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
    products = pipe_products(wn, outcome.prices)
    added["pipes"]["new_material"] = {
        name: products[name].material or None for name in changes.new_links & products.keys()
    }
    added["pipes"]["diameter_mm_before"] = old_mm
    added["pipes"]["change"] = (
        dict.fromkeys(wn.pipe_name_list, "new") | dict.fromkeys(old_mm, "kept") | resized
    )
    added["pipes"]["change"] |= dict.fromkeys(changes.lined, "lined")
    added["pumps"]["change"] = dict.fromkeys(wn.pump_name_list, "kept") | {
        pump.id: "new" if pump.beside else "replaced" for pump in changes.pumps
    }
    added["pumps"]["change"] |= {pump.id: "new" for pump in changes.station_pumps}
    added["pumps"]["change"] |= {pump.id: "new" for pump in changes.twins}
    added["valves"]["change"] = {
        name: "kept" if name in before.model.links else "new" for name in wn.valve_name_list
    }
    study = outcome.prices.study
    added["tanks"] |= {
        "change": dict.fromkeys(wn.tank_name_list, "kept"),
        "tower_m": {name: tower_m(wn, name, study) for name in wn.tank_name_list},
        "balancing_m3": {},
        "emergency_m3": {},
    }
    for name, tank in built_tanks(outcome, after).items():
        for field in ("change", "tower_m", "balancing_m3", "emergency_m3"):
            added["tanks"][field][name] = tank[field]
    return added


def _resizing(old_mm: float, new_mm: float) -> str:
    return "enlarged" if new_mm > old_mm else "reduced" if new_mm < old_mm else "replaced"
