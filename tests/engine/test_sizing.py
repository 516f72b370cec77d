import json
import shutil
import subprocess
import sys
from itertools import product

import as_published
import epanet22
import numpy as np
import pytest
from gravity import LINE, LOOP, PRICES, arguments, codes, loss_m, saved, sized
from service_check import serves_worse
from towns import town

import standpipe
from standpipe.core.hydraulics.friction import conveyance, exponent
from standpipe.core.hydraulics.project import Link
from standpipe.core.hydraulics.simulator import Simulator, simulate
from standpipe.core.pipework.layout import PipeLayout
from standpipe.core.pipework.options import DiameterOptions, Instant
from standpipe.core.pipework.response import HeadResponse

LENGTHS_M = (900, 700, 500, 600, 400)
LEAST_M_PER_S = 0.5


@pytest.fixture(scope="module")
def every_design():
    """Of the loop, with the spur apart: price, sizes, heads at A, B, C and D, and top velocity.

    The loop's one unknown flow is found by bisection, with no help from EPANET.
    """
    sizes = np.array(list(product(PRICES, repeat=5)), dtype=float)

    def loss(pipe, flow):
        return np.sign(flow) * loss_m(abs(flow), sizes[:, pipe], LENGTHS_M[pipe])

    low, high = np.zeros(len(sizes)), np.full(len(sizes), 48.0)  # in pipe 2
    for _ in range(50):
        flow = (low + high) / 2
        is_more = loss(1, flow) < loss(2, 48 - flow) + loss(3, 33 - flow)
        low, high = np.where(is_more, flow, low), np.where(is_more, high, flow)
    a = 52 - loss(0, 68)
    b = a - loss(1, flow)
    pressures = np.stack([a - 10, b - 14, a - loss(2, 48 - flow) - 8, b - loss(4, 8) - 16], 1)
    flows = np.stack([0 * flow + 68, flow, 48 - flow, abs(33 - flow), 0 * flow + 8], 1)
    prices = np.vectorize(PRICES.get)(sizes) @ LENGTHS_M
    return prices, sizes, pressures, flows


def test_the_cheapest_design_is_that_of_trying_them_all(tmp_path, every_design):
    prices, _, pressures, _ = every_design
    result, _, run = sized(tmp_path, LOOP)
    assert result.summary["cost"]["pipes"] == pytest.approx(prices[pressures.min(1) >= 20].min())
    assert result.summary["sizing"]["cost"] == result.summary["cost"]["pipes"]
    assert min(run.pressure[name].min() for name in "ABCD") >= 20
    assert result.summary["evaluations"] == 1500


def test_every_kind_of_limit_together_against_trying_them_all(tmp_path, every_design):
    prices, sizes, pressures, flows = every_design
    (tmp_path / "nodes.csv").write_text("Node;Min head (m);Max pressure (m)\nD;40;\nC;;38.7")
    is_allowed = (pressures.min(1) >= 20) & (pressures[:, 3] >= 24) & (pressures[:, 2] <= 38.7)
    is_allowed &= (flows / 1000 / (np.pi / 4 * (sizes / 1000) ** 2)).max(1) <= 1.4
    is_allowed &= loss_m(flows, sizes)[:, :4].max(1) <= 9
    is_allowed &= (sizes[:, 2] == sizes[:, 3]) & (sizes[:, 4] == 100)
    limits = {"nodes": tmp_path / "nodes.csv", "max_velocity_m_per_s": 1.4}
    result, found, _ = sized(
        tmp_path,
        LOOP.replace("400 300", "400 100"),  # which loses 14 m/km, and must stay
        limits=limits | {"max_headloss_m_per_km": 9},
        pipes={"groups": [[3, 4]], "fixed": [5]},
    )
    assert result.summary["feasible"] and codes(result, "inherited") == [("headloss_high", "5")]
    assert list(found.values()) == sizes[is_allowed][prices[is_allowed].argmin()].tolist()
    margins = {each["setting"]: each for each in result.summary["limits"]}
    assert (
        margins["limits.min_pressure_m"]["limit"],
        margins["limits.max_pressure_m"]["element"],
    ) == (24, "C")


