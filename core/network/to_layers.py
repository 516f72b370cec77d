"""A WNTR model as Standpipe's layers, under the user's own ids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from wntr.network import WaterNetworkModel

from ..spec.layers import LAYERS, LINK_LAYERS, NODE_LAYERS, OPTIONS, Field
from .control_text import control_sections
from .extras import extra_sections
from .held_controls import controls_of
from .options import option_sections
from .origin import namespace, node_place, origin
from .sections import named_elements, split_rules, words
from .to_sections import CURVE_TYPES, curve_kinds, pump_speed, valve_values
from .units import Units, flow_units

Row = dict[str, Any]
Path = Sequence[tuple[float, float]]
_DTYPES = {
    "text": "string",
    "number": "float64",
    "integer": "Int64",
    "boolean": "bool",
    "datetime": "datetime64[ms]",
}


def model_to_layers(wn: WaterNetworkModel) -> dict[str, pd.DataFrame]:
    """Every layer, empty or not. The element layers are indexed by the names in the model."""
    units = Units(wn, "LPS")
    rows: dict[str, list[Row]] = {
        "junctions": [_junction(node, units) for _, node in wn.junctions()],
        "reservoirs": [_reservoir(node) for _, node in wn.reservoirs()],
        "tanks": [_tank(node) for _, node in wn.tanks()],
        "pipes": [_pipe(link, units, origin(wn).leakage.get(name)) for name, link in wn.pipes()],
        "pumps": [_pump(link, units) for _, link in wn.pumps()],
        "valves": [_valve(wn, link, units) for _, link in wn.valves()],
        "demands": [
            {"id": name} | _demand(demand)
            for name, node in wn.junctions()
            for demand in node.demand_timeseries_list[1:]
        ],
        "patterns": [
            {"id": name, "step": step, "multiplier": multiplier}
            for name, pattern in wn.patterns()
            for step, multiplier in enumerate(pattern.multipliers, 1)
        ],
        "curves": list(_curves(wn, units)),
        "controls": list(_controls(wn, units)),
        "options": list(_options(wn, units)),
        "extras": [
            {"id": section, "text": line if section in ("TITLE", "LABELS") else _squeezed(line)}
            for section, lines in extra_sections(wn, units).items()
            for line in lines
        ],
    }
    places = {name: node_place(wn, name) for name in wn.node_name_list}
    return {name: _table(wn, name, rows[name], places) for name in LAYERS}


def typed_table(
    fields: Sequence[Field],
    rows: Sequence[Row],
    paths: Sequence[Path | None] | None = None,
    crs: str | None = None,
) -> pd.DataFrame:
    """A table that has its declared types even when empty. A path of one place is a point."""
    table = pd.DataFrame(rows, columns=[field.name for field in fields])
    kinds = {field.name: _DTYPES[field.kind] for field in fields}
    blank = (f.name for f in fields if f.kind == "boolean" and table[f.name].isna().any())
    table = table.astype(kinds | dict.fromkeys(blank, "boolean"))  # as bool, a blank would be true
    return table if paths is None else gpd.GeoDataFrame(table, geometry=_shapes(paths), crs=crs)


def _shapes(paths: Sequence[Path | None]) -> Any:
    counts = np.array([len(path or ()) for path in paths], dtype=int)
    places = np.array([place[:2] for path in paths for place in path or ()]).reshape(-1, 2)
    owners = np.repeat(np.arange(len(paths)), counts)
    shapes = np.full(len(paths), None, dtype=object)
    for make, chosen in ((shapely.points, counts == 1), (shapely.linestrings, counts > 1)):
        if chosen.any():
            make(places[chosen[owners]], indices=owners[chosen[owners]], out=shapes)
    return gpd.array.from_shapely(shapes)


def _table(
    wn: WaterNetworkModel,
    layer: str,
    rows: list[Row],
    places: dict[str, tuple[float, float] | None],
) -> pd.DataFrame:
    known, space, fields = origin(wn), namespace(layer), LAYERS[layer].fields
    names = [each["id"] for each in rows]
    paths: list[Path | None] | None = None
    if layer in NODE_LAYERS:
        paths = [[place] if (place := places[name]) else None for name in names]
    elif layer in LINK_LAYERS:
        ends = ((places[each["from_node"]], places[each["to_node"]]) for each in rows)
        paths = [
            [start, *wn.get_link(name).vertices, end] if start and end else None
            for name, (start, end) in zip(names, ends, strict=True)
        ]
    numbers = [field.name for field in fields if field.kind == "number"]
    ids = [field for field in fields if known.ids and (field.refers_to or field.name == "id")]
    for each in rows:
        each["comment"] = known.comments.get((space, each["id"]))
        for name in numbers:
            # 152.39999999999998 is 152.4. Two digits more than an .inp file gets are enough to
            # give its own numbers back, whatever its units.
            if value := each.get(name):
                each[name] = float(f"{value:.14g}")
        for field in ids:
            if value := each.get(field.name):
                each[field.name] = known.users_id(field.refers_to or layer, value)
    table = typed_table(fields, rows, paths, known.crs)
    return table if paths is None else table.set_axis(names)


def _demand(demand: Any) -> Row:
    pattern = demand.pattern
    return {
        "demand_lps": demand.base_value * 1000,
        "pattern": pattern.name if pattern else None,
        "category": demand.category,
    }


def _junction(node: Any, units: Units) -> Row:
    demands = node.demand_timeseries_list
    demand = _demand(demands[0]) if len(demands) else {"demand_lps": 0.0}
    emitter = (node.emitter_coefficient or 0.0) / units.emitter or None
    return {"id": node.name, "elevation_m": node.elevation, "emitter": emitter} | demand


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


def _pipe(link: Any, units: Units, leakage: tuple[float, float] | None) -> Row:
    values = _link(link) | {
        "length_m": link.length,
        "diameter_mm": link.diameter * 1000,
        "roughness": link.roughness / units.roughness,
        "minor_loss": link.minor_loss,
    }
    if leakage:
        values["leak_area_mm2"], values["leak_expansion"] = leakage
    if link.check_valve:
        values["status"] = "cv"
    return values


def _pump(link: Any, units: Units) -> Row:
    is_head = link.pump_type == "HEAD"
    return _link(link) | {
        "curve": link.pump_curve_name if is_head else None,
        "power_kw": None if is_head else link.power / units.power,
        "speed": pump_speed(link),
        "pattern": link.speed_pattern_name,
        "efficiency_curve": link.efficiency_curve_name,
        "price_per_kwh": link.energy_price / units.price if link.energy_price else None,
        "price_pattern": link.energy_pattern,
    }


def _valve(wn: WaterNetworkModel, link: Any, units: Units) -> Row:
    kind, setting, curve = valve_values(wn, link, units)
    return _link(link) | {
        "type": kind,
        "diameter_mm": link.diameter * 1000,
        "setting": setting,
        "curve": curve,
        "minor_loss": link.minor_loss,
    }


def _curves(wn: WaterNetworkModel, units: Units) -> Iterator[Row]:
    for name, kind in curve_kinds(wn).items():
        x_unit, y_unit = units.curve(kind)
        word = CURVE_TYPES.get(kind or "", "").lower() or None
        for x, y in wn.get_curve(name).points:
            yield {"id": name, "x": x / x_unit, "y": y / y_unit, "type": word}


def _squeezed(line: str) -> str:
    return line if '"' in line else " ".join(filter(None, line.split(" ")))


def _controls(wn: WaterNetworkModel, units: Units) -> Iterator[Row]:
    sections = control_sections(controls_of(wn), wn, units, digits=14)
    texts = [*sections["CONTROLS"], *map(" ".join, split_rules(sections["RULES"]))]
    for number, cells in enumerate(map(words, texts), 1):
        for position, space in named_elements(cells):
            given = origin(wn).users_id(space, cells[position])
            if given != cells[position]:
                cells[position] = given if '"' in given else f'"{given}"'
        yield {"id": str(number), "text": " ".join(cells)}


def _options(wn: WaterNetworkModel, units: Units) -> Iterator[Row]:
    sections = option_sections(wn, units)
    for name, section in OPTIONS.items():
        key = name.upper().split()
        for cells in map(words, sections[section]):
            if cells[: len(key)] != key:
                continue
            value = flow_units(wn) if name == "Units" else " ".join(cells[len(key) :])
            if name.endswith("Pattern"):
                value = origin(wn).users_id("patterns", value)
            yield {"id": name, "value": value}
