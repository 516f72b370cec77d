import epanet22
import numpy as np
import pytest
import wntr
from towns import PER_LPS, town

import standpipe
from standpipe.core.hydraulics.simulation import simulate


def through_layers(path, folder):
    standpipe.convert(path, out=folder / "layers")
    standpipe.convert(folder / "layers/result.gpkg", out=folder / "back")
    return folder / "back/network.inp"


def assert_same_heads(first, second):
    assert first.times_s.tolist() == second.times_s.tolist()
    for name, head in first.head.items():
        assert second.head[name] == pytest.approx(head, abs=0.002), name


@pytest.mark.parametrize("units", PER_LPS)
def test_every_flow_unit_reads_as_si_and_is_written_back(tmp_path, units):
    network = town(units=units, mean_lps=0.9)
    layers = standpipe.convert(network.save(tmp_path)).layers
    demands = [junction[1] for junction in network.junctions.values()]
    assert layers["junctions"]["demand_lps"].tolist() == pytest.approx(demands, rel=1e-6)
    assert layers["pipes"]["diameter_mm"].tolist() == [pipe[3] for pipe in network.pipes.values()]
    back = through_layers(tmp_path / "town.inp", tmp_path).read_text()
    assert ["UNITS", units] in [line.split() for line in back.split("\n")]
    assert simulate(back).pressure_m == pytest.approx(simulate(network.text()).pressure_m, abs=1e-6)


@pytest.mark.parametrize("units", ["LPS", "GPM"])
@pytest.mark.parametrize("headloss", ["H-W", "D-W", "C-M"])
def test_every_kind_of_element_survives_layers(tmp_path, units, headloss):
    network = town(units=units, headloss=headloss, pump_words="SPEED 1.05")
    q, m = PER_LPS[units], 1 if units == "LPS" else 1 / 0.3048
    for number in range(6):
        network.add(f"V{number}", None, 30, 1, pipe=None)
    network.pipes["P3"] += ["2.5", "CV"]
    network.pipes["riser"] = ["J2", "T", 30, 200]
    network.pipes["spare"] = ["V4", "J1", 900, 50]
    network.extra = [
        f"[TANKS]\nT {95 * m} {3 * m} 0 {9 * m} {40 * m} 0 vol",
        f"[VALVES]\nA J1 V0 100 PRV 30\nB J2 V1 100 PBV 5\nC J3 V2 100 TCV 9\nD J4 V3 100 GPV loss\nF J5 V4 100 FCV {0.1 * q}\nG J7 V5 100 PSV 1",
        f"[CURVES]\nvol 0 0\nvol {9 * m} {19000 * m**3}\nloss 0 0\nloss {10 * q} {4 * m}",
        f"[DEMANDS]\nJ3 {2 * q} day ;homes\nJ3 {3 * q} work ;mill\nJ6 {q} work ;school",
        f"[EMITTERS]\nJ8 {0.05 * q}\n[OPTIONS]\nEmitter Exponent 1.1\nDemand Multiplier 0.8",
        "[STATUS]\nP5 CLOSED\nC OPEN",
        "[CONTROLS]\nLINK P5 OPEN AT TIME 7:20\nLINK A 25 AT CLOCKTIME 12:30 AM",
        "[RULES]\nRULE noon\nIF SYSTEM CLOCKTIME >= 12:30 PM\nAND SYSTEM CLOCKTIME < 3 PM\nTHEN PIPE P7 STATUS IS CLOSED\nELSE PIPE P7 STATUS IS OPEN\nPRIORITY 2",
        "[TIMES]\nDuration 1.5 DAYS\nHydraulic Timestep 30 MIN\nStart Clocktime 6 AM",
        "[VERTICES]\nP1 300 20\nP1 400 -20\n[TAGS]\nNODE J1 north\n[QUALITY]\nJ1 0.5",
    ]
    back = through_layers(network.save(tmp_path), tmp_path)
    assert_same_heads(epanet22.run(network.text()), epanet22.run(back))
    wn = standpipe.convert(back).network
    assert wn.get_link("P1").vertices == [(300, 20), (400, -20)]
    assert wn.get_node("J1").tag == "north"
    assert [d.category for n in ("J3", "J6") for d in wn.get_node(n).demand_timeseries_list] == [
        "homes",
        "mill",
        "school",
    ]


