"""A result as charts and tables, for both the dock and the report."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from ..core.spec.decisions import FIELDS, LOADINGS, filled
from ..core.spec.display import Display
from ..core.spec.messages import COST_NAMES, DESIGN_NAMES
from ..core.spec.setting import Setting, default_text, shown_unit
from ..core.spec.text import listing
from .charts import COLOURS, Lines, Stacked
from .result import Result, Row
from .wording import choice_text, number_text, tr

Table = list[list[str]]  # the first row is the heading
_CAPITAL = ("pipes", "tanks", "pumps", "valves")


def yes_or_no(value: bool) -> str:
    return tr("yes") if value else tr("no")


def yearly_bars(costs: Sequence[tuple[str, Mapping[str, float]]]) -> Stacked:
    """The loan is shared out among the assets, so that each bar adds up to its TAE."""

    def parts(cost: Mapping[str, float]) -> list[float]:
        capital = sum(cost[name] for name in _CAPITAL) or 1
        loans = [cost["loan"] * cost[name] / capital for name in _CAPITAL]
        return [*loans, cost["energy"], cost["maintenance"]]

    names = [*(tr(COST_NAMES[name]) for name in _CAPITAL), tr("Energy"), tr("Maintenance")]
    return Stacked(names, [(label, parts(cost)) for label, cost in costs])


def designs(result: Result) -> dict[str, Any]:
    """Those compared for the network, or the options of the result's segment."""
    compared = result.summary.get("comparison", {"as_is": result.summary})
    if result.form and not result.is_design:
        is_met = result.summary["schedule"]["forms"]["own"]["feasible"]
        before = {"cost": result.summary["baseline"], "feasible": is_met}
        compared = {"as_is": before, "scheduled": result.summary}
    if result.segment and result.has_segments:
        compared = result.segment.get("options") or {}
    return {tr(DESIGN_NAMES[name]): design for name, design in compared.items()}


def design_table(result: Result, most_columns: int) -> Table:
    """Side by side while they fit, and else one to a row, with fewer figures."""
    compared = designs(result)
    if len(compared) <= most_columns and result.focus is None:
        return cost_table(result.currency, compared, compared.values())
    rows = [[result.currency, tr("Capital"), tr("Energy"), tr("TAE"), tr("Meets limits")]]
    for name, design in compared.items():
        cost = design["cost"]
        amounts = sum(cost[part] for part in _CAPITAL), cost["energy"], cost["tae"]
        rows.append([name, *(number_text(a, 0) for a in amounts), yes_or_no(design["feasible"])])
    return rows


def cost_table(currency: str, names: Iterable[str], columns: Collection[Any]) -> Table:
    """Each column has a `cost` and says whether it is `feasible`."""
    rows = [[currency, *names]]
    for key, label in COST_NAMES.items():
        rows.append([tr(label), *(number_text(each["cost"][key], 0) for each in columns)])
    return [*rows, [tr("Meets every limit"), *(yes_or_no(c["feasible"]) for c in columns)]]


def _tank_text(result: Result, tank: Row) -> str:
    values = tank | {"volume": tank["balancing_m3"] + tank["emergency_m3"]}
    if tank.get("change") == "enlarged":
        return result.fill(tr("Tank {id} is enlarged to {diameter_m:.1f} m across."), **values)
    if tank.get("change") == "reduced":
        return result.fill(tr("Tank {id} need be only {diameter_m:.1f} m across."), **values)
    text = tr(
        "Tank at {node}: {volume:,.0f} m³, {diameter_m:.1f} m across, with its floor "
        "{tower_m:.1f} m above the ground."
    )
    said = result.fill(text, **values | {"node": tank.get("site") or tank["node"]})
    return " ".join([said, *main_text(result, tank)])


def main_text(result: Result, site: Row) -> list[str]:
    text = tr("A main of {main_m:,.0f} m joins it to junction {node}.")
    return [result.fill(text, **site)] if site.get("main_m") else []


