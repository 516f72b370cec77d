"""What a study says that its sources can give."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import networkx as nx
import numpy as np
from wntr.network import WaterNetworkModel

from ..limits.limits import Limits, Miss
from ..network.element_tables import read_by_element
from ..network.timeline import base_demands_m3s, total_demand_m3s, whole_hour_step_s
from ..network.zones import graph_without_pumps
from ..spec.problems import Problem, problem
from ..spec.schedule_tables import source_yields
from ..spec.service import YIELD_KEYS
from ..spec.study import Study
from ..spec.units import DAY_S

_COLUMNS = {"source_flow_high": "yield_lps", "source_volume_high": "daily_yield_m3"}


def with_yields(
    limits: Limits, wn: WaterNetworkModel, study: Study, problems: list[Problem]
) -> Limits:
    """The limits with each source's yield set by name, so that no design inherits a miss of it."""
    rows = read_by_element(wn, study.limits.sources, "reservoirs", source_yields, problems)
    local = {
        code: dict.fromkeys(wn.reservoir_name_list if code in limits else (), limits[code])
        | {name: row[column] for name, row in rows.items() if column in row}
        for code, column in _COLUMNS.items()
    }
    if any(code in limits for code in _COLUMNS) and not wn.num_reservoirs:
        problems.append(problem("yield_unused"))
    return replace(limits, local={**limits.local, **local})


def beyond_supply(limits: Limits) -> set[Miss]:
    """The misses that take water or power which is not there. No run may inherit them."""
    of_water = {(code, name) for code in _COLUMNS for name in limits.local.get(code, ())}
    return of_water | {("run_forbidden", name) for name in limits.local_off_hours}


def daily_yields_m3(limits: Limits, sources: list[str]) -> list[float]:
    """The most that each source can give in a day, by both of its limits."""
    by_flow_m3 = limits.bounds("source_flow_high", sources) * DAY_S / 1000
    return list(np.minimum(by_flow_m3, limits.bounds("source_volume_high", sources)).tolist())


def lack_of_water(limits: Limits, wn: WaterNetworkModel, study: Study) -> Iterator[Problem]:
    """An error if all the sources together cannot give the demand, so that no design can."""
    yield_m3 = sum(daily_yields_m3(limits, wn.reservoir_name_list)) if wn.num_reservoirs else inf
    if yield_m3 == inf or study.limits.accept_existing or study.station.node:  # a new source
        return
    times_s = np.arange(0, max(int(wn.options.time.duration), DAY_S), whole_hour_step_s(wn))
    demand_m3 = DAY_S * float(total_demand_m3s(wn, times_s).mean())
    given = ", ".join(key for key in YIELD_KEYS if key in study.given)
    if demand_m3 > yield_m3:
        yield problem("yield_short", given, value=yield_m3, demand_m3=demand_m3)
    elif "design.tanks" not in study.given:  # which might store water before the pumps
        sources, hours = wn.reservoir_name_list, _drawing_hours(limits, wn)
        in_hours_m3 = 3.6 * limits.bounds("source_flow_high", sources) * hours
        most_m3 = float(np.fmin(in_hours_m3, daily_yields_m3(limits, sources)).sum())
        if demand_m3 > most_m3:
            values = {"value": most_m3, "demand_m3": demand_m3}
            yield problem("yield_short_in_hours", given, "", None, **values)


def _drawing_hours(limits: Limits, wn: WaterNetworkModel) -> list[int]:
    """For how many hours a day each source can give water: all, unless only pumps draw on it."""
    graph = graph_without_pumps(wn)

    def hours(source: str) -> int:
        nodes = nx.node_connected_component(graph, source)
        demands_m3s = base_demands_m3s(wn, nodes.intersection(wn.junction_name_list))
        pumps = [name for name, pump in wn.pumps() if pump.start_node_name in nodes]
        if any(demands_m3s.values()) or not nodes.isdisjoint(wn.tank_name_list) or not pumps:
            return 24
        return 24 - len(frozenset.intersection(*(limits.pump_rules(n).off_hours for n in pumps)))

    return [hours(name) for name in wn.reservoir_name_list]
