"""What a model's designs start from: the sizes that its pipes may take, and what is fixed."""

from __future__ import annotations

from collections.abc import Container
from functools import cache
from math import inf
from statistics import median

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.outages import emergency_hours
from ...costs.valuation import new_roughness
from ...design.plant_sizes import plant_sizes
from ...design.restrictions import layable_mm
from ...design.verification import Verifier
from ...hydraulics.results import HydraulicResults
from ...spec.study import Study
from .solver_inputs import PipeSizes, SitingBasis
from .storage import StorageReserve

_NEW_PIPE = {"H-W": 130.0, "D-W": 1e-4, "C-M": 0.011}
_ABOVE_RESERVE_M = 0.03
_MOST_RESERVE = 0.95


def siting_basis(
    verifier: Verifier,
    wn: WaterNetworkModel,
    run: HydraulicResults,
    riser: str | None,
) -> SitingBasis:
    """The basis for `wn`, which is the verifier's network or one made from it.

    The pipes that the verifier sizes may change, and so may any that its network lacks.
    """
    added = {name for name in (*wn.pipe_name_list, riser) if name} - {*verifier.network.links}
    limits = verifier.limits.sizing(verifier.limits.sized | added)
    return SitingBasis(
        pipe_sizes=_pipe_sizes(verifier, wn, limits.sized, riser),
        limits=limits,
        prices=verifier.prices,
        customers=frozenset(
            np.compress(verifier.limits.is_customer(run), run.junction_ids).tolist()
        ),
        step_s=int(wn.options.time.pattern_timestep),
        reserve=_reserve(verifier.prices.study, verifier.network),
        sizes=plant_sizes(verifier.prices.study),
        new_roughness=new_roughness(wn, verifier.prices),
    )


def _reserve(study: Study, wn: WaterNetworkModel) -> StorageReserve:
    tank, share = study.tank, 0.0
    if study.schedule.reserve:  # which is a share of the depth with its freeboard
        least_m = study.schedule.reserve * (tank.depth_m + tank.freeboard_m) + _ABOVE_RESERVE_M
        share = min(least_m / (tank.depth_m * (1 - plant_sizes(study).headroom)), _MOST_RESERVE)
    new_fire_m3 = study.fire.volume_m3(study.standard.keep_storage * study.standard.fire_flow_lps)
    old_m3 = {}
    for name, old in wn.tanks():
        for link in map(wn.get_link, wn.get_links_for_node(name)):
            foot = link.start_node_name if link.end_node_name == name else link.end_node_name
            old_m3[foot] = old.get_volume(old.max_level) - old.get_volume(old.min_level)
    is_asked = "fire.hours" in study.given or study.tank.zones
    hours, had_m3 = emergency_hours(study, []), inf if is_asked else 0.0
    return StorageReserve(hours, study.fire.volume_m3(), share, 0.0, new_fire_m3, had_m3, old_m3)


def usual_roughness(wn: WaterNetworkModel) -> float:
    """The median roughness, or a new pipe's in a segment that has no pipe at all."""
    own = [pipe.roughness for _, pipe in wn.pipes()]
    return float(median(own or [_NEW_PIPE[wn.options.hydraulic.headloss]]))


def _pipe_sizes(
    verifier: Verifier,
    wn: WaterNetworkModel,
    free: Container[str],
    riser: str | None,
) -> PipeSizes:
    prices, given = verifier.prices, verifier.network
    sizes_mm, standard = prices.catalogue.diameters_mm, prices.study.standard
    ids = [name for name in wn.pipe_name_list if name != riser]
    rows, as_built, lengths_m, is_laid = [], [], [], []

    @cache  # most pipes are alike in these
    def row_of(own_mm: float, now_mm: float, *, is_laid: bool, is_free: bool) -> list[float]:
        allowed = [s for s in sizes_mm if s > own_mm or prices.prices_existing_assets]
        layable = layable_mm(standard, sizes_mm, own_mm / 1000 if is_laid else 0.0)
        return sorted({own_mm, now_mm, *(s for s in allowed if is_free and s in layable)})

    laid_m = {name: pipe.diameter for name, pipe in given.pipes()}
    for name in ids:
        pipe = wn.get_link(name)
        is_laid.append(name in laid_m)
        own_mm, now_mm = (
            round(m * 1000, 6) for m in (laid_m.get(name, pipe.diameter), pipe.diameter)
        )
        rows.append(row_of(own_mm, now_mm, is_laid=is_laid[-1], is_free=name in free))
        as_built.append(rows[-1].index(own_mm))
        lengths_m.append(pipe.length)
    if riser is not None:
        new_mm = layable_mm(standard, sizes_mm)
        ids, rows, as_built = [*ids, riser], [*rows, new_mm], [*as_built, 0]
        lengths_m, is_laid = [*lengths_m, prices.study.tank.riser_length_m], [*is_laid, False]
    width = max(map(len, rows))
    diameters_mm = np.array([each + each[-1:] * (width - len(each)) for each in rows], dtype=float)
    costs = prices.catalogue.cost_per_m(diameters_mm) * np.array(lengths_m)[:, None]
    for row, name in enumerate(ids):
        costs[row] *= prices.pipe_factor(name, diameters_mm[row])
    if not prices.prices_existing_assets:
        costs[np.arange(len(ids)), as_built] *= np.logical_not(is_laid)
    return PipeSizes(
        ids=ids,
        diameters_m=diameters_mm / 1000,
        costs=costs,
        counts=np.array([len(each) for each in rows]),
        as_built=np.array(as_built, dtype=np.int16),
        has_riser=riser is not None,
    )


def sizes_in(wn: WaterNetworkModel, pipe_sizes: PipeSizes) -> np.ndarray:
    """The sizes that a model's pipes have. A riser that it lacks has the smallest."""
    now_m = [wn.get_link(name).diameter if name in wn.links else 0.0 for name in pipe_sizes.ids]
    return np.asarray(
        abs(pipe_sizes.diameters_m - np.array(now_m)[:, None]).argmin(axis=1), np.int16
    )
