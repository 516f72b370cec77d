"""Runs inside QGIS. A script is a generator that yields whenever it waits, so the window stays live."""

import gc
import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget
from qgis.utils import iface, plugins


class Window:
    def __init__(self):
        self.job = json.loads(os.environ["WINDOW_JOB"])
        self.folder = Path(self.job["folder"])
        self.iface = iface  # QGIS holds this itself, and none of what it returns
        self.notes = {"failures": []}
        self.ticks, self.longest_freeze_s = 0, 0.0
        self._last_tick = time.monotonic()
        sys.path.append(self.job["tests"])
        self._steps = self._play()
        sys.excepthook = self._note_failure
        QTimer.singleShot(500, self._tick)

    @property
    def main(self):
        return iface.mainWindow()

    @property
    def project(self):
        return QgsProject.instance()

    def _play(self):
        """To the script's end, or until the job's `pictures` are all taken."""
        pictures = [self.folder / f"{name}.png" for name in self.job.get("pictures", ())]
        for _ in runpy.run_path(self.job["script"])["play"](self):
            if pictures and all(each.exists() for each in pictures):
                return
            yield

    def _note_failure(self, *error):
        self.notes["failures"].append("".join(traceback.format_exception(*error)))

    def _tick(self):
        self.longest_freeze_s = max(self.longest_freeze_s, time.monotonic() - self._last_tick)
        self.ticks += 1
        try:
            next(self._steps)
        except BaseException as error:
            if not isinstance(error, StopIteration):
                self._note_failure(*sys.exc_info())
                self.screenshot("failure")
            (self.folder / "notes.json").write_text(json.dumps(self.notes, indent=1))
            os._exit(0)
        self._last_tick = time.monotonic()
        QTimer.singleShot(30, self._tick)

    def until(self, condition, seconds=120):
        deadline = time.monotonic() + seconds
        while not (value := condition()):
            assert not self.notes["failures"], "the plugin raised"
            assert time.monotonic() < deadline, "it waited in vain"
            yield
        return value

    def settle(self, seconds=0.6):
        gc.collect()  # as Python may at any time
        deadline = time.monotonic() + seconds
        yield from self.until(lambda: time.monotonic() > deadline)
        yield from self.until(lambda: not iface.mapCanvas().isDrawing())

    def install_plugin(self):
        import pyplugin_installer

        self.main.setGeometry(QApplication.primaryScreen().geometry())
        self.main.findChild(QDockWidget, "Browser").hide()
        pyplugin_installer.instance().installFromZipFile(self.job["zip"])
        yield from self.until(lambda: QgsApplication.processingRegistry().providerById("standpipe"))
        iface.messageBar().clearWidgets()

    def activate(self):
        QApplication.setActiveWindow(self.main)  # there is no window manager to do it

    def choose(self, action):
        self.main.findChild(QAction, f"standpipe_{action}").trigger()

    def dialog(self, class_name):
        def shown():
            gc.collect()
            widgets = QApplication.topLevelWidgets()
            return next(
                (w for w in widgets if type(w).__name__ == class_name and w.isVisible()), None
            )

        return (yield from self.until(shown))

    def open_dock(self):
        self.choose("open")
        yield from self.settle(0.3)
        return plugins["standpipe"].dock

    def run(self, dock, press=None):
        """Returns the new run's result, or None if there is none."""
        before = dock.results.run
        (press or dock.run_button).click()
        yield from self.until(lambda: dock.job is None)
        yield from self.settle(0.3)
        return dock.results.result if dock.results.run is not before else None

    def prove_the_day_alone(self, dock):
        """For a walk that is about something else. The manual's pictures keep the standard."""
        if not self.job.get("keeps_standard"):
            dock.study.set("service.standard", "none")

    def theme(self, key):
        """That layer of the newest result."""
        layers = (node.layer() for node in self.project.layerTreeRoot().findLayers())
        return next(
            (each for each in layers if each.customProperty("standpipe/theme") == key), None
        )

    def click_map(self, point):
        canvas = iface.mapCanvas()
        pixel = canvas.getCoordinateTransform().transform(point)
        place = QPoint(round(pixel.x()), round(pixel.y()))
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=place)

    def messages(self):
        """Those on the message bar, which is then cleared."""
        texts = [item.text() for item in iface.messageBar().items()]
        iface.messageBar().clearWidgets()
        return texts

    def screenshot(self, name, widget=None):
        picture = widget.grab() if widget else QApplication.primaryScreen().grabWindow(0)
        picture.save(str(self.folder / f"{name}.png"))


window = Window()
