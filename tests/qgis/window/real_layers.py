"""A utility's own layers: odd names, inches, and a layer of fittings that passes for junctions."""

from qgis.PyQt.QtWidgets import QLabel
from running import memory


def play(window):
    yield from window.install_plugin()
    dock, notes = (yield from window.open_dock()), window.notes
    corners = ["0 0", "300 0", "300 200", "0 200"]
    mains = [
        (f"LineString ({corners[n - 1]}, {corners[n]})", 100 + n, inches)
        for n, inches in enumerate((4, 6, 12, 6))
    ]
    fittings = [(f"Point ({5 * n} 40)", "n/a") for n in range(60)]
    layers = [
        memory("watermains", "LineString", "DIAM_CODE:integer WP_SZ:integer", *mains),
        memory("water_nodes", "Point", "remark:string", *fittings),
        memory("wells", "Point", "head:double", ("Point (0 0)", 60.0)),
        memory("gate valves", "Point", "STATUS:string", ("Point (300 90)", "Closed")),
    ]
    window.project.addMapLayers(layers)
    dock.study.set("demand.total_lps", 3)
    yield from window.settle()
    dock.question.questions["simulate"].click()
    dock.question.bases["upgrade"].click()
    dock.run_button.click()
    mapping = yield from window.dialog("MappingDialog")
    size = mapping.pages["pipes"].rows["diameter_mm"]
    notes["units"] = [size.unit.currentText()]
    size.input.setField("WP_SZ")
    notes["units"].append(size.unit.currentText())
    notes["refused"] = (yield from window.run(dock, mapping.confirm_button)) is None
    window.screenshot("flood")
    cards = dock.running.problems.cards
    notes["kinds"] = [card.heading.text() for card in cards if card.heading.text()]
    notes["offer"] = [each.text() for each in cards[0].findChildren(QLabel)]
    dock.study.set("build.elevation_m", 10)
    result = yield from window.run(dock, cards[0].remedy_buttons[0])
    notes["told"] = window.messages()
    notes["pipes"] = [[row["diameter_mm"], row["status"]] for row in result.rows("pipes")]
