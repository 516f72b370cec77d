"""A network worked both ways: by level triggers, and by a fixed timetable."""

from __future__ import annotations

from itertools import compress

from ...design.changes import Changes, applied
from ...design.operation import Operation
from ...design.retiring import acted_on, watches
from ...design.verification import Assessment
from ...hydraulics.results import HydraulicResults, is_running
from ...network.held_controls import controls_of
from ...network.inp import inp_text
from ...operation.controlled_links import controlled_links
from ...operation.controls import timed
from ...operation.timetable import as_run
from ...operation.triggers import trigger_as_run, triggered, watched_tank
from ...segments.cutting import find_segments
from ...spec.problems import Problem, problem
from ...spec.study import Study


def both_forms(baseline: Assessment, problems: list[Problem]) -> dict[str, str]:
    """The model's text in each form, by the form's name. The first is the network as it is."""
    wn = baseline.model
    on_levels = [c for c in controls_of(wn) if c.enabled and watches(c, wn.tank_name_list, ())]
    names = [n for n in wn.link_name_list if any(n in acted_on(each) for each in on_levels)]
    own, other = ("triggers", "timetable") if names else ("timetable", "triggers")
    names = names or _switched_pumps(baseline.run)
    if not names or not (operation := _as_run(baseline, names, other)):
        problems.append(problem("form_single"))
        return {"own": baseline.inp_text}
    if other == "triggers":
        problems.append(problem("form_derived"))
    return {own: baseline.inp_text, other: inp_text(applied(wn, Changes(operation=operation), []))}


def _switched_pumps(run: HydraulicResults) -> list[str]:
    """The pumps that both run and rest."""
    is_on = is_running(run.pump_flow_m3s[:-1])
    return list(compress(run.pump_ids, is_on.max(axis=0) > is_on.min(axis=0)))


def _as_run(baseline: Assessment, names: list[str], form: str) -> Operation | None:
    """The controls of that form which work these links as the forecast's run did, if any can."""
    wn, run = baseline.model, baseline.run
    partition = find_segments(wn, run, Study(), [])
    links = controlled_links(wn, Study(), names, baseline.limits, run, partition)
    if form == "timetable":
        return timed(wn, links, as_run(run, links))
    triggers = {
        link.id: trigger_as_run(wn, run, link, tank)
        for link in links
        if (tank := watched_tank(wn, partition, [link.id]))
    }
    watching = [link for link in links if link.id in triggers]
    return triggered(wn, watching, triggers) if triggers else None
