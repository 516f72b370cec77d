"""The answer for those who decide: what to build, where, for how much, and why. It is page one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..limits import MISSED
from ..text import listing
from .base import Group, Medium, Text, only
from .costs import capital, yearly_cost
from .estimates import about, estimate
from .maps import Map, PrintedMap
from .reader import ResultReader, Row, grouped
from .shortfalls import falling_short, misses_by_code, old_shortfalls, short_of_pressure
from .tables import Column, Table
from .works import changed, middle, numbered_works, options, place_text, priced_works

_MOST_GAINS, _MOST_RETIRED = 4, 6
_LONGEST_CAUTION = 200  # in letters
_SETTING_KEY = re.compile(r"[a-z]\.[a-z]")
_M_PER_BAR = 10.2
_NOTICED_SHARE = 0.03  # a figure that changes by less is not worth a line
_SAID_HERE = ("prices_indicative", "limits_excused", "cure_dearer", "search_cut_short", "stopped")
_ASKED_TO_STOP = ("stopped", "search_cut_short", "design_unsolvable")


def bought(result: ResultReader, tanks: Sequence[Row], pumps: int, pipe_m: float) -> list[str]:
    """Tanks, pumps and pipes in a few words each."""
    new = sum(tank.get("change", "new") == "new" for tank in tanks)
    parts = (
        (new, result.say("{count} new water {count:tank|tanks}", count=new)),
        (
            len(tanks) - new,
            result.say("{count} resized {count:tank|tanks}", count=len(tanks) - new),
        ),
        (pumps, result.say("{count} new {count:pump|pumps}", count=pumps)),
        (pipe_m, result.say("{length:,.0f} m of pipework", length=pipe_m)),
    )
    return [text for amount, text in parts if amount]


def _builds(result: ResultReader) -> bool:
    return bool(numbered_works(result))


def _changes(result: ResultReader) -> bool:
    return result.changes_anything or _builds(result)


def _is_unsized(result: ResultReader) -> bool:
    """Whether it is a plan whose pipes came with no sizes, and so has no cost to be set against."""
    pipes = result.rows("pipes")
    return result.is_plan and 2 * sum(pipe["change"] == "new" for pipe in pipes) > len(pipes)


def _premise(result: ResultReader) -> Iterator[str]:
    """The scenario that the question was asked of, whose own works may come on top."""
    if not (scenario := result.record("summary.scenario")):
        return
    yield result.say("All of this supposes “{name}”.", name=scenario["name"])
    if scenario["capital"] and not scenario["is_in_cost"]:
        price, cost = about(result, scenario["capital"]), about(result, scenario["tae"])
        yield result.say(
            "That costs {price} more to build, or {cost} a year.", price=price, cost=cost
        )


def _decision(result: ResultReader) -> Iterator[str]:
    works, priced = numbered_works(result), priced_works(result)
    price = result.money(priced[-1]["cost"]) if works else about(result, capital(result.summary))
    pipe_m = sum(pipe["length_m"] for pipe in changed(result, "pipes"))
    parts = bought(result, result.rows("summary.tanks"), len(changed(result, "pumps")), pipe_m)
    what = result.joined(parts or [work["what"] for work in works])
    if result.status() == MISSED:
        yield result.say("No design was found that does all that is required.")
        if works:
            yield result.say("The nearest costs {price}. It is not ready to build.", price=price)
    elif works and _is_unsized(result):
        yield result.say("Build the planned network for {price}: {works}.", price=price, works=what)
    elif works and result.is_plan:
        yield result.say(
            "Build the planned network for {price}, with these changes to the drawing: {works}.",
            price=price,
            works=what,
        )
    elif works:
        yield result.say("Invest {price} in {works}.", price=price, works=what)
    elif result.is_plan and capital(result.summary):
        yield result.say("Build the planned network as it is drawn, for {price}.", price=price)
    else:
        yield result.say("Build nothing.")
    if result.status() != MISSED and not works:
        if result.changes_anything:
            yield result.say("Run the pumps at other times.")
        elif not result.is_plan:
            yield result.say("Keep the network as it is.")


def _yearly(result: ResultReader) -> Iterator[str]:
    cost, before = yearly_cost(result.summary), result.summary["baseline"]["tae"]
    if not cost:
        return
    if not capital(result.summary):
        text = result.say("Electricity for pumping costs {cost} a year.", cost=about(result, cost))
    else:
        text = result.say(
            "With the loan, upkeep and electricity for pumping, that comes to {cost} a year.",
            cost=about(result, cost),
        )
    yield text
    if abs(cost - before) >= 0.5 and not _is_unsized(result):
        yield against(result, cost - before)


def with_valves(result: ResultReader, *designs: Row) -> Iterator[str]:
    """Why these sums are above those of the engineer's verdict and tables."""
    if any(design.get("needed_valves") for design in designs):
        yield result.say("These sums include valves that the engineer's figures list apart.")


