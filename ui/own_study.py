"""The study that a network's file carries. The dock fills it in, where the user can see it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.spec.patterns import SHAPES
from ..core.spec.products import catalogue_products
from ..core.spec.result_layers import STORED_STUDY
from ..core.spec.settings import SETTINGS
from ..core.spec.stored_study import (
    STUDY_CSV,
    csv_rows,
    stored_sheet,
    stored_values,
    usable_settings,
)
from ..core.spec.study import checked_value
from .compat import plain
from .result import Refusal, open_layer
from .study import BASIS_KEY, ProjectStudy
from .wording import tr

_CATALOGUE = "pipes.catalogue"


def holder_of(pipes: Path) -> Path:
    """The file that holds the study of the network with those pipes, if it has one."""
    return pipes if pipes.suffix.lower() == ".gpkg" else pipes.with_name(STUDY_CSV)


def own_study(pipes: Path | None) -> dict[str, Any]:
    """Its values by key, as they are stored. Raises Refusal if they cannot be read."""
    if pipes is None or not (file := holder_of(pipes)).is_file():
        return {}
    try:
        if file.name == STUDY_CSV:
            return stored_values(csv_rows(file))
        table = open_layer(file, STORED_STUDY.name)
        rows = () if table is None else table.getFeatures()
        return stored_values([plain(row["id"]), plain(row["value"])] for row in rows)
    except (OSError, ValueError, KeyError) as error:
        text = tr("The study in {file} cannot be read. Correct it, or remove it.")
        raise Refusal(text.format(file=file)) from error


def adopt(study: ProjectStudy, pipes_id: str, pipes: Path | None) -> None:
    """Turns the study to that network. Whether the last one was built says nothing of this one."""
    stored, before = own_study(pipes), (dict(study.settings), study.catalogue)
    if study.pipes_id:
        if _CATALOGUE in (unchanged := study.still_adopted()):
            study.catalogue = None
        for key in (BASIS_KEY, *unchanged):
            study.settings.pop(key, None)
    study.pipes_id, study.adopted = pipes_id, {}
    for key, value in usable_settings(stored, holder_of(pipes)).items() if pipes else ():
        if key == _CATALOGUE and (sheet := stored_sheet(stored[key])):
            if study.catalogue is None and (products := catalogue_products(sheet, [])):
                study.catalogue = study.adopted[key] = [list(each) for each in products]
        elif key not in study.settings:
            is_shape = SETTINGS[key].kind == "hourly" and str(value) in SHAPES
            value = list(SHAPES[value]) if is_shape else value
            if (checked := checked_value(SETTINGS[key], value, key, [])) is not None:
                study.settings[key] = study.adopted[key] = checked
    if (study.settings, study.catalogue) != before:  # to open the dock is no edit of the project
        study.save()
