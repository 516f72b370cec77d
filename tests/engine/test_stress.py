"""Stress tests of networks that are small enough to work out by hand, or in EPANET 2.2."""

import json

import as_published
import epanet22
import numpy as np
import pytest
from pumped import SECTIONS, found, saved
from test_command_line import run as command

import standpipe

USUAL = {"stress.samples": 40, "search.workers": 1}
BARE = dict.fromkeys(("TANKS", "PUMPS", "CURVES", "CONTROLS", "COORDINATES", "PATTERNS"), "")
BARE["RESERVOIRS"] = "R 50"


def stressed(folder, more=None, **sections):
    return as_published.stress(saved(folder, **sections), USUAL | (more or {}), out=folder / "out")


def figure(result, name, form, case):
    rows = result.summary["stress"]["figures"]
    return next(row for row in rows if (row["id"], row["form"], row["case"]) == (name, form, case))


def test_the_chance_of_low_pressure_is_that_of_the_demand_that_causes_it(tmp_path):
    """The limit is the pressure at 30 % more demand, of a range of 50 %."""
    main = BARE | {"PIPES": "a R A 1000 150 120"}
    least_m = epanet22.run(saved(tmp_path, **main, JUNCTIONS="A 10 26")).pressure["A"][0]
    more = {"limits.min_pressure_m": float(least_m) + 0.01, "stress.samples": 200}
    result = stressed(tmp_path, more, **main, JUNCTIONS="A 10 20")
    junction = result.layers["junctions"].iloc[0]
    assert junction["low_chance"] == pytest.approx(0.4, abs=0.011)  # one in each stratum of 1 %
    assert [junction["low_chance_least"], junction["low_chance_most"]] == pytest.approx(
        [0.309, 0.498], abs=0.012
    )
    raised = figure(result, "violation_share", "own", "raised")
    assert raised["most"] - raised["mean"] == pytest.approx(1.984 * np.sqrt(0.24 / 99), rel=0.02)
    assert figure(result, "violation_share", "own", "lowered")["worst"] == 0
    assert found(result, "verdict_pressure_stressed")[0]["values"]["count"] == 1


def test_a_pipe_is_as_critical_as_the_demand_that_hangs_on_it(tmp_path):
    pipes = "a R A 100 300 120 0 CV\nb A B 100 300 120\nc A C 100 300 120\nd A C 100 300 120"
    result = stressed(tmp_path, **BARE, JUNCTIONS="A 0 5\nB 0 3\nC 0 2", PIPES=pipes)
    table = result.layers["pipes"].set_index("id")
    assert list(table["criticality"]) == pytest.approx([1, 0.3, 0, 0], abs=0.002)
    assert list(table["junctions_low"]) == [3, 1, 0, 0]
    assert result.summary["verdict"]["message"].startswith(
        "If pipe a fails, 100.0% of a day's demand is not delivered, and 3 more junctions lack"
    )
    assert found(result, "verdict_pressure_unstressed")


def test_the_verdict_is_of_a_power_cut_where_that_is_the_worst(tmp_path):
    """With no tank, a cut of 2 h loses a twelfth of a steady demand. No pipe is made to fail."""
    pumped = BARE | {"PUMPS": "P R A HEAD c", "CURVES": "c 10 40", "PIPES": "a A B 100 300 120"}
    result = stressed(tmp_path, {"stress.most_pipes": 0}, **pumped, JUNCTIONS="A 0 0\nB 0 5")
    verdict = result.summary["verdict"]
    assert verdict["code"] == "verdict_cut_worst"
    assert verdict["values"]["share"] == pytest.approx(1 / 12, abs=0.001)


def test_triggers_adapt_and_their_timetable_does_not(tmp_path):
    result, run = stressed(tmp_path), epanet22.run(saved(tmp_path))
    for form in ("triggers", "timetable"):
        cost = figure(result, "energy_cost_per_day", form, "forecast")["mean"]
        assert cost == pytest.approx(result.summary["energy_cost_per_day"], rel=0.001)
    kwh = {f: figure(result, "kwh_per_day", f, "raised")["mean"] for f in ("triggers", "timetable")}
    assert kwh["triggers"] > 1.1 * kwh["timetable"]
    assert kwh["timetable"] == pytest.approx(result.summary["energy_kwh_per_day"], rel=0.02)
    # A quarter more is drawn on the mean, and the timetable makes up next to none of it.
    day_m3 = (run.demand["A"] + run.demand["B"])[:-1] @ np.diff(run.times_s) / 1000
    short_m3 = np.pi * 121 * (run.head["T"][0] - run.head["T"][-1])
    deficit = figure(result, "deficit_m3", "timetable", "raised")["mean"]
    assert deficit == pytest.approx(0.25 * day_m3 + short_m3, abs=0.03 * day_m3)


def test_a_timetable_is_given_triggers_to_compare_with(tmp_path):
    controls = "LINK PU CLOSED AT TIME 5\nLINK PU OPEN AT TIME 17"
    result = stressed(tmp_path, CONTROLS=controls)
    assert result.summary["stress"]["form"] == "timetable"
    assert found(result, "form_derived")
    deficits = [
        figure(result, "deficit_m3", f, "raised")["mean"] for f in ("triggers", "timetable")
    ]
    assert deficits[0] < deficits[1]