def test_an_emitter_in_us_units_is_the_same_emitter_in_layers(tmp_path):
    # 1 gpm at 1 psi, exponent 1: 0.0630902 L/s at 0.70344 m.
    network = town(units="GPM", extra=["[EMITTERS]\nJ2 1\n[OPTIONS]\nEmitter Exponent 1"])
    emitter = standpipe.convert(network.save(tmp_path)).layers["junctions"]["emitter"][2]
    assert emitter == pytest.approx(0.0630902 / 0.70344, rel=1e-4)


def test_pressures_in_kpa_are_understood(tmp_path):
    network = town(extra=["[VALVES]\nA J1 V 100 PRV 294.2", "[OPTIONS]\nPressure KPA"])
    network.add("V", None, 20, 1, pipe=None)
    junctions = standpipe.simulate(network.save(tmp_path)).layers["junctions"].set_index("id")
    assert junctions["max_pressure_m"]["V"] == pytest.approx(30, abs=0.05)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings_and_folder_names(tmp_path, encoding):
    path = tmp_path / "réseau 水" / "Town.INP"
    path.parent.mkdir()
    path.write_bytes(town().text().replace("J7", "Pré").replace("\n", "\r\n").encode(encoding))
    result = standpipe.site(path, out=path.parent / "résultats")
    assert "Pré" in result.layers["candidates"]["id"].tolist()


def test_a_pattern_called_1_is_not_made_the_default(tmp_path):
    network = town(extra=["[PATTERNS]\n1 0.5\n[OPTIONS]\nPattern none"])
    network.junctions["J11"][2] = ""
    back = through_layers(network.save(tmp_path), tmp_path)
    assert_same_heads(epanet22.run(network.text()), epanet22.run(back))


def test_a_model_with_no_coordinates_gets_none(tmp_path):
    text = town().text().replace("[COORDINATES]", "[LABELS]")
    (tmp_path / "a.inp").write_text(text)
    result = standpipe.site(tmp_path / "a.inp", out=tmp_path / "out")
    assert result.layers["candidates"].geometry.isna().all()
    again = standpipe.simulate(tmp_path / "out/result.gpkg")
    assert again.summary["cost"] == pytest.approx(result.summary["cost"])


def test_a_model_cannot_make_epanet_write_files(tmp_path):
    extra = [f"[REPORT]\nFile {tmp_path}/report\n[OPTIONS]\nHydraulics Save {tmp_path}/hydraulics"]
    standpipe.simulate(town(extra=extra).save(tmp_path))
    assert [path.name for path in tmp_path.iterdir()] == ["town.inp"]


def test_what_cannot_be_carried_is_refused_by_name(tmp_path):
    with pytest.raises(standpipe.InputError, match=r"pipe leakage"):
        standpipe.convert(town(extra=["[LEAKAGE]\nP1 1 0"]).save(tmp_path))


def test_the_api_takes_and_returns_a_model_and_leaves_the_given_one_alone(tmp_path):
    wn = wntr.network.WaterNetworkModel(str(town().save(tmp_path)))
    before = repr(wn.to_dict())
    result = standpipe.site(wn)
    assert repr(wn.to_dict()) == before
    assert isinstance(result.network, wntr.network.WaterNetworkModel)
    assert result.summary["cost"] == standpipe.site(tmp_path / "town.inp").summary["cost"]
    run = wntr.sim.EpanetSimulator(result.network).run_sim(str(tmp_path / "wntr"))
    customers = [name for name, junction in wn.junctions() if junction.base_demand]
    assert np.min(run.node["pressure"][customers].to_numpy()) == pytest.approx(20, abs=0.01)