def test_the_smoother_material_is_laid_where_it_saves_a_size(tmp_path):
    assert loss_m(30, 160, roughness=150) < 13 < loss_m(30, 160, roughness=100)
    catalogue = (
        "diameter_mm,cost_per_m,roughness,material\n160,50,100,Iron\n160,60,150,PE\n250,90,100,Iron"
    )
    result, _, run = sized(tmp_path, LINE.format(250), catalogue, limits={"min_pressure_m": 17})
    pipe = result.layers["pipes"].iloc[0]
    assert (pipe.diameter_mm, pipe.roughness, pipe.new_material, pipe.cost) == (
        160,
        150,
        "PE",
        60_000,
    )
    assert run.pressure["A"][0] == pytest.approx(30 - loss_m(30, 160, roughness=150), abs=0.01)


@pytest.mark.parametrize(("own_mm", "expected"), [(150, {"1": 150, "1_P": 150}), (200, {"1": 200})])
def test_a_parallel_is_laid_only_where_it_is_needed(tmp_path, own_mm, expected):
    # Beside 150 mm, 100 mm would take a quarter of the flow, and that is not enough.
    assert (
        loss_m(15, 150) < 10 < loss_m(30 / (1 + (100 / 150) ** 2.63), 150) and loss_m(30, 200) < 10
    )
    tables = {"pipes": {"parallel": [1]}, "finance": {"basis": "upgrade"}}
    result, found, run = sized(tmp_path, LINE.format(own_mm), **tables)
    assert found == expected and run.pressure["A"].min() >= 20
    assert result.summary["cost"]["pipes"] == 50_000 * (len(expected) - 1)
    assert list(result.layers["edits"]["action"]) == ["add"] * (len(expected) - 1)


def test_a_parallel_relieves_a_pipe_that_loses_too_much(tmp_path):
    assert loss_m(30 / (1 + (100 / 200) ** 2.63), 200) < 5 < loss_m(30, 200)
    _, found, _ = sized(
        tmp_path, LINE.format(200), pipes={"parallel": [1]}, limits={"max_headloss_m_per_km": 5}
    )
    assert found == {"1": 200, "1_P": 100}


def test_a_limit_out_of_reach_is_come_near_to_and_is_said_to_be_missed(tmp_path):
    text = LOOP.replace("900 300", "900 250")
    result, found, _ = sized(tmp_path, text, limits={"max_velocity_m_per_s": 0.9})
    assert (found["1"], codes(result, "inherited")) == (300, [("velocity_high", "1")])  # 0.96 m/s
    assert ("limits_excused", "") in codes(result, "warning")
    (tmp_path / "nodes.csv").write_text("node,min_pressure_m\nZ,45")
    text = LOOP.replace("[RES", "Z 20 0\n[RES") + "6 A Z 50 100 120"
    result, *_ = sized(tmp_path, text, limits={"nodes": tmp_path / "nodes.csv"})
    assert codes(result, "violation") == [("pressure_low", "Z")]


def test_a_design_that_delivers_less_under_pressure_driven_demand_says_so(tmp_path):
    text = LINE.format(300) + "[OPTIONS]\nUnits LPS\nDemand Model PDA\nRequired Pressure 29"
    result, _, run = sized(tmp_path, text)
    (cut,) = (each for each in result.summary["problems"] if each["code"] == "supply_cut")
    assert cut["values"]["percent"] == pytest.approx(100 * (1 - run.demand["A"][0] / 30), abs=0.1)


def test_a_pipe_of_no_size_beside_another_may_be_left_out(tmp_path):
    text = LINE.format(200) + "2 R A 1000 0.0001 120"
    result, found, _ = sized(
        tmp_path, text, "diameter_mm,cost_per_m\n0,0\n200,80", pipes={"sized": [2]}
    )
    assert (found, result.summary["sizing"]["cost"]) == ({"1": 200}, 0)
    assert list(result.layers["edits"]["action"]) == ["remove"]


@pytest.mark.parametrize("command", ["size_pipes", "site", "design"])
def test_nothing_is_saved_on_a_pipe_that_had_no_size(tmp_path, command):
    path, settings = saved(tmp_path, LINE.format(0.0001))
    summary = getattr(as_published, command)(path, settings | {"search.evaluations": 30}).summary
    assert summary["baseline"]["tae"] == 0
    assert summary["savings"]["total"] == pytest.approx(-summary["cost"]["tae"])
    assert summary["cost"]["pipes"] > 0
    assert "cure_dearer" not in [each["code"] for each in summary["problems"]]


