"""The algorithm that installs the engine's environment, or accepts the user's own."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingParameterFile

from ..compat import FOLDER
from ..engine import environment
from ..wording import tr
from .base import Algorithm


class SetupEngine(Algorithm):
    """The algorithm that installs the engine, or adopts the user's own Python."""

    PYTHON = "PYTHON"
    WHEELS = "WHEELS"

    def name(self) -> str:
        return "setupengine"

    def displayName(self) -> str:
        return tr("Set up the engine")

    def shortHelpString(self) -> str:
        return tr(
            "Builds the Python environment in which Standpipe runs, and proves it with a test "
            "solve. Run it again to repair the environment. To use an environment of your own "
            "instead, give its python program."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.addParameter(
            QgsProcessingParameterFile(
                self.PYTHON, tr("My own Python"), optional=True, fileFilter=tr("All files") + " (*)"
            )
        )
        self.addParameter(
            QgsProcessingParameterFile(
                self.WHEELS, tr("Folder of wheels, to install offline"), FOLDER, optional=True
            )
        )
        self.addOutput(QgsProcessingOutputFile(self.OUTPUT, tr("The engine's Python")))

    def work(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        own = self.parameterAsFile(parameters, self.PYTHON, context)
        if own:
            environment.use_own_python(python := Path(own).absolute(), feedback)
        else:
            wheels = self.parameterAsFile(parameters, self.WHEELS, context)
            python = environment.install(feedback, Path(wheels) if wheels else None)
        return {self.OUTPUT: str(python)}
