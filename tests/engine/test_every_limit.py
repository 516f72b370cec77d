"""Every command against every limit. Both lists come from the declarations."""

import epanet22
import looped
import pytest

import standpipe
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
    "run_forbidden": {"schedule.off_hours": list(range(1, 24))},
    "starts_many": {"schedule.max_starts": 0},
}
# These hold only of what one method builds or works, and its own tests hold it to them.
OF_ONE_METHOD = ("flow_unsteady", "tank_overfilled", "level_high")
ON_THE_NETWORK = [
    code
    for code, row in LIMITS.items()
    if row.setting and row.scope != Scope.CHOICE and code not in OF_ONE_METHOD
]


def harsh(code):
    """Settings that the looped town cannot meet as it is."""
    row = LIMITS[code]
    extreme = 1e-4 if row.sense == AT_MOST else SETTINGS[row.setting].most or 1e6
    return HARSH.get(code) or {row.setting: extreme}


def run(command, network, settings, out=None):
    function = getattr(standpipe, METHODS[command].identifier)
    return function(network, settings=looped.QUICK | settings, out=out).summary


def missed(summary, code):
    return {each["element"] for each in summary["problems"] if each["code"] == code}


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    return looped.written(tmp_path_factory.mktemp("looped"), ("50 3 0.5", "50 3.5 0.5"))


def test_only_commands_that_do_not_judge_a_network_take_no_limits():
    assert set(METHODS) - set(HOLDING) == {"convert", "partition"}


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
