"""Progress, problems and the answer, for a person at a terminal."""

from __future__ import annotations

import threading
import time
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich import progress as bars
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..search.monitor import Progress
from ..spec.commands import RESULT_FILES
from ..spec.declared import STAGES
from ..spec.display import display_of
from ..spec.messages import ACTIONS, COST_NAMES, DESIGN_NAMES
from ..spec.problems import Problem
from ..spec.text import listing
from .plan_tables import plan_tables, stress_tables
from .schedule_tables import schedule_tables
from .tables import table_of

if TYPE_CHECKING:
    from ..api import Result

_COLOURS = {"error": "red", "violation": "red", "inherited": "yellow", "warning": "yellow"}
_LOG_EVERY_S = 5.0
_MOST_OF_A_KIND = 5
_BEST_SITES = 5


class Terminal:
    def __init__(self) -> None:
        # No markup: a feature may well be called [red].
        plain: dict[str, Any] = {"markup": False, "highlight": False, "emoji": False}
        self._out, self._err = Console(**plain), Console(stderr=True, **plain)
        for console in (self._out, self._err):
            if reconfigure := getattr(console.file, "reconfigure", None):
                reconfigure(errors="replace")
        self._bar = bars.Progress(
            bars.TextColumn("{task.description}"),
            bars.BarColumn(),
            bars.TaskProgressColumn(),
            console=self._err,
            transient=True,
            disable=not self._err.is_terminal,
        )
        self._task = self._bar.add_task("", total=1)
        self._logged = "", 0.0

    def __enter__(self) -> None:
        self._bar.start()

    def __exit__(self, *_: object) -> None:
        if self._err.is_terminal:
            self._bar.stop()

    def watch_for_cancel(self, stop: threading.Event) -> None:
        """Ctrl-C needs no watching."""

    def progress(self, progress: Progress) -> None:
        text = STAGES[progress.stage]
        if progress.best_tae is not None:
            text += f", best so far {progress.best_tae:,.0f} a year"
        self._bar.update(self._task, description=text, completed=progress.done)
        stage, logged_s = self._logged
        is_due = progress.stage != stage or time.monotonic() - logged_s > _LOG_EVERY_S
        if is_due and not self._err.is_terminal:
            self._logged = progress.stage, time.monotonic()
            self._err.print(f"{text} ({progress.done:.0%})" if progress.done else text)

    def refused(self, problems: Sequence[Problem]) -> None:
        for found in problems:
            _print_problem(self._err, found.severity, found.message)
        count = sum(found.severity == "error" for found in problems)
        if all(found.code != "output_set_aside" for found in problems):
            self._err.print(f"The input was refused, with {count} error(s). Nothing was written.")

    def failed(self, message: str) -> None:
        self._err.print(message, soft_wrap=True)

    def done(self, result: Result, out: Path | None) -> None:
        summary, console = result.summary, self._out
        console.print(summary["verdict"]["message"], style="bold", soft_wrap=True)
        for line in _new_assets(summary):
            console.print(line, soft_wrap=True)
        if "cost" in summary and summary["command"] not in ("schedule", "stress"):
            console.print(_cost_table(summary))
        if "schedule" in summary:
            console.print(*schedule_tables(result), sep="")
        if "segments" in summary and "cost" not in summary:
            console.print(_segment_table(summary))
        elif len(summary.get("segments", ())) > 1:
            console.print(_answer_table(summary))
        if "plan" in summary or "stress" in summary:
            console.print(*(plan_tables if "plan" in summary else stress_tables)(summary), sep="")
        elif summary.get("alternatives") and "station" in summary:
            console.print(_swing_table(summary))
        elif summary.get("alternatives"):
            console.print(_front_table(summary))
        if "candidates" in result.layers:
            console.print(_site_table(result))
        for found in filter(None, (each.get("break_even") for each in summary.get("segments", ()))):
            console.print(found["message"], soft_wrap=True)
        self._print_problems(summary["problems"], has_files=out is not None)
        if out is not None:
            files = ", ".join(filter(None, (*RESULT_FILES, summary.get("surface"))))
            console.print(f"Results are in {out.absolute()}: {files}", soft_wrap=True)

    def _print_problems(self, problems: list[dict[str, Any]], *, has_files: bool) -> None:
        seen: Counter[tuple[str, str]] = Counter()
        for found in problems:
            seen[kind := (found["severity"], found["code"])] += 1
            if seen[kind] <= _MOST_OF_A_KIND or not has_files:
                _print_problem(self._out, found["severity"], found["message"])
        more = sum(max(0, count - _MOST_OF_A_KIND) for count in seen.values())
        if more and has_files:
            self._out.print(f"{more} more of the same kinds are listed in the result files.")


