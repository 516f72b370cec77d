"""Small networks on which EPANET 2.3 by itself gives water or head that is not there."""

import as_published
import epanet22
import numpy as np
import pytest

from standpipe.core.hydraulics.fires import Fire, fires
from standpipe.core.hydraulics.load_cases import LoadCase, loaded, under
from standpipe.core.hydraulics.project import Link, Node
from standpipe.core.hydraulics.simulator import Simulator
from standpipe.core.hydraulics.tank_guard import TankShape

QUICK = {"search.workers": 1, "search.evaluations": 200}


def model(options="", units="LPS", **sections):
    """The text of a file. A comma ends a line."""
    sections["OPTIONS"] = f"Units {units},{options}"
    return "".join(f"[{name}]\n{rows}\n" for name, rows in sections.items()).replace(",", "\n")


def saved(folder, text):
    (folder / "a.inp").write_text(text)
    return folder / "a.inp"


def said(result, code):
    return [each for each in result.summary["problems"] if each["code"] == code]


def loss_m(flow_lps, length_m, diameter_mm):
    """By Hazen-Williams, with C = 120."""
    return 10.667 * length_m * (flow_lps / 1000 / 120) ** 1.852 / (diameter_mm / 1000) ** 4.871


BY_PRESSURE = model(
    "Demand Model PDA,Required Pressure 40",
    JUNCTIONS="A 5 2",
    RESERVOIRS="R 60",
    PIPES="P R A 1000 100 120",
)


def at_a(folder, kind, flow_lps, least_m):
    """The settings that draw this flow at junction A, and the code of a miss."""
    if kind == "fire":
        fire = {"fire.flow_lps": flow_lps, "fire.min_pressure_m": least_m, "fire.nodes": ["A"]}
        return fire, "fire_pressure_low"
    if kind == "staged":
        loading = {"ids": ["A"], "flow_lps": flow_lps, "min_pressure_m": least_m, "hours": 0}
        return {"design.loadings": [loading | {"tanks": "full"}]}, "loading_pressure_low"
    (folder / "a.csv").write_text(f"loading,node,flow_lps,min_pressure_m\nx,A,{flow_lps},{least_m}")
    return {"limits.loadings": str(folder / "a.csv")}, "loading_pressure_low"


@pytest.mark.parametrize("kind", ["fire", "plain", "staged"])
def test_an_extra_flow_is_drawn_in_full_from_a_model_that_is_driven_by_pressure(tmp_path, kind):
    settings, code = at_a(tmp_path, kind, 15, 14)
    (missed,) = said(as_published.simulate(saved(tmp_path, BY_PRESSURE), settings), code)
    assert missed["values"]["value"] == pytest.approx(55 - loss_m(17, 1000, 100), abs=0.02)


def test_pipes_are_sized_for_the_whole_of_a_fire(tmp_path):
    settings = QUICK | {"fire.flow_lps": 15}
    result = as_published.size_pipes(saved(tmp_path, BY_PRESSURE), settings)
    assert result.summary["feasible"]
    assert 55 - loss_m(17, 1000, result.layers["pipes"]["diameter_mm"][0]) >= 14


def test_after_a_fire_the_model_is_driven_by_pressure_again():
    with Simulator(BY_PRESSURE.replace("A 5 2", "A 5 12")) as simulator:
        simulator.run_until(0)
        next(fires(simulator, Fire(0.015, None), 20, np.array([True])))
        pressure_m = simulator.run().pressure_m.item()
    drawn_lps = 12 * (pressure_m / 40) ** 0.5
    assert pressure_m == pytest.approx(55 - loss_m(drawn_lps, 1000, 100), abs=0.02)


def test_a_pump_with_no_control_stops_at_a_full_tank(tmp_path):
    text = model(
        JUNCTIONS="A 10 10",
        RESERVOIRS="R 10",
        TANKS="T 50 3 0.5 6 8 0",
        PIPES="P A T 400 200 120",
        PUMPS="U R A HEAD H",
        CURVES="H 25 48",
        ENERGY="Global Price 0.1",
        TIMES="Duration 24",
    )
    summary = as_published.simulate(saved(tmp_path, text)).summary
    assert summary["energy_kwh_per_day"] == pytest.approx(212, abs=1)
    assert summary["energy_cost_per_day"] == pytest.approx(
        epanet22.run(text).energy_cost_per_day, rel=0.001
    )


def filled_and_drained(floor, top, width, units, curve):
    """A tank that is filled until hour 12, and then drained."""
    size = 12 if units == "GPM" else 300
    volumes = ",".join(f"V {h} {width**2 * h**1.3 / 2:.3f}" for h in (0, 1.7, top + curve - 1))
    return model(
        units=units,
        RESERVOIRS="R 1 tide",
        JUNCTIONS="A -50",
        TANKS=f"T {floor} 2 0.6 {top} {width} 0 {'V' if curve else ''}",
        PIPES=f"P A T 300 {size} 120,Q R A 300 {size} 120",
        PATTERNS=f"tide {floor + 30} {floor - 30}",
        CURVES=volumes if curve else "",
        TIMES="Duration 23,Pattern Timestep 12",
    )


