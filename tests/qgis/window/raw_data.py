"""From a pipe shapefile, a terrain model and buildings to a TAE map; and from Giswater's layers."""

import shutil
from pathlib import Path

from qgis.core import QgsPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QPushButton
from window.panels import first

WELL, MAIN = QgsPointXY(401_670, 4_430_095), QgsPointXY(401_742, 4_430_114)


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    yield from village(window, dock)
    yield from import_by_its_button(window, dock)
    if window.job.get("giswater"):
        window.project.clear()
        yield from giswater(window, dock)


def import_by_its_button(window, dock):
    path = dock.results.run.folder / "network.inp"
    path = shutil.copyfile(path, window.folder / "designed.inp")
    window.project.clear()

    def choose():  # the file dialog holds up this script until it closes
        if (dialog := QApplication.activeModalWidget()) is not None:
            name = dialog.findChild(QLineEdit, "fileNameEdit")
            name.setText(str(path))
            QTest.keyClick(name, Qt.Key.Key_Return)

    timer = QTimer(interval=300, timeout=choose)
    timer.start()
    buttons = dock.network.findChildren(QPushButton)
    next(each for each in buttons if each.text().startswith("Import an EPANET")).click()
    timer.stop()
    (yield from window.dialog("CrsDialog")).import_button.click()
    yield from window.until(lambda: dock.job is None)
    yield from window.settle(0.3)
    window.notes["imported"] = [each.name() for each in window.project.layerTreeRoot().children()]
    window.notes["imported_pipes"] = [f["id"] for f in dock.inputs.layers()["pipes"].getFeatures()]


def place(window, dock, source, outlet, **values):
    dock.network.source_button.click()
    for point in (source, outlet):
        yield from window.settle(0.3)
        window.click_map(point)
    form = yield from window.dialog("SourceDialog")
    for key, value in values.items():
        form.rows[key].field.setValue(value)
    yield from window.settle(0.2)
    form.add_button.click()
    yield from window.settle(0.3)


def legend(window, key):
    return [item.label() for item in window.theme(key).renderer().legendSymbolItems()]


def village(window, dock):
    notes = window.notes
    dock.network.village_button.click()
    yield from window.settle()
    notes["found"] = f"{dock.network.status.text()} {dock.network.advice.text()}"
    window.screenshot("village")
    yield from place(window, dock, WELL, MAIN, head_m=550)
    dock.network.building.setCollapsed(False)
    dock.network.rows["demand.losses"].field.setValue(20)
    yield from window.settle(0.2)
    dock.network.ensureWidgetVisible(dock.network.rows["demand.losses"], 0, 250)
    yield from window.settle(0.2)
    window.screenshot("building")
    dock.question.questions["site"].click()
    dock.settings.shapes.activated.emit(dock.settings.shapes.findData("village"))

    dock.run_button.click()
    mapping = yield from window.dialog("MappingDialog")
    rows = mapping.pages["pipes"].rows
    notes["guess"] = {name: row.input.currentText() for name, row in rows.items()}
    bore = """if("MATERIAL" LIKE 'P%', 0.9, 1) * "DN\""""
    rows["diameter_mm"].input.setExpression(bore + " +")
    mapping.confirm_button.click()
    notes["bad_expression"] = mapping.note.text()
    rows["diameter_mm"].input.setExpression(bore)
    mapping.note.clear()
    yield from window.settle(0.3)
    window.screenshot("mapping", mapping)
    result = yield from window.run(dock, mapping.confirm_button)
    window.messages()
    yield from window.settle()
    window.screenshot("village_map")
    notes["summary"], notes["legend"] = result.summary, legend(window, "tae")
    notes["diameters"] = {row["id"]: row["diameter_mm_before"] for row in result.rows("pipes")}
    dock.results.map_box.setCurrentText("What was assumed")
    dock.results.tabs.setCurrentIndex(2)
    yield from window.settle()
    window.screenshot("assumed")
    notes["assumed"] = legend(window, "assumptions")
    dock.study.export(window.folder / "study.toml", dock.inputs.settings_for_files())
    notes["source_file"] = dock.inputs.layers()["pumps"].source().partition("|")[0]

    dock.tabs.setCurrentWidget(dock.network)
    yield from window.run(dock, dock.network.model_button)
    notes["model"] = dock.network.status.text()
    dock.settings.rows["report.units"].field.setCurrentIndex(1)
    dock.settings.rows["tank.required"].field.setChecked(True)
    dock.tabs.setCurrentWidget(dock.settings)
    dock.settings.folds["pipes.catalogue"].setCollapsed(False)
    yield from window.settle(0.3)
    window.screenshot("us_settings")
    row = dock.settings.rows["limits.min_pressure_m"]
    notes["us_row"] = row.name.text(), row.field.value()
    result = yield from window.run(dock)
    notes["us_summary"], notes["us_about"] = (
        result.summary,
        first(dock.results.sites, "QLabel").text(),
    )
    notes["us_legends"] = {key: legend(window, key) for key in ("pipes", "min_pressure_m", "flows")}
    dock.delivery.pdf_button.click()
    shutil.copyfile(result.folder / "report.pdf", window.folder / "report.pdf")
    window.messages()
    yield from window.settle()
    window.screenshot("us_map")
    dock.delivery.apply_button.click()
    (yield from window.dialog("ApplyDialog")).apply_button.click()
    notes["us_tanks"] = [f["id"] for f in dock.inputs.layers()["tanks"].getFeatures()]
    dock.delivery.undo_action.trigger()
    for layer in dock.inputs.layers().values():
        layer.rollBack()


def giswater(window, dock):
    folder = Path(shutil.copytree(window.job["giswater"], window.folder / "giswater"))
    for file in sorted(folder.glob("*.gpkg")):
        window.project.addMapLayer(QgsVectorLayer(str(file), file.stem))
    yield from window.settle()
    window.project.setCrs(dock.inputs.layers()["pipes"].crs())
    window.iface.mapCanvas().zoomToFullExtent()
    window.iface.mapCanvas().zoomByFactor(1.2)
    window.notes["giswater_found"] = dock.network.advice.text()
    nodes = dock.inputs.layers()["junctions"]
    feed = next(nodes.getFeatures("nodecat_id = 'TANK'")).geometry().asPoint()
    yield from place(window, dock, QgsPointXY(feed.x() - 30, feed.y() + 30), feed)
    dock.network.rows["build.elevation_m"].field.setValue(40)
    dock.question.bases["new"].click()
    window.prove_the_day_alone(dock)
    dock.question.questions["site"].click()
    result = yield from window.run(dock)
    window.screenshot("giswater")
    window.notes["giswater"] = result.summary
    window.notes["giswater_legend"] = legend(window, "tae")
