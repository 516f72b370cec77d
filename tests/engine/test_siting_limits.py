"""site and optimise cure each kind of limit, as EPANET 2.2 shows from the written file."""

import as_published
import epanet22
import looped
import numpy as np
import pytest
import wntr
from test_utilities import NIGHT_TARIFF, actions, holds, site, two_zones, with_tank
from towns import DAILY, town

TANK = {"tank.required": True}
NO_TANK = {"tank.cost_fixed": 1e8}
PEAK_S = 18 * 3600
EVENING = [17, 18, 19, 20]

pytestmark = pytest.mark.filterwarnings("ignore:Not all curves were used")


def optimise(network, folder, study, evaluations=100):
    quick = {"search.workers": 1, "sensitivity.samples": 0, "search.evaluations": evaluations}
    path = network.save(folder) if hasattr(network, "save") else network
    return as_published.optimise(path, quick | study, out=folder / "out")


def customers(run):
    return [name for name in run.junctions if run.demand[name].max() > 1e-6]


def highest_m(run):
    return max(run.pressure[name].max() for name in customers(run))


def written(folder):
    return wntr.network.WaterNetworkModel(str(folder / "out/network.inp"))


def lowest_under(folder, factors, flows_lps, hours=0, pumps_out=(), start_s=PEAK_S):
    """The lowest pressure with the peak's demands scaled by pattern, and pumps at full speed."""
    wn, day = written(folder), epanet22.run(folder / "out/network.inp")
    for name, pattern in wn.patterns():
        factor = factors.get(name, factors.get("", 1))
        at_peak = pattern.multipliers[18 % len(pattern.multipliers)]
        pattern.multipliers = [factor * at_peak if name in ("day", "work") else 1.0]
    wn.add_pattern("steady", [1.0])
    for name, lps in flows_lps.items():
        wn.get_node(name).add_demand(lps / 1000, "steady")
    for name, tank in wn.tanks():
        tank.init_level = day.pressure[name][day.times_s.tolist().index(start_s)]
    for name in pumps_out:
        wn.get_link(name).speed_pattern_name = None
        wn.get_link(name).initial_status = wntr.network.LinkStatus.Closed
    wn.options.time.duration, wn.options.time.report_timestep = 3600 * hours, 600
    return epanet22.by_wntr(wn).node["pressure"][customers(day)].min(axis=None)


@pytest.mark.parametrize("study", [TANK, NO_TANK], ids=["tank", "no tank"])
def test_wider_pipes_bring_the_highest_pressure_down(tmp_path, study):
    network = town(size=9, hill_m=5)
    usual_m = highest_m(holds(tmp_path, site(network, tmp_path, study)))
    result = site(network, tmp_path, study, {"limits.max_pressure_m": usual_m - 1.5})
    assert result.summary["status"] == "met"
    assert highest_m(holds(tmp_path, result)) <= usual_m - 1.5


def test_a_site_that_is_too_high_for_the_highest_pressure_says_so(tmp_path):
    network = town(size=9, hill_m=5)
    network.add("Peak", "J8", 110, 0, pipe=(200, 300))
    study = {"limits.max_pressure_m": 50, "schedule.free_dry_junctions": True}
    candidates = site(network, tmp_path, TANK, study).layers["candidates"].set_index("id")
    assert candidates["reason_code"].dropna().to_dict() == {"Peak": "pressure_high"}


def test_limits_by_junction_are_met(tmp_path):
    (tmp_path / "nodes.csv").write_text("node,min_pressure_m,max_pressure_m\nJ8,33,\nJ0,,42\n")
    study = TANK | {"limits.nodes": str(tmp_path / "nodes.csv")}
    run = holds(tmp_path, optimise(town(size=9, hill_m=0), tmp_path, study))
    assert 33 <= run.pressure["J8"].min() < 33.1
    assert run.pressure["J0"].max() <= 42


@pytest.mark.parametrize("study", [TANK, NO_TANK], ids=["tank", "no tank"])
def test_a_loading_is_designed_for(tmp_path, study):
    (tmp_path / "l.csv").write_text("loading,demand_factor,node,flow_lps\nfair,1.3,J8,120\n")
    site(town(size=9), tmp_path, study)
    assert lowest_under(tmp_path, {"": 1.3}, {"J8": 120}) < 17
    result = optimise(town(size=9), tmp_path, study | {"limits.loadings": str(tmp_path / "l.csv")})
    holds(tmp_path, result)
    assert (result.summary["status"], bool(result.summary["tanks"])) == ("met", study is TANK)
    assert lowest_under(tmp_path, {"": 1.3}, {"J8": 120}) >= 20


