"""Turns a model into the solver's brief, and the solver's answer into changes to that model."""

from __future__ import annotations

from copy import deepcopy
from dataclasses import replace
from statistics import median
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...network.controls import Clause, control_sections
from ...network.held_controls import controls_of
from ...network.inp import inp_sections
from ...network.origin import unused_name
from ...network.sections import Sections, render, row, words
from ...network.tariff import pump_prices_per_kwh
from ...network.timeline import (
    add_pattern_from_start,
    base_demands_m3s,
    multipliers_at,
    system_demand_m3s,
    total_demand_m3s,
)
from ...network.units import Units
from ...spec.units import DAY_S
from ..assessment import Assessment, Assessor
from ..changes import Changes, NewPump, NewTank, release_link
from .brief import Brief, Ladders, Sited
from .pump import Efficiency
from .zone import Zone

_TIGHTEST_ACCURACY = 5e-4  # past this, rounding could rule out a good site as unbalanced
_ALWAYS_DAMPED = 1e6
_FAR_BELOW_M = -10_000.0  # so low that pressure-driven demand always serves the pump in full


def make_brief(assessor: Assessor, baseline: Assessment, zone: Zone) -> Brief:
    wn, prices = deepcopy(assessor.network), assessor.prices
    release_link(wn, zone.pump, [])
    pump, options = wn.get_link(zone.pump), wn.options
    step_s = int(options.time.pattern_timestep)
    times_s = np.arange(0, DAY_S + 1, step_s)
    draw, feed, tank = (unused_name(name, wn.nodes) for name in ("draw", "feed", "TANK"))
    sections = _with_stand_ins(wn, pump, (draw, feed, tank), times_s)
    has_controls = any(control.enabled for control in controls_of(wn))
    depends_on_head = bool(
        has_controls
        or zone.has_bypass
        or zone.behind_valves
        or sections["EMITTERS"]
        or sections["LEAKAGE"]
        or options.hydraulic.demand_model in ("PDA", "PDD")
    )
    patterns = [*base_demands_m3s(wn), *(node.head_pattern_name for _, node in wn.reservoirs())]
    factors = np.column_stack([multipliers_at(wn, name, times_s) for name in patterns])
    loadings = np.unique(factors, axis=0, return_inverse=True)[1].ravel()
    ladders = _ladders(wn, prices, baseline)
    sections["OPTIONS"].append(row("ACCURACY", max(options.hydraulic.accuracy, _TIGHTEST_ACCURACY)))
    if sections["LEAKAGE"]:  # undamped, leaks behind pipes not yet grown swing and never balance
        sections["OPTIONS"].append(row("DAMPLIMIT", _ALWAYS_DAMPED))
    riser = prices.study["tank.riser_length_m"], 100, _riser_roughness(wn, prices) * _mm(wn)
    sections["PIPES"].append(row(ladders.ids[-1], pump.end_node_name, tank, *riser))
    run = baseline.run
    return Brief(
        inp_text=render(sections),
        pump=zone.pump,
        suction=pump.start_node_name,
        discharge=pump.end_node_name,
        draw=draw,
        feed=feed,
        tank=tank,
        lifted=zone.lifted,
        behind_valves=zone.behind_valves,
        customers=frozenset(np.compress(run.has_demand, run.junction_ids).tolist()),
        depends_on_head=depends_on_head,
        has_controls=has_controls,
        step_s=step_s,
        demand_m3s=total_demand_m3s(wn, times_s, sorted(zone.lifted)),
        loading_of_step=np.arange(len(times_s)) if depends_on_head else loadings,
        price_per_kwh=pump_prices_per_kwh(wn, zone.pump, times_s),
        demand_charge_per_kw=options.energy.demand_charge or 0.0,
        specific_gravity=options.hydraulic.specific_gravity,
        efficiency=_efficiency(wn, pump),
        ladders=ladders,
        new_roughness=_new_roughness(wn, prices),
        valve_cost=baseline.cost.valves,
        limits=assessor.limits,
        inherited=assessor.inherited,
        prices=prices,
    )


def _with_stand_ins(
    wn: WaterNetworkModel, pump: Any, names: tuple[str, str, str], times_s: ArrayLike
) -> Sections:
    """The model with two demands in place of the pump's flow, and a reservoir for the tank.

    Rules must see what they will see in the design. So those on the pump's flow or status watch
    the pipe to the first demand. And as that demand would count in SYSTEM DEMAND, those on it watch
    a gauge: a junction that draws the true total from the reservoir, where it disturbs nothing.
    """
    draw, feed, tank = names
    gauge, multiplier = unused_name("gauge", wn.nodes), wn.options.hydraulic.demand_multiplier
    watched: dict[Clause, Clause] = {}
    for each in (each for control in controls_of(wn) for each in control.conditions):
        if (each.space, each.attribute) == ("SYSTEM", "DEMAND"):
            watched[each] = replace(each, space="NODE", name=gauge)
        elif (each.space, each.name) == ("LINK", pump.name) and each.attribute != "SETTING":
            watched[each] = replace(each, name=unused_name(draw, wn.links))
    # The patterns undo the demand multiplier.
    steady = add_pattern_from_start(wn, "steady", [1 / multiplier])
    demands = [(draw, pump.start_node_name, steady), (feed, pump.end_node_name, steady)]
    if any(each.space == "NODE" for each in watched.values()):
        total_lps = 1000 * system_demand_m3s(wn, times_s)
        demands.append((gauge, tank, add_pattern_from_start(wn, gauge, total_lps / multiplier)))

    sections = inp_sections(wn, "LPS")
    controls = [control.with_conditions(watched) for control in controls_of(wn)]
    sections |= control_sections(controls, wn, Units(wn, "LPS"))
    for section in ("PUMPS", "STATUS"):
        sections[section] = [line for line in sections[section] if words(line)[0] != pump.name]
    sections["PUMPS"].append(row(pump.name, pump.start_node_name, pump.end_node_name, "POWER", 1))
    sections["STATUS"].append(row(pump.name, "CLOSED"))
    sections["RESERVOIRS"].append(row(tank, 0))
    roughness = median(float(words(line)[5]) for line in sections["PIPES"])
    for junction, node, pattern in demands:
        sections["JUNCTIONS"].append(row(junction, _FAR_BELOW_M, 1, pattern))
        link = unused_name(junction, wn.links)
        sections["PIPES"].append(row(link, junction, node, 10, 500, roughness))
    return sections


