"""Values that a model can hold but a real network cannot have, each with its likely cause."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import networkx as nx
import numpy as np
from pyproj import CRS
from wntr.network import WaterNetworkModel

from ..spec.materials import ROUGHNESS_RANGES
from ..spec.problems import Problem, problem
from ..spec.products import Product
from ..spec.study import Study
from ..spec.text import listing
from ..spec.units import DAY_S, HOUR_S
from .gis.allocation import per_person_doubts
from .gis.geometry import Plane
from .gis.terrain import HIGHEST_GROUND_M, LOWEST_GROUND_M, SEA_LEVEL_STEP_M
from .origin import origin
from .timeline import total_demand_m3s

_THINNEST_MM, _WIDEST_MM = 15.0, 2400.0  # of a typical pipe
_LENGTH_SLIP_M = 20.0
_OUTSIDE_DEGREES = 3.0  # beyond the area for which a coordinate system is meant
_DEEP_M, _FAR_HEAD_M = 50.0, 300.0  # from a source to the typical ground
_DEAR_CURRENCIES = ("EUR", "USD", "GBP", "CHF", "CAD", "AUD", "€", "£")
_SAMPLED_PIPES = 500


def doubts(wn: WaterNetworkModel, study: Study) -> list[Problem]:
    found = [*_diameters(wn), *_roughness(wn), *_elevations(wn), *_coordinates(wn), *_pumps(wn)]
    found += [*_sources(wn), *_settings(study)]
    # Demand that we allocated has been judged already.
    if (people := study.demand.population) and not origin(wn).reading.is_rebuilt:
        use_lps = 1000 * total_demand_m3s(wn, np.arange(0, DAY_S, HOUR_S)).mean()
        found += per_person_doubts(use_lps, people)
    return found


def _some(wn: WaterNetworkModel, code: str, layer: str, names: list[str], **values: Any) -> Problem:
    shown = listing([origin(wn).users_id(layer, name) for name in names])
    return problem(code, names[0], layer, count=len(names), found=shown, **values)


def _diameters(wn: WaterNetworkModel) -> Iterator[Problem]:
    sizes_mm = {name: pipe.diameter * 1000 for name, pipe in wn.pipes()}
    odd = {
        "diameter_in_metres": [n for n, size in sizes_mm.items() if size < 1],
        "diameter_in_inches": [n for n, size in sizes_mm.items() if 1 <= size < _THINNEST_MM],
    }
    if huge := [name for name, size in sizes_mm.items() if size > _WIDEST_MM]:
        odd["diameter_in_mm" if 2 * len(huge) > len(sizes_mm) else "diameter_huge"] = huge
    for code, names in odd.items():
        if names:
            yield _some(wn, code, "pipes", names, value=sizes_mm[names[0]])


def misfit_roughness(
    wn: WaterNetworkModel, study: Study, catalogue: Iterable[Product]
) -> list[Problem]:
    """Of new pipes. The network's own may be odd for a reason, but a design would rest on these."""
    of_catalogue = [p for each in catalogue for p in misfit(wn, "pipes.catalogue", each.roughness)]
    return of_catalogue[-1:] + misfit(wn, "pipes.roughness", study.pipes.roughness)


def misfit(wn: WaterNetworkModel, key: str, roughness: float | None) -> list[Problem]:
    formula = wn.options.hydraulic.headloss
    least, most = ROUGHNESS_RANGES[formula]
    if not roughness or least <= roughness <= most:
        return []
    return [
        problem("roughness_misfit", key, value=roughness, formula=formula, least=least, most=most)
    ]


def _roughness(wn: WaterNetworkModel) -> Iterator[Problem]:
    formula = wn.options.hydraulic.headloss
    least, most = ROUGHNESS_RANGES[formula]
    scale = 1000 if formula == "D-W" else 1
    odd = {
        n: p.roughness * scale for n, p in wn.pipes() if not least <= p.roughness * scale <= most
    }
    if odd:
        typical = float(np.median(list(odd.values())))
        likely = "H-W" if typical > 20 else "C-M" if 0.008 <= typical <= 0.02 else "D-W"
        values = {"value": typical, "formula": formula, "other": likely}
        code = "roughness_odd" if likely == formula or 5 < typical < 30 else "roughness_formula"
        yield _some(wn, code, "pipes", list(odd), **values)


def _elevations(wn: WaterNetworkModel) -> Iterator[Problem]:
    levels_m = {name: junction.elevation for name, junction in wn.junctions()}
    if marks := [n for n, z in levels_m.items() if not LOWEST_GROUND_M < z < HIGHEST_GROUND_M]:
        yield _some(wn, "elevation_no_data", "junctions", marks, value=levels_m[marks[0]])
    zeros = [name for name, level_m in levels_m.items() if level_m == 0]
    others_m = [z for z in levels_m.values() if z != 0 and z > LOWEST_GROUND_M]
    if zeros and (not others_m or min(others_m) > SEA_LEVEL_STEP_M or _stand_apart(wn, zeros)):
        yield _some(wn, "elevation_zero", "junctions", zeros)


