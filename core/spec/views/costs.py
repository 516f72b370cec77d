"""The views of what a design costs and builds."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import pi

from ..finance import ASSET_TABLES, annuity
from ..messages import COST_NAMES, DESIGN_NAMES
from ..text import listing
from .base import Group, Medium, Tab, Text, either, only, when
from .charts import CustomChart, Stacked
from .cures import CURES
from .needed_valves import NEEDED_VALVES, valves_on_top
from .reader import ResultReader, Row, grouped
from .segments import break_even
from .service import SERVICE
from .tables import Column, Comparison, Table

_ASSETS = ("pipes", "tanks", "pumps", "valves")
_MOST_RETIRED = 20
_CAUSES = {"energy": "Energy", "pipes": "Pipes", "valves": "Valves", "storage": "Storage"}
_CAUSES |= {"pumps": "Pumps", "total": "All"}

MEETS_LIMITS = Column("Meets every limit", "feasible", 0, ResultReader.status_text)
COST_COLUMNS = (
    Column("{currency}", "name"),
    *(Column(label, field, 0) for field, label in COST_NAMES.items()),
    MEETS_LIMITS,
)


def capital(design: Row) -> float:
    """All that a design of the summary buys, with the valves that it relies on."""
    valves = (valve["price"] for valve in design.get("needed_valves") or ())
    return float(sum(design["cost"][asset] for asset in _ASSETS) + sum(valves))


def yearly_cost(design: Row) -> float:
    """Its TAE, with those valves."""
    return float(design["cost"]["tae"] + sum(v["tae"] for v in design.get("needed_valves") or ()))


def cost_row(result: ResultReader, name: str, design: Row) -> Row:
    """A design that has a `cost`, as a row for the columns of costs."""
    cost: Row = design["cost"]
    price = sum(cost[asset] for asset in _ASSETS)
    return cost | {"name": name, "capital": price, "status": result.status(design)}


def designs(result: ResultReader) -> list[Row]:
    """The designs that were compared for the network, or the options of the chosen segment."""
    compared = result.summary.get("comparison", {"as_is": result.summary})
    if result.form and not result.is_design:
        before = result.record("summary.schedule.forms.own") | {"cost": result.summary["baseline"]}
        compared = {"as_is": before, "scheduled": result.summary}
    if result.segment and result.has_segments:
        compared, action = dict(result.segment.get("options") or {}), result.segment["action"]
        if action in compared and "cost" in result.segment:  # as it is built, like its verdict
            compared[action] = {"cost": result.segment["cost"], "status": result.status()}
    return [
        cost_row(result, result.translate(DESIGN_NAMES.get(name, name)), design)
        for name, design in compared.items()
    ]


def yearly_bars(result: ResultReader, costs: Sequence[Row]) -> Iterator[Stacked]:
    """A bar for each cost. The loan is shared out among the assets, so that it adds up to TAE."""

    def parts(cost: Row) -> list[float]:
        shares = [cost[each] * annuity(result.settings, ASSET_TABLES[each]) for each in _ASSETS]
        loans = [cost["loan"] * share / (sum(shares) or 1) for share in shares]
        return [*loans, cost["energy"], cost["maintenance"]]

    assets = (result.translate(COST_NAMES[asset]) for asset in _ASSETS)
    names = [*assets, result.say("Energy"), result.say("Maintenance")]
    if costs:
        yield Stacked(names, [(cost["name"], parts(cost)) for cost in costs])


def saving(result: ResultReader) -> Iterator[str]:
    before = result.summary["baseline"]["tae"]
    saved = before - result.summary["cost"]["tae"]
    amount, percent = result.money(abs(saved)), 100 * saved / (abs(before) or 1)
    if saved >= 0.5:
        yield result.say(
            "The saving is {amount} a year, or {percent:.1f} %.", amount=amount, percent=percent
        )
    elif saved <= -0.5:
        yield result.say("That is {amount} a year more than now.", amount=amount)


def _savings(result: ResultReader) -> list[Row]:
    """The saving of the whole network by its cause. Valves have a row only if they differ."""
    saved = result.record("summary.savings")
    if result.focus is not None or not saved or max(map(abs, saved.values())) < 0.5:
        return []
    return [
        {"cause": cause, "saving": saved[cause]}
        for cause in _CAUSES
        if cause != "valves" or saved[cause]
    ]


def main_text(result: ResultReader, site: Row) -> list[str]:
    if not site.get("main_m"):
        return []
    return [result.say("A main of {main_m:,.0f} m joins it to junction {node}.", **site)]


def tank_volume_m3(result: ResultReader, tank: Row) -> float:
    """Of a new tank of the summary: the one figure that every text, table and map gives."""
    chosen = (design["id"] for design in result.rows("alternatives") if design["chosen"])
    key = next(chosen, None), tank["id"], "tank"
    for bought in result.rows("alternative_plant"):  # a master plan buys it by its volume
        if (bought["alternative"], bought["id"], bought["work"]) == key:
            return float(bought["volume_m3"])
    if "depth_m" in tank:
        return float(pi / 4 * tank["diameter_m"] ** 2 * tank["depth_m"])
    return float(tank["balancing_m3"] + tank["emergency_m3"])  # all that older results tell


def _tank_text(result: ResultReader, tank: Row) -> str:
    if tank.get("change") == "enlarged":
        return result.say("Tank {id} is enlarged to {diameter_m:.1f} m across.", **tank)
    if tank.get("change") == "reduced":
        return result.say("Tank {id} need be only {diameter_m:.1f} m across.", **tank)
    text = result.say(
        "Tank at {node}: {volume:,.0f} m³, {diameter_m:.1f} m across, with its floor "
        "{tower_m:.1f} m above the ground.",
        **tank | {"node": tank.get("site") or tank["node"]},
        volume=tank_volume_m3(result, tank),
    )
    return " ".join([text, *main_text(result, tank)])


def is_generated(pump: Row) -> bool:
    """Whether it is of no maker's catalogue. Such a type is named by its duty."""
    return " L/s at " in pump["type"]


