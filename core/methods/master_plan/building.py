"""A plan as changes to the network."""

from __future__ import annotations

from dataclasses import replace
from math import pi
from typing import NamedTuple

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...costs.valuation import Valuation
from ...design.changes import Changes, NewPipe, NewTank, TwinPump
from ...design.operation import Operation
from ...network.controls import Clause, Control
from ...operation.controls import switched, timed
from ...operation.plant import ControlledLink
from ...operation.timetable import Timetable
from ...spec.units import DAY_S
from .offers import Offers, Tank, TankOffer
from .space import Plan, Space


class Worked(NamedTuple):
    switches: list[ControlledLink]
    clock_start_s: int


def built(offers: Offers, plan: Plan, prices: Prices, standing: Valuation) -> Changes:
    """All but the operation. `standing` prices the network as it is."""
    found = Changes()
    parallels, tanks, twins = [], [], []
    for pipe in (each for each in offers.pipes if each.id in plan.works):
        work = plan.works[pipe.id]
        if work.kind == "parallel":
            parallels.append(NewPipe(pipe.parallel_id, pipe.id, work.diameter_m, work.roughness))
            found.prices["pipes", pipe.parallel_id] = work.price
            continue
        found.prices["pipes", pipe.id] = pipe.price(work)
        if work.kind == "line":
            found.lined[pipe.id] = work.roughness
        else:
            found.diameters_m[pipe.id], found.roughnesses[pipe.id] = work[1:3]
    for offer in (each for each in offers.tanks if each.id in plan.tanks):
        tanks.append(_new_tank(offer, tank := plan.tanks[offer.id], prices))
        found.prices["tanks", offer.id] = offer.price(tank, prices)
        found.prices["pipes", offer.riser_id] = tank.riser.price
    for growth in (each for each in offers.growths if each.id in plan.gains_m3):
        found.tank_diameters_m[growth.id] = growth.diameter_m(volume_m3 := plan.gains_m3[growth.id])
        price = growth.prices[growth.volumes_m3.index(volume_m3)]
        found.prices["tanks", growth.id] = standing.tanks[growth.id] + price
    for pump in offers.pumps:
        for name in pump.ids[: plan.pumps.get(pump.beside, 0)]:
            twins.append(TwinPump(name, pump.beside))
            found.prices["pumps", name] = pump.price
    return replace(found, pipes=tuple(parallels), tanks=tuple(tanks), twins=tuple(twins))


def _new_tank(offer: TankOffer, tank: Tank, prices: Prices) -> NewTank:
    area_m2 = pi / 4 * tank.diameter_m**2
    return NewTank(
        offer.id,
        tank.node,
        tank.floor_m,
        offer.tower_m(tank),
        tank.diameter_m,
        max_level_m=tank.depth_m,
        init_level_m=offer.shape(tank).start_m,
        balancing_m3=area_m2 * (tank.depth_m - tank.least_m),
        emergency_m3=area_m2 * tank.least_m,
        riser_id=offer.riser_id,
        riser_length_m=prices.study.tank.riser_length_m,
        riser_diameter_m=tank.riser.diameter_m,
        riser_roughness=tank.riser.roughness,
        site=tank.node,
        min_level_m=tank.least_m,
    )


def operation_of(wn: WaterNetworkModel, space: Space, plan: Plan) -> Operation | None:
    """Ordinary controls: by the clock, and by level."""
    if not plan.is_operated:
        return None
    switches = [s for s in space.switches if s.id in plan.timetable or s.id in plan.triggers]
    modes = np.array(
        [
            s.fastest
            * np.array(plan.timetable.get(s.id) or [plan.triggers[s.id].starts_on] * space.periods)
            for s in switches
        ]
    )
    table = Timetable.of(np.arange(space.periods) * space.period_s, modes.T, DAY_S)
    # A valve that regulates has no status to start in, so a timer gives it one.
    watched = tuple(n for n, s in enumerate(switches) if s.id in plan.triggers and s.setting)
    start, controls = (
        timed(wn, Worked(switches, space.clock_start_s), table, watched),
        list[Control](),
    )
    for switch in (each for each in switches if each.id in plan.triggers):
        tank, on_m, off_m, _ = plan.triggers[switch.id]
        for relation, level_m, value in (("<", on_m, switch.fastest), (">", off_m, 0.0)):
            premise, name = (
                Clause("NODE", tank, "LEVEL", relation, level_m),
                f"trigger {len(controls) + 1}",
            )
            controls.append(Control(name, False, ((premise,),), (switched(wn, switch, value),)))
    return replace(start, controls=(*start.controls, *controls))
