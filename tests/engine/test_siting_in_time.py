"""Siting within its time, and the short cuts that make it quick without changing its answers."""

import time

import as_published
import epanet22
import pytest
from utilities import Utility

import standpipe
from standpipe.core.methods.siting import segment_model
from standpipe.core.methods.siting.rough_costs import RoughCost
from standpipe.core.search.workers import Workers

QUICK = {"search.workers": 1, "search.seconds": 1000, "sensitivity.samples": 0}


def sites(result):
    return result.layers["candidates"].set_index("id")


@pytest.fixture
def after_designs(monkeypatch):
    """Makes a listener that puts the clock past every deadline, once so many sites are designed."""
    clock, reports = time.monotonic, []
    monkeypatch.setattr(Workers, "start", lambda _: None)

    def listener(count):
        def listen(progress):
            reports.extend([progress] if progress.stage == "siting" else [])
            if len(reports) == 1 + count:  # the first is before any design
                monkeypatch.setattr(time, "monotonic", lambda: clock() + 2000)

        return listen

    return listener


def test_sites_that_get_no_time_are_estimated(example_town, after_designs, tmp_path):
    true = sites(as_published.site(example_town, QUICK))
    result = as_published.site(example_town, QUICK, progress=after_designs(15), out=tmp_path)
    found = sites(result)
    assert not true["estimated"].any() and found["new_diameters_mm"].count() == 15
    assert found["tae"].count() == true["tae"].count() == 60
    assert (found["tae"] / true["tae"] - 1).abs().quantile(0.9) < 0.02
    assert found.query("chosen")["estimated"].tolist() == [False]
    assert result.summary["more_time_helps"]
    epanet22.assert_design_holds(tmp_path, result.summary)


def test_segments_that_get_no_time_say_so(after_designs, tmp_path):
    network = Utility(zones=2, size=9, districts=0).save(tmp_path)
    found = sites(as_published.site(network, QUICK, progress=after_designs(4)))
    assert set(found.filter(like="Z0", axis=0)["reason_code"]) == {"site_untried"}
    assert found.filter(like="Z1", axis=0)["estimated"].any()


def test_a_required_tank_is_not_called_impossible_for_lack_of_time(example_town, after_designs):
    with pytest.raises(standpipe.InputError) as refusal:
        as_published.site(example_town, QUICK | {"tank.required": True}, progress=after_designs(0))
    assert refusal.value.problems[0].code == "tank_not_in_time"


def test_a_site_is_not_said_to_be_lacking_where_time_was(example_town, after_designs):
    said = as_published.site(example_town, QUICK, progress=after_designs(0)).summary["verdict"]
    assert "The time ran out" in said["message"]


def test_only_sites_that_cannot_work_are_refused_behind_valves(tmp_path, monkeypatch):
    utility = Utility(zones=1, size=9, districts=2)
    utility.add("CONTROLS", "LINK VD0-0 30 AT CLOCKTIME 2 AM")
    network, study = utility.save(tmp_path), QUICK | {"tank.existing": "replace"}
    result = as_published.site(network, study, out=tmp_path / "out")
    epanet22.assert_design_holds(tmp_path / "out", result.summary)
    blocked = sites(result).query("reason_code == 'site_blocked'").index
    assert set(blocked) == {f"D0-{district}-{n}" for district in range(2) for n in range(4)}
    monkeypatch.setattr(segment_model, "blocked_sites", lambda *_: frozenset())
    assert not sites(as_published.site(network, study)).loc[blocked, "feasible"].any()


def test_giving_up_dear_trials_changes_no_design(example_town, monkeypatch):
    study = {"search.evaluations": 600, "search.sites": 1, "sensitivity.samples": 0}
    is_above, verdicts = RoughCost.is_surely_above, []

    def only_noted(cost, rival):
        verdicts.append(is_above(cost, rival))
        return False

    monkeypatch.setattr(Workers, "start", lambda _: None)
    quick = as_published.optimise(example_town, study)
    monkeypatch.setattr(RoughCost, "is_surely_above", only_noted)
    assert as_published.optimise(example_town, study).layers["pipes"].equals(quick.layers["pipes"])
    assert sum(verdicts) > 50
