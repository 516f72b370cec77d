"""What a scenario or a design builds, shuts and draws, as rows for a table and a map."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from math import pi
from typing import Any

from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...costs.valuation import Valuation
from ...limits.limits import Limits
from ...network.origin import link_path, link_place, node_place, origin
from ...spec.finance import ASSET_TABLES
from ..changes import Changes
from ..verification import Verifier

Row = dict[str, Any]


def work_rows(
    changes: Changes,
    wn: WaterNetworkModel,
    was: WaterNetworkModel,
    prices: Prices,
    assets: Valuation | None = None,
) -> Iterator[Row]:
    """Each has a `kind`, an `id`, its figures, and a `place` or a `path`.

    `wn` is the model that `was`, with these changes. Without its `assets`, it has no new pump.
    """
    users_id = origin(was).users_id
    assets = assets or Verifier(was, prices, Limits({})).valued_with(wn, changes, {})

    def row(kind: str, layer: str, name: str, **figures: Any) -> Row:
        model = wn if name in (wn.nodes if layer in ("tanks", "junctions") else wn.links) else was
        if layer == "pipes":
            figures["path"] = link_path(model, name)
        else:
            is_node = layer in ("tanks", "junctions")
            figures["place"] = (node_place if is_node else link_place)(model, name)
        if kind not in ("closed", "retired", "demand"):
            cost = getattr(assets, layer)[name]
            figures |= {"cost": cost, "tae": cost * prices.yearly_share(ASSET_TABLES[layer])}
        return {"id": users_id(layer, name), "kind": kind} | figures

    for tank in changes.tanks:
        volume_m3 = pi / 4 * tank.diameter_m**2 * prices.filled_depth_m(tank.max_level_m)
        yield row("tank", "tanks", tank.id, volume_m3=round(volume_m3, 3), tower_m=tank.tower_m)
    for name in sorted(changes.new_links):
        link = wn.get_link(name)
        if link.link_type != "Pipe":
            yield row(link.link_type.lower(), f"{link.link_type.lower()}s", name)
            continue
        sizes = {"diameter_mm": round(1000 * link.diameter, 6), "length_m": link.length}
        if name in changes.diameters_m:
            sizes["diameter_mm_before"] = round(1000 * was.get_link(name).diameter, 6)
        yield row("resized" if name in changes.diameters_m else "main", "pipes", name, **sizes)
    for name in sorted(changes.closed):
        yield row("closed", f"{wn.get_link(name).link_type.lower()}s", name)
    for layer, names in (("tanks", changes.retired_tanks), ("pumps", changes.retired_pumps)):
        yield from (row("retired", layer, name) for name in sorted(names))
    flows_lps: dict[str, float] = defaultdict(float)
    for demand in changes.demands:
        flows_lps[demand.node] += 1000 * demand.mean_m3s
    yield from (row("demand", "junctions", n, flow_lps=round(q, 6)) for n, q in flows_lps.items())
