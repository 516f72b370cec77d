"""What is shown of a schedule: when each pump runs, what the tanks do, and what each form costs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import ceil

from ...messages import FORM_NAMES
from ...views.base import Each, Group, Medium, Tab, Text, either, only, when
from ...views.charts import CustomChart, Gantt, Lane, Lines, Span
from ...views.common import (
    MORE_CAUTIONS,
    PLAIN_PIPES,
    PRESSURE_AFTER,
    PRESSURE_BEFORE,
    PUMP_SCHEDULE,
    energy_alone,
)
from ...views.controls import Button, Dropdown
from ...views.costs import COSTS_IN_THE_DOCK, MEETS_LIMITS
from ...views.maps import Map
from ...views.overrides import OVERRIDES
from ...views.reader import ResultReader, Row, grouped, hour_of
from ...views.service import SERVICE, standard_line
from ...views.tables import Column, Comparison, Table, Worksheet
from ...views.working import sheet_warning

Window = tuple[float, float]  # hours from the midnight before the run starts
_LANES_A_CHART = 40
_MOST_RUNS = 8  # of one link, in the terminal. The result files have them all


def _form_name(result: ResultReader, form: Row) -> str:
    if form["id"] in FORM_NAMES:
        return result.translate(FORM_NAMES[form["id"]])
    return result.say("Freshness {number}", number=form["id"].split()[-1])


def _form(result: ResultReader) -> Row:
    """The way of working the pumps that the user has chosen, or else the one that was written."""
    name = _FORM.chosen(result)
    return next(form for form in result.rows("operations") if form["id"] == name)


def _window(result: ResultReader) -> Window:
    """The chosen day, or else the whole run."""
    periods = result.rows("schedule")
    whole = hour_of(periods[0]["start"]), hour_of(periods[-1]["end"])
    if _FORM.chosen(result) == "timetable" and result.record("summary.schedule.is_daily"):
        whole = whole[0], whole[0] + 24
    window: Window = result.choices.get("day", whole)
    return window


def _is_one_day(result: ResultReader) -> bool:
    first_h, last_h = _window(result)
    return last_h - first_h < 24 + 1e-6


def _sheets(result: ResultReader) -> Iterator[ResultReader]:
    """The result for each page of the operator's sheet: each day of a timetable, or else all."""
    first_h, last_h = _window(result)
    if result.form != "timetable" or _is_one_day(result):
        yield result
        return
    for number in range(ceil((last_h - first_h) / 24 - 1e-9)):
        day = first_h + 24 * number, min(first_h + 24 * (number + 1), last_h)
        yield result.choosing("day", day).choosing("day number", number + 1)


def _time_text(hour: float, *, is_end: bool = False) -> str:
    minutes = (round(hour * 60) - is_end) % 1440 + is_end
    return f"{minutes // 60:02d}:{minutes % 60:02d}"


def _tariff(periods: list[Row]) -> list[Span]:
    spans: list[Span] = []
    for period in periods:
        start_h = hour_of(period["start"])
        if spans and abs(spans[-1].value - period["price_per_kwh"]) < 2e-6:
            start_h = spans.pop().start_h
        spans.append(Span(start_h, hour_of(period["end"]), period["price_per_kwh"]))
    return spans


def _lanes(result: ResultReader) -> Iterator[Lane]:
    """The pumps, and then the valves and pipes. A pump that is not scheduled has none."""
    tariffs = {name: _tariff(day) for name, day in grouped(result.rows("schedule"), "pump").items()}
    runs = grouped(grouped(result.rows("timetable"), "form").get(_FORM.chosen(result), ()), "id")
    for link in result.rows("summary.schedule.links"):
        spans = [
            Span(hour_of(run["start"]), hour_of(run["end"]), run["speed"] or 1.0)
            for run in runs.get(link["id"], ())
            if run["layer"] == link["layer"]
        ]
        pump = link["id"] if link["layer"] == "pumps" else next(iter(tariffs))
        yield Lane(link["id"], spans, tariffs[pump])


def _gantt(result: ResultReader) -> Iterator[Gantt]:
    title, lanes = result.say("Price, {currency} a kWh, and when each runs"), list(_lanes(result))
    for first in range(0, len(lanes), _LANES_A_CHART):
        yield Gantt(title, *_window(result), lanes[first : first + _LANES_A_CHART])


