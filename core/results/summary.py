"""An outcome as the contents of summary.json."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from itertools import compress
from math import inf
from typing import Any

import numpy as np

from ..answer import Outcome
from ..design.verification import Assessment, status_of
from ..hydraulics.fires import KEPT
from ..network.origin import located, origin
from ..spec import VERSION
from ..spec.commands import RESULT_FORMAT, RESULT_SURFACE
from ..spec.limits import LIMITS, MET
from ..spec.mapping import mapping_keys
from ..spec.problems import Problem
from ..spec.settings import settings_of
from ..spec.units import HOUR_S
from .assets import new_assets, retired_rows


def summarise(outcome: Outcome, problems: Sequence[Problem], seconds: float) -> dict[str, Any]:
    """All that summary.json holds."""
    answer, prices, study = outcome.answer, outcome.prices, outcome.prices.study
    design, command = answer.design, outcome.method.name
    verdict = replace(located(answer.verdict, outcome.model), units=study.report.units)
    summary: dict[str, Any] = {
        "format": RESULT_FORMAT,
        "version": VERSION,
        "command": command,
        "verdict": verdict.as_dict(),
        "feasible": design is None or design.feasible,
        "status": design.status if design else MET,
        "seed": study.search.seed,
        "evaluations": answer.evaluations,
        "seconds": round(seconds, 3),
    }
    if design and outcome.baseline:
        summary |= {
            "currency": study.finance.currency,
            "cost": asdict(design.cost),
            "baseline": asdict(outcome.baseline.cost),
            "savings": prices.savings(outcome.baseline.cost, design.cost),
            "energy_cost_per_day": design.bill.cost_per_day,
            "energy_kwh_per_day": design.bill.kwh_per_day,
            "present_cost": prices.present_cost(design.cost),
            **new_assets(outcome, design),
        }
    if design and outcome.method.is_quick:
        summary["run_hours"] = float(design.run.times_s[-1]) / HOUR_S
    if answer.compared:
        summary["design"] = next((n for n, each in answer.compared.items() if each is design), None)
        summary["comparison"] = {
            name: {
                "feasible": each.feasible,
                "status": each.status,
                "cost": asdict(each.cost),
                **new_assets(outcome, each),
            }
            for name, each in answer.compared.items()
        }
        summary["retired"] = [
            {key: r[key] for key in ("id", "layer")} for r in retired_rows(outcome)
        ]
    if answer.surface is not None:
        summary["surface"] = RESULT_SURFACE
    if answer.files:
        summary["files"] = list(answer.files)
    summary |= answer.summary
    if outcome.service is not None:
        summary["service"] = outcome.service
    if design:
        summary["limits"] = list(_margins(design))
    if (reading := origin(outcome.model).reading).mapping:
        summary["input"] = {
            "tool": reading.tool,
            "units": reading.system,
            "rebuilt": reading.is_rebuilt,
            "mapping": dict(mapping_keys(reading.mapping)),
        }
    summary["problems"] = [found.as_dict() for found in problems]
    summary["settings"] = {key: study[key] for key in settings_of(command)}
    return summary


def _margins(design: Assessment) -> Iterator[dict[str, Any]]:
    """The worst value of each quantity that a setting limits, and where it is."""
    limits, run, users_id = design.limits, design.run, origin(design.model).users_id
    customers = set(compress(run.junction_ids, run.has_demand))
    for check in sorted(design.checks, key=lambda each: list(LIMITS).index(each.code)):
        row, worst, local = LIMITS[check.code], check.worst, limits.local.get(check.code, ())
        codes = [row.code]
        if row.code == "pressure_low":  # a customer who is cut off has no pressure
            worst, codes = run.pressure_m.min(axis=0), [row.code, "supply_lost"]
        is_shown = np.isfinite(check.bounds)
        if row.is_always_shown and not is_shown.any():
            is_shown[:] = True
        if row.at_customers:
            is_shown &= check.is_missed | [n in customers or n in local for n in check.ids]
        if not (row.setting and (is_shown := is_shown & np.isfinite(worst)).any()):
            continue
        excess = row.sign * (worst - np.nan_to_num(check.bounds, posinf=0, neginf=0))
        column = int(np.where(is_shown, excess, -inf).argmax())
        element, bound = users_id(row.layer, check.ids[column]), float(check.bounds[column])
        missed = (
            p
            for p in design.problems
            if p.code in codes and p.values.get("name", "") == check.case and "run" not in p.values
        )
        loading = "" if check.case == KEPT else check.case
        yield {
            "setting": "limits.min_pressure_m" if loading else row.setting,
            "code": row.code,
            "sense": row.sense,
            "limit": bound if abs(bound) < inf else None,
            "worst": float(worst[column]),
            "element": f"{element} ({loading})" if loading else element,
            "status": status_of(missed),
        }
