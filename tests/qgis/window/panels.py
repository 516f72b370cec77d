"""Finds what a tab of the results shows."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest


def shown(panel, kind):
    """Its widgets of the class of that name, from the top."""
    return [widget for widget in panel.widgets if type(widget).__name__ == kind]


def first(panel, kind):
    return shown(panel, kind)[0]


def button(panel, text):
    (only,) = (each for each in shown(panel, "QPushButton") if each.text() == text)
    return only


def table(panel, heading):
    """The rows of the first table that has that heading."""
    return next(each.rows for each in shown(panel, "TextTable") if heading in each.rows[0])


def verdict(page):
    """The headline of the page of results, with the sentences that follow it."""
    return f"{page.verdict.text()} {page.reasons.text()}".strip()


def messages(problems):
    """Every message of a list of problems, by going through each kind."""
    for card in problems.cards:
        for index in range(len(card.kind.problems)):
            card.chooser.setCurrentIndex(index)
            yield card.text.text()


def click_point(panel, number):
    chart = first(panel, "ChartView")
    QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=chart.points[number].toPoint())


def click_row(panel, name):
    table = first(panel, "RowTable")
    (index,) = table.model().match(table.model().index(0, 0), Qt.ItemDataRole.DisplayRole, name)
    table.scrollTo(index)
    place = table.visualRect(index).center()
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)
