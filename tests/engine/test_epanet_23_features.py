"""What EPANET 2.3 has and WNTR has not."""

from copy import deepcopy
from math import pi, sqrt

import as_published
import epanet22
import epanet23
import numpy as np
import pandas as pd
import pytest
from round_trip import through_layers
from towns import town

import standpipe
from standpipe.core.network.inp import inp_text
from standpipe.core.results.files import write_geopackage


def leaking(area=20, growth=0.3, **options):
    network = town(**options)
    network.duty = 400, 90  # EPANET's leaks may not balance where the pressure is negative
    network.extra.append("[LEAKAGE]\n" + "\n".join(f"{p} {area} {growth}" for p in network.pipes))
    return network


def behind_a_pcv(curve=""):
    network = town(extra=[f"[VALVES]\nA J5 V 50 PCV 40 2 {curve}\n[CURVES]\nk 20 5\nk 60 45"])
    network.add("V", None, 50, 4, pipe=None)
    return network


@pytest.mark.parametrize(("units", "metre"), [("LPS", 1), ("GPM", 0.3048)])
def test_leakage_in_the_layers_is_for_100_m_of_pipe(tmp_path, units, metre):
    (tmp_path / "a.inp").write_text(
        f"[JUNCTIONS]\nJ 0\n[RESERVOIRS]\nR {50 / metre}\n[PIPES]\nP R J {300 / metre} 900 140\n"
        f"[LEAKAGE]\nP {20 * metre} {0.4 * metre}\n[OPTIONS]\nUnits {units}\n"
    )
    layers = standpipe.convert(tmp_path / "a.inp").layers
    assert layers["pipes"][["leak_area_mm2", "leak_expansion"]].values.tolist() == [[20, 0.4]]
    layers["options"].loc[layers["options"]["id"] == "Units", "value"] = "LPS"
    write_geopackage(layers, tmp_path / "a.gpkg")
    # An orifice with a coefficient of 0.6, under 50 m.
    leak_lps = 0.6 * 3 * (20 + 0.4 * 50) * 1e-6 * sqrt(2 * 9.81 * 50) * 1000
    run = epanet23.run(inp_text(standpipe.convert(tmp_path / "a.gpkg").network))
    assert run.flow["P"] == pytest.approx(leak_lps, rel=0.002)


@pytest.mark.parametrize(("curve", "share"), [("", 0.4), ("k", 0.25)])
def test_a_pcv_is_itself_in_the_layers_and_loses_as_much_in_wntr(tmp_path, curve, share):
    result = standpipe.convert(behind_a_pcv(curve).save(tmp_path))
    valve = result.layers["valves"].fillna({"curve": ""}).iloc[0]
    assert valve[["type", "setting", "curve", "minor_loss"]].tolist() == ["PCV", 40, curve, 2]
    velocity_m_per_s = 0.004 * 0.4 / (pi / 4 * 0.05**2)  # at midnight
    loss_m = 2 / share**2 * velocity_m_per_s**2 / (2 * 9.81)
    head = epanet23.run(through_layers(tmp_path / "town.inp", tmp_path)).head
    assert head["J5"][0] - head["V"][0] == pytest.approx(loss_m, rel=0.002)
    head = epanet22.by_wntr(result.network).node["head"]
    assert head["J5"][0] - head["V"][0] == pytest.approx(loss_m, rel=0.002)


def test_a_returned_model_can_be_copied_edited_and_given_again(tmp_path):
    network = behind_a_pcv("k")
    network.extra += [
        "[LEAKAGE]\nP1 50 1\nP3 50 1\n[CONTROLS]\nLINK A 70 AT TIME 5\nLINK A OPEN AT TIME 5"
    ]
    wn = deepcopy(standpipe.convert(network.save(tmp_path)).network)
    wn.remove_link("P3")
    del network.pipes["P3"]
    expected = epanet23.run(network.text().replace("\nP3 50 1", ""))
    epanet23.assert_same_heads(expected, epanet23.run(inp_text(standpipe.convert(wn).network)))


