"""Designs of several segments and of those with tanks, wells or no pump, against plain EPANET."""

import as_published
import epanet22
import numpy as np
import pytest
from drawing import said
from towns import town

from standpipe.core.hydraulics.project import EpanetError
from standpipe.core.methods.siting.segment_model import SegmentModel

TANK_WINS = {"tank.cost_fixed": 0, "tank.cost_per_m3": 10, "tank.cost_per_m3_per_m": 0.5}
UPGRADE = {"finance.basis": "upgrade"}
NIGHT_TARIFF = [0.02] * 7 + [0.4] * 15 + [0.02] * 2


def site(network, folder, *studies, **more):
    study = {"search.workers": 1, "sensitivity.samples": 0}
    for each in (*studies, more):
        study |= each
    path = network.save(folder) if hasattr(network, "save") else network
    return as_published.site(path, study, out=folder / "out")


def holds(folder, result, features=(), **allowed):
    inherited = [p["element"] for p in result.summary["problems"] if p["severity"] == "inherited"]
    return epanet22.assert_design_holds(
        folder / "out", result.summary, except_at=[*inherited, *features], **allowed
    )


def actions(result):
    return {each["id"]: each["action"] for each in result.summary["segments"]}


def two_zones():
    """Boost lifts from the town to three junctions on a hill."""
    network = town(size=9, extra=["[PUMPS]\nBoost J8 H0 HEAD B\n[CURVES]\nB 60 70"])
    network.add("H0", None, 70, 0, pipe=None)
    network.add("H1", "H0", 95, 10, pipe=(400, 200))
    network.add("H2", "H1", 100, 15, pipe=(400, 200))
    return network


def with_tank(diameter_m, floor_m=90, pipe_mm=400):
    """In wide pipes, with a pump that its level starts and stops."""
    network = town(size=9, mean_lps=40, hill_m=10)
    network.duty = (70, floor_m - 40)
    for pipe in network.pipes.values():
        pipe[3] = pipe_mm
    network.pipes["Riser"] = ["J4", "Old", 30, 400]
    network.extra = [
        f"[TANKS]\nOld {floor_m} 3 0 6 {diameter_m} 0",
        "[CONTROLS]\nLINK PU OPEN IF NODE Old BELOW 3.5\nLINK PU CLOSED IF NODE Old ABOVE 5.5",
    ]
    return network


def test_the_hillside_is_designed_whole(root, tmp_path):
    result = site(root / "examples/hillside.gpkg", tmp_path)
    holds(tmp_path, result)
    summary, candidates = result.summary, result.layers["candidates"]
    assert summary["cost"]["tae"] < 0.85 * summary["baseline"]["tae"]
    assert sum(s["tae"] for s in summary["segments"]) == pytest.approx(summary["cost"]["tae"])
    assert sum(s["tae_before"] for s in summary["segments"]) == pytest.approx(
        summary["baseline"]["tae"]
    )
    assert set(candidates.query("rank == 1")["segment"]) == set(actions(result))
    assert all(each["id"] in each["verdict"]["message"] for each in summary["segments"])


@pytest.mark.parametrize("name", ["net1/Net1.inp", "net3/Net3.inp", "vanzyl/van_zyl.inp"])
def test_public_networks_with_tanks_get_a_cheaper_design(networks, name, tmp_path):
    result, came = site(networks / name, tmp_path), epanet22.run(networks / name)
    dry = [n for n in came.junctions if not came.demand[n].any()]
    holds(tmp_path, result, [n for n in dry if came.pressure[n].min() < 0])
    assert result.summary["cost"]["tae"] < result.summary["baseline"]["tae"]
    assert result.layers["candidates"]["feasible"].any()


