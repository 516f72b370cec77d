"""Each row of a layer as checked values. A bad value is reported and becomes None."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import pandas as pd
import shapely
from shapely.geometry.base import BaseGeometry

from ..spec.layers import LAYERS, LINK_LAYERS, NODE_LAYERS, Field, Layer
from ..spec.problems import Problem, problem
from ..spec.text import listing, parse_number
from .origin import namespace

_SIGNS = {"any": "", "positive": " above zero", "not negative": ", zero or more"}
_LARGEST = 1e12  # past this, a number is a no-data mark
_LONGEST_LINE_BYTES = 900  # EPANET would read the rest of a longer one as a new line
_YES_OR_NO = {"true": "yes", "1": "yes", "false": "no", "0": "no"}


@dataclass
class Feature:
    layer: str
    id: str
    geometry: BaseGeometry | None
    values: dict[str, Any] = field(default_factory=dict)
    faulty: bool = False  # one of its values has been reported

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @property
    def place(self) -> tuple[float, float] | None:
        if self.geometry is None:
            return None
        point = self.geometry
        if point.geom_type == "LineString":
            point = point.interpolate(0.5, normalized=True)
        return point.x, point.y

    def problem(self, code: str, **values: Any) -> Problem:
        return problem(code, self.id, self.layer, self.place, **values)


Features = dict[str, list[Feature]]


def read_features(tables: dict[str, pd.DataFrame], problems: list[Problem]) -> Features:
    features = {
        name: _read_layer(layer, tables[name], problems) if len(tables.get(name, ())) else []
        for name, layer in LAYERS.items()
    }
    _check_ids(features, problems)
    _check_references(features, problems)
    return features


def _read_layer(layer: Layer, table: pd.DataFrame, problems: list[Problem]) -> list[Feature]:
    present = [str(column) for column in table.columns if column != "geometry"]
    problems.extend(
        problem("field_missing", each.name, layer.name, found=listing(present, 20) or "none")
        for each in layer.fields
        if each.required and each.name not in present
    )
    features = []
    for number, cells in enumerate(table.to_dict("records"), 1):
        if all(_text(cell) is None for cell in cells.values()):
            continue
        feature = Feature(layer.name, _text(cells.get("id")) or f"in row {number}", None)
        _read_geometry(feature, layer, cells.get("geometry"), problems)
        for each in layer.fields:
            feature.values[each.name] = _read_value(feature, each, cells, problems)
        features.append(feature)
    return features


def _read_geometry(feature: Feature, layer: Layer, shape: Any, problems: list[Problem]) -> None:
    if layer.geometry is None or not isinstance(shape, BaseGeometry) or shape.is_empty:
        return
    whole = shapely.force_2d(shape)
    if whole.geom_type == "MultiLineString" and len(whole.geoms) > 1:
        whole = shapely.line_merge(whole, directed=True)
    parts = shapely.get_parts(whole)
    if len(parts) == 1 and parts[0].geom_type == layer.geometry:
        feature.geometry = parts[0]
    else:
        found = f"{shape.geom_type} × {len(parts)}"
        expected = "point" if layer.geometry == "Point" else "unbroken line"
        problems.append(feature.problem("geometry_invalid", found=found, expected=expected))
        feature.faulty = True


def _text(cell: Any) -> str | None:
    if pd.isna(cell):
        return None
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)  # a column of whole numbers with one blank arrives as 809.0
    return str(cell).strip() or None


def _read_value(
    feature: Feature, spec: Field, cells: dict[Any, Any], problems: list[Problem]
) -> Any:
    cell = cells.get(spec.name)
    text = _text(cell)
    if text is None:
        if spec.required and spec.default is None:
            feature.faulty = True
            if spec.name in cells:
                problems.append(feature.problem("value_missing", field=spec.name))
        return spec.default
    if spec.choices:
        word = _YES_OR_NO.get(text.lower(), text) if "yes" in spec.choices else text
        value: Any = next((c for c in spec.choices if c.lower() == word.lower()), None)
        allowed = "one of " + ", ".join(spec.choices)
    elif spec.kind == "text":
        if len(text.encode()) <= _LONGEST_LINE_BYTES or feature.layer == "controls":
            return text
        value, text, allowed = None, text[:40] + "...", "shorter"
    else:
        value = _number(cell if isinstance(cell, Real) else parse_number(text), spec)
        allowed = ("a whole number" if spec.kind == "integer" else "a number") + _SIGNS[spec.sign]
    if value is None:
        feature.faulty = True
        problems.append(
            feature.problem("value_invalid", field=spec.name, value=text, allowed=allowed)
        )
    return value


def _number(number: Any, spec: Field) -> float | None:
    if number is None or not math.isfinite(number) or abs(number) > _LARGEST:
        return None
    wrong_sign = (spec.sign == "positive" and number <= 0) or (spec.sign != "any" and number < 0)
    fraction = spec.kind == "integer" and number != int(number)
    return None if wrong_sign or fraction else float(number)


def _check_ids(features: Features, problems: list[Problem]) -> None:
    first: dict[tuple[str, str], Feature] = {}
    for layer in (*NODE_LAYERS, *LINK_LAYERS, "options"):
        for feature in features[layer]:
            key = namespace(layer), feature.id.lower() if layer == "options" else feature.id
            if first.setdefault(key, feature) is not feature:
                problems.append(feature.problem("id_repeated", other=first[key].layer))


def _check_references(features: Features, problems: list[Problem]) -> None:
    ids = {layer: {feature.id for feature in rows} for layer, rows in features.items()}
    ids["nodes"] = set().union(*(ids[layer] for layer in NODE_LAYERS))
    for layer in LAYERS.values():
        for spec in (each for each in layer.fields if each.refers_to):
            problems.extend(
                missing_reference(feature, spec.name, name, spec.refers_to)
                for feature in features[layer.name]
                if (name := feature[spec.name]) is not None and name not in ids[spec.refers_to]
            )


def missing_reference(feature: Feature, field: str, name: str, target: str) -> Problem:
    layers = {"nodes": NODE_LAYERS, "links": LINK_LAYERS}.get(target, (target,))
    return feature.problem("reference_missing", field=field, value=name, other=", ".join(layers))
