"""Seeded networks that mix all that EPANET reads, through layers and back."""

import epanet22
import epanet23
import numpy as np
import pytest
from round_trip import through_layers
from towns import PER_LPS, US_UNITS, town

import standpipe
from standpipe.core.network.inp import inp_text
from standpipe.core.results.files import write_geopackage

PER_M = {"PSI": 1.4216, "KPA": 9.802, "METERS": 1, "BAR": 0.09802, "FEET": 3.281}


def mixed(seed):
    """Its text. An odd seed uses what only EPANET 2.3 reads."""
    rng = np.random.default_rng(seed)
    is_23, units = seed % 2, list(PER_LPS)[seed // 2 % len(PER_LPS)]
    units = "CMH" if units == "CMS" and not is_23 else units
    is_us = units in US_UNITS
    pressure = rng.choice(list(PER_M)) if is_23 else "PSI" if is_us else "METERS"
    q, m, mm, p = PER_LPS[units], 3.281 if is_us else 1, 0.04 if is_us else 1, PER_M[pressure]

    def n(value):
        """Near it, with more digits than EPANET would save."""
        return f"{value * rng.uniform(0.9, 1.1):.7g}"

    def time():
        hours, minutes = rng.integers(1, 12), rng.integers(60)
        return rng.choice([f"{hours}:{minutes:02d}", f"{hours}:{minutes:02d} PM", n(hours)])

    def some(*choices, share=0.5):
        return [each for each in choices if rng.random() < share]

    network = town(seed, units=units, headloss=rng.choice(["H-W", "D-W", "C-M"]), mean_lps=40)
    for number in range(7):
        network.add(f"V{number}", None, 30, 1, pipe=None)
    network.add("well", "J9", 50, -2)
    network.junctions["J2"][2] = ""
    network.pipes |= {"riser": ["J2", "T", 300, 150], "spare": ["V4", "J1", 900, 50]}
    network.pipes["Pwell"] += some("2.5")
    network.pipes["P3"] += some("1.23456 CV")
    volume = rng.choice(["* YES", "* NO", "vol", "vol YES"])
    last_valve = (
        rng.choice([f"PCV {n(50)} {n(3)}", f"PCV {n(40)} {n(3)} pcv"]) if is_23 else "TCV 5"
    )
    disabled = ["", "DISABLED"] if is_23 else [""]
    premises = [
        f"SYSTEM DEMAND > {n(45 * q)}",
        f"SYSTEM TIME >= {time()}",
        f"SYSTEM CLOCKTIME < {time()}",
        f"SYSTEM CLOCKTIME = {time()}",
        f"TANK T FILLTIME BELOW {n(30)}",
        f"TANK T DRAINTIME > {n(40)}",
        f"TANK T LEVEL ABOVE {n(4 * m)}",
        f"NODE T GRADE < {n(110 * m)}",
        f"TANK T PRESSURE <> {n(4 * p)}",
        f"JUNCTION J11 PRESSURE < {n(60 * p)}",
        f"JUNCTION J11 LEVEL > {n(60 * m)}",
        f"JUNCTION J11 DEMAND >= {n(5 * q)}",
        f"LINK riser FLOW > {n(20 * q)}",
        f"VALVE A SETTING <= {n(27 * p)}",
        "PIPE P7 STATUS NOT OPEN",
    ]
    actions = [
        *(f"PIPE P7 STATUS IS {word}" for word in ("OPEN", "CLOSED")),
        *(f"VALVE A SETTING IS {n(each * p)}" for each in (22, 33)),
        *(f"VALVE F SETTING = {n(each * q)}" for each in (0.1, 0.3)),
        *(f"VALVE H SETTING IS {n(each)}" for each in (30, 70)),
        *(f"PUMP PU SETTING IS {n(each)}" for each in (1, 1.05)),
    ]
    rules = []
    for number in range(4):
        first, *others = rng.choice(premises, rng.integers(1, 5), replace=False)
        then, more, otherwise = rng.choice(actions, 3)
        rules += [f"RULE r{number % 3}", f"IF {first}"]
        rules += [f"{rng.choice(['AND', 'OR'])} {each}" for each in others]
        rules += [f"THEN {then}", *some(f"AND {more}", f"ELSE {otherwise}", f"PRIORITY {n(2)}")]
        rules += [rng.choice(disabled)]
    controls = some(
        f"LINK P5 OPEN AT TIME {time()}",
        f"LINK P5 0 AT TIME {n(900)} MIN",
        f"LINK A {n(25 * p)} AT CLOCKTIME {time()}",
        f"LINK D OPEN AT TIME {time()}",
        f"LINK H {n(80)} AT TIME {time()}",
        f"LINK second {n(1)} IF NODE T BELOW {n(3 * m)}",
        f"LINK second CLOSED IF NODE T ABOVE {n(4 * m)}",
        f"LINK C {n(20)} IF NODE J11 BELOW {n(55 * p)}",
        f"LINK B {n(3 * p)} IF NODE R ABOVE -1",
    )
    second = rng.choice([f"POWER {n(8)}", "HEAD three"])
    sections = {
        "TANKS": [
            f"T {108 * m:.7g} {n(3 * m)} {n(m)} {n(7 * m)} {n(45 * m)} {n(900 * m**3)} {volume}"
        ],
        "PUMPS": [" ".join([f"second R J0 {second}", *some(f"SPEED {n(1)}", "PATTERN speeds")])],
        "VALVES": [
            f"A J1 V0 {n(100 * mm)} PRV {n(30 * p)}",
            f"B J2 V1 {n(100 * mm)} PBV {n(5 * p)} {n(1)}",
            f"C J3 V2 {n(50 * mm)} TCV {n(9)}",
            f"D J4 V3 {n(100 * mm)} GPV loss",
            f"F J5 V4 {n(100 * mm)} FCV {n(0.2 * q)}",
            f"G J7 V5 {n(100 * mm)} PSV {n(p)}",
            f"H J8 V6 {n(50 * mm)} {last_valve}",
        ],
        "CURVES": [
            f"vol 0 0\nvol {n(4 * m)} {n(6000 * m**3)}\nvol {n(9 * m)} {n(19000 * m**3)}",
            f"loss 0 0\nloss {n(10 * q)} {n(4 * m)}\npcv {n(20)} {n(10)}\npcv 100 100",
            f"three 0 {n(100 * m)}\nthree {n(15 * q)} {n(70 * m)}\nthree {n(30 * q)} {n(20 * m)}",
            f"effic {n(10 * q)} {n(50)}\neffic {n(100 * q)} {n(80)}",
        ],
        "PATTERNS": [f"speeds {n(1)} {n(1)} 0", *some(f"1 {n(0.5)} {n(1.5)}")],
        "DEMANDS": some(f"J3 {n(2 * q)} day ;homes", f"J3 {n(-q)}", "J6 0 work ;school"),
        "EMITTERS": some(f"J8 {n(0.05 * q)}", f"V0 {n(0.02 * q)}"),
        "LEAKAGE": some(
            f"P1 {n(5)} 0", f"P2 {n(2)} {n(0.1)}", f"riser 0 {n(0.1)}", share=is_23 / 2
        ),
        "STATUS": some(
            "P5 CLOSED", "C OPEN", f"A {n(20 * p)}", f"PU {n(1.05)}", "second CLOSED", share=0.3
        ),
        "CONTROLS": [f"{each} {rng.choice(disabled)}" for each in controls],
        "RULES": rules,
        "ENERGY": some(
            f"Global Price {n(0.1)}",
            "Global Pattern work",
            f"Global Effic {n(70)}",
            f"Demand Charge {n(0.5)}",
            "Pump PU Effic effic",
            f"Pump second Price {n(0.2)}",
            "Pump second Pattern day",
        ),
        "QUALITY": some(f"J1 {n(0.5)}", f"R {n(1)}"),
        "SOURCES": some(f"well MASS {n(100)} day", f"R {n(1)}"),
        "MIXING": some(f"T 2COMP {n(0.3)}"),
        "REACTIONS": some(
            "Order Wall 0",
            "Order Bulk 1.5",
            f"Global Bulk {n(-0.5)}",
            f"Global Wall {n(-0.01)}",
            f"Roughness Correlation {n(-1)}",
            f"Limiting Potential {n(0.1)}",
            f"Wall P1 {n(-0.02)}",
            f"Bulk P2 {n(-0.2)}",
            f"Tank T {n(-0.1)}",
        ),
        "TIMES": some(
            "Duration 1.25 DAYS",
            "Hydraulic Timestep 20 MIN",
            "Pattern Timestep 1:30",
            f"Pattern Start {time()}",
            f"Start Clocktime {time()}",
            "Rule Timestep 0:05",
        ),
        "OPTIONS": [
            f"Pressure {pressure}\nAccuracy 0.00001\nUnbalanced Continue 10",
            *some(
                f"Emitter Exponent {n(0.8)}",
                f"Demand Multiplier {n(0.9)}",
                f"Viscosity {n(1.2)}",
                f"Headerror {n(0.01 * m)}\nFlowchange {n(0.1 * q)}",
                f"Pattern {rng.choice(['work', 'none'])}",
                f"Demand Model PDA\nMinimum Pressure {n(5 * p)}\nRequired Pressure {n(58 * p)}\nPressure Exponent {n(0.6)}",
                f"Quality {rng.choice(['Age', 'Chlorine ug/L', 'Trace R'])}",
            ),
            *some("Backflow Allowed No", f"Specific Gravity {n(1.1)}", share=is_23 / 2),
        ],
    }
    network.extra = ["\n".join([f"[{name}]", *lines]) for name, lines in sections.items() if lines]
    return network.text()


@pytest.mark.parametrize("seed", range(22))
def test_nothing_is_lost_or_changed_in_effect(tmp_path, seed):
    (path := tmp_path / "a.inp").write_text(mixed(seed))
    back = through_layers(path, tmp_path)
    before, after = epanet23.run(path), epanet23.run(back)
    epanet23.assert_same_fields(before, after)
    epanet23.assert_same_heads(before, after)
    assert after.kw == pytest.approx(before.kw, rel=1e-3, abs=1e-3)
    if seed % 2 == 0:  # and 2.2 has constant power right
        before, after = epanet22.run(path), epanet22.run(back)
        epanet23.assert_same_heads(before, after)
        assert after.energy_cost_per_day == pytest.approx(before.energy_cost_per_day, abs=0.011)


@pytest.mark.parametrize("seed", range(12, 22))
def test_the_layers_of_a_us_model_are_that_model_in_metres_and_litres(tmp_path, seed):
    """A round trip would hide a wrong factor, as it is undone on the way back."""
    (path := tmp_path / "a.inp").write_text(mixed(seed))
    layers = standpipe.convert(path).layers
    layers["options"].loc[layers["options"]["id"] == "Units", "value"] = "LPS"
    write_geopackage(layers, tmp_path / "a.gpkg")
    in_lps = inp_text(standpipe.convert(tmp_path / "a.gpkg").network)
    # EPANET 2.3 would make a pump's kW 1.341 times too strong.
    for power_kw in layers["pumps"]["power_kw"].dropna():
        in_lps = in_lps.replace(f" {power_kw:.12g}", f" {power_kw * 0.7457}")
    before, after = epanet23.run(path), epanet23.run(in_lps)
    # EPANET's own factors differ in the fourth digit, so an event may move by some seconds.
    _, first, second = np.intersect1d(before.times_s, after.times_s, return_indices=True)
    assert len(first) >= 20
    for name, head_m in before.head.items():
        assert after.head[name][second] == pytest.approx(head_m[first], abs=0.02), name