def test_a_tank_downstream_flattens_the_demand_upstream(tmp_path):
    result = site(two_zones(), tmp_path, TANK_WINS)
    run = holds(tmp_path, result)
    assert actions(result) == {"Boost": "tank", "PU": "tank"}
    assert run.flow["Boost"] == pytest.approx(25, rel=0.01)
    # So the lower tank balances its own customers and no others.
    own_lps = sum(run.demand[f"J{i}"][:24] for i in range(9))
    (lower,) = (tank for tank in result.summary["tanks"] if tank["node"].startswith("J"))
    stored_m3 = np.cumsum([0, *(own_lps.mean() - own_lps)]) * 3.6
    assert lower["balancing_m3"] == pytest.approx(np.ptp(stored_m3), rel=0.02)


def test_no_tower_passes_its_limit_once_the_segments_are_joined(tmp_path):
    result = site(two_zones(), tmp_path, TANK_WINS, {"tank.max_tower_m": 20})
    holds(tmp_path, result)
    assert [tank["tower_m"] <= 20 for tank in result.summary["tanks"]] == [True, True]


def test_a_tank_that_is_filling_drives_no_water_through_the_next_pump(tmp_path):
    """At night the far tank holds J0 above any tower that H1 may have, until its main is wider."""
    network = town(shape="line", size=1, mean_lps=40)
    network.junctions["J0"][0], network.source_m, network.duty = 0, 0, (45, 45)
    network.add("Far", "J0", 35, 0, pipe=(8000, 200))
    network.add("H0", None, 0, 0, pipe=None)
    network.add("H1", "H0", 30, 2, pipe=(200, 150))
    network.pipes["Riser"] = ["J0", "Old", 30, 400]
    network.extra = [
        "[TANKS]\nOld 41 3 0 6 30 0",
        "[PUMPS]\nBoost J0 H0 HEAD B\n[CURVES]\nB 4 15",
    ]
    study = {"tank.required": True, "tank.existing": "replace", "tank.max_tower_m": 30}
    result = site(network, tmp_path, study, {"tank.sites": ["Far", "H1"]})
    day = epanet22.run(tmp_path / "out/network.inp")
    assert actions(result) == {"Boost": "tank", "PU": "replace"}
    assert (day.pressure["H0"] > day.pressure["J0"]).all()
    assert np.ptp(day.flow["Boost"]) < 0.05 * day.flow["Boost"].mean()
    holds(tmp_path, result)


def assert_hill_is_as_it_was(folder, result):
    assert actions(result) == {"Boost": "as_is", "PU": "tank"}
    assert set(result.layers["pipes"].query("segment == 'Boost'")["change"]) == {"kept"}
    assert [pump["id"] for pump in result.summary["pumps"]] == ["PU"]
    # The headloss rule holds only in pipes whose size is chosen.
    epanet22.assert_design_holds(folder / "out", result.summary, except_at=("PH1", "PH2"))


def test_an_excluded_segment_is_left_as_it_was(tmp_path):
    result = site(two_zones(), tmp_path, TANK_WINS, {"segments.exclude": ["Boost"]})
    assert_hill_is_as_it_was(tmp_path, result)


def test_a_segment_that_fails_does_not_stop_the_others(tmp_path, monkeypatch):
    with_old_pumps = SegmentModel.with_old_pumps

    def failing(alone):
        if alone.segment.id == "Boost":
            raise EpanetError("unbalanced")
        return with_old_pumps(alone)

    monkeypatch.setattr(SegmentModel, "with_old_pumps", failing)
    result = site(two_zones(), tmp_path, TANK_WINS)
    assert [each["element"] for each in said(result, "segment_failed")] == ["Boost"]
    assert_hill_is_as_it_was(tmp_path, result)


def test_merged_segments_share_one_verdict(tmp_path):
    result = site(two_zones(), tmp_path, TANK_WINS, {"segments.merge": ["Boost"]})
    assert list(actions(result)) == ["PU"]
    holds(tmp_path, result)


def test_a_tank_that_is_too_high_and_too_large_is_replaced(tmp_path):
    result = site(with_tank(40, floor_m=110), tmp_path)
    run = holds(tmp_path, result)
    assert actions(result) == {"PU": "replace"}
    assert "Old" not in run.head
    assert {each["element"] for each in said(result, "control_replaced")} == {"PU"}


