"""The algorithms that turn a folder of results into a print layout and a PDF, or a web page."""

from __future__ import annotations

import uuid
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsProject,
)

from ...core.spec.declared import MESSAGES
from ...core.spec.views.base import Medium
from ..compat import FOLDER, NO_THREADING, TEXT_AS_TEXT
from ..resources import TRANSLATIONS
from ..result import Refusal, Result, unwritable
from ..wording import fill, tr
from .base import Algorithm

if TYPE_CHECKING:
    from ..report.surroundings import Surroundings

_PAPERS = ("A4", "Letter")
_REPORT_PROPERTY = "standpipe/report"  # on a layout: its run, paper and title


class _Reporting(Algorithm):
    """What the algorithms share that report on a folder of results."""

    INPUT = "INPUT"
    TITLE = "TITLE"

    def flags(self) -> Any:
        return super().flags() | NO_THREADING  # layouts and the project belong to the main thread

    def _result(self, parameters: dict[str, Any], context: Any) -> Result:
        result = Result(Path(self.parameterAsFile(parameters, self.INPUT, context)).absolute())
        if not result.is_printable:
            raise Refusal(tr("This run priced nothing, so there is nothing to report."))
        return result

    def _surroundings(self, result: Result, context: Any) -> Surroundings:
        """The user's own layers, from which the result then takes the names of places."""
        from ..report.surroundings import Surroundings  # not at QGIS's start

        run = next((each for each in self._loader.runs.all if each.folder == result.folder), None)
        project = context.project() or QgsProject.instance()
        around = Surroundings(project, result, run.layers if run else {})
        result.place_names = around.name_near
        return around


class WebPage(_Reporting):
    """Writes a result's report as one HTML file, with a map that pans and zooms."""

    BACKDROP = "BACKDROP"

    def name(self) -> str:
        return "webpage"

    def displayName(self) -> str:
        return tr("Make a web page")

    def shortHelpString(self) -> str:
        return tr(
            "Makes one HTML file from the results of a run, for people without QGIS. It opens "
            "offline. Of your own layers it takes only shapes, and a few names of streets."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in (
            QgsProcessingParameterFile(self.INPUT, tr("Results folder"), FOLDER),
            QgsProcessingParameterString(self.TITLE, tr("Title"), optional=True),
            QgsProcessingParameterBoolean(
                self.BACKDROP, tr("Use the layers that are showing"), True
            ),
            QgsProcessingParameterFileDestination(self.OUTPUT, tr("Web page"), "HTML (*.html)"),
        ):
            self.addParameter(parameter)

    def work(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        from ...core.spec.web.page import SUFFIXES, save_page, web_page

        result = self._result(parameters, context)
        path = Path(self.parameterAsFileOutput(parameters, self.OUTPUT, context))
        if path.suffix.lower() not in SUFFIXES:
            raise Refusal(fill(tr(MESSAGES["page_misnamed"][1]), element=path))
        title = self.parameterAsString(parameters, self.TITLE, context) or tr("Water network study")
        has_backdrop = self.parameterAsBoolean(parameters, self.BACKDROP, context)
        backdrop = self._surroundings(result, context).backdrop() if has_backdrop else []
        language = QgsApplication.locale()[:2]
        page = web_page(result, title, language if language in TRANSLATIONS else "en", backdrop)
        try:
            save_page(page, path)
        except OSError as error:
            raise unwritable(path) from error
        return {self.OUTPUT: str(path)}


class Report(_Reporting):
    """Prints a result's report, or the sheet for its operator."""

    PAPER = "PAPER"
    KEEP = "KEEP"
    SHEET = "SHEET"

    def name(self) -> str:
        return "report"

    def displayName(self) -> str:
        return tr("Print a report")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a PDF from the results of a run. If the layout is kept in the project you can "
            "edit it, and later PDFs of that run, paper and title show your edits."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in (
            QgsProcessingParameterFile(self.INPUT, tr("Results folder"), FOLDER),
            QgsProcessingParameterString(self.TITLE, tr("Title"), optional=True),
            QgsProcessingParameterEnum(self.PAPER, tr("Paper"), list(_PAPERS), defaultValue=0),
            QgsProcessingParameterBoolean(self.KEEP, tr("Keep the layout in the project"), False),
            QgsProcessingParameterBoolean(
                self.SHEET, tr("Sheet for the operator"), False, optional=True
            ),
            QgsProcessingParameterFileDestination(self.OUTPUT, tr("Report"), "PDF (*.pdf)"),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the layout")))

    def work(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        from ..report.maps import ReportMaps  # not at QGIS's start
        from ..report.pages import build_layout

        result = self._result(parameters, context)
        is_sheet = self.parameterAsBoolean(parameters, self.SHEET, context)
        medium = Medium.OPERATOR if is_sheet else Medium.REPORT
        if is_sheet and not (result.form or result.rows("speeds")):
            raise Refusal(tr("This run scheduled no pumps, so there is no sheet for the operator."))
        usual = tr("Pump schedule") if is_sheet else tr("Water network study")
        title = self.parameterAsString(parameters, self.TITLE, context) or usual
        paper = _PAPERS[self.parameterAsEnum(parameters, self.PAPER, context)]
        if not self.parameterAsBoolean(parameters, self.KEEP, context):
            project, around = QgsProject(), self._surroundings(result, context)
            maps = ReportMaps(project, None, around.layers)
            layout = build_layout(maps, result, medium, title, paper)
        else:
            project, runs = QgsProject.instance(), self._loader.runs
            run = next((r for r in runs.all if r.folder == result.folder), None) or runs.add(
                result.folder
            )
            runs.show(run, result)
            manager, owner = project.layoutManager(), f"{run.id}/sheet" if is_sheet else run.id
            mark = f"{owner} {paper} {title}"
            kept = (
                each
                for each in manager.printLayouts()
                if each.customProperty(_REPORT_PROPERTY) == mark
            )
            if (layout := next(kept, None)) is None:
                maps = ReportMaps(project, run.id, self._surroundings(result, context).layers)
                layout = build_layout(maps, result, medium, title, paper)
                layout.setCustomProperty(_REPORT_PROPERTY, mark)
                name = ", ".join((run.name, usual, paper) if is_sheet else (run.name, paper))
                while manager.layoutByName(name):
                    name += " +"
                layout.setName(name)
                manager.addLayout(layout)
        path = Path(self.parameterAsFileOutput(parameters, self.OUTPUT, context))
        _export(layout, path)
        return {self.OUTPUT: str(path), "LAYOUT": layout.name()}


def _export(layout: Any, path: Path) -> None:
    """Made beside its place and then moved in, so that a failure leaves an earlier PDF whole."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = TEXT_AS_TEXT  # so that it can be searched and copied
    settings.appendGeoreference = False
    # Not by tempfile: on Windows it tries a folder that refuses it for hours, and what is made in
    # its folders only their owner may open.
    draft = path.with_name(f".standpipe-{uuid.uuid4().hex}.pdf")
    try:
        draft.touch(exist_ok=False)
        outcome = QgsLayoutExporter(layout).exportToPdf(str(draft), settings)
        if outcome != QgsLayoutExporter.ExportResult.Success:
            raise OSError(outcome)
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise unwritable(path) from error
