"""One of the user's layers, as write-back sees it: our fields under their names, in their units."""

from __future__ import annotations

from collections import defaultdict
from math import isclose
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsVectorLayer

from ..core.spec.layers import DBF_NAME_LENGTH, DBF_SUFFIXES
from ..core.spec.mapping import Binding, Source
from ..core.spec.numbers import read_column
from ..core.spec.roles import ROLES, automatic_id
from ..core.spec.text import id_text
from ..core.spec.units import UNITS, quantity_of
from .compat import FIELD_TYPES, plain
from .maps.project import source_file


class LayerFields:
    """The fields of a user's layer that stand for those of the model."""

    def __init__(
        self, role: str, layer: QgsVectorLayer, binding: Binding, roughness_mm: float = 1.0
    ) -> None:
        """`roughness_mm` is the size of the layer's unit of roughness, where that has one."""
        self.role, self.layer = role, layer
        self._binding, self._roughness_mm = binding, roughness_mm
        file = source_file(layer)
        self._has_short_names = file is not None and file.suffix.lower() in DBF_SUFFIXES

    def _source(self, name: str) -> Source:
        return self._binding.fields.get(name, Source())

    def name(self, name: str) -> str:
        """That of the field that we read, or else of the one that we would add."""
        ours = name[:DBF_NAME_LENGTH] if self._has_short_names else name
        return self._source(name).field or ours

    def index(self, name: str) -> int:
        names = [each.strip().lower() for each in self.layer.fields().names()]
        wanted = self.name(name).strip().lower()
        return names.index(wanted) if wanted in names else -1

    def is_computed(self, name: str, value: Any) -> bool:
        """Whether the mapping would give it something else, whatever is written."""
        source = self._source(name)
        if source.value is not None:
            return bool(source.value != self.theirs(name, value))
        return (
            value is not None and source.is_given and not (source.field and self.index(name) >= 0)
        )

    def _size(self, name: str) -> float:
        quantity, unit = quantity_of(name), self._source(name).unit
        if name == "roughness":
            return self._roughness_mm
        return UNITS[quantity][unit] if quantity and unit else 1.0

    def theirs(self, name: str, value: Any) -> Any:
        if isinstance(value, float) and self._size(name) != 1:
            return float(f"{value / self._size(name):.10g}")
        return value

    def ours(self, name: str, cell: Any) -> float | None:
        """A cell as a number in our unit. None if it is no number."""
        (number,) = read_column([plain(cell)], quantity_of(name), self._source(name).unit)
        return number if isinstance(number, float) else None

    def is_blank(self, feature: QgsFeature, name: str) -> bool:
        return self.index(name) < 0 or plain(feature[self.index(name)]) in (None, "")

    def holds(self, feature: QgsFeature, name: str, value: Any) -> bool:
        """A blank was filled in by the run, and would be again."""
        if value is None or self.is_blank(feature, name):
            return True
        cell = plain(feature[self.index(name)])
        if isinstance(value, str):  # of texts, only ids are spelt the same in every program
            return not name.endswith("_node") or id_text(cell) == value
        number, size = self.ours(name, cell), self._size(name) if name == "roughness" else 1
        return number is not None and isclose(number * size, value, rel_tol=1e-6)

    def by_id(self) -> dict[str, list[QgsFeature]]:
        index, features = self.index("id"), defaultdict(list)
        for row, feature in enumerate(self.layer.getFeatures(), 1):
            name = id_text(plain(feature[index])) if index >= 0 else ""
            features[name or automatic_id(self.role, row)].append(feature)
        return features

    def unfit(self, name: str, value: Any) -> bool:
        if self.index(name) < 0 or (value := self.theirs(name, value)) is None:
            return False
        field = self.layer.fields()[self.index(name)]
        if not field.isNumeric():
            return isinstance(value, str) and 0 < field.length() < len(value)
        if isinstance(value, str):
            return True
        return bool(value != int(value) and field.type() != FIELD_TYPES["number"])

    def attributes(self, values: dict[str, Any]) -> dict[int, Any]:
        """By index. A field that the layer lacks is added, unless a blank would mean the same."""
        attributes = {}
        for field in (each for each in ROLES[self.role].fields if each.name in values):
            value = values[field.name]
            if self.index(field.name) < 0:
                if value in (None, field.default) or self._source(field.name).is_given:
                    continue
                self.layer.addAttribute(QgsField(self.name(field.name), FIELD_TYPES[field.kind]))
            attributes[self.index(field.name)] = self.theirs(field.name, value)
        return attributes