def _print_problem(console: Console, severity: str, message: str) -> None:
    label = (f"{severity}: ", _COLOURS.get(severity, ""))
    console.print(Text.assemble(label, message), soft_wrap=True)


def _new_assets(summary: dict[str, Any]) -> list[str]:
    texts = [
        (
            ("  Tank at {site}: " if tank["change"] == "new" else "  Tank {id}, {change}: ")
            + "{volume:,.0f} m³, {diameter_m:.1f} m across, "
            + ("on a tower of {tower_m:.1f} m" if tank["tower_m"] >= 0.05 else "on the ground")
            + (", with a main of {main_m:,.0f} m from {node}" if tank["main_m"] else ""),
            tank | {"volume": tank["balancing_m3"] + tank["emergency_m3"]},
        )
        for tank in summary.get("tanks", ())
    ]
    pump_text = "  Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed"
    if station := summary.get("station"):
        texts += [(_station_text(pump), pump) for pump in station["pumps"]]
    elif "plan" in summary:
        texts += [("  Pump {id}, beside {beside} and like it", pump) for pump in summary["pumps"]]
    else:
        texts += [(pump_text, pump) for pump in summary.get("pumps", ())]
    valve_text = "  Flow-control valve {id}: {flow_lps:.1f} L/s"
    texts += [(valve_text, valve) for valve in summary.get("valves", ())]
    shown = (display_of(summary["settings"]).sentence(*each) for each in texts)
    lines = [template.format(**values) for template, values in shown]
    if summary.get("pipes_changed") and "plan" not in summary:
        lines.append(f"  Pipes resized: {summary['pipes_changed']}")
    if sizing := summary.get("sizing"):
        price = f"{sizing['cost']:,.0f} {summary['currency']}"
        lines.append(f"  Price of the sized pipes: {price}. Resilience: {sizing['resilience']:.3f}")
    retired: dict[str, list[str]] = defaultdict(list)
    for each in summary.get("retired", ()):
        retired[each["layer"]].append(each["id"])
    lines += [f"  Retired {layer}: {listing(ids)}" for layer, ids in retired.items()]
    return lines


def _station_text(pump: dict[str, Any]) -> str:
    return str(
        "  Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m"
        + " ({type})" * (" L/s at " not in pump["type"])
        + ", variable speed" * pump["drive"]
        + (", standby" if pump["standby"] else ", {hours_per_day:g} h a day")
    )


def _swing_table(summary: dict[str, Any]) -> Table:
    shown = display_of(summary["settings"])
    head = shown.words("Swing, m", "swing_m"), "TAE", shown.words("For each m less", "swing_m")
    table = table_of("Design", *head, "Pumps", "Their price")
    for each in summary["alternatives"]:
        across = shown.value(each["tank_diameter_m"] or 0, "diameter_m")
        per_m = each["cost_per_m"] and each["cost_per_m"] / shown.value(1, "swing_m")
        table.add_row(
            each["id"] + " (built)" * each["chosen"],
            f"{shown.value(each['swing_m'], 'swing_m'):.3f}",
            f"{each['tae']:,.0f}",
            "" if per_m is None else f"{per_m:,.0f}",
            f"{each['pump_count']}"
            + ", drives" * each["drives"]
            + (f", tank of {across:.1f} {shown.symbol('diameter_m')}" if across else ""),
            f"{each['station_cost']:,.0f}",
        )
    table.caption = "To build another, set station.design to its design in summary.json."
    return table


