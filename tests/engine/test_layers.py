import sqlite3
import subprocess
import sys
from contextlib import closing

import as_published
import epanet22
import geopandas as gpd
import pandas as pd
import pyogrio
import pytest
from drawing import X, Y, at, frame, save
from shapely import LineString, MultiLineString, Point

import standpipe


@pytest.fixture
def layers():
    """A reservoir, a pump, and two pipes, of which the first bends."""
    return {
        "junctions": frame(
            list(map(Point, at((0, 0), (600, 0), (600, 500)))),
            id=["A", "B", "C"],
            elevation_m=[10.0, 12.0, 15.0],
            demand_lps=[0.0, 5.0, 5.0],
            pattern=[None, "day", "day"],
        ),
        "reservoirs": frame([Point(*at((-20, 0)))], id=["R"], head_m=[8.0]),
        "pipes": frame(
            [LineString(at((0, 0), (300, 400), (600, 0))), LineString(at((600, 0), (600, 500)))],
            id=["P1", "P2"],
            diameter_mm=[150.0, 100.0],
            roughness=[120.0, 120.0],
        ),
        "pumps": frame(
            [LineString(at((-20, 0), (0, 0)))], id=["PU"], duty_flow_lps=[15.0], duty_head_m=[45.0]
        ),
        "patterns": pd.DataFrame({"id": "day", "step": [2, 1], "multiplier": [1.5, 0.5]}),
    }


def errors(layers, folder, **settings):
    with pytest.raises(standpipe.InputError) as refusal:
        as_published.check(save(layers, folder), settings=settings)
    return {(p.code, p.layer, p.element) for p in refusal.value.problems if p.severity == "error"}


@pytest.mark.parametrize(
    "crs", [32633, 4326, 3857, 3035, 4807, "+proj=utm +zone=33 +units=us-ft +datum=WGS84"]
)
def test_lengths_are_true_metres_and_results_keep_the_crs(layers, tmp_path, crs):
    moved = {n: t.to_crs(crs) if "geometry" in t else t for n, t in layers.items()}
    standpipe.convert(save(moved, tmp_path), out=tmp_path / "out")
    pipes = gpd.read_file(tmp_path / "out/result.gpkg", layer="pipes")
    assert pipes["length_m"].tolist() == pytest.approx([1000 / 0.9996, 500 / 0.9996], abs=0.05)
    assert pipes.crs == moved["pipes"].crs
    assert pipes.geom_equals_exact(moved["pipes"].geometry, 1e-9).all()
    assert pipes[["from_node", "to_node"]].to_numpy().tolist() == [["A", "B"], ["B", "C"]]


def test_layers_may_be_in_different_systems(layers, tmp_path):
    layers["junctions"] = layers["junctions"].to_crs(4326)
    wn = standpipe.convert(save(layers, tmp_path)).network
    assert wn.get_node("C").coordinates == pytest.approx((X + 600, Y + 500), abs=0.001)
    assert wn.get_pattern("day").multipliers.tolist() == [0.5, 1.5]


def test_named_ends_and_given_lengths_win_over_the_drawing(layers, tmp_path):
    layers["pipes"] = layers["pipes"].assign(
        from_node=["B", "A"], to_node=["A", None], length_m=[77.0, None]
    )
    result = standpipe.convert(save(layers, tmp_path))
    first, second = map(result.network.get_link, ("P1", "P2"))
    assert (first.start_node_name, first.length, first.vertices) == ("B", 77, at((300, 400)))
    assert (second.start_node_name, second.end_node_name) == ("A", "C")
    assert [(p["code"], p["element"]) for p in result.summary["problems"]] == [
        ("link_misdrawn", "P2")
    ]


def test_the_snapping_distance_is_a_setting(layers, tmp_path):
    layers["pipes"].loc[1, "geometry"] = MultiLineString(
        [at((600, 2), (600, 300)), at((600, 300), (600, 500))]
    )
    assert ("link_dangling", "pipes", "P2") in errors(layers, tmp_path)
    wn = standpipe.convert(tmp_path / "network.gpkg", settings={"network.snap_m": 3}).network
    assert wn.get_link("P2").length == pytest.approx(500.2, abs=0.01)


def test_layers_with_no_crs_are_not_taken_for_metres(layers, tmp_path):
    bare = {
        n: t.set_crs(None, allow_override=True) if "geometry" in t else t for n, t in layers.items()
    }
    with pytest.warns(UserWarning, match="crs"):
        assert errors(bare, tmp_path) == {("crs_missing", "pipes", "pipes")}
    wn = standpipe.convert(
        tmp_path / "network.gpkg", settings={"network.crs": "EPSG:32633"}
    ).network
    assert wn.get_link("P2").length == pytest.approx(500.2, abs=0.01)


def test_coordinates_that_cannot_be_degrees_are_refused(layers, tmp_path):
    layers["pipes"] = layers["pipes"].set_crs(4326, allow_override=True)
    assert errors(layers, tmp_path) == {("crs_mismatch", "pipes", "pipes")}


