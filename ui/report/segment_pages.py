"""The report's table of segments, its page for each, and the ranking of sites."""

from __future__ import annotations

from .. import figures, segment_text
from ..result import Result, marked
from ..wording import number_text, tr, word
from .flow import CAUTION, Flow
from .maps import ReportMaps

_BEST_IN_A_SEGMENT = 5
_CHART_MM = 36


def overview(flow: Flow, result: Result) -> None:
    head = [tr("Segment"), tr("Fed by"), tr("Demand, L/s"), tr("Storage, m³")]
    rows = [list(map(result.shown.words, head))]
    for each in result.segments:
        sizes = result.figure(each, "demand_lps", 1), result.figure(each, "storage_m3", 0)
        rows.append([each["id"], each["fed_by"] or "–", *sizes])
    if result.is_design:
        rows[0][1:] = [tr("Design"), *rows[0][2:], tr("TAE before"), tr("TAE after")]
        for row, each in zip(rows[1:], result.segments):
            costs = (result.figure(each, field, 0) for field in ("tae_before", "tae"))
            row[1:] = [segment_text.action_text(each), *row[2:], *costs]
    flow.heading(tr("Segments"))
    flow.table(rows, [1.5, 1.8] + [1.1] * (len(rows[0]) - 2), text_columns=2)


def descriptions(flow: Flow, result: Result) -> None:
    """Of segments that were found, and not designed."""
    for segment in result.segments:
        flow.heading(f"{segment['id']}: {segment_text.kind_text(segment)}", 12)
        flow.text(" ".join(segment_text.facts(result, segment)))
    for found in result.summary["problems"]:
        if found["severity"] == "warning":
            flow.text(word(found), 8.5, colour=CAUTION)


def pages(flow: Flow, whole: Result, maps: ReportMaps) -> None:
    for segment in whole.segments:
        result = whole.of_segment(segment["id"])
        flow.new_page()
        flow.heading(tr("Segment {id}").format(id=segment["id"]))
        flow.text(result.verdict, 10, bold=True)
        flow.text(" ".join(segment_text.facts(result, segment)), 8.5)
        maps.segment(flow, result)
        if assets := figures.new_assets(result):
            flow.text(" ".join(assets), 8.5)
        if figures.designs(result):
            flow.text(tr("Each option, as designed on its own"), bold=True, keep_with_mm=20)
            flow.table(figures.design_table(result, 0), [2, 1, 1, 1, 1.1])
        if any(site["feasible"] for site in result.sites):
            title = tr("The best sites, with the TAE of the whole network")
            flow.text(title, bold=True, keep_with_mm=20)
            ranking(flow, result, _BEST_IN_A_SEGMENT)
        how_sure(flow, result)
        if flow.room_mm > _CHART_MM:  # they are not worth a page more
            flow.charts(figures.design_day(result)[:2], _CHART_MM, across=2)
    flow.new_page()


def how_sure(flow: Flow, result: Result) -> None:
    said = segment_text.certainty(result)
    if said := said + (segment_text.break_even(result.segment) if result.segment else []):
        flow.text(tr("How sure?"), bold=True, keep_with_mm=8)
        flow.text(" ".join(said), 8.5)


def ranking(flow: Flow, result: Result, count: int) -> None:
    best = [site for site in result.sites if site["feasible"]][:count]
    fields = {
        "tae": (tr("TAE"), 0),
        "saving": (tr("Saving"), 0),
        "refined_tae": (tr("TAE, refined"), 0),
        "tower_m": (tr("Tower, m"), 1),
        "main_m": (tr("Main, m"), 0),
        "kwh_per_day": (tr("kWh a day"), 0),
    }
    fields = {n: each for n, each in fields.items() if any(site[n] for site in best)}
    rows = [["#", tr("Site"), *(result.shown.words(heading) for heading, _ in fields.values())]]
    for site in best:
        cells = (marked(site, result.figure(site, n, d)) for n, (_, d) in fields.items())
        rows.append([str(site["rank"]), site["id"], *cells])
    if best and all(site["near_best"] is not None for site in best):
        rows[0].append(tr("Near the best"))
        for row, site in zip(rows[1:], best):
            row.append(f"{number_text(100 * site['near_best'], 0)} %")
    flow.table(rows, [0.3, 1.6] + [1.1] * (len(rows[0]) - 2), text_columns=2)
    if estimated := sum(bool(site["estimated"]) for site in result.sites):
        text = tr(
            "{estimated:,} of the {count:,} sites were only screened. Their cost and whether they "
            "work are estimates."
        )
        flow.text(result.fill(text, estimated=estimated, count=len(result.sites)), 8.5)
