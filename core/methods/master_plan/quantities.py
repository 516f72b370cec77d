"""What a plan buys, item by item."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi
from typing import NamedTuple

from ...design.verification import Assessment
from ...spec.products import PLACEHOLDER_M
from .space import MasterPlan


class BillItem(NamedTuple):
    """One pipe, tank, pump or valve that a plan pays for."""

    work: str  # a key of spec.methods.master_plan.messages.WORKS
    layer: str
    id: str  # in the design's model
    price: float
    diameter_m: float | None = None  # of a pipe
    length_m: float | None = None
    volume_m3: float | None = None


def items_of(plan: MasterPlan, design: Assessment, baseline: Assessment) -> Iterator[BillItem]:
    """The items of a plan, whose assessment this is."""
    changes, assets, was = design.changes, design.assets, design.verifier.network

    def pipe(work: str, name: str, had: float = 0.0) -> BillItem:
        laid = design.model.get_link(name)
        return BillItem(work, "pipes", name, assets.pipes[name] - had, laid.diameter, laid.length)

    for name in (each for each in changes.diameters_m if each in assets.pipes):
        work = "lay" if was.get_link(name).diameter < PLACEHOLDER_M else "replace"
        yield pipe(plan.works[name].kind if name in plan.works else work, name)
    yield from (pipe("parallel", each.id) for each in changes.pipes)
    yield from (pipe("line", name, baseline.assets.pipes[name]) for name in changes.lined)
    for new in changes.tanks:
        yield pipe("riser", new.riser_id)
        volume_m3 = round(pi / 4 * new.diameter_m**2 * new.max_level_m, 1)
        volume_m3 = plan.tanks[new.id].volume_m3 if new.id in plan.tanks else volume_m3
        yield BillItem("tank", "tanks", new.id, assets.tanks[new.id], volume_m3=volume_m3)
    for name, diameter_m in changes.tank_diameters_m.items():
        old, price = was.get_node(name), assets.tanks[name]
        now_m3, old_m3 = (pi / 4 * m**2 * old.max_level for m in (diameter_m, old.diameter))
        if now_m3 < old_m3:  # only on a plan, where it is yet to be built
            yield BillItem("reduce", "tanks", name, price, volume_m3=round(now_m3, 1))
        else:
            gain_m3 = plan.gains_m3.get(name) or round(now_m3 - old_m3, 1)
            price -= baseline.assets.tanks[name]
            yield BillItem("enlarge", "tanks", name, price, volume_m3=gain_m3)
    for name in [each.id for each in changes.pumps] + [e.id for e in changes.station_pumps]:
        yield BillItem("new_pump", "pumps", name, assets.pumps[name])
    yield from (BillItem("pump", "pumps", e.id, assets.pumps[e.id]) for e in changes.twins)
    yield from (BillItem("valve", "valves", e.id, assets.valves[e.id]) for e in changes.valves)