def _runs(result: ResultReader) -> list[Row]:
    """For each link that no trigger works, when it runs."""
    (first_h, last_h), rows = _window(result), []
    triggers = result.rows("triggers") if _has_triggers(result) else []
    for lane in _lanes(result):
        if all(trigger["id"] != lane.name for trigger in triggers):
            cut = (Span(max(a, first_h), min(b, last_h), speed) for a, b, speed in lane.runs)
            runs = [each for each in cut if each.end_h - each.start_h > 1 / 120]
            hours = sum(each.end_h - each.start_h for each in runs)
            rows.append({"id": lane.name, "runs": runs, "hours": hours})
    return rows


def _speed_text(result: ResultReader, speed: float | None) -> str:
    return "" if speed in (None, 1) else f"\u00a0({result.number(round(100 * speed, 1))}\u00a0%)"


def _link_text(result: ResultReader, trigger: Row) -> str:
    return f"{trigger['id']}{_speed_text(result, trigger['speed'])}"


def _link_and_tank_text(result: ResultReader, trigger: Row) -> str:
    return f"{_link_text(result, trigger)}, {trigger['tank']}"


def _runs_text(result: ResultReader, link: Row) -> str:
    is_long, texts = not _is_one_day(result), []
    for start_h, end_h, speed in link["runs"][: _MOST_RUNS if is_long else None]:
        day = result.say("day {number}", number=int(start_h // 24) + 1) + " " if is_long else ""
        times = f"{_time_text(start_h)}–{_time_text(end_h, is_end=True)}"
        texts.append(day + times + _speed_text(result, speed))
    if more := len(link["runs"]) - len(texts):
        texts.append(f"… (+{more})")
    return ",  ".join(texts) or result.say("not at all")


def _has_triggers(result: ResultReader) -> bool:
    return bool(_FORM.chosen(result) == "triggers")


def _levels(result: ResultReader, form: str) -> dict[str, list[tuple[float, float]]]:
    """By tank, the hours and the levels in the units that are shown."""
    rows = (row for row in result.rows("levels") if row["form"] == form)
    return {
        tank: [
            (hour_of(row["start"]), result.shown.value(row["level_m"], "level_m")) for row in day
        ]
        for tank, day in grouped(rows, "id").items()
    }


def _level_charts(result: ResultReader) -> Iterator[Lines]:
    """A chart for each tank, or the chosen one, beside what its own controls do."""
    forms = {form: _levels(result, form) for form in (_FORM.chosen(result), "own")}
    for tank in forms[_FORM.chosen(result)]:
        if result.choices.get("tank", tank) == tank:
            hours, series = zip(*(zip(*tanks[tank]) for tanks in forms.values() if tank in tanks))
            names = [_form_name(result, {"id": form}) for form in forms][: len(series)]
            title = result.label("Level of {tank}, m", tank=tank)
            yield Lines(title, _window(result), series, names=names, own_x=hours)


def _tanks(result: ResultReader) -> list[tuple[str, str]]:
    return [(tank, tank) for tank in _levels(result, _FORM.chosen(result))]


def _one_level_chart(result: ResultReader) -> Iterator[Lines]:
    return _level_charts(result.choosing("tank", _TANK.chosen(result) if _tanks(result) else ""))


def _expected_levels(result: ResultReader) -> Iterator[Row]:
    first_h, last_h = _window(result)
    for tank, points in _levels(result, _FORM.chosen(result)).items():
        if day := [(level, hour) for hour, level in points if first_h <= hour <= last_h]:
            levels = {"first": day[0], "lowest": min(day), "highest": max(day), "last": day[-1]}
            texts = {k: f"{result.number(m, 2)} ({_time_text(h)})" for k, (m, h) in levels.items()}
            yield {"id": tank} | texts


def _freshness_chart(result: ResultReader) -> Iterator[Lines]:
    """The curve, with a ring round the chosen form if it is on it."""
    front, cost = result.rows(_FRESHNESS)[::-1], _form(result)["energy_cost_per_day"]
    ages, costs = ([each[key] for each in front] for key in ("mean_age_h", "energy_cost_per_day"))
    title = result.say("Energy, {currency} a day, against mean age")
    marked = costs.index(cost) if cost in costs else -1
    yield Lines(title, ages, [costs], lambda h: f"{result.number(h)} h", False, marked=marked)


def _misses(result: ResultReader) -> Iterator[str]:
    if not (form := _form(result))["feasible"]:
        yield result.say("Limits that this misses: {count}.", count=form["missed"])


def _in_that_form(result: ResultReader) -> Row:
    if not (form := _form(result))["id"].startswith("fresh"):
        return {"schedule.form": form["id"]}
    settings = {"schedule.form": "timetable", "schedule.freshness": False}
    return settings | {"limits.max_age_h": round(form["max_age_h"] + 0.05, 1)}


def _sheet_title(result: ResultReader) -> list[str]:
    title, number = result.choices["title"], result.choices.get("day number")
    return [f"{title}, {result.say('day {number}', number=number)}" if number else title]


def _orders(result: ResultReader) -> Iterator[str]:
    yield {
        "timetable": result.say("Switch at these times."),
        "triggers": result.say("Switch at these levels. The chart shows what to expect."),
        "own": result.say("Keep the present controls. The chart shows what to expect."),
    }[result.form or "own"]


def _expected_energy(result: ResultReader) -> Iterator[str]:
    kwh, cost = result.summary["energy_kwh_per_day"], result.summary["energy_cost_per_day"]
    yield result.say(
        "Expect {kwh:,.0f} kWh a day, at a cost of {cost:,.2f} {currency}.", kwh=kwh, cost=cost
    )


class BeforeAndAfter(Column):
    """A figure as it was and as it is scheduled."""

    def cell(self, result: ResultReader, row: Row) -> str:
        fields = f"{self.field}_before", self.field
        return "\u00a0→ ".join(result.figure(row, field, self.decimals) for field in fields)


_FRESHNESS = "summary.schedule.freshness"
_FORM = Dropdown(
    "Form of the controls",
    "form",
    lambda result: [(_form_name(result, form), form["id"]) for form in result.rows("operations")],
    lambda result: result.form,
)
_TANK = Dropdown("Tank", "tank", _tanks)
_NAME = Column("{currency}", "id", text=_form_name)
_COST = Column("Energy a day", "energy_cost_per_day", 2)
_MEAN_AGE = Column("Mean age, h", "mean_age_h", 1, is_optional=True)
_OLDEST = Column("Oldest water, h", "max_age_h", 0, is_optional=True)
_CHLORINE = Column("Least chlorine, mg/L", "min_chlorine_mg_per_l", 3, is_optional=True)

_GANTT = CustomChart(_gantt)
_RUNS = Table(
    "",
    _runs,
    (
        Column("Pump or valve", "id"),
        Column("Runs, or is open", "runs", text=_runs_text),
        Column("Hours", "hours", 1),
    ),
)
_TRIGGERS = Table(
    "",
    "triggers",
    (
        Column("Pump or valve", "id", text=_link_text, media=Medium.WIDE),
        Column("Tank", "tank", media=Medium.WIDE),
        Column("Pump or valve, tank", "id", text=_link_and_tank_text, media=Medium.DOCK),
        Column("Hours", "hours"),
        Column("On below, m", "on_below_m", 3, blank="Off"),
        Column("Off above, m", "off_above_m", 3, blank="Off"),
    ),
)
_TIMES = Group(
    when(_has_triggers, _TRIGGERS),
    either(_is_one_day, _RUNS, only(Medium.TERMINAL | Medium.OPERATOR, _RUNS)),
    when(lambda result: _form(result)["chosen"], OVERRIDES),
)
_FORMS = Comparison(
    "",
    "summary.schedule.forms",
    (
        _NAME,
        _COST,
        Column("With missing water priced", "refilled_cost_per_day", 2),
        Column("At one-minute steps", "minutes_cost_per_day", 2, is_optional=True),
        Column("Paid for a kWh", "cost_per_kwh", 4, is_optional=True),
        Column("kWh a day", "kwh_per_day", 0),
        Column("CO₂, kg a day", "co2_kg_per_day", 0),
        Column("Peak, kW", "peak_kw", 0),
        Column("Starts", "starts", 0),
        _MEAN_AGE,
        _OLDEST,
        Column("Mean chlorine, mg/L", "mean_chlorine_mg_per_l", 3, is_optional=True),
        _CHLORINE,
        Column("Limits missed", "missed", 0),
        Column("Misses inherited", "inherited", 0),
        MEETS_LIMITS,
    ),
)
_PUMPS = Table(
    "",
    "summary.schedule.pumps",
    (
        Column("Pump", "id"),
        BeforeAndAfter("{currency}", "energy_cost_per_day", 2, media=Medium.WIDE),
        BeforeAndAfter("{currency}", "energy_cost_per_day", 0, media=Medium.DOCK),
        BeforeAndAfter("kWh", "kwh_per_day", 0),
        BeforeAndAfter("CO₂, kg", "co2_kg_per_day", 0),
        BeforeAndAfter("Hours", "hours_per_day", 1, media=Medium.WIDE),
        BeforeAndAfter("Starts", "most_starts", 0),
    ),
    "Each pump in a day, before and after. The starts are those of its busiest day.",
)
_FRESHER = Group(
    CustomChart(_freshness_chart),
    Table("", _FRESHNESS, (_NAME, _COST, _MEAN_AGE, _OLDEST, _CHLORINE), media=Medium.WIDE),
    title="Cost against freshness",
    when=lambda result: len(result.rows(_FRESHNESS)) > 1,
)
_PART = Column(
    "Method",
    "id",
    names={
        "ielgp": "Plain iELGP",
        "programme": "With all the limits",
        "search": "After the search",
    },
)
_IN_THE_DOCK = only(
    Medium.DOCK,
    _FORM,
    when(lambda result: _form(result)["chosen"], Button("Sheet for the operator", action="sheet")),
    when(
        lambda result: not (result.is_design or _FORM.chosen(result) in (result.form, "own")),
        Button("Run again for this", _in_that_form),
    ),
    Text(_misses, "strong"),
    _GANTT,
    _TANK,
    CustomChart(_one_level_chart),
    _FRESHER,
    when(lambda result: not result.is_design, MORE_CAUTIONS),  # they would push the chart away
    _FORMS,
    _PUMPS,
    _TIMES,
)
_IN_PRINT = only(
    Medium.TERMINAL | Medium.REPORT,
    Group(_GANTT, _TIMES, title="When the pumps run"),
    Group(
        _FORMS,
        title="The forms compared",
        note="Controls that leave a tank lower than they found it look cheap. The missing water is "
        "priced at what they paid to pump the rest.",
    ),
    _PUMPS,
    Group(CustomChart(_level_charts), title="Tank levels"),
    _FRESHER,
    Table(
        "What each part of the method gave",
        "summary.schedule.parts",
        (
            _PART,
            _COST,
            replace(MEETS_LIMITS, label="Meets the forecast's limits"),
            Column("Simulations", "iterations", 0),
            Column("Seconds", "seconds", 1),
        ),
    ),
)
_FOR_THE_OPERATOR = Each(
    _sheets,
    Text(_sheet_title, "title"),
    Text(sheet_warning, "alarm", " "),
    Text(_orders, "verdict"),
    when(lambda result: result.form != "own", _TIMES),
    when(
        lambda result: any(run.value != 1 for lane in _lanes(result) for run in lane.runs),
        Text("A percentage is the pump's speed.", "small"),
    ),
    _GANTT,
    Table(
        "",
        lambda result: list(_expected_levels(result)),
        (
            Column("Tank", "id"),
            Column("At the start, m", "first"),
            Column("Lowest, m", "lowest"),
            Column("Highest, m", "highest"),
            Column("At the end, m", "last"),
        ),
        "The tanks should do this. If one strays far from it, call the engineer.",
    ),
    Text(lambda result: [*_expected_energy(result), *standard_line(result)], "small", " "),
    on_own_page=True,
)
_CLOCK = ("schedule",)

VIEWS = (
    Tab("Schedule", _IN_THE_DOCK, _IN_PRINT, when=lambda result: result.form),
    # In print, the forms have the costs.
    Tab(
        "Costs",
        COSTS_IN_THE_DOCK,
        only(Medium.DOCK, Text(energy_alone, "small")),
        only(Medium.TERMINAL | Medium.REPORT, SERVICE),
        panel="costs",
    ),
    when(
        lambda result: result.form,
        only(Medium.OPERATOR, _FOR_THE_OPERATOR),
        Worksheet("Operations", "operations"),
        Worksheet("Timetable", "timetable"),
        Worksheet("Triggers", "triggers"),
        Worksheet("Overrides", "overrides"),
        Worksheet("Pumps", "summary.schedule.pumps"),
        Worksheet(
            "Method",
            lambda result: [
                {"part": _PART.cell(result, part)} | part
                for part in result.rows("summary.schedule.parts")
            ],
        ),
        Map("Energy a day, {currency}", "pumps", "energy_cost_per_day", "pump costs", "pump_costs"),
        replace(PUMP_SCHEDULE, goes_with=_CLOCK, clock_h=0.25),
        Map("Tank levels", "levels", style="levels", goes_with=_CLOCK),
        PRESSURE_AFTER,
        PRESSURE_BEFORE,
        Map("Oldest water after, h", "junctions", "age_h", high_first=True),
        Map("Oldest water before, h", "junctions", "age_h_before", high_first=True),
        Map("Least chlorine after, mg/L", "junctions", "chlorine_mg_per_l"),
        Map("Least chlorine before, mg/L", "junctions", "chlorine_mg_per_l_before"),
        when(lambda result: not result.is_design, PLAIN_PIPES),
    ),
)
