"""Fire flows that are kept, bursts and the smallest pipe, against hand calculations."""

from dataclasses import replace

import looped
import numpy as np
import pytest
from gravity import LOOP, codes, loss_m, saved
from large_towns import streets
from scipy.optimize import brentq
from service_check import serves_worse

import standpipe
from standpipe.core.design.changes import Changes, NewPipe
from standpipe.core.hydraulics import fire_flow
from standpipe.core.hydraulics.fires import KEPT, Held
from standpipe.core.hydraulics.simulator import simulate
from standpipe.core.limits import bursts, simulation
from standpipe.core.limits.emergencies import (
    available_fire_lps,
    fire_pressure_low,
    keeping_fire_flows,
)
from standpipe.core.limits.limits import Limits
from standpipe.core.methods.sizing import basis
from standpipe.core.spec.study import Study

# H stands on a hill beyond A. L has too little for a fire even with none.
SPUR = """[JUNCTIONS]
A 0 2
H 15 1
L 30 0.5
[RESERVOIRS]
R 40
[PIPES]
1 R A 800 125 120
2 A H 300 100 120
3 A L 100 100 120
"""
SIZES = "diameter_mm,cost_per_m\n50,20\n80,25\n100,30\n125,40\n150,50\n"
NEW = {"finance.basis": "new", "search.evaluations": 60, "quality.skip": True}


def simulated(text):
    text += "\n[OPTIONS]\nUnits LPS\n[TIMES]\nDuration 1\n"
    return simulation.Simulation(simulate(text), Limits({"pressure_low": 20.0}), text)


def keeping(model):
    return keeping_fire_flows(model.limits, model.inp_text, model.run, Study())


def diameters_mm(result):
    return result.layers["pipes"].set_index("id").diameter_mm.round().to_dict()


def test_a_hydrant_gives_what_leaves_every_customer_the_pressure_of_a_fire():
    model = simulated(SPUR)
    at_a = brentq(lambda q: 25 - loss_m(3.5 + q, 125, 800) - loss_m(1, 100, 300) - 14, 0, 99)
    at_h = brentq(lambda q: 25 - loss_m(3.5 + q, 125, 800) - loss_m(1 + q, 100, 300) - 14, 0, 99)
    flows_lps = available_fire_lps(model, Study())
    assert flows_lps == pytest.approx({"A": at_a, "H": at_h, "L": 0}, rel=0.006)
    assert flows_lps["A"] < at_a and flows_lps["H"] < at_h
    # What it gives by its own pressure alone is kept too.
    (own,) = (each for each in keeping(model).fire.kept if each.held is Held.NOBODY)
    alone = brentq(lambda q: 40 - loss_m(3.5 + q, 125, 800) - 14, 0, 99)
    assert (own.hydrant, 1000 * own.flow_m3s) == ("A", pytest.approx(alone, rel=0.006))


def test_a_fire_flow_counts_up_to_the_standards():
    model = simulated(SPUR.replace("800 125", "800 300"))
    assert available_fire_lps(model, Study())["A"] == 32
    assert available_fire_lps(model, Study({"service.fire_flow_lps": 50}))["A"] == 50


def test_a_pump_that_one_fire_starts_does_not_run_for_the_next():
    """A fire at B starts the pump. One at the far end of A's long spur does not."""
    text = """[JUNCTIONS]\nB 0 1\nA 0 1\n[RESERVOIRS]\nR 40\nS 0
[PIPES]\n1 R B 800 125 120\n2 B A 900 80 120
[PUMPS]\nP S B HEAD K\n[CURVES]\nK 40 60\n[STATUS]\nP CLOSED
[CONTROLS]\nLINK P OPEN IF NODE B BELOW 16"""
    model = simulated(text)
    at_a = brentq(lambda q: 40 - loss_m(2 + q, 125, 800) - loss_m(1 + q, 80, 900) - 14, 0, 99)
    flows_lps = {each.hydrant: 1000 * each.flow_m3s for each in keeping(model).fire.kept}
    assert flows_lps["B"] == 32
    # The search for it starts at its neighbour's flow, which starts the pump again.
    assert flows_lps["A"] == pytest.approx(at_a, rel=0.006)