def test_a_tank_that_must_be_kept_gets_a_pump_to_suit(tmp_path):
    result = site(with_tank(20), tmp_path, {"tank.existing": "keep"})
    run = holds(tmp_path, result)
    assert actions(result) == {"PU": "keep"}
    assert run.flow["PU"].std() < 0.01 * run.flow["PU"].mean()
    assert run.pressure["Old"][-1] >= run.pressure["Old"][0] - 0.001


def test_a_small_tank_is_enlarged_to_hold_the_reserve(tmp_path):
    result = site(with_tank(11), tmp_path, {"tank.existing": "keep", "pumps.cost_factor": 50_000})
    run = holds(tmp_path, result)
    assert actions(result) == {"PU": "enlarge"}
    (tank,) = result.summary["tanks"]
    kept_m3 = run.pressure["Old"].min() * np.pi / 4 * tank["diameter_m"] ** 2
    assert kept_m3 == pytest.approx(run.flow["PU"].mean() * 3.6 * 3, rel=0.05)


def test_a_tank_is_added_beside_one_that_is_kept(tmp_path):
    result = site(with_tank(20), tmp_path, {"tank.existing": "keep", "tank.required": True})
    run = holds(tmp_path, result)
    assert actions(result) == {"PU": "add"}
    assert {"Old", "TANK"} <= set(run.head)


def test_a_pump_that_only_stores_water_for_its_own_segment_goes_with_the_tank(tmp_path):
    network = town(size=9)
    network.add("Top", None, 100, 0, pipe=None)
    network.pipes |= {"Up": ["Top", "Store", 50, 200], "Back": ["Store", "J8", 900, 100, "0", "CV"]}
    network.extra = [
        "[TANKS]\nStore 145 3 0 6 25 0",
        "[PUMPS]\nLift J4 Top HEAD L\n[CURVES]\nL 12 35",
    ]
    result = site(network, tmp_path, TANK_WINS)
    assert actions(result) == {"PU": "replace"}
    assert [each["element"] for each in said(result, "pump_in_loop")] == ["Lift"]
    assert not {"Lift", "Back"} & set(holds(tmp_path, result).flow)


def test_a_well_keeps_its_flow_and_spares_the_pump(tmp_path):
    network = town(size=9)
    network.add("Well", "J8", 50, -30, pipe=(100, 200))
    network.junctions["Well"][2], network.patterns["flat"] = "flat", [1]
    result = site(network, tmp_path, TANK_WINS)
    run = holds(tmp_path, result)
    drawn_lps = sum(run.demand[f"J{i}"][:24].mean() for i in range(9))
    assert run.demand["Well"] == pytest.approx(-30)
    assert run.flow["PU"] == pytest.approx(drawn_lps - 30, rel=0.01)
    assert said(result, "wells_unpriced")


def gravity_town(main_mm):
    network = town(size=9)
    network.source_m, network.pipes["Trunk"] = 180, ["R", "J0", 12_000, main_mm]
    return network.text().replace("PU R J0 HEAD C", "")


def test_with_no_pump_a_tank_spares_the_trunk_main(tmp_path):
    (path := tmp_path / "gravity.inp").write_text(gravity_town(500))
    result = as_published.optimise(
        path, TANK_WINS | {"search.evaluations": 300, "search.workers": 1}, out=tmp_path / "out"
    )
    run, compared = holds(tmp_path, result), result.summary["comparison"]
    assert (len(result.summary["tanks"]), result.summary["cost"]["energy"]) == (1, 0)
    assert run.flow["Trunk"].std() < 0.01 * run.flow["Trunk"].mean()
    assert compared["tank"]["cost"]["pipes"] < 0.85 * compared["pipes"]["cost"]["pipes"]


def test_placeholder_pipes_are_given_real_sizes(networks, tmp_path):
    result = site(networks / "hanoi/HAN.inp", tmp_path, {"limits.max_headloss_m_per_km": 13})
    holds(tmp_path, result, gradient=13)  # the largest size loses 12.7 m/km in its trunk main
    assert result.layers["pipes"]["diameter_mm"].min() >= 50


