"""What the web page's script draws: shapes on a grid of their own, and each map's classes.

The page is made to be handed on. So it has no real coordinates, no demands and no comments.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import cos, radians
from typing import Any, NamedTuple

from ..display import M_PER_FT
from ..shown import DeclaredResult
from ..views.colours import GREY, SLATE
from ..views.common import has_brief
from ..views.map_classes import map_classes, named_colours, symbol_scale
from ..views.maps import Map
from ..views.reader import Point, Row
from ..views.tables import Column
from ..views.works import (
    OPTION_LINES,
    OPTION_POINTS,
    Look,
    drawn_per_m,
    looks,
    marks,
    numbered_works,
    options,
)

_GRID = 100_000  # steps across the network
_PLANT = ("problems", "valves", "reservoirs", "retired", "pumps", "tanks")

_COST = Column("Cost, {currency}", "cost", 0)
_OF_JUNCTIONS = (Column("Ground level, m", "elevation_m", 1),)
_OF_TANKS = (Column("Diameter, m", "diameter_m", 1), Column("Tower, m", "tower_m", 1), _COST)
_OF_PIPES = (
    Column("Length, m", "length_m", 0),
    Column("Diameter, mm", "diameter_mm", 0),
    Column("Before, mm", "diameter_mm_before", 0),
    _COST,
)
_OF_PUMPS = (Column("kWh a day", "kwh_per_day", 0), _COST)
_OF_OPTIONS = (
    Column("Option", "scenario"),
    Column("Volume, m³", "volume_m3", 0),
    Column("Tower, m", "tower_m", 1),
    *_OF_PIPES[:2],
    _COST,
)
_FIGURES = {
    OPTION_POINTS: _OF_OPTIONS,
    OPTION_LINES: _OF_OPTIONS,
    "junctions": _OF_JUNCTIONS,
    "tanks": _OF_TANKS,
    "pipes": _OF_PIPES,
    "pumps": _OF_PUMPS,
}


class Backdrop(NamedTuple):
    """One of the user's own layers, as bare shapes in the network's coordinates."""

    is_area: bool
    paths: list[list[Point]]


class _PageGrid:
    """Whole numbers from the network's top left corner, equally long both ways."""

    def __init__(self, points: Sequence[Point], *, is_in_degrees: bool) -> None:
        xs, ys = zip(*points)
        self._left, self._top = min(xs), max(ys)
        self.narrowing = cos(radians(self._top)) if is_in_degrees else 1.0
        width, height = self.narrowing * (max(xs) - self._left), self._top - min(ys)
        self.scale = _GRID / (max(width, height) or 1)
        self.size = [round(self.scale * width) or 1, round(self.scale * height) or 1]

    def flat(self, path: Sequence[Point]) -> list[int]:
        across = self.scale * self.narrowing
        pairs = ((across * (x - self._left), self.scale * (self._top - y)) for x, y in path)
        return [round(each) for pair in pairs for each in pair]


def map_data(result: DeclaredResult, backdrop: Sequence[Backdrop]) -> dict[str, Any] | None:
    """None if the network has no coordinates."""
    themes = [theme for theme in result.maps if _is_drawn(result, theme)]
    names = dict.fromkeys(("pipes", *(theme.layer for theme in themes), *_PLANT))
    names |= dict.fromkeys((OPTION_LINES, OPTION_POINTS) if options(result) else ())
    shapes = {name: [result.paths(row) for row in result.rows(name)] for name in names}
    points = [point for layer in shapes.values() for shape in layer for p in shape for point in p]
    if not points:
        return None
    grid = _PageGrid(points, is_in_degrees=result.map_units == "degrees")
    per_m = grid.scale * drawn_per_m(result, grid.narrowing) if result.map_units else 0
    return {
        "size": grid.size,
        "scale": symbol_scale(result),
        "bar": [per_m * M_PER_FT, "ft"] if result.shown.is_us else [per_m, "m"],
        "backdrop": [[x.is_area, list(map(grid.flat, x.paths))] for x in reversed(backdrop)],
        "layers": {
            name: {"shapes": [list(map(grid.flat, shape)) for shape in layer]}
            | _figures(result, name, [theme for theme in themes if theme.layer == name])
            for name, layer in shapes.items()
        },
        "maps": _maps(result, themes),
    }


def _is_drawn(result: DeclaredResult, theme: Map) -> bool:
    """The maps that run on a clock, or are of one segment at a time, are left to QGIS."""
    is_plain = bool(theme.field) and theme.style != "pump costs" and not theme.clock_h
    return is_plain and theme.can_be_chosen and not (theme.of_all and result.has_segments)


def _maps(result: DeclaredResult, themes: Sequence[Map]) -> list[Row]:
    """The map of the works, or of the network, comes first where page one speaks of it."""
    missed, *plant = (_of_looks(result, name) for name in _PLANT)
    own = [_of_looks(result, name) for name in (OPTION_LINES, OPTION_POINTS) if options(result)]
    parts = _of_looks(result, "pipes"), missed, *plant, *own
    title = result.say("What to build") if numbered_works(result) else result.say("The network")
    first = {"title": result.say("The options") if own else title, "note": ""}
    maps = [_graded_map(result, theme, plant) for theme in themes]
    labelled = [part | {"labels": _labels(result, part["layer"])} for part in parts]
    links = [{"layer": name, "classes": [_class("", SLATE, 0.35)]} for name in ("pumps", "valves")]
    maps.insert(0 if has_brief(result) else len(maps), first | {"parts": [*links, *labelled]})
    return maps


