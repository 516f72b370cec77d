import re
from pathlib import Path

import as_published
import epanet22
import epanet23
import pytest
from round_trip import through_layers

import standpipe


@pytest.mark.slow
def test_the_main_job_on_a_real_network(networks, tmp_path):
    result = as_published.optimise(
        networks / "pa2/PA2.INP", {"search.evaluations": 1200}, out=tmp_path
    )
    run = epanet22.assert_design_holds(tmp_path, result.summary)
    assert result.summary["cost"]["tae"] < result.summary["baseline"]["tae"]
    assert all(
        each["feasible"] for name, each in result.summary["comparison"].items() if name != "as_is"
    )
    candidates = result.layers["candidates"]
    assert len(candidates) == 262
    assert (candidates["tae"].notna() ^ candidates["reason"].notna()).all()
    assert set(candidates["reason_code"].dropna()) == {"tower_high", "site_upstream"}
    reported = result.layers["junctions"].set_index("id")["min_pressure_m"].to_dict()
    assert reported == pytest.approx({n: run.pressure[n].min() for n in run.junctions}, abs=0.01)


def test_a_tank_holds_on_a_real_network(networks, tmp_path):
    study = {"tank.cost_fixed": 0, "pumps.cost_factor": 50_000}
    summary = as_published.site(networks / "pa2/PA2.INP", study, out=tmp_path).summary
    assert summary["design"] == "tank"
    epanet22.assert_design_holds(tmp_path, summary)


# The daily costs are those of EPANET's own energy report.
@pytest.mark.parametrize(
    ("name", "cost"),
    [
        ("vanzyl/van_zyl.inp", 410.92),
        ("richmond/Richmond_standard_95.inp", 115.69),
        ("richmond/Richmond_skeleton.inp", 12118.08),
    ],
)
def test_energy_agrees_with_epanet(networks, name, cost):
    assert as_published.simulate(networks / name).summary["energy_cost_per_day"] == pytest.approx(
        cost, rel=1e-4
    )


SHARED = Path(__file__).resolve().parents[3] / "shared" / "networks"
FILES = sorted(p.relative_to(SHARED).as_posix() for p in SHARED.glob("**/*.[iI][nN][pP]"))
REFUSED, OLD_SYNTAX = "wild/BELL_CL1.INP", "wild/OBCL-1.INP"


@pytest.mark.parametrize("name", [name for name in FILES if name not in (REFUSED, OLD_SYNTAX)])
def test_networks_go_through_layers_unchanged(networks, tmp_path, name):
    back = through_layers(networks / name, tmp_path)
    before, after = epanet23.run(networks / name), epanet23.run(back)
    epanet23.assert_same_fields(before, after)
    # Even placeholder diameters give the same heads, as the same digits come back.
    # A number of 17 digits does not, and its last one can move a tank's filling by some seconds.
    epanet23.assert_same_heads(before, after, within_m=0.01, within_s=30)
    assert epanet22.opens(back) or not epanet22.opens(networks / name)


def test_a_file_that_epanet_refuses_gets_its_lines_and_reasons(networks):
    with pytest.raises(standpipe.InputError) as refusal:
        standpipe.convert(networks / REFUSED)
    assert re.findall(
        r"line (\d+), EPANET refuses '(.*?)': invalid section", str(refusal.value)
    ) == [
        ("392", "[CONTROL]"),
        ("496", "[REACTION]"),
    ]


def test_a_file_that_only_epanet_22_opens_is_read_and_told_its_old_lines(networks, tmp_path):
    problems = standpipe.convert(networks / OLD_SYNTAX).summary["problems"]
    told = " ".join(p["message"] for p in problems if p["code"] == "inp_old_syntax")
    assert sorted(re.findall(r"line (\d+) \[(\w+)\]", told)) == [
        ("590", "PUMPS"),
        ("891", "DEMANDS"),
    ]
    before = epanet22.run(networks / OLD_SYNTAX)
    epanet23.assert_same_heads(
        before, epanet23.run(through_layers(networks / OLD_SYNTAX, tmp_path))
    )


def test_a_model_that_may_halt_is_priced_whole_or_not_at_all(networks):
    """Whether it halts as unbalanced turns on the last digit of a tank's level."""
    path = networks / "richmond/Richmond_standard.inp"
    try:
        outcome = as_published.simulate(path).summary["energy_cost_per_day"]
    except standpipe.InputError as refusal:
        outcome = re.findall("the run halts", str(refusal))
    assert outcome in (["the run halts"], pytest.approx(119.38, rel=1e-3))
