"""How a new station is controlled: as the old pumps were, or by its flow. Checked in EPANET 2.2."""

import json

import epanet22
import numpy as np
import pytest
from click.testing import CliRunner
from pumped import SECTIONS, found, saved
from service_check import extremes, serves_worse, with_pump_out
from test_plans_in_service import DAY_S, signed
from test_station import DIRECT

import standpipe
from standpipe.core.cli import main
from standpipe.core.spec.problems import problem

NEW = {"station.required": True, "quality.skip": True}
# The pump of `pumped` must run for half the day.
CONTROLLED = {
    "levels": {},
    "rules": {
        "CONTROLS": "",
        "STATUS": "PU CLOSED",
        "RULES": "RULE on\nIF TANK T LEVEL BELOW 2.9\nTHEN PUMP PU STATUS IS OPEN\n"
        "RULE off\nIF TANK T LEVEL ABOVE 3.9\nTHEN PUMP PU STATUS IS CLOSED",
    },
    "else": {
        "CONTROLS": "",
        "RULES": "RULE rest\nIF SYSTEM CLOCKTIME >= 8 AM\nAND SYSTEM CLOCKTIME < 6 PM\n"
        "THEN PUMP PU STATUS IS CLOSED\nELSE PUMP PU STATUS IS OPEN\n"
        "RULE full\nIF TANK T LEVEL ABOVE 5.7\nTHEN PUMP PU STATUS IS CLOSED\nPRIORITY 5",
        "TANKS": "T 50 3 0.5 6 45 0",
    },
    "clock": {
        "CONTROLS": "LINK PU CLOSED AT CLOCKTIME 8 AM\nLINK PU OPEN AT CLOCKTIME 6 PM\n"
        "LINK PU CLOSED IF NODE T ABOVE 5.5",
        "TANKS": "T 50 3 0.5 6 45 0",
    },
    "power": {"PUMPS": "PU R S POWER 30", "CURVES": ""},
}


@pytest.mark.parametrize(("kind", "count"), [*((kind, 1) for kind in CONTROLLED), ("rules", 3)])
def test_new_pumps_run_as_the_old_did_and_a_standby_stands_in(tmp_path, kind, count):
    design = json.dumps({"own_controls": {"share": None, "is_split": count > 1}})
    more = NEW | {"station.design": design}
    result, text = signed(standpipe.station, tmp_path, more, **CONTROLLED[kind])
    old, new = epanet22.run(tmp_path / "net.inp"), epanet22.run(text)
    *duty, standby = (each["id"] for each in result.summary["station"]["pumps"])
    assert len(duty) == count and found(result, "controls_taken_over")
    assert sum(new.flow[name] for name in duty) == pytest.approx(old.flow["PU"], abs=0.05)
    assert not (new.flow["PU"].any() or new.flow[standby].any())
    usual_m3, out_m3 = (extremes(t, DAY_S).stored_m3 for t in (text, with_pump_out(text, duty[0])))
    assert out_m3.min() > usual_m3.min() - 100  # the town draws 2,600 m³ in the day


def test_a_catalogues_pumps_take_over_with_about_the_same_flow(tmp_path):
    (catalogue := tmp_path / "pumps.csv").write_text(
        "pump,flow_lps,head_m,price\nWeak,20,40,100\nHalf,31,51,9000\nWhole,62,51,20000\n"
    )
    more = {"station.catalogue": catalogue, "station.design": '{"own_controls":{"share":1.0}}'}
    sooner = {"CONTROLS": SECTIONS["CONTROLS"].replace("2.9", "3.1")}
    result, _ = signed(standpipe.station, tmp_path, NEW | more, **sooner)
    assert [each["type"] for each in result.summary["station"]["pumps"]] == ["Half"] * 3


def test_a_bypass_gets_a_non_return_valve_for_pumps_with_a_plan_of_their_own(tmp_path):
    """The source fills the tank slowly by itself, through a pipe that shuts when the pump runs."""
    sections = {"RESERVOIRS": "R 53.5", "CURVES": "C 60 4"}
    sections["PIPES"] = SECTIONS["PIPES"] + "\nround R S 10 300 120"
    sections["CONTROLS"] = SECTIONS["CONTROLS"] + (
        "\nLINK round CLOSED IF NODE T BELOW 2.9\nLINK round OPEN IF NODE T ABOVE 3.9"
    )
    more = NEW | {"search.evaluations": 60, "service.standard": "none"}
    result = standpipe.station(saved(tmp_path, **sections), more, out=tmp_path / "out")
    run = epanet22.run(tmp_path / "out/network.inp")
    assert result.summary["feasible"] and found(result, "bypass_checked")
    assert run.flow["round"].min() >= 0 and run.head["T"][-1] >= run.head["T"][0] - 0.001


