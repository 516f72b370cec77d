"""Makes hillside.gpkg, its terrain and its land: Monte Claro, an invented town above a shore.

Five stations lift water up the slope. Works, with two pumps, feeds the shore from the river. From
there Market and then Heights make a chain, and Orchard a branch. The valley lies behind a PRV. A
spring feeds its own hamlet by gravity, and the ridge through the fifth station. The heights and
the ridge have tanks, and the rest is pumped directly. A knoll stands east of the shore.

Run it with the engine's Python: .venv/bin/python examples/make_hillside.py
"""

from __future__ import annotations

import sys
from dataclasses import dataclass
from functools import partial
from itertools import product
from math import dist, sin
from pathlib import Path
from typing import Any

import geopandas as gpd
import make_town
import networkx as nx
import numpy as np
import pandas as pd
import rasterio
import shapely
from make_town import A_PLAN, DAILY, Place, bend, diameters_mm, write

CRS = "EPSG:32751"
ORIGIN = np.array([742_000.0, 9_020_000.0])
SEED = 11
KNOLL = (2640.0, 330.0)
WEST_M, NORTH_M, CELL_M, COLUMNS, ROWS = -1500, 3900, 25, 208, 176  # of the terrain model

layer = partial(make_town.layer, origin=ORIGIN, crs=CRS)


@dataclass(frozen=True)
class Quarter:
    corner: Place  # in the south-west
    streets: tuple[int, int]  # up the slope, and along it
    block_m: tuple[float, float]
    demand_lps: float


QUARTERS = {
    "shore": Quarter((0, 0), (12, 7), (195, 150), 95),
    "market": Quarter((480, 1160), (9, 6), (180, 135), 52),
    "valley": Quarter((2230, 1200), (5, 4), (160, 140), 12),
    "orchard": Quarter((-760, 1120), (6, 5), (170, 135), 9),
    "heights": Quarter((520, 2090), (7, 5), (175, 125), 24),
    "hamlet": Quarter((2230, 2060), (5, 4), (160, 125), 5),
    "ridge": Quarter((1900, 2760), (6, 4), (170, 115), 8),
}
# The street corner that each draws on and the one that it feeds, and each pump's L/s and m.
STATIONS = {
    "Works": ("River", ("shore", 0, 3), 2, 250.0, 56.0),
    "Market": (("shore", 6, 6), ("market", 4, 0), 1, 205.0, 46.0),
    "Orchard": (("shore", 1, 6), ("orchard", 5, 1), 1, 26.0, 32.0),
    "Heights": (("market", 3, 5), ("heights", 3, 0), 1, 36.0, 36.0),
    "Ridge": (("hamlet", 1, 3), ("ridge", 3, 0), 1, 15.0, 50.0),
}
RESERVOIRS = {"River": ((-520.0, 330.0), 9.0), "Spring": ((3180.0, 2830.0), 143.0)}
# Its place, the corner that it is joined to, the pump that fills it, its diameter and its main's.
TANKS = {
    "HeightsTank": ((1010.0, 3060.0), ("heights", 3, 4), "Heights", 14.0, 250),
    "RidgeTank": ((2330.0, 3440.0), ("ridge", 3, 3), "Ridge", 8.0, 150),
}
PRV = (("market", 8, 2), ("valley", 0, 2))
EMERGENCY_LINK = (("ridge", 0, 1), ("heights", 6, 3))


def ground_m(x: Any, y: Any) -> Any:
    def mound(height_m: float, centre: Place, width_m: float, length_m: float) -> Any:
        across, along = (x - centre[0]) / width_m, (y - centre[1]) / length_m
        return height_m * np.exp(-(across**2) - along**2)

    slope = 8 + 0.018 * y + 1.0e-5 * np.maximum(y, 0) ** 2
    ripples = 1.6 * np.sin(x / 290) * np.cos(y / 240)
    return slope + ripples + mound(60, KNOLL, 230, 280) - mound(24, (2600, 1520), 480, 420)


