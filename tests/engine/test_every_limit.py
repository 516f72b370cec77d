"""Every command against every limit. Both lists come from the declarations."""

import as_published
import epanet22
import looped
import numpy as np
import pytest

import standpipe
from standpipe.core.design.changes import Changes
from standpipe.core.design.operation import Operation
from standpipe.core.network.controls import Clause, Control, action
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.limits import AT_MOST, LIMITS, Scope
from standpipe.core.spec.settings import SETTINGS, settings_of

HOLDING = [name for name in METHODS if "limits.min_pressure_m" in settings_of(name)]
DESIGNING = [name for name in HOLDING if METHODS[name].designs]
# A limit that is not one number, or that holds only beside another setting.
HARSH = {
    "pressure_high": {"limits.max_pressure_m": 21},
    "fire_pressure_low": {"fire.flow_lps": 5000},
    "loading_pressure_low": {"design.loadings": [{"ids": ["E"], "flow_lps": 5000}]},
    "burst_loss_high": {"limits.max_burst_loss": 1e-4, "limits.min_pressure_m": 45},
    "run_forbidden": {"schedule.off_hours": list(range(1, 24))},
    "starts_many": {"schedule.max_starts": 0},
}
# These hold only of what one method builds or works, and its own tests hold it to them.
OF_ONE_METHOD = ("flow_unsteady", "tank_overfilled", "level_high")
ON_THE_NETWORK = [
    code
    for code, row in LIMITS.items()
    if row.setting and row.scope not in (Scope.CHOICE, Scope.SERVICE) and code not in OF_ONE_METHOD
]


def harsh(code):
    """Settings that the looped town cannot meet as it is."""
    row = LIMITS[code]
    extreme = 1e-4 if row.sense == AT_MOST else SETTINGS[row.setting].most or 1e6
    return HARSH.get(code) or {row.setting: extreme}


def run(command, network, settings, out=None):
    function = getattr(as_published, METHODS[command].identifier)
    return function(network, settings=looped.QUICK | settings, out=out).summary


def missed(summary, code):
    return {each["element"] for each in summary["problems"] if each["code"] == code}


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    return looped.written(tmp_path_factory.mktemp("looped"), ("50 3 0.5", "50 3.5 0.5"))


def test_only_commands_that_do_not_judge_a_network_take_no_limits():
    assert set(METHODS) - set(HOLDING) == {"convert", "fire-flow", "partition", "storage"}


@pytest.mark.parametrize("code", ON_THE_NETWORK)
def test_the_town_meets_each_limit_until_it_is_made_harsh(network, code):
    assert not missed(run("check", network, {}), code)
    assert missed(run("check", network, harsh(code)), code)


@pytest.mark.parametrize("code", ON_THE_NETWORK)
@pytest.mark.parametrize("command", HOLDING)
def test_every_command_holds_or_reports_every_limit(network, tmp_path, command, code):
    """What it says of the limit is what a check of its written file finds."""
    try:
        summary = run(command, network, harsh(code), tmp_path)
    except standpipe.InputError as refusal:  # a limit is held, or the run is refused
        assert METHODS[command].designs, refusal
        assert any(key in str(refusal) for key in harsh(code)), refusal
        return
    audit = run("check", tmp_path / "network.inp", harsh(code))
    assert missed(audit, code) <= missed(summary, code)
    assert not missed(summary, code) or summary["status"] != "met"
    assert summary["feasible"] == (summary["status"] != "missed")


@pytest.mark.parametrize("command", HOLDING)
def test_an_impossible_limit_is_missed_whichever_command_asks(network, command):
    summary = run(command, network, {"limits.max_velocity_m_per_s": 1e-4})
    assert (summary["status"], summary["feasible"]) == ("missed", False)


