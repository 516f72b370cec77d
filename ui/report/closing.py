"""The pages that end every report: the limits, the settings and the pipes that change."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...core.spec.decisions import FIELDS, LOADINGS
from ...core.spec.declared import CAUTIONS
from ...core.spec.limits import LIMITS, ON_THE_RUN
from ...core.spec.settings import SETTINGS
from ...core.spec.shown import LimitMargin
from ...core.spec.views.base import Medium, Paragraph
from ...core.spec.views.costs import CHANGED_PIPES
from ...core.spec.views.reader import grouped
from ...core.spec.views.tables import Cells
from ..result import Result
from ..setting_values import record_text, value_text
from ..wording import fill, tr, word

_MOST_OF_A_KIND = 5
_LAND_RULES = (
    *("land.allowed", "land.excluded", "land.max_slope"),
    *("land.price_per_m2", "land.parcels", "land.price_raster"),
)
# Settings that say nothing unless another is set, by the start of their keys.
_DEPENDS_ON = {
    "fire.": "fire.flow_lps",
    "energy.co2_": "energy.co2_price_per_t",
    "tank.outage_lengths": "tank.outage_lengths_h",
    "tank.outages_": "tank.outage_lengths_h",
    "tank.shortages_": "tank.outage_lengths_h",
    "sensitivity.": "sensitivity.samples",
}
_OF_THE_RUN = {row.setting for row in LIMITS.values() if row.scope in ON_THE_RUN}
_OF_THE_MACHINE = (
    "search.workers",
    "search.scheduler",
    "search.checkpoint",
    "station.design",
    "design.build",
)
_MADE = ("assumed", "demand_allocated", "demand_scaled")
# The settings that an indicative price stands in for, by the engine's name for the asset.
_PRICE_KEYS = {
    "pipes": ("pipes.catalogue",),
    "valves": ("valves.cost_",),
    "tanks": ("tank.cost_",),
    "pumps": ("pumps.cost_", "station.cost_factor", "station.drive_cost"),
    "energy": ("energy.price",),
}


def closing_parts(result: Result) -> list[Any]:
    if not result.is_priced:
        return []
    pipes = CHANGED_PIPES.parts(result, Medium.REPORT)
    return [*_limits(result), *_decisions(result), *_assumptions(result), *pipes]


def _limit_cells(result: Result, margin: LimitMargin) -> list[str]:
    allowed, worst, spare = (
        "" if value is None else value_text(margin.quantity, value, result.shown, 2)
        for value in (margin.limit, margin.worst, margin.spare)
    )
    met = result.status_text({"status": margin.status}) if allowed else ""
    return [tr(margin.quantity.label), margin.element, allowed or tr("no limit"), worst, spare, met]


def _limits(result: Result) -> Iterator[Paragraph | Cells]:
    yield Paragraph(tr("Limits and margins"), "heading")
    yield Paragraph(tr("These come from simulating the design as it was written."))
    head = [tr("Limit"), tr("Where"), tr("Allowed"), tr("Worst"), tr("Margin"), tr("Met")]
    yield Cells([head, *(_limit_cells(result, each) for each in result.margins)], 2)
    yield from _problems(result)


def _problems(result: Result) -> Iterator[Paragraph]:
    """The worst few of each kind. Those that the first page has are not repeated."""
    problems = [each for each in result.summary["problems"] if each["severity"] != "info"]
    for severity, alike in grouped(problems, "severity").items():
        if severity == "inherited":
            text = tr("The network came with these misses, and they are no worse:")
            yield Paragraph(text, "strong")
        for code, kind in grouped(alike, "code").items():
            if code in CAUTIONS:
                continue
            kind.sort(key=_excess, reverse=True)
            lines = [word(each | {"severity": "violation"}) for each in kind[:_MOST_OF_A_KIND]]
            if more := len(kind) - len(lines):
                text = tr("{count} more are listed in the workbook.")
                lines.append(text.format(count=more))
            yield Paragraph("\n".join(lines), "caution")


def _excess(found: dict[str, Any]) -> float:
    value, limit = (found["values"].get(name) for name in ("value", "limit"))
    return abs(value - limit) if all(isinstance(x, (int, float)) for x in (value, limit)) else 0


def _decisions(result: Result) -> Iterator[Paragraph | Cells]:
    rows = [
        [tr(SETTINGS[key].label), record_text(key, record, result.shown)]
        for key in FIELDS
        for record in result.settings.get(key) or ()
    ]
    if rows:
        yield Paragraph(tr("Decisions and fires"), "heading")
        yield Cells([[tr("Setting"), tr("Value")], *rows], 2)


def _assumptions(result: Result) -> Iterator[Paragraph | Cells]:
    assets = [
        asset
        for found in result.summary["problems"]
        if found["code"] == "prices_indicative"
        for asset in found["values"]["assets"].split(", ")
    ]
    indicative = tuple(start for asset in assets for start in _PRICE_KEYS[asset])
    rows = [[tr("Setting"), tr("Value"), tr("Note")]]
    standard = result.record("summary.service.figures") or {}
    for key, value in result.settings.items():
        if key in SETTINGS and _bears_on(key, value, result):
            note = tr("indicative") if key.startswith(indicative) else ""
            if value is None and key.removeprefix("service.") in standard:
                value, note = standard[key.removeprefix("service.")], tr("of the standard")
            value = Path(value).name if value and SETTINGS[key].kind == "path" else value
            text = value_text(SETTINGS[key], value, result.shown)
            rows.append([tr(SETTINGS[key].label), text[:300], note])
    yield Paragraph(tr("Assumptions"), "heading")
    settings = result.settings
    is_considered = {
        tr("fire flows"): standard.get("fire_flow_lps")
        or any(map(settings.get, ("fire.flow_lps", "limits.loadings", LOADINGS))),
        tr("water age"): settings.get("limits.max_age_h")
        or result.record("summary.service.after.max_age_h")
        or (settings.get("quality.skip") is False and (result.form or "plan" in result.summary)),
        tr("land"): "tank.max_tower_m" not in settings  # no tank can be built
        or any(map(settings.get, _LAND_RULES)),
        tr("the highest pressure"): standard.get("max_pressure_m")
        or any(e["setting"] == "limits.max_pressure_m" for e in result.summary["limits"]),
    }
    left_out = ", ".join(name for name, is_so in is_considered.items() if not is_so)
    if left_out:
        yield Paragraph(tr("Not considered: {things}.").format(things=left_out))
    if kwh := result.summary["energy_kwh_per_day"]:
        text = tr("The pumps use {kwh:,.0f} kWh a day, at a mean of {price:.3f} {currency} a kWh.")
        price = result.summary["energy_cost_per_day"] / kwh
        yield Paragraph(fill(text, kwh=kwh, price=price, currency=result.currency))
    made = [p for p in result.summary["problems"] if p["severity"] == "info" and p["code"] in _MADE]
    if made:
        yield Paragraph("\n".join(map(word, made)), "small")
    yield Cells(rows, 3)


def _bears_on(key: str, value: Any, result: Result) -> bool:
    if key.startswith(("network.", "report.")) or key in (*_OF_THE_MACHINE, *FIELDS):
        return False
    if "." not in key:
        return key == "scenario" and bool(value)
    if value and key in _OF_THE_RUN:  # a default may have had nothing to hold in
        return any(e["setting"] == key and e["limit"] is not None for e in result.summary["limits"])
    settings, standard = result.settings, result.record("summary.service.figures") or {}
    if key == "fire.min_pressure_m" and standard.get("fire_flow_lps"):
        return True
    if key == "limits.max_pressure_m" and value is None:
        return not standard.get("max_pressure_m")
    if key.startswith("service.") and key != "service.standard":
        return (
            bool(standard.get("weeks" if key.endswith("_factor") else key.partition(".")[2]))
            or value is False
        )
    if any(key.startswith(start) and not settings.get(on) for start, on in _DEPENDS_ON.items()):
        return False
    if key.startswith("stress.") and settings.get("design.rank_by_stress") is False:
        return False
    if key.startswith("schedule.") and settings.get("schedule.after_design") is False:
        return False
    if key.startswith(("land.", "segments.", "schedule.", "quality.", "station.")) and not value:
        return False
    is_for_building = SETTINGS[key].of_layers or key == "demand.population"
    is_built = result.summary.get("input", {}).get("rebuilt") and key.startswith("demand.")
    return not is_for_building or (
        value is not None and (is_built or value != SETTINGS[key].default)
    )