def test_an_emitter_above_the_water_draws_nothing_in_if_backflow_is_not_allowed(tmp_path):
    network = town(extra=["[EMITTERS]\nhill 1\n[OPTIONS]\nBackflow Allowed No"])
    network.add("hill", "J5", 200, 0)
    options = standpipe.convert(network.save(tmp_path)).layers["options"].set_index("id")["value"]
    assert options["Backflow Allowed"] == "NO"
    back = epanet23.run(through_layers(tmp_path / "town.inp", tmp_path))
    assert back.outflow["hill"] == pytest.approx(0, abs=0.001)


def test_controls_are_in_metres_and_litres_in_the_layers_and_keep_their_order(tmp_path):
    network = town(units="GPM", extra=["[TANKS]\nT 330 10 0 20 50"])
    network.pipes["riser"] = ["J2", "T", 30, 200]
    network.extra += [
        "[CONTROLS]\nLINK P1 CLOSED IF NODE T ABOVE 15 DISABLED\nLINK PU 0.9 AT TIME 1:05",
        "[RULES]\nRULE a\nIF SYSTEM DEMAND > 1000\nOR TANK T FILLTIME < 2.5\nAND TANK T DRAINTIME > 1\nTHEN PIPE P1 STATUS IS OPEN\nPRIORITY 1.5",
        "RULE b\nIF TANK T LEVEL > 10\nTHEN PUMP PU SETTING IS 0.8",
        "RULE c\nIF SYSTEM CLOCKTIME = 12:30 AM\nTHEN PIPE P2 STATUS IS CLOSED\nDISABLED",
    ]
    result = standpipe.convert(network.save(tmp_path))
    assert result.summary["problems"] == []
    assert result.layers["controls"]["text"].tolist() == [
        "LINK P1 CLOSED IF NODE T ABOVE 4.572 DISABLED",
        "LINK PU 0.9 AT TIME 1:05:00",
        "RULE a IF SYSTEM DEMAND > 63.0901964 OR TANK T FILLTIME < 2.5 AND TANK T DRAINTIME > 1 THEN PIPE P1 STATUS IS OPEN PRIORITY 1.5",
        "RULE b IF TANK T LEVEL > 3.048 THEN PUMP PU SETTING = 0.8",
        "RULE c IF SYSTEM CLOCKTIME = 0:30:00 THEN PIPE P2 STATUS IS CLOSED DISABLED",
    ]
    back = through_layers(tmp_path / "town.inp", tmp_path)
    again = standpipe.convert(tmp_path / "result.gpkg").layers["controls"]
    pd.testing.assert_frame_equal(again, result.layers["controls"])
    assert back.count("DISABLED") == 2


def test_a_disabled_control_does_not_open_a_way_for_water(tmp_path):
    extra = ["[STATUS]\nP1 CLOSED\n[CONTROLS]\nLINK P1 OPEN AT TIME 0 DISABLED"]
    with pytest.raises(standpipe.InputError, match="Water cannot reach J2"):
        standpipe.convert(town(shape="line", size=3, extra=extra).save(tmp_path))


def test_a_file_saved_by_23_that_needs_nothing_of_it_comes_back_for_22(tmp_path):
    extra = ["[LEAKAGE]\nP1 0 0\n[OPTIONS]\nBackflow Allowed Yes\nPressure Bar"]
    back = through_layers(town(extra=extra).save(tmp_path), tmp_path)
    epanet23.assert_same_heads(epanet22.run(town().text()), epanet22.run(back))


def on_demand():
    rule = "RULE 1\nIF SYSTEM DEMAND > 125\nAND PUMP PU FLOW > 1\nTHEN PIPE P4 STATUS IS CLOSED\nELSE PIPE P4 STATUS IS OPEN"
    return town(extra=[f"[RULES]\n{rule}"])