@pytest.mark.parametrize("units", ["LPS", "GPM"])
@pytest.mark.parametrize("curve", [0, 1, 2], ids=["cylinder", "top of curve", "within curve"])
@pytest.mark.parametrize("change", ["none", "shape", "floor", "top", "starts full", "minutes"])
def test_no_tank_goes_on_filling_or_draining(units, curve, change):
    """In EPANET 2.3 by itself, about one in ten does."""
    rng = np.random.default_rng(1)
    for exponent, top, width in rng.uniform((-2, 3, 5), (3.5, 12, 15), (25, 3)).round(1):
        text = filled_and_drained(round(10**exponent, 2), top, width, units, curve)
        with Simulator(text) as simulator:
            shape = simulator.shape(tank := simulator.node_index["T"])
            if change == "shape":
                simulator.set_shape(tank, TankShape(*np.multiply(shape, rng.uniform(0.99, 1, 5))))
            elif change == "floor":
                simulator.set_node(tank, Node.ELEVATION, shape.floor_m + rng.random())
            elif change == "top":
                simulator.set_node(tank, Node.MAX_LEVEL, shape.most_m - rng.random() / 10)
            elif change == "starts full":
                simulator.set_node(tank, Node.LEVEL, shape.most_m)
            with under(simulator, LoadCase(longest_step_s=60 if change == "minutes" else None)):
                run, shape = simulator.run_lean(), simulator.shape(tank)
        level_m, inflow_m3s = run.heads_m[:, tank] - shape.floor_m, run.flows_m3s[:, 0]
        assert inflow_m3s[level_m > shape.most_m - 1e-6].max() < 1e-5
        assert inflow_m3s[level_m < shape.least_m + 1e-6].min() > -1e-5


def test_a_tank_that_is_set_again_and_again_does_not_drift():
    with Simulator(filled_and_drained(41.3, 6.1, 9.7, "LPS", 0)) as simulator:
        first, shape = simulator.run().head_m, simulator.shape(2)
        for top_m in [5.0, shape.most_m] * 50:
            simulator.set_node(2, Node.MAX_LEVEL, top_m)
        assert np.array_equal(simulator.run().head_m, first)


BESIDE_A_FULL_TANK = {
    "JUNCTIONS": "A 0 5",
    "RESERVOIRS": "R 60",
    "TANKS": "T 25 5 0 5 10 0",
    "PIPES": "P R A 1000 150 120,Q A T 50 200 120",
    "TIMES": "Duration 24",
}


@pytest.mark.parametrize("kind", ["fire", "plain", "staged"])
def test_a_loading_does_not_hold_by_a_tank_that_is_exactly_full(tmp_path, kind):
    """Shut, the tank leaves A more than 50 m. A millimetre lower, it draws A down to its level."""
    settings, code = at_a(tmp_path, kind, 5, 40)
    text = model(**BESIDE_A_FULL_TANK)
    lower = text.replace("T 25 5 ", "T 25 4.999 ").replace("A 0 5", "A 0 10")
    (missed,) = said(as_published.simulate(saved(tmp_path, text), settings), code)
    assert missed["values"]["value"] == pytest.approx(
        epanet22.run(lower).pressure["A"][0], abs=0.002
    )


def test_a_search_finds_a_full_tank_open_under_a_loading_and_shut_afterwards():
    with Simulator(model(**BESIDE_A_FULL_TANK)) as simulator:
        simulator.run_until(3600)
        with loaded(simulator, 1.5, {}):
            simulator.solve()
        assert simulator.links(Link.FLOW)[1] > 0.01
        assert next(fires(simulator, Fire(0.005, None), 20, np.array([True]))).pressure_m < 31
        assert simulator.run().pressure_m == pytest.approx(60 - loss_m(5, 1000, 150), abs=0.01)


UPHILL_EMITTER = {
    "JUNCTIONS": "A 1 10,B 60 0",
    "RESERVOIRS": "R 50",
    "PIPES": "P R A 3000 150 120,Q A B 100 150 120",
    "EMITTERS": "B 3",
}


def test_an_emitter_draws_no_water_in_and_every_command_says_so(tmp_path):
    path = saved(tmp_path, model(**UPHILL_EMITTER))
    simulated, sized = as_published.simulate(path), as_published.size_pipes(path, QUICK)
    for result in (simulated, sized):
        assert [each["values"]["found"] for each in said(result, "emitter_backflow")] == ["B"]
        before_m = result.layers["junctions"]["min_pressure_m_before"][0]
        assert before_m == pytest.approx(49 - loss_m(10, 3000, 150), abs=0.01)
    assert 49 - loss_m(10, 3000, sized.layers["pipes"]["diameter_mm"][0]) >= 20


