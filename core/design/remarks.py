"""What any design may cost its owner or its customers, and must therefore say."""

from __future__ import annotations

from ..hydraulics.limits import shortfall
from ..network.origin import located
from ..spec.declared import METHODS
from ..spec.problems import Problem, problem
from ..spec.settings import settings_of
from ..spec.study import Study
from ..spec.text import listing
from .assessment import Assessment

_NOTICED_SHARE = 0.01
_OF_SOME = (
    *("limits.max_pressure_m", "limits.nodes", "limits.loadings", "design.loadings"),
    *("limits.max_age_h", "limits.min_chlorine_mg_per_l", "limits.max_thm_ug_per_l"),
)


def limits_not_held(command: str, study: Study) -> list[Problem]:
    """One study may serve several commands, and a design must not seem to meet what it ignores."""
    ignored = (key for key in _OF_SOME if study[key] and key not in settings_of(command))
    return [problem("limit_not_held", key) for key in ignored if METHODS[command].designs]


def excused(design: Assessment, study: Study, code: str = "limits_excused") -> list[Problem]:
    """A design that meets its limits but for these must not pass for one that meets them all."""
    missed = [each for each in design.problems if each.severity == "inherited"]
    if not missed or study["limits.accept_existing"]:
        return []
    names = dict.fromkeys(located(each, design.model).element for each in missed)
    return [problem(code, count=len(missed), found=listing(list(names)))]


def cure_dearer(cured: list[Problem], extra: float, currency: str) -> Problem:
    worst = max(cured, key=lambda each: shortfall([each]))
    return problem(
        "cure_dearer", worst.element, worst.layer, count=len(cured), extra=extra, currency=currency
    )


def supply_cut(baseline: Assessment, design: Assessment) -> list[Problem]:
    """Where demand depends on pressure, a design can meet its limits and still deliver less."""
    options = design.model.options.hydraulic
    if options.demand_model not in ("PDA", "PDD"):
        return []
    runs = baseline.run, design.run
    before, after = (float(run.outflow_m3s[run.peak, run.has_demand].sum()) for run in runs)
    if after >= (1 - _NOTICED_SHARE) * before:
        return []
    return [
        problem("supply_cut", percent=100 * (1 - after / before), head_m=options.required_pressure)
    ]
