"""The answer for those who decide: what to build, where, for how much, and why. It is page one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..limits import MISSED
from ..text import listing
from .base import Group, Medium, Text, only
from .costs import capital, yearly_cost
from .maps import Map, PrintedMap
from .reader import ResultReader, Row, grouped
from .tables import Column, Table
from .works import changed, middle, numbered_works, options, place_text, priced_works

_MOST_GAINS, _MOST_SHORTFALLS, _MOST_RETIRED = 4, 3, 6
_NOTICED_SHARE = 0.03  # a figure that changes by less is not worth a line
_SAID_HERE = ("prices_indicative", "limits_excused", "cure_dearer", "search_cut_short", "stopped")
_ASKED_TO_STOP = ("stopped", "search_cut_short", "design_unsolvable")


def joined(result: ResultReader, parts: Sequence[str]) -> str:
    """Such as "a, b and c"."""
    if len(parts) < 2:
        return "".join(parts)
    return result.say("{first} and {last}", first=", ".join(parts[:-1]), last=parts[-1])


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
        price, cost = result.money(scenario["capital"]), result.money(scenario["tae"])
        yield result.say(
            "That costs {price} more to build, or {cost} a year.", price=price, cost=cost
        )


def _decision(result: ResultReader) -> Iterator[str]:
    price, works = result.money(capital(result.summary)), numbered_works(result)
    pipe_m = sum(pipe["length_m"] for pipe in changed(result, "pipes"))
    parts = bought(result, result.rows("summary.tanks"), len(changed(result, "pumps")), pipe_m)
    what = joined(result, parts or [work["what"] for work in works])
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
        text = result.say("Electricity for pumping costs {cost} a year.", cost=result.money(cost))
    else:
        text = result.say(
            "With the loan, upkeep and electricity for pumping, that comes to {cost} a year.",
            cost=result.money(cost),
        )
    yield text
    if abs(cost - before) >= 0.5 and not _is_unsized(result):
        yield against(result, cost - before)


def with_valves(result: ResultReader, design: Row) -> Iterator[str]:
    """Why these sums are above those of the engineer's verdict and tables."""
    if price := sum(valve["price"] for valve in design.get("needed_valves") or ()):
        yield result.say(
            "These sums include {price} of valves, which the engineer's figures list apart.",
            price=result.money(price),
        )


def against(result: ResultReader, extra: float) -> str:
    """A yearly cost beside that of the network as it is."""
    amount = result.money(abs(extra))
    if result.is_plan and extra < 0:
        return result.say("It is {amount} a year less than as first drawn.", amount=amount)
    if result.is_plan:
        return result.say("It is {amount} a year more than as first drawn.", amount=amount)
    if extra < 0:
        return result.say("It is {amount} a year less than now.", amount=amount)
    return result.say("It is {amount} a year more than now.", amount=amount)


def _short_of_pressure(result: ResultReader, field: str) -> int | None:
    limit = result.settings.get("limits.min_pressure_m")
    if limit is None or result.settings.get("limits.nodes"):
        return None
    customers = (row for row in result.rows("junctions") if row.get("swing_m") is not None)
    return sum(row[field] is not None and row[field] < limit - 0.005 for row in customers)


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
    figures["short"] = _short_of_pressure(result, f"min_pressure_m{ending}")
    figures["swing_m"] = result.record(f"summary.station.swing_m{ending}")
    figures["energy"] = result.summary["baseline" if ending else "cost"]["energy"]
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
        ("short", 0, -1, "", result.say("Supply points short of pressure on an ordinary day")),
        ("without_fire", 0, -1, "", result.say("Supply points with too little water for a fire")),
        ("storage_h", 1, 1, result.say("hours"), result.say("Water in store, where it is least")),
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
            line = result.say(
                "{name}: from {before} to {after}.", name=name, after=now, before=texts[0]
            )
            (gains if better * (new - old) > 0 else losses).append(line)
    return gains, losses


def _reason(result: ResultReader) -> Iterator[str]:
    """Why this is the answer."""
    before, as_is = result.summary["baseline"]["tae"], result.record("summary.comparison.as_is")
    saved = before - yearly_cost(result.summary)
    if result.status() == MISSED:
        return
    if not _changes(result):
        yield result.say("No change was found that pays for itself and serves as well.")
        yield from _best_tank(result)
    elif _is_unsized(result):
        yield result.say("It is the cheapest design found that does what is required.")
    elif saved >= 0.5:
        yield result.say(
            "It cuts the yearly cost by {percent:.1f} %.", percent=100 * saved / before
        )
    elif as_is and result.status(as_is) == MISSED:
        yield result.say("Without it, the network falls short of what is required.")