def test_the_hardest_loading_decides_and_a_fire_is_one(tmp_path):
    rows = "loading,demand_factor,node,flow_lps,min_pressure_m\npeak,1.2,,,\nfire,0.5,A,75,10"
    (tmp_path / "loadings.csv").write_text(rows)
    assert loss_m(36, 200) < 10 and loss_m(90, 250) < 20 < loss_m(90, 200)
    result, found, _ = sized(
        tmp_path, LINE.format(300), limits={"loadings": tmp_path / "loadings.csv"}
    )
    (fire,) = (each for each in result.summary["limits"] if each["element"] == "A (fire)")
    assert found == {"1": 250} and fire["worst"] == pytest.approx(30 - loss_m(90, 250), abs=0.01)
    _, found, _ = sized(tmp_path, LINE.format(300), fire={"flow_lps": 60, "min_pressure_m": 10})
    assert found == {"1": 250}


def test_a_staged_loading_is_designed_for_against_trying_them_all(tmp_path, every_design):
    """Twice the demand loses 2 ** 1.852 times the head, as the loop's flows keep their shares."""
    prices, _, pressures, _ = every_design
    static = 52 - np.array([10, 14, 8, 16])
    doubled = static - (static - pressures) * 2**1.852
    cheapest = prices[(pressures.min(1) >= 20) & (doubled.min(1) >= 10)].min()
    assert cheapest > prices[pressures.min(1) >= 20].min()
    loading = {"demand_factor": 2, "min_pressure_m": 10, "hours": 1}
    result, *_ = sized(tmp_path, LOOP, design={"loadings": [loading]})
    assert (result.summary["status"], result.summary["cost"]["pipes"]) == ("met", cheapest)


def test_a_fire_that_lasts_is_sized_for_the_tank_as_it_ends(tmp_path):
    """90 L/s for 2 h take 8.25 m out of the tank, whose head then no longer suits 250 mm."""
    text = "[JUNCTIONS]\nA 0 1\n[TANKS]\nT 15 12 0 13 10 0\n[PIPES]\n1 T A 1000 300 120"
    assert 18.75 - loss_m(90, 250) < 10 < min(27 - loss_m(90, 250), 18.75 - loss_m(90, 300))
    fire = {"ids": ["A"], "flow_lps": 89, "min_pressure_m": 10}
    for hours, size in ((0, 250), (2, 300)):
        result, found, _ = sized(tmp_path, text, design={"loadings": [fire | {"hours": hours}]})
        assert found == {"1": size} and result.summary["feasible"]


@pytest.mark.parametrize(
    ("limit", "value"),
    [
        ("max_age_h", 41),
        ("min_chlorine_mg_per_l", np.exp(-0.5 * 41 / 24)),
        ("max_thm_ug_per_l", 100 * (1 - np.exp(-0.5 * 41 / 24))),
    ],
)
def test_water_is_kept_fresh_though_larger_pipes_are_cheaper(tmp_path, limit, value):
    """Each limit is met by water of up to 41 h, which the network's own pipes are far from."""
    nodes, lengths_m = "RABCD", np.array([1500, 1200, 900, 600])
    text = "[JUNCTIONS]\nA 0 0\nB 0 0\nC 0 0\nD 0 1\n[RESERVOIRS]\nR 40\n[PIPES]\n"
    text += "".join(f"{n} {nodes[n]} {nodes[n + 1]} {lengths_m[n]} 300 120\n" for n in range(4))
    stock = {100: 90, 150: 60, 250: 40, 300: 30}
    sizes = np.array(list(product(stock, repeat=4)))
    ages_h = np.pi / 4 * (sizes / 1000) ** 2 @ lengths_m / 0.001 / 3600
    prices = np.vectorize(stock.get)(sizes) @ lengths_m
    result, _, run = sized(
        tmp_path,
        text,
        "diameter_mm,cost_per_m\n" + "".join(f"{d},{p}\n" for d, p in stock.items()),
        limits={limit: value},
        quality={"source_mg_per_l": 1, "decay_per_day": 0.5},
        search={"evaluations": 900},
    )
    assert result.summary["status"] == "met"
    assert sum(lengths_m[n] / run.velocity[str(n)][0] for n in range(4)) / 3600 <= 41.5
    assert result.summary["cost"]["pipes"] <= 1.03 * prices[ages_h <= 41].min()


