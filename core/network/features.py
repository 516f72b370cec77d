"""Each row of a layer as checked values. A bad value is reported and becomes None."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..spec.layers import LAYERS, LINK_LAYERS, NODE_LAYERS, Field
from ..spec.numbers import Ambiguous
from ..spec.problems import Problem, problem
from ..spec.roles import ROLES
from ..spec.text import id_text
from ..spec.vocabulary import choice_named
from .origin import namespace

_SIGNS = {"any": "", "positive": " above zero", "not negative": ", zero or more"}
_LARGEST = 1e12  # past this, a number is a no-data mark
_LONGEST_LINE_BYTES = 900  # EPANET would read the rest of a longer one as a new line


@dataclass(slots=True, eq=False)
class Feature:
    """One row of a layer, with its geometry."""

    layer: str
    id: str
    geometry: BaseGeometry | None
    values: dict[str, Any] = field(default_factory=dict)
    faulty: bool = False  # one of its values has been reported
    assumed: tuple[str, ...] = ()  # keys of spec.messages.ASSUMPTIONS
    row: int = 0  # in its layer, from 1; 0 if we made it

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @property
    def place(self) -> tuple[float, float] | None:
        point = self.geometry
        if point is None:
            return None
        if point.geom_type == "LineString":
            point = point.interpolate(0.5, normalized=True)
        x, y = (point if point.geom_type == "Point" else point.centroid).coords[0][:2]
        return x, y

    def problem(self, code: str, **values: Any) -> Problem:
        return problem(code, self.id, self.layer, self.place, **values)

    def assume(self, basis: str, **values: Any) -> None:
        self.values.update(values)
        self.assumed += (basis,)


Features = dict[str, list[Feature]]


def blank_feature(layer: str, name: str, geometry: BaseGeometry | None, **values: Any) -> Feature:
    defaults = {each.name: each.default for each in ROLES[layer].fields}
    return Feature(layer, name, geometry, defaults | {"id": name} | values)


def read_features(role: str, table: pd.DataFrame | None, problems: list[Problem]) -> list[Feature]:
    """Blanks are not reported yet, as many can be filled in."""
    if table is None:
        return []
    specs = [each for each in ROLES[role].fields if each.name in table]
    defaults = {each.name: each.default for each in ROLES[role].fields}
    is_drawn = "geometry" in table and (role not in LAYERS or LAYERS[role].geometry)
    shapes = [None] * len(table)
    if is_drawn:
        shapes = table.geometry.where(~table.geometry.is_empty, None).to_numpy()
    features = []
    columns = (table[each.name].tolist() for each in specs)
    for index, shape, *cells in zip(table.index, shapes, *columns, strict=True):
        if shape is None and all(cell_text(cell) is None for cell in cells):
            continue
        feature = Feature(role, "", shape, dict(defaults), row=index + 1)
        for spec, cell in zip(specs, cells, strict=True):
            if spec.name == "id":
                feature.id = cell_text(cell) or ""
            feature.id = feature.id or f"#{feature.row}"
            if cell is not None and cell == cell:  # NaN is a blank too
                feature.values[spec.name] = _read_value(feature, spec, cell, problems)
        features.append(feature)
    return features


def cell_text(cell: Any) -> str | None:
    return None if cell != cell else id_text(cell) or None


def _read_value(feature: Feature, spec: Field, cell: Any, problems: list[Problem]) -> Any:
    if spec.kind != "text":
        if isinstance(cell, (int, float)) and _is_allowed(cell, spec):
            return float(cell)
        allowed = ("a whole number" if spec.kind == "integer" else "a number") + _SIGNS[spec.sign]
        text = cell_text(cell)
    elif (text := cell_text(cell)) is None:
        return spec.default
    elif spec.choices:
        if text in spec.choices:
            return text
        # Programs differ in whether a pipe or a pump that runs is open or active.
        is_running = spec.name == "status" and choice_named(text, ("active",))
        if choice := choice_named(text, spec.choices) or (is_running and spec.default):
            return choice
        allowed = "one of " + ", ".join(spec.choices)
    elif len(text.encode()) <= _LONGEST_LINE_BYTES or feature.layer == "controls":
        return text
    else:
        text, allowed = text[:40] + "...", "shorter"
    feature.faulty = True
    if isinstance(cell, Ambiguous):
        problems.append(feature.problem("value_ambiguous", field=spec.name, **vars(cell)))
    else:
        values = {"field": spec.name, "value": text, "allowed": allowed}
        problems.append(feature.problem("value_invalid", **values))
    return None


def _is_allowed(number: float, spec: Field) -> bool:
    wrong_sign = (spec.sign == "positive" and number <= 0) or (spec.sign != "any" and number < 0)
    fraction = spec.kind == "integer" and number != int(number)
    return abs(number) <= _LARGEST and not wrong_sign and not fraction


def report_blanks(
    features: Features, present: Mapping[str, Collection[str]], found: Mapping[str, str]
) -> list[Problem]:
    """Of the values that a model needs. `present` has the fields that were read, by layer, and
    `found` lists those that each layer has."""
    problems = []
    for layer in LAYERS.values():
        for spec in (each for each in layer.fields if each.required and each.default is None):
            blank = [each for each in features[layer.name] if each[spec.name] is None]
            unreported = [each for each in blank if not each.faulty]
            if unreported and spec.name not in present.get(layer.name, ()):
                fields = found.get(layer.name, "–")
                problems.append(problem("field_missing", spec.name, layer.name, found=fields))
            else:
                problems += [each.problem("value_missing", field=spec.name) for each in unreported]
            for feature in blank:
                feature.faulty = True
    return problems


def check_ids(features: Features, problems: list[Problem]) -> None:
    first: dict[tuple[str, str], Feature] = {}
    for layer in (*NODE_LAYERS, *LINK_LAYERS, "options"):
        for feature in features[layer]:
            key = namespace(layer), feature.id.lower() if layer == "options" else feature.id
            if first.setdefault(key, feature) is not feature:
                problems.append(feature.problem("id_repeated", other=first[key].layer))


def _as_a_number(name: str) -> str:
    """A numeric field turns 067 into 67, and a spreadsheet turns 809 into 809.0."""
    return match[1] if (match := re.fullmatch(r"0*(\d+)(?:\.0+)?", name)) else name


def unresolved_references(features: Features) -> list[tuple[Feature, Field]]:
    """A name that differs from one id only as a number would is corrected first."""
    ids = {layer: {feature.id for feature in rows} for layer, rows in features.items()}
    ids["nodes"] = set().union(*(ids[layer] for layer in NODE_LAYERS))
    unresolved = []
    for layer in features:
        for spec in (each for each in ROLES[layer].fields if each.refers_to):
            known = ids[spec.refers_to]
            strays = [f for f in features[layer] if f[spec.name] and f[spec.name] not in known]
            alike: dict[str, list[str]] = {}
            for name in known if strays else ():
                alike.setdefault(_as_a_number(name), []).append(name)
            for feature in strays:
                if len(names := alike.get(_as_a_number(feature[spec.name]), [])) == 1:
                    feature.values[spec.name] = names[0]
                    feature.id = names[0] if spec.name == "id" else feature.id
                else:
                    unresolved.append((feature, spec))
    return unresolved


def missing_reference(feature: Feature, field: str, name: str, target: str) -> Problem:
    layers = {"nodes": NODE_LAYERS, "links": LINK_LAYERS}.get(target, (target,))
    return feature.problem("reference_missing", field=field, value=name, other=", ".join(layers))
