"""Everything that can go wrong around a run. Each scene starts from a new project."""

import os
import shutil

import qgis.utils
from qgis.core import QgsApplication, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QImage
from window.panels import first, messages
from window.processes import engine_processes, engines, kill_engine, workers

NAMES = ("[% 1/0 %]", "<b>x</b>", "=1+1")


def play(window):
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    yield from base_map_only(window, dock)
    for scene in (
        renamed_and_filtered,
        removed,
        faults,
        selected_only,
        odd_names,
        read_only,
        stopped,
        killed,
        no_engine,
        project_closed,
        unloaded,
    ):
        window.iface.newProject()
        yield from window.settle(0.1)
        window.messages()
        dock.network.example_button.click()
        window.prove_the_day_alone(dock)
        yield from window.settle(0.2)
        dock.question.questions["site"].click()
        notes = window.notes[scene.__name__] = {}
        yield from scene(window, dock, dock.inputs.layers(), notes)
        notes["workers_left"] = workers()


def base_map_only(window, dock):
    QImage(8, 8, QImage.Format.Format_RGB32).save(str(window.folder / "base.png"))
    (window.folder / "base.pgw").write_text("1\n0\n0\n-1\n0\n0\n")
    window.project.addMapLayer(QgsRasterLayer(str(window.folder / "base.png"), "Base map"))
    yield from window.run(dock)
    window.notes["base_map_only"] = [dock.network.status.text(), dock.running.stage.text()]


def renamed_and_filtered(window, dock, layers, notes):
    layers["pipes"].setName("Conduites")
    layers["pipes"].setSubsetString("id <> 'P10'")
    result = yield from window.run(dock)
    notes["pipes"] = [row["id"] for row in result.rows("pipes")]
    notes["cautions"] = dock.results.caution.text()
    dock.delivery.apply_button.click()
    notes["apply"] = window.messages()


def removed(window, dock, layers, notes):
    dock.run_button.click()
    window.project.removeMapLayer(layers["pipes"])
    yield from window.until(lambda: dock.job is None)
    notes["verdict"] = dock.results.verdict.text()
    dock.delivery.apply_button.click()
    notes["apply"] = window.messages()
    yield from window.run(dock)
    notes["again"] = dock.running.stage.text()


def faults(window, dock, layers, notes):
    pipes = layers["pipes"]
    pipes.startEditing()
    pipes.changeAttributeValue(3, pipes.fields().indexOf("diameter_mm"), 0)
    yield from window.run(dock)
    problems, canvas = dock.running.problems, window.iface.mapCanvas()
    notes["listed"] = list(messages(problems))
    problems.cards[0].zoom_button.click()
    yield from window.settle(0.2)
    window.screenshot("faults")
    notes["scale"] = canvas.scale()
    notes["off_centre_m"] = pipes.getFeature(3).geometry().boundingBox().distance(canvas.center())
    notes["still_edited"] = pipes.isModified()
    pipes.rollBack()


def selected_only(window, dock, layers, notes):
    dock.question.selected_only.click()
    yield from window.run(dock)
    notes["none"] = dock.running.stage.text()
    layers["junctions"].selectByExpression("id IN ('J20', 'J55')")
    result = yield from window.run(dock)
    notes["tried"] = [site["id"] for site in result.rows("candidates")]


def odd_names(window, dock, layers, notes):
    junctions = layers["junctions"]
    renames = dict(zip(("J58", "J59", "J60"), NAMES, strict=True))
    junctions.startEditing()
    for feature in junctions.getFeatures():
        feature["id"] = renames.get(feature["id"], feature["id"])
        junctions.updateFeature(feature)
    dock.settings.rows["finance.currency"].field.setText("[% 2 %]")
    window.project.setTitle("<i>Town</i> [% 1+2 %]")
    result = yield from window.run(dock)
    window.screenshot("odd_names")
    model = first(dock.results.sites, "RowTable").model()
    notes["table"] = [model.index(row, 1).data() for row in range(3)]
    notes["verdict"] = dock.results.verdict.text()
    dock.delivery.letter_action.setChecked(True)
    dock.delivery.pdf_button.click()
    for name in ("report.pdf", "report.xlsx"):
        shutil.copyfile(result.folder / name, window.folder / name)
    junctions.rollBack()


def read_only(window, dock, layers, notes):
    layers["pumps"].setReadOnly(True)
    yield from window.run(dock)
    dock.delivery.apply_button.click()
    notes["apply"] = window.messages()
    layers["pumps"].setReadOnly(False)
    pipes = layers["pipes"]
    pipes.startEditing()
    for feature in pipes.getFeatures():
        pipes.changeAttributeValue(feature.id(), pipes.fields().indexOf("diameter_mm"), 99)
    dock.delivery.apply_button.click()
    notes["edited_since"] = window.messages()
    vectors = (each for each in layers.values() if isinstance(each, QgsVectorLayer))
    notes["modified"] = [layer.name() for layer in vectors if layer.isModified()]
    pipes.rollBack()


def start_long_run(window, dock):
    dock.question.questions["optimise"].click()
    dock.settings.rows["search.seconds"].field.setValue(3600)
    dock.settings.rows["search.workers"].field.setValue(2)
    dock.run_button.click()
    yield from window.until(dock.running.curve.isVisible)


def stopped(window, dock, layers, notes):
    yield from start_long_run(window, dock)
    yield from window.run(dock, dock.running.stop_button)
    notes["shown"] = [dock.results.verdict.text(), dock.results.caution.text()]
    yield from window.until(lambda: not workers(), 20)


def killed(window, dock, layers, notes):
    yield from window.run(dock)
    yield from start_long_run(window, dock)
    (checkpoint,) = yield from window.until(
        lambda: [*window.folder.glob("**/.standpipe-checkpoint")]
    )
    first = kill_engine()
    yield from window.until(lambda: engines().keys() - first)  # which takes the run up again
    kill_engine()
    yield from window.until(lambda: dock.job is None and not workers(), 30)
    notes["message"] = dock.running.stage.text()
    notes["earlier"] = dock.results.verdict.text()
    dock.run_button.click()
    box = yield from window.dialog("QMessageBox")
    next(each for each in box.buttons() if each.text() == "Start afresh").click()
    assert not checkpoint.exists()
    yield from window.run(dock, dock.running.stop_button)


def no_engine(window, dock, layers, notes):
    python = os.environ.pop("STANDPIPE_PYTHON")
    for state in ("missing", "half"):
        dock.run_button.click()
        dialog = yield from window.dialog("SetupDialog")
        notes[state] = dialog.status.text()
        dialog.close_button.click()
        (window.folder / "profiles/default/standpipe/engine/bin").mkdir(parents=True, exist_ok=True)
    os.environ["STANDPIPE_PYTHON"] = python


def project_closed(window, dock, layers, notes):
    yield from start_long_run(window, dock)
    window.project.clear()
    yield from window.until(lambda: not QgsApplication.taskManager().countActiveTasks(), 60)
    yield from window.settle(1)
    notes["messages"] = window.messages()
    notes["layers"] = len(window.project.mapLayers())


def unloaded(window, dock, layers, notes):
    yield from start_long_run(window, dock)
    qgis.utils.unloadPlugin("standpipe")
    yield from window.until(lambda: not engine_processes(), 60)
    yield from window.settle(0.5)
    notes["messages"] = window.messages()
    window.project.clear()
    qgis.utils.loadPlugin("standpipe")
    qgis.utils.startPlugin("standpipe")
    notes["reloaded"] = (yield from window.open_dock()).network.status.text()
