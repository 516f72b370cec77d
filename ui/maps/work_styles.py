"""How the map of page one is drawn: what is to be built in orange, under its number."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF

from ...core.spec.views.colours import INK, SLATE
from ...core.spec.views.map_classes import symbol_scale
from ...core.spec.views.maps import Map
from ...core.spec.views.works import looks, marks
from ..result import Result
from .symbols import at_middle, is_line, line, marker, repel_labels, set_labels, set_rules


def style_by_looks(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    rules, scale = [], symbol_scale(result)
    for look in looks(result, theme.layer, theme):
        if not look.shape:
            symbol = line(
                look.colour, look.size_mm * scale**0.5, "dash" if look.is_dashed else "solid"
            )
        elif look.shape == "cross2":
            symbol = marker(look.shape, INK, look.size_mm)
            symbol.symbolLayer(0).setStrokeWidth(0.6)
        else:
            size_mm = look.size_mm * scale ** (0.1 if look.is_work else 0.3)
            symbol = marker(look.shape, look.colour, size_mm, INK if look.is_work else "white")
            if theme.layer == "reservoirs":  # it hangs by its tip, as pumps often stand on it
                symbol.symbolLayer(0).setOffset(QPointF(0, 0.45 * size_mm))
            if is_line(layer):  # without the link itself, the pipes beyond it would float
                symbol, link = at_middle(symbol), line(SLATE, 0.35 * scale**0.5)
                symbol.insertSymbolLayer(0, link.symbolLayer(0).clone())
        values = ", ".join(map(QgsExpression.quotedString, look.values))
        rules.append((look.label, f"coalesce(\"{look.field}\", 'kept') IN ({values})", symbol))
    set_rules(layer, rules)


def style_built(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """With the labels that tie the features to the list on page one."""
    style_by_looks(layer, result, theme)
    fields, labels = marks(result, theme.layer)
    if labels:
        # Spaces make the box's margin, as QGIS keeps only the texts of labels apart.
        texts = (x for key, text in labels.items() for x in ("/".join(key), f"\xa0{text}\xa0"))
        key = " || '/' || ".join(f'to_string("{name}")' for name in fields)
        text = f"map_get(map({', '.join(map(QgsExpression.quotedString, texts))}), {key})"
        is_bold = theme.layer != "retired"
        set_labels(
            layer, text, 8, bold=is_bold, as_points=is_line(layer), is_boxed=True, margin_mm=0
        )
    else:
        repel_labels(layer)