@pytest.mark.parametrize("has_pattern", [False, True])
def test_a_power_cut_with_no_tank_loses_the_demand_of_its_hours(tmp_path, has_pattern):
    own = {
        "TANKS": "",
        "CONTROLS": "LINK PU OPEN AT TIME 7",
        "COORDINATES": "",
        "CURVES": "C 90 70",
    }
    own["PIPES"] = "main S A 800 300 120\nspur A B 500 250 120"
    if has_pattern:
        own |= {"PUMPS": "PU R S HEAD C PATTERN on", "PATTERNS": SECTIONS["PATTERNS"] + "\non 1"}
    result, run = (
        stressed(tmp_path, {"stress.outage_hours": 3}, **own),
        epanet22.run(saved(tmp_path, **own)),
    )
    hourly_m3 = 3.6 * (run.demand["A"] + run.demand["B"])
    cuts = result.layers["power_cuts"]
    assert list(cuts["id"][[0, 21]]) == ["0:00", "21:00"]
    assert list(cuts["unserved_m3"]) == pytest.approx(
        [hourly_m3[h : h + 3].sum() for h in range(22)], rel=0.002
    )
    assert result.layers["junctions"].set_index("id")["cut_chance"]["B"] == 1
    assert figure(result, "unserved_m3", "own", "forecast")["mean"] == 0


@pytest.mark.parametrize("step_h", [1, 4])
def test_every_power_cut_finds_the_speeds_that_rules_set(tmp_path, step_h):
    rule = "RULE run\nIF TANK T LEVEL < 5.9\nTHEN PUMP PU SETTING IS 0.9\n"
    own = {"CONTROLS": "", "STATUS": "PU 0.9", "JUNCTIONS": "S 0 0\nA 10 17\nB 15 18"}
    steps = "".join(f"\n{each} Timestep {step_h}" for each in ("Hydraulic", "Pattern", "Report"))
    more = {"stress.outage_hours": 5, "stress.samples": 4}
    result = stressed(tmp_path, more, **own, RULES=rule, TIMES="Duration 24" + steps)
    for hour in (1, 10, 19):
        cut = f"RULE cut\nIF SYSTEM TIME >= {hour}\nAND SYSTEM TIME < {hour + 5}\n"
        cut += "THEN PUMP PU STATUS IS CLOSED\nPRIORITY 9"
        level_m = epanet22.run(saved(tmp_path, **own, RULES=rule + cut)).pressure["T"]
        short_m3 = np.pi * 121 * (level_m[0] - level_m[-1])
        assert short_m3 > 50
        assert result.layers["power_cuts"]["deficit_m3"][hour] == pytest.approx(short_m3, abs=15)


@pytest.mark.parametrize("seconds", [1000.4, 1000.6])
def test_a_tank_that_runs_dry_gives_no_more_than_it_held(tmp_path, seconds):
    """It holds that many seconds of 30 L/s, and the rest of the day's water is lost."""
    depth_m = 0.03 * seconds / (np.pi * 4)
    own = {"JUNCTIONS": "S 0 0\nA 10 12\nB 15 18", "TANKS": f"T 50 {0.5 + depth_m} 0.5 6 4 0"}
    more = {"stress.outage_hours": 24, "stress.samples": 4}
    result, lost_m3 = stressed(tmp_path, more, **own), 0.03 * (86400 - seconds)
    assert result.layers["power_cuts"]["unserved_m3"][0] == pytest.approx(lost_m3, abs=2)
    main = result.layers["pipes"].set_index("id").loc["main"]
    assert main["criticality"] == pytest.approx(lost_m3 / 2592, abs=0.001)


def test_the_verdict_says_how_much_demand_rose_and_for_how_long(tmp_path):
    said = stressed(tmp_path, {"stress.raised_only": True}).summary["verdict"]["message"]
    assert "50% higher at a junction, and half that on average" in said
    assert "one day" in said


def test_a_junction_that_is_low_already_does_not_fill_the_day(tmp_path):
    own = {"JUNCTIONS": SECTIONS["JUNCTIONS"] + "\nH 48 1 day"}
    result = stressed(tmp_path, **own, PIPES=SECTIONS["PIPES"] + "\nhill T H 50 100 120")
    assert found(result, "low_already")[0]["values"]["found"] == "H"
    assert figure(result, "violation_share", "triggers", "forecast")["mean"] == 0
    assert result.layers["junctions"].set_index("id")["low_chance"]["H"] == 1


def test_a_network_that_fails_already_is_not_called_sound(tmp_path):
    verdict = stressed(tmp_path, {"limits.min_pressure_m": 90}).summary["verdict"]
    assert verdict["message"].startswith("2 of 2 junctions fall under 90 m")


def test_a_seed_repeats_on_a_result_and_misses_exit_0(tmp_path):
    more = ["--set", "limits.min_pressure_m=37.5", "--set", "stress.samples=600"]
    as_published.simulate(saved(tmp_path), out=tmp_path / "made")
    tests = []
    for seed, workers in ((1, 1), (1, 2), (2, 2)):
        own = ["--set", f"search.seed={seed}", "--set", f"search.workers={workers}"]
        done = command(
            "stress", tmp_path / "made/result.gpkg", *more, *own, "--out", tmp_path / "out"
        )
        assert done.returncode == 0
        tests.append(json.loads((tmp_path / "out/summary.json").read_text())["stress"])
    assert "Level triggers" in done.stdout
    assert tests[0] == tests[1] != tests[2]


def test_raised_demand_alone_gives_the_same_share_for_a_quarter_of_the_runs(tmp_path):
    more = {"limits.min_pressure_m": 34}
    whole, quick = (stressed(tmp_path, more | {"stress.raised_only": b}) for b in (False, True))
    share = figure(whole, "violation_share", "triggers", "raised")["mean"]
    assert quick.summary["stress"]["raised_violation_share"] == pytest.approx(share)
    assert share > 0
    assert quick.summary["evaluations"] == 21


def test_a_pipe_that_is_not_there_is_named(tmp_path):
    with pytest.raises(standpipe.InputError, match=r"stress\.pipes names pipes .*: nope"):
        stressed(tmp_path, {"stress.pipes": ["main", "nope"]})
