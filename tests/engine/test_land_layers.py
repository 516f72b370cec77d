"""What the land settings are read as, and what is said of bad ones."""

from pathlib import Path

import numpy as np
import pytest
import shapely
from drawing import X, Y, at, frame, lines, points
from land_maps import STREET, UTM, box, hill, round_junction, street, write_layer, write_raster

from standpipe.core.land.plots import read_land
from standpipe.core.network.loading import load_network
from standpipe.core.spec.study import Study
from standpipe.core.study_file import named_files, read_study_file


@pytest.fixture
def read(tmp_path):
    """The land, and the message of each problem by its code."""

    def read(text=None, crs=UTM, **given):
        (tmp_path / "town.inp").write_text(text or street(crs or UTM).text())
        given = {key if "." in key else f"land.{key}": value for key, value in given.items()}
        study, problems = Study(given | {"network.crs": crs}), []
        wn = load_network(tmp_path / "town.inp", study, [])
        land = read_land(wn, study, problems)
        assert (land is None) == any(each.severity == "error" for each in problems)
        return land, {each.code: each.message for each in problems}

    return read


@pytest.fixture
def layer(tmp_path):
    return lambda table, name="land.gpkg", layer=None: write_layer(tmp_path / name, table, layer)


def refused(land):
    return {name: found.code for name in STREET if (found := land.refusal(name))}


def per_m2(land):
    return [land.at_junction(name).land_per_m2 for name in STREET]


def parcels(**fields):
    return frame([round_junction(name) for name in STREET], **fields)


def test_with_no_layers_every_junction_is_open_at_the_one_price(read):
    land, said = read(price_per_m2=7)
    assert (land.at_junction("J1").ground_m, per_m2(land)) == (50, [7, 7, 7])
    assert refused(land) == said == {}


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson", "a.fgb"])
def test_polygons_in_any_system_and_format_rule_junctions_out(read, layer, name):
    land, said = read(
        allowed=layer(frame([box(200, -50, 700, 50)]).to_crs(4326), name),
        excluded=layer(frame([round_junction("J2")]).to_crs(3857)),
    )
    assert (refused(land), said) == ({"J0": "site_not_allowed", "J2": "site_excluded"}, {})


def test_a_hole_in_an_exclusion_is_open_and_a_bow_tie_is_mended(read, layer):
    ring = box(-100, -100, 400, 100).difference(round_junction("J1"))
    bow_tie = shapely.Polygon(at((550, -90), (850, 90), (850, -90), (550, 90)))
    table = frame([shapely.MultiPolygon([ring]), bow_tie, None], name=["park", "marsh", "lost"])
    land, said = read(excluded=layer(table))
    assert refused(land) == {"J0": "site_excluded", "J2": "site_excluded"}
    assert said["land_mended"].endswith(": marsh.")
    assert said["land_undrawn"].endswith(": lost.")


def test_a_file_of_several_layers_must_name_one(read, layer, tmp_path):
    layer(frame([round_junction("J0")]), layer="parks")
    named = layer(frame([round_junction("J1")]), layer="flood zone")
    assert refused(read(excluded=named)[0]) == {"J1": "site_excluded"}
    file = str(tmp_path / "land.gpkg")
    assert refused(read(excluded=f"{file}|layerid=0")[0]) == {"J0": "site_excluded"}
    assert "parks, flood zone" in read(excluded=file)[1]["source_layer_unnamed"]
    for ending in ("|layername=park", "|layername=parks|subset=a=1"):
        assert "land.excluded" in read(excluded=file + ending)[1]["source_layer_unknown"]


def test_a_study_files_layer_is_found_beside_it(tmp_path):
    (tmp_path / "study.toml").write_text('[land]\nallowed = "gis/a.gpkg|layername=x//y/"')
    values = read_study_file(tmp_path / "study.toml", [])
    assert values == {"land.allowed": f"{tmp_path / 'gis' / 'a.gpkg'}|layername=x//y/"}
    assert named_files(values) == [tmp_path / "gis" / "a.gpkg"]


