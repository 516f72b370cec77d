"""The compare command. The first scenario is mapped at once, and then each is proved."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ...answer import Answer, Row
from ...context import Context
from ...design.changes import Changes, applied
from ...design.pricing import warn_indicative
from ...design.scenarios.edits import scenario_changes
from ...design.scenarios.premise import known_name, named_scenarios, of_scenario
from ...design.scenarios.works import work_rows
from ...hydraulics.simulator import simulate
from ...limits.checks import excess
from ...limits.simulation import heeding
from ...network.inp import inp_text
from ...network.origin import located, origin
from ...spec.limits import MET, MISSED
from ...spec.methods.comparing.layers import LAYERS
from ...spec.methods.comparing.settings import CompareSettings
from ...spec.problems import InputError, Problem, problem
from ...spec.scenarios import one_line
from .earlier import earlier_trial
from .judging import Judge
from .trial import Trial

_PATIENCE = 100  # a scenario whose tank or control chatters must not hold up the others
_ASSETS = {"tank": "tanks", "main": "pipes", "resized": "pipes", "pump": "pumps", "valve": "valves"}


class _Prepared(NamedTuple):
    """A scenario that has been run, but not yet priced or proved."""

    trial: Trial
    changes: Changes | None = None  # None if it cannot be made or run
    notes: tuple[Problem, ...] = ()


def run(context: Context) -> Answer:
    """Every scenario, beside the network as it is and any answer of the optimiser's."""
    study, monitor = context.study, context.monitor
    settings, scenarios = study.table(CompareSettings), named_scenarios(study)
    numbers = {name: number for number, name in enumerate(scenarios, 1)}
    scenarios.pop(known_name(study, "scenario") or "", None)  # the network has that one already
    shown = known_name(study, "compare.shown")
    shown = shown if shown in scenarios else next(iter(scenarios), None)
    drafts = {shown: _draft(context, shown, scenarios[shown])} if shown else {}
    for name, draft in drafts.items():
        _map_at_once(context, draft.trial, numbers[name])

    trials: dict[int, Trial] = {}
    with heeding(monitor.cancel_if_stopped):  # on the map, each edit stops the proof of the last
        judge = Judge(context)
        monitor.cancel_if_stopped()
        today = judge.trial("", judge.as_it_is, [])
        optimised = earlier_trial(context, Path(settings.result)) if settings.result else None
        if optimised and optimised.run:
            optimised.more.update(judge.low_junctions(optimised.run))
        for done, (name, scenario) in enumerate(scenarios.items()):
            monitor.report("comparing", done / len(scenarios))
            draft = drafts.get(name) or _draft(context, name, scenario)
            trials[numbers[name]] = _proved(context, judge, draft)
            monitor.cancel_if_stopped()
    if settings.optimise and not optimised:
        optimised = _searched(context, judge)
    answer = _answer(context, today, trials, optimised, numbers.get(shown or ""))
    return replace(answer, design=context.baseline)


def _searched(context: Context, judge: Judge) -> Trial | None:
    try:
        design = context.ask_afresh("optimise")
    except InputError as error:
        return Trial("", [replace(problem("optimiser_not_run"), sequels=_causes(context, error))])
    return judge.trial("", design, []) if design else None


def _causes(context: Context, error: InputError) -> tuple[Problem, ...]:
    return tuple(located(p, context.network) for p in error.problems if p.severity == "error")


def _not_run(context: Context, name: str, error: InputError) -> Trial:
    return Trial(name, [of_scenario("scenario_not_run", name, *_causes(context, error))])


def _draft(context: Context, name: str, scenario: Mapping[str, Any]) -> _Prepared:
    wn, prices, notes = context.network, context.prices, list[Problem]()
    try:
        changes = scenario_changes(wn, scenario, prices, notes)
        text = inp_text(model := applied(wn, changes, []))
        works = list(work_rows(changes, model, wn, prices))
        return _Prepared(
            Trial(name, [], text, simulate(text, _PATIENCE), works), changes, (*notes,)
        )
    except InputError as error:
        return _Prepared(_not_run(context, name, error))