def test_a_tank_is_built_to_outlast_a_staged_loading(tmp_path):
    staged = {"hours": 5, "pumps_out": ["PU"], "ids": ["J8"], "flow_lps": 20, "min_pressure_m": 18}
    result = site(town(size=9), tmp_path, NO_TANK, {"design.loadings": [staged]})
    holds(tmp_path, result)
    assert (actions(result), result.summary["status"]) == ({"PU": "tank"}, "met")
    assert 18 <= lowest_under(tmp_path, {}, {"J8": 20}, 5, ["PU"], start_s=0) < 19


@pytest.mark.parametrize("study", [TANK, NO_TANK], ids=["tank", "no tank"])
def test_each_segment_holds_at_the_peak_of_another_day(tmp_path, study):
    network = two_zones()
    quiet = [1.4 * DAILY[18] if hour == 18 else 0.7 * DAILY[hour] for hour in range(24)]
    network.patterns["day"] = DAILY + quiet
    network.extra.append("[TIMES]\nDuration 48:00")
    result = site(network, tmp_path, study)
    holds(tmp_path, result)
    assert result.summary["status"] == "met"
    assert lowest_under(tmp_path, {"day": 1.4}, {}) >= 20


def test_a_main_holds_on_the_day_with_the_peak_though_another_is_busier(tmp_path):
    (path := tmp_path / "two.inp").write_text(
        "[JUNCTIONS]\nC 5 8 D\n[RESERVOIRS]\nR 45\n[PATTERNS]\nD 0.3 2 0.3 0.3 1.1 1.1 1.1 1.1\n"
        "[PIPES]\nP R C 3000 400 120\n[TIMES]\nDuration 48\nPattern Timestep 6:00\n"
        "[OPTIONS]\nUnits LPS\n[END]\n"
    )
    result = optimise(path, tmp_path, NO_TANK | {"limits.max_headloss_m_per_km": 0}, 60)
    main_mm = result.layers["pipes"]["diameter_mm"].item()
    both_days = epanet22.run(path.read_text().replace("3000 400", f"3000 {main_mm}"))
    assert main_mm < 400
    assert both_days.pressure["C"].min() >= 20


@pytest.mark.parametrize(
    "more",
    [{}, {"energy.shift_pumping": True, "energy.price_per_kwh": NIGHT_TARIFF}],
    ids=["steady", "shifted"],
)
def test_a_new_pump_and_tank_are_sized_for_the_hours_allowed(tmp_path, more):
    result = optimise(town(size=9), tmp_path, NO_TANK | more | {"schedule.off_hours": EVENING}, 60)
    run, (tank,) = holds(tmp_path, result, is_steady=False), result.summary["tanks"]
    pumped_lps, drawn_lps = run.flow["PU"][:24], sum(run.demand[n][:24] for n in run.junctions)
    assert result.summary["status"] == "met"
    assert not pumped_lps[EVENING].any()
    assert pumped_lps.sum() == pytest.approx(drawn_lps.sum(), rel=0.002)
    stored_m3 = 3.6 * np.cumsum([0, *(pumped_lps - drawn_lps)])
    assert tank["balancing_m3"] == pytest.approx(np.ptp(stored_m3), rel=0.01)


def test_allowed_hours_are_dropped_for_the_other_pump_rules(tmp_path):
    rules = {"off_hours": [6, 8, 12, 13, 18, 19], "max_starts": 2, "min_rest_minutes": 150}
    result = site(town(size=9), tmp_path, {"schedule": rules})
    is_on = holds(tmp_path, result, is_steady=False).flow["PU"][:24] > 0
    assert np.flatnonzero(~is_on).tolist() == [*range(4, 14), 17, 18, 19]


@pytest.mark.parametrize("existing", ["keep", "replace"])
def test_a_tank_keeps_its_reserve(tmp_path, existing):
    study = {"schedule.reserve": 0.7, "tank.existing": existing, "tank.outage_hours": 0}
    network = with_tank(12)
    network.extra[0] = network.extra[0].replace(" 3 0 6 ", " 5 0 6 ")
    assert epanet22.run(network.text()).pressure["Old"].min() < 0.7 * 6
    result = site(network, tmp_path, study)
    run = holds(tmp_path, result)
    assert result.summary["status"] == "met"
    for name, tank in written(tmp_path).tanks():
        assert run.pressure[name].min() >= 0.7 * tank.max_level - 0.001


def test_a_kept_tank_stays_within_its_own_levels(tmp_path):
    (tmp_path / "t.csv").write_text("tank,min_level_m,max_level_m\nOld,2,4.5\n")
    study = {"schedule.tank_limits": str(tmp_path / "t.csv"), "tank.existing": "keep"}
    result = site(with_tank(20), tmp_path, study)
    levels_m = holds(tmp_path, result).pressure["Old"]
    assert result.summary["status"] == "met"
    assert 2 <= levels_m.min() < levels_m.max() <= 4.5


