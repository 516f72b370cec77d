"""The table of the levels at which a design's links leave their timetable."""

from __future__ import annotations

from collections.abc import Iterator

from ..answer import Row
from ..design.verification import Assessment
from ..network.origin import link_place, origin


def override_rows(design: Assessment) -> Iterator[Row]:
    wn, operation = design.model, design.changes.operation
    users_id = origin(wn).users_id
    for each in operation.overrides if operation else ():
        link, node = wn.get_link(each.link).link_type, wn.get_node(each.node).node_type.lower()
        yield {
            "id": users_id(f"{link.lower()}s", each.link),
            node: users_id(f"{node}s", each.node),
            "on_below_m": each.on_below_m,
            "off_above_m": each.off_above_m,
            "speed": each.speed if link == "Pump" else None,
            "standby": each.is_standby,
            "place": link_place(wn, each.link),
        }
