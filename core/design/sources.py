"""What a study says that its sources can give."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import numpy as np
from wntr.network import WaterNetworkModel

from ..limits.limits import Limits, Miss
from ..network.element_tables import read_by_element
from ..network.timeline import total_demand_m3s, whole_hour_step_s
from ..spec.problems import Problem, problem
from ..spec.schedule_tables import source_yields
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
    if (demand_m3 := DAY_S * float(total_demand_m3s(wn, times_s).mean())) > yield_m3:
        keys = "limits.source_yield_lps", "limits.source_daily_yield_m3", "limits.sources"
        given = ", ".join(key for key in keys if key in study.given)
        yield problem("yield_short", given, value=yield_m3, demand_m3=demand_m3)