def pump_types(result: ResultReader) -> Iterator[str]:
    """A line for the pumps of each type in the chosen design of a station."""
    for of_type in grouped(result.own("station_pumps"), "type").values():
        for pumps in grouped(of_type, "standby").values():
            pump = pumps[0]
            words = (
                "" if is_generated(pump) else pump["type"],
                result.say("{duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m", **pump),
                result.say("variable speed") if pump["drive"] else "",
                result.say("standby") if pump["standby"] else "",
            )
            yield f"{len(pumps)} × {', '.join(filter(None, words))}"


def has_drive(pump: Row) -> bool:
    """Of a pump of the summary. One that is built beside another is like that one."""
    return "beside" not in pump and pump.get("drive") is not False


def _pump_text(result: ResultReader, pump: Row) -> str:
    if any(each["id"] == pump["id"] for each in result.rows("summary.standbys")):
        return result.say("Pump {id}: a standby, like {beside}.", **pump)
    if "type" in pump:
        return result.say("Pump {id}: {type}, variable speed.", **pump)
    if "beside" in pump:
        return result.say("Pump {id}: beside {beside}, and like it.", **pump)
    if not has_drive(pump):
        return result.say("Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m.", **pump)
    return result.say(
        "Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed.", **pump
    )


def works(result: ResultReader) -> Iterator[str]:
    """Sentences on what is built and retired, in the chosen segment or in all."""
    yield from (_tank_text(result, tank) for tank in result.own("summary.tanks"))
    pumps = (_pump_text(result, pump) for pump in result.own("summary.pumps"))
    yield from list(pump_types(result) if result.rows("summary.pumps") else ()) or pumps
    for pump in (each for each in result.own("summary.standbys") if not each["is_new"]):
        yield result.say("Pump {id} stays, as the standby.", **pump)
    for valve in result.own("summary.valves"):
        yield result.say("Valve {id}: holds the flow to {flow_lps:.1f} L/s.", **valve)
    yield from valves_on_top(result)
    retired = {
        layer: listing([each["id"] for each in rows], _MOST_RETIRED)
        for layer, rows in grouped(result.retired, "layer").items()
    }
    if "tanks" in retired:
        yield result.say("Tanks retired: {ids}.", ids=retired["tanks"])
    if "pumps" in retired:
        yield result.say("Pumps retired: {ids}.", ids=retired["pumps"])
    if retired.keys() == {"pipes"}:  # else they are the pipework of those
        yield result.say("Pipes left out: {ids}.", ids=retired["pipes"])
    changes = [pipe.get("change") for pipe in result.own("pipes")]
    if count := sum(map(changes.count, ("enlarged", "reduced", "replaced"))):
        yield result.say("Pipes resized: {count}.", count=count)
    if count := changes.count("lined"):
        yield result.say("Pipes cleaned and lined: {count}.", count=count)
    if (count := changes.count("new")) and not result.sites:  # a site's are its riser and main
        yield result.say("New pipes: {count}.", count=count)
    if sizing := result.record("summary.sizing"):
        yield result.say(
            "The sized pipes cost {amount}. The resilience is {resilience:.3f}: that share of the "
            "spare pressure reaches the customers.",
            amount=result.money(sizing["cost"]),
            resilience=sizing["resilience"],
        )


