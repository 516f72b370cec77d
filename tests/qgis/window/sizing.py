"""The example town's pipes: sized from a catalogue of two materials, killed, resumed and applied."""

import shutil

from qgis.PyQt.QtWidgets import QMessageBox
from window.hillside import legend, look, on_the_map
from window.panels import button, first
from window.processes import engines, kill_engine

CATALOGUE = """Diameter (mm);Price per m;Roughness;Material
63;38;150;PE
90;52;150;PE
110;64;150;PE
160;98;150;PE
200;150;130;{iron}
250;195;130;{iron}
300;240;130;{iron}
400;350;130;{iron}
500;470;130;{iron}
600;600;130;{iron}
"""


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    notes, settings, page = window.notes, dock.settings, dock.results
    dock.network.example_button.click()
    window.prove_the_day_alone(dock)
    dock.next_button.click()
    dock.question.questions["size-pipes"].click()
    dock.question.bases["new"].click()
    yield from look(window, dock, "question")
    dock.next_button.click()
    (window.folder / "pipes.csv").write_text(CATALOGUE.format(iron=window.job.get("iron", "Iron")))
    settings.tables["pipes.catalogue"].read_file(window.folder / "pipes.csv")
    settings.rows["pipes.front"].field.click()
    settings.rows["search.seconds"].field.setValue(600)
    settings.row_folds["Which pipes?"].setCollapsed(False)
    settings.folds["pipes.catalogue"].setCollapsed(False)
    settings.rows["pipes.fixed"].pick_button.click()
    notes["none_selected"] = settings.rows["pipes.fixed"].note.text()
    pipes = dock.inputs.layers()["pipes"]
    for key, ids in (("fixed", "'P1'"), ("groups", "'P20', 'P21'"), ("groups", "'P3', 'P70'")):
        pipes.selectByExpression(f"id IN ({ids})")
        settings.rows[f"pipes.{key}"].pick_button.click()
    pipes.removeSelection()
    notes["typed"] = settings.rows["pipes.groups"].field.text()
    yield from window.settle(0.2)
    settings.verticalScrollBar().setValue(settings.row_folds["Which pipes?"].y())
    yield from look(window, dock, "which_pipes")

    dock.run_button.click()
    yield from window.until(lambda: list(window.folder.glob("**/.standpipe-checkpoint")))
    killed = kill_engine()
    yield from window.until(lambda: engines().keys() - killed)  # which takes the run up again
    kill_engine()
    yield from window.until(lambda: dock.job is None)
    settings.rows["search.seconds"].field.setValue(window.job["seconds"])
    dock.run_button.click()
    box = yield from window.dialog(QMessageBox.__name__)
    window.screenshot("resume", box)
    (go_on,) = (each for each in box.buttons() if each.text() == "Go on from there")
    result = yield from window.run(dock, go_on)
    yield from look(window, dock, "sized")
    notes["sized"] = {"summary": result.summary, "map": on_the_map(window)}
    notes["legend"] = legend(window.theme("diameters"))
    notes["pipes"] = {
        row["id"]: [row[key] for key in ("diameter_mm", "roughness", "new_material", "change")]
        for row in result.rows("pipes")
    }

    page.tabs.setCurrentWidget(front := page.panels["Resilience"])
    first(front, "RowTable").selectRow(2)
    yield from look(window, dock, "front")
    notes["shown"] = [each.name() for each in window.iface.mapCanvas().layers()]
    page.tabs.setCurrentWidget(page.costs)
    yield from window.settle(0.2)
    notes["back"] = on_the_map(window)
    dock.delivery.pdf_button.click()
    shutil.copytree(page.run.folder, window.folder / "run")

    page.tabs.setCurrentWidget(front := page.panels["Resilience"])
    first(front, "RowTable").selectRow(2)
    result = yield from window.run(dock, button(front, "Design for this resilience"))
    notes["resilient"] = result.summary
    notes["wanted"] = {
        row["id"]: [row["diameter_mm"], row["roughness"]] for row in result.rows("pipes")
    }
    dock.delivery.apply_button.click()
    (yield from window.dialog("ApplyDialog")).accept()
    notes["applied"] = {f["id"]: [f["diameter_mm"], f["roughness"]] for f in pipes.getFeatures()}