@pytest.mark.parametrize("command", ["station", "optimise"])
def test_a_fire_is_the_same_to_a_design_with_new_pumps_and_to_its_audit(tmp_path, command):
    """With no tank, all hangs on the speed that the pumps are taken to have."""
    no_tank = [("T 50 3 0.5 6 14 0\n", ""), ("P5 C T 100 200 120 0 Open\n", ""), ("T 1100 0\n", "")]
    controls = ("LINK PU OPEN IF NODE T BELOW 3.2\nLINK PU CLOSED IF NODE T ABOVE 3.9\n", "")
    network = looped.written(tmp_path, *no_tank, controls, ("K 22 47", "K 60 90"))
    settings = {"fire.flow_lps": 20, "station.drives": "always", "tank.cost_fixed": 1e8}
    design = run(command, network, settings, tmp_path / "out")
    assert design["pumps"] and design["status"] == "met"
    for name in ("network.inp", "result.gpkg"):
        audit = run("simulate", tmp_path / "out" / name, settings)
        promised, found = (
            [each["worst"] for each in summary["limits"] if each["code"] == "fire_pressure_low"]
            for summary in (design, audit)
        )
        assert found == pytest.approx(promised, abs=0.01)
        assert missed(audit, "full_speed_assumed")


def test_a_fire_is_tried_after_a_pump_stops_within_the_peak(tmp_path):
    """The peak lasts from 7 to 8 h. The same fire is drawn by hand in EPANET 2.2."""
    controls = "LINK PU OPEN IF NODE T BELOW 3.2\nLINK PU CLOSED IF NODE T ABOVE 3.9"
    stop = (controls, "LINK PU CLOSED AT TIME 7.25"), ("1.3 1.5 1.4", "1.3 1.4 1.4")
    summary = run(
        "check", looped.written(tmp_path, *stop), {"fire.flow_lps": 40, "fire.nodes": ["B"]}
    )
    (fire,) = (each for each in summary["limits"] if each["code"] == "fire_pressure_low")
    level_m = (day := epanet22.run(tmp_path / "looped.inp")).pressure["T"][day.times_s == 26100][0]
    burning = [("B 12 6 D", "B 12 49"), ("C 15 4 D", "C 15 6"), ("E 11 5 D", "E 11 7.5")]
    burning += [(controls, "LINK PU CLOSED AT TIME 0"), ("T 50 3 ", f"T 50 {level_m} ")]
    by_hand = epanet22.run(looped.written(tmp_path, *burning)).pressure
    assert fire["worst"] == pytest.approx(min(by_hand[name][0] for name in "BCE"), abs=0.01)


def test_a_loading_starts_no_new_pump_in_an_hour_when_it_may_not_run(tmp_path):
    (tmp_path / "summer.csv").write_text("loading,demand_factor\nsame,1\n")
    settings = {"schedule.off_hours": [7, 18], "limits.loadings": tmp_path / "summer.csv"}
    settings |= {"tank.existing": "replace", "tank.required": True}
    summary = run("site", looped.written(tmp_path), settings, tmp_path / "out")
    assert summary["pumps"] and summary["status"] == "met"
    day = epanet22.run(tmp_path / "out/network.inp")
    at_peaks = np.isin(day.times_s, [7 * 3600, 18 * 3600])
    (loading,) = (each for each in summary["limits"] if each["code"] == "loading_pressure_low")
    expected_m = min(day.pressure[name][at_peaks].min() for name in "BCE")
    assert loading["worst"] == pytest.approx(expected_m, abs=0.01)


def test_the_nearest_sizes_are_no_further_from_the_limits_than_the_network(tmp_path):
    """No pipe lifts C to 45 m, and the largest would leave the water to age."""
    settings = {"limits.min_pressure_m": 45, "limits.max_age_h": 150}
    network = looped.written(tmp_path)
    before, after = (run(command, network, settings) for command in ("simulate", "size-pipes"))
    assert after["status"] == "missed" and not missed(before, "age_high")
    assert not missed(after, "age_high")
    assert after["cost"]["pipes"] < 2 * before["cost"]["pipes"]


