"""How each layer of a network or a result is drawn."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from qgis.core import QgsExpression, QgsFillSymbol, QgsSingleSymbolRenderer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ...core.spec.display import unit_of
from ...core.spec.messages import ASSUMPTIONS
from ...core.spec.views.colours import BLUE, BROWN, GREY, INK, ORANGE, RED, SLATE, YELLOW, distinct
from ...core.spec.views.costs import tank_volume_m3
from ...core.spec.views.map_classes import (
    MapClass,
    map_classes,
    scale_for,
    symbol_scale,
)
from ...core.spec.views.maps import Map
from ...core.spec.views.works import looks
from ..compat import POLYGON_GEOMETRY, TEMPORAL_START_AND_END
from ..result import Result
from ..wording import tr
from .symbols import (
    Rule,
    at_middle,
    dot,
    is_line,
    line,
    marker,
    set_labels,
    set_rules,
    values_of,
    within,
)

_OF_PIPES = ("diameter", "material", "roughness")
# Of the works of a design, and of how those of two designs differ: a colour, and a pen or a shape.
_WORK_LOOKS = {
    **{"lay": (ORANGE, "solid"), "replace": (ORANGE, "dash dot"), "parallel": (ORANGE, "dot")},
    **{"line": (ORANGE, "dash"), "riser": (ORANGE, "solid"), "tank": (ORANGE, "square")},
    **{"enlarge": (ORANGE, "pentagon"), "reduce": (BROWN, "square"), "valve": (ORANGE, "hexagon")},
    **dict.fromkeys(("new_pump", "pump"), (ORANGE, "diamond")),
    **{name: (colour, "") for name, colour in distinct(("first", "second", "other")).items()},
    **{"same": (GREY, ""), "": (SLATE, "")},
}
_MOST_LISTED_SIZES = 12
_THINNEST_MM, _THICKEST_MM = 0.25, 1.5
_AREA_ALPHA = 150


def style_plainly(layer: QgsVectorLayer, name: str) -> None:
    scale = scale_for(layer.featureCount())
    symbols = {
        "junctions": lambda: dot("white" if scale > 0.9 else SLATE, 1.8 * scale),
        "reservoirs": lambda: marker("triangle", BLUE, 5),
        "tanks": lambda: marker("square", BLUE, 4, "white"),
        "pipes": lambda: line(SLATE, 0.5 * scale**0.5),
        "customers": lambda: QgsFillSymbol.createSimple(
            {"color": "#b08d64", "outline_style": "no"}
        ),
        "land.excluded": lambda: QgsFillSymbol.createSimple(
            {"color": "#909090", "style": "b_diagonal", "outline_color": "#909090"}
        ),
        "land.parcels": lambda: QgsFillSymbol.createSimple({"style": "no", "outline_color": GREY}),
        "pumps": lambda: at_middle(marker("diamond", BLUE, 3.6, "white")),
        "valves": lambda: at_middle(marker("hexagon", "white", 2.4 * scale, SLATE)),
    }
    if name in symbols:
        layer.setRenderer(QgsSingleSymbolRenderer(symbols[name]()))


def shown_value(result: Result, expression: str, field: str) -> str:
    size = result.shown.size(unit_of(field))
    return expression if size == 1 else f"({expression}) / {size!r}"


def graded(
    layer: QgsVectorLayer, result: Result, value: str, classes: Sequence[MapClass]
) -> list[Rule]:
    """A rule for each class of that expression, with a symbol that suits the layer."""
    scale, rules = symbol_scale(result), []
    for each in classes:
        if is_line(layer):
            symbol = line(each.colour, each.line_mm * scale**0.5)
        elif layer.geometryType() == POLYGON_GEOMETRY:
            (colour := QColor(each.colour)).setAlpha(_AREA_ALPHA)
            symbol = QgsFillSymbol.createSimple({"outline_color": SLATE})
            symbol.setColor(colour)
        else:
            symbol = dot(each.colour, each.dot_mm * scale)
        rules.append((each.label, within(value, each), symbol))
    return rules


def style_graded(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    value = QgsExpression.quotedColumnRef(theme.field)
    rules = graded(layer, result, value, map_classes(result, theme))
    blank = f"{value} IS NULL"
    if theme.blank and next(layer.getFeatures(blank), None) is not None:
        if is_line(layer):
            faint = line(GREY, 0.3, "dot")
        elif layer.geometryType() == POLYGON_GEOMETRY:
            faint = QgsFillSymbol.createSimple({"style": "no", "outline_color": GREY})
        else:
            faint = marker("circle", "white", 1.6 * symbol_scale(result), GREY)
        rules.append((tr(theme.blank), blank, faint))
    set_rules(layer, rules)
    if theme.clock_h:
        follow_the_clock(layer)


def in_segment(result: Result) -> str:
    """The start of a filter."""
    name = result.focus
    return "" if name is None else f'"segment" = {QgsExpression.quotedString(name)} AND '


def style_flows(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    peaks_lps = (row["max_flow_lps"] for row in result.rows("pipes"))
    classes = map_classes(result, replace(theme, field="flow_lps", palette="water"), peaks_lps)
    set_rules(layer, graded(layer, result, 'abs("flow_lps")', classes))
    flow = shown_value(result, 'abs("flow_lps")', "flow_lps")
    set_labels(layer, f"format_number({flow}, 1)", 8, along_lines_from=5000)
    follow_the_clock(layer)


def follow_the_clock(layer: QgsVectorLayer) -> None:
    """The periods lie on top of one another, until the Temporal Controller picks one."""
    temporal = layer.temporalProperties()
    temporal.setMode(TEMPORAL_START_AND_END)
    temporal.setStartField("start")
    temporal.setEndField("end")
    temporal.setIsActive(True)


def diameter_label(field: str, result: Result) -> str:
    size = shown_value(result, QgsExpression.quotedColumnRef(field), field)
    return f"round({size}, {int(result.shown.is_us)})"


def casings(result: Result, width_mm: float) -> Iterator[Rule]:
    """A rule for each way in which pipes change."""
    for look in (each for each in looks(result, "pipes") if each.is_work and result.is_priced):
        listed = ", ".join(map(QgsExpression.quotedString, look.values))
        symbol = line(
            look.colour, width_mm * symbol_scale(result), "dash" if look.is_dashed else "solid"
        )
        (colour := symbol.color()).setAlpha(_AREA_ALPHA)  # so that dots on it stay clear
        symbol.setColor(colour)
        yield look.label, f'"change" IN ({listed})', symbol


def _by_diameter(layer: QgsVectorLayer, result: Result) -> list[MapClass]:
    """A class for each size, if they are few."""
    sizes = sorted(set(values_of(layer, "diameter_mm")))
    theme = Map("", "pipes", "diameter_mm", palette="water")
    if len(sizes) > _MOST_LISTED_SIZES:
        return map_classes(result, theme, sizes)
    unit = result.shown.symbol("diameter_mm")
    between = tuple((small + large) / 2 for small, large in zip(sizes, sizes[1:]))
    return [
        each._replace(label=f"{result.figure({'diameter_mm': size}, 'diameter_mm', 0)} {unit}")
        for each, size in zip(map_classes(result, replace(theme, breaks=between), ()), sizes)
    ]


def style_diameters(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    set_rules(layer, graded(layer, result, '"diameter_mm"', _by_diameter(layer, result)))
    set_labels(layer, diameter_label("diameter_mm", result), 8, along_lines_from=25000)


def style_pipes(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """Width shows the diameter, and a coloured casing the pipes that change."""
    classes = _by_diameter(layer, result)
    step_mm = (_THICKEST_MM * symbol_scale(result) - _THINNEST_MM) / max(len(classes) - 1, 4)
    rules = [
        (each.label, within('"diameter_mm"', each), line(SLATE, _THINNEST_MM + n * step_mm))
        for n, each in enumerate(classes)
    ]
    changes = list(casings(result, 2.6))
    set_rules(layer, [*rules, *changes])
    text = diameter_label("diameter_mm", result)
    if changes:
        before = f"{diameter_label('diameter_mm_before', result)} || ' → '"
        text = (
            f"CASE WHEN \"change\" IN ('enlarged', 'reduced') THEN {before} ELSE '' END || {text}"
        )
    set_labels(layer, text, 8, along_lines_from=5000)


def style_works(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """Draws rows that bring their own `class`, `legend` and `label`."""
    legends = {feature["class"]: feature["legend"] for feature in layer.getFeatures()}
    rules = []
    for name, (colour, look) in _WORK_LOOKS.items():
        if name in legends:
            if is_line(layer):
                symbol = line(colour, 1.3 if name else 0.3, look or "solid")
            else:
                symbol = marker(look or "square", colour, 4.5, "white")
            rules.append((legends[name], f"\"class\" = '{name}'", symbol))
    set_rules(layer, rules)
    set_labels(layer, '"label"', 8)


def style_tanks(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """Those that are built stand out, and have their sizes beside them."""
    rules = []
    for look in looks(result, "tanks"):
        listed = ", ".join(map(QgsExpression.quotedString, look.values))
        test = f"coalesce(\"change\", 'kept') IN ({listed})" if result.is_priced else "TRUE"
        rules.append((look.label, test, marker(look.shape, look.colour, look.size_mm, "white")))
    set_rules(layer, rules)
    texts: list[str] = []
    for tank in (x for x in result.own("summary.tanks") if x.get("change", "new") == "new"):
        text = result.say("{volume:,.0f} m³", volume=tank_volume_m3(result, tank))
        if tank["tower_m"] >= 0.05:
            text += "\n" + result.say(tr("tower {tower_m:.1f} m"), **tank)
        texts += map(QgsExpression.quotedString, (tank["id"], text))
    set_labels(layer, f'map_get(map({", ".join(texts)}), "id")', 8, is_boxed=True)


def style_retired(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    cross = marker("cross2", INK, 3.6)
    cross.symbolLayer(0).setStrokeWidth(0.7)
    set_rules(layer, [(tr("Retired tank or pump"), "\"layer\" <> 'pipes'", cross)])
    text = QgsExpression.quotedString(tr("%1, retired"))
    # Among several segments, only those of the chosen one: all of them would bury the map.
    names = [row["id"] for row in result.retired if row["layer"] == "tanks" and result.segment]
    is_named = f'array_contains(array({", ".join(map(QgsExpression.quotedString, names))}), "id")'
    set_labels(
        layer, f'CASE WHEN "layer" = \'tanks\' AND {is_named} THEN format({text}, "id") END', 8
    )


def style_assumptions(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """Rings of rising size, so that all that was assumed of one element shows at once."""
    used = {basis for text in set(values_of(layer, "assumed")) for basis in text.split()}
    bases = [basis for basis in ASSUMPTIONS if basis in used]
    rules = []
    for position, (basis, colour) in enumerate(distinct(bases).items()):
        shape = "square" if basis in _OF_PIPES else "circle"
        rings = sum((each in _OF_PIPES) == (basis in _OF_PIPES) for each in bases[:position])
        test = f"array_contains(string_to_array(\"assumed\", ' '), '{basis}')"
        rules.append(
            (tr(ASSUMPTIONS[basis]), test, marker(shape, colour, 1.8 + 1.1 * rings, "white"))
        )
    set_rules(layer, rules)


def style_problems(layer: QgsVectorLayer) -> None:
    note = "\"severity\" = 'info'"  # small, as a drawing has one at most junctions
    old = "\"severity\" = 'inherited'"  # so too, as half a town may have a high pressure
    serious = "\"severity\" IN ('error', 'violation')"
    set_rules(
        layer,
        [
            (tr("Error or missed limit"), serious, marker("cross_fill", RED, 4.5, "white")),
            (tr("Warning"), "\"severity\" = 'warning'", marker("triangle", YELLOW, 3, INK)),
            (tr("Missed before too"), old, marker("triangle", "white", 1.8, RED)),
            (tr("Repair or note"), note, marker("circle", "white", 1.1, INK)),
        ],
    )
    layer.setDisplayExpression('"message"')