def test_with_no_tank_fewer_pumps_run_when_less_is_drawn(tmp_path):
    """A loop whose two halves are alike has no solution while it is cut off."""
    sections = DIRECT | {"JUNCTIONS": "S 0 0\nA 10 10 day\nB 15 10 day\nD 12 10 day"}
    sections["PIPES"] = "main S A 800 300 120\nab A B 500 200 120\nad A D 500 200 120"
    sections["PIPES"] += "\nbd B D 500 150 120"
    (catalogue := tmp_path / "pumps.csv").write_text("pump,flow_lps,head_m,price\nA,17,36,100\n")
    more = {"station.catalogue": catalogue, "station.drives": "never", "search.evaluations": 40}
    result, text = signed(
        standpipe.station,
        tmp_path,
        NEW | more | {"service.fire_flow_lps": 0},
        **sections | {"CURVES": "C 50 34"},
    )
    assert result.layers["station_stages"]["pumps"][0] == "station_1"

    def pumps_running(factor):
        (path := tmp_path / "scaled.inp").write_text(
            text.replace("[END]", f"[OPTIONS]\nDemand Multiplier {factor}\n[END]")
        )
        run = epanet22.run(path)
        running = sum(run.flow[f"station_{n}"] > 0.1 for n in (1, 2, 3))
        return np.diff(run.times_s) @ running[:-1] / DAY_S

    assert pumps_running(0.6) < 0.85 * pumps_running(1) and pumps_running(1) < pumps_running(1.2)


def test_fixed_speeds_are_sized_for_a_tight_yield(tmp_path):
    """The town draws 30 L/s, and 33 in the busy week."""
    more = {"station.drives": "never", "limits.source_yield_lps": 36, "search.evaluations": 60}
    _, text = signed(standpipe.station, tmp_path, more | NEW)
    assert (
        sum(
            q for n, q in epanet22.run(tmp_path / "out/network.inp").flow.items() if "station" in n
        ).max()
        <= 36
    )
    assert not extremes(text, 7 * DAY_S, 1.1).dry_h["T"]


@pytest.mark.slow
def test_net3_gets_a_new_station(networks, tmp_path):
    """Three tanks share its zone, and a bypass opens when the river's pump stops."""
    more = NEW | {"search.evaluations": 10, "search.workers": 1}
    result = standpipe.station(path := networks / "net3/Net3.inp", more, out=tmp_path)
    assert found(result, "station_chosen")[0]["element"] == "335"
    assert result.summary["feasible"] and result.summary["station"]["pumps"]
    assert serves_worse(path, tmp_path / "network.inp") == []


def test_copies_of_pumps_that_idle_far_below_their_duty_are_not_bought(tmp_path):
    """Two old pumps of 60 L/s run all day for a town that draws 30. Four halves would cost less."""
    sections = DIRECT | {"PUMPS": "PU R S HEAD C\nPV R S HEAD C", "CURVES": "C 60 36"}
    more = {"finance.basis": "new", "search.evaluations": 60, "service.standard": "rural"}
    more |= NEW | {"search.workers": 1}
    result = standpipe.station(saved(tmp_path, **sections), more, out=tmp_path / "out")
    run, pumps = epanet22.run(tmp_path / "out/network.inp"), result.summary["station"]["pumps"]
    assert pumps and not found(result, "controls_taken_over")
    for pump in (each for each in pumps if not each["standby"]):
        flow_lps = run.flow[pump["id"]]
        slowest = 0.7 if pump["drive"] else 1
        assert flow_lps[flow_lps > 0.01].min() >= 0.3 * slowest * pump["duty_flow_lps"]
    # The old ones' energy is at 75 % whatever their flow, and so is that of the new.
    assert 2 <= len(pumps) <= 5
    new = result.network.get_link(pumps[0]["id"])
    assert [percent for _, percent in new.efficiency_curve.points] == [75]
    (said,) = found(result, "efficiency_flat")
    least_lps = epanet22.run(tmp_path / "net.inp").flow["PU"].min()
    assert said["values"]["value"] == pytest.approx(100 * least_lps / 60, rel=0.01)
    copies = more | {"station.design": '{"own_controls":{"share":null}}'}
    assert found(standpipe.station(tmp_path / "net.inp", copies), "pumps_throttled")


def test_three_old_pumps_do_not_become_nine(tmp_path):
    """At one price for each L/s, thirds of each would be cheaper, as their standby is a third too."""
    sections = {"PUMPS": "\n".join(f"P{n} R S HEAD C" for n in "UVW"), "CURVES": "C 20 52"}
    sections["CONTROLS"] = "\n".join(SECTIONS["CONTROLS"].replace("PU", f"P{n}") for n in "UVW")
    more = NEW | {"station.design": '{"own_controls":{"share":null}}', "station.flow_exponent": 1}
    counts = [
        len(standpipe.station(saved(tmp_path, **sections), more | most).summary["station"]["pumps"])
        for most in ({}, {"station.max_pumps": 9})
    ]
    assert counts == [3 + 1, 9 + 1]


@pytest.mark.parametrize(
    ("command", "step"),
    [("station", "station.job._searched"), ("design", "master_plan.job.Proposer")],
)
def test_a_search_that_breaks_down_leaves_a_result_to_show(tmp_path, monkeypatch, command, step):
    def halting(*_):
        raise standpipe.InputError([problem("unsolvable", time="1:00", detail="Error 110")])

    monkeypatch.setattr(f"standpipe.core.methods.{step}", halting)
    line = [command, str(saved(tmp_path)), f"--out={tmp_path / 'out'}", "--set=search.workers=1"]
    assert (ran := CliRunner().invoke(main.standpipe, line)).exit_code == 0
    summary = json.loads((tmp_path / "out/summary.json").read_text())
    assert summary["verdict"]["message"][:20] in ran.output
    assert "design_unsolvable" in [each["code"] for each in summary["problems"]]
