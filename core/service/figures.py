"""The figures of a proof, before and after, as summary.json and the map hold them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict
from itertools import chain
from statistics import median
from typing import Any

from ..design.verification import Assessment, status_of
from ..hydraulics.fires import KEPT
from ..hydraulics.mishaps import LARGE_NETWORK
from ..hydraulics.project import EpanetError
from ..hydraulics.quality import settled_quality
from ..hydraulics.threads import side_by_side
from ..limits.bursts import burst_losses_lps
from ..limits.emergencies import available_fire_lps
from ..limits.measures import tank_dry
from ..limits.simulation import Simulation
from ..network.origin import origin
from ..spec.problems import InputError, Problem
from ..spec.service import RUN_NAMES, STANDARDS, WEEKS
from ..spec.study import Study
from .proving import Prover
from .service import Service
from .storage import storage_hours

Figures = dict[str, Any]

_KEYS = (
    *("median_fire_lps", "least_fire_lps", "fire_junctions", "storage_h", "burst_loss_share"),
    *("burst_pipe", "max_age_h", "mean_age_h", "pumps_may_fail"),
)
_FIRE_NOISE_LPS = 0.01
_PATIENCE = 100


def unproved(study: Study) -> Figures:
    """The key `service` where nothing is proved beyond the design day."""
    figures = asdict(study.standard)
    return {
        "standard": figures.pop("name"),
        "figures": figures,
        "before": None,
        "after": None,
        "runs": [],
    }


def service_figures(
    prover: Prover, design: Assessment, is_over: Callable[[], bool]
) -> tuple[Figures, dict[str, Figures]]:
    """The key `service` for a proved design, and the fields that junctions gain.

    Once the time `is_over`, bursts and water age are left out.
    """
    before, after = prover.before, design.service
    services = [each for each in dict.fromkeys((before, after)) if each]
    for service in services if "pump_out" in prover.runs else ():
        _ = service.pumps_out  # it cannot be left out, and so comes before all that can
    measure_figures(prover, services, is_over)
    sides = {each: _side(each, prover) for each in services}
    (was, had_lps), (now, has_lps) = sides[before], sides[after] if after else (None, {})
    asked = {*prover.runs, *(["fire"] if before.study.standard.fire_flow_lps else [])}
    # The design day is a part of the model's own run, and its fires are laid on that.
    missed = [*design.problems, *chain(*after.missed.values())] if after else design.problems
    runs = [
        {"name": name, "status": status_of(each for each in missed if _run_of(each) == name)}
        for name in RUN_NAMES
        if name in asked and (after or name == "whole")
    ]
    summary = unproved(before.study) | {"before": was, "after": now, "runs": runs}
    return summary, {"fire_flow_lps": has_lps, "fire_flow_lps_before": had_lps}


def _run_of(found: Problem) -> str:
    return "fire" if found.values.get("name") == KEPT else str(found.values.get("run", "whole"))


def measure_figures(
    prover: Prover, services: Sequence[Service], is_over: Callable[[], bool] = bool
) -> None:
    """Measures what is only reported of these models, unless that was done."""
    monitor = prover.monitor

    def measure(task: tuple[str, Service]) -> None:
        kind, service = task

        def is_stopped() -> bool:
            return monitor.stopped or (kind != "fires" and is_over())

        found: Figures = {}
        with suppress(EpanetError, InputError):  # it is left blank, as no limit hangs on it
            found = found if is_stopped() else _MEASURES[kind](service, is_stopped)
        if found or not is_stopped():
            service.figures[kind] = found

    tasks = [(kind, each) for kind in _MEASURES for each in services if kind not in each.figures]
    monitor.report("proving", 1.0)
    side_by_side(measure, tasks)


def is_measured(service: Service) -> bool:
    """Whether no figure was left out for lack of time."""
    return len(service.figures) == len(_MEASURES)


def _simulation(service: Service) -> Simulation:
    return Simulation(service.whole.run, service.whole.limits, service.inp_text)


def _fires(service: Service, _: object) -> Figures:
    """The fire flow of each customer."""
    return available_fire_lps(_simulation(service), service.study)


def _bursts(service: Service, _: object) -> Figures:
    run = service.whole.run
    if not (run.has_demand.any() and (lost_lps := burst_losses_lps(_simulation(service)))):
        return {}
    pipe = max(lost_lps, key=lost_lps.__getitem__)
    return {
        "burst_loss_share": lost_lps[pipe] / (1000 * float(run.wanted_m3s.max())),
        "burst_pipe": origin(service.model).users_id("pipes", pipe),
    }


def _ages(service: Service, is_stopped: Callable[[], bool]) -> Figures:
    run = service.whole.run
    # In a large network it would take minutes.
    is_wanted = len(run.junction_ids) <= LARGE_NETWORK or "age_high" in service.whole.limits
    if service.study.quality.skip or not (is_wanted and run.has_demand.any()):
        return {}
    period_s = int(run.times_s[-1])
    ages_h = settled_quality(service.inp_text, period_s, patience=_PATIENCE, is_stopped=is_stopped)
    return {"max_age_h": float(ages_h.worst[run.has_demand].max()), "mean_age_h": ages_h.mean}


_MEASURES: dict[str, Callable[[Service, Callable[[], bool]], Figures]] = {
    "fires": _fires,
    "bursts": _bursts,
    "ages": _ages,
}


def _side(service: Service, prover: Prover) -> tuple[Figures, Figures]:
    """The figures of one model, and the fire flow of each customer. A stop leaves some out."""
    whole, study, run, runs = service.whole, service.study, service.whole.run, prover.runs
    figures = _pressures(service, _simulation(service), [name for name in runs if name in WEEKS])
    pumps = set(run.pump_ids) - whole.changes.shut_pumps
    figures |= {"customers": int(run.has_demand.sum()), "pumps": len(pumps)}
    figures |= dict.fromkeys(_KEYS) | {"storage_h": storage_hours(service.storage)}
    if "pump_out" in runs:
        count = sum(each.is_met for name, each in service.pumps_out.items() if name in pumps)
        figures["pumps_may_fail"] = None if prover.monitor.stopped else count
    if flows_lps := service.figures.get("fires", {}):
        full_lps = study.standard.fire_flow_lps or STANDARDS["utility"].fire_flow_lps
        figures |= {
            "median_fire_lps": median(flows_lps.values()),
            "least_fire_lps": min(flows_lps.values()),
            "fire_junctions": sum(q > full_lps - _FIRE_NOISE_LPS for q in flows_lps.values()),
        }
    figures |= service.figures.get("bursts", {}) | service.figures.get("ages", {})
    return figures, {name: round(lps, 2) for name, lps in flows_lps.items()}


def _pressures(service: Service, simulation: Simulation, weeks: Sequence[str]) -> Figures:
    """The range of the customers' pressures in each run, and in those at forecast demand."""

    def of_run(range_m: Sequence[float] | None, dry_h: Sequence[float], halt: str) -> Figures:
        lowest_m, highest_m = range_m or (None, None)
        dry = sum(hours > 0 for hours in dry_h)
        pressures = {"min_pressure_m": lowest_m, "max_pressure_m": highest_m}
        return pressures | {"dry_tanks": dry, "finished": not halt}

    own_m = simulation.run.pressure_m[:, simulation.run.has_demand]
    range_m = (float(own_m.min()), float(own_m.max())) if own_m.size else None
    runs = {"whole": of_run(range_m, next(tank_dry(simulation)).worst.tolist(), "")}
    for name in weeks:
        week = service.run(name)
        runs[name] = of_run(week.pressures_m, [*week.worst("tank_dry").values()], week.halt)
    usual = [each for name, each in runs.items() if name in ("whole", "forecast")]
    return {"runs": runs} | {
        key: pick((each[key] for each in usual if each[key] is not None), default=None)
        for key, pick in (("min_pressure_m", min), ("max_pressure_m", max))
    }
