import locale
import os
import shutil
import subprocess
import sys

import as_published
import epanet22
import epanet23
import numpy as np
import pytest
import wntr
from epanet23 import assert_same_heads
from round_trip import through_layers
from towns import PER_LPS, town

import standpipe
from standpipe.core.hydraulics.simulator import simulate
from standpipe.core.network.inp import inp_text


def messages(result, code):
    return [each["message"] for each in result.summary["problems"] if each["code"] == code]


def saved(folder, text, encoding="utf-8"):
    (folder / "a.inp").write_bytes(text.encode(encoding))
    return folder / "a.inp"


def line_number(text, start):
    return next(n for n, line in enumerate(text.split("\n"), 1) if line.startswith(start))


def heads_m(path):
    junctions = as_published.simulate(path).layers["junctions"].set_index("id")
    return (junctions["elevation_m"] + junctions["min_pressure_m"]).to_dict()


@pytest.mark.parametrize("units", PER_LPS)
def test_every_flow_unit_reads_as_si_and_is_written_back(tmp_path, units):
    network = town(units=units, mean_lps=0.9)
    layers = standpipe.convert(network.save(tmp_path)).layers
    demands = [junction[1] for junction in network.junctions.values()]
    assert layers["junctions"]["demand_lps"].tolist() == pytest.approx(demands, rel=1e-6)
    assert layers["pipes"]["diameter_mm"].tolist() == [pipe[3] for pipe in network.pipes.values()]
    back = through_layers(tmp_path / "town.inp", tmp_path)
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
    wn = standpipe.convert(saved(tmp_path, back)).network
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
    junctions = as_published.simulate(network.save(tmp_path)).layers["junctions"].set_index("id")
    assert junctions["max_pressure_m"]["V"] == pytest.approx(30, abs=0.05)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_folder_names(tmp_path, encoding):
    path = tmp_path / "réseau" / "水" / "Town.INP"
    path.parent.mkdir(parents=True)
    text = town().text().replace("J7", "Pré")
    path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    result = standpipe.convert(path, out=path.parent / "résultats")
    assert "Pré" in result.layers["junctions"]["id"].tolist()
    assert bool(messages(result, "encoding_guessed")) == (encoding == "cp1252")
    assert_same_heads(epanet23.run(text), epanet23.run(path.parent / "résultats/network.inp"))


def test_a_chinese_label_comes_back(tmp_path):
    label = '10 20 "水厂  一号; 泵站" J1'
    back = through_layers(town(extra=[f"[LABELS]\n{label}"]).save(tmp_path), tmp_path)
    assert f"[LABELS]\n{label}\n" in back


def test_a_gbk_file_is_warned_of_and_keeps_its_bytes_and_its_heads(tmp_path):
    # The first two differ in a byte that Windows-1252 leaves undefined, the third holds its
    # no-break space, and the last is too long for an id once its bytes are UTF-8.
    names = {
        "J2": "丂",
        "J3": "岪",
        "J4": b"\xb0\xa0x".decode("gbk"),
        "J5": "第一自来水厂清水池出口",
    }
    text = plain = town(extra=['[LABELS]\n10 20 "水厂"']).text()
    for old, new in names.items():
        text = text.replace(f"{old} ", f"{new} ")
    path = saved(tmp_path, text, "gbk")
    result = standpipe.convert(path)
    assert messages(result, "encoding_guessed")
    assert len(messages(result, "id_renamed")) == 1
    back = through_layers(path, tmp_path)
    assert "水厂".encode("gbk").decode("cp1252") in back
    before, after = (list(epanet23.run(each).head.values()) for each in (plain, back))
    assert np.array(after) == pytest.approx(np.array(before), abs=1e-6)


def test_a_pattern_called_1_is_not_made_the_default(tmp_path):
    network = town(extra=["[PATTERNS]\n1 0.5\n[OPTIONS]\nPattern none"])
    network.junctions["J11"][2] = ""
    back = through_layers(network.save(tmp_path), tmp_path)
    assert_same_heads(epanet22.run(network.text()), epanet22.run(back))


