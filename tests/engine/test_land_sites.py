"""Tanks away from the junctions, through the API, against plain EPANET."""

from math import dist, hypot

import as_published
import epanet22
import numpy as np
import plain_scope
import pytest
import rasterio
from drawing import X, Y, frame, points, said
from land_maps import HILLTOP, STREET, UTM, box, hill, street, write_layer, write_raster
from pyproj import CRS, Transformer

import standpipe

SCALE = 0.9996  # of the map, against the ground


def site(folder, town=None, terrain=hill, cell=20, crs=UTM, **land):
    study = {
        "network.crs": crs,
        "pipes.catalogue": plain_scope.write_catalogue(folder),
        "tank.required": True,
        "sensitivity.samples": 0,
        "search.workers": 1,
    }
    if terrain:
        study["land.dem"] = write_raster(folder / "dem.tif", terrain, crs and UTM, cell)
    study |= {key if "." in key else f"land.{key}": value for key, value in land.items()}
    return as_published.site((town or street(crs or UTM)).save(folder), study, out=folder / "out")


def candidates(result):
    return result.layers["candidates"].set_index("id")


def best(result):
    return result.layers["candidates"].sort_values("rank").iloc[0]


def place(row):
    return round(row.geometry.x - X), round(row.geometry.y - Y)


def surface(folder):
    """The TAE by the centre of each cell that has one."""
    with rasterio.open(folder / "out/tae.tif") as tif:
        band = tif.read(1, masked=True)
        rows, columns = np.nonzero(~np.ma.getmaskarray(band))
        xs, ys = tif.xy(rows, columns) if len(rows) else ((), ())
    places = ((round(x - X), round(y - Y)) for x, y in zip(xs, ys, strict=True))
    return dict(zip(places, band[rows, columns].tolist(), strict=True))


def plain_design(town, node, xy, ground_m):
    """The main is a pipe of the town's, to a junction of its own."""
    main_m = hypot(dist(STREET[node], xy) / SCALE, ground_m - town.junctions[node][0])
    town.add("end", node, ground_m, 0, (max(main_m, 0.01), 100))
    return plain_scope.design(town, "end")


def leaky():
    return street(extra=["[EMITTERS]\nJ1 2\nJ2 3"])


def hills(x, y):
    """The highest is too high, and the nearest too low."""
    tops = ((600, 300, 20), (0, -300, 45), (300, 150, 6))
    return 50 + sum(h * np.exp(-((x - a) ** 2 + (y - b) ** 2) / 110**2) for a, b, h in tops)


def test_the_best_place_is_the_best_that_simulating_every_cell_finds(tmp_path):
    # Few cells are allowed, as each takes dozens of runs.
    allowed = frame([box(250, 100, 800, 400), box(-200, -400, 50, -100)])
    layer = write_layer(tmp_path / "allowed.gpkg", allowed)
    result = site(tmp_path, street(), hills, cell=150, reach_m=340, allowed=layer)
    cells = [(x, y) for x in range(-450, 1051, 150) for y in range(-450, 451, 150)]
    plain = {}
    for xy in (each for each in cells if allowed.intersects(points(each).geometry[0]).any()):
        for node in (name for name in STREET if dist(STREET[name], xy) <= 340):
            tae, _ = plain_design(street(), node, xy, hills(*xy))
            plain[xy] = min(tae, plain.get(xy, tae))
    drawn = surface(tmp_path)
    assert len(plain) == 12
    assert drawn == pytest.approx(plain, rel=0.002)
    assert min(drawn, key=drawn.get) == min(plain, key=plain.get) == place(best(result))
    assert best(result)["tae"] == pytest.approx(min(plain.values()), rel=0.002)


def test_with_leaks_the_best_place_is_the_best_that_designing_every_cell_finds(tmp_path):
    """Flows then depend on head, so that most of the surface is an estimate."""
    result = site(tmp_path, leaky(), hills, cell=100, reach_m=340)
    drawn, winner = surface(tmp_path), best(result)
    every = points(*drawn, elevation=[hills(*xy) for xy in drawn])
    own = write_layer(tmp_path / "own.gpkg", every)
    designed = candidates(site(tmp_path, leaky(), None, points=own, reach_m=340))
    cheapest = designed.query("kind == 'own'").sort_values("tae").iloc[0]
    assert len(drawn) > 60
    assert place(winner) == place(cheapest) == min(drawn, key=drawn.get)
    assert winner["tae"] == pytest.approx(cheapest["tae"], rel=1e-4)


