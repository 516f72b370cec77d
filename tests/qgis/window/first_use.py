"""A new user's first minutes: install, open the example, set up the engine, and run the main job."""

import processing
from qgis.PyQt.QtWidgets import QApplication


def note_result(window, name):
    sites, pipes = window.result_layer("candidates"), window.result_layer("pipes")
    window.notes[name] = {
        "folder": sites.source().rpartition("/result.gpkg")[0],
        "explained": sum(bool(f["tae"]) != bool(f["reason"]) for f in sites.getFeatures()),
        "layers": [n.name() for n in window.project.layerTreeRoot().children()[0].children()],
        "site_legend": [item.label() for item in sites.renderer().legendSymbolItems()],
        "pipe_legend": [item.label() for item in pipes.renderer().legendSymbolItems()],
        "messages": [item.text() for item in window.iface.messageBar().items()],
    }


def play(window):
    yield from window.install_plugin()
    window.choose("example")
    yield from window.settle()
    window.screenshot("example")

    window.choose("optimise")
    setup = yield from window.dialog("SetupDialog")
    yield from window.settle()
    window.longest_freeze_s = 0
    setup.install_button.click()
    yield from window.until(lambda: setup.bar.value() > 50 or setup.install_button.isEnabled(), 480)
    window.screenshot("setup", setup)
    yield from window.until(setup.install_button.isEnabled, 480)
    window.notes["setup"] = setup.status.text() + setup.details.toPlainText()
    setup.close_button.click()

    dialog = yield from window.dialog("AlgorithmDialog")
    yield from window.settle()
    window.screenshot("dialog", dialog)
    dialog.setParameters({"SEARCH_SECONDS": window.job["seconds"]})
    dialog.runButton().click()
    ticks = window.ticks
    yield from window.until(
        lambda: window.result_layer("candidates") and dialog.runButton().isEnabled()
    )
    window.notes["ticks_while_running"] = window.ticks - ticks
    window.notes["longest_freeze_s"] = window.longest_freeze_s
    window.screenshot("log", dialog)
    dialog.close()
    yield from window.settle()
    window.screenshot("map")
    note_result(window, "town")

    if window.job.get("network"):
        yield from real_network_as_layers(window)


def real_network_as_layers(window):
    window.project.clear()
    window.iface.messageBar().clearWidgets()
    converted = processing.run(
        "standpipe:convert",
        {"INPUT": window.job["network"], "LOAD": False, "OUTPUT": str(window.folder / "layers")},
    )
    for name in ("pipes", "pumps", "reservoirs", "junctions"):
        window.iface.addVectorLayer(f"{converted['GEOPACKAGE']}|layername={name}", name, "ogr")
    yield from window.settle()
    window.choose("optimise")
    dialog = yield from window.dialog("AlgorithmDialog")
    dialog.setParameters({"SEARCH_SECONDS": window.job["seconds"]})
    dialog.runButton().click()
    yield from window.until(
        lambda: window.result_layer("candidates") and dialog.runButton().isEnabled()
    )
    dialog.close()
    QApplication.processEvents()
    yield from window.settle()
    window.screenshot("real_network")
    note_result(window, "real")
