"""Whether pumps run so far below their duty that no real one would last."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from ...design.verification import Assessment
from ...hydraulics.project import Floats
from ...hydraulics.pump_curves import duty_point
from ...spec.problems import Problem, problem
from .evaluation import least_share

# Of a pump's duty flow at its speed. Pumps that take over the old controls cannot be staged, and
# may have the old ones' flat efficiency, so they must keep nearer.
PLANNED_SHARE, _TAKEN_OVER_SHARE = 0.3, 0.5
_HIDDEN_SHARE = 0.2  # of their energy: more than a flat efficiency hides of any new station's


def throttled_share(design: Assessment) -> float | None:
    """The least share of the design's new pumps, if it is less than its standard allows."""
    station = design.changes.station
    if not (station and design.verifier.prices.study.standard.asks_anything):
        return None
    share = least_share(design.run, {each.id: each.duty[0] for each in station.pumps})
    return share if share < (_TAKEN_OVER_SHARE if station.takeover else PLANNED_SHARE) else None


def is_flattered(baseline: Assessment, old: Iterable[str]) -> bool:
    """Whether a flat efficiency hides so much of what the old pumps use, that new ones with a
    curve could not be compared with them. Indicative pumps then get the flat one too."""
    run, old = baseline.run, sorted(old)
    used_kw = run.daily_mean(run.pump_power_kw[:, np.isin(run.pump_ids, old)]).sum()
    hidden_kw = run.daily_mean(_hidden_kw(baseline, _flat_duties_m3s(baseline, old))).sum()
    return bool(hidden_kw > _HIDDEN_SHARE * used_kw)


def of_flat_efficiency(baseline: Assessment, old: Iterable[str]) -> Iterator[Problem]:
    """A warning of what old pumps with no efficiency curve would pay with that of a new one."""
    prices, run, duties_m3s = (
        baseline.verifier.prices,
        baseline.run,
        _flat_duties_m3s(baseline, old),
    )
    if (least := least_share(run, duties_m3s)) >= _TAKEN_OVER_SHARE:
        return
    hourly = _hidden_kw(baseline, duties_m3s) * run.price_per_kwh
    extra = 24 * prices.bill_days * float(run.daily_mean(hourly).sum())
    currency = prices.study.finance.currency
    yield problem("efficiency_flat", value=100 * least, extra=extra, currency=currency)


def _flat_duties_m3s(baseline: Assessment, old: Iterable[str]) -> dict[str, float]:
    """The duty flows of those old pumps whose efficiency nobody has given, under a standard."""
    study = baseline.verifier.prices.study
    if not study.standard.asks_anything or study.energy.efficiency is not None:
        return {}
    return {
        each.name: duty_point(each.get_pump_curve().points)[0]
        for each in map(baseline.model.get_link, sorted(old))
        if each.pump_type == "HEAD" and not each.efficiency_curve_name
    }


def _hidden_kw(baseline: Assessment, duties_m3s: Mapping[str, float]) -> Floats:
    """By instant and pump: what those would draw besides, with the curve of an indicative pump."""
    run = baseline.run
    columns = [run.pump_ids.index(name) for name in duties_m3s]
    full_m3s = run.pump_flow_m3s[:, columns] / run.pump_speed[:, columns].clip(0.1)
    shares = np.ones_like(run.pump_power_kw)
    shares[:, columns] = (full_m3s / list(duties_m3s.values())).clip(0.05, 1.5)
    return run.pump_power_kw * (1 / (shares * (2 - shares)) - 1)
