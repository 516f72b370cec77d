"""The charts as SVG. They take their ink and their font from the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from math import ceil, floor

from ..views.charts import COLOURS, Gantt, Lines, Stacked, round_ticks
from ..views.reader import ResultReader

_WIDTH, _LINE = 420, 16  # a phone shows this at nearly its own size
_LONGEST_NAME = 14


def chart_html(result: ResultReader, chart: Lines | Stacked | Gantt) -> str:
    """A figure with its title and its key."""
    names: Sequence[str] = ()
    if isinstance(chart, Lines):
        title, height, marks = chart.title, 13 * _LINE, _lines(result, chart, 13 * _LINE)
        names = chart.names if len(chart.names) > 1 else ()
    elif isinstance(chart, Stacked):
        title, height, marks = "", round(2.4 * _LINE * len(chart.bars)), _bars(result, chart)
        names = [
            x if any(bar[n] for _, bar in chart.bars) else "" for n, x in enumerate(chart.parts)
        ]
    else:
        title, height = chart.title, round(_LINE * (5 + 1.25 * len(chart.lanes)))
        marks = _gantt(result, chart, height)
    key = "".join(
        f'<span><svg viewBox="0 0 1 1">{_box(0, 0, 1, 1, colour)}</svg>{escape(name)}</span>'
        for name, colour in zip(names, COLOURS)
        if name
    )
    return (
        f"<figure><figcaption>{escape(title)}</figcaption>"
        f'<svg viewBox="0 0 {_WIDTH} {height}">{"".join(marks)}</svg>'
        f'<p class="key">{key}</p></figure>'
    )


def _text(text: str, x: float, y: float, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y + 4:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def _box(x: float, y: float, width: float, height: float, colour: str) -> str:
    size = f'width="{width:.1f}" height="{height:.1f}"'
    return f'<rect x="{x:.1f}" y="{y:.1f}" {size} fill="{colour}"/>'


def _path(points: Sequence[tuple[float, float]], colour: str = "#d5dbe0", width: float = 1) -> str:
    listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{listed}" fill="none" stroke="{colour}" stroke-width="{width}"/>'


def _ring(x: float, y: float, radius: float, colour: str) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="none" stroke="{colour}"/>'


def _hours(result: ResultReader, first: float, last: float) -> Iterator[tuple[float, str]]:
    is_long = last - first > 48
    step = 24 * ceil((last - first) / 24 / 7) if is_long else 6 if last - first <= 30 else 12
    for hour in range(ceil(first / step) * step, floor(last) + 1, step):
        yield (
            hour,
            result.say("day {number}", number=hour // 24 + 1) if is_long else f"{hour % 24}:00",
        )


def _lines(result: ResultReader, chart: Lines, height: float) -> Iterator[str]:
    values = [value for each in (*chart.series, [y for _, y in chart.dots]) for value in each]
    if not values or chart.x[0] == chart.x[-1]:
        return
    first, last = chart.x[0], chart.x[-1]
    ticks = round_ticks(min(0, *values) if chart.from_zero else min(values), max(values), 4)
    left = 8 + 7 * max(len(result.number(tick)) for tick in ticks)

    def at(x: float, y: float) -> tuple[float, float]:
        up = (y - ticks[0]) / (ticks[-1] - ticks[0])
        across = (x - first) / (last - first)
        return left + across * (_WIDTH - left - 22), 8 + (1 - up) * (height - 2 * _LINE)

    for tick in ticks:
        yield _path([at(first, tick), at(last, tick)])
        yield _text(result.number(tick), left - 5, at(first, tick)[1], "end")
    along = list(_hours(result, first, last)) if chart.x_text is None else []
    if chart.x_text is not None:
        along = [(x, chart.x_text(x)) for x in round_ticks(first, last, 5) if first <= x <= last]
    yield from (_text(text, at(x, 0)[0], height - 10, "middle") for x, text in along)
    for number, each in enumerate(chart.series):
        xs, colour = chart.own_x[number] if chart.own_x else chart.x, COLOURS[number % len(COLOURS)]
        if len(each) < len(xs):
            points = [at(x, y) for i, y in enumerate(each) for x in xs[i : i + 2]]
        else:
            points = [at(x, y) for x, y in zip(xs, each)]
        yield _path(points * chart.is_joined, colour, 2)
        for index, point in enumerate(points if chart.marked is not None else ()):
            yield _ring(*point, 6 if index == chart.marked else 2.5, colour)
    yield from (_ring(*at(*dot), 2, "currentColor") for dot in chart.dots)


def _bars(result: ResultReader, chart: Stacked) -> Iterator[str]:
    longest = max((sum(max(v, 0) for v in values) for _, values in chart.bars), default=0) or 1
    for number, (name, values) in enumerate(chart.bars):
        x, y = 0.0, 2.4 * _LINE * number
        yield _text(name, 0, y + 8) + _text(result.number(sum(values), 0), _WIDTH, y + 8, "end")
        for value, colour in zip(values, COLOURS):
            width = _WIDTH * max(value, 0) / longest
            yield _box(x, y + _LINE + 2, width, 0.8 * _LINE, colour)
            x += width


def _gantt(result: ResultReader, chart: Gantt, height: float) -> Iterator[str]:
    names = [lane.name[:_LONGEST_NAME] for lane in chart.lanes]
    left = 8 + 7 * max(5, *map(len, names))

    def x(hour: float) -> float:
        share = (hour - chart.first_h) / (chart.last_h - chart.first_h)
        return left + min(max(share, 0), 1) * (_WIDTH - left - 22)

    for hour, text in _hours(result, chart.first_h, chart.last_h):
        yield _path([(x(hour), 0), (x(hour), height - 20)])
        yield _text(text, x(hour), height - 10, "middle")
    prices = [span.value for lane in chart.lanes for span in lane.tariff] or [0.0]
    low, high = min(prices), max(prices)

    def y(price: float) -> float:
        return 8 + 2 * _LINE * (high - price) / (high - low or 1)

    yield from (_text(result.number(float(f"{p:.3g}")), left - 5, y(p), "end") for p in {low, high})
    for tariff in dict.fromkeys(tuple(lane.tariff) for lane in chart.lanes):
        yield _path([(x(h), y(price)) for *hours, price in tariff for h in hours], COLOURS[1], 2)
    for number, (lane, name) in enumerate(zip(chart.lanes, names)):
        middle = _LINE * (3.9 + 1.25 * number)
        yield _text(name, left - 5, middle, "end")
        for start_h, end_h, speed in lane.runs:
            tall = 0.8 * _LINE * min(speed, 1.3)
            yield _box(x(start_h), middle - tall / 2, x(end_h) - x(start_h), tall, COLOURS[0])
