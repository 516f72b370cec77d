"""What a schedule adds to a result: its runs, triggers and levels, and the ways compared."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import compress
from typing import Any

import numpy as np
from wntr.network import WaterNetworkModel

from ...answer import Answer, Fields, Row
from ...hydraulics.project import Floats
from ...hydraulics.results import HydraulicResults, is_running
from ...limits.pumping import all_starts, starts_by_day
from ...network.origin import link_place, node_place, origin
from ...results.series import clock, link_values
from ...spec.problems import Problem
from ...spec.study import Study
from ...spec.text import clock_windows
from ...spec.units import DAY_S, HOUR_S
from .forms import OperatingForm, ScheduleForms


def as_answer(verdict: Problem, scheduling: ScheduleForms, study: Study) -> Answer:
    """The chosen form as the design, with the tables, fields and figures of all the forms."""
    design, fields = scheduling.forms[scheduling.chosen].design, _fields(scheduling, study)
    wn, rows = design.model, _form_rows(scheduling, study)
    return Answer(
        verdict,
        design,
        tables={
            "timetable": list(_timetable_rows(wn, scheduling)),
            "triggers": _trigger_rows(wn, scheduling),
            "levels": list(_level_rows(wn, scheduling)),
            "operations": rows,
        },
        fields=fields,
        summary={"schedule": _summary(scheduling, rows, fields["pumps"])},
        is_scheduled=True,
    )


def _by_pump(run: HydraulicResults, study: Study) -> dict[str, Floats]:
    kwh, is_on = 24 * run.daily_mean(run.pump_power_kw), is_running(run.pump_flow_m3s)
    return {
        "energy_cost_per_day": 24 * run.daily_mean(run.pump_power_kw * run.price_per_kwh),
        "kwh_per_day": kwh,
        "co2_kg_per_day": kwh * study.energy.co2_kg_per_kwh,
        "hours_per_day": 24 * run.daily_mean(1.0 * is_on),
        "most_starts": np.array([starts_by_day(run.times_s, column).max() for column in is_on.T]),
    }


def _fields(scheduling: ScheduleForms, study: Study) -> Fields:
    """Each pump's figures and each junction's quality, with and before the schedule."""
    fields: Fields = {"pumps": {}, "junctions": {}}
    for suffix, form in (
        ("", scheduling.forms[scheduling.chosen]),
        ("_before", scheduling.forms["own"]),
    ):
        run = form.design.run
        for name, values in _by_pump(run, study).items():
            by_id = zip(run.pump_ids, values.round(4).tolist(), strict=True)
            fields["pumps"][name + suffix] = dict(by_id)
        for name in ("age_h", "chlorine_mg_per_l") if form.quality else ():
            # Where nobody draws, water may stand as old as the run, which would swamp a map.
            cells = zip(run.junction_ids, getattr(form.quality, name).round(4), strict=True)
            fields["junctions"][name + suffix] = dict(compress(cells, run.has_demand))
    return fields


def _form_row(form: OperatingForm, study: Study) -> Row:
    design, run, quality = form.design, form.design.run, form.quality
    minutes, kwh = design.minutes, run.bill.kwh_per_day
    row: Row = {
        "feasible": design.feasible,
        "missed": len(design.violations),
        "inherited": len(design.inherited),
        "energy_cost_per_day": run.bill.cost_per_day,
        "refilled_cost_per_day": run.bill.cost_per_day + form.carried.missing_cost_per_day,
        "missing_m3": form.carried.missing_m3,
        "surplus_m3": form.carried.surplus_m3,
        "kwh_per_day": kwh,
        "cost_per_kwh": run.bill.cost_per_day / kwh if kwh else None,
        "co2_kg_per_day": kwh * study.energy.co2_kg_per_kwh,
        "peak_kw": float(run.pump_power_kw[:-1].sum(axis=1).max()),
        "starts": all_starts(run.times_s, is_running(run.pump_flow_m3s)),
        "minutes_cost_per_day": minutes and minutes.energy_cost_per_day,
        "minutes_short_m": minutes and minutes.most_short_m,
    }
    if quality and run.has_demand.any():
        row |= {
            "mean_age_h": quality.mean_age_h,
            "max_age_h": float(quality.age_h[run.has_demand].max()),
            "mean_chlorine_mg_per_l": quality.mean_chlorine_mg_per_l,
            "min_chlorine_mg_per_l": float(quality.chlorine_mg_per_l[run.has_demand].min()),
        }
    return row


def _named_forms(scheduling: ScheduleForms) -> dict[str, OperatingForm]:
    return scheduling.forms | {f"fresh {n}": form for n, form in enumerate(scheduling.front, 1)}


def _form_rows(scheduling: ScheduleForms, study: Study) -> list[Row]:
    return [
        {"id": name, "chosen": name == scheduling.chosen} | _form_row(form, study)
        for name, form in _named_forms(scheduling).items()
    ]


def _summary(
    scheduling: ScheduleForms, rows: list[Row], fields: Mapping[str, Mapping[str, Any]]
) -> Row:
    """The key "schedule" of summary.json. `rows` are the forms', and `fields` the pumps'."""
    design = scheduling.forms[scheduling.chosen].design
    run, wn, users_id = design.run, design.model, origin(design.model).users_id
    return {
        "form": scheduling.chosen,
        "hours": float(run.times_s[-1] / HOUR_S),
        "is_daily": scheduling.is_daily,
        "links": [
            {"id": users_id(layer, name), "layer": layer}
            for name in scheduling.links
            for layer in [f"{wn.get_link(name).link_type.lower()}s"]
        ],
        "forms": {
            row["id"]: {k: v for k, v in row.items() if k != "id"}
            for row in rows[: len(scheduling.forms)]
        },
        "freshness": rows[len(scheduling.forms) :],
        "pumps": [
            {"id": users_id("pumps", name)} | {key: by_id[name] for key, by_id in fields.items()}
            for name in run.pump_ids
        ],
        "parts": {
            name: {
                "energy_cost_per_day": part.energy_cost_per_day,
                "feasible": part.feasible,
                "iterations": part.iterations,
                "seconds": round(part.seconds, 2),
            }
            | ({} if part.has_agreed is None else {"agreed": part.has_agreed})
            for name, part in scheduling.parts.items()
        },
    }


def _timetable_rows(wn: WaterNetworkModel, scheduling: ScheduleForms) -> Iterator[Row]:
    """Each run of each link as it was simulated, so that every form has a timetable."""
    for form, each in _named_forms(scheduling).items():
        run = each.design.run
        for link in scheduling.links:
            values, is_pump = link_values(run, link)[:-1], link in run.pump_ids
            rows = np.flatnonzero(np.diff(values, prepend=-1, append=-1))
            times, costs = clock(run, run.times_s[rows]), np.zeros(len(run.times_s))
            if is_pump:
                column = run.pump_ids.index(link)
                costs = (
                    (run.pump_power_kw * run.price_per_kwh)[:, column] * run.durations_s / HOUR_S
                )
            layer = f"{wn.get_link(link).link_type.lower()}s"
            for n in np.flatnonzero(values[rows[:-1]]).tolist():
                yield {
                    "id": origin(wn).users_id(layer, link),
                    "layer": layer,
                    "form": form,
                    "start": times[n],
                    "end": times[n + 1],
                    "speed": float(values[rows[n]]) if is_pump else None,
                    "cost": round(float(costs[rows[n] : rows[n + 1]].sum()), 4),
                }


def _trigger_rows(wn: WaterNetworkModel, scheduling: ScheduleForms) -> list[Row]:
    users_id = origin(wn).users_id
    return [
        {
            "id": users_id("pumps", each.link),
            "tank": users_id("tanks", each.tank),
            "period": each.period,
            "hours": clock_windows(each.windows_s),
            "on_below_m": each.on_below_m,
            "off_above_m": each.off_above_m,
            "speed": each.speed if each.link in wn.pump_name_list else None,
            "place": link_place(wn, each.link),
        }
        for each in (
            scheduling.forms["triggers"].triggers if "triggers" in scheduling.forms else ()
        )
    ]


def _level_rows(wn: WaterNetworkModel, scheduling: ScheduleForms) -> Iterator[Row]:
    for form, each in _named_forms(scheduling).items():
        run = each.design.run
        # A level is straight between instants. Over many days, one for each half hour will do.
        grain_s = 1 if run.times_s[-1] <= DAY_S and len(run.times_s) < 400 else 1800
        rows = np.unique(
            [*np.unique(run.times_s // grain_s, return_index=True)[1], len(run.times_s) - 1]
        )
        times = clock(run, run.times_s[rows])
        for name, levels_m in zip(
            run.tank_ids, run.tank_level_m[rows].T.round(3).tolist(), strict=True
        ):
            tank, place = wn.get_node(name), node_place(wn, name)
            depth_m = (tank.max_level - tank.min_level) or 1
            for n, level_m in enumerate(levels_m):
                yield {
                    "id": origin(wn).users_id("tanks", name),
                    "form": form,
                    "start": times[n],
                    "end": times[min(n + 1, len(times) - 1)],
                    "level_m": level_m,
                    "full": round((level_m - tank.min_level) / depth_m, 3),
                    "place": place,
                }