def _cost_table(summary: dict[str, Any]) -> Table:
    designs = summary.get("comparison", {"as_is": summary})
    table = table_of(summary["currency"], *(DESIGN_NAMES[name] for name in designs))
    for key, label in COST_NAMES.items():
        costs = (f"{each['cost'][key]:,.0f}" for each in designs.values())
        table.add_row(label, *costs, style="bold" if key == "tae" else None)
    table.add_row("Meets the limits", *("yes" if d["feasible"] else "no" for d in designs.values()))
    return table


def _front_table(summary: dict[str, Any]) -> Table:
    shown = display_of(summary["settings"])
    table = table_of("Design", "TAE", "Pipes", "Resilience", shown.words("Lowest pressure, m"))
    for each in summary["alternatives"]:
        pressure = shown.value(each["min_pressure_m"], "min_pressure_m")
        costs = f"{each['tae']:,.0f}", f"{each['pipes']:,.0f}"
        name = each["id"] + " (built)" * each["chosen"]
        table.add_row(name, *costs, f"{each['resilience']:.3f}", f"{pressure:.1f}")
    table.caption = "To build another, set pipes.min_resilience to its resilience."
    return table


def _segment_table(summary: dict[str, Any]) -> Table:
    shown = display_of(summary["settings"])
    figures = {"demand_lps": ("Demand, L/s", ",.1f"), "storage_m3": ("Storage, m³", ",.0f")}
    headings = (shown.words(heading) for heading, _ in figures.values())
    table = table_of("Segment", "Kind", "Fed by", "Sources", "Junctions", *headings)
    for each in summary["segments"]:
        kind = each["kind"] + (", excluded" if each["excluded"] else "")
        cells = [each["id"], kind, each["fed_by"], each["sources"], str(each["junctions"])]
        cells += [format(shown.value(each[key], key), form) for key, (_, form) in figures.items()]
        table.add_row(*map(Text, cells))
    return table


def _answer_table(summary: dict[str, Any]) -> Table:
    table = table_of("Segment", "Design", "TAE as it is", "TAE")
    for each in (each for each in summary["segments"] if each["action"]):
        costs = f"{each['tae_before']:,.0f}", f"{each['tae']:,.0f}"
        table.add_row(Text(each["id"]), ACTIONS[each["action"]], *costs)
    return table


def _site_table(result: Result) -> Table:
    candidates = result.layers["candidates"]
    workable = candidates[candidates["feasible"]]
    refined = ["After\nrefining"] if workable["refined_tae"].notna().any() else []
    shown = display_of(result.summary["settings"])
    sure = ["Near\nthe best"] if workable["near_best"].notna().any() else []
    table = table_of(
        "Best sites",
        "TAE",
        shown.words("Tower, m").replace(" ", "\n"),
        "Pipes\nto grow",
        *refined,
        *sure,
    )
    has_several = candidates["segment"].nunique() > 1
    is_listed = workable["rank"] <= (1 if has_several else _BEST_SITES)
    for site in workable[is_listed | workable["chosen"]].itertuples():
        after = [f"{site.refined_tae:,.0f}".replace("nan", "")] if refined else []
        after += [f"{site.near_best:.0%}".replace("nan%", "")] if sure else []
        tower = shown.value(site.tower_m, "tower_m")
        figures = f"{site.tae:,.0f}", f"{tower:.1f}", f"{site.pipes_changed}"
        if site.estimated:
            figures = f"about {figures[0]}", figures[1], ""
        name = f"{site.segment}: {site.id}" if has_several else f"{site.rank}. {site.id}"
        name = site.id if has_several and site.kind == "terrain" else name
        table.add_row(Text(name + " (built)" * site.chosen), *figures, *after)
    table.caption = f"A tank can work at {len(workable)} of {len(candidates)} sites."
    if estimated := candidates["estimated"].sum():
        table.caption += f" {estimated} were only screened, and have estimates (search.exhaustive)."
    if has_several:
        table.caption += " Each TAE is the whole network's, with that one segment designed."
    if sure:
        table.caption += " Near the best: how often it is within 1 % at other prices and demands."
    return table