def test_every_bad_file_is_reported_in_one_run(read, layer, tmp_path):
    (tmp_path / "text.gpkg").write_text("no layer")
    _, said = read(
        allowed=layer(lines([(0, 0), (9, 9)])),
        excluded=str(tmp_path / "none.gpkg"),
        parcels=str(tmp_path / "text.gpkg"),
        points=layer(parcels(), "own.gpkg"),
        price_raster=write_raster(tmp_path / "map.tif", hill, bands=3),
        max_slope=0.1,
    )
    assert set(said) == {
        *("land_not_polygons", "file_missing", "file_unreadable", "land_not_points"),
        *("price_raster_picture", "slope_needs_terrain"),
    }
    assert "land.allowed" in said["land_not_polygons"]
    assert "LineString" in said["land_not_polygons"]


def test_a_raster_that_is_cut_short_is_named(read, tmp_path):
    path = Path(write_raster(tmp_path / "dem.tif", hill))
    path.write_bytes(path.read_bytes()[:3000])
    assert "dem.tif" in read(dem=str(path))[1]["file_unreadable"]


def test_a_layer_in_the_wrong_place_is_doubted(read, layer):
    wrong = frame([round_junction("J0")])
    assert "land_elsewhere" in read(excluded=layer(wrong.set_crs(32634, allow_override=True)))[1]
    assert "crs_mismatch" in read(excluded=layer(wrong.set_crs(4326, allow_override=True)))[1]
    land, said = read(crs=None, excluded=layer(wrong))
    assert (refused(land), list(said)) == ({"J0": "site_excluded"}, ["land_crs_assumed"])


def test_a_parcel_comes_before_the_raster_and_the_raster_before_the_one_price(
    read, layer, tmp_path
):
    raster = write_raster(tmp_path / "p.tif", lambda x, y: np.where(x < 450, 3 + (x > 310), np.nan))
    table = parcels(Parcel_ID=["a", "b", "c"], precio_m2=["12,50 €/m²", " ", None])
    land, said = read(parcels=layer(table), price_raster=raster, price_per_m2=9)
    assert per_m2(land) == [12.5, 3, 9]
    assert list(said) == ["parcels_unpriced"]
    assert said["parcels_unpriced"].endswith(": b, c.")


def test_the_field_of_the_price(read, layer):
    both = layer(parcels(price=[1, 2, 3], cost_2020=[4.0, 5, 6]))
    assert "price, cost_2020" in read(parcels=both)[1]["price_field_unclear"]
    assert per_m2(read(parcels=both, price_field="COST_2020")[0]) == [4, 5, 6]
    assert "'prize'" in read(parcels=both, price_field="prize")[1]["price_field_unknown"]
    by_area = layer(parcels(price_total=[9, 9, 9], price_per_ha=[1e4, 2e4, 0]))
    assert per_m2(read(parcels=by_area)[0]) == [1, 2, 0]
    assert "price_field_guessed" in read(parcels=layer(parcels(valor=[1, 2, 3])))[1]


@pytest.mark.parametrize(
    ("cell", "code"),
    [("-5", "value_invalid"), ("ask", "value_invalid"), ("1,200", "value_ambiguous")],
)
def test_a_bad_price_names_its_parcel_unless_that_is_far_away(read, layer, cell, code):
    fields = {"id": ["a", "b"], "price_m2": ["4", cell]}
    near = frame([round_junction("J0"), round_junction("J1")], **fields)
    assert "land.parcels, feature b: price_m2" in read(parcels=layer(near))[1][code]
    far = frame([round_junction("J0"), box(9000, 0, 9100, 100)], **fields)
    assert read(parcels=layer(far))[1] == {}


def test_of_overlapping_parcels_the_dearest_holds(read, layer):
    fields = {"id": ["a", "b"], "price_m2": [8, 5]}
    land, said = read(parcels=layer(frame([box(-9, -9, 320, 9), box(280, -9, 620, 9)], **fields)))
    assert per_m2(land) == [8, 8, 5]
    assert "a, b" in said["parcels_overlap"]
    land, said = read(parcels=layer(frame([box(-9, -9, 300, 9), box(300, -9, 620, 9)], **fields)))
    assert (per_m2(land), said) == ([8, 8, 5], {})


def test_a_negative_price_in_a_raster_is_no_price(read, tmp_path):
    raster = write_raster(tmp_path / "p.tif", lambda x, y: np.where(x < 100, -1, 4))
    land, said = read(price_raster=raster, price_per_m2=9)
    assert (per_m2(land), list(said)) == ([9, 4, 4], ["price_raster_negative"])


