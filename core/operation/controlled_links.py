"""Which links are scheduled, and what each can be set to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from wntr.network import LinkStatus, WaterNetworkModel

from ..hydraulics.project import KW_PER_M3S_M
from ..hydraulics.results import HydraulicResults
from ..limits.limits import Limits
from ..network.element_tables import known_ids
from ..network.held_controls import controls_of
from ..network.tariff import pump_prices_per_kwh
from ..network.to_sections import pump_speed, valve_values
from ..network.versions import portable_units
from ..segments.segments import Partition
from ..spec.problems import Problem, has_errors, problem
from ..spec.study import Study
from .plant import ControlledLink
from .timetable import SPEED_DIGITS


def scheduled_links(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> list[str]:
    """The names of the links that the study has scheduled: pumps first, in the model's order."""
    schedule, kinds = study.schedule, ("pipes", "valves", "pumps")
    chosen = known_ids(wn, schedule.pumps or (), "schedule.pumps", ("pumps",), problems)
    links = known_ids(wn, schedule.links, "schedule.links", kinds, problems)
    is_all = schedule.pumps is None
    pumps = [name for name in wn.pump_name_list if is_all or name in chosen or name in links]
    problems += [
        problem("link_one_way", name, "pipes")
        for name in links
        if getattr(wn.get_link(name), "check_valve", False)
    ]
    if not pumps and not has_errors(problems):
        problems.append(problem("no_pumps" if is_all else "none_scheduled"))
    return pumps + [name for name in links if name not in pumps]


def controlled_links(
    wn: WaterNetworkModel,
    study: Study,
    names: Sequence[str],
    limits: Limits,
    run: HydraulicResults,
    partition: Partition,
) -> tuple[ControlledLink, ...]:
    """The links of these names, each with its speeds or setting, and with its pump's rules."""
    key = "schedule.variable_speed"
    variable = known_ids(wn, study.schedule.variable_speed, key, ("pumps",), [])
    stations = [feed.links for segment in partition.segments for feed in segment.stations]
    links: list[ControlledLink] = []
    latest: dict[Any, int] = {}
    for name in names:
        link = wn.get_link(name)
        if link.link_type != "Pump":
            links.append(ControlledLink(name, False, _regulating(wn, link, run)))
            continue
        speeds = sorted({round(each, SPEED_DIGITS) for each in _speeds(wn, link)} - {0}) or [1.0]
        if name in variable or len(speeds) > 1:
            speeds = sorted([*speeds, round(study.schedule.min_speed, SPEED_DIGITS), 1.0])
        pump = ControlledLink(name, True, None, speeds[0], speeds[-1], limits.pump_rules(name))
        likeness = (
            next((station for station in stations if name in station), name),
            replace(pump, id=""),
            link.power if link.pump_type == "POWER" else tuple(link.get_pump_curve().points),
            _efficiencies(wn, link).tobytes(),
            pump_prices_per_kwh(wn, name, run.times_s).tobytes(),
        )
        best_m3s, best_kw = _best_point(wn, link, run)
        links.append(replace(pump, best_m3s=best_m3s, best_kw=best_kw, twin=latest.get(likeness)))
        latest[likeness] = len(links) - 1
    return tuple(links)


def _actions(wn: WaterNetworkModel, name: str) -> Iterator[float | str]:
    for control in controls_of(wn):
        actions = (*control.then, *control.otherwise) if control.enabled else ()
        yield from (each.value for each in actions if each.name == name)


def _speeds(wn: WaterNetworkModel, pump: Any) -> Iterator[float]:
    """Every speed at which the model runs a pump."""
    if pump.speed_pattern_name:
        yield from map(float, wn.get_pattern(pump.speed_pattern_name).multipliers)
        return
    actions = [each for each in _actions(wn, pump.name) if each not in ("CLOSED", 0)]
    yield from (1.0 if isinstance(each, str) else each for each in actions)
    if not actions or pump.initial_status != LinkStatus.Closed:
        yield pump_speed(pump)


def _regulating(wn: WaterNetworkModel, link: Any, run: HydraulicResults) -> float | None:
    """The setting at which a valve works when it is not shut. None if it is then wide open."""
    if link.link_type == "Pipe" or link.valve_type == "GPV":
        return None
    actions = list(_actions(wn, link.name))
    if any(not isinstance(each, str) and each for each in actions):
        settings = run.link_setting[:, run.link_ids.index(link.name)]
        if settings.any():
            return float(
                f"{np.average(settings, weights=run.durations_s * (settings > 0) + 1e-9):.6g}"
            )
    elif "OPEN" in actions or link.initial_status == LinkStatus.Open:
        return None
    return valve_values(wn, link, portable_units(wn))[1]


def _efficiencies(wn: WaterNetworkModel, pump: Any) -> Any:
    """A pump's curve of efficiency, as rows of flow and per cent."""
    if pump.efficiency_curve_name:
        return np.array(wn.get_curve(pump.efficiency_curve_name).points, float)
    return np.array([[0.0, wn.options.energy.global_efficiency]])


def _best_point(wn: WaterNetworkModel, pump: Any, run: HydraulicResults) -> tuple[float, float]:
    """The m³/s and kW at which a pump is most efficient, or else of the middle of its curve."""
    efficiencies = _efficiencies(wn, pump)
    flow_m3s, percent = efficiencies[efficiencies[:, 1].argmax()]
    if pump.pump_type == "POWER":
        seen_m3s = run.pump_flow_m3s[:, run.pump_ids.index(pump.name)].max()
        return float(
            flow_m3s or seen_m3s or run.outflow_m3s.sum(axis=1).max()
        ), pump.power / 10 / percent
    flows_m3s, heads_m = np.array(pump.get_pump_curve().points, float).T
    flow_m3s = flow_m3s or flows_m3s[len(flows_m3s) // 2]
    head_m = np.interp(flow_m3s, flows_m3s, heads_m)
    return float(flow_m3s), float(KW_PER_M3S_M * flow_m3s * head_m * 100 / percent)
