"""Scenarios made by clicks on a canvas whose coordinate system is not the layers'."""

from types import SimpleNamespace

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QWidget
from running import X, Y, memory, run, summary

RIGHT = Qt.MouseButton.RightButton


class Desk:
    """The editor beside a canvas. Places are given in the system of the pipes."""

    def __init__(self, crs):
        from standpipe.ui.dock.scenario_editor import ScenarioEditor
        from standpipe.ui.network import Network
        from standpipe.ui.study import ProjectStudy

        self.canvas, self.window = canvas, window = QgsMapCanvas(), QWidget()
        self.pan, self.study = QgsMapToolPan(canvas), ProjectStudy(command="compare")
        pan = SimpleNamespace(trigger=lambda: canvas.setMapTool(self.pan))
        iface = SimpleNamespace(
            mapCanvas=lambda: canvas, mainWindow=lambda: window, actionPan=lambda: pan
        )
        self.layers = Network(self.study).layers()
        self.editor, pipes = ScenarioEditor(iface, Network(self.study)), self.layers["pipes"]
        canvas.resize(900, 900)
        canvas.show()
        canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
        extent = canvas.mapSettings().layerExtentToOutputExtent(pipes, pipes.extent())
        canvas.setExtent(extent.scaled(1.5))
        self.editor.set_drawn(True)
        self.editor.refresh()

    def on_canvas(self, place):
        return self.canvas.mapSettings().layerToMapCoordinates(
            self.layers["pipes"], QgsPointXY(*place)
        )

    def click(self, *places, button=Qt.MouseButton.LeftButton):
        for place in places:
            pixel = self.canvas.getCoordinateTransform().transform(self.on_canvas(place))
            near = QPoint(round(pixel.x()) + 3, round(pixel.y()) - 2)
            QTest.mouseClick(self.canvas.viewport(), button, pos=near)

    def draw(self, kind, *places):
        if not self.editor.tools[kind].isChecked():
            self.editor.tools[kind].click()
        self.click(*places)
        if kind in ("mains", "demands"):
            self.click(places[-1], button=RIGHT)

    def answer(self, **typed):
        (form,) = (each for each in self.window.children() if each.isVisible())
        for key, text in typed.items():
            field = form.rows[key].field
            if hasattr(field, "setCurrentText"):
                field.setCurrentText(text)
            else:
                field.selectAll()
                QTest.keyClicks(field, text)
        form.add_button.click()

    @property
    def scenario(self):
        return self.study.settings["scenarios"][self.editor.scenarios.index]

    @property
    def texts(self):
        return [text for _, text in self.editor.listed]


@pytest.fixture
def desk_in():
    desks = []
    yield lambda crs: desks.append(Desk(crs)) or desks[-1]
    for each in desks:
        each.editor.shut_down()
        for widget in (each.window, each.editor, each.canvas):
            sip.delete(widget)


def junction(desk, name):
    (feature,) = desk.layers["junctions"].getFeatures(f"id = '{name}'")
    return list(feature.geometry().asPoint())


def middle(desk, name):
    (feature,) = desk.layers["pipes"].getFeatures(f"id = '{name}'")
    return list(feature.geometry().interpolate(feature.geometry().length() / 2).asPoint())


def test_each_kind_of_edit_is_snapped_stored_worded_and_drawn(town, desk_in):
    desk = desk_in("EPSG:4326")
    here, there = junction(desk, "J21"), junction(desk, "J43")
    desk.draw("tanks", here)
    desk.answer(volume_m3="800", tower_m="0")
    desk.draw("mains", here, there)
    desk.answer(diameter_mm="250 mm")
    for size in ("200 mm", "300 mm"):  # the second replaces the first
        desk.draw("diameters", middle(desk, "P12"))
        desk.answer(diameter_mm=size)
    desk.draw("closed_at", middle(desk, "P30"))
    desk.draw("demands", there)
    desk.answer(homes="250")
    desk.editor.tools["demand_factor"].click()
    desk.answer(growth="15")
    assert desk.texts == [
        "A tank of 800 m³, on a tower of 0 m (J21)",
        "A main of 250 mm (J21 – J43)",
        "Pipe P12 becomes 300 mm",
        "Pipe P30 is shut",
        "An estate of 250 homes (J43)",
        "Demand grows by 15 %",
    ]
    at = pytest.approx(here, abs=1e-6)
    assert desk.scenario["tanks"] == [{"at": at, "volume_m3": 800, "tower_m": 0}]
    assert desk.scenario["demand_factor"] == 1.15
    assert not any(layer.isModified() for layer in desk.layers.values())
    for crs in ("EPSG:4326", "EPSG:3857"):
        desk.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
        drawn = desk.editor.sketch.bands["tanks"].getPoint(0, 0)
        assert list(drawn) == pytest.approx(list(desk.on_canvas(here)))


