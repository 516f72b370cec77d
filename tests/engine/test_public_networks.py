import epanet22
import pytest

import standpipe
from standpipe.core.hydraulics.simulation import simulate


def test_the_main_job_on_a_real_network(networks, tmp_path):
    result = standpipe.optimise(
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
    summary = standpipe.site(networks / "pa2/PA2.INP", study, out=tmp_path).summary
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
    assert standpipe.simulate(networks / name).summary["energy_cost_per_day"] == pytest.approx(
        cost, rel=1e-4
    )


@pytest.mark.parametrize(
    "name",
    ["net1/Net1.inp", "net3/Net3.inp", "ctown/CTOWN.INP", "pa2/PA2.INP", "wild/mixed-units.inp"],
)
def test_networks_go_through_layers_unchanged(networks, tmp_path, name):
    standpipe.convert(networks / name, out=tmp_path / "layers")
    standpipe.convert(tmp_path / "layers/result.gpkg", out=tmp_path / "back")
    before, after = (
        simulate(p.read_text("latin-1")) for p in (networks / name, tmp_path / "back/network.inp")
    )
    assert after.pressure_m == pytest.approx(before.pressure_m, abs=0.01)


def test_a_model_that_halts_is_not_priced(networks):
    with pytest.raises(standpipe.InputError, match=r"at 1:4\d h: the run halts"):
        standpipe.simulate(networks / "richmond/Richmond_standard.inp")