def _map_at_once(context: Context, trial: Trial, number: int) -> None:
    if trial.run is None or context.monitor.listener is None:
        return
    wn = context.network
    with suppress(InputError):  # the baseline says why the network cannot be run
        today = (
            context.baseline.run
            if context.has_baseline
            else simulate(inp_text(wn, with_map=False), _PATIENCE)
        )
        row = {"name": trial.name, "number": number, "file": trial.file(number)}
        summary = {"scenarios": [row], "settings": {"report.units": context.study.report.units}}
        found = {"crs": origin(wn).crs, "summary": summary}
        context.monitor.report(
            "comparing", first_map=found | {"layers": trial.tables(number, today, wn)}
        )


def _proved(context: Context, judge: Judge, draft: _Prepared) -> Trial:
    trial = draft.trial
    if draft.changes is None or trial.run is None:
        return trial
    try:
        return judge.scenario(
            trial.name, draft.changes, {trial.inp_text: trial.run}, [*draft.notes]
        )
    except InputError as error:
        return _not_run(context, trial.name, error)


def _answer(
    context: Context,
    today: Trial,
    trials: dict[int, Trial],
    optimised: Trial | None,
    shown: int | None,
) -> Answer:
    study, last = context.study, len(context.study.what_if.scenarios) + 1
    every = trials | ({last: optimised} if optimised else {})
    rows = {
        n: trial.summary(n, today, study.report.units) for n, trial in ({0: today} | every).items()
    }
    beside = {"as_is": rows[0]} | ({"optimised": rows[last]} if optimised else {})
    tables: dict[str, Any] = defaultdict(list, {layer.name: [] for layer in LAYERS})
    for number, trial in every.items():
        for name, own in trial.tables(number, context.baseline.run, context.network).items():
            tables[name] += own
    problems = [said for trial in every.values() for said in trial.said]
    for number, trial in trials.items():
        if trial.missed:
            worst = max(trial.missed, key=excess)
            problems.append(
                of_scenario("scenario_misses", trial.name, worst, count=trial.miss_count)
            )
        given = study.what_if.scenarios[number - 1].get("name", "")
        if one_line(given) not in ("", trial.name):
            problems.append(of_scenario("scenario_renamed", trial.name))
    bought = {_ASSETS.get(each["kind"], "") for trial in every.values() for each in trial.works}
    warn_indicative(bought.intersection(context.prices.indicative()), context.problems)
    verdict = problem(
        "verdict_no_scenarios", tae=rows[0]["cost"]["tae"], currency=study.finance.currency
    )
    if shown is not None:
        said = list(_verdict(trials, trials[shown], rows[shown], rows[0], study.finance.currency))
        verdict = replace(said[0], sequels=(*said[1:],))
    return Answer(
        verdict,
        problems=problems,
        tables=dict(tables),
        summary={"scenarios": [rows[n] for n in trials], "beside": beside, "shown": shown},
        files={file: trial.inp_text for n, trial in every.items() if (file := trial.file(n))},
    )


def _verdict(
    trials: Mapping[int, Trial], trial: Trial, row: Row, today: Row, currency: str
) -> Iterator[Problem]:
    """The sentences of the verdict, which is of the scenario that is shown."""
    if row["cost"] is None:
        yield problem("verdict_scenario_not_run", name=trial.name)
    else:
        code = "verdict_scenario_" + ("cheaper" if round(row["extra_tae"]) < 0 else "dearer")
        code += "" if row["capital"] else "_unbuilt"
        money = {"capital": row["capital"], "extra": abs(row["extra_tae"]), "currency": currency}
        yield problem(code, name=trial.name, **money)
        before_m, after_m = today["min_pressure_m"], row["min_pressure_m"]
        if None not in (before_m, after_m) and round(before_m, 1) != round(after_m, 1):
            yield problem("verdict_scenario_pressure", before=before_m, value=after_m)
        if trial.status == MISSED:
            for code, key in (
                ("verdict_scenario_missed", "new"),
                ("verdict_scenario_worse", "worse"),
            ):
                yield from [problem(code, count=count)] if (count := row[f"misses_{key}"]) else []
        elif trial.status == MET:
            yield problem("verdict_scenario_met")
        else:
            yield problem("verdict_scenario_inherits", count=row["inherited"])
    if len(trials) > 1:
        passed = sum(each.status != MISSED for each in trials.values())
        yield problem("verdict_scenarios", count=len(trials), passed=passed)