def test_an_upgrade_costs_more_than_nothing_only_to_cure_and_says_so(tmp_path):
    network = with_tank(20)
    assert actions(site(network, tmp_path, UPGRADE)) == {"PU": "as_is"}
    network.add("Farm", "J8", 50, 6, pipe=(300, 50))
    result = site(network, tmp_path, UPGRADE)
    holds(tmp_path, result)
    (warning,) = said(result, "headloss_dearer")
    extra = result.summary["cost"]["tae"] - result.summary["baseline"]["tae"]
    assert (warning["values"]["count"], warning["values"]["extra"]) == (1, pytest.approx(extra))
    accepted = site(network, tmp_path, UPGRADE, {"limits.accept_existing": True})
    assert (actions(accepted), accepted.summary["feasible"]) == ({"PU": "as_is"}, True)
    assert accepted.summary["cost"] == accepted.summary["baseline"]


def test_storage_is_split_over_two_sites(tmp_path):
    result = site(town(size=9), tmp_path, TANK_WINS, {"tank.count": 2})
    run, tanks = holds(tmp_path, result), result.summary["tanks"]
    assert len({tank["node"] for tank in tanks}) == 2
    assert sum(t["emergency_m3"] for t in tanks) >= 0.99 * 3 * 3.6 * run.flow["PU"].mean()


def test_pumping_moves_to_cheap_hours_with_a_larger_tank(tmp_path):
    study = TANK_WINS | {"energy.price_per_kwh": NIGHT_TARIFF, "pumps.cost_factor": 500}
    steady = site(town(size=9), tmp_path, study).summary
    result = site(town(size=9), tmp_path, study, {"energy.shift_pumping": True})
    flow, shifted = holds(tmp_path, result, is_steady=False).flow["PU"], result.summary
    assert flow[:7].mean() > 2 * flow[7:22].mean()
    assert shifted["tanks"][0]["balancing_m3"] > 1.5 * steady["tanks"][0]["balancing_m3"]
    assert shifted["cost"]["tae"] < steady["cost"]["tae"]


def test_a_fire_at_any_junction_leaves_its_pressure_and_has_its_reserve(tmp_path):
    study = {"fire.flow_lps": 120, "fire.min_pressure_m": 14, "fire.hours": 2}
    result = site(town(size=9), tmp_path, TANK_WINS, study)
    run, text = holds(tmp_path, result), (tmp_path / "out/network.inp").read_text()
    (tank,) = result.summary["tanks"]
    assert tank["emergency_m3"] == pytest.approx(3.6 * (3 * run.flow["PU"].mean() + 240), rel=0.01)
    customers, lowest_m = [name for name in run.junctions if run.demand[name].any()], []
    at_peak = " ".join(str(int(hour == 18)) for hour in range(24))
    for name in customers:
        fire = f"[JUNCTIONS]\nFire -99 120 fire\n[PATTERNS]\nfire {at_peak}\n[RESERVOIRS]"
        hose = f"[PIPES]\nHose {name} Fire 1 500 120\n[PUMPS]"
        burning = epanet22.run(text.replace("[RESERVOIRS]", fire).replace("[PUMPS]", hose))
        row = burning.times_s.tolist().index(18 * 3600)
        lowest_m.append(min(burning.pressure[each][row] for each in customers))
    assert 14 <= min(lowest_m) < 20


def test_a_limit_on_age_rules_out_a_tank_that_holds_water_too_long(tmp_path):
    study = TANK_WINS | {"tank.outage_hours": 24, "pumps.cost_factor": 50_000}
    assert actions(site(town(size=9), tmp_path, study)) == {"PU": "tank"}
    result = site(town(size=9), tmp_path, study, {"limits.max_age_h": 30})
    assert (actions(result), result.summary["feasible"]) == ({"PU": "no_tank"}, True)
    assert set(result.layers["candidates"]["reason_code"]) == {"age_high"}


