"""A plan as changes to the network."""

from __future__ import annotations

from dataclasses import replace
from math import pi

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...costs.valuation import Valuation
from ...design.changes import Changes, NewPipe, NewTank, TwinPump
from ...design.operation import Operation
from ...operation.timetable import Timetable
from ...operation.triggers import triggered
from ...spec.units import DAY_S
from .offers import Offers, PlannedTank, TankOffer, widened_m
from .space import DesignSpace, MasterPlan


def built(offers: Offers, plan: MasterPlan, prices: Prices, standing: Valuation) -> Changes:
    """The changes of a plan, but for its operation. `standing` prices the network as it is."""
    changes = Changes()
    parallels, tanks, twins = [], [], []
    for pipe in (each for each in offers.pipes if each.id in plan.works):
        work = plan.works[pipe.id]
        if work.kind == "parallel":
            parallels.append(NewPipe(pipe.parallel_id, pipe.id, work.diameter_m, work.roughness))
            changes.prices["pipes", pipe.parallel_id] = work.price
            continue
        changes.prices["pipes", pipe.id] = pipe.price(work)
        if work.kind == "line":
            changes.lined[pipe.id] = work.roughness
        else:
            changes.diameters_m[pipe.id], changes.roughnesses[pipe.id] = work[1:3]
    for offer in (each for each in offers.tanks if each.id in plan.tanks):
        tanks.append(_new_tank(offer, tank := plan.tanks[offer.id], prices))
        if offer.prices:
            changes.prices["tanks", offer.id] = offer.price(tank, prices)
        changes.prices["pipes", offer.riser_id] = tank.riser.price
    for growth in (each for each in offers.growths if each.id in plan.gains_m3):
        volume_m3 = plan.gains_m3[growth.id]
        changes.tank_diameters_m[growth.id] = widened_m(growth.shape, volume_m3)
        if growth.is_quoted:
            changes.prices["tanks", growth.id] = standing.tanks[growth.id] + growth.price(volume_m3)
    for pump in offers.pumps:
        for name in pump.ids[: plan.pumps.get(pump.beside, 0)]:
            twins.append(TwinPump(name, pump.beside))
            if pump.is_quoted:
                changes.prices["pumps", name] = pump.price
    return replace(changes, pipes=tuple(parallels), tanks=tuple(tanks), twins=tuple(twins))


def _new_tank(offer: TankOffer, tank: PlannedTank, prices: Prices) -> NewTank:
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


def operation_of(wn: WaterNetworkModel, space: DesignSpace, plan: MasterPlan) -> Operation | None:
    """The plan's ordinary controls, by the clock and by level. None if the old ones stay."""
    if not plan.is_operated:
        return None
    links = [each for each in space.links if each.id in plan.timetable or each.id in plan.triggers]
    is_on = np.array([plan.timetable.get(each.id, [0] * space.periods) for each in links])
    modes = is_on.T * [each.fastest for each in links]
    table = Timetable.of(np.arange(space.periods) * space.period_s, modes, DAY_S)
    return triggered(wn, links, plan.triggers, table)
