"""Which sources give each node its water, once the design day has repeated for long enough.

Each node mixes all that flows into it in a day. A tank is a node like any other, so what it held
at the start is put down to whatever fills it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array, diags_array
from scipy.sparse.linalg import splu
from wntr.network import WaterNetworkModel

from ...hydraulics.project import Floats
from ...hydraulics.simulation import Run

# Wherever water could pass, this much is taken to. It gives a source to still dead ends, and to a
# tank that happens not to fill on the day.
_SEEPAGE_M3S = 1e-9


@dataclass(frozen=True)
class Trace:
    sources: list[str]  # reservoirs, wells, and tanks that nothing can fill
    shares: Floats  # by node of the run and by source. A row is zero if no water can get there.


def link_ends(wn: WaterNetworkModel, run: Run) -> NDArray[np.intp]:
    """For each link of the run, the columns of its first and second node."""
    column = {name: i for i, name in enumerate(run.node_ids)}
    links = map(wn.get_link, run.link_ids)
    return np.array([(column[k.start_node_name], column[k.end_node_name]) for k in links], np.intp)


def trace_sources(wn: WaterNetworkModel, run: Run) -> Trace:
    size, kinds = len(run.node_ids), np.array([wn.get_node(n).node_type for n in run.node_ids])
    ends = link_ends(wn, run)
    is_two_way = np.array([not is_one_way(wn.get_link(name)) for name in run.link_ids])
    seepage_m3s = _SEEPAGE_M3S * np.where(run.link_is_open.any(axis=0), 1, 1e-3)
    onward_m3s = run.daily_mean(run.link_flow_m3s.clip(0)) + seepage_m3s
    back_m3s = (run.daily_mean((-run.link_flow_m3s).clip(0)) + seepage_m3s) * is_two_way
    flows_m3s = csr_array(  # from the row's node to the column's
        (np.concatenate([onward_m3s, back_m3s]), (ends.T.ravel(), ends[:, ::-1].T.ravel())),
        shape=(size, size),
    )
    flows_m3s.eliminate_zeros()

    given_m3s = np.zeros(size)
    given_m3s[kinds == "Junction"] = run.daily_mean(well_flows_m3s(wn, run))
    is_pure = kinds == "Reservoir"
    is_pure |= (kinds == "Tank") & ~_reached(flows_m3s, is_pure | (given_m3s > 0))
    given_m3s[is_pure] = 1.0
    sources = np.flatnonzero(given_m3s)
    is_wet = _reached(flows_m3s, given_m3s > 0)

    inflows_m3s = diags_array(1.0 * (is_wet & ~is_pure)) @ flows_m3s.T @ diags_array(1.0 * is_wet)
    total_m3s = inflows_m3s.sum(axis=1) + given_m3s + ~is_wet
    mixing = diags_array(np.ones(size)) - diags_array(1 / total_m3s) @ inflows_m3s
    own = np.zeros((size, len(sources)))
    own[sources, np.arange(len(sources))] = (given_m3s / total_m3s)[sources]
    shares = splu(mixing.tocsc()).solve(own).clip(0)
    shares /= np.maximum(shares.sum(axis=1, keepdims=True), 1e-300)
    return Trace([run.node_ids[i] for i in sources], shares)


def well_flows_m3s(wn: WaterNetworkModel, run: Run) -> Floats:
    """What enters at each junction at each instant. An emitter that sucks is no well."""
    demands = (wn.get_node(name).demand_timeseries_list for name in run.junction_ids)
    is_well = [
        any(d.base_value < 0 or (d.pattern and min(d.pattern.multipliers) < 0) for d in each)
        for each in demands
    ]
    return np.asarray((-run.outflow_m3s).clip(0) * is_well)


def is_one_way(link: object) -> bool:
    return (
        getattr(link, "link_type", "") == "Pump"
        or getattr(link, "check_valve", False)
        or getattr(link, "valve_type", "") in ("PRV", "PSV")
    )


def _reached(flows: csr_array, starts: NDArray[np.bool_]) -> NDArray[np.bool_]:
    if not starts.any():
        return starts
    steps = csgraph.dijkstra(flows, indices=np.flatnonzero(starts), unweighted=True, min_only=True)
    return np.asarray(np.isfinite(steps))
