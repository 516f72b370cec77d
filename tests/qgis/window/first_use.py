"""A new user's first minutes, from installing the ZIP to the PDF."""

import shutil
from pathlib import Path

from qgis.PyQt.QtWidgets import QApplication
from window.panels import button, first, table, verdict


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def values(layer, field):
    return {feature["id"]: feature[field] for feature in layer.getFeatures()}


def turn_to(window, dock, page, name):
    dock.tabs.setCurrentWidget(page)
    yield from window.settle(0.2)
    window.screenshot(name)


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    window.notes["empty"] = dock.network.status.text()
    window.screenshot("empty")
    dock.network.example_button.click()
    yield from window.settle()
    window.notes["found"] = dock.network.status.text()
    window.screenshot("network")
    yield from turn_to(window, dock, dock.question, "question")
    window.notes["filled_in"] = dock.question.adopted.text()
    dock.next_button.click()
    dock.settings.rows["search.seconds"].field.setValue(window.job["seconds"])
    yield from turn_to(window, dock, dock.settings, "settings")

    yield from first_run(window, dock)
    yield from explore(window, dock)
    yield from print_report(window, dock)
    yield from second_run(window, dock)
    yield from write_back(window, dock)
    yield from reopen(window, dock)
    if window.job.get("network"):
        yield from real_network_as_layers(window, dock)


def first_run(window, dock):
    dock.run_button.click()
    ticks, window.longest_freeze_s = window.ticks, 0
    yield from window.until(lambda: dock.running.bar.value() > 60 or dock.job is None)
    window.notes["stage"] = dock.running.stage.text()
    window.notes["curve"] = list(dock.running.curve.chart.series[0])
    window.screenshot("progress")
    yield from window.until(lambda: dock.job is None)
    window.notes["ticks_while_running"] = window.ticks - ticks
    yield from window.settle()
    window.notes["longest_freeze_s"] = window.longest_freeze_s
    window.messages()
    yield from window.settle(0.3)
    window.screenshot("map")
    window.notes |= {"summary": dock.results.result.summary, "verdict": verdict(dock.results)}


def explore(window, dock):
    page, sites = dock.results, dock.results.result.rows("candidates")
    window.click_map(sites[20]["geometry"].asPoint())
    yield from window.settle(0.2)
    window.screenshot("site")
    window.notes["clicked"] = {
        "wanted": sites[20]["id"],
        "row": first(page.sites, "RowTable").currentIndex().row(),
        "about": first(page.sites, "QLabel").text(),
        "bars": [(name, sum(parts)) for name, parts in first(page.sites, "ChartView").chart.bars],
        "tae": sites[20]["tae"],
    }
    first(page.sites, "RowTable").selectRow(5)
    selected = [feature["id"] for feature in window.theme("tae").getSelectedFeatures()]
    window.notes["row_selects"] = selected == [sites[5]["id"]]
    window.notes["maps"] = {}
    for index in [*range(1, page.map_box.count()), 0]:
        page.map_box.setCurrentIndex(index)
        yield from window.settle(0.2)
        window.screenshot(f"map_{index}")
        canvas = window.iface.mapCanvas()
        shown = next(each for each in canvas.layers() if each.name() == page.map_box.currentText())
        window.notes["maps"][shown.name()] = {
            "renderer": shown.renderer().type(),
            "legend": legend(shown),
            "animated": canvas.mapSettings().isTemporal(),
        }
    for panel, name in (
        (page.costs, "costs"),
        (page.panels["Proof"], "proof"),
        (page.panels["Controls"], "controls"),
        (page.problems, "problems"),
    ):
        page.tabs.setCurrentWidget(panel)
        yield from turn_to(window, dock, page, name)
    window.screenshot("costs_panel", page.costs.widget())
    window.notes["proof"] = table(page.panels["Proof"], "Outcome")
    window.notes["service"] = table(page.costs, "Before")
    page.tabs.setCurrentWidget(page.sites)


def print_report(window, dock):
    dock.delivery.pdf_button.click()
    yield from window.settle(0.2)
    window.notes["printed"] = window.messages()
    shutil.copyfile(dock.results.run.folder / "report.pdf", window.folder / "report.pdf")
    window.notes["layouts"] = [each.name() for each in window.project.layoutManager().layouts()]
    button(dock.results.panels["Controls"], "Sheet for the operator").click()
    shutil.copyfile(dock.results.run.folder / "operator.pdf", window.folder / "operator.pdf")


