"""Problems by kind, and whether their remedies do mend them."""

import re

import geopandas as gpd
import pytest
from shapely import LineString, Point

import standpipe
from standpipe.core.spec.declared import KIND_TITLES, MESSAGES, REMEDIES
from standpipe.core.spec.message import ASKED, MAPPING_KEY
from standpipe.core.spec.plurals import filled
from standpipe.core.spec.problem_kinds import kinds_of
from standpipe.core.spec.problems import InputError, problem
from standpipe.core.spec.settings import SETTINGS


def test_titles_and_remedies_are_of_real_messages_and_settings():
    assert {*KIND_TITLES, *REMEDIES} <= set(MESSAGES)
    for code, title in KIND_TITLES.items():
        assert all(name in MESSAGES[code][1] for name in re.findall(r"\{\w+", title))
    keys = {each.key for own in REMEDIES.values() for each in own}
    assert {key for key in keys if "{" not in key} - {MAPPING_KEY} <= set(SETTINGS)


def test_a_kind_is_a_code_and_what_its_title_names():
    problems = [
        problem("pipes_cross", "a", "pipes", other="b"),
        *(problem("value_missing", str(n), "pipes", field="DN") for n in range(1200)),
        problem("value_missing", "j", "junctions", field="Z"),
    ]
    kinds = kinds_of(each.as_dict() for each in problems)
    assert [(kind.heading(filled), len(kind.problems)) for kind in kinds] == [
        ("Layer pipes: DN is empty (1,200)", 1200),
        ("", 1),
        ("", 1),
    ]
    assert [kind.severity for kind in kinds] == ["error", "error", "info"]


def test_a_verdict_has_the_remedies_of_its_sequels():
    sequels = [problem("cause_time"), problem("least_change", "limits.min_pressure_m", value=17.5)]
    verdict = problem("verdict_infeasible", count=1).as_dict()
    (kind,) = kinds_of([verdict | {"sequels": [each.as_dict() for each in sequels]}])
    assert dict(kind.remedies({"seconds": 38})) == {
        "search.seconds": 120,
        "limits.min_pressure_m": 17.5,
    }


def drawn(path, junctions, pipes):
    """A source at the origin. Each junction draws 1 L/s."""

    def write(name, shapes, **fields):
        ids = [f"{name[0]}{n}" for n in range(len(shapes))]
        placed = gpd.GeoSeries(shapes, crs=32633).translate(500_000, 5_000_000)
        gpd.GeoDataFrame({"id": ids, **fields}, geometry=placed).to_file(path, layer=name)

    write("reservoirs", [Point(0, 0)], head_m=50.0)
    write("junctions", [Point(x, 0) for x in junctions], elevation_m=0.0, demand_lps=1.0)
    write(
        "pipes",
        [LineString([(a, 0), (b, 0)]) for a, b in pipes],
        diameter_mm=100.0,
        roughness=120.0,
    )
    return path


def remedies_of(network, code):
    with pytest.raises(InputError) as refusal:
        standpipe.check(network)
    problems = [each.as_dict() for each in refusal.value.problems]
    (kind,) = (each for each in kinds_of(problems) if each.code == code)
    return {key: v for key, v in kind.remedies({"problems": problems}) if v is not ASKED}


def test_the_snapping_distance_that_is_offered_closes_the_gaps(tmp_path):
    network = drawn(tmp_path / "gaps.gpkg", [100, 200], [(0, 99.2), (100, 198.75)])
    offered = remedies_of(network, "link_dangling")
    assert offered == {"network.snap_m": 1.3, "build.add_junctions": True}
    assert remedies_of(network, "cut_off") == {}
    assert len(standpipe.check(network, {"network.snap_m": 1.3}).layers["junctions"]) == 2


def test_a_part_that_is_left_out_takes_its_demand_with_it_aloud(tmp_path):
    network = drawn(
        tmp_path / "parts.gpkg", [100, 200, 900, 950], [(0, 100), (100, 200), (900, 950)]
    )
    result = standpipe.check(network, remedies_of(network, "cut_off"))
    assert list(result.layers["junctions"]["id"]) == ["j0", "j1"]
    said = {each["code"]: each["message"] for each in result.summary["problems"]}
    assert said["customers_left_out"].startswith("2 junctions with demand were left out")
    assert "j2, j3" in said["part_left_out"]