@pytest.mark.filterwarnings("ignore:Column names longer", "ignore:Normalized/laundered")
def test_a_folder_of_shapefiles_and_csv(layers, tmp_path):
    expected = as_published.simulate(save(layers, tmp_path)).summary["cost"]
    (folder := tmp_path / "layers").mkdir()
    layers.pop("patterns").to_csv(folder / "patterns.csv", sep=";", decimal=",", index=False)
    for name, table in layers.items():
        table.rename(columns={"id": "ID"}).to_file(folder / f"{name.capitalize()}.shp")
    assert as_published.simulate(folder).summary["cost"] == pytest.approx(expected)


def test_ids_that_epanet_cannot_hold_come_back_as_they_were(layers, tmp_path):
    awkward = ["[END]", "High Street; no. 2", "é" * 30]
    layers["junctions"]["id"] = awkward
    layers["pipes"]["id"] = ["main pipe", "main_pipe"]
    layers["controls"] = pd.DataFrame({"id": ["1"], "text": ['LINK "main pipe" OPEN AT TIME 3']})
    result = as_published.site(save(layers, tmp_path), out=tmp_path / "out")
    assert result.layers["junctions"]["id"].tolist() == awkward
    assert set(result.layers["candidates"]["id"]) == set(awkward)
    assert result.layers["pipes"]["to_node"].tolist()[:2] == awkward[1:]
    assert result.layers["controls"]["text"][0].startswith('LINK "main pipe" ')
    epanet22.assert_design_holds(tmp_path / "out", result.summary)
    again = as_published.simulate(tmp_path / "out/result.gpkg")
    assert again.summary["cost"] == pytest.approx(result.summary["cost"])


def test_every_fault_is_listed_in_one_run(layers, tmp_path):
    junctions, pipes = layers["junctions"], layers["pipes"]
    extra = frame(
        list(map(Point, at((900, 900), (990, 900), (50, 50)))),
        id=["D", "E", "A"],
        elevation_m=[1.0, None, 1.0],
        demand_lps=[1.0, 0.0, 0.0],
    )
    layers["junctions"] = pd.concat(
        [junctions.assign(pattern=[None, "day", "dya"]), extra], ignore_index=True
    )
    lines = [LineString(at((900, 900), (990, 900))), LineString(at((600, 500), (700, 700)))]
    more = frame(lines, id=["P3", "P4"], diameter_mm=[0.0, 100.0])
    layers["pipes"] = pd.concat([pipes, more], ignore_index=True).drop(columns="roughness")
    layers["pumps"]["power_kw"] = 5.0
    layers["options"] = pd.DataFrame({"id": ["Durration", "Units"], "value": ["24", "gallons"]})
    layers["controls"] = pd.DataFrame({"id": ["c"], "text": ["LINK P9 OPEN AT TIME 3"]})
    assert errors(layers, tmp_path, **{"tank.depht_m": 4, "finance.interest": 6}) == {
        ("field_missing", "pipes", "roughness"),
        ("link_dangling", "pipes", "P4"),
        ("cut_off", "junctions", "D"),
        ("id_repeated", "junctions", "A"),
        ("value_invalid", "pipes", "P3"),
        ("value_missing", "junctions", "E"),
        ("reference_missing", "junctions", "C"),
        ("reference_missing", "controls", "c"),
        ("pump_unrated", "pumps", "PU"),
        ("option_unknown", "options", "Durration"),
        ("value_invalid", "options", "Units"),
        ("setting_unknown", "", "tank.depht_m"),
        ("setting_invalid", "", "finance.interest"),
    }


def test_a_pump_drawn_backwards_is_named(layers, tmp_path):
    layers["pumps"].geometry = layers["pumps"].reverse()
    with pytest.raises(standpipe.InputError, match=r"cannot reach A, B, C.*\(PU\)"):
        as_published.check(save(layers, tmp_path))


def test_two_nodes_in_one_place_are_not_guessed_between(layers, tmp_path):
    twin = layers["junctions"].tail(1).assign(id="C2")
    layers["junctions"] = pd.concat([layers["junctions"], twin], ignore_index=True)
    assert ("link_ambiguous", "pipes", "P2") in errors(layers, tmp_path)


def test_the_input_is_not_touched(layers, tmp_path):
    path = save(layers, tmp_path)
    before = path.read_bytes()
    as_published.site(path, out=tmp_path)
    assert path.read_bytes() == before


def test_the_example_town_is_what_its_script_makes(root, example_town, tmp_path):
    subprocess.run(
        [sys.executable, root / "examples/make_town.py", tmp_path / "new.gpkg"], check=True
    )
    for name, _ in pyogrio.list_layers(tmp_path / "new.gpkg"):
        rows = []
        for path in (example_town, tmp_path / "new.gpkg"):
            with closing(sqlite3.connect(path)) as database:
                rows.append(database.execute(f"SELECT * FROM {name}").fetchall())
        assert rows[0] == rows[1]