def streets(name: str, quarter: Quarter, rng: np.random.Generator) -> nx.Graph:
    """A grid that bends with the slope, with ragged corners and some blocks merged."""
    (columns, rows), (west, south), (wide, deep) = quarter.streets, quarter.corner, quarter.block_m
    graph = nx.grid_2d_graph(columns, rows)
    graph.remove_nodes_from(list(product((0, columns - 1), (0, rows - 1)))[:: 1 + (columns < 7)])
    for i, j in graph:
        x, y = west + wide * i + rng.uniform(-26, 26), south + deep * j + rng.uniform(-20, 20)
        graph.nodes[i, j]["place"] = x + 55 * sin(y / 380), y + 60 * sin(x / 420)
    for edge in rng.permutation(list(graph.edges))[: len(graph.edges) // 3]:
        start, end = map(tuple, edge)
        is_main_road = start[1] == end[1] == rows // 2 or start[0] == end[0] == columns // 2
        graph.remove_edge(start, end)
        if is_main_road or not nx.is_connected(graph):
            graph.add_edge(start, end)
    weights = rng.uniform(0.4, 1.6, len(graph))
    for node, share in zip(graph, weights / weights.sum(), strict=True):
        graph.nodes[node]["demand_lps"] = round(quarter.demand_lps * share, 2)
    return nx.relabel_nodes(graph, {(i, j): (name, i, j) for i, j in graph})


def add_works(graph: nx.Graph, name: str, start: Any, end: Any) -> tuple[str, str]:
    """A main from start to end, with a gap in it for pumps or a valve."""
    first, last = (np.array(graph.nodes[node]["place"]) for node in (start, end))
    sides = f"{name}In", f"{name}Out"
    for side, share in zip(sides, (0.3, 0.3 + 40 / dist(first, last)), strict=True):
        graph.add_node(side, place=tuple(first + share * (last - first)))
    nx.add_path(graph, [start, *sides, end])
    return sides


def hillside() -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(SEED)
    graph = nx.union_all(streets(name, quarter, rng) for name, quarter in QUARTERS.items())
    ids = {node: f"J{number}" for number, node in enumerate(graph, 1)}
    for name, (place, *_) in (RESERVOIRS | TANKS).items():
        graph.add_node(name, place=place)
    graph.add_edge("Spring", ("hamlet", 4, 2))
    graph.add_edges_from((name, tank[1]) for name, tank in TANKS.items())
    mains = {name: station[:2] for name, station in STATIONS.items()} | {"Valley": PRV}
    gaps = {name: add_works(graph, name, *ends) for name, ends in mains.items()}
    places = dict(graph.nodes(data="place"))
    demands = dict(graph.nodes(data="demand_lps", default=0.0))
    for start, end in graph.edges:
        graph.edges[start, end]["length"] = dist(places[start], places[end])

    planned = graph.copy()  # as if one works fed both sources
    planned.add_edges_from([("works", name) for name in RESERVOIRS], length=0)
    filling_lps = {name: STATIONS[tank[2]][3] / max(DAILY) for name, tank in TANKS.items()}
    sizes_mm = diameters_mm(planned, demands | filling_lps | {"works": 0.0})
    sizes_mm |= {frozenset((name, tank[1])): tank[4] for name, tank in TANKS.items()}
    graph.remove_edges_from(gaps.values())
    graph.add_edge(*EMERGENCY_LINK, status="closed")
    pipes = [
        {
            "id": f"P{number}",
            "diameter_mm": float(sizes_mm.get(frozenset(edge), 100)),
            "roughness": 120.0,
            "status": status,
        }
        for number, (*edge, status) in enumerate(graph.edges(data="status", default="open"), 1)
    ]
    junctions = {
        node: {
            "id": ids.get(node, node),
            "elevation_m": round(ground_m(*places[node]), 1),
            "demand_lps": demands[node],
            "pattern": "daily",
        }
        for node in graph
        if node not in RESERVOIRS | TANKS
    }
    junctions["WorksIn"]["elevation_m"] = junctions["WorksOut"]["elevation_m"] = 5.0  # in a pit
    return {
        "junctions": layer(list(junctions.values()), [[places[node]] for node in junctions]),
        "pipes": layer(pipes, [bend(places[a], places[b], rng) for a, b in graph.edges]),
        **plant({name: [places[side] for side in sides] for name, sides in gaps.items()}),
        "patterns": pd.DataFrame({"id": "daily", "step": range(1, 25), "multiplier": DAILY}),
    }


def plant(gaps: dict[str, list[Place]]) -> dict[str, pd.DataFrame]:
    pumps, paths = [], []
    for name, (_, _, count, flow_lps, head_m) in STATIONS.items():
        for number in range(count):
            pump = f"{name}{number + 1}" if count > 1 else name
            pumps.append({"id": pump, "duty_flow_lps": flow_lps, "duty_head_m": head_m})
            aside = np.mean(gaps[name], axis=0) + np.array([0, 25 * number])
            paths.append([gaps[name][0], tuple(aside), gaps[name][1]])
    tanks = [
        {
            "id": name,
            "elevation_m": round(ground_m(*place), 1),
            "init_level_m": 2.0,
            "min_level_m": 0.3,
            "max_level_m": 5.0,
            "diameter_m": diameter_m,
        }
        for name, (place, _, _, diameter_m, _) in TANKS.items()
    ]
    controls = [
        f"LINK {tank[2]} {switch} IF NODE {name} {level}"
        for name, tank in TANKS.items()
        for switch, level in (("OPEN", "BELOW 3.2"), ("CLOSED", "ABOVE 4.6"))
    ]
    sources = [{"id": name, "head_m": head_m} for name, (_, head_m) in RESERVOIRS.items()]
    valve = {"id": "ValleyPRV", "type": "PRV", "diameter_mm": 200.0, "setting": 28.0}
    return {
        "reservoirs": layer(sources, [[place] for place, _ in RESERVOIRS.values()]),
        "tanks": layer(tanks, [[tank[0]] for tank in TANKS.values()]),
        "pumps": layer(pumps, paths),
        "valves": layer([valve], [gaps["Valley"]]),
        "controls": pd.DataFrame({"id": map(str, range(1, len(controls) + 1)), "text": controls}),
    }


def land() -> dict[str, pd.DataFrame]:
    """Land is dearest in the middle of the shore, and a cemetery has the knoll's northern side."""
    rng = np.random.default_rng(SEED)
    south_m, east_m = NORTH_M - ROWS * CELL_M, WEST_M + COLUMNS * CELL_M
    seeds = np.array(list(product(range(WEST_M, east_m, 480), range(south_m, NORTH_M, 480))))
    seeds = seeds + rng.uniform(60, 340, seeds.shape)
    cells = shapely.voronoi_polygons(shapely.multipoints(seeds), ordered=True).geoms
    parcels = {
        "id": [f"L{number}" for number in range(1, len(seeds) + 1)],
        "price_per_m2": [
            round(6 + 140 * np.exp(-((dist(s, (1000, 600)) / 1100) ** 2))) for s in seeds
        ],
    }
    protected = {
        "Cemetery": shapely.box(KNOLL[0] - 130, KNOLL[1] + 30, KNOLL[0] + 170, KNOLL[1] + 260),
        "Old town": shapely.Polygon(
            [(700, 250), (1350, 200), (1420, 640), (1050, 760), (680, 620)]
        ),
        "Spring's catchment": shapely.Point(RESERVOIRS["Spring"][0]).buffer(280, quad_segs=4),
        "Forest reserve": shapely.Polygon([(-900, 2200), (200, 2050), (380, 3100), (-700, 3300)]),
    }

    def polygons(fields: dict[str, Any], shapes: Any) -> gpd.GeoDataFrame:
        placed = shapely.transform(list(shapes), lambda xy: (xy + ORIGIN).round(1))
        return gpd.GeoDataFrame(fields, geometry=placed, crs=CRS)

    extent = shapely.box(WEST_M, south_m, east_m, NORTH_M)
    return {
        "excluded": polygons({"name": list(protected)}, protected.values()),
        "parcels": polygons(parcels, shapely.intersection(list(cells), extent)),
    }


def write_terrain(path: Path) -> None:
    columns, rows = np.meshgrid(np.arange(COLUMNS) + 0.5, np.arange(ROWS) + 0.5)
    levels = ground_m(WEST_M + columns * CELL_M, NORTH_M - rows * CELL_M).round(1)
    grid = rasterio.Affine(CELL_M, 0, ORIGIN[0] + WEST_M, 0, -CELL_M, ORIGIN[1] + NORTH_M)
    options = {"crs": CRS, "dtype": "float32", "nodata": -9999, "compress": "deflate"}
    with rasterio.open(path, "w", "GTiff", COLUMNS, ROWS, 1, transform=grid, **options) as raster:
        raster.write(levels.astype("float32"), 1)


def main(folder: Path) -> None:
    write(hillside() | A_PLAN, folder / "hillside.gpkg")
    write(land(), folder / "hillside_land.gpkg")
    write_terrain(folder / "hillside_terrain.tif")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
