import subprocess

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer
from running import result_layer, run, summary


def scratch(shape, name, fields, rows):
    layer = QgsVectorLayer(
        f"{shape}?crs=EPSG:32633&field=" + "&field=".join(fields), name, "memory"
    )
    for geometry, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    return layer


@pytest.fixture
def land(project, town):
    """In memory. Of two bans, the filter leaves the one round J58."""
    at = {f["id"]: f.geometry() for f in town["JUNCTIONS"].getFeatures()}
    bans = [(at[name].buffer(20, 4), name) for name in ("J58", "J59")]
    beside = QgsGeometry(at["J59"])
    beside.translate(0, 100)
    everywhere = QgsGeometry.fromRect(town["PIPES"].extent().buffered(500))
    layers = {
        "land.excluded": scratch("Polygon", "Bans: a/b", ["near:string"], bans),
        "land.parcels": scratch("Polygon", "Lots", ["a:double", "b:double"], [(everywhere, 1, 7)]),
        "land.points": scratch(
            "Point", "Mine", ["id:string", "elevation:double"], [(beside, "Jo's", 60)]
        ),
    }
    layers["land.excluded"].setSubsetString("near = 'J58'")
    project.addMapLayers(layers.values())
    return layers


def test_land_is_taken_from_layers_as_the_map_shows_them(project, town, land):
    parameters = {key.upper().replace(".", "_"): layer for key, layer in land.items()}
    outputs = run("site", **town, **parameters, LAND_PRICE_FIELD="b", SENSITIVITY_DEMAND="0,9; 1,1")
    assert summary(outputs)["settings"]["sensitivity.demand"] == [0.9, 1.1]
    sites = {f["id"]: f for f in result_layer(project, "candidates").getFeatures()}
    assert "no tank may stand" in sites["J58"]["reason"]
    assert sites["J59"]["land"] == pytest.approx(7 * (sites["J59"]["diameter_m"] + 10) ** 2, 1e-3)
    assert sites["Jo's"]["kind"] == "own"
    (mains,) = project.mapLayersByName("Sites with a main")
    assert [item.label() for item in mains.renderer().legendSymbolItems()] == ["Your own site"]


def test_a_list_of_the_wrong_length_is_refused_by_its_label(project, town):
    with pytest.raises(QgsProcessingException, match=r"Range of demand.*a list of 2 numbers"):
        run("site", **town, SENSITIVITY_DEMAND="0.8 1 1.2")


def test_an_exported_study_takes_its_land_along(project, town, land, engine, tmp_path):
    from standpipe.ui.dock.settings_page import SettingsPage
    from standpipe.ui.network import Network
    from standpipe.ui.result import Refusal, Result
    from standpipe.ui.study import ProjectStudy

    network = Network(ProjectStudy(land={"land.excluded": land["land.excluded"].id()}))
    network.study.set("tank.sites", ["J58", "J59"])
    network.study.set("service.standard", "none")
    network.adopt_own_study()
    SettingsPage(network, list).export(tmp_path / "study.toml")
    command = [engine.with_name("standpipe"), "site", "town.gpkg", "--config", "study.toml"]
    subprocess.run([*command, "--out", "out"], cwd=tmp_path, check=True, capture_output=True)
    sites = Result(tmp_path / "out").sites
    assert {site["id"]: site["feasible"] for site in sites} == {"J58": False, "J59": True}

    project.removeMapLayer(land["land.excluded"])
    with pytest.raises(Refusal, match="“Where a tank may not stand” cannot be found"):
        network.land_parameters("site")
    assert network.land_parameters("simulate") == {}
