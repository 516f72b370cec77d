"""Progress, problems and the answer, for a person at a terminal."""

from __future__ import annotations

import threading
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich import box
from rich import progress as bars
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..search.monitor import Progress
from ..spec.commands import RESULT_FILES
from ..spec.declared import STAGES
from ..spec.plurals import filled
from ..spec.problems import Problem
from ..spec.views.base import Medium, Paragraph
from ..spec.views.tables import Cells

if TYPE_CHECKING:
    from ..api import Result

_COLOURS = {"error": "red", "violation": "red", "inherited": "yellow", "warning": "yellow"}
_LOG_EVERY_S = 5.0
_MOST_OF_A_KIND = 5
_STYLES = {"verdict": "bold", "heading": "bold", "strong": "bold", "caution": "yellow"}


class Terminal:
    """Tells a person of the progress and the end of a run."""

    memory = None  # it makes one run, and has nothing to keep

    def __init__(self) -> None:
        self.stop = threading.Event()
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

    def progress(self, progress: Progress) -> None:
        if progress.warning:
            _print_problem(self._err, "warning", progress.warning["message"])
        text = STAGES[progress.stage]
        if progress.best_tae is not None:
            text += f", best so far {progress.best_tae:,.0f} a year"
        if progress.estimate_tae is not None:
            text += f", about {progress.estimate_tae:,.0f} a year if it passes"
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
            text = "The input was refused, with {count} {count:error|errors}. Nothing was written."
            self._err.print(filled(text, count=count))

    def failed(self, message: str) -> None:
        self._err.print(message, soft_wrap=True)

    def done(self, result: Result, out: Path | None) -> None:
        from ..results.reader import FrameReader  # not with --help, as pandas is slow to import

        summary, console = result.summary, self._out
        for part in FrameReader(summary, result.layers).parts(Medium.TERMINAL):
            if isinstance(part, Cells):
                console.print(_table(part))
            elif isinstance(part, Paragraph):
                console.print(part.text, style=_STYLES.get(part.style), soft_wrap=True)
        self._print_problems(summary["problems"], has_files=out is not None)
        if out is not None:
            files = ", ".join(
                filter(None, (*RESULT_FILES, summary.get("surface"), *summary.get("files", ())))
            )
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


def _table(cells: Cells) -> Table:
    table, (head, *rows) = Table(box=box.SIMPLE_HEAD, pad_edge=False), cells.rows
    for number, heading in enumerate(head):
        is_text = number < cells.text_columns
        table.add_column(Text(heading), justify="left" if is_text else "right", overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell.replace("\u00a0", " ")) for cell in row))
    return table
