"""Page one of a comparison: what each of the user's options would build, cost and do."""

from __future__ import annotations

from collections.abc import Iterator

from ..limits import MISSED
from ..text import listing
from .base import Group, Medium, Text, View, only
from .brief import (
    SMALL_PRINT,
    against,
    bought,
    bullets,
    effects,
    falling_short,
    joined,
    with_valves,
)
from .maps import Map, PrintedMap
from .reader import ResultReader, Row, grouped
from .tables import Column, Table
from .works import OPTION_LINES, OPTION_POINTS, option_name, options, place_text, tank_text

_MOST_OPTIONS, _MOST_EFFECTS, _MOST_PIPES = 5, 3, 20


def _listed(result: ResultReader) -> list[Row]:
    """As many as fit, among them the one that is shown and the optimiser's."""
    every, shown = options(result), result.record("summary.shown")
    first = sorted(every, key=lambda each: not (each["number"] == shown or not each["name"]))
    return [each for each in every if each in first[:_MOST_OPTIONS]]


def _shown(result: ResultReader) -> Row:
    every = options(result)
    return next(
        (each for each in every if each["number"] == result.record("summary.shown")), every[0]
    )


def _valves(option: Row, key: str) -> float:
    return float(sum(valve[key] for valve in option.get("needed_valves") or ()))


def _priced(result: ResultReader) -> list[Row]:
    """The options, with the valves that they rely on in their figures."""
    return [
        option
        | {"price": option["capital"] + _valves(option, "price")}
        | {"extra": option["extra_tae"] + _valves(option, "tae")}
        if option["cost"]
        else option
        for option in _listed(result)
    ]


def _what(result: ResultReader, option: Row) -> str:
    """All that it does, and where."""
    works = grouped(option["works"], "kind")
    tanks, pipes = works.get("tank", []), [*works.get("main", ()), *works.get("resized", ())]
    parts = [tank_text(result, tanks[0])] if len(tanks) == 1 else []
    length_m = sum(pipe["length_m"] for pipe in pipes)
    parts += bought(result, tanks[len(parts) :], len(works.get("pump", ())), length_m)
    if count := len(works.get("valve", ())) + len(option.get("needed_valves") or ()):
        parts.append(result.say("{count} {count:valve|valves}", count=count))
    if flow := sum(each["flow_lps"] for each in works.get("demand", ())):
        parts.append(result.say("new customers who draw {flow:.3g} L/s", flow=flow))
    if shut := [each["id"] for each in works.get("closed", ())]:
        parts.append(result.say("shutting {ids}", ids=listing(shut, 3)))
    text = joined(result, parts)
    if not text:
        return result.say("Nothing is built") if option["cost"] else ""
    placed = tanks or works.get("demand") or option["works"][:50]
    points = (each.get("place") or (each.get("path") or [None])[0] for each in placed)
    place = place_text(result, [point and (point[0], point[1]) for point in points])
    return ". ".join(filter(None, (text[0].upper() + text[1:], place)))


def _finding(result: ResultReader) -> Iterator[str]:
    shown = _shown(result)
    (option,) = (each for each in _priced(result) if each["number"] == shown["number"])
    name = option_name(result, option)
    if not option["cost"]:
        yield result.say("“{name}” could not be tested.", name=name)
        return
    if price := option["price"]:
        yield result.say(
            "“{name}” would cost {price} to build.", name=name, price=result.money(price)
        )
    else:
        yield result.say("“{name}” would cost nothing to build.", name=name)
    if option["status"] == MISSED:
        yield result.say("It does not do all that is required.")


def _yearly(result: ResultReader) -> Iterator[str]:
    priced, shown = _priced(result), _shown(result)
    if shown["cost"]:
        cost = result.money(shown["cost"]["tae"] + _valves(shown, "tae"))
        yield result.say(
            "With loans, upkeep and electricity, the network would then cost {cost} a year.",
            cost=cost,
        )
        if abs(extra := shown["extra_tae"] + _valves(shown, "tae")) >= 0.5:
            yield against(result, extra)
    sound = [each for each in priced if each["status"] != MISSED]
    if len(priced) > 1 and sound and len(priced) == len(options(result)):
        name = option_name(result, min(sound, key=lambda each: each["extra"]))
        yield result.say(
            "Of the options that pass the tests, “{name}” costs least a year.", name=name
        )


def _serving(option: Row) -> Row:
    figures = {key: option.get(key) for key in ("storage_h", "min_pressure_m", "max_pressure_m")}
    return figures | {"short": option.get("low_junctions"), "energy": option["cost"]["energy"]}


def _outcomes(result: ResultReader) -> list[str]:
    today, lines = _serving(result.record("summary.beside.as_is")), []
    for option in (each for each in _listed(result) if each["cost"]):
        # Its misses count the places with too little pressure in every test, and not in one.
        figures = _serving(option) | ({"short": None} if option["misses"] else {})
        gains, losses = effects(result, today, figures)
        said = [*losses[:1], *gains, *losses[1:]][:_MOST_EFFECTS]
        counts = {each["code"]: each["new"] + each["worse"] for each in option["misses"]}
        if counts:
            said = [falling_short(result, counts, option["misses"][0]["worst"]), *said[:1]]
        if gone := [each["id"] for each in option["works"] if each["kind"] == "retired"]:
            said.append(result.say("Retired: {things}.", things=listing(gone, 6)))
        text = " ".join(said) or result.say("Customers would notice little change.")
        lines.append(f"{option_name(result, option)}. {text}")
    if more := len(options(result)) - len(_listed(result)):
        lines.append(result.say("{count} more {count:option follows|options follow}.", count=more))
    return bullets(lines)


def _extra_text(result: ResultReader, option: Row) -> str:
    extra = round(option.get("extra", 0))
    return "+" * (extra > 0) + result.number(extra, 0) if option["cost"] else ""


def _passes_text(result: ResultReader, option: Row) -> str:
    if not option["cost"]:
        return result.say("not run")
    return result.say("no") if option["status"] == MISSED else result.say("yes")


class _OptionsMap(View):
    """Every option's tanks and new customers, and their pipes, or if many the shown one's."""

    media = Medium.REPORT

    def make(self, result: ResultReader, medium: Medium) -> list[object]:
        is_crowded = len(result.rows(OPTION_LINES)) > _MOST_PIPES
        maps = (
            Map("", OPTION_POINTS, style="built", key="report option points"),
            Map(
                "",
                OPTION_LINES,
                style="built",
                key="report option lines",
                number=_shown(result)["number"] if is_crowded else None,
            ),
            *(
                Map("", x, style="built", key=f"report works {x}")
                for x in ("tanks", "reservoirs", "pipes")
            ),
        )
        return PrintedMap(maps, ends_page=True).parts(result, medium)


OPTIONS_MAP = _OptionsMap()
OPTIONS_BRIEF = Group(
    Text(_finding, "verdict", " "),
    Text(_yearly, "lead", " "),
    Table(
        "",
        _priced,
        (
            Column("Option", "name", text=option_name),
            Column("What and where", "works", text=_what, media=Medium.WIDE),
            Column("To build, {currency}", "price", 0),
            Column("Change a year, {currency}", "extra", 0, _extra_text),
            Column("Passes", "status", 0, _passes_text),
        ),
        media=Medium.PAGES,
    ),
    Text(lambda result: with_valves(result, _shown(result)), "small"),
    Group(Text("What each would do", "strong"), Text(_outcomes), when=_outcomes),
    only(Medium.REPORT, SMALL_PRINT),
    when=options,
)
