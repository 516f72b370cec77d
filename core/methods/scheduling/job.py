"""The schedule command: set up, plan, search, find triggers, verify, and say what was found."""

from __future__ import annotations

from ...answer import Answer
from ...context import Context
from ...design.study_limits import assumed_quality
from ...spec.problems import problem
from . import remarks
from .deficiencies import with_old_misses
from .forms import ScheduleForms
from .freshness import qualities
from .hydrants import with_telling_fires
from .network import scheduled_network
from .ranking import freshness_front, ranked
from .results import as_answer
from .stages import ScheduleStages
from .tightening import within_quiet_week

_HURRIED_RUNS = 120  # fewer do not finish even the first timetables


def run(context: Context) -> Answer:
    """The cheapest way found of working the pumps, beside the other forms."""
    study, budget, monitor, said = context.study, context.budget, context.monitor, context.problems
    is_plain = study.schedule.method == "ielgp"
    monitor.report("programming")
    if not is_plain:
        context.workers.start()  # they load while the network is looked at
    network, doubted = with_old_misses(context, with_telling_fires(scheduled_network(context)))
    if study.standard.weeks:
        network = within_quiet_week(network, context.service)
    said += remarks.of_the_network(network)
    monitor.cancel_if_stopped()
    stages = ScheduleStages(context, network)
    scheduling = stages.plain() if is_plain else stages.full(doubted)
    _choose(context, scheduling)
    if (study.schedule.freshness or not study.quality.skip) and not monitor.stopped:
        _add_quality(context, scheduling)
    scheduling.front = freshness_front(scheduling.front)

    network, design = stages.network, scheduling.forms[scheduling.chosen].design
    is_hopeless = is_plain or any(each.code == "pumps_short" for each in said)
    said += remarks.of_the_design(network, design, 0 if is_hopeless else budget.evaluations)
    said += remarks.of_the_choice(network, scheduling)
    if not ("triggers" in scheduling.forms or is_plain or monitor.stopped):
        said.append(problem("triggers_none"))
    if design.feasible and budget.is_late and budget.evaluations < _HURRIED_RUNS:
        said.append(problem("schedule_hurried", count=budget.evaluations))
    if len(scheduling.front) == 1:
        said.append(problem("freshness_single"))
    return as_answer(remarks.verdict(network, design, scheduling.chosen), scheduling, study)


def _choose(context: Context, scheduling: ScheduleForms) -> None:
    """Chooses the form that was asked for or the present controls, unless both miss a limit."""
    forms, wanted = scheduling.forms, context.study.schedule.form
    if not any(each.design.feasible for each in forms.values()):
        for form in forms.values():  # the study may accept more than the search aimed for
            judged = context.verifier(form.design.limits.accepted).judge(form.design)
            form.design = context.prove(judged)
    rivals = [name for name in forms if name in ("own", wanted)]
    if not any(forms[name].design.feasible for name in rivals):
        rivals = list(forms)
    scheduling.chosen = min(rivals, key=lambda name: ranked(forms[name].design))
    if scheduling.chosen not in ("own", wanted) and forms[scheduling.chosen].design.feasible:
        context.problems.append(problem("form_misses", "schedule.form"))


def _add_quality(context: Context, scheduling: ScheduleForms) -> None:
    """Gives each form the age and the chlorine of its water."""
    limits, forms = context.limits, [*scheduling.forms.values(), *scheduling.front]
    if "chlorine_low" not in limits:  # or it has been said
        context.problems += assumed_quality(limits, context.study, ["chlorine_low"])
    texts = list(dict.fromkeys(each.design.inp_text for each in forms))
    period_s = int(context.baseline.run.times_s[-1])
    measured = qualities(texts, period_s, limits.chlorine, context.workers, context.monitor)
    for form in forms:
        form.quality = measured[texts.index(form.design.inp_text)]
