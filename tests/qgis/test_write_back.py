import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from running import run, summary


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
    applied = {role.upper(): layer for role, layer in write_back.layers.items()}
    assert ("TANKS" in applied) == (design["design"] == "tank") == (kind is not as_given)

    again = summary(run("simulate", **applied, LOAD=False))
    assert again["cost"] == pytest.approx(design["cost"], rel=1e-6)
    assert again["feasible"]
    assert kind is as_given or "already in it" in write_back.obstacles()[0]
    write_back.undo()
    assert {role: contents(layer) for role, layer in layers.items()} == before

    write_back.apply()
    assert all(layer.commitChanges() for layer in write_back.layers.values() if layer.isEditable())
    assert run("simulate", **applied, LOAD=False)["TAE"] == pytest.approx(design["cost"]["tae"])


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


def test_a_design_that_retires_tanks_and_pumps_is_written_and_undone(project, root, tmp_path):
    from standpipe.ui.maps.groups import add_network

    (tmp_path / "hill.gpkg").write_bytes((root / "examples/hillside.gpkg").read_bytes())
    nodes = add_network(tmp_path / "hill.gpkg", "Hillside").findLayers()
    layers = {node.name(): node.layer() for node in nodes}
    before = {role: contents(layer) for role, layer in layers.items()}
    design, write_back = design_for(
        layers, tmp_path, TANK_SITES="J247, J222, J12", TANK_REQUIRED=True
    )
    assert {"id": "RidgeTank", "layer": "tanks"}.items() <= design["retired"][0].items()
    assert design["valves"]

    tanks = layers["tanks"]
    tanks.startEditing()
    old = next(tanks.getFeatures("id = 'RidgeTank'"))
    tanks.changeAttributeValue(old.id(), tanks.fields().indexOf("diameter_m"), 30)
    assert "has changed at RidgeTank" in write_back.obstacles()[0]
    tanks.rollBack()

    write_back.apply()
    assert not list(tanks.getFeatures("id = 'RidgeTank'"))
    again = summary(run("simulate", **{r.upper(): x for r, x in layers.items()}, LOAD=False))
    assert again["cost"] == pytest.approx(design["cost"], rel=1e-4)
    write_back.undo()
    assert {role: contents(layer) for role, layer in layers.items()} == before