def test_a_cell_that_only_seems_cheap_is_not_left_as_the_best(tmp_path):
    """On a plateau that is higher than need be, the leaks take more than the estimate knows."""
    allowed = write_layer(tmp_path / "allowed.gpkg", frame([box(510, 190, 690, 270)]))
    result = site(tmp_path, leaky(), lambda x, y: 50 + 40 * (y > 100), allowed=allowed)
    drawn = surface(tmp_path)
    assert (len(drawn), min(drawn, key=drawn.get)) == (36, place(best(result)))
    assert min(drawn.values()) == pytest.approx(best(result)["tae"], rel=1e-6)


def test_a_ground_tank_on_a_hill_400_m_away_beats_a_tower(tmp_path):
    dear_towers = {"tank.cost_per_m3_per_m": 8}
    result = site(tmp_path, **dear_towers)
    winner, at_junctions = best(result), candidates(result).loc[list(STREET)]
    assert (winner["kind"], winner["node"], winner["chosen"]) == ("terrain", "J2", True)
    assert dist(place(winner), HILLTOP) < 70
    assert winner["tower_m"] < 0.5 < 17 < at_junctions["tower_m"].min()
    assert winner["tae"] < at_junctions["tae"].min()
    epanet22.assert_design_holds(tmp_path / "out", result.summary)
    assert result.summary["cost"]["tae"] == pytest.approx(winner["tae"], rel=0.001)
    (tank,) = result.layers["tanks"].itertuples()
    assert place(tank) == place(winner)
    main_m = hypot(dist(place(winner), STREET["J2"]) / SCALE, hill(*place(winner)) - 50)
    assert result.layers["pipes"]["length_m"].sum() == pytest.approx(600 + 30 + main_m, abs=0.1)


@pytest.mark.parametrize("crs", ["EPSG:4326", "+proj=utm +zone=33 +datum=WGS84 +units=us-ft", None])
def test_the_surface_is_in_the_networks_system_and_mains_in_true_metres(tmp_path, crs):
    result = site(tmp_path, crs=crs, **{"tank.max_tower_m": 0})
    winner = best(result)
    x, y = Transformer.from_crs(crs or UTM, UTM, always_xy=True).transform(
        *winner.geometry.coords[0]
    )
    xy = x - X, y - Y
    assert winner["ground_m"] == pytest.approx(hill(*xy), abs=0.25)
    assert winner["main_m"] == pytest.approx(hypot(dist(xy, STREET["J2"]), hill(*xy) - 50), abs=0.3)
    with rasterio.open(tmp_path / "out/tae.tif") as tif:
        assert CRS(tif.crs.to_wkt()).equals(crs, True) if crs else tif.crs is None
        assert (tif.descriptions, tif.dtypes) == ((winner["segment"],), ("float32",))
        band = tif.read(1, masked=True)
        assert band[tif.index(*winner.geometry.coords[0])] == band.min()
    assert band.min() == pytest.approx(winner["tae"], rel=1e-4)
    assert band.count() < 40  # with no tower, only the top of the hill will do


def test_the_surface_honours_exclusions_slope_and_prices(tmp_path):
    site(tmp_path)
    free = surface(tmp_path)
    land = tmp_path / "land.gpkg"
    result = site(
        tmp_path,
        max_slope=0.1,
        excluded=write_layer(land, frame([box(-90, -90, 90, 90)]), "park"),
        parcels=write_layer(land, frame([box(210, -90, 390, 90)], price_m2=[100]), "parcels"),
    )
    ruled = surface(tmp_path)
    # The hill is steepest, at 14 %, 106 m from its top.
    assert [xy in ruled for xy in ((80, 80), (100, 80), (600, 300), HILLTOP)] == [0, 1, 0, 1]
    plot = (candidates(result)["diameter_m"]["J1"] + 10) ** 2 * 100
    assert ruled[300, 80] - free[300, 80] == pytest.approx(plot * (0.0871846 + 0.008), rel=1e-3)
    assert ruled[300, 100] == free[300, 100]
    assert candidates(result)["land"]["J1"] == pytest.approx(plot)
    assert candidates(result)["reason_code"]["J0"] == "site_excluded"


def test_an_allowed_plot_smaller_than_a_cell_is_tried(tmp_path):
    allowed = write_layer(tmp_path / "plot.gpkg", frame([box(320, 120, 340, 140)]))
    result = site(tmp_path, cell=100, allowed=allowed)
    assert candidates(result)["feasible"].sum() == 1
    assert place(best(result)) == (330, 130)


