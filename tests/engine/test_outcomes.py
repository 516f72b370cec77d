"""What the runner says of time, of limits that stay missed, and of a model that is unsound."""

import time

import looped
import pytest

import standpipe
from standpipe.core.answer import Answer
from standpipe.core.design.changes import Changes
from standpipe.core.design.reach import out_of_reach
from standpipe.core.hydraulics.simulator import simulate
from standpipe.core.network.inp import inp_text
from standpipe.core.network.loading import load_network
from standpipe.core.runner import run_method
from standpipe.core.search.monitor import Budget, Monitor
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.problems import InputError, problem
from standpipe.core.spec.study import Study

WIDEST = Changes({f"P{number}": 0.6 for number in range(1, 6)})
STRICT = {"limits.accept_existing": False}
CONTROLS = "LINK PU OPEN IF NODE T BELOW 3.2\nLINK PU CLOSED IF NODE T ABOVE 3.9"
FIGHTING = [  # E has its pressure only while P4 is open, and then shuts it
    (CONTROLS, "LINK P4 CLOSED IF NODE E ABOVE 38\nLINK P4 OPEN IF NODE E BELOW 37.9"),
    ("C E 500 150", "C E 500 50"),
]


def outcome_of(context, design):
    context.answer = lambda: Answer(problem("verdict_sound"), design, problems=context.problems)
    return run_method(context)


def codes(problems):
    return [each.code for each in problems]


def late(seconds):
    return Monitor(started_s=time.monotonic() - seconds)


def test_the_best_so_far_never_rises():
    heard = []
    monitor = Monitor(lambda now: heard.append(now.best_tae))
    for tae in (9.0, 7.0, None, 8.0):
        monitor.report("searching", 0.5, tae)
    monitor.without_costs().report("searching", 0.5, 1.0)
    assert heard == [9.0, 7.0, None, 7.0, None]


def test_the_default_time_suits_the_size_and_a_part_keeps_time_back():
    assert [Budget(Study({}), None, n).max_seconds for n in (10, 300, 1200)] == [30, 30, 60]
    budget = Budget(Study({"search.seconds": 100}), time.monotonic() - 40)
    assert budget.part(0.5, keep_s=20).max_seconds == pytest.approx(20, abs=2)


@pytest.mark.parametrize(("given", "ends"), [({}, True), ({"search.seconds": 30}, False)])
def test_only_a_default_budget_ends_once_nothing_is_gained(given, ends):
    budget = Budget(Study(given))
    gains = budget.gains()
    for cost in (100.0, 90.0, 80.0):
        budget.charge(0, 2.0)
        gains.note((0.0, cost))
    assert budget.would_gain and not gains.have_ended
    budget.charge(0, 8.0)
    gains.note((0.0, 79.999))
    assert (budget.would_gain, gains.have_ended) == (False, ends)


@pytest.mark.parametrize("is_shown", [True, False])
def test_a_limit_out_of_reach_leaves_the_network_as_it_is_and_says_what_would_do(
    tmp_path, is_shown
):
    context = looped.context(tmp_path, settings=STRICT | {"limits.min_pressure_m": 50})
    widest = context.verifier().verify(WIDEST)
    context.cannot_cure(widest.violations if is_shown else ())
    answer = outcome_of(context, widest).answer
    assert (answer.design.changes, answer.design.status) == (Changes(), "missed")
    assert (answer.summary["incurable"], answer.summary["out_of_time"]) == (is_shown, False)
    assert list(answer.compared) == ["as_is", "set_aside"]
    cause, worst, change = answer.verdict.sequels
    assert cause.code == ("cause_incurable" if is_shown else "cause_not_found")
    # With no loss in the pipes, C has the tank's lowest head: 50 m, and about 3 m of water.
    assert (worst.element, change.element) == ("C", "limits.min_pressure_m")
    assert 37.5 < change.values["value"] <= worst.values["value"] < 38.2


def test_one_junction_that_stands_too_high_is_given_a_limit_of_its_own(tmp_path):
    (tmp_path / "hill.inp").write_text(
        "[JUNCTIONS]\nA 0 1\nB 0 1\nHill 25 1\n[RESERVOIRS]\nR 40\n[PIPES]\n1 R A 1e4 0.0001 120\n"
        "2 A B 10 0.0001 120\n3 B Hill 10 0.0001 120\n[OPTIONS]\nUnits LPS\n"
    )
    summary = standpipe.size_pipes(tmp_path / "hill.inp", {"search.evaluations": 10}).summary
    assert (summary["status"], summary["incurable"]) == ("missed", True)
    assert "can give it more than 15.0 m" in summary["verdict"]["message"]
    assert "for Hill, or a limit of 14.9 m there alone" in summary["verdict"]["message"]


