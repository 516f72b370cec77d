"""A scenario as the network that another question is asked of."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...network.connectivity import unreachable_parts
from ...network.copying import copied
from ...network.demand import apply_demand_pattern
from ...network.inp import inp_text
from ...network.origin import located, origin
from ...network.sections import parse
from ...network.timeline import run_at_least_a_day
from ...spec.problems import InputError, Problem, problem
from ...spec.scenarios import one_line, scenario_names
from ...spec.settings import settings_of
from ...spec.study import Study
from ...spec.text import listing
from ..changes import applied
from .edits import scenario_changes
from .works import work_rows


@dataclass(frozen=True)
class Premise:
    """The network with a scenario's edits made, and what a result says of that."""

    network: WaterNetworkModel
    sequel: Problem  # to the verdict
    summary: dict[str, Any]


def named_scenarios(study: Study) -> dict[str, Mapping[str, Any]]:
    scenarios = study.what_if.scenarios
    return dict(zip(scenario_names(scenarios), scenarios, strict=True))


def known_name(study: Study, key: str) -> str | None:
    """The scenario that a setting names. Raises InputError if the study has none of that name."""
    if study[key] is None:
        return None
    if (name := one_line(study[key])) not in (names := list(named_scenarios(study))):
        raise InputError([problem("scenario_unknown", key, name=name, found=listing(names) or "-")])
    return name


def of_scenario(code: str, name: str, *sequels: Problem, **values: Any) -> Problem:
    """What is said of a scenario by its name. The sequels give no severity of their own."""
    said = problem(code, name, "", next((p.place for p in sequels), None), name=name, **values)
    return replace(said, sequels=tuple(replace(each, severity="info") for each in sequels))


def premise_of(
    command: str, wn: WaterNetworkModel, prices: Prices, problems: list[Problem]
) -> Premise | None:
    """That of the study's `scenario`, if it names one. Raises InputError if that cannot be made."""
    study = prices.study
    if (name := known_name(study, "scenario")) is None:
        return None
    apply_demand_pattern(day := copied(wn), study)
    run_at_least_a_day(day)
    notes: list[Problem] = []
    try:
        changes = scenario_changes(day, named_scenarios(study)[name], prices, notes)
        network = applied(wn, changes, notes)
        if changes.closed:
            found, _ = unreachable_parts(parse(inp_text(network)), origin(wn).ids)
            if found := [each for each in found if each.severity == "error"]:
                raise InputError(found)
        works = list(work_rows(changes, network, wn, prices))
    except InputError as error:
        causes = (located(each, wn) for each in error.problems if each.severity == "error")
        raise InputError([of_scenario("scenario_refused", name, *causes)]) from error
    problems += [of_scenario("scenario_note", name, located(each, network)) for each in notes]
    capital = sum(each.get("cost", 0.0) for each in works)
    tae = sum(each.get("tae", 0.0) for each in works)
    taken = settings_of(command)
    is_in_cost = prices.prices_existing_assets and "finance.basis" in taken
    is_on_top = capital and not is_in_cost and "finance.currency" in taken
    code = "scenario_on_top" if is_on_top else "scenario_asked"
    sequel = of_scenario(code, name, capital=capital, tae=tae, currency=study.finance.currency)
    summary = {"name": name, "capital": capital, "tae": tae, "works": works}
    return Premise(network, sequel, summary | {"is_in_cost": is_in_cost})