@pytest.mark.parametrize("terrain", [hill, None])
def test_an_exclusion_that_covers_every_site_leaves_no_tank(tmp_path, terrain):
    excluded = write_layer(tmp_path / "all.gpkg", frame([box(-900, -900, 1500, 900)]))
    result = site(tmp_path, terrain=terrain, excluded=excluded, **{"tank.required": False})
    (warning,) = said(result, "land_none")
    assert "land.excluded" in warning["message"]
    assert warning["element"] == result.layers["segments"]["id"].item()
    assert (result.summary["feasible"], result.summary["tanks"]) == (True, [])
    assert not terrain or surface(tmp_path) == {}


def test_half_a_terrain_model_gives_half_a_surface_and_every_junction(tmp_path):
    result = site(tmp_path, terrain=lambda x, y: np.where(x < 410, 50, np.nan))
    assert max(x for x, _ in surface(tmp_path)) == 400
    assert candidates(result)["feasible"][list(STREET)].all()
    assert len(said(result, "terrain_partial")) == 1


def test_own_points_are_all_designed_or_given_their_reason(tmp_path):
    own = points(
        *((600, 400), (300, 2000), (0, -200), (0, 200), (300, 100)),
        name=["Hill; north", "far", "pit", "park", "J1"],
        elevation=[74, 70, 5, 50, 50],
    )
    result = site(
        tmp_path,
        terrain=None,
        points=write_layer(tmp_path / "own.gpkg", own),
        excluded=write_layer(tmp_path / "park.gpkg", frame([box(-50, 150, 50, 250)])),
    )
    found = candidates(result).query("kind == 'own'")
    assert found["reason_code"].fillna("").to_dict() == {
        **dict.fromkeys(("Hill; north", "far", "J1_2"), ""),
        **{"pit": "tower_high", "park": "site_excluded"},
    }
    for name, xy, ground_m in (("Hill; north", (600, 400), 74), ("far", (300, 2000), 70)):
        tae, _ = plain_design(street(), found["node"][name], xy, ground_m)
        assert found["tae"][name] == pytest.approx(tae, rel=0.002)
    assert not (tmp_path / "out/tae.tif").exists()


def test_the_terrain_that_came_with_the_layers_is_searched(tmp_path):
    network = standpipe.convert(street().save(tmp_path), {"network.crs": UTM}, out=tmp_path / "in")
    for name in ("network.inp", "report.xlsx", "summary.json"):
        (tmp_path / "in" / name).unlink()
    write_raster(tmp_path / "in/dem.tif", hill)
    result = as_published.site(tmp_path / "in", {"search.workers": 1}, out=tmp_path / "out")
    assert "terrain" in set(candidates(result)["kind"])
    assert max(y for _, y in surface(tmp_path)) == 580
    with pytest.raises(standpipe.InputError, match="would replace the input"):
        as_published.site(
            network.network, {"land.dem": tmp_path / "out/tae.tif"}, out=tmp_path / "out"
        )
    as_published.site(
        tmp_path / "in", {"land.reach_m": 0, "search.workers": 1}, out=tmp_path / "out"
    )
    assert not (tmp_path / "out/tae.tif").exists()


def test_each_segment_has_a_band_and_shares_an_own_point_in_its_reach(tmp_path):
    town = street(extra=["[PUMPS]\nBoost J2 J3 HEAD B\n[CURVES]\nB 48 25"])
    town.junctions |= {"J3": [50, 0, "day", X + 620, Y], "J4": [60, 20, "day", X + 1000, Y]}
    town.pipes["P4"] = ["J3", "J4", 380, 250]
    own = points((700, 300), (1500, 900), id=["both", "far"], elevation=[60, 80])
    result = site(tmp_path, town, cell=50, points=write_layer(tmp_path / "own.gpkg", own))
    found = candidates(result)
    assert found.index.is_unique
    assert found.query("kind == 'own'")["segment"].to_dict() == {
        "both": "Boost",
        "far": "Boost",
        "both@PU": "PU",
    }
    with rasterio.open(tmp_path / "out/tae.tif") as tif:
        least = {tif.descriptions[i - 1]: tif.read(i, masked=True).min() for i in tif.indexes}
    assert least == pytest.approx(
        {name: found["tae"][f"{name}-site-1"] for name in ("Boost", "PU")}
    )