def test_a_dearer_design_that_cures_nothing_gives_way(tmp_path):
    context = looped.context(tmp_path)
    outcome = outcome_of(context, context.verifier().verify(Changes({"P3": 0.2})))
    assert outcome.answer.design.changes == Changes()
    assert "design_dearer" in codes(outcome.problems)


@pytest.mark.parametrize(
    ("given", "status"), [({}, "met_except_existing"), ({"limits.min_pressure_m": 20}, "missed")]
)
def test_a_budget_that_is_gone_gives_a_proved_answer_and_excuses_no_limit_of_the_user(
    tmp_path, given, status
):
    settings = STRICT | {"search.seconds": 1} | given
    context = looped.context(tmp_path, ("E 11 5", "E 36 5"), settings=settings, monitor=late(60))
    outcome = outcome_of(context, context.verifier().judge(context.baseline))
    assert (outcome.answer.design.status, outcome.answer.summary["more_time_helps"]) == (status, 1)
    assert outcome.answer.summary.get("out_of_time", False) == (status == "missed")
    assert {"search_cut_short", "figures_left_out"} <= {*codes(outcome.problems)}
    assert outcome.service["after"]["burst_pipe"] is None
    assert all(each["finished"] for each in outcome.service["after"]["runs"].values())


@pytest.mark.parametrize(
    ("change", "code", "element"),
    [
        ((CONTROLS, "[STATUS]\nPU Closed"), "supply_never_open", "PU"),
        (("LINK PU OPEN IF NODE T BELOW 3.2", "LINK PU CLOSED AT TIME 1"), "supply_drained", "T"),
        (("[TIMES]", "LINK P3 CLOSED AT TIME 5\nLINK P4 CLOSED AT TIME 5\n[TIMES]"), "supply_shut", "P3"),
        (("E 11 5", "E 70 5"), "supply_weak", "E"),
        (("PU R A", "PU A R"), "supply_backwards", "PU"),
    ],
)  # fmt: skip
def test_a_model_that_leaves_customers_dry_is_told_so_before_the_search(
    tmp_path, change, code, element
):
    heard = []
    context = looped.context(tmp_path, change, monitor=Monitor(heard.append))
    _ = context.baseline
    assert [(each.warning["code"], each.warning["element"]) for each in heard] == [(code, element)]
    assert bool(context.incurable) == (code == "supply_never_open")


def test_the_run_that_failed_last_is_tried_first(tmp_path):
    context = looped.context(tmp_path)
    first, second = (
        context.prove(
            context.verifier().verify(Changes(tank_diameters_m={"T": m})), first_miss=True
        )
        for m in (7.0, 7.1)
    )
    *passed, failed = first.service.missed
    assert passed and list(second.service.missed) == [failed] and not second.feasible


def test_a_busy_week_takes_no_more_than_a_source_yields(tmp_path):
    alone = [("T 50 3 0.5 6 14 0\n", ""), ("P5 C T 100 200 120 0 Open\n", ""), (CONTROLS, "")]
    alone += [("T 1100 0\n", "")]
    settings = {"limits.source_yield_lps": 23, "limits.source_daily_yield_m3": 1300}
    context = looped.context(tmp_path, *alone, settings=settings | STRICT)
    outcome = outcome_of(context, context.baseline)
    (over,) = (each for each in outcome.problems if each.code.startswith("source_"))
    assert (over.values["run"], over.severity) == ("busy", "inherited")
    assert over.values["value"] == pytest.approx(15 * 1.5 * 1.1)
    assert "yield_not_busy" in codes(outcome.problems)  # 1.1 times 1,280 m³


def test_gravity_is_no_excess_of_pressure_where_the_pipes_have_no_size_yet(tmp_path):
    unsized = [(f"{pipe} 500 150", f"{pipe} 500 0.0001") for pipe in ("P3 C E", "P4 E B")]
    context = looped.context(tmp_path, *unsized, ("400 250", "400 0.0001"), ("E 11 5", "E -25 5"))
    bounds = context.limits.bounds("pressure_high", ["C", "E"])
    assert bounds == pytest.approx([70, 50 + 6 + 25], abs=0.01)


def test_a_model_whose_check_valves_cycle_can_still_be_changed(tmp_path, networks):
    path = networks / "richmond" / "Richmond_standard_95.inp"
    context = looped.context(tmp_path)
    context.given = load_network(path, context.study, [])
    wn = context.network
    assert "checks_steadied" in codes(context.problems)
    for _, pipe in sorted(wn.pipes(), key=lambda each: -each[1].length)[:3]:
        pipe.diameter *= 1.05
        assert simulate(inp_text(wn)).times_s[-1] == 86400


