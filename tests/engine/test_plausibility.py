import as_published
import epanet22
import pytest
from drawing import said
from towns import town

import standpipe


def warnings(network, tmp_path, command=standpipe.convert, **settings):
    problems = command(network.save(tmp_path), settings).summary["problems"]
    return {p["code"]: p["message"] for p in problems if p["severity"] == "warning"}


def test_a_sound_network_raises_no_doubt(example_town):
    problems = as_published.check(example_town, {"demand.population": 45_000}).summary["problems"]
    assert [found for found in problems if found["severity"] == "warning"] == []


@pytest.mark.parametrize(
    ("factor", "code"),
    [(1 / 25.4, "diameter_in_inches"), (0.001, "diameter_in_metres"), (25.4, "diameter_in_mm")],
)
def test_diameters_in_the_wrong_unit(tmp_path, factor, code):
    network = town()
    for pipe in network.pipes.values():
        pipe[3] *= factor
    assert set(warnings(network, tmp_path)) == {code}


@pytest.mark.parametrize("written", ["H-W", "D-W", "C-M"])
def test_roughness_of_another_formula(tmp_path, written):
    stated = "D-W" if written == "H-W" else "H-W"
    found = warnings(town(headloss=written, extra=[f"[OPTIONS]\nHeadloss {stated}"]), tmp_path)
    assert f"suits the formula {written}, and the model uses {stated}" in found["roughness_formula"]


def test_elevations_that_stand_for_blanks(tmp_path):
    network = town()
    network.junctions["J3"][0], network.junctions["J7"][0] = 0, -9999
    found = warnings(network, tmp_path)
    assert "(J3)" in found["elevation_zero"]
    assert "-9,999 m (J7)" in found["elevation_no_data"]


def test_a_town_by_the_sea_may_have_a_junction_at_zero(tmp_path):
    network = town()
    for junction in network.junctions.values():
        junction[0] -= 48
    network.junctions["J3"][0] = 0
    assert warnings(network, tmp_path) == {}


@pytest.mark.parametrize(
    ("scale", "corner", "crs", "code"),
    [
        (1e-5, (15, 45), "EPSG:32633", "coordinates_degrees"),
        (1, (5_000_000, 500_000), "EPSG:32633", "coordinates_outside"),
        (1, (500_000, 5_000_000), "EPSG:4326", "coordinates_outside"),
        (1 / 0.3048, (500_000, 5_000_000), "EPSG:32633", "coordinates_scale"),
        (1, (500_000, 5_000_000), "EPSG:32633", None),
    ],
)
def test_coordinates_that_do_not_fit_their_system(tmp_path, scale, corner, crs, code):
    network = town()
    for junction in network.junctions.values():
        junction[3:] = (
            start + scale * value for start, value in zip(corner, junction[3:], strict=True)
        )
    assert set(warnings(network, tmp_path, **{"network.crs": crs})) == {code} - {None}


def test_demand_per_person(tmp_path):
    # 90 L/s among 2,000 people.
    assert (
        "Demand comes to 3,888.0 L/d"
        in warnings(town(), tmp_path, **{"demand.population": 2000})["demand_implausible"]
    )


def test_a_prv_drawn_against_the_flow(tmp_path):
    network = town(extra=["[VALVES]\nV1 V J1 100 PRV 30"])
    network.add("V", None, 20, 1, pipe=None)
    with pytest.raises(standpipe.InputError) as refused:
        as_published.check(network.save(tmp_path))
    assert [(p.code, p.element) for p in refused.value.problems] == [
        ("shut_off", "V"),
        ("valve_reversed", "V1"),
    ]
    network.pipes["round"] = ["J11", "V", 900, 50]
    assert "PRV V1" in warnings(network, tmp_path, as_published.check)["valve_reversed"]
    network.extra = ["[VALVES]\nV1 J1 V 100 PRV 30"]
    assert "valve_reversed" not in warnings(network, tmp_path, as_published.check)


def test_a_constant_power_pump_at_a_dead_end(tmp_path):
    network = town(extra=["[PUMPS]\nB J1 V POWER 5"])
    network.add("V", None, 80, 1, pipe=None)
    assert "Pump B" in warnings(network, tmp_path)["pump_dead_end"]
    network.extra.append("[TANKS]\nT 100 2 0 4 10")
    network.pipes["riser"] = ["V", "T", 30, 100]
    assert warnings(network, tmp_path) == {}


def test_an_island_with_no_demand_is_left_out_aloud(tmp_path):
    network = town(extra=["[TAGS]\nNODE X far\nLINK PY far\n[VERTICES]\nPY 1 1"])
    network.add("X", None, 50, 0, pipe=None)
    network.add("Y", "X", 50, 0)
    result = as_published.simulate(network.save(tmp_path), out=tmp_path / "out")
    assert "X, Y" in said(result, "island_left_out")[0]["message"]
    heads = epanet22.run(tmp_path / "out/network.inp").head
    assert heads["J11"] == pytest.approx(epanet22.run(town().text()).head["J11"], abs=1e-3)


def test_a_source_level_that_is_a_depth_and_settings_in_other_units(tmp_path):
    network = town()
    for junction in network.junctions.values():
        junction[0] += 100
    network.pipes["P1"][3] = 9999
    settings = {"demand.pattern": [40] * 24, "energy.price_per_kwh": 15}
    assert set(warnings(network, tmp_path, **settings)) == {
        "head_far",
        "diameter_huge",
        "pattern_mean",
        "price_high",
    }