def test_a_limit_that_the_search_does_not_know_is_designed_for(root, tmp_path, every_design):
    prices, sizes, pressures, flows = every_design
    slowest = (flows / 1000 / (np.pi / 4 * (sizes / 1000) ** 2)).min(1)
    cheapest = prices[(pressures.min(1) >= 20) & (slowest >= LEAST_M_PER_S)].min()
    assert cheapest > prices[pressures.min(1) >= 20].min()
    package = shutil.copytree(root / "core", tmp_path / "standpipe/core").parent
    shutil.copy(root / "__init__.py", package)
    row = 'Limit("silting", "pipes", AT_MOST, "", "Pipe {element} silts up."),'
    table = package / "core/spec/limits.py"
    table.write_text(table.read_text("utf-8").replace("_ROWS = (", f"_ROWS = ({row}"), "utf-8")
    with (package / "core/limits/measures.py").open("a") as file:
        file.write(
            "def silting(simulation):\n"
            f"    yield simulation.check('silting', {LEAST_M_PER_S} - simulation.run.velocity_m_per_s)"
        )
    path, settings = saved(tmp_path, LOOP)
    command = [sys.executable, package / "core/launch.py", "size-pipes", path, "--out", "out"]
    command += arguments(as_published.SETTINGS | settings | {"search.evaluations": 4000})
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    summary = json.loads((tmp_path / "out/summary.json").read_text())
    velocities = epanet22.run(tmp_path / "out/network.inp").velocity.values()
    assert summary["status"] == "met" and min(map(min, velocities)) >= LEAST_M_PER_S
    assert summary["cost"]["pipes"] == pytest.approx(cheapest, rel=0.05)


def test_a_peak_on_a_day_that_is_not_the_busiest_is_sized_for(tmp_path):
    text = "[JUNCTIONS]\nA 0 15 D\n[RESERVOIRS]\nR 30\n[PIPES]\n1 R A 1000 300 120\n"
    text += "[PATTERNS]\nD .3 2 .3 .3 1 1 1 1\n[TIMES]\nDuration 48\nPattern Timestep 6:00\n"
    assert loss_m(15, 150) < 10 < loss_m(30, 150) and loss_m(30, 200) < 10
    result, found, _ = sized(tmp_path, text)
    assert (found, result.summary["status"]) == ({"1": 200}, "met")
    every_day = epanet22.run(text.replace("300", "200") + "[OPTIONS]\nUnits LPS\n")
    assert every_day.times_s[-1] == 48 * 3600 and every_day.pressure["A"].min() >= 20


def test_no_pipe_is_sized_on_water_that_an_emitter_sucks_in(tmp_path):
    """B stands above the source, so EPANET's emitter there would feed A."""
    text = "[JUNCTIONS]\nA 0 30\nB 40 0\n[RESERVOIRS]\nR 30\n[PIPES]\n1 R A 1000 200 120\n"
    text += "2 A B 100 200 120\n[EMITTERS]\nB 8\n"
    fed = epanet22.run(text.replace("1000 200", "1000 100") + "[OPTIONS]\nUnits LPS\n")
    assert fed.pressure["A"].min() >= 20 and loss_m(30, 150) > 10
    result, found, _ = sized(tmp_path, text)
    assert found["1"] == 200 and result.summary["feasible"]


def test_what_the_largest_pipes_miss_is_said_at_once(tmp_path):
    limits, search = {"min_pressure_m": 40}, {"evaluations": 50_000}
    result, found, _ = sized(tmp_path, LOOP, limits=limits, search=search)
    assert result.summary["verdict"]["message"].startswith(
        "Even the largest pipes miss 3 limits, at D, B, A."
    )
    assert not result.summary["feasible"] and set(found.values()) == {300}
    assert result.summary["evaluations"] <= 1600
    result, *_ = sized(tmp_path, LOOP, limits=limits | {"accept_existing": True})
    assert result.summary["feasible"] and codes(result, "inherited") == [
        ("pressure_low", n) for n in "ABD"
    ]


