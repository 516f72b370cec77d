"""What a plan buys, item by item."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...design.verification import Assessment
from .offers import Offers, PipeWork
from .space import MasterPlan


class BillItem(NamedTuple):
    """One pipe, tank or pump that a plan pays for."""

    work: str  # a key of spec.methods.master_plan.messages.WORKS
    layer: str
    id: str  # in the design's model
    price: float
    diameter_m: float | None = None  # of a pipe
    length_m: float | None = None
    volume_m3: float | None = None


def items_of(offers: Offers, plan: MasterPlan, design: Assessment) -> Iterator[BillItem]:
    """The items of a plan, whose assessment this is."""

    def pipe(name: str, work: PipeWork) -> BillItem:
        length_m = design.model.get_link(name).length
        return BillItem(work.kind, "pipes", name, work.price, work.diameter_m, length_m)

    for offer in offers.pipes:
        if work := plan.works.get(offer.id):
            yield pipe(offer.parallel_id if work.kind == "parallel" else offer.id, work)
    for new in offers.tanks:
        if tank := plan.tanks.get(new.id):
            yield pipe(new.riser_id, tank.riser)
            price = design.assets.tanks[new.id]
            yield BillItem("tank", "tanks", new.id, price, volume_m3=tank.volume_m3)
    for growth in offers.growths:
        if gain_m3 := plan.gains_m3.get(growth.id):
            yield BillItem("enlarge", "tanks", growth.id, growth.price(gain_m3), volume_m3=gain_m3)
    for twin in design.changes.twins:
        yield BillItem("pump", "pumps", twin.id, design.assets.pumps[twin.id])
