"""A WNTR model as Standpipe's layers, under the user's own ids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import geopandas as gpd
import pandas as pd
from shapely import LineString, Point
from wntr.network import WaterNetworkModel

from ..spec.layers import LAYERS, LINK_LAYERS, NODE_LAYERS, OPTIONS, Field
from .inp import flow_units, inp_sections
from .origin import link_path, node_place, origin
from .sections import Sections, named_elements, split_rules, words

Row = dict[str, Any]
_DTYPES = {
    "text": "string",
    "number": "float64",
    "integer": "Int64",
    "boolean": "bool",
    "datetime": "datetime64[ms]",
}


def model_to_layers(wn: WaterNetworkModel) -> dict[str, pd.DataFrame]:
    """Every layer, empty or not. The element layers are indexed by the names in the model."""
    sections = inp_sections(wn, "LPS")
    emitters = {name: float(value) for name, value in map(words, sections["EMITTERS"])}
    rows: dict[str, list[Row]] = {
        "junctions": [_junction(node) | {"emitter": emitters.get(n)} for n, node in wn.junctions()],
        "reservoirs": [_reservoir(node) for _, node in wn.reservoirs()],
        "tanks": [_tank(node) for _, node in wn.tanks()],
        "pipes": [_pipe(link, wn.options.hydraulic.headloss) for _, link in wn.pipes()],
        "pumps": [_pump(link) for _, link in wn.pumps()],
        "valves": [_valve(link) for _, link in wn.valves()],
        "demands": [
            {"id": name} | _demand(demand)
            for name, node in wn.junctions()
            for demand in list(node.demand_timeseries_list)[1:]
        ],
        "patterns": [
            {"id": name, "step": step, "multiplier": multiplier}
            for name, pattern in wn.patterns()
            for step, multiplier in enumerate(pattern.multipliers, 1)
        ],
        "curves": [
            {"id": name, "x": float(x), "y": float(y)}
            for name, x, y in map(words, sections["CURVES"])
        ],
        "controls": list(_controls(wn, sections)),
        "options": list(_options(wn, sections)),
        "extras": [
            {"id": section, "text": " ".join(line.split())}
            for section in LAYERS["extras"].fields[0].choices
            for line in sections[section]
        ],
    }
    return {name: _table(wn, name, rows[name]) for name in LAYERS}


def typed_table(
    fields: Sequence[Field],
    rows: Sequence[Row],
    paths: Sequence[Sequence[tuple[float, float]] | None] | None = None,
    crs: str | None = None,
) -> pd.DataFrame:
    """A table that has its declared types even when empty. A path of one place is a point."""
    table = pd.DataFrame(rows, columns=[field.name for field in fields])
    table = table.astype({field.name: _DTYPES[field.kind] for field in fields})
    if paths is None:
        return table
    shapes = [path and (LineString(path) if len(path) > 1 else Point(path[0])) for path in paths]
    return gpd.GeoDataFrame(table, geometry=shapes, crs=crs)


def _table(wn: WaterNetworkModel, layer: str, rows: list[Row]) -> pd.DataFrame:
    fields = LAYERS[layer].fields
    names = [each["id"] for each in rows]
    for each in rows:
        for field in fields:
            value = each.get(field.name)
            if isinstance(value, float):
                each[field.name] = float(f"{value:.12g}")  # 152.39999999999998 is 152.4
            elif value and (field.refers_to or field.name == "id"):
                each[field.name] = origin(wn).users_id(field.refers_to or layer, value)
    if layer in NODE_LAYERS:
        paths = [[place] if (place := node_place(wn, name)) else None for name in names]
    elif layer in LINK_LAYERS:
        paths = [link_path(wn, name) for name in names]
    else:
        return typed_table(fields, rows)
    return typed_table(fields, rows, paths, origin(wn).crs).set_axis(names)


def _demand(demand: Any) -> Row:
    return {
        "demand_lps": demand.base_value * 1000,
        "pattern": demand.pattern.name if demand.pattern else None,
        "category": demand.category,
    }


def _junction(node: Any) -> Row:
    demands = node.demand_timeseries_list
    demand = _demand(demands[0]) if len(demands) else {"demand_lps": 0.0}
    return {"id": node.name, "elevation_m": node.elevation} | demand


def _reservoir(node: Any) -> Row:
    return {"id": node.name, "head_m": node.base_head, "pattern": node.head_pattern_name}


def _tank(node: Any) -> Row:
    return {
        "id": node.name,
        "elevation_m": node.elevation,
        "init_level_m": node.init_level,
        "min_level_m": node.min_level,
        "max_level_m": node.max_level,
        "diameter_m": node.diameter,
        "min_volume_m3": node.min_vol,
        "volume_curve": node.vol_curve_name,
        "overflow": "yes" if node.overflow else "no",
    }


def _link(link: Any) -> Row:
    return {
        "id": link.name,
        "from_node": link.start_node_name,
        "to_node": link.end_node_name,
        "status": link.initial_status.name.lower().replace("opened", "open"),
    }


def _pipe(link: Any, formula: str) -> Row:
    values = {
        "length_m": link.length,
        "diameter_mm": link.diameter * 1000,
        "roughness": link.roughness * (1000 if formula == "D-W" else 1),
        "minor_loss": link.minor_loss,
    }
    return _link(link) | values | ({"status": "cv"} if link.check_valve else {})


def _pump(link: Any) -> Row:
    is_head = link.pump_type == "HEAD"
    return _link(link) | {
        "curve": link.pump_curve_name if is_head else None,
        "power_kw": None if is_head else link.power / 1000,
        "speed": link.base_speed,
        "pattern": link.speed_pattern_name,
        "efficiency_curve": link.efficiency_curve_name,
        "price_per_kwh": link.energy_price * 3.6e6 if link.energy_price else None,
        "price_pattern": link.energy_pattern,
    }


def _valve(link: Any) -> Row:
    is_gpv = link.valve_type == "GPV"
    scale = 1000 if link.valve_type == "FCV" else 1
    return _link(link) | {
        "type": link.valve_type,
        "diameter_mm": link.diameter * 1000,
        "setting": None if is_gpv else link.initial_setting * scale,
        "curve": link.headloss_curve_name if is_gpv else None,
        "minor_loss": link.minor_loss,
    }


def _controls(wn: WaterNetworkModel, sections: Sections) -> Iterator[Row]:
    texts = [*sections["CONTROLS"], *map(" ".join, split_rules(sections["RULES"]))]
    for number, cells in enumerate(map(words, texts), 1):
        for position, space in named_elements(cells):
            given = origin(wn).users_id(space, cells[position])
            if given != cells[position]:
                cells[position] = f'"{given}"'
        yield {"id": str(number), "text": " ".join(cells)}


def _options(wn: WaterNetworkModel, sections: Sections) -> Iterator[Row]:
    for name, section in OPTIONS.items():
        key = name.upper().split()
        for cells in map(words, sections[section]):
            if [cell.upper() for cell in cells[: len(key)]] != key:
                continue
            value = flow_units(wn) if name == "Units" else " ".join(cells[len(key) :])
            if name.endswith("Pattern"):
                value = origin(wn).users_id("patterns", value)
            yield {"id": name, "value": value}
