"""Which figures of a master plan or a stress test are shown, in the terminal and in QGIS alike."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from .display import display_of
from .methods.stress.messages import STRESS_FIGURES

Number = Callable[[float, int], str]  # writes one with so many decimals


class Column(NamedTuple):
    label: str
    fields: tuple[str, ...]  # of an alternative, to be added up
    decimals: int = 0
    scale: float = 1

    def value(self, row: Mapping[str, Any]) -> float | None:
        values = [row.get(field) for field in self.fields]
        return None if None in values else self.scale * sum(filter(None, values))

    def text(self, row: Mapping[str, Any], number: Number) -> str:
        value = self.value(row)
        return "" if value is None else number(value, self.decimals)


# By objective, and then those that are none.
COLUMNS = {
    "cost": Column("TAE", ("tae",)),
    "pipes": Column("Pipes", ("pipes",)),
    "tanks": Column("Tanks", ("tanks",)),
    "pumps": Column("Pumps", ("pumps",)),
    "pipes_and_pumps": Column("Pipes and pumps", ("pipes", "pumps")),
    "energy": Column("Energy a year", ("energy",)),
    "co2": Column("CO₂, t a year", ("co2_t",)),
    "resilience": Column("Resilience", ("resilience",), 3),
    "age": Column("Oldest water, h", ("max_age_h",), 1),
    "performance": Column("Performance", ("performance",), 3),
    "drawdown": Column("With drawdown", ("drawdown",), 3),
    "violations": Column("Violations", ("violations",)),
    "stress": Column("Under stress, %", ("stressed_share",), 1, 100),
    "rank": Column("Rank under stress", ("stress_rank",)),
    "chlorine": Column("Least chlorine, mg/L", ("min_chlorine_mg_per_l",), 2),
    "thm": Column("Most THM, µg/L", ("max_thm_ug_per_l",)),
    "starts": Column("Starts", ("starts",)),
    "capital": Column("Capital", ("capital",)),
    "present": Column("Present cost", ("present_cost",)),
}


def front_columns(summary: Mapping[str, Any]) -> list[Column]:
    """The total cost, the study's other objectives, and any rank under stress."""
    names = ["cost", *summary["settings"]["design.objectives"]]
    names += ["stress", "rank"] * bool(summary["alternatives"][0]["stress_rank"])
    return [COLUMNS[name] for name in dict.fromkeys(names)]


def stress_rows(summary: Mapping[str, Any], case: str, number: Number) -> Iterator[list[str]]:
    """Each has a label, and for each form its mean with half its confidence interval."""
    rows, shown = summary["stress"]["figures"], display_of(summary["settings"])
    forms = dict.fromkeys(row["form"] for row in rows)
    for figure, (label, decimals) in STRESS_FIGURES.items():
        scale = 100 if figure.endswith("_share") else shown.value(1, figure)
        cells = dict.fromkeys(forms, "")
        for row in (row for row in rows if (row["id"], row["case"]) == (figure, case)):
            half = max(row["most"] - row["mean"], row["mean"] - row["least"])
            texts = [number(scale * each, decimals) for each in (row["mean"], half)]
            cells[row["form"]] = texts[0] if case == "forecast" else " ± ".join(texts)
        yield [label, *cells.values()]
