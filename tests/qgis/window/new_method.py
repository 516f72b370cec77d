"""Asks the question of a method that a newcomer has added, and prints its report."""

import shutil

from qgis.core import QgsApplication
from window.hillside import legend, look, on_the_map
from window.panels import table


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    notes, page = window.notes, dock.results
    algorithm = QgsApplication.processingRegistry().algorithmById("standpipe:storeys")
    notes["parameters"] = [each.name() for each in algorithm.parameterDefinitions()]
    dock.network.example_button.click()
    dock.next_button.click()
    dock.question.questions["storeys"].click()
    dock.next_button.click()
    yield from look(window, dock, "settings")
    row = dock.settings.rows["storeys.height_m"]
    notes["form"] = row.name.text(), row.field.isVisible()
    row.field.setValue(4)
    result = yield from window.run(dock)
    yield from look(window, dock, "result")
    notes["tab"] = page.tabs.tabText(page.tabs.currentIndex())
    notes["table"] = table(page.tabs.currentWidget(), "Storeys")
    notes["map"], notes["legend"] = on_the_map(window), legend(window.theme("storeys"))
    notes["pressures_m"] = {row["id"]: row["min_pressure_m"] for row in result.rows("junctions")}
    dock.delivery.pdf_button.click()
    shutil.copytree(page.run.folder, window.folder / "run")
