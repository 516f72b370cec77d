"""The annex that ends a report: the limits, the warnings, the assumptions and the pipes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Any, NamedTuple

from .decisions import FIELDS, LOADINGS
from .limits import LIMITS, MET, ON_THE_RUN
from .messages import INHERITED_NOTE
from .setting import Setting
from .setting_words import record_text, value_text
from .settings import SETTINGS, table_of
from .shared_settings import HEAD_EXPONENT, LEAST_PUMP_LPS, LEAST_TANK_M3
from .views.base import Group, Medium, NewPage, Text, when
from .views.costs import CHANGED_PIPES
from .views.reader import ResultReader, Row, grouped
from .views.tables import Column, Table
from .views.works import options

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
_TOLD_IN_WORDS = ("pipes.catalogue", "pipes.roughness")  # when open, as they are then no one figure
_MADE = ("assumed", "demand_allocated", "demand_scaled")
# The settings that an indicative price stands in for, by the engine's name for the asset.
_PRICE_KEYS = {
    "pipes": ("pipes.catalogue",),
    "valves": ("valves.cost_",),
    "tanks": ("tank.cost_",),
    "pumps": ("pumps.cost_", "station.cost_factor", "station.drive_cost"),
    "energy": ("energy.price",),
}


class LimitMargin(NamedTuple):
    """How near a result comes to one limit."""

    quantity: Setting  # which has its label and its unit
    element: str
    limit: float | None
    worst: float
    spare: float | None
    status: str


def margins(result: ResultReader) -> Iterator[LimitMargin]:
    """One for each entry of the summary. One of release 0.1.0 has no code, sense or status."""
    for entry in result.rows("summary.limits"):
        quantity, limit, worst = SETTINGS[entry["setting"]], entry["limit"], entry["worst"]
        of_setting = (each for each in LIMITS.values() if each.setting == entry["setting"])
        row = LIMITS.get(entry.get("code", "")) or next(of_setting)
        if row.shown_as is not None:
            quantity = replace(quantity, label=row.shown_as[0], unit=row.shown_as[1], kind="number")
        spare = None if limit is None else row.sign * (limit - worst)
        is_met = spare is None or round(spare, 2) >= 0
        status = entry.get("status") or (MET if is_met else result.status())
        yield LimitMargin(quantity, entry["element"], limit, worst, spare, status)


def _limits(result: ResultReader) -> list[Row]:
    return [
        {"name": result.translate(each.quantity.label), "element": each.element}
        | {
            field: value_text(result, each.quantity, value, 2)
            for field in ("limit", "worst", "spare")
            if (value := getattr(each, field)) is not None
        }
        | {"met": "" if each.limit is None else result.status_text({"status": each.status})}
        for each in margins(result)
    ]


def _as_written(label: str, field: str, blank: str = "") -> Column:
    """A column of figures that have their units already."""
    return Column(label, field, 0, lambda r, row: row.get(field) or r.translate(blank), blank=blank)


def _listed(severity: str, title: str) -> Group:
    """The worst few of each kind of the problems of that severity."""

    def lines(result: ResultReader) -> Iterator[str]:
        note = f" {result.translate(INHERITED_NOTE)}"  # the title says that of them all
        for kind in grouped(result.problems(severity), "code").values():
            worst = sorted(kind, key=_excess, reverse=True)[:_MOST_OF_A_KIND]
            said = [result.message(each).removesuffix(note) for each in worst]
            if more := len(kind) - len(said):
                said.append(result.say("{count} more are listed in the workbook.", count=more))
            yield "\n".join(said)

    return Group(Text(lines, "small", None), title=title)


def _excess(found: Row) -> float:
    value, limit = (found["values"].get(name) for name in ("value", "limit"))
    return abs(value - limit) if all(isinstance(x, (int, float)) for x in (value, limit)) else 0


def _decisions(result: ResultReader) -> list[Row]:
    return [
        {"name": result.translate(SETTINGS[key].label), "value": record_text(result, key, record)}
        for key in FIELDS
        for record in result.settings.get(key) or ()
    ]


def _not_considered(result: ResultReader) -> Iterator[str]:
    settings, standard = result.settings, result.record("summary.service.figures") or {}
    is_considered = {
        result.say("fire flows"): standard.get("fire_flow_lps")
        or any(map(settings.get, ("fire.flow_lps", "limits.loadings", LOADINGS))),
        result.say("water age"): settings.get("limits.max_age_h")
        or result.record("summary.service.after.max_age_h")
        or (settings.get("quality.skip") is False and (result.form or "plan" in result.summary)),
        result.say("land"): "tank.max_tower_m" not in settings  # no tank can be built
        or any(map(settings.get, _LAND_RULES)),
        result.say("the highest pressure"): standard.get("max_pressure_m")
        or any(e["setting"] == "limits.max_pressure_m" for e in result.summary["limits"]),
    }
    if left_out := ", ".join(name for name, is_so in is_considered.items() if not is_so):
        yield result.say("Not considered: {things}.", things=left_out)
    if kwh := result.summary["energy_kwh_per_day"]:
        yield result.say(
            "The pumps use {kwh:,.0f} kWh a day, at a mean of {price:.3f} {currency} a kWh.",
            kwh=kwh,
            price=result.summary["energy_cost_per_day"] / kwh,
        )


def _made(result: ResultReader) -> Iterator[str]:
    return (result.message(each) for each in result.problems("info") if each["code"] in _MADE)


def values_used(result: ResultReader) -> dict[str, tuple[Any, str]]:
    """What stood in for each setting that was left open, and where that came from."""
    settings, standard = result.settings, result.record("summary.service.figures") or {}
    of_standard, of_model = result.say("of the standard"), result.say("of the model")
    used = {f"service.{name}": (value, of_standard) for name, value in standard.items()}
    if standard.get("buildable"):
        used["tank.min_volume_m3"] = LEAST_TANK_M3, of_standard
        used["pumps.min_flow_lps"] = LEAST_PUMP_LPS, of_standard
    used["pumps.head_exponent"] = HEAD_EXPONENT * bool(standard.get("like_for_like")), of_standard
    for table in ("pipes", "valves", "tank", "pumps"):
        used[f"{table}.life_years"] = settings.get("finance.years"), ""
        used[f"{table}.existing"] = "any" if result.is_plan else "keep", ""
    used |= {each["setting"]: (each["limit"], "") for each in result.summary["limits"][::-1]}
    options = {row["id"]: row["value"] for row in result.rows("options")}
    if efficiency := options.get("Global Efficiency"):
        used["energy.efficiency"] = float(efficiency) / 100, of_model
    if charge := float(options.get("Demand Charge") or 0):
        used["energy.peak_charge_per_kw"] = charge, of_model
    if kwh := result.summary.get("energy_kwh_per_day"):
        paid = result.summary["energy_cost_per_day"]
        used["energy.price_per_kwh"] = round(paid / kwh, 4), result.say("the mean that is paid")
    for found in result.summary["problems"]:
        if found["code"] == "chlorine_assumed":
            used["quality.source_mg_per_l"] = found["values"]["value"], ""
            used["quality.decay_per_day"] = found["values"]["rate"], ""
    used["search.seconds"] = round(result.summary["seconds"]), result.say("as it took")
    return used


def _assumptions(result: ResultReader) -> list[Row]:
    """A row for each setting that bore on the result. One that was left open has the value used."""
    assets = [
        asset
        for found in result.summary["problems"]
        if found["code"] == "prices_indicative"
        for asset in found["values"]["assets"].split(", ")
    ]
    indicative = tuple(start for asset in assets for start in _PRICE_KEYS[asset])
    used, rows, subject = values_used(result), [], ""
    for key, given in result.settings.items():
        value, note = (given, "") if given is not None else used.get(key, (None, ""))
        is_empty = value in (None, [], ()) and key not in _TOLD_IN_WORDS
        if key not in SETTINGS or is_empty or not _bears_on(key, given, result):
            continue
        setting = SETTINGS[key]
        if isinstance(value, str) and setting.kind in ("path", "tariff", "hourly"):
            value = PureWindowsPath(value).name  # which knows both kinds of slash
        above, subject = subject, result.translate(table_of(setting).TITLE)
        rows.append(
            {
                "subject": "" if subject == above else subject,
                "name": result.translate(setting.label),
                "value": value_text(result, setting, value)[:300],
                "note": result.say("indicative") if key.startswith(indicative) else note,
            }
        )
    return rows


def _bears_on(key: str, value: Any, result: ResultReader) -> bool:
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
    if key.startswith("quality.thm_") and not (
        "plan" in result.summary or settings.get("limits.max_thm_ug_per_l")
    ):
        return False
    if key.startswith("stress.") and settings.get("design.rank_by_stress") is False:
        return False
    if key.startswith("schedule.") and settings.get("schedule.after_design") is False:
        return False
    if (
        key.startswith(("land.", "segments.", "schedule.", "quality.", "station.", "design."))
        and not value
    ):
        return False
    is_for_building = SETTINGS[key].of_layers or key == "demand.population"
    is_built = result.summary.get("input", {}).get("rebuilt") and key.startswith("demand.")
    return not is_for_building or (
        value is not None and (is_built or value != SETTINGS[key].default)
    )


_SETTING, _VALUE = Column("Setting", "name"), Column("Value", "value")
ANNEX = Group(
    NewPage(),
    Text("Annex", "title"),
    when(options, Text("Its limits are those of the network as it is, with none of the options.")),
    Table(
        "Limits and margins",
        _limits,
        (
            Column("Limit", "name"),
            Column("Where", "element"),
            _as_written("Allowed", "limit", "no limit"),
            _as_written("Worst", "worst"),
            _as_written("Margin", "spare"),
            _as_written("Met", "met"),
        ),
        "These come from simulating the design as it was written.",
    ),
    _listed("violation", "Limits that are missed"),
    _listed("inherited", "Limits that were missed before, and are no worse"),
    _listed("warning", "Warnings"),
    Table("Decisions and fires", _decisions, (_SETTING, _VALUE)),
    Group(
        Group(Text(_not_considered), when=lambda result: result.is_priced),
        Text(_made, "small"),
        Table(
            "",
            _assumptions,
            (Column("Subject", "subject"), _SETTING, _VALUE, Column("Note", "note")),
        ),
        title="Assumptions",
    ),
    CHANGED_PIPES,
    media=Medium.REPORT,
    when=lambda result: result.has_run,
)