def station_pumps(result: Result, pumps: Iterable[Row]) -> list[str]:
    """A line for those of each type."""
    alike: dict[tuple[str, bool], list[Row]] = defaultdict(list)
    for pump in pumps:
        alike[pump["type"], pump["standby"]].append(pump)
    lines = []
    for (name, is_standby), own in alike.items():
        duty = result.fill(tr("{duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m"), **own[0])
        words = [name] * (" L/s at " not in name) + [duty]  # a generated size is named by its duty
        words += [tr("variable speed")] * own[0]["drive"] + [tr("standby")] * is_standby
        lines.append(f"{len(own)} × {', '.join(words)}")
    return lines


def new_assets(result: Result) -> list[str]:
    """Of the result's segment, or of the whole."""
    tanks, pumps, valves = (
        result.own(result.summary.get(name, ())) for name in ("tanks", "pumps", "valves")
    )
    pump_text = tr("Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed.")
    valve_text = tr("Valve {id}: holds the flow to {flow_lps:.1f} L/s.")
    lines = [_tank_text(result, tank) for tank in tanks]
    if station := result.summary.get("station"):
        lines += station_pumps(result, station["pumps"])
    elif "plan" in result.summary:
        lines += [tr("Pump {id}: beside {beside}, and like it.").format(**each) for each in pumps]
    else:
        lines += [result.fill(pump_text, **pump) for pump in pumps]
    lines += [result.fill(valve_text, **valve) for valve in valves]
    lines += retired(result)
    changes = [pipe["change"] for pipe in result.own(result.rows("pipes"))]
    if count := sum(map(changes.count, ("enlarged", "reduced", "replaced"))):
        lines.append(tr("Pipes resized: {count}.").format(count=count))
    if count := changes.count("lined"):
        lines.append(tr("Pipes cleaned and lined: {count}.").format(count=count))
    if (count := changes.count("new")) and result.summary.keys() & {"sizing", "plan"}:
        lines.append(tr("New pipes: {count}.").format(count=count))
    if sizing := result.summary.get("sizing"):
        text = tr("The sized pipes cost {amount}. The resilience is {resilience:.3f}.")
        lines.append(
            result.fill(text, amount=result.money(sizing["cost"]), resilience=sizing["resilience"])
        )
    return lines


def front_note() -> str:
    return tr(
        "Resilience is the share of the spare pressure that reaches the customers at the peak, "
        "and is not lost in the pipes. With more, the network copes better with growth or a burst. "
        "The pressure is the lowest of the day."
    )


def front_table(result: Result) -> Table:
    rows = [[tr("Design"), tr("TAE"), tr("Resilience"), result.shown.words(tr("Pressure, m"))]]
    for each in result.summary["alternatives"]:
        name = tr("{number} (built)").format(number=each["id"]) if each["chosen"] else each["id"]
        numbers = number_text(each["tae"], 0), number_text(each["resilience"], 3)
        rows.append([name, *numbers, result.figure(each, "min_pressure_m", 1)])
    return rows


def front_chart(result: Result, marked: int | None = None) -> Lines:
    """With a ring round that design, or else round the one that is built."""
    front = result.summary["alternatives"]
    built = next((i for i, each in enumerate(front) if each["chosen"]), 0)
    title = tr("TAE, {currency} a year, against resilience").format(currency=result.currency)
    x, y = ([each[field] for each in front] for field in ("resilience", "tae"))
    return Lines(title, x, [y], number_text, False, marked=built if marked is None else marked)


def retired(result: Result) -> list[str]:
    texts = {"tanks": tr("Tanks retired: {ids}."), "pumps": tr("Pumps retired: {ids}.")}
    if "sizing" in result.summary:
        texts["pipes"] = tr("Pipes left out: {ids}.")
    return [
        text.format(ids=listing(ids, 20))
        for layer, text in texts.items()
        if (ids := [each["id"] for each in result.retired if each["layer"] == layer])
    ]


def _hours(result: Result, periods: int) -> list[float]:
    """A network with no pump has no schedule to take them from."""
    hours = result.day_hours()
    return hours if len(hours) == periods + 1 else [24 * n / periods for n in range(periods + 1)]


def _numbers(site: Row, field: str) -> list[float]:
    return list(json.loads(site[field] or "[]"))


