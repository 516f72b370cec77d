"""The fire-flow command, against hand calculations and a plain bisection in EPANET 2.2."""

import ctypes

import numpy as np
import pytest
from drawing import X, Y, by_id, points, said
from gravity import loss_m, saved
from scipy.optimize import brentq
from service_check import ACCURACY, DURATION, HEAD, MULTIPLIER, opened, own_run, whole_duration_s
from utilities import Utility

import standpipe

# H stands on a hill beyond A, and D is a dead end with no customer. L has too little anyway.
SPUR = f"""[JUNCTIONS]
A 0 2
H 15 1
L 30 0.5
D 0 0
[RESERVOIRS]
R 40
[PIPES]
1 R A 800 125 120
2 A H 300 100 120
3 A L 100 100 120
4 A D 400 50 120
[COORDINATES]
R {X - 800} {Y}
A {X} {Y}
H {X + 300} {Y}
L {X} {Y + 100}
D {X} {Y - 400}
"""
AT_A = brentq(lambda q: 25 - loss_m(3.5 + q, 125, 800) - loss_m(1, 100, 300) - 14, 0, 99)
AT_H = brentq(lambda q: 25 - loss_m(3.5 + q, 125, 800) - loss_m(1 + q, 100, 300) - 14, 0, 99)
AT_D = brentq(lambda q: 40 - loss_m(3.5 + q, 125, 800) - loss_m(q, 50, 400) - 14, 0, 99)


def bisected_lps(text, names, least_m=14.0):
    """What each can draw at the peak while it, and each customer who has that, keep `least_m`."""
    day = own_run(text)
    with opened(text, "[PATTERNS]\nCHECK_FIRE 1\n") as model:
        per_lps = 1 / model.lps / model.get("getoption", MULTIPLIER)
        for name in names:
            model.call("adddemand", model.nodes[name], 0.0, b"CHECK_FIRE", b"")
        model.set_time(DURATION, whole_duration_s(text))
        model.call("openH")
        model.call("initH", 0)
        while model.get("runH", kind=ctypes.c_long) < day.peak_s:
            model.get("nextH", kind=ctypes.c_long)
        model.call("setoption", ACCURACY, 1e-5)

        def pressures_m(nodes):
            return model.at(nodes, HEAD) * model.metre - model.ground_m[np.subtract(nodes, 1)]

        customers = [model.nodes[name] for name in day.customers]
        held = np.compress(pressures_m(customers) >= least_m, customers).tolist()

        def holds(node, lps):
            number = model.get("getnumdemands", node, kind=ctypes.c_int)
            model.call("setbasedemand", node, number, lps * per_lps)
            model.get("runH", kind=ctypes.c_long)
            model.call("setbasedemand", node, number, 0.0)
            return pressures_m([node, *held]).min() >= least_m

        def largest_lps(node):
            low, high = 0.0, 20.0
            while holds(node, high):
                low, high = high, 2 * high
            while high - low > max(0.001 * low, 0.01):
                middle = (low + high) / 2
                low, high = (middle, high) if holds(node, middle) else (low, middle)
            return low

        return {name: largest_lps(model.nodes[name]) for name in names}


@pytest.fixture
def spur(tmp_path):
    return saved(tmp_path, SPUR)[0]


def test_each_junction_gives_what_leaves_it_and_every_customer_the_pressure(spur):
    result = standpipe.fire_flow(spur)
    flows_lps = by_id(result, "junctions", "available_fire_lps")
    assert flows_lps == pytest.approx({"A": AT_A, "H": AT_H, "D": AT_D, "L": 0}, rel=0.004)
    assert by_id(result, "junctions", "fire_limited_by") == {"A": "H", "H": "H", "D": "D", "L": "L"}
    assert said(result, "fire_pressure_lacking")[0]["values"]["found"] == "L"
    assert "at 0:00 on day 1" in said(result, "fire_instant")[0]["message"]
    assert "3 of 3 junctions give less than 32 L/s" in result.summary["verdict"]["message"]
    assert [each["id"] for each in result.summary["fire_flow"]["limiting"]] == ["H"]
    assert "service" not in result.summary and result.summary["status"] == "met"


