import as_published
import epanet22
import psutil
import pytest
from towns import town

import standpipe
from standpipe.core.hydraulics.project import Link, Node, Project
from standpipe.core.hydraulics.simulator import simulate

NIGHT_TARIFF = [0.05] * 7 + [0.2] * 17


def codes(summary):
    return {(found["code"], found["element"]) for found in summary["problems"]}


def test_headloss_and_energy_match_a_hand_calculation(tmp_path):
    network = town(shape="line", size=2, hill_m=0)
    network.junctions["J0"][1], network.junctions["J1"][1] = 0, 50
    network.pipes["P0"][2:] = 1000, 250
    network.patterns["day"], network.duty = [1], (50, 60)
    result = as_published.simulate(network.save(tmp_path))
    # Hazen-Williams: 10.667 × 1000 × 0.05^1.852 / (120^1.852 × 0.25^4.871) = 5.018 m.
    assert result.layers["junctions"]["min_pressure_m"].tolist() == pytest.approx(
        [55, 49.982], abs=0.005
    )
    assert result.summary["energy_kwh_per_day"] == pytest.approx(
        24 * 9.81 * 0.05 * 60 / 0.75, rel=0.001
    )


@pytest.mark.parametrize(("units", "power"), [("LPS", 120), ("GPM", 160)])
def test_a_constant_power_pump_is_as_strong_as_in_epanet_2_2(tmp_path, units, power):
    text = town(units=units).text().replace("HEAD C", f"POWER {power}")
    (tmp_path / "a.inp").write_text(text)
    result = as_published.simulate(tmp_path / "a.inp", out=tmp_path / "out")
    expected = epanet22.run(text).pressure["J5"].min()
    assert result.layers["junctions"]["min_pressure_m"][5] == pytest.approx(expected, abs=0.01)
    assert epanet22.run(tmp_path / "out/network.inp").pressure["J5"].min() == pytest.approx(
        expected
    )


def test_energy_counts_the_steps_that_controls_insert(tmp_path):
    network = town(hill_m=0)
    network.pipes["riser"] = ["J1", "T", 30, 400]
    network.extra = [
        "[TANKS]\nT 80 3 0 6 14",
        "[CONTROLS]\nLINK PU CLOSED IF NODE T ABOVE 5.5\nLINK PU OPEN IF NODE T BELOW 3",
        "[CURVES]\nE 50 50\nE 200 80\nE 400 60",
        "[ENERGY]\nGlobal Price 0.3\nPump PU Price 0.11\nPump PU Pattern work\nPump PU Effic E",
        "[TIMES]\nDuration 53:00\nPattern Start 3:00",
    ]
    expected = epanet22.run(network.text())
    assert (expected.times_s % 3600).any()
    result = as_published.simulate(network.save(tmp_path))
    assert result.summary["energy_cost_per_day"] == pytest.approx(
        expected.energy_cost_per_day, rel=1e-3
    )
    assert result.layers["schedule"]["cost"].sum() * 24 / 53 == pytest.approx(
        expected.energy_cost_per_day, rel=1e-3
    )


def test_a_tariff_follows_the_clock(tmp_path):
    network = town(
        extra=["[TIMES]\nStart Clocktime 5 PM\nPattern Start 3:00\nPattern Timestep 2:00"]
    )
    settings = {"energy.price_per_kwh": NIGHT_TARIFF}
    result = as_published.simulate(network.save(tmp_path), settings=settings, out=tmp_path / "out")
    schedule = result.layers["schedule"]
    assert schedule["start"][0].hour == 17
    assert schedule["price_per_kwh"].tolist() == [NIGHT_TARIFF[t.hour] for t in schedule["start"]]
    before, after = epanet22.run(network.text()), epanet22.run(tmp_path / "out/network.inp")
    assert after.flow["PU"] == pytest.approx(before.flow["PU"], rel=1e-6)
    assert after.energy_cost_per_day == pytest.approx(
        result.summary["energy_cost_per_day"], rel=1e-3
    )


def test_a_run_that_halts_is_refused_and_not_priced(tmp_path):
    network = town(extra=["[OPTIONS]\nTrials 1\nUnbalanced Stop"])
    with pytest.raises(standpipe.InputError, match="halts as unbalanced"):
        as_published.simulate(network.save(tmp_path))


def test_a_junction_cut_off_by_a_control_is_reported_as_that(tmp_path):
    network = town(shape="line", size=3, mean_lps=5, extra=["[CONTROLS]\nLINK P1 CLOSED AT TIME 5"])
    result = as_published.simulate(network.save(tmp_path))
    assert codes(result.summary) - {("prices_indicative", ""), ("standard_none", "")} == {
        ("supply_lost", "J2")
    }
    assert result.layers["junctions"]["min_pressure_m"].min() == 0


def test_simulate_reports_each_kind_of_missed_limit(tmp_path):
    network = town(shape="line", size=2, hill_m=0, mean_lps=20)
    network.pipes |= {"P0": ["J0", "J1", 500, 100], "riser": ["J1", "T", 30, 300]}
    network.extra = ["[TANKS]\nT 60 5.9 0 6 40", "[STATUS]\nPU CLOSED"]
    limits = {"max_velocity_m_per_s": 0.5, "max_swing_m": 1}
    summary = as_published.simulate(network.save(tmp_path), {"limits": limits}).summary
    assert not summary["feasible"]
    expected = {
        ("pressure_low", "J1"),
        ("tank_not_refilled", "T"),
        ("velocity_high", "P0"),
        ("swing_high", "J1"),
    }
    assert expected <= codes(summary)


def test_water_from_an_empty_tank_is_noticed(tmp_path):
    network = town(shape="line", size=2, hill_m=0, mean_lps=20)
    network.pipes["riser"] = ["J1", "T", 30, 300]
    # So close to empty that EPANET does not shorten the step, and supplies a whole hour from it.
    network.source_m, network.duty = 60, (30, 10)
    network.extra = ["[TANKS]\nT 80 0.0003 0 6 3"]
    assert ("tank_unbalanced", "T") in codes(as_published.simulate(network.save(tmp_path)).summary)


def test_reading_results_leaks_no_memory():
    with Project(town(size=400).text()) as project:
        before_kb = psutil.Process().memory_info().rss / 1024
        for _ in range(40_000):  # 360 MB, if each array were kept
            project.nodes(Node.HEAD), project.links(Link.FLOW)
        assert psutil.Process().memory_info().rss / 1024 - before_kb < 20_000


def test_units_make_no_difference():
    metric, us = (simulate(town(units=u, headloss="D-W").text()) for u in ("CMS", "MGD"))
    assert metric.pressure_m == pytest.approx(us.pressure_m, abs=0.02)
    assert metric.headloss_m_per_km == pytest.approx(us.headloss_m_per_km, rel=1e-3, abs=1e-3)
