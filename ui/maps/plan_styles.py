"""How the designs of a master plan are drawn, one alone or two together."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.core import QgsExpression, QgsGeometry, QgsVectorLayer

from ...core.spec.methods.master_plan.messages import WORKS
from ..result import Result, Row
from ..wording import tr
from .groups import ALTERNATIVE_MARKS, add_scratch_layer
from .symbols import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    SLATE,
    line,
    marker,
    set_labels,
    set_rules,
)

_GREEN, _PINK = "#009e73", "#cc79a7"
_COLOURS = {"lay": BLUE, "replace": RED, "parallel": ORANGE, "line": _GREEN, "riser": INK}
_COLOURS |= {"tank": BLUE, "enlarge": ORANGE, "pump": RED}

Mark = tuple[QgsGeometry, str, str, str]  # its shape, id, class and label


def _draw(
    result: Result,
    title: str,
    classes: dict[str, tuple[str, str]],
    pipes: Iterable[Mark],
    plant: Iterable[Mark],
) -> None:
    """`classes` gives each its legend and its colour."""
    kept = ((p["geometry"], p["id"], "", "") for p in result.rows("pipes") if p["change"] != "new")
    layers = (
        ("LineString", title, [*kept, *pipes]),
        ("Point", tr("Tanks and pumps"), list(plant)),
    )
    for mark, (kind, name, marks) in zip(ALTERNATIVE_MARKS, layers):

        def style(layer: QgsVectorLayer, marks: Sequence[Mark] = marks, kind: str = kind) -> None:
            used = {each[2] for each in marks}
            rules = [
                (
                    text,
                    f'"class" = {QgsExpression.quotedString(key)}',
                    marker("square", colour, 4.5, "white")
                    if kind == "Point"
                    else line(colour, 1.3),
                )
                for key, (text, colour) in classes.items()
                if key in used
            ]
            set_rules(
                layer, rules + [(tr("As it is"), "\"class\" = ''", line(SLATE, 0.3))] * ("" in used)
            )
            set_labels(layer, '"label"', 8)

        if marks:
            fields = [f"{field}:string(0)" for field in ("id", "class", "label")]
            rows = ((shape, list(values)) for shape, *values in marks)
            add_scratch_layer(mark, name, kind, result.crs, fields, rows, style)


def _label(result: Result, work: Row | None) -> str:
    if work is None:
        return "–"
    field = "diameter_mm" if work.get("diameter_mm") else "volume_m3"
    if not work[field]:
        return ""
    return result.figure(work, field, 0) + f" {result.shown.symbol(field)}" * (field == "volume_m3")


def draw_plan(result: Result, row: int) -> None:
    pipes, plant = (
        [
            (w["geometry"], w["id"], w["work"], _label(result, w))
            for w in result.of_alternative(layer, row)
        ]
        for layer in ("alternative_pipes", "alternative_plant")
    )
    title = tr("Design {number}").format(number=result.rows("alternatives")[row]["id"])
    _draw(result, title, {key: (tr(WORKS[key]), _COLOURS[key]) for key in WORKS}, pipes, plant)


def _place(work: Row) -> tuple[str, str]:
    """A pipe and its parallel are one place, and so are a site's tanks."""
    if work["work"] == "tank":
        return "tank", work["at"]
    return "", work["id"] if work["work"] in ("pump", "riser") else work["geometry"].asWkt()


def draw_difference(result: Result, rows: tuple[int, int]) -> None:
    def marks(layer: str) -> Iterable[Mark]:
        first, second = ({_place(w): w for w in result.of_alternative(layer, row)} for row in rows)
        for place, work in (first | second).items():
            both = first.get(place), second.get(place)
            labels = [_label(result, each) for each in both]
            is_same = all(both) and len({(w["work"], w["cost"]) for w in both if w}) == 1
            key = "same" if is_same else "other" if all(both) else "first" if both[0] else "second"
            yield work["geometry"], work["id"], key, labels[0] if is_same else " / ".join(labels)

    names = [result.rows("alternatives")[row]["id"] for row in rows]
    classes = {
        "first": (tr("Only in design {number}").format(number=names[0]), BLUE),
        "second": (tr("Only in design {number}").format(number=names[1]), ORANGE),
        "other": (tr("In both, differently"), _PINK),
        "same": (tr("The same"), GREY),
    }
    title = tr("Designs {first} and {second}").format(first=names[0], second=names[1])
    _draw(result, title, classes, marks("alternative_pipes"), marks("alternative_plant"))