def test_named_hydrants_are_held_to_the_flow_that_is_asked_for(spur):
    for flow_lps, status in ((AT_A - 1, "met"), (AT_A + 1, "missed")):
        result = standpipe.fire_flow(
            spur, settings={"fire.nodes": ["A"], "fire.flow_lps": flow_lps}
        )
        assert result.summary["status"] == status
        assert result.layers["junctions"].available_fire_lps.count() == 1
    with pytest.raises(standpipe.InputError, match=r"fire\.nodes.*Z9"):
        standpipe.fire_flow(spur, settings={"fire.nodes": ["Z9"]})


def test_a_drawn_hydrant_takes_the_end_that_it_is_at_or_else_the_weaker(spur, tmp_path):
    drawn = points((3, -8), (4, -150), (5000, 0), id=["by A", "on the spur", "astray"])
    drawn.to_file(path := tmp_path / "hydrants.gpkg")
    settings = {"fire.hydrants": path, "network.crs": "EPSG:32633"}
    result = standpipe.fire_flow(spur, settings=settings, out=tmp_path / "out")
    flows_lps = by_id(result, "hydrant_flows", "available_fire_lps")
    assert flows_lps == pytest.approx({"by A": AT_A, "on the spur": AT_D}, rel=0.004)
    assert said(result, "hydrants_far")[0]["values"]["found"] == "astray"
    drawn[2:].to_file(path)
    with pytest.raises(standpipe.InputError, match="within 100 m of a pipe"):
        standpipe.fire_flow(spur, settings=settings)


def test_a_valve_that_holds_the_limit_or_the_flow_is_no_trap(tmp_path):
    """B is held at the limit exactly, and C gets no more than its valve passes."""
    text = "[JUNCTIONS]\nA 0 2\nB 0 1\nC 0 1\n[RESERVOIRS]\nR 40\n[PIPES]\n1 R A 800 125 120\n"
    text += "[VALVES]\n2 A B 150 PRV 14\n3 A C 150 FCV 6\n"
    flows_lps = by_id(
        standpipe.fire_flow(saved(tmp_path, text)[0]), "junctions", "available_fire_lps"
    )
    most_lps = brentq(lambda q: 40 - loss_m(4 + q, 125, 800) - 14, 0, 99)
    assert flows_lps == pytest.approx({"A": most_lps, "B": most_lps, "C": 5}, rel=0.005)


def agrees_with_a_bisection(path, every):
    flows_lps = by_id(standpipe.fire_flow(path), "junctions", "available_fire_lps")
    expected = bisected_lps(path.read_text(), list(flows_lps)[::every])
    assert max(expected.values()) > 30
    assert {n: flows_lps[n] for n in expected} == pytest.approx(expected, rel=0.01, abs=0.1)


def test_a_utility_with_pumps_tanks_and_valves_agrees_with_a_bisection(tmp_path):
    agrees_with_a_bisection(Utility(seed=2).save(tmp_path), 2)


def test_ky4_agrees_with_a_bisection(networks):
    agrees_with_a_bisection(networks / "kentucky/ky4.inp", 40)


def test_a_customer_with_little_to_spare_limits_those_beyond_a_valve_and_is_named(tmp_path):
    """So loose an accuracy ends a solve before the valve's new flow has been felt above it."""
    ground_m = 40 - loss_m(103, 300, 800) - 14.2
    text = f"[JUNCTIONS]\nA {ground_m} 100\nB 0 1\nC 0 1\nD 0 1\n[RESERVOIRS]\nR 40\n[PIPES]\n"
    text += "1 R A 800 300 120\n2 B C 10 300 120\n3 C D 10 300 120\n[VALVES]\n4 A B 300 PRV 25\n"
    result = standpipe.fire_flow(saved(tmp_path, text + "[OPTIONS]\nAccuracy 0.1")[0])
    most_lps = brentq(lambda q: loss_m(103 + q, 300, 800) - loss_m(103, 300, 800) - 0.2, 0, 99)
    flows_lps = by_id(result, "junctions", "available_fire_lps")
    assert flows_lps == pytest.approx(dict.fromkeys("ABCD", most_lps), rel=0.01)
    assert "A has only 14.20 m" in said(result, "fire_pressure_barely")[0]["message"]
    proved_lps = by_id(standpipe.simulate(tmp_path / "net.inp"), "junctions", "fire_flow_lps")
    assert 0.5 * most_lps < proved_lps["B"] < most_lps  # it keeps 5 of those 20 cm in hand
