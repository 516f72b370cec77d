"""Clicks on the map, in results of today and of release 0.1.0."""

import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsPointXY
from qgis.PyQt import sip
from running import X, Y, memory, pdf_pages, run
from window.panels import first, shown


@pytest.fixture
def opened(results_page):
    """A page of results that is showing, as it must be to take the map's clicks."""

    def open_page(folder):
        (page := results_page(folder)).show()
        return page

    return open_page


def click(page, layer, name):
    from standpipe.ui.dock.map_link import middle

    shape = next(row["geometry"] for row in page.result.rows(layer) if row["id"] == name)
    page._link.clicked.emit(middle(shape).asPoint(), 1.0)


def test_a_result_of_the_first_release_plots_what_it_has(opened, root, tmp_path):
    zipfile.ZipFile(root / "tests/stored/format-1.zip").extractall(tmp_path)
    page = opened(tmp_path / "results/simulate")
    start, *_, end = page.result.rows("junctions")
    click(page, "junctions", end["id"])
    assert page.tabs.currentWidget() is page.look
    (pressures_m,) = first(page.look, "ChartView").chart.series
    assert len(pressures_m) == 24
    assert max(pressures_m) == pytest.approx(
        page.result.shown.value(end["max_pressure_m"], "pressure_m"), abs=1
    )
    click(page, "reservoirs", page.result.rows("reservoirs")[0]["id"])
    assert "Run it again" in first(page.look, "QLabel").text()
    first(page.look, "QComboBox").setCurrentIndex(1)
    for each in (start, end):
        click(page, "junctions", each["id"])
    assert first(page.look, "ChartView").chart.grades[0].lowest
    shown(page.look, "QComboBox")[1].setCurrentIndex(5)
    assert not first(page.look, "ChartView").grab().isNull()


def test_a_click_on_a_pipe_marks_the_valves_and_who_is_cut_off(opened):
    fields = "id:string elevation_m:double demand_lps:double"
    nodes = (("POINT(100 0)", "A", 0, 1), ("POINT(200 0)", "B", 0, 1), ("POINT(300 0)", "C", 0, 1))
    pipes = ((f"LINESTRING({x} 0, {x + 100} 0)", f"P{x}", 100, 120) for x in (0, 100, 200))
    outputs = run(
        "bursts",
        JUNCTIONS=memory("junctions", "Point", fields, *nodes),
        RESERVOIRS=memory(
            "reservoirs", "Point", "id:string head_m:double", ("POINT(0 0)", "R", 40)
        ),
        PIPES=memory(
            "pipes", "LineString", "id:string diameter_mm:double roughness:double", *pipes
        ),
        SHUTOFFS=memory("gates", "Point", "id:string", ("POINT(110 0)", "<b>V1")),
    )
    page = opened(Path(outputs["OUTPUT"]))
    page._link.clicked.emit(QgsPointXY(X + 250, Y + 2), 5.0)
    assert shown(page.panels["Bursts"], "QLabel")[0].text().splitlines() == [
        "━ Shut: pipes P100, P200.",
        "□ Close valve <b>V1.",
        "✕ Cut off: B, C.",
    ]
    marks = {kind: band.numberOfVertices() for kind, band in page._link.points.items()}
    assert marks == {"squares": 1, "crosses": 2, "rings": 0}
    page.tabs.setCurrentWidget(page.look)
    assert not page._link.points["crosses"].numberOfVertices()


def test_the_users_hydrants_are_chosen_mapped_and_printed(opened, project, town, tmp_path):
    from standpipe.ui.dock.settings_page import SettingsPage
    from standpipe.ui.network import Network
    from standpipe.ui.study import ProjectStudy

    place = next(town["JUNCTIONS"].getFeatures()).geometry().asPoint()
    row = f"POINT({place.x() - X + 2} {place.y() - Y})", "H 7"
    (hydrants := memory("hydrants", "Point", "id:string", row)).setCrs(town["PIPES"].crs())
    project.addMapLayer(hydrants)
    network = Network(ProjectStudy(command="fire-flow"))
    (settings := SettingsPage(network, list)).refresh()
    assert settings.land_fold.title() == "Hydrants" and not settings.land_fold.isHidden()
    settings.land.combos["fire.hydrants"].setLayer(hydrants)
    settings.land.combos["fire.hydrants"].activated.emit(0)
    folder = run("fire-flow", **town, **network.land_parameters("fire-flow"))["OUTPUT"]
    page = opened(Path(folder))
    assert page.map_box.currentText() == "Fire flow at the hydrants"
    click(page, "hydrant_flows", "H 7")
    assert "H 7 gives" in first(page.panels["Fire flow"], "QLabel").text()
    (text, *_) = pdf_pages(run("report", INPUT=folder, OUTPUT=str(tmp_path / "a.pdf"))["OUTPUT"])
    assert "Taken as the peak demand" in text and "at H 7" in text
    sip.delete(settings)
