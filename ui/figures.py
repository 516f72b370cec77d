"""A result as charts and tables, for both the dock and the report."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from ..core.spec.display import Display
from ..core.spec.messages import COST_NAMES, DESIGN_NAMES
from ..core.spec.settings import Setting, default_text, shown_unit
from .charts import Lines, Stacked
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
    compared = result.summary.get("comparison", {"as_is": result.summary})
    return {tr(DESIGN_NAMES[name]): design for name, design in compared.items()}


def cost_table(currency: str, names: Iterable[str], columns: Collection[Any]) -> Table:
    """Each column has a `cost` and says whether it is `feasible`."""
    rows = [[currency, *names]]
    for key, label in COST_NAMES.items():
        rows.append([tr(label), *(number_text(each["cost"][key], 0) for each in columns)])
    return [*rows, [tr("Meets every limit"), *(yes_or_no(c["feasible"]) for c in columns)]]


def new_assets(result: Result) -> list[str]:
    summary = result.summary
    tank_text = tr(
        "Tank at {node}: {volume:,.0f} m³, {diameter_m:.1f} m across, with its floor "
        "{tower_m:.1f} m above the ground."
    )
    pump_text = tr("Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed.")
    lines = [
        result.fill(tank_text, volume=tank["balancing_m3"] + tank["emergency_m3"], **tank)
        for tank in summary.get("tanks", ())
    ]
    lines += [result.fill(pump_text, **pump) for pump in summary.get("pumps", ())]
    if summary.get("pipes_changed"):
        lines.append(tr("Pipes resized: {count}.").format(count=summary["pipes_changed"]))
    return lines


def site_day(result: Result, site: Row) -> list[Lines]:
    hours = result.day_hours()
    levels = [result.shown.value(each, "levels_m") for each in json.loads(site["levels_m"])]
    return [
        Lines(result.shown.words(tr("Tank level, m")), hours, [levels]),
        Lines(tr("Pump speed"), hours, [json.loads(site["speeds"])], from_zero=False),
    ]


def design_day(result: Result) -> list[Lines]:
    hours, schedule, shown = result.day_hours(), result.rows("schedule"), result.shown
    pumps = list(dict.fromkeys(row["pump"] for row in schedule))
    titles = {
        "flow_lps": tr("Pumped flow, L/s"),
        "speed": tr("Pump speed"),
        "power_kw": tr("Power, kW"),
    }
    charts = [
        Lines(
            shown.words(title),
            hours,
            [
                [shown.value(r[field], field) for r in schedule if r["pump"] == pump]
                for pump in pumps
            ],
        )
        for field, title in titles.items()
        if schedule
    ]
    chosen = [site for site in result.rows("candidates") if site["chosen"]]
    return [site_day(result, site)[0] for site in chosen] + charts


def is_share(setting: Setting) -> bool:
    """People read 6 % more easily than 0.06."""
    return setting.unit.startswith("share")


def shown_per_stored(setting: Setting, shown: Display) -> float:
    return 100 if is_share(setting) else 1 / shown.size(shown_unit(setting))


def unit_text(setting: Setting, shown: Display) -> str:
    return "%" if is_share(setting) else shown.words(tr(setting.unit), setting.key)


def value_text(setting: Setting, value: Any, shown: Display, decimals: int | None = None) -> str:
    if value is None:
        return tr(default_text(setting))
    if isinstance(value, bool):
        return yes_or_no(value)
    if isinstance(value, (list, tuple)):
        return "; ".join(item if isinstance(item, str) else number_text(item) for item in value)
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
