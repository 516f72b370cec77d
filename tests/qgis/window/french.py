"""The dock on a small screen, in French, in a dark theme, and by keyboard alone."""

import shutil

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QGroupBox,
    QLabel,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QTabBar,
    QWidget,
)
from window.panels import first


def clipped(dock):
    """Whatever is showing and needs more room than it has."""
    for widget in filter(QWidget.isVisible, dock.findChildren(QWidget)):
        width_of = widget.fontMetrics().horizontalAdvance
        if isinstance(widget, QScrollArea) and widget.horizontalScrollBar().maximum():
            yield type(widget).__name__
        elif isinstance(widget, QLabel) and widget.heightForWidth(widget.width()) > widget.height():
            yield widget.text()
        elif isinstance(widget, QTabBar) and widget.sizeHint().width() > widget.width():
            yield widget.tabText(0)
        elif isinstance(widget, QPushButton) and width_of(widget.text()) > widget.width():
            yield widget.text()
        elif isinstance(widget, QComboBox) and width_of(widget.currentText()) > widget.width() - 24:
            yield widget.currentText()


def out_of_reach(dock):
    """The controls that the Tab key never comes to."""
    dock.tabs.tabBar().setFocus()
    reached = set()
    for _ in range(400):
        reached.add(QApplication.focusWidget())
        if not dock.isAncestorOf(QApplication.focusWidget()):
            break
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
    for widget in dock.widget().findChildren((QAbstractButton, QAbstractSpinBox, QComboBox)):
        # Arrow keys move among radio buttons, and the space bar opens a fold.
        is_part = isinstance(widget.parent(), (QGroupBox, QLineEdit)) or not widget.isEnabled()
        group = widget.group() if isinstance(widget, QAbstractButton) else None
        ways_in = set(group.buttons() if group else [widget])
        if widget.isVisible() and not is_part and not reached & ways_in:
            yield widget.accessibleName() or widget.text()


def press(widget, key=Qt.Key.Key_Space):
    widget.setFocus()
    QTest.keyClick(widget, key)


def look(window, dock, name):
    yield from window.settle(0.2)
    window.screenshot(name)
    window.notes.setdefault("clipped", []).extend(clipped(dock))
    window.notes.setdefault("out_of_reach", []).extend(out_of_reach(dock))


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    window.activate()
    press(dock.network.example_button)
    window.prove_the_day_alone(dock)
    yield from look(window, dock, "network")
    press(dock.next_button)
    yield from look(window, dock, "question")
    press(dock.next_button)
    settings = dock.settings
    for key, typed in (("search.seconds", "3"), ("limits.min_pressure_m", "22,5")):
        settings.rows[key].field.selectAll()
        QTest.keyClicks(settings.rows[key].field, typed + "\r")
    for fold in (*settings.folds.values(), settings.others):
        press(fold)
    tariff = settings.tables["energy.price_per_kwh"]
    QApplication.clipboard().setText("0,08\n" * 7 + "0,21\n" * 17)
    QTest.keyClick(tariff.table, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    settings.tables["pipes.catalogue"].table.item(0, 1).setText("41,5")
    yield from look(window, dock, "settings")
    window.screenshot("all_settings", settings.widget())
    dock.study.export(window.folder / "study.toml")

    press(dock.run_button)
    yield from window.until(lambda: dock.running.curve.isVisible() or dock.job is None)
    yield from look(window, dock, "progress")
    yield from window.until(lambda: dock.job is None)
    page = dock.results
    for index in range(page.tabs.count()):
        page.tabs.setCurrentIndex(index)
        yield from look(window, dock, f"results_{index}")
    page.tabs.setCurrentIndex(0)
    for index in reversed(range(page.map_box.count())):
        page.map_box.setCurrentIndex(index)
        window.notes["clipped"].extend(clipped(dock))
    press(first(page.sites, "RowTable"), Qt.Key.Key_Down)
    press(dock.delivery.pdf_button)
    shutil.copytree(page.run.folder, window.folder / "run")
    window.notes |= {
        "verdict": page.verdict.text(),
        "site": first(page.sites, "QLabel").text(),
        "summary": page.result.summary,
        "sizes": [window.main.width(), window.main.height(), dock.width()],
        "lightness": first(page.sites, "ChartView").palette().windowText().color().lightness(),
    }