def test_a_model_that_balances_keeps_its_own_status_checks(tmp_path):
    context = looped.context(tmp_path)
    options = context.network.options.hydraulic
    assert (options.checkfreq, options.maxcheck) == (2, 10)


@pytest.mark.parametrize(("least_m", "beyond"), [(59, {"C"}), (62, {"B", "C", "E"}), (50, set())])
def test_no_pipe_gives_more_pressure_than_the_pump_does_against_a_shut_valve(
    tmp_path, least_m, beyond
):
    context = looped.context(tmp_path, settings=STRICT | {"limits.min_pressure_m": least_m})
    found = {each.element: each.sequels[0].values for each in out_of_reach(context.baseline)}
    assert found.keys() == beyond
    if beyond:  # the source is at 10 m, the pump's duty head is 47 m, and C stands at 15 m
        assert found["C"]["value"] == pytest.approx(10 + 47 * 4 / 3 - 15, abs=0.01)


def test_a_model_that_does_not_balance_is_refused_with_the_link_at_fault(tmp_path):
    with pytest.raises(InputError) as refusal:
        _ = looped.context(tmp_path, *FIGHTING).baseline
    said = {each.code: each.element for each in refusal.value.problems}
    assert said == {"unsolvable": "", "link_restless": "P4"}


@pytest.mark.parametrize("command", ["optimise", "size-pipes", "schedule", "station", "design"])
def test_a_sound_network_is_not_refused_for_a_design_that_cannot_be_run(
    tmp_path, monkeypatch, command
):
    def careless(context):
        _ = context.baseline
        simulate(looped.written(tmp_path, *FIGHTING).read_text())

    module, _, name = METHODS[command].run.partition(":")
    monkeypatch.setattr(f"standpipe.core.methods.{module}.{name}", careless)
    function = getattr(standpipe, METHODS[command].identifier)
    summary = function(
        looped.written(tmp_path), {"search.workers": 1}, out=tmp_path / "out"
    ).summary
    assert (summary["feasible"], summary["pipes_changed"]) == (True, 0)
    assert "design_unsolvable" in [each["code"] for each in summary["problems"]]


LANE = [("E 11 5 D", "E 11 5 D\nF 20 1 D"), ("[PUMPS]", "P7 E F 900 50 120 0 Open\n[PUMPS]")]


@pytest.mark.parametrize("command", ["size_pipes", "site", "design"])
def test_a_limit_beyond_a_customers_reach_does_not_leave_it_below_the_usual_one(tmp_path, command):
    """The tank's water stands 33 m above F, and its lane loses over 15 m at the peak."""
    settings = looped.QUICK | {"limits.min_pressure_m": 35}
    result = getattr(standpipe, command)(looped.written(tmp_path, *LANE), settings=settings)
    service = result.summary["service"]
    assert service["before"]["min_pressure_m"] < 18
    assert 20 < service["after"]["min_pressure_m"] < 35
    assert result.summary["status"] == "met_except_existing"


def test_the_verdict_quotes_a_miss_on_the_day_when_it_is_worst(tmp_path):
    """The second day draws less in all, and has the higher peak."""
    peaked = ("[CONTROLS]", "D" + " .5" * 12 + " 1.9" + " .5" * 11 + "\n[CONTROLS]")
    path = looped.written(tmp_path, *LANE, peaked, ("Duration 24:00", "Duration 48:00"))
    settings = looped.QUICK | {"limits.accept_existing": True}
    summary = standpipe.size_pipes(path, settings=settings).summary
    lowest_m = summary["service"]["after"]["min_pressure_m"]
    assert f"falls to {lowest_m:.2f} m" in summary["verdict"]["message"]


def test_a_shut_pipe_with_no_size_is_not_laid_at_its_largest_for_one_high_junction(tmp_path):
    (tmp_path / "hill.inp").write_text(
        "[JUNCTIONS]\nA 0 20\nB 0 1\nHill 25 1\n[RESERVOIRS]\nR 40\n[PIPES]\n1 R A 1000 200 120\n"
        "2 A B 10 100 120\n3 B Hill 10 100 120\n4 R A 1000 0.0001 120 0 Closed\n"
        "[OPTIONS]\nUnits LPS\n"
    )
    summary = standpipe.size_pipes(tmp_path / "hill.inp", {"search.evaluations": 10}).summary
    assert (summary["status"], summary.get("incurable")) == ("missed", True)
