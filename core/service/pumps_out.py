"""Whether each station meets the day with any one of its pumps out."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ..limits.checks import violation
from ..spec.problems import Problem
from .comparing import in_run, no_worse, unfinished
from .runs import RunFigures, ServiceRun

_IDLE_M3 = 0.1
# Of the day's water. A station keeps up if it pumps the first share, and must then go on pumping
# the second: with level controls, a day holds a part of a cycle more or less.
_KEEPS_UP_SHARE, _STILL_SHARE = 0.9, 0.8


@dataclass(frozen=True)
class PumpOut:
    """The day without one pump."""

    station: tuple[str, ...]
    is_idle: bool = False  # on an ordinary day
    misses: tuple[Problem, ...] = ()  # beyond those of an ordinary day
    is_met: bool = True  # at all that meet their limits on an ordinary day
    share: float = 1.0  # that its station pumps of an ordinary day's water
    is_relieved: bool = False  # an idler pump had to be given its controls

    @property
    def keeps_up(self) -> bool:
        """Whether the day is met by other pumps, and not from the tanks."""
        return self.is_met and self.share >= _KEEPS_UP_SHARE


def pumps_out(
    stations: Sequence[Sequence[str]],
    day: ServiceRun,
    made: Callable[[list[ServiceRun]], list[RunFigures]],
    standbys: Container[str] = (),
) -> dict[str, PumpOut]:
    """The day without each pump: under the model's own controls, or else with a relief.

    A station with one of these `standbys`, which have rules to take over by, gets no relief.
    """
    if not stations:
        return {}
    (usual,) = made([day])
    pumped_m3 = {name: usual.pumped_m3.get(name, 0.0) for names in stations for name in names}
    found = {n: PumpOut((*names,), pumped_m3[n] < _IDLE_M3) for names in stations for n in names}

    def tried(runs: dict[str, ServiceRun]) -> dict[str, PumpOut]:
        results = zip(runs, made(list(runs.values())), strict=True)
        return {name: _judged(name, found[name].station, out, usual) for name, out in results}

    found |= tried({n: replace(day, pump_out=n) for n, each in found.items() if not each.is_idle})
    reliefs = {}
    for name, each in found.items():
        if any(pump in standbys for pump in each.station):
            continue
        idlest = min(each.station, key=pumped_m3.__getitem__)
        if (each.misses or not each.keeps_up) and pumped_m3[idlest] < pumped_m3[name]:
            reliefs[name] = replace(day, pump_out=name, relief=idlest)
    for name, relieved in tried(reliefs).items():
        alone = found[name]
        if (relieved.is_met, relieved.keeps_up, -len(relieved.misses)) > (
            alone.is_met,
            alone.keeps_up,
            -len(alone.misses),
        ):
            found[name] = replace(relieved, is_relieved=True)
    return found


def _judged(pump: str, station: tuple[str, ...], out: RunFigures, usual: RunFigures) -> PumpOut:
    found = no_worse(out.checks, usual.checks, "pump_out", pump=pump)
    misses = [each for each in found if each.severity == "violation"]
    if out.halt and not usual.halt:
        misses.append(unfinished(out.halt, out.halt_s, "pump_out", pump=pump))
    is_met = not any(map(_is_usually_met, misses))
    now_m3, usual_m3 = (sum(run.pumped_m3.get(n, 0.0) for n in station) for run in (out, usual))
    return PumpOut(station, False, (*misses,), is_met, now_m3 / usual_m3)


def _is_usually_met(missed: Problem) -> bool:
    """Whether that limit is met there on an ordinary day."""
    return bool(missed.values.get("aim", 0.0) == missed.values["limit"])


def standby_lost(
    before: Mapping[str, PumpOut], after: Mapping[str, PumpOut], new: Container[str]
) -> Iterator[Problem]:
    """The misses with a pump out, where its station met the day before or is new."""
    for pump, out in after.items():
        old = [before[name] for name in out.station if name in before and name not in new]
        if all(name in new or after[name].is_idle for name in out.station):
            old, least_share = [], _KEEPS_UP_SHARE
        else:
            old = [before[pump]] if pump in before and pump not in new else old
            least_share = _STILL_SHARE * all(each.keeps_up for each in old)
        if not all(each.is_met for each in old):
            continue
        is_strict = not any(each.misses for each in old)
        yield from (each for each in out.misses if is_strict or _is_usually_met(each))
        if out.share < least_share:
            short = violation("station_short", pump, out.share, least_share)
            yield replace(in_run(short, "pump_out", aim=least_share, pump=pump), sequels=())