def test_a_model_with_no_coordinates_gets_none(tmp_path):
    text = town().text().replace("[COORDINATES]", "[LABELS]")
    (tmp_path / "a.inp").write_text(text)
    result = as_published.site(tmp_path / "a.inp", out=tmp_path / "out")
    assert result.layers["candidates"].geometry.isna().all()
    again = as_published.simulate(tmp_path / "out/result.gpkg")
    assert again.summary["cost"] == pytest.approx(result.summary["cost"])


def test_a_model_cannot_make_epanet_write_files(tmp_path):
    extra = [f"[REPORT]\nFile {tmp_path}/report\n[OPTIONS]\nHydraulics Save {tmp_path}/hydraulics"]
    result = as_published.simulate(town(extra=extra).save(tmp_path))
    assert len(messages(result, "inp_left_out")) == 2
    assert [path.name for path in tmp_path.iterdir()] == ["town.inp"]


def test_the_api_takes_and_returns_a_model_and_leaves_the_given_one_alone(tmp_path):
    wn = wntr.network.WaterNetworkModel(str(town().save(tmp_path)))
    before = repr(wn.to_dict())
    result = as_published.site(wn)
    assert repr(wn.to_dict()) == before
    assert isinstance(result.network, wntr.network.WaterNetworkModel)
    assert result.summary["cost"] == as_published.site(tmp_path / "town.inp").summary["cost"]
    run = epanet22.by_wntr(result.network)
    customers = [name for name, junction in wn.junctions() if junction.base_demand]
    assert np.min(run.node["pressure"][customers].to_numpy()) == pytest.approx(20, abs=0.01)


def test_a_model_made_in_wntr_keeps_its_controls_or_is_refused_by_name(tmp_path):
    wn = wntr.network.WaterNetworkModel(str(town().save(tmp_path)))
    c = wntr.network.controls
    late, early = (c.SimTimeCondition(wn, *each) for each in ((">=", 7200), ("<", 18000)))
    either = c.OrCondition(c.AndCondition(late, early), c.SimTimeCondition(wn, ">=", 72000))
    shut, opened = (c.ControlAction(wn.get_link("P1"), "status", each) for each in (0, 1))
    wn.add_control("now and then", c.Rule(either, [shut], [opened]))
    run = epanet22.run(inp_text(standpipe.convert(wn).network))
    assert (run.times_s[run.flow["P1"] == 0] / 3600).tolist() == [2, 3, 4, 20, 21, 22, 23, 24]
    higher = c.RelativeCondition(wn.get_node("J1"), "head", ">", wn.get_node("J2"), "head")
    wn.add_control("compare", c.Control(higher, shut))
    with pytest.raises(standpipe.InputError, match="uses 'compare'"):
        standpipe.convert(wn)


def one_pipe(junction="J 0 50", pipe="P R J 1000 200 100", more="[OPTIONS]\nUnits LPS"):
    return f"[JUNCTIONS]\n{junction}\n[RESERVOIRS]\nR 100\n[PIPES]\n{pipe}\n{more}\n"


def hazen_williams_m(flow_m3s, length_m=1000, diameter_m=0.2):
    return 10.667 * length_m * (flow_m3s / 100) ** 1.852 / diameter_m**4.871


def test_a_file_with_no_units_is_in_gpm_and_a_pipe_may_end_at_its_roughness(tmp_path):
    path = saved(tmp_path, one_pipe("J 0 500", "P R J 1000 8 100", ""))
    loss_m = hazen_williams_m(500 * 6.30902e-5, 304.8, 0.2032)
    assert heads_m(path)["J"] == pytest.approx(30.48 - loss_m, abs=0.002)
    pipe = standpipe.convert(path).layers["pipes"].iloc[0]
    assert pipe[["diameter_mm", "minor_loss", "status"]].tolist() == [203.2, 0, "open"]
    assert ["UNITS", "GPM"] in map(str.split, through_layers(path, tmp_path).split("\n"))