def test_what_the_largest_pipes_miss_at_a_few_junctions_stays_and_grows_no_worse(tmp_path):
    result, _, run = sized(tmp_path, LOOP, limits={"min_pressure_m": 35})
    assert result.summary["status"] == "met_except_existing"
    assert codes(result, "inherited") == [("pressure_low", n) for n in "BD"]
    before = epanet22.run(tmp_path / "net.inp")
    assert all(run.pressure[n].min() >= before.pressure[n].min() - 0.001 for n in "BD")


def test_a_velocity_that_only_large_pipes_cause_is_cured_and_not_inherited(tmp_path):
    text = "[JUNCTIONS]\nA 0 20\nB 0 5\nC 0 5\nD 0 5\n[RESERVOIRS]\nR 60\nS 30\n[PIPES]\n"
    text += "1 R A 500 300 120\n2 A S 3000 300 120\n3 A B 90 300 120\n4 B C 90 300 120\n5 C D 90 300 120"
    result, _, run = sized(tmp_path, text, limits={"max_velocity_m_per_s": 1.5})
    assert epanet22.run(tmp_path / "net.inp").velocity["1"].max() > 1.5
    assert codes(result, "inherited") == [] and result.summary["feasible"]
    assert max(each.max() for each in run.velocity.values()) <= 1.5


def test_the_front_is_unbeaten_and_a_design_can_be_had_for_a_resilience(tmp_path, every_design):
    prices, _, pressures, _ = every_design
    demands, ground = np.array([20, 25, 15, 8]), np.array([10, 14, 8, 16])
    todini = (pressures - 20) @ demands / (68 * 52 - (ground + 20) @ demands)
    todini[pressures.min(1) < 20] = -1
    result, *_ = sized(tmp_path, LOOP, pipes={"front": True}, search={"evaluations": 3000})
    front = result.layers["alternatives"]
    assert len(front) == 12 and list(front["chosen"]) == [True] + [False] * 11
    assert front["pipes"][0] == pytest.approx(prices[todini >= 0].min())
    for each in front.itertuples():
        assert each.resilience == pytest.approx(todini[prices <= each.pipes + 1].max(), abs=0.02)
    assert (
        result.layers["alternative_pipes"].groupby("alternative")["cost"].sum()["7"]
        == front["pipes"][6]
    )
    result, *_ = sized(tmp_path, LOOP, pipes={"min_resilience": 0.7}, search={"evaluations": 3000})
    assert result.summary["sizing"]["resilience"] >= 0.7
    assert result.summary["cost"]["pipes"] == pytest.approx(prices[todini >= 0.7].min(), rel=0.03)
    result, *_ = sized(tmp_path, LOOP, pipes={"min_resilience": 0.99})
    assert codes(result, "violation") == [("resilience_low", "")] and not result.summary["feasible"]


def test_the_whole_front_of_network_resilience_is_that_of_trying_them_all(tmp_path, every_design):
    prices, sizes, pressures, _ = every_design
    demands, ground = np.array([20, 25, 15, 8]), np.array([10, 14, 8, 16])
    at_junctions = (sizes[:, each] for each in ([0, 1, 2], [1, 3, 4], [2, 3], [4]))
    even = np.stack([each.mean(1) / each.max(1) for each in at_junctions], 1)
    index = (even * (pressures - 20)) @ demands / (68 * 52 - (ground + 20) @ demands)
    index[pressures.min(1) < 20] = -1
    pipes = {"front": True, "resilience": "prasad_park"}
    result, *_ = sized(tmp_path, LOOP, pipes=pipes, search={"evaluations": 6000})
    front, shown = result.layers["front"], result.layers["alternatives"]
    assert len(front) > len(shown) and result.summary["sizing"]["front_pipes"] == list("12345")
    for each in front.itertuples():
        (row,) = (sizes == np.array(each.diameters_mm.split(), float)).all(1).nonzero()[0]
        assert (each.cost, each.resilience) == pytest.approx((prices[row], index[row]), abs=0.002)
    costs = np.linspace(front["cost"].min(), prices.max(), 200)
    best = np.mean([index[prices <= each].max() for each in costs])
    assert np.mean([front["resilience"][front["cost"] <= e].max() for e in costs]) > 0.98 * best
    for each in shown.itertuples():
        assert abs(index[prices == each.pipes] - each.resilience).min() < 0.002


