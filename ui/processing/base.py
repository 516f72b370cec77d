"""What all of Standpipe's algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingParameterBoolean
from qgis.PyQt.QtGui import QIcon

from ..loader import Loader
from ..resources import icon
from ..result import Refusal
from ..wording import tr


class Algorithm(QgsProcessingAlgorithm):
    """What all of Standpipe's Processing algorithms share."""

    OUTPUT = "OUTPUT"
    LOAD = "LOAD"

    def __init__(self, loader: Loader) -> None:
        super().__init__()
        self._loader = loader

    def createInstance(self) -> Algorithm:
        return type(self)(self._loader)

    def icon(self) -> QIcon:
        return icon()

    def prepare_inputs(self, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        """On the main thread, where layers and the project may be touched."""

    def work(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        """Off the main thread."""
        raise NotImplementedError

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # Raised here, a refusal would reach a script only as "There were errors".
        self._refusal: Exception | None = None
        try:
            self.prepare_inputs(parameters, context, feedback)
        except (QgsProcessingException, Refusal) as refusal:
            self._refusal = QgsProcessingException(str(refusal))
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        if self._refusal is not None:
            raise self._refusal
        try:
            return self.work(parameters, context, feedback)
        except (OSError, Refusal) as error:
            raise QgsProcessingException(str(error)) from error

    def add_load_parameter(self) -> None:
        self.addParameter(QgsProcessingParameterBoolean(self.LOAD, tr("Add to the map"), True))
