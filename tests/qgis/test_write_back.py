import shutil
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from running import DEFAULTS, run, summary


def as_given(layer, *_):
    return layer


def in_memory(layer, *_):
    return layer.materialize(QgsFeatureRequest())


def as_shapefile(layer, folder, project):
    """Which cuts the names of the fields short. In degrees, too."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "ESRI Shapefile"
    options.ct = QgsCoordinateTransform(
        layer.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), project
    )
    path = str(folder / f"{layer.name()}.shp")
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, project.transformContext(), options)
    return QgsVectorLayer(path, layer.name())


def contents(layer):
    return sorted(repr((f.attributes(), f.geometry().asWkt())) for f in layer.getFeatures())


def design_for(layers, tmp_path, **settings):
    from standpipe.ui.result import Result
    from standpipe.ui.write_back import WriteBack

    parameters = {role.upper(): layer for role, layer in layers.items()}
    outputs = run("site", **parameters, **settings, LOAD=False, OUTPUT=str(tmp_path / "design"))
    return summary(outputs), WriteBack(Result(tmp_path / "design"), layers)


@pytest.mark.parametrize(
    ("kind", "settings"),
    [
        (as_given, {"TANK_COST_FIXED": 9e6}),
        (in_memory, {"PIPES_ROUGHNESS": 141}),
        (as_shapefile, {}),
    ],
)
def test_the_written_back_layers_simulate_as_the_design(project, town, tmp_path, kind, settings):
    layers = {name.lower(): kind(layer, tmp_path, project) for name, layer in town.items()}
    layers["patterns"] = project.mapLayersByName("patterns")[0]
    project.addMapLayers(layers.values())
    before = {role: contents(layer) for role, layer in layers.items()}
    design, write_back = design_for(layers, tmp_path, **settings)
    write_back.apply()
    assert ("tanks" in write_back.layers) == (design["design"] == "tank") == (kind is not as_given)

    again = simulated(write_back.layers)
    assert again["cost"] == pytest.approx(design["cost"], rel=1e-6)
    assert again["feasible"]
    assert kind is as_given or "already in it" in write_back.obstacles()[0]
    write_back.undo()
    assert {role: contents(layer) for role, layer in layers.items()} == before

    write_back.apply()
    assert all(layer.commitChanges() for layer in write_back.layers.values() if layer.isEditable())
    if kind is as_shapefile:  # which rounds what it saves
        assert simulated(write_back.layers)["cost"]["tae"] == pytest.approx(design["cost"]["tae"])


@pytest.mark.parametrize(("kind", "basis"), [(as_given, 0), (as_shapefile, 1)])
def test_rules_and_a_standby_are_written_back(project, town, tmp_path, kind, basis):
    """In a plan the pump is replaced. In a built town the new one stands beside it."""
    layers = {name.lower(): kind(layer, tmp_path, project) for name, layer in town.items()}
    layers["patterns"] = project.mapLayersByName("patterns")[0]
    project.addMapLayers(layers.values())
    before = {role: contents(layer) for role, layer in layers.items()}
    settings = DEFAULTS | {"FINANCE_BASIS": basis}
    design, write_back = design_for(layers, tmp_path, **settings, TANK_REQUIRED=True)
    write_back.apply()
    heads_m = values(layers["pumps"], layers["pumps"].fields().names()[3])
    assert len(heads_m) >= 2 and (heads_m["Station"] == 58) == bool(basis)
    assert any("RULE" in text for text in values(write_back.layers["controls"], "text").values())

    again = simulated(write_back.layers, **settings)
    assert again["energy_cost_per_day"] == pytest.approx(design["energy_cost_per_day"], rel=1e-5)
    for run_name, figures in design["service"]["after"]["runs"].items():
        assert again["service"]["after"]["runs"][run_name] == pytest.approx(figures, abs=0.05)
    assert again["service"]["after"]["pumps_may_fail"] == len(heads_m)
    write_back.undo()
    assert {role: contents(layer) for role, layer in layers.items()} == before


def test_a_field_too_small_for_the_design_stops_every_edit(project, town, tmp_path):
    from standpipe.ui.result import Refusal

    pumps = QgsVectorLayer(
        "LineString?crs=EPSG:32633&field=id:string&field=duty_flow_lps:integer&field=duty_head_m:integer",
        "Station",
        "memory",
    )
    pump = next(town["PUMPS"].getFeatures())
    pump.setAttributes([pump["id"], 230, 70])
    pumps.dataProvider().addFeature(pump)
    layers = {name.lower(): layer for name, layer in town.items()} | {"pumps": pumps}
    _, write_back = design_for(layers, tmp_path)
    with pytest.raises(Refusal, match="Field duty_head_m of layer Station cannot hold"):
        write_back.apply()
    assert not [layer for layer in layers.values() if layer.isEditable()]


def test_a_model_with_more_than_the_layers_hold_is_not_written_back(project, town, tmp_path):
    layers = {name.lower(): layer for name, layer in town.items()}
    _, write_back = design_for(layers, tmp_path, DEMAND_LOSSES=0.1, TANK_SITES="J58")
    assert "Save as model layers" in write_back.obstacles()[0]


def opened(geopackage, folder):
    from standpipe.ui.maps.groups import add_network

    copy = Path(shutil.copyfile(geopackage, folder / "network.gpkg"))
    return {node.name(): node.layer() for node in add_network(copy, "Network").findLayers()}


def values(layer, field):
    return {feature["id"]: feature[field] for feature in layer.getFeatures()}


def simulated(layers, **settings):
    given = {role.upper(): layer for role, layer in layers.items()}
    return summary(run("simulate", **given, **settings, LOAD=False))


@pytest.fixture(scope="module")
def two_zones(application):
    path = Path(__file__).with_name("two_zones.inp")
    return run("convert", INPUT=str(path), LOAD=False)["GEOPACKAGE"]


def test_new_tanks_take_the_place_of_old_ones_in_every_segment(project, two_zones, tmp_path):
    layers = opened(two_zones, tmp_path)
    before = {role: contents(layer) for role, layer in layers.items()}
    design, write_back = design_for(layers, tmp_path, TANK_EXISTING=2)
    said = write_back.deletions()
    assert "This deletes from layer tanks: Low, High." in said
    assert "This deletes from layer controls: 1, 2, 3, 4, 5." in said
    assert not [layer for layer in layers.values() if layer.isEditable()]

    tanks = layers["tanks"]
    tanks.startEditing()
    old = next(tanks.getFeatures("id = 'Low'"))
    tanks.changeAttributeValue(old.id(), tanks.fields().indexOf("diameter_m"), 30)
    assert "has changed at Low" in write_back.obstacles()[0]
    tanks.rollBack()

    write_back.apply()
    floors_m = {tank["id"]: tank["elevation_m"] for tank in design["tanks"]}
    assert values(tanks, "elevation_m") == pytest.approx(floors_m) and len(floors_m) == 2
    assert set(values(layers["pumps"], "id")) == {"Main", "Booster"}
    assert values(layers["pipes"], "status")["Relief"] == "open"
    again = simulated(write_back.layers)
    assert again["cost"] == pytest.approx(design["cost"], rel=1e-6)
    assert [found["code"] for found in again["problems"]] == ["prices_indicative", "standard_none"]
    write_back.undo()
    assert {role: contents(layer) for role, layer in layers.items()} == before


def test_a_tank_is_enlarged_and_its_neighbour_left_alone(project, two_zones, tmp_path):
    layers = opened(two_zones, tmp_path)
    design, write_back = design_for(layers, tmp_path, TANK_EXISTING=1, SEGMENTS_EXCLUDE="Booster")
    (tank,) = design["tanks"]
    assert (tank["id"], tank["change"]) == ("Low", "enlarged")
    write_back.apply()
    diameters_m, levels_m = (values(layers["tanks"], n) for n in ("diameter_m", "init_level_m"))
    assert diameters_m == pytest.approx({"Low": tank["diameter_m"], "High": 4})
    assert levels_m["Low"] != 3
    assert ["Booster" in text for text in values(layers["controls"], "text").values()].count(
        True
    ) == 2
    assert simulated(write_back.layers)["cost"] == pytest.approx(design["cost"], rel=1e-6)


def test_a_main_that_makes_way_for_a_valve_keeps_its_length(project, root, tmp_path):
    layers = opened(root / "examples/hillside.gpkg", tmp_path)
    before = {role: contents(layer) for role, layer in layers.items()}
    design, write_back = design_for(
        layers,
        tmp_path,
        TANK_SITES="J222",
        TANK_REQUIRED=True,
        SEGMENTS_EXCLUDE="Heights, Orchard, Ridge, Market, Works1",
    )
    (valve,) = design["valves"]
    write_back.apply()
    assert values(layers["valves"], "setting")[valve["id"]] == pytest.approx(valve["flow_lps"])
    assert simulated(layers)["cost"] == pytest.approx(design["cost"], rel=1e-6)
    write_back.undo()
    assert {role: contents(layer) for role, layer in layers.items()} == before
