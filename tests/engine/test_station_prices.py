"""Stations priced like for like: duty pumps, one standby, and drives."""

import looped
import pytest

import standpipe
from standpipe.core.costs.prices import Prices
from standpipe.core.spec.study import Study

# The prices do not depend on the proof, so its longer runs are left out.
NEW = {"finance.basis": "new", "service.weeks": False, "service.fire_flow_lps": 0} | looped.QUICK
PUMP = "PU R A HEAD K"
SPARE = (PUMP, f"{PUMP}\nS1 R A HEAD K"), ("[CONTROLS]", "[STATUS]\nS1 CLOSED\n[CONTROLS]")
LEVELS = "LINK PU OPEN IF NODE T BELOW 3.2\nLINK PU CLOSED IF NODE T ABOVE 3.9"


def price(flow_lps, head_m):
    return 5000 * (1.8 * 3.6 * flow_lps) ** 0.8 / 2 * (head_m / 50) ** 0.4


ONE = price(22, 47)


def pumps_cost(folder, *replacements, settings=None):
    network = looped.written(folder, *replacements)
    return standpipe.simulate(network, settings=NEW | (settings or {})).summary["cost"]["pumps"]


def test_a_duty_pump_and_its_standby_cost_what_the_paper_says_at_a_typical_head():
    station = Prices(Study()).station
    assert station(540 / 3600, 50, has_drive=False) == pytest.approx(1_227_730, abs=2)
    assert station(540 / 3600, 100) == pytest.approx(1_227_730 * 2**0.4 * 1.25, abs=4)


@pytest.mark.parametrize(
    ("replacements", "expected"),
    [
        pytest.param((), 2 * ONE, id="no standby is drawn"),
        pytest.param(SPARE, 2 * ONE, id="one is"),
        pytest.param(
            (*SPARE, (PUMP, f"{PUMP}\nS2 R A HEAD K"), ("S1 CLOSED", "S1 CLOSED\nS2 CLOSED")),
            2 * ONE,
            id="two are",
        ),
        pytest.param(
            (
                *SPARE,
                (LEVELS, "LINK PU CLOSED AT TIME 12\nLINK S1 OPEN AT TIME 12"),
                ("6 14 0", "6 40 0"),
            ),
            2 * ONE,
            id="two take turns",
        ),
        pytest.param(
            ((PUMP, f"{PUMP}\nP2P R A HEAD L"), ("K 22 47", "K 22 47\nL 5 47")),
            2 * ONE + price(5, 47),
            id="two run together",
        ),
        pytest.param(
            (("LINK PU OPEN", "LINK PU 0.95"),), 2 * 1.25 * ONE, id="a control sets a speed"
        ),
        pytest.param(
            (
                (
                    "[TIMES]",
                    "[RULES]\nRULE 1\nIF TANK T LEVEL BELOW 1\nTHEN PUMP PU SETTING IS 1.1\n[TIMES]",
                ),
            ),
            2 * 1.25 * ONE,
            id="a rule does",
        ),
        pytest.param(
            ((PUMP, f"{PUMP} PATTERN N"), ("[CONTROLS]", "N 1 0.9\n[CONTROLS]"), (LEVELS, "")),
            2 * 1.25 * ONE,
            id="a pattern does",
        ),
        pytest.param(
            ((PUMP, f"{PUMP} PATTERN N"), ("[CONTROLS]", "N 1 0\n[CONTROLS]"), (LEVELS, "")),
            2 * ONE,
            id="a pattern only switches",
        ),
    ],
)
def test_a_station_is_its_duty_pumps_a_standby_and_drives(tmp_path, replacements, expected):
    assert pumps_cost(tmp_path, *replacements) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"service.standby": False}, ONE),
        ({"pumps.head_exponent": 0}, 2 * price(22, 50)),
        ({"service.like_for_like": False}, 4 * price(22, 50)),
        ({"finance.basis": "upgrade"}, 0),
    ],
)
def test_the_settings_of_the_rule(tmp_path, settings, expected):
    assert pumps_cost(tmp_path, *SPARE, settings=settings) == pytest.approx(expected)


def test_a_design_read_again_has_its_own_capital(tmp_path):
    network = looped.written(tmp_path, *SPARE)
    design = standpipe.optimise(network, settings=NEW, out=tmp_path / "out").summary
    again = standpipe.simulate(tmp_path / "out/network.inp", settings=NEW).summary
    assert design["baseline"]["pumps"] == pytest.approx(2 * ONE)
    assert again["cost"] == pytest.approx(design["cost"], rel=1e-5)