def second_run(window, dock):
    page = dock.results
    first(page.sites, "RowTable").selectRow(12)
    wanted = page.result.rows("candidates")[12]["id"]
    result = yield from window.run(dock, button(page.sites, "Use this site"))
    window.notes["used_site"] = [wanted, result.summary["tanks"][0]["node"]]
    page.tabs.setCurrentWidget(page.costs)
    page.costs.other.setCurrentIndex(1)
    window.messages()
    yield from window.settle()
    window.screenshot("compare")
    window.notes["compared"] = {name: rest for name, *rest in table(page.costs, "This run")}
    page.run_box.setCurrentIndex(0)


def write_back(window, dock):
    pipes, design = dock.inputs.layers()["pipes"], dock.results.result
    before = values(pipes, "diameter_mm")
    dock.delivery.apply_button.click()
    dialog = yield from window.dialog("ApplyDialog")
    yield from window.settle(0.2)
    window.screenshot("apply", dialog)
    notes = window.notes["write_back"] = {"touched_by_preview": pipes.isModified()}
    dialog.apply_button.click()
    yield from window.settle(0.2)
    window.screenshot("applied")
    notes["messages"] = window.messages()
    notes["diameters"] = values(pipes, "diameter_mm")
    notes["designed"] = {row["id"]: row["diameter_mm"] for row in design.rows("pipes")}
    notes["floors"] = values(dock.inputs.layers()["tanks"], "elevation_m")
    dock.question.questions["simulate"].click()
    notes["simulated"] = (yield from window.run(dock)).summary
    dock.delivery.refresh()
    dock.delivery.undo_action.trigger()
    notes["undone"] = values(pipes, "diameter_mm") == before
    notes["modified"] = [name for name, each in dock.inputs.layers().items() if each.isModified()]
    for layer in dock.inputs.layers().values():
        layer.rollBack()
    window.messages()


def reopen(window, dock):
    home, moved = window.folder / "home", window.folder / "moved"
    home.mkdir()
    window.project.write(str(home / "town.qgz"))
    yield from window.settle(0.3)
    window.project.clear()
    shutil.rmtree(window.folder / "profiles/default/standpipe/runs")
    home.rename(moved)
    window.project.read(str(moved / "town.qgz"))
    yield from window.settle()
    box = dock.results.run_box
    box.setCurrentIndex(0)
    yield from window.settle()
    window.screenshot("reopened")
    window.notes["reopened"] = {
        "runs": [box.itemText(index) for index in range(box.count())],
        "verdict": verdict(dock.results),
        "broken": [
            each.name() for each in window.project.mapLayers().values() if not each.isValid()
        ],
        "settings": dock.study.settings,
        "layouts": [each.name() for each in window.project.layoutManager().layouts()],
    }


def real_network_as_layers(window, dock):
    window.project.clear()
    assert dock.network.example_button.isVisible()  # its fold opened while the page was hidden
    dock.intake.import_inp(Path(window.job["network"]))
    yield from window.until(lambda: dock.job is None)
    QApplication.processEvents()
    dock.settings.rows["search.seconds"].field.setValue(window.job["seconds"])
    dock.run_button.click()
    asked = yield from window.dialog("BasisDialog")
    yield from window.settle(0.2)
    window.screenshot("built_or_planned", asked)
    buttons = (*asked.bases.values(), *dock.question.bases.values())
    window.notes["chosen"] = asked.go_button.isEnabled() or any(b.isChecked() for b in buttons)
    asked.bases["new"].click()
    result = yield from window.run(dock, asked.go_button)
    window.screenshot("real_network")
    sites = result.rows("candidates")
    explained = sum(bool(site["tae"]) != bool(site["reason"]) for site in sites)
    window.notes["real"] = result.summary | {"explained": explained}
    window.notes["real_has_crs"] = window.project.crs().isValid()
    dock.delivery.pdf_button.click()
    shutil.copyfile(dock.results.run.folder / "report.pdf", window.folder / "real.pdf")
