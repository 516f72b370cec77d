"""A network worked both ways: by level triggers, and by a fixed timetable."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.changes import Changes, applied
from ...design.operation import Operation
from ...design.retiring import acted_on, watches
from ...design.verification import Assessment
from ...hydraulics.results import HydraulicResults, is_running
from ...limits.limits import PumpRules
from ...limits.pumping import Duty
from ...network.held_controls import controls_of
from ...network.inp import inp_text
from ...operation.controlled_links import switches_of
from ...operation.controls import timed
from ...operation.timetable import as_run
from ...segments.cutting import find_segments
from ...spec.problems import Problem, problem
from ...spec.study import Study
from ...spec.units import DAY_S
from ..master_plan.building import Worked, operation_of
from ..master_plan.offers import Offers
from ..master_plan.operating import banks_of, follow
from ..master_plan.space import Space


def both_forms(found: Assessment, problems: list[Problem]) -> dict[str, str]:
    """Their texts, by spec.messages.FORM_NAMES. The first is the network as it is."""
    wn, run = found.model, found.run
    on_levels = [c for c in controls_of(wn) if c.enabled and watches(c, wn.tank_name_list, ())]
    links = [n for n in wn.link_name_list if any(n in acted_on(each) for each in on_levels)]
    own, other = ("triggers", "timetable") if links else ("timetable", "triggers")
    if not (links := links or list(_switched(run))) or not (made := _other(wn, run, links, other)):
        problems.append(problem("form_single"))
        return {"own": found.inp_text}
    problems += [problem("form_derived")] * (other == "triggers")
    return {own: found.inp_text, other: inp_text(applied(wn, Changes(operation=made), []))}


def _switched(run: HydraulicResults) -> Iterator[str]:
    """The pumps that both run and rest."""
    is_on = is_running(run.pump_flow_m3s[:-1])
    return (name for name, own in zip(run.pump_ids, is_on.T, strict=True) if np.ptp(1 * own))


def _other(
    wn: WaterNetworkModel, run: HydraulicResults, links: list[str], form: str
) -> Operation | None:
    partition, duty = find_segments(wn, run, Study(), []), Duty(dict.fromkeys(links, PumpRules()))
    switches = switches_of(wn, Study(), links, duty, run, partition)
    if form == "timetable":
        return timed(wn, Worked(list(switches), run.clock_start_s), as_run(run, switches))
    banks = tuple(b for b in banks_of(wn, partition, switches, (), has_triggers=True)[1] if b.tank)
    space = Space(Offers((), (), (), ()), switches, banks, (True,), DAY_S, 1, run.clock_start_s)
    follow(space, genes := np.zeros_like(space.tops), run)
    return operation_of(wn, space, space.plan(space.tidy(genes)))