def test_one_solve_tells_what_any_step_does_to_the_heads_and_to_their_sum(every_design):
    _, _, pressures, _ = every_design
    bores_m, genes = np.tile(list(PRICES), (5, 1)) / 1000, np.array([4, 2, 2, 2, 1], np.int16)
    choices = DiameterOptions(
        list("12345"), np.arange(5), np.full(5, 5), bores_m, 0 * bores_m + 120, bores_m
    )
    with Simulator(f"{LOOP}[OPTIONS]\nUnits LPS") as simulator:
        for pipe, bore_m in enumerate(choices.picked(bores_m, genes)):
            simulator.set_link(pipe, Link.DIAMETER, bore_m)
        simulator.run_until(0)
        peak = Instant(simulator.heads_m(), simulator.links(Link.FLOW), np.zeros(4))
        response = HeadResponse(PipeLayout(simulator, choices, {}), genes, peak)
    weights, now = np.array([4.0, 3, 2, 1, 0]), np.ravel_multi_index(genes, [5] * 5)
    for pipe, step in product(range(5), (-1, 1)):
        if (option := genes[pipe] + step) < 5:
            risen_m = pressures[now + step * 5 ** (4 - pipe)] - pressures[now]
            extra_m3s, within = response.extra_m3s[pipe, option], 0.2 * abs(risen_m).max()
            assert response.rises_m[:4, pipe] * extra_m3s == pytest.approx(risen_m, abs=within)
    assert response.gains(weights, 0.0) == pytest.approx(weights @ response.rises_m, abs=1e-4)


def test_a_budget_of_one_evaluation_gives_a_whole_descent_and_says_so(tmp_path, every_design):
    prices, _, pressures, _ = every_design
    result, *_ = sized(tmp_path, LOOP, search={"evaluations": 1})
    assert result.summary["cost"]["pipes"] <= 1.1 * prices[pressures.min(1) >= 20].min()
    assert ("descent_only", "") in codes(result, "warning")


@pytest.mark.parametrize("basis", ["new", "upgrade"])
def test_with_no_time_at_all_the_answer_still_passes_the_proof(tmp_path, basis):
    path, _ = saved(tmp_path, LOOP.replace("400 300", "400 75"))
    study = {"finance.basis": basis, "search.seconds": 1e-3, "search.workers": 1}
    result = standpipe.size_pipes(path, study, out=tmp_path / "out")
    assert result.summary["feasible"] and ("search_cut_short", "") in codes(result, "warning")
    assert not serves_worse(path, tmp_path / "out/network.inp")


def test_a_plan_gets_sizes_though_its_largest_main_breaks_the_built_in_rule_of_headloss(tmp_path):
    text = "[JUNCTIONS]\nA 0 150\nB 0 5\n[RESERVOIRS]\nR 50\n[PIPES]\n"
    path, study = saved(tmp_path, f"{text}1 R A 500 0.0001 120\n2 A B 500 0.0001 120")
    del study["limits.max_headloss_m_per_km"]
    assert loss_m(155, 300) > 10 > loss_m(5, 100)
    result = as_published.size_pipes(path, study)
    assert list(result.layers["pipes"]["diameter_mm"]) == pytest.approx([300, 100])
    assert codes(result, "inherited") == [("headloss_high", "1")] and result.summary["feasible"]


def test_a_pressure_that_large_pipes_drain_to_a_low_source_is_cured(tmp_path):
    text = "[JUNCTIONS]\nA 30 5\nB 0 5\nC 0 5\n[RESERVOIRS]\nR 60\nS 30\n[PIPES]\n"
    text += "1 R A 900 200 120\n2 A B 100 200 120\n3 B C 100 200 120\n4 C S 100 200 120"
    result, _, run = sized(tmp_path, text)
    assert epanet22.run(tmp_path / "net.inp").pressure["A"].min() < 20 <= run.pressure["A"].min()
    assert result.summary["status"] == "met"


@pytest.mark.parametrize(("units", "headloss"), [("GPM", "D-W"), ("CMH", "C-M")])
def test_a_pumped_town_holds_through_its_day_in_any_units(tmp_path, units, headloss):
    made = town(size=16)
    made.units, made.headloss = units, headloss
    study = {"search": {"evaluations": 600, "workers": 1}}
    summary = as_published.size_pipes(made.save(tmp_path), study, out=tmp_path / "out").summary
    epanet22.assert_design_holds(tmp_path / "out", summary, is_steady=False)
    assert summary["cost"]["pipes"] < summary["baseline"]["pipes"]


