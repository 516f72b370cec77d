import pytest
from window import launch

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def seen(tmp_path_factory, engine, networks):
    folder, variables = tmp_path_factory.mktemp("looking"), {"STANDPIPE_PYTHON": str(engine)}
    network = str(networks / "kentucky/ky4.inp")
    return launch.play(launch.HERE / "looking.py", folder, env=variables, network=network)


def test_a_click_plots_the_day_and_two_draw_a_section(seen):
    junction, pipe, tank, source = seen["wanted"]
    assert [title.partition(":")[0] for title in seen["titles"]] == [
        *(f"Junction {junction}", f"Pipe {pipe}", f"Tank {tank}", f"From {source} to {tank}")
    ]
    assert {"reservoirs", "pumps", "tanks"} <= set(seen["fittings"])
    assert (seen["clipped"], seen["out_of_reach"]) == ([], [])


def test_a_drag_still_moves_the_map(seen):
    assert seen["dragged_px"] == pytest.approx(30, abs=1)


def test_fires_are_mapped_and_a_click_bursts_a_pipe(seen):
    assert seen["fire_map"] == "Available fire flow" and "The pressure at J-" in seen["fire"]
    assert f"Shut: pipe {seen['wanted'][1]}." in seen["burst"]
