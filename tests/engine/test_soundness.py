"""Plant that cannot exist is named, and nothing is designed on it."""

import epanet22
import pytest
from drawing import said

import standpipe
from standpipe.core.spec.declared import METHODS

DESIGNING = [each.identifier for each in METHODS.values() if each.designs]
LEVELS = "[CONTROLS]\nLINK Lift OPEN IF NODE Hill BELOW 1.5\nLINK Lift CLOSED IF NODE Hill ABOVE 4"
RULES = "[RULES]\nRULE 1\nIF TANK Hill LEVEL < 2\nTHEN PUMP Lift STATUS IS CLOSED"


def model(folder, tank="12 0", pump="", more="", volumes=(0, 600)):
    text = f"""[JUNCTIONS]\nMill 12 8\n[RESERVOIRS]\nWell 9\n[TANKS]\nHill 48 2.5 0.5 5 {tank}
[PIPES]\nRiser Mill Hill 350 200 125\n[PUMPS]\nLift Well Mill HEAD duty {pump}
[CURVES]\nduty 20 46\nshape 0 {volumes[0]}\nshape 5 {volumes[1]}\n{more}
[ENERGY]\nGlobal Price 1\n[TIMES]\nDuration 24\n[OPTIONS]\nUnits LPS\n[END]\n"""
    (folder / "model.inp").write_text(text)
    return folder / "model.inp"


def errors(command, path):
    with pytest.raises(standpipe.InputError) as refused:
        getattr(standpipe, command)(path)
    return {p.code: p.message for p in refused.value.problems if p.severity == "error"}


@pytest.mark.parametrize("controls", [LEVELS, RULES], ids=["controls", "rules"])
@pytest.mark.parametrize("tank", ["0 0 shape", "0 0"])
def test_a_tank_with_no_diameter_runs_as_in_epanet_and_is_named(tmp_path, tank, controls):
    path = model(tmp_path, tank, more=controls)
    result = standpipe.simulate(path)
    bill = epanet22.run(path).energy_cost_per_day  # at a price of one
    assert result.summary["energy_kwh_per_day"] == pytest.approx(bill, rel=0.002, abs=0.01)
    assert [found["element"] for found in said(result, "tank_sizeless")] == ["Hill"]


@pytest.mark.parametrize(
    ("fault", "code", "words"),
    [
        ({"tank": "0 0 shape"}, "tank_sizeless", "Tank Hill"),
        ({"tank": "12 0 shape", "volumes": (600, 600)}, "tank_sizeless", "flat volume curve"),
        ({"tank": "4000 0"}, "tank_huge", "Hill is 4,000 m across"),
        ({"tank": "12 0 shape", "volumes": (0, 6e8)}, "tank_huge", "Tank Hill"),
        ({"more": "[CONTROLS]\nLINK Lift 80 IF NODE Hill BELOW 3"}, "speed_impossible", "'LINK Lift 80 IF NODE Hill BELOW 3'"),
        ({"more": "[RULES]\nRULE night\nIF SYSTEM TIME > 3\nTHEN PUMP Lift SETTING IS 50"}, "speed_impossible", "RULE night"),
        ({"pump": "SPEED 1450"}, "speed_impossible", "at 1450 times"),
        ({"pump": "PATTERN turns", "more": "[PATTERNS]\nturns 0 90"}, "speed_impossible", "PATTERN turns"),
        ({"more": "[ENERGY]\nGlobal Efficiency 0.75"}, "efficiency_unsound", "0.75 %"),
    ],
)  # fmt: skip
def test_nothing_is_designed_on_unsound_plant(tmp_path, fault, code, words):
    path = model(tmp_path, **fault)
    for command in ("check", *DESIGNING):
        assert words in errors(command, path)[code]
    assert said(standpipe.convert(path), code)[0]["severity"] == "warning"


def test_a_volume_curve_must_rise(tmp_path):
    path = model(tmp_path, "12 0 shape", volumes=(600, 0))
    assert "'shape' of tank Hill" in errors("simulate", path)["volume_curve_falls"]