def best_site(result: ResultReader) -> Row | None:
    """The chosen site, or else the best."""
    workable = [site for site in result.sites if site["feasible"]]
    return next((site for site in workable if site["chosen"]), workable[0] if workable else None)


def certainty(result: ResultReader) -> Iterator[str]:
    """How the chosen segment's site fares when prices and demand are not as assumed."""
    if result.segment and (site := best_site(result)) and site.get("near_best") is not None:
        yield result.say(
            "{id} is within 1 % of the best in {percent:.0f} % of the rankings with other prices "
            "and demands.",
            id=site["id"],
            percent=100 * site["near_best"],
        )


def _purchases(result: ResultReader) -> list[Row]:
    def total(size: str, pipes: list[Row]) -> Row:
        length_m, cost = (sum(pipe[field] for pipe in pipes) for field in ("length_m", "cost"))
        price = cost / result.shown.value(length_m, "length_m")
        row = {"size": size, "count": len(pipes), "length_m": length_m}
        return row | {"price": price, "cost": cost}

    def size(pipe: Row) -> str:
        diameter = result.figure({"size_mm": round(pipe["diameter_mm"], 1)}, "size_mm", None)
        return f"{diameter} {pipe.get('new_material') or ''}".strip()

    bought = [pipe | {"size": size(pipe)} for pipe in result.rows("pipes") if pipe.get("cost")]
    bought.sort(key=lambda pipe: (pipe["diameter_mm"], pipe["size"]))
    rows = [total(*each) for each in grouped(bought, "size").items()]
    return [*rows, total(result.say("All"), bought)] if rows else []


def changed_pipes(result: ResultReader) -> list[Row]:
    return [pipe for pipe in result.rows("pipes") if pipe.get("change", "kept") != "kept"]


def _pipe_text(result: ResultReader, pipe: Row) -> str:
    return ", ".join(filter(None, (pipe["id"], pipe.get("new_material"))))


OF_THE_OPTIONS = "The chosen option as it is built, and the others as designed on their own"
OPTIONS = Table(
    "",
    designs,
    (
        Column("{currency}", "name"),
        Column("Capital", "capital", 0),
        Column("Energy", "energy", 0),
        Column("Yearly cost", "tae", 0),
        Column("Meets limits", "feasible", 0, ResultReader.status_text),
    ),
)


SAVINGS = Table(
    "Saving by its cause",
    _savings,
    (Column("Cause", "cause", names=_CAUSES), Column("Saving, {currency} a year", "saving", 0)),
    "Each asset counts with its loan and its upkeep. A figure below zero is an added cost.",
)


def _side_by_side(most: int) -> Group:
    """The designs side by side while they fit, and else one to a row, with fewer figures."""
    return either(
        lambda result: len(designs(result)) <= most and result.focus is None,
        Comparison("", designs, COST_COLUMNS),
        OPTIONS,
    )


_BARS = CustomChart(lambda result: yearly_bars(result, designs(result)))
_ABOUT = Group(
    Text(works), when(lambda result: not result.has_segments, Text(break_even)), Text(certainty)
)
COSTS_IN_THE_DOCK = only(
    Medium.DOCK,
    when(lambda result: not result.has_segments, _ABOUT),
    when(lambda result: result.focus and designs(result), Text(OF_THE_OPTIONS)),
    _BARS,
    _side_by_side(3),
    SAVINGS,
    SERVICE,
    when(lambda result: result.has_segments, _ABOUT),  # it is long, and the figures come first
)
COSTS = Tab(
    "Costs",
    COSTS_IN_THE_DOCK,
    Group(_BARS, _side_by_side(5), title="Costs before and after", media=Medium.WIDE),
    only(Medium.WIDE, SAVINGS, SERVICE),
    NEEDED_VALVES,
    CURES,
    when=lambda result: result.is_priced,
    panel="costs",
)
PURCHASES = Table(
    "Pipes to buy",
    _purchases,
    (
        Column("Diameter, mm", "size"),
        Column("Pipes", "count", 0),
        Column("Length, m", "length_m", 0),
        Column("Price per m", "price", 0),
        Column("{currency}", "cost", 0),
    ),
    media=Medium.REPORT,
)
CHANGED_PIPES = Table(
    "Pipes that change",
    changed_pipes,
    (
        Column("Pipe", "id", text=_pipe_text),
        Column("Length, m", "length_m", 0),
        Column("Before, mm", "diameter_mm_before", 0),
        Column("After, mm", "diameter_mm", 0),
        Column("{currency}", "cost", 0),
    ),
    media=Medium.REPORT,
)
