"""The views that every result has, and those that several methods list."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace

from .base import Group, Medium, NewPage, Tab, Text, either, only, when
from .brief import BRIEF, WORKS_MAP
from .charts import MOST_SERIES, Chart, CustomChart, Lines, period_hours
from .costs import SAVINGS, changed_pipes, saving, works
from .cures import CURES_SHEET
from .looking import HIGHEST_PRESSURE, STRAINS
from .maps import Map, PrintedMap
from .needed_valves import NEEDED_VALVES_SHEET, valves_on_top
from .options import OPTIONS_BRIEF, OPTIONS_MAP
from .reader import ResultReader, Row, grouped
from .segments import HOW_THEY_FEED, SEGMENT_SHEETS, shows_segments
from .series import Trace, Traces
from .service import FIRE_FLOWS, RUNS, SERVICE, STANDARD, service_in_brief, standard_line
from .tables import Column, Worksheet
from .works import options

_MOST_CAUTIONS = 4


def _design_text(result: ResultReader, design: Row) -> str:
    if design.get("feasible") is False:
        return result.say("{number} (misses)", number=design["id"])
    if design.get("proved") is False:
        return result.say("{number} (not proved)", number=design["id"])
    return result.say("{number} (built)", number=design["id"]) if design["chosen"] else design["id"]


def design_title(result: ResultReader) -> str:
    return result.say("Design {number}", number=result.alternative["id"])


def has_chosen(result: ResultReader) -> bool:
    """Whether the user has chosen one of the alternatives."""
    return bool(result.choices.get("alternative"))


def has_unproved(result: ResultReader) -> bool:
    return any(design.get("proved") is False for design in result.rows("alternatives"))


UNPROVED = when(
    has_unproved,
    Text(
        "A design that is not proved was run on its design day alone. Build it to prove it.",
        "small",
    ),
)
DESIGN = Column("Design", "id", text=_design_text)
TAE = Column("Yearly cost", "tae", 0)
ALTERNATIVES_SHEET = Worksheet("Alternatives", "alternatives", drops_blank_fields=True)


def day_hours(result: ResultReader, periods: int) -> list[float]:
    """The bounds of the day's periods. A network with no pump has no schedule to take them from."""
    day = next(iter(grouped(result.rows("schedule"), "pump").values()), [])
    if len(day) == periods:
        return period_hours(day)
    return [24 * number / periods for number in range(periods + 1)]


def tank_levels(result: ResultReader, sites: Sequence[Row]) -> Iterator[Lines]:
    """A chart of the day of the tank at each of those sites."""
    built = {tank.get("site") or tank["node"]: tank["id"] for tank in result.rows("summary.tanks")}
    days, traces = {}, Traces(result)
    for site in sites:
        levels_m = json.loads(site["levels_m"] or "[]")  # of its first design
        if (
            site["id"] in built
            and site.get("is_revised")
            and (trace := traces.of("tanks", built[site["id"]]))
        ):
            days[site["id"]] = trace
        elif len(levels_m) > 1:
            days[site["id"]] = Trace(day_hours(result, len(levels_m) - 1), levels_m)
    if 0 < len(days) <= MOST_SERIES:
        hours = [day.hours for day in days.values()]
        series = [[result.shown.value(m, "levels_m") for m in day.values] for day in days.values()]
        yield Lines(result.label("Tank level, m"), hours[0], series, names=list(days), own_x=hours)


def _pumping(result: ResultReader) -> list[Row]:
    """The periods of the pumps that run, in the chosen segment or in all."""
    ids, days = (
        {pump["id"] for pump in result.own("pumps")},
        grouped(result.rows("schedule"), "pump"),
    )
    running = (day for id, day in days.items() if id in ids and any(p["flow_lps"] for p in day))
    return [period for day in running for period in day]


DAY_CHARTS = Group(
    CustomChart(lambda result: tank_levels(result, [s for s in result.sites if s["chosen"]])),
    Chart("Pumped flow, L/s", _pumping, "flow_lps", series="pump"),
    when(  # speeds cannot be added up
        lambda result: len(grouped(_pumping(result), "pump")) <= MOST_SERIES,
        Chart("Pump speed", _pumping, "speed", series="pump"),
    ),
    Chart("Power, kW", _pumping, "power_kw", series="pump"),
)
DAY = Group(DAY_CHARTS, title="Through the day", media=Medium.REPORT, when=lambda r: not r.form)
# The dock has the first caution above its tabs. A tab that shows this view takes the others.
MORE_CAUTIONS = Text(lambda result: result.cautions[1:], "small")


def energy_alone(result: ResultReader) -> Iterator[str]:
    if result.form and not result.is_design:
        yield result.say("A schedule builds nothing, so its yearly cost is energy alone.")


def _basis(result: ResultReader) -> Iterator[str]:
    basis = result.settings.get("finance.basis")
    if basis == "new":
        yield result.say(
            "Every asset is priced as if it were bought today, pipes in the ground too."
        )
    elif basis:
        yield result.say("Only what is added or replaced is priced. Energy is counted in full.")


def _key_to_the_map(result: ResultReader) -> Iterator[str]:
    if result.has_segments and result.is_design:
        yield result.say(
            "The network is cut into segments at its pumping stations, and each has a page."
        )
    elif result.sites:
        yield result.say(
            "The map shows what the network would cost a year with a tank at each junction, as "
            "first designed: the loan, maintenance and energy together."
        )
        if any(site.get("is_revised") and site["chosen"] for site in result.sites):
            yield result.say("The tank that is built was then refined, and costs as is said above.")


