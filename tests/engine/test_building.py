"""A model from pipes alone."""

import subprocess
import sys

import as_published
import epanet22
import geopandas as gpd
import networkx as nx
import numpy as np
import pyogrio
import pytest
import rasterio
import shapely
import village
from drawing import X, Y, at, by_id, by_place, frame, lines, points, refusal, said, save
from hypothesis import given, settings
from hypothesis import strategies as st
from pyproj import Transformer
from shapely import LineString, MultiLineString, box

import standpipe

FLAT = {"build.elevation_m": 10}
MAIN = [(0, 0), (400, 0)]


def built(tmp_path, pipes, study=FLAT, **layers):
    pipes = pipes if isinstance(pipes, gpd.GeoDataFrame) else lines(*pipes, DN=100)
    layers = {"pipes": pipes, "source": points((0, 0), id=["R"], head_m=[60.0])} | layers
    return standpipe.convert(save(layers, tmp_path), study)


def joints(result):
    """Each pipe as the places of its two ends."""
    ends = (np.array(line.coords)[[0, -1]] - (X, Y) for line in result.layers["pipes"].geometry)
    return sorted(tuple(map(tuple, each.round().astype(int).tolist())) for each in ends)


def total_lps(result):
    return sum(result.layers[name]["demand_lps"].sum() for name in ("junctions", "demands"))


def test_ends_snap_tees_split_and_crossings_stay_apart(tmp_path):
    paths = [MAIN, [(100, 0.3), (100, 80)], [(400.2, 0), (400, -50), (300, -50), (300, 50)]]
    result = built(tmp_path, paths)
    assert joints(result) == [((0, 0), (100, 0)), ((100, 0), (100, 80)), ((100, 0), (400, 0)), ((400, 0), (300, 50))]  # fmt: skip
    places = {code: [np.subtract(p["place"], (X, Y)).round(1).tolist() for p in said(result, code)] for code in ("end_snapped", "pipe_split", "pipes_cross")}  # fmt: skip
    assert places == {
        "end_snapped": [[400.2, 0]],
        "pipe_split": [[100, 0.3]],
        "pipes_cross": [[300, 0.1]],
    }
    assert set(result.layers["problems"].dropna()["code"]) >= set(places)


def test_a_wider_gap_is_pointed_out_and_not_closed(tmp_path):
    result = built(tmp_path, [MAIN, [(100, 2), (100, 80)]])
    assert joints(result) == [((0, 0), (400, 0))]
    assert "is 2.00 m from pipe P1" in said(result, "end_near_miss")[0]["message"]
    assert len(said(result, "island_left_out")) == 1
    (tmp_path / "network.gpkg").unlink()
    assert (
        len(joints(built(tmp_path, [MAIN, [(100, 2), (100, 80)]], FLAT | {"network.snap_m": 3})))
        == 3
    )


def test_drafting_faults_are_mended_and_each_is_listed(tmp_path):
    shapes = [
        LineString(at((0, 0), (200, 0), (200, 0), (400, 0))),
        LineString(at((50, 0), (50, 0))),
        None,
        LineString(),
        MultiLineString([at((100, 0), (100, 30)), at((300, 0), (300, 90))]),
        MultiLineString([at((400, 0), (450, 0)), at((500, 0), (450, 0))]),
        LineString(at((500, 0), (500.2, 0))),
        LineString(at((500, 0), (550, 50), (600, 0), (550, -50), (500, 0))),
    ]
    lengths = [None, None, None, None, 240.0, None, None, None]
    result = built(tmp_path, frame(shapes, id=list("abcdefga"), DN=100, length=lengths))
    listed = {(p["code"], p["element"]) for p in result.summary["problems"]}
    assert listed >= {
        ("vertex_repeated", "a"), ("link_short", "b"), ("link_undrawn", "c"), ("link_undrawn", "d"),
        ("pipe_exploded", "e"), ("link_short", "g"), ("id_numbered", "a"),
    }  # fmt: skip
    lengths_m = by_id(result, "pipes", "length_m")
    assert (lengths_m.pop("e"), lengths_m.pop("e_2")) == (60, 180)
    assert sum(lengths_m.values()) == pytest.approx((500 + 200 * 2**0.5) / 0.9996, abs=0.01)


