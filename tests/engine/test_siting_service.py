"""site and optimise under the standard of service, held against the independent check."""

import numpy as np
import pytest
import service_check
from test_utilities import NIGHT_TARIFF, TANK_WINS, actions, two_zones, with_tank
from towns import town

import standpipe
from standpipe.core.cli.terminal import Terminal
from standpipe.core.pipework.friction_power import most_of

QUICK = {"search.workers": 1, "sensitivity.samples": 0, "quality.skip": True}
NEW = {"finance.basis": "new"}


def designed(network, folder, *studies, command=standpipe.site):
    """The result, once its file has been found to serve no worse than the network."""
    study = dict(QUICK)
    for each in studies:
        study |= each
    path = network.save(folder)
    result = command(path, study, out=folder / "out")
    assert result.summary["feasible"]
    assert "design_refused" not in codes(result), "the runner had to fall back"
    assert service_check.serves_worse(path, folder / "out/network.inp") == []
    return result


def codes(result):
    return {each["code"] for each in result.summary["problems"]}


def thin_town():
    """More hydrants than a ranking carries, and many that cannot give the standard's flow."""
    network = town(seed=3, shape="tree", size=30, mean_lps=12, hill_m=8)
    network.duty = (45, 48)
    for number, pipe in enumerate(network.pipes.values()):
        pipe[3] = 200 if number < 4 else 100
    return network


