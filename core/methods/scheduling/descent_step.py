"""The linear programme of one step of a descent. Its rows are dense, and most never bind."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import Floats
from .linear_programme import Indexes, LinearProgramme

_ROUNDS = 6
_ALL_AT_ONCE = 20_000  # factors
_FAINT_SHARE = 1e-3  # of the greatest factor in a row
_TOLERANCE = 1e-6
_PAIRS_TRIED = 12
_WISH_SHARE, _SETTLING_WEIGHT = 0.04, 10


class ConstraintRows(NamedTuple):
    """Soft constraints on the moves of a step.

    Each holds `spare + factors @ moves` above zero. Rows of one owner pay for their worst.
    """

    factors: Floats
    spare: Floats
    owners: Indexes
    prices: Floats  # by owner

    @classmethod
    def joined(cls, parts: list[ConstraintRows]) -> ConstraintRows:
        firsts = np.cumsum([0, *(len(each.prices) for each in parts)])
        parts = [p._replace(owners=p.owners + n) for p, n in zip(parts, firsts, strict=False)]
        return cls(*map(np.concatenate, zip(*parts, strict=True)))

    def with_margin(self, least: float, wished: Floats, is_whole: bool) -> list[ConstraintRows]:
        """These, held `least` inside, and as far inside as is `wished` if that is cheap.

        One that is missed now is brought half as far inside as that, cheap or not.
        """
        inside = np.where(self.spare < 0, np.maximum(least, wished / 2), least)
        held = self._replace(spare=self.spare - inside)
        if is_whole:  # the least miss now spoils it all, and less than a whole move mends none
            step = 0.6 * abs(self.factors).max(axis=1, initial=0)
            spare = np.where(self.spare < 0, np.minimum(held.spare, -step), held.spare)
            held = self._replace(spare=spare, prices=_SETTLING_WEIGHT * self.prices)
        is_wished = wished > 2 * least
        prices = _WISH_SHARE * self.prices[self.owners][is_wished]
        spare = (self.spare - wished)[is_wished]
        return [held, ConstraintRows(self.factors[is_wished], spare, np.arange(len(spare)), prices)]

    def charge(self, moves: Floats) -> float:
        """What these moves pay for the rows that they break."""
        lacks = np.zeros(len(self.prices))
        np.maximum.at(lacks, self.owners, -self.spare - self.factors @ moves)
        return float(lacks @ self.prices)


def best_moves(
    prices: Floats,
    lowest: Floats,
    highest: Floats,
    rows: ConstraintRows,
    is_kinked: NDArray[np.bool_],
    toss: Floats,
) -> Floats | None:
    """The cheapest moves, or None if HiGHS finds none.

    They begin with pairs, of each of which only one is made. `toss` breaks their ties. A pair
    `is_kinked` unless it is no more than the two ways of one move. Rows are added as the moves come
    to break them, and each round also parts the pairs.
    """
    sizes = abs(rows.factors).max(axis=1, initial=1e-12)
    factors = np.where(abs(rows.factors) > _FAINT_SHARE * sizes[:, None], rows.factors, 0.0)
    is_sparse = np.count_nonzero(factors, axis=1) <= 4
    is_in = is_sparse | _peaks(-rows.spare / sizes + 5) | (factors.size < _ALL_AT_ONCE)
    highest, moves = highest.copy(), None
    pairs = len(is_kinked)
    for turn in range(_ROUNDS):
        programme = LinearProgramme()
        variables = programme.variables(prices, lowest, highest)
        held = programme.rows(-rows.spare[is_in])
        programme.put(held[:, None], variables, factors[is_in])
        owners, places = np.unique(rows.owners[is_in], return_inverse=True)
        programme.put(held, programme.variables(rows.prices[owners])[places])
        if (solution := programme.solve(is_dense=True)) is None:
            break
        moves, paid = solution[variables], np.zeros(len(rows.prices))
        paid[owners] = solution[len(prices) :]
        broken = -(rows.spare + factors @ moves + paid[rows.owners]) / sizes
        is_new = ~is_in & _peaks(broken - 0.05)
        either = moves[: 2 * pairs].reshape(-1, 2)
        is_both = (either > _TOLERANCE).all(axis=1)
        if not (is_new.any() or is_both.any()):
            break
        is_both |= is_kinked & (turn > 0)  # or parting some would only make others so
        highest[(2 * np.arange(pairs) + (either + 1e-3 * toss).argmin(axis=1))[is_both]] = 0
        is_in |= is_new
    return moves


def _peaks(values: Floats) -> NDArray[np.bool_]:
    """Which values are above zero, and no less than their neighbours.

    Rows that follow one another are much alike, so the worst of them stands for all.
    """
    around = np.pad(values, 1, constant_values=-np.inf)
    return np.asarray((values > 0) & (values >= around[:-2]) & (values >= around[2:]))


def whole_moves(
    moves: Floats, prices: Floats, lowest: Floats, highest: Floats, rows: ConstraintRows
) -> Floats:
    """The moves in whole minutes: rounded, and then mended one or two at a time.

    HiGHS takes a hundred times as long.
    """
    moves = moves.round().clip(np.ceil(lowest), np.floor(highest))
    spare: Floats = rows.spare + rows.factors @ moves
    is_near = spare < 3 * abs(rows.factors).max(axis=1, initial=0)
    sharing = np.bincount(rows.owners, spare < 0, len(rows.prices)).clip(1)
    spare, weights = spare[is_near], (rows.prices / sharing)[rows.owners][is_near]
    steps = np.hstack([rows.factors[is_near], -rows.factors[is_near]])
    costs, count = np.concatenate([prices, -prices]), len(moves)

    def changes(moves: Floats, spare: Floats) -> Floats:
        """The change of the whole price, for one more and for one less of each."""
        charges = weights @ (-spare[:, None] - steps).clip(0) - weights @ (-spare).clip(0)
        has_room = np.concatenate([moves + 1 <= highest, moves - 1 >= lowest])
        return np.where(has_room, costs + charges, np.inf)

    def taken(moves: Floats, spare: Floats, step: int) -> tuple[Floats, Floats]:
        moves = moves.copy()
        moves[step % count] += 1 if step < count else -1
        return moves, spare + steps[:, step]

    for _ in range(count):
        first = changes(moves, spare)
        chosen, gain = [int(first.argmin())], -first.min()
        if gain < _TOLERANCE:
            for step in np.argsort(first)[:_PAIRS_TRIED].tolist():
                second = changes(*taken(moves, spare, step))
                if -(first[step] + second.min()) > gain:
                    chosen, gain = [step, int(second.argmin())], -(first[step] + second.min())
        if gain < _TOLERANCE:
            break
        for step in chosen:
            moves, spare = taken(moves, spare, step)
    return moves