def test_pipes_that_are_all_empty_are_no_network(tmp_path):
    with pytest.raises(
        standpipe.InputError, match=r"^The network has no pipes layer, or it is empty"
    ):
        built(tmp_path, frame([None, LineString()], DN=100))


def test_a_curved_pipe_is_measured_along_its_arc(tmp_path):
    (tmp_path / "arc.csv").write_text(
        f'WKT,DN\n"CIRCULARSTRING ({X} {Y},{X + 100} {Y + 100},{X + 200} {Y})",100'
    )
    wkb = pyogrio.raw.read(tmp_path / "arc.csv")[2]
    result = built(tmp_path, frame(shapely.from_wkb(wkb), DN=100))
    assert by_id(result, "pipes", "length_m")["P1"] == pytest.approx(np.pi * 100, rel=1e-3)


def test_a_junction_in_the_middle_of_a_pipe_splits_it(tmp_path):
    junctions = points((400, 0), (100, 0.2), id=["A", "B"], elevation_m=10.0, demand_lps=[1.0, 2.0])
    pipes = lines(
        MAIN, id=["P"], from_node="R", to_node="A", length_m=800.0, diameter_mm=100, roughness=120
    )
    result = built(tmp_path, pipes, {}, junctions=junctions)
    assert by_id(result, "pipes", "length_m") == pytest.approx({"P": 200, "P_2": 600})
    assert by_id(result, "pipes", "to_node") == {"P": "B", "P_2": "A"}


def write_terrain(path, crs=32633, hole=None, east=0):
    """A plane that rises 5 m in each 100 m eastwards, from 10 m."""
    move = Transformer.from_crs(32633, crs, always_xy=True)
    (west, north), cell = move.transform(X + east - 105, Y + 205), 10 if crs == 32633 else 1e-4
    columns, rows = np.meshgrid(np.arange(90) + 0.5, np.arange(40) + 0.5)
    x, _ = move.transform(west + columns * cell, north - rows * cell, direction="INVERSE")
    levels = np.where(abs(x - X - (hole or 1e9)) < 30, -9999, 10 + 0.05 * (x - X))
    grid = rasterio.Affine(cell, 0, west, 0, -cell, north)
    with rasterio.open(path, "w", "GTiff", 90, 40, 1, f"EPSG:{crs}", grid, "float32") as raster:
        raster.write(levels, 1)
    return {"build.dem": path}


STRETCHES = [[(0, 0), (103, 0)], [(103, 0), (200, 0)], [(200, 0), (400, 0)]]
SLOPE = {(103, 0): 15.15, (200, 0): 20, (400, 0): 30}


@pytest.mark.parametrize("crs", [32633, 4326])
def test_elevations_come_from_a_terrain_model_in_any_system(tmp_path, crs):
    result = built(tmp_path, STRETCHES, write_terrain(tmp_path / "dem.tif", crs))
    assert by_place(result, "elevation_m") == pytest.approx(SLOPE, abs=0.002)
    assert by_id(result, "assumptions", "assumed")["J1"] == "made terrain"


def test_a_hole_in_the_terrain_model_is_bridged_and_listed(tmp_path):
    result = built(tmp_path, STRETCHES, write_terrain(tmp_path / "dem.tif", hole=200))
    assert by_place(result, "elevation_m") == pytest.approx(SLOPE, abs=0.002)
    assert [found["element"] for found in said(result, "dem_gap")] == ["J2"]
    elsewhere = write_terrain(tmp_path / "other.tif", east=5000)
    assert set(refusal(tmp_path / "network.gpkg", **elsewhere)) == {"dem_misses"}
    assert set(refusal(tmp_path / "network.gpkg")) == {"elevation_unknown"}


def test_a_terrain_model_gives_its_own_unit_and_is_found_by_its_name_only(tmp_path):
    built(tmp_path, STRETCHES)
    write_terrain(tmp_path / "dem_hillshade.tif")
    assert set(refusal(tmp_path)) == {"elevation_unknown"}
    write_terrain(tmp_path / "MNT05.tif")
    with rasterio.open(tmp_path / "MNT05.tif", "r+") as raster:
        raster.units = ["US survey foot"]
    assert by_place(standpipe.convert(tmp_path), "elevation_m")[400, 0] == pytest.approx(9.144)


