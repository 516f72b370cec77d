"""What changes through the day: layers for QGIS's Temporal Controller, and series to plot."""

from __future__ import annotations

import json
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from wntr.network import WaterNetworkModel

from ..design.verification import Assessment
from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults, is_running
from ..network.origin import link_place, origin
from ..spec.units import DAY_S, HOUR_S

_FIRST_DAY = pd.Timestamp("2000-01-01")
_MOST_VALUES, _MOST_TIMES = 500_000, 700  # of one run's series, which then take about 3 MB
_STEPS_S = (300, 900, 1800, HOUR_S)


def clock(run: HydraulicResults, times_s: NDArray[np.int64]) -> Any:
    return (_FIRST_DAY + pd.to_timedelta(times_s + run.clock_start_s, unit="s")).as_unit("ms")


def link_values(run: HydraulicResults, link: str) -> Floats:
    """A pump's speed at each instant, or 1 for a pipe or valve that is open. Else zero."""
    column = run.link_ids.index(link)
    if link in run.pump_ids:
        return np.asarray(
            run.link_setting[:, column].round(3) * is_running(run.link_flow_m3s[:, column])
        )
    is_set = (run.link_setting[:, column] > 0) & (link not in run.pipe_ids)
    return np.asarray(1.0 * (run.link_is_open[:, column] | is_set))


def schedule_rows(
    wn: WaterNetworkModel, run: HydraulicResults, *, is_cut: bool
) -> list[dict[str, Any]]:
    """A row for each pump and period. `is_cut` also ends a period where its pump switches."""
    end_s, period_s = int(run.times_s[-1]), min(int(wn.options.time.pattern_timestep), HOUR_S)
    common_s = np.append(np.arange(0, end_s, period_s), end_s)

    rows = []
    for column, name in enumerate(run.pump_ids):
        pump, place = origin(wn).users_id("pumps", name), link_place(wn, name)
        changes_s = run.times_s[1:][np.diff(link_values(run, name)) != 0]
        edges_s = np.union1d(common_s, changes_s) if is_cut else common_s
        times = clock(run, edges_s)
        series = {
            "speed": run.pump_speed[:, column],
            "flow_lps": run.pump_flow_m3s[:, column] * 1000,
            "head_m": run.pump_head_m[:, column],
            "power_kw": run.pump_power_kw[:, column],
            "price_per_kwh": run.price_per_kwh[:, column],
        }
        means = {field: run.period_means(values, edges_s) for field, values in series.items()}
        hourly_cost = series["power_kw"] * series["price_per_kwh"]
        means["cost"] = run.period_means(hourly_cost, edges_s) * np.diff(edges_s) / HOUR_S
        rows += [
            {"id": f"{pump}:{i + 1}", "pump": pump, "start": times[i], "end": times[i + 1]}
            | {field: round(values[i], 6) for field, values in means.items()}
            | {"place": place}
            for i in range(len(edges_s) - 1)
        ]
    return rows


def hourly_layers(
    run: HydraulicResults, layers: dict[str, pd.DataFrame]
) -> dict[str, pd.DataFrame]:
    """Each junction and pipe at the start of each hour. One day only, or the file would be huge."""
    edges_s = np.arange(0, DAY_S + 1, HOUR_S)
    rows, hours = np.searchsorted(run.times_s, edges_s[:-1], "right") - 1, clock(run, edges_s)

    def repeated(layer: str, ids: list[str], **series: Floats) -> pd.DataFrame:
        table = layers[layer].loc[ids * len(rows), ["id", "geometry"]]
        times = {"start": hours[:-1].repeat(len(ids)), "end": hours[1:].repeat(len(ids))}
        return table.assign(**times, **{n: v[rows].round(3).ravel() for n, v in series.items()})

    flow_lps = run.flow_m3s * 1000
    return {
        "pressures": repeated("junctions", run.junction_ids, pressure_m=run.pressure_m),
        "flows": repeated("pipes", run.pipe_ids, flow_lps=flow_lps),
    }


def series_rows(after: Assessment, before: Assessment) -> list[dict[str, Any]]:
    """The rows of the table `series`. If the network did not change, there is no before."""
    rows: dict[tuple[str, str], dict[str, Any]] = {}
    sides = {"series": after} | (
        {"series_before": before} if before.inp_text != after.inp_text else {}
    )
    for field, side in sides.items():
        for (layer, name), values in _series(side.model, side.run).items():
            row = rows.setdefault((layer, name), {"id": name, "layer": layer})
            row[field] = json.dumps(values, separators=(",", ":"))
    return list(rows.values())


def _series(wn: WaterNetworkModel, run: HydraulicResults) -> dict[tuple[str, str], list[float]]:
    """By layer and the user's id."""
    times_s = _plotted_times_s(run)
    rows, users_id = run.times_s.searchsorted(times_s, "right") - 1, origin(wn).users_id
    nodes, links = ({n: i for i, n in enumerate(ids)} for ids in (run.node_ids, run.link_ids))
    heads_m, flows_lps = run.head_m[rows], (1000 * run.link_flow_m3s[rows]).round(3)
    levels_m = [np.interp(times_s, run.times_s, each) for each in run.tank_level_m.T]
    by_layer = {
        "junctions": (run.junction_ids, run.pressure_m[rows].T.round(2)),
        "tanks": (run.tank_ids, np.round(levels_m, 2)),
        "reservoirs": (
            run.reservoir_ids,
            heads_m.T[[nodes[n] for n in run.reservoir_ids]].round(2),
        ),
    }
    for layer in ("pipes", "pumps", "valves"):
        ids = getattr(wn, f"{layer[:-1]}_name_list")
        by_layer[layer] = ids, flows_lps.T[[links[name] for name in ids]]
    hours = ((times_s + run.clock_start_s) / HOUR_S).round(4).tolist()
    return {("times", "hours"): hours} | {
        (layer, users_id(layer, name)): values
        for layer, (ids, table) in by_layer.items()
        for name, values in zip(ids, table.tolist(), strict=True)
    }


def _plotted_times_s(run: HydraulicResults) -> NDArray[np.int64]:
    """Every instant, if there is room. Else even steps, and at worst only the first days."""
    most = min(_MOST_VALUES // (len(run.node_ids) + len(run.link_ids)), _MOST_TIMES)
    if len(run.times_s) <= most:
        return run.times_s
    end_s = min(int(run.times_s[-1]), max((most - 1) // 24, 1) * DAY_S)
    step_s = next((each for each in _STEPS_S if end_s // each < most), HOUR_S)
    return np.arange(0, end_s + 1, step_s)
