"""Each node and link through the run, as a result holds it, and the plot of one of them."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import NamedTuple

from .charts import Lines, period_hours
from .controls import Element
from .reader import ResultReader, Row, grouped

SIDES = ("", "_before")  # how the fields of the two runs end
# By layer, a field that has the unit of its series. That of any link is a flow.
_FIELDS = {"junctions": "pressure_m", "tanks": "level_m", "reservoirs": "head_m"}
# Release 0.1.0 wrote no series. These have its periods, and their field with the element.
_PERIODS = {
    "junctions": ("pressures", "id"),
    "pipes": ("flows", "id"),
    "pumps": ("schedule", "pump"),
}


class Trace(NamedTuple):
    """One element through one run. With one value fewer than hours, each holds for its period."""

    hours: list[float]
    values: list[float]

    def at(self, hour: float) -> float:
        """Its value then, or else the last before."""
        return self.values[min(max(sum(h <= hour for h in self.hours), 1), len(self.values)) - 1]


class Traces:
    """The series of a result. Only those that are asked for are unpacked."""

    def __init__(self, result: ResultReader) -> None:
        self._result, self._periods = result, dict[str, dict[str, list[Row]]]()
        self._rows = {(row["layer"], row["id"]): row for row in result.rows("series")}
        self._hours = {side: self._values("times", "hours", side) for side in SIDES}

    def _values(self, layer: str, name: str, side: str) -> list[float]:
        return list(json.loads(self._rows.get((layer, name), {}).get(f"series{side}") or "[]"))

    @property
    def hours(self) -> list[float]:
        """The times of the run, from the first midnight."""
        if self._rows or not (junctions := self._result.rows("junctions")):
            return self._hours[""]
        trace = self.of("junctions", junctions[0]["id"])
        return trace.hours[:-1] if trace else []

    def of(self, layer: str, name: str, side: str = "") -> Trace | None:
        """In metric units. None if the result does not have it."""
        if values := self._values(layer, name, side):
            return Trace(self._hours[side], values)
        if self._rows or side or layer not in _PERIODS:
            return None
        if layer not in self._periods:
            source, key = _PERIODS[layer]
            self._periods[layer] = grouped(self._result.rows(source), key)
        if not (periods := self._periods[layer].get(name)):
            return None
        field = _FIELDS.get(layer, "flow_lps")
        return Trace(period_hours(periods), [period[field] for period in periods])


def side_name(result: ResultReader, side: str) -> str:
    return result.say("Before") if side else result.say("After")


def _own_traces(result: ResultReader, element: Element) -> dict[str, Trace]:
    traces, layer = Traces(result), element.row.get("layer", element.layer)  # of a retired one
    found = {side: traces.of(layer, element.row["id"], side) for side in SIDES}
    return {side: trace for side, trace in found.items() if trace}


def day_plot(result: ResultReader, element: Element) -> Iterator[Lines]:
    """That element's pressure, level or flow, after and before."""
    if not (traces := _own_traces(result, element)):
        return
    layer, name = element.row.get("layer", element.layer), element.row["id"]
    field = _FIELDS.get(layer, "flow_lps")
    titles = {
        "junctions": result.label("Junction {name}: pressure, m", field, name=name),
        "tanks": result.label("Tank {name}: level, m", name=name),
        "reservoirs": result.label("Reservoir {name}: head, m", name=name),
        "pipes": result.label("Pipe {name}: flow, L/s", name=name),
        "pumps": result.label("Pump {name}: flow, L/s", name=name),
        "valves": result.label("Valve {name}: flow, L/s", name=name),
    }
    series = [
        [result.shown.value(value, field) for value in trace.values] for trace in traces.values()
    ]
    own_x = [trace.hours for trace in traces.values()]
    if layer not in _FIELDS:  # a flow holds until the next instant
        series = [values[: len(hours) - 1] for values, hours in zip(series, own_x)]
    yield Lines(
        titles[layer],
        (min(hours[0] for hours in own_x), max(hours[-1] for hours in own_x)),
        series,
        from_zero=layer not in ("junctions", "reservoirs"),
        names=[side_name(result, side) for side in traces],
        own_x=own_x,
        lines=13,
    )


def day_in_words(result: ResultReader, element: Element) -> Iterator[str]:
    """The range of each run, and which way a link's flow counts."""
    if not (traces := _own_traces(result, element)):
        yield result.say("This result has no plot of {name}. Run it again.", name=element.row["id"])
        return
    field = _FIELDS.get(element.row.get("layer", element.layer), "flow_lps")
    for side, trace in traces.items():
        least, most = (result.figure({field: pick(trace.values)}, field, 1) for pick in (min, max))
        words = result.say(
            "From {least} to {most} {unit}.",
            least=least,
            most=most,
            unit=result.shown.symbol(field),
        )
        yield f"{side_name(result, side)}: {words}" if side or len(traces) > 1 else words
    if "from_node" in element.row:
        ends = {"start": element.row["from_node"], "end": element.row["to_node"]}
        yield result.say("Flow from {start} to {end} is positive.", **ends)
