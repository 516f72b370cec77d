"""Schedules under the standard of service, each run on other days from its file in EPANET 2.2."""

import re

import epanet22
import numpy as np
import pytest
from pumped import NIGHT, SECTIONS, TWO_PUMPS, found, on_at, saved, settings
from schedule_check import starts_by_day
from service_check import serves_worse, with_pump_out
from towns import DAILY

import standpipe
from standpipe.core.hydraulics.simulator import simulate
from standpipe.core.results.reader import FrameReader
from standpipe.core.spec.methods.scheduling.views import VIEWS
from standpipe.core.spec.views.base import Medium

WIDE_BAND = "LINK PU OPEN IF NODE T BELOW 2.2\nLINK PU CLOSED IF NODE T ABOVE 5.5"


def scheduled(folder, more=None, **sections):
    """The result and its text, which an independent check finds to serve no worse."""
    given = saved(folder, **{"CONTROLS": WIDE_BAND} | sections)
    study = settings(**{"search.evaluations": 60} | (more or {}))
    result = standpipe.schedule(given, study, out=folder / "out")
    assert result.summary["feasible"]
    assert serves_worse(given, folder / "out/network.inp") == []
    return result, (folder / "out/network.inp").read_text()


def week(text, factor=1.0, hours=168):
    text = re.sub(r"(?m)^(DEMAND MULTIPLIER +)\S+", rf"\g<1>{factor}", text)
    text = re.sub(r"(?m)^(HYDRAULIC TIMESTEP +)\S+", r"\g<1>0:05", text)
    return epanet22.run(re.sub(r"(?m)^(DURATION +)\S+", rf"\g<1>{hours}:00", text))


def level_m(run):
    return run.head["T"] - 50


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    return folder, *scheduled(folder)


def test_no_tank_is_drawn_lower_than_the_present_controls_draw_it(plain):
    folder, result, text = plain
    had_m = level_m(epanet22.run(folder / "net.inp")).min()
    assert had_m == pytest.approx(2.2, abs=0.01)
    assert level_m(week(text)).min() >= had_m - 0.011
    forms = result.summary["schedule"]["forms"]
    assert forms["timetable"]["chosen"]
    assert forms["timetable"]["energy_cost_per_day"] < 0.85 * forms["own"]["refilled_cost_per_day"]


def test_the_overrides_do_not_act_on_the_forecast_day(plain):
    _, result, text = plain
    by_clock = re.sub(r"(?m)^LINK .* IF NODE .*$", "", text)
    assert by_clock != text
    bills = [epanet22.run(each).energy_cost_per_day for each in (text, by_clock)]
    assert bills[0] == bills[1] == pytest.approx(result.summary["energy_cost_per_day"], rel=0.005)


def test_the_overrides_hold_the_tank_where_the_clock_alone_empties_or_fills_it(plain):
    _, result, text = plain
    by_clock = re.sub(r"(?m)^LINK .* IF NODE .*$", "", text)
    (row,) = result.layers["overrides"].to_dict("records")
    assert level_m(week(by_clock, 1.2)).min() == pytest.approx(0.5, abs=0.01)
    assert level_m(week(by_clock, 0.6)).max() == pytest.approx(6, abs=0.01)
    busy, quiet = week(text, 1.2), week(text, 0.6)
    assert level_m(busy).min() == pytest.approx(row["on_below_m"], abs=0.01)
    assert level_m(quiet).max() == pytest.approx(row["off_above_m"], abs=0.01)
    planned = result.layers["pumps"].iloc[0]["most_starts"]
    assert max(starts_by_day(each, "PU").max() for each in (busy, quiet)) <= planned + 2


def test_the_overrides_reach_the_layers_and_the_operator(plain):
    _, result, _ = plain
    (row,) = result.layers["overrides"].to_dict("records")
    (edit,) = result.layers["edits"].query("layer == 'controls'")["after"]
    assert f"LINK PU CLOSED IF NODE T ABOVE {row['off_above_m']:g}" in edit
    reader = FrameReader(result.summary, result.layers).choosing("title", "Sheet")
    parts = [part for view in VIEWS for part in view.parts(reader, Medium.OPERATOR)]
    lines = [line for part in parts for line in getattr(part, "rows", ())]
    assert ["PU", "level of T", f"{row['on_below_m']:.2f}", f"{row['off_above_m']:.2f}"] in lines