def test_at_the_break_even_price_a_tank_and_none_cost_the_same(tmp_path):
    study = {"tank.cost_fixed": 600_000, "sensitivity.samples": 50}
    result = site(town(size=9, mean_lps=150), tmp_path, study)
    shares = result.layers["candidates"].query("feasible").sort_values("rank")["near_best"]
    assert shares.between(0, 1).all() and shares.iloc[0] == shares.max() > shares.min()
    price = result.summary["segments"][0]["break_even"]["values"]["price"]
    again = site(town(size=9, mean_lps=150), tmp_path, study, {"energy.price_per_kwh": price})
    tae = {name: each["cost"]["tae"] for name, each in again.summary["comparison"].items()}
    assert price != pytest.approx(0.15, rel=0.5)
    assert tae["tank"] == pytest.approx(tae["no_tank"], rel=0.002)


def test_a_site_is_priced_with_the_energy_of_its_boosters(tmp_path):
    result = site(two_zones(), tmp_path, TANK_WINS, {"segments.merge": ["Boost"]})
    (best,) = result.layers["candidates"].query("rank == 1").itertuples()
    verified = result.summary["comparison"]["tank"]["cost"]
    assert (best.energy, best.tae) == pytest.approx(
        (verified["energy"], verified["tae"]), rel=0.002
    )


def test_a_site_is_priced_with_the_other_segments_as_they_are(tmp_path):
    network = two_zones()
    for pipe in network.pipes.values():
        pipe[3] = 350
    for name in ("H1", "H2"):
        network.junctions[name][0] += 60
    study = {"segments.exclude": ["PU"], "tank.required": True, "limits.min_pressure_m": 1}
    result = site(network, tmp_path, study)
    (best,) = result.layers["candidates"].query("rank == 1").itertuples()
    # Its suction swings by tens of metres, and the lowest head would overprice its pumping.
    boost = next(each for each in result.summary["segments"] if each["id"] == "Boost")
    assert best.segment_tae == pytest.approx(boost["tae"], rel=0.02)
    assert best.kwh_per_day * 365 * 0.15 == pytest.approx(boost["cost"]["energy"], rel=0.03)


def test_joining_lays_no_pipe_for_a_lack_that_the_pump_can_make_up(tmp_path):
    result = site(two_zones(), tmp_path, {"tank.sites": ["H2"], "tank.required": True})
    for each in result.summary["segments"]:
        alone = each["options"][each["action"]]["cost"]["pipes"]
        assert each["cost"]["pipes"] == pytest.approx(alone), each["id"]


def test_pipes_alone_cure_a_gravity_network_where_they_can(networks, tmp_path):
    result = site(networks / "wild/BAK.inp", tmp_path)
    holds(tmp_path, result)
    assert list(actions(result).values()) == ["pipes"]


def test_the_main_of_a_pump_that_never_runs_keeps_its_size(tmp_path):
    network = town(size=4, extra=["[PUMPS]\nIdle J3 Out HEAD C\n[STATUS]\nIdle Closed"])
    network.add("Out", "J1", 50, 0, pipe=(300, 250))
    study = {"search.evaluations": 200, "search.workers": 1}
    pipes = as_published.optimise(network.save(tmp_path), study).layers["pipes"].set_index("id")
    assert pipes["diameter_mm"]["POut"] == 250


def test_the_nearest_design_gives_up_no_pressure_for_another_limit(tmp_path):
    result = site(with_tank(20), tmp_path, {"limits.max_age_h": 2})
    assert not result.summary["feasible"]
    assert not said(result, "pressure_low")


def test_a_tiny_tank_and_steady_pumping_that_was_not_asked_for_are_pointed_out(tmp_path):
    study = {"tank.required": True, "energy.shift_pumping": True}
    result = site(town(size=4, mean_lps=0.2), tmp_path, study)
    assert len(said(result, "tank_tiny")) == len(said(result, "shift_idle")) == 1
