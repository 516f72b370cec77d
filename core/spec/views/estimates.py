"""Money as page one gives it: rounded, as every sum there is an estimate."""

from __future__ import annotations

from collections.abc import Sequence
from math import floor

from .reader import ResultReader

_FIGURES = 3


def _step(amount: float, figures: int) -> int:
    return int(10 ** max(0, len(str(floor(abs(amount)))) - figures))


def estimate(amount: float) -> int:
    """The amount to three figures."""
    step = _step(amount, _FIGURES)
    return step * round(amount / step)


def about(result: ResultReader, amount: float) -> str:
    return result.money(estimate(amount))


def adding_up(amounts: Sequence[float]) -> list[int]:
    """The amounts, so rounded that they add up to their sum to four figures. None is lost."""
    total = sum(amounts)
    step = min([_step(total, _FIGURES + 1), *(_step(each, 1) for each in amounts if each)])
    steps = [floor(each / step) for each in amounts]
    by_remainder = sorted(range(len(steps)), key=lambda n: steps[n] - amounts[n] / step)
    for n in by_remainder[: round(total / step) - sum(steps)]:
        steps[n] += 1
    return [step * each for each in steps]
