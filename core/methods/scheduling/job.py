"""The schedule command: set up, plan, search, find triggers, verify, and say what was found."""

from __future__ import annotations

from dataclasses import replace
from math import ceil, inf

from ...answer import Answer
from ...context import Context
from ...design.study_limits import assumed_quality
from ...design.verification import Assessment
from ...hydraulics.quality import MOST_DAYS
from ...limits.pumping import PUMPING_CODES
from ...search.deadline import until_spent
from ...spec.problems import problem
from ...spec.units import DAY_S
from . import remarks
from .deficiencies import accepting, with_old_misses
from .forms import ScheduleForms
from .freshness import qualities
from .hydrants import with_telling_fires
from .network import ScheduledNetwork, scheduled_network, with_groups
from .ranking import freshness_front, ranked
from .results import as_answer
from .retuning import level_bands
from .stages import ScheduleStages
from .tightening import within_quiet_week
from .workable import workable

# Rough times on one core, which only decide what is begun. An instant costs as much as so many
# links more; and the first timetables take a time for each link, instant and tank.
_LINKS_AN_INSTANT, _TIMETABLE_S, _OTHER_TANKS, _QUALITY_S = 300, 2.7e-5, 1, 4e-7
_TIMETABLE_SHARE, _QUALITY_SHARE = 0.4, 0.15  # of the time, at most
_DRY_SHARE = 0.04  # for timetables where the pumps cannot keep a tank filled, as few then pass
_UNTIMED_S, _FEWEST_RUNS = 30.0, 300  # with no clock, timetables that take longer need so many runs
_QUALITY_GRACE_S = 5.0  # after the budget


def run(context: Context) -> Answer:
    """The cheapest way found of working the pumps, beside the other forms."""
    study, budget, monitor, said = context.study, context.budget, context.monitor, context.problems
    is_plain = study.schedule.method == "ielgp"
    monitor.report("programming")
    if not is_plain:
        context.workers.start()  # they load while the network is looked at
    network = with_telling_fires(scheduled_network(context))
    operable = (*PUMPING_CODES, "level_low", "level_high")
    kept = {each for each in context.deficiencies.excusable if each[0] not in operable}
    as_it_is = accepting(context, network, kept)
    said += remarks.of_the_network(network)
    monitor.cancel_if_stopped()
    keep_s = _quality_seconds(context, network) - _QUALITY_GRACE_S
    keep_s = max(keep_s, 0.0) if keep_s < _QUALITY_SHARE * budget.left_s < inf else 0.0
    if is_plain or _has_time_for_timetables(context, as_it_is):
        network, doubted = with_old_misses(context, with_groups(network))
        if study.standard.weeks:
            network = within_quiet_week(network, context.service)
            network = network if is_plain else workable(network)
        monitor.cancel_if_stopped()
        stages = ScheduleStages(context, network, as_it_is, keep_s)
        scheduling = stages.plain() if is_plain else stages.full(doubted)
    else:
        stages = ScheduleStages(context, as_it_is, as_it_is, keep_s)
        scheduling = stages.retuned()
    _choose(context, stages, scheduling)
    if (study.schedule.freshness or not study.quality.skip) and not monitor.stopped:
        _add_quality(context, network, scheduling)
    scheduling.front = freshness_front(scheduling.front)

    network, design = stages.network, scheduling.forms[scheduling.chosen].design
    is_hopeless = is_plain or any(each.code == "pumps_short" for each in said)
    said += remarks.of_the_design(network, design, 0 if is_hopeless else budget.evaluations)
    said += remarks.of_the_choice(network, scheduling)
    if stages.has_no_triggers and not monitor.stopped:
        said.append(problem("triggers_none"))
    if len(scheduling.front) == 1:
        said.append(problem("freshness_single"))

    def as_it_is_instead(rival: Assessment) -> Answer:
        forms = scheduling.forms | {"own": replace(scheduling.forms["own"], design=rival)}
        kept = replace(scheduling, forms=forms, chosen="own")
        return as_answer(remarks.verdict(network, rival, "own"), kept, study)

    answer = as_answer(remarks.verdict(network, design, scheduling.chosen), scheduling, study)
    if budget.left_s < inf and any(each.code == "timetable_skipped" for each in said):
        answer = replace(answer, summary=answer.summary | {"more_time_helps": True})
    return replace(answer, instead=as_it_is_instead)  # which is its only rival


