"""The cheapest sizes for flows that are taken as fixed, by linear programming.

The idea is that of Alperovits and Shamir (1977): a pipe may be laid in lengths of several sizes,
which makes its cost a convex function of the head that it loses.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from ...hydraulics.project import Floats
from .brief import Genes
from .judge import Instant
from .layout import Layout

_STILL_M3S = 1e-7
_HELD_M = 0.1  # a valve that loses more is holding the head beyond it


def cheapest_losses_m(
    layout: Layout, genes: Genes, instant: Instant, losses_m: Floats, floor: NDArray[np.intp]
) -> Floats | None:
    """By sized pipe, the head that it should lose. The instant's flows are by corridor.

    No pipe is smaller than `floor`. Where the heads cannot be had, they are come near to.
    """
    heads_m, flows_m3s, least_m = instant
    links = layout.corridors[abs(flows_m3s[layout.corridors]) > _STILL_M3S]
    flows, rows = flows_m3s[links], np.arange(len(links))
    above, below = np.where(flows[:, None] > 0, layout.ends[links], layout.ends[links, ::-1]).T
    carried = np.maximum(layout.conveyances(genes)[links], 1e-9)
    fall_m = heads_m[above] - heads_m[below]
    lost_m = np.where(
        layout.is_pipe[links], (abs(flows) / carried) ** layout.exponent, np.minimum(fall_m, 0)
    )

    # One sized pipe stands for each corridor, and each step down from its largest is a variable.
    pipe_of = np.full(len(layout.ends), -1)
    pipe_of[layout.corridor[layout.links]] = np.arange(len(layout.links))
    sized = np.flatnonzero(pipe_of[links] >= 0)
    pipes = pipe_of[links[sized]]
    lost_m[sized] = losses_m[pipes, -1]
    steps_m = -np.diff(losses_m[pipes], axis=1)
    savings = np.diff(layout.choices.prices[pipes], axis=1)
    span_m = np.ptp(
        np.concatenate(
            [heads_m[layout.junctions :], heads_m.max(keepdims=True), least_m[np.isfinite(least_m)]]
        )
    )
    is_open = (steps_m > 1e-9) & (losses_m[pipes, 1:] < span_m)
    is_open &= np.arange(steps_m.shape[1]) >= floor[pipes, None]
    owners = sized[is_open.nonzero()[0]]
    slopes = savings[is_open] / steps_m[is_open]
    scale = float(layout.choices.prices[pipes, -1].sum()) or 1.0

    lowest_m, highest_m = heads_m.copy(), heads_m.copy()
    lowest_m[: layout.junctions], highest_m[: layout.junctions] = least_m, np.inf
    held = below[~layout.is_pipe[links] & (fall_m > _HELD_M)]
    highest_m[held] = np.maximum(heads_m[held], lowest_m[held])
    # The columns: heads, steps, and what each link's fall is let off.
    first_step, first_slack = layout.nodes, layout.nodes + len(owners)
    entries = [
        (rows, above, 1.0),
        (rows, below, -1.0),
        (owners, first_step + np.arange(len(owners)), -1.0),
        (rows, first_slack + rows, 1.0),
    ]
    values = np.concatenate([np.full(len(row), value) for row, _, value in entries])
    places = [np.concatenate([each[i] for each in entries]).astype(np.int32) for i in (0, 1)]
    found = milp(
        np.concatenate(
            [np.zeros(layout.nodes), -1e3 * np.minimum(slopes / scale, 1), np.full(len(rows), 1e2)]
        ),
        constraints=LinearConstraint(
            coo_array((values, places), (len(rows), first_slack + len(rows))), lost_m
        ),
        bounds=Bounds(
            np.concatenate([lowest_m, np.zeros(len(owners) + len(rows))]),
            np.concatenate([highest_m, steps_m[is_open], np.full(len(rows), np.inf)]),
        ),
        options={"presolve": False},
    )
    if found.x is None:
        return None
    wanted_m = np.full(len(layout.links), np.inf)  # a pipe that carries nothing may be the smallest
    wanted_m[pipes] = (lost_m + np.bincount(owners, found.x[first_step:first_slack], len(rows)))[
        sized
    ]
    is_second = pipe_of[layout.corridor[layout.links]] != np.arange(len(layout.links))
    wanted_m[is_second] = layout.choices.picked(losses_m, genes)[is_second]
    return wanted_m
