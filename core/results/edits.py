"""The edits that turn the user's own layers into the design, for the plugin to apply."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

import pandas as pd

from ..answer import Row
from ..spec.layers import LAYERS, OPTIONS, PUMP_RATING
from .reader import records

Tables = dict[str, pd.DataFrame]

# What a design may change in a feature that stays.
_CHANGEABLE = {
    "tanks": ("diameter_m", "min_volume_m3", "init_level_m"),
    "pipes": ("diameter_mm", "roughness", "status", "from_node", "to_node"),
    "pumps": ("status", "speed", "pattern"),
    "valves": ("status",),
    "junctions": ("demand_lps",),
}
_FEATURES = ("pipes", "tanks", "reservoirs", "junctions", "valves", "pumps")


def edit_rows(before: Tables, after: Tables) -> list[Row]:
    """The study's tariff and demand pattern are left out: they stay settings."""
    edits = [edit for layer in _FEATURES for edit in _features(layer, before, after)]
    edits += _pumps(after)
    if edits or _rows(after, "controls") != _rows(before, "controls"):
        edits += _tables(before, after)
    return [
        {"id": str(number), "layer": layer, "element": element, "action": action}
        | {"before": json.dumps(old), "after": json.dumps(new)}
        for number, (layer, element, action, old, new) in enumerate(edits, 1)
    ]


Edit = tuple[str, str, str, Any, Any]  # layer, element, action, before, after


def _rows(tables: Tables, layer: str) -> list[Row]:
    return records(tables[layer][[field.name for field in LAYERS[layer].fields]])


def _grouped(tables: Tables, layer: str) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in _rows(tables, layer):
        groups.setdefault(row["id"], []).append(row)
    return groups


def _features(layer: str, before: Tables, after: Tables) -> Iterator[Edit]:
    new = {row["id"]: row for row in _rows(after, layer)}
    replaced = (
        {pump["id"] for pump in _pumps_that_are(after, "replaced")} if layer == "pumps" else set()
    )
    for old in _rows(before, layer):
        now = new.pop(old["id"], None)
        if now is None:
            yield layer, old["id"], "remove", old, None
        elif old["id"] not in replaced and (
            fields := [name for name in _CHANGEABLE.get(layer, ()) if now[name] != old[name]]
        ):
            was, becomes = ({name: row[name] for name in fields} for row in (old, now))
            yield layer, old["id"], "change", was, becomes
    yield from ((layer, name, "add", None, row) for name, row in new.items())


def _pumps_that_are(after: Tables, wanted: str) -> list[Row]:
    flags = zip(_rows(after, "pumps"), after["pumps"]["change"], strict=True)
    return [pump for pump, change in flags if change == wanted]


def _pumps(after: Tables) -> Iterator[Edit]:
    curves = _grouped(after, "curves")
    for pump in _pumps_that_are(after, "replaced"):
        duty, *others = curves[pump["curve"]]
        values: Row = dict.fromkeys(PUMP_RATING)
        if others:
            values["curve"] = pump["curve"]
        else:  # as two fields, it needs no table of curves
            values |= {"duty_flow_lps": duty["x"], "duty_head_m": duty["y"]}
        values |= {name: pump[name] for name in ("speed", "pattern", "status", "efficiency_curve")}
        yield "pumps", pump["id"], "change", {}, values


def _tables(before: Tables, after: Tables) -> Iterator[Edit]:
    pumps, curves = _pumps_that_are(after, "replaced"), _grouped(after, "curves")
    needed = {
        "patterns": {pump["pattern"] for pump in pumps},
        "curves": {pump["efficiency_curve"] for pump in pumps}
        | {pump["curve"] for pump in pumps if len(curves[pump["curve"]]) > 1},
        "demands": set(),
        "options": set(),
    }
    for pump in _pumps_that_are(after, "new"):
        needed["patterns"].add(pump["pattern"])
        needed["curves"] |= {pump["curve"], pump["efficiency_curve"]}
    for layer, wanted in needed.items():
        old = _grouped(before, layer)
        for name, rows in _grouped(after, layer).items():
            is_price = layer == "options" and OPTIONS[name] == "ENERGY"
            if not is_price and (name in wanted or old.get(name, rows) != rows):
                yield layer, name, "replace", None, rows
    if (controls := _rows(after, "controls")) != _rows(before, "controls"):
        yield "controls", "", "replace", None, controls
