"""The algorithm for each of the engine's commands."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from ...core.spec.commands import RESULT_GPKG, RESULT_INP, RESULT_SUMMARY, RESULT_WORKBOOK
from ...core.spec.declared import STAGES
from ...core.spec.messages import SHARED_STAGES
from ...core.spec.method import Method, Output
from ...core.spec.settings import settings_of
from ...core.spec.views.service import standard_line
from ..background import Feedback
from ..compat import plain
from ..engine.client import run_engine
from ..engine.environment import engine_python
from ..loader import Loader
from ..maps.project import source_file
from ..maps.themes import store_styles
from ..result import Result
from ..wording import tr, word
from .base import Algorithm
from .inputs import NetworkInput, network_parameters
from .settings import as_parameter, as_toml, is_vector, parameter_name
from .snapshot import Snapshot

_FILES = {
    "GEOPACKAGE": RESULT_GPKG,
    "INP": RESULT_INP,
    "WORKBOOK": RESULT_WORKBOOK,
    "SUMMARY": RESULT_SUMMARY,
}


class CommandAlgorithm(Algorithm):
    """Runs one method. Its parameters and outputs are those that the method declares."""

    STUDY = "STUDY"

    def __init__(self, method: Method, loader: Loader) -> None:
        super().__init__(loader)
        self._method = method
        self._settings = list(settings_of(method.name).values())

    def createInstance(self) -> CommandAlgorithm:
        return CommandAlgorithm(self._method, self._loader)

    def name(self) -> str:
        return self._method.name

    def displayName(self) -> str:
        return tr(self._method.title)

    def shortHelpString(self) -> str:
        paragraphs = [
            tr(self._method.help),
            tr(
                "Give the network as layers, or as an .inp file or GeoPackage. Pipes alone will "
                "do, with a source, a terrain model and customers. Fields and units are guessed, "
                "and the guess is in the log. Tables that you do not choose, such as patterns, "
                "are taken from beside the pipes. Your layers are never changed."
            ),
            tr(
                "A setting left blank takes its value from the study file, or from the study "
                "that the network carries, or else its default."
            ),
        ]
        if self._method.designs:
            paragraphs.append(tr("Cancel stops the search and keeps the best design so far."))
        return "\n".join(paragraphs)

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in network_parameters():
            self.addParameter(parameter)
        for each in self._settings:
            self.addParameter(as_parameter(each, is_advanced=not self._method.unfolds(each)))
        self.addParameter(
            QgsProcessingParameterFile(
                self.STUDY, tr("Study file"), extension="toml", optional=True
            )
        )
        self.add_load_parameter()
        self.addParameter(
            QgsProcessingParameterFolderDestination(self.OUTPUT, tr("Results folder"))
        )
        for key, file in _FILES.items():
            self.addOutput(QgsProcessingOutputFile(key, file))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("The answer")))
        self.addOutput(QgsProcessingOutputBoolean("FEASIBLE", tr("Meets every limit")))
        for output in self._method.outputs:
            self.addOutput(_output_definition(output))

    def prepare_inputs(self, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        python = engine_python()
        if python is None:
            raise QgsProcessingException(
                tr("The engine is not set up. Choose Plugins > Standpipe > Set up the engine.")
            )
        self._python = python
        self._input = NetworkInput(self, parameters, context, feedback)
        self._values = {
            each.key: as_toml(self, each, parameters, context)
            for each in self._settings
            if not is_vector(each)
        }
        self._land = {
            each.key: Snapshot.of_parameter(self, parameters, parameter_name(each), context)
            for each in filter(is_vector, self._settings)
            if plain(parameters.get(parameter_name(each))) not in (None, "")
        }
        self._folder = Path(self.parameterAsFileOutput(parameters, self.OUTPUT, context)).absolute()
        project = context.project()
        shown = map(source_file, project.mapLayers().values()) if project else ()
        if (self._folder / RESULT_GPKG).resolve() in {*shown, *self._input.files}:
            message = tr(
                "The results in {folder} are in use as layers, and this run would replace them. "
                "Choose another folder, or remove those layers from the project."
            )
            raise QgsProcessingException(message.format(folder=self._folder))

    def work(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        options: list[str | Path] = ["--out", self._folder]
        if study := self.parameterAsFile(parameters, self.STUDY, context):
            options += ["--config", study]
        for key, value in self._values.items():
            options += [] if value is None else ["--set", f"{key}={value}"]
        for key, mapped in self._input.settings().items():
            options += ["--set", f"{key}={json.dumps(mapped, ensure_ascii=False)}"]
        with tempfile.TemporaryDirectory(prefix="standpipe-") as scratch:
            for key, layer in self._land.items():
                copy = layer.write_alone(Path(scratch, key))
                options += ["--set", f"{key}={json.dumps(str(copy), ensure_ascii=False)}"]
            arguments = [self._method.name, self._input.export(Path(scratch)), *options]
            answer = run_engine(
                self._python, arguments, feedback, _ProgressBar(self._method, feedback)
            )

        load = context.project() and self.parameterAsBoolean(parameters, self.LOAD, context)
        errors = [word(found) for found in answer.problems if found["severity"] == "error"]
        for found in answer.problems:
            if found["severity"] != "error":
                say = feedback.pushInfo if found["severity"] == "info" else feedback.pushWarning
                say(word(found))
        if isinstance(feedback, Feedback):
            feedback.problems, feedback.crs = answer.problems, self._input.crs
        if answer.summary is None:
            if load and errors:
                self._loader.refused.emit(answer.problems, self._input.crs)
            raise QgsProcessingException("\n".join(errors) or answer.failure)
        store_styles(result := Result(self._folder))
        feedback.pushInfo(" ".join([result.verdict, *standard_line(result)]))
        feedback.setProgress(100)
        if load:
            self._loader.result_ready.emit(str(self._folder))
        return self._outputs(answer.summary)

    def _outputs(self, summary: dict[str, Any]) -> dict[str, Any]:
        values = {each.name: self._value(each, summary) for each in self._method.outputs}
        return {
            self.OUTPUT: str(self._folder),
            **{key: str(self._folder / file) for key, file in _FILES.items()},
            "VERDICT": word(summary["verdict"]),
            "FEASIBLE": summary["feasible"],
            **{name: value for name, value in values.items() if value is not None},
        }

    def _value(self, output: Output, summary: dict[str, Any]) -> Any:
        """An output's number or source, or None if this run has none."""
        if output.layer:
            return f"{self._folder / RESULT_GPKG}|layername={output.layer}"
        if output.raster:
            file = summary.get(output.raster)
            return file and str(self._folder / file)
        figure: Any = summary
        for key in output.figure:
            if not figure or (isinstance(key, str) and key not in figure):
                return None
            figure = figure[key]
        return figure


