"""A master plan for the example town: decided on the map, compared, built, applied and stressed."""

import shutil

from window.hillside import look, on_the_map
from window.panels import button, click_point, first, messages, shown, table


def add(window, dock, action, layer=None, expression="", **typed):
    """Selects, chooses from the menu, types into the dialog and accepts it."""
    form = dock.settings.decisions
    if layer:
        dock.inputs.layers()[layer].selectByExpression(expression)
    form.menu.actions()[action].trigger()
    dialog = yield from window.dialog("RecordDialog")
    for key, value in typed.items():
        field = dialog.rows[key].field
        if isinstance(value, list):
            field.deselectAllOptions()
            field.setCheckedItems(value)
        else:
            (field.setText if isinstance(value, str) else field.setValue)(value)
    yield from window.settle(0.1)
    window.screenshot(f"decision_{action}", dialog)
    dialog.accept()
    if layer:
        dock.inputs.layers()[layer].removeSelection()


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    notes, settings, page = window.notes, dock.settings, dock.results
    dock.network.example_button.click()
    window.prove_the_day_alone(dock)
    dock.next_button.click()
    dock.question.questions["design"].click()
    dock.question.bases["upgrade"].click()
    yield from look(window, dock, "question")
    dock.next_button.click()
    settings.rows["search.seconds"].field.setValue(window.job.get("seconds", 0))
    settings.rows["search.evaluations"].field.setValue(window.job.get("runs", 0))
    settings.rows["design.rank_by_stress"].field.click()
    settings.rows["stress.samples"].field.setValue(window.job.get("samples", 100))
    options = ["clean and line", "parallel"]
    yield from add(window, dock, 0, "pipes", "diameter_mm <= 400", options=options)
    yield from add(window, dock, 1, "junctions", "elevation_m >= maximum(elevation_m) - 6")
    far = "$x = maximum($x)"
    yield from add(
        window, dock, 4, "junctions", far, name="School", flow_lps=20, pumps_out="Station"
    )
    yield from window.run(dock)
    problems = dock.running.problems
    notes["refused"] = list(messages(problems))
    yield from look(window, dock, "refused")

    dock.tabs.setCurrentWidget(settings)
    settings.decisions.list.setCurrentRow(0)
    settings.decisions.list.itemActivated.emit(settings.decisions.list.currentItem())
    dialog = yield from window.dialog("RecordDialog")
    dialog.rows["lining_cost_per_m"].field.setValue(30)
    dialog.rows["lined_roughness"].field.setValue(140)
    dialog.accept()
    yield from look(window, dock, "decisions")
    result = yield from window.run(dock)
    yield from look(window, dock, "plan")
    notes["summary"], panel = result.summary, page.panels["Designs"]
    notes["maps"] = [page.map_box.itemText(n) for n in range(page.map_box.count())]
    window.screenshot("panel", panel.widget())
    dock.delivery.pdf_button.click()
    window.messages()
    shutil.copytree(page.run.folder, window.folder / "run")
    page.map_box.setCurrentText("Most trihalomethanes (THM), µg/L")
    yield from look(window, dock, "thm")
    page.map_box.setCurrentText("Pipe changes")

    click_point(panel, -1)
    yield from look(window, dock, "dearest")
    notes["clicked"] = first(panel, "RowTable").currentIndex().row()
    layers = {layer.name(): layer for layer in window.iface.mapCanvas().layers()}
    drawn = layers[f"Design {notes['clicked'] + 1}"].getFeatures()
    notes["drawn"] = sorted(each["id"] for each in drawn if each["class"])
    shown(panel, "QComboBox")[1].setCurrentIndex(1)
    yield from look(window, dock, "compared")
    notes["compared"] = (
        table(panel, "Design 1"),
        [e.name() for e in window.iface.mapCanvas().layers()],
    )
    notes["built"] = (yield from window.run(dock, button(panel, "Build this design"))).summary
    notes["laid"] = sorted(p["id"] for p in page.result.rows("pipes") if p["change"] != "kept")

    built = page.run
    (action,) = (each for each in page.menu.actions() if each.text() == "Stress this result")
    action.trigger()
    yield from window.until(lambda: dock.job is None)
    notes["result_stressed"] = page.result.summary
    page.select(built)
    dock.delivery.apply_button.click()
    dialog = yield from window.dialog("ApplyDialog")
    window.screenshot("apply", dialog)
    dialog.accept()
    window.messages()
    dock.question.questions["simulate"].click()
    notes["applied"] = (yield from window.run(dock)).summary
    dock.question.questions["stress"].click()
    dock.tabs.setCurrentWidget(settings)
    yield from look(window, dock, "stress_settings")
    notes["stressed"] = (yield from window.run(dock)).summary
    yield from look(window, dock, "stress")
    notes["stress_map"] = on_the_map(window)
    window.screenshot("stress_panel", page.panels["Stress"].widget())
    dock.delivery.pdf_button.click()
    shutil.copytree(page.run.folder, window.folder / "stress")
