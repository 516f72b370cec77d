"""Designs under the default standard, each checked from its file by code apart from the engine."""

from itertools import product

import as_published
import pytest
import village
from large_towns import streets
from service_check import serves_worse
from towns import SHAPES, town

import standpipe

QUICK = {"search.evaluations": 40, "search.workers": 1, "quality.skip": True}
EXAMPLES = {"town": "town.gpkg", "hillside": "hillside.gpkg"}
PUBLIC = {
    "net1": "net1/Net1.inp",
    "net3": "net3/Net3.inp",
    "pa2": "pa2/PA2.INP",
    "ctown": "ctown/CTOWN.INP",
    "ky2": "kentucky/ky2.inp",
    "ky4": "kentucky/ky4.inp",
    "ky10": "kentucky/ky10.inp",
    "richmond": "richmond/Richmond_standard_95.inp",
}
STATIONS = {"hillside": "Works1", "net3": "335", "ctown": "PU1"}
BASES = [None, "new"]


def slow(*names):
    return [pytest.param(name, marks=pytest.mark.slow) for name in names]


@pytest.fixture
def network(request, root, name, tmp_path):
    if name == "village":
        return village.with_its_well(tmp_path)
    if name in EXAMPLES:
        return root / "examples" / EXAMPLES[name]
    return request.getfixturevalue("networks") / PUBLIC[name]


def designed(command, network, folder, settings):
    """The summary, and every way in which the design serves worse."""
    summary = command(network, QUICK | settings, out=folder / "out").summary
    if network.suffix.lower() != ".inp":
        standpipe.convert(network, out=folder / "came")
        network = folder / "came/network.inp"
    return summary, serves_worse(network, folder / "out/network.inp")


def assert_signed(command, network, folder, settings):
    summary, findings = designed(command, network, folder, settings)
    assert summary["status"] != "missed", summary["verdict"]
    assert findings == []
    return summary


def test_the_check_finds_what_a_design_for_one_day_overlooks(example_town, tmp_path):
    summary, findings = designed(
        as_published.optimise, example_town, tmp_path, {"search.evaluations": 100}
    )
    assert summary["status"] == "met"
    runs = {each.partition(":")[0] for each in findings}
    assert runs >= {"quiet week", "busy week", "fire", "pump out"}


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize(
    "name",
    [*EXAMPLES, "village", "net1", "net3", *slow("pa2", "ctown", "ky2", "ky4", "ky10", "richmond")],
)
def test_optimise_passes_the_proof(network, basis, tmp_path):
    assert_signed(standpipe.optimise, network, tmp_path, {"finance.basis": basis})


@pytest.mark.parametrize("name", ["town", "village", *slow("hillside", "net3", "ctown")])
@pytest.mark.parametrize(
    ("command", "basis"),
    [("schedule", None), *product(["size_pipes", "station", "design"], ["upgrade", "new"])],
)
def test_every_other_command_passes_the_proof(command, name, network, basis, tmp_path):
    settings = {"finance.basis": basis, "station.pump": STATIONS.get(name)}
    assert_signed(getattr(standpipe, command), network, tmp_path, settings)


def test_the_example_town_gets_a_tank_that_pays_like_for_like(example_town, tmp_path):
    summary = assert_signed(standpipe.optimise, example_town, tmp_path, {"search.evaluations": 400})
    assert len(summary["tanks"]) == 1
    assert summary["cost"]["tae"] < summary["comparison"]["no_tank"]["cost"]["tae"]
    assert summary["cost"]["tae"] < 0.95 * summary["baseline"]["tae"]


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("hill_m", [2, 45], ids=["flat", "hilly"])
@pytest.mark.parametrize("seed", [*range(5), *slow(*range(5, 20))])
def test_no_default_design_serves_worse_than_the_town_did(seed, hill_m, basis, tmp_path):
    mean_lps = (12, 40, 90)[seed % 3]
    made = (
        town(seed, SHAPES[seed % 5], 12 + seed, hill_m, mean_lps)
        if seed % 5 < len(SHAPES)
        else streets(seed, 40, hill_m=hill_m, mean_lps=mean_lps)
    )
    assert_signed(standpipe.optimise, made.save(tmp_path), tmp_path, {"finance.basis": basis})


def test_a_low_reserve_does_not_let_a_schedule_use_up_the_storage(root, tmp_path):
    settings = {"energy.price_per_kwh": root / "examples/tariff.csv", "schedule.reserve": 0.1}
    network = root / "examples/hillside.gpkg"
    summary = assert_signed(standpipe.schedule, network, tmp_path, settings)
    assert summary["cost"]["energy"] < summary["baseline"]["energy"]