def _output_definition(output: Output) -> Any:
    if output.layer:
        return QgsProcessingOutputVectorLayer(output.name, tr(output.label))
    if output.raster:
        return QgsProcessingOutputRasterLayer(output.name, tr(output.label))
    return QgsProcessingOutputNumber(output.name, tr(output.label))


class _ProgressBar:
    """Shows the engine's progress events in Processing's feedback."""

    def __init__(self, method: Method, feedback: Any) -> None:
        stages = (*SHARED_STAGES, *method.stages)
        self._spans = {each.name: (each.start_percent, each.end_percent) for each in stages}
        self._feedback = feedback
        self._stage = ""

    def __call__(self, event: dict[str, Any]) -> None:
        if event["warning"]:
            self._feedback.pushWarning(word(event["warning"]))
        if event["stage"] != self._stage:
            self._stage = event["stage"]
            self._feedback.setProgressText(tr(STAGES[self._stage]))
        is_estimate = event.get("estimate_tae") is not None
        tae = event["estimate_tae" if is_estimate else "best_tae"]
        if tae is not None and isinstance(self._feedback, Feedback):
            self._feedback.improved.emit(tae, is_estimate)
        if event.get("first_map") and isinstance(self._feedback, Feedback):
            self._feedback.sited.emit(event["first_map"])
        start, end = self._spans.get(self._stage, (0, 0))
        percent = start + (end - start) * event["done"]
        self._feedback.setProgress(max(percent, self._feedback.progress()))  # a stage may recur
