"""Views that are charts, and the charts as data. Only QGIS paints them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import ceil, floor, log10
from typing import NamedTuple, Union

from .base import Medium, View
from .reader import ResultReader, Row, Source, grouped, hour_of

# Okabe and Ito's, which show on light and on dark backgrounds.
COLOURS = ("#2f93d0", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#999999")
MOST_SERIES = len(COLOURS)
_ROOM_SHARE = 0.06  # of the span, beside the first and the last of points that stand alone


@dataclass(frozen=True)
class Lines:
    """Series over the hours from the first midnight, or over any other quantity."""

    title: str
    x: Sequence[float] = ()
    series: Sequence[Sequence[float]] = ()  # one shorter than x is held through each period
    x_text: Callable[[float], str] | None = None  # None for the clock
    from_zero: bool = True
    names: Sequence[str] = ()  # of the series, for a key where there are several
    marked: int | None = None  # with this, every point has a dot, and this one a ring
    own_x: Sequence[Sequence[float]] = ()  # of each series, where they differ within the span of x
    dots: Sequence[tuple[float, float]] = ()  # drawn over them all
    is_joined: bool = True  # else its points stand alone
    alternatives: Sequence[Row] = ()  # that a click on each point chooses
    lines: float = 0  # its height in lines of text, if it needs more than the usual


@dataclass(frozen=True)
class Stacked:
    """Horizontal bars on one scale, each under its name and its total."""

    parts: Sequence[str]
    bars: Sequence[tuple[str, Sequence[float]]]

    @property
    def lines(self) -> float:
        """Its height, in lines of text."""
        return 1.9 * len(self.bars) + 2.1


class Span(NamedTuple):
    """A speed or a price, between two hours."""

    start_h: float
    end_h: float
    value: float


class Lane(NamedTuple):
    """When one pump runs or one link is open, and what energy then costs."""

    name: str
    runs: Sequence[Span]
    tariff: Sequence[Span]


@dataclass(frozen=True)
class Gantt:
    """When each pump runs, over the price of energy."""

    title: str
    first_h: float
    last_h: float
    lanes: Sequence[Lane]

    TARIFF_LINES, LANE_LINES = 2.4, 1.15

    @property
    def lines(self) -> float:
        """Its height, in lines of text."""
        return 1.7 + self.TARIFF_LINES + 0.6 + self.LANE_LINES * len(self.lanes) + 1.5


class Grade(NamedTuple):
    """The hydraulic grade along a section, as a band between two lines, or as one line twice."""

    name: str
    lowest: Sequence[tuple[float, float]]
    highest: Sequence[tuple[float, float]]


class Fitting(NamedTuple):
    """A tank, source, pump or valve on a section. Only a tank's top is above its floor."""

    layer: str
    name: str
    x: float
    ground: float
    floor: float
    top: float


@dataclass(frozen=True)
class LongSection:
    """The ground and the hydraulic grade along a path."""

    title: str
    x_text: Callable[[float], str]
    ground: Sequence[tuple[float, float]]
    grades: Sequence[Grade]
    fittings: Sequence[Fitting]
    needed: tuple[str, float] | None  # the lowest pressure: its name, and its height above ground
    lines: float = 19  # its height, in lines of text


Plot = Union[Lines, Stacked, Gantt, LongSection]


@dataclass(frozen=True)
class Chart(View):
    """One field against another. With no x, the rows are periods with a `start` and an `end`."""

    title: str
    rows: Source
    y: str
    x: str = ""
    series: str = ""  # of periods: a line for each value of this field. Too many are added up
    media = Medium.PAGES & Medium.QGIS

    def make(self, result: ResultReader, medium: Medium) -> Iterator[Lines]:
        rows = [row for row in result.own(self.rows) if row.get(self.y) is not None]
        title = result.label(self.title, self.x or self.y)
        if len(rows) < 2:
            return
        if self.x:
            points = [(result.shown.value(row[self.x], self.x), row) for row in rows]
            yield front(result, title, sorted(points, key=lambda point: point[0]), self.y)
            return
        days = grouped(rows, self.series) if self.series else {"": rows}
        series = [[result.shown.value(row[self.y], self.y) for row in day] for day in days.values()]
        hours, names = period_hours(next(iter(days.values()))), list(days)
        if len(days) > MOST_SERIES:
            title = result.say("{title}, all pumps together", title=title)
            series, names = [list(map(sum, zip(*series)))], []
        yield Lines(title, hours, series, names=names)


@dataclass(frozen=True)
class CustomChart(View):
    """The charts that a function makes, such as a Gantt chart."""

    plots: Callable[[ResultReader], Iterable[Plot]]
    media = Chart.media

    def make(self, result: ResultReader, medium: Medium) -> Iterable[Plot]:
        return self.plots(result)


def round_ticks(low: float, high: float, about: int) -> list[float]:
    """Round values that span the range."""
    if high - low < 1e-9 * max(abs(high), 1):
        low, high = low - abs(low) * 0.05, high + max(abs(high) * 0.05, 1e-3)
    rough = (high - low) / about
    power = 10.0 ** floor(log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [n * step for n in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]


def period_hours(periods: Sequence[Row]) -> list[float]:
    """The hour at which each period starts, and the last one ends."""
    return [hour_of(periods[0]["start"]), *(hour_of(period["end"]) for period in periods)]


def front(
    result: ResultReader,
    title: str,
    points: Sequence[tuple[float, Row]],
    field: str,
    *,
    is_joined: bool = True,
) -> Lines:
    """The rows' field against the given x. Of alternatives, the chosen one has a ring."""
    x, rows = zip(*points)
    room = 0 if is_joined else _ROOM_SHARE * (max(x) - min(x) or abs(x[0]) or 1)
    is_front = "chosen" in rows[0] and bool(result.rows("alternatives"))
    return Lines(
        title,
        (min(x) - room, max(x) + room),
        [[result.shown.value(row[field], field) for row in rows]],
        result.number,
        from_zero=False,
        marked=[row["id"] for row in rows].index(result.alternative["id"]) if is_front else -1,
        own_x=[x],
        is_joined=is_joined,
        alternatives=rows if is_front else (),
    )
