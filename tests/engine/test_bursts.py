"""What shut-off valves isolate, on a network that can be followed by hand."""

import json
import threading

import pytest
from drawing import by_id, said, save
from gravity import loss_m
from valved import DEMANDS_LPS, layers

import standpipe
from standpipe.core.limits import simulation

WHOLE_LPS = sum(DEMANDS_LPS.values())


def bursts_of(result):
    """By pipe: the pipes that are shut, the valves, the other links, who is cut off, who is low."""
    rows = result.layers["bursts"].set_index("id")
    lists = rows[["pipe_ids", "valve_ids", "link_ids", "cut_off_ids", "low_ids"]]
    return {
        pipe: tuple(" ".join(sorted(json.loads(cell))) for cell in lists.loc[name])
        for pipe, name in by_id(result, "pipes", "burst").items()
    }


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("valved")


@pytest.fixture(scope="module")
def result(folder):
    return standpipe.bursts(save(layers(), folder), out=folder / "out")


def test_a_burst_shuts_all_between_the_valves_and_names_those_that_hold_water(result):
    found = bursts_of(result)
    # V4 leads only to the spur, which is dry anyway. C is then fed by the thin pipe alone.
    assert found["ab"] == found["bc"] == ("ab bc", "V1 V2", "", "B E F", "C")
    assert found["be"] == ("be", "V4", "", "E F", "")
    assert found["main"] == found["ad"] == ("ad main", "", "main", "A B C D E F", "")
    assert found["dc"] == ("dc", "V2 V3", "", "C", "")
    assert said(result, "shutoffs_unplaced")[0]["values"]["found"] == "astray"
    assert "main" in result.summary["verdict"]["message"] and "service" not in result.summary


def test_the_loss_is_what_is_cut_off_and_what_the_low_lack(result):
    drawn_lps = DEMANDS_LPS["C"]
    for _ in range(200):  # C draws by the root of its pressure
        left_m = 50 - loss_m(3 + drawn_lps, 200, 300) - loss_m(2 + drawn_lps, 150, 200) - 10
        left_m -= loss_m(drawn_lps, 50, 300)
        drawn_lps += 0.1 * (DEMANDS_LPS["C"] * (max(left_m, 0) / 20) ** 0.5 - drawn_lps)
    lost_lps = sum(DEMANDS_LPS[name] for name in "BCEF") - drawn_lps
    shares = by_id(result, "pipes", "burst_loss_share")
    assert shares["ab"] == pytest.approx(lost_lps / WHOLE_LPS, rel=0.01)
    assert shares["be"] == pytest.approx(2 / WHOLE_LPS, rel=0.01)


def test_the_proof_and_the_stress_test_shut_the_same_from_the_result_file(result, folder):
    shares, written = by_id(result, "pipes", "burst_loss_share"), folder / "out/result.gpkg"
    checked = standpipe.check(written, settings={"limits.max_burst_loss": 0.01})
    found = {p["element"]: p["values"]["value"] for p in said(checked, "burst_loss_high")}
    assert found == pytest.approx(shares, abs=0.002)
    settings = {"stress.samples": 4, "search.workers": 1}
    stressed = standpipe.stress(written, settings=settings)
    assert by_id(stressed, "pipes", "criticality") == pytest.approx(shares, abs=0.002)


def test_with_no_valves_each_pipe_is_shut_alone_and_that_is_said(tmp_path):
    drawn = layers()
    del drawn["shutoffs"]
    result = standpipe.bursts(save(drawn, tmp_path))
    assert said(result, "bursts_unvalved")
    assert bursts_of(result)["be"] == ("be", "", "", "E F", "")
    assert bursts_of(result)["dc"] == ("dc", "", "", "", "")


@pytest.mark.parametrize("command", ["bursts", "fire_flow"])
def test_a_stop_halfway_leaves_no_result(tmp_path, monkeypatch, command):
    monkeypatch.setattr(simulation, "_AT_A_TIME", 1)
    monkeypatch.setattr(simulation, "_SHARES", 2)
    stop, network = threading.Event(), save(layers(), tmp_path)

    def heard(progress):
        if 0 < progress.done < 1:
            stop.set()

    with pytest.raises(KeyboardInterrupt):
        getattr(standpipe, command)(network, out=tmp_path / "out", progress=heard, stop=stop)
    assert not list(tmp_path.glob("out/*.gpkg"))