def test_a_slow_pump_goes_to_full_speed_in_a_kept_fire():
    text = (
        "[JUNCTIONS]\nA 0 1\n[RESERVOIRS]\nS 0\n[CURVES]\nK 15 45\n[PUMPS]\nP S A HEAD K SPEED 0.8"
    )
    on_curve = brentq(lambda q: 60 - 15 * ((1 + q) / 15) ** 2 - 14, 0, 99)
    assert available_fire_lps(simulated(text), Study())["A"] == pytest.approx(on_curve, rel=0.006)


def test_a_large_network_is_measured_nearly_as_a_small_one_is(monkeypatch):
    """Its coarse accuracy does not matter either, and it passes its own fires."""
    text = streets(size=300).text()
    coarse = text.replace("[OPTIONS]", "[OPTIONS]\nAccuracy 0.1")
    limits = Limits({"pressure_low": 20.0})
    model, large = (simulation.Simulation(simulate(t), limits, t) for t in (text, coarse))
    flows_lps, lost_lps = available_fire_lps(model, Study()), bursts.burst_losses_lps(model)
    for module in (fire_flow, bursts, simulation):
        monkeypatch.setattr(module, "LARGE_NETWORK", 100)
    assert available_fire_lps(large, Study()) == pytest.approx(flows_lps, rel=0.02)
    rough_lps = bursts.burst_losses_lps(large)
    assert rough_lps == pytest.approx(lost_lps, abs=model.run.wanted_m3s.max())  # 0.1 %, in L/s
    kept = keeping(large)
    assert kept.fire.flows_m3s == pytest.approx({n: q / 1000 for n, q in flows_lps.items()}, 0.01)
    (check,) = fire_pressure_low(simulation.Simulation(model.run, kept, text))
    assert 14.02 < check.worst.min() < 14.05


def test_a_design_that_loses_fire_flow_is_told_what_the_junction_had(tmp_path):
    context = looped.context(tmp_path, settings={"service.fire_flow_lps": 32})
    narrow = Changes(dict.fromkeys(("P3", "P4"), 0.08))
    missed = context.verifier().verify(narrow).violations
    (fire,) = (each for each in missed if each.code == "fire_pressure_low")
    assert (fire.element, fire.values["name"]) == ("E", KEPT)
    assert "gives 32.0 L/s there now" in fire.message
    # A search that carries other hydrants passes it, until it carries the one that failed.
    full = context.verifier()
    few = replace(full.limits, fire=full.limits.fire.carrying(["B"]))
    trial = replace(full, limits=few).verify(narrow)
    assert "fire_pressure_low" not in {each.code for each in trial.violations}
    assert few.carrying(full.judge(trial).problems).fire.carried == {"B", "E"}


def test_the_studys_own_fire_means_what_it_did(tmp_path):
    def lowest_m(kept_lps):
        settings = {"fire.flow_lps": 10, "fire.nodes": ["E"], "service.fire_flow_lps": kept_lps}
        checks = looped.context(tmp_path, settings=settings).baseline.checks
        (own,) = (e for e in checks if e.code == "fire_pressure_low" and e.case != KEPT)
        return dict(zip(own.ids, own.worst, strict=True))

    assert lowest_m(32) == pytest.approx(lowest_m(0), abs=1e-3)
    assert list(lowest_m(32)) == ["E"]


def test_sizes_keep_the_fire_flow_and_the_smallest_size(tmp_path):
    """32 L/s at A needs 150 mm. B had 50 mm, so it may again."""
    assert loss_m(33.1, 125, 800) > 40 - 14 > loss_m(33.1, 150, 800)
    text = "[JUNCTIONS]\nA 0 1\nB 0 0.1\nC 0 0\n[RESERVOIRS]\nR 40\n"
    text += "[PIPES]\n1 R A 800 300 120\n2 A B 50 50 120\n3 A C 50 150 120"
    path, settings = saved(tmp_path, text, SIZES)
    result = standpipe.size_pipes(path, settings | NEW, out=tmp_path / "out")
    assert diameters_mm(result)["3"] == 80 and diameters_mm(result)["1"] == 150
    assert not serves_worse(path, tmp_path / "out/network.inp")
    rural = standpipe.size_pipes(path, settings | NEW | {"service.standard": "rural"})
    assert set(diameters_mm(rural).values()) == {50}


