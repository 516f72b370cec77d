"""Where a tank is needed; a tank placed by a click; and that tank beside the optimiser's."""

import shutil
import time
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.utils import unloadPlugin
from window.hillside import look
from window.panels import button


def place_a_tank(window, dock, name, volume):
    """Returns the seconds from the last key until the change is known, is drawn, and is proved."""
    (junction,) = dock.inputs.layers()["junctions"].getFeatures(f"id = '{name}'")
    if not (tool := dock.what_if.tools["tanks"]).isChecked():
        QTest.mouseClick(tool, Qt.MouseButton.LeftButton)
    window.click_map(junction.geometry().asPoint())
    form = yield from window.dialog("FiguresDialog")
    QTest.keyClicks(field := form.rows["volume_m3"].field, volume)
    yield
    window.screenshot("form", form)
    began_s, mapped_s = time.monotonic(), []
    QTest.keyClick(field, Qt.Key.Key_Return)
    dock.job.sited.connect(lambda _: mapped_s.append(time.monotonic() - began_s))
    yield from window.until(lambda: mapped_s or dock.job is None)
    drawn, refreshed = [], window.iface.mapCanvas().mapCanvasRefreshed
    refreshed.connect(note := lambda: drawn.append(time.monotonic() - began_s))
    yield from window.until(lambda: drawn)
    refreshed.disconnect(note)
    yield
    window.screenshot("first_map")
    yield from window.until(lambda: dock.job is None)
    return mapped_s[0], drawn[0], time.monotonic() - began_s


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    notes, job, editor = window.notes, window.job, dock.what_if
    if "inp" in job:
        dock.intake.import_inp(Path(job["inp"]))
        yield from window.until(lambda: dock.job is None)
    else:
        dock.network.hillside_button.click()
    yield from window.settle()
    dock.tabs.setCurrentWidget(dock.question)
    dock.question.bases["upgrade"].click()
    dock.study.set("search.seconds", job["seconds"])
    dock.question.questions["storage"].click()
    notes["storage"] = (yield from window.run(dock)).summary["storage"]
    yield from look(window, dock, "storage")
    if job.get("sites_for_a_zone"):
        press = button(dock.results.panels["Zones"], "Site a tank in this zone")
        notes["sited"] = (yield from window.run(dock, press)).summary

    dock.tabs.setCurrentWidget(dock.question)
    dock.question.questions["compare"].click()
    yield from look(window, dock, "editor")
    runs = dock.results.run_box.count()
    notes["seconds"] = [(yield from place_a_tank(window, dock, job["junction"], "300"))]
    editor.buttons["undo"].click()
    notes["seconds"].append((yield from place_a_tank(window, dock, job["junction"], "600")))
    yield from look(window, dock, "tried")
    notes["kept"] = str(kept := dock.results.run.folder / "my notes.txt")
    kept.touch()
    runs += 1
    editor.buttons["copy"].click()
    editor.tools["demand_factor"].click()  # while the copy is still running
    (yield from window.dialog("FiguresDialog")).add_button.click()
    yield from window.until(lambda: dock.job is None)
    notes["runs_added"] = dock.results.run_box.count() - runs
    notes["stayed"] = editor.isVisible()

    editor.optimiser_button.click()
    yield from window.until(lambda: dock.job is None, 200)
    notes["compared"] = dock.results.result.summary
    yield from look(window, dock, "compared")
    window.screenshot("panel", dock.results.panels["Scenarios"].widget())
    shutil.copytree(dock.results.run.folder, window.folder / "run")
    dock.tabs.setCurrentWidget(dock.question)
    yield from look(window, dock, "beside")
    notes["edits"] = [text for _, text in editor.listed]

    dock.question.questions["storage"].click()
    QTest.keyClick(dock.question.scenario, Qt.Key.Key_Down)
    yield from look(window, dock, "asked")
    notes["storage_with_it"] = (yield from window.run(dock)).summary["storage"]
    dock.tabs.setCurrentWidget(dock.question)
    window.project.write(path := str(window.folder / "project.qgz"))
    yield from window.settle()
    window.project.clear()
    notes["drawn"] = [editor.sketch.bands["tanks"].numberOfVertices()]
    window.project.read(path)
    yield from window.settle()
    dock.tabs.setCurrentWidget(dock.question)
    notes["drawn"].append(editor.sketch.bands["tanks"].numberOfVertices())
    notes["reopened"] = editor.scenarios.names
    dock.question.questions["compare"].click()
    editor.tools["mains"].click()
    unloadPlugin("standpipe")
    yield from window.settle()
    notes["tool"] = type(window.iface.mapCanvas().mapTool()).__name__
