"""Each zone's storage against a hand calculation, and the tank that makes up its shortfall."""

from math import pi

import looped
import pytest

import standpipe

FIRE_M3 = 32 * 7.2
# The pumps never run, so each tank falls at a steady rate. G is fed by gravity, V through a PRV.
NETWORK = """[JUNCTIONS]
G 0 4
A 10 2
V 0 1
W 0 0
[RESERVOIRS]
R 40
[TANKS]
T 60 5 1 6 {upper_m} 0
{lower}
[PIPES]
P1 R G 100 200 120
P2 T A 100 200 120
P3 W V 100 200 120
{riser}
[VALVES]
PRV A W 200 PRV 39.89
[PUMPS]
PU G A HEAD K
[CURVES]
K 10 30
[STATUS]
PU Closed
[TIMES]
Duration 24:00
[OPTIONS]
Units LPS
[COORDINATES]
R 0 0
G 100 0
A 200 0
T 200 100
W 300 0
V 400 0
"""
ONE_DAY = {"service.weeks": False}


def zones_of(tmp_path, text, settings=ONE_DAY):
    (path := tmp_path / "network.inp").write_text(text)
    summary = standpipe.storage(path, settings=settings).summary
    return {zone["id"]: zone for zone in summary["storage"]["zones"]}, summary


def network(upper_m, lower_m=None):
    lower = f"L 35 5 1 6 {lower_m} 0" if lower_m else ""
    return NETWORK.format(upper_m=upper_m, lower=lower, riser=lower and "P4 L V 100 200 120")


def held_m3(diameter_m, drawn_lps):
    return pi / 4 * diameter_m**2 * (5 - 1) - 86.4 * drawn_lps


def test_customers_behind_a_prv_share_the_tank_above_and_gravity_needs_none(tmp_path):
    zones, summary = zones_of(tmp_path, network(12))
    held, needed = held_m3(12, 3), 3 * 3.6 * 3 + FIRE_M3
    assert list(zones) == ["T", "R"]
    assert (zones["T"]["state"], zones["T"]["customers"]) == ("short", 2)
    assert zones["T"]["held_h"] == pytest.approx(held / 10.8, rel=1e-3)
    assert zones["T"]["shortfall_m3"] == pytest.approx(needed - held, rel=1e-3)
    assert (zones["R"]["state"], zones["R"]["shortfall_m3"]) == ("gravity", 0)
    assert "Zone T needs 70 m³ more" in summary["verdict"]["message"]


def test_a_tank_below_a_prv_does_not_serve_those_above_it(tmp_path):
    zones, _ = zones_of(tmp_path, network(9, 30))
    assert zones["T"]["held_m3"] == pytest.approx(held_m3(9, 2), abs=9)  # the PRV opens at 22:00
    assert zones["T"]["needed_m3"] == pytest.approx(3 * 3.6 * 2 + FIRE_M3)
    assert (zones["L"]["state"], zones["L"]["needed_m3"]) == ("enough", pytest.approx(3 * 3.6))


def test_a_source_with_a_yield_is_no_store(tmp_path):
    zones, _ = zones_of(tmp_path, network(20), ONE_DAY | {"limits.source_yield_lps": 5})
    assert (zones["R"]["state"], zones["T"]["state"]) == ("no_tank", "enough")
    assert zones["R"]["shortfall_m3"] == pytest.approx(3 * 3.6 * 4 + FIRE_M3)


def test_the_hours_are_those_of_the_proof(tmp_path):
    path = looped.written(tmp_path)
    (zone,) = standpipe.storage(path).summary["storage"]["zones"]
    proved = standpipe.simulate(path, settings={"quality.skip": True}).summary["service"]
    assert zone["held_h"] == pytest.approx(proved["before"]["storage_h"], abs=0.01)


def test_the_tank_that_is_sited_for_a_zone_ends_its_shortfall(tmp_path):
    path, asked = looped.written(tmp_path), {"tank.outage_hours": 8}
    (zone,) = standpipe.storage(path, settings=asked).summary["storage"]["zones"]
    assert zone["shortfall_m3"] > 200
    settings = asked | {"tank.zones": [zone["junction"]], "sensitivity.samples": 0}
    summary = standpipe.site(path, settings=settings, out=tmp_path / "out").summary
    assert summary["feasible"]
    assert len(summary["tanks"]) == 1
    after = standpipe.storage(tmp_path / "out" / "network.inp", settings=asked).summary
    assert after["storage"]["shortfall_m3"] == 0


def test_a_zone_is_named_by_one_of_its_junctions(tmp_path):
    with pytest.raises(standpipe.InputError, match=r"zones names 'nowhere'"):
        standpipe.site(looped.written(tmp_path), settings={"tank.zones": ["nowhere"]})