def test_a_catalogue_with_no_size_that_may_be_laid_is_refused(tmp_path):
    path, settings = saved(tmp_path, SPUR, "diameter_mm,cost_per_m\n50,20\n63,22\n")
    with pytest.raises(standpipe.InputError, match=r"no size of 75 mm.*service\.min_pipe_mm"):
        standpipe.size_pipes(path, settings | NEW)


def test_any_design_that_lays_too_small_a_pipe_misses(tmp_path):
    context = looped.context(tmp_path, ("P4 E B 500 150", "P4 E B 500 40"))
    changes = Changes({"P4": 0.05}, pipes=(NewPipe("N", "P2", 0.05, 120),))
    missed = context.verifier().verify(changes).violations
    assert [each.element for each in missed if each.code == "pipe_small"] == ["N"]


@pytest.mark.parametrize("most_work", [np.inf, 0])
def test_a_built_network_gets_only_its_cure(tmp_path, monkeypatch, most_work):
    """D lacks pressure behind a thin spur. With no time for every fire, a few are carried."""
    monkeypatch.setattr(basis, "_MOST_FIRE_WORK", most_work)
    path, settings = saved(tmp_path, LOOP.replace("5 B D 400 300", "5 B D 400 70"))
    result = standpipe.size_pipes(path, settings | {"search.evaluations": 200})
    assert diameters_mm(result) == dict.fromkeys("1234", 300) | {"5": 100}
    assert result.summary["status"] == "met"


@pytest.mark.parametrize("name", ["town", "hillside"])
def test_a_plan_on_level_controls_saves_money_and_serves_no_worse(root, tmp_path, name):
    """The hillside's cheapest sizes for one day lose storage in a week."""
    network = root / f"examples/{name}.gpkg"
    standpipe.convert(network, out=tmp_path / "came")
    result = standpipe.size_pipes(network, NEW | {"search.workers": 1}, out=tmp_path / "out")
    assert result.summary["feasible"]
    assert result.summary["cost"]["pipes"] < 0.98 * result.summary["baseline"]["pipes"]
    assert not serves_worse(tmp_path / "came/network.inp", tmp_path / "out/network.inp")


@pytest.mark.parametrize("kind", ["", " 0 CV", "\n[CONTROLS]\nLINK 2 OPEN IF NODE A ABOVE 1"])
def test_a_burst_loses_what_is_cut_off_or_lacks_pressure(kind):
    """Without 2, B has only the thin pipe 1, and draws by the square root of its pressure."""
    text = "[JUNCTIONS]\nA 0 0\nB 0 10\nC 0 3\n[RESERVOIRS]\nR 30\n[PIPES]\n1 R B 1000 80 120\n"
    model = simulated(text + "3 R A 10 300 120\n4 A C 10 100 120\n2 A B 100 200 120" + kind)
    drawn = brentq(lambda q: 10 * np.sqrt(max(30 - loss_m(q, 80), 0) / 20) - q, 0.1, 10)
    lost_lps = bursts.burst_losses_lps(model)
    assert [lost_lps[n] for n in "124"] == pytest.approx([0, 10 - drawn, 3], abs=0.01)


def test_a_burst_is_a_limit_only_if_it_is_set(tmp_path):
    path, _ = saved(tmp_path, LOOP)
    assert standpipe.check(path).summary["status"] == "met"
    result = standpipe.check(path, {"limits.max_burst_loss": 0.1})
    assert codes(result, "violation") == [("burst_loss_high", "1"), ("burst_loss_high", "5")]