def against(result: ResultReader, extra: float) -> str:
    """A yearly cost beside that of the network as it is."""
    amount = about(result, abs(extra))
    if result.is_plan and extra < 0:
        return result.say("It is {amount} a year less than as first drawn.", amount=amount)
    if result.is_plan:
        return result.say("It is {amount} a year more than as first drawn.", amount=amount)
    if extra < 0:
        return result.say("It is {amount} a year less than now.", amount=amount)
    return result.say("It is {amount} a year more than now.", amount=amount)


def _serving(result: ResultReader, side: str) -> Row:
    """The figures that a resident would notice, before or after."""
    ending = "_before" * (side == "before")
    figures = dict(result.record(f"summary.service.{side}") or {})
    if figures.get("fire_junctions") is not None:
        figures["without_fire"] = figures["customers"] - figures["fire_junctions"]
    if figures.get("pumps_may_fail") is not None:
        figures["without_spare"] = figures["pumps"] - figures["pumps_may_fail"]
    if figures.get("burst_loss_share") is not None:
        figures["burst_percent"] = 100 * figures["burst_loss_share"]
    figures["short"] = short_of_pressure(result, f"min_pressure_m{ending}")
    figures["swing_m"] = result.record(f"summary.station.swing_m{ending}")
    figures["energy"] = float(estimate(result.summary["baseline" if ending else "cost"]["energy"]))
    return figures


def _effects(result: ResultReader) -> tuple[list[str], list[str]]:
    if not _changes(result) or _is_unsized(result):
        return [], []
    return effects(result, _serving(result, "before"), _serving(result, "after"))


def effects(result: ResultReader, before: Row, after: Row) -> tuple[list[str], list[str]]:
    """A line for each figure that gets better, and for each that gets worse."""
    gains: list[str] = []
    losses: list[str] = []
    for field, decimals, better, unit, name in (
        ("short", 0, -1, "", result.say("Places short of pressure on an ordinary day")),
        ("without_fire", 0, -1, "", result.say("Places with too little water for a fire")),
        (
            "storage_h",
            1,
            1,
            result.say("hours"),
            result.say("Time that the tanks would last, at their lowest"),
        ),
        ("energy", 0, -1, result.say("{currency} a year"), result.say("Electricity for pumping")),
        ("swing_m", 1, -1, "", result.say("Daily rise and fall of pressure")),
        ("without_spare", 0, -1, "", result.say("Pumps with no spare")),
        ("min_pressure_m", 1, 1, "", result.say("Lowest pressure at a customer")),
        ("burst_percent", 0, -1, "%", result.say("Supply lost in the worst pipe burst")),
        ("max_pressure_m", 1, -1, "", result.say("Highest pressure on the pipes")),
        ("max_age_h", 0, -1, result.say("hours"), result.say("Age of the oldest water")),
    ):
        old, new = before.get(field), after.get(field)
        texts = [result.figure(side, field, decimals) for side in (before, after)]
        if old is None or new is None or texts[0] == texts[1]:
            continue
        if isinstance(old, int) or abs(new - old) > _NOTICED_SHARE * abs(old):
            now = f"{texts[1]} {unit or result.shown.symbol(field)}".strip()
            if field.endswith("_m") and not result.shown.is_us:
                now += f" ({result.number(new / _M_PER_BAR, 1)} bar)"
            values = {"name": name, "before": texts[0], "after": now}
            if result.is_plan:
                line = result.say("{name}: {after}, against {before} as first drawn.", **values)
            else:
                line = result.say("{name}: from {before} to {after}.", **values)
            if better * (new - old) > 0:
                gains.append(line)
            else:
                losses.append(" ".join([line, *(_reserve(result) if field == "storage_h" else ())]))
    return gains, losses