def _sources(wn: WaterNetworkModel) -> Iterator[Problem]:
    ground_m = float(np.median([junction.elevation for _, junction in wn.junctions()] or [0]))
    for name, source in wn.reservoirs():
        head_m = source.base_head
        is_depth = 0 < head_m < ground_m / 2 and ground_m - head_m > _DEEP_M
        if not source.head_pattern_name and (is_depth or abs(head_m - ground_m) > _FAR_HEAD_M):
            yield problem("head_far", name, "reservoirs", head_m=head_m, ground_m=ground_m)


def _settings(study: Study) -> Iterator[Problem]:
    pattern, price = study.demand.pattern, study.energy.price_per_kwh
    if pattern is not None and not 0.8 <= (mean := float(np.mean(pattern))) <= 1.25:
        yield problem("pattern_mean", "demand.pattern", factor=mean)
    if price is not None and study.finance.currency in _DEAR_CURRENCIES and np.mean(price) > 2:
        values = {"price": float(np.mean(price)), "currency": study.finance.currency}
        yield problem("price_high", "energy.price_per_kwh", "", None, **values)


def _stand_apart(wn: WaterNetworkModel, zeros: list[str]) -> bool:
    pairs = ((pipe.start_node, pipe.end_node) for _, pipe in wn.pipes())
    at_zero = set(zeros)
    return any(
        abs(getattr(b if a.name in at_zero else a, "elevation", 0)) > SEA_LEVEL_STEP_M
        for a, b in pairs
        if a.name in at_zero or b.name in at_zero
    )


def _coordinates(wn: WaterNetworkModel) -> Iterator[Problem]:
    known = origin(wn)
    if not known.crs:
        return
    # A model's drawing may be a sketch, but a GIS layer's should agree with each of its lengths.
    binding = known.reading.mapping.get("pipes")
    stated = binding.fields.get("length_m") if binding and not known.reading.tool else None
    is_surveyed = stated is not None and stated.is_read and stated.field != "length_m"
    stride = 1 if is_surveyed else wn.num_pipes // _SAMPLED_PIPES + 1
    pipes = [
        pipe
        for pipe in map(wn.get_link, wn.pipe_name_list[::stride])
        if not {pipe.start_node_name, pipe.end_node_name} & known.unplaced
    ]
    if not pipes:
        return
    crs = CRS(known.crs)
    paths = [[p.start_node.coordinates, *p.vertices, p.end_node.coordinates] for p in pipes]
    xy = np.array([place[:2] for path in paths for place in path], dtype=float)
    plane = Plane(crs, xy[0])
    seem_degrees = crs.is_projected and (np.abs(xy) <= (180, 90)).all() and np.ptp(xy, 0).max() < 2
    if seem_degrees or not plane.covers(xy) or _is_outside(crs, plane, xy):
        code = "coordinates_degrees" if seem_degrees else "coordinates_outside"
        yield problem(code, "pipes", "pipes", crs=crs.name)
        return
    drawn_m = plane.lengths_m(xy, np.repeat(np.arange(len(paths)), list(map(len, paths))))
    ratios = drawn_m / [pipe.length for pipe in pipes]
    ratio = float(np.median(ratios))
    if len(pipes) > 2 and not 0.5 < ratio < 2:
        yield problem("coordinates_scale", "pipes", "pipes", crs=crs.name, factor=ratio)
    elif is_surveyed:
        pairs = zip(pipes, drawn_m, ratios, strict=True)
        if odd := [
            p.name for p, m, r in pairs if not 0.5 < r < 2 and abs(m - p.length) > _LENGTH_SLIP_M
        ]:
            yield _some(wn, "length_odd", "pipes", odd)


def _is_outside(crs: CRS, plane: Plane, xy: np.ndarray) -> bool:
    area = crs.area_of_use or (CRS(code).area_of_use if (code := crs.to_epsg()) else None)
    if area is None or crs.geodetic_crs is None:
        return False
    lon, lat = (float(np.median(each)) for each in plane.degrees(xy))
    width = (area.east - area.west) % 360 or 360
    return bool(
        (lon - area.west + _OUTSIDE_DEGREES) % 360 > width + 2 * _OUTSIDE_DEGREES
        or not area.south - _OUTSIDE_DEGREES <= lat <= area.north + _OUTSIDE_DEGREES
    )


def _pumps(wn: WaterNetworkModel) -> Iterator[Problem]:
    """At constant power, head grows without limit as the flow falls."""
    powered = [(name, pump) for name, pump in wn.pumps() if pump.pump_type == "POWER"]
    if not powered:
        return
    graph = nx.DiGraph()
    for _, link in wn.links():
        graph.add_edge(link.start_node_name, link.end_node_name)
        if link.link_type != "Pump" and not getattr(link, "check_valve", False):
            graph.add_edge(link.end_node_name, link.start_node_name)
    stores = {*wn.tank_name_list, *wn.reservoir_name_list}
    for name, pump in powered:
        if not stores & {pump.end_node_name, *nx.descendants(graph, pump.end_node_name)}:
            yield problem("pump_dead_end", name, "pumps")
