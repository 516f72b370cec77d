"""What is shown of a master plan's designs, one by one or two at a time."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...views.base import Group, Medium, Tab, Text, only, when
from ...views.charts import CustomChart, Lines, front
from ...views.common import (
    ALTERNATIVES_SHEET,
    DAY,
    DESIGN,
    PRESSURE_AFTER,
    PRESSURE_BEFORE,
    TAE,
    UNPROVED,
    design_title,
    has_chosen,
)
from ...views.controls import Button, Dropdown
from ...views.costs import COSTS, MEETS_LIMITS
from ...views.maps import Drawing, Map
from ...views.overrides import OVERRIDES
from ...views.reader import ResultReader, Row
from ...views.tables import Alternatives, Column, Comparison, Table, Worksheet
from .messages import WORKS

_MOST_FIGURES = 6  # in the table of the front
_MACHINES = ("new_pump", "pump", "valve")

# Each is named as its objective, if it is one.
_FIGURES = (
    ("cost", TAE),
    ("pipes", Column("Pipes", "pipes", 0)),
    ("tanks", Column("Tanks", "tanks", 0)),
    ("pumps", Column("Pumps", "pumps", 0)),
    ("pipes_and_pumps", Column("Pipes and pumps", "pipes_and_pumps", 0)),
    ("energy", Column("Energy a year", "energy", 0)),
    ("co2", Column("CO₂, t a year", "co2_t", 0)),
    ("resilience", Column("Resilience", "resilience", 3)),
    ("age", Column("Oldest water, h", "max_age_h", 1)),
    ("performance", Column("Performance", "performance", 3)),
    ("drawdown", Column("With drawdown", "drawdown", 3)),
    ("violations", Column("Violations", "violations", 0)),
    ("stress", Column("Under stress, %", "stressed_share", 1)),
    ("rank", Column("Rank under stress", "stress_rank", 0)),
    ("chlorine", Column("Least chlorine, mg/L", "min_chlorine_mg_per_l", 2)),
    ("thm", Column("Most THM, µg/L", "max_thm_ug_per_l", 0)),
    ("starts", Column("Starts", "starts", 0)),
    ("capital", Column("Capital", "capital", 0)),
    ("present", Column("Present cost", "present_cost", 0)),
)


def _designs(result: ResultReader) -> list[Row]:
    front = result.rows("alternatives")
    return [design | {"pipes_and_pumps": design["pipes"] + design["pumps"]} for design in front]


def _figures(result: ResultReader, *names: str) -> list[Column]:
    """The columns of those names, once each, that have values."""
    columns, first = dict(_FIGURES), _designs(result)[0]
    return [columns[n] for n in dict.fromkeys(names) if first.get(columns[n].field) is not None]


def _objectives(result: ResultReader) -> list[str]:
    return [name for name in result.settings["design.objectives"] if name != "cost"]


def _traded(result: ResultReader) -> list[tuple[str, Column]]:
    """What the total cost can be drawn against."""
    names = *_objectives(result), "stress", "resilience", "capital", "energy", "age"
    return [(column.heading(result), column) for column in _figures(result, *names)]


def _front_chart(result: ResultReader) -> Iterator[Lines]:
    against: Column = _AGAINST.chosen(result)
    title = result.say("Yearly cost, {currency}, against: {other}", other=against.heading(result))
    points = [(against.value(design) or 0, design) for design in _designs(result)]
    yield front(result, title, points, "tae", is_joined=False)


def _front_columns(result: ResultReader) -> list[Column]:
    figures = _figures(result, "cost", *_objectives(result), "stress", "rank", "capital")
    return [DESIGN, *figures[:_MOST_FIGURES], MEETS_LIMITS]


def _others(result: ResultReader) -> list[tuple[str, Row | None]]:
    names = ((result.say("Compare with {number}", number=d["id"]), d) for d in _designs(result))
    return [(result.say("Compare with") + "…", None), *names]


def _compared(result: ResultReader) -> list[ResultReader]:
    """The result as the chosen design sees it, and as any that it is compared with."""
    other = result.choices.get("other")
    if other is None or other["id"] == result.alternative["id"]:
        return [result]
    return [result, result.choosing("alternative", other)]


def _side_by_side(result: ResultReader) -> list[Row]:
    return [
        each.alternative
        | {"name": design_title(each)}
        | {f"{n}_pressure_m": row["pressure_margin_m"] for n, row in enumerate(each.own("margins"))}
        for each in _compared(result)
    ]


class LoadingMargin(Column):
    """The margin of pressure under the loading that its label names."""

    def heading(self, result: ResultReader) -> str:
        return result.label("Margin, m: {loading}", self.field, loading=self.label)


def _every_figure(result: ResultReader) -> list[Column]:
    names = (name for name, _ in _FIGURES if name != "pipes_and_pumps")
    loadings = (_LOADING.cell(result, row) for row in result.own("margins"))
    margins = (LoadingMargin(name, f"{n}_pressure_m", 2) for n, name in enumerate(loadings))
    return [Column("{currency}", "name"), *_figures(result, *names), *margins, MEETS_LIMITS]


def _amount_text(result: ResultReader, row: Row, *fields: str) -> str:
    """The first of those fields that has a value, with its unit."""
    field = next((each for each in fields if row.get(each) is not None), "")
    return field and f"{result.figure(row, field, 0)} {result.shown.symbol(field)}".strip()


def _quantities(result: ResultReader) -> list[Row]:
    rows = result.own("quantities")
    return [*rows, {"work": "all", "cost": sum(row["cost"] for row in rows)}] if rows else []


def _control_text(result: ResultReader, link: Row) -> str:
    text = ""
    if link["tank"] and None not in (link["on_below_m"], link["off_above_m"]):
        text = result.say(
            "on below {on_below_m:.2f} m and off above {off_above_m:.2f} m in tank {tank}", **link
        )
    elif link["tank"] and link["on_below_m"] is None:
        text = result.say("off above {off_above_m:.2f} m in tank {tank}", **link)
    elif link["tank"]:
        text = result.say("on below {on_below_m:.2f} m in tank {tank}", **link)
    speed = f" ({result.number(100 * link['speed'], 1)} %)" if link.get("speed") else ""
    return (": ".join(filter(None, (link["hours"], text))) or result.say("never")) + speed


def _as_designed(result: ResultReader) -> Row:
    """The design, with the settings that its front was found with, whatever the study's are now."""
    settings = {
        k: v for k, v in result.settings.items() if k.startswith("design.") and v is not None
    }
    return settings | {"design.build": result.alternative["design"]}