def test_a_tank_and_its_controls_still_work_after_sizing(networks, tmp_path):
    study = {"search": {"evaluations": 600, "workers": 1}}
    summary = as_published.size_pipes(networks / "net1/Net1.inp", study, out=tmp_path).summary
    run = epanet22.run(tmp_path / "network.inp")
    assert summary["feasible"] and summary["cost"]["tae"] < summary["baseline"]["tae"]
    assert run.head["2"][-1] >= run.head["2"][0] - 0.001
    assert summary["energy_cost_per_day"] == pytest.approx(run.energy_cost_per_day, rel=0.005)


@pytest.mark.parametrize(
    ("name", "evaluations", "within"), [("twoloop", 8000, 1.003), ("balerma", 6000, 1.02)]
)
def test_published_records_are_neared(
    networks, root, tmp_path, monkeypatch, name, evaluations, within
):
    monkeypatch.setattr(sys, "path", [str(root / "benchmarks"), *sys.path])
    record = __import__("records").records(networks)[name]
    as_published.size_pipes(
        record.at_its_largest(), record.settings | {"search.evaluations": evaluations}, out=tmp_path
    )
    assert record.checked_cost(tmp_path / "network.inp") <= within * record.best_known


@pytest.mark.parametrize(
    ("formula", "written", "roughness"),
    [("H-W", 120, 120), ("D-W", 0.1, 1e-4), ("C-M", 0.011, 0.011)],
)
def test_the_conveyance_that_aims_the_search_is_near_to_epanets(formula, written, roughness):
    text = (
        LINE.format(160).replace(" 120", f" {written}")
        + f"[OPTIONS]\nUnits LPS\nHeadloss {formula}"
    )
    gradient = (0.03 / conveyance(formula, 0.16, roughness)) ** exponent(formula)
    assert 1000 * gradient == pytest.approx(simulate(text).headloss_m_per_km[0, 0], rel=0.02)


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"pipes.sized": [1, "X"]}, "does not have: X"),
        ({"pipes.sized": [1], "pipes.fixed": [1]}, "No pipe is left to size"),
        ({"pipes.groups": [[1, 2], [2, 3]]}, "Pipe 2 is in two groups"),
        ({"pipes.groups": [[1, 2]], "pipes.fixed": [2]}, "Pipe 2 is in pipes.groups, but"),
        ({"pipes.groups": [1, 2]}, "a list of lists of ids"),
        ({"pipes.parallel": [5]}, "Pipe 5 is closed, controlled or a check valve"),
        ({"pipes.roughness": 0.1}, "roughness of 0.1. The model's headloss formula is H-W"),
        ({"pipes.catalogue": "diameter_mm,cost_per_m,roughness\n100,9,0.01"}, "roughness of 0.01"),
        ({"pipes.catalogue": "diameter_mm,cost_per_m\n0.1,9\n0.3,20"}, "could be inches or metres"),
        ({"search.checkpoint": "."}, "it is a folder"),
        ({"limits.max_pressure_m": 15}, "15 m, is below the lowest, 20 m"),
        ({"limits.nodes": "node,min_pressure_m\nZ,20"}, "does not have: Z"),
        ({"limits.nodes": "node,min_presure\nA,20"}, "not understood: min_presure"),
        ({"limits.nodes": "node,min_head_m\nA,20\nA,21"}, "line 3: A is listed twice"),
        ({"limits.loadings": "loading,node,flow_lps\nfire,A,"}, "cell C2"),
        ({"limits.loadings": "loading,demand_factor\nf,1\nf,2"}, "differs from another row"),
    ],
)
def test_bad_input_is_named(tmp_path, settings, said):
    path, study = saved(tmp_path, LOOP.replace("400 300 120", "400 300 120 0 CV"))
    for key in settings.keys() & {"limits.nodes", "limits.loadings", "pipes.catalogue"}:
        (tmp_path / "table.csv").write_text(settings[key])
        settings = {key: tmp_path / "table.csv"}
    with pytest.raises(standpipe.InputError) as refusal:
        as_published.size_pipes(path, study, settings=settings)
    assert said in str(refusal.value)