def _reserve(result: ResultReader) -> Iterator[str]:
    """The storage that the standard asks for, where that is a number of hours."""
    asked = result.record("summary.service.figures")
    hours = result.settings.get("tank.outage_hours")  # a schedule does not take it
    if not (hours and asked and asked["keep_storage"]) or result.settings.get(
        "tank.outage_lengths_h"
    ):
        return
    if asked["fire_flow_lps"]:
        yield result.say("The standard asks for {hours:g} h, and water for a fire.", hours=hours)
    else:
        yield result.say("The standard asks for {hours:g} h.", hours=hours)


def _reason(result: ResultReader) -> Iterator[str]:
    """Why this is the answer."""
    before, as_is = result.summary["baseline"]["tae"], result.record("summary.comparison.as_is")
    saved = before - yearly_cost(result.summary)
    if result.status() == MISSED:
        return
    if not _changes(result):
        yield result.say("No change was found that pays for itself and serves as well.")
        yield from _tried(result)
        yield from _best_tank(result)
    elif _is_unsized(result):
        yield result.say("It is the cheapest design found that does what is required.")
    elif saved >= 0.5:
        yield result.say(
            "It cuts the yearly cost by {percent:.1f} %.", percent=100 * saved / before
        )
    elif as_is and result.status(as_is) == MISSED:
        yield result.say("Without it, the network falls short of what is required.")


def _tried(result: ResultReader) -> Iterator[str]:
    count = len(result.rows("candidates"))
    kinds = (
        (count, result.say("a new tank at {count:,} {count:place|places}", count=count)),
        (result.summary["command"] == "size-pipes", result.say("other pipe sizes")),
        (result.record("summary.station"), result.say("new pumps")),
        (result.form, result.say("other pumping hours")),
    )
    if things := result.joined([text for is_tried, text in kinds if is_tried]):
        yield result.say("The search looked at {things}.", things=things)


def _best_tank(result: ResultReader) -> Iterator[str]:
    best = result.record("summary.best_tank")
    if not best or best["chosen"]:
        return
    if best["tank"]["status"] == MISSED:
        yield result.say("Even the best new tank found would not do all that is required.")
    else:
        tank, nothing = best["tank"], best["nothing"]
        yield result.say(
            "The best new tank would cost {price} with its works, and add {extra} a year. Water in "
            "store would go from {before:.1f} to {after:.1f} hours.",
            price=about(result, tank["capital"]),
            extra=about(result, tank["tae"] - result.summary["cost"]["tae"]),
            before=nothing["storage_h"],
            after=tank["storage_h"],
        )


def bullets(lines: Sequence[str]) -> list[str]:
    return [f"• {line}" for line in lines]


def _why(result: ResultReader) -> list[str]:
    gains = [] if result.status() == MISSED else _effects(result)[0]
    return bullets([*_reason(result), *gains[:_MOST_GAINS]])


def _given_up(result: ResultReader) -> list[str]:
    return bullets([*_retired(result), *_effects(result)[1]])


def _retired(result: ResultReader) -> Iterator[str]:
    def named(layer: str) -> str:
        rows = [row for row in result.rows("retired") if row["layer"] == layer]
        places = [place_text(result, [middle(result, row)]) for row in rows[:_MOST_RETIRED]]
        names = [
            f"{row['id']} ({place[0].lower()}{place[1:]})"
            if place and layer == "tanks"
            else row["id"]
            for row, place in zip(rows, places + [""] * len(rows))
        ]
        return listing(names, _MOST_RETIRED)

    gone = grouped(result.rows("summary.retired"), "layer")
    if things := [
        text
        for layer, text in (
            ("tanks", result.say("{ids:tank|tanks} {ids}", ids=named("tanks"))),
            ("pumps", result.say("{ids:pump|pumps} {ids}", ids=named("pumps"))),
        )
        if layer in gone
    ]:
        if result.is_plan:
            yield result.say("Left out of the plan: {things}.", things="; ".join(things))
        else:
            yield result.say("Retired: {things}.", things="; ".join(things))
    if gone.keys() == {"pipes"}:  # else they are the pipework of those
        yield result.say("{count} {count:pipe is|pipes are} left out.", count=len(gone["pipes"]))


