"""Whether a network is built or planned, where its study does not say."""

from __future__ import annotations

from wntr.network import WaterNetworkModel

from ..network.origin import origin
from ..spec.problems import Problem, problem
from ..spec.study import Study
from .restrictions import placeholders


def with_basis(study: Study, wn: WaterNetworkModel, problems: list[Problem]) -> Study:
    """The study with a basis. To take a plan as built only forgoes a saving. To take a built
    network as a plan invents one, so that needs a network with no sizes at all."""
    if study.finance.basis is not None:
        return study
    is_plan = _has_no_sizes(wn)
    problems.append(problem("basis_planned" if is_plan else "basis_built"))
    return study.with_values({"finance.basis": "new" if is_plan else "upgrade"})


def _has_no_sizes(wn: WaterNetworkModel) -> bool:
    known = origin(wn)
    assumed = {
        name
        for layer, name, _, bases in known.reading.assumed
        if layer == "pipes" and "diameter" in bases
    }
    unsized = {name for name in wn.pipe_name_list if known.users_id("pipes", name) in assumed}
    unsized.update(placeholders(wn))
    # A check valve that was drawn as a point becomes a pipe, with the size of those beside it.
    return bool(unsized) and all(name in unsized or pipe.check_valve for name, pipe in wn.pipes())
