"""The classes of a map and the sizes of its symbols, alike in QGIS and on the web page."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from math import floor, inf, log10
from typing import NamedTuple

from ..display import unit_of
from .colours import GREY, distinct, shade
from .maps import Map
from .reader import ResultReader

CLASSES = 6
_NEXT_TO_NOTHING = 0.0001  # less than this is in a map's class for zero
_FINEST_SHARE = 1e-4  # smaller differences are noise, and a map must not make much of them
_LEAST_CHANGE = 0.1  # in the units that are shown
_LONG = 1e6  # two such numbers do not fit a legend
_FULL_SIZE_JUNCTIONS, _LEAST_SCALE = 100, 0.3


class MapClass(NamedTuple):
    """The values from `low` to just under `high`, which are metric, and how they are drawn."""

    label: str
    low: float
    high: float
    colour: str
    strength: float  # from 0 to 1. The stronger is drawn larger

    @property
    def dot_mm(self) -> float:
        return 2.2 + 1.2 * self.strength

    @property
    def line_mm(self) -> float:
        return 0.5 + 1.2 * self.strength


def symbol_scale(result: ResultReader) -> float:
    """The share of their full size at which dots and lines stay apart on a page."""
    dots = result.own("junctions") or result.own("candidates") or result.rows("scenario_pressures")
    return scale_for(len(dots))


def scale_for(count: int) -> float:
    """That share, for so many features."""
    return max(
        _LEAST_SCALE, float((_FULL_SIZE_JUNCTIONS / max(count, _FULL_SIZE_JUNCTIONS)) ** 0.4)
    )


def named_colours(result: ResultReader, theme: Map) -> dict[str, str]:
    """A colour for each value of a field of text, the commonest first."""
    if theme.field == "segment":
        return distinct(each["id"] for each in result.segments)
    counts = Counter(row[theme.field] for row in result.rows(theme.layer))
    return distinct(name for name, _ in counts.most_common() if name)


def map_classes(
    result: ResultReader, theme: Map, values: Iterable[float | None] | None = None
) -> list[MapClass]:
    """A graded map's legend. Before and after share theirs, so that they can be compared."""
    if values is None:
        stem = f"{theme.layer}.{theme.field.removesuffix('_before')}"
        sources = (each.split(".") for each in theme.classed_by or (stem, f"{stem}_before"))
        rows = ((row, field) for name, field in sources for row in result.rows(name))
        values = (row.get(field) for row, field in rows if theme.has(row))
    limit = _limit(result, theme)
    breaks = theme.breaks or _breaks(result, theme, [v for v in values if v is not None], limit)
    if theme.zero:
        breaks = [_NEXT_TO_NOTHING, *(each for each in breaks if each > _NEXT_TO_NOTHING)]
    spans = list(zip([-inf, *breaks], [*breaks, inf]))
    if theme.high_first and theme.palette != "water":
        spans.reverse()
    looks = _changes(theme, spans) if theme.palette == "change" else _shades(theme, spans, limit)
    return [
        MapClass(_label(result, theme, *span), *span, *look) for span, look in zip(spans, looks)
    ]


def _limit(result: ResultReader, theme: Map) -> float | None:
    """The user's, or else the standard's figure of that name."""
    if not isinstance(theme.limit, str):
        return theme.limit
    standard = result.record("summary.service.figures") or {}
    given = result.settings.get(theme.limit)
    return (standard.get(theme.limit.partition(".")[2]) if given is None else given) or None


def _breaks(
    result: ResultReader, theme: Map, values: list[float], limit: float | None
) -> list[float]:
    """Round in the units that are shown. All that miss a limit are one class."""
    size = result.shown.size(unit_of(theme.field))
    if theme.palette == "change":
        largest = max(map(abs, values), default=0) / size / (0.01 if theme.is_share else 1)
        step = 10.0 ** floor(log10(max(largest / 2, 5 * _LEAST_CHANGE)))
        large = max(each * step for each in (1, 2, 5) if each * step <= max(largest / 2, 0.5))
        size *= 0.01 if theme.is_share else 1
        return [each * large * size for each in (-1, -0.2, 0.2, 1)]
    sign = -1 if theme.high_first and theme.palette != "water" else 1
    within = [sign * v / size for v in values if limit is None or sign * v >= sign * limit]
    breaks = {sign * each * size for each in round_breaks(within, CLASSES - (limit is not None))}
    if limit is None:
        return sorted(breaks)
    return sorted({each for each in breaks if sign * each > sign * limit} | {limit})


def _shades(
    theme: Map, spans: Sequence[tuple[float, float]], limit: float | None
) -> list[tuple[str, float]]:
    missed = 0
    if limit is not None:
        missed = sum(low >= limit if theme.high_first else high <= limit for low, high in spans)
    count = len(spans) - missed
    strengths = [1 - n / (count - 1) if count > 1 else 0.0 if missed else 0.5 for n in range(count)]
    if theme.palette == "water":
        strengths.reverse()
    scale = 0.7 if missed else 1  # so that what is missed stands out by its size too
    looks = [(shade("missed", 1 - n / max(missed - 1, 1)), 1.0) for n in range(missed)]
    looks += [(shade(theme.palette, s), scale * s) for s in strengths]
    return [*looks[:-1], (GREY, 0.0)] if theme.zero and theme.high_first else looks


def _changes(theme: Map, spans: Sequence[tuple[float, float]]) -> list[tuple[str, float]]:
    looks = []
    for low, high in spans:
        if low < 0 < high:
            looks.append((GREY, 0.0))
            continue
        side = sorted(min(map(abs, s)) for s in spans if (s[0] >= 0 if low >= 0 else s[1] <= 0))
        strength = (side.index(min(abs(low), abs(high))) + 1) / len(side)
        palette = "better" if (low >= 0) != theme.high_first else "worse"
        looks.append((shade(palette, 0.9 * strength), strength))
    return looks


def _label(result: ResultReader, theme: Map, low: float, high: float) -> str:
    def text(bound: float) -> str:
        value = (100 if theme.is_share else 1) * result.shown.value(bound, theme.field)
        return result.number(round(value, 2 if abs(value) >= 1 else 3))

    unit = " %" if theme.is_share else f" {result.shown.symbol(theme.field)}".rstrip()
    if theme.zero and high == _NEXT_TO_NOTHING:
        return result.translate(theme.zero)
    low = -inf if theme.zero and low == _NEXT_TO_NOTHING else low
    if (low, high) == (-inf, inf):
        return result.say("All")
    if high == inf:
        return result.say("{low} or more", low=text(low) + unit)
    if low == -inf or high >= _LONG:
        return result.say("under {high}", high=text(high)) + unit
    return result.say("{low} to {high}", low=text(low), high=text(high)) + unit


def round_breaks(values: Sequence[float], classes: int) -> list[float]:
    """The bounds between classes. They follow the ranks, so a few outliers take one class only."""
    ranked = sorted(values)
    if not ranked or ranked[0] == ranked[-1]:
        return []
    # The lowest classes are the smallest, as that is where the reader has to choose.
    shares = [(number / classes) ** 1.4 for number in range(classes + 1)]
    bounds = [ranked[min(round(share * len(ranked)), len(ranked) - 1)] for share in shares]
    breaks = set()
    for below, bound, above in zip(bounds, bounds[1:], bounds[2:]):
        gap = min(filter(None, (bound - below, above - bound)), default=ranked[-1] - ranked[0])
        gap = max(gap, abs(bound) * _FINEST_SHARE)
        breaks.add(round(bound, -floor(log10(gap))))
    return sorted(each for each in breaks if ranked[0] < each <= ranked[-1])
