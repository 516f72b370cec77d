"""Turns a segment's model into a solver's problem, and its design into changes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from wntr.network import WaterNetworkModel

from ...costs.valuation import roughness_per_m
from ...design.changes import Changes, NewPump, NewTank
from ...design.retiring import acted_on, release_links
from ...hydraulics.project import Floats
from ...network.control_text import control_sections
from ...network.controls import Clause
from ...network.copying import copied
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
from .design_basis import usual_roughness
from .pump import PumpDuty, PumpEfficiency
from .pumping_hours import allowed_shape
from .solver_inputs import Inlet, NewInletsProblem, ResizingProblem, SiteDesign, SitingBasis
from .storage import BELOW_LOWEST_M
from .yields import inlet_yields_m3s
from .zone import FedZone

_TIGHTEST_ACCURACY = 5e-4  # past this, rounding could rule out a good site as unbalanced
_ALWAYS_DAMPED = 1e6
_FAR_BELOW_M = -10_000.0  # so low that pressure-driven demand always serves the pump in full


def new_inlets_problem(
    model: WaterNetworkModel, basis: SitingBasis, shares: dict[str, float], zone: FedZone, tank: str
) -> NewInletsProblem:
    wn = copied(model)
    release_links(wn, shares, [])
    options, times_s = wn.options, np.arange(0, DAY_S + 1, basis.step_s)
    inlets = tuple(
        _inlet(wn, name, share, number, times_s)
        for number, (name, share) in enumerate(shares.items())
    )
    sections = _with_stand_ins(wn, inlets, tank, times_s)
    switched = {name for each in controls_of(wn) if each.enabled for name in acted_on(each)}
    boosters = {name: pump for name, pump in wn.pumps() if name not in shares}
    running = (pump for pump in boosters.values() if pump.initial_status.name != "Closed")
    depends_on_head = bool(
        switched
        or zone.has_bypass
        or zone.behind_valves
        or any(pump.speed_pattern_name for pump in running)
        or sections["EMITTERS"]
        or sections["LEAKAGE"]
        or options.hydraulic.demand_model in ("PDA", "PDD")
    )
    demand_m3s = total_demand_m3s(wn, times_s, sorted(zone.lifted))
    shapes = _shapes(wn, basis, inlets, zone, demand_m3s[:-1])
    patterns = [*base_demands_m3s(wn), *(node.head_pattern_name for _, node in wn.reservoirs())]
    factors = [multipliers_at(wn, name, times_s) for name in patterns]
    factors += [np.append(shape, shape[0]) for shape in shapes]
    cases = np.unique(np.column_stack(factors), axis=0, return_inverse=True)[1].ravel()
    sections["OPTIONS"].append(row("ACCURACY", max(options.hydraulic.accuracy, _TIGHTEST_ACCURACY)))
    if sections["LEAKAGE"]:  # undamped, leaks behind pipes not yet grown swing and never balance
        sections["OPTIONS"].append(row("DAMPLIMIT", _ALWAYS_DAMPED))
    sections["PIPES"].append(_riser_row(wn, basis, inlets[0].discharge, tank))
    return NewInletsProblem(
        inp_text=render(sections),
        basis=basis,
        inlets=inlets,
        boosters={name: pump_prices_per_kwh(wn, name, times_s) for name in boosters},
        tank=tank,
        lifted=zone.lifted,
        behind_valves=zone.behind_valves,
        cut_off=zone.cut_off,
        depends_on_head=depends_on_head,
        switched=tuple(sorted(switched)),
        without_setting=frozenset(switched & {*wn.pipe_name_list, *wn.gpv_name_list}),
        demand_m3s=demand_m3s,
        shapes=tuple(shapes),
        case_of_step=np.arange(len(times_s)) if depends_on_head else cases,
        demand_charge_per_kw=options.energy.demand_charge or 0.0,
        specific_gravity=options.hydraulic.specific_gravity,
    )


def resizing_problem(
    wn: WaterNetworkModel,
    basis: SitingBasis,
    tank: str,
    volume_m3: float,
    pumps: Sequence[NewPump] = (),
) -> ResizingProblem:
    study, sections = basis.prices.study, inp_sections(wn, "LPS", with_map=False)
    size = basis.sizes.tank(volume_m3)
    depth_m = size.depth_m
    sizes = depth_m + study.tank.freeboard_m, size.diameter_m
    foot = wn.junction_name_list[0]
    sections["TANKS"].append(row(tank, wn.get_node(foot).elevation, depth_m, 0, *sizes, 0))
    sections["PIPES"].append(_riser_row(wn, basis, foot, tank) + " 0 Closed")
    steady = tuple(pump.id for pump in pumps if pump.is_steady)
    return ResizingProblem(render(sections), basis, tank, size, steady)


def _riser_row(wn: WaterNetworkModel, basis: SitingBasis, foot: str, tank: str) -> str:
    roughness = usual_roughness(wn) * roughness_per_m(wn)
    length_m = basis.prices.study.tank.riser_length_m
    return row(basis.pipe_sizes.ids[-1], foot, tank, length_m, 100, roughness)


def _inlet(
    wn: WaterNetworkModel, name: str, share: float, number: int, times_s: ArrayLike
) -> Inlet:
    link, taken = wn.get_link(name), {*wn.node_name_list, *wn.link_name_list}
    draw, feed = (unused_name(f"{word}{number}", taken) for word in ("draw", "feed"))
    ends = link.start_node_name, link.end_node_name
    if link.link_type != "Pump":
        return Inlet(name, *ends, draw, feed, share, None, np.zeros(np.shape(times_s)))
    prices = pump_prices_per_kwh(wn, name, times_s)
    return Inlet(name, *ends, draw, feed, share, efficiency_of(wn, link), prices)


def _shapes(
    wn: WaterNetworkModel,
    basis: SitingBasis,
    inlets: Sequence[Inlet],
    zone: FedZone,
    demand_m3s: Floats,
) -> list[Floats]:
    """The inflows to try, as multiples of their mean. The first is as steady as the rules allow.

    With a tariff, the best for a lift without friction follows, and one halfway to it.
    """
    lead = inlets[0]
    if lead.efficiency is None or any(each.efficiency is None for each in inlets):
        return [np.ones(len(demand_m3s))]  # a valve holds one flow all day
    least_peak = basis.sizes.least_pump_m3s / max(lead.share * float(demand_m3s.mean()), 1e-9)
    steady = allowed_shape(wn, basis.limits, [each.link for each in inlets], least_peak)
    if not basis.prices.study.energy.shift_pumping or demand_m3s.mean() <= 0:
        return [steady]
    from .shifting import cheap_hours_shape  # SciPy's solvers take a while to import

    served = [wn.get_node(name).elevation for name in zone.lifted]
    source_m = min(reservoir.base_head for _, reservoir in wn.reservoirs())
    lift_m = max(1.0, max(served) + basis.limits["pressure_low"] - source_m)
    prices, efficiency = lead.price_per_kwh[:-1], max(lead.efficiency.percent) / 100
    shape = cheap_hours_shape(
        demand_m3s, prices, basis.step_s, lift_m, efficiency, basis.prices, steady
    )
    if shape is None:
        return [steady]
    shares = {each.link: each.share for each in inlets}
    yields_m3s = inlet_yields_m3s(wn, basis.limits, shares, zone.lifted)[:, 0]
    most = (yields_m3s / list(shares.values())).min() / demand_m3s.mean()
    if shape.max() > max(most, steady.max()):  # only so far from steady as the sources allow
        shape = steady + (shape - steady) * max(0, most - steady.max()) / (
            shape.max() - steady.max()
        )
    return [steady, shape, (shape + steady) / 2]


def _with_stand_ins(
    wn: WaterNetworkModel, inlets: Sequence[Inlet], tank: str, times_s: ArrayLike
) -> Sections:
    """The model with two demands in place of each inlet's flow, and a reservoir for the tank.

    Rules must see what they will see in the design. So those on a pump's flow or status watch the
    pipe to the first demand. And as that demand would count in SYSTEM DEMAND, those on it watch a
    gauge: a junction that draws the true total from the reservoir, where it disturbs nothing.
    """
    gauge, multiplier = unused_name("gauge", wn.nodes), wn.options.hydraulic.demand_multiplier
    draws = {inlet.link: inlet.draw for inlet in inlets}
    watched: dict[Clause, Clause] = {}
    for each in (each for control in controls_of(wn) for each in control.conditions):
        if (each.space, each.attribute) == ("SYSTEM", "DEMAND"):
            watched[each] = replace(each, space="NODE", name=gauge)
        elif each.space == "LINK" and each.name in draws and each.attribute != "SETTING":
            watched[each] = replace(each, name=draws[each.name])
    # The patterns undo the demand multiplier.
    steady = add_pattern_from_start(wn, "steady", [1 / multiplier])
    demands = [(each.draw, each.suction, steady) for each in inlets]
    demands += [(each.feed, each.discharge, steady) for each in inlets]
    if any(each.space == "NODE" for each in watched.values()):
        total_lps = 1000 * system_demand_m3s(wn, times_s)
        demands.append((gauge, tank, add_pattern_from_start(wn, gauge, total_lps / multiplier)))

    sections = inp_sections(wn, "LPS", with_map=False)
    controls = [control.with_conditions(watched) for control in controls_of(wn)]
    sections |= control_sections(controls, wn, Units(wn, "LPS"))
    for section in ("PUMPS", "VALVES", "STATUS"):
        sections[section] = [line for line in sections[section] if words(line)[0] not in draws]
    for inlet in inlets:
        sections["PUMPS"].append(row(inlet.link, inlet.suction, inlet.discharge, "POWER", 1))
        sections["STATUS"].append(row(inlet.link, "CLOSED"))
    sections["RESERVOIRS"].append(row(tank, 0))
    roughness = usual_roughness(wn) * roughness_per_m(wn)
    for junction, node, pattern in demands:
        sections["JUNCTIONS"].append(row(junction, _FAR_BELOW_M, 1, pattern))
        link = unused_name(junction, wn.links)
        sections["PIPES"].append(row(link, junction, node, 10, 500, roughness))
    return sections


def efficiency_of(wn: WaterNetworkModel, pump: Any) -> PumpEfficiency:
    """A new pump's efficiency: the old one's, with its best point moved to the new duty."""
    if pump.efficiency_curve_name is None:
        return PumpEfficiency((float(np.clip(wn.options.energy.global_efficiency, 1, 100)),))
    flows, percent = zip(*wn.get_curve(pump.efficiency_curve_name).points, strict=True)
    best_flow = max(zip(percent, flows, strict=True))[1] or 1.0
    return PumpEfficiency(percent, tuple(flow / best_flow for flow in flows))


def new_pump(name: str, duty: PumpDuty, efficiency: PumpEfficiency, **purpose: Any) -> NewPump:
    speeds = duty.speeds.round(8)
    repeats_daily = abs(speeds[-1] - speeds[0]) < 1e-5
    return NewPump(
        name,
        duty.flow_m3s,
        duty.head_m,
        tuple((speeds[:-1] if repeats_daily else speeds).tolist()),
        efficiency.curve(duty.flow_m3s),
        flows_m3s=tuple(duty.flows_m3s.tolist()),
        **purpose,
    )


def as_changes(
    wn: WaterNetworkModel,
    inputs: NewInletsProblem | ResizingProblem,
    design: SiteDesign,
    base: Changes,
) -> Changes:
    """A design as changes. `base` are those that made the problem's model from the network."""
    basis, site, storage = inputs.basis, design.site, design.storage
    resized = basis.pipe_sizes.resized(design.sizes)
    changes = replace(base, diameters_m=resized, roughnesses=basis.roughnesses(resized))
    if site is not None and storage is not None:
        study, riser_m = (
            basis.prices.study,
            float(basis.pipe_sizes.diameters_m[-1, design.sizes[-1]]),
        )
        tank = NewTank(
            id=inputs.tank,
            node=site.node,
            elevation_m=design.floor_m,
            tower_m=design.tower_m,
            diameter_m=storage.diameter_m,
            max_level_m=storage.depth_m + study.tank.freeboard_m,
            init_level_m=float(storage.levels_m[0]),
            balancing_m3=storage.balancing_m3,
            emergency_m3=storage.emergency_m3,
            riser_id=basis.pipe_sizes.ids[-1],
            riser_length_m=study.tank.riser_length_m + site.main_m,
            riser_diameter_m=riser_m,
            riser_roughness=basis.new_roughness.get(riser_m, usual_roughness(wn)),
            site=site.id,
            main_m=site.main_m,
            place=site.place,
            land_per_m2=site.land_per_m2,
        )
        if any(each.stage and each.stage.tanks == "lowest" for each in basis.limits.loadings):
            tank = replace(tank, min_level_m=max(0.0, storage.levels_m.min() - BELOW_LOWEST_M))
        changes = replace(changes, tanks=(*changes.tanks, tank))
    if isinstance(inputs, ResizingProblem):
        return replace(changes, hydraulic_step_s=design.hydraulic_step_s)
    pumps: list[NewPump] = []
    flows_m3s = {}
    for inlet, duty in zip(inputs.inlets, design.duties, strict=True):
        flows_m3s[inlet.link] = duty.flow_m3s
        if inlet.efficiency is None:
            continue
        purpose: dict[str, Any] = {"is_steady": bool(storage and np.ptp(duty.flows_m3s) == 0)}
        if storage is None and design.outlet_heads_m is not None and not pumps:
            purpose["outlet_heads_m"] = tuple(design.outlet_heads_m.tolist())
        if storage is None and (basis.limits.fire or basis.limits.loadings):
            purpose["least_head_m"] = duty.head_m
        pumps.append(new_pump(inlet.link, duty, inlet.efficiency, **purpose))
    valves = tuple(replace(valve, flow_m3s=flows_m3s[valve.id]) for valve in base.valves)
    return replace(changes, pumps=tuple(pumps), valves=valves)
