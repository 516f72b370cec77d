"""What any design may cost its owner or its customers, and must therefore say."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import replace
from math import inf, pi

from ..limits.checks import excess, misses
from ..limits.limits import Existing, Miss
from ..network.origin import located, origin
from ..spec.limits import LIMITS
from ..spec.problems import Problem, problem
from ..spec.study import Study
from ..spec.text import listing
from .outcomes import Incurable
from .restrictions import placeholders
from .station_prices import undrawn_standbys
from .verification import Assessment

_NOTICED_SHARE = 0.01
# A highest pressure that is raised by this much, to above this much, may burst old pipes.
_RAISED_BY_M, _RAISED_TO_M = 10.0, 70.0
_TINY_M3 = 10.0
_OF_SHORT_HOURS = {"run_forbidden", "supply_lost", "tank_not_refilled", "tank_dry"}


def with_existing(verdict: Problem, design: Assessment, code: str) -> Problem:
    """The verdict, followed by the count and the worst of the misses that the design keeps."""
    if not (design.feasible and design.inherited):
        return verdict
    count = problem(code, count=len(design.inherited))
    return replace(verdict, sequels=(*verdict.sequels, count, _worst(design.inherited, design)))


def set_aside(design: Assessment, study: Study) -> Problem:
    """A warning of a design that failed its proof, and of its worst miss; or was only dearer."""
    if design.feasible:
        return problem("design_dearer", tae=design.cost.tae, currency=study.finance.currency)
    said = problem("design_refused", tae=design.cost.tae, currency=study.finance.currency)
    return replace(said, sequels=(_worst(design.violations, design),))


def _worst(missed: list[Problem], design: Assessment) -> Problem:
    """The worst of them, on the ordinary day when it is worst, which need not be the design day."""
    worst, by_run = max(missed, key=excess), design.service.missed if design.service else {}
    usual = (each for run in ("whole", "forecast") for each in by_run.get(run, ()))
    alike = (each for each in usual if (each.code, each.element) == (worst.code, worst.element))
    return replace(located(max([worst, *alike], key=excess), design.model), severity="violation")


def excused(
    design: Assessment,
    always: Existing,
    incurable: Incurable,
    explained: Container[Miss],
    study: Study,
) -> Iterator[Problem]:
    """A warning of the misses that stay, though a design should have cured them."""
    free = {key[:2] for key in always}
    kept = [
        p for p in design.inherited if "run" not in p.values and (p.code, p.element) not in free
    ]
    if kept and not study.limits.accept_existing:
        names = dict.fromkeys(located(each, design.model).element for each in kept)
        said = problem("limits_excused", count=len(kept), found=listing(list(names)))
        others = [key for p in kept if (key := (p.code, p.element)) not in incurable]
        counts = {
            "excused_incurable": len(kept) - len(others),
            "excused_not_found": sum(key not in explained for key in others),
        }
        yield replace(said, sequels=tuple(problem(c, count=n) for c, n in counts.items() if n))


def dearer(as_it_is: Assessment, design: Assessment, study: Study) -> Iterator[Problem]:
    """Why a design costs more than doing nothing, if a limit is the cause.

    `as_it_is` is the network under the design's own limits.
    """
    extra, currency = design.cost.tae - as_it_is.cost.tae, study.finance.currency
    if not design.feasible or extra < 0.5 or not (cured := as_it_is.violations):
        return
    if design.changes.diameters_m.keys() & placeholders(as_it_is.model):  # it had to be laid
        return
    if not as_it_is.limits.is_headloss_general:
        steep = len(cured)
        if not (cured := [each for each in cured if each.code != "headloss_high"]):
            limit = as_it_is.limits["headloss_high"]
            yield problem(
                "headloss_dearer", count=steep, limit=limit, extra=extra, currency=currency
            )
            return
    worst = max(cured, key=excess)
    yield problem(
        "cure_dearer", worst.element, worst.layer, count=len(cured), extra=extra, currency=currency
    )


def standby_priced(as_it_is: Assessment) -> Iterator[Problem]:
    """A note of the standbys that are in the network's cost, though not in its model."""
    whole, prices = as_it_is.whole, as_it_is.verifier.prices
    if found := undrawn_standbys(whole.model, whole.run, prices):
        extra, currency = sum(found) * prices.yearly_share("pumps"), prices.study.finance.currency
        yield problem("standby_priced", count=len(found), extra=extra, currency=currency)


def plant_wanted(design: Assessment, study: Study) -> Iterator[Problem]:
    """The remedy, where a command that sizes no pump with its tank misses a yield or the hours."""
    missed = {each.code for each in design.violations}
    is_of_hours = study.energy.pumping_hours and missed & _OF_SHORT_HOURS
    if is_of_hours or "source_flow_high" in missed:
        yield problem("plant_wanted")


