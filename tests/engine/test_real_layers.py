"""Layers as utilities and other programs really keep them."""

import shutil
from itertools import pairwise

import as_published
import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import pytest
import shapely
from drawing import at, by_id, frame, lines, points, refusal, said, save
from scipy.sparse.csgraph import connected_components

import standpipe
from standpipe.core.network.gis.building import build
from standpipe.core.network.gis.expressions import evaluate
from standpipe.core.network.gis.sql import ExpressionError
from standpipe.core.spec.study import Study
from standpipe.core.spec.vocabulary import is_terrain_name

LEVEL = {"build.elevation_m": 10, "demand.total_lps": 3}
RING = [[(0, 0), (300, 0)], [(300, 0), (300, 200)], [(300, 200), (0, 200)], [(0, 200), (0, 0)]]


def ring(**fields):
    pipes = lines(*RING, **{"id": list("abcd")} | fields)
    return {"watermains": pipes, "source": points((0, 0), head=[60])}


def test_names_that_are_run_together(tmp_path):
    layers = ring(PIPESIZE=[4, 6, 12, 6], PIPEMAT="PVC", PIPEDEPTH=5)
    tower = {"ELEVFT": 100, "INITLEVEL": 10, "MAXLEVEL": 20, "DIAMETER": 30}
    layers |= {"watertower": points((300, 200), **tower), "sewermains": lines(*RING, diam=300)}
    result = standpipe.convert(save(layers, tmp_path), LEVEL)
    sizes_mm = {"a": 101.6, "b": 152.4, "c": 304.8, "d": 152.4}
    assert by_id(result, "pipes", "diameter_mm") == pytest.approx(sizes_mm)
    assert result.summary["input"]["mapping"]["layers.pipes.material.field"] == "PIPEMAT"
    assert by_id(result, "tanks", "elevation_m") == pytest.approx({"T1": 30.48})
    assert [is_terrain_name(name) for name in ("elevgrid", "elevshade", "demand")] == [True, False, False]  # fmt: skip


def test_the_inside_diameter_of_a_layer_is_preferred(tmp_path):
    network = save(ring(Diameter=110, InsideDiam=96.8), tmp_path)
    assert by_id(standpipe.convert(network, LEVEL), "pipes", "diameter_mm")["a"] == 96.8


def test_the_unit_is_judged_again_for_a_field_that_the_study_picks(tmp_path):
    network = save(ring(diam=999, WP_SZ=[4, 6, 12, 6]), tmp_path)
    result = standpipe.convert(network, LEVEL | {"layers.pipes.diameter_mm": "WP_SZ"})
    assert by_id(result, "pipes", "diameter_mm")["c"] == pytest.approx(304.8)
    assert any("WP_SZ (in)" in found["message"] for found in said(result, "mapping_guessed"))


def test_a_guessed_layer_that_floods_the_run_with_problems_is_named_first(tmp_path):
    fittings = points(*((5 * n, 40) for n in range(60)), elevation="n/a")
    network = save(ring(diam=100) | {"water_nodes": fittings}, tmp_path)
    with pytest.raises(standpipe.InputError) as refused:
        standpipe.convert(network, LEVEL)
    first = refused.value.problems[0]
    assert (first.code, first.element, first.layer) == ("layer_troublesome", "water_nodes", "junctions")  # fmt: skip
    assert standpipe.convert(network, LEVEL | {"layers.junctions.layer": ""}).summary["feasible"]


def test_a_closed_shut_off_valve_closes_its_pipe(tmp_path):
    places = [(100, 0), (300, 90), (150, 200), (0, -50)]
    kinds, states = ["Gate", "Gate", "PRV", "Gate"], ["Open", "Normally Closed", "Open", "CLOSED"]
    layers = ring(diam=100) | {"valves": points(*places, TYPE=kinds, STATUS=states, SETTING=30)}
    washout = lines([(0, 0), (0, -50)], id="e", diam=80)
    layers["watermains"] = pd.concat([layers["watermains"], washout])
    result = standpipe.convert(save(layers, tmp_path), LEVEL)
    assert [n for n, s in by_id(result, "pipes", "status").items() if s == "closed"] == ["b"]
    assert list(by_id(result, "valves", "type").values()) == ["PRV"]


