"""Limits by junction, and extra loadings, from the cells of a user's tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from .problems import Problem, problem
from .tables import NODE_WORDS, Row, Sheet, best_columns, cell_at
from .text import id_text, listing
from .units import split_unit, unit_size

LEAST_WORDS = ("min", "minimum", "minima", "minimale", "lowest", "least", "required")
MOST_WORDS = ("max", "maximum", "maxima", "maximale", "highest")
_PRESSURE = ("pressure", "presion", "pression", "pressao", "p")
_HEAD = ("head", "hgl", "carga", "charge", "h")
_NAME = ("loading", "name", "case", "scenario", "escenario", "cenario", "caso", "cas")
_FACTOR = ("demandfactor", "factor", "multiplier", "facteur", "fator")
_FLOW = ("flow", "fireflow", "extraflow", "caudal", "debit", "vazao")
_NOTES = ("comment", "comments", "note", "notes", "description", "remark", "remarks")


def either_way(bounds: Sequence[str], things: Sequence[str]) -> tuple[str, ...]:
    return tuple(word for b in bounds for t in things for word in (b + t, t + b))


# By column: the words that name it, and its quantity.
_NODE_COLUMNS = {
    "min_pressure_m": (either_way(LEAST_WORDS, _PRESSURE), "pressure"),
    "max_pressure_m": (either_way(MOST_WORDS, _PRESSURE), "pressure"),
    "min_head_m": (either_way(LEAST_WORDS, _HEAD), "length"),
    "max_head_m": (either_way(MOST_WORDS, _HEAD), "length"),
}
_LOADING_COLUMNS = {
    "demand_factor": (_FACTOR, None),
    "flow_lps": (_FLOW, "flow"),
    "min_pressure_m": _NODE_COLUMNS["min_pressure_m"],
}


@dataclass(frozen=True)
class SteadyRun:
    """How a loading is run apart from the day."""

    duration_s: int = 0
    is_of_mean: bool = False  # else of the demand at the peak
    replaces_demand: bool = False
    pumps_out: tuple[str, ...] = ()
    tanks: str = "day"  # or full, or lowest


@dataclass
class Loading:
    """Every demand scaled, and some flows on top. With no stage, at the instant of peak demand."""

    name: str
    demand_factor: float = 1.0
    flows_lps: dict[str, float] = field(default_factory=dict)  # by junction
    min_pressure_m: float | None = None  # None: the day's limits
    stage: SteadyRun | None = None
    is_models_own: bool = False  # it stands for the peak of another of the model's days

    @property
    def named_junctions(self) -> list[str]:
        """The junctions at which the user asked for a flow."""
        return [] if self.is_models_own else list(self.flows_lps)


class HeadedTable:
    """A column that is not understood is refused, as it may be a limit that would go unmet."""

    def __init__(self, sheet: Sheet, faults: list[Problem], wanted: str) -> None:
        self.sheet, self._faults, self._wanted = sheet, faults, wanted
        self._headings, rows = sheet.split()
        self.rows = sheet.whole_rows(rows, len(self._headings), faults)
        self._left = [i for i, heading in enumerate(self._headings) if heading]
        self.columns: dict[str, int] = {}
        self.factors: dict[str, float] = {}  # by which a column's numbers are multiplied

    def _take(self, name: str, found: list[int]) -> list[int]:
        if len(found) > 1:
            names = listing([self._headings[i] for i in found])
            self._faults.append(problem("column_ambiguous", self.sheet.name, found=names))
        self._left = [i for i in self._left if i not in found]
        self.columns.update(zip([name], found))
        return found

    def heading(self, name: str) -> str:
        return self._headings[self.columns[name]] if name in self.columns else ""

    def as_read(self) -> Problem:
        return self.sheet.as_read(
            {name: (self.heading(name), self.factors.get(name, 1)) for name in self.columns}
        )

    def texts(self, name: str, words: Sequence[str]) -> dict[int, str]:
        found = self._take(name, best_columns(self._headings, words, self._left))
        cells = ((row[0], id_text(cell_at(row, i))) for i in found[:1] for row in self.rows)
        return {number: text for number, text in cells if text}

    def numbers(self, name: str, words: Sequence[str], quantity: str | None) -> dict[int, float]:
        split = {i: split_unit(self._headings[i], quantity) for i in self._left}
        found = self._take(name, [i for i, (stem, _) in split.items() if "".join(stem) in words])
        heading = self.heading(name)
        unit = self.sheet.column_unit(heading, quantity, name, self._faults) if found else None
        self.factors[name] = unit_size(quantity, unit)
        if "%" in heading:  # a sign, and so not among its words
            self._faults.append(self.sheet.doubt(heading, name))
        return self.sheet.filled_numbers(self.rows, found, self._faults, quantity, unit)

    def loose_numbers(self, name: str, words: Sequence[str]) -> dict[int, float]:
        """Of a column whose heading may say more, such as its currency."""
        found = self._take(name, best_columns(self._headings, words, self._left))
        return self.sheet.filled_numbers(self.rows, found, self._faults)

    def is_understood(self, *, is_complete: bool) -> bool:
        self.texts("notes", _NOTES)
        if self._left and self.columns:
            found = listing([self._headings[i] for i in self._left])
            values = {"found": found, "wanted": self._wanted}
            self._faults.append(problem("columns_unknown", self.sheet.name, "", None, **values))
        elif not (is_complete and self.rows):
            found = listing([each for each in self._headings if each]) or "-"
            values = {"found": found, "wanted": self._wanted}
            self._faults.append(problem("table_columns", self.sheet.name, "", None, **values))
        return not self._left and is_complete

    def refuse(self, row: Row, name: str, allowed: str) -> None:
        self._faults.append(
            self.sheet.fault("cell_invalid", row, self.columns[name], allowed=allowed)
        )

    def by_element(
        self,
        kind: str,
        words: Sequence[str],
        numbered: Mapping[str, tuple[Sequence[str], str | None]],
        read: Mapping[str, Mapping[int, Any]],
        least: float | None = None,
    ) -> dict[str, dict[str, Any]]:
        """Of a table with one row for each. `read` are the columns that were taken already."""
        figures = {name: self.numbers(name, *column) for name, column in numbered.items()}
        ids, columns = self.texts(kind, words), {**figures, **read}
        found: dict[str, dict[str, Any]] = {}
        is_complete = kind in self.columns and len(self.columns) > 1
        for row in self.rows if self.is_understood(is_complete=is_complete) else ():
            for name, by_row in figures.items():
                if least is not None and by_row.get(row[0], least) < least:
                    self.refuse(row, name, "a number, zero or more")
            if (element := ids.get(row[0])) is None:
                self.refuse(row, kind, f"the id of a {kind.replace('node', 'junction')}")
            elif element in found:
                repeat = problem("row_repeat", self.sheet.name, line=row[0], name=element)
                self._faults.append(repeat)
            else:
                found[element] = {name: by[row[0]] for name, by in columns.items() if row[0] in by}
        self._faults += [self.as_read()] if found else []
        return found


def node_limits(sheet: Sheet, problems: list[Problem]) -> dict[str, dict[str, float]]:
    """By junction, its figures by the names of their columns."""
    table = HeadedTable(sheet, problems, ", ".join(["node", *_NODE_COLUMNS]))
    return table.by_element("node", NODE_WORDS, _NODE_COLUMNS, {})


def loadings(sheet: Sheet, problems: list[Problem]) -> list[Loading]:
    """Rows of one name are one loading, such as a fire that draws at three junctions."""
    table = HeadedTable(sheet, problems, "loading, demand_factor, node, flow_lps, min_pressure_m")
    figures = {name: table.numbers(name, *column) for name, column in _LOADING_COLUMNS.items()}
    names, nodes = table.texts("loading", _NAME), table.texts("node", NODE_WORDS)
    is_paired = ("node" in table.columns) == ("flow_lps" in table.columns)
    if not table.is_understood(is_complete=is_paired and "loading" in table.columns):
        return []
    problems.append(table.as_read())
    rows: dict[str, list[Row]] = {}
    for row in table.rows:
        if row[0] in names:
            rows.setdefault(names[row[0]], []).append(row)
        else:
            table.refuse(row, "loading", "text")
        given = [
            cell_at(row, column) != "" for name, column in table.columns.items() if name != "notes"
        ]
        if row[0] in names and sum(given) == 1 and len(given) > 1:  # such as a footnote
            table.refuse(row, next(name for name in table.columns if name != "loading"), "a number")
        for name, by_row in figures.items():
            if by_row.get(row[0], 0) < 0:
                table.refuse(row, name, "a number, zero or more")
    return [
        Loading(
            name,
            stage=None,
            is_models_own=False,
            flows_lps=dict(_flows(table, own, nodes, figures["flow_lps"], problems)),
            **_common(table, name, own, figures, problems),
        )
        for name, own in rows.items()
    ]


def _flows(
    table: HeadedTable,
    rows: Sequence[Row],
    nodes: dict[int, str],
    flows_lps: dict[int, float],
    problems: list[Problem],
) -> Iterator[tuple[str, float]]:
    seen = set()
    for row in rows:
        node, flow_lps = nodes.get(row[0]), flows_lps.get(row[0])
        if node in seen:
            problems.append(problem("row_repeat", table.sheet.name, line=row[0], name=node))
        elif node is not None and flow_lps is not None:
            seen.add(node)
            yield node, flow_lps
        elif node is not None:
            table.refuse(row, "flow_lps", "a number")
        elif flow_lps is not None:
            table.refuse(row, "node", "the id of a junction")


def _common(
    table: HeadedTable,
    name: str,
    rows: Sequence[Row],
    figures: dict[str, dict[int, float]],
    problems: list[Problem],
) -> dict[str, float]:
    """What holds for the whole of a loading may stand in one of its rows, or alike in all."""
    common: dict[str, float] = {}
    for column in ("demand_factor", "min_pressure_m"):
        for row in (row for row in rows if row[0] in figures[column]):
            if common.setdefault(column, figures[column][row[0]]) != figures[column][row[0]]:
                at = table.columns[column]
                problems.append(table.sheet.fault("loading_differs", row, at, name=name))
    return common