def _work(network: ScheduledNetwork) -> float:
    """The size of the run that is searched, in links solved."""
    return network.problem.work * (1 + _LINKS_AN_INSTANT / len(network.baseline.run.link_ids))


def _has_time_for_timetables(context: Context, as_it_is: ScheduledNetwork) -> bool:
    """Whether to seek one. It is left out only where the present controls can be improved."""
    study, budget = context.study, context.budget
    may_stay = study.standard.weeks and as_it_is.baseline.feasible
    if study.schedule.freshness or not (may_stay and level_bands(as_it_is)):
        return True
    needed_s = _TIMETABLE_S * _work(as_it_is) * (len(as_it_is.problem.tanks) + _OTHER_TANKS)
    has_time = needed_s < _UNTIMED_S or (budget.max_evaluations or inf) >= _FEWEST_RUNS
    runs_dry = any(context.service.run("forecast").worst("tank_dry").values())
    needed_s /= min(context.workers.count, 4) * (_DRY_SHARE if runs_dry else _TIMETABLE_SHARE)
    if budget.left_s < inf:
        has_time = needed_s < budget.left_s - 2 * context.prover.seconds
        needed_s += 3 * context.prover.seconds + budget.seconds
    if not has_time:
        context.problems.append(problem("timetable_skipped", seconds=10 * ceil(needed_s / 10)))
    return has_time


def _quality_seconds(context: Context, network: ScheduledNetwork) -> float:
    """About what it takes to follow the age and the chlorine of two forms, if that is asked."""
    study = context.study
    forms = 12 if study.schedule.freshness else 0 if study.quality.skip else 2
    runs = 2 * forms * MOST_DAYS * DAY_S / network.problem.horizon_s
    return _QUALITY_S * _work(network) * runs / min(context.workers.count, 2 * forms or 1)


def _choose(context: Context, stages: ScheduleStages, scheduling: ScheduleForms) -> None:
    """Chooses the form that was asked for or the present controls, unless both miss a limit.

    Under a standard, any form that betters the present controls comes before them.
    """
    forms, study, wanted = scheduling.forms, context.study, context.study.schedule.form
    if not any(each.design.feasible for each in forms.values()):
        for form in forms.values():  # the study may accept more than the search aimed for
            judged = context.verifier(form.design.limits.accepted).judge(form.design)
            form.design = context.prove(judged) if judged.feasible or judged.service else judged
    rivals = [name for name in forms if name in ("own", wanted)]
    if not any(forms[name].design.feasible for name in rivals):
        rivals = list(forms)
    elif study.standard.weeks and forms["own"].design.feasible:
        better = [n for n in forms if n != "own" and stages.betters(forms[n].design)]
        rivals = [wanted] if wanted in better else better or ["own"]
    scheduling.chosen = min(rivals, key=lambda name: ranked(forms[name].design))
    is_skipped = any(each.code == "timetable_skipped" for each in context.problems)
    is_other = scheduling.chosen not in ("own", wanted) and not is_skipped
    if is_other and forms[scheduling.chosen].design.feasible:
        context.problems.append(problem("form_misses", "schedule.form"))


def _add_quality(context: Context, network: ScheduledNetwork, scheduling: ScheduleForms) -> None:
    """Gives each form the age and the chlorine of its water, as far as the time allows."""
    limits, by_name = context.limits, scheduling.forms
    forms = [by_name[scheduling.chosen], *by_name.values(), *scheduling.front]
    texts = list(dict.fromkeys(each.design.inp_text for each in forms))
    period_s = int(context.baseline.run.times_s[-1])
    budget = context.budget.part(1.0, -_QUALITY_GRACE_S)
    measured = []
    if _quality_seconds(context, network) < 3 * budget.left_s:  # it may settle early
        monitor = until_spent(context.monitor, budget)
        measured = qualities(texts, period_s, limits.chlorine, context.workers, monitor)
    by_text = dict(zip(texts, measured, strict=False))
    for form in forms:
        form.quality = by_text.get(form.design.inp_text)
    if any(measured) and "chlorine_low" not in limits:  # or it has been said
        context.problems += assumed_quality(limits, context.study, ["chlorine_low"])
    if not measured or (budget.is_late and not all(measured)):
        context.problems.append(problem("quality_late"))