@pytest.mark.parametrize(
    ("name", "fields"),
    [
        ("valves", {"STATUS": ["Open", "Closed"]}),
        ("wSystemValve", {"NORMALLYOPEN": [1, 0], "STATUS": "Active"}),
        ("GATEVALVE", {"NORMALPOSITION": ["NO", "NC"], "STATUS": "Active"}),
        ("registros", {"ESTADO": ["A", "C"]}),
    ],
)
def test_the_ways_that_utilities_say_a_valve_is_closed(tmp_path, name, fields):
    layers = ring(diam=100) | {name: points((100, 0), (300, 90), **fields)}
    statuses = by_id(standpipe.convert(save(layers, tmp_path), LEVEL), "pipes", "status")
    assert statuses == {"a": "open", "b": "closed", "c": "open", "d": "open"}


def test_stray_tanks_are_not_blamed_on_the_junctions(tmp_path):
    nodes = points(*(path[0] for path in RING[1:]), elevation=10)
    strays = points(*((5 * n, 40) for n in range(60)), note="x")
    with pytest.raises(standpipe.InputError) as refused:
        standpipe.convert(save(ring(diam=100) | {"nodes": nodes, "tanks": strays}, tmp_path), LEVEL)
    assert [p.layer for p in refused.value.problems if p.code == "layer_troublesome"] == ["tanks"]


def test_a_closed_valve_that_is_on_no_pipe_is_not_passed_over(tmp_path):
    layers = ring(diam=100) | {"vannes": points((150, 90), code="V7", etat="Fermée")}
    assert "valve V7 is closed" in refusal(save(layers, tmp_path), **LEVEL)["shutoff_unplaced"]


def qwater(folder, valve=None, roughness=120):
    """A source, a valve or a junction M, and a junction E that draws 3 L/s."""
    sizes = {"LENGTH": 400, "DIAMETER": 100, "ROUGHNESS": roughness, "MINORLOSS": 0}
    ends = {"DC_ID": ["p", "q"], "NODE1": ["S", "M"], "NODE2": ["M", "E"]}
    nodes = points((800, 0), (400, 0), DC_ID=["E", "M"], ELEVATION=10, DEMAND=[3, 0])
    layers = {
        "Trechos": lines([(0, 0), (400, 0)], [(400, 0), (800, 0)], **ends, **sizes),
        "Nos": nodes.head(1) if valve else nodes,
        "Reservatorios": points((0, 0), DC_ID="S", HEAD=60),
    }
    if valve:
        layers["Valvulas"] = points((400, 0), DC_ID="M", ELEVATION=10, DIAMETER=100, **valve)
    return save(layers, folder)


def lowest_m(network):
    return by_id(as_published.simulate(network), "junctions", "min_pressure_m")["E"]


# 10.67 × 800 × 0.003^1.852 / (120^1.852 × 0.1^4.871) is 1.90 m, from 50 m.
BY_HAND_M = 48.10


@pytest.mark.parametrize(
    "valve",
    [None, *({"TYPE": t, "SETTING": s} for t, s in (("SOV", "OPEN"), ("SOV", "CV"), ("CV", None)))],
)
def test_qwaters_reservoirs_and_open_valves(tmp_path, valve):
    network = qwater(tmp_path, valve)
    assert lowest_m(network) == pytest.approx(BY_HAND_M, abs=0.02)
    statuses = by_id(standpipe.convert(network), "pipes", "status")
    assert (statuses.get("M") == "cv") == ("CV" in (valve or {}).values())


def test_qwaters_closed_valve_stays_closed(tmp_path):
    assert "(M)" in refusal(qwater(tmp_path, {"TYPE": "SOV", "SETTING": "Closed"}))["shut_off"]


def test_a_roughness_that_only_darcy_weisbach_can_mean(tmp_path):
    # At Re 37,400 and k/D 0.001, Swamee and Jain give f = 0.0254, and so 1.51 m.
    assert lowest_m(qwater(tmp_path, roughness=0.1)) == pytest.approx(48.49, abs=0.03)
    assert "headloss_unstated" in refusal(qwater(tmp_path, roughness=0.011))


def test_a_pump_whose_halves_are_drawn_as_pipes(tmp_path):
    network = qwater(tmp_path)
    pipes = gpd.read_file(network, layer="Trechos").assign(DC_ID="M", ROUGHNESS=0)
    onward = lines([(800, 0), (900, 0)], DC_ID="r", NODE1="E", NODE2="F", DIAMETER=100, ROUGHNESS=120)  # fmt: skip
    layers = {
        "Trechos": pd.concat([pipes, onward]),
        "Nos": points((800, 0), (900, 0), DC_ID=["E", "F"], ELEVATION=10, DEMAND=[0, 3]),
        "Recalque": points((400, 0), DC_ID="M", ELEVATION=10, PROPERTIES="POWER 1"),
    }
    pump = standpipe.convert(save(layers, tmp_path)).network.get_link("M")
    assert (pump.link_type, pump.start_node_name, pump.end_node_name) == ("Pump", "S", "E")


