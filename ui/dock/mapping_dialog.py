"""Shows how each layer's fields will be read, for the analyst to confirm or correct."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from qgis.core import (
    QgsExpression,
    QgsExpressionNodeLiteral,
    QgsFeatureRequest,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldExpressionWidget
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QGridLayout,
    QTabWidget,
    QWidget,
)

from ...core.spec.guess_fields import is_ours, with_unit
from ...core.spec.layers import Field
from ...core.spec.mapping import Binding, LayerMapping, Source
from ...core.spec.roles import FIELD_LABELS, ROLES
from ...core.spec.units import UNITS, quantity_of
from ..maps.project import simple, survey
from ..network import Network
from ..wording import number_text, tr
from .widgets import Page, go_or_cancel, label, stack

_EXAMPLES = 3


class SourceRow:
    """A field, an expression or a constant, with its unit and the first values that it gives."""

    def __init__(
        self,
        layer: QgsVectorLayer,
        name: str,
        source: Source,
        judge: Callable[[str, str], str | None] | None = None,
    ) -> None:
        """`judge` gives the likely unit, from our name and the field that the user picks for it."""
        self._layer, self._name, self._judge, self._field = layer, name, judge, source.field
        self.input, self.unit, self.examples = (
            QgsFieldExpressionWidget(),
            QComboBox(),
            label(small=True),
        )
        self.input.setLayer(layer)
        self.input.setAllowEmptyFieldName(True)
        constant = None if source.value is None else QgsExpression.quotedValue(source.value)
        self.input.setField(source.field or source.expression or constant or "")
        for unit in UNITS.get(quantity_of(name) or "", ()):
            self.unit.addItem(tr(unit).replace("m3", "m³").replace("ft3", "ft³"), unit)
        self.unit.setCurrentIndex(max(self.unit.findData(source.unit), 0))
        self.input.fieldChanged.connect(lambda *_: self._changed())
        self.show_examples()

    def _changed(self) -> None:
        field = self.source().field
        if self._judge and field != self._field and field in self._layer.fields().names():
            unit = self._judge(self._name, field or "")
            self.unit.setCurrentIndex(max(self.unit.findData(unit), 0))
            self._field = field
        self.show_examples()

    def source(self) -> Source:
        text, is_expression, _ = self.input.currentField()
        unit = self.unit.currentData()
        if not text.strip():
            return Source("")
        if not is_expression:
            return Source(text, unit=unit)
        expression = QgsExpression(text)
        if expression.isField() and (name := next(iter(expression.referencedColumns()))):
            return Source(name, unit=unit)
        root = expression.rootNode()
        if (
            isinstance(root, QgsExpressionNodeLiteral)
            and (value := simple(root.value())) is not None
        ):
            return Source(value=str(value) if isinstance(value, bool) else value, unit=unit)
        return Source(expression=text, unit=unit)

    def show_examples(self) -> str:
        """Returns what is wrong with it, if anything."""
        texts, error = [], ""
        if self.source().is_read:
            expression = QgsExpression(self.input.asExpression())
            context = self._layer.createExpressionContext()
            expression.prepare(context)
            error = expression.parserErrorString() or expression.evalErrorString()
            for feature in self._layer.getFeatures(QgsFeatureRequest().setLimit(_EXAMPLES)):
                context.setFeature(feature)
                value = simple(expression.evaluate(context))
                is_figure = isinstance(value, float)
                texts.append(
                    number_text(value) if is_figure else "–" if value is None else str(value)[:18]
                )
                error = error or expression.evalErrorString()
        self.examples.setText(error.strip() or "; ".join(texts))
        return str(error)


class _RolePage(Page):
    """The fields and units of one layer."""

    def __init__(self, role: str, layer: QgsVectorLayer, binding: Binding, system: str) -> None:
        super().__init__()

        def judge(name: str, field: str) -> str | None:
            return with_unit(role, name, Source(field), survey(layer), system).unit

        body, self.rows = QWidget(), {}
        grid = QGridLayout(body)
        grid.setVerticalSpacing(3)
        for column, text in enumerate(("", tr("Read from"), tr("Unit"), tr("First values"))):
            grid.addWidget(label(text, bold=True), 0, column)

        def urgency(spec: Field) -> bool:
            return not (spec.required or binding.fields.get(spec.name, Source()).is_read)

        for spec in sorted(ROLES[role].fields, key=urgency):
            self.rows[spec.name] = SourceRow(
                layer, spec.name, binding.fields.get(spec.name, Source()), judge
            )
        self.where = SourceRow(layer, "where", Source(expression=binding.where))
        titles = [tr(FIELD_LABELS.get(name, name)) for name in self.rows] + [tr("Only where")]
        for number, (title, row) in enumerate(zip(titles, [*self.rows.values(), self.where]), 1):
            row.input.setAccessibleName(title)
            for column, widget in ((0, label(title)), (1, row.input), (3, row.examples)):
                grid.addWidget(widget, number, column)
            if row.unit.count():
                grid.addWidget(row.unit, number, 2)
        for column, stretch in enumerate((3, 6, 0, 4)):
            grid.setColumnStretch(column, stretch)
        self.fill(body, None)

    def binding(self, guess: Binding, *, only_changes: bool) -> Binding:
        fields = {}
        for name, row in self.rows.items():
            source, guessed = row.source(), guess.fields.get(name, Source(""))
            is_same = replace(source, unit=None) == replace(guessed, unit=None) and (
                not source.is_read or source.unit == (guessed.unit or row.unit.itemData(0))
            )
            if not is_same or (source.is_read and not only_changes):
                fields[name] = source
        where = self.where.input.asExpression() if self.where.source().is_read else ""
        is_said = where != (guess.where or "") or (where and not only_changes)
        return Binding(None, where if is_said else None, fields)


class MappingDialog(QDialog):
    """Lets the user confirm or correct how each layer's fields are read."""

    def __init__(self, network: Network, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fields and units…").rstrip("…"))
        self.resize(860, 580)
        self._network, layers = network, network.layers()
        self._guesses = {role: network.guess(role) for role in layers}
        confirmed = network.confirmed()
        self.tabs, self.pages = QTabWidget(), {}
        for role in sorted(layers, key=lambda each: (each != "pipes", list(ROLES).index(each))):
            binding = confirmed.get(role, Binding()).over(self._guesses[role])
            self.pages[role] = _RolePage(role, layers[role], binding, network.system())
            self.tabs.addTab(self.pages[role], tr(role.capitalize()))
            self.tabs.setTabToolTip(self.tabs.count() - 1, layers[role].name())
        about = tr(
            "Check where each value is read from, and its unit. You can choose a field, or type an "
            "expression or a constant. What is blank is measured, sampled or assumed where that "
            "can be done, and listed with the results."
        )
        self.note = label(bold=True)
        buttons, self.confirm_button = go_or_cancel(self, tr("Confirm"), self._confirm)
        stack(self, label(about), self.tabs, self.note, buttons)
        QgsProject.instance().layersWillBeRemoved.connect(self.reject)

    def _confirm(self) -> None:
        for page in self.pages.values():
            if any(row.show_examples() for row in (*page.rows.values(), page.where)):
                self.tabs.setCurrentWidget(page)
                self.note.setText(tr("An expression on this page fails. Correct or clear it."))
                return
        # A known program's fields stay with the engine, which can also read its options.
        is_known, layers = self._network.tool() is not None, self._network.layers()
        mapping: LayerMapping = {
            role: page.binding(
                self._guesses[role], only_changes=is_known or is_ours(role, survey(layers[role]))
            )
            for role, page in self.pages.items()
        }
        self._network.confirm(mapping)
        self.accept()
