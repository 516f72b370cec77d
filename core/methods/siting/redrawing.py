"""New sizes for a design, by the new routes and the linear programme that size-pipes uses.

Here head can be bought too, with a taller tower and more energy, so the programme has its price.
"""

from __future__ import annotations

from math import inf

import numpy as np

from ...hydraulics.project import KW_PER_M3S_M, Floats, Link
from ...pipework.layout import PipeLayout
from ...pipework.options import DiameterOptions, Instant
from ...pipework.programme import Lift, cheapest_options
from ...pipework.routing import FlowRouter
from .solver_inputs import Sizes
from .zone_model import DesignState, ZoneBoundary, ZoneModel

_DIVERTED_SHARE = 0.6
_ENERGY_SHARES = (0.1, 1.0)  # what one instant's losses cost lies between these, of a whole day's


def redrawn(
    zone: ZoneModel,
    state: DesignState,
    boundary: ZoneBoundary,
    heads_m: Floats,
    seed: int,
    *,
    afresh: bool,
) -> Sizes:
    """New sizes for a settled design with these heads by step. `afresh` takes a new tree."""
    layout, rng, sizes = _layout(zone), np.random.default_rng(seed), state.sizes
    router, energy_share = FlowRouter(layout), float(np.exp(rng.uniform(*np.log(_ENERGY_SHARES))))
    # The tank gives most at the peak, and takes most when the inflow is farthest above the demand.
    filling = int((state.flows_m3s - state.demand_m3s).argmax())
    instants: list[Instant] = []
    for step in dict.fromkeys([zone.peak, filling if state.storage else zone.peak]):
        zone.solve_to(sizes, boundary, int(zone.inputs.case_of_step[step]))
        flows_m3s = layout.corridor_flows(zone.project.links(Link.FLOW))
        if afresh:  # the same tree for both
            flows_m3s = router.along_short_ways(
                flows_m3s, heads_m[zone.peak], np.random.default_rng(seed)
            )
        elif not instants and rng.random() < _DIVERTED_SHARE:
            flows_m3s = router.diverted(flows_m3s, rng.geometric(0.5), rng)
        instants.append(
            Instant(heads_m[step], flows_m3s, zone.targets.least_head_m[: layout.junctions])
        )
    options = layout.smallest_allowed(layout.losses_m(sizes, layout.busiest(instants)))
    if state.site is None:
        options[-1] = sizes[-1]  # the riser only stands in for the pump
    for instant in reversed(instants):
        lifts = _lifts(zone, state, instant, energy_share, is_peak=instant is instants[0])
        options = cheapest_options(layout, sizes, instant, options, lifts)
    return layout.choices.at_least(options)


def _layout(zone: ZoneModel) -> PipeLayout:
    """The layout of the zone as it stands, as its riser moves from site to site."""
    pipework, pipe_sizes = zone.pipework, zone.basis.pipe_sizes
    genes, sizes = np.arange(len(pipe_sizes.ids)), (pipe_sizes.diameters_m, pipework.roughness)
    most = {
        each: np.full(len(pipework.project.link_ids), inf)
        for each in (Link.HEADLOSS, Link.VELOCITY)
    }
    gradient, most[Link.VELOCITY][pipework.links] = zone.targets.flow_limits()
    most[Link.HEADLOSS][pipework.links] = gradient * pipework.length_m / 1000
    prices = pipe_sizes.costs.copy()
    prices[-1] *= pipework.length_m[-1] / zone.basis.prices.study.tank.riser_length_m
    return PipeLayout(
        pipework.project,
        DiameterOptions(pipe_sizes.ids, genes, pipe_sizes.counts, *sizes, prices),
        most,
    )


def _lifts(
    zone: ZoneModel, state: DesignState, instant: Instant, share: float, *, is_peak: bool
) -> list[Lift]:
    prices, study, lifts, energy = zone.basis.prices, zone.basis.prices.study, [], 0.0
    for inlet, suction, discharge in zip(
        zone.inputs.inlets, zone.suctions, zone.discharges, strict=True
    ):
        source_m = float(instant.heads_m[suction])
        least_m = float(zone.targets.least_head_m[discharge])
        if inlet.efficiency is None:
            lifts.append(Lift(int(discharge), 0.0, least_m, max(least_m, source_m)))
            continue
        kw_per_m = (
            KW_PER_M3S_M * inlet.share * state.flows_m3s / max(inlet.efficiency.percent) * 100
        )
        hourly = float((kw_per_m * (inlet.price_per_kwh + prices.co2_per_kwh)).mean())
        price = max(0.0, 24 * prices.bill_days * hourly / prices.yearly_share("pipes"))
        lifts.append(Lift(int(discharge), share * price, max(least_m, source_m), inf))
        energy += price
    head_m = float(instant.heads_m[zone.tank])
    if state.site is None or state.storage is None:
        return [*lifts, Lift(zone.tank, 0.0, -inf, inf)]
    if not is_peak:
        return lifts
    tower = state.storage.volume_m3 * study.tank.cost_per_m3_per_m
    tower *= prices.yearly_share("tank") / prices.yearly_share("pipes")
    lowest_m = state.site.ground_m + float(state.storage.levels_m[zone.peak])
    highest_m = max(head_m, lowest_m + study.tank.max_tower_m)
    return [*lifts, Lift(zone.tank, tower + (1 - share) * energy, lowest_m, highest_m)]