def test_a_fixed_pipe_keeps_its_size_and_the_others_make_up_for_it(tmp_path):
    network = town(size=9)
    free = optimise(network, tmp_path, {}).layers["pipes"].query("change != 'new'")
    fixed = [free.query(f"change == '{each}'")["id"].iloc[0] for each in ("reduced", "enlarged")]
    result = optimise(network, tmp_path, {"pipes.fixed": fixed})
    epanet22.assert_design_holds(tmp_path / "out", result.summary, except_at=fixed)
    for name in fixed:
        assert 1000 * written(tmp_path).get_link(name).diameter == pytest.approx(
            network.pipes[name][3]
        )


def test_a_pressure_that_only_a_higher_tank_gives_is_not_called_incurable(tmp_path):
    result = optimise(looped.written(tmp_path), tmp_path, {"limits.min_pressure_m": 45}, 60)
    holds(tmp_path, result, pressure_m=45)
    assert (actions(result), result.summary["status"]) == ({"PU": "replace"}, "met")


def test_a_miss_that_no_design_cures_stays_and_grows_no_worse(tmp_path):
    network = town(size=9, hill_m=0)
    network.add("Gorge", "J8", -40, 1)
    before = epanet22.run(network.text())
    result = site(network, tmp_path, {"limits.max_pressure_m": 90})
    after = holds(tmp_path, result)
    assert result.summary["status"] == "met_except_existing"
    assert 90 < after.pressure["Gorge"].max() <= before.pressure["Gorge"].max()


def test_a_snapshot_whose_only_tank_runs_dry_meets_no_limits(tmp_path):
    (path := tmp_path / "dry.inp").write_text(
        "[JUNCTIONS]\nA 5 10\n[TANKS]\nT 40 0.15 0.1 4 10 0\n[PIPES]\nP T A 500 100 120\n"
        "[TIMES]\nDuration 0\n[OPTIONS]\nUnits LPS\n[END]\n"
    )
    summary = site(path, tmp_path).summary
    assert (summary["status"], summary["feasible"]) == ("missed", False)
    assert "supply_lost" in {p["code"] for p in summary["problems"] if p["severity"] == "violation"}


def least_chlorine(folder):
    wn = written(folder)
    wn.options.time.duration, wn.options.quality.parameter = 12 * 86400, "CHEMICAL"
    wn.options.reaction.bulk_coeff = -1 / 86400
    wn.get_node("R").initial_quality = 0.001
    drawing = [name for name, junction in wn.junctions() if junction.base_demand]
    return 1000 * float(epanet22.by_wntr(wn).node["quality"][drawing].iloc[-24:].min(axis=None))


def test_the_ranking_is_followed_down_to_a_site_that_keeps_its_chlorine(tmp_path):
    network, limit = town(shape="line", size=8, hill_m=0), 0.55
    network.add("Hill", "J7", 72, 0, pipe=(50, 400))
    study = TANK | {"quality.source_mg_per_l": 1, "quality.decay_per_day": 1}
    study |= {"tank.cost_per_m3_per_m": 40, "schedule.free_dry_junctions": True}
    cheapest = site(network, tmp_path, study).summary["tanks"][0]["node"]
    assert least_chlorine(tmp_path) < 0.9 * limit
    result = optimise(network, tmp_path, study | {"limits.min_chlorine_mg_per_l": limit}, 60)
    epanet22.assert_design_holds(tmp_path / "out", result.summary, except_at=["Hill"])
    assert least_chlorine(tmp_path) >= 0.995 * limit
    assert result.layers["candidates"].set_index("id")["reason_code"][cheapest] == "chlorine_low"


@pytest.mark.parametrize(
    "option",
    [{}, {"tank.count": 2}, {"tank.existing": "keep"}, {"tank.existing": "replace"}],
    ids=["first", "two", "added", "replaced"],
)
def test_the_emergency_storage_that_is_asked_for_is_held(tmp_path, option):
    network = with_tank(12) if "tank.existing" in option else town(size=9, mean_lps=40)
    study = TANK | {"tank.outage_hours": 8, "fire.flow_lps": 10, "fire.hours": 2}
    result = site(network, tmp_path, study, option)
    run = holds(tmp_path, result)
    held_m3 = sum(run.pressure[n] * np.pi / 4 * t.diameter**2 for n, t in written(tmp_path).tanks())
    assert held_m3.min() >= 0.995 * 3.6 * (8 * 40 + 2 * 10)


def test_a_well_counts_towards_an_outage(tmp_path):
    network = town(size=9)
    network.add("Well", "J8", 50, -30, pipe=(100, 200))
    network.junctions["Well"][2], network.patterns["flat"] = "flat", [1]
    result = site(network, tmp_path, TANK, {"tank.outage_hours": 6})
    holds(tmp_path, result)
    assert result.summary["tanks"][0]["emergency_m3"] == pytest.approx(3.6 * 6 * 60, rel=0.02)
