"""Each kind of load case against the same thing written into the file and run in EPANET 2.2."""

import epanet22
import numpy as np
import pytest

from standpipe.core.hydraulics.load_cases import LoadCase, PowerCut, loading_case, under
from standpipe.core.hydraulics.simulator import Simulator
from standpipe.core.spec.limit_tables import Loading, SteadyRun

HOUR_S, WEEK_S = 3600, 7 * 86400
BOTH_PUMPS = "THEN PUMP U STATUS IS {0}\nAND PUMP W STATUS IS {0}"
TEXT = f"""[JUNCTIONS]
A 10 20 day
B 15 10 day
[RESERVOIRS]
R 10
[TANKS]
T 50 3 0.5 6 14 0
[PIPES]
P A T 400 250 120
Q A B 600 150 120 0 CV
S A B 900 100 120
[PUMPS]
U R A HEAD H
W R A HEAD H
[CURVES]
H 35 48
[PATTERNS]
day 0.5 0.7 1.6 1.2 1.4 0.6
price 1 1 3 3 3 2
[CONTROLS]
LINK S OPEN AT CLOCKTIME 3 AM
[RULES]
RULE low
IF TANK T LEVEL < 2
{BOTH_PUMPS.format("OPEN")}
RULE high
IF TANK T LEVEL > 5
{BOTH_PUMPS.format("CLOSED")}
[ENERGY]
Global Price 0.1
Global Pattern price
[TIMES]
Duration 24
Pattern Timestep 4
Rule Timestep 0:06
[OPTIONS]
Units LPS
"""
WEEK = TEXT.replace("Duration 24", "Duration 168")
CASES = {
    "a week": (LoadCase(duration_s=WEEK_S), WEEK),
    "a busy week": (
        LoadCase(duration_s=WEEK_S, demand_factor=1.3),
        WEEK + "Demand Multiplier 1.3",
    ),
    "a week with a pump out": (
        LoadCase(duration_s=WEEK_S, links_out=["U"]),
        WEEK.replace("PUMP U", "PUMP W") + "[STATUS]\nU CLOSED",
    ),
    "short steps": (LoadCase(longest_step_s=720), TEXT + "[TIMES]\nHydraulic Timestep 0:12"),
    "demands by junction": (
        LoadCase(demand_factor=np.array([0.5, 2.0])),
        TEXT.replace("A 10 20", "A 10 10").replace("B 15 10", "B 15 20"),
    ),
    "an extra flow": (
        LoadCase(extra_flows_m3s={"B": 0.004}),
        TEXT + "[DEMANDS]\nB 10 day\nB 4",
    ),
    "a check valve out, by pressure": (
        LoadCase(links_out=["Q"], required_m=20),
        TEXT.replace("0 CV", "0 CLOSED") + "Demand Model PDA\nRequired Pressure 20",
    ),
    "a controlled pipe out": (
        LoadCase(links_out=["S"]),
        TEXT.replace("LINK S OPEN", "LINK S CLOSED") + "[STATUS]\nS CLOSED",
    ),
    "a power cut": (
        LoadCase(power_cut=PowerCut(HOUR_S, 2 * HOUR_S, [1.0, 1.0])),
        TEXT
        + "[CONTROLS]\n"
        + "".join(f"LINK {p} CLOSED AT TIME 1\nLINK {p} OPEN AT TIME 2\n" for p in "UW"),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_case_runs_as_in_epanet_2_2_and_is_then_undone(name):
    case, text = CASES[name]
    expected = epanet22.run(text)
    with Simulator(TEXT) as simulator:
        own, as_it_was = simulator.run_lean(), simulator.text()
        own_bill = simulator.bill(own)
        with under(simulator, case):
            run, again = simulator.run(), simulator.run_lean()
        assert simulator.bill(again) == pytest.approx(run.bill)
        assert simulator.run_lean().heads_m == pytest.approx(own.heads_m, abs=1e-6)
        assert simulator.bill(simulator.run_lean()) == pytest.approx(own_bill)
        assert case.extra_flows_m3s or simulator.text() == as_it_was
    assert run.times_s[-1] == expected.times_s[-1]
    for column, node in enumerate(run.node_ids):
        hourly_m = run.head_m[run.times_s % HOUR_S == 0, column]
        assert hourly_m == pytest.approx(
            expected.head[node][expected.times_s % HOUR_S == 0], abs=0.01
        )
    # By hand, as the energy report of 2.2 takes a pump's state from after a rule has switched it.
    kw = 9.81 * (expected.flow["U"] + expected.flow["W"]) / 1000 * (expected.head["A"] - 10) / 0.75
    prices = np.take([0.1, 0.1, 0.3, 0.3, 0.3, 0.2], expected.times_s // (4 * HOUR_S), mode="wrap")
    per_day = 24 * np.average((kw * prices)[:-1], weights=np.diff(expected.times_s))
    assert run.bill.cost_per_day == pytest.approx(per_day, rel=0.002)


BY_SPEED = TEXT.replace(
    "[ENERGY]",
    """RULE speed
IF SYSTEM CLOCKTIME >= 6 AM
THEN PUMP U SETTING IS 0.97
ELSE PUMP U SETTING IS 1.15
PRIORITY 5
[ENERGY]""",
)


@pytest.mark.parametrize("name", ["a power cut", "a week with a pump out"])
def test_a_rule_keeps_its_speeds_after_a_case(name):
    with Simulator(BY_SPEED) as simulator:
        with under(simulator, CASES[name][0]):
            simulator.run()
        assert set(simulator.run().link_setting[1:, simulator.link_index["U"]]) == {0.97, 1.15}


def test_a_relief_is_given_the_speeds_of_the_pump_that_is_out():
    with Simulator(BY_SPEED) as simulator:
        out, relief = simulator.pumps.tolist()
        simulator.hand_over(out, relief)
        assert set(simulator.run().link_setting[1:, relief]) == {0.97, 1.15}


def test_a_case_of_one_instant_finds_the_tanks_as_the_day_left_them():
    expected = epanet22.run(TEXT + "[PATTERNS]\nlater 0 0 1\n[DEMANDS]\nB 10 day\nB 9 later")
    case = LoadCase(instant_s=8 * HOUR_S, extra_flows_m3s={"B": 0.009})
    with Simulator(TEXT) as simulator:
        with under(simulator, case):
            run = simulator.run()
        assert simulator.run().times_s[-1] == 86400
    assert list(run.times_s) == [8 * HOUR_S]
    assert run.head_m[0, 1] == pytest.approx(
        expected.head["B"][expected.times_s == 8 * HOUR_S], abs=0.01
    )


def test_a_staged_loading_is_steady_and_is_then_undone():
    stage = SteadyRun(2 * HOUR_S, is_of_mean=True, pumps_out=("U",), tanks="lowest")
    steady = TEXT.split("[PATTERNS]")[0].replace(" day", "").replace("T 50 3 0.5", "T 50 0.5 0")
    expected = epanet22.run(
        steady
        + "[STATUS]\nU CLOSED\n[TIMES]\nDuration 2\n[OPTIONS]\nUnits LPS\nDemand Multiplier 1.4"
    )
    with Simulator(TEXT) as simulator:
        own = simulator.run()
        with under(simulator, loading_case(simulator, Loading("x", 1.4, stage=stage), 0)):
            assert simulator.run().head_m[:, 1] == pytest.approx(expected.head["B"], abs=0.01)
        assert simulator.run().head_m == pytest.approx(own.head_m, abs=1e-6)
