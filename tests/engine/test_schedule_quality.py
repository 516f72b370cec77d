"""The limits that take runs of their own, under a schedule: water quality and loadings."""

import re
from math import exp, pi

import epanet22
import pytest
import wntr
from pumped import SECTIONS, scheduled

WITH = {"quality.skip": False, "quality.source_mg_per_l": 0.8, "quality.decay_per_day": 0.6}
# All the water passes through the tank, so how full it is kept decides the age.
THROUGH = {
    "PIPES": "main S T 800 300 120\nriser T A 400 300 120\nspur A B 500 250 120",
    "TANKS": "T 50 3 0.5 6 30 0",
}


def test_age_and_chlorine_in_one_pipe_are_those_worked_by_hand(tmp_path):
    sections = {
        "JUNCTIONS": "S 0 0\nA 10 10\nB 10 30",
        "PIPES": "main S A 8000 400 120\nspur A B 6000 400 120",
        **dict.fromkeys(("TANKS", "CONTROLS", "COORDINATES"), ""),
    }
    result, _ = scheduled(tmp_path, WITH, **sections)
    a_h = 8000 * pi * 0.2**2 / 0.040 / 3600
    b_h = a_h + 6000 * pi * 0.2**2 / 0.030 / 3600
    a, b = (0.8 * exp(-0.6 * hours / 24) for hours in (a_h, b_h))
    junctions, own = (
        result.layers["junctions"].set_index("id"),
        result.summary["schedule"]["forms"]["own"],
    )
    assert junctions["age_h"]["B"] == pytest.approx(b_h, abs=0.5)
    assert junctions["chlorine_mg_per_l"]["B"] == pytest.approx(b, abs=0.01)
    assert own["mean_age_h"] == pytest.approx((10 * a_h + 30 * b_h) / 40, abs=0.5)
    assert own["mean_chlorine_mg_per_l"] == pytest.approx((10 * a + 30 * b) / 40, abs=0.01)


@pytest.fixture(scope="module")
def curve(tmp_path_factory):
    more = WITH | {"schedule.freshness": True, "search.evaluations": 900}
    return scheduled(tmp_path_factory.mktemp("curve"), more, **THROUGH)[0].summary["schedule"]


@pytest.mark.slow
def test_fresher_water_costs_more(curve):
    costs, ages = (
        [f[k] for f in curve["freshness"]] for k in ("energy_cost_per_day", "mean_age_h")
    )
    assert len(costs) >= 3
    assert costs == sorted(costs)
    assert ages == sorted(ages, reverse=True)
    assert ages[-1] < 0.8 * ages[0]
    assert all(each["feasible"] for each in curve["freshness"])


@pytest.mark.parametrize(
    ("key", "figure", "sign"),
    [("max_age_h", "max_age_h", 1), ("min_chlorine_mg_per_l", "min_chlorine_mg_per_l", -1)],
)
@pytest.mark.slow
def test_a_limit_on_quality_is_held(tmp_path, curve, key, figure, sign):
    cheapest, freshest = (curve["freshness"][n][figure] for n in (0, -1))
    limit = (cheapest + freshest) / 2
    result, _ = scheduled(tmp_path, WITH | {f"limits.{key}": limit}, **THROUGH)
    schedule = result.summary["schedule"]
    assert sign * schedule["forms"][schedule["form"]][figure] <= sign * limit < sign * cheapest


def highest_thm_ug_per_l(path, potential, rate_per_day):
    """At any customer in ten days of EPANET 2.2, growing towards its potential."""
    wn = wntr.network.WaterNetworkModel(str(path))
    wn.options.time.duration, wn.options.quality.parameter = 10 * 86400, "AGE"
    age_days = epanet22.by_wntr(wn).node["quality"][["A", "B"]].max().max() / 86400
    return potential * (1 - exp(-rate_per_day * age_days))


@pytest.mark.slow
def test_a_limit_on_trihalomethanes_is_held(tmp_path):
    growth = {"quality.thm_potential_ug_per_l": 100, "quality.thm_growth_per_day": 0.1}
    scheduled(tmp_path, growth, **THROUGH)
    cheapest = highest_thm_ug_per_l(tmp_path / "out/network.inp", 100, 0.1)
    scheduled(tmp_path, growth | {"limits.max_thm_ug_per_l": 0.9 * cheapest}, **THROUGH)
    assert highest_thm_ug_per_l(tmp_path / "out/network.inp", 100, 0.1) < 0.92 * cheapest


def under_a_fire_m(folder):
    """The pressure at B in EPANET 2.2, if it draws 60 L/s more from the hour of peak demand."""
    text = (folder / "out/network.inp").read_text()
    run = epanet22.run(text)
    peak_s = run.times_s[run.demand["B"].round(6).argmax()]
    factors = "".join(f"fire {int(hour == peak_s // 3600)}\n" for hour in range(24))
    fire = f"[PATTERNS]\n{factors}[DEMANDS]\nB 18 day\nB 60 fire\n[END]"
    burning = epanet22.run(re.sub(r"(?s)\[DEMANDS\][^[]*", "", text).replace("[END]", fire))
    return burning.pressure["B"][burning.times_s == peak_s].item()


@pytest.mark.slow
@pytest.mark.parametrize("form", ["timetable", "triggers"])
def test_a_loading_keeps_the_tank_up_in_either_form(tmp_path, form):
    more = {"energy.price_per_kwh": [0.15] * 14 + [0.05] * 10, "schedule.form": form}
    scheduled(tmp_path, more)
    wanted_m = under_a_fire_m(tmp_path) + 1
    (table := tmp_path / "fire.csv").write_text(
        f"loading,node,flow_lps,min_pressure_m\nfire,B,60,{wanted_m}\n"
    )
    result, _ = scheduled(tmp_path, more | {"limits.loadings": table, "search.evaluations": 300})
    assert (result.summary["status"], result.summary["schedule"]["form"]) == ("met", form)
    assert under_a_fire_m(tmp_path) >= wanted_m - 0.005


@pytest.mark.slow
def test_a_staged_loading_keeps_a_second_main_open(tmp_path):
    """The present controls shut it. With it shut, half an hour of fire leaves B too little."""
    sections = {
        "PIPES": SECTIONS["PIPES"].replace("500 250", "500 200") + "\ntwin A B 500 200 120 0 Closed"
    }
    fire = {"ids": ["B"], "flow_lps": 80, "hours": 0.5, "min_pressure_m": 20}
    more = {"schedule.links": ["twin"]}
    _, free = scheduled(tmp_path, more, **sections)
    result, held = scheduled(tmp_path, more | {"design.loadings": [fire]}, **sections)
    assert result.summary["status"] == "met"
    assert free.flow["twin"][0] == 0 < held.flow["twin"][0]