def test_a_site_is_mapped_at_the_cost_of_its_proved_design(tmp_path):
    result = designed(thin_town(), tmp_path, NEW, TANK_WINS, {"tank.required": True})
    sites = result.layers["candidates"].query("feasible")
    assert sites.query("chosen")["tae"].item() == pytest.approx(result.summary["cost"]["tae"], 0.01)
    # This one was ranked by a few of the fires only.
    other = sites.sort_values("rank").iloc[len(sites) // 2]
    study = {"tank.required": True, "tank.sites": [other["id"]]}
    there = designed(thin_town(), tmp_path, NEW, TANK_WINS, study)
    assert other["tae"] == pytest.approx(there.summary["cost"]["tae"], rel=0.03)


def test_refined_pipes_keep_the_fire_flows_that_a_day_alone_gives_up(tmp_path):
    study, network = NEW | TANK_WINS | {"search.evaluations": 60}, town(size=12, mean_lps=30)
    result = designed(network, tmp_path, study, command=standpipe.optimise)
    assert result.summary["cost"]["tae"] < result.summary["baseline"]["tae"]
    assert "reduced" in set(result.layers["pipes"]["change"])
    path, study = tmp_path / "town.inp", QUICK | study | {"service.standard": "none"}
    standpipe.optimise(path, study, out=tmp_path / "day")
    worse = service_check.serves_worse(path, tmp_path / "day/network.inp")
    assert any(each.startswith("fire") for each in worse)


def test_joined_segments_pass_and_share_the_whole_cost(tmp_path):
    result = designed(two_zones(), tmp_path, NEW, TANK_WINS)
    summary = result.summary
    assert "tank" in actions(result).values()
    assert sum(each["tae"] for each in summary["segments"]) == pytest.approx(summary["cost"]["tae"])


def test_a_built_network_keeps_its_tank_and_pump_unless_they_may_go(tmp_path):
    network = with_tank(20, floor_m=112)
    free = TANK_WINS | {"pumps.cost_factor": 1, "energy.price_per_kwh": NIGHT_TARIFF}
    kept = designed(network, tmp_path, free)
    assert kept.summary["retired"] == []
    assert kept.layers["pumps"].set_index("id")["change"]["PU"] == "kept"
    gone = designed(network, tmp_path, free, {"tank.existing": "any", "pumps.existing": "any"})
    assert {"id": "Old", "layer": "tanks"} in gone.summary["retired"]
    assert gone.summary["cost"]["tae"] < kept.summary["cost"]["tae"]


def test_the_best_tank_is_shown_beside_building_nothing(tmp_path, capsys):
    network = town(size=9, mean_lps=30)
    result = designed(network, tmp_path)
    summary, best = result.summary, result.summary["best_tank"]
    assert (summary["design"], best["chosen"]) == ("as_is", False)
    assert best["nothing"]["tae"] == summary["cost"]["tae"] < best["tank"]["tae"]
    assert best["nothing"]["storage_h"] == 0 and best["tank"]["storage_h"] >= 3
    assert f"The best tank, at {best['site']}," in summary["verdict"]["message"]
    assert result.layers["candidates"]["tae"].min() == pytest.approx(best["tank"]["tae"], rel=0.03)
    Terminal().done(result, None)
    assert "Build nothing, or the best tank" in capsys.readouterr().out

    built = designed(network, tmp_path, {"tank.required": True})
    assert built.summary["cost"]["tae"] == pytest.approx(best["tank"]["tae"])
    assert built.summary["retired"] == []


def test_the_best_so_far_is_never_below_the_answer(tmp_path):
    heard, path = [], town(size=9, mean_lps=30).save(tmp_path)
    study = QUICK | NEW | TANK_WINS | {"search.evaluations": 30}
    summary = standpipe.site(path, study, progress=heard.append).summary
    best, estimates = (
        [tae for each in heard if (tae := getattr(each, name)) is not None]
        for name in ("best_tae", "estimate_tae")
    )
    assert summary["tanks"] and estimates == sorted(estimates, reverse=True)
    assert best == sorted(best, reverse=True) and best[-1] >= summary["cost"]["tae"]
    assert estimates[-1] == pytest.approx(summary["cost"]["tae"], rel=0.05)


@pytest.mark.parametrize("basis", ["new", "upgrade"])
def test_it_says_why_no_site_works(tmp_path, basis):
    path = town(size=9, mean_lps=30).save(tmp_path)
    study = QUICK | {"finance.basis": basis, "tank.max_tower_m": 1}
    assert "needs a tower of" in standpipe.site(path, study).summary["verdict"]["message"]


def test_a_yield_that_just_meets_the_pumping_hours_is_named_as_the_cause(tmp_path):
    """10 L/s in 8 hours are 30 L/s, and a busy week takes 33."""
    path = town(shape="line", size=4, mean_lps=10).save(tmp_path)
    study = QUICK | {"energy.pumping_hours": "8-16", "limits.source_yield_lps": 31.5}
    said = standpipe.site(path, study).summary["verdict"]["message"]
    assert "Its yield is 31.5 L/s" in said and "limits.source_yield_lps" in said


def test_a_cure_is_listed_with_its_price_and_its_customers(tmp_path):
    network = town(size=9, mean_lps=30)
    network.duty = (72, 50)
    network.add("Far", "J8", 55, 4, pipe=(1500, 50))
    network.add("Farther", "Far", 55, 1, pipe=(100, 100))
    result = designed(network, tmp_path)
    (cure,) = result.summary["cures"]
    assert (cure["limit"], cure["works"], cure["customers"]) == ("pressure_low", "PFar", 2)
    assert cure["customer_ids"] == "Farther, Far"
    size_mm = result.layers["pipes"].set_index("id")["diameter_mm"]["PFar"]
    assert cure["price"] == pytest.approx(1500 * round(30 + 0.1 * size_mm**1.3))
    assert len(result.layers["cures"]) == 1


def test_nothing_is_bought_for_a_junction_where_nobody_draws(networks, tmp_path):
    summary = standpipe.site(networks / "net3/Net3.inp", QUICK | {"tank.sites": ["153"]}).summary
    assert (summary["status"], summary["design"]) == ("met_except_existing", "as_is")
    assert "cures" not in summary


def test_the_mains_to_restore_are_the_few_that_lose_most():
    assert most_of(np.array([1.0, 60.0, 0.0, 35.0, 4.0])).tolist() == [1, 3]
    assert most_of(np.zeros(3)).tolist() == []


def test_a_full_tank_takes_none_of_the_fire_flow_that_is_kept(tmp_path):
    network = town(size=9, mean_lps=20)
    network.add("End", "J8", 55, 0.5, pipe=(600, 80))
    network.pipes["Riser"] = ["J4", "Low", 30, 300]
    network.extra = ["[TANKS]\nLow 75 6 0 6 20 0"]
    path = network.save(tmp_path)
    had_lps = service_check.fire_flows_lps(path.read_text(), {"End": 32})["End"]
    junctions = standpipe.simulate(path, {"quality.skip": True}).layers["junctions"]
    assert junctions.set_index("id")["fire_flow_lps"]["End"] == pytest.approx(had_lps, abs=0.3)