def test_elevations_come_from_z_and_may_be_in_feet(tmp_path):
    result = built(tmp_path, [[(0, 0, 50), (100, 0, 100)]], {"build.height_unit": "ft"})
    assert by_place(result, "elevation_m") == {(100, 0): 30.48}


@pytest.mark.parametrize(
    ("formula", "expected"), [("H-W", [150, 100, 134, 120]), ("D-W", [0.0015, 1.63, 0.225, 0.3])]
)
def test_roughness_follows_material_and_age(tmp_path, formula, expected):
    paths = [[(100 * i, 0), (100 * i + 100, 0)] for i in range(4)]
    fields = {"matériau": ["PEHD 110", "Fonte grise", "fonte ductile", "bambou"]}
    pipes = lines(*paths, DN=100, date_pose=["2030", "12/03/1990", None, "2000"], **fields)
    result = built(tmp_path, pipes, FLAT | {"build.year": 2030, "network.headloss": formula})
    assert result.layers["pipes"]["roughness"].tolist() == expected
    assert "bambou" in said(result, "material_unknown")[0]["message"]


TWO = [[(0, 0), (100, 0)], [(100, 0), (400, 0)]]


def test_meters_draw_from_the_nearer_end_of_the_nearest_pipe(tmp_path):
    meters = points(
        (10, 20), (240, -5), (260, 5), (900, 0), consumo_m3_dia=[8.64, 17.28, 86.4, 864]
    )
    result = built(tmp_path, TWO, contadores=meters)
    assert by_place(result, "demand_lps") == pytest.approx({(100, 0): 0.3, (400, 0): 11})
    assert "500 m away" in said(result, "demand_far")[0]["message"]
    assert said(result, "demand_implausible")


def test_buildings_are_counted_by_their_people(tmp_path):
    houses = frame([box(X + x, Y + 5, X + x + 9, Y + 15) for x in (90, 390)], residents=[576, None])
    result = built(tmp_path, TWO, FLAT | {"demand.people_per_customer": 288}, buildings=houses)
    assert by_place(result, "demand_lps") == pytest.approx({(100, 0): 1, (400, 0): 0.5})
    assert not said(result, "demand_implausible")


def test_losses_make_no_customer_of_a_junction_that_has_none(tmp_path):
    result = built(
        tmp_path, TWO, FLAT | {"demand.losses": 0.5}, meters=points((90, 0), demand_lps=2.0)
    )
    assert by_place(result, "demand_lps") == {(100, 0): 2, (400, 0): 0}
    assert by_id(result, "demands", "demand_lps") == {"J1": 2}


def test_a_district_is_spread_along_the_pipes_inside_it(tmp_path):
    areas = [box(X + 50, Y - 9, X + 250, Y + 9), box(X + 380, Y + 50, X + 420, Y + 90)]
    result = built(tmp_path, TWO, census=frame(areas, POP2021=[4608, 576]))
    # Of 8 L/s, 2 fall on the first pipe and 6 on the second. The other district has no pipe.
    assert by_place(result, "demand_lps") == pytest.approx({(100, 0): 5, (400, 0): 4}, rel=1e-6)
    assert not said(result, "district_wide")
    county = frame([box(X - 9000, Y - 9000, X + 9000, Y + 9000)], POP2021=50_000)
    assert said(built(tmp_path, TWO, census=county), "district_wide")


def test_a_total_by_length_with_steady_losses_and_a_chosen_shape(tmp_path):
    study = {"demand.total_lps": 8, "demand.losses": 0.2, "demand.pattern": "workday"}
    assert by_place(built(tmp_path, TWO, FLAT | study), "demand_lps") == pytest.approx(
        {(100, 0): 5, (400, 0): 3}
    )
    as_published.simulate(tmp_path / "network.gpkg", FLAT | study, out=tmp_path / "out")
    supplied = -epanet22.run(tmp_path / "out/network.inp").demand["R"]
    assert supplied[[3, 12]] == pytest.approx([0.25 * 8 + 2, 1.75 * 8 + 2], rel=1e-4)
    assert total_lps(standpipe.convert(tmp_path / "out/result.gpkg", study)) == pytest.approx(10)


