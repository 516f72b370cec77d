import pytest
from running import pdf_pages
from window import launch

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("master_plan")


@pytest.fixture(scope="module")
def seen(folder, engine):
    variables = {"STANDPIPE_PYTHON": str(engine)}
    return launch.play(launch.HERE / "master_plan.py", folder, env=variables, runs=4000, samples=8)


def test_decisions_and_a_fire_are_taken_from_the_map(seen):
    assert "“Pipes 1, Roughness once lined” is needed too. Give it." in seen["refused"]
    settings = seen["summary"]["settings"]
    assert settings["design.new_tanks"] == [{"ids": ["J60"]}]
    assert settings["design.pipes"][0]["options"] == ["line", "parallel"]
    assert len(settings["design.pipes"][0]["ids"]) == 69
    assert [
        (e["loading"], e["pressure_margin_m"] >= 0) for e in seen["summary"]["plan"]["margins"]
    ] == [(None, True), ("School", True)]
    assert {"Oldest water, h", "Least chlorine, mg/L", "Most trihalomethanes (THM), µg/L"} < set(
        seen["maps"]
    )
    assert (seen["clipped"], seen["out_of_reach"]) == ([], [])


def test_a_point_of_the_front_is_drawn_compared_and_built(seen):
    design = seen["summary"]["alternatives"][seen["clicked"]]
    assert design["id"] != "1"
    assert seen["drawn"] == seen["laid"] != []
    rows, layers = seen["compared"]
    first = seen["summary"]["alternatives"][0]
    assert rows[1] == ["Yearly cost", f"{design['tae']:,.0f}", f"{first['tae']:,.0f}"]
    assert f"Designs {design['id']} and 1" in layers
    assert seen["built"]["cost"]["tae"] == pytest.approx(design["tae"])


def test_the_applied_plan_simulates_as_designed_and_is_stressed(seen):
    built, applied = seen["built"], seen["applied"]
    assert applied["feasible"]
    assert applied["energy_cost_per_day"] == pytest.approx(built["energy_cost_per_day"], 1e-4)
    fires = [
        e["worst"] for each in (built, applied) for e in each["limits"] if "School" in e["element"]
    ]
    assert fires[0] == pytest.approx(fires[1], abs=0.005)
    for name in ("stressed", "result_stressed"):
        assert seen[name]["energy_cost_per_day"] == pytest.approx(
            built["energy_cost_per_day"], 1e-4
        )
    assert {"low_chance", "criticality"} < set(seen["stress_map"])


def test_the_reports_have_the_bill_the_margins_and_the_critical_pipes(seen, folder):
    text = " ".join(pdf_pages(folder / "run/report.pdf"))
    assert f"All {seen['summary']['alternatives'][0]['capital']:,.0f}" in text
    fire = seen["summary"]["plan"]["margins"][1]
    assert f"School {fire['id']} {fire['pressure_m']:.2f} 14.00" in text
    worst = seen["stressed"]["stress"]["pipes"][0]
    assert f"{worst['id']} {100 * worst['criticality']:.1f}" in " ".join(
        pdf_pages(folder / "stress/report.pdf")
    )
