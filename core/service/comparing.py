"""What "no worse" means, for each element in each run. Workers import this."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import replace

from ..limits.checks import Check, violation
from ..limits.limits import SOLVER_NOISE, Limits
from ..spec.limits import LIMITS
from ..spec.problems import Problem, problem
from ..spec.text import hours_minutes

_NOTHING_ACCEPTED = Limits({})
_USUAL_SHARE = 0.02  # the tolerance, where a row has none of its own


def no_worse(
    checks: Iterable[Check],
    before: Iterable[Check],
    run: str,
    unexcused: Container[tuple[str, str]] = (),
    **more: object,
) -> Iterator[Problem]:
    """The misses of these checks. One is inherited if the same run `before` had it, as badly.

    Each says in which run it came and when, what the figure was before, and at what to aim.
    """
    had = {
        (check.code, name, check.case): value
        for check in before
        for name, value in zip(check.ids, check.worst.tolist(), strict=True)
    }
    for check in checks:
        row = LIMITS[check.code]
        for missed, time_s in zip(
            check.violations(_NOTHING_ACCEPTED), check.missed_at_s, strict=True
        ):
            limit = aim = missed.values["limit"]
            values = {"time_s": time_s, **more}
            if (old := had.get((check.code, missed.element, check.case))) is not None:
                values["before"] = old if abs(old) < float("inf") else None
                is_excused = (check.code, missed.element) not in unexcused
                if is_excused and row.sign * (old - limit) > (-SOLVER_NOISE if limit else 0):
                    aim = old + row.sign * (row.tolerance or _USUAL_SHARE * abs(old))
            if row.sign * (missed.values["value"] - aim) <= 0:
                missed = replace(missed, severity="inherited")
            yield in_run(missed, run, aim=aim, **values)


def lacking_longer(
    lack_m: Mapping[str, float], before_m: Mapping[str, float], run: str
) -> Iterator[Problem]:
    """The customers who lack more pressure on average than they did in that run.

    The worst instant alone would let an hour without water become a whole day.
    """
    for name, mean_m in lack_m.items():
        had_m = before_m.get(name, 0.0)
        if mean_m > (aim := had_m + LIMITS["pressure_lacking"].tolerance):
            yield in_run(violation("pressure_lacking", name, mean_m, had_m), run, aim=aim)


def in_run(missed: Problem, run: str, **values: object) -> Problem:
    """The same miss, which also says in what run of the proof it came."""
    pump = {"pump": values["pump"]} if "pump" in values else {}
    code = "in_pumps_out" if run == "pump_out" and not pump else f"in_{run}"
    said = (problem(code, "", "", None, **pump),) if run != "storage" else ()
    values = {**missed.values, "run": run, **values}
    return replace(missed, values=values, sequels=(*missed.sequels, *said))


def unfinished(detail: str, time_s: int, run: str, **values: object) -> Problem:
    """The miss of a run that did not reach its end."""
    figures = {"value": 1.0, "limit": 0.0, "time": hours_minutes(time_s), "detail": detail}
    return in_run(problem("run_unfinished", "", "", None, **figures), run, time_s=time_s, **values)