# A metre of water is 1.42159 psi, and the liquid is 1.25 times as dense.
@pytest.mark.parametrize("units", ["LPS", "GPM"])
@pytest.mark.parametrize("gravity", [1, 1.25])
@pytest.mark.parametrize("pressure", ["PSI", "KPA", "Meters", "BAR", "FEET"])
def test_a_valve_holds_20_m_in_every_pressure_unit(tmp_path, units, gravity, pressure):
    psi = 20 * gravity * 1.42159
    setting = {"PSI": psi, "KPA": psi * 6.895, "Meters": 20, "BAR": psi * 0.068948, "FEET": 65.6168}
    options = f"[OPTIONS]\nUnits {units}\nPressure {pressure}\nSpecific Gravity {gravity}"
    text = one_pipe("J 0 0\nK 0 5", more=f"[VALVES]\nV J K 99 PRV {setting[pressure]}\n{options}")
    result = standpipe.convert(saved(tmp_path, text))
    assert result.layers["valves"]["setting"][0] == pytest.approx(20, abs=0.001)
    written = inp_text(result.network)
    for version in (epanet22, epanet23):
        assert version.run(written).head["K"] == pytest.approx(20, abs=0.001)
    differs = epanet22.opens(text) and abs(epanet22.run(text).head["K"][0] - 20) > 0.01
    assert bool(messages(result, "inp_versions_differ")) == differs


def test_a_pump_row_may_end_in_a_comment_which_is_kept(tmp_path):
    network = town(pump_words=";main pump 2, rebuilt")
    pump = standpipe.convert(network.save(tmp_path)).layers["pumps"].iloc[0]
    assert pump[["curve", "speed", "comment"]].tolist() == ["C", 1, "main pump 2, rebuilt"]
    back = through_layers(tmp_path / "town.inp", tmp_path)
    assert " ;main pump 2, rebuilt\n" in back
    assert_same_heads(epanet22.run(town().text()), epanet22.run(back))


def test_a_darcy_weisbach_loop_has_the_same_heads_in_lps_and_gpm(tmp_path):
    # 25 L/s in each 1000 m of 200 mm, 0.5 mm rough: 0.7958 m/s, and by Swamee-Jain f = 0.02604.
    expected_m = 100 - 0.02604 * 1000 / 0.2 * 0.7958**2 / (2 * 9.8146)
    for units, m, mm in (("LPS", 1, 1), ("GPM", 1 / 0.3048, 1 / 25.4)):
        ends = ("A R L", "B L J", "C R M", "D M J")
        text = (
            f"[JUNCTIONS]\nL 0\nM 0\nJ 0 {50 * PER_LPS[units]}\n[RESERVOIRS]\nR {100 * m}\n[PIPES]\n"
            + "".join(f"{each} {500 * m} {200 * mm} {0.5 * m}\n" for each in ends)
            + f"[OPTIONS]\nUnits {units}\nHeadloss D-W\n"
        )
        path = saved(tmp_path, text)
        assert standpipe.convert(path).layers["pipes"]["roughness"].tolist() == [0.5] * 4
        assert heads_m(path)["J"] == pytest.approx(expected_m, abs=0.005)
        back = epanet22.run(through_layers(path, tmp_path))
        assert back.head["J"] == pytest.approx(expected_m, abs=0.005)


