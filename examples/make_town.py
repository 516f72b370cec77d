"""Makes town.gpkg: Millbrook, an invented town of 45,000 people between a river and a hill.

It is a plan. One fixed-speed pump at the river feeds it directly, and is sized for the evening
peak. Run it with the engine's Python: .venv/bin/python examples/make_town.py
"""

from __future__ import annotations

import sys
from itertools import pairwise
from math import cos, exp, hypot, radians, sin
from pathlib import Path
from typing import Any

import geopandas as gpd
import networkx as nx
import numpy as np
import pandas as pd
import pyogrio
from shapely import LineString, Point

CRS = "EPSG:32633"
ORIGIN = np.array([512_000.0, 5_090_000.0])
SEED = 7
MEAN_DEMAND_LPS = 100.0
HILL = (2050.0, 1150.0)
# fmt: off
DAILY = (0.42, 0.36, 0.34, 0.34, 0.40, 0.62, 1.20, 1.90, 1.50, 1.12, 1.00, 0.98,
         1.08, 1.04, 0.92, 0.90, 1.04, 1.44, 2.30, 1.72, 1.22, 0.92, 0.72, 0.52)
# fmt: on
SIZES_MM = (100, 150, 200, 250, 300, 350, 400, 500, 600)
DESIGN_VELOCITY_M_PER_S = 0.85
# The study that the file carries: nothing is built yet.
A_PLAN = {"standpipe_study": pd.DataFrame({"id": ["finance.basis"], "value": ["new"]})}

Place = tuple[float, float]


def ground_m(x: float, y: float) -> float:
    hill = 35 * exp(-((hypot(x - HILL[0], y - HILL[1]) / 430) ** 2))
    return round(102 + 0.004 * x + 0.003 * y + 1.5 * sin(x / 310) * cos(y / 270) + hill, 1)


def streets(rng: np.random.Generator) -> tuple[nx.Graph, dict[Any, Place]]:
    """A bent grid with some blocks merged, and a lane that winds up the hill."""
    graph = nx.grid_2d_graph(9, 7)
    graph.remove_nodes_from([(0, 0), (0, 6), (1, 6), (8, 0), (8, 6), (8, 5), (7, 6), (8, 4)])
    places = {
        (i, j): (
            215 * i + 14 * (j - 3) ** 2 + rng.uniform(-28, 28),
            175 * j + 60 * sin(i / 2.2) + rng.uniform(-24, 24),
        )
        for i, j in graph
    }
    for edge in rng.permutation(list(graph.edges))[:30]:
        start, end = map(tuple, edge)
        is_high_street = start[1] == end[1] == 3
        graph.remove_edge(start, end)
        if is_high_street or not nx.is_connected(graph):
            graph.add_edge(start, end)
    lane = {
        "lane 1": (1735, 850),
        "lane 2": (1800, 1060),
        "lane 3": (1935, 960),
        "top": (2040, 1130),
    }
    nx.add_path(graph, [(7, 4), *lane])
    nx.add_path(graph, ["works", (0, 3)])
    return graph, places | lane | {"works": (-290, 470)}


def bend(start: Place, end: Place, rng: np.random.Generator) -> list[Place]:
    bow = rng.uniform(-0.09, 0.09)
    (x1, y1), (x2, y2) = start, end
    shares = np.linspace(0, 1, 5)
    offsets = bow * np.sin(radians(180) * shares)
    return list(
        zip(
            x1 + shares * (x2 - x1) - offsets * (y2 - y1),
            y1 + shares * (y2 - y1) + offsets * (x2 - x1),
            strict=True,
        )
    )


def diameters_mm(graph: nx.Graph, demands_lps: dict[Any, float]) -> dict[frozenset[Any], int]:
    """As a planner would by hand: each street for the peak that shortest paths bring to it."""
    peak_lps = dict.fromkeys(map(frozenset, graph.edges), 0.0)
    for node, path in nx.shortest_path(graph, "works", weight="length").items():
        for edge in pairwise(path):
            peak_lps[frozenset(edge)] += demands_lps[node] * max(DAILY)
    capacity_lps = {mm: DESIGN_VELOCITY_M_PER_S * np.pi / 4 * mm**2 / 1000 for mm in SIZES_MM}
    return {
        edge: next((mm for mm in SIZES_MM if capacity_lps[mm] >= flow), SIZES_MM[-1])
        for edge, flow in peak_lps.items()
    }


def layer(
    rows: list[dict[str, Any]], paths: list[list[Place]], origin: Any = ORIGIN, crs: str = CRS
) -> gpd.GeoDataFrame:
    points = [(np.array(path) + origin).round(2) for path in paths]
    shapes = [LineString(xy) if len(xy) > 1 else Point(xy[0]) for xy in points]
    return gpd.GeoDataFrame(rows, geometry=shapes, crs=crs)


def town() -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(SEED)
    graph, places = streets(rng)
    for start, end in graph.edges:
        graph.edges[start, end]["length"] = Point(places[start]).distance(Point(places[end]))
    # People live on the flat, and most densely near the middle. Nobody lives up the lane.
    weights = {
        node: rng.uniform(0.5, 1.5) * (1 + exp(-((hypot(x - 800, y - 520) / 450) ** 2)))
        if isinstance(node, tuple)
        else 0.0
        for node, (x, y) in places.items()
    }
    demands = {n: round(MEAN_DEMAND_LPS * w / sum(weights.values()), 2) for n, w in weights.items()}
    sizes = diameters_mm(graph, demands)
    ids = {node: f"J{number}" for number, node in enumerate(sorted(places, key=places.get), 1)}

    river, intake = (-500.0, 380.0), (-390.0, 440.0)
    junctions = [
        {
            "id": name,
            "elevation_m": ground_m(*places[node]),
            "demand_lps": demands[node],
            "pattern": "daily",
        }
        for node, name in ids.items()
    ]
    pipes = [
        {"id": f"P{number}", "diameter_mm": float(sizes[frozenset(edge)]), "roughness": 120.0}
        for number, edge in enumerate(graph.edges, 1)
    ]
    junctions.append({"id": "Intake", "elevation_m": 96.0, "demand_lps": 0.0})
    pipes.append({"id": "Suction", "diameter_mm": 600.0, "roughness": 120.0})
    pump = {"id": "Station", "duty_flow_lps": 230.0, "duty_head_m": 58.0}
    return {
        "junctions": layer(junctions, [*([places[node]] for node in ids), [intake]]),
        "reservoirs": layer([{"id": "River", "head_m": 99.0}], [[river]]),
        "pipes": layer(
            pipes, [*(bend(places[a], places[b], rng) for a, b in graph.edges), [river, intake]]
        ),
        "pumps": layer([pump], [[intake, places["works"]]]),
        "patterns": pd.DataFrame({"id": "daily", "step": range(1, 25), "multiplier": DAILY}),
        **A_PLAN,
    }


def write(layers: dict[str, pd.DataFrame], path: Path) -> None:
    path.unlink(missing_ok=True)
    for name, table in layers.items():
        pyogrio.write_dataframe(table, path, layer=name, dataset_options={"VERSION": "1.2"})


if __name__ == "__main__":
    write(town(), Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).with_name("town.gpkg"))
