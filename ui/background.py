"""Runs one of our algorithms as a QGIS task, for the parts of the interface that have buttons."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QObject, QThread, pyqtSignal


class Feedback(QgsProcessingFeedback):
    """Our algorithms tell this more than Processing's own feedback can hold."""

    described = pyqtSignal(str)
    improved = pyqtSignal(float, bool)  # the least TAE so far, and whether it is an estimate
    sited = pyqtSignal(object)  # a segment's sites, for a first map

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []
        self.problems: list[dict[str, Any]] = []
        self.crs = QgsCoordinateReferenceSystem()  # of their places

    def setProgressText(self, text: str) -> None:
        self.described.emit(text)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class BackgroundRun(QObject):
    """A Processing algorithm that runs while the window stays live."""

    progressed = pyqtSignal(int)
    described = pyqtSignal(str)
    sited = pyqtSignal(object)
    ended = pyqtSignal(dict, str)  # the outputs, which are empty on failure, and the error

    # QGIS crashes if a running task's context or feedback is collected.
    _running: set[BackgroundRun] = set()  # noqa: RUF012

    def __init__(self, algorithm_id: str, parameters: dict[str, Any]) -> None:
        super().__init__()
        self._algorithm_id, self._parameters = algorithm_id, parameters
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self.feedback = Feedback()
        self.feedback.described.connect(self.described)
        self.feedback.sited.connect(self.sited)
        self.feedback.progressChanged.connect(self._progressed)

    def start(self) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(self._algorithm_id)
        task = QgsProcessingAlgRunnerTask(algorithm, self._parameters, self._context, self.feedback)
        if task.isCanceled():  # it refused its parameters
            self._finish(False, {})
            return
        task.executed.connect(self._finish)
        self._running.add(self)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        self.feedback.cancel()

    def abandon(self) -> None:
        """Cancel, and tell nobody of the end."""
        self.blockSignals(True)
        self.feedback.blockSignals(True)
        self.cancel()

    @classmethod
    def is_any_running(cls) -> bool:
        return bool(cls._running)

    @classmethod
    def end_all(cls) -> None:
        """Before the plugin is unloaded: the algorithms' code must outlive their tasks."""
        for run in cls._running:
            run.abandon()
        while cls._running:
            QgsApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents, 50)
            QThread.msleep(20)

    def _progressed(self, percent: float) -> None:
        self.progressed.emit(round(percent))

    def _finish(self, ok: bool, results: dict[str, Any]) -> None:
        self.ended.emit(results if ok else {}, "\n".join(self.feedback.errors))
        self._running.discard(self)