def test_an_emitter_has_the_same_heads_in_lps_and_gpm(tmp_path):
    # It is chosen to pass 50 L/s at the pressure that is left when the pipe carries as much.
    expected_m = 100 - hazen_williams_m(0.05)
    for units, m, mm, per_m in (("LPS", 1, 1, 1), ("GPM", 1 / 0.3048, 1 / 25.4, 1.42159)):
        emitter = 50 * PER_LPS[units] / (expected_m * per_m) ** 0.5
        more = f"[EMITTERS]\nJ {emitter}\n[OPTIONS]\nUnits {units}"
        text = one_pipe("J 0", f"P R J {1000 * m} {200 * mm} 100", more)
        path = saved(tmp_path, text.replace("R 100", f"R {100 * m}"))
        assert heads_m(path)["J"] == pytest.approx(expected_m, abs=0.005)
        back = epanet22.run(through_layers(path, tmp_path))
        assert back.head["J"] == pytest.approx(expected_m, abs=0.005)


def test_two_demands_on_patterns_067_and_67(tmp_path):
    category = "homes on the far side of the old canal, metered"
    more = f"[DEMANDS]\nJ 10 067 ;{category}\nJ -4 67\n[PATTERNS]\n067 2 3\n67 1 0.5\n[TIMES]\nDuration 1"
    path = saved(tmp_path, one_pipe("J 0 99", more=f"{more}\n[OPTIONS]\nUnits LPS"))
    back = through_layers(path, tmp_path)
    assert epanet22.run(back).demand["J"] == pytest.approx([20 - 4, 30 - 2])
    layers = standpipe.convert(saved(tmp_path, back)).layers
    assert layers["junctions"][["pattern", "category"]].values.tolist() == [["067", category]]
    assert layers["demands"][["id", "demand_lps", "pattern"]].values.tolist() == [["J", -4, "67"]]


def test_a_one_point_pump_beside_one_with_twelve_points_and_an_efficiency_curve(tmp_path):
    # Against 30 m the first gives its 20 L/s at 75 %, and the second 40 L/s at 64 %.
    curves = "".join(f"twelve {10 * i} {38 - i * i / 2}\n" for i in range(12))
    path = saved(
        tmp_path,
        "[JUNCTIONS]\nJ 0\n[RESERVOIRS]\nR 0\nTop 30\n[PIPES]\nP J Top 1 2000 140\n"
        f"[PUMPS]\nA R J HEAD one\nB R J HEAD twelve\n[CURVES]\none 20 30\n{curves}e 0 40\ne 50 70\n"
        "[ENERGY]\nPump B Efficiency e\nGlobal Price 0.123456\n[TIMES]\nDuration 24\n[OPTIONS]\nUnits LPS",
    )
    kwh = [24 * 9.802 * 0.02 * 30 / 0.75, 24 * 9.802 * 0.04 * 30 / 0.64]
    pumps = as_published.simulate(path).layers["pumps"]
    assert pumps["kwh_per_day"].tolist() == pytest.approx(kwh, rel=0.001)
    back = epanet22.run(through_layers(path, tmp_path))
    assert [back.flow["A"][0], back.flow["B"][0]] == pytest.approx([20, 40], abs=0.01)
    assert back.energy_cost_per_day == pytest.approx(0.123456 * sum(kwh), rel=0.001)


@pytest.fixture(scope="module")
def german_locale(tmp_path_factory):
    """The folder for LOCPATH."""
    folder = tmp_path_factory.mktemp("locales")
    command = ["localedef", "-i", "de_DE", "-f", "ISO-8859-1", str(folder / "de_DE")]
    if not shutil.which("localedef") or subprocess.run(command, capture_output=True).returncode:
        pytest.skip("localedef cannot make de_DE; on Debian it needs the package locales")
    return folder


def test_a_german_locale_set_by_the_caller_changes_nothing(tmp_path, german_locale, monkeypatch):
    path = town().save(tmp_path)
    as_published.site(path, out=tmp_path / "plain")
    monkeypatch.setenv("LOCPATH", str(german_locale))
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        locale.setlocale(locale.LC_NUMERIC, "de_DE")
        as_published.simulate(path)
        assert locale.str(0.5) == "0,5"
        as_published.site(path, out=tmp_path / "german")
        locale.setlocale(locale.LC_NUMERIC, "de_DE")  # GDAL resets it as it writes
        back = through_layers(path, tmp_path)
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)
    plain, german = ((tmp_path / each / "network.inp").read_text() for each in ("plain", "german"))
    assert german == plain
    assert_same_heads(epanet22.run(path), epanet22.run(back))


