"""Page one of a comparison: what each of the user's options would build, cost and do."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ..limits import MISSED
from ..text import listing
from .base import Group, Medium, Text, View, only
from .brief import SMALL_PRINT, against, bought, bullets, effects, with_valves
from .estimates import about, estimate
from .maps import Map, PrintedMap
from .reader import ResultReader, Row, grouped
from .shortfalls import falling_short, old_shortfalls
from .tables import Column, Table
from .works import OPTION_LINES, OPTION_POINTS, option_name, options, place_text, tank_text

_MOST_OPTIONS, _MOST_EFFECTS, _MOST_PIPES, _MOST_UNTESTED = 6, 3, 20, 3


def _shown(result: ResultReader) -> Row:
    every = options(result)
    return next(
        (each for each in every if each["number"] == result.record("summary.shown")), every[0]
    )


def _valves(option: Row, key: str) -> float:
    return float(sum(valve[key] for valve in option.get("needed_valves") or ()))


def _priced(result: ResultReader) -> list[Row]:
    """The options, with the valves that they rely on in their figures."""
    energy = result.record("summary.beside.as_is.cost.energy")
    return [
        option
        | {"price": estimate(option["capital"] + _valves(option, "price"))}
        | {"extra": option["extra_tae"] + _valves(option, "tae")}
        | {"extra_energy": option["cost"]["energy"] - energy}
        if option["cost"]
        else option
        for option in options(result)
    ]


def _passing(result: ResultReader) -> list[Row]:
    """The cheapest first."""
    sound = (each for each in _priced(result) if each["status"] != MISSED)
    return sorted(sound, key=lambda each: each["extra"])


def _listed(result: ResultReader) -> list[Row]:
    """As many as fit: first the best, the one that is shown, the optimiser's, and any that pass."""
    every, passing = _priced(result), [each["number"] for each in _passing(result)]
    first = [*passing[:1], _shown(result)["number"], *(x["number"] for x in every if not x["name"])]
    numbers = list(dict.fromkeys([*first, *passing, *(each["number"] for each in every)]))
    return [each for each in every if each["number"] in numbers[:_MOST_OPTIONS]]


def _rows(result: ResultReader) -> list[Row]:
    today = result.record("summary.beside.as_is") | {"name": result.say("As it is")}
    return [today, *_listed(result)]


def _what(result: ResultReader, option: Row) -> str:
    """All that it does, and where."""
    if not option["number"]:
        cost = about(result, option["cost"]["tae"])
        return result.say("It costs {cost} a year", cost=cost)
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
    text = result.joined(parts)
    if not text:
        return result.say("Nothing is built") if option["cost"] else ""
    placed = tanks or works.get("demand") or option["works"][:50]
    points = (each.get("place") or (each.get("path") or [None])[0] for each in placed)
    place = place_text(result, [point and (point[0], point[1]) for point in points])
    return ". ".join(filter(None, (text[0].upper() + text[1:], place)))


def _finding(result: ResultReader) -> Iterator[str]:
    tested, passing = [each for each in options(result) if each["cost"]], _passing(result)
    if tested:
        values = {"name": option_name(result, (passing or tested)[0])}
        if len(passing) > 1:
            yield result.say(
                "“{name}” is the cheapest of the {count} options that pass the tests.",
                count=len(passing),
                **values,
            )
        elif len(tested) > 1 and passing:
            yield result.say("Only “{name}” passes the tests.", **values)
        elif len(tested) > 1:
            yield result.say("None of the {count} options tested passes.", count=len(tested))
        elif passing:
            yield result.say("“{name}” passes the tests.", **values)
        else:
            yield result.say("“{name}” does not pass the tests.", **values)
    for option in [each for each in options(result) if not each["cost"]][:_MOST_UNTESTED]:
        yield result.say("“{name}” could not be tested.", name=option_name(result, option))


def _cost(result: ResultReader) -> Iterator[str]:
    """That of the best option, and what it is to pass."""
    for best in _passing(result)[:1]:
        name, price = option_name(result, best), result.money(best["price"])
        if best["price"]:
            yield result.say("“{name}” would cost {price} to build.", name=name, price=price)
        else:
            yield result.say("“{name}” would cost nothing to build.", name=name)
        if abs(best["extra"]) >= 0.5:
            yield against(result, best["extra"])
    yield result.say("To pass, an option must bring no new shortfall, and make no old one worse.")


def _serving(option: Row) -> Row:
    figures = {key: option.get(key) for key in ("storage_h", "min_pressure_m", "max_pressure_m")}
    return figures | {"short": option.get("low_junctions")}


def _misses(result: ResultReader, option: Row) -> Iterator[str]:
    """What falls short only with it, and then what does so already."""
    for key in ("new", "worse"):
        if own := [each for each in option["misses"] if each[key]]:
            text = falling_short(result, {x["code"]: x[key] for x in own}, own[0]["worst"])
            if key == "new":
                yield result.say("New: {shortfalls}.", shortfalls=text)
            else:
                yield result.say("Made worse: {shortfalls}.", shortfalls=text)


def _outcomes(result: ResultReader) -> list[str]:
    (today, *listed), lines = _rows(result), []
    if text := old_shortfalls(result):
        text = result.say("What falls short: {shortfalls}.", shortfalls=text)
        lines.append(f"{today['name']}. {text}")
    for option in (each for each in listed if each["cost"]):
        gains, losses = effects(result, _serving(today), _serving(option))
        said = list(_misses(result, option)) or [*losses[:1], *gains, *losses[1:]][:_MOST_EFFECTS]
        if gone := [each["id"] for each in option["works"] if each["kind"] == "retired"]:
            said.append(result.say("Retired: {things}.", things=listing(gone, 6)))
        text = " ".join(said) or result.say("Customers would notice little change.")
        lines.append(f"{option_name(result, option)}. {text}")
    if more := [each for each in _priced(result) if each not in listed]:
        lines.append(
            result.say(
                "{count} more {count:option follows|options follow}, of which {passed} "
                "{passed:passes|pass}.",
                count=len(more),
                passed=sum(each["status"] != MISSED for each in more),
            )
        )
    return bullets(lines)


def _signed(field: str, result: ResultReader, option: Row) -> str:
    extra = estimate(option.get(field, 0))
    return "+" * (extra > 0) + result.number(extra, 0) if field in option else ""


def _passes_text(result: ResultReader, option: Row) -> str:
    if not option["number"]:
        return ""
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
                for x in ("tanks", "pumps", "valves", "reservoirs", "pipes")
            ),
        )
        return PrintedMap(maps, ends_page=True).parts(result, medium)


OPTIONS_MAP = _OptionsMap()
OPTIONS_BRIEF = Group(
    Text(_finding, "verdict", " "),
    Text(_cost, "lead", " "),
    Table(
        "",
        _rows,
        (
            Column("Option", "name", text=option_name),
            Column("What and where", "works", text=_what, media=Medium.WIDE),
            Column("To build, {currency}", "price", 0),
            Column("Change a year, {currency}", "extra", 0, partial(_signed, "extra")),
            Column(
                "Of that, electricity",
                "extra_energy",
                0,
                partial(_signed, "extra_energy"),
                media=Medium.WIDE,
            ),
            Column("Passes", "status", 0, _passes_text),
        ),
        media=Medium.PAGES,
    ),
    Text(lambda result: with_valves(result, *_listed(result)), "small"),
    Group(Text("What each would do", "strong"), Text(_outcomes), when=_outcomes),
    only(Medium.REPORT, SMALL_PRINT),
    when=options,
)