def test_scenarios_are_copied_renamed_removed_and_brought_back(town, desk_in):
    desk = desk_in("EPSG:3857")
    scenarios, settings = desk.editor.scenarios, desk.study.settings
    desk.draw("closed_at", middle(desk, "P30"))
    scenarios.duplicate()
    desk.study.set("scenario", "Copy of Scenario 1")
    scenarios.rename("Scenario 1")
    assert (scenarios.names[1], settings["scenario"]) == ("Scenario 1 (2)",) * 2
    scenarios.take_out(desk.editor.listed[0][0])
    assert ["closed_at" in each for each in settings["scenarios"]] == [True, False]
    scenarios.remove()
    assert (scenarios.names, settings.get("scenario")) == (["Scenario 1"], None)
    scenarios.undo()
    scenarios.undo()
    assert (desk.texts, settings["scenario"]) == (["Pipe P30 is shut"], "Scenario 1 (2)")


def test_escape_drops_a_half_drawn_main_and_then_the_tool(town, desk_in):
    desk = desk_in("EPSG:3857")
    desk.editor.tools["mains"].click()
    desk.click(junction(desk, "J21"), junction(desk, "J43"))
    QTest.keyClick(desk.canvas, Qt.Key.Key_Escape)
    assert desk.editor.tools["mains"].isChecked()
    QTest.keyClick(desk.canvas, Qt.Key.Key_Escape)
    assert desk.canvas.mapTool() is desk.pan
    assert not (desk.editor.tools["mains"].isChecked() or desk.study.settings)


def test_bare_lines_with_no_ids_and_no_system_take_clicks_in_us_units(project, desk_in):
    corners = [f"{x - X} {y - Y}" for x, y in ((0, 0), (300, 0), (300, 200))]
    lines = [(f"LineString ({corners[n]}, {corners[n + 1]})", 6) for n in (0, 1)]
    mains = memory("watermains", "LineString", "diameter:integer", *lines)
    mains.setCrs(QgsCoordinateReferenceSystem())
    project.addMapLayer(mains)
    desk = desk_in("")
    desk.study.set("report.units", "us")
    desk.draw("tanks", (300, 200))
    desk.answer(volume_m3="250000")
    desk.draw("mains", (100, 0), (100, 150))  # from the side of a pipe, to open ground
    desk.answer()
    desk.draw("closed_at", (300, 198))
    desk.draw("demands", (20, 100), (180, 100), (100, 190))
    desk.answer(flow_lps="100")
    scenario = desk.scenario
    assert scenario["tanks"] == [{"at": [300, 200], "volume_m3": pytest.approx(946.353)}]
    assert scenario["mains"][0]["path"][0] == [0, 0]
    assert scenario["closed_at"] == [[300, 180]]  # clear of the pipe's end
    assert scenario["demands"][0]["flow_lps"] == pytest.approx(6.309, abs=1e-3)
    assert (len(scenario["demands"][0]["polygon"]), desk.texts[0]) == (3, "A tank of 250,000 gal")


def test_clicks_on_raw_layers_reach_the_engine_through_a_study(project, desk_in, tmp_path):
    lines = ("LineString (0 0, 400 0)", 150), ("LineString (200 0, 200 200)", 100)
    layers = {
        "PIPES": memory("mains", "LineString", "diameter_mm:integer", *lines),
        "RESERVOIRS": memory("reservoirs", "Point", "head_m:double", ("Point (0 0)", 60.0)),
    }
    project.addMapLayers(list(layers.values()))
    desk = desk_in("EPSG:4326")
    desk.study.settings |= {"demand.total_lps": 3, "build.elevation_m": 10}
    desk.draw("diameters", (X + 100, Y))  # half of that line, as the other joins it midway
    desk.answer(diameter_mm="200 mm")
    desk.draw("mains", (X + 400, Y), (X + 400, Y + 150))
    desk.answer(ground_m="12")
    desk.draw("demands", (X + 400, Y + 150))
    desk.answer(flow_lps="2")
    desk.study.export(study := tmp_path / "study.toml")
    (tried,) = summary(run("compare", STUDY=str(study), LOAD=False, **layers))["scenarios"]
    works = {each["kind"]: each for each in tried["works"]}
    assert works["resized"]["length_m"] == pytest.approx(200, abs=1)
    assert works["main"]["length_m"] == pytest.approx(150, abs=3)
    assert (works["demand"]["id"], tried["demand_lps"]) == ("new_junction", pytest.approx(5, 0.01))