@pytest.mark.parametrize("command", DESIGNING)
def test_no_design_changes_a_standby_or_a_fixed_pipe(network, tmp_path, command):
    settings = {"pipes.fixed": ["P3"], "search.evaluations": 400}
    run(command, network, settings, tmp_path)
    pipes = standpipe.convert(tmp_path / "network.inp").layers["pipes"].set_index("id")
    assert pipes.diameter_mm[["P3", "P6"]].tolist() == [150, 250]


@pytest.mark.parametrize("command", HOLDING)
def test_a_junction_that_nothing_can_reach_is_an_old_miss_in_every_command(tmp_path, command):
    """H draws from a source of its own, at 5 m. No design may call that a plain yes."""
    network = looped.written(
        tmp_path,
        ("E 11 5 D", "E 11 5 D\nH 95 0.1"),
        ("R 10\n", "R 10\nS 100\n"),
        ("[PUMPS]", "P7 S H 10 100 120\n[PUMPS]"),
        ("T 1100 0", "T 1100 0\nH 0 900\nS 0 910"),
    )
    summary = run(command, network, {"limits.accept_existing": True}, tmp_path / "out")
    lowest_m = epanet22.run(tmp_path / "out/network.inp").pressure["H"].min()
    assert lowest_m == pytest.approx(5, abs=0.01)
    assert (summary["status"], summary["feasible"]) == ("met_except_existing", True)
    assert "Junction H falls to 5.00 m" in summary["verdict"]["message"]
    assert "meets every limit" not in summary["verdict"]["message"]
    (pressure,) = (each for each in summary["limits"] if each["code"] == "pressure_low")
    assert (pressure["element"], pressure["status"]) == ("H", "met_except_existing")


def _worked(*controls):
    """The pump on these controls, each a level of the tank and a status, in place of its own."""
    rows = (
        Control(
            str(level), False, ((Clause("NODE", "T", "LEVEL", side, level),),), (action("PU", to),)
        )
        for side, level, to in controls
    )
    return Changes(operation=Operation(("PU",), controls=tuple(rows)))


INTO_THE_TANK = ("P1 A B", "P1 A T")
SPARE = [
    ("PU R A HEAD K", "PU R A HEAD K\nSB R A HEAD K"),
    ("[TIMES]", "[STATUS]\nSB Closed\n[TIMES]"),
]
# For each row that only the standard's runs measure: a town, and changes that make it miss that.
SERVES_WORSE = {
    "pressure_lacking": (looped.RATIONED, looped.RATIONED_LONGER),
    "tank_dry": ([], _worked((">", 3.9, "CLOSED"))),
    "tank_spills": ([("6 14 0\n", "6 14 0 * YES\n")], _worked()),
    "pump_stalled": ([INTO_THE_TANK], _worked()),
    "run_unfinished": ([("6 14 0", "6 24 0")], _worked((">", 5, "CLOSED"), ("<", 4.9999, "OPEN"))),
    "station_short": ([*SPARE, ("6 14 0", "6 40 0")], Changes(retired_pumps=frozenset({"SB"}))),
    "storage_lost": ([], Changes(tank_diameters_m={"T": 7.0})),
    "reserve_short": ([("6 14 0", "6 18 0")], Changes(tank_diameters_m={"T": 7.0})),
}
ASKED_FOR = {"reserve_short": {"tank.zones": ["B"]}}  # the others hold unless they are switched off


@pytest.mark.parametrize("code", [c for c, row in LIMITS.items() if row.scope == Scope.SERVICE])
def test_the_town_keeps_each_row_of_the_standard_until_a_design_serves_worse(tmp_path, code):
    town, changes = SERVES_WORSE[code]
    context = looped.context(tmp_path, *town, settings=ASKED_FOR.get(code, {}))
    assert looped.proved(context, Changes()).feasible
    assert code in {each.code for each in looped.proved(context, changes).violations}
    off = {} if code in ASKED_FOR else {LIMITS[code].setting: False}
    unasked = looped.context(tmp_path, *town, settings=off)
    assert code not in {each.code for each in looped.proved(unasked, changes).problems}
