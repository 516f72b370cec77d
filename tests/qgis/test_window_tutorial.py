from pathlib import Path

import pytest
from window import launch

pytestmark = pytest.mark.slow
TUTORIAL = " ".join((launch.ROOT / "docs/tutorial.md").read_text("utf-8").split())


@pytest.fixture(scope="module")
def seen(tmp_path_factory, engine):
    folder, variables = tmp_path_factory.mktemp("tutorial"), {"STANDPIPE_PYTHON": str(engine)}
    return launch.play(launch.HERE / "tutorial.py", folder, env=variables)


def test_the_orchard_is_as_the_tutorial_finds_it(seen):
    assert seen["day"] == ["Junction J176: pressure, m", "From 34.4 to 58.9 m."]
    assert seen["section"].startswith("From River to J176")
    assert "The least is 11.8 L/s, at J176." in seen["fire"]
    assert "It has no tank, and should keep 328 m³." in seen["storage"][1]
    assert (seen["clipped"], seen["out_of_reach"]) == ([], [])


def test_the_tutorial_gives_the_figures_of_both_tanks(seen):
    (yours,), theirs = seen["compared"]["scenarios"], seen["compared"]["beside"]["optimised"]
    (tank,), (own,) = theirs["tanks"], yours["tanks"]
    for words in (
        f"{tank['volume_m3']:.0f} m³ on a tower of {tank['tower_m']:.0f} m at {tank['node']}",
        f"a tower of {own['tower_m']:.0f} m, and adds {yours['extra_tae']:,.0f} EUR",
        f"The optimiser's adds {theirs['extra_tae']:,.0f}",
        f"still {seen['with_yours']['shortfall_m3']:.0f} m³ short",
    ):
        assert words in TUTORIAL
    assert yours["status"] == theirs["status"] == "met_except_existing"


def test_the_zones_tank_is_compared_and_the_whole_networks_can_still_be_found(seen):
    codes = {each["code"] for each in seen["compared"]["problems"]}
    assert codes & {"compared_for_zone", "compared_differs"} == {"compared_for_zone"}
    assert seen["its_map"] == "Change in pressure: The optimiser's"
    assert seen["can_optimise"]


def test_each_button_opens_its_file(seen):
    files = list(map(Path, seen["opened"]))
    assert [each.name for each in files] == ["report.pdf", "report.html", "report.xlsx"]
    assert [each.read_bytes()[:2] for each in files] == [b"%P", b"<!", b"PK"]
    assert seen["complaints"] == []
