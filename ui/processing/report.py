"""The algorithm that turns a folder of results into a print layout and a PDF."""

from __future__ import annotations

import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsProject,
    QgsRasterLayer,
)

from ...core.spec.views.base import Medium
from ..compat import FOLDER, NO_THREADING, TEXT_AS_TEXT
from ..maps.project import RESULT_PROPERTY
from ..result import Refusal, Result, unwritable
from ..wording import tr
from .base import Algorithm

_PAPERS = ("A4", "Letter")
_REPORT_PROPERTY = "standpipe/report"  # on a layout: its run, paper and title


class Report(Algorithm):
    """Prints a result's report, or the sheet for its operator."""

    INPUT = "INPUT"
    TITLE = "TITLE"
    PAPER = "PAPER"
    KEEP = "KEEP"
    SHEET = "SHEET"

    def flags(self) -> Any:
        return super().flags() | NO_THREADING  # a layout belongs to the main thread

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

        result = Result(Path(self.parameterAsFile(parameters, self.INPUT, context)).absolute())
        if not result.is_printable:
            raise Refusal(tr("This run priced nothing, so there is nothing to report."))
        is_sheet = self.parameterAsBoolean(parameters, self.SHEET, context)
        medium = Medium.OPERATOR if is_sheet else Medium.REPORT
        if is_sheet and not (result.form or result.rows("speeds")):
            raise Refusal(tr("This run scheduled no pumps, so there is no sheet for the operator."))
        usual = tr("Pump schedule") if is_sheet else tr("Water network study")
        title = self.parameterAsString(parameters, self.TITLE, context) or usual
        paper = _PAPERS[self.parameterAsEnum(parameters, self.PAPER, context)]
        if not self.parameterAsBoolean(parameters, self.KEEP, context):
            project = QgsProject()
            layout = build_layout(ReportMaps(project), result, medium, title, paper)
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
                shown = project.layerTreeRoot().checkedLayers()
                backdrop = [
                    x
                    for x in shown
                    if isinstance(x, QgsRasterLayer) and not x.customProperty(RESULT_PROPERTY)
                ]
                maps = ReportMaps(project, run.id, backdrop)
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