def _mm(wn: WaterNetworkModel) -> float:
    """Darcy-Weisbach roughness is given in mm and held in m. The other two have no unit."""
    return 1000.0 if wn.options.hydraulic.headloss == "D-W" else 1.0


def _new_roughness(wn: WaterNetworkModel, prices: Prices) -> float | None:
    given = prices.study["pipes.roughness"]
    return given / _mm(wn) if given else None


def _riser_roughness(wn: WaterNetworkModel, prices: Prices) -> float:
    return _new_roughness(wn, prices) or float(median(pipe.roughness for _, pipe in wn.pipes()))


def _efficiency(wn: WaterNetworkModel, pump: Any) -> Efficiency:
    """A new pump is as efficient as the old, with its best point moved to the new duty flow."""
    if pump.efficiency_curve_name is None:
        return Efficiency((float(np.clip(wn.options.energy.global_efficiency, 1, 100)),))
    flows, percent = zip(*wn.get_curve(pump.efficiency_curve_name).points, strict=True)
    best_flow = max(zip(percent, flows, strict=True))[1] or 1.0
    return Efficiency(percent, tuple(flow / best_flow for flow in flows))


def _ladders(wn: WaterNetworkModel, prices: Prices, baseline: Assessment) -> Ladders:
    sizes_mm = prices.catalogue.diameters_mm
    most_m3s = dict(zip(baseline.run.pipe_ids, abs(baseline.run.flow_m3s).max(axis=0), strict=True))
    rows, as_built, lengths_m = [], [], []
    for name, pipe in wn.pipes():
        own_mm = round(pipe.diameter * 1000, 6)
        # A pipe that is shut all day is a standby, and the day says nothing of the size it needs.
        is_standby = pipe.initial_status.name == "Closed" and not most_m3s[name]
        allowed = (s for s in sizes_mm if s > own_mm or prices.prices_existing_assets)
        rows.append([own_mm] if is_standby else sorted({own_mm, *allowed}))
        as_built.append(rows[-1].index(own_mm))
        lengths_m.append(pipe.length)
    rows.append(list(sizes_mm))
    width = max(map(len, rows))
    diameters_mm = np.array([each + each[-1:] * (width - len(each)) for each in rows], dtype=float)
    lengths_m.append(prices.study["tank.riser_length_m"])
    costs = prices.catalogue.cost_per_m(diameters_mm) * np.array(lengths_m)[:, None]
    if not prices.prices_existing_assets:
        costs[np.arange(len(as_built)), as_built] = 0.0
    return Ladders(
        ids=[*wn.pipe_name_list, unused_name("RISER", wn.links)],
        diameters_m=diameters_mm / 1000,
        costs=costs,
        rungs=np.array([len(each) for each in rows]),
        as_built=np.array([*as_built, 0], dtype=np.int16),
    )


def resized_pipes(brief: Brief, design: Sited) -> dict[str, float]:
    """New diameters in m, by pipe, without the riser."""
    ladders = brief.ladders
    changed = np.flatnonzero(design.sizes[:-1] != ladders.as_built[:-1])
    return {ladders.ids[i]: float(ladders.diameters_m[i, design.sizes[i]]) for i in changed}


def as_changes(wn: WaterNetworkModel, brief: Brief, design: Sited) -> Changes:
    study, duty, storage = brief.prices.study, design.duty, design.storage
    if duty is None:
        raise ValueError("a design that was not solved has no changes")
    speeds = duty.speeds.round(8)
    repeats_daily = abs(speeds[-1] - speeds[0]) < 1e-5
    pump = NewPump(
        brief.pump,
        duty.flow_m3s,
        duty.head_m,
        tuple((speeds[:-1] if repeats_daily else speeds).tolist()),
        brief.efficiency.curve(duty.flow_m3s),
        is_steady=storage is not None,
    )
    tanks: tuple[NewTank, ...] = ()
    if design.site is not None and storage is not None:
        tank = NewTank(
            id=brief.tank,
            node=design.site,
            elevation_m=design.floor_m,
            tower_m=design.tower_m,
            diameter_m=storage.diameter_m,
            max_level_m=study["tank.depth_m"] + study["tank.freeboard_m"],
            init_level_m=float(storage.levels_m[0]),
            balancing_m3=storage.balancing_m3,
            emergency_m3=storage.emergency_m3,
            riser_id=brief.ladders.ids[-1],
            riser_length_m=study["tank.riser_length_m"],
            riser_diameter_m=float(brief.ladders.diameters_m[-1, design.sizes[-1]]),
            riser_roughness=_riser_roughness(wn, brief.prices),
        )
        tanks = (tank,)
    return Changes(resized_pipes(brief, design), brief.new_roughness, tanks, (pump,))
