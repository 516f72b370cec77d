"""The first part of docs/tutorial.md, step by step: a tank for the hillside's orchard."""

import shutil

from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton
from window.hillside import look
from window.looking import ask, click
from window.panels import button, click_row, first, shown, verdict
from window.what_if import place_a_tank

ZONE, TOP = "Orchard", "J176"  # and its highest junction


class Opener(QObject):
    """Notes what would be opened, in place of a browser or a spreadsheet."""

    def __init__(self):
        super().__init__()
        self.paths = []
        for scheme in ("file", "http", "https"):
            QDesktopServices.setUrlHandler(scheme, self.note)

    @pyqtSlot(QUrl)
    def note(self, url):
        self.paths.append(url.toLocalFile() or url.toString())


def press(control):
    assert control.isVisible()
    assert control.isEnabled()
    QTest.mouseClick(control, Qt.MouseButton.LeftButton)


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    press(dock.network.hillside_button)
    yield from window.settle()
    press(dock.next_button)
    yield from look(window, dock, "question")
    press(dock.question.bases["upgrade"])
    yield from see_the_water(window, dock)
    yield from find_what_is_lacking(window, dock)
    yield from try_a_tank(window, dock)
    yield from hand_it_on(window, dock)
    yield from check_your_tank(window, dock)


def see_the_water(window, dock):
    notes, panel = window.notes, dock.results.look
    result = yield from ask(window, dock, "run-model")
    notes["ran"] = verdict(dock.results)
    yield from look(window, dock, "ran")
    top = next(row for row in result.rows("junctions") if row["id"] == TOP)
    river = next(row for row in result.rows("reservoirs") if row["id"] == "River")
    yield from click(window, top)
    notes["day"] = [first(panel, "ChartView").chart.title, first(panel, "QLabel").text()]
    yield from look(window, dock, "day")
    QTest.keyClick(first(panel, "QComboBox"), Qt.Key.Key_Down)
    for row in (river, top):
        yield from click(window, row)
    notes["section"] = first(panel, "ChartView").chart.title
    yield from look(window, dock, "section")


def find_what_is_lacking(window, dock):
    notes, page = window.notes, dock.results
    yield from ask(window, dock, "fire-flow")
    notes["fire"] = verdict(page)
    yield from look(window, dock, "fire")
    yield from ask(window, dock, "storage")
    click_row(zones := page.panels["Zones"], ZONE)
    notes["storage"] = [verdict(page), *(each.text() for each in shown(zones, "QLabel"))]
    yield from look(window, dock, "storage")
    result = yield from window.run(dock, button(zones, "Site a tank in this zone"))
    notes["sited"], notes["sites_map"] = result.summary, page.map_box.currentText()
    yield from look(window, dock, "sited")
    page.tabs.setCurrentWidget(page.panels["In brief"])
    yield from look(window, dock, "in_brief")


def try_a_tank(window, dock):
    dock.tabs.setCurrentWidget(dock.question)
    dock.question.questions["compare"].click()
    yield from window.settle(0.3)
    yield from place_a_tank(window, dock, TOP, "500")
    yield from look(window, dock, "own_tank")
    window.notes["can_optimise"] = dock.what_if.optimiser_button.isVisible()
    press(dock.what_if.results_button)
    window.notes["compared"] = dock.results.result.summary
    yield from look(window, dock, "yours")
    click_row(dock.results.panels["Scenarios"], "The optimiser's")
    window.notes["its_map"] = dock.results.map_box.currentText()
    yield from look(window, dock, "the_optimisers")


def hand_it_on(window, dock):
    opener, delivery = Opener(), dock.delivery
    for name, control in (("pdf", delivery.pdf_button), ("page", delivery.page_button)):
        press(control)
        yield from window.settle(0.3)
        window.screenshot(name)
        offered = window.iface.messageBar().currentItem().findChildren(QPushButton)
        press(next(each for each in offered if each.text() == "Open"))
        window.messages()
    press(delivery.workbook_button)
    window.notes |= {"opened": opener.paths, "complaints": window.messages()}
    for path in opener.paths:
        shutil.copy(path, window.folder)


def check_your_tank(window, dock):
    dock.tabs.setCurrentWidget(dock.question)
    dock.question.questions["storage"].click()
    QTest.keyClick(dock.question.scenario, Qt.Key.Key_Down)
    zones = (yield from window.run(dock)).summary["storage"]["zones"]
    window.notes["with_yours"] = next(each for each in zones if each["junction"] == "J152")
    yield from look(window, dock, "with_yours")