def losing_half():
    return leaking(60, 1, seed=3, size=20)


def without_backflow():
    extra = ["[EMITTERS]\nJ8 1\nJ3 0.5\n[OPTIONS]\nBackflow Allowed No\nSpecific Gravity 1.1"]
    return town(units="GPM", extra=[*extra, "[CONTROLS]\nLINK PU CLOSED AT TIME 2 DISABLED"])


@pytest.mark.parametrize(
    "make",
    [
        leaking,
        lambda: leaking(6, 0.1, units="GPM"),
        losing_half,
        behind_a_pcv,
        on_demand,
        without_backflow,
    ],
)
def test_a_tank_is_sited_rightly(tmp_path, make):
    network = make()
    summary = (
        result := as_published.site(
            network.save(tmp_path), {"tank.required": True}, out=tmp_path / "o"
        )
    ).summary
    assert summary["feasible"], summary["problems"]
    run = epanet23.run(tmp_path / "o/network.inp")
    customers = [name for name, junction in network.junctions.items() if junction[1]]
    assert min(run.pressure[name].min() for name in customers) == pytest.approx(20, abs=0.05)
    level_m = run.pressure[summary["tanks"][0]["id"]]
    assert level_m[-1] == pytest.approx(level_m[0] + 0.009, abs=0.01)
    assert run.flow["PU"].std() <= 0.01 * run.flow["PU"].mean()
    kwh = run.kw[:-1] @ np.diff(run.times_s) / 3600
    assert summary["energy_cost_per_day"] == pytest.approx(0.15 * kwh, rel=0.001)
    assert "site_unsolved" not in result.layers["candidates"]["reason_code"].dropna().tolist()
    best = result.layers["candidates"].set_index("rank").loc[1]
    assert best["chosen"]
    assert best["tae"] == pytest.approx(summary["cost"]["tae"], rel=0.001)
    before = epanet23.run(network.text()).fields
    for field in ("leak", "leak growth"):
        assert {p: run.fields[field][p] for p in before[field]} == pytest.approx(before[field])


@pytest.mark.parametrize("never", ["SYSTEM DEMAND > 230", "PUMP PU FLOW < 1"])
def test_a_rule_that_never_fires_in_the_design_does_not_sway_the_siting(tmp_path, never):
    """The peak is under 230 L/s, but not with the pump's 90 L/s counted as one more demand."""
    rule = f"[RULES]\nRULE 1\nIF {never}\nTHEN PIPE P0 STATUS IS CLOSED"
    plain, ruled = (
        as_published.site(town(extra=extra).save(tmp_path)).layers["candidates"]["tae"].tolist()
        for extra in ([], [rule])
    )
    assert ruled == pytest.approx(plain, rel=1e-3)


def test_leaking_pipes_are_optimised(tmp_path):
    network = leaking()
    study = {"search.evaluations": 80, "search.workers": 1, "tank.required": True}
    assert as_published.optimise(network.save(tmp_path), study, out=tmp_path / "o").summary[
        "feasible"
    ]
    pressure = epanet23.run(tmp_path / "o/network.inp").pressure
    assert min(pressure[name].min() for name, j in network.junctions.items() if j[1]) >= 20


def test_a_rule_keeps_its_else_when_the_new_pump_takes_its_then(tmp_path):
    rule = "RULE 1\nIF SYSTEM TIME < 22\nTHEN PUMP PU STATUS IS OPEN\nELSE PIPE P4 STATUS IS CLOSED"
    path = town(extra=[f"[RULES]\n{rule}"]).save(tmp_path)
    summary = as_published.site(path, {"tank.required": True}, out=tmp_path / "o").summary
    run = epanet22.assert_design_holds(tmp_path / "o", summary)
    assert (run.times_s[run.flow["P4"] == 0] / 3600).tolist() == [22, 23, 24]
