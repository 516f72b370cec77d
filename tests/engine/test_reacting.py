"""Controls that react, run in EPANET 2.2 from the text that is written."""

import re
from dataclasses import replace

import epanet22
import numpy as np
import pytest

from standpipe.core.design.changes import Changes, TwinPump, applied
from standpipe.core.design.reacting import Band, PumpControl, TankTriggers, standby_for
from standpipe.core.design.yield_speeds import held_to_yields
from standpipe.core.hydraulics.load_cases import LoadCase, under
from standpipe.core.hydraulics.simulator import Simulator, simulate
from standpipe.core.limits.limits import Limits
from standpipe.core.network.inp import inp_text
from standpipe.core.network.loading import load_network
from standpipe.core.spec.study import Study

NETWORK = """
[RESERVOIRS]
R 0
[JUNCTIONS]
OUT 0 0
TOWN 10 10 DAY
[TANKS]
T 40 3 0 6 8 0
[PIPES]
MAIN OUT TOWN 500 150 120
RISER TOWN T 30 150 120
[PUMPS]
P R OUT HEAD H
[CURVES]
H 14 50
[PATTERNS]
DAY 0.5 1.5 1.2 0.8
[TIMES]
Duration 72:00
Pattern Timestep 6:00
Hydraulic Timestep 0:15
[OPTIONS]
Units LPS
"""
HOUR_S = 3600
DUTY = PumpControl(
    "P", (Band(6 * HOUR_S, 0.87), Band(20 * HOUR_S, 0.88)), (TankTriggers("T", 5.8, 4.8, 1.5),)
)
RESTING = replace(
    DUTY, bands=(Band(17 * HOUR_S, 0.0), Band(20 * HOUR_S, 0.92)), off_hours=(17, 18, 19)
)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    (path := tmp_path_factory.mktemp("reacting") / "a.inp").write_text(NETWORK)
    wn = load_network(path, Study(), [])

    planned = simulate(inp_text(wn))

    def text(duty, factor=1.0, yield_lps=None):
        controls = duty, standby_for("S", [duty], planned)
        changes = Changes(twins=(TwinPump("S", "P"),), controls=controls)
        limits = Limits({"source_flow_high": yield_lps} if yield_lps else {})
        model = applied(wn, held_to_yields(wn, changes, limits, 1.2), [])
        model.options.hydraulic.demand_multiplier = factor
        return inp_text(model)

    return text


def test_a_pump_stops_when_its_tank_is_full_and_starts_again_lower(written):
    run = epanet22.run(written(DUTY, 0.4))
    level_m, is_on = run.pressure["T"], run.flow["P"] > 0
    assert level_m.max() == pytest.approx(5.8, abs=0.002)
    assert level_m[1:][is_on[1:] & ~is_on[:-1]] == pytest.approx(4.77, abs=0.04)
    assert not is_on.all() and not run.flow["S"].any() and not run.warned


def test_a_low_tank_is_refilled_at_full_speed(written):
    run = epanet22.run(written(DUTY, 1.2))
    assert run.pressure["T"].min() > 1.0
    assert run.pressure["T"][run.times_s > 30 * HOUR_S].max() > 4.7
    assert not run.flow["S"].any()


@pytest.mark.parametrize("yield_lps", [None, 100.0])
def test_the_standby_helps_a_tank_that_is_well_into_its_reserve(written, yield_lps):
    run = epanet22.run(written(DUTY, 1.8, yield_lps))
    level_m, is_on = run.pressure["T"], run.flow["S"] > 0
    starts, stops = is_on[1:] & ~is_on[:-1], ~is_on[1:] & is_on[:-1]
    assert 1 <= starts.sum() <= 4 and level_m.min() > 0.9
    assert level_m[1:][starts] == pytest.approx(0.7 * 1.5, abs=0.1)
    assert level_m[1:][stops] == pytest.approx(4.55, abs=0.1)


@pytest.mark.parametrize(("yield_lps", "least_lps"), [(20.0, 16), (15.5, 14.5), (13.6, 12)])
def test_neither_a_low_tank_nor_the_standby_overdraws_the_source(written, yield_lps, least_lps):
    text = written(DUTY, 1.2, yield_lps)
    for each in text, with_pump_deleted(text):
        run = epanet22.run(each)
        assert least_lps - 1 < (run.flow.get("P", 0) + run.flow["S"]).max() <= yield_lps


def with_pump_deleted(text):
    blocks = re.split(r"(?m)^(?=\s*RULE standpipe|\[)", text)
    text = "".join(b for b in blocks if not (b.lstrip().startswith("RULE") and "PUMP P " in b))
    return re.sub(r"(?m)^\s*(LINK )?P\s.*$", "", text)


@pytest.mark.parametrize("duty", [DUTY, RESTING])
def test_the_standby_takes_over_from_a_pump_that_is_deleted_with_its_rules(written, duty):
    text = written(duty)
    run = epanet22.run(text)
    assert not run.flow["S"][np.minimum.accumulate(run.pressure["T"]) > 1.05].any()
    run = epanet22.run(with_pump_deleted(text))
    assert "P" not in run.flow and run.pressure["T"].min() > 2.5
    assert not run.flow["S"][np.isin(run.times_s // HOUR_S % 24, duty.off_hours)].any()


def test_not_even_a_low_tank_starts_a_pump_in_its_off_hours(written):
    run = epanet22.run(written(RESTING, 1.45))
    is_off = np.isin(run.times_s // HOUR_S % 24, RESTING.off_hours)
    assert run.pressure["T"][is_off].min() < 1.5
    assert not (run.flow["P"] + run.flow["S"])[is_off].any()


def test_the_duty_pump_alone_goes_to_full_speed_in_a_fire(written):
    with Simulator(written(DUTY)) as simulator:
        with under(simulator, LoadCase(instant_s=7 * HOUR_S, extra_flows_m3s={"TOWN": 0.01})):
            assert simulator.run().pump_speed.tolist() == [[1.0, 0.0]]
        assert simulator.run().pump_speed[0].tolist() == [0.88, 0.0]
