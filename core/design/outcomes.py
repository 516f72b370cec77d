"""When the network as it is beats a design, and what is said of a limit that stays missed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from math import ceil, floor, log10

from ..limits.checks import excess, misses
from ..limits.limits import Existing, Miss
from ..network.origin import located
from ..spec.limits import LIMITS
from ..spec.problems import Problem, problem
from ..spec.study import Study
from ..spec.text import listing
from .verification import Assessment

Incurable = Mapping[Miss, Problem]  # as the strongest design that a command may give misses them

_WORTH_SHARE = 0.5  # of the way to the limits, that a dearer design must come if it misses them
_BETTER_SHARE = 0.01


def is_in_vain(design: Assessment, as_it_is: Assessment, incurable: Incurable) -> bool:
    """Whether a design that misses its limits is a worse answer than the network, which does too.

    It is if it misses others, or if its money cannot buy them or buys little of the way. A network
    that is twice as far from them, and fails to supply its customers, is no answer at all.
    """
    is_nearer = design.score[0] <= _WORTH_SHARE * as_it_is.score[0]
    run = as_it_is.run
    if is_nearer and ((run.cut_off | (run.pressure_m < 0)) & run.has_demand).any():
        return False
    missed = misses(design.violations)
    if missed - misses(as_it_is.violations) or design.score[0] > as_it_is.score[0]:
        return True
    return design.cost.tae > as_it_is.cost.tae and (not is_nearer or bool(missed & {*incurable}))


def buys_nothing(design: Assessment, as_it_is: Assessment, always: Existing) -> bool:
    """Whether a design costs more than the network, and betters no miss that is worth money."""
    free = {key[:2] for key in always}

    def distance(of: Assessment) -> float:
        own = (p for p in of.inherited if "run" not in p.values)
        return sum(excess(p) for p in own if (p.code, p.element) not in free)

    return (
        as_it_is.feasible
        and design.cost.tae > as_it_is.cost.tae + 0.5
        and distance(design) >= (1 - _BETTER_SHARE) * distance(as_it_is)
    )


def beyond_cure(missed: Iterable[Problem], incurable: Incurable) -> list[Problem]:
    """Those of these misses that no design can end, each at the best that can be held."""
    return [incurable[key] for each in missed if (key := (each.code, each.element)) in incurable]


def why_missed(
    given: Assessment, nearest: Assessment, bounds: list[Problem], study: Study, *, is_early: bool
) -> Iterator[Problem]:
    """The sequels of a verdict: whether the limits can be met, the cause, and what would do.

    `bounds` are the misses that are beyond cure. A search `is_early` if it ended for lack of time.
    """
    left = misses(given.violations)
    missed = bounds or [p for p in nearest.violations if (p.code, p.element) in left]
    missed = missed or nearest.violations or given.violations  # it ends those, but misses others
    worst = max(missed, key=excess)
    yield problem("cause_incurable" if bounds else "cause_time" if is_early else "cause_not_found")
    yield replace(located(worst, nearest.model), severity="violation")
    row = LIMITS.get(worst.code)
    if not (row and row.setting) or study[row.setting] != worst.values["limit"]:
        return  # its setting is not the figure itself, or a table gave that
    if not bounds and nearest.service:  # a week may ask for more than the day that is quoted
        in_runs = (p for found in nearest.service.missed.values() for p in found)
        missed = [*missed, *(p for p in in_runs if p.severity == "violation")]
    alike = [p for p in missed if (p.code, p.values["limit"]) == (row.code, study[row.setting])]
    if (value := row.sign * max(row.sign * p.values["value"] for p in alike)) > 0:
        step = 10.0 ** (floor(log10(value)) - 2)
        rounded = step * (ceil if row.sign > 0 else floor)(round(value / step, 6))
        names = sorted({located(p, nearest.model).element for p in alike})
        # A whole town must not lose its pressure for the sake of one house on a hill.
        if bounds and row.code == "pressure_low" and 2 * len(names) < given.run.has_demand.sum():
            yield problem("least_change_local", found=listing(names), value=rounded)
        else:
            yield problem("least_change", row.setting, value=rounded)
