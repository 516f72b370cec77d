"""Which sources give each node its water, once the design day has repeated for long enough.

At each instant a junction mixes what flows into it, with no time of travel. A tank holds a mix of
all that fills it in a day, so what it held at the start is put down to the same sources.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array, diags_array
from scipy.sparse.linalg import splu
from wntr.network import WaterNetworkModel

from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults

# Wherever water could pass, this much is taken to. It gives a source to still dead ends, and to a
# tank that happens not to fill on the day.
_SEEPAGE_M3S = 1e-9


@dataclass(frozen=True)
class FlowTrace:
    """Each source's share of each node's water."""

    sources: list[str]  # reservoirs, wells, and tanks that nothing can fill
    shares: Floats  # by node of the run and by source. A row is zero if no water can get there.


def link_ends(wn: WaterNetworkModel, run: HydraulicResults) -> NDArray[np.intp]:
    """The columns of the first and the second node of each link of the run."""
    column = {name: i for i, name in enumerate(run.node_ids)}
    links = map(wn.get_link, run.link_ids)
    return np.array([(column[k.start_node_name], column[k.end_node_name]) for k in links], np.intp)


def trace_sources(wn: WaterNetworkModel, run: HydraulicResults) -> FlowTrace:
    kinds = np.array([wn.get_node(name).node_type for name in run.node_ids])
    is_junction, is_tank = kinds == "Junction", kinds == "Tank"
    wells_m3s, drawn_m3s = np.zeros((2, len(run.times_s), len(kinds)))
    wells_m3s[:, is_junction] = well_flows_m3s(wn, run)
    drawn_m3s[:, is_junction] = run.outflow_m3s.clip(0)
    ways = _Ways(wn, run)
    is_source = (kinds == "Reservoir") | wells_m3s.any(axis=0)
    is_source |= is_tank & ~ways.reached(is_source)
    sources, stores = np.flatnonzero(is_source), np.flatnonzero(is_tank & ~is_source)
    origins = np.concatenate([sources, stores])
    is_mixing = is_junction & ways.reached(is_source)

    # The volume from each origin that each node draws in the day, or failing that receives.
    volumes_m3 = np.zeros((len(kinds), len(origins)))
    is_customer = drawn_m3s.any(axis=0)
    for row in np.flatnonzero(run.durations_s):
        inflows_m3s = ways.inflows_m3s(row) @ diags_array(1.0 * (is_mixing | ~is_junction))
        given_m3s = np.where(is_mixing, wells_m3s[row] + _SEEPAGE_M3S * is_source, 1.0)
        shares = _mixed(diags_array(1.0 * is_mixing) @ inflows_m3s, given_m3s, origins)
        taken_m3s = np.where(is_customer, drawn_m3s[row], inflows_m3s.sum(1) + given_m3s)
        taken_m3s = taken_m3s[:, None] * shares
        taken_m3s[stores] = (inflows_m3s @ shares)[stores]
        volumes_m3 += run.durations_s[row] * taken_m3s

    fills_m3 = volumes_m3[stores]
    np.fill_diagonal(fills_m3[:, len(sources) :], 0)  # its own water changes nothing
    of_sources, of_stores = np.hsplit(_as_shares(fills_m3), [len(sources)])
    stored = np.linalg.solve((1 + 1e-12) * np.eye(len(stores)) - of_stores, of_sources)
    shares = volumes_m3 @ np.vstack([np.eye(len(sources)), _as_shares(stored.clip(0))])
    return FlowTrace([run.node_ids[i] for i in sources], _as_shares(shares.clip(0)))


class _Ways:
    """The links, in each direction in which water can pass them."""

    def __init__(self, wn: WaterNetworkModel, run: HydraulicResults) -> None:
        self._run, ends = run, link_ends(wn, run)
        self._is_two_way = np.array([not is_one_way(wn.get_link(name)) for name in run.link_ids])
        self._from, self._to = np.vstack([ends, ends[self._is_two_way, ::-1]]).T

    def inflows_m3s(self, row: int | np.intp) -> csr_array:
        """The flows at one instant, into the row's node from the column's."""
        flow_m3s, size = self._run.link_flow_m3s[row], len(self._run.node_ids)
        seepage_m3s = _SEEPAGE_M3S * np.where(self._run.link_is_open[row], 1, 1e-3)
        onward, back = flow_m3s.clip(0) + seepage_m3s, (-flow_m3s).clip(0) + seepage_m3s
        flows_m3s = np.concatenate([onward, back[self._is_two_way]])
        return csr_array((flows_m3s, (self._to, self._from)), shape=(size, size))

    def reached(self, starts: NDArray[np.bool_]) -> NDArray[np.bool_]:
        if not starts.any():
            return starts
        graph, indices = self.inflows_m3s(0).T.tocsr(), np.flatnonzero(starts)
        steps = csgraph.dijkstra(graph, indices=indices, unweighted=True, min_only=True)
        return np.asarray(np.isfinite(steps))


def _mixed(inflows_m3s: csr_array, given_m3s: Floats, origins: NDArray[np.intp]) -> Floats:
    """Each node's share from each origin, where a node mixes its inflows with what it gives."""
    total_m3s = inflows_m3s.sum(axis=1) + given_m3s
    mixing = diags_array(np.ones(len(total_m3s))) - diags_array(1 / total_m3s) @ inflows_m3s
    own = np.zeros((len(total_m3s), len(origins)))
    own[origins, np.arange(len(origins))] = (given_m3s / total_m3s)[origins]
    return np.asarray(splu(mixing.tocsc()).solve(own).clip(0))


def _as_shares(amounts: Floats) -> Floats:
    return np.asarray(amounts / np.maximum(amounts.sum(axis=1, keepdims=True), 1e-300))


def well_flows_m3s(wn: WaterNetworkModel, run: HydraulicResults) -> Floats:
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