@pytest.mark.parametrize("network_crs", [UTM, "EPSG:4326", "+proj=utm +zone=33 +units=us-ft"])
@pytest.mark.parametrize(("dem_crs", "unit"), [(UTM, "m"), ("EPSG:4326", "ft")])
def test_slope_is_true_in_any_system_and_unit(read, tmp_path, network_crs, dem_crs, unit):
    def ramp(x, y):  # by 3 in 100 eastwards past J1, and 4 in 100 northwards
        return (50 + 0.03 * (x - 450).clip(0) + 0.04 * y) / {"m": 1, "ft": 0.3048}[unit]

    dem = write_raster(tmp_path / "dem.tif", ramp, dem_crs, unit=unit)
    land, said = read(crs=network_crs, dem=dem, max_slope=0.045)
    assert (refused(land), said) == ({"J2": "site_steep"}, {})
    assert land.refusal("J2").message == "The ground slopes by 5.0%. The limit is 4.5%."


def test_junctions_off_the_terrain_model_stay_open(read, tmp_path):
    dem = write_raster(tmp_path / "half.tif", lambda x, y: np.where(x < 310, 50 + y / 5, np.nan))
    land, said = read(dem=dem, max_slope=0.1)
    assert refused(land) == {"J0": "site_steep", "J1": "site_steep"}  # J1 is in its last cell
    assert "half.tif has no data at 1 of 3 junctions (J2)" in said["terrain_partial"]
    assert "land.max_slope does not hold at the 1 junction" in said["slope_unchecked"]


def test_a_terrain_model_in_unstated_feet_is_noticed(read, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", lambda x, y: 50 / 0.3048)
    assert "+114.0 m" in read(dem=dem)[1]["terrain_disagrees"]
    assert read(dem=dem, **{"build.height_unit": "ft"})[1] == {}
    assert "dem_unit_assumed" in read(street(units="GPM").text(), dem=dem)[1]


def test_junctions_with_no_coordinates(read, layer):
    text, excluded = street().text(), layer(frame([round_junction("J0")]))
    start, end = text.index("[COORDINATES]"), text.index("[TIMES]")
    assert "land.excluded" in read(text[:start] + text[end:], excluded=excluded)[1]["land_unplaced"]
    assert per_m2(read(text[:start] + text[end:], price_per_m2=2)[0]) == [2, 2, 2]
    land, _ = read(text[: text.index("J2", start)] + text[end:], excluded=excluded)
    assert refused(land) == {"J0": "site_excluded", "J2": "site_unplaced"}


def test_an_own_points_level_is_its_field_else_its_z_else_the_terrains(read, layer, tmp_path):
    table = points(
        (0, 99, 70), (9, 99, 70), (600, 400, 0), name=["a", None, "c"], elev_ft=[200, None, -9999]
    )
    land, _ = read(points=layer(table), dem=write_raster(tmp_path / "dem.tif", hill))
    levels = {each.id: each.ground_m for each in land.own_sites}
    assert levels == pytest.approx({"a": 60.96, "own-2": 70, "c": 74})
    assert "feature c has no ground level" in read(points=layer(table))[1]["own_level_unknown"]


def test_own_points_from_a_spreadsheet(read, tmp_path):
    (tmp_path / "own.csv").write_text(f"Nom;X;Y;Cote\nÉcole;{X + 5},5;{Y};61,5\n", "utf-8-sig")
    (own,) = read(points=str(tmp_path / "own.csv"))[0].own_sites
    assert (own.id, own.place, own.ground_m) == ("École", (X + 5.5, Y), 61.5)


def test_slips_in_the_coordinates_of_own_points(read, tmp_path):
    def said(x, crs=UTM):
        (tmp_path / "own.csv").write_text(f"name,x,y,elevation\na,{x},{Y},60\n,,,\n")
        return read(crs=crs, points=str(tmp_path / "own.csv"))[1]

    assert "can be read: a." in said("n/a")["own_undrawn"]
    assert "feature a is 20,008 m from" in said(X - 20_000)["own_far"]
    assert "own_off_map" in said(X, "EPSG:4326")
