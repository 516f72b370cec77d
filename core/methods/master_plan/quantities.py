"""What a plan buys, item by item."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from .offers import Offers, Work
from .space import Plan


class Item(NamedTuple):
    work: str  # a key of spec.methods.master_plan.messages.WORKS
    layer: str
    id: str  # in the design's model
    price: float
    diameter_m: float | None = None  # of a pipe
    length_m: float | None = None
    volume_m3: float | None = None


def items_of(offers: Offers, plan: Plan, wn: WaterNetworkModel, prices: Prices) -> Iterator[Item]:
    def pipe(name: str, work: Work) -> Item:
        return Item(work.kind, "pipes", name, work.price, work.diameter_m, wn.get_link(name).length)

    for offer in offers.pipes:
        if work := plan.works.get(offer.id):
            yield pipe(offer.parallel_id if work.kind == "parallel" else offer.id, work)
    for new in offers.tanks:
        if tank := plan.tanks.get(new.id):
            yield pipe(new.riser_id, tank.riser)
            yield Item("tank", "tanks", new.id, new.price(tank, prices), volume_m3=tank.volume_m3)
    for growth in offers.growths:
        if gain_m3 := plan.gains_m3.get(growth.id):
            price = growth.prices[growth.volumes_m3.index(gain_m3)]
            yield Item("enlarge", "tanks", growth.id, price, volume_m3=gain_m3)
    for pump in offers.pumps:
        for name in pump.ids[: plan.pumps.get(pump.beside, 0)]:
            yield Item("pump", "pumps", name, pump.price)