def _size_text(result: ResultReader, work: Row | None) -> str:
    if work is None:
        return "–"
    return result.figure(work, "diameter_mm", 0) or _amount_text(result, work, "volume_m3")


def _place(result: ResultReader, work: Row) -> tuple[str, str]:
    """Where a work is. A pipe and its parallel are in one place, and so are a site's tanks."""
    if work["work"] == "tank":
        return "tank", work["at"]
    return "", work["id"] if work["work"] in (*_MACHINES, "riser") else result.place(work)


def _works(layer: str, result: ResultReader) -> list[Row]:
    """What the chosen design builds, or how two differ, each with a class, a legend and a label."""
    if len(designs := _compared(result)) == 1:
        return [
            work
            | {"class": work["work"], "legend": result.translate(WORKS[work["work"]])}
            | {"label": _size_text(result, work)}
            for work in result.own(layer)
        ]
    first, second = ({_place(result, work): work for work in each.own(layer)} for each in designs)
    legends = {
        "first": result.say("Only in design {number}", number=designs[0].alternative["id"]),
        "second": result.say("Only in design {number}", number=designs[1].alternative["id"]),
        "other": result.say("In both, differently"),
        "same": result.say("The same"),
    }
    rows = []
    for place, work in (first | second).items():
        both = first.get(place), second.get(place)
        is_same = all(both) and len({(w["work"], w["cost"]) for w in both if w}) == 1
        key = "same" if is_same else "other" if all(both) else "first" if both[0] else "second"
        label = " / ".join(_size_text(result, each) for each in (both[:1] if is_same else both))
        rows.append(work | {"class": key, "legend": legends[key], "label": label})
    return rows


def _pipes(result: ResultReader) -> list[Row]:
    as_it_is = {"class": "", "legend": result.say("As it is"), "label": ""}
    kept = (pipe | as_it_is for pipe in result.rows("pipes") if pipe["change"] != "new")
    return [*kept, *_works("alternative_pipes", result)]


def _drawing_title(result: ResultReader) -> str:
    first, *second = (each.alternative["id"] for each in _compared(result))
    if not second:
        return design_title(result)
    return result.say("Designs {first} and {second}", first=first, second=second[0])