def tank_levels(result: Result, sites: Sequence[Row]) -> Lines | None:
    levels = {site["id"]: found for site in sites if len(found := _numbers(site, "levels_m")) > 1}
    if not levels or len(levels) > len(COLOURS):
        return None
    series = [[result.shown.value(each, "levels_m") for each in day] for day in levels.values()]
    title = result.shown.words(tr("Tank level, m"))
    return Lines(title, _hours(result, len(series[0]) - 1), series, names=list(levels))


def pump_speeds(result: Result, site: Row) -> Lines | None:
    if not (speeds := _numbers(site, "speeds")):
        return None
    return Lines(tr("Pump speed"), _hours(result, len(speeds)), [speeds], from_zero=False)


def design_day(result: Result) -> list[Lines]:
    """A line for each pump that runs. More than there are colours are added up."""
    own = {pump["id"] for pump in result.own(result.rows("pumps"))}
    days: dict[str, list[Row]] = defaultdict(list)
    for row in result.rows("schedule"):
        days[row["pump"]].append(row)
    days = {p: day for p, day in days.items() if p in own and any(r["flow_lps"] for r in day)}
    is_summed = len(days) > len(COLOURS)
    titles = {
        "flow_lps": tr("Pumped flow, L/s"),
        "speed": tr("Pump speed"),
        "power_kw": tr("Power, kW"),
    }
    levels = tank_levels(result, [site for site in result.sites if site["chosen"]])
    charts = [levels] if levels else []
    for field, title in titles.items():
        series = [[result.shown.value(row[field], field) for row in day] for day in days.values()]
        names, words = list(days), result.shown.words(title)
        if is_summed:
            series, names = [list(map(sum, zip(*series)))], []
            words = tr("{title}, all pumps together").format(title=words)
        if days and not (is_summed and field == "speed"):
            charts.append(Lines(words, result.day_hours(), series, names=names))
    return charts


def is_share(setting: Setting) -> bool:
    """People read 6 % more easily than 0.06."""
    return setting.unit.startswith("share")


def shown_per_stored(setting: Setting, shown: Display) -> float:
    return 100 if is_share(setting) else 1 / shown.size(shown_unit(setting))


def unit_text(setting: Setting, shown: Display) -> str:
    return "%" if is_share(setting) else shown.words(tr(setting.unit), setting.key)


def record_text(key: str, record: Mapping[str, Any], shown: Display) -> str:
    """A decision or a loading, in a few words."""
    own, fields = filled(key, record), FIELDS[key]
    words = [listing(own["ids"], 3) if own["ids"] else tr(fields["ids"].absent)]
    if key == LOADINGS:
        figures = (name for name in ("flow_lps", "hours") if own[name])
        words = [own["name"], *words, *(value_text(fields[n], own[n], shown) for n in figures)]
        words.append(f"{choice_text(own['demand'])} × {number_text(own['demand_factor'])}")
    elif "options" in own:
        words.append(value_text(fields["options"], own["options"], shown))
    elif "count" in own:
        words.append(tr("up to {count}").format(count=own["count"]))
    return " · ".join(filter(None, words))


def value_text(setting: Setting, value: Any, shown: Display, decimals: int | None = None) -> str:
    if value is None:
        return tr(default_text(setting))
    if value in ((), []):
        return tr("none")
    if isinstance(value, bool):
        return yes_or_no(value)
    if setting.kind == "records":
        return "; ".join(record_text(setting.key, each, shown) for each in value)
    if setting.kind == "words":
        return ", ".join(map(choice_text, value))
    if setting.kind == "pairs":
        return "; ".join(" ".join(map(str, pair)) for pair in value)
    if setting.kind == "numbers":
        value = [each * shown_per_stored(setting, shown) for each in value]
    if isinstance(value, (list, tuple)):
        items = (", ".join(item) if isinstance(item, list) else item for item in value)
        return "; ".join(item if isinstance(item, str) else number_text(item) for item in items)
    if isinstance(value, str):
        return choice_text(value) if setting.choices else value
    if setting.key == "build.year":
        return str(value)
    figure = value * shown_per_stored(setting, shown)
    if decimals is not None:
        figure = round(figure, decimals)
    elif shown.size(shown_unit(setting)) != 1:
        figure = float(f"{figure:.4g}")
    return f"{number_text(figure)} {unit_text(setting, shown)}".strip()
