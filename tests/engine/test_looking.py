"""The series that a result holds, and the plots and sections that are made of them."""

import json

import numpy as np
import pytest
from gravity import loss_m, saved

import standpipe
from standpipe.core.results import series
from standpipe.core.results.reader import FrameReader
from standpipe.core.spec.views.base import Medium
from standpipe.core.spec.views.charts import Lines, LongSection
from standpipe.core.spec.views.controls import Element
from standpipe.core.spec.views.looking import LOOK

# The demand of B doubles from 12:00 by the clock. The short way round is closed.
LINE = """[JUNCTIONS]
A 10 0
B 20 10 day
C 5 0
[RESERVOIRS]
R 60
[PIPES]
1 R A 1000 150 120
2 B A 500 125 120
3 R B 200 100 120 0 Closed
[VALVES]
V B C 100 PRV 15
[PATTERNS]
day 1 2 2 2
[TIMES]
Duration 24
Pattern Timestep 6:00
Start ClockTime 6 am
"""


def at_b_m(lps):
    return 40 - loss_m(lps, 150) - loss_m(lps, 125, 500)


def shown(result, kind, *clicked, **choices):
    """The chart of that kind, once these elements are clicked. Each is a layer and an id."""
    reader = FrameReader(result.summary, result.layers)
    picks = tuple(
        Element(layer, next(row for row in reader.rows(layer) if row["id"] == name))
        for layer, name in clicked
    )
    reader.choices = choices | (
        {"plotted": picks} if kind is Lines else {"look": "section", "section_ends": picks}
    )
    (chart,) = (part for part in LOOK.parts(reader, Medium.DOCK) if isinstance(part, kind))
    return chart


@pytest.fixture(scope="module")
def line(tmp_path_factory):
    return saved(tmp_path_factory.mktemp("line"), LINE)[0]


@pytest.fixture(scope="module")
def ran(line):
    return standpipe.run_model(line)


def test_running_the_model_prices_nothing_and_proves_no_week(ran):
    assert ran.summary.keys().isdisjoint({"service", "cost"})
    assert "finance.basis" not in ran.summary["settings"]
    assert f"between {at_b_m(20):.1f} m, at B" in ran.summary["verdict"]["message"]
    assert ran.summary["status"] == "missed"
    maps = [each.key for each in FrameReader(ran.summary, ran.layers).maps]
    assert {"max_pressure_m", "max_velocity_m_per_s", "max_headloss_m_per_km"} <= set(maps)
    assert maps.index("pipes") < maps.index("max_velocity_m_per_s")


def test_a_plot_follows_the_clock_and_the_users_units(line, ran):
    chart = shown(ran, Lines, ("junctions", "B"))
    by_hour = dict(zip(chart.own_x[0], *chart.series, strict=True))
    assert (by_hour[11], by_hour[12]) == pytest.approx((at_b_m(10), at_b_m(20)), abs=0.02)
    in_us = standpipe.run_model(line, settings={"report.units": "us"})
    assert shown(in_us, Lines, ("junctions", "B")).series[0][0] == pytest.approx(
        at_b_m(10) * 1.4216, abs=0.05
    )
    chart = shown(in_us, Lines, ("pipes", "2"))
    assert (chart.title, chart.series[0][0]) == (
        "Pipe 2: flow, gpm",
        pytest.approx(-158.5, abs=0.1),
    )


def test_a_section_takes_the_open_way_and_shows_the_plant(ran):
    ends = ("reservoirs", "R"), ("junctions", "C")
    chart = shown(ran, LongSection, *ends)
    assert chart.ground == [(0, 10), (1000, 10), (1500, 20), (1500, 5)]
    assert [(each.layer, each.x) for each in chart.fittings] == [
        ("reservoirs", 0),
        ("valves", 1500),
    ]
    ((_, lowest, highest),) = chart.grades
    assert [y for _, y in highest] == pytest.approx(
        [60, 60 - loss_m(10, 150), 20 + at_b_m(10), 20], abs=0.02
    )
    assert lowest[2][1] == pytest.approx(20 + at_b_m(20), abs=0.02)
    ((_, at_ten, _),) = shown(ran, LongSection, *ends, section_hour=10).grades
    assert np.array(at_ten) == pytest.approx(np.array(highest), abs=0.02)


def test_a_design_is_plotted_before_and_after(line):
    settings = {"finance.basis": "upgrade", "service.standard": "none", "search.evaluations": 50}
    result = standpipe.size_pipes(line, settings=settings | {"search.workers": 1})
    chart = shown(result, Lines, ("junctions", "B"))
    assert chart.names == ["After", "Before"]
    assert min(chart.series[0]) >= 20 > min(chart.series[1]) == pytest.approx(at_b_m(20), abs=0.02)
    after, before = shown(result, LongSection, ("reservoirs", "R"), ("junctions", "B")).grades
    assert after.lowest[-1][1] >= 40 > before.lowest[-1][1]


def test_a_run_that_is_too_long_to_hold_is_cut_to_hours_and_whole_days(tmp_path, monkeypatch):
    monkeypatch.setattr(series, "_MOST_TIMES", 60)
    text = LINE.replace("Duration 24", "Duration 96\nHydraulic Timestep 0:10")
    rows = standpipe.run_model(saved(tmp_path, text)[0]).layers["series"].set_index("id")
    assert json.loads(rows.series["hours"]) == list(range(6, 55))
    assert rows.series_before.isna().all()
