"""What is shown of the sites for a tank, and of each segment's design."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace

from ...views.base import Each, Group, Medium, Tab, Text, only, when
from ...views.charts import CustomChart, Lines, Stacked
from ...views.common import (
    DAY,
    DAY_CHARTS,
    DESIGN,
    PRESSURE_AFTER,
    PRESSURE_BEFORE,
    day_hours,
    tank_levels,
)
from ...views.controls import Button
from ...views.costs import (
    COSTS,
    OF_THE_OPTIONS,
    OPTIONS,
    PURCHASES,
    best_site,
    certainty,
    designs,
    main_text,
    works,
    yearly_bars,
)
from ...views.maps import SURFACE, Map, PrintedMap
from ...views.reader import ResultReader, Row
from ...views.segments import FACTS, SEGMENT_MAPS, SEGMENTS, break_even, each_segment
from ...views.tables import Alternatives, Column, Comparison, Table, Worksheet

_BEST_SITES, _BEST_IN_A_SEGMENT = 10, 5
_MOST_PIPES = 30


class SiteFigure(Column):
    """A figure with a sign before it if the site was only screened."""

    def cell(self, result: ResultReader, row: Row) -> str:
        text = super().cell(result, row)
        return f"≈ {text}" if row.get(self.field) is not None and row["estimated"] else text


def _site(result: ResultReader) -> Row:
    """The site that the user has chosen, or else the best."""
    return result.choices.get("candidate") or best_site(result) or result.sites[0]


def _about(result: ResultReader) -> Iterator[str]:
    """Sentences on the chosen site."""
    site = _site(result)
    if not site["feasible"]:
        reason = site["reason_problem"] and result.message(json.loads(site["reason_problem"]))
        yield f"{site['id']}: {reason or ''}"
    else:
        if site["duty_head_m"] is None:
            yield result.say("{id}: tower of {tower_m:.1f} m.", **site)
        else:
            yield result.say(
                "{id}: tower of {tower_m:.1f} m, pump head of {duty_head_m:.1f} m.", **site
            )
        yield from main_text(result, site)
        if site["action"] == "add":
            yield result.say("The old tanks stay.")
        elif site["action"] == "replace":
            yield result.say("It replaces the old tanks.")
        if site["land"]:
            yield result.say("Its plot costs {land:,.0f}.", **site)
        if site["refined_tae"] is not None and site["refined_tae"] <= site["tae"] - 1:
            yield result.say(
                "With its pipes refined, the yearly cost falls to {refined_tae:,.0f}.", **site
            )
    if site["estimated"]:
        yield result.say("This is an estimate. Use this site to have it designed in full.")


def _site_charts(result: ResultReader) -> Iterator[Stacked | Lines]:
    """The chosen site's cost beside the best one's, and the day of its tank and its pump."""
    site = _site(result)
    if site["feasible"]:
        costs = [site | {"name": site["id"]}]
        best = best_site(result.of_segment(site["segment"]))
        if best and best is not site and not best.get("is_revised"):
            winner, other = (
                result.say("Winner, {id}", **best),
                result.say("Best site, {id}", **best),
            )
            costs.append(best | {"name": winner if best["chosen"] else other})
        costs.append(result.summary["baseline"] | {"name": result.say("As it is")})
        yield from yearly_bars(result, costs)
    yield from tank_levels(result, [site])
    if speeds := json.loads(site["speeds"] or "[]"):
        hours = day_hours(result, len(speeds))
        yield Lines(result.label("Pump speed"), hours, [speeds], from_zero=False)


def _growing_pipes(result: ResultReader) -> Iterator[str]:
    site = _site(result)
    if site["feasible"] and not (site["estimated"] or site.get("is_revised")):
        new_mm = json.loads(site["new_diameters_mm"] or "{}")
        pipes = [pipe for pipe in result.rows("pipes") if pipe["id"] in new_mm]  # some are retired
        yield result.say("Pipes that must grow: {count}", count=len(pipes))
        for pipe in pipes[:_MOST_PIPES]:
            sizes = (pipe["diameter_mm_before"], new_mm[pipe["id"]])
            texts = (result.figure({"size_mm": size}, "size_mm", 0) for size in sizes)
            yield f"{pipe['id']}: {' → '.join(texts)} {result.shown.symbol('size_mm')}"
        if len(pipes) > _MOST_PIPES:
            yield "…"


def _at_that_site(result: ResultReader) -> Row:
    """Settings for a tank at the chosen site. The other segments keep the sites that they have."""
    site, sites = _site(result), result.rows("candidates")
    kept = [each["id"] for each in sites if each["chosen"] and each["segment"] != site["segment"]]
    return {"tank.sites": [site["id"], *kept], "tank.required": True}


def _listed_columns(result: ResultReader) -> tuple[Column, ...]:
    cost = _ABOVE_BEST if _is_revised(result) else _NETWORK_TAE if result.has_segments else _TAE
    return _RANK, _SITE, cost, _SEGMENT if result.has_segments and not result.focus else _TOWER


def _is_revised(result: ResultReader) -> bool:
    """Whether a tank that was designed in full costs other than it did when it was ranked.

    The other sites' totals then cannot be set beside its own, and only their differences are shown.
    """
    return any(site.get("is_revised") for site in result.sites)


def _best_sites(result: ResultReader) -> list[Row]:
    """The best and the chosen: of the network, of the chosen segment, or of each segment."""
    most = _BEST_IN_A_SEGMENT if result.focus else 1 if result.has_segments else _BEST_SITES
    workable = (site for site in result.sites if site["feasible"])
    return [site for site in workable if site["rank"] <= most or site["chosen"]]


def _ranked_columns(result: ResultReader) -> list[Column]:
    sites = _best_sites(result)
    segment = [_SEGMENT] if result.has_segments and not result.focus else []
    totals = _NETWORK_TAE if result.has_segments else _TAE, _SAVING
    columns = (_ABOVE_BEST, *_FIGURES) if _is_revised(result) else (*totals, *_FIGURES, _ENERGY)
    figures = (each for each in columns if any(site[each.field] for site in sites))
    return [_RANK, _BUILT, *segment, *figures]


def _tried(result: ResultReader) -> Iterator[str]:
    workable = sum(site["feasible"] for site in result.sites)
    yield result.say(
        "A tank can work at {workable} of the {count} {count:site|sites} tried.",
        workable=workable,
        count=len(result.sites),
    )


def _caveats(result: ResultReader) -> Iterator[str]:
    if _is_revised(result):
        yield result.say(
            "Sites are compared as they were first designed. A tank that was then designed in "
            "full has its final height here."
        )
    if estimated := sum(bool(site["estimated"]) for site in result.sites):
        yield result.say(
            "{estimated:,} of the {count:,} sites were only screened. Their cost and whether they "
            "work are estimates.",
            estimated=estimated,
            count=len(result.sites),
        )


def _near_best_text(result: ResultReader, site: Row) -> str:
    return "" if site["near_best"] is None else f"{result.number(100 * site['near_best'], 0)} %"


def _with_and_without(result: ResultReader) -> list[Row]:
    if not (best := result.record("summary.best_tank")):
        return []
    name = result.say("Tank at {site}", **best)
    return [
        best["nothing"] | {"name": result.say("Build nothing")},
        best | best["tank"] | {"name": name},
    ]


def _site_map(title: str, field: str) -> Map:
    return Map(title, "candidates", field, "sites", palette="better")


_RANK, _SITE = Column("#", "rank", 0, blank="–"), Column("Site", "id")
_BUILT, _SEGMENT = replace(DESIGN, label="Site"), Column("Segment", "segment")
_TAE = SiteFigure("Yearly cost", "tae", 0, blank="–")
_NETWORK_TAE = replace(_TAE, label="Yearly cost, network")
_TOWER = SiteFigure("Tower, m", "tower_m", 1, blank="–")
_ABOVE_BEST = SiteFigure("Dearer a year", "above_best_tae", 0, blank="–")
_SAVING = SiteFigure("Saving", "saving", 0, media=Medium.REPORT)
_ENERGY = SiteFigure("kWh a day", "kwh_per_day", 0, media=Medium.REPORT)
_FIGURES = (
    _TOWER,
    SiteFigure("Main, m", "main_m", 0, media=Medium.REPORT),
    Column("Near the best", "near_best", 0, _near_best_text),
)
_RANKING = Group(Table("", _best_sites, _ranked_columns), Text(_caveats, "small"))
_HOW_SURE = Group(
    Text("How sure?", "strong"),
    Text(lambda result: [*certainty(result), *break_even(result)], "small", " "),
    when=lambda result: [*certainty(result), *break_even(result)],
)
_BEST_TANK = Comparison(
    "Build nothing, or the best tank",
    _with_and_without,
    (
        Column("{currency}", "name"),
        Column("Volume, m³", "volume_m3", 0),
        Column("Tower, m", "tower_m", 1),
        Column("Capital", "capital", 0),
        Column("Yearly cost", "tae", 0),
        Column("Storage, h", "storage_h", 1),
        Column("Lowest pressure, m", "min_pressure_m", 1),
        Column("kWh a day", "kwh_per_day", 0),
        Column("Meets limits", "status", 0, ResultReader.status_text),
    ),
)
_SITES = Tab(
    "Sites",
    only(
        Medium.DOCK,
        Alternatives("", lambda result: result.sites, _listed_columns, key="candidate"),
        Button("Pick on the map", action="pick"),
        Button(
            "Use this site",
            _at_that_site,
            "optimise",
            is_enabled=lambda result: _site(result)["feasible"] or _site(result)["estimated"],
        ),
        Text(_about, joint=" "),
        CustomChart(_site_charts),
        Text(_growing_pipes, "small"),
    ),
    _BEST_TANK,
    Group(
        Text(_tried),
        _RANKING,
        _HOW_SURE,
        title="The best sites",
        media=Medium.WIDE,
        when=lambda result: not result.has_segments,
    ),
    Group(
        Text(_tried),
        _RANKING,
        Each(each_segment, Text(break_even)),
        title="The best site in each segment",
        media=Medium.TERMINAL,
        when=lambda result: result.has_segments,
    ),
    when=lambda result: result.sites,
    panel="sites",
)
_SEGMENT_PAGES = Each(
    each_segment,
    Text(lambda result: [result.say("Segment {id}", id=result.focus)], "heading"),
    Text(lambda result: [result.verdict], "strong"),
    replace(FACTS, style="small"),
    PrintedMap(
        (
            *("tae", "mains", "retired", "tanks", "reservoirs", "pumps"),
            Map("Pipes", "pipes", style="own pipes", key="own pipes"),
            SURFACE,
        )
    ),
    Text(works, "small", " "),
    when(designs, Text(OF_THE_OPTIONS, "strong"), OPTIONS),
    when(_best_sites, Text("The best sites", "strong"), _RANKING),
    _HOW_SURE,
    CustomChart(lambda result: DAY_CHARTS.parts(result, Medium.REPORT)[:2]),
    on_own_page=True,
)
_OF_SITES = ("above_best", "tae", "near_best", "saving", "tower_m", "kwh_per_day")
_COST_MAP = replace(
    _site_map("Yearly cost, {currency}", "tae"),
    of_all="above_best",
    classed_by=("candidates.id",),  # so that it shows even if no site can work
)
SITES_MAP = Group(
    # Shares mean the same in every segment and every run, so their classes are fixed.
    when(
        lambda result: result.has_segments,
        replace(
            _site_map("Dearer than the best", "above_best"),
            is_share=True,
            breaks=(0.01, 0.02, 0.05, 0.1, 0.2),
        ),
    ),
    when(_is_revised, replace(_COST_MAP, note="Each site as it was first designed.")),
    _COST_MAP,
)
_MAPS = Group(
    SITES_MAP,
    replace(
        _site_map("How sure?", "near_best"),
        note="How often each site is within 1 % of the best, over other prices and demands.",
        high_first=True,
        is_share=True,
        breaks=(0.05, 0.25, 0.5, 0.75),
    ),
    replace(_site_map("Saving, {currency} a year", "saving"), high_first=True),
    _site_map("Tower height", "tower_m"),
    _site_map("Energy, kWh a day", "kwh_per_day"),
    when(
        lambda result: any(
            site["kind"] in ("terrain", "own") for site in result.rows("candidates")
        ),
        Map("Sites with a main", "candidates", "", "mains", "mains", (*_OF_SITES, SURFACE)),
    ),
    when(
        lambda result: result.summary.get("surface"),
        Map(
            "Cost over the terrain",
            SURFACE,
            style="surface",
            goes_with=("tae", SURFACE),
            of_all="above_best",
        ),
    ),
    PRESSURE_BEFORE,
    PRESSURE_AFTER,
    SEGMENT_MAPS,
)

VIEWS = (
    SEGMENTS,
    _SITES,
    COSTS,
    DAY,
    Group(_SEGMENT_PAGES, media=Medium.REPORT, when=lambda result: result.has_segments),
    PURCHASES,
    only(Medium.WORKBOOK, _BEST_TANK),
    Worksheet("Candidates", "candidates"),
    _MAPS,
)