def _cautions_in_short(result: ResultReader) -> Iterator[str]:
    """One caution of each kind, and how much more the annex has."""
    kinds = grouped(result.cautioning, "code").values()
    # The annex lists warnings alone, so a note is told here or nowhere.
    firsts = [
        kind[0]
        for n, kind in enumerate(kinds)
        if n < _MOST_CAUTIONS or kind[0]["severity"] == "info"
    ]
    yield from result.reservations
    yield from map(result.message, firsts)
    if count := sum(each not in firsts for each in result.problems("warning")):
        yield result.say("The annex has {count:,} more {count:warning|warnings}.", count=count)


def has_brief(result: ResultReader) -> bool:
    """Whether it has a page for those who decide."""
    return result.recommends or bool(options(result))


PAGE_ONE = Group(BRIEF, OPTIONS_BRIEF)
_VERDICT = Text(lambda result: [result.verdict], "verdict")
_FINDINGS = Group(
    Text(saving, "lead"),
    Text(service_in_brief),
    when(lambda result: not result.has_segments, Text(works)),
    when(lambda result: result.has_segments, Text(valves_on_top)),
    Text(lambda result: [*standard_line(result), *_basis(result), *energy_alone(result)]),
    Text(_cautions_in_short, "caution", joint=None),
    when=lambda result: result.is_priced,
)
_UNPRICED_CAUTIONS = when(
    lambda result: not result.is_priced, Text(lambda result: result.cautions, "caution", joint=None)
)
_FIRST_MAP = either(
    shows_segments,
    replace(HOW_THEY_FEED, explain=_key_to_the_map),
    PrintedMap(explain=_key_to_the_map),
)
OPENING = Group(
    only(
        Medium.TERMINAL,
        _VERDICT,
        Text(lambda result: result.reservations, "caution"),
        STANDARD,
        Text(works),
        Group(PAGE_ONE, title="In brief"),
    ),
    only(
        Medium.REPORT,
        either(
            has_brief,
            Group(
                PAGE_ONE,
                either(options, OPTIONS_MAP, WORKS_MAP),
                NewPage(),
                Text("For the engineer", "title"),
                replace(_VERDICT, style="strong"),
                _FINDINGS,
                when(lambda result: result.recommends, _FIRST_MAP),
            ),
            Group(_VERDICT, _FINDINGS, _UNPRICED_CAUTIONS, _FIRST_MAP),
        ),
    ),
)
IN_BRIEF = Tab("In brief", PAGE_ONE)
SHEETS = Group(
    when(
        lambda result: result.is_priced,
        Worksheet(
            "Changed pipes",
            changed_pipes,
            (
                *("id", "change", "length_m", "diameter_mm_before", "diameter_mm"),
                *("new_material", "cost"),
            ),
        ),
        Worksheet("Schedule", "schedule"),
        only(Medium.WORKBOOK, SAVINGS, SERVICE, RUNS),
        NEEDED_VALVES_SHEET,
        CURES_SHEET,
    ),
    SEGMENT_SHEETS,
)

_PRESSURE = Map("Lowest pressure", "junctions", "min_pressure_m", limit="limits.min_pressure_m")
PRESSURE_AFTER = replace(_PRESSURE, title="Lowest pressure after")
PRESSURE_BEFORE = Map(
    "Lowest pressure before", "junctions", "min_pressure_m_before", limit=_PRESSURE.limit
)
SWING = Map("Pressure swing", "junctions", "swing_m", high_first=True, limit="limits.max_swing_m")
SWINGS = Group(
    replace(SWING, title="Pressure swing after"),
    replace(SWING, title="Pressure swing before", field="swing_m_before", key=""),
)
PLAIN_PIPES = Map("Pipes", "pipes")
PIPE_CHANGES = Map("Pipe changes", "pipes", style="pipes")
PROBLEMS = Map("Problems", "problems", style="problems")
PUMP_SCHEDULE = Map("Pump schedule", "schedule", style="periods")


def _has_hours(result: ResultReader) -> bool:
    return result.has_run and "scenarios" not in result.summary


def is_assumed(result: ResultReader) -> bool:
    """Whether any value was not given by a layer."""
    return any(problem["code"] == "assumed" for problem in result.summary["problems"])


_ASSUMED = when(is_assumed, Map("What was assumed", "assumptions", style="assumptions"))
_OF_A_RUN = Group(
    either(
        lambda result: result.is_design or result.form,
        Group(PRESSURE_AFTER, PRESSURE_BEFORE, SWINGS),
        Group(_PRESSURE, SWING),
    ),
    HIGHEST_PRESSURE,
    FIRE_FLOWS,
    when(
        _has_hours,
        Map(
            "Pressure by hour",
            "pressures",
            "pressure_m",
            key="pressures",
            clock_h=1,
            classed_by=("junctions.min_pressure_m", "junctions.max_pressure_m"),
            limit=_PRESSURE.limit,
        ),
    ),
    _ASSUMED,
)
MAPS = Group(
    PROBLEMS,
    either(
        lambda result: result.has_run,
        _OF_A_RUN,
        Group(_ASSUMED, when(lambda result: not result.segments, Map("Junctions", "junctions"))),
    ),
    Map("Retired", "retired", style="retired"),
    Map("Tanks", "tanks", style="tanks"),
    PUMP_SCHEDULE,
    Map("Reservoirs", "reservoirs"),
    Map("Pumps", "pumps"),
    Map("Valves", "valves"),
    when(lambda result: result.is_design, PIPE_CHANGES),
    replace(PIPE_CHANGES, title="Pipe diameters"),
    STRAINS,
    when(_has_hours, Map("Flow by hour", "flows", style="flows", clock_h=1)),
)
