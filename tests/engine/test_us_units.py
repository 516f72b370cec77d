import as_published
import openpyxl
import pytest
from towns import town


def test_one_setting_changes_what_is_shown_and_not_the_design(tmp_path):
    path, study = town().save(tmp_path), {"tank.required": True, "tank.max_tower_m": 22}
    metric = as_published.site(path, study)
    us = as_published.site(path, study | {"report.units": "us"}, out=tmp_path / "out")
    assert us.summary["tanks"] == metric.summary["tanks"]
    assert us.layers["pipes"].equals(metric.layers["pipes"])
    assert us.layers["candidates"]["reason"].dropna().iloc[0].endswith("The limit is 72.18 ft.")

    book = openpyxl.load_workbook(tmp_path / "out/report.xlsx")
    sheets = {sheet.title: list(sheet.values) for sheet in book}
    best, site = (
        dict(zip(*sheets["Candidates"][:2], strict=True)),
        metric.layers["candidates"].iloc[0],
    )
    assert best["Tower height, ft"] == pytest.approx(site["tower_m"] / 0.3048)
    assert best["Balancing volume, gal"] == pytest.approx(site["balancing_m3"] * 264.172, rel=1e-5)
    assert best["Duty flow, gpm"] == pytest.approx(site["duty_flow_lps"] * 15.8503, rel=1e-5)
    assert sheets["Changed pipes"][0][2:5] == ("Length, ft", "Diameter before, in", "Diameter, in")
    settings = {row[0]: row[1:3] for row in sheets["Settings"]}
    assert settings["limits.min_pressure_m"] == (pytest.approx(28.43, abs=0.01), "psi")
    assert settings["tank.cost_per_m3_per_m"] == (
        pytest.approx(3 / 264.172 * 0.3048),
        "per gal and ft",
    )


def test_a_missed_limit_is_worded_in_psi(tmp_path):
    study = {"limits.min_pressure_m": 70.344, "report.units": "us"}
    found = as_published.simulate(town().save(tmp_path), study).summary["problems"][0]
    assert found["message"].endswith("The limit is 100 psi.")
    assert f"falls to {found['values']['value'] / 0.70344:.2f} psi" in found["message"]