def test_a_german_environment_changes_nothing(tmp_path, german_locale):
    path = town().save(tmp_path)
    script = (
        "import locale, sys, standpipe; standpipe.convert(sys.argv[1], out='as started');"
        "locale.setlocale(locale.LC_ALL, ''); assert locale.str(0.5) == '0,5';"
        "standpipe.convert('as started/result.gpkg', out='as set')"
    )
    environment = os.environ | {"LOCPATH": str(german_locale), "LC_ALL": "de_DE"}
    subprocess.run([sys.executable, "-c", script, path], cwd=tmp_path, env=environment, check=True)
    for folder in ("as started", "as set"):
        assert_same_heads(epanet22.run(path), epanet22.run(tmp_path / folder / "network.inp"))


@pytest.mark.parametrize(
    ("section", "line", "reason"),
    [
        ("PIPES", "X J1 nowhere 10 100 100", "undefined node nowhere"),
        ("PIPES", 'X "J1" J2 1,5 100 100', "illegal numeric value 1,5"),
        ("TANKS", "T 90 7 0 5 10", "invalid lower/upper levels"),
        ("PUMPS", "X R J1", "no head curve or power rating"),
        ("CURVES", "rising 0 10\nrising 5 20\n[PUMPS]\nX R J1 HEAD rising", "invalid head curve"),
        ("RULES", "RULE 1\nIF SYSTEM TIME > 8:30 o'clock", "illegal numeric value"),
        # EPANET's manual lists POWER, and no version reads it.
        ("RULES", "RULE 1\nIF  PUMP PU POWER > 5", "syntax error"),
        # EPANET itself would crash on these, or read what is not there.
        (
            "RULES",
            "RULE 1\nIF SYSTEM TIME > 5\nTHEN PIPE P1 STATUS IS OPEN\nPRIORITY",
            "syntax error",
        ),
        ("JUNCTIONS", "J1 7 0", "duplicate ID label J1"),
        ("JUNCTIONS", f"{'J' * 32} 7 1", "invalid ID name"),
        ("SOURCES", "R MASS", "syntax error"),
        ("DEMANDS", 'J1 "" day', "syntax error"),
        ("VALVE", "V J1 J2 100 PRV 5", "invalid section keyword"),
    ],
)
def test_a_refusal_has_its_line_number_and_reason(tmp_path, section, line, reason):
    text = town(extra=[f"[{section}]\n{line}"]).text()
    number = line_number(text, "[VALVE]" if section == "VALVE" else line.split("\n")[-1])
    with pytest.raises(standpipe.InputError, match=rf"a.inp, line {number}\b.*: {reason}"):
        standpipe.convert(saved(tmp_path, text))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "not a model",
        "[JUNCTIONS]\nJ",
        one_pipe("J nan"),
        one_pipe(more="[VALVES]\nV R J 99 GPV"),
    ],
)
def test_nonsense_is_refused_with_a_message(tmp_path, text):
    with pytest.raises(standpipe.InputError, match=r"a\.inp|no reservoir"):
        standpipe.convert(saved(tmp_path, text))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("HEAD C", "70 200"),
        ("HEAD C", "90 70 200 30 350 400"),
        ("HEAD C", "80"),
        ("[END]", "[DEMANDS]\nMULTIPLY 0.5"),
        ("[TIMES]", "[DEMANDS]\nMULTIPLY 0.5\n[OPTIONS]\nDemand Multiplier 0.7\n[TIMES]"),
        ("[PUMPS]", "X J0 J11 300 100 0\n[PUMPS]"),
        ("[END]", "[CURVES]\nidle 5 1\nidle 2 2"),
        ("[END]", "[TAGS]\nNODE gone north"),
    ],
)
def test_what_only_epanet_22_opens_is_read_as_it_reads_it_with_a_warning(tmp_path, old, new):
    text = town(headloss="D-W").text().replace(old, new)
    result = standpipe.convert(saved(tmp_path, text))
    (warning,) = messages(result, "inp_old_syntax") + messages(result, "inp_left_out")
    assert "a.inp, line " in warning
    assert_same_heads(epanet22.run(text), epanet22.run(inp_text(result.network)))


