"""The storage command: each zone's hours of storage, against the standard."""

from __future__ import annotations

from collections.abc import Mapping

import geopandas as gpd
from wntr.network import WaterNetworkModel

from ..answer import Answer, Row
from ..context import Context
from ..costs.outages import emergency_hours
from ..network.origin import origin, unused_name
from ..network.to_layers import typed_table
from ..results.outlines import outlines
from ..service.served_zones import ServedZone, served_zones
from ..service.storage import storage_hours
from ..spec.methods.storage import ZONES
from ..spec.problems import Problem, problem
from ..spec.text import listing
from ..spec.units import HOUR_S

_LEAST_M3 = 0.5  # a smaller shortfall would be shown as 0


def run(context: Context) -> Answer:
    """The zones of the network as it is, the one that lacks most first."""
    context.refuse_without_demand()
    service, study = context.service, context.study
    context.monitor.report("proving")
    wn, hours = service.model, emergency_hours(study, context.problems)
    if study.standard.weeks and wn.num_tanks and service.run("forecast").is_cut_short:
        context.problems.append(problem("storage_week_unfinished"))
    zones: dict[str, ServedZone] = {}
    for zone in sorted(
        served_zones(service), key=lambda z: (-z.shortfall_m3, -z.storage.demand_m3s)
    ):
        name = _name(wn, zone)
        zones[unused_name(name, zones) if name in zones else name] = zone
    rows = [_row(wn, name, zone) for name, zone in zones.items()]
    of_node = {node: name for name, zone in zones.items() for node in zone.storage.nodes}
    areas = outlines(wn, dict.fromkeys(wn.node_name_list, "") | of_node)
    shapes = gpd.GeoSeries([areas.get(name) for name in zones], crs=origin(wn).crs)
    figures = {
        "outage_h": hours,
        "fire_m3": service.fire_m3,
        "storage_h": storage_hours(service.storage),
        "shortfall_m3": sum(row["shortfall_m3"] for row in rows),
        "zones": rows,
    }
    return Answer(
        _verdict(figures),
        model=context.given,
        tables={ZONES.name: gpd.GeoDataFrame(typed_table(ZONES.fields, rows), geometry=shapes)},
        fields={"junctions": {"zone": of_node}},
        summary={"storage": figures},
    )


def _name(wn: WaterNetworkModel, zone: ServedZone) -> str:
    """After its tanks; or else the pump or the source that feeds it, or its largest customer."""
    own, users_id = zone.storage, origin(wn).users_id
    if own.tanks:
        return listing([users_id("tanks", name) for name in own.tanks], most=4)
    pumps = [name for name, pump in wn.pumps() if pump.end_node_name in own.nodes]
    ends = ({link.start_node_name, link.end_node_name} for _, link in wn.links())
    beside = {node for pair in ends if pair & own.nodes for node in pair}
    sources = beside.intersection(wn.reservoir_name_list)
    if pumps and not zone.is_by_gravity:
        return users_id("pumps", min(pumps))
    return users_id("junctions", min(sources, default=_largest(own.demands_m3s)))


def _largest(demands_m3s: Mapping[str, float]) -> str:
    return max(demands_m3s, key=demands_m3s.__getitem__)


def _row(wn: WaterNetworkModel, name: str, zone: ServedZone) -> Row:
    own, users_id = zone.storage, origin(wn).users_id
    hourly_m3, is_short = HOUR_S * own.demand_m3s, zone.shortfall_m3 >= _LEAST_M3
    held_share = own.least_m3 / own.reserve_m3 if own.reserve_m3 else None
    state = "gravity" if zone.is_by_gravity else "enough"
    return {
        "id": name,
        "state": state if not is_short else "short" if own.tanks else "no_tank",
        "tanks": ", ".join(users_id("tanks", each) for each in own.tanks),
        "junction": users_id("junctions", _largest(own.demands_m3s)),
        "customers": len(own.demands_m3s),
        "demand_lps": 1000 * own.demand_m3s,
        "capacity_m3": own.capacity_m3,
        "held_m3": own.least_m3,
        "needed_m3": own.reserve_m3,
        "shortfall_m3": zone.shortfall_m3 * is_short,
        "held_share": held_share if is_short or held_share is None else max(held_share, 1.0),
        "held_h": own.least_m3 / hourly_m3,
        "needed_h": own.reserve_m3 / hourly_m3,
    }


def _verdict(figures: Row) -> Problem:
    short = [row for row in figures["zones"] if row["shortfall_m3"]]
    if not short:
        is_relied_on = any(row["state"] == "gravity" for row in figures["zones"])
        return problem("verdict_stored_or_gravity" if is_relied_on else "verdict_stored")
    values = {key: short[0][key] for key in ("held_h", "needed_h", "shortfall_m3")}
    values |= {"zone": short[0]["id"], "count": len(short), "total_m3": figures["shortfall_m3"]}
    code = "verdict_zones_short" if len(short) > 1 else "verdict_zone_short"
    return problem(code, "", "", None, **values)