@settings(max_examples=15, derandomize=True, deadline=None)
@given(seed=st.integers(0, 10**6))
def test_a_carelessly_drawn_grid_is_one_network_and_keeps_all_its_demand(tmp_path_factory, seed):
    rng, size = np.random.default_rng(seed), 4
    paths = [[(0, 100 * row), (100 * size, 100 * row)] for row in range(size)]
    paths += [
        [(100 * c, 100 * r), (100 * c, 100 * r + 100)]
        for c in range(size + 1)
        for r in range(size - 1)
    ]
    paths = [
        np.add(path, rng.uniform(-0.15, 0.15, (2, 2)))[:: rng.choice([1, -1])] for path in paths
    ]
    uses = rng.uniform(0, 0.05, 40)
    meters = points(*rng.uniform(-50, 450, (40, 2)), demand_lps=uses)
    study = FLAT | {"demand.losses": 0.25}
    result = built(
        tmp_path_factory.mktemp("grid"), list(rng.permutation(paths)), study, meters=meters
    )
    graph = nx.MultiGraph(result.layers["pipes"][["from_node", "to_node"]].to_numpy().tolist())
    assert nx.is_isomorphic(graph, nx.MultiGraph(nx.grid_2d_graph(size + 1, size)))
    assert total_lps(result) == pytest.approx(uses.sum() / 0.75, rel=1e-6)


@pytest.mark.parametrize(
    ("source", "pump"),
    [((0, 0), [(0, 0)]), ((-40, 0), [(-40, 0)]), ((-40, 0), [(0, 0)]), ((-40, 0), [(-20, 5)]), ((-40, 0), [(30, 0)]), ((30, 40), [(30, 40), (30, 0)])],
    ids=["both on the end", "both apart", "pump on the end", "pump between", "pump on the pipe", "line to the pipe"],
)  # fmt: skip
def test_the_source_and_pump_may_be_placed_in_any_natural_way(tmp_path, source, pump):
    layers = {"source": points(source, id=["R"]), "pump": points(*pump, id=["PU"]) if len(pump) == 1 else lines(pump, id=["PU"])}  # fmt: skip
    meters = points((400, 0), demand_lps=[10.0])
    built(tmp_path, [MAIN[::-1]], meters=meters, **layers)
    result = as_published.simulate(tmp_path / "network.gpkg", FLAT)
    assert by_place(result, "min_pressure_m")[400, 0] == pytest.approx(20.05, abs=0.05)
    assert said(result, "pump_assumed")[0]["values"]["flow_lps"] == pytest.approx(17)
    assert said(result, "head_assumed")[0]["values"]["head_m"] == 10


def test_a_source_on_a_stray_pipe_is_not_taken_for_the_network(tmp_path):
    with pytest.raises(standpipe.InputError, match="Only 10% of the pipes' length"):
        built(tmp_path, [[(0, 0), (100, 0)], [(110, 0), (1010, 0)]])


def test_the_example_village_is_what_its_script_makes_and_reaches_a_design(root, tmp_path):
    subprocess.run(
        [sys.executable, root / "examples/make_village.py", tmp_path / "new"], check=True
    )
    for name in ("tuberias.shp", "edificios.shp"):
        assert gpd.read_file(tmp_path / "new" / name).equals(
            gpd.read_file(root / "examples/village" / name)
        )
    folder = village.with_its_well(tmp_path)
    result = as_published.site(folder, out=tmp_path / "out")
    people = gpd.read_file(folder / "edificios.shp")["HABITANTES"].sum()
    assert total_lps(result) == pytest.approx(people * 150 / 86400)
    epanet22.assert_design_holds(tmp_path / "out", result.summary)
    again = as_published.simulate(tmp_path / "out/result.gpkg")
    assert again.summary["cost"] == pytest.approx(result.summary["cost"])
