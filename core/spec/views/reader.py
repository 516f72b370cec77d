"""A result as the views read it, whether it is in the engine's memory or in a folder."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from datetime import datetime, timedelta
from math import inf
from typing import Any, Literal, TypeVar, Union

from ..built_sites import SITES, with_built_sites
from ..display import Display, display_of
from ..limits import MET, MET_EXCEPT_EXISTING, MISSED
from ..plurals import filled

Row = dict[str, Any]
# A layer's name, a path such as "summary.stress.pipes", or a function that makes the rows.
Source = Union[str, Callable[["ResultReader"], list[Row]]]
Point = tuple[float, float]
_Reader = TypeVar("_Reader", bound="ResultReader")
_FIRST_MIDNIGHT = datetime(2000, 1, 1)


class ResultReader:
    """The summary and the layers, with the segment and the rows that the user has chosen.

    It writes English. In QGIS, a subclass writes the user's language and numbers.
    """

    def __init__(self, summary: dict[str, Any]) -> None:
        self.summary = summary
        self.segments: list[Row] = summary.get("segments", [])
        self.segment = self.segments[0] if len(self.segments) == 1 else None
        self.choices: dict[str, Any] = {}  # by the key of a list or a dropdown
        self._rows: dict[str, list[Row]] = {}

    def read_layer(self, name: str) -> list[Row]:
        """The layer's rows, with None for a blank. There are none if there is no such layer."""
        raise NotImplementedError

    def place(self, row: Row) -> str:
        """A text that is the same for rows of the same shape on the map."""
        return str(row["geometry"])

    def paths(self, row: Row) -> list[list[Point]]:
        """The points, lines or rings of a row's shape. There are none if it is not drawn."""
        raise NotImplementedError

    @property
    def map_units(self) -> Literal["", "degrees", "projected"]:
        """The kind of the network's coordinates. Blank if neither north nor the scale is known."""
        raise NotImplementedError

    def name_near(self, point: Point) -> str:
        """What a resident calls the place, such as its street. Only QGIS has layers that tell."""
        return ""

    def translate(self, text: str) -> str:
        return text

    def number(self, value: float, decimals: int | None = None) -> str:
        """The number with its thousands grouped, and by default the decimals that it needs."""
        decimals = decimals_needed(value) if decimals is None else decimals
        return f"{round(value, decimals) + 0.0:,.{decimals}f}"

    def fill(self, template: str, values: Mapping[str, Any]) -> str:
        return filled(template, **values)

    def message(self, problem: Mapping[str, Any]) -> str:
        return str(problem["message"])

    def say(self, template: str, /, **values: Any) -> str:
        """A sentence in the user's language, with each "{figure:format} unit" converted."""
        values = {"currency": self.currency} | values
        return self.fill(*self.shown.sentence(self.translate(template), values))

    def label(self, text: str, field: str = "", /, **values: Any) -> str:
        """A heading in the user's language and units. The field tells a pressure from a length."""
        words = self.shown.words(self.translate(text), field)
        return self.fill(words, {"currency": self.currency} | values)

    def figure(self, row: Mapping[str, Any], field: str, decimals: int | None) -> str:
        """A field's value in the run's units. Inches get the decimals that they need."""
        if row.get(field) is None:
            return ""
        value = self.shown.value(row[field], field)
        is_inches = self.shown.symbol(field) == "in"
        return self.number(round(value, 2)) if is_inches else self.number(value, decimals)

    def joined(self, parts: Sequence[str]) -> str:
        """Such as "a, b and c"."""
        if len(parts) < 2:
            return "".join(parts)
        return self.say("{first} and {last}", first=", ".join(parts[:-1]), last=parts[-1])

    def money(self, amount: float) -> str:
        return f"{self.number(amount, 0)} {self.currency}"

    @property
    def settings(self) -> Row:
        settings: Row = self.summary["settings"]
        return settings

    @property
    def shown(self) -> Display:
        return display_of(self.settings)

    @property
    def currency(self) -> str:
        return str(self.summary.get("currency", ""))

    def rows(self, source: Source) -> list[Row]:
        """All the rows of a source. Records that the summary keeps by name get that as their id."""
        if callable(source):
            return source(self)
        if source.startswith("summary."):
            records = self.record(source)
            if isinstance(records, dict):
                return [{"id": name} | record for name, record in records.items()]
            return list(records or ())
        if source not in self._rows:
            rows = self.read_layer(source)
            self._rows[source] = with_built_sites(self.summary, rows) if source == SITES else rows
        return self._rows[source]

    def record(self, path: str) -> Any:
        """What the summary has at a path such as "summary.station", or None."""
        value: Any = self.summary
        for key in path.split(".")[1:]:
            value = value and value.get(key)
        return value

    def own(self, source: Source) -> list[Row]:
        """The rows of a source that belong to the chosen segment and the chosen alternative."""
        rows = self.rows(source)
        if rows and self.focus is not None and "segment" in rows[0]:
            rows = [row for row in rows if row["segment"] == self.focus]
        if rows and "alternative" in rows[0]:
            name = self.alternative["id"]
            rows = [row for row in rows if row.get("alternative", name) == name]
        return rows

    def choosing(self: _Reader, key: str, choice: Any) -> _Reader:
        chosen = copy(self)
        chosen.choices = self.choices | {key: choice}
        return chosen

    def of_segment(self: _Reader, name: str | None) -> _Reader:
        chosen = copy(self)
        if self.has_segments:
            chosen.segment = next((each for each in self.segments if each["id"] == name), None)
        return chosen

    @property
    def alternative(self) -> Row:
        """The design of the front that the user has chosen, or else the one that is built."""
        front = self.rows("alternatives")
        built = (design for design in front if design["chosen"])
        return self.choices.get("alternative") or next(built, front[0])

    @property
    def has_segments(self) -> bool:
        """Whether there are several. With one only, a design is shown with no word of segments."""
        return len(self.segments) > 1

    @property
    def focus(self) -> str | None:
        """The segment that is singled out from others."""
        return self.segment["id"] if self.segment and self.has_segments else None

    @property
    def is_priced(self) -> bool:
        return "cost" in self.summary

    @property
    def has_run(self) -> bool:
        """Whether its layers have the pressures and flows of a run."""
        return self.is_priced or "run_hours" in self.summary

    @property
    def is_design(self) -> bool:
        return "comparison" in self.summary

    @property
    def is_plan(self) -> bool:
        """Whether nothing is built yet, so that all of it is priced."""
        return self.settings.get("finance.basis") == "new"

    @property
    def recommends(self) -> bool:
        """Whether it was asked what to do, and not only how the network fares."""
        raise NotImplementedError

    @property
    def form(self) -> str | None:
        """How the pumps are worked, if they were scheduled."""
        form: str | None = self.record("summary.schedule.form")
        return form

    @property
    def changes_anything(self) -> bool:
        return self.summary.get("design", "as_is") != "as_is" or self.form not in (None, "own")

    @property
    def sites(self) -> list[Row]:
        """The candidate sites by rank. Of several segments, the best of each come first."""
        return sorted(self.own("candidates"), key=lambda site: site["rank"] or inf)

    @property
    def retired(self) -> list[Row]:
        """What the design does without. A tank and a pump may share an id."""
        gone = self.rows("summary.retired")
        if self.segment is None or not self.has_segments:
            return gone
        came_with = {
            layer: re.split(r", | \+ ", self.segment[field] or "")
            for layer, field in (("tanks", "tanks"), ("pumps", "stations"))
        }
        return [each for each in gone if each["id"] in came_with.get(each["layer"], ())]

    def problems(self, *severities: str) -> list[Row]:
        return [each for each in self.summary["problems"] if each["severity"] in severities]

    def status(self, design: Mapping[str, Any] | None = None) -> str:
        """Which of met, met_except_existing and missed holds for that design, or for the result.

        Older results, and the designs along a front, say only whether they are `feasible`. That
        overlooks what the network already missed, so they share the result's inherited misses.
        """
        design = self.summary if design is None else design
        if design.get("status"):
            return str(design["status"])
        if not design["feasible"]:
            return MISSED
        inherited = design.get("inherited", self.problems("inherited"))
        return MET_EXCEPT_EXISTING if inherited else MET

    def status_text(self, design: Mapping[str, Any] | None = None) -> str:
        """The answer to "Meets every limit"."""
        return {
            MET: self.say("yes"),
            MET_EXCEPT_EXISTING: self.say("except existing misses"),
            MISSED: self.say("no"),
        }[self.status(design)]

    @property
    def verdict_problem(self) -> Row:
        """That of the chosen segment's design, or else of the whole result."""
        is_a_segments = self.has_segments and self.is_design
        problem: Row = ((is_a_segments and self.segment) or self.summary)["verdict"]
        return problem

    @property
    def verdict(self) -> str:
        return self.message(self.verdict_problem)

    @property
    def reservations(self) -> list[str]:
        """A sentence on the limits that are still missed, where the verdict has none."""
        is_in_the_verdict = "status" in self.summary and self.focus is None
        if self.status() != MET_EXCEPT_EXISTING or is_in_the_verdict:
            return []
        return [self.say("Some limits that the network missed before are still missed.")]

    @property
    def cautions(self) -> list[str]:
        """What a reader of the verdict must also know."""
        return [*self.reservations, *map(self.message, self.cautioning)]

    @property
    def cautioning(self) -> list[Row]:
        """The problems that are shown beside the answer."""
        raise NotImplementedError


def decimals_needed(value: float) -> int:
    return next((count for count in range(4) if abs(round(value, count) - value) < 1e-9), 4)


def paths_of(shape: Mapping[str, Any]) -> list[list[Point]]:
    """The points, lines or rings of a shape in GeoJSON."""
    paths: list[Any] = [shape.get("coordinates")]
    while paths and paths[0] and not isinstance(paths[0][0], (int, float)):
        if isinstance(paths[0][0][0], (int, float)):
            return [[(x, y) for x, y, *_ in path] for path in paths]
        paths = [inner for each in paths for inner in each]
    return [[(point[0], point[1])] for point in paths if point]


def hour_of(time: datetime) -> float:
    """The hours from the midnight before the run starts."""
    return (time - _FIRST_MIDNIGHT) / timedelta(hours=1)


def grouped(rows: Iterable[Row], field: str) -> dict[Any, list[Row]]:
    """The rows by their value of that field, in the order in which the values first come."""
    groups: dict[Any, list[Row]] = {}
    for row in rows:
        groups.setdefault(row[field], []).append(row)
    return groups