@pytest.mark.parametrize("suffix", [".gpkg", ".csv"])
def test_an_expression_reads_the_number_in_a_text(tmp_path, suffix):
    nodes = {"id": list("ABCD"), "x": [0, 300, 300, 0], "y": [0, 0, 200, 200]}
    nodes = pd.DataFrame(nodes | {"Z": ["90", "200", "1000", "30"], "demand": 1})
    nodes[["x", "y"]] = at(*nodes[["x", "y"]].to_numpy())
    if suffix == ".csv":
        nodes.to_csv(tmp_path / "nodes.csv", index=False)
    else:
        shapes = list(shapely.points(nodes.pop("x"), nodes.pop("y")))
        frame(shapes, **nodes).to_file(tmp_path / "nodes.gpkg")
    layers = ring(DN=["90", "200", "1000", "150"])
    layers["source"] = points((150, 0), head=[60])
    save(layers, tmp_path)
    study = {
        "network.crs": "EPSG:32633",
        "layers.junctions.elevation_m.expression": 'if("Z" >= 200, 14, 10)',
        "layers.pipes.where": '"DN" < 1000',
    }
    result = standpipe.convert(tmp_path, study)
    assert by_id(result, "junctions", "elevation_m") == {"A": 10, "B": 14, "C": 14, "D": 10}
    assert "c" not in by_id(result, "pipes", "diameter_mm")


def test_arithmetic_on_a_text_never_takes_a_part_of_it():
    assert evaluate('"L" * 1000', pd.DataFrame({"L": ["1,5", "2"]})) == [1500, 2000]
    with pytest.raises(ExpressionError, match="'DN 150' is no plain number"):
        evaluate('"D" * 0.9', pd.DataFrame({"D": ["DN 150"]}))


def test_a_folder_may_have_any_sign_in_its_name(root, tmp_path):
    folder = shutil.copytree(root / "examples/village", tmp_path / "Água! #1 (50%) & more")
    well = gpd.GeoDataFrame({"head": [620]}, geometry=[shapely.Point(401_670, 4_430_095)], crs=25830)  # fmt: skip
    well.to_file(tmp_path / "source.gpkg")
    shutil.move(tmp_path / "source.gpkg", folder)
    for _ in range(2):
        result = standpipe.convert(folder, out=folder / "out!")
    assert said(result, "dem_read")
    assert len(result.layers["junctions"]) > 20


def test_a_shapefile_that_misstates_its_encoding_is_named(tmp_path):
    pyogrio.write_dataframe(lines(*RING, rue="Église"), tmp_path / "pipes.shp", encoding="cp1252")
    (tmp_path / "pipes.cpg").write_text("UTF-8")
    assert "pipes.shp" in refusal(tmp_path)["layer_undecodable"]


@pytest.mark.parametrize("seed", range(6))
def test_a_larger_snapping_distance_never_joins_less(tmp_path, seed):
    """Streets drawn by a shaky hand. The pipes that are joined are those that the drawing joins."""
    rng = np.random.default_rng(seed)
    corners = [((x, y), (x + dx, y + dy)) for x in range(0, 120, 30) for y in range(0, 120, 30) for dx, dy in ((30, 0), (0, 30))]  # fmt: skip
    paths = [np.array(pair) + rng.normal(0, 1.6, (2, 2)) for pair in corners if rng.random() < 0.8]
    drawn = shapely.linestrings(paths)
    names = [f"p{n}" for n in range(len(paths))]
    network = save({"pipes": lines(*paths, id=names, diam=100)}, tmp_path)
    tips = [shapely.get_point(drawn, end)[:, None] for end in (0, -1)]
    gaps_m = np.minimum(*(shapely.distance(each, drawn) for each in tips)) / 0.9996
    counts = []
    for snap_m in (0.5, 1, 1.5, 2, 2.5, 3, 4):
        study = Study({"network.snap_m": snap_m, "build.elevation_m": 10})
        pipes = build(network, study, None, {}, []).features["pipes"]
        nodes = pd.factorize(np.array([[p["from_node"], p["to_node"]] for p in pipes]).ravel())[0]
        links = np.zeros((nodes.max() + 1,) * 2)
        links[nodes[::2], nodes[1::2]] = 1
        counts.append(connected_components(links, directed=False)[0])
        assert counts[-1] == connected_components(gaps_m <= snap_m, directed=False)[0]
    assert all(after <= before for before, after in pairwise(counts))
    assert counts[-1] < counts[0]
