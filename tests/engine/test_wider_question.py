"""A master plan beside the narrower commands, whose designs compete in it as they stand."""

import json

import epanet22
import numpy as np
import pytest
from pumped import NIGHT, SECTIONS, found, saved
from service_check import serves_worse
from test_station import DIRECT
from towns import DAILY

import standpipe
from standpipe.core.context import Context
from standpipe.core.design.changes import Changes
from standpipe.core.design.operation import Operation
from standpipe.core.methods.master_plan.changes_text import plain, typed
from standpipe.core.network.controls import Clause, Control, action

QUICK = {"search.evaluations": 200, "search.workers": 1, "quality.skip": True}


def planned(folder, more, **sections):
    """The result. Its file must serve no worse, and its text must build the same file again."""
    network = saved(folder, **sections)
    result = standpipe.design(network, QUICK | more, out=folder / "out")
    assert result.summary["status"] == "met"
    assert serves_worse(network, folder / "out/network.inp") == []
    text = result.summary["plan"]["design"]
    again = standpipe.design(network, QUICK | more | {"design.build": text}, out=folder / "again")
    assert (folder / "again/network.inp").read_text() == (folder / "out/network.inp").read_text()
    assert again.summary["plan"]["quantities"] == result.summary["plan"]["quantities"]
    return result


@pytest.fixture
def budgets(monkeypatch):
    """The first budget that each narrower command is given."""
    given, ask = {}, Context.ask

    def asking(context, command, *rest, budget=None):
        given.setdefault(command, budget)
        return ask(context, command, *rest, budget=budget)

    monkeypatch.setattr(Context, "ask", asking)
    return given


def alone(command, network, more, budgets):
    """What that command finds by itself, in as many evaluations as the plan gave it."""
    count = {"search.evaluations": budgets[command].max_evaluations}
    return getattr(standpipe, command)(network, QUICK | more | count).summary


def test_with_no_budget_a_narrower_command_has_the_time_that_it_has_alone(tmp_path, monkeypatch):
    seconds = {}

    def refusing(context, command, *_, budget):
        seconds[command] = budget.max_seconds
        if command == "station":
            context.monitor.stop.set()
        raise standpipe.InputError([])

    monkeypatch.setattr(Context, "ask", refusing)
    standpipe.design(saved(tmp_path), {"finance.basis": "new", "search.workers": 1})
    assert seconds.pop("station") < 30
    assert seconds == {"optimise": 30, "size-pipes": 30, "schedule": 30}


def test_a_plan_takes_the_schedule_of_days_that_differ(tmp_path):
    """The second day draws a third more, and is the design day."""
    factors = [*(0.85 * each for each in DAILY), *(1.15 * each for each in DAILY)]
    sections = {"PATTERNS": "\n".join(f"day {n:.3f}" for n in factors), "TIMES": "Duration 48:00"}
    summary = (result := planned(tmp_path, {"energy.price_per_kwh": NIGHT}, **sections)).summary
    assert summary["cost"]["tae"] < 0.9 * summary["baseline"]["tae"]
    assert found(result, "timetable_ends")[0]["values"]["count"] == 8
    assert [row["hours"][:3] for row in summary["plan"]["controls"]] == ["(1)", "(2)"]


@pytest.mark.slow
def test_a_plan_for_net3_is_no_dearer_than_its_schedule(networks, budgets):
    """Its bypass goes by a level, so its seven days are scheduled as one run."""
    path = networks / "net3/Net3.inp"
    summary = standpipe.design(path, QUICK | {"search.evaluations": 300}).summary
    narrower = alone("schedule", path, {}, budgets)
    assert summary["cost"]["tae"] <= narrower["cost"]["tae"] < narrower["baseline"]["tae"]


def test_a_plan_takes_the_new_pump_that_no_decision_offers(tmp_path, budgets):
    """The old pump lifts twice the flow that is drawn, and 25 m higher than is needed."""
    more, sections = {"finance.basis": "new"}, DIRECT | {"CURVES": "C 110 52"}
    summary = planned(tmp_path, more, **sections).summary
    narrower = alone("optimise", tmp_path / "net.inp", more | {"sensitivity.samples": 0}, budgets)
    assert summary["cost"]["tae"] <= narrower["cost"]["tae"] < narrower["baseline"]["tae"]
    bill = summary["plan"]["quantities"]
    of_pumps = [row for row in bill if row["work"] in ("new_pump", "pump")]
    assert sum(row["count"] for row in of_pumps) == len(summary["pumps"]) > 0
    assert sum(row["cost"] for row in of_pumps) == pytest.approx(summary["cost"]["pumps"])
    assert summary["verdict"]["values"]["price"] == pytest.approx(sum(r["cost"] for r in bill))
    assert summary["alternatives"][0]["resilience"] is not None


