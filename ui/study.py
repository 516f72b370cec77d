"""The study that the dock edits. It is kept in the QGIS project, and written out for the engine."""

from __future__ import annotations

import csv
import json
import re
from copy import deepcopy
from dataclasses import asdict, dataclass, field
from itertools import chain, count, starmap
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ..core.spec.declared import MAIN_METHOD, METHODS
from ..core.spec.mapping import PREFIX
from ..core.spec.products import Product
from ..core.spec.scenarios import RECORD_FIELDS
from ..core.spec.settings import SETTINGS
from ..core.spec.text import toml_value

_SCOPE, _KEY = "standpipe", "study"
BASIS_KEY = "finance.basis"


@dataclass
class ProjectStudy:
    """The question, the layers and the settings that the user has chosen."""

    is_draft = False

    format: int = 2
    command: str = MAIN_METHOD.name
    layers: dict[str, str] = field(default_factory=dict)  # layer ids by role; blank is "none"
    settings: dict[str, Any] = field(default_factory=dict)  # only those that the user has set
    catalogue: list[list[Any]] | None = None  # diameter, price, and perhaps roughness and material
    terrain: str | None = None  # a layer's id; blank is "none", and None leaves it to the guess
    # The keys under [layers] that the user has confirmed, by role and layer id.
    mapping: dict[str, dict[str, Any]] = field(default_factory=dict)
    selected_only: bool = False
    land: dict[str, str] = field(default_factory=dict)  # layer ids, by the key of their setting
    cuts: list[list[str]] = field(default_factory=list)  # segments.split, as it was chosen
    pipes_id: str = ""  # the layer of the network that the basis and `adopted` are of
    adopted: dict[str, Any] = field(default_factory=dict)  # as its own study filled them in

    def load(self) -> None:
        """In place, as every page of the dock holds this one object."""
        project = QgsProject.instance()
        stored = json.loads(project.readEntry(_SCOPE, _KEY, "{}")[0])
        vars(self).update({name: stored.get(name, v) for name, v in vars(ProjectStudy()).items()})
        if self.command not in METHODS:  # the project was saved with a method that is not here
            self.command = MAIN_METHOD.name
        if self.format == 1:  # release 0.1.0 took a network as a plan, and stored no default
            self.settings.setdefault(BASIS_KEY, "new")
            self.format = 2

    def still_adopted(self) -> list[str]:
        """The settings that the network's own study filled in, and the user has left so."""
        now = self.settings | {"pipes.catalogue": self.catalogue}
        return [key for key, value in self.adopted.items() if now.get(key) == value]

    def save(self) -> None:
        if not self.is_draft:
            QgsProject.instance().writeEntry(_SCOPE, _KEY, json.dumps(asdict(self)))

    def draft(self) -> ProjectStudy:
        """A copy to try changes on, which is never saved."""
        draft = deepcopy(self)
        draft.is_draft = True
        return draft

    def set(self, key: str, value: Any) -> None:
        """None goes back to the default."""
        if value is None:
            self.settings.pop(key, None)
        else:
            self.settings[key] = value
        self.save()

    def _catalogue_cells(self) -> list[Any]:
        products = [Product(*row) for row in self.catalogue or ()]
        width = 4 if any(each.roughness is not None or each.material for each in products) else 2
        # A spreadsheet would run a material such as =A1, and the engine strips the space again.
        safe = (p._replace(material=re.sub(r"^(?=[=+@-])", " ", p.material)) for p in products)
        return [row[:width] for row in (Product._fields, *safe)]

    def export(self, path: Path, more: dict[str, Any] | None = None) -> None:
        """A study file, with any catalogue beside it. A None in `more` leaves that setting out."""
        settings = {k: v for k, v in (self.settings | (more or {})).items() if v is not None}
        if self.catalogue is not None:
            catalogue = _catalogue_beside(path)
            with catalogue.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, lineterminator="\n").writerows(self._catalogue_cells())
            settings["pipes.catalogue"] = catalogue.name
        tables: dict[str, list[str]] = {}
        records: list[list[str]] = []
        mapped = (key for key in settings if key.startswith(PREFIX))
        for key in (*filter(settings.__contains__, SETTINGS), *mapped):
            parts = key.split(".")
            depth = 2 if key.startswith(PREFIX) else len(parts) - 1
            table, name = ".".join(parts[:depth]), ".".join(parts[depth:])
            if key in RECORD_FIELDS:
                records += [[f"[[{key}]]", *starmap(_line, own.items())] for own in settings[key]]
            else:
                heading = [f"[{table}]"] if table else []
                tables.setdefault(table, heading).append(_line(name, settings[key]))
        blocks = ("\n".join([*lines, ""]) for lines in (*tables.values(), *records))
        path.write_text("\n".join(blocks), "utf-8")


def _catalogue_beside(study: Path) -> Path:
    """The file that this study names already, or else a new one, as another is the user's own."""
    named = study.read_text("utf-8", "replace") if study.is_file() else ""
    endings = chain([""], (f"-{n}" for n in count(2)))
    paths = (study.with_name(f"{study.stem}-pipes{end}.csv") for end in endings)
    return next(each for each in paths if not each.exists() or toml_value(each.name) in named)


def _line(name: str, value: Any) -> str:
    return f"{name} = {toml_value(value)}"