@pytest.mark.parametrize(
    "key", ["schedule.reserve", pytest.param("schedule.tank_limits", marks=pytest.mark.slow)]
)
def test_the_users_own_reserve_holds_instead(tmp_path, key):
    (table := tmp_path / "tanks.csv").write_text("tank,min_level_m\nT,1.6\n")
    more = {key: 0.2 if key == "schedule.reserve" else table, "service.standard": "rural"}
    more["energy.price_per_kwh"] = [0.15] * 17 + [0.05] * 7  # it would pay to empty the tank first
    given = saved(tmp_path, CONTROLS=WIDE_BAND)
    standpipe.schedule(given, settings(**more, **{"search.evaluations": 60}), out=tmp_path / "out")
    assert 1.6 <= level_m(epanet22.run(tmp_path / "out/network.inp")).min() < 2


def test_no_override_starts_a_pump_in_its_hours_off(tmp_path):
    _, text = scheduled(tmp_path, {"schedule.off_hours": [17, 18, 23]})
    busy = week(text, 1.5)
    assert on_at(busy, "PU") - on_at(week(text), "PU")
    assert not on_at(busy, "PU") & {17, 18, 23}


def test_a_standby_gets_no_hours_and_takes_over(tmp_path):
    result, text = scheduled(tmp_path, PUMPS=TWO_PUMPS["PUMPS"], STATUS="PV Closed")
    assert result.layers["overrides"].set_index("id")["standby"].to_dict() == {"PU": 0, "PV": 1}
    assert not on_at(week(text), "PV")
    alone = week(with_pump_out(text, "PU"))
    assert level_m(alone).min() > 1.8
    assert starts_by_day(alone, "PV").max() <= 6


def test_a_pump_that_fills_no_tank_is_started_by_the_pressure(tmp_path):
    direct = {"TANKS": "", "PIPES": "main S A 800 300 120\nspur A B 500 250 120", "CONTROLS": ""}
    direct |= {"COORDINATES": "", "PUMPS": TWO_PUMPS["PUMPS"], "CURVES": "C 32 45"}
    _, text = scheduled(tmp_path, {"service.standard": "utility"}, **direct)
    assert 0 < len(on_at(epanet22.run(text), "PV")) < 24
    assert week(with_pump_out(text, "PU"), 0.6).pressure["B"].min() > 20


@pytest.mark.slow
def test_a_valve_on_a_tanks_level_is_scheduled_with_the_pumps(tmp_path):
    """A second tank, which the first fills by gravity."""
    sections = {
        "JUNCTIONS": SECTIONS["JUNCTIONS"] + "\nC 5 4 day",
        "TANKS": SECTIONS["TANKS"] + "\nU 35 2 0 4 10 0",
        "PIPES": SECTIONS["PIPES"] + "\ninlet A U 900 100 120\noutlet U C 200 200 120",
        "CONTROLS": WIDE_BAND
        + "\nLINK inlet OPEN IF NODE U BELOW 1\nLINK inlet CLOSED IF NODE U ABOVE 3.5",
    }
    result, text = scheduled(tmp_path, **sections)
    assert result.layers["overrides"].set_index("id")["tank"]["inlet"] == "U"
    assert 0.5 < week(text, 1.2).head["U"].min() - 35 < week(text, 0.6).head["U"].max() - 35 < 3.95