def test_ids_in_quotes_keep_their_spaces_in_the_layers(tmp_path):
    extra = ['[CONTROLS]\nLINK P3 CLOSED IF NODE J7 BELOW 60\n[TAGS]\nNODE J7 "old town"']
    plain = town(extra=extra).text()
    text = plain.replace("J7", '"Mill Lane"').replace("P3", '"main 3"').replace("work", '"by day"')
    result = standpipe.convert(
        saved(tmp_path, text.replace("J2", '"J2"').replace("R 45.0", 'R 45 ""'))
    )
    assert len(messages(result, "id_renamed")) == 3
    assert {"Mill Lane", "J2"} <= set(result.layers["junctions"]["id"])
    assert (
        result.layers["controls"]["text"][0] == 'LINK "main 3" CLOSED IF NODE "Mill Lane" BELOW 60'
    )
    back = through_layers(tmp_path / "a.inp", tmp_path)
    assert '"old town"' in back
    assert_same_heads(epanet23.run(plain), epanet23.run(back.replace("Mill_Lane", "J7")))


def test_what_epanet_skips_or_cuts_short_is_warned_of(tmp_path):
    pattern = " ".join(f"{0.5 + step / 100}" for step in range(48))
    extra = [f"[PATTERNS]\nlong {pattern}\n[TIMES]\nDuration 48", "[EMITTERS]\nR 1\n[PIPES]\nX J1"]
    network = town(extra=extra, pump_words=";" + "é" * 2000)
    network.junctions["J11"][2] = "long"
    result = standpipe.convert(network.save(tmp_path))
    for code, starts in (("inp_line_cut", ("long", "PU ")), ("inp_left_out", ("R 1", "X J1"))):
        for start in starts:
            assert f"line {line_number(network.text(), start)} " in str(messages(result, code))
    back = through_layers(tmp_path / "town.inp", tmp_path)
    assert "é" * 300 in back
    assert_same_heads(epanet23.run(network.text().replace("é", "")), epanet23.run(back))


def test_curves_that_serve_twice_or_not_at_all_keep_their_meaning(tmp_path):
    curves = "[CURVES]\nspare 1000 100 PUMP\nnote 7 8\nboth 0 95\nboth 2000 80\nboth 4000 60\nboth 9000 20"
    text = town(
        units="GPM", extra=[f"{curves}\n[ENERGY]\nPump PU Effic both\nGlobal Price 1"]
    ).text()
    path = saved(tmp_path, text := text.replace("HEAD C", "HEAD both"))
    points = standpipe.convert(path).layers["curves"].groupby("id").first()
    assert points["y"][["both", "both_efficiency", "spare", "note"]].tolist() == [
        28.956,
        95,
        30.48,
        8,
    ]
    back = through_layers(path, tmp_path)
    rows = [line.split() for line in back.split("\n")]
    assert ["spare", "1000", "100", "PUMP"] in rows
    assert ["note", "7", "8"] in rows
    assert epanet22.run(back).energy_cost_per_day == epanet22.run(text).energy_cost_per_day > 0


@pytest.mark.parametrize("minimum", ["", "Minimum Pressure 85.3"])
def test_pressure_driven_demand_keeps_its_default_range_of_a_tenth_of_a_psi(tmp_path, minimum):
    network = town(units="GPM", extra=[f"[OPTIONS]\nDemand Model PDA\n{minimum}"])
    back = through_layers(network.save(tmp_path), tmp_path)
    assert_same_heads(epanet23.run(network.text()), epanet23.run(back))
