"""What is shown of a stress test."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...messages import FORM_NAMES
from ...views.base import Group, Medium, Tab, either
from ...views.charts import CustomChart, Lines
from ...views.maps import Map
from ...views.reader import ResultReader, Row, grouped
from ...views.tables import Column, Comparison, Table, Worksheet
from .layers import STRESS_FIELDS
from .messages import STRESS_CASES, STRESS_FIGURES

_CUTS = "summary.stress.power_cuts"


class MeanAndInterval(Column):
    """A mean over samples, with half of its confidence interval."""

    def cell(self, result: ResultReader, row: Row) -> str:
        if (figure := row.get(self.field)) is None:
            return ""
        half = max(figure["most"] - figure["mean"], figure["mean"] - figure["least"])
        values = (figure["mean"],) if figure["case"] == "forecast" else (figure["mean"], half)
        return " ± ".join(Column.cell(self, result, {self.field: each}) for each in values)


def _forms(case: str, result: ResultReader) -> list[Row]:
    """For each way of working the pumps, its figures in that case."""
    figures = (row for row in result.rows("summary.stress.figures") if row["case"] == case)
    return [
        {"form": form} | {row["id"]: row for row in rows}
        for form, rows in grouped(figures, "form").items()
    ]


def _case(case: str, note: str = "") -> Comparison:
    forms = Column(STRESS_CASES[case], "form", names=FORM_NAMES | {"own": "As it is"})
    figures = (
        MeanAndInterval(label, field, places) for field, (label, places) in STRESS_FIGURES.items()
    )
    return Comparison("", partial(_forms, case), (forms, *figures), note)


def _interval_text(result: ResultReader, row: Row) -> str:
    return "–".join(result.number(100 * row[f"low_chance_{end}"], 0) for end in ("least", "most"))


def _power_cuts(result: ResultReader) -> Iterator[Lines]:
    if len(cuts := result.rows(_CUTS)) < 2:
        return
    first_h = int(cuts[0]["id"].partition(":")[0])
    for field, title in (
        ("unserved_m3", result.label("Not delivered, m³, by the start of a power cut")),
        ("deficit_m3", result.label("Tank deficit, m³, by the start of a power cut")),
    ):
        volumes = [round(result.shown.value(cut[field] or 0, field), 1) for cut in cuts]
        yield Lines(title, range(first_h, first_h + len(cuts) + 1), [volumes])


def _worst_cut(result: ResultReader) -> list[Row]:
    solved = (cut for cut in result.rows(_CUTS) if cut["unserved_m3"] is not None)
    return sorted(solved, key=lambda cut: (-round(cut["unserved_m3"]), -cut["deficit_m3"]))[:1]


def _chance(title: str, field: str) -> Map:
    breaks = 0.05, 0.25, 0.5, 0.9
    return Map(
        title, "junctions", field, high_first=True, is_share=True, breaks=breaks, zero="never"
    )


def _weakest(title: str, layer: str, field: str) -> Worksheet:
    return Worksheet(
        title, layer, ("id", *(each.name for each in STRESS_FIELDS[layer])), f"-{field}"
    )


_MORE_LOW = Column("More junctions low", "junctions_low", 0)
_NOTE = (
    "A violation is low pressure or an empty tank where the forecast has none. The deficit is "
    "what the tanks end the day short. ± gives the 95 % confidence interval."
)

VIEWS = (
    Tab(
        "Stress",
        Group(_case("raised", _NOTE), title="Under other demand"),
        Group(_case("lowered"), _case("forecast"), media=Medium.WIDE),
        Table(
            "The weakest junctions",
            "summary.stress.junctions",
            (
                Column("Junction", "id"),
                Column("Chance of low pressure, %", "low_chance", 0),
                Column("95 % interval", "low_chance_least", 0, _interval_text),
            ),
        ),
        Table(
            "The most critical pipes",
            "summary.stress.pipes",
            (
                Column("Pipe that fails", "id"),
                Column("Demand lost, %", "criticality", 1),
                _MORE_LOW,
            ),
        ),
        Group(
            CustomChart(_power_cuts),
            Table(
                "",
                _worst_cut,
                (
                    Column("The worst starts at", "id"),
                    Column("Not delivered, m³", "unserved_m3", 0),
                    Column("Tank deficit, m³", "deficit_m3", 0),
                    _MORE_LOW,
                ),
                media=Medium.TERMINAL,
            ),
            title="Power cuts",
        ),
        Group(_case("lowered"), _case("forecast"), media=Medium.DOCK),
        shows_misses=True,
    ),
    Tab("Costs"),  # a stress test has nothing to say of them
    Worksheet("Stress", "stress"),
    Worksheet("Power cuts", "power_cuts"),
    _weakest("Weak junctions", "junctions", "low_chance"),
    _weakest("Critical pipes", "pipes", "criticality"),
    _chance("Chance of low pressure", "low_chance"),
    either(
        lambda result: result.record("summary.stress.form") == "timetable",
        _chance("The same, with triggers", "low_chance_other"),
        _chance("The same, with a timetable", "low_chance_other"),
    ),
    _chance("The same, in a power cut", "cut_chance"),
    Map(
        "Demand lost if it fails",
        "pipes",
        "criticality",
        high_first=True,
        is_share=True,
        breaks=(0.001, 0.01, 0.05, 0.2),
        blank="Not tried",
    ),
)