def _missed(result: ResultReader) -> Iterator[str]:
    if missed := result.problems("violation"):
        yield result.say(
            "What falls short: {shortfalls}.",
            shortfalls=falling_short(result, misses_by_code(result, "violation"), missed[0]),
        )
    if result.summary.get("out_of_time"):
        yield result.say("The time ran out, so a longer search may find one.")
    elif result.summary.get("incurable"):
        yield result.say("Works of this kind cannot cure that.")


def _still_short(result: ResultReader) -> Iterator[str]:
    if text := old_shortfalls(result):
        yield result.say("Not cured, and no worse than before: {shortfalls}.", shortfalls=text)


def small_print(result: ResultReader) -> Iterator[str]:
    """How far the figures can be trusted."""
    codes, settings = {found["code"] for found in result.summary["problems"]}, result.settings
    yield result.say("Sums are rounded.")
    if "prices_indicative" in codes:
        yield result.say(
            "Some prices are typical ones, and not local: check them before you budget."
        )
    has_one_term = not any(value for key, value in settings.items() if key.endswith(".life_years"))
    if (capital(result.summary) or options(result)) and has_one_term:
        years, percent = settings["finance.years"], 100 * settings["finance.interest"]
        yield result.say(
            "The loan runs {years:g} {years:year|years} at {percent:g} %.",
            years=years,
            percent=percent,
        )
    if result.record("summary.service.figures.weeks"):
        yield result.say("A computer model ran the network through ordinary, quiet and busy weeks.")
    else:
        yield result.say("A computer model ran the network on forecast demand alone.")
    if not result.record("summary.service.figures.fire_flow_lps") and not settings.get(
        "fire.flow_lps"
    ):
        yield result.say("Water for fires was not assured.")
    if codes.intersection(_ASKED_TO_STOP) and result.status() != MISSED:
        yield result.say("The search was cut short, so a better answer may exist.")
    others = [found for found in result.cautioning if found["code"] not in _SAID_HERE]
    text = others[0]["message"] if len(others) == 1 else ""
    if 0 < len(text) <= _LONGEST_CAUTION and not _SETTING_KEY.search(text):
        yield result.message(others[0])
    elif count := len(others):
        yield result.say(
            "The part for the engineer has {count} more {count:caution|cautions}.", count=count
        )


def _item(result: ResultReader, work: Row) -> str:
    number, place = work.get("number"), work.get("where")
    return ". ".join(filter(None, (number, work["what"], place)))


_COST = Column("{currency}", "cost", 0)
_WORKS = Table(
    "",
    priced_works,
    (Column("No.", "number"), Column("What to build", "what"), Column("Where", "where"), _COST),
    media=Medium.TERMINAL | Medium.REPORT,
    has_total=True,
)
_NARROW_WORKS = replace(
    _WORKS, columns=(Column("What to build", "what", text=_item), _COST), media=Medium.DOCK
)
SMALL_PRINT = Text(small_print, "small", " ")
BRIEF = Group(
    Text(_decision, "verdict", " "),
    Text(_missed, "alarm", " "),
    Text(_yearly, "lead", " "),
    Text(_premise, "strong", " "),
    _WORKS,
    _NARROW_WORKS,
    Text(lambda result: with_valves(result, result.summary), "small"),
    Group(Text("Why", "strong"), Text(_why), when=_why),
    Group(Text("What is given up", "strong"), Text(_given_up), when=_given_up),
    Text(_still_short),
    only(Medium.REPORT, SMALL_PRINT),
    when=lambda result: result.recommends,
)
WORKS_MAP = PrintedMap(
    tuple(
        Map("", layer, style="built", key=f"report works {layer}")
        for layer in ("tanks", "pumps", "valves", "retired", "reservoirs", "problems", "pipes")
    ),
    ends_page=True,
)