def test_a_model_that_forbids_backflow_itself_is_not_warned(tmp_path):
    path = saved(tmp_path, model("Backflow Allowed No", **UPHILL_EMITTER))
    assert not said(as_published.check(path), "emitter_backflow")


def through(link, demand_lps=10, options=""):
    """Junction C is supplied through that link alone."""
    rows = {"PIPES": "P R A 1000 150 120,Q B C 100 150 120", "CURVES": "H 0.1 10"}
    section, row = link.split(": ")
    rows[section] = f"{rows.get(section, '')},V A B {row}"
    return model(options, JUNCTIONS=f"A 1 0,B 1 0,C 1 {demand_lps}", RESERVOIRS="R 50", **rows)


@pytest.mark.parametrize(
    "link",
    [
        "VALVES: 150 PSV 47",
        "VALVES: 150 FCV 9.9",
        "VALVES: 150 TCV 1e9",
        "VALVES: 150 PCV 0.001 1",
        "PIPES: 500 6 120",
        "PUMPS: HEAD H",
    ],
)
def test_a_link_that_cannot_pass_the_demand_is_named_with_no_absurd_pressure(tmp_path, link):
    result = as_published.simulate(saved(tmp_path, through(link)))
    code = "valve_choked" if "VALVES" in link else "link_choked"
    assert [each["element"] for each in said(result, code)] == ["V"]
    assert [each["element"] for each in said(result, "supply_lost")] == ["C"]
    assert list(result.layers["junctions"]["min_pressure_m"][1:]) == [0, 0]
    assert not said(result, "pressure_low")


def test_a_search_has_the_same_rule_for_a_valve():
    with Simulator(through("VALVES: 150 PSV 47")) as simulator:
        assert list(simulator.run_lean().heads_m[0, 1:3]) == pytest.approx([1, 1])


def test_a_valve_that_only_limits_a_demand_by_pressure_cuts_no_one_off(tmp_path):
    text = through("VALVES: 150 FCV 5", options="Demand Model PDA,Required Pressure 20")
    result = as_published.simulate(saved(tmp_path, text))
    assert result.layers["junctions"]["min_pressure_m"][2] == pytest.approx(20 * 0.5**2, abs=0.01)
    assert not said(result, "valve_choked")


@pytest.mark.parametrize("kind", ["fire", "plain", "staged"])
def test_a_flow_that_a_valve_cannot_pass_misses_even_a_limit_of_zero(tmp_path, kind):
    text = through("VALVES: 150 FCV 12").replace("A ", "X ").replace("\nC ", "\nA ")
    settings, code = at_a(tmp_path, kind, 15, 0)
    result = as_published.simulate(saved(tmp_path, text.replace("B C", "B A")), settings)
    assert [each["values"]["value"] for each in said(result, code)] == [pytest.approx(0, abs=0.02)]


def test_a_well_that_is_shut_in_has_no_absurd_pressure():
    text = through("PIPES: 500 150 120", -10) + "[CONTROLS]\nLINK V CLOSED AT TIME 0\n"
    with Simulator(text) as simulator:
        assert list(simulator.run().pressure_m[0, 1:]) == [0, 0]
        assert list(simulator.run_lean().heads_m[0, 1:3]) == pytest.approx([1, 1])


@pytest.mark.parametrize("gravity", [1, 0.8])
@pytest.mark.parametrize("unit", ["METERS", "KPA", "BAR", "PSI", "FEET"])
@pytest.mark.parametrize(("units", "metre"), [("LPS", 1), ("GPM", 0.3048)])
def test_the_pressure_for_full_demand_is_in_metres_of_the_liquid(units, metre, unit, gravity):
    text = model(
        f"Pressure {unit},Specific Gravity {gravity}",
        units,
        JUNCTIONS="A 0 10",
        RESERVOIRS=f"R {5 / metre}",
        PIPES="P R A 1 500 120",
    )
    with Simulator(text) as simulator, under(simulator, LoadCase(required_m=20)):
        simulator.run_until(0)
        got, wanted = (simulator.node(0, each) for each in (Node.OUTFLOW, Node.WANTED_DEMAND))
    assert got / wanted == pytest.approx((5 / 20) ** 0.5, abs=0.001)


def test_a_pipe_is_as_critical_in_a_model_that_is_written_in_kpa(tmp_path):
    sections = {
        "JUNCTIONS": "A 0 0,B 0 0,C 0 40",
        "RESERVOIRS": "R 80",
        "PIPES": "P R A 100 300 130,wide B C 500 250 130,narrow B C 1200 150 130",
        "VALVES": "V A B 300 PRV 45 0",
    }
    path = saved(tmp_path, model("Specific Gravity 0.998", **sections))
    result = as_published.stress(path, {"stress.samples": 4, "search.workers": 1})
    shut = model("Demand Model PDA,Required Pressure 20", **sections, STATUS="wide CLOSED")
    lost = 1 - epanet22.run(shut).demand["C"][0] / 40
    assert result.layers["pipes"]["criticality"][1] == pytest.approx(lost, abs=0.002)
    assert lost > 0.1
