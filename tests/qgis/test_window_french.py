import pytest
from running import pdf_pages
from window import launch

SETTINGS = "[locale]\noverrideFlag=true\nuserLocale=fr_FR\nglobalLocale=fr_FR\n[UI]\nUITheme=Night Mapping\n"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("french")


@pytest.fixture(scope="module")
def seen(folder, engine):
    variables = {"STANDPIPE_PYTHON": str(engine)}
    return launch.play(launch.HERE / "french.py", folder, settings=SETTINGS, env=variables)


def test_the_dock_fits_a_small_screen_in_a_dark_theme_and_works_by_keyboard(seen):
    assert seen["sizes"][:2] == pytest.approx(
        [1366, 768], abs=3
    )  # some builds of Qt scale a little
    assert (seen["clipped"], seen["out_of_reach"]) == ([], [])
    assert seen["lightness"] > 150
    assert seen["site"].startswith("J59 : tour de 7,0 m".replace(" :", "\xa0:"))


def test_numbers_are_french_on_screen_and_plain_in_files(seen, folder):
    summary = seen["summary"]
    assert summary["settings"]["limits.min_pressure_m"] == 22.5
    assert summary["settings"]["energy.price_per_kwh"] == [0.08] * 7 + [0.21] * 17
    assert "\n50,41.5\n" in (folder / "study-pipes.csv").read_text()
    assert "min_pressure_m = 22.5" in (folder / "study.toml").read_text()
    tae = f"{summary['cost']['tae']:,.0f}".replace(",", " ")
    assert f"coûte alors {tae} EUR" in " ".join(seen["verdict"].split())
    assert f"coûte alors {tae} EUR" in pdf_pages(folder / "run/report.pdf")[1]
    assert "," not in (folder / "run/network.inp").read_text().partition("[JUNCTIONS]")[2]