def test_days_that_are_alike_get_one_timetable_by_the_clock(tmp_path):
    result, text = scheduled(tmp_path, TIMES="Duration 55:00")
    assert found(result, "days_completed")
    assert result.summary["schedule"]["hours"] == 72
    assert "AT TIME" not in text
    run = week(text, hours=14 * 24)
    hours = [run.flow["PU"][run.times_s // 86400 == day].astype(bool).mean() for day in (0, 13)]
    assert hours[1] == pytest.approx(hours[0], abs=0.03)


@pytest.mark.slow
def test_days_that_differ_get_a_timetable_for_a_week(tmp_path):
    factors = [*DAILY, *(0.8 * each for each in DAILY)]
    patterns = "\n".join(f"day {each}" for each in factors)
    result, text = scheduled(tmp_path, PATTERNS=patterns, TIMES="Duration 48:00")
    assert found(result, "timetable_ends")[0]["values"]["count"] == 8
    run = week(text, hours=14 * 24)
    paid = (
        np.diff(run.times_s)
        * (run.flow["PU"][:-1] > 0)
        * np.take(NIGHT, run.times_s[:-1] // 3600 % 24)
    )
    first, third = (paid[run.times_s[:-1] // (48 * 3600) == turn].sum() for turn in (0, 2))
    assert third == pytest.approx(first, rel=0.03)
    assert 2 < level_m(run).min() < level_m(run).max() < 5.95


def test_a_fire_flow_that_needs_the_pump_keeps_it_on_through_the_peak(tmp_path):
    """The riser is narrow, and the present controls have the pump on at the peak."""
    peak = int(np.argmax(DAILY))
    sections = {
        "PIPES": SECTIONS["PIPES"].replace("riser A T 400 300", "riser A T 700 215"),
        "CONTROLS": f"{WIDE_BAND}\nLINK PU OPEN AT CLOCKTIME {peak}:00",
    }
    prices = [0.5 if hour == peak else 0.1 for hour in range(24)]
    result, text = scheduled(tmp_path, {"energy.price_per_kwh": prices}, **sections)
    assert result.summary["schedule"]["form"] == "timetable"
    assert peak in on_at(epanet22.run(text), "PU")
    rest = f"LINK PU CLOSED AT CLOCKTIME {peak}:00\nLINK PU OPEN AT CLOCKTIME {peak}:05\n[TIMES]"
    (cheaper := tmp_path / "cheaper.inp").write_text(text.replace("[TIMES]", rest))
    assert {each.split(":")[0] for each in serves_worse(tmp_path / "net.inp", cheaper)} == {"fire"}


def with_a_lag_pump():
    """Two pumps together raise the pressure. The present controls need both only on day one."""
    controls = f"{WIDE_BAND}\nLINK PV OPEN IF NODE T BELOW 2.9\nLINK PV CLOSED IF NODE T ABOVE 5"
    sections = TWO_PUMPS | {"CONTROLS": controls, "STATUS": "PV Closed", "CURVES": "C 25 52"}
    sections["JUNCTIONS"] = SECTIONS["JUNCTIONS"].replace("A 10", "A -20")
    sections["PIPES"] = SECTIONS["PIPES"].replace("riser A T 400 300", "riser A T 400 200")
    return sections


def test_a_timetable_that_saves_only_on_the_first_day_is_not_chosen(tmp_path):
    result, text = scheduled(tmp_path, **with_a_lag_pump())
    assert result.summary["schedule"]["form"] == "own"
    (said,) = (p for p in result.summary["problems"] if p["code"] == "timetable_saves_once")
    assert said["values"]["before"] == pytest.approx(week(text).energy_cost_per_day, rel=0.01)


@pytest.mark.slow
def test_the_highest_pressure_is_no_worse_in_a_quiet_week(tmp_path):
    tariff = {"energy.price_per_kwh": [0.05] * 12 + [0.3] * 12}
    result, text = scheduled(tmp_path, tariff, **with_a_lag_pump())
    assert result.summary["schedule"]["form"] == "timetable"
    assert on_at(epanet22.run(text), "PV")
    (unguarded := tmp_path / "unguarded.inp").write_text(re.sub(r"LINK PV CLOSED IF .*", "", text))
    assert "quiet week: pressure at A" in " ".join(serves_worse(tmp_path / "net.inp", unguarded))


@pytest.mark.parametrize(
    "key", [pytest.param("source_yield_lps", marks=pytest.mark.slow), "source_daily_yield_m3"]
)
def test_the_search_keeps_to_the_yield_of_the_cheaper_source(tmp_path, key):
    """The pump at the high source needs a third of the energy, and could supply everything."""
    sections = {
        "RESERVOIRS": "R 5\nH 38",
        "PUMPS": "PU R S HEAD C\nPV H S HEAD D\nPW H S HEAD D",
        "CURVES": "C 60 52\nD 20 18",
        "CONTROLS": WIDE_BAND,
        "STATUS": "PV Closed\nPW Closed",
    }
    column, most = {
        "source_yield_lps": ("yield_lps", 30),
        "source_daily_yield_m3": ("daily_yield_m3", 1000),
    }[key]
    (table := tmp_path / "sources.csv").write_text(f"source,{column}\nH,{most}\n")
    study = settings(**{"limits.sources": table, "service.standard": "none"})
    result = standpipe.schedule(saved(tmp_path, **sections), study, out=tmp_path / "out")
    run = epanet22.run(tmp_path / "out/network.inp")
    drawn_lps = run.flow["PV"] + run.flow["PW"]
    drawn_m3 = np.diff(run.times_s) @ drawn_lps[:-1] / 1000
    assert result.summary["feasible"]
    assert drawn_m3 > 900
    assert (drawn_lps.max() if key == "source_yield_lps" else drawn_m3) <= most


def test_a_tank_that_starts_at_its_reserve_keeps_it_on_other_days(tmp_path):
    """It would pay to draw it down again by the evening, and any other day would go lower."""
    prices = [0.15] * 20 + [0.05] * 4
    result, text = scheduled(tmp_path, {"energy.price_per_kwh": prices, "schedule.reserve": 5 / 11})
    (row,) = result.layers["overrides"].to_dict("records")
    assert row["on_below_m"] == pytest.approx(3, abs=0.011)
    assert level_m(week(text, 1.1)).min() > 2.92  # at its peak the pump cannot keep up


def test_present_controls_that_end_the_day_low_are_not_replaced_by_dearer_ones(tmp_path):
    more = {"energy.price_per_kwh": 0.1, "search.evaluations": 30}
    result, _ = scheduled(
        tmp_path, more, STATUS="PU Closed", CONTROLS=WIDE_BAND.replace("5.5", "2.8")
    )
    forms = result.summary["schedule"]["forms"]
    assert forms["own"]["missing_m3"] > 50
    assert forms["timetable"]["feasible"]
    assert forms["timetable"]["energy_cost_per_day"] > forms["own"]["energy_cost_per_day"]
    assert result.summary["energy_cost_per_day"] <= forms["own"]["energy_cost_per_day"]


def test_with_no_time_for_a_timetable_rules_go_on_top_of_the_present_controls(tmp_path):
    patterns = "\n".join(f"day {each}" for each in [*DAILY, *(0.9 * each for each in DAILY)])
    sections = {"PATTERNS": patterns, "TIMES": "Duration 168:00\nHydraulic Timestep 0:05"}
    result, text = scheduled(tmp_path, {"search.evaluations": 16}, **sections)
    assert found(result, "timetable_skipped") and result.summary["schedule"]["form"] == "triggers"
    assert all(line in text for line in WIDE_BAND.splitlines())
    was, now = epanet22.run(tmp_path / "net.inp"), epanet22.run(text)

    def paid(run):
        """In hours of pumping at their price, with the water that is lacking at the dearest."""
        prices = np.take(NIGHT, run.times_s[:-1] // 3600 % 24)
        lacking_m3 = max(level_m(was)[-1] - level_m(run)[-1], 0) * np.pi * 11**2
        running_s = np.diff(run.times_s) * (run.flow["PU"][:-1] > 0)
        return (running_s @ prices + lacking_m3 / 0.05 * max(NIGHT)) / 3600

    assert paid(now) < 0.9 * paid(was)
    assert 2.19 < level_m(now).min() < level_m(now).max() < 5.51
    by_half_hour = {}
    for row in result.layers["triggers"].to_dict("records"):
        halves = [2 * int(h) + int(m) // 30 for h, m in re.findall(r"(\d+):(\d+)", row["hours"])]
        for first, end in zip(halves[::2], halves[1::2], strict=True):
            by_half_hour |= {(first + n) % 48: row for n in range((end - first - 1) % 48 + 1)}
    for time_s, level, flow in zip(now.times_s, level_m(now), now.flow["PU"], strict=True):
        row = by_half_hour[time_s // 1800 % 48]
        if time_s % 1800 > 60:  # a rule waits for its step
            assert level < row["off_above_m"] + 0.02 if flow else level > row["on_below_m"] - 0.02


@pytest.mark.slow
def test_tanks_that_start_at_their_reserve_keep_it_at_one_minute_steps(root):
    more = {"energy.price_per_kwh": root / "examples/tariff.csv", "search.evaluations": 200}
    study = settings(**more, **{"schedule.reserve": 0.2, "schedule.max_starts": 3})
    summary = standpipe.schedule(root / "examples/hillside.gpkg", study).summary
    assert summary["feasible"] and summary["schedule"]["form"] == "timetable"
    assert "triggers" in summary["schedule"]["forms"]


@pytest.mark.parametrize("given", [{}, {"schedule.min_rest_minutes": 0}])
def test_no_rest_is_brief_unless_the_study_allows_it(tmp_path, given):
    """The cheap hours are broken by dear quarters of an hour."""
    prices = [0.3 if quarter % 8 == 3 else 0.05 if quarter < 52 else 0.2 for quarter in range(96)]
    patterns = [f"day {factor}" for factor in np.repeat(DAILY, 4)] + [f"p {p}" for p in prices]
    sections = {"PATTERNS": "\n".join(patterns), "ENERGY": "Global Price 1\nGlobal Pattern p"}
    sections |= {"TIMES": "Duration 24:00\nPattern Timestep 0:15", "CONTROLS": WIDE_BAND}
    study = {"search.evaluations": 40, "search.workers": 1, "quality.skip": True} | given
    result = standpipe.schedule(saved(tmp_path, **sections), study, out=tmp_path / "out")
    run = epanet22.run(tmp_path / "out/network.inp")
    switches_s = run.times_s[1:-1][np.diff(run.flow["PU"][:-1] > 0)]
    assert result.summary["schedule"]["form"] == "timetable"
    assert (np.diff(switches_s).min() >= 1800) == (not given)


def test_a_timetable_keeps_pressure_in_hand_where_the_present_controls_have_it(tmp_path):
    """One pump alone would do through the peak, with under a metre to spare."""
    direct = {"TANKS": "", "PIPES": "main S A 800 300 120\nspur A B 500 250 120", "CONTROLS": ""}
    direct |= {"COORDINATES": "", "PUMPS": TWO_PUMPS["PUMPS"], "CURVES": "C 45 45"}
    alone_m = epanet22.run(saved(tmp_path, **direct, STATUS="PV Closed")).pressure["B"].min()
    more = {"limits.min_pressure_m": alone_m - 0.5, "service.standard": "rural"}
    more |= {"search.evaluations": 30}
    result = standpipe.schedule(saved(tmp_path, **direct), settings(**more), out=tmp_path / "out")
    run = epanet22.run(tmp_path / "out/network.inp")
    assert result.summary["schedule"]["form"] == "timetable"
    assert 0 < len(on_at(run, "PU") & on_at(run, "PV")) < 12
    assert run.pressure["B"].min() >= alone_m - 0.5 + 2


@pytest.mark.parametrize("command", ["schedule", "station"])
def test_the_summary_keeps_its_keys_when_the_runner_falls_back(tmp_path, monkeypatch, command):
    def as_it_is(context, proved, compared, baseline, _):
        return baseline

    monkeypatch.setattr("standpipe.core.runner._better", as_it_is)
    study = settings(**{"search.evaluations": 20, "finance.basis": "new"})
    result = getattr(standpipe, command)(saved(tmp_path, CONTROLS=WIDE_BAND), study)
    summary = result.summary
    assert found(result, "design_dearer")
    if command == "schedule":
        assert summary["schedule"]["form"] == "own"
        assert [n for n, form in summary["schedule"]["forms"].items() if form["chosen"]] == ["own"]
        assert summary["verdict"]["code"] == "verdict_own_controls"
    else:
        assert summary["station"]["pumps"] == [] == summary["alternatives"]


def test_rules_on_top_of_one_day_save_over_the_week_and_keep_the_present_band(
    tmp_path, monkeypatch
):
    job = "standpipe.core.methods.scheduling.job"
    monkeypatch.setattr(f"{job}._has_time_for_timetables", lambda *_: False)
    result, text = scheduled(tmp_path, {"search.evaluations": 40})
    times = "Duration 168:00\nHydraulic Timestep 0:05"
    was, now = epanet22.run(saved(tmp_path, CONTROLS=WIDE_BAND, TIMES=times)), week(text)

    def paid(run):
        prices = np.take(NIGHT, run.times_s[:-1] // 3600 % 24)
        return (np.diff(run.times_s) * (run.flow["PU"][:-1] > 0)) @ prices

    assert result.summary["schedule"]["form"] == "triggers"
    assert paid(now) < paid(was)
    assert level_m(now).min() > level_m(was).min() - 0.02


def test_water_that_epanet_invents_counts_as_taken_from_the_tank():
    """After an hour a third of a second's water is left, on which it supplies a second hour."""
    run = simulate(
        f"[JUNCTIONS]\nA 0 10\n[TANKS]\nT 50 {36.003 / (25 * np.pi):.9f} 0 5 10 0\n"
        "[PIPES]\nP T A 100 300 120\n[OPTIONS]\nUnits LPS\n[TIMES]\nDuration 2:00\n[END]"
    )
    assert np.ptp(run.tank_volume_m3) == pytest.approx(36, abs=0.01)
    assert run.tank_gain_m3 == pytest.approx([-72], abs=0.01)