_AGAINST = Dropdown("Draw the cost against", "against", _traded)
_LOADING = Column("Loading", "loading", blank="Ordinary day")
_WORKS_MAP, _MARKS = Map("", "", style="works"), ("class", "legend", "label")
_FRONT = Group(
    CustomChart(_front_chart),
    _AGAINST,
    Dropdown("Compare with", "other", _others, picks_a_row=True),
    Alternatives(
        "",
        _designs,
        lambda result: [DESIGN, TAE, _AGAINST.chosen(result), *_figures(result, "rank")],
        media=Medium.DOCK,
    ),
    Table("", _designs, _front_columns, media=Medium.WIDE),
    UNPROVED,
    Button("Build this design", _as_designed, is_enabled=has_chosen),
    Drawing(_drawing_title, _pipes, _WORKS_MAP, _MARKS),
    Drawing(
        lambda result: result.say("Tanks and pumps"),
        partial(_works, "alternative_plant"),
        _WORKS_MAP,
        _MARKS,
    ),
    only(
        Medium.REPORT,
        Text("No design that was found beats any of these in every objective.", "small"),
    ),
    only(
        Medium.TERMINAL, Text("To build another, set design.build to its design in summary.json.")
    ),
    title="The other designs",
    when=lambda result: len(result.rows("alternatives")) > 1,
)
_ONE_DESIGN = Group(
    only(
        Medium.DOCK,
        Text(lambda r: [r.say("Design {number}", number=DESIGN.cell(r, r.alternative))], "strong"),
    ),
    Table(
        "Bill of quantities",
        _quantities,
        (
            Column("Work", "work", names=WORKS | {"all": "All"}),
            Column(
                "Size", "", text=lambda r, row: _amount_text(r, row, "diameter_mm", "volume_m3")
            ),
            Column("Number", "count", 0, media=Medium.TERMINAL),
            Column("Quantity", "", 0, lambda r, row: _amount_text(r, row, "length_m", "count")),
            Column("{currency}", "cost", 0),
        ),
    ),
    Table(
        "",
        lambda result: [r for r in result.own("alternative_plant") if r["work"] not in _MACHINES],
        (
            Column("Tank", "id"),
            Column("Junction", "at"),
            Column("Diameter, m", "diameter_m", 2),
            Column("Floor, m", "floor_m", 2),
            Column("Lowest level, m", "lowest_m", 2),
            Column("Highest level, m", "highest_m", 2),
        ),
        "Levels are above the same datum as the elevations.",
        media=Medium.REPORT,
    ),
    Table(
        "Margin under each loading",
        "margins",
        (
            _LOADING,
            Column("Junction", "id"),
            Column("Pressure, m", "pressure_m", 2),
            Column("Limit, m", "min_pressure_m", 2),
            Column("Margin, m", "pressure_margin_m", 2),
        ),
        "At the junction nearest to its limit.",
    ),
    Table(
        "How pumps are worked",
        "alternative_controls",
        (Column("Pump or valve", "id"), Column("Runs", "hours", text=_control_text)),
    ),
    # New plant has a page of its own for these.
    when(lambda result: result.alternative["chosen"] and not result.rows("speeds"), OVERRIDES),
    Group(
        Table("", lambda r: [r.alternative], lambda r: _figures(r, "age", "chlorine", "thm")),
        title="Water quality",
        note="The worst at any junction with demand, once the water has settled.",
        media=Medium.REPORT,
        when=lambda result: result.alternative["min_chlorine_mg_per_l"] is not None,
    ),
    when=lambda result: len(_compared(result)) == 1,
)

VIEWS = (
    Tab(
        "Designs",
        only(Medium.DOCK, _FRONT, _ONE_DESIGN, Comparison("", _side_by_side, _every_figure)),
        only(Medium.WIDE, _ONE_DESIGN, _FRONT),
        when=lambda result: result.rows("alternatives"),
    ),
    COSTS,
    DAY,
    ALTERNATIVES_SHEET,
    Worksheet("Their pipes", "alternative_pipes"),
    Worksheet("Their plant", "alternative_plant"),
    Worksheet("Their controls", "alternative_controls"),
    Worksheet("Quantities", "quantities"),
    Worksheet("Margins", "margins"),
    PRESSURE_AFTER,
    PRESSURE_BEFORE,
    Map("Oldest water, h", "junctions", "age_h", high_first=True),
    Map("Least chlorine, mg/L", "junctions", "chlorine_mg_per_l"),
    Map("Most trihalomethanes (THM), µg/L", "junctions", "thm_ug_per_l", high_first=True),
)
