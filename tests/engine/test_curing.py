"""The cures of a built network, the dead ends of a plan, and the tanks that go with them."""

import looped
import numpy as np
import pytest
import service_check
from test_siting_service import NEW, QUICK, codes, designed
from test_utilities import TANK_WINS, with_tank
from towns import town

import standpipe
from standpipe.core.hydraulics.load_cases import LoadCase, under
from standpipe.core.hydraulics.simulator import Simulator
from standpipe.core.pipework.widening import Widener

ONE_SITE = {"tank.sites": ["J2"]}


def said(result, code):
    (found,) = (each for each in result.summary["problems"] if each["code"] == code)
    return found["values"]


def with_spurs():
    """Its tank holds heads of 93.5 to 96 m, and starts at 93."""
    network = with_tank(20)
    network.add("Starved", "J8", 60, 2, pipe=(300, 50))
    network.add("Perched", "J4", 80, 0.5, pipe=(50, 100))
    network.add("Remote", "J6", 70, 0.2, pipe=(9000, 50))
    return network


def test_each_low_customer_is_cured_or_told_why_not(tmp_path):
    result = designed(with_spurs(), tmp_path, ONE_SITE)
    (cure,) = result.summary["cures"]
    assert (cure["works"], cure["customer_ids"]) == ("PStarved", "Starved")
    # Its 4.6 L/s lose 14 m/km in 80 mm, and a new pipe may lose 10.
    assert result.layers["pipes"].set_index("id")["diameter_mm"]["PStarved"] == 100
    assert cure["price"] == pytest.approx(300 * 70)
    too_high = said(result, "low_by_height")
    assert (too_high["found"], too_high["feeder"]) == ("Perched", "Old")
    assert too_high["value"] == pytest.approx(93 - 80, abs=0.5)
    too_dear = said(result, "cure_too_dear")
    assert (too_dear["found"], too_dear["price"]) == ("Remote", pytest.approx(9000 * 60))
    assert result.summary["status"] == "met_except_existing"


def test_a_pressure_that_the_user_sets_is_bought_at_any_price(tmp_path):
    result = designed(with_spurs(), tmp_path, ONE_SITE, {"limits.min_pressure_m": 20})
    assert "Remote" in result.summary["cures"][0]["customer_ids"]
    assert "cure_too_dear" not in codes(result)


def test_a_cure_that_harms_others_is_left_out_and_the_rest_are_kept(tmp_path):
    network = with_tank(20)
    network.add("Starved", "J8", 60, 2, pipe=(300, 50))
    # A booster draws this customer down. In a wider main it would press harder on the next.
    network.add("Suction", "J2", 60, 1, pipe=(400, 100))
    network.add("Pressed", None, 50, 1, pipe=None)
    network.pipes["Rising"] = ["Pressed", "Lake", 1500, 100]
    network.extra[0] += "\n[RESERVOIRS]\nLake 100"
    network.extra += ["[PUMPS]\nBooster Suction Pressed HEAD B", "[CURVES]\nB 12 75"]
    result = designed(network, tmp_path, ONE_SITE)
    assert [each["works"] for each in result.summary["cures"]] == ["PStarved"]
    assert said(result, "cure_harms")["found"] == "Suction"


def test_a_dead_end_of_a_plan_is_narrowed_as_far_as_its_hydrant_allows(tmp_path):
    network = with_tank(20)
    network.add("Near", "J8", 50, 0.1, pipe=(100, 300))
    network.add("Far", "J6", 50, 0.1, pipe=(1000, 300))
    study = {"pipes.fixed": [name for name in network.pipes if name not in ("PNear", "PFar")]}
    keep = {"tank.existing": "keep", "pumps.existing": "keep"}
    sizes_mm = designed(network, tmp_path, NEW, ONE_SITE, study, keep).layers["pipes"]
    # 32 L/s may lose 29 m. In 100 m of 100 mm they lose 19, and in 1,000 m of 150 mm 27.
    sizes_mm = sizes_mm.set_index("id")["diameter_mm"]
    assert sizes_mm["PNear"] == 100 and sizes_mm["PFar"] in (150, 200)


def test_an_added_tank_has_an_altitude_valve_and_keeps_its_freeboard(tmp_path):
    result = designed(with_tank(20), tmp_path, ONE_SITE, {"tank.required": True})
    (valve,) = result.summary["needed_valves"]
    shut_m, text = valve["level_m"], (tmp_path / "out/network.inp")
    assert (valve["kind"], valve["node"]) == ("altitude", "TANK")
    assert "altitude_valve" not in codes(result)
    run = service_check.extremes(text.read_text(), 7 * 86400, 0.6)
    tank = result.layers["tanks"].set_index("id").loc["TANK"]
    assert shut_m == pytest.approx(tank["max_level_m"] - 0.05)
    assert "RISER CLOSED IF NODE TANK ABOVE" in " ".join(text.read_text().upper().split())
    assert run.dry_h["TANK"] == 0 and "tank_stale" not in codes(result)


def test_no_tank_is_offered_whose_water_would_stand_still(tmp_path):
    result = designed(with_tank(150), tmp_path, ONE_SITE)  # the old one falls 10 cm in a day
    assert result.layers["candidates"]["reason_code"].tolist() == ["site_stale"]


def test_a_hamlet_keeps_a_day_of_demand_for_a_fire_and_has_few_rules(tmp_path):
    network = town(size=6, mean_lps=0.6)
    network.duty = (40, 70)
    result = designed(network, tmp_path, ONE_SITE, NEW, TANK_WINS, {"tank.required": True})
    day_m3 = 3.6 * sum(j[1] * np.sum(network.patterns[j[2]]) for j in network.junctions.values())
    reserve_m3 = result.layers["candidates"]["emergency_m3"].item()
    assert (1 + 3 / 24) * day_m3 <= reserve_m3 < 1.4 * day_m3 < 3.6 * 2 * 32
    assert (tmp_path / "out/network.inp").read_text().count("RULE standpipe") <= 6


def test_where_no_tank_can_be_added_the_map_shows_one_in_place_of_the_old(networks):
    result = standpipe.site(networks / "net1/Net1.inp", QUICK)
    sites = result.layers["candidates"].query("feasible")
    assert len(sites) and set(sites["action"]) == {"replace"}
    assert (result.summary["design"], result.summary["retired"]) == ("as_is", [])
    assert result.summary["best_tank"]["tank"]["status"] != "missed"


def test_of_two_pipes_that_cure_alike_the_one_nearer_the_main_is_widened(tmp_path):
    """By hand, they lose 2.7 m and 2.3 m, and B lacks 1.3 m. Either would do, at one price."""
    street = (
        "[JUNCTIONS]\nA 0 0.1\nB 16.3 1.2\n[RESERVOIRS]\nR 40\n[PIPES]\n1 R A 180 50 120\n"
        "2 A B 180 50 120\n[OPTIONS]\nUnits LPS\n"
    )
    context = looped.context(tmp_path, (looped.NETWORK, street))
    with Simulator(context.baseline.inp_text) as simulator:
        widener = Widener(simulator, context.verifier())
        with under(simulator, LoadCase(instant_s=0)):
            assert widener.widen("B", 20)
    assert widener.laid == {"1": pytest.approx(0.08)}
