"""Which links are scheduled, what each can be set to, and the limits on working them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import Any

import numpy as np
from wntr.network import LinkStatus, WaterNetworkModel

from ..hydraulics.project import KW_PER_M3S_M
from ..hydraulics.results import HydraulicResults
from ..limits.limits import PumpRules
from ..limits.pumping import Duty
from ..network.element_tables import known_ids, read_by_element
from ..network.held_controls import controls_of
from ..network.tariff import pump_prices_per_kwh
from ..network.to_sections import pump_speed, valve_values
from ..network.versions import portable_units
from ..segments.segments import Partition
from ..spec.problems import InputError, Problem, problem
from ..spec.schedule_tables import pump_limits
from ..spec.study import Study
from .plant import ControlledLink
from .timetable import SPEED_DIGITS


def named(
    wn: WaterNetworkModel, study: Study, key: str, layers: tuple[str, ...], problems: list[Problem]
) -> list[str]:
    return known_ids(wn, study[key] or (), key, layers, problems)


def scheduled_links(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> list[str]:
    """The pumps first, in the model's order."""
    chosen = named(wn, study, "schedule.pumps", ("pumps",), problems)
    links = named(wn, study, "schedule.links", ("pipes", "valves", "pumps"), problems)
    is_all = study.schedule.pumps is None
    pumps = [name for name in wn.pump_name_list if is_all or name in chosen or name in links]
    problems += [
        problem("link_one_way", name, "pipes")
        for name in links
        if getattr(wn.get_link(name), "check_valve", False)
    ]
    if not pumps and not problems:
        problems.append(problem("no_pumps" if is_all else "none_scheduled"))
    return pumps + [name for name in links if name not in pumps]


def pump_duties(
    wn: WaterNetworkModel, study: Study, links: list[str], problems: list[Problem]
) -> dict[str, PumpRules]:
    own = read_by_element(wn, study.schedule.pump_limits, "pumps", pump_limits, problems)
    hours = study.schedule.off_hours or ()
    if odd := [hour for hour in hours if hour % 1]:
        values = {"value": repr(odd[0]), "allowed": "a whole hour"}
        problems.append(problem("setting_invalid", "schedule.off_hours", "", None, **values))

    def duty(name: str) -> PumpRules:
        def value(key: str) -> Any:
            return own.get(name, {}).get(key, study[f"schedule.{key}"])

        return PumpRules(
            inf if value("max_starts") is None else int(value("max_starts")),
            60 * int(np.ceil(value("min_run_minutes"))),
            60 * int(np.ceil(value("min_rest_minutes"))),
            frozenset(map(int, value("off_hours") or ())),
        )

    duties = {name: duty(name) for name in links if name in wn.pump_name_list}
    # One pump may be kept at rest, as a standby is.
    if duties and all(len(each.off_hours) == 24 for each in duties.values()):
        key = "schedule.off_hours" if len(set(hours)) == 24 else "schedule.pump_limits"
        raise InputError([*problems, problem("hours_all_off", key)])
    return duties


def switches_of(
    wn: WaterNetworkModel,
    study: Study,
    links: list[str],
    duty: Duty,
    run: HydraulicResults,
    partition: Partition,
) -> tuple[ControlledLink, ...]:
    variable = named(wn, study, "schedule.variable_speed", ("pumps",), [])
    stations = [feed.links for segment in partition.segments for feed in segment.stations]
    switches: list[ControlledLink] = []
    latest: dict[Any, int] = {}
    for name in links:
        link = wn.get_link(name)
        if link.link_type != "Pump":
            switches.append(ControlledLink(name, False, _regulating(wn, link, run)))
            continue
        speeds = sorted({round(each, SPEED_DIGITS) for each in _speeds(wn, link)} - {0}) or [1.0]
        if name in variable or len(speeds) > 1:
            speeds = sorted([*speeds, round(study.schedule.min_speed, SPEED_DIGITS), 1.0])
        best = _best_point(wn, link, run)
        switch = ControlledLink(name, True, None, speeds[0], speeds[-1], duty.pumps[name], best)
        likeness = (
            next((station for station in stations if name in station), name),
            replace(switch, id="", best=(0, 0)),
            link.power if link.pump_type == "POWER" else tuple(link.get_pump_curve().points),
            _efficiencies(wn, link).tobytes(),
            pump_prices_per_kwh(wn, name, run.times_s).tobytes(),
        )
        switches.append(replace(switch, twin=latest.get(likeness)))
        latest[likeness] = len(switches) - 1
    return tuple(switches)


def _actions(wn: WaterNetworkModel, name: str) -> Iterator[float | str]:
    for control in controls_of(wn):
        actions = (*control.then, *control.otherwise) if control.enabled else ()
        yield from (each.value for each in actions if each.name == name)


def _speeds(wn: WaterNetworkModel, pump: Any) -> Iterator[float]:
    """All that the model runs it at."""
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
    """Rows of flow and per cent."""
    if pump.efficiency_curve_name:
        return np.array(wn.get_curve(pump.efficiency_curve_name).points, float)
    return np.array([[0.0, wn.options.energy.global_efficiency]])


def _best_point(wn: WaterNetworkModel, pump: Any, run: HydraulicResults) -> tuple[float, float]:
    """With no curve of efficiency, the middle of its curve of head."""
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
