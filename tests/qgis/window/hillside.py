"""A town of five stations: its segments, the analyst's changes to them, and a design for each."""

import shutil

from qgis.PyQt.QtTest import QTest
from window.french import clipped, out_of_reach
from window.panels import click_row, first, messages, verdict

CUTS = {"bad_cut": "P10", "cut": "P131"}  # the first pipe is in a loop


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def on_the_map(window):
    layers = window.iface.mapCanvas().layers()
    return [key for each in layers if (key := each.customProperty("standpipe/theme"))]


def look(window, dock, name):
    window.messages()
    window.activate()
    yield from window.settle(0.3)
    window.screenshot(name)
    window.notes.setdefault("clipped", []).extend(clipped(dock))
    window.notes.setdefault("out_of_reach", []).extend(out_of_reach(dock))


def state(dock):
    return {
        "segments": {each["id"]: each["excluded"] for each in dock.results.result.segments},
        "settings": {k: v for k, v in dock.study.settings.items() if k.startswith("segments.")},
        "runs": dock.results.run_box.count(),
    }


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    dock.network.hillside_button.click()
    window.prove_the_day_alone(dock)
    yield from look(window, dock, "hillside")
    dock.question.questions["partition"].click()
    yield from window.run(dock)
    yield from look(window, dock, "segments")
    window.notes["found"] = state(dock) | {"map": on_the_map(window)}
    yield from edit_segments(window, dock)
    yield from design(window, dock)


def edit_segments(window, dock):
    panel, notes = dock.results.segments, window.notes
    last, second = (each["id"] for each in dock.results.result.segments[:2])
    notes["edited"] = [last, second]
    click_row(panel, last)
    yield from look(window, dock, "one_segment")
    notes["facts"] = first(panel, "QLabel").text()
    yield from window.run(dock, panel.merge_button)
    notes["merged"] = state(dock)

    panel.split_button.click()
    notes["asked_to_select"] = window.messages(), window.iface.activeLayer().name()
    for name, pipe in CUTS.items():
        window.theme("pipes").selectByExpression(f"id = '{pipe}'")
        yield from window.run(dock, panel.split_button)
        notes[name] = state(dock) | {"said": said(dock)}
        yield from look(window, dock, name)
    dock.results.segment_box.setCurrentText(second)
    yield from window.run(dock, panel.exclude_button)
    notes["excluded"] = state(dock)
    yield from look(window, dock, "edited")
    for _ in range(2):
        yield from window.run(dock, panel.undo_buttons[0])
    notes["undone"] = state(dock)


def said(dock):
    problems = dock.running.problems
    return list(messages(problems)) if problems.isVisible() else []


def design(window, dock):
    page, notes = dock.results, window.notes
    page.segments.design_button.click()
    dock.next_button.click()
    settings = dock.settings
    settings.rows["search.seconds"].field.setValue(window.job["seconds"])
    QTest.keyClicks(settings.rows["sensitivity.energy_price"].field, "0.8; 3")
    notes["offered"] = [*settings.rows, *settings.tables, *settings.land.keys, *dock.network.rows]
    settings.land_fold.setCollapsed(False)
    yield from window.settle(0.2)
    settings.ensureWidgetVisible(settings.land.price_field, 0, 100)
    yield from look(window, dock, "land")
    result = yield from window.run(dock)
    yield from look(window, dock, "all_segments")
    notes["design"] = {"summary": result.summary, "map": on_the_map(window)}

    tank = max(result.summary["tanks"], key=lambda each: each["main_m"])
    page.tabs.setCurrentWidget(page.segments)
    click_row(page.segments, tank["segment"])
    page.tabs.setCurrentWidget(page.sites)
    yield from look(window, dock, "segment")
    model, surface = first(page.sites, "RowTable").model(), window.theme("surface")
    notes["segment"] = {
        "id": tank["segment"],
        "verdict": verdict(page),
        "break_even": page.caution.text(),
        "map": on_the_map(window),
        "rows": [model.index(row, 1).data() for row in range(model.rowCount())],
        "sites": [s["id"] for s in result.rows("candidates") if s["segment"] == tank["segment"]],
        "band": surface.renderer().band(),
        "legends": [
            legend(window.theme("tae")),
            [text for text, _ in surface.legendSymbologyItems()],
        ],
    }
    page.tabs.setCurrentWidget(page.costs)
    for key in ("surface", "near_best"):
        page.map_box.setCurrentText(window.theme(key).name())
        yield from look(window, dock, key)
        notes[key] = on_the_map(window)
    notes["options"] = first(page.costs, "TextTable").rows

    dock.delivery.pdf_button.click()
    shutil.copytree(page.run.folder, window.folder / "run")
    dock.delivery.apply_button.click()
    dialog = yield from window.dialog("ApplyDialog")
    yield from window.settle(0.2)
    window.screenshot("apply", dialog)
    notes["deletions"] = dialog.deletions.text()
    dialog.reject()

    window.project.write(str(window.folder / "hillside.qgz"))
    yield from window.settle(0.3)
    window.project.read(str(window.folder / "hillside.qgz"))
    yield from look(window, dock, "reopened")
    notes["reopened"] = {
        "shown": [page.segment_box.currentText(), page.map_box.currentText()],
        "surface": [window.theme("surface").source(), window.theme("surface").renderer().band()],
        "broken": [x.name() for x in window.project.mapLayers().values() if not x.isValid()],
    }