def dry_features(baseline: Assessment) -> Iterator[Problem]:
    """A warning of the junctions at which being below zero is taken as a feature of the model."""
    if features := baseline.limits.feature_pressures_m:
        names = [origin(baseline.model).users_id("junctions", name) for name in features]
        yield problem("dry_features", count=len(names), found=listing(names))


def dry_lower(baseline: Assessment, design: Assessment) -> Iterator[Problem]:
    """A warning if the limits let a design take junctions without demand further below zero."""
    was_m, now_m = baseline.worst("pressure_low"), design.worst("pressure_low")
    missed, tolerance_m = misses(design.problems), LIMITS["pressure_low"].tolerance
    falls_m = {
        name: fall_m
        for name, before_m in was_m.items()
        if before_m < inf  # or it was cut off
        and (fall_m := min(before_m, 0) - now_m.get(name, inf)) > tolerance_m
        and ("pressure_low", name) not in missed
    }
    if falls_m:
        name = max(falls_m, key=falls_m.__getitem__)
        figures = {"before": was_m[name], "value": now_m[name]}
        yield problem("dry_lower", name, "junctions", None, count=len(falls_m), **figures)


def _has_standard(design: Assessment) -> bool:
    """Whether it is held to a standard, under which one table lists the valves that it needs."""
    return design.verifier.prices.study.standard.asks_anything


def of_new_plant(baseline: Assessment, design: Assessment) -> Iterator[Problem]:
    """What new tanks and pumps bring with them, which their owner may not expect."""
    wn, before, after = baseline.model, baseline.run, design.run
    if shut := sorted(origin(wn).users_id("pumps", name) for name in design.changes.shut_pumps):
        yield problem("old_pumps_shut", found=listing(shut))
    for tank in design.changes.tanks:
        if (volume_m3 := tank.balancing_m3 + tank.emergency_m3) < _TINY_M3:
            yield problem("tank_tiny", tank.node, "junctions", volume_m3=volume_m3)
        if tank.shut_m is not None and not _has_standard(design):
            yield problem("altitude_valve", tank.node, "junctions", level_m=tank.shut_m)
        if (level_m := tank.min_level_m) and _has_standard(design):
            held = {"level_m": level_m, "volume_m3": pi / 4 * tank.diameter_m**2 * level_m}
            yield problem("reserve_below", tank.node, "junctions", None, **held)
    for name, level_m in design.changes.tank_levels_m.items():
        if abs(level_m - (was_m := wn.get_node(name).init_level)) > 1e-6:
            yield problem("start_level", name, "tanks", value=level_m, before=was_m)
    was = dict(zip(before.junction_ids, before.pressure_m.max(axis=0).tolist(), strict=True))
    now = zip(
        after.junction_ids, after.pressure_m.max(axis=0).tolist(), after.has_demand, strict=True
    )
    raised = [
        (value - was[name], name, value)
        for name, value, has_demand in now
        if has_demand and value > max(was[name] + _RAISED_BY_M, _RAISED_TO_M)
    ]
    if raised:
        _, name, value = max(raised)
        figures = {"count": len(raised), "before": was[name], "value": value}
        yield problem("pressure_raised", name, "junctions", None, **figures)


def of_new_station(design: Assessment) -> Iterator[Problem]:
    """How a new station's pumps take over from the old ones."""
    changes, users_id = design.changes, origin(design.model).users_id
    for name in changes.station.bypasses if changes.station and not _has_standard(design) else ():
        yield problem("bypass_checked", users_id("pipes", name), "pipes")
    if takeover := changes.station and changes.station.takeover:
        pairs = takeover.successors.items()
        found = "; ".join(f"{', '.join(new)} ({users_id('pumps', name)})" for name, new in pairs)
        yield problem("controls_taken_over", found=found)
        if design.verifier.prices.has_standby and not takeover.standby:
            yield problem("standby_by_hand")


def supply_cut(baseline: Assessment, design: Assessment) -> Iterator[Problem]:
    """A warning if demand depends on pressure, and the design delivers less than the network."""
    options = design.model.options.hydraulic
    runs = baseline.run, design.run
    before, after = (float(run.outflow_m3s[run.peak, run.has_demand].sum()) for run in runs)
    if options.demand_model in ("PDA", "PDD") and after < (1 - _NOTICED_SHARE) * before:
        percent = 100 * (1 - after / before)
        yield problem("supply_cut", percent=percent, head_m=options.required_pressure)