def test_a_cure_comes_with_a_schedule_that_the_result_tells_truly(tmp_path):
    """C has no pressure at the peak, behind a pipe of 50 mm. Building nothing would be cheaper."""
    sections = {"JUNCTIONS": SECTIONS["JUNCTIONS"] + "\nC 15 2 day"}
    sections["PIPES"] = SECTIONS["PIPES"] + "\nlane A C 500 50 120"
    more = {"energy.price_per_kwh": NIGHT}
    result = planned(tmp_path, more, **sections)
    summary, run = result.summary, epanet22.run(tmp_path / "out/network.inp")
    assert epanet22.run(tmp_path / "net.inp").pressure["C"].min() < 20 <= run.pressure["C"].min()
    assert sum(r["cost"] for r in summary["plan"]["quantities"]) == summary["cost"]["pipes"] > 0
    assert summary["cost"]["energy"] < 0.9 * summary["baseline"]["energy"]
    rows = summary["plan"]["controls"]
    spells = (each.split("–") for each in rows[0]["hours"].split(", "))
    minutes = [[np.dot([*map(int, time.split(":"))], [60, 1]) for time in each] for each in spells]
    pumped_s = np.diff(run.times_s) @ (run.flow["PU"][:-1] > 0)
    assert sum((last - first) % 1440 for first, last in minutes) == pytest.approx(pumped_s / 60)


def test_triggers_by_period_are_told_with_their_hours(tmp_path):
    def rule(name, clock, level, status):
        when = Clause("SYSTEM", "", "CLOCKTIME", clock, 7 * 3600.0)
        premises = (when,), (Clause("NODE", "T", "LEVEL", *level),)
        return Control(name, True, premises, (action("PU", status),))

    rules = rule("a", "<", ("<", 4.5), "OPEN"), rule("b", "<", (">", 5.5), "CLOSED")
    rules += rule("c", ">=", ("<", 2.9), "OPEN"), rule("d", ">=", (">", 3.9), "CLOSED")
    changes = Changes(operation=Operation(("PU",), (("PU", True),), rules, 60))
    build = {"design.build": json.dumps({"changes": plain(changes)})}
    rows = standpipe.design(saved(tmp_path), QUICK | build).summary["plan"]["controls"]
    assert [(r["hours"], r["tank"], r["on_below_m"], r["off_above_m"]) for r in rows] == [
        ("0:00–7:00", "T", 4.5, 5.5),
        ("7:00–24:00", "T", 2.9, 3.9),
    ]


def test_a_decision_keeps_the_other_commands_plant_out(tmp_path):
    more = {"finance.basis": "new", "design.pipes": [{"ids": ["spur"], "sizes": [[225, 7]]}]}
    summary = standpipe.design(
        saved(tmp_path, **DIRECT | {"CURVES": "C 110 52"}), QUICK | more
    ).summary
    assert [(r["work"], r["diameter_mm"], r["cost"]) for r in summary["plan"]["quantities"]] == [
        ("replace", 225, 7 * 500)
    ]


def test_a_new_station_is_built_from_its_text_and_billed(tmp_path):
    more = QUICK | {"search.evaluations": 30, "station.required": True, "station.drives": "never"}
    answers = []
    with pytest.MonkeyPatch.context() as patch:
        summarise = standpipe.core.api.summarise
        patch.setattr(
            standpipe.core.api,
            "summarise",
            lambda outcome, *rest: answers.append(outcome.answer) or summarise(outcome, *rest),
        )
        station = standpipe.station(saved(tmp_path), more).summary
    changes = answers[0].design.changes
    text = json.dumps(plain(changes))
    assert typed(Changes, json.loads(text)) == changes
    build = {"design.build": f'{{"changes":{text}}}'}
    summary = standpipe.design(saved(tmp_path), QUICK | build).summary
    assert summary["cost"]["tae"] == pytest.approx(station["cost"]["tae"])
    (row,) = summary["plan"]["quantities"]
    assert (row["work"], row["cost"]) == ("new_pump", pytest.approx(station["cost"]["pumps"]))
    assert [each["drive"] for each in summary["pumps"]] == [False] * row["count"]
