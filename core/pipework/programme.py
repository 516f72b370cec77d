"""The cheapest sizes for flows that are taken as fixed, by linear programming.

The idea is that of Alperovits and Shamir (1977): a pipe may be laid in lengths of several sizes,
which makes its cost a convex function of the head that it loses.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from ..hydraulics.project import Floats
from ..search.solution import Genes
from .layout import PipeLayout
from .options import Instant

_STILL_M3S = 1e-7
_HELD_M = 0.1  # a valve that loses more is holding the head beyond it
_LET_OFF_SHARE = 0.1  # of the price of the largest pipes, for a metre that cannot be had
_SCALE = 1e3  # of the objective, to suit the solver's tolerances

Options = NDArray[np.intp]  # by sized pipe


class Lift(NamedTuple):
    """A head that is bought, as by a pump or a tower."""

    node: int
    price_per_m: float  # as capital, like the pipes' prices
    lowest_m: float
    highest_m: float


def cheapest_options(
    layout: PipeLayout, genes: Genes, instant: Instant, floor: Options, lifts: Sequence[Lift] = ()
) -> Options:
    """The cheapest options that give the instant its heads, with none below `floor`.

    The instant's flows are by corridor. Where its heads cannot be had, they are come near to.
    """
    links = layout.corridors[abs(instant.flows_m3s[layout.corridors]) > _STILL_M3S]
    flows_m3s, ends = instant.flows_m3s[links], layout.ends[links]
    above, below = np.where(flows_m3s[:, None] > 0, ends, ends[:, ::-1]).T
    fall_m, is_pipe = instant.heads_m[above] - instant.heads_m[below], layout.is_pipe[links]
    carried = np.maximum(layout.conveyances(genes)[links], 1e-9)
    lost_m = np.where(is_pipe, (abs(flows_m3s) / carried) ** layout.exponent, np.minimum(fall_m, 0))
    heads = _heads(layout, instant, below[~is_pipe & (fall_m > _HELD_M)], lifts)

    # One sized pipe stands for each corridor, and each step down from its largest is a variable.
    pipe_of = np.full(len(layout.ends), -1)
    pipe_of[layout.corridor[layout.links]] = np.arange(len(layout.links))
    sized = np.flatnonzero(pipe_of[links] >= 0)
    pipes, losses_m = pipe_of[links[sized]], layout.losses_m(genes, instant.flows_m3s)
    lost_m[sized] = losses_m[pipes, -1]
    steps_m, savings = -np.diff(losses_m[pipes]), np.diff(layout.choices.prices[pipes])
    known_m = np.concatenate([heads[1], heads[2], instant.heads_m.max(keepdims=True)])
    is_open = (steps_m > 1e-9) & (losses_m[pipes, 1:] < np.ptp(known_m[np.isfinite(known_m)]))
    is_open &= np.arange(steps_m.shape[1]) >= floor[pipes, None]
    owners, steps_m = sized[is_open.nonzero()[0]], steps_m[is_open]
    steps = np.array([-savings[is_open] / steps_m, 0 * steps_m, steps_m])
    whole = float(layout.choices.prices[pipes, -1].sum()) or 1.0
    taken_m = _solve(heads, steps, (above, below, owners), lost_m, whole)
    if taken_m is None:
        return floor

    options = np.zeros_like(floor)  # a pipe that carries nothing may be the smallest
    wanted_m = (lost_m + np.bincount(owners, taken_m, len(links)))[sized, None]
    options[pipes] = abs(np.log((losses_m[pipes] + 1e-9) / (wanted_m + 1e-9))).argmin(axis=1)
    is_second = pipe_of[layout.corridor[layout.links]] != np.arange(len(layout.links))
    options[is_second] = genes[layout.choices.gene_of[is_second]]
    return np.asarray(np.maximum(options, floor))


def _heads(
    layout: PipeLayout, instant: Instant, held: NDArray[np.intp], lifts: Sequence[Lift]
) -> Floats:
    """By node: the price of a metre, the lowest and the highest."""
    heads = np.array([0 * instant.heads_m, instant.heads_m, instant.heads_m])
    heads[1, : layout.junctions], heads[2, : layout.junctions] = instant.least_m, np.inf
    heads[2, held] = np.maximum(instant.heads_m[held], heads[1, held])
    for node, *figures in lifts:
        heads[:, node] = figures
    return heads


def _solve(
    heads: Floats, steps: Floats, joins: Sequence[NDArray[np.intp]], lost_m: Floats, whole: float
) -> Floats | None:
    """The head that each step takes. Along each link, the head falls by at least what it loses."""
    (above, below, owners), rows = joins, np.arange(len(lost_m))
    first_step, first_let_off = heads.shape[1], heads.shape[1] + steps.shape[1]
    let_offs = np.tile([[_LET_OFF_SHARE * whole], [0.0], [np.inf]], len(rows))
    prices, lowest, highest = np.hstack([heads, steps, let_offs])
    signs = np.repeat([1.0, -1.0, -1.0, 1.0], [len(rows), len(rows), len(owners), len(rows)])
    columns = above, below, np.arange(first_step, first_let_off), first_let_off + rows
    places = np.array(
        [np.concatenate([rows, rows, owners, rows]), np.concatenate(columns)], np.int32
    )
    solved = milp(
        _SCALE * np.maximum(prices / whole, -1),
        constraints=LinearConstraint(coo_array((signs, places), (len(rows), len(prices))), lost_m),
        bounds=Bounds(lowest, highest),
        options={"presolve": False},
    )
    return None if solved.x is None else np.asarray(solved.x[first_step:first_let_off])