def _best_tank(result: ResultReader) -> Iterator[str]:
    best = result.record("summary.best_tank")
    if best and not best["chosen"] and best["tank"]["status"] != MISSED:
        tank, nothing = best["tank"], best["nothing"]
        yield result.say(
            "The best new tank would cost {price} with its works, and add {extra} a year. Water in "
            "store would go from {before:.1f} to {after:.1f} hours.",
            price=result.money(tank["capital"]),
            extra=result.money(tank["tae"] - result.summary["cost"]["tae"]),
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
            yield result.say("Retired from the plan: {things}.", things="; ".join(things))
        else:
            yield result.say("Retired: {things}.", things="; ".join(things))
    if gone.keys() == {"pipes"}:  # else they are the pipework of those
        yield result.say("{count} {count:pipe is|pipes are} left out.", count=len(gone["pipes"]))


def _shortfall(result: ResultReader, kind: str, count: int) -> str:
    return {
        "low": result.say("too little pressure at {count:,} {count:place|places}", count=count),
        "high": result.say("too much pressure at {count:,} {count:place|places}", count=count),
        "dry": result.say("no water at times at {count:,} {count:place|places}", count=count),
        "fire": result.say(
            "too little water for a fire at {count:,} {count:place|places}", count=count
        ),
        "narrow": result.say("{count:,} overloaded {count:pipe|pipes}", count=count),
        "empty": result.say("{count:,} {count:tank that runs|tanks that run} down", count=count),
        "": result.say("{count:,} other {count:shortfall|shortfalls}", count=count),
    }[kind]


_KINDS = {
    "supply_lost": "dry",
    **dict.fromkeys(("pressure_low", "pressure_lacking", "loading_pressure_low"), "low"),
    "fire_pressure_low": "fire",
    **dict.fromkeys(("tank_dry", "tank_not_refilled", "level_low"), "empty"),
    "pressure_high": "high",
    **dict.fromkeys(("headloss_high", "velocity_high"), "narrow"),
}


def _shortfalls(result: ResultReader, by_code: Mapping[str, int]) -> str:
    """How many limits are missed, by their kind, the gravest first."""
    by_kind = dict.fromkeys((*_KINDS.values(), ""), 0)
    for code, count in by_code.items():
        kind = _KINDS.get(code, "")  # the codes of one kind mostly name the same places
        by_kind[kind] = max(by_kind[kind], count) if kind else by_kind[kind] + count
    named = [kind for kind, count in by_kind.items() if count and kind][:_MOST_SHORTFALLS]
    counts = {kind: by_kind[kind] for kind in named}
    counts[""] = sum(by_kind.values()) - sum(counts.values())
    return joined(result, [_shortfall(result, *each) for each in counts.items() if each[1]])


def _counts(result: ResultReader, severity: str) -> dict[str, int]:
    kinds = grouped(result.problems(severity), "code")
    return {code: len({each["element"] for each in own}) for code, own in kinds.items()}


def falling_short(result: ResultReader, by_code: Mapping[str, int], worst: Row) -> str:
    """A sentence on the limits that are missed. If none has plain words, it quotes the worst."""
    if _KINDS.keys().isdisjoint(by_code):
        return result.message(worst)
    return result.say("What falls short: {shortfalls}.", shortfalls=_shortfalls(result, by_code))


def _missed(result: ResultReader) -> Iterator[str]:
    if missed := result.problems("violation"):
        yield falling_short(result, _counts(result, "violation"), missed[0])
    if result.summary.get("out_of_time"):
        yield result.say("The time ran out, so a longer search may find one.")
    elif result.summary.get("incurable"):
        yield result.say("Works of this kind cannot cure that.")


def _still_short(result: ResultReader) -> Iterator[str]:
    if text := _shortfalls(result, _counts(result, "inherited")):
        yield result.say("Not cured, and no worse than before: {shortfalls}.", shortfalls=text)


def small_print(result: ResultReader) -> Iterator[str]:
    """How far the figures can be trusted."""
    codes, settings = {found["code"] for found in result.summary["problems"]}, result.settings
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
    if count := sum(found["code"] not in _SAID_HERE for found in result.cautioning):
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