def _graded_map(result: DeclaredResult, theme: Map, plant: Sequence[Row]) -> Row:
    own = _of_categories(result, theme) if theme.style == "categories" else _graded(result, theme)
    faint = {"layer": "pipes", "classes": [_class("", SLATE, 0.25)]}
    parts = [own, faint] if own["kind"] == "area" else [faint, own]
    works = (OPTION_LINES, OPTION_POINTS) if theme.number is not None else ()
    return {
        "title": theme.heading(result),
        "note": theme.note and result.translate(theme.note),
        "parts": [*parts, *plant, *(_of_looks(result, name, theme) for name in works)],
    }


def _class(label: str, colour: str, size_mm: float, **more: Any) -> Row:
    return {"label": label, "colour": colour, "mm": round(size_mm, 2), **more}


def _labels(result: DeclaredResult, layer: str) -> list[tuple[int, str]]:
    fields, labels = marks(result, layer)
    keys = (tuple(str(row[name]) for name in fields) for row in result.rows(layer))
    return [(number, labels[key]) for number, key in enumerate(keys) if key in labels]


def _of_looks(result: DeclaredResult, layer: str, theme: Map | None = None) -> Row:
    own = looks(result, layer, theme)

    def number(row: Row) -> int:
        fits = (n for n, x in enumerate(own) if (row.get(x.field) or "kept") in x.values)
        return next(fits, -1) if theme is None or theme.has(row) else -1

    def drawn(look: Look) -> Row:
        return _class(
            look.label, look.colour, look.size_mm, shape=look.shape, dashed=look.is_dashed
        )

    rows = result.rows(layer)
    return {"layer": layer, "classes": list(map(drawn, own)), "of": list(map(number, rows))}


def _kind(result: DeclaredResult, layer: str) -> str:
    path = next((path for row in result.rows(layer) for path in result.paths(row)), [(0.0, 0.0)])
    return (
        "dot" if len(path) == 1 else "area" if path[0] == path[-1] and layer != "pipes" else "line"
    )


def _of_categories(result: DeclaredResult, theme: Map) -> Row:
    colours, kind = named_colours(result, theme), _kind(result, theme.layer)
    numbers = {name: number for number, name in enumerate(colours)}
    size_mm = 2.4 if kind == "dot" else 0.8
    return {
        "layer": theme.layer,
        "kind": kind,
        "classes": [_class(name, colour, size_mm) for name, colour in colours.items()],
        "of": [numbers.get(row[theme.field], -1) for row in result.rows(theme.layer)],
    }


def _graded(result: DeclaredResult, theme: Map) -> Row:
    rows, kind, is_of_sites = (
        result.rows(theme.layer),
        _kind(result, theme.layer),
        theme.style == "sites",
    )
    values = [row.get(theme.field) if not is_of_sites or row["feasible"] else None for row in rows]
    spans = map_classes(result, theme, values if is_of_sites else None)
    classes = [_class(x.label, x.colour, x.dot_mm if kind == "dot" else x.line_mm) for x in spans]
    small_mm = 1.6 if kind == "dot" else 0.3
    blank = (
        result.say("Cannot work") if is_of_sites else theme.blank and result.translate(theme.blank)
    )
    classes += [_class(blank, GREY if kind == "line" or is_of_sites else "#ffffff", small_mm)]

    def number(value: float | None) -> int:
        if value is None:
            return len(spans) if blank else -1
        return next(n for n, each in enumerate(spans) if each.low <= value < each.high)

    numbers = [number(value) if theme.has(row) else -1 for row, value in zip(rows, values)]
    return {"layer": theme.layer, "kind": kind, "classes": classes, "of": numbers}


def _figures(result: DeclaredResult, layer: str, themes: Sequence[Map]) -> Row:
    """What a click shows: a few plain figures, and those that the layer's maps are of."""
    rows, columns = result.rows(layer), _FIGURES.get(layer, ())
    mapped = [theme for theme in themes if all(theme.field != each.field for each in columns)]
    names = [*(x.heading(result) for x in columns), *(x.heading(result) for x in mapped)]
    return {
        "names": names,
        "ids": [_name(layer, row) for row in rows],
        "cells": [
            [*(_cell(result, x, row) for x in columns), *(_mapped(result, x, row) for x in mapped)]
            for row in rows
        ],
    }


def _name(layer: str, row: Row) -> str:
    if layer == "problems":  # only a miss is drawn, and the others may name files
        return str(row["element"]) if row["severity"] == "violation" else ""
    return str(row["id"])


def _cell(result: DeclaredResult, column: Column, row: Row) -> str:
    is_idle = column is _COST and not row.get("cost")
    is_same = column.field.endswith("_before") and row.get("change", "kept") == "kept"
    return "" if is_idle or is_same else column.cell(result, row)


def _mapped(result: DeclaredResult, theme: Map, row: Row) -> str:
    value = row.get(theme.field) if theme.has(row) else None
    if value is None or isinstance(value, str):
        return value or ""
    if theme.is_share:
        return f"{result.number(100 * value, 1)} %"
    decimals = 0 if abs(value) >= 1000 else 1 if abs(value) >= 3 else 2
    return f"{result.figure(row, theme.field, decimals)} {result.shown.symbol(theme.field)}".strip()
