"""A real network: run, plotted and cut by clicks on the map, and then asked for fires and bursts."""

import time
from pathlib import Path

from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from window.hillside import look
from window.panels import first, shown


def click(window, row):
    """On the middle of a row's shape. It notes how long the dock takes to paint its answer."""
    from standpipe.ui.dock.map_link import middle

    began = time.perf_counter()
    window.click_map(middle(row["geometry"]).asPoint())
    QApplication.processEvents()
    window.notes.setdefault("clicks_s", []).append(time.perf_counter() - began)
    yield from window.settle(0.1)


def ask(window, dock, command):
    dock.tabs.setCurrentWidget(dock.question)
    dock.question.questions[command].click()
    return (yield from window.run(dock))


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    notes, page, canvas = window.notes, dock.results, window.iface.mapCanvas()
    dock.intake.import_inp(Path(window.job["network"]))
    yield from window.until(lambda: dock.job is None)
    result = yield from ask(window, dock, "run-model")
    yield from look(window, dock, "ran")
    tank, source = result.rows("tanks")[0], result.rows("reservoirs")[0]
    pipe = max(result.rows("pipes"), key=lambda row: row["geometry"].length())
    junction = max(result.rows("junctions"), key=lambda row: row["geometry"].asPoint().x())
    notes["wanted"], notes["titles"] = [row["id"] for row in (junction, pipe, tank, source)], []
    for name, row in (("junction", junction), ("pipe", pipe), ("tank", tank)):
        yield from click(window, row)
        notes["titles"].append(first(page.look, "ChartView").chart.title)
        yield from look(window, dock, name)

    first(page.look, "QComboBox").setCurrentIndex(1)
    for row in (source, tank):
        yield from click(window, row)
    section = first(page.look, "ChartView").chart
    notes["titles"].append(section.title)
    notes["fittings"] = [each.layer for each in section.fittings]
    yield from look(window, dock, "section")
    shown(page.look, "QComboBox")[1].setCurrentIndex(8)
    page.map_box.setCurrentText("Highest headloss")
    yield from look(window, dock, "section_at_seven")

    centre, view = canvas.center(), canvas.viewport()
    QTest.mousePress(view, Qt.MouseButton.LeftButton, pos=QPoint(200, 200))
    held = Qt.MouseButton.NoButton, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(view, QMouseEvent(QEvent.Type.MouseMove, QPointF(230, 200), *held))
    yield from window.settle(0.1)
    QTest.mouseRelease(view, Qt.MouseButton.LeftButton, pos=QPoint(230, 200))
    notes["dragged_px"] = (centre.x() - canvas.center().x()) / canvas.mapUnitsPerPixel()

    result = yield from ask(window, dock, "fire-flow")
    limited = (row for row in result.rows("junctions") if row["fire_limited_by"] != row["id"])
    yield from click(window, min(limited, key=lambda row: row["geometry"].asPoint().y()))
    notes["fire"] = first(page.panels["Fire flow"], "QLabel").text()
    yield from look(window, dock, "fire_flow")
    notes["fire_map"] = page.map_box.currentText()
    yield from ask(window, dock, "bursts")
    first(page.panels["Bursts"], "RowTable").selectRow(2)
    yield from look(window, dock, "worst_burst")
    yield from click(window, pipe)
    notes["burst"] = first(page.panels["Bursts"], "QLabel").text()
